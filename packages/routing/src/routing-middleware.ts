import type { Awaitable, Host, HttpRequest, HttpResponse, MiddlewareObject, Next } from '@dobos/http'
import { RouteQueues } from './route-queues.ts'
import { Router } from './router.ts'
import { checkKeys } from './target.ts'

declare module '@dobos/http' {
  interface Attributes {
    router: Router
  }
}

export interface RoutingOptions {
  /** Routes of your own, to which the application's `routes` hook adds. */
  router?: Router
}

/**
 * Chooses the handler, and runs the route's middleware. It answers nothing itself: the last layer calls the handler,
 * and a request without a route goes on through the queue too.
 *
 * @example queue.push(new RoutingMiddleware())
 */
export class RoutingMiddleware implements MiddlewareObject {
  readonly router: Router
  readonly #queues = new RouteQueues()

  constructor(options: RoutingOptions = {}) {
    const { router = new Router() } = options
    if (typeof options !== 'object' || options instanceof Router || !(router instanceof Router)) {
      throw new TypeError('Give RoutingMiddleware its routes as { router: new Router((routes) => …) }.')
    }
    checkKeys(options, ['router'], 'the options of RoutingMiddleware')
    this.router = router
  }

  async setup(host: Host): Promise<void> {
    const { declarations } = this.router
    this.router.mountAt(host.base)
    await host.hooks.run('routes', this.router.builder())
    declarations.seal()
    declarations.table.checkTargets()
    try {
      await this.#queues.setup(declarations.table.routes, host, this)
    } catch (error) {
      await this.teardown()
      throw error
    }
  }

  teardown(): Promise<void> {
    return this.#queues.teardown()
  }

  process(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    if (request.getAttribute('handler') !== undefined) return next(request, response)
    const { table } = this.router.declarations
    const seen = request.withAttribute('router', this.router)

    const reading = table.find(request, request.method, true)
    if (reading !== undefined) {
      const routed = seen.withAttribute('params', reading.match).withAttribute('handler', table.handlerFor(reading))
      return this.#queues.chain(reading.route, next)(routed, response)
    }

    const allowed = table.allowedMethods(request)
    if (allowed === undefined) return next(seen, response)
    // A browser's preflight asks about a route, so that route's CORS layer must get to answer it.
    const asked = request.method === 'OPTIONS' && request.getHeaderLine('access-control-request-method')
    const route = asked ? table.find(request, asked, true)?.route : undefined
    return (route ? this.#queues.chain(route, next) : next)(seen.withAttribute('allowedMethods', allowed), response)
  }
}
