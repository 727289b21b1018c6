// What the tests of `dobos migrate app` share: they write a CakePHP application, migrate it, and serve the project.
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { Server } from '@dobos/core'
import { listen } from '@dobos/node'
import { expect, onTestFinished, vi } from 'vitest'
import { memoryLogger, temporaryFolder } from '#testing'
import { ask, upstream } from '../../proxy/test/helpers.ts'
import { migrateAppCommand } from '../src/index.ts'

const USES = String.raw`use Cake\Core\Configure; use Cake\Core\Plugin; use Cake\Event\EventManager;`

/** The files of an application of CakePHP 3 or later, whose bootstrap.php has this code in line 2. */
export const modern = (bootstrap = '', files = {}, version = 4) => ({
  'composer.json': JSON.stringify({
    require: { 'cakephp/cakephp': `^${version}.0` },
    autoload: { 'psr-4': { 'App\\': 'src/' } },
  }),
  'config/bootstrap.php': `<?php ${USES}\n${bootstrap}`,
  'config/routes.php': '<?php',
  ...files,
})

/** The file of a controller. Its name may have a prefix, as `Admin/Users` has. */
export function controller(name, body = '', parent = '\\App\\Controller\\AppController') {
  const [own, ...prefix] = name.split('/').reverse()
  const namespace = ['App', 'Controller', ...prefix.reverse()].join('\\')
  return {
    [`src/Controller/${name}Controller.php`]: `<?php namespace ${namespace};\nclass ${own}Controller extends ${parent} { ${body} }`,
  }
}

export const appController = (body) => controller('App', body, '\\Cake\\Controller\\Controller')

/** Runs a command, and returns what it printed. */
export async function print(command, args, options, code = 0) {
  const lines = []
  const io = { out: (text) => lines.push(text), err: (text) => lines.push(text) }
  expect(await command.execute({ args, options, io })).toBe(code)
  return lines.join('\n')
}

/** Returns the text of each file below a folder, by its path. */
export function readAll(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = entries.map(({ parentPath, name }) => join(parentPath, name))
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]))
}

/** Migrates an application, given as its files or its folder. The result is the report, with the project's `files`. */
export async function migrateProject(old, options = {}) {
  const folder = typeof old === 'string' ? old : temporaryFolder(old)
  const out = options.out ?? temporaryFolder()
  const report = JSON.parse(await print(migrateAppCommand, { app_dir: folder }, { out, json: true, ...options }))
  const listed = (kind, status) =>
    report.pieces
      .filter((piece) => piece.kind === kind && piece.status === (status ?? piece.status))
      .map(({ name }) => name)
  return { ...report, report, folder, listed, files: readAll(out) }
}

/**
 * Serves a project, with code in the place of each stub whose text starts with a key of `ported`. `routes` takes the
 * place of its own routes. With `legacy`, a server that answers "old" stands for PHP.
 */
export async function serveMigrated({ files }, { ported = {}, legacy = false, routes } = {}) {
  const old = legacy && (await upstream((incoming, outgoing) => incoming.resume() && outgoing.end('old')))
  vi.stubEnv('LEGACY_URL', old ? old.url : undefined)
  onTestFinished(() => vi.unstubAllEnvs())
  const port = (text) =>
    text.replace(
      /notPorted\('(.*)'\)/g,
      (stub, what) => Object.entries(ported).find(([start]) => what.startsWith(start))?.[1] ?? stub,
    )
  const code = Object.entries(files).filter(([path]) => path.startsWith('src'))
  const folder = temporaryFolder({
    ...Object.fromEntries(code.map(([path, text]) => [path, port(text)])),
    'webroot/.gitkeep': '',
  })
  const { default: Migrated } = await import(join(folder, 'src/application.ts'))
  const { registerControllers } = await import(join(folder, 'src/controllers.ts'))
  class App extends Migrated {
    routes(builder) {
      if (!routes) return super.routes(builder)
      registerControllers(builder)
      routes(builder)
    }
  }
  const logger = memoryLogger()
  const running = await listen(new Server(new App({ debug: false, logger })), { port: 0, host: '127.0.0.1' })
  onTestFinished(() => running.close({ timeout: 100 }))
  const send = (path, options) => ask(running, path, options)
  const answer = async (path, options) => {
    const { status, body } = await send(path, options)
    return status === 200 ? body : status
  }
  return { send, answer, logs: logger.lines }
}
