// The functions for values are compared with PHP itself in the tests of @dobos/migrate, whose code calls them.
import { HttpRequest, HttpResponse } from '@dobos/http'
import { expect, test } from 'vitest'
import { DispatchEvent, DispatcherFactory } from '../index.ts'
import * as php from '../php.ts'

const requestTo = (url, init) => new HttpRequest({ url, ...init })

test.each([
  ['/caf%c3%a9/a%20b%3F', '/caf%c3%a9/a%20b%3F'],
  ['/%61dmin', '/admin'],
  ['/ad%6Din/a%20b', '/admin/a%20b'],
  ['/open/%2e%2e/admin', '/admin'],
  ['/open/../admin', '/admin'],
  ['/a%2Fb', '/a%2Fb'],
])('the path %s is %s', (sent, path) => {
  const request = requestTo(`/shop${sent}?a=b%20c`, { base: '/shop' })
  expect(php.path(request)).toBe(path)
  expect(php.here(request)).toBe(`/shop${path}?a=b+c`)
  expect(php.requestUri(request.withPath('/other'))).toBe(`/shop${path}?a=b%20c`)
})

test('getRequestTarget() drops the query "0", and no other', () => {
  const targets = ['/a?0', '/a?00', '/a?0='].map((url) => php.requestTarget(new HttpRequest({ url })))
  expect(targets).toEqual(['/a', '/a?00', '/a?0='])
})

test('a changed URI keeps the base, and $_GET stays as it arrived', () => {
  const request = requestTo('http://shop.test/shop/a?x=1', { base: '/shop' })
  const changed = php.withQueryParams(php.withUri(request, { ...php.uri(request), path: '/b' }), { y: ['a b'] })
  expect(changed.target).toBe('/shop/b?y%5B0%5D=a+b')
  expect([php.query(changed, 'y.0'), php.sentQuery(changed)]).toEqual(['a b', { x: '1' }])
})

test('a form is read without a body parser, unless it is multipart', async () => {
  const post = (type) => requestTo('/', { method: 'POST', headers: { 'content-type': type }, body: 'a[b]=1' })
  expect(await php.data(post('application/x-www-form-urlencoded'), 'a.b')).toBe('1')
  expect(await php.data(post('text/plain'))).toEqual([])
  await expect(php.data(post('multipart/form-data; boundary=x'))).rejects.toThrow(/BodyParserMiddleware/)
})

test('a cookie replaces one of its name and path, and cannot carry an attribute in', () => {
  const cookies = [
    { name: 'a', value: '1' },
    { name: 'a', value: '2', path: '/b' },
    { name: 'a', value: 'x; Secure' },
  ]
  expect(cookies.reduce(php.withCookie, new HttpResponse()).getHeader('set-cookie')).toEqual([
    'a=2; path=/b',
    'a=x%3B%20Secure; path=/',
  ])
  expect(() => php.formatCookie({ name: 'a', value: '1', domain: 'a.test; Secure' })).toThrow(/Invalid cookie "a"/)
})

test.each([
  ['http://a.test', {}, ['http://a.test']],
  ['https://a.test', {}, []],
  ['http://a.test.b.test', {}, []],
  ['https://a.test.b.test', { isUnanchored: true }, ['https://a.test.b.test']],
])('cors() for a.test, asked from %s with %j', (origin, rules, allowed) => {
  const response = php.withCors(new HttpResponse(), requestTo('/', { headers: { origin } }), {
    origins: 'a.test',
    ...rules,
  })
  expect(response.getHeader('access-control-allow-origin')).toEqual(allowed)
})

test("header() reaches a later filter's answer, but does not replace that one's own", () => {
  const send = ({ data }) => {
    for (const name of ['X-A', 'X-B', 'X-C']) php.header(data.request, name, 'sent')
    php.headerRemove(data.request, 'x-c')
  }
  const layer = new DispatcherFactory()
    .add({ on: 'before', callable: send })
    .add({ on: 'before', callable: () => new HttpResponse().withHeader('x-b', 'own') })
    .create()
  expect(layer.process(requestTo('/'), new HttpResponse()).getHeaders()).toEqual({ 'x-a': ['sent'], 'x-b': ['own'] })
})

test('a changed response stays the answer only if it was the answer', () => {
  const event = new DispatchEvent('Dispatcher.beforeDispatch', {
    request: requestTo('/'),
    response: new HttpResponse(),
  })
  event.result = event.data.response
  php.changeResponse(event, event.data.response.withStatus(201))
  expect(event.result.status).toBe(201)
  event.result = new HttpResponse().withStatus(403)
  php.changeResponse(event, event.data.response.withStatus(202))
  expect(event.result.status).toBe(403)
})

test('what only PHP understands counts as not ported', () => {
  for (const call of [() => php.pregTest('/a++/', 'a'), () => php.strtotime('next friday'), () => php.gmdate('W')]) {
    expect(call).toThrow(/^This PHP is not ported yet: /)
  }
})

test('the lines of a header are one value, under either spelling of its name', () => {
  const request = requestTo('/', { headers: { 'x-forwarded-for': ['10.0.0.1', '10.0.0.2'], a_b: '1' } })
  expect(php.getHeader(request, php.headerName(request, 'X_FORWARDED_FOR'))).toEqual(['10.0.0.1, 10.0.0.2'])
  expect([php.getHeader(request, 'origin'), php.headerName(request, 'A_B')]).toEqual([[], 'A_B'])
})

test('a table of headers may imply 401, and the origin "0" counts as none', () => {
  expect(php.withHeaders(new HttpResponse(), { 'WWW-Authenticate': 'Basic' }).status).toBe(401)
  const response = new HttpResponse()
  expect(php.withCors(response, requestTo('/', { headers: { origin: '0' } }), { origins: '*' })).toBe(response)
})

test('hexdec() leaves a number to PHP that it would have to round', () => {
  expect(php.hexdec('fffffffffffff')).toBe(2 ** 52 - 1)
  expect(() => php.hexdec('fffffffffffffff')).toThrow('not ported')
})

test('a cookie without "=" is empty, and the first of a name counts', () => {
  const request = requestTo('/', { headers: { cookie: 'a; b=x%20y; a=1; b=2; c[d]=1;' } })
  expect(php.cookieParams(request)).toEqual({ a: '', b: 'x y', c: { d: '1' } })
})

test.each(['/shop', '/shop?a=1', '/shop/', '/shop/shop'])('REQUEST_URI is %s below the base /shop', (target) => {
  expect(php.requestUri(requestTo(target, { base: '/shop' }))).toBe(target)
})

test('a replacement with the flag u leaves bytes that are not UTF-8 to PHP', () => {
  expect(() => php.pregReplace('/a/u', '', php.urldecode('%FF'))).toThrow('not ported')
})
