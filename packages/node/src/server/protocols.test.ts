// These tests' servers run in a process of their own, so that a busy client cannot hold them up.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { request as requestHttp1 } from 'node:http'
import { connect as connectHttp2 } from 'node:http2'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { connect as connectTls } from 'node:tls'
import { build } from 'esbuild'
import { generate } from 'selfsigned'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { sendRaw } from '#testing'

const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }]
const { private: key, cert } = await generate(undefined, { keyType: 'ec', algorithm: 'sha256', extensions })
const tls = { key, cert }

/** Starts a server for each message. A handler arrives as source text, so it can use only globals and its arguments. */
const PROGRAM = `
import { Application, Server } from '../../../core/src/index.ts'
import { switchProtocols } from '../../../http/src/adapter.ts'
import { listen } from '../index.ts'

Error.stackTraceLimit = 50
const fastLane = Boolean(process.env.FAST_LANE)
process.on('message', async ({ id, source, options }) => {
  const report = (value) => process.send({ id, value })
  const handle = (0, eval)(source)
  class App extends Application {
    middleware(queue) {
      queue.push((request, response) => handle(request, response, report, switchProtocols))
    }
  }
  const logger = { info() {}, warn() {}, error: report }
  const { port, url } = await listen(new Server(new App({ logger })), { ...options, port: 0, fastLane })
  process.send({ id, address: { port, url } })
})
process.on('disconnect', () => process.exit())
`

const folder = mkdtempSync(join(tmpdir(), 'dobos-test-'))
const outfile = join(folder, 'server.mjs')
const stdin = { contents: PROGRAM, resolveDir: import.meta.dirname }
await build({ stdin, outfile, bundle: true, format: 'esm', platform: 'node', conditions: ['@dobos/source'] })
afterAll(() => rmSync(folder, { recursive: true }))

const echoBody = async (request, response) => response.withText(await request.text())

/** Answers with 64 MiB or `size` bytes, in memory or as a stream, and reports whether the client was cut off. */
function download(request, response, report) {
  const { signal } = request
  request.onFinish(() => report(signal.aborted ? 'aborted' : 'delivered'))
  const bytes = new Uint8Array(Number(request.query.size ?? 2 ** 26))
  async function* chunks() {
    yield bytes
  }
  return response.withBody(request.path === '/stream' ? chunks() : bytes)
}

function openSocket(port, text) {
  const socket = connect(port, '127.0.0.1').on('error', () => {})
  onTestFinished(() => socket.destroy())
  socket.write(text, 'latin1')
  return socket
}

function openSession(url, options) {
  const session = connectHttp2(url, { ca: cert, ...options }).on('error', () => {})
  onTestFinished(() => session.destroy())
  return session
}

/** Reads an HTTP/2 stream or an HTTP/1 response to its end, and returns its length. */
async function countBytes(stream) {
  let length = 0
  for await (const chunk of stream) length += chunk.length
  return length
}

const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 })

const child = fork(outfile, { execArgv: [] }).setMaxListeners(0)
afterAll(() => void child.kill())

/** Resolves with the server's address, and a list of what its handler reports and of the errors that it logs. */
function serve(handler, options = {}) {
  const id = crypto.randomUUID()
  const reports = []
  if (!child.connected) throw new Error("The servers' process has died.")
  child.send({ id, source: `(${handler})`, options })
  return new Promise((resolve) => {
    child.on('message', (message) => {
      if (message.id !== id) return
      if (message.address) resolve({ ...message.address, reports })
      else reports.push(message.value)
    })
  })
}

