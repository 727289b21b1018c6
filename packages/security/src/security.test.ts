import { AssetMiddleware } from '@dobos/asset'
import { BodyParserMiddleware } from '@dobos/body-parser'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import { ConflictError, HttpRequest, HttpResponse } from '@dobos/http'
import { Router, RoutingMiddleware } from '@dobos/routing'
import { describe, expect, test } from 'vitest'
import { createServer, temporaryFolder } from '#testing'
import { CorsMiddleware, CsrfMiddleware, SecurityHeadersMiddleware } from './index.ts'

const APP = 'https://app.example.com'
const ALLOW_ORIGIN = 'access-control-allow-origin'
const CSP = 'content-security-policy'
const ok = (_request, response) => response.withText('ok')

function send(layers, { url = 'https://example.com/', handler = ok, ...init } = {}) {
  return createServer({ layers, handler }).fetch(new Request(url, init))
}
const headersOf = async (...args) => Object.fromEntries((await send(...args)).headers)
const preflight = (headers) => ({
  method: 'OPTIONS',
  headers: { origin: APP, 'access-control-request-method': 'PUT', ...headers },
})

describe('CorsMiddleware', () => {
  const origins = ['HTTPS://App.example.com:443/', 'https://*.shop.example', 'capacitor://localhost']

  test.each([
    [APP, true],
    ['https://a.b.shop.example', true],
    ['capacitor://localhost', true],
    ['https://shop.example', false],
    ['https://myshop.example', false],
    ['http://a.shop.example', false],
    [`${APP}.other.example`, false],
    [`${APP}:8443`, false],
    ['null', false],
    ['', false],
  ])('shares with "%s": %s', async (origin, isShared) => {
    const headers = await headersOf([new CorsMiddleware({ origins, credentials: true })], { headers: { origin } })
    expect(headers.vary).toBe('Origin')
    expect(headers[ALLOW_ORIGIN]).toBe(isShared ? origin : undefined)
    expect(headers['access-control-allow-credentials']).toBe(isShared ? 'true' : undefined)
  })

  test('sends a star unasked, and nothing by default', async () => {
    const headers = await headersOf([new CorsMiddleware({ origins: '*', exposeHeaders: ['ETag'] })])
    expect(headers).toMatchObject({ [ALLOW_ORIGIN]: '*', 'access-control-expose-headers': 'ETag' })
    expect(await headersOf([new CorsMiddleware()], { headers: { origin: APP } })).not.toHaveProperty(ALLOW_ORIGIN)
  })

  test('answers a preflight, and passes any other OPTIONS on', async () => {
    const layers = [new CorsMiddleware({ origins: (origin) => origin === APP, methods: ['put'] })]
    const answer = await send(layers, preflight({ 'access-control-request-headers': 'Authorization,x-a' }))
    expect(answer.status).toBe(204)
    expect(Object.fromEntries(answer.headers)).toMatchObject({
      [ALLOW_ORIGIN]: APP,
      'access-control-allow-methods': 'PUT',
      'access-control-allow-headers': 'authorization, x-a',
      'access-control-max-age': '600',
    })
    expect(await (await send(layers, { method: 'OPTIONS', headers: { origin: APP } })).text()).toBe('ok')
  })

  test.each([
    [{ origin: 'https://other.example' }, 'origin "https://other.example"'],
    [{ 'access-control-request-method': 'PURGE' }, 'method "PURGE"'],
    [{ 'access-control-request-headers': 'x-a, x-b' }, 'header "x-b"'],
  ])('refuses a preflight with %j', async (headers, cause) => {
    const answer = await send([new CorsMiddleware({ origins, allowHeaders: ['X-A'] })], preflight(headers))
    expect([answer.status, answer.headers.has(ALLOW_ORIGIN)]).toEqual([403, false])
    expect(await answer.text()).toContain(cause)
  })
})

