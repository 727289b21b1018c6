import type { Host, Layer, Middleware, Next } from '@dobos/http'
import { TeardownStack } from '@dobos/http/internal'
import { MiddlewareQueue } from '@dobos/middleware-queue'
import { describeRoute } from '../declare/route.ts'
import type { RouteCollection } from '../declare/route-collection.ts'
import type { CompiledRoute } from '../match/compiled-route.ts'

/** Makes a queue of layers, under the names that they have. */
export function toQueue(layers: readonly Layer[]): MiddlewareQueue {
  return layers.reduce((queue, { middleware, name }) => queue.push(middleware, { name }), new MiddlewareQueue())
}

/** Runs the middleware of routes. Routes that share a list of middleware, as those of one scope do, share a queue. */
export class RouteQueues {
  readonly #teardowns = new TeardownStack()
  readonly #chains = new WeakMap<Next, Map<readonly Layer[], Next>>()

  /** Returns a function that runs a route's middleware and then `next`. It is composed once for each `next`. */
  chain({ definition: { middleware } }: CompiledRoute, next: Next): Next {
    if (middleware.length === 0) return next
    const chains = this.#chains.get(next) ?? new Map<readonly Layer[], Next>()
    const known = chains.get(middleware)
    if (known) return known
    const chain = toQueue(middleware).compose(next)
    this.#chains.set(next, chains.set(middleware, chain))
    return chain
  }

  /** Sets up the middleware of routes and controllers, and checks its `order` as if it stood in the queue right after `owner`. */
  async setup({ table, controllers }: RouteCollection, host: Host, owner: Middleware): Promise<void> {
    // An owner that is not in the queue, as in a dispatcher filter, runs them last, around the handler.
    const place = host.layers.findIndex(({ middleware }) => middleware === owner) + 1 || host.layers.length
    for (const [layers, definition] of new Map(
      table.routes.map(({ definition }) => [definition.middleware, definition]),
    )) {
      if (layers.length > 0) await this.#setupOne(layers, place, host, `the route ${describeRoute(definition)}`)
    }
    for (const [layers, name] of controllers.middleware()) {
      await this.#setupOne(layers, host.layers.length, host, `the controller "${name}"`)
    }
  }

  async #setupOne(layers: readonly Layer[], place: number, host: Host, owner: string): Promise<void> {
    try {
      toQueue(host.layers.toSpliced(place, 0, ...layers)).checkOrder()
    } catch (cause) {
      throw new Error(`On ${owner}, ${(cause as Error).message}`, { cause })
    }
    const queue = toQueue(layers)
    this.#teardowns.push(() => queue.teardown())
    await queue.setup(host)
  }

  teardown(): Promise<void> {
    return this.#teardowns.run()
  }
}
