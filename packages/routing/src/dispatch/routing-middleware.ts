import type { Awaitable, Handler, Host, HttpRequest, HttpResponse, MiddlewareObject, Next } from '@dobos/http'
import { callHandler, checkOptionNames } from '@dobos/http/internal'
import type { CompiledRoute } from '../match/compiled-route.ts'
import { Router } from '../router.ts'
import { checkNeeds } from './check-needs.ts'
import { leadingToAction } from './controller-registry.ts'
import { RouteQueues } from './route-queues.ts'
import { checkTargets, warnOfNoRoutes } from './start-up-checks.ts'

declare module '@dobos/http' {
  interface Attributes {
    /** The router of the RoutingMiddleware that the request has passed. */
    router: Router
  }
}

/** The options of `RoutingMiddleware`. */
export interface RoutingOptions {
  /** The router to match with. The `routes` hooks add their routes to it. Default: a new, empty one. */
  router?: Router
}

/**
 * Finds the route for each request, stores its handler on the request, and runs the route's middleware. It never
 * answers: the application calls the handler at the end of the queue, which requests without a route also reach.
 *
 * @example queue.push(new RoutingMiddleware())
 */
export class RoutingMiddleware implements MiddlewareObject {
  /** The router that it matches with. */
  readonly router: Router
  readonly #queues = new RouteQueues()

  /** Makes the middleware. Throws a TypeError for an unknown option, or a `router` that is not a Router. */
  constructor(options: RoutingOptions = {}) {
    const { router = new Router() } = options
    if (typeof options !== 'object' || options instanceof Router || !(router instanceof Router)) {
      throw new TypeError('Give RoutingMiddleware its routes as { router: new Router((routes) => …) }.')
    }
    checkOptionNames(options, ['router'], 'RoutingMiddleware')
    this.router = router
  }

  /**
   * Runs the `routes` hooks, and sets up the routes' middleware. It logs a warning if there are no routes.
   *
   * @throws If a route leads to a controller, action or route that does not exist, lacks a layer that it needs, or
   *   has middleware that is out of order.
   */
  async setup(host: Host): Promise<void> {
    const { collection } = this.router
    await this.router.load(host)
    collection.seal()
    checkTargets(collection)
    checkNeeds(collection, host)
    if (collection.table.routes.length === 0) warnOfNoRoutes(host, this, collection.logger)
    try {
      await this.#queues.setup(collection, host, this)
    } catch (error) {
      await this.teardown()
      throw error
    }
  }

  /** Tears down the routes' middleware. */
  teardown(): Promise<void> {
    return this.#queues.teardown()
  }

  /** Routes the request, unless an earlier layer has set its `handler`, and passes it on. */
  process(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    if (request.getAttribute('handler') !== undefined) return next(request, response)
    const [routed, route] = this.#match(request)
    return (route ? this.#queues.chain(route, next) : next)(routed, response)
  }

  /**
   * Routes a request and returns it, for code that has no `next`, such as a dispatcher filter. The route's middleware
   * then runs around its handler.
   */
  route(request: HttpRequest): HttpRequest {
    if (request.getAttribute('handler') !== undefined) return request
    const [routed, route] = this.#match(request)
    if (route === undefined) return routed
    const handler = routed.getAttribute('handler') ?? answerPreflight
    const chain = this.#queues.chain(route, this.#callRoute)
    return routed.withAttribute(
      'handler',
      leadingToAction((current, response) => chain(current.withAttribute('handler', handler), response)),
    )
  }

  /** Calls the handler. It looks at `params` again, since a filter may have named a controller after routing. */
  readonly #callRoute: Next = (request, response) => {
    const handler = request.getAttribute('params').controller ? this.router.dispatch : request.getAttribute('handler')
    return callHandler(handler as Handler, request, response)
  }

  /** Returns the request with the attributes that routing sets, and the route whose middleware is to run. */
  #match(request: HttpRequest): [HttpRequest, CompiledRoute?] {
    const { router } = this
    const { table } = router.collection
    const withRouter = request.withAttribute('router', router)
    // As in CakePHP, an earlier layer may do the routing by naming a controller.
    if (request.getAttribute('params').controller) return [withRouter.withAttribute('handler', router.dispatch)]

    const result = table.find(request, request.method, true)
    if (result !== undefined) {
      const { route, match } = result
      return [
        withRouter.withAttribute('params', match).withAttribute('handler', route.definition.handler ?? router.dispatch),
        route,
      ]
    }

    const allowed = table.allowedMethods(request)
    if (allowed === undefined) return [withRouter]
    const withAllowed = withRouter.withAttribute('allowedMethods', allowed)
    // A browser's preflight asks about a route, so that route's CORS layer must get to answer it.
    const asked = request.method === 'OPTIONS' && request.getHeaderLine('access-control-request-method')
    const wanted = asked && table.find(request, asked, true)
    if (!wanted) return [withAllowed]
    return [withAllowed.withAttribute('params', { ...wanted.match, controller: null, action: null }), wanted.route]
  }
}

const answerPreflight: Handler = (request, response) =>
  response.withStatus(204).withHeader('allow', request.getAttribute('allowedMethods')?.join(', ') ?? '')
