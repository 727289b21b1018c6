import type { HttpRequest, HttpResponse } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import type { Photos } from '../files/photos.ts'
import { textsFor } from '../i18n/texts.ts'
import { textField } from '../pages/fields.ts'
import { flash } from '../pages/flash.ts'
import { hasLostLogin, idOf } from './input.ts'
import type { RecipeBook } from './recipe-book.ts'
import { recipeForm } from './recipe-form.ts'
import { recipePage } from './recipe-page.ts'
import type { RecipeEntity } from './tables.ts'

/** Shows and changes one recipe. */
export class RecipesController {
  readonly #book: RecipeBook
  readonly #photos: Photos

  constructor(book: RecipeBook, photos: Photos) {
    this.#book = book
    this.#photos = photos
  }

  async view(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    return response.withHtml(recipePage(request, await this.#book.get(Number(request.params.id))))
  }

  async form(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    const recipe = await this.#book.entity(idOf(request), request.getAttribute('identity'))
    return response.withHtml(recipeForm(request, recipe, await this.#book.tags()))
  }

  async save(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    // No page can fill in a file input. So when a form comes back, its photo waits on the server as a draft.
    const upload = request.uploadedFiles.find(({ fieldName }) => fieldName === 'photo')
    const draft = textField(request, '_draft')
    const photo = upload ? await this.#photos.fromUpload(upload) : await this.#photos.fromDraft(draft)
    const version = textField(request, '_version')
    const result = await this.#book.save({
      id: idOf(request),
      input: request.parsedBody,
      member: request.getAttribute('identity'),
      photo,
      version: version ? Number(version) : undefined,
      hasLostLogin: hasLostLogin(request),
    })
    if (upload || typeof result === 'number') await this.#photos.removeDraft(draft)
    if (typeof result === 'number') {
      flash(request, textsFor(request).saved)
      return response.withRedirect(urlFor(request, 'Recipes@view', { pass: [result] }), 303)
    }

    let kept: string | undefined
    if (photo && photo !== 'invalid') kept = upload ? await this.#photos.saveDraft(photo) : draft
    const form = recipeForm(request, result, await this.#book.tags(), kept)
    return response.withStatus(statusOf(result)).withHtml(form)
  }

  async delete(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    await this.#book.delete(Number(request.params.id), request.getAttribute('identity'))
    flash(request, textsFor(request).deleted)
    return response.withRedirect(urlFor(request, 'home'), 303)
  }
}

function statusOf({ errors }: RecipeEntity): number {
  if (errors.owner_id) return 403
  return errors.version ? 409 : 422
}
