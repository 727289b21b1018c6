import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { UpgradeOffer } from '@dobos/http/adapter'
import { UPGRADE_OFFER } from '@dobos/http/internal'
import { http } from './messages.ts'

/** How often a condition for which Node has no event is checked, in milliseconds. */
const POLL_INTERVAL = 20
/** The same for a connection that is waiting for its next request, of which there may be many. */
const IDLE_CHECK_INTERVAL = 250
/** How long a refusal is held back for another `upgrade` listener to answer, in milliseconds. Socket.IO waits as long. */
const OTHER_LISTENERS_TIMEOUT = 1000

/**
 * Passes a WebSocket handshake to the server's `request` listeners, with a response that Node did not make for it. After
 * a 101 the socket goes to whoever accepted the offer, and after any other answer back to Node.
 */
export class Handshake implements UpgradeOffer {
  readonly #server: Server
  readonly #incoming: IncomingMessage
  readonly #outgoing: ServerResponse
  readonly #socket: Socket
  /** What the client sent behind the request's head. */
  readonly #rest: Buffer
  #taker: { open(socket: Socket): void; cancel(): void } | undefined
  #isOver = false

  constructor(server: Server, incoming: IncomingMessage, socket: Socket, rest: Buffer) {
    this.#server = server
    this.#incoming = incoming
    this.#outgoing = new http.ServerResponse(incoming)
    this.#socket = socket
    this.#rest = rest
  }

  accept(open: (socket: Socket) => void, cancel: () => void): void {
    this.#taker?.cancel()
    if (this.#isOver) cancel()
    else this.#taker = { open, cancel }
  }

  /** Runs the request, on a server that has no other listener for upgrades. */
  start(): void {
    this.#connect()
    this.#dispatch()
  }

  /**
   * Runs the request unless another listener has taken the socket. That one may also be waiting for something, such as a
   * login check, so the response stays in its buffer until it is clear whose turn it is.
   */
  startAfterOtherListeners(): void {
    const socket = this.#socket
    const outgoing = this.#outgoing
    const { bytesWritten } = socket
    const isTaken = (): boolean =>
      !socket.writable || socket.bytesWritten !== bytesWritten || socket.readableFlowing !== null
    const deadline = performance.now() + OTHER_LISTENERS_TIMEOUT
    const isRefusal = (): boolean => outgoing.statusCode >= 300 && outgoing.statusCode !== 404
    const isDecided = (): boolean => outgoing.headersSent && (!isRefusal() || performance.now() >= deadline)

    setImmediate(() => {
      if (isTaken() || !isFree(socket)) return
      this.#dispatch()
      waitFor(socket, isDecided, () => {
        if (!isTaken() && (outgoing.statusCode === 101 || isRefusal())) this.#connect()
        else outgoing.emit('close')
      })
    })
  }

  #dispatch(): void {
    const incoming = Object.assign(this.#incoming, { [UPGRADE_OFFER]: this })
    const isLast = /\bclose\b/i.test(incoming.headers.connection ?? '')
    // Set here so that it can be read back: Node does not say what it decided.
    this.#outgoing.setHeader('Connection', isLast ? 'close' : 'keep-alive')
    this.#outgoing.once('close', this.#end)
    this.#socket.once('close', this.#end)
    this.#server.emit('request', incoming, this.#outgoing)
  }

  /**
   * Does for the response what Node does for those that it makes. Node documents no way to answer an upgrade through a
   * `ServerResponse`, which frameworks need. `assignSocket` and `detachSocket` are in its typings, but not in its manual.
   */
  #connect(): void {
    const socket = this.#socket
    const outgoing = this.#outgoing
    const onDrain = (): unknown => outgoing.emit('drain')
    const onEnd = (): unknown => socket.end()
    socket.on('drain', onDrain).on('end', onEnd)
    outgoing.once('finish', () => {
      socket.off('drain', onDrain).off('end', onEnd)
      outgoing.detachSocket(socket)
      this.#incoming.resume()
      // Other listeners for `finish`, such as a logger's, come first.
      process.nextTick(() => this.#passSocketOn())
    })
    outgoing.assignSocket(socket)
    if (socket.readableEnded) onEnd()
  }

  #passSocketOn(): void {
    const socket = this.#socket
    const outgoing = this.#outgoing
    const taker = outgoing.statusCode === 101 && socket.writable ? this.#taker : undefined
    if (taker) this.#taker = undefined
    outgoing.emit('close')
    if (taker) {
      if (this.#rest.length > 0) socket.unshift(this.#rest)
      taker.open(socket)
    } else if (socket.writable && `${outgoing.getHeader('connection')}` === 'keep-alive') {
      keepAlive(this.#server, socket)
    } else {
      socket.destroySoon()
    }
  }

  readonly #end = (): void => {
    this.#isOver = true
    this.#socket.off('close', this.#end)
    this.#taker?.cancel()
    this.#taker = undefined
  }
}

/**
 * Gives the socket back to Node when its next request arrives. Until then Node would not count it as idle, and so would
 * wait for it when the server closes.
 */
function keepAlive(server: Server, socket: Socket): void {
  const deadline = performance.now() + (server.keepAliveTimeout || Number.POSITIVE_INFINITY)
  const timer = setInterval(() => {
    if (!server.listening || performance.now() > deadline) socket.destroy()
  }, IDLE_CHECK_INTERVAL).unref()
  const stop = (): void => clearInterval(timer)
  socket.once('close', stop).once('readable', () => {
    stop()
    socket.off('close', stop)
    if (socket.readableLength > 0) giveBack(server, socket)
    else socket.destroy()
  })
}

/** Has Node read requests from the socket again. */
export function giveBack(server: Server, socket: Socket): void {
  server.emit('setSecureContext' in server ? 'secureConnection' : 'connection', socket)
}

/** The property is undocumented, but counting `request` events would miss responses such as Node's own 417. */
function responseOn(socket: Socket): ServerResponse | null | undefined {
  return Reflect.get(socket, '_httpMessage')
}

/** Tells whether the responses to earlier requests have been sent. A client may send a request without waiting for them. */
function isFree(socket: Socket): boolean {
  return !responseOn(socket)
}

/** Calls `proceed` once the socket is free. Node stops telling the earlier responses of `drain` when it sees an upgrade. */
export function whenFree(socket: Socket, proceed: () => void): void {
  const onDrain = (): unknown => responseOn(socket)?.emit('drain')
  waitFor(socket.on('drain', onDrain), isFree, () => {
    socket.off('drain', onDrain)
    proceed()
  })
}

/** Calls `proceed` as soon as the condition holds, unless the socket is destroyed first. */
function waitFor(socket: Socket, holds: (socket: Socket) => boolean, proceed: () => void): void {
  if (socket.destroyed) return
  if (holds(socket)) proceed()
  else setTimeout(waitFor, POLL_INTERVAL, socket, holds, proceed).unref()
}