describe('a request with Upgrade', () => {
  /** Echoes the raw connection at /socket, and describes any other request. */
  async function describeOrEcho(request, response, _report, switchProtocols) {
    if (request.path === '/socket') {
      return switchProtocols(request, response, { protocol: 'websocket', open: (socket) => socket.pipe(socket) })
    }
    return response.withText(`<${request.getHeaderLine('upgrade')} ${await request.text()}>`)
  }
  const head = (start, protocol, more = '') =>
    `${start} HTTP/1.1\r\nHost: x\r\nConnection: Upgrade\r\nUpgrade: ${protocol}\r\n${more}\r\n`

  /** Returns a function that sends text, and waits until what has come back since matches. */
  function talk(socket) {
    onTestFinished(() => socket.destroy())
    let received = ''
    socket.on('data', (chunk) => {
      received += chunk
    })
    return (text, pattern) => {
      received = ''
      socket.write(text)
      return eventually(() => expect(received).toMatch(pattern))
    }
  }

  test.each([
    ['in cleartext', {}],
    ['with TLS', { tls }],
    ['with TLS beside HTTP/2', { tls, http2: true }],
  ])('is an ordinary one until a handler switches protocols, on one connection %s', async (_, options) => {
    const { port, reports } = await serve(describeOrEcho, options)
    const send = talk(options.tls ? connectTls(port, '127.0.0.1', { ca: cert }) : connect(port, '127.0.0.1'))
    for (let round = 0; round < 3; round++) {
      await send(head('GET /', 'h2c'), /^HTTP\/1.1 200 .*keep-alive.*<h2c >$/s)
      await send(head('GET /', 'websocket'), /^HTTP\/1.1 200 .*keep-alive.*<websocket >$/s)
      await send(`${head('POST /', 'h2c', 'Content-Length: 4\r\n')}cake`, /<h2c cake>$/)
      await send(`${head('GET /', 'websocket', 'Transfer-Encoding: chunked\r\n')}1\r\na\r\n0\r\n\r\n`, /<websocket a>$/)
      await send(head('PUT /', 'h2c', 'Content-Length: 3\r\nExpect: 100-continue\r\n'), /^HTTP\/1.1 100 /)
      await send('pie', /<h2c pie>$/)
    }
    await send(`${head('GET /socket', 'websocket')}early`, /^HTTP\/1.1 101 (?!.*content-length).*\r\n\r\nearly$/is)
    await send('late', /^late$/)
    expect(reports).toEqual([])
  })

  test('gets its turn behind an earlier request that is still running', async () => {
    const { port } = await serve(describeOrEcho)
    const send = talk(connect(port, '127.0.0.1'))
    const first = 'GET / HTTP/1.1\r\nHost: x\r\n\r\n'
    await send(first + head('GET /', 'h2c'), /< >.*<h2c >$/s)
    await send(first + head('GET /socket', 'websocket'), /< >HTTP\/1.1 101 /)
  })

  test('can have a body and a response that are larger than any buffer', async () => {
    const { port } = await serve(describeOrEcho)
    const send = talk(connect(port, '127.0.0.1'))
    await send(`${head('POST /', 'h2c', 'Content-Length: 900001\r\n')}${'a'.repeat(900_000)}z`, /az>$/)
    const large = await serve(download)
    const headers = { connection: 'upgrade', upgrade: 'websocket' }
    const [response] = await once(requestHttp1(`${large.url}/?size=8000000`, { headers }).end(), 'response')
    expect(await countBytes(response)).toBe(8_000_000)
  })

  test('is refused with too many header lines, so that its body is not taken for a request', async () => {
    const { port } = await serve(describeOrEcho)
    const hidden = 'GET / HTTP/1.1\r\nHost: x\r\n\r\n'
    const lines = `${'a: b\r\n'.repeat(1500)}Content-Length: ${hidden.length}\r\n`
    const answer = await sendRaw(port, head('GET /', 'websocket', lines) + hidden)
    expect(answer.match(/HTTP\/1.1 \d+/g)).toEqual(['HTTP/1.1 431'])
  })

  test('is closed when idle after an ordinary answer, but not after a 101', async () => {
    const { port } = await serve(describeOrEcho, { idleTimeout: 100 })
    const send = talk(connect(port, '127.0.0.1'))
    await send(head('GET /socket', 'websocket'), /^HTTP\/1.1 101 /)
    expect(await sendRaw(port, head('GET /', 'websocket'))).toMatch(/<websocket >$/)
    await send('still open', /^still open$/)
  })
})

test.each([
  [1000, /^HTTP\/1.1 200 .*cake$/s],
  [1001, /^HTTP\/1.1 431 /],
  [1500, /^HTTP\/1.1 431 /],
])('a request with %i header lines is read whole or refused', async (count, answer) => {
  const { port } = await serve(echoBody)
  const head = `POST / HTTP/1.1\r\nHost: a\r\nConnection: close\r\n${'a: 1\r\n'.repeat(count - 3)}Content-Length: 4`
  expect(await sendRaw(port, `${head}\r\n\r\ncake`)).toMatch(answer)
})

