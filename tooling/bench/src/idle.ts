import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import type { Settings } from './http.ts'
import { ServerProcess } from './server-process.ts'
import { median, printTable, withSpread } from './statistics.ts'
import { WORKLOADS } from './workloads.ts'
import { wrk } from './wrk.ts'

interface Sample {
  readonly p99: number
  readonly peakBytes: number
  /** What each idle connection added to the peak. */
  readonly bytesEach: number
}

const CONTENDERS = ['dobos', 'dobos+lane']
const CONNECTIONS = 10_000
/** How many are opened at a time. It is below Node's backlog, so that none has to try twice. */
const BATCH = 250
const WARM_UP_SECONDS = 2
/** Long enough to include several of the server's checks of all its connections. */
const SECONDS = 4

/** Opens a connection and uses it once, as a browser does before it falls silent. */
async function openIdle(url: URL): Promise<Socket> {
  const socket = connect(Number(url.port), url.hostname)
  socket.write(`GET ${url.pathname} HTTP/1.1\r\nHost: ${url.host}\r\n\r\n`)
  await once(socket, 'data', { signal: AbortSignal.timeout(20_000) }).catch((cause) => {
    throw new Error(`Could not open ${CONNECTIONS} connections: see \`ulimit -Hn\`.`, { cause })
  })
  return socket
}

async function measure(contender: string): Promise<Sample> {
  const server = await ServerProcess.start(contender, 'hello')
  const load = { url: server.url, request: WORKLOADS.hello }
  await wrk(load, WARM_UP_SECONDS)
  const before = server.peakBytes()
  const sockets: Socket[] = []
  while (sockets.length < CONNECTIONS) {
    sockets.push(...(await Promise.all(Array.from({ length: BATCH }, () => openIdle(new URL(server.url))))))
  }
  // Opening them has filled the heap with new objects, which is not the state to be measured.
  await wrk(load, WARM_UP_SECONDS)
  const { p99 } = await wrk(load, SECONDS)
  const peakBytes = server.peakBytes()
  if (sockets.some((socket) => socket.readyState !== 'open')) throw new Error(`${contender} closed idle connections.`)
  // A reset frees the port at once.
  for (const socket of sockets) socket.resetAndDestroy()
  await server.stop()
  return { p99, peakBytes, bytesEach: (peakBytes - before) / CONNECTIONS }
}

/** Measures memory and the tail latency of `hello` while 10,000 other connections are open, with and without the lane. */
export async function benchIdle({ rounds }: Settings): Promise<void> {
  const samples = CONTENDERS.map((): Sample[] => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of CONTENDERS.entries()) samples[index]?.push(await measure(contender))
  }
  const rows = CONTENDERS.map((contender, index) => {
    const all = (key: keyof Sample): number[] => samples[index]?.map((sample) => sample[key]) ?? []
    return {
      contender,
      'p99 ms': withSpread(all('p99')),
      'peak MiB': (median(all('peakBytes')) / 2 ** 20).toFixed(0),
      'KiB more for each connection': (median(all('bytesEach')) / 1024).toFixed(1),
    }
  })
  printTable('idle', rows)
}
