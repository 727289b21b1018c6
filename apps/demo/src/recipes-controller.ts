import { type HttpRequest, type HttpResponse, NotFoundError } from '@dobos/http'
import { urlFor } from '@dobos/routing'

interface Recipe {
  readonly id: number
  readonly title: string
}

export const RECIPES: readonly Recipe[] = [
  { id: 1, title: 'Dobos torte' },
  { id: 2, title: 'Cardamom buns' },
]

export class RecipesController {
  readonly #recipes: readonly Recipe[]

  constructor(recipes: readonly Recipe[]) {
    this.#recipes = recipes
  }

  index(request: HttpRequest, response: HttpResponse): HttpResponse {
    const link = ({ id }: Recipe): string => urlFor(request, 'Api/Recipes@view', { params: { id } })
    return response.withJson(this.#recipes.map((recipe) => ({ ...recipe, url: link(recipe) })))
  }

  view(request: HttpRequest<{ id: string }>, response: HttpResponse): HttpResponse {
    const recipe = this.#recipes.find(({ id }) => `${id}` === request.params.id)
    if (recipe === undefined) throw new NotFoundError(`There is no recipe ${request.params.id}.`)
    return response.withJson(recipe)
  }
}
