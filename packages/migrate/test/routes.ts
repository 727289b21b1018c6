// What the tests of the routes share: they migrate a routes file, and start the project that results.
import { join } from 'node:path'
import { Server } from '@dobos/core'
import { HttpRequest } from '@dobos/http'
import { listen } from '@dobos/node'
import { RoutingMiddleware, urlFor } from '@dobos/routing'
import { expect, onTestFinished, vi } from 'vitest'
import { memoryLogger, temporaryFolder } from '#testing'
import { ask } from '../../proxy/test/helpers.ts'
import { migrateApp } from '../src/project/migrate-app.ts'
import { readApplication } from '../src/project/migration.ts'

const USES = String.raw`use Cake\Core\{Configure, Plugin}; use Cake\Routing\{Router, RouteBuilder}; use Cake\Utility\Inflector;`

/** Writes an application with this routes file. The PHP starts in line 1. */
function writeApplication(php, { version = 4, bootstrap = '', files } = {}) {
  const [folder, head] = version === 2 ? ['app/Config', '<?php '] : ['config', `<?php ${USES} `]
  return temporaryFolder({
    'composer.json': JSON.stringify({ require: { 'cakephp/cakephp': `^${version}.0` } }),
    [`${folder}/bootstrap.php`]: head + bootstrap,
    [`${folder}/routes.php`]: head + php,
    ...files,
  })
}

/** Migrates a routes file. `code` is src/routes.ts, and `left` describes what is left to port. */
export function migrateRoutes(php, options) {
  const { files, pieces, warnings } = migrateApp(readApplication(writeApplication(php, options)), 'shop')
  const left = pieces
    .filter(({ kind, status }) => (kind === 'route' || kind === 'middleware') && status === 'left')
    .map(({ name, file, line, detail }) => `${name} (${file}:${line}): ${detail}`)
  return { files, pieces, left, code: files['src/routes.ts'], warnings: warnings.map(({ message }) => message) }
}

/**
 * Starts a migrated project, in which every action answers as if it were ported. `to` tells where a request gets:
 * `Cakes@view(7)` with any parameters and extension, a redirect, `PHP` if it stops at what is not ported, or `none`.
 */
export async function startRoutes(php, { env = {}, ...options } = {}) {
  const migrated = migrateRoutes(php, options)
  for (const [name, value] of Object.entries({ ...env, LEGACY_URL: '' })) vi.stubEnv(name, value)
  onTestFinished(() => vi.unstubAllEnvs())
  const folder = temporaryFolder(migrated.files)
  const { default: Migrated } = await import(join(folder, 'src/application.ts'))
  const routing = new RoutingMiddleware()
  class App extends Migrated {
    middleware(queue) {
      queue.push(catchStubs).push(routing).push(answerForActions)
    }
  }
  const logger = memoryLogger()
  const running = await listen(new Server(new App({ logger })), { port: 0, host: '127.0.0.1' })
  onTestFinished(() => running.close({ timeout: 100 }))
  expect(logger.lines).toEqual([])

  const { router } = routing
  const request = (line) => {
    const [url, method = 'GET'] = line.split(' ').reverse()
    return new HttpRequest({ method, url: new URL(url, 'http://app.test').href })
  }
  const to = async (line) => {
    const { method, uri } = request(line)
    const { status, headers } = await ask(running, uri.pathname, { method, headers: { host: uri.host } })
    return headers['x-to']?.[0] ?? `${status} ${headers.location}`
  }
  const link = (from, ...args) =>
    urlFor(request(from).withAttribute('router', router).withAttribute('params', router.match('GET', from)), ...args)
  /** Checks where each request gets. */
  const reaches = async (expected) => {
    const lines = Object.keys(expected)
    expect(Object.fromEntries(await Promise.all(lines.map(async (line) => [line, await to(line)])))).toEqual(expected)
  }
  return { ...migrated, router, reaches, link }
}

async function catchStubs(request, response, next) {
  try {
    return await next(request, response)
  } catch (error) {
    if (error.message.includes('not ported yet')) return response.withHeader('x-to', 'PHP')
    if (error.status === 404 || error.status === 405) return response.withHeader('x-to', 'none')
    throw error
  }
}

function answerForActions(request, response, next) {
  const { plugin, prefix, controller, action, pass, params, named, extension } = request.getAttribute('params')
  if (!controller) return next(request, response)
  const values = Object.entries({ ...params, ...named }).map(([name, value]) => ` ${name}=${value}`)
  const target = `${plugin ? `${plugin}.` : ''}${prefix ? `${prefix}/` : ''}${controller}@${action}`
  const text = `${target}${pass.length > 0 ? `(${pass})` : ''}${values.join('')}${extension ? ` .${extension}` : ''}`
  return response.withHeader('x-to', encodeURI(text).replaceAll('%20', ' '))
}

/** The file of a controller with these actions. */
export const controller = (name, actions, version = 4) => ({
  [`${version === 2 ? 'app' : 'src'}/Controller/${name}Controller.php`]: `<?php ${version === 2 ? '' : 'namespace App\\Controller;'}
    class ${name}Controller extends ${version === 2 ? '' : '\\Cake\\Controller\\'}Controller {
      ${actions.map((action) => `function ${action}() {}`).join(' ')} }`,
})
