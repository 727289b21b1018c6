// What the lane alone does. That it agrees with Node is shown by running the server's tests on it, and by fuzzing.
import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { connect, Socket } from 'node:net'
import { Readable } from 'node:stream'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { connect as connectTls } from 'node:tls'
import { exchangeOf } from '@dobos/http/adapter'
import { generate } from 'selfsigned'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { sendRaw, serve } from '#testing'

const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }]
const { private: key, cert } = await generate(undefined, { keyType: 'ec', algorithm: 'sha256', extensions })

const get = (path, ...lines) => [`GET ${path} HTTP/1.1`, 'Host: a', ...lines, '', ''].join('\r\n')
const post = (path, body, ...lines) =>
  get(path, `Content-Length: ${body.length}`, ...lines).replace('GET', 'POST') + body
const chunked = (path) => `${get(path, 'Transfer-Encoding: chunked').replace('GET', 'POST')}4\r\ncake\r\n0\r\n\r\n`

const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 2 })
const readerOf = (request) => ('incoming' in exchangeOf(request) ? 'node' : 'lane')

/** Answers with who read the request, its path and the length of its body. */
async function describeRequest(request, response) {
  const { length } = await request.bytes({ limit: 2 ** 24 })
  return response.withText(`<${readerOf(request)} ${request.path} ${length}>`)
}

/** Starts a server with the lane, and connects to it. `ask` sends text, and gives the next answers in angle brackets. */
async function start(handler = describeRequest, options = {}) {
  const running = await serve({ handler }, { fastLane: true, ...options })
  const accepted = once(running.nodeServer, options.tls ? 'secureConnection' : 'connection')
  const address = { port: running.port, host: '127.0.0.1', noDelay: true }
  const socket = options.tls ? connectTls({ ...address, ca: cert, ALPNProtocols: ['http/1.1'] }) : connect(address)
  onTestFinished(() => socket.destroy())
  const closed = new Promise((resolve) => socket.on('error', () => {}).on('close', () => resolve(received)))
  let [received, taken] = ['', 0]
  socket.setEncoding('latin1').on('data', (text) => {
    received += text
  })
  async function ask(text, count = 1) {
    socket.write(text, 'latin1')
    taken += count
    await eventually(() => expect(received.match(/<.*?>/g)?.length).toBe(taken))
    return received.match(/<.*?>/g).slice(-count).join('')
  }
  return { ...running, socket, serverSocket: (await accepted)[0], closed, ask }
}

describe.each([
  ['in cleartext', {}],
  ['with TLS', { tls: { key, cert } }],
  ['with TLS beside HTTP/2', { tls: { key, cert }, http2: true }],
])('%s', (_, options) => {
  test('a connection is back on the lane after each request that Node had to read', async () => {
    const { ask, logs } = await start(describeRequest, options)
    expect(await ask(post('/small', 'cake'))).toBe('<lane /small 4>')
    for (const [request, length] of [
      [chunked('/other'), 4],
      [post('/other', 'cake', 'Expect: 100-continue'), 4],
      [get('/other', 'Cookie: a=\xe9'), 0],
    ]) {
      expect(await ask(request)).toBe(`<node /other ${length}>`)
      expect(await ask(get('/next'))).toBe('<lane /next 0>')
    }
    // After these, it may take one more request to learn that Node holds no part of another.
    for (const request of [post('/other', 'a'.repeat(2 ** 22)), get('/other', 'Connection: upgrade', 'Upgrade: h2c')]) {
      expect(await ask(request)).toMatch(/^<node \/other /)
      await ask(get('/next'))
      expect(await ask(get('/next'))).toBe('<lane /next 0>')
    }
    expect(logs).toEqual([])
  })

  test('pipelined answers of every kind arrive whole and in order', async () => {
    const bodies = {
      '/text': () => '<text>',
      '/bytes': () => Buffer.from('<bytes>'),
      '/large': () => `${' '.repeat(2 ** 20)}<large>`,
      '/stream': () => Readable.from(['<stream>']),
    }
    const { ask } = await start((request, response) => response.withBody(bodies[request.path]()), options)
    const paths = [...Object.keys(bodies), ...Object.keys(bodies).reverse()]
    const expected = paths.map((path) => `<${path.slice(1)}>`)
    expect(await ask(paths.map((path) => get(path)).join(''), paths.length)).toBe(expected.join(''))
    for (const [index, path] of paths.entries()) expect(await ask(get(path))).toBe(expected[index])
  })

  test('shutdown closes an idle connection at once, and a busy one after its answer', async () => {
    const idle = await start(describeRequest, options)
    await idle.ask(get('/'))
    await Promise.all([idle.close({ timeout: 60_000 }), idle.closed])

    const busy = await start(async (_, response) => {
      void busy.close({ timeout: 60_000 })
      await setTimeout(50)
      return response.withText('late')
    }, options)
    busy.socket.write(get('/'))
    expect(await busy.closed).toMatch(/connection: close\r\n.*late$/s)
    await busy.close()
    expect([...idle.logs, ...busy.logs]).toEqual([])
  })
})

