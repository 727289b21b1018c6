import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { BodyParserMiddleware } from '@dobos/body-parser'
import { Application, Server } from '@dobos/core'
import { DebugKitPlugin } from '@dobos/debug-kit'
import { DispatcherFactory, DispatcherFilter } from '@dobos/dispatcher-filter'
import { RoutingFilter } from '@dobos/dispatcher-filter/built-in'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import { amendOutcome, ForbiddenError, NotFoundError } from '@dobos/http'
import { migrateFiltersCommand } from '@dobos/migrate'
import { fromConnect, listen } from '@dobos/node'
import { RoutingMiddleware } from '@dobos/routing'
import { CsrfMiddleware } from '@dobos/security'
import express from 'express'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { createServer, memoryLogger, temporaryFolder } from '#testing'
import { ask, freePort, isInstalled, open, post, startPhp, upload, upstream } from '../../test/helpers.ts'
import { FallbackMiddleware, handOver, notPorted, ProxyMiddleware, whenPorted } from '../index.ts'
import { Counts } from './counts.ts'

const filters = (...list) => new DispatcherFactory().add(list).create()

const minified = new Function('t', 'return()=>t("a minified handler")')

/** An application with a few ported routes, in front of `old`. `ran` lists the ported actions that have run. */
async function site({ old, layers = [], routing = [new RoutingMiddleware()], outer = [], debug, ...options } = {}) {
  old ??= await upstream((incoming, outgoing) => outgoing.writeHead(incoming.url === '/missing' ? 404 : 200).end('old'))
  const fallback = new FallbackMiddleware({ target: old.url, ...options })
  const ran = []
  const ported = (request, response) => {
    ran.push(request.path)
    return response.withText(`new${request.uploadedFiles[0]?.size ?? ''}`)
  }
  const helper = () => notPorted('a helper')
  class Cakes {
    view = ported
    edit() {
      return notPorted('Cakes::edit')
    }
    async save(request) {
      ran.push(request.path)
      return notPorted('the rest of Cakes::save')
    }
  }
  class App extends Application {
    bootstrap() {
      this.addPlugin(DebugKitPlugin)
    }
    middleware(queue) {
      queue.push([...outer, fallback, new ErrorHandlerMiddleware()])
      for (const layer of [...layers, ...routing]) queue.push(...[layer].flat())
    }
    routes(routes) {
      routes.registerController('Cakes', Cakes)
      for (const action of ['view', 'edit', 'save']) routes.connect(`/cakes/${action}`, `Cakes@${action}`)
      for (const path of ['/new', '/admin/new']) routes.connect(path, ported)
      routes.get('/get-only', ported)
      routes.connect('/stub', async () => notPorted('a handler'))
      routes.get('/tags/{name}', () => notPorted('Tags::view'))
      routes.get('/gone', () => Promise.reject(new NotFoundError()))
      routes.get('/helper', () => helper())
      routes.get('/minified', minified(notPorted))
      routes.get('/minified-helper', minified(helper))
      routes.scope('/guarded', (scope) => {
        scope.registerMiddleware('guard', () => notPorted('a route guard')).applyMiddleware('guard')
        scope.connect('/new', ported)
      })
    }
  }
  const logger = memoryLogger()
  const running = await listen(new Server(new App({ debug, logger })), { port: 0 })
  onTestFinished(() => running.close({ timeout: 100 }))
  /** Says who answered: "old", "new", or an error's status. */
  const by = async (path, request) => {
    const { status, body } = await ask(running, path, request)
    return status === 200 ? body : status
  }
  return { ...running, old, fallback, ran, by, logs: logger.lines }
}

