import assert from 'node:assert/strict'
import { once } from 'node:events'
import { connect } from 'node:http2'
import type { Socket } from 'node:net'
import type { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { Client, CONCURRENCY, handshake, rawGet } from './client.ts'
import type { Activity, State } from './probe.ts'
import { LARGE_SIZE, ServerProcess } from './server-process.ts'
import { echo, visit } from './visits.ts'

const MIB = 2 ** 20
const { values: flags } = parseArgs({ options: { short: { type: 'boolean' }, 'fast-lane': { type: 'boolean' } } })
const fastLane = flags['fast-lane'] ?? false
const { warmUp, visits, download } = flags.short
  ? { warmUp: 8000, visits: 12_000, download: 512 * MIB }
  : { warmUp: 50_000, visits: 400_000, download: 2048 * MIB }

/** The most heap that the sealed session's map of opened cookies takes here. It is emptied now and then. */
const OPENED_COOKIES = 2 * MIB
/** The last few requests may still be referred to, such as by a cache of one entry. */
const SPARE_OBJECTS = 20
const STALLED_OF_EACH = 4

function check(holds: boolean, finding: string): void {
  console.log(`${holds ? 'ok    ' : 'FAILED'} ${finding}`)
  if (!holds) process.exitCode = 1
}

function checkErrors({ unexpectedErrors }: State): void {
  check(unexpectedErrors.length === 0, `unhandled rejections and unplanned errors: ${unexpectedErrors.join('\n') || 0}`)
}

/** Checks that all that began has ended, and that each request has its line in the log. */
function checkEnded({ begun, unfinished, logLines }: State, expected: readonly Activity[]): void {
  const isOver = Object.values(unfinished).every((count) => count === 0)
  const shown = (Object.keys(begun) as Activity[]).filter((name) => expected.includes(name) || unfinished[name] !== 0)
  const counts = shown.map((name) => `${unfinished[name]} of ${begun[name]} ${name}`)
  check(isOver && expected.every((name) => begun[name] > 0), `never finished: ${counts.join(', ')}`)
  check(logLines === begun.requests, `log lines: ${logLines} for ${begun.requests} requests`)
}

const mib = (bytes: number): string => `${(bytes / MIB).toFixed(1)} MiB`
const inParallel = (work: () => Promise<void>): Promise<unknown> =>
  Promise.all(Array.from({ length: CONCURRENCY }, work))

async function mixedRequests(): Promise<void> {
  using server = new ServerProcess({ fastLane })
  const client = new Client((await server.started).port)
  let sent = 0
  const sendUpTo = async (total: number): Promise<State & { objects: Record<string, number> }> => {
    await inParallel(async () => {
      while (sent < total) await visit(client, sent++)
    })
    client.closeConnections()
    await server.settledState()
    // Counting collects garbage more thoroughly than `gc` does, so both measurements of the heap come after it.
    const objects = await server.objects()
    return { ...(await server.state()), objects }
  }
  const warm = await sendUpTo(warmUp)
  const last = await sendUpTo(warmUp + visits)
  console.log(`${visits} mixed visits after ${warmUp} to warm up; each answer was checked for its own request's data`)
  check(last.heap <= warm.heap * 1.05 + OPENED_COOKIES, `heap: ${mib(warm.heap)} warm, ${mib(last.heap)} after`)
  for (const [name, count] of Object.entries(last.objects)) {
    const before = warm.objects[name] ?? 0
    check(count <= before + SPARE_OBJECTS, `${name} objects: ${before} warm, ${count} after`)
  }
  const { descriptors } = await server.started
  // Node opens one or two of its own on first use.
  check(
    last.descriptors <= Math.min(warm.descriptors, descriptors + 2),
    `descriptors: ${warm.descriptors} warm, ${last.descriptors} after`,
  )
  check(server.temporaryFiles().length === 0, `temporary files left: ${server.temporaryFiles().length}`)
  const share = last.readByNode / last.begun.requests
  check(
    fastLane ? share < 0.5 : share > 0.5,
    `requests that node:http read: ${last.readByNode} of ${last.begun.requests}`,
  )
  checkEnded(last, ['requests', 'handlers', 'generators', 'sockets', 'spans'])
  checkErrors(last)
}

async function terminationUnderLoad(): Promise<void> {
  using server = new ServerProcess({ fastLane })
  const client = new Client((await server.started).port)
  let [sent, answered] = [0, 0]
  // A client goes on until the server turns it away.
  const load = inParallel(async () => {
    try {
      for (; sent < 100_000; answered++) await echo(`?wait=${sent % 50}`)(client, `m${sent++}`)
    } catch (error) {
      if (!/^(?:ECONNREFUSED|ECONNRESET|EPIPE)$/.test(`${(error as NodeJS.ErrnoException).code}`)) throw error
    }
  })
  await setTimeout(1000)
  const [last] = await Promise.all([server.terminate(), load])
  const begun = last.begun.requests
  check(begun > 0 && begun === answered, `SIGTERM under load: ${begun} requests begun, ${answered} answered`)
  checkErrors(last)
}

/** Some clients read and some never do, so shutdown can rely on neither. */
async function terminationWithOpenStreams(): Promise<void> {
  using server = new ServerProcess({ fastLane, sendTimeout: 2000 })
  const client = new Client((await server.started).port)
  const marks = Array.from({ length: CONCURRENCY }, (_, index) => `m${index}`)
  const streams = await Promise.all(marks.map((mark) => client.send(mark, `/events/${mark}`)))
  const sockets = marks.map((mark) => client.socket(mark, '/sockets/echo'))
  await Promise.all(sockets.map((socket) => once(socket, 'open')))
  using _ = await stall(client, [rawGet('/events/quiet'), rawGet('/events/flood'), handshake('/sockets/echo')])

  const [last, bodies, closings] = await Promise.all([
    server.terminate(),
    Promise.allSettled(streams.map((stream) => text(stream))),
    Promise.all(sockets.map((socket) => once(socket, 'close'))),
  ])
  const ended = bodies.filter(({ status }) => status === 'fulfilled').length
  const closed = closings.filter(([code]) => code === 1001).length
  check(
    ended === CONCURRENCY && closed === CONCURRENCY,
    `SIGTERM with ${CONCURRENCY} of each open: ${ended} event streams ended cleanly, and ${closed} sockets closed with 1001`,
  )
  checkEnded(last, ['requests', 'generators', 'sockets'])
  checkErrors(last)
}

/** Sends each request on a few connections, which stay open and read only the start of the answer. */
async function stall(client: Client, requests: readonly string[]): Promise<Disposable> {
  const open = async (request: string): Promise<Socket> => {
    const socket = (await client.raw(request)).on('error', () => {})
    await once(socket, 'readable')
    assert.match(socket.read(12), /^HTTP\/1.1 (?:200|101)/)
    return socket
  }
  const sockets = await Promise.all(requests.flatMap((request) => Array(STALLED_OF_EACH).fill(request)).map(open))
  return {
    [Symbol.dispose]() {
      for (const socket of sockets) socket.destroy()
    },
  }
}

/** The server must drop these clients by itself, and must not queue up what they leave unread. */
async function stalledStreams(): Promise<void> {
  using server = new ServerProcess({ fastLane, sendTimeout: 2000 })
  const before = await server.started
  using _ = await stall(new Client(before.port), [
    rawGet('/events/flood'),
    rawGet('/noise', 'Accept-Encoding: zstd'),
    rawGet('/noise', 'Accept-Encoding: gzip'),
    rawGet('/download/m?file=large.bin'),
    handshake('/sockets/flood'),
    handshake('/sockets/pinging'),
  ])
  const last = await server.settledState()
  const growth = last.peakRss - before.rss
  check(
    growth < 192 * MIB,
    `stalled event streams, compressed streams, files and sockets: memory grew by ${mib(growth)}`,
  )
  check(
    last.descriptors <= before.descriptors + 2,
    `descriptors: ${before.descriptors} before, ${last.descriptors} after`,
  )
  checkEnded(last, ['requests', 'generators', 'sockets'])
  checkErrors(last)
}

async function slowDownload(): Promise<void> {
  using server = new ServerProcess({ fastLane })
  server.addFile('huge.bin', download)
  const client = new Client((await server.started).port)
  const before = await server.state()
  let [received, pauses] = [0, 0]
  for await (const chunk of await client.send('m', '/huge.bin')) {
    received += chunk.length
    // It stalls for two seconds at first, and then a little after every 4 MiB.
    if (received > pauses * 4 * MIB) await setTimeout(pauses++ === 0 ? 2000 : 10)
  }
  client.closeConnections()
  const last = await server.state()
  const growth = last.peakRss - before.rss
  // V8 lets about 64 MiB of spent buffers pile up before it collects them.
  check(received === download && growth < 128 * MIB, `${mib(received)} to a slow reader: memory grew by ${mib(growth)}`)
  checkErrors(last)
}

/** Half of the clients never read, and keep their connections open: only `sendTimeout` can free what they hold. */
async function stalledReaders(http2: boolean): Promise<void> {
  using server = new ServerProcess({ fastLane, http2, sendTimeout: 2000 })
  const { port } = await server.started
  const client = new Client(port)
  const session = http2 ? connect(`http://127.0.0.1:${port}`) : undefined
  const startDownload = async (): Promise<Readable> =>
    (session?.request({ ':path': '/large.bin' }) ?? (await client.send('m', '/large.bin'))).on('error', () => {})

  const downloads = await Promise.all(Array.from({ length: 2 * CONCURRENCY }, startDownload))
  const sizes = await Promise.all(
    downloads.slice(CONCURRENCY).map((body) => body.reduce((sum, chunk) => sum + chunk.length, 0)),
  )
  const last = await server.settledState()
  const whole = sizes.filter((size) => size === LARGE_SIZE).length
  const left = last.unfinished.requests
  check(
    whole === CONCURRENCY && left === 0,
    `${http2 ? 'HTTP/2' : 'HTTP/1.1'}: ${whole} of ${CONCURRENCY} readers got the file, and ${left} of ${CONCURRENCY} stalled ones still hold a request`,
  )
  checkErrors(last)
  session?.destroy()
  client.closeConnections()
}

await mixedRequests()
await terminationUnderLoad()
await terminationWithOpenStreams()
await slowDownload()
await stalledStreams()
await stalledReaders(false)
// Cleartext HTTP/2 has no lane.
if (!fastLane) await stalledReaders(true)
