import { AsyncResource } from 'node:async_hooks'
import type { Socket } from 'node:net'
import type { Activity } from '../server/http1-timeouts.ts'
import type { FastLane } from './fast-lane.ts'
import type { LaneExchange } from './lane-exchange.ts'
import type { LaneResponse, ResponseOwner } from './lane-response.ts'
import { LentSocket, readBuffered } from './lent-socket.ts'
import { MAX_BODY, MAX_HEAD } from './plain-request.ts'

/** The most requests of one connection that run or wait for their turn. Those behind them are read later. */
const MAX_PIPELINED = 32

/**
 * How long the lane waits for the rest of a request, in milliseconds. A slower one goes to Node, which has the timeouts
 * for it, and lets layers refuse it before its body has come.
 */
const MAX_WAIT = 50

/**
 * A request that no plain one is likely to follow: an HTTP/1.0 client's, or one that switches protocols. Some clients
 * ask for h2c, but that is always declined.
 */
const LEAVES_LANE = /^(?:CONNECT |.* HTTP\/1\.0\r|(?:.+\r\n)+upgrade:(?! h2c\r))/i

/** Some clients send this behind a body. Given nothing else, Node would take it for the start of a slow request. */
const EMPTY_LINE = Buffer.from('\r\n')

/** Reads one connection's plain requests, answers them in order, and gives all other bytes to Node. */
export class LaneConnection implements ResponseOwner {
  readonly #lane: FastLane
  readonly #socket: Socket
  readonly #activity: Activity
  /** Requests start in it, so that none inherits the AsyncLocalStorage of the response that it had waited for. */
  readonly #scope = new AsyncResource('DobosConnection')
  readonly #listeners = {
    data: this.#onData.bind(this),
    end: this.#onEnd.bind(this),
    drain: this.#onDrain.bind(this),
    timeout: this.#onTimeout.bind(this),
    error: this.#onError.bind(this),
    close: this.#onClose.bind(this),
  }
  readonly #boundRead = this.#read.bind(this)
  /** The responses that have not gone out, oldest first. The first has the socket. */
  readonly #owed: LaneResponse[] = []
  /** What has arrived and is no request yet. It starts where a request starts. */
  #unread: Buffer | undefined
  #loan: LentSocket | undefined
  #waitTimer: NodeJS.Timeout | undefined
  /** Whether the next bytes were there before the lane. An upgrade that is being replayed must reach Node at once. */
  #isReplay: boolean
  #hasWaited = false
  #isReading = false
  #hasStopped = false

  constructor(lane: FastLane, socket: Socket, activity: Activity) {
    this.#lane = lane
    this.#socket = socket
    this.#activity = activity
    this.#isReplay = socket.readableLength > 0
    activity.reader = 'lane'
    for (const [event, listener] of Object.entries(this.#listeners)) socket.on(event, listener)
  }

  /** Whether the lane has the connection, and no request on it has begun. */
  get isIdle(): boolean {
    return this.#loan === undefined && this.#owed.length === 0 && !this.#hasUnreadRequest
  }

  get #hasUnreadRequest(): boolean {
    return this.#unread !== undefined && !this.#unread.equals(EMPTY_LINE)
  }

  stopReading(): void {
    this.#hasStopped = true
    this.#unread = undefined
  }

  onDelivered(response: LaneResponse): void {
    this.#owed.shift()
    this.#activity.running--
    if (response.isLast) {
      this.#socket.destroySoon()
    } else {
      this.#owed[0]?.takeTurn()
      this.#read()
    }
  }

  #onData(chunk: Buffer): void {
    if (this.#loan) {
      this.#loan.feed(chunk)
    } else if (!this.#hasStopped) {
      // This asks the stream for more, as it would itself in a tick of its own. That tick takes 3% of a request's time.
      this.#socket.read(0)
      // Only a first piece may wait, so that a connection cannot pile up bytes while nothing checks their size.
      const mayWait = this.#unread === undefined && !this.#isReplay
      const { batch } = this.#lane
      this.#isReplay = false
      this.#unread = this.#unread ? Buffer.concat([this.#unread, chunk]) : chunk
      if (mayWait && batch.takes(this.#socket)) batch.add(this.#boundRead)
      else this.#read()
    }
  }

  /** Starts the plain requests that have arrived. What follows them goes to Node once they have been answered. */
  #read(): void {
    // A response that goes out at once leads back here.
    if (this.#isReading || this.#unread === undefined) return
    const socket = this.#socket
    let next: LaneExchange | 'incomplete' | 'other' | undefined
    this.#isReading = true
    while (this.#unread && socket.writable && this.#owed.length < MAX_PIPELINED) {
      next = this.#lane.recognize(this.#unread, socket, this)
      if (typeof next === 'string') break
      this.#start(next, this.#unread)
    }
    this.#isReading = false

    // Reading on shows when the client leaves, so it stops only when a plain request cannot be what is missing.
    if (this.#unread && this.#unread.length > MAX_HEAD + MAX_BODY) socket.pause()
    else if (socket.readableFlowing === false) socket.resume()

    if (typeof next !== 'string' || !this.#hasUnreadRequest) return
    if (next === 'incomplete' && !this.#hasWaited) this.#waitTimer ??= setTimeout(() => this.#stopWaiting(), MAX_WAIT)
    else if (this.#owed.length === 0) this.#giveToNode()
  }

  #start(exchange: LaneExchange, unread: Buffer): void {
    const { size, isLast } = exchange.request
    this.#unread = size < unread.length ? unread.subarray(size) : undefined
    this.#resetWait()
    if (isLast) this.stopReading()
    this.#activity.running++
    if (this.#owed.push(exchange.sink) === 1) exchange.sink.takeTurn()
    const { handler } = this.#lane
    this.#scope.runInAsyncScope(handler.respond, handler, exchange)
  }

  #stopWaiting(): void {
    this.#hasWaited = true
    this.#read()
  }

  #resetWait(): void {
    if (this.#waitTimer) clearTimeout(this.#waitTimer)
    this.#waitTimer = undefined
    this.#hasWaited = false
  }

  #giveToNode(): void {
    const unread = this.#unread as Buffer
    this.#unread = undefined
    this.#resetWait()
    const isForGood = !this.#lane.isOpen || LEAVES_LANE.test(unread.toString('latin1', 0, MAX_HEAD))
    this.#scope.runInAsyncScope(isForGood && !this.#socket.readableEnded ? this.#handOver : this.#lend, this, unread)
  }

  /** Gives Node the socket itself, which is what the listeners for `upgrade` and `connect` expect. */
  #handOver(unread: Buffer): void {
    const socket = this.#socket
    for (const [event, listener] of Object.entries(this.#listeners)) socket.off(event, listener)
    this.#activity.reader = 'node'
    this.#lane.forget(socket)
    this.#lane.giveToNode(socket)
    socket.resume().unshift(unread)
    // Node reads further bytes past the stream, so these must reach it first.
    readBuffered(socket)
  }

  #lend(unread: Buffer): void {
    const loan = new LentSocket(this.#socket, () => {
      this.#loan = undefined
      this.#activity.reader = 'lane'
      this.#socket.resume()
    })
    this.#loan = loan
    this.#activity.reader = 'lent'
    this.#lane.giveToNode(loan as unknown as Socket)
    loan.feed(unread)
  }

  /** As Node does, this takes a client that has ended its side for one that has left. */
  #onEnd(): void {
    this.#stopWaiting()
    if (this.#loan) this.#loan.push(null)
    else this.#socket.end()
  }

  #onDrain(): void {
    this.#owed[0]?.emitDrain()
  }

  #onTimeout(): void {
    if (this.#loan) this.#loan.emit('timeout')
    else if (!this.#lane.server.emit('timeout', this.#socket)) this.#socket.destroy()
  }

  /** A TLS socket stays open after an error, such as a damaged record or one renegotiation too many. */
  #onError(error: Error): void {
    if (this.#loan) this.#loan.destroy(error)
    else if (!this.#lane.server.emit('clientError', error, this.#socket)) this.#socket.destroy()
  }

  #onClose(): void {
    this.#lane.forget(this.#socket)
    this.stopReading()
    this.#resetWait()
    this.#loan?.destroy()
    for (const response of this.#owed.splice(0)) response.emitClose()
  }
}