describe.each([
  ['RoutingMiddleware', () => [new RoutingMiddleware()]],
  ['RoutingFilter', () => [filters(new RoutingFilter())]],
])('with %s', (_name, routing) => {
  test.each([
    ['GET', '/shop/7', 'no route: GET /shop'],
    ['POST', '/get-only', 'no route: POST /get-only'],
    ['OPTIONS', '/get-only', 'no route: OPTIONS /get-only'],
    ['GET', '/stub', 'a handler'],
    ['GET', '/minified', 'a minified handler'],
    ['GET', '/tags/caf%E9%zz?a=%E9', 'Tags::view'],
    ['POST', '/cakes/edit', 'Cakes::edit'],
    ['GET', '/guarded/new', 'a route guard'],
  ])('%s %s falls back, and is counted as "%s"', async (method, path, piece) => {
    const app = await site({ routing: routing() })
    expect(await app.by(path, { method })).toBe('old')
    expect([app.fallback.counts(), app.ran, app.logs]).toEqual([[{ piece, count: 1 }], [], []])
  })

  test.each([
    ['/new', 'new'],
    ['/cakes/view', 'new'],
    ['/gone', 404],
    ['/helper', 500],
    ['/minified-helper', 500],
    ['/cakes/save', 500],
  ])('the ported action of %s is final', async (path, answer) => {
    const app = await site({ routing: routing() })
    expect(await app.by(path)).toBe(answer)
    expect([app.old.requests, app.fallback.counts()]).toEqual([[], []])
    expect(app.logs).toHaveLength(answer === 'new' ? 0 : 1)
  })
})

describe('layers', () => {
  test.each([
    ['a layer', [() => notPorted('guard'), { path: '/admin' }]],
    ['a condition', [() => {}, { path: '/admin', when: () => notPorted('guard') }]],
    ['an async condition', [() => {}, { path: '/admin', when: async () => notPorted('guard') }]],
    [
      'a before hook',
      filters(
        new (class extends DispatcherFilter {
          beforeDispatch() {
            return notPorted('guard')
          }
        })({ for: '/admin' }),
      ),
    ],
  ])('%s that is not ported keeps its paths with the old application', async (_name, layer) => {
    const app = await site({ layers: [layer] })
    expect([await app.by('/admin/new'), await app.by('/new'), app.ran, app.logs]).toEqual(['old', 'new', ['/new'], []])
  })

  test('handOver lets the old application judge, and refuses once there is none', async () => {
    const layers = () => [new CsrfMiddleware({ skip: (request) => handOver(request, 'cross-site') })]
    const foreign = { method: 'POST', headers: { origin: 'https://other.example' } }
    const app = await site({ layers: layers() })
    expect([await app.by('/new', foreign), await app.by('/new', { method: 'POST' })]).toEqual(['old', 'new'])
    expect(app.fallback.counts()).toEqual([{ piece: 'cross-site', count: 1 }])
    const alone = await site({ layers: layers(), target: undefined })
    expect([await alone.by('/new', foreign), alone.ran]).toEqual([403, []])
  })

  test('a ported guard also guards what is not ported', async () => {
    const app = await site({
      layers: [
        [() => Promise.reject(new NotFoundError()), { path: '/admin' }],
        [(_request, response) => response.withStatus(403), { path: '/cakes' }],
      ],
    })
    expect([await app.by('/admin/old'), await app.by('/cakes/edit'), app.old.requests]).toEqual([404, 403, []])
  })

  test('a layer that catches the error can neither answer nor reach the action', async () => {
    const retry = async (request, response, next) => {
      for (const path of [request.path, '/new'])
        await Promise.resolve()
          .then(() => next(request.withPath(path), response))
          .catch(() => {})
      return response.withText('caught')
    }
    const app = await site({ layers: [retry] })
    expect([await app.by('/stub'), app.ran]).toEqual(['old', []])
  })

  test('nothing falls back once a later layer has answered', async () => {
    const late = async (request, response, next) => (await next(request, response)) && notPorted('too late')
    const app = await site({ layers: [late, (_request, response) => response.withText('done')] })
    expect([await app.by('/'), app.old.requests]).toEqual([500, []])
  })

  test('nothing falls back once a proxy further in has sent the request', async () => {
    const other = await upstream((_incoming, outgoing) => outgoing.destroy())
    const recover = (request, response, next) => next(request, response).catch(() => notPorted('too late'))
    const app = await site({ layers: [recover, new ProxyMiddleware({ target: other.url })] })
    expect([await app.by('/pay', { method: 'POST' }), other.requests.length, app.old.requests]).toEqual([500, 1, []])
  })

  test('ported filters change neither the request nor the answer of the old application, nor its 502', async () => {
    const after = vi.fn()
    const rewrite = ({ data }) => {
      data.request = data.request.withPath('/other').withHeader('x-stamp', '1').withMethod('PUT')
      data.response = data.response.withHeader('x-before', '1')
    }
    const layers = () => [filters({ on: 'before', callable: rewrite }, { on: 'after', callable: after })]
    const app = await site({ layers: layers() })
    expect(await ask(app, '/a/../b?c')).toEqual({ status: 200, headers: {}, body: 'old' })
    expect(app.old.requests).toMatchObject([{ method: 'GET', url: '/a/../b?c' }])
    expect(app.old.requests[0].headers['x-stamp']).toBeUndefined()
    const down = await site({ layers: layers(), old: { url: `http://127.0.0.1:${await freePort()}` } })
    expect(await down.by('/')).toBe(502)
    expect(after).not.toHaveBeenCalled()
  })
})

