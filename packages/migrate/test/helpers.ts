// What the package's tests share: they write a small CakePHP application, migrate it, and run the result.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Application, Server } from '@dobos/core'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import { listen } from '@dobos/node'
import { expect, onTestFinished } from 'vitest'
import { memoryLogger, temporaryFolder } from '#testing'
import { migrateFiltersCommand } from '../src/index.ts'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
export const sample = (name) => here(`../samples/${name}`)

export async function run(folder, options = {}) {
  const lines = []
  const io = { out: (text) => lines.push(text), err: (text) => lines.push(text) }
  expect(await migrateFiltersCommand.execute({ args: { app_dir: folder }, options, io })).toBe(0)
  return lines.join('\n')
}

export async function migrate(folder) {
  const out = temporaryFolder()
  const report = JSON.parse(await run(folder, { out, json: true }))
  const path = join(out, 'filters.ts')
  return { ...report, path, text: existsSync(path) ? readFileSync(path, 'utf8') : undefined }
}

export const USES = 'use Cake\\Routing\\DispatcherFactory; use Cake\\Core\\Configure; use Cake\\Core\\Plugin;'
export const cake3 = (php, files) =>
  migrate(temporaryFolder({ 'config/bootstrap.php': `<?php ${USES}\n${php}`, ...files }))
export const cake2 = (php, files) => migrate(temporaryFolder({ 'Config/bootstrap.php': `<?php\n${php}`, ...files }))
export const class3 = (name, body = '', parent = '\\Cake\\Routing\\DispatcherFilter') => ({
  [`src/Routing/Filter/${name}Filter.php`]: `<?php namespace App\\Routing\\Filter;\nclass ${name}Filter extends ${parent} { ${body} }`,
})
export const class2 = (name, body = '') => ({
  [`Routing/Filter/${name}.php`]: `<?php class ${name} extends DispatcherFilter { ${body} }`,
})
export const BEFORE = 'function beforeDispatch($event) { return deny(); }'

export const order = ({ filters }) => filters.map(({ name, priority }) => `${name} ${priority}`)
export const listed = ({ filters }) =>
  filters.filter(({ line }) => line).map(({ name, conditions }) => [name, ...conditions].join(' if '))
export const messages = (findings) => findings.map(({ file, line, message }) => `${file}:${line} ${message}`).join('\n')

/** Puts TypeScript in place of the stubs whose text starts so, as a person would, and loads the result. */
export function port({ text }, ports = {}) {
  const ported = text.replace(/notPorted(?:<\w+>)?\('(.*)'\)/g, (stub, what) => {
    return Object.entries(ports).find(([start]) => what.startsWith(start))?.[1] ?? stub
  })
  return import(join(temporaryFolder({ 'filters.ts': ported }), 'filters.ts'))
}

export async function serve(filters, options) {
  class App extends Application {
    middleware(queue) {
      queue.push([new ErrorHandlerMiddleware(), filters.create()])
    }
    routes(routes) {
      for (const path of ['/', '/admin', '/blog/{id}']) {
        routes.get(path, (request, response) => response.withText(`page ${request.getAttribute('locale') ?? ''}`))
      }
    }
  }
  const logger = memoryLogger()
  const running = await listen(new Server(new App({ debug: false, logger }), options), { port: 0, host: '127.0.0.1' })
  onTestFinished(() => running.close({ timeout: 100 }))
  return {
    get: (path, headers) => fetch(new URL(path, running.url), { headers, redirect: 'manual' }),
    logs: logger.lines,
  }
}
