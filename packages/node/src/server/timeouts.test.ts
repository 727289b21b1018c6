import { EventEmitter, once } from 'node:events'
import { connect as connectHttp2 } from 'node:http2'
import { connect } from 'node:net'
import { setImmediate } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '#testing'
import { resolveTimeouts } from './timeouts.ts'

/** Lets the test decide when connections are checked. With a `sendTimeout` of 1,000, eleven checks reach it. */
function controlChecks() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  onTestFinished(() => vi.useRealTimers())
  return (count) => vi.advanceTimersByTime(count * 100)
}

test('an HTTP/1.1 client that reads slowly outlasts sendTimeout', async () => {
  const check = controlChecks()
  const size = 2 ** 26
  const { port } = await serve(
    { handler: (_, response) => response.withBody(new Uint8Array(size)) },
    { sendTimeout: 1000 },
  )
  const socket = connect(port, '127.0.0.1')
  socket.write('GET / HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n')
  let [received, pauses] = [0, 0]
  for await (const chunk of socket) {
    received += chunk.length
    if (received > pauses * 2 ** 23 && ++pauses) check(5)
  }
  expect(received).toBeGreaterThan(size)
})

test('HTTP/2 streams that wait for their turn outlast sendTimeout while another one moves', async () => {
  const check = controlChecks()
  const size = 2 ** 22
  const handler = (_, response) => response.withBody(new Uint8Array(size))
  const { url } = await serve({ handler }, { http2: true, sendTimeout: 1000 })
  const session = connectHttp2(url)
  onTestFinished(() => session.destroy())
  const streams = [session.request(), session.request()]
  await Promise.all(streams.map((stream) => once(stream, 'response')))
  const lengths = []
  for (const stream of streams) {
    let [received, pauses] = [0, 0]
    for await (const chunk of stream) {
      received += chunk.length
      if (received < pauses * 2 ** 19 || received > size - 2 ** 19) continue
      pauses++
      await setImmediate()
      check(4)
    }
    lengths.push(received)
  }
  expect(lengths).toEqual([size, size])
})

test('requestTimeout can be changed on nodeServer for HTTP/2 as well', async () => {
  const check = controlChecks()
  const events = new EventEmitter()
  const handler = () => new Promise(() => events.emit('begun'))
  const { url, nodeServer } = await serve({ handler }, { http2: true, sendTimeout: 1000 })
  nodeServer.requestTimeout = 500
  const session = connectHttp2(url)
  onTestFinished(() => session.destroy())
  const stream = session.request({ ':method': 'POST' })
  await once(events, 'begun')
  // A real check never runs while Node is in the middle of reading frames.
  await setImmediate()
  check(6)
  expect((await once(stream, 'response'))[0][':status']).toBe(408)
})

test.each([
  [
    'takes the place of the listener for requests',
    (server, answer) =>
      server.removeAllListeners('request').on('request', (_, outgoing) => answer(() => outgoing.end())),
  ],
  [
    'puts off the end of a response',
    (server, answer) =>
      server.prependListener('request', (_, outgoing) => {
        const end = outgoing.end.bind(outgoing)
        outgoing.end = (...args) => answer(() => end(...args))
      }),
  ],
])('a connection is not idle while a program that %s has yet to answer', async (_, change) => {
  const check = controlChecks()
  const { url, nodeServer } = await serve({ handler: (_, response) => response.withText('hi') }, { idleTimeout: 1000 })
  change(nodeServer, async (end) => {
    await setImmediate()
    check(50)
    end()
  })
  expect((await fetch(url)).status).toBe(200)
})

test('headersTimeout follows a shorter requestTimeout', () => {
  const headersTimeouts = [undefined, 0, 5000].map(
    (requestTimeout) => resolveTimeouts({ requestTimeout }).headersTimeout,
  )
  expect(headersTimeouts).toEqual([60_000, 60_000, 5000])
})

test.each([
  [{ idleTimeout: 0 }, 'Invalid idleTimeout 0'],
  [{ sendTimeout: -1 }, 'Invalid sendTimeout -1'],
  [{ requestTimeout: '5' }, 'Invalid requestTimeout "5"'],
  [{ headersTimeout: 2, requestTimeout: 1 }, 'at most the requestTimeout of 1'],
])('%j is refused', (options, message) => {
  expect(() => resolveTimeouts(options)).toThrow(message)
})
