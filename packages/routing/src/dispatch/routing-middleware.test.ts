import { Application, Server } from '@dobos/core'
import supertest from 'supertest'
import { expect, test, vi } from 'vitest'
import { createServer, getRaw, serve } from '#testing'
import { Router, RoutingMiddleware, urlFor } from '../index.ts'

const routing = (declare) => new RoutingMiddleware({ router: new Router(declare) })
const client = async (declare, ...later) => supertest((await serve({ layers: [routing(declare), ...later] })).url)
const ok = (_, response) => response.withText('ok')
const mark = (name) => async (request, response, next) => next(request, response.withAddedHeader('x-ran', name))
const deny = (_, response) => response.withStatus(401)

class Cakes {
  calls = 0
  index(_, response) {
    return response.withJson(++this.calls)
  }
  topShelf(request, response) {
    return response.withJson(request.getAttribute('params'))
  }
  helper(_, response) {
    return response
  }
}

test('HEAD falls back to GET; other methods get 405 or automatic OPTIONS, after the later layers', async () => {
  const later = vi.fn((request, response, next) => next(request, response))
  const api = await client((routes) => [routes.get('/a/{id}', ok), routes.delete('/a/1', ok)], later)
  const allow = 'DELETE, GET, HEAD, OPTIONS'
  expect(await api.head('/a/1')).toMatchObject({ status: 200, headers: { 'content-length': '2' } })
  expect(await api.post('/a/1')).toMatchObject({ status: 405, headers: { allow } })
  expect(await api.options('/a/1')).toMatchObject({ status: 204, headers: { allow } })
  expect((await api.options('/b')).status).toBe(404)
  expect(later).toHaveBeenCalledTimes(4)
})

test('the routes hook may be async, and generated URLs carry the base', async () => {
  const middleware = new RoutingMiddleware()
  let kept: unknown
  class App extends Application {
    middleware(queue) {
      queue.push(middleware)
    }
    async routes(routes) {
      kept = await routes
      const link = (request) => urlFor(request, 'self', { params: request.params, full: true })
      routes.get('/{action}', (request) => new Response(link(request))).name('self')
      routes.redirect('/old/{id}', '/{id}', { status: 308 })
      routes.redirect('/older/{action}', 'self', { persist: true })
    }
  }
  const { fetch } = new Server(new App(), { base: '/shop' })
  const get = (path) => fetch(new Request(`https://a.test/shop${path}`))
  expect(await (await get('/a%2Fb')).text()).toBe('https://a.test/shop/a%2Fb')
  for (const path of ['/old/%3F', '/older/%3F'])
    expect((await get(path)).headers.get('location')).toBe('https://a.test/shop/%3F')
  expect(middleware.router.url('self', { params: { action: 1 } })).toBe('/shop/1')
  expect(() => kept.get('/late', ok)).toThrow(/after start-up/)
})

test('middleware runs outermost first, once each, ahead of the rest of the queue', async () => {
  const declare = (routes) => {
    routes.registerMiddleware('a', mark('a')).registerMiddleware('b', mark('b')).middlewareGroup('web', ['a', 'b'])
    routes.scope('/in', { middleware: ['b'] }, (outer) => {
      outer.scope('/', (inner) => inner.applyMiddleware('web').get('/x', ok).middleware(mark('own'), 'a'))
    })
    routes.scope('/in', (twin) => twin.get('/y', ok))
  }
  const api = await client(declare, mark('queue'))
  expect((await api.get('/in/x')).headers['x-ran']).toBe('b, a, own, queue')
  expect((await api.get('/in/y')).headers['x-ran']).toBe('queue')
})

test('no way of reaching a route skips its middleware', async () => {
  const declare = (routes) => {
    routes.prefix('Admin', (admin) => {
      admin
        .applyMiddleware(deny)
        .extensions('json')
        .registerController('Cakes', Cakes, { actions: ['index'] })
      admin.resources('Cakes', { only: ['index'] }).redirect('/old', '/secret')
    })
    routes.fallbacks()
  }
  const { port, url } = await serve({ layers: [routing(declare)] })
  for (const target of ['/admin/cakes/', '/%61dmin/cakes.json', '/x/../admin/cakes', '/admin/old']) {
    expect([target, (await getRaw(port, target)).status]).toEqual([target, 401])
  }
  expect((await supertest(url).head('/admin/cakes')).status).toBe(401)
  for (const target of ['/cakes', '/admin%2Fcakes', '/Admin%2FCakes/index'])
    expect((await getRaw(port, target)).status).toBe(404)
})

test('a fallback does not get around the middleware of the route that an action has', async () => {
  const api = await client((routes) => {
    routes.registerController('Cakes', Cakes, { actions: ['index', 'topShelf'] }).fallbacks()
    routes.post('/cakes/top-shelf', 'Cakes@topShelf').middleware(deny)
    routes.get('/all', 'Cakes@index')
  })
  const answers = [
    api.post('/cakes/top-shelf'),
    api.get('/cakes/top-shelf'),
    api.post('/cakes/top-shelf/x'),
    api.get('/cakes'),
  ]
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([401, 405, 404, 200])
})

