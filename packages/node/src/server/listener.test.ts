import { once } from 'node:events'
import { createServer as createNodeServer } from 'node:http'
import { Readable } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import supertest from 'supertest'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createServer, getRaw, sendRaw, serve } from '#testing'
import { toListener } from '../index.ts'

const client = (handler, options) => supertest(toListener(createServer({ handler }), options))
const echo = (request, response) => response.withJson({ url: request.uri.href, path: request.path, ip: request.ip })
const LAST = 'GET /last HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n'

test('several Set-Cookie lines stay apart', async () => {
  const response = await client((_, blank) => blank.withHeader('set-cookie', ['a=1', 'b=2'])).get('/')
  expect(response.headers['set-cookie']).toEqual(['a=1', 'b=2'])
})

test('HEAD has the length of GET and no body, even when a layer changes the method', async () => {
  const layers = [(request, response, next) => next(request.withMethod('GET'), response)]
  const { port } = await serve({ layers, handler: (_, response) => response.withText('é🍰') })
  const text = await sendRaw(port, 'HEAD / HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n')
  expect(text).toMatch(/content-length: 6\r\n.*\r\n\r\n$/s)
})

test.each([204, 304])('%i has neither length nor body', async (status) => {
  const { port } = await serve({ handler: (_, response) => response.withText('x').withStatus(status) })
  const text = await sendRaw(port, LAST)
  expect(text).not.toMatch(/content-length|transfer-encoding/i)
  expect(text).toMatch(/\r\n\r\n$/)
})

test.each(['plain', 'é'])('a wrong length is corrected, and a Latin-1 header arrives whole beside %j', async (text) => {
  const handler = (_, blank) => blank.withText(text).withHeader('content-length', 99).withHeader('x-name', 'Zoë')
  const response = await client(handler).get('/')
  expect([response.text, response.headers['x-name']]).toEqual([text, 'Zoë'])
})

test.each([
  ['unread', () => {}],
  ['half read', (request) => request.body?.[Symbol.asyncIterator]().next()],
  ['over the limit', (request) => request.text({ limit: 70_000 })],
])('an upload that is %s does not block the next request on its socket', async (_, read) => {
  const handler = async (request, response) => {
    await read(request)
    return response.withText(request.path)
  }
  const { port } = await serve({ handler })
  const body = 'x'.repeat(200_000)
  const sized = `POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 200000\r\n\r\n${body}`
  const chunked = `POST / HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n30d40\r\n${body}\r\n0\r\n\r\n`
  expect(await sendRaw(port, sized + chunked + LAST)).toMatch(/\/last$/)
})

test('a Latin-1 header arrives whole ahead of a stream, and a Trailer does no harm', async () => {
  const headers = { 'x-name': 'Zoë', trailer: 'x' }
  expect((await client(() => new Response('a', { headers })).get('/')).headers['x-name']).toBe('Zoë')
})

test('a body that was read as a stream is not taken for empty', async () => {
  const handler = async (request, response) =>
    response.withText(await Array.fromAsync(request.body).then(() => request.text()))
  const { url, logs } = await serve({ handler })
  expect((await supertest(url).post('/').send('x')).status).toBe(500)
  expect(logs[0]).toContain('already read as a stream')
})

test('a body over 1 MiB is a 413', async () => {
  const { url } = await serve({ handler: async (request, response) => response.withText(await request.text()) })
  expect(
    (
      await supertest(url)
        .post('/')
        .send('x'.repeat(2 ** 20 + 1))
    ).status,
  ).toBe(413)
})

test('a compressed upstream answer is passed on without its stale length and encoding', async () => {
  const text = 'cake '.repeat(1000)
  const upstream = await serve({
    handler: (_, blank) => blank.withBody(gzipSync(text)).withHeader('content-encoding', 'gzip'),
  })
  const response = await client(() => fetch(upstream.url))
    .get('/')
    .buffer()
  expect(response.text).toBe(text)
  expect(response.headers).not.toHaveProperty('content-encoding')
  expect(response.headers).not.toHaveProperty('content-length')
})

test.each([
  'GET * HTTP/1.1\r\nHost: a',
  'GET /a#b HTTP/1.1\r\nHost: a',
  'GET ftp://a/ HTTP/1.1\r\nHost: a',
  'GET http://user@a/ HTTP/1.1\r\nHost: a',
  'GET / HTTP/1.1',
  ...['', 'a/b', 'a@b', 'a b', 'a:99999', '[::g]', '1.2.3.4.5', 'a\r\nHOST: b'].map(
    (host) => `GET / HTTP/1.1\r\nHost: ${host}`,
  ),
])('%j is a 400', async (head) => {
  const { port } = await serve({ handler: echo })
  expect(await sendRaw(port, `${head}\r\nConnection: close\r\n\r\n`)).toMatch(/^HTTP\/1.1 400/)
})

