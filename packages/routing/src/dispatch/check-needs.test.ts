import { Application, Server } from '@dobos/core'
import { expect, test } from 'vitest'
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