test.each([
  ['/a/:id', '/b/:id?x=:other', '/a/x%2Fy', '/b/x%2Fy?x=:other'],
  ['/a/{id}/*', '/b/{id}/*', '/a/1/x%20y/z', '/b/1/x%20y/z'],
  ['/a/*', '/b/*', '/a/..%2Fc/x../c', '/b/..%2Fc/x../c'],
  ['/a/{id?}', '/b/{id?}/c', '/a', '/b/c'],
  ['/a/{id}/**', '/b/**', '/a/1/x/y', '/b/x/y'],
])('a redirect from %s to %s', async (from, to, url, location) => {
  const router = new Router((routes) => routes.redirect(from, to), { origin: 'https://a.test' })
  const response = await createServer({ layers: [new RoutingMiddleware({ router })] }).fetch(
    new Request(`http://b.test${url}`),
  )
  expect(response.headers.get('location')).toBe(`https://a.test${location}`)
})

test('a redirect to no route fails at start-up', async () => {
  await expect(createServer({ layers: [routing((routes) => routes.redirect('/a', 'lost'))] }).start()).rejects.toThrow(
    '"lost"',
  )
})

test('a preflight passes the middleware of the route that it asks about', async () => {
  const api = await client((routes) => [routes.get('/a', ok), routes.put('/a', ok).middleware(mark('cors'))])
  const response = await api.options('/a').set('access-control-request-method', 'PUT')
  expect(response).toMatchObject({ status: 204, headers: { 'x-ran': 'cors' } })
})

test('route middleware is set up once, and its order is checked within the whole queue', async () => {
  const layer = { name: 'csrf', process: deny, setup: vi.fn(), teardown: vi.fn(), order: { requires: ['session'] } }
  const declare = (routes) => [routes.get('/a', ok).middleware(layer), routes.get('/b', ok).middleware(layer)]
  await expect(createServer({ layers: [routing(declare)] }).start()).rejects.toThrow(
    'GET /a, "csrf" requires "session"',
  )

  const server = createServer({ layers: [{ name: 'session', process: deny }, routing(declare)] })
  await server.start()
  await server.stop()
  expect([layer.setup.mock.calls.length, layer.teardown.mock.calls.length]).toEqual([1, 1])
})

test('each request gets its own controller, from a class or a factory', async () => {
  const api = await client((routes) => {
    routes
      .registerController('Cakes', Cakes)
      .registerController('Shop/Cakes', () => Object.assign(new Cakes(), { calls: 9 }))
    routes.get('/a', 'Cakes@index')
    routes.get('/b', 'Shop/Cakes@index')
  })
  const answers = ['/a', '/a', '/b', '/b'].map(async (path) => (await api.get(path)).body)
  expect(await Promise.all(answers)).toEqual([1, 1, 10, 10])
})

test('start-up lists every target that leads nowhere', async () => {
  const declare = (routes) => {
    routes.registerController('Cakes', () => new Cakes(), { actions: ['typo'] })
    for (const target of ['Pies@index', 'Cakes@view', 'Cakes@toString', 'Cakes@calls']) routes.get('/a', target)
  }
  await expect(createServer({ layers: [routing(declare)] }).start()).rejects.toThrow(
    /"Pies" is not registered.*registered: Cakes.*"view".*"toString".*"calls".*"typo"/s,
  )
})

test('a fallback reaches only declared actions, under one spelling', async () => {
  const api = await client((routes) => routes.registerController('Cakes', Cakes, { actions: ['topShelf'] }).fallbacks())
  expect((await api.get('/cakes/top-shelf/1')).body).toMatchObject({
    controller: 'Cakes',
    action: 'topShelf',
    pass: ['1'],
  })
  const refused = ['', '/helper', '/constructor', '/__proto__', '/to-string', '/topShelf', '/top_shelf', '/-top-shelf']
  for (const path of [...refused.map((action) => `/cakes${action}`), '/Cakes/top-shelf', '/constructor/name']) {
    expect([path, (await api.get(path)).status]).toEqual([path, 404])
  }
})

test("a controller's middleware runs last, around each action, whichever route leads there", async () => {
  const layer = { process: mark('controller'), setup: vi.fn() }
  const api = await client((routes) => {
    routes.registerMiddleware('deny', deny)
    routes.registerController('Cakes', Cakes, { actions: ['topShelf'], middleware: [layer] })
    routes.registerController('Vault', Cakes, { actions: ['index'], middleware: ['deny'] })
    routes.get('/best', 'Cakes@index').middleware(mark('route'))
    routes.get('/open', 'Vault@index')
    routes.fallbacks()
  }, mark('queue'))
  expect((await api.get('/best')).headers['x-ran']).toBe('route, queue, controller')
  expect(await api.get('/cakes/top-shelf')).toMatchObject({ status: 200, headers: { 'x-ran': 'queue, controller' } })
  expect([(await api.get('/open')).status, (await api.get('/vault')).status]).toEqual([401, 401])
  expect(layer.setup).toHaveBeenCalledOnce()
})