describe('CsrfMiddleware', () => {
  test.each([
    ['GET', 'cross-site', 'https://other.example', 200],
    ['POST', 'same-origin', 'null', 200],
    ['POST', 'none', '', 200],
    ['POST', 'same-site', APP, 200],
    ['POST', 'same-site', 'https://blog.example.com', 403],
    ['DELETE', 'cross-site', '', 403],
    ['POST', 'cross-site', 'https://example.com', 403],
    ['POST', '', '', 200],
    ['POST', '', 'https://example.com', 200],
    ['POST', '', APP, 200],
    ['POST', '', 'http://example.com', 403],
    ['POST', '', 'https://example.com:8443', 403],
    ['POST', '', 'null', 403],
  ])('%s with the site "%s" and the origin "%s" gives %i', async (method, site, origin, status) => {
    const headers = Object.entries({ 'sec-fetch-site': site, origin }).filter(([, value]) => value)
    expect((await send([new CsrfMiddleware({ trustedOrigins: [APP] })], { method, headers })).status).toBe(status)
  })

  test('knows its own pages behind a proxy that ends TLS', async () => {
    const init = { url: 'http://example.com/', method: 'POST', headers: { origin: 'https://example.com' } }
    expect((await send([new CsrfMiddleware()], init)).status).toBe(200)
  })
})

describe('SecurityHeadersMiddleware', () => {
  test('has safe defaults, and sends HSTS over HTTPS only', async () => {
    const layers = [new SecurityHeadersMiddleware()]
    const headers = await headersOf(layers)
    expect(headers).toMatchObject({ 'strict-transport-security': 'max-age=31536000', 'x-frame-options': 'SAMEORIGIN' })
    expect(headers[CSP].split('; ').filter((directive) => /^default|unsafe/.test(directive))).toEqual([
      "default-src 'self'",
      "style-src 'self' 'unsafe-inline'",
    ])
    expect(await headersOf(layers, { url: 'http://example.com/' })).not.toHaveProperty('strict-transport-security')
  })

  test('takes options, and never replaces a header', async () => {
    const layer = new SecurityHeadersMiddleware({
      csp: { 'img-src': false, sandbox: [] },
      reportOnly: true,
      hsts: { includeSubDomains: true, preload: true },
      headers: { 'X-Frame-Options': false, 'Permissions-Policy': 'camera=()' },
    })
    const handler = (_request, response) => response.withHeader('referrer-policy', 'origin')
    const headers = await headersOf([layer], { handler })
    expect(headers).toMatchObject({
      'referrer-policy': 'origin',
      'permissions-policy': 'camera=()',
      'strict-transport-security': 'max-age=31536000; includeSubDomains; preload',
      [`${CSP}-report-only`]: expect.stringMatching(/^(?!.*img-src).*; sandbox$/),
    })
    expect([headers[CSP], headers['x-frame-options']]).toEqual([undefined, undefined])
  })

  test('gives each request a nonce, and a 304 none', async () => {
    const layers = [new SecurityHeadersMiddleware({ nonce: true })]
    const handler = (request, response) => response.withHeader('nonce', request.getAttribute('cspNonce'))
    const [first, second] = [await headersOf(layers, { handler }), await headersOf(layers, { handler })]
    expect(first[CSP]).toContain(`script-src 'self' 'nonce-${first.nonce}'`)
    expect(first.nonce).not.toBe(second.nonce)
    expect(await headersOf(layers, { handler: (_, response) => response.withStatus(304) })).not.toHaveProperty(CSP)
  })
})

describe.each([
  [
    'thrown',
    (error) => () => {
      throw error
    },
  ],
  ['rejected', (error) => () => Promise.reject(error)],
])('the page for a %s error has the headers', (_, fail) => {
  const guards = [new SecurityHeadersMiddleware(), new CorsMiddleware({ origins: [APP], exposeHeaders: ['etag'] })]
  test.each([
    ['behind the error handler', [new ErrorHandlerMiddleware(), ...guards]],
    ['ahead of it', [...guards, new ErrorHandlerMiddleware()]],
    ['without one', guards],
  ])('%s', async (_, layers) => {
    const answer = await send(layers, { headers: { origin: APP }, handler: fail(new ConflictError()) })
    expect([answer.status, answer.headers.get(ALLOW_ORIGIN), answer.headers.has(CSP)]).toEqual([409, APP, true])
  })
})

