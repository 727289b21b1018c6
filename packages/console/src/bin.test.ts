import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { brotliDecompressSync } from 'node:zlib'
import { generate } from 'selfsigned'
import supertest from 'supertest'
import { expect, onTestFinished, test } from 'vitest'
import { sendRaw, serve, temporaryFolder } from '#testing'
import { outsideEnvironment } from '../../../tooling/tests/src/packing.ts'

const PACKAGES = fileURLToPath(new URL('../..', import.meta.url))
const BINARY = join(PACKAGES, 'console/bin/dobos.js')
const env = { ...outsideEnvironment(), NO_COLOR: '1', DEBUG: '', PORT: '' }
const CSS = 'p { color: brown }\n'.repeat(100)

const APP = `
import { AssetMiddleware } from '@dobos/asset'
import { Application, Plugin } from '@dobos/core'
import { DispatcherFactory, DispatcherFilter } from '@dobos/dispatcher-filter'
import { RoutingMiddleware } from '@dobos/routing'

class BlogFilter extends DispatcherFilter {}
class ThemePlugin extends Plugin {
  webroot = new URL('../theme', import.meta.url)
  middleware(queue) { queue.prepend((q, r, next) => next(q, r), { name: 'skin', path: '/shop' }) }
}
export default class App extends Application {
  bootstrap(): void {
    this.logger.info('bootstrapped')
    this.addPlugin(ThemePlugin, { routes: false })
    this.events.on('Server.buildMiddleware', ({ data }) => void data.queue.push((q, r, next) => next(q, r), { name: 'late' }))
    setInterval(() => {}, 1000)
  }
  middleware(queue) {
    const filters = new DispatcherFactory()
    filters.add(new BlogFilter({ for: '/blog', priority: 9 }))
    queue.push(new AssetMiddleware({ root: new URL('../webroot', import.meta.url) })).push(filters.create()).push(new RoutingMiddleware())
  }
  routes(routes) {
    routes.get('/cakes/{id}', (q, r) => r).name('cake')
    routes.get('/cakes/{slug}', (q, r) => r)
    routes.get('/client', (q, r) => r.withText(q.uri.origin))
    routes.get('/crash', async (q, r) => {
      Promise.reject(new Error('Burnt'))
      await new Promise((resolve) => setTimeout(resolve, 200))
      return r.withText('done')
    })
    routes.get('/slow', async (q, r) => {
      process.kill(process.pid, q.query.signal ?? q.uri.searchParams.get('signal'))
      await new Promise((resolve) => setTimeout(resolve, 200))
      return r.withText('done')
    })
  }
  shutdown() { this.logger.info('shut down') }
}`

function project(files = {}) {
  const base = {
    'package.json': '{"type":"module"}',
    'src/application.ts': APP,
    'webroot/a.css': CSS,
    'theme/t.js': CSS,
  }
  const folder = temporaryFolder({ ...base, ...files })
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(PACKAGES, join(folder, 'node_modules/@dobos'))
  return folder
}

function run(cwd, file, args): Promise<{ code: number; out: string; err: string }> {
  return new Promise((resolve) =>
    execFile(file, args, { cwd, env }, (error, out, err) =>
      resolve({ code: error ? (error.code as number) : 0, out, err }),
    ),
  )
}
const dobos = (cwd, ...args) => run(cwd, process.execPath, [BINARY, ...args])
const json = async (cwd, ...args) => JSON.parse((await dobos(cwd, ...args, '--json')).out)

async function startServing(cwd, ...flags) {
  const child = spawn(process.execPath, [BINARY, 'serve', '--port', '0', ...flags], { cwd, env })
  onTestFinished(() => void child.kill('SIGKILL'))
  const closed = once(child, 'close')
  let out = ''
  let err = ''
  child.stderr.on('data', (text) => (err += text))
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      out += text
      if (/https?:\S+\n/.test(out)) resolve(/https?:\S+/.exec(out)[0])
    })
    closed.then(() => reject(new Error(`The server ended: ${err}`)))
  })
  return { url, ended: closed.then(([code]) => ({ code, out, err })) }
}

test('lists the layers with their authors and filters, and the plugins', async () => {
  const folder = project()
  const layers = await json(join(folder, 'webroot'), 'middleware')
  expect(layers.map(({ addedBy }) => addedBy)).toEqual([
    'plugin Theme',
    ...Array(3).fill('application'),
    'listener',
    'server',
  ])
  expect((await dobos(folder, 'middleware')).out).toMatch(/BlogFilter +priority 9, .*for \/blog/)
  expect(await json('/', 'plugins', '--app', folder)).toMatchObject([{ name: 'Theme', disabledHooks: ['routes'] }])
})