describe.each([
  ['HTTP/1.1', false],
  ['HTTP/2', true],
])('Expect: 100-continue over %s', (_, http2) => {
  /** Sends the body only after a 100, and lists all that comes back. */
  async function upload(handler, length = 4) {
    const { url } = await serve(handler, { http2 })
    const headers = { expect: '100-continue', 'content-length': length }
    const sent = http2
      ? openSession(url).request({ ':method': 'POST', ...headers })
      : requestHttp1(url, { method: 'POST', headers })
    const seen = []
    sent.on('continue', () => seen.push(100) && sent.end('cake'))
    const [head] = await once(sent, 'response')
    const text = (await (http2 ? sent : head).toArray()).join('')
    return [...seen, head.statusCode ?? head[':status'], text]
  }

  test('gets its 100 when the body is read', async () => {
    expect(await upload(echoBody)).toEqual([100, 200, 'cake'])
  })

  test('gets its 100 when only the response reads the body', async () => {
    expect(await upload((request, response) => response.withBody(request.body))).toEqual([100, 200, 'cake'])
  })

  test('gets a refusal instead, from a guard or for its length', async () => {
    expect(await upload((_, response) => response.withStatus(401))).toEqual([401, ''])
    expect(await upload(echoBody, 2 ** 21)).toEqual([413, expect.stringContaining('Too Large')])
  })
})

test.each([
  ['HTTP/1.1', false],
  ['HTTP/2', true],
])('the address and scheme are known after the client has left, over %s', async (_, http2) => {
  const handler = async (request, response, report) => {
    report('begun')
    await new Promise((resolve) => request.signal.addEventListener('abort', resolve))
    await new Promise((resolve) => globalThis.setTimeout(resolve, 20))
    report([request.ip, request.uri.protocol])
    return response
  }
  const { url, port, reports } = await serve(handler, { tls, http2 })
  const client = http2 ? openSession(url) : connectTls({ port, host: '127.0.0.1', ca: cert })
  if (http2) client.request().on('error', () => {})
  else client.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n')
  await eventually(() => expect(reports).toEqual(['begun']))
  client.destroy()
  await eventually(() => expect(reports).toEqual(['begun', ['127.0.0.1', 'https:']]))
})

test.each(['/bytes', '/stream'])('HTTP/2 resets no request while 400 of %s wait for the client', async (path) => {
  const { url } = await serve(download, { http2: true })
  const session = openSession(url)
  const streams = []
  // In batches, so that later requests arrive while the earlier responses are queued.
  for (let batch = 0; batch < 8; batch++) {
    const opened = Array.from({ length: 50 }, () => session.request({ ':path': `${path}?size=100000` }).pause())
    await Promise.all(opened.map((stream) => once(stream, 'response')))
    streams.push(...opened)
  }
  expect(await Promise.all(streams.map(countBytes))).toEqual(Array(400).fill(100_000))
})

describe('sendTimeout', () => {
  test.each(['/bytes', '/stream'])('cuts off an HTTP/1.1 client that does not read %s', async (path) => {
    const { port, reports } = await serve(download, { sendTimeout: 50 })
    openSocket(port, `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`)
    await eventually(() => expect(reports).toEqual(['aborted']))
  })

  test('cuts off HTTP/1.1 beside HTTP/2', async () => {
    const { port, reports } = await serve(download, { tls, http2: true, sendTimeout: 50 })
    const socket = connectTls({ port, host: '127.0.0.1', ca: cert }).on('error', () => {})
    onTestFinished(() => socket.destroy())
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n')
    await eventually(() => expect(reports).toEqual(['aborted']))
  })

  test.each(['/bytes', '/stream'])('resets only the HTTP/2 stream on which %s is not read', async (path) => {
    const { url, reports } = await serve(download, { http2: true, sendTimeout: 50 })
    const session = openSession(url)
    session.request({ ':path': path }).on('error', () => {})
    await eventually(() => expect(reports).toEqual(['aborted']))
    expect(await countBytes(session.request({ ':path': '/?size=5' }))).toBe(5)
  })

  test('resets an HTTP/2 stream that has no room even for a small body', async () => {
    const { url } = await serve(download, { http2: true, sendTimeout: 50 })
    const session = openSession(url, { settings: { initialWindowSize: 0 } })
    await expect(countBytes(session.request({ ':path': '/?size=5' }))).rejects.toThrow('NGHTTP2_INTERNAL_ERROR')
  })

  test.each([false, true])('spares a response that has nothing to send, with http2 %s', async (http2) => {
    const handler = (_, response) => {
      async function* chunks() {
        yield 'a'
        await new Promise((resolve) => globalThis.setTimeout(resolve, 200))
        yield 'b'
      }
      return response.withBody(chunks())
    }
    const { url } = await serve(handler, { http2, sendTimeout: 20 })
    expect(await countBytes(http2 ? openSession(url).request() : (await fetch(url)).body)).toBe(2)
  })
})