test('each stays synchronous, without a host', () => {
  for (const Layer of [CorsMiddleware, CsrfMiddleware, SecurityHeadersMiddleware]) {
    expect(new Layer().process(new HttpRequest({ method: 'POST' }), new HttpResponse(), ok).body).toBe('ok')
  }
})

test('they work as the middleware of routes', async () => {
  const router = new Router((routes) => {
    routes.post('/web', ok).middleware(new SecurityHeadersMiddleware({ coversAssets: false }), new CsrfMiddleware())
    routes
      .put('/api', ok)
      .middleware(new CorsMiddleware({ origins: [APP] }), new ErrorHandlerMiddleware(), new BodyParserMiddleware())
  })
  const server = createServer({
    layers: [
      new ErrorHandlerMiddleware(),
      new AssetMiddleware({ root: temporaryFolder() }),
      new BodyParserMiddleware({ methodOverride: true, parsers: { 'application/json': false } }),
      new RoutingMiddleware({ router }),
    ],
  })
  const ask = async (path, init) => {
    const { status, headers } = await server.fetch(new Request(`https://example.com${path}`, init))
    return [status, headers.get(ALLOW_ORIGIN), headers.has(CSP)]
  }
  const headers = { origin: APP, 'content-type': 'application/json' }
  expect(await ask('/api', preflight())).toEqual([204, APP, false])
  expect(await ask('/api', { method: 'PUT', headers, body: '{' })).toEqual([400, APP, false])
  expect(await ask('/web', { method: 'POST', headers })).toEqual([403, null, true])
})

test.each([
  [() => [new CsrfMiddleware(), new CorsMiddleware()], '"CorsMiddleware" must come before "CsrfMiddleware"'],
  [() => [new CsrfMiddleware(), new ErrorHandlerMiddleware()], '"CsrfMiddleware" must come after'],
  [() => [new AssetMiddleware(), new SecurityHeadersMiddleware()], 'must come before "AssetMiddleware"'],
])('a misplaced layer stops start-up (%#)', async (layers, message) => {
  await expect(createServer({ layers: layers() }).start()).rejects.toThrow(message)
})

test.each([
  [CorsMiddleware, { origins: '*', credentials: true }, 'credentials for any origin'],
  [CorsMiddleware, { origins: ['*'], credentials: true }, 'credentials for any origin'],
  [CorsMiddleware, { origins: () => true, credentials: true }, 'credentials for any origin'],
  [CorsMiddleware, { origins: async () => false, credentials: true }, 'without a promise'],
  [CorsMiddleware, { origins: ['null'] }, 'any site can have it'],
  [CorsMiddleware, { origins: ['https://*.com'] }, 'anyone can register'],
  [CorsMiddleware, { origins: [`${APP}/login`] }, `Use "${APP}"`],
  [CorsMiddleware, { origins: APP }, 'must be a list'],
  [CorsMiddleware, { origin: APP }, 'no option "origin"'],
  [CorsMiddleware, { credentials: 'false' }, 'true or false'],
  [CorsMiddleware, { methods: ['GET, PUT'] }, 'list each one by itself'],
  [CsrfMiddleware, { trustedOrigins: ['*'] }, 'any site can have it'],
  [CsrfMiddleware, { trustedOrigins: ['localhost:3000'] }, 'give a scheme and a host'],
  [SecurityHeadersMiddleware, { csp: { 'script-src': ['self'] } }, 'single quotes'],
  [SecurityHeadersMiddleware, { csp: { 'img-src': ['a; script-src *'] } }, 'list each by itself'],
  [SecurityHeadersMiddleware, { csp: { scriptSrc: [] } }, 'spell it as in the header'],
  [SecurityHeadersMiddleware, { csp: false, nonce: true }, 'need a policy'],
  [SecurityHeadersMiddleware, { hsts: { preload: true } }, 'needs includeSubDomains'],
  [SecurityHeadersMiddleware, { headers: { 'x-a': 'a\nb' } }, 'Invalid value for header'],
])('bad options are refused at construction (%#)', (Layer, options, message) => {
  expect(() => new Layer(options)).toThrow(message)
})
