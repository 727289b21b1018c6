import { AssetMiddleware } from '@dobos/asset'
import { HttpRequest, HttpResponse } from '@dobos/http'
import { expect, test } from 'vitest'
import { createServer, sendRaw, serve } from '#testing'
import { HttpsRedirectMiddleware } from './index.ts'

const handler = (_, response) => response.withText('Hello')
const stack = (options, more) => ({ layers: [new HttpsRedirectMiddleware(options)], handler, ...more })

async function ask(server, url, init) {
  const { status, headers } = await server.fetch(new Request(url, init))
  return [status, headers.get('location')]
}

test.each([
  ['GET', 'http://shop.example:8080/shop/a%2Fb?c=%20', 301, 'https://shop.example/shop/a%2Fb?c=%20'],
  ['HEAD', 'http://[::1]/shop', 301, 'https://[::1]/shop'],
  ['POST', 'http://shop.example/shop/', 308, 'https://shop.example/shop/'],
  ['POST', 'https://shop.example/shop/', 200, null],
])('%s %s gets %i', async (method, url, ...expected) => {
  expect(await ask(createServer(stack({}, { base: '/shop' })), url, { method })).toEqual(expected)
})

test('a temporary redirect still keeps the method', async () => {
  const server = createServer(stack({ permanent: false }))
  expect([await ask(server, 'http://x/'), await ask(server, 'http://x/', { method: 'POST' })]).toEqual([
    [302, 'https://x/'],
    [307, 'https://x/'],
  ])
})

test('it may come after the assets if it need not cover them', async () => {
  const layers = [new AssetMiddleware({}), new HttpsRedirectMiddleware({ coversAssets: false })]
  expect((await ask(createServer({ layers, handler }), 'http://x/'))[0]).toBe(301)
})

test('neither the Host nor the path can change a fixed origin', async () => {
  const { port } = await serve(stack({ origin: 'https://shop.example:8443/' }))
  const answer = await sendRaw(
    port,
    'GET //other.example/ HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n',
  )
  expect(answer).toContain('location: https://shop.example:8443//other.example/\r\n')
})

test.each([
  [(request) => request.path === '/health', 200],
  [async () => true, 200],
  [async () => false, 301],
  [() => [], 301],
])('skip as %s gives %i', async (skip, status) => {
  expect((await ask(createServer(stack({ skip })), 'http://x/health'))[0]).toBe(status)
})

test('debug turns it off, unless told otherwise', async () => {
  expect((await ask(createServer(stack({}, { debug: true })), 'http://x/'))[0]).toBe(200)
  expect((await ask(createServer(stack({ disableOnDebug: false }, { debug: true })), 'http://x/'))[0]).toBe(301)
})

test('only a trusted proxy is believed, and an untrusted one gets one warning', async () => {
  const init = { headers: { 'x-forwarded-proto': 'https' }, redirect: 'manual' }
  expect((await fetch((await serve(stack(), { trustProxy: ['loopback'] })).url, init)).status).toBe(200)
  const server = createServer(stack())
  await ask(server, 'http://x/')
  expect(server.logs).toEqual([])
  for (const path of ['/a', '/b']) expect((await ask(server, `http://x${path}`, init))[0]).toBe(301)
  expect(server.logs).toEqual([expect.stringContaining('trustProxy')])
})

test('it must come before the assets', async () => {
  const layers = [new AssetMiddleware(), new HttpsRedirectMiddleware()]
  await expect(createServer({ layers }).start()).rejects.toThrow('AssetMiddleware')
})

test.each([
  [true, 'an object'],
  [{ port: 1 }, 'no option "port"'],
  [{ origin: 'shop.example' }, 'Invalid origin'],
  [{ origin: 'http://shop.example' }, 'Invalid origin'],
  [{ origin: 'https://shop.example/shop' }, 'Invalid origin'],
  [{ skip: ['/health'] }, '"skip" must be a function'],
  [{ disableOnDebug: 'false' }, 'true or false'],
])('%j is refused', (options, message) => {
  expect(() => new HttpsRedirectMiddleware(options)).toThrow(message)
})

test('it redirects also when nothing has called setup', () => {
  expect(new HttpsRedirectMiddleware().process(new HttpRequest(), new HttpResponse(), handler).status).toBe(301)
})
