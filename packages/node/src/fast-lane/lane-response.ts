import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'
import type { Sink } from '../server/messages.ts'
import { type Callback, whenFlushed } from './flush.ts'
import type { PlainRequest } from './plain-request.ts'
import type { HeadWriter } from './response-head.ts'

/** What a response tells its connection. */
export interface ResponseOwner {
  /** No request after this response's will be answered. */
  stopReading(): void
  /** The response whose turn it was has gone out. */
  onDelivered(response: LaneResponse): void
}

/** Writes one response to the socket. While an earlier one is still going out, it holds what it is given. */
export class LaneResponse implements Sink {
  /** Whether the connection closes after this response. It is known once the head is written. */
  isLast = false
  wasDelivered = false
  readonly #request: PlainRequest
  readonly #socket: Socket
  readonly #owner: ResponseOwner
  readonly #heads: HeadWriter
  #hasTurn = false
  #isChunked = false
  #isEnded = false
  #isBroken = false
  /** The head, until it goes out with the first piece of the body. */
  #head = ''
  #held: (string | Uint8Array)[] | undefined
  #drainListener: (() => void) | undefined
  #closeListeners: (() => void)[] | undefined

  constructor(request: PlainRequest, owner: ResponseOwner, heads: HeadWriter) {
    this.#request = request
    this.#socket = request.socket
    this.#owner = owner
    this.#heads = heads
  }

  writeHead(status: number, headers: string[]): void {
    const { text, isChunked, isLast } = this.#heads.write(this.#request, status, headers)
    this.#head = text
    this.#isChunked = isChunked
    this.isLast = isLast
    if (isLast) this.#owner.stopReading()
  }

  /** Takes bytes, or text whose characters are bytes. Returns false if the writer should wait for `drain`. */
  write(chunk: string | Uint8Array): boolean {
    const socket = this.#socket
    // As in Node, the pieces that are written in one tick share one system call.
    if (this.#hasTurn && socket.writableCorked === 0) {
      socket.cork()
      process.nextTick(() => socket.uncork())
    }
    if (!this.#isChunked || chunk.length === 0) return this.#send(chunk)
    this.#send(`${chunk.length.toString(16)}\r\n`)
    this.#send(chunk)
    return this.#send('\r\n')
  }

  /** Takes the whole body, or nothing after `write`. */
  end(body: string | Uint8Array = this.#isChunked ? '0\r\n\r\n' : ''): void {
    this.#isEnded = true
    if (!this.#hasTurn) return void this.#send(body)
    const socket = this.#socket
    // TLS never finishes a write at once. Asking afterwards would take a second write, and a tenth of a request's time.
    const onWritten = (socket as Partial<TLSSocket>).encrypted ? this.#onFlushed.bind(this) : undefined
    if (typeof body !== 'string') socket.cork()
    this.#send(body, onWritten)
    while (socket.writableCorked > 0) socket.uncork()
    if (onWritten === undefined) this.#deliver()
  }

  on(_event: 'drain', listener: () => void): void {
    this.#drainListener = listener
  }

  /** Calls back once, when the response has gone out or the connection has closed. */
  onClose(listener: () => void): void {
    if (this.wasDelivered || this.#socket.destroyed) {
      listener()
    } else {
      this.#closeListeners ??= []
      this.#closeListeners.push(listener)
    }
  }

  /** Lets the response use the socket, from now until it has gone out. */
  takeTurn(): void {
    this.#hasTurn = true
    if (this.#isBroken) this.#socket.destroy()
    if (this.#held === undefined) return
    this.#socket.cork()
    for (const chunk of this.#held.splice(0)) this.#put(chunk)
    this.#socket.uncork()
    if (this.#isEnded) this.#deliver()
    else if (!this.#socket.writableNeedDrain) this.emitDrain()
  }

  emitDrain(): void {
    if (this.#socket.writable) this.#drainListener?.()
  }

  emitClose(): void {
    if (this.#closeListeners) for (const listener of this.#closeListeners.splice(0)) listener()
  }

  /** Breaks the connection, but only after the earlier responses. */
  destroy(): void {
    this.#isBroken = true
    this.#owner.stopReading()
    if (this.#hasTurn) this.#socket.destroy()
  }

  #send(chunk: string | Uint8Array, onWritten?: Callback): boolean {
    const head = this.#head
    this.#head = ''
    if (typeof chunk === 'string') return this.#put(head + chunk, onWritten)
    if (head !== '') this.#put(head)
    return this.#put(chunk, onWritten)
  }

  #put(chunk: string | Uint8Array, onWritten?: Callback): boolean {
    // Once the client has ended its side, the connection is about to close, and nothing more is written.
    if (this.#hasTurn) return this.#socket.writable && this.#socket.write(chunk, 'latin1', onWritten)
    this.#held ??= []
    this.#held.push(chunk)
    return false
  }

  #deliver(): void {
    if (this.#socket.writable) whenFlushed(this.#socket, (error) => this.#onFlushed(error))
  }

  #onFlushed(error?: Error | null): void {
    if (error || this.#socket.destroyed) return
    this.wasDelivered = true
    this.emitClose()
    this.#owner.onDelivered(this)
  }
}
