import type { HttpRequest, HttpResponse } from '@dobos/http'
import { type ListState, listPage, menuPage, recipeList } from './list-pages.ts'
import type { RecipeBook } from './recipe-book.ts'
import type { RevisionWatcher } from './revision-watcher.ts'

const PAGE_SIZE = 24

/** Shows many recipes at once. */
export class ListController {
  readonly #book: RecipeBook
  readonly #watcher: RevisionWatcher

  constructor(book: RecipeBook, watcher: RevisionWatcher) {
    this.#book = book
    this.#watcher = watcher
  }

  async index(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    // The revision is read first, so that a change between the two reads is sent as an event.
    const revision = await this.#book.revision()
    return response.withHtml(listPage(request, await this.#readPage(request), revision))
  }

  /** Sends a page of the list again after each change. A browser that reconnects names the last event that it got. */
  events(request: HttpRequest, response: HttpResponse): HttpResponse {
    return response.withEventStream((signal) => this.#updates(request, signal))
  }

  /** The response cache keeps it for half a minute, once for each language. */
  async menu(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    return response
      .withHeader('cache-control', 'max-age=0, s-maxage=30')
      .withHtml(menuPage(request, await this.#book.all()))
  }

  async *#updates(request: HttpRequest, signal: AbortSignal): AsyncGenerator<{ id: string; data: string }> {
    const seen = Number(request.getHeaderLine('last-event-id') || request.query.revision)
    for await (const revision of this.#watcher.changes(seen, signal)) {
      yield { id: `${revision}`, data: `${recipeList(request, await this.#readPage(request))}` }
    }
  }

  /** A page that does not exist gives the nearest one, since deleting recipes can take a page from under its reader. */
  async #readPage(request: HttpRequest): Promise<ListState> {
    const pageCount = Math.ceil((await this.#book.count()) / PAGE_SIZE)
    const page = Math.max(1, Math.min(Math.trunc(Number(request.query.page)) || 1, pageCount))
    return { recipes: await this.#book.page(page, PAGE_SIZE), page, pageCount }
  }
}
