import type { FilterInfo } from '@dobos/dispatcher-filter'
import { type HttpRequest, html, type Layer, type Markup } from '@dobos/http'
import type { RouteInfo } from '@dobos/routing'
import { textsFor } from '../i18n/texts.ts'
import { layout } from './layout.ts'

/** Addresses that put each layer or filter to work, below the webroot. */
const EXERCISES: Readonly<Record<string, readonly string[]>> = {
  SecurityHeadersMiddleware: ['recipes/1'],
  AssetMiddleware: ['site.css', 'contact-manager/contact.css'],
  LocaleSelectorMiddleware: ['stack?lang=fr', 'stack?lang=de', 'stack?lang=en'],
  ErrorHandlerMiddleware: ['nowhere', 'burnt'],
  BodyParserMiddleware: ['recipes/add'],
  LibrariesFilter: ['api/libraries', 'api/libraries/unknown'],
  CookbookFilter: ['cookbook/2'],
  NoIndexFilter: ['recipes/1/edit'],
  RememberLocaleFilter: ['?lang=fr'],
  RoutingMiddleware: ['api/recipes/1', 'api/recipes/999', 'menu'],
  ThrottleMiddleware: ['contact-manager'],
  Bakery: ['recipes'],
  DebugKitMiddleware: ['debug-kit'],
}

export function stackPage(request: HttpRequest, layers: readonly Layer[]): Markup {
  const t = textsFor(request)
  const link = (path: string): Markup => html`<a href="${request.getAttribute('webroot')}${path}">/${path}</a>`
  const row = (name: string, notes: (string | false | null | undefined)[]): Markup => html`
    <div class="row">
      <strong>${name}</strong>
      ${notes.map((note) => note && html`<code>${note}</code>`)}
      <span class="links">${EXERCISES[name]?.map(link)}</span>
    </div>`

  const filter = (info: FilterInfo): Markup =>
    html`<li>${row(info.name, [`${t.priority} ${info.priority}`, info.for && `for ${info.for}`, info.hasWhen && 'when'])}</li>`
  const layer = ({ name, path, when, middleware }: Layer): Markup => {
    const filters = typeof middleware === 'object' && (middleware.parts as readonly FilterInfo[] | undefined)
    return html`<li>${row(name, [path, when && t.conditional])}${filters && html`<ol>${filters.map(filter)}</ol>`}</li>`
  }
  const route = ({ methods, template, target, middleware }: RouteInfo): Markup => html`
    <tr>
      <td>${methods?.join(' ') ?? '*'}</td><th scope="row">${template}</th><td>${target}</td>
      <td>${middleware.map((name) => name.replace(/Middleware$/, '')).join(' › ')}</td>
    </tr>`

  return layout(
    request,
    t.stack,
    html`
    <header class="lead"><div><h1>${t.stack}</h1><p>${t.stackIntro}</p></div></header>
    <ol class="torte">${layers.map(layer)}</ol>
    <h2 id="routes">${t.routesTitle}</h2>
    <div class="routes" role="region" aria-labelledby="routes" tabindex="0">
      <table>${request.getAttribute('router')?.list().map(route)}</table>
    </div>`,
  )
}