test.each([
  ['http://example.com:81?q', 'http://example.com:81/?q', '/'],
  ['//example.com/a', 'http://localhost//example.com/a', '//example.com/a'],
  ['/a\\..\\b', 'http://localhost/a%5C..%5Cb', '/a\\..\\b'],
])('the target %s', async (target, url, path) => {
  const { port } = await serve({ handler: echo })
  expect(JSON.parse((await getRaw(port, target)).body)).toMatchObject({ url, path })
})

test('HTTP/1.0 needs no Host, and OPTIONS * is answered', async () => {
  const { port } = await serve({ handler: echo })
  expect(await sendRaw(port, 'GET / HTTP/1.0\r\n\r\n')).toContain('http://localhost/')
  expect(await sendRaw(port, 'OPTIONS * HTTP/1.0\r\n\r\n')).toMatch(/^HTTP\/1.1 204/)
})

test("a request that reaches the maxHeadersCount of the program's own server is a 431", async () => {
  const nodeServer = Object.assign(createNodeServer(toListener(createServer({ handler: echo }))), {
    maxHeadersCount: 4,
  })
  onTestFinished(() => nodeServer.close())
  await once(nodeServer.listen(0, '127.0.0.1'), 'listening')
  const send = (lines) =>
    sendRaw(nodeServer.address().port, LAST.replace('Host', `${'a: 1\r\n'.repeat(lines - 2)}Host`))
  expect(await send(3)).toMatch(/^HTTP\/1.1 200/)
  expect(await send(4)).toMatch(/^HTTP\/1.1 431/)
})

test('toListener warns of an unknown option', () => {
  const server = createServer({})
  toListener(server, { port: 80 })
  expect(server.logs).toEqual([expect.stringContaining('toListener has no option "port"')])
})

test.each(['2.0', '0.9'])(
  'a request line that says HTTP/%s is answered as HTTP/1, with its limits',
  async (version) => {
    const handler = (_, response) => response.withBody(Readable.from(['cake']))
    const { port, nodeServer, logs } = await serve({ handler })
    nodeServer.maxHeadersCount = 3
    const head = `GET / HTTP/${version}\r\nHost: a\r\nConnection: close\r\n`
    expect(await sendRaw(port, `${head}\r\n`)).toMatch(/^HTTP\/1.1 200 .*cake/s)
    expect(await sendRaw(port, `${head}A: b\r\n\r\n`)).toMatch(/^HTTP\/1.1 431 /)
    expect(logs).toEqual([])
  },
)

test('a pipelined stream that breaks off before its turn closes the connection after the earlier answers', async () => {
  const { port } = await serve({
    async handler(request, response) {
      if (request.path === '/last') return response.withBody(new Readable().destroy(new Error('Burnt.')))
      await setTimeout(30)
      return response.withText('first')
    },
  })
  for (const first of ['GET /', 'TRACE /']) {
    expect(await sendRaw(port, `${first} HTTP/1.1\r\nHost: a\r\n\r\n${LAST}`)).toMatch(/first$/)
  }
})

test("many pipelined streams do not set off Node's warning of a leak", async () => {
  const onWarning = vi.fn()
  process.on('warning', onWarning)
  onTestFinished(() => process.off('warning', onWarning))
  const { port } = await serve({ handler: (_, response) => response.withBody(Readable.from(['cake'])) })
  const text = await sendRaw(port, 'GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(20) + LAST)
  expect(text.match(/cake/g)).toHaveLength(21)
  expect(onWarning).not.toHaveBeenCalled()
})

test("a user's text cannot add a line to the head of a response", async () => {
  const text = 'a\r\nx-added: 1\u010d\u010ax-added: 1'
  const setters = [
    (response) => response.withHeader('x-a', text),
    (response) => response.withAddedHeader('x-a', ['b', text]),
    (response) => response.withHeader(text, 'a'),
    (response) => response.withVary(text),
    (response) => response.withRedirect(`/${text}`),
    (response) => response.withCookie('a', text),
    (response) => response.withCookie('a', 'b', { path: text }),
    (response) => response.withDownload(text),
  ]
  const { port } = await serve({ handler: (request, response) => setters[request.query.index](response) })
  const answers = await Promise.all(setters.map((_, index) => sendRaw(port, LAST.replace('last', `?index=${index}`))))
  expect(answers.map((answer) => Number(answer.slice(9, 12)))).toEqual([500, 500, 500, 500, 302, 200, 500, 200])
  expect(answers.join()).not.toMatch(/[\r\n]x-added/)
})
