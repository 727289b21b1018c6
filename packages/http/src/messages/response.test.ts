import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { HttpError, HttpResponse, html, NotFoundError } from '../index.ts'

const blank = new HttpResponse()

test('content comes with its media type', async () => {
  const types = [blank.withText('a'), blank.withHtml('a'), blank.withJson('a')].map((one) =>
    one.getHeaderLine('content-type'),
  )
  expect(types).toEqual(['text/plain', 'text/html', 'application/json'].map((type) => `${type}; charset=utf-8`))
  expect(await blank.withJson({ a: 'é' }).text()).toBe('{"a":"é"}')
  expect([blank.status, blank.body, blank.getHeaders()]).toEqual([200, null, {}])
})

test('html escapes all but its own results', () => {
  const list = html`<p title="${`"'`}">${['<', 0, null, false].map((item) => html`<i>${item}</i>`)}`
  expect(blank.withHtml(list).body).toBe('<p title="&#34;&#39;"><i>&#60;</i><i>0</i><i></i><i></i>')
})

test('html writes nothing for an object from a form that has no text', () => {
  expect(String(html`<i>${[{ toString: '1' }, Object.create(null), 'a']}</i>`)).toBe('<i>a</i>')
})

test('new content drops what described the old', () => {
  const old = blank.withHeader('etag', '"1"').withText('a').withHeader('content-encoding', 'br').withHeader('x', '1')
  expect(old.hasHeader('etag')).toBe(true)
  expect(Object.keys(old.withHeader('content-length', 1).withText('bb').getHeaders())).toEqual(['x', 'content-type'])
})

test('a stream that was read can still be sent', async () => {
  const response = blank.withBody(Readable.from(['a', 'b']))
  expect([await response.text(), await response.withStatus(201).text()]).toEqual(['ab', 'ab'])
  expect(response.body).toEqual(new TextEncoder().encode('ab'))
})

test('a redirect encodes its location', () => {
  const response = blank.withRedirect('/\\café?a=%20\r\nx: y', 303)
  expect([response.status, response.getHeaderLine('location')]).toEqual([303, '/%5Ccaf%C3%A9?a=%20%0D%0Ax:%20y'])
})

test('cookies are encoded, and safe unless told otherwise', () => {
  expect(
    blank.withCookie('a', 'b;c').withCookie('d', '', { maxAge: 0, httpOnly: false }).getHeader('set-cookie'),
  ).toEqual(['a=b%3Bc; Path=/; HttpOnly; SameSite=Lax', 'd=; Max-Age=0; Path=/; SameSite=Lax'])
})

test('Vary names each header once', () => {
  expect(blank.withVary('Accept').withVary('Cookie, Accept').getHeaderLine('vary')).toBe('Accept, Cookie')
  expect(blank.withVary('*').withVary('Cookie').getHeaderLine('vary')).toBe('*')
})

test('a Web Response is laid over what layers have set', () => {
  const web = new Response('x', {
    status: 201,
    headers: { 'set-cookie': 'b=2', vary: 'B', 'content-encoding': 'gzip' },
  })
  const response = HttpResponse.fromWeb(web, blank.withHeader('set-cookie', 'a=1').withVary('A'))
  expect(response.status).toBe(201)
  expect(response.getHeaders()).toMatchObject({
    'set-cookie': ['a=1', 'b=2'],
    vary: ['A, B'],
    'content-encoding': ['gzip'],
  })
})

test.each([
  [() => blank.withStatus(101), /Invalid status 101/],
  [() => blank.withStatus('200'), /Invalid status/],
  [() => blank.withRedirect('/', 200), /Invalid redirect status/],
  [() => blank.withJson(undefined), /Cannot send undefined/],
  [() => blank.withText({}), /Cannot send object/],
  [() => blank.withBody({}), /Invalid body/],
  [() => blank.withCookie('a b', ''), /name is invalid/],
  [() => new HttpError(302), /Invalid error status/],
])('refuses %s', (act, message) => {
  expect(act).toThrow(message)
})

test('an error knows its status, name, cause and headers', () => {
  const error = new NotFoundError(undefined, { cause: 'why', headers: { 'Retry-After': 3 } })
  expect(error).toBeInstanceOf(HttpError)
  expect(error).toMatchObject({ status: 404, name: 'NotFoundError', message: 'Not Found', cause: 'why' })
  expect(error.headers).toEqual({ 'retry-after': ['3'] })
})

test('a status is any integer from 200 to 599', () => {
  expect([200, 599].map((status) => blank.withStatus(status).withText('').status)).toEqual([200, 599])
  for (const status of [199, 600, 200.5]) expect(() => blank.withStatus(status)).toThrow(RangeError)
})

test('a redirect is a 302 without content', () => {
  const response = blank.withText('old').withRedirect(new URL('http://a.test/b'))
  expect([response.status, response.body, response.getHeaders()]).toEqual([302, '', { location: ['http://a.test/b'] }])
})

test('Vary ignores letter case and empty names', () => {
  expect(blank.withVary('accept,').withVary('Accept').getHeaderLine('vary')).toBe('Accept')
})

test('a Web Response that was read is refused', async () => {
  const web = new Response('x')
  await web.text()
  expect(() => HttpResponse.fromWeb(web)).toThrow('already read')
})

describe('a result of fetch', () => {
  const HOP_BY_HOP = ['keep-alive', 'proxy-connection', 'te', 'trailer', 'transfer-encoding', 'upgrade']
  const namesAfter = (headers, url = 'http://upstream.test/') =>
    Object.keys(
      HttpResponse.fromWeb(Object.defineProperty(new Response(null, { headers }), 'url', { value: url })).getHeaders(),
    )

  test("loses the headers of the upstream's connection, which a response of your own keeps", () => {
    const headers = { ...Object.fromEntries(HOP_BY_HOP.map((name) => [name, '1'])), connection: 'X-A , x-b,x-c' }
    expect(namesAfter({ ...headers, 'x-a': '1', 'x-b': '1', 'x-c': '1', 'x-kept': '1' })).toEqual(['x-kept'])
    expect(namesAfter(headers, '')).toEqual(['connection', ...HOP_BY_HOP])
  })

  test.each([
    ...['gzip', 'x-gzip', 'Deflate', 'br', 'zstd', 'gzip, br'].map((coding) => [coding, []]),
    ...['lzw', 'gzip, lzw'].map((coding) => [coding, ['content-encoding', 'content-length']]),
  ])('encoded as %s keeps %j', (coding, kept) => {
    expect(namesAfter({ 'content-encoding': coding, 'content-length': '1' })).toEqual(kept)
  })

  test('keeps its length if it was not encoded', () => {
    expect(namesAfter({ 'content-length': '1' })).toEqual(['content-length'])
  })
})