describe('the hand-over', () => {
  test('an upload that was refused unread does not keep the connection from the lane', async () => {
    const { ask } = await start((request, response) => response.withText(`<${readerOf(request)}>`))
    expect(await ask(post('/', 'a'.repeat(2 ** 20)))).toBe('<node>')
    await ask(get('/'))
    expect(await ask(get('/'))).toBe('<lane>')
  })

  test('a declined WebSocket handshake does not either', async () => {
    const { ask } = await start()
    expect(await ask(get('/chat', 'Connection: upgrade', 'Upgrade: websocket'))).toBe('<node /chat 0>')
    expect(await ask(get('/next'))).toBe('<lane /next 0>')
  })

  test('declined upgrades do not pile up listeners on the stand-in', async () => {
    const { ask } = await start((request, response) => {
      const { socket } = exchangeOf(request)
      return response.withText(`<${socket instanceof Socket} ${socket.listenerCount('resume')}>`)
    })
    const handshake = get('/', 'Connection: upgrade', 'Upgrade: websocket')
    await ask(chunked('/') + handshake, 2)
    const first = await ask(handshake)
    await ask(handshake)
    expect([first, await ask(handshake)]).toEqual([expect.stringMatching(/^<false/), first])
  })

  test('Node keeps the connection while it holds the start of a further request', async () => {
    const { ask } = await start()
    expect(await ask(`${chunked('/first')}POST /second HTTP/1.1\r\nHost: a\r\nContent-Length: 28\r\nA: `)).toMatch(
      /first/,
    )
    expect(await ask(`GET / HTTP/1.1\r\n\r\n${get('/x')}`)).toBe('<node /second 28>')
  })

  test('the answers that the lane owes go out before Node refuses what follows', async () => {
    const { port } = await start((request, response) => setTimeout(20).then(() => describeRequest(request, response)))
    expect(await sendRaw(port, `${get('/first')}GET / HTTP/1.1\r\nA : b\r\n\r\n`)).toMatch(
      /<lane \/first 0>HTTP\/1.1 400 /,
    )
  })

  test('a request whose body is slow in coming reaches the layers before it', async () => {
    const { ask } = await start((request, response) => response.withText(`<${readerOf(request)}>`))
    expect(await ask(post('/', 'cake').slice(0, -1))).toBe('<node>')
    expect(await ask('e', 0).then(() => ask(get('/')))).toMatch(/<.*>/)
    expect(await ask(get('/'))).toBe('<lane>')
  })

  test('the program hears of a connection once, and its upgrade listener gets the socket itself', async () => {
    const { ask, nodeServer, serverSocket } = await start()
    const onConnection = vi.fn()
    nodeServer.on('connection', onConnection).on('upgrade', (_, socket, rest) => {
      socket.end(`<${socket === serverSocket && socket instanceof Socket} ${rest}>`)
    })
    await ask(chunked('/'))
    expect(await ask(`${get('/', 'Connection: upgrade', 'Upgrade: cake')}early`)).toBe('<true early>')
    expect(onConnection).not.toHaveBeenCalled()
  })

  test.each([
    ['a listener for requests', (server) => server.on('request', () => {})],
    ['maxRequestsPerSocket', (server) => Object.assign(server, { maxRequestsPerSocket: 100 })],
    ['a socket timeout', (server) => server.setTimeout(60_000)],
  ])('Node reads every request once the program adds %s', async (_, change) => {
    const { ask, nodeServer, port } = await start()
    expect(await ask(get('/'))).toBe('<lane / 0>')
    change(nodeServer)
    expect(await ask(get('/'))).toBe('<node / 0>')
    expect(await sendRaw(port, get('/', 'Connection: close'))).toMatch(/<node \/ 0>$/)
  })
})

