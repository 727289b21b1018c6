import type { Migration, Part } from './part.ts'

const APPLICATION = `import { Application } from '@dobos/core'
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
`

const TEST = `import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import { Server } from '@dobos/core'
import App from './application.ts'

const server = new Server(new App())
after(() => server.stop())

test('the application starts, with the fallback as its first layer', async () => {
  await server.start()
  assert.equal(server.layers[0]?.name, 'FallbackMiddleware')
})
`

/** Writes src/application.ts, which puts the other parts together, and its test. */
export function writeApplication(_migration: Migration): Part {
  return { files: { 'src/application.ts': APPLICATION, 'src/application.test.ts': TEST }, pieces: [], warnings: [] }
}
