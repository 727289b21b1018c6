import type { HttpRequest, HttpResponse } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { idOf } from './input.ts'
import type { RecipeBook } from './recipe-book.ts'
import { recipeForm } from './recipe-form.ts'
import { listPage, menuPage, recipePage } from './recipe-pages.ts'

export class RecipesController {
  readonly #book: RecipeBook

  constructor(book: RecipeBook) {
    this.#book = book
  }

  async index(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    return response.withHtml(listPage(request, await this.#book.list()))
  }

  /** The response cache keeps it for half a minute, once for each language. */
  async menu(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    return response
      .withHeader('cache-control', 'max-age=0, s-maxage=30')
      .withHtml(menuPage(request, await this.#book.list()))
  }

  async view(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    return response.withHtml(recipePage(request, await this.#book.get(Number(request.params.id))))
  }

  async form(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    return response.withHtml(recipeForm(request, await this.#book.entity(idOf(request)), await this.#book.tags()))
  }

  async save(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    const photo = request.uploadedFiles.find(({ fieldName }) => fieldName === 'photo')
    const result = await this.#book.save(idOf(request), request.parsedBody, photo)
    if (typeof result === 'number')
      return response.withRedirect(urlFor(request, 'Recipes@view', { pass: [result] }), 303)
    return response.withStatus(422).withHtml(recipeForm(request, result, await this.#book.tags()))
  }

  async delete(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    await this.#book.delete(Number(request.params.id))
    return response.withRedirect(urlFor(request, 'home'), 303)
  }
}