describe('requestTimeout', () => {
  test('gives 408 over HTTP/1.1', async () => {
    const { port } = await serve(echoBody, { requestTimeout: 50 })
    expect(await sendRaw(port, 'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nabc')).toContain(' 408 ')
  })

  test('gives 408 over HTTP/2, and the handler does not take the part for the whole', async () => {
    const handler = async (request, response, report) => {
      const { signal } = request
      report(await request.text().catch((error) => error.status))
      if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve))
      request.onFinish(() => report('finished'))
      return response
    }
    const { url, reports } = await serve(handler, { http2: true, requestTimeout: 100, headersTimeout: 0 })
    const stream = openSession(url).request({ ':method': 'POST' })
    stream.write('abc')
    expect((await once(stream, 'response'))[0][':status']).toBe(408)
    await eventually(() => expect(reports).toEqual([408, 'finished']))
  })

  test('spares an HTTP/2 request that has arrived, however slow its handler is', async () => {
    const handler = (_, response) => new Promise((resolve) => globalThis.setTimeout(resolve, 200, response))
    const { url } = await serve(handler, { http2: true, requestTimeout: 30, headersTimeout: 0 })
    expect((await once(openSession(url).request(), 'response'))[0][':status']).toBe(200)
  })
})

describe('an HTTP/2 connection is closed', () => {
  const frame = (type, flags, stream, payload = '') =>
    `${String.fromCharCode(0, 0, payload.length, type, flags, 0, 0, 0, stream)}${payload}`
  const START = `PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n${frame(4, 0, 0)}`
  /** `GET /` for the host `a`, in HPACK. */
  const GET = '\x82\x86\x84\x01\x01a'
  const [END_STREAM, END_HEADERS] = [1, 4]
  const WHOLE_REQUEST = frame(1, END_STREAM | END_HEADERS, 1, GET)

  test.each([
    ['nothing is sent', ''],
    ['the first headers never end', START + frame(1, END_STREAM, 1, GET)],
    ['later headers never end', START + WHOLE_REQUEST + frame(1, END_STREAM, 3, GET)],
  ])('after headersTimeout if %s', async (_, text) => {
    const { port } = await serve(echoBody, { http2: true, headersTimeout: 50 })
    await expect(once(openSocket(port, text).resume(), 'end')).resolves.toEqual([])
  })

  test('after idleTimeout although the client pings, and by force if it keeps its side open', async () => {
    const { port } = await serve(echoBody, { http2: true, idleTimeout: 50, sendTimeout: 50 })
    const socket = connect({ port, host: '127.0.0.1', allowHalfOpen: true }).on('error', () => {})
    onTestFinished(() => socket.destroy())
    socket.resume().write(START + WHOLE_REQUEST, 'latin1')
    // Only a write tells this side that the server's socket is gone.
    while (!socket.destroyed) await setTimeout(10, socket.write(frame(6, 0, 0, '12345678'), 'latin1'))
    expect(socket.bytesRead).toBeGreaterThan(0)
  })
})

const reader = process.env.FAST_LANE ? 'the fast lane' : 'node:http'
test(`a plain request to a server in another process is read by ${reader}`, async () => {
  const { url } = await serve((_, response) =>
    response.withText(`${new Error().stack}`.includes('node:_http_server') ? 'node:http' : 'the fast lane'),
  )
  expect(await (await fetch(url)).text()).toBe(reader)
})
