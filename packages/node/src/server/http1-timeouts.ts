import type { Server } from 'node:http'
import type { Socket } from 'node:net'
import type { NodeExchange } from './node-exchange.ts'
import { checkInterval, Stopwatch, type Timeouts } from './timeouts.ts'
import { isOwnListener } from './upgrades.ts'

/** What the fast lane says about a connection of its own. */
export interface Activity {
  /** How many responses are not over yet. Keeping the responses themselves would make them outlive the young heap. */
  running: number
  /** Who reads the requests. A connection that is lent to Node is watched through the socket that Node was given. */
  reader: 'node' | 'lane' | 'lent'
}

interface Connection extends Activity {
  /** The socket's counts at the last check. */
  bytesRead: number
  bytesSent: number
  readonly idle: Stopwatch
  readonly stalled: Stopwatch
}

/** With a listener for one of these, a socket can be busy without a `request` event, as a WebSocket is. */
const EVENTS_BESIDE_REQUEST = ['upgrade', 'connect', 'checkContinue', 'checkExpectation']

/** Node keeps a connection this much longer than the `keepAliveTimeout` that it announces, in milliseconds. */
const KEEP_ALIVE_MARGIN = 1000

const REQUEST_TIMEOUT = 'HTTP/1.1 408 Request Timeout\r\nConnection: close\r\n\r\n'

/**
 * Closes HTTP/1 connections that are idle, or whose client has stopped reading. Node enforces the other timeouts.
 *
 * One periodic check replaces Node's `keepAliveTimeout`, which starts a timer after every response and so takes 2 to 3%
 * of a small request's time.
 */
export class Http1Timeouts {
  readonly #server: Server
  readonly #timeouts: Timeouts
  readonly #connections = new Map<Socket, Connection>()

  constructor(server: Server, timeouts: Timeouts) {
    this.#server = server
    this.#timeouts = timeouts
    server.keepAliveTimeout = 0
    // Only Node knows whether such a socket is idle, so its own timer takes over.
    server.on('newListener', (event, listener) => {
      if (isOwnListener(listener)) return
      if (EVENTS_BESIDE_REQUEST.includes(event as string)) server.keepAliveTimeout ||= timeouts.idleTimeout
    })
    // The same goes for a program that answers some requests itself, which `watchRequest` never sees.
    server.on('removeListener', (event) => {
      if (event === 'request') server.keepAliveTimeout ||= timeouts.idleTimeout
    })
  }

  /** Watches a connection until it closes. One that declined an upgrade is announced a second time. */
  watch(socket: Socket): Activity {
    const known = this.#connections.get(socket)
    if (known) return known
    const interval = checkInterval(this.#timeouts)
    const [idle, stalled] = [new Stopwatch(interval), new Stopwatch(interval)]
    const connection: Connection = { running: 0, reader: 'node', bytesRead: 0, bytesSent: 0, idle, stalled }
    this.#connections.set(socket, connection)
    socket.once('close', () => this.#connections.delete(socket))
    return connection
  }

  /** Counts a request that Node has read as running, until its response has gone out. */
  watchRequest(exchange: NodeExchange): void {
    const { socket, outgoing } = exchange
    const connection = this.#connections.get(socket)
    if (connection === undefined) return
    connection.running++
    exchange.onFinish(() => {
      // After a 101, the connection speaks another protocol, which has timeouts of its own.
      if (outgoing.statusCode === 101) this.#connections.delete(socket)
      // Most responses have gone out by now, and a listener for each would take 2% of a small request's time.
      else if (outgoing.writableEnded && outgoing.writableLength === 0) connection.running--
      else exchange.onClose(() => connection.running--)
    })
  }

  /** Closes the connections that have timed out. Call it at every `checkInterval`. */
  check(): void {
    for (const [socket, connection] of this.#connections) {
      if (connection.reader === 'lent') continue
      const { bytesRead, writableLength } = socket
      // `bytesWritten` includes what is still waiting.
      const bytesSent = socket.bytesWritten - writableLength
      const isIdle = connection.running === 0 && bytesRead === connection.bytesRead
      const isStalled = connection.running > 0 && writableLength > 0 && bytesSent === connection.bytesSent
      connection.bytesRead = bytesRead
      connection.bytesSent = bytesSent
      if (connection.reader === 'lane' && bytesRead === 0) this.#checkUnused(socket, connection)
      else if (connection.idle.reaches(this.#idleTimeoutOf(connection), isIdle)) socket.destroy()
      if (connection.stalled.reaches(this.#timeouts.sendTimeout, isStalled)) socket.destroy()
    }
  }

  /** With a `keepAliveTimeout`, Node closes its idle connections itself, and the lane's last as long. */
  #idleTimeoutOf({ reader }: Connection): number {
    const { keepAliveTimeout } = this.#server
    if (keepAliveTimeout === 0) return this.#timeouts.idleTimeout
    return reader === 'lane' ? keepAliveTimeout + KEEP_ALIVE_MARGIN : 0
  }

  /** Does for a connection on the lane what Node does for one whose first request never begins. */
  #checkUnused(socket: Socket, connection: Connection): void {
    const idleTimeout = this.#idleTimeoutOf(connection)
    const headersTimeout = this.#server.headersTimeout || this.#server.requestTimeout || Number.POSITIVE_INFINITY
    if (!connection.idle.reaches(Math.min(idleTimeout, headersTimeout), true)) return
    if (headersTimeout <= idleTimeout && socket.writable) socket.write(REQUEST_TIMEOUT)
    socket.destroy()
  }
}
