import { once } from 'node:events'
import { connect as connectHttp2 } from 'node:http2'
import { connect } from 'node:net'
import { Readable } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import { exchangeOf } from '@dobos/http/adapter'
import { generate } from 'selfsigned'
import supertest from 'supertest'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { createServer, sendRaw, serve } from '#testing'
import { listen } from '../index.ts'

const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }]
const { private: key, cert } = await generate(undefined, { keyType: 'ec', algorithm: 'sha256', extensions })

async function echo(request, response) {
  const { cookies, uri } = request
  const seen = { https: request.is('https'), host: request.getHeaderLine('host') === uri.host, cookies }
  const body = Readable.from([JSON.stringify({ ...seen, body: await request.text() })])
  return response
    .withJson(null)
    .withBody(body)
    .withHeader('set-cookie', ['a=1', 'b=2'])
    .withHeader('keep-alive', 'x')
    .withHeader('content-language', ['en', 'fr'])
}

test.each([
  ['TLS', { tls: { key, cert } }, false],
  ['HTTP/2 over TLS', { tls: { key, cert }, http2: true }, true],
  ['HTTP/1.1 beside HTTP/2', { tls: { key, cert }, http2: true }, false],
  ['cleartext HTTP/2', { http2: true }, true],
])('serves %s', async (_, options, http2) => {
  const { url, logs } = await serve({ handler: echo }, options)
  const response = await supertest(url, { http2 }).post('/').ca(cert).set('cookie', 'c=3').send('hi')
  expect(response.body).toEqual({ https: 'tls' in options, host: true, cookies: { c: '3' }, body: 'hi' })
  expect([response.headers['set-cookie'], logs]).toEqual([['a=1', 'b=2'], []])
})

test('over HTTP/2, signal aborts only for the stream that was cancelled, and close ends the session', async () => {
  const signals = {}
  const handler = (request, response) => {
    signals[request.path] = request.signal
    return request.path === '/whole' ? response.withText('x') : once(request.signal, 'abort').then(() => response)
  }
  const running = await serve({ handler }, { http2: true })
  const session = connectHttp2(running.url)
  const cancelled = session.request({ ':path': '/cancelled' })
  await session.request({ ':path': '/whole' }).toArray()
  cancelled.close()
  await Promise.all([running.close(), once(session, 'close')])
  expect([signals['/cancelled'].aborted, signals['/whole'].aborted, running.logs]).toEqual([true, false, []])
})

test('a failed start-up rejects listen', async () => {
  const layers = [{ process() {}, setup: () => Promise.reject(new Error('no database')) }]
  await expect(listen(createServer({ layers }), { port: 0 })).rejects.toThrow('no database')
})

test('a port that is taken rejects listen, and stops the application', async () => {
  const { port } = await serve({})
  const teardown = vi.fn()
  await expect(listen(createServer({ layers: [{ process() {}, teardown }] }), { port })).rejects.toThrow('EADDRINUSE')
  expect(teardown).toHaveBeenCalledOnce()
})

test.each([{}, { tls: { key, cert }, http2: true }])(
  'close lets a request finish, and ends idle sockets',
  async (options) => {
    const [began, mayEnd] = [Promise.withResolvers(), Promise.withResolvers()]
    const order = []
    const handler = async (_, response) => {
      began.resolve()
      await mayEnd.promise
      order.push('answer')
      return response.withText('done')
    }
    const layers = [
      { process: (request, response, next) => next(request, response), teardown: () => order.push('teardown') },
    ]
    const running = await serve({ layers, handler }, options)
    const unused = connect(running.port, '127.0.0.1').resume()
    onTestFinished(() => unused.destroy())
    const pending = supertest(running.url).get('/').ca(cert).then()
    await began.promise

    const closed = running.close({ timeout: 60_000 })
    await once(unused, 'close')
    mayEnd.resolve()
    expect(await pending).toMatchObject({ text: 'done', headers: { connection: 'close' } })
    await closed
    expect([order, running.logs]).toEqual([['answer', 'teardown'], []])
  },
)

test('close ends a kept-alive socket without waiting for the deadline', async () => {
  const running = await serve({ handler: (_, response) => response.withText('x') })
  const socket = connect(running.port, '127.0.0.1')
  socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n')
  await once(socket, 'data')
  await Promise.all([running.close({ timeout: 60_000 }), once(socket, 'close')])
  expect(running.logs).toEqual([])
})

