// What the tests of the queue share: they migrate an `Application::middleware()`, and serve the project that results.
import { join } from 'node:path'
import { Server } from '@dobos/core'
import { listen } from '@dobos/node'
import { notPorted } from '@dobos/proxy'
import { onTestFinished, vi } from 'vitest'
import { memoryLogger, temporaryFolder } from '#testing'
import { ask, upstream } from '../../proxy/test/helpers.ts'
import { migrateApp } from '../src/project/migrate-app.ts'
import { readApplication } from '../src/project/migration.ts'
import { readQueue } from '../src/queue/index.ts'

export const USES = String.raw`use Cake\Core\Configure; use Cake\Utility\Security; use Cake\Http\MiddlewareQueue;
  use Cake\Error\Middleware\ErrorHandlerMiddleware; use Cake\I18n\Middleware\LocaleSelectorMiddleware;
  use Cake\Routing\Middleware\{AssetMiddleware, RoutingMiddleware};
  use Cake\Http\Middleware\{BodyParserMiddleware, CspMiddleware, CsrfProtectionMiddleware, EncryptedCookieMiddleware,
    HttpsEnforcerMiddleware, SecurityHeadersMiddleware, SessionCsrfProtectionMiddleware};
  use Authentication\AuthenticationService; use Authentication\Middleware\AuthenticationMiddleware;
  use Authorization\Middleware\{AuthorizationMiddleware, RequestAuthorizationMiddleware};`.replaceAll('\n', '')

/** Writes an application whose hook has this body, with the queue in `$q`. The body starts in line 2. */
function write(body, { version = 4, settings = '', bootstrap = '', members = '', files } = {}) {
  return temporaryFolder({
    'composer.json': JSON.stringify({
      require: { 'cakephp/cakephp': `^${version}.0` },
      autoload: { 'psr-4': { 'App\\': 'src/' } },
    }),
    'config/app.php': `<?php return [${settings}];`,
    'config/bootstrap.php': `<?php ${USES} Configure::load('app');`,
    'src/Application.php': `<?php namespace App; ${USES} class Application extends \\Cake\\Http\\BaseApplication {
      function middleware($q) { ${body}; return $q; }
      function bootstrap() { parent::bootstrap(); ${bootstrap}; }
      ${members} }`,
    ...files,
  })
}

/** The files of a plugin whose hook has this body. */
export const plugin = (name, body, members = '') => ({
  [`plugins/${name}/src/Plugin.php`]: `<?php namespace ${name}; ${USES}
    class Plugin extends \\Cake\\Core\\BasePlugin { ${members} function middleware($q) { ${body}; return $q; } }`,
})

/** Lists the layers that were read, as `Name if condition`. A class of the application is named by its first letter. */
export function layersOf(body, options) {
  return readQueue(readApplication(write(body, options))).layers.map(({ name, guards }) =>
    [name, ...guards.map(({ condition, holds }) => `${holds ? 'if' : 'unless'} ${condition.php}`)].join(' '),
  )
}

/** Migrates the application. `left` and `replaced` describe its layers, and `warnings` is one text. */
export function migrateQueue(body, options) {
  const { files, pieces, warnings } = migrateApp(readApplication(write(body, options)), 'shop')
  const listed = (wanted) =>
    pieces
      .filter(({ kind, status }) => kind === 'middleware' && status === wanted)
      .map(({ name, detail }) => `${name}: ${detail}`)
  return {
    files,
    pieces,
    left: listed('left'),
    replaced: listed('replaced'),
    warnings: warnings.map(({ message }) => message).join('\n'),
  }
}

/** Answers with what a ported action sees. */
function describeRequest(request, response) {
  const { method, parsedBody, uploadedFiles } = request
  const attributes = ['locale', 'identity', 'decryptedCookies'].map((name) => [name, request.getAttribute(name)])
  const files = uploadedFiles.map(({ size }) => size)
  return response.withJson({ method, parsedBody, files, ...Object.fromEntries(attributes) })
}

/**
 * Serves a migrated project with two actions: `/ported`, and `/left`, which is not. With `legacy`, a URL or true for a
 * server that answers "old", it has a fallback.
 */
export async function serveProject(
  { files },
  { legacy, env = {}, debug = false, action = describeRequest, more, keepsRoutes } = {},
) {
  const old = legacy === true ? await upstream((incoming, outgoing) => incoming.resume() && outgoing.end('old')) : null
  for (const [name, value] of Object.entries({ ...env, LEGACY_URL: old?.url ?? legacy })) vi.stubEnv(name, value)
  onTestFinished(() => vi.unstubAllEnvs())
  const { default: Migrated } = await import(join(temporaryFolder({ ...files, ...more }), 'src/application.ts'))
  class App extends Migrated {
    routes(routes) {
      if (keepsRoutes) super.routes(routes)
      for (const method of ['get', 'post', 'put']) {
        routes[method]('/ported', action)
        routes[method]('/left', () => notPorted('an action'))
      }
    }
  }
  const logger = memoryLogger()
  const app = new App({ debug, logger })
  const running = await listen(new Server(app), { port: 0, host: '127.0.0.1', trustProxy: ['loopback'] })
  onTestFinished(() => running.close({ timeout: 100 }))
  const send = (path, options) => ask(running, path, options)
  return { app, logs: logger.lines, send, seen: async (options) => JSON.parse((await send('/ported', options)).body) }
}
