import { type HttpRequest, type HttpResponse, UnsupportedMediaTypeError } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { idOf } from './input.ts'
import type { Recipe, RecipeBook } from './recipe-book.ts'
import { photoUrl } from './recipe-pages.ts'

export class ApiController {
  readonly #book: RecipeBook

  constructor(book: RecipeBook) {
    this.#book = book
  }

  async index(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    return response.withJson((await this.#book.list()).map((recipe) => present(request, recipe)))
  }

  async view(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    return response.withJson(present(request, await this.#book.get(Number(request.params.id))))
  }

  async save(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    if (request.parsedBody === undefined) throw new UnsupportedMediaTypeError('Send the recipe as application/json.')
    const id = idOf(request)
    const result = await this.#book.save(id, request.parsedBody)
    if (typeof result !== 'number') {
      const problem = { type: 'about:blank', title: 'Unprocessable Content', status: 422, errors: result.allErrors }
      return response.withStatus(422).withJson(problem).withHeader('content-type', 'application/problem+json')
    }
    const recipe = present(request, await this.#book.get(result))
    return (id === undefined ? response.withStatus(201).withHeader('location', recipe.url) : response).withJson(recipe)
  }

  async delete(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    await this.#book.delete(Number(request.params.id))
    return response.withStatus(204)
  }
}

function present(request: HttpRequest, recipe: Recipe): Recipe & { url: string } {
  const url = urlFor(request, 'Api/Recipes@view', { pass: [recipe.id] })
  return { ...recipe, photo: recipe.photo && photoUrl(request, recipe), url }
}
