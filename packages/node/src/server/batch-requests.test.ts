// What clients, layers and other libraries can count on while requests start in batches. It also runs on the fast lane.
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
const HANDSHAKE = 'GET / HTTP/1.1\r\nHost: a\r\nConnection: upgrade\r\nUpgrade: websocket\r\n\r\n'

const echoBody = async (request, response) => response.withText(`<${await request.text()}>`)

/** Gives connections that the server has accepted. */
async function openConnections({ port, nodeServer, url }, count) {
  const sockets = []
  const isSecure = url.startsWith('https')
  while (sockets.length < count) {
    const socket = isSecure ? connectTls({ port, host: '127.0.0.1', ca: cert }) : connect(port, '127.0.0.1')
    onTestFinished(() => socket.destroy())
    await Promise.all([once(socket, 'connect'), once(nodeServer, isSecure ? 'secureConnection' : 'connection')])
    sockets.push(socket.setEncoding('latin1'))
  }
  return sockets
}

/** Has the server find a GET of `/0`, `/1` and so on in one turn, and gives the bodies of the answers. */
async function askTogether(sockets, prefix = '') {
  for (const [index, socket] of sockets.entries()) socket.write(get(`${prefix}/${index}`))
  // This blocks the server too, until the system has delivered every request.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)
  return Promise.all(sockets.map(async (socket) => (await once(socket, 'data'))[0].split('\r\n\r\n')[1]))
}

/** Starts a server, and loads it so that its next requests wait in batches. Time passes only by `clock.now`. */
async function serveBusy(handler, options) {
  const clock = { now: 0 }
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => clock.now)
  onTestFinished(() => spy.mockRestore())
  const warmUp = (request, response, next) => (request.path.startsWith('/warm') ? response : next(request, response))
  const running = await serve({ layers: [warmUp], handler }, options)
  await askTogether(await openConnections(running, 64), '/warm')
  return { ...running, clock }
}

/** A handler that notes when a request starts and when it is sent. */
function recordSteps(steps, work) {
  return async (request, response) => {
    steps.push('start')
    request.onFinish(() => steps.push('sent'))
    await null
    work?.()
    return response.withText(request.path)
  }
}

const TOGETHER = 'start start start sent sent sent'
const ONE_BY_ONE = 'start sent start sent start sent'

test('requests that arrive together start together, until their handlers have been slow', async () => {
  const steps = []
  const running = await serveBusy(recordSteps(steps, () => running.clock.now++))
  const sockets = await openConnections(running, 3)
  for (const expected of [TOGETHER, ONE_BY_ONE]) {
    expect(await askTogether(sockets)).toEqual(['/0', '/1', '/2'])
    expect(steps.splice(0).join(' ')).toBe(expected)
  }
})

test('a server that has not been busy starts each request at once', async () => {
  const steps = []
  await askTogether(await openConnections(await serve({ handler: recordSteps(steps) }), 3))
  expect(steps.join(' ')).toBe(ONE_BY_ONE)
})

test('so does one that is busy no more', async () => {
  const steps = []
  const sockets = await openConnections(await serveBusy(recordSteps(steps)), 3)
  for (let count = 0; count < 64; count++) {
    sockets[0].write(get('/warm'))
    await once(sockets[0], 'data')
  }
  await askTogether(sockets)
  expect(steps.join(' ')).toBe(ONE_BY_ONE)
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
  const sockets = await openConnections(await serveBusy(handler), 40)
  expect(await askTogether(sockets)).toEqual(sockets.map((_, index) => `undefined /${index}`))
})

test('each request keeps the context that a tool which watches node:http has given it', async () => {
  const storage = new AsyncLocalStorage()
  const enter = ({ request }) => storage.enterWith(request.url)
  subscribe('http.server.request.start', enter)
  onTestFinished(() => void unsubscribe('http.server.request.start', enter))
  onTestFinished(() => storage.disable())
  const running = await serveBusy((_, response) => response.withText(storage.getStore()), { fastLane: false })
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
    const { port } = await serveBusy(handler, options)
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
  const [socket] = await openConnections(await serveBusy(handler), 1)
  socket.write(POST)
  socket[method]()
  expect(await promise).toBe('cake')
})

