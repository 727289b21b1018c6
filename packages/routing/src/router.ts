import { type Handler, type Host, HttpRequest, type Logger, NotFoundError, type RouteMatch } from '@dobos/http'
import { normalizeBase, onceLogger, warnOfUnknownOptions } from '@dobos/http/internal'
import { describeValue, orConsole, recordOrEmpty } from './declare/arguments.ts'
import { RouteBuilder } from './declare/route-builder.ts'
import { RouteCollection } from './declare/route-collection.ts'
import { ROOT_SCOPE } from './declare/scope.ts'
import { leadingToAction } from './dispatch/controller-registry.ts'
import { buildUrl, checkOmitDefaults, type UrlOptions, type UrlTarget } from './generate/url-builder.ts'
import { type Endpoint, listEndpoints } from './inspect/endpoints.ts'
import { explain, type RouteInfo, type RouteVerdict, toRouteInfo } from './inspect/explain.ts'
import { shadowsOf } from './inspect/unreachable.ts'

declare module '@dobos/http' {
  interface Hooks {
    /** Declares the routes of an application or a plugin. */
    routes: RouteBuilder
  }
  interface Events {
    /** Sent at start-up, once every `routes` hook has run. */
    'Router.loaded': { router: Router }
  }
}

/** The options of a `Router`. */
export interface RouterOptions {
  /** The path that the application is mounted under. Default: the server's `base`, or else the root. */
  base?: string
  /** The scheme and host of whole URLs, such as `https://example.com`. Default: those of the request. */
  origin?: string
  /** Sets the URL option `omitDefaults` for every URL that this router generates. Default: false. */
  omitDefaults?: boolean
  /** Gets the warnings about mistakes in routes. Default: the application's logger in hooks, and `console` before. */
  logger?: Pick<Logger, 'warn'>
}

const OPTIONS = ['base', 'origin', 'omitDefaults', 'logger']

/**
 * Holds a set of routes, matches URLs against them and generates URLs for them. It needs no server.
 *
 * @example
 * const router = new Router((routes) => routes.get('/cakes/{id}', 'Cakes@view').name('cake'))
 * router.url('cake', { params: { id: 7 } }) // '/cakes/7'
 */
export class Router {
  /** @internal */
  readonly collection: RouteCollection
  /** @internal */
  readonly origin: string | undefined
  readonly #omitDefaults: boolean
  readonly #logger: RouterOptions['logger']
  #base: string | undefined

  /**
   * Calls `declare` at once, with a builder for the root scope.
   *
   * @throws TypeError if `declare` is async, or for an invalid `origin` or route.
   */
  constructor(declare?: (routes: RouteBuilder) => void, { base, origin }?: RouterOptions)
  constructor(declare?: (routes: RouteBuilder) => void, given?: RouterOptions) {
    if (declare && typeof declare !== 'function') {
      const problem = `A Router takes a function that declares its routes, not ${describeValue(declare)}`
      throw new TypeError(`${problem}: write new Router((routes) => …, options).`)
    }
    this.#logger = given?.logger
    this.collection = new RouteCollection(this.#logger)
    const options = recordOrEmpty(given, 'The options of Router', this.collection.logger)
    warnOfUnknownOptions(options, OPTIONS, 'Router', this.collection.logger)
    this.origin = options.origin === undefined ? undefined : checkOrigin(options.origin)
    this.#base = options.base && normalizeBase(options.base)
    this.#omitDefaults = checkOmitDefaults(options.omitDefaults ?? false)

    const result: unknown = declare?.(new RouteBuilder(this.collection, ROOT_SCOPE))
    if (result instanceof Promise) throw new TypeError('A Router takes its routes at once: await what they need first.')
    this.collection.runDeferredChecks()
  }

  /**
   * Generates the URL of a route, given its name, `'Controller@action'` or the parts of either.
   *
   * @throws If no route leads there, or a value is missing or does not fit. The error names the route and the value.
   */
  url(target: UrlTarget, options: UrlOptions = {}): string {
    return this.urlIn(undefined, target, options)
  }

  /** Finds the route for a URL, which includes the base. It does not check that the controller is registered. */
  match(method: string, url: string | URL): RouteMatch | undefined {
    const request = this.#request(method, url)
    return request && this.collection.table.find(request, request.method, false)?.match
  }

  /** Lists the routes whose shape fits a URL, in the order tried, each with the reason why it was chosen or not. */
  explain(method: string, url: string | URL): RouteVerdict[] {
    const request = this.#request(method, url)
    return request ? explain(this.collection.table, request) : []
  }

  /** Calls the controller action that the request's `params` attribute names, or throws a NotFoundError. */
  readonly dispatch: Handler = leadingToAction((request, response) =>
    this.collection.controllers.call(request.getAttribute('params'), request, response),
  )

  /** Lists all routes, in the order declared. */
  list(): RouteInfo[] {
    return this.collection.table.routes.map(toRouteInfo)
  }

  /** @internal For @dobos/validation, which describes the routes. */
  endpoints(): { base: string; endpoints: Endpoint[] } {
    return { base: this.#base ?? '', endpoints: listEndpoints(this.collection) }
  }

  /** Lists the routes that no request can reach, each with the routes that take its requests. */
  unreachable(): { route: RouteInfo; shadowedBy: RouteInfo[] }[] {
    const { table } = this.collection
    return table.routes
      .map((route) => ({ route: toRouteInfo(route), shadowedBy: shadowsOf(route, table).map(toRouteInfo) }))
      .filter(({ shadowedBy }) => shadowedBy.length > 0)
  }

  /** Runs the `routes` hooks of an application and its plugins. RoutingMiddleware calls it at start-up. */
  async load(host: Host): Promise<void> {
    this.#base ??= host.base
    this.collection.queue = host.layers
    this.collection.logger = onceLogger(orConsole(this.#logger ?? host.logger))
    await this.collection.hooks.runAll(host.hooks('routes'), new RouteBuilder(this.collection, ROOT_SCOPE))
    this.collection.runDeferredChecks()
    await host.events.dispatch('Router.loaded', { router: this })
  }

  /** @internal */
  urlIn(request: HttpRequest<unknown> | undefined, target: UrlTarget, options: UrlOptions): string {
    const base = request?.getAttribute('base') || (this.#base ?? '')
    const context = { base, origin: this.origin, request, omitDefaults: this.#omitDefaults }
    return buildUrl(this.collection, target, options, context)
  }

  #request(method: string, url: string | URL): HttpRequest | undefined {
    const whole = this.origin && String(url).startsWith('/') ? this.origin + url : url
    try {
      return new HttpRequest({ method, url: whole, base: this.#base ?? '' })
    } catch (error) {
      // The URL is outside the base.
      if (error instanceof NotFoundError) return undefined
      throw error
    }
  }
}

function checkOrigin(origin: string): string {
  if (/^https?:\/\/[^/?#]+\/?$/.test(origin) && URL.canParse(origin)) return new URL(origin).origin
  throw new TypeError(`Invalid origin "${origin}": give scheme and host, as in "https://example.com".`)
}
