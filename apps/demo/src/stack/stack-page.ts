import type { FilterInfo } from '@dobos/dispatcher-filter'
import { type HttpRequest, html, type Layer, type Markup } from '@dobos/http'
import type { RouteInfo } from '@dobos/routing'
import { textsFor } from '../i18n/texts.ts'
import { layout } from '../pages/layout.ts'

/** Addresses that put each layer or filter to work, below the webroot. */
const EXERCISES: Readonly<Record<string, readonly string[]>> = {
  SecurityHeadersMiddleware: ['recipes/1'],
  AssetMiddleware: ['site.css', 'contact-manager/contact.css'],
  LocaleSelectorMiddleware: ['stack?lang=fr', 'stack?lang=de', 'stack?lang=en'],
  ErrorHandlerMiddleware: ['nowhere', 'burnt'],
  BodyParserMiddleware: ['recipes/add'],
  SessionMiddleware: ['login'],
  AuthenticationMiddleware: ['account'],
  LibrariesFilter: ['api/libraries', 'api/libraries/unknown'],
  CookbookFilter: ['cookbook/2'],
  NoIndexFilter: ['recipes/1/edit'],
  RememberLocaleFilter: ['?lang=fr'],
  ApiErrors: ['api/recipes/999'],
  CorsMiddleware: ['api/recipes/1'],
  RoutingMiddleware: ['menu', 'api/docs'],
  RateLimitMiddleware: ['contact-manager'],
  Bakery: ['recipes'],
  DebugKitMiddleware: ['debug-kit'],
}

export function stackPage(request: HttpRequest, layers: readonly Layer[]): Markup {
  const t = textsFor(request)
  const purposes: Record<string, string> = t.layers
  const routes = request.getAttribute('router')?.list() ?? []
  const link = (path: string): Markup => html`<a href="${request.getAttribute('webroot')}${path}">/${path}</a>`
  const row = (name: string, notes: (string | false | null | undefined)[]): Markup => html`
    <div class="row">
      <strong>${name}</strong>
      ${notes.map((note) => note && html`<code>${note}</code>`)}
      <span class="links">${EXERCISES[name]?.map(link)}</span>
      <p>${purposes[name]}</p>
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
      <td>${middleware.map(shorten).join(' › ')}</td>
    </tr>`
  const routeLayers = new Set(routes.flatMap(({ middleware }) => middleware))

  return layout(
    request,
    t.stack,
    html`
    <header class="lead"><div><h1>${t.stack}</h1><p>${t.stackIntro}</p></div></header>
    <ol class="torte">${layers.map(layer)}</ol>
    <h2 id="routes">${t.routesTitle}</h2>
    <div class="routes" role="region" aria-labelledby="routes" tabindex="0">
      <table>${routes.map(route)}</table>
    </div>
    <dl class="legend">${[...routeLayers].map((name) => html`<dt>${shorten(name)}</dt><dd>${purposes[name]}</dd>`)}</dl>`,
  )
}

function shorten(name: string): string {
  return name.replace(/Middleware$/, '')
}