test('lists, checks and generates routes', async () => {
  const folder = project()
  const listing = await dobos(folder, 'routes', '--json')
  expect(JSON.parse(listing.out)).toHaveLength(5)
  expect(listing.err).toMatch(/\{slug\}.* is unreachable/)
  expect((await json(folder, 'routes', 'check', '/cakes/7')).match).toMatchObject({ name: 'cake', params: { id: '7' } })
  const missed = await dobos(folder, 'routes', 'check', '/cakes/7', '-m', 'post')
  expect(missed).toMatchObject({ code: 1, err: expect.stringContaining('wrong method') })
  expect((await dobos(folder, 'routes', 'generate', 'cake', 'id=a b', '-q', 'x=1=2')).out).toBe(
    '/cakes/a%20b?x=1%3D2\n',
  )
  expect(await dobos(folder, 'routes', 'chek')).toMatchObject({
    code: 1,
    err: expect.stringContaining('"routes check"?'),
  })
})

test('routes check shows the values of the chosen route, after one whose action is undeclared', async () => {
  const routes = `routes(routes) {
    routes.connect('/pies/{action}', { controller: 'Pies' })
    routes.registerController('Pies', class { index() {} })
    routes.get('/{kind}/{slug}', (q, r) => r)`
  const folder = project({ 'src/application.ts': APP.replace('routes(routes) {', routes) })
  const { out } = await dobos(folder, 'routes', 'check', '/pies/plum')
  expect(JSON.parse(/Params +(.*)/.exec(out)[1])).toEqual({ kind: 'pies', slug: 'plum' })
  expect(out).toMatch(/Passed over .*undeclared action/)
})

test.each(['SIGINT', 'SIGTERM'])('serve finishes a running request on %s', async (signal) => {
  const { url, ended } = await startServing(project())
  expect(await (await fetch(`${url}/slow?signal=${signal}`)).text()).toBe('done')
  expect(await ended).toMatchObject({ code: 0, out: expect.stringMatching(/shut down\n$/) })
})

test('serve logs an unhandled rejection, finishes the running request, shuts down and exits with 1', async () => {
  const { url, ended } = await startServing(project())
  expect(await (await fetch(`${url}/crash`)).text()).toBe('done')
  expect(await ended).toEqual({
    code: 1,
    out: expect.stringMatching(/shut down\n$/),
    err: expect.stringMatching(/^Unhandled rejection Error: Burnt\n +at /m),
  })
})

test('serve takes the proxy headers and timeouts of a deployment', async () => {
  const proxy = ['--trust-proxy=loopback', '--proxy-header=forwarded']
  const timeouts = ['--headers-timeout=1000', '--request-timeout=5000', '--send-timeout=0', '--idle-timeout=20000']
  const { url } = await startServing(project(), ...proxy, ...timeouts)
  const headers = { forwarded: 'for=192.0.2.1;proto=https;host=shop.test', 'x-forwarded-host': 'forged.test' }
  expect(await (await fetch(`${url}/client`, { headers })).text()).toBe('https://shop.test')
  expect(await sendRaw(Number(new URL(url).port), 'GET / HTTP/1.1\r\n')).toContain('408')
})

test('serve --fast-lane answers a plain request without node:http, which reads the others', async () => {
  const application = `
    import { subscribe } from 'node:diagnostics_channel'
    import { Application } from '@dobos/core'
    let readByNode = 0
    subscribe('http.server.request.start', () => readByNode++)
    export default class App extends Application {
      middleware(queue) { queue.push((q, r) => r.withJson(readByNode)) }
    }`
  const { url } = await startServing(project({ 'src/application.ts': application }), '--fast-lane')
  expect(await (await fetch(url)).json()).toBe(0)
  expect(await (await fetch(url, { method: 'PURGE' })).json()).toBe(1)
})

test('serve speaks HTTP/2 over TLS, and names files that will not do', async () => {
  const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }]
  const { private: key, cert } = await generate(undefined, { keyType: 'ec', algorithm: 'sha256', extensions })
  const folder = project({ 'key.pem': key, 'cert.pem': cert, 'empty.pem': '' })
  const { url } = await startServing(folder, '--tls-key=key.pem', '--tls-cert=cert.pem', '--http2')
  expect((await supertest(url, { http2: true }).get('/client').ca(cert)).text).toMatch(/^https:/)
  for (const [flags, message] of [
    [['--tls-key=key.pem'], 'needs both'],
    [['--tls-key=empty.pem', '--tls-cert=cert.pem'], 'Cannot serve HTTPS with --tls-key empty.pem'],
    [['--proxy-header=forwarded'], 'needs --trust-proxy'],
  ]) {
    expect(await dobos(folder, 'serve', '-p0', ...flags)).toMatchObject({
      code: 1,
      err: expect.stringContaining(message),
    })
  }
})

test('serve says plainly that the port is taken', async () => {
  const { port } = await serve({})
  const { code, err } = await dobos(project(), 'serve', '-p', String(port))
  expect([code, err]).toEqual([1, expect.stringMatching(/^Error: Port \d+ on 127.0.0.1 is already in use.*\n$/)])
})