test.each([
  ['malformed bytes', 'nonsense\r\n\r\n'],
  ['a CONNECT', 'CONNECT a:1 HTTP/1.1\r\nHost: a\r\n\r\n'],
  ["a handshake for the program's own listener", HANDSHAKE],
])('a synchronous answer goes out first when its request is followed by %s', async (_, text) => {
  const { port, nodeServer } = await serveBusy((_, response) => response.withText('<cake>'))
  nodeServer.on('connect', (_, socket) => socket.destroy())
  nodeServer.on('upgrade', (_, socket) => socket.end('HTTP/1.1 101 Switching Protocols\r\n\r\n'))
  expect(await sendRaw(port, get('/') + text)).toMatch(/^HTTP\/1\.1 200 .*<cake>/s)
})

test.each([
  ['a second listener', (server, tap) => server.on('request', tap)],
  [
    "a wrapper of the server's emit",
    (server, tap) => {
      const emit = server.emit.bind(server)
      server.emit = (event, ...args) => {
        const isHeard = emit(event, ...args)
        if (event === 'request') tap(args[0])
        return isHeard
      }
    },
  ],
  [
    'a tool that watches node:http',
    (_, tap) => {
      const onStart = ({ request }) => tap(request)
      subscribe('http.server.request.start', onStart)
      onTestFinished(() => void unsubscribe('http.server.request.start', onStart))
    },
  ],
])('the layers get a body that %s listens to as well', async (_, install) => {
  const running = await serveBusy(echoBody, { fastLane: false })
  const tapped = []
  install(running.nodeServer, (incoming) => incoming.on('data', (chunk) => tapped.push(`${chunk}`)))
  const [socket] = await openConnections(running, 1)
  socket.write(POST)
  expect((await once(socket, 'data'))[0]).toMatch(/<cake>$/)
  expect(tapped).toEqual(['cake'])
})

test("the layers run ahead of a program's later listener", async () => {
  const running = await serveBusy((_, response) => response.withText('layers'), { fastLane: false })
  running.nodeServer.on('request', (_, outgoing) => outgoing.headersSent || outgoing.end('listener'))
  expect(await askTogether(await openConnections(running, 1))).toEqual(['layers'])
})

test.each([
  ['within the limit', 4, '', /^HTTP\/1\.1 200 .*<cake>$/s],
  ['over the limit', 3, '', /^HTTP\/1\.1 413 /],
  ['that was announced with Expect', 4, 'Expect: 100-continue\r\n', /^HTTP\/1\.1 100 .* 200 .*<cake>$/s],
])(
  'a chunked body %s is treated as ever when it is there before the layers start',
  async (_, limit, line, expected) => {
    const { port } = await serveBusy(async (request, response) =>
      response.withText(`<${await request.text({ limit })}>`),
    )
    const head = `POST / HTTP/1.1\r\nHost: a\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n${line}\r\n`
    expect(await sendRaw(port, `${head}2\r\nca\r\n2\r\nke\r\n0\r\n\r\n`)).toMatch(expected)
  },
)

test('an upgrade that nothing wants is replayed at most once, which older versions of Node need', async () => {
  const { port, nodeServer } = await serveBusy(echoBody)
  const onConnection = vi.fn()
  nodeServer.on('connection', onConnection)
  const request = POST.replace('Host: a', 'Host: a\r\nConnection: upgrade, close\r\nUpgrade: other')
  expect(await sendRaw(port, request)).toMatch(/^HTTP\/1\.1 200 .*<cake>$/s)
  expect(onConnection.mock.calls.length).toBeLessThanOrEqual(2)
})

test('a request that waits in a batch while another begins the shutdown is answered', async () => {
  const running = await serveBusy((request, response) => {
    void running.close()
    return response.withText(request.path)
  })
  expect(await askTogether(await openConnections(running, 3))).toEqual(['/0', '/1', '/2'])
})

test('fake timers hold no request back', async () => {
  const [socket] = await openConnections(await serveBusy(echoBody), 1)
  const tooLate = setTimeout(10_000, ['no answer'], { ref: false })
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  socket.write(POST)
  expect((await Promise.race([once(socket, 'data'), tooLate]))[0]).toMatch(/<cake>$/)
})
