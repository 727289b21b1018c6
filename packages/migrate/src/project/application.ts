import type { Reading } from './migration.ts'
import type { Part } from './part.ts'

const DEBUG_KIT_IMPORT = "import { DebugKitPlugin } from '@dobos/debug-kit'\n"
const DEBUG_KIT = `
  override bootstrap(): void {
    // It loads only in debug.
    this.addPlugin(DebugKitPlugin)
  }
`

/** The optional parts that a project has. */
interface Has {
  debugKit: boolean
  listeners: boolean
  startUp: boolean
}

const application = (has: Has): string => `import { Application } from '@dobos/core'
${has.debugKit ? DEBUG_KIT_IMPORT : ''}import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { FallbackMiddleware } from '@dobos/proxy'
import type { RouteBuilder } from '@dobos/routing'
import './environment.ts'
import { registerControllers } from './controllers.ts'
${has.listeners ? "import { listeners } from './listeners.ts'\n" : ''}import { middleware } from './middleware.ts'
import { routes } from './routes.ts'
${has.startUp ? "import { startUp } from './start-up.ts'\n" : ''}
export default class App extends Application {
  /** Passes whatever is not ported to the PHP application. Without LEGACY_URL, such a request fails. */
  readonly fallback = new FallbackMiddleware({ target: process.env.LEGACY_URL })
${has.debugKit ? DEBUG_KIT : ''}
  override middleware(queue: MiddlewareQueue): void {
    queue.push(this.fallback)${has.startUp ? '\n    startUp(queue)' : ''}
    middleware(queue)${has.listeners ? '\n    listeners(queue)' : ''}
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
export function writeApplication({ startUp, listeners, earlyAnswers }: Reading): Part {
  const debugKit = startUp.plugins.find(({ name }) => name === 'DebugKit')?.source
  const files = {
    'src/application.ts': application({
      debugKit: debugKit !== undefined,
      listeners: listeners.some(({ isAttached }) => isAttached),
      startUp: earlyAnswers.length > 0,
    }),
    'src/application.test.ts': TEST,
  }
  if (!debugKit) return { files, pieces: [], warnings: [] }
  const { file, line } = debugKit
  const detail = 'DebugKitPlugin of @dobos/debug-kit'
  return {
    files,
    pieces: [{ kind: 'middleware', name: 'DebugKit', file, line, status: 'replaced', detail }],
    warnings: [],
  }
}
