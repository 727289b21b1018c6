import type { Awaitable, Hooks } from '@dobos/http'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import type { Application } from './application.ts'
import { Plugin, type PluginSource } from './plugin.ts'

/** `RouteBuilder`, where @dobos/routing is in use. */
type Routes = Hooks extends { routes: infer Builder } ? Builder : never

export interface Bindings {
  readonly app: Application
  readonly events: Application['events']
  /** Has `declare` called when the routes are loaded. */
  routes(declare: (routes: Routes) => unknown): void
}

/** A provider whose module is not loaded unless a condition holds at start-up. */
export interface DeferredProvider {
  /** Such as `() => import('./profiler.ts')`. The provider is the module's default export. */
  load(): Promise<{ default: PluginSource }>
  untilWhen(app: Application): Awaitable<boolean>
}

/**
 * A plugin with a smaller face: `when` decides, `boot` adds middleware, and `bind` adds listeners and routes.
 *
 * @example
 * class TimingProvider extends ServiceProvider {
 *   override when(app: Application) { return app.debug }
 *   override boot(queue: MiddlewareQueue) { queue.prepend(timing) }
 * }
 */
export class ServiceProvider extends Plugin {
  readonly #declarations: ((routes: Routes) => unknown)[] = []
  #app: Application | undefined
  #binding: Promise<unknown> | undefined

  /** Not called for a command that serves no HTTP. */
  boot(_queue: MiddlewareQueue): unknown {
    return undefined
  }

  bind(_bindings: Bindings): unknown {
    return undefined
  }

  /** @internal */
  attach(app: Application): void {
    this.#app = app
  }

  override async middleware(queue: MiddlewareQueue): Promise<void> {
    await this.boot(queue)
    await this.#bindOnce()
  }

  async routes(routes: Routes): Promise<void> {
    await this.#bindOnce()
    for (const declare of this.#declarations) await declare(routes)
  }

  #bindOnce(): Promise<unknown> {
    const app = this.#app as Application
    this.#binding ??= Promise.resolve(
      this.bind({ app, events: app.events, routes: (one) => this.#declarations.push(one) }),
    )
    return this.#binding
  }
}