test('close waits for a large body to be read, and for a handler whose client has left', async () => {
  const [began, order] = [Promise.withResolvers(), []]
  const handler = async (request, response) => {
    if (request.path === '/large') return response.withText('x'.repeat(2e7))
    began.resolve()
    await once(request.signal, 'abort')
    await setTimeout(300)
    order.push('handler')
    return response
  }
  const layers = [
    { process: (request, response, next) => next(request, response), teardown: () => order.push('teardown') },
  ]
  const running = await serve({ layers, handler })
  const large = await fetch(`${running.url}/large`)
  const leaving = connect(running.port, '127.0.0.1')
  leaving.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n')
  await began.promise
  leaving.destroy()

  const closed = running.close()
  await setTimeout(60)
  expect((await large.text()).length).toBe(2e7)
  await closed
  expect(order).toEqual(['handler', 'teardown'])
})

test('idleTimeout ends an idle connection, but not a slow request or an upgraded socket', async () => {
  const handler = (request, response) => setTimeout(request.path === '/slow' ? 300 : 0, response.withText('done'))
  const { port, nodeServer } = await serve({ handler }, { idleTimeout: 50 })
  const get = (path, headers = '') => `GET ${path} HTTP/1.1\r\nHost: a\r\n${headers}\r\n`
  expect((await sendRaw(port, get('/') + get('/slow'))).match(/done/g)).toHaveLength(2)
  expect(await sendRaw(port, get('/', 'Expect: cake\r\n'))).toContain('417')

  nodeServer.on('upgrade', (_, socket) => setTimeout(300).then(() => socket.end('upgraded')))
  const socket = connect(port, '127.0.0.1')
  socket.write(get('/'))
  await once(socket, 'data')
  socket.pause().write(get('/', 'Connection: upgrade\r\nUpgrade: x\r\n'))
  expect(`${await socket.toArray()}`).toBe('upgraded')
})

test('idleTimeout ends an HTTP/2 session once its streams are done', async () => {
  const { url } = await serve(
    { handler: (_, response) => setTimeout(200, response.withText('done')) },
    { http2: true, idleTimeout: 50 },
  )
  const session = connectHttp2(url)
  const [body] = await Promise.all([session.request({ ':path': '/' }).toArray(), once(session, 'close')])
  expect(`${body}`).toBe('done')
})

test('at the deadline, close cuts off what still runs and says so', async () => {
  const began = Promise.withResolvers()
  const running = await serve({ handler: () => new Promise(() => began.resolve()) })
  const pending = fetch(running.url).catch(() => 'cut off')
  await began.promise
  await running.close({ timeout: 30 })
  expect([await pending, running.logs]).toEqual(['cut off', [expect.stringContaining('after 30 ms')]])
})

test('the port may be text, as in process.env.PORT', async () => {
  const running = await listen(createServer({}), { port: '0' })
  onTestFinished(() => running.close())
  await expect(listen(createServer({}), { port: ` ${running.port}\r` })).rejects.toThrow('EADDRINUSE')
})

test.each(['http', '80a', '0x50', '65536', -1, 1.5, Number.NaN])('the port %j is refused', async (port) => {
  await expect(listen(createServer({}), { port })).rejects.toThrow(/^Invalid port .*from 0 to 65535/)
})

test('an unknown option is a warning that suggests the nearest', async () => {
  const running = await serve({}, { trustproxy: ['loopback'] })
  await running.close({ timout: 1 })
  expect(running.logs).toEqual([
    expect.stringMatching(/^warn: listen has no option "trustproxy".*Did you mean "?trustProxy/),
    expect.stringMatching(/^warn: close has no option "timout"/),
  ])
})

test('ws takes nodeServer, and its sockets outlast the timeouts', async () => {
  const { port, nodeServer } = await serve({}, { idleTimeout: 20, sendTimeout: 20 })
  new WebSocketServer({ server: nodeServer }).on('connection', (socket) =>
    setTimeout(150).then(() => socket.send('hi')),
  )
  const client = new WebSocket(`ws://127.0.0.1:${port}`)
  expect(`${await once(client, 'message').then(([data]) => data)}`).toBe('hi')
  client.close()
})

const reader = process.env.FAST_LANE ? 'the fast lane' : 'node:http'
test(`a plain request is read by ${reader}`, async () => {
  const { url } = await serve({
    handler: (request, response) => response.withText(exchangeOf(request).constructor.name),
  })
  expect(await (await fetch(url)).text()).toBe(process.env.FAST_LANE ? 'LaneExchange' : 'NodeExchange')
})