test('a layer outside the fallback still changes the page of a 502', async () => {
  const stamp = (request, response, next) =>
    amendOutcome(
      request,
      () => next(request, response),
      (answer) => answer.withHeader('x-outer', '1'),
    )
  const app = await site({ outer: [stamp], old: { url: `http://127.0.0.1:${await freePort()}` } })
  expect(await ask(app, '/')).toMatchObject({ status: 502, headers: { 'x-outer': ['1'] } })
})

test('no error page is rendered for a request that falls back', async () => {
  const renderer = vi.fn()
  const app = await site({ layers: [new ErrorHandlerMiddleware({ renderer })] })
  expect(await app.by('/stub')).toBe('old')
  expect(renderer).not.toHaveBeenCalled()
})

describe('an after hook that is not ported', () => {
  class Stamp extends DispatcherFilter {
    afterDispatch() {
      return notPorted('Stamp.afterDispatch()')
    }
  }

  test.each([
    ['for', { for: '/admin' }, 'new'],
    ['when', { when: (request, _response) => request.path.startsWith('/admin') }, 'new'],
    ['an async when', { when: async ({ path }) => path.startsWith('/admin') }, 'new'],
    ['a when that reads the response', { when: (_request, response) => response.body !== null }, 'old'],
    ['for, and a when that reads the response', { for: '/admin', when: (...args) => args[1].body !== null }, 'new'],
  ])('is known before the action starts, limited by %s', async (_name, config, elsewhere) => {
    const app = await site({ layers: [filters(new Stamp(config))] })
    expect([await app.by('/admin/new'), app.ran]).toEqual(['old', []])
    expect([await app.by('/new'), app.logs]).toEqual([elsewhere, []])
    expect(app.fallback.counts()[0].piece).toBe('Stamp.afterDispatch()')
  })

  test('is also known as a callable, behind one that does not apply', async () => {
    const app = await site({
      layers: [
        filters(new Stamp({ when: async () => false }), { on: 'after', callable: () => notPorted('a closure') }),
      ],
    })
    expect([await app.by('/new'), app.ran, app.fallback.counts()]).toEqual([
      'old',
      [],
      [{ piece: 'a closure', count: 1 }],
    ])
  })

  test('does not matter once a before hook has answered, since it would not run', async () => {
    const app = await site({
      layers: [filters(Stamp, { on: 'before', callable: ({ data }) => data.response.withStatus(503) })],
    })
    expect(await app.by('/new')).toBe(503)
  })

  test('leaves the refusal of a ported before hook standing', async () => {
    const refuse = () => Promise.reject(new ForbiddenError())
    const app = await site({ layers: [filters(Stamp, { on: 'before', callable: refuse })] })
    expect([await app.by('/new'), app.old.requests]).toEqual([403, []])
  })
})