describe('pipelined requests', () => {
  test('run at once, and are answered in order', async () => {
    const releases = []
    const { ask } = await start(async (request, response) => {
      await new Promise((resolve) => {
        if (releases.unshift(resolve) === 3) for (const release of releases) release()
      })
      return describeRequest(request, response)
    })
    expect(await ask(get('/1') + post('/2', 'cake') + get('/3'), 3)).toBe('<lane /1 0><lane /2 4><lane /3 0>')
  })

  test('are not read beyond a bound while the client reads nothing, and are all answered once it does', async () => {
    const body = new Uint8Array(2 ** 24)
    let begun = 0
    const { socket, serverSocket, closed } = await start((_, response) => response.withBody(begun++ === 0 ? body : '!'))
    socket.pause().write(get('/', `A: ${'a'.repeat(1000)}`).repeat(1000) + get('/', 'Connection: close'))
    await eventually(() => expect(serverSocket.isPaused()).toBe(true))
    await setTimeout(30)
    expect(begun).toBe(32)
    expect(serverSocket.bytesRead).toBeLessThan(400_000)
    socket.resume()
    expect((await closed).match(/!/g)).toHaveLength(1000)
  })

  test('do not pull from their streams ahead of their turn', async () => {
    let pulled = 0
    async function* endless() {
      for (; ; pulled++) yield 'cake'
    }
    const handler = (request, response) => (request.path === '/' ? response.withBody(endless()) : new Promise(() => {}))
    const { socket } = await start(handler)
    socket.write(get('/never') + get('/'))
    await setTimeout(50)
    expect(pulled).toBe(0)
  })

  test('behind an answer that closes the connection do not run', async () => {
    const handler = vi.fn((_, response) => response.withHeader('connection', 'close'))
    const { port } = await start(handler)
    expect((await sendRaw(port, get('/') + get('/'))).match(/HTTP/g)).toHaveLength(1)
    expect(handler).toHaveBeenCalledOnce()
  })
})

