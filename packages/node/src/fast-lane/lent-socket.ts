import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { Duplex } from 'node:stream'
import { type Callback, whenFlushed } from './flush.ts'

/** What Node, layers and libraries such as `ws` may ask of a socket, beyond what a stream does. */
const SOCKET_MEMBERS = [
  ...['remoteAddress', 'remotePort', 'remoteFamily', 'localAddress', 'localPort', 'localFamily', 'address'],
  ...['bytesRead', 'setNoDelay', 'setKeepAlive', 'ref', 'unref', 'resetAndDestroy'],
  ...['encrypted', 'alpnProtocol', 'servername', 'authorized', 'authorizationError'],
  ...['getPeerCertificate', 'getPeerX509Certificate', 'getCipher', 'getProtocol'],
]

/**
 * The stream through which Node reads and answers the requests that are not plain. Node has no way to give a socket
 * back, but this stand-in can be thrown away once Node has nothing left to do, and the lane then goes on with the real one.
 */
export class LentSocket extends Duplex {
  /** Node 20's HTTP/2 server expects it on a new connection. */
  server: unknown
  readonly #real: Socket
  readonly #onReturn: () => void
  /** The timeout that the program has given the real socket, and that Node's may replace during the loan. */
  readonly #ownTimeout: number
  /** The last request that Node began, and whether its response is over. */
  #request: IncomingMessage | undefined
  #isAnswered = false
  /** Whether that request ended with the last byte that has arrived. */
  #isBetweenRequests = false
  #isReturned = false

  static {
    for (const name of SOCKET_MEMBERS) {
      Object.defineProperty(LentSocket.prototype, name, {
        configurable: true,
        get(this: LentSocket) {
          const member = Reflect.get(this.#real, name)
          return typeof member === 'function' ? member.bind(this.#real) : member
        },
      })
    }
  }

  constructor(real: Socket, onReturn: () => void) {
    super({ decodeStrings: false })
    this.server = Reflect.get(real, 'server')
    this.#real = real
    this.#onReturn = onReturn
    this.#ownTimeout = real.timeout ?? 0
  }

  /** Like a real socket's, it includes what is still waiting. */
  get bytesWritten(): number {
    return this.#real.bytesWritten - this.#real.writableLength + this.writableLength
  }

  setTimeout(milliseconds: number, listener?: () => void): this {
    if (!this.destroyed) this.#real.setTimeout(milliseconds)
    return listener ? this.once('timeout', listener) : this
  }

  destroySoon(): void {
    this.end(() => this.destroy())
  }

  /**
   * Passes bytes on to Node. The last one goes alone: if a request becomes complete with it, Node holds no part of a
   * further one. So the lane never has to work out where a request that is not plain ends.
   */
  feed(bytes: Buffer): void {
    if (bytes.length > 1) this.#pass(bytes.subarray(0, -1))
    const isCaughtUp = this.readableLength === 0
    const completeBefore = this.#request?.complete ? this.#request : undefined
    this.#pass(bytes.subarray(-1))
    const request = this.#request
    this.#isBetweenRequests =
      isCaughtUp && this.readableLength === 0 && request !== completeBefore && !!request?.complete
    if (this.readableLength >= this.readableHighWaterMark) this.#real.pause()
    this.#returnIfDone()
  }

  /** Notes a request that Node has begun to read from this stream. */
  watch(incoming: IncomingMessage, outgoing: ServerResponse): void {
    this.#request = incoming
    this.#isAnswered = false
    outgoing.once('close', () => {
      // A response that broke off closes at once, even while earlier ones are still going out.
      if (this.#request !== incoming || !outgoing.writableFinished) return
      // After a handshake, the stream belongs to the WebSocket, or to the code that waits for the next request.
      this.#isAnswered = incoming.headers.upgrade === undefined
      this.#returnIfDone()
    })
  }

  override _read(): void {
    this.#real.resume()
  }

  override _write(chunk: string | Buffer, encoding: BufferEncoding, callback: Callback): void {
    this._writev([{ chunk, encoding }], callback)
  }

  override _writev(writes: { chunk: string | Buffer; encoding: BufferEncoding }[], callback: Callback): void {
    const real = this.#real
    // The real socket is about to close, and this stream with it.
    if (!real.writable) return
    real.cork()
    for (const { chunk, encoding } of writes) real.write(chunk, encoding)
    real.uncork()
    whenFlushed(real, callback)
  }

  override _final(callback: Callback): void {
    this.#real.end(() => callback())
  }

  override _destroy(error: Error | null, callback: Callback): void {
    if (!this.#isReturned) this.#real.destroy()
    callback(error)
  }

  #pass(bytes: Buffer): void {
    this.push(bytes)
    readBuffered(this)
  }

  #returnIfDone(): void {
    if (!this.#isBetweenRequests || !this.#isAnswered || !this.writable || this.#real.readableEnded) return
    this.setTimeout(this.#ownTimeout)
    this.#isReturned = true
    this.destroy()
    this.#onReturn()
  }
}

/** Has a flowing stream emit what it holds at once, and not in a later tick. */
export function readBuffered(stream: Duplex): void {
  while (stream.readableFlowing && stream.readableLength > 0) stream.read()
}
