import { type Application, Plugin, type PluginOptions } from '@dobos/core'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { DebugKitMiddleware } from './debug-kit-middleware.ts'

export interface DebugKitOptions extends PluginOptions {
  /** How many recent requests are kept. Default: 100. */
  history?: number
}

/**
 * Shows what each layer and filter did to a request: in a bar on HTML pages, in Server-Timing, and at `/debug-kit`.
 * It loads only in debug.
 *
 * @example app.addPlugin(DebugKitPlugin)
 */
export class DebugKitPlugin extends Plugin {
  override readonly name: string = 'DebugKit'
  readonly #layer: DebugKitMiddleware

  constructor({ history = 100 }: DebugKitOptions = {}) {
    super()
    if (!Number.isSafeInteger(history) || history < 1) {
      throw new RangeError(`Invalid history "${history}": give a whole number of requests, above 0.`)
    }
    this.#layer = new DebugKitMiddleware(history)
  }

  override when(app: Application): boolean {
    return app.debug
  }

  override bootstrap(app: Application): void {
    // Later plugins and listeners may prepend layers too, which must not go unseen or get hold of the bar.
    app.events.on(
      'Server.buildMiddleware',
      ({ data: { queue } }) => {
        if (queue.has(this.#layer)) queue.remove(this.#layer).prepend(this.#layer)
      },
      { priority: Number.MAX_SAFE_INTEGER },
    )
  }

  override middleware(queue: MiddlewareQueue): void {
    queue.prepend(this.#layer).observe(this.#layer.observer)
  }
}
