import type { Host, Layer, MiddlewareObject } from '@dobos/http'

// One instance may stand in the main queue and in those of many routes. It is set up once for its host.
const claimed = new WeakMap<Host, Set<MiddlewareObject>>()

/** Sets layers up, and tears down exactly those that it set up. */
export class Lifecycle {
  readonly #running: MiddlewareObject[] = []

  async setup(layers: readonly Layer[], host: Host): Promise<void> {
    const taken = claimed.get(host) ?? new Set()
    claimed.set(host, taken)
    for (const { middleware } of layers) {
      if (typeof middleware === 'function' || taken.has(middleware)) continue
      taken.add(middleware)
      await middleware.setup?.(host)
      this.#running.push(middleware)
    }
  }

  /** In reverse order. One failure does not keep the others from running. */
  async teardown(): Promise<void> {
    const errors: unknown[] = []
    for (const middleware of this.#running.splice(0).reverse()) {
      try {
        await middleware.teardown?.()
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length > 0)
      throw errors.length === 1 ? errors[0] : new AggregateError(errors, 'Several teardowns failed.')
  }
}
