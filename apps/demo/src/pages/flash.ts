import { type HttpRequest, html, type Markup } from '@dobos/http'

/** Keeps a message in the session for the next page, which is usually the one after a redirect. */
export function flash(request: HttpRequest, message: string): void {
  const session = request.getAttribute('session')
  // It replaces any earlier one. A script that posts forms and never loads a page would otherwise fill its cookie.
  session?.takeFlash()
  session?.flash(message)
}

export function flashMessages(request: HttpRequest): Markup[] {
  const session = request.getAttribute('session')
  // Reading a session keeps the page out of caches, so that of a visitor without a cookie is left alone.
  const messages = session?.hasCookie && request.is('get') ? session.takeFlash() : []
  return messages.map((message) => html`<p class="notice" role="status">${message}</p>`)
}