describe.each([
  ['without the lane', false],
  ['on the lane', true],
])('%s', (_, fastLane) => {
  test.each(['destroy', 'resetAndDestroy', 'end'])(
    'a client that leaves by %s aborts and finishes every request that it had sent',
    async (leave) => {
      const [signals, finished] = [[], []]
      const { socket, logs } = await start(
        async (request, response) => {
          request.onFinish(() => finished.push(request.ip))
          if (signals.push(request.signal) === 3) socket[leave]()
          await once(request.signal, 'abort')
          return response
        },
        { fastLane },
      )
      socket.write(get('/').repeat(3))
      await eventually(() => expect(finished).toEqual(Array(3).fill('127.0.0.1')))
      expect(logs).toEqual([])
    },
  )

  test('the signal of a request that was answered does not abort when its client leaves', async () => {
    const signals = []
    const handler = (request, response) => response.withText(`<${signals.push(request.signal)}>`)
    const { ask, socket, serverSocket } = await start(handler, { fastLane })
    await ask(get('/'))
    await ask(chunked('/'))
    socket.destroy()
    await once(serverSocket, 'close')
    await setImmediate()
    expect(signals.map((signal) => signal.aborted)).toEqual([false, false])
  })

  test('a client that ends its side gets the answers that are ready', async () => {
    const { socket, closed } = await start((_, response) => response.withText('cake'), { fastLane })
    socket.end(get('/'))
    expect(await closed).toMatch(/cake$/)
  })

  test('a client that ends its side in the middle of a request gets a 400', async () => {
    const { socket, closed } = await start(describeRequest, { fastLane })
    socket.end('GET / HTTP/1.1\r\nHo')
    expect(await closed).toMatch(/^HTTP\/1.1 400 /)
  })

  test.each([
    ['headersTimeout', 'nothing', '', /^HTTP\/1.1 408 /],
    ['headersTimeout', 'half a head', 'GET / HTTP/1.1\r\n', /^HTTP\/1.1 408 /],
    ['requestTimeout', 'half a body', post('/', 'cake').slice(0, -2), /^HTTP\/1.1 408 /],
    ['idleTimeout', 'a plain request', get('/'), /0>$/],
    ['idleTimeout', 'a chunked request', chunked('/'), /4>$/],
  ])('%s closes a connection that has sent %s', async (option, _, text, expected) => {
    const { socket, closed } = await start(describeRequest, { fastLane, [option]: 100 })
    socket.write(text)
    expect(await closed).toMatch(expected)
  })

  test.each([get('/'), chunked('/')])('sendTimeout cuts off a client that reads nothing after %j', async (text) => {
    const signals = []
    const handler = (request, response) => response.withBody(signals.push(request.signal) && new Uint8Array(2 ** 25))
    const { socket } = await start(handler, { fastLane, sendTimeout: 100 })
    socket.pause().write(text)
    await eventually(() => expect(signals[0].aborted).toBe(true))
  })

  test('an error of TLS closes the connection, so the limit for renegotiations holds', async () => {
    const { socket, ask, closed } = await start(describeRequest, {
      fastLane,
      tls: { key, cert, maxVersion: 'TLSv1.2' },
    })
    await ask(get('/'))
    let count = 0
    const renegotiate = () => socket.renegotiate({}, () => (++count < 10 ? renegotiate() : socket.destroy()))
    renegotiate()
    await closed
    expect(count).toBe(3)
  })

  test('an empty line behind a body begins no request, and so neither times out nor holds up shutdown', async () => {
    const { ask, close, closed, logs } = await start(describeRequest, { fastLane, headersTimeout: 100 })
    await ask(`${post('/', 'cake')}\r\n`)
    await setTimeout(400)
    await ask(get('/'))
    await ask(`${post('/', 'cake')}\r\n`)
    await setTimeout(80)
    await close()
    expect(await closed).not.toContain('408')
    expect(logs).toEqual([])
  })

  test('a timeout that the program has given the socket outlasts an upload', async () => {
    const { ask, serverSocket } = await start(describeRequest, { fastLane })
    serverSocket.setTimeout(60_000)
    await ask(chunked('/'))
    await ask(get('/'))
    expect(serverSocket.timeout).toBe(60_000)
  })

  test('an upload is read only as fast as a layer takes it', async () => {
    const handler = vi.fn(() => new Promise(() => {}))
    const { socket, serverSocket } = await start(handler, { fastLane })
    socket.write(post('/', 'a'.repeat(2 ** 22)))
    await eventually(() => expect(serverSocket.isPaused()).toBe(true))
    await setTimeout(30)
    expect(serverSocket.bytesRead).toBeLessThan(2 ** 19)
  })

  test('closeAllConnections ends a running request, which closeIdleConnections leaves alone', async () => {
    const handler = vi.fn(() => new Promise(() => {}))
    const { socket, serverSocket, nodeServer } = await start(handler, { fastLane })
    socket.write(get('/'))
    await eventually(() => expect(handler).toHaveBeenCalled())
    nodeServer.closeIdleConnections()
    expect(serverSocket.destroyed).toBe(false)
    nodeServer.closeAllConnections()
    expect(serverSocket.destroyed).toBe(true)
  })
})

// Before Node 24, `enterWith` lasts for the whole connection on either path.
const STORAGE_METHODS = Number.parseInt(process.versions.node, 10) < 24 ? ['run'] : ['run', 'enterWith']

test.each(STORAGE_METHODS)('what a request puts into an AsyncLocalStorage by %s stays with it', async (method) => {
  const storage = new AsyncLocalStorage()
  onTestFinished(() => storage.disable())
  const { ask } = await start((_, response) => {
    const answer = response.withText(`<${storage.getStore() ?? ''}>`)
    if (method === 'enterWith') storage.enterWith('leaked')
    return method === 'run' ? storage.run('leaked', () => setImmediate(answer)) : answer
  })
  expect(await ask(get('/').repeat(40) + chunked('/'), 41)).toBe('<>'.repeat(41))
  expect(await ask(get('/'))).toBe('<>')
})

test('a body can be read once as a stream, and its buffer holds nothing of the head or of other requests', async () => {
  const { ask } = await start(async (request, response) => {
    if (request.path === '/whole') return response.withText(`<${Buffer.from((await request.bytes()).buffer)}>`)
    const { value } = await request.body[Symbol.asyncIterator]().next()
    const again = await request.text().catch(({ message }) => /already read/.test(message))
    return response.withText(`<${Buffer.from(value.buffer)} ${again}>`)
  })
  expect(await ask(post('/whole', 'cake') + post('/stream', 'pie'), 2)).toBe('<cake><pie true>')
})

test('fastLane must be true or false', async () => {
  await expect(serve({}, { fastLane: 'yes' })).rejects.toThrow('Invalid fastLane "yes": give true or false.')
})
