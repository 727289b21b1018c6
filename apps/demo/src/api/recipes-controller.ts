import type { HttpRequest, HttpResponse } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { validated } from '@dobos/validation'
import type { z } from 'zod'
import { idOf } from '../recipes/input.ts'
import type { Recipe as StoredRecipe } from '../recipes/queries.ts'
import type { RecipeBook } from '../recipes/recipe-book.ts'
import { photoUrl } from '../recipes/recipe-page.ts'
import { InvalidRecipe, NewRecipe, Paging, Recipe, RecipeChanges, RecipeSummary } from './schemas.ts'

export const PAGING_HEADERS = ['Link', 'X-Total-Count']

const PROBLEM_TYPE = 'application/problem+json'
const INVALID = { description: 'The recipe is not valid.', body: InvalidRecipe, type: PROBLEM_TYPE }
const RecipeList = RecipeSummary.array()

export class ApiRecipesController {
  readonly #book: RecipeBook

  constructor(book: RecipeBook) {
    this.#book = book
  }

  index = validated(
    {
      summary: 'List the recipes',
      description:
        'Without page or limit, or if one of them is not valid, it gives all recipes. Otherwise the header ' +
        'X-Total-Count says how many there are, and Link names the next and the previous page.',
      query: Paging,
      responses: { 200: RecipeList },
    },
    async (request, response, { query }) => {
      const present = (recipes: StoredRecipe[]) => recipes.map((recipe) => summarize(request, recipe))
      if (query.page === undefined && query.limit === undefined) {
        return response.withJson(present(await this.#book.all()))
      }
      const { page = 1, limit = 50 } = query
      const total = await this.#book.count()
      return response
        .withHeader('x-total-count', `${total}`)
        .withHeader('link', pageLinks(request, page, limit, total))
        .withJson(present(await this.#book.page(page, limit)))
    },
  )

  view = validated({ summary: 'Get a recipe', responses: { 200: Recipe } }, async (request, response) =>
    response.withJson(await this.#read(request, Number(request.params.id))),
  )

  add = validated(
    { summary: 'Add a recipe', body: NewRecipe, responses: { 201: Recipe, 422: INVALID } },
    (request, response, { body }) => this.#save(request, response, body),
  )

  edit = validated(
    {
      summary: 'Change a recipe',
      description: 'Fields that are left out stay as they are. Of two changes at once, the later one counts.',
      body: RecipeChanges,
      responses: { 200: Recipe, 422: INVALID },
    },
    (request, response, { body }) => this.#save(request, response, body),
  )

  delete = validated({ summary: 'Delete a recipe', responses: { 204: null } }, async (request, response) => {
    await this.#book.delete(Number(request.params.id), request.getAttribute('identity'))
    return response.withStatus(204)
  })

  async #save(request: HttpRequest, response: HttpResponse, input: unknown): Promise<HttpResponse> {
    const id = idOf(request)
    const result = await this.#book.save({ id, input, member: request.getAttribute('identity') })
    if (typeof result !== 'number') {
      const problem = { type: 'about:blank', title: 'Unprocessable Content', status: 422, errors: result.allErrors }
      return response.withStatus(422).withJson(problem).withHeader('content-type', PROBLEM_TYPE)
    }
    const recipe = await this.#read(request, result)
    return (id === undefined ? response.withStatus(201).withHeader('location', recipe.url) : response).withJson(recipe)
  }

  async #read(request: HttpRequest, id: number): Promise<z.infer<typeof Recipe>> {
    const recipe = await this.#book.get(id)
    const { url, ...summary } = summarize(request, recipe)
    return { ...summary, steps: recipe.steps, url }
  }
}

/** Names each field, so that a column which is added later does not become public by accident. */
function summarize(request: HttpRequest, recipe: StoredRecipe): z.infer<typeof RecipeSummary> {
  const { id, title, summary, minutes, photo, tags } = recipe
  const url = urlFor(request, 'Api/Recipes@view', { pass: [id] })
  return { id, title, summary, minutes, photo: photo && photoUrl(request, recipe), tags, url }
}

function pageLinks(request: HttpRequest, page: number, limit: number, total: number): string {
  const last = Math.max(1, Math.ceil(total / limit))
  return Object.entries({ first: 1, prev: page - 1, next: page + 1, last })
    .filter(([, page]) => page >= 1 && page <= last)
    .map(([rel, page]) => `<${urlFor(request, 'Api/Recipes@index', { query: { page, limit } })}>; rel="${rel}"`)
    .join(', ')
}