describe('what `dobos migrate filters` writes', () => {
  async function generate(registration, members) {
    const folder = temporaryFolder({
      'config/bootstrap.php': `<?php Cake\\Routing\\DispatcherFactory::add('Own', ${registration});`,
      'src/Routing/Filter/OwnFilter.php': `<?php namespace App\\Routing\\Filter; class OwnFilter extends \\Cake\\Routing\\DispatcherFilter { ${members} }`,
    })
    await migrateFiltersCommand.execute({
      args: { app_dir: folder },
      options: { out: folder },
      io: { out() {}, err() {} },
    })
    const { createFilters } = await import(join(folder, 'filters.ts'))
    return whenPorted(() => createFilters().create())
  }

  test.each([
    ['a before hook', "['for' => '/admin']", 'function beforeDispatch($e) { deny(); }', 'new'],
    ['an after hook', "['for' => '/admin']", "function afterDispatch($e) { stamp('it\\'s'); }", 'new'],
    ['a condition', "['for' => '/admin', 'when' => function () { return f(); }]", '', 'new'],
    ['a constructor', '[]', 'function __construct($config) { connect(); }', 'old'],
  ])('falls back for %s', async (_name, registration, members, elsewhere) => {
    const app = await site({ layers: [await generate(registration, members)] })
    expect([await app.by('/admin/new'), app.ran]).toEqual(['old', []])
    expect(await app.by('/new')).toBe(elsewhere)
    expect(app.fallback.counts()[0].piece).toMatch(/OwnFilter.*\.php:1\)$/)
  })
})

describe('bodies, in front of PHP', () => {
  let php = null
  beforeAll(async () => {
    if (isInstalled('php')) php = await startPhp()
  })
  afterAll(() => php?.stop())

  const photo = randomBytes(3_000_000)
  const parser = () => new BodyParserMiddleware({ methodOverride: true, limits: { fileSize: 4_000_000 } })
  const FORM = 'application/x-www-form-urlencoded'

  test.for([
    ['JSON', post('application/json', '{ "a": 1.0 }'), 'new'],
    ['a form with _method', post(FORM, '_method=PUT&a[]=1'), 'new'],
    ['compressed JSON', post('application/json', gzipSync('{}'), { 'content-encoding': 'gzip' }), 'new'],
    ['a type without a parser', post('image/png', photo), 'new'],
    ['an upload', upload(photo), 'new3000000'],
    ['broken JSON', post('application/json', '{ "a":'), 400],
    ['a form in Latin-1', post(FORM, 'name=Caf%E9'), 400],
    ['JSON past the limit', post('application/json', photo), 413],
    ['chunked JSON past the limit', post('application/json', photo, { 'transfer-encoding': 'chunked' }), 413],
    ['an upload past the limit', upload(Buffer.concat([photo, photo])), 413],
    ['an upload without its end', upload(photo, ''), 400],
    [
      'an upload that is not the gzip it claims',
      { ...upload(photo), headers: { ...upload('').headers, 'content-encoding': 'gzip' } },
      400,
    ],
  ])('%s reaches PHP as it was sent, unless its route is ported', async ([, sent, ported], { skip }) => {
    skip(!php, 'php is not installed')
    const folder = temporaryFolder()
    const app = await site({ old: php, layers: [parser()], bodyFolder: folder })
    for (const path of ['/old', '/cakes/edit', '/guarded/new']) {
      const direct = await ask(php, path, sent)
      expect(direct.body).toContain('"by":"php"')
      expect(await ask(app, path, sent)).toEqual(direct)
    }
    expect([app.ran, app.logs, readdirSync(folder)]).toEqual([[], [], []])
    expect(await app.by('/cakes/view', { ...sent, headers: { ...sent.headers, connection: 'keep-alive' } })).toBe(
      ported,
    )
    expect(app.ran).toHaveLength(typeof ported === 'string' ? 1 : 0)
  })

  test('a body that Connect middleware has parsed reaches PHP', async ({ skip }) => {
    skip(!php, 'php is not installed')
    const app = await site({ old: php, layers: [fromConnect(express.json())] })
    const sent = post('application/json', '{ "a": 1.0 }')
    expect(await ask(app, '/old', sent)).toEqual(await ask(php, '/old', sent))
  })

  test('without room for the copy, a ported route works and the other fails whole', async ({ skip }) => {
    skip(!php, 'php is not installed')
    const app = await site({ old: php, layers: [parser()], bodyFolder: join(temporaryFolder(), 'missing') })
    expect([await app.by('/new', upload(photo)), await app.by('/old', upload(photo))]).toEqual(['new3000000', 500])
    expect(app.logs.join()).toContain('give "bodyFolder" a writable folder')
  })

  test("the debug bar on PHP's page names the piece, and shows the counts", async ({ skip }) => {
    skip(!php, 'php is not installed')
    const app = await site({ old: php, debug: true })
    await app.by('/cakes/edit')
    const page = await app.by('/page')
    expect(page).toContain('<dt>Sent to PHP by</dt><dd>no route: GET /page</dd>')
    expect(page).toContain('<dt>Answered by</dt><dd>FallbackMiddleware</dd>')
    expect(page).toContain('<dt>Cakes::edit</dt><dd>1</dd>')
  })
})

