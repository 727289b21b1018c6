import type { ErrorRenderer } from '@dobos/error-handler'
import { html } from '@dobos/http'
import { type Router, urlFor } from '@dobos/routing'
import { textsFor } from '../i18n/texts.ts'
import { layout } from './layout.ts'

/** Leaves JSON, text and the debug page of a 5xx to the error handler. */
export function errorPages(router: Router): ErrorRenderer {
  return ({ status, detail, format, debug, request: unrouted, response }) => {
    if (format !== 'html' || (debug && status >= 500)) return undefined
    // The error handler has the request as it was before routing.
    const request = unrouted.withAttribute('router', router)
    const t = textsFor(request)
    const title = status === 404 ? t.notFound : status < 500 ? t.refused : t.failed
    const content = html`
      <section class="sheet trouble">
        <p class="status">${status}</p>
        <h1>${title}</h1>
        <p lang="en">${detail}</p>
        <a class="button" href="${urlFor(request, 'home')}">${t.backHome}</a>
      </section>`
    return response.withHtml(layout(request, title, content))
  }
}
