import type { Host, Layer } from './middleware.ts'

/** The key of a handler's method that routing calls at start-up, once for each route that leads to the handler. */
export const CHECK_ROUTE: unique symbol = Symbol.for('dobos.checkRoute')

/** What a handler learns about one of its routes. */
export interface RouteSurroundings {
  readonly host: Host
  /** The layers of the queue and of the route that its requests may pass, outermost first. */
  readonly layers: readonly Layer[]
  /** The names that `request.params` may have. */
  readonly paramNames: readonly string[]
}

/** A handler that checks its routes. It gives what is wrong with one, or undefined. */
export interface RouteChecker {
  [CHECK_ROUTE]?(route: RouteSurroundings): string | undefined
}