test('a body that no layer reads streams to the old application', async () => {
  const app = await site({ old: await upstream((incoming, outgoing) => incoming.pipe(outgoing)) })
  const outgoing = open(app, '/old', { method: 'POST' })
  outgoing.write('ca')
  const [incoming] = await once(outgoing, 'response')
  outgoing.end('ke')
  expect(await text(incoming)).toBe('cake')
})

test('half a body, from a client that has left, is never sent on', async () => {
  const entered = Promise.withResolvers()
  const note = (request, response, next) => {
    entered.resolve()
    return next(request, response)
  }
  const app = await site({ layers: [note, new BodyParserMiddleware()] })
  const outgoing = open(app, '/old', post('application/x-www-form-urlencoded'))
  outgoing.write('amount=10')
  await entered.promise
  outgoing.destroy()
  await vi.waitFor(() => expect(app.logs).toHaveLength(1), { timeout: 10_000 })
  expect([app.logs[0], app.old.requests]).toEqual([expect.stringMatching(/^warn/), []])
})

test('a WebSocket without a route is passed through', async () => {
  const app = await site()
  new WebSocketServer({ server: app.old.server }).on('connection', (socket) => socket.send('old'))
  expect(`${await once(new WebSocket(`ws://127.0.0.1:${app.port}/chat`), 'message').then(([data]) => data)}`).toBe(
    'old',
  )
})

test('the counts come busiest first, and are logged at shutdown', async () => {
  const app = await site()
  for (const path of ['/missing', '/stub', '/stub', '/new']) await app.by(path)
  await app.close()
  expect(app.logs).toEqual([
    'info: Requests sent to the old application since start-up: 3. 2 × a handler; 1 × no route',
  ])
})

test('the counts are logged at intervals', async () => {
  const app = await site({ logInterval: 10 })
  await app.by('/stub')
  await vi.waitFor(() => expect(app.logs).toEqual([expect.stringContaining('1 × a handler')]), { timeout: 10_000 })
})

test('paths cannot make the counts grow without bound', () => {
  const counts = new Counts()
  for (let index = 0; index < 1500; index++) counts.add(`no route: GET /${index}`)
  counts.add('Cakes::edit')
  expect(counts.list()).toHaveLength(1002)
  expect(counts.list()[0]).toEqual({ piece: 'no route', count: 500 })
})

test.each([undefined, ''])('with the target %j, whatever is not ported fails', async (target) => {
  const app = await site({ target })
  expect([await app.by('/guarded/new'), await app.by('/old'), await app.by('/new'), app.ran]).toEqual([
    500,
    404,
    'new',
    ['/new'],
  ])
  expect(app.logs[0]).toContain('This PHP is not ported yet: a route guard')
})

test('wrong options and a wrong place in the queue are refused', async () => {
  expect(() => new FallbackMiddleware('http://old.test')).toThrow('takes an object of options')
  expect(() => new FallbackMiddleware({ traget: undefined })).toThrow('Did you mean "target"')
  expect(() => new FallbackMiddleware({ target: '', logInterval: -1 })).toThrow('Invalid logInterval')
  const server = createServer({ layers: [new BodyParserMiddleware(), new FallbackMiddleware({ target: '' })] })
  await expect(server.start()).rejects.toThrow('must come before "BodyParserMiddleware"')
})