test('optimize and unoptimize touch only their own files', async () => {
  const folder = project({
    'webroot/a.css.gz': 'mine',
    'webroot/b.png': CSS,
    'webroot/old.js': CSS,
    'webroot/tiny.js': '1',
  })
  const read = (file) => readFileSync(join(folder, file))
  expect((await dobos(folder, 'optimize')).out).toContain('[4/4]')
  expect(String(brotliDecompressSync(read('webroot/a.css.br')))).toBe(CSS)

  rmSync(join(folder, 'webroot/old.js'))
  expect((await dobos(folder, 'optimize')).out).toContain('Removed 2 outdated files')
  writeFileSync(join(folder, 'theme/t.js.gz'), 'mine now')
  expect((await dobos(folder, 'unoptimize')).out).toBe('Removed 2 files.\n')
  expect(readdirSync(join(folder, 'webroot'))).toEqual(['a.css', 'a.css.gz', 'b.png', 'tiny.js'])
  expect(`${read('webroot/a.css.gz')}, ${read('theme/t.js.gz')}`).toBe('mine, mine now')
  expect(existsSync(join(folder, '.dobos-optimized'))).toBe(false)
})

test('a variant is served until its source changes', async () => {
  const folder = project()
  await dobos(folder, 'optimize')
  writeFileSync(join(folder, 'theme/t.js'), 'edited')
  const { url } = await startServing(folder)
  const get = (path) => fetch(url + path, { headers: { 'accept-encoding': 'br' } })
  expect((await get('/a.css')).headers.get('content-encoding')).toBe('br')
  expect(await (await get('/theme/t.js')).text()).toBe('edited')
})

test('loads a factory, and TypeScript that Node alone refuses', async () => {
  const folder = project({
    'other.ts': `import { Application } from '@dobos/core'
      export default async (options) => Object.assign(new Application(options), { console: (all) => all.autoDiscover('commands') })`,
    'commands/_size.ts': 'export enum Size { Large = 3 }',
    'commands/size.ts':
      "import { Size } from './_size.js'\nexport default { description: '', execute: (): number => Size.Large }",
  })
  expect(await dobos(folder, '--app=other.ts', 'size')).toEqual({ code: 3, out: '', err: '' })
  writeFileSync(
    join(folder, 'commands/_size.ts'),
    'class Tin { constructor(private readonly Large: number) {} }\nexport const Size = new Tin(4)',
  )
  expect((await dobos(folder, '--app=other.ts', 'size')).code).toBe(4)
})

test('helps without an application, or with a broken one', async () => {
  const empty = temporaryFolder()
  expect((await dobos(empty, '--help')).out).toContain('migrate filters')
  expect(await dobos(empty, 'routes')).toMatchObject({ code: 1, err: expect.stringContaining('--app PATH') })
  const broken = project({ 'src/application.ts': 'throw new Error("Burnt")', 'old/config/bootstrap.php': '<?php' })
  expect(await dobos(broken, '--help')).toMatchObject({
    code: 0,
    err: '',
    out: expect.stringContaining('"dobos help"'),
  })
  expect(await dobos(broken, 'help')).toMatchObject({ code: 0, err: expect.stringContaining('Burnt') })
  expect(await dobos(broken, 'optimize')).toMatchObject({ code: 1, err: expect.not.stringContaining('  at ') })
  const { err } = await dobos(broken, 'optimize', '--debug')
  expect(err.match(/ {2}at .*/g)).toEqual([expect.stringContaining('src/application.ts:1')])
  expect((await json(broken, 'migrate', 'filters', 'old')).filters).toEqual([])
})

test.each([
  ['export const a = = 1', /word\.ts:2\b/],
  ["import { Handler } from '@dobos/http'", /word\.ts:2\b.*import type/],
  ["import './application'", /add "\.ts"/],
  ["import '@dobos/oven'", /dobos add @dobos\/oven --to/],
])('says where or how to mend an application with the line %s', async (line, advice) => {
  const folder = project({ 'src/application.ts': "import './word.ts'", 'src/word.ts': `\n${line}` })
  expect((await dobos(folder, 'routes')).err).toMatch(advice)
})

test('new refuses a bad name and a folder in use', async () => {
  const folder = temporaryFolder({ 'shop/notes.txt': 'mine' })
  for (const name of ['shop', 'node_modules', '']) expect((await dobos(folder, 'new', name)).code).toBe(1)
  expect(readdirSync(folder, { recursive: true })).toEqual(['shop', join('shop', 'notes.txt')])
})

test('new makes a package name from any folder, and prints a cd that a shell can follow', async () => {
  const parent = temporaryFolder()
  const { out } = await dobos(parent, 'new', "Zoë's $HOME cakes!", '--no-vendor')
  const shown = await run(parent, 'sh', ['-c', `${/cd .*/.exec(out)} && cat package.json`])
  expect(JSON.parse(shown.out).name).toBe('zoe-s-home-cakes')
})

test('new --no-vendor names the packages by version, and a command says that they must be installed', async () => {
  const parent = temporaryFolder()
  await dobos(parent, 'new', 'cake-shop', '--no-vendor')
  const { name, dependencies } = JSON.parse(readFileSync(join(parent, 'cake-shop/package.json'), 'utf8'))
  expect([name, dependencies['@dobos/core']]).toEqual(['cake-shop', expect.stringMatching(/^\^\d/)])
  expect((await dobos(join(parent, 'cake-shop'), 'routes')).err).toContain('Install its dependencies')
})
