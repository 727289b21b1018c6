// A batch must change nothing that a client or a layer can see. These tests also run on the fast lane.
import { AsyncLocalStorage } from 'node:async_hooks'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { once } from 'node:events'
import { connect } from 'node:net'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { connect as connectTls } from 'node:tls'
import { generate } from 'selfsigned'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { sendRaw, serve } from '#testing'

const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }]
const { private: key, cert } = await generate(undefined, { keyType: 'ec', algorithm: 'sha256', extensions })

const get = (path) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`
const POST = 'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 4\r\n\r\ncake'

const echoBody = async (request, response) => response.withText(`<${await request.text()}>`)

/** Gives connections that the server has accepted. */
async function openConnections({ port, nodeServer }, count) {
  const sockets = []
  while (sockets.length < count) {
    const socket = connect(port, '127.0.0.1').setEncoding('latin1')
    onTestFinished(() => socket.destroy())
    await Promise.all([once(socket, 'connect'), once(nodeServer, 'connection')])
    sockets.push(socket)
  }
  return sockets
}

/** Has the server find a GET of `/0`, `/1` and so on in one turn, and gives the bodies of the answers. */
async function askTogether(sockets) {
  for (const [index, socket] of sockets.entries()) socket.write(get(`/${index}`))
  // This blocks the server too, until the system has delivered every request.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)
  return Promise.all(sockets.map(async (socket) => (await once(socket, 'data'))[0].split('\r\n\r\n')[1]))
}

test('requests that arrive together start together, unless their handlers have been slow', async () => {
  const steps = []
  async function handler(request, response) {
    steps.push('start')
    request.onFinish(() => steps.push('sent'))
    await null
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
    return response.withText(request.path)
  }
  const sockets = await openConnections(await serve({ handler }), 3)
  expect(await askTogether(sockets)).toEqual(['/0', '/1', '/2'])
  expect(steps.splice(0).join(' ')).toBe('start start start sent sent sent')
  expect(await askTogether(sockets)).toEqual(['/0', '/1', '/2'])
  expect(steps.join(' ')).toBe('start sent start sent start sent')
})

test('in a full batch and the rest, no request sees what another has put into an AsyncLocalStorage', async () => {
  const storage = new AsyncLocalStorage()
  onTestFinished(() => storage.disable())
  async function handler(request, response) {
    const before = storage.getStore()
    storage.enterWith(request.path)
    await setImmediate()
    return response.withText(`${before} ${storage.getStore()}`)
  }
  const sockets = await openConnections(await serve({ handler }), 40)
  expect(await askTogether(sockets)).toEqual(sockets.map((_, index) => `undefined /${index}`))
})

test('each request keeps the context that a tool which watches node:http has given it', async () => {
  const storage = new AsyncLocalStorage()
  const enter = ({ request }) => storage.enterWith(request.url)
  subscribe('http.server.request.start', enter)
  onTestFinished(() => void unsubscribe('http.server.request.start', enter))
  onTestFinished(() => storage.disable())
  const running = await serve({ handler: (_, response) => response.withText(storage.getStore()) }, { fastLane: false })
  const sockets = await openConnections(running, 40)
  expect(await askTogether(sockets)).toEqual(sockets.map((_, index) => `/${index}`))
})

describe.each([
  ['in cleartext', {}, (port) => connect(port, '127.0.0.1')],
  ['with TLS', { tls: { key, cert } }, (port) => connectTls({ port, host: '127.0.0.1', ca: cert })],
])('%s', (_, options, open) => {
  test.each([
    ['a synchronous answer', get('/'), (_, response) => response.withText('<cake>')],
    ['an answer that needed the body', POST, echoBody],
  ])('a client that ends its side right behind its request gets %s', async (_, text, handler) => {
    const { port } = await serve({ handler }, options)
    const answer = Buffer.concat(await open(port).end(text).toArray())
    expect(`${answer}`).toMatch(/^HTTP\/1\.1 200 .*<cake>$/s)
  })
})

test.each(['destroy', 'resetAndDestroy'])('the body of a client that calls %s behind it is read', async (method) => {
  const { promise, resolve } = Promise.withResolvers()
  async function handler(request, response) {
    resolve(await request.text().catch((error) => error.message))
    return response
  }
  const [socket] = await openConnections(await serve({ handler }), 1)
  socket.write(POST)
  socket[method]()
  expect(await promise).toBe('cake')
})

test('a synchronous answer goes out although malformed bytes follow its request', async () => {
  const { port } = await serve({ handler: (_, response) => response.withText('<cake>') })
  expect(await sendRaw(port, `${get('/')}nonsense\r\n\r\n`)).toMatch(/^HTTP\/1\.1 200 .*<cake>/s)
})

test.each([
  ['a second listener', (server, tap) => server.on('request', tap)],
  [
    'a tool that watches node:http',
    (_, tap) => {
      const onStart = ({ request }) => tap(request)
      subscribe('http.server.request.start', onStart)
      onTestFinished(() => void unsubscribe('http.server.request.start', onStart))
    },
  ],
])('the layers get a body that %s listens to as well', async (_, install) => {
  const running = await serve({ handler: echoBody }, { fastLane: false })
  const tapped = []
  install(running.nodeServer, (incoming) => incoming.on('data', (chunk) => tapped.push(`${chunk}`)))
  const [socket] = await openConnections(running, 1)
  socket.write(POST)
  expect((await once(socket, 'data'))[0]).toMatch(/<cake>$/)
  expect(tapped).toEqual(['cake'])
})

test('a request that waits in a batch while another begins the shutdown is answered', async () => {
  const running = await serve({
    handler(request, response) {
      void running.close()
      return response.withText(request.path)
    },
  })
  expect(await askTogether(await openConnections(running, 3))).toEqual(['/0', '/1', '/2'])
})

test('fake timers hold no request back', async () => {
  const [socket] = await openConnections(await serve({ handler: echoBody }), 1)
  const tooLate = setTimeout(10_000, ['no answer'], { ref: false })
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  socket.write(POST)
  expect((await Promise.race([once(socket, 'data'), tooLate]))[0]).toMatch(/<cake>$/)
})
