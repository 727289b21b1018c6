import { Application, Server } from '@dobos/core'
import { describe, expect, test } from 'vitest'
import { Router, RoutingMiddleware } from '../index.ts'

const answer = (_request, response) => response
const provider = { provides: ['tenant'], process: (request, response, next) => next(request, response) }

function start(declare, layerOptions) {
  class App extends Application {
    middleware(queue) {
      if (layerOptions) queue.push(provider, layerOptions)
      queue.push(new RoutingMiddleware({ router: new Router(declare) }))
    }
  }
  return new Server(new App()).start()
}

test.each([
  ['/shop/cart', {}],
  ['/shop/{id}', { path: '/shop' }],
  ['/shop.json', { path: '/shop' }],
])('a layer of the queue provides for %s with %o', async (path, options) => {
  await expect(start((routes) => routes.requiring('tenant').get(path, answer), options)).resolves.toBeUndefined()
})

test.each([
  ['/shop', undefined],
  ['/shop', { when: () => true }],
  ['/shopping', { path: '/shop' }],
  ['/shop.', { path: '/shop' }],
  ['/', { path: '/shop' }],
  ['/{section}/cart', { path: '/shop' }],
])('start-up fails when %s cannot count on a layer with %o', async (path, options) => {
  await expect(start((routes) => routes.requiring('tenant').get(path, answer), options)).rejects.toThrow(
    `GET ${path}: it requires the attribute "tenant", which no layer is sure to set.`,
  )
})

test('a requirement reaches inner scopes, is met by named middleware, and leaves the first builder alone', async () => {
  const starting = start((routes) => {
    routes.registerMiddleware('tenant', provider)
    routes.requiring('tenant').scope('/shop', (shop) => {
      shop.get('/guarded', answer).middleware('tenant')
      shop.get('/open', answer)
    })
    routes.get('/about', answer)
  })
  await expect(starting).rejects.toThrow(/^Some routes cannot work:\n- GET \/shop\/open: [^\n]+$/)
})

test("a controller's middleware provides for its actions", async () => {
  class Carts {
    view = answer
  }
  const starting = start((routes) => {
    routes.registerController('Carts', Carts, { middleware: [provider] }).registerController('Open', Carts)
    routes.requiring('tenant').get('/cart', 'Carts@view')
    routes.requiring('tenant').get('/open', 'Open@view')
  })
  await expect(starting).rejects.toThrow(/^Some routes cannot work:\n- GET \/open: [^\n]+$/)
})

describe('a layer that replaces a promised attribute', () => {
  const replacer = { name: 'Finder', replaces: ['tenant'], process: provider.process }
  const inScope = (outer, own) => (routes) =>
    routes.scope('/', { middleware: outer }, (inner) => inner.get('/{page}', answer).middleware(...own))
  const required = (routes) => routes.requiring('tenant').get('/{page}', answer).middleware(replacer)

  function startAround(declare, before = [], after = []) {
    const app = new Application()
    app.middleware = (queue) => {
      const routing = new RoutingMiddleware({ router: new Router(declare) })
      for (const [layer, options] of [...before, [routing], ...after]) queue.push(layer, options)
    }
    return new Server(app).start()
  }

  test.each([
    ['on the route', inScope([provider], [replacer])],
    ['before a provider that has run already', inScope([provider], [replacer, provider])],
    ['behind a provider in the queue', required, [[provider]]],
    ['in the queue, after routing', inScope([provider], []), [], [[replacer, { path: '/shop' }]]],
  ])('fails start-up %s', async (_name, declare, before, after) => {
    await expect(startAround(declare, before, after)).rejects.toThrow('Finder may unset the attribute "tenant"')
  })

  const onShop = [replacer, provider].map((layer) => [layer, { path: '/shop' }])
  test.each([
    ['before another provider', inScope([provider], [replacer, { ...provider }])],
    ['in the queue, before routing', inScope([provider], []), [[replacer]]],
    ['before a provider in the queue', required, [], [[provider]]],
    ['before a provider with the same path', inScope([provider], []), [], onShop],
    ['where nothing is promised', inScope([], [replacer]), [[provider]]],
  ])('is fine %s', async (_name, declare, before, after) => {
    await expect(startAround(declare, before, after)).resolves.toBeUndefined()
  })
})
