import { Application } from '@dobos/core'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { FallbackMiddleware } from '@dobos/proxy'
import type { RouteBuilder } from '@dobos/routing'
import './environment.ts'
import { registerControllers } from './controllers.ts'
import { middleware } from './middleware.ts'
import { routes } from './routes.ts'

export default class App extends Application {
  /** Passes whatever is not ported to the PHP application. Without LEGACY_URL, such a request fails. */
  readonly fallback = new FallbackMiddleware({ target: process.env.LEGACY_URL })

  override middleware(queue: MiddlewareQueue): void {
    queue.push(this.fallback)
    middleware(queue)
  }

  override routes(builder: RouteBuilder): void {
    registerControllers(builder)
    routes(builder)
  }
}
