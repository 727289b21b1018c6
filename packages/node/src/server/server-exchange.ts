import { channel } from 'node:diagnostics_channel'
import type { ServerHttp2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'
import type { Observer } from '@dobos/http'
import { Exchange, type ExchangeSettings } from '@dobos/http/adapter'
import type { Address } from './address.ts'
import { clientOrigin, type Forwarded } from './forwarded.ts'
import type { Sink } from './messages.ts'

const stepStarts = channel('dobos:step:start')
const stepEnds = channel('dobos:step:end')

const publishStep: Observer = (step) => {
  stepStarts.publish(step)
  return (outcome) => stepEnds.publish({ step, ...outcome })
}

/** Turns `::ffff:203.0.113.9`, as a socket that also takes IPv6 reports it, into `203.0.113.9`. */
function unmapped(address: string | undefined): string | undefined {
  return address?.startsWith(':') ? address.replace(/^::ffff:(?=\d+\.)/i, '') : address
}

/** What every exchange on a Node server has, whether Node read the request or the fast lane did. `send` answers it. */
export abstract class ServerExchange extends Exchange {
  readonly socket: Socket
  /** Where the response is written. */
  abstract readonly sink: Sink
  /** How many pieces of a large or streamed body have been written. It tells a slow client from one that has stopped. */
  piecesWritten = 0
  /** Why this server ended the exchange early, if it did. */
  protected endedBy: 'failure' | 'timeout' | undefined
  readonly #address: Address
  readonly #forwarded: Forwarded | undefined
  readonly #peer: string | undefined
  readonly #isEncrypted: boolean
  #signal: AbortSignal | undefined

  constructor(socket: Socket, settings: ExchangeSettings, address: Address, forwarded: Forwarded | undefined) {
    super(settings)
    this.socket = socket
    this.#address = address
    this.#forwarded = forwarded
    // These two cannot wait until a layer asks: Node forgets them when the client leaves.
    this.#peer = socket.remoteAddress
    this.#isEncrypted = (socket as Partial<TLSSocket>).encrypted === true
    // Checked for each request, so that a tracing tool may subscribe at any time.
    if (stepStarts.hasSubscribers || stepEnds.hasSubscribers) this.observe(publishStep)
  }

  /** Whether the connection or stream is closed, so that nothing more can reach the client. */
  abstract get isClosed(): boolean
  /** Whether the whole response has gone out. */
  protected abstract get wasDelivered(): boolean
  /** Calls back once, when the response is over for any reason. */
  abstract onClose(listener: () => void): void
  /** Ends the response so that the client cannot take it for complete. */
  abstract breakOff(): void

  /** The stream that the response goes out on, or undefined in HTTP/1. */
  get http2Stream(): ServerHttp2Stream | undefined {
    return undefined
  }

  /** Sends `100 Continue`, if the client is waiting for it. */
  sendContinue(): void {}

  get target(): string {
    return this.#address.target
  }

  get origin(): string {
    return clientOrigin(this.#isEncrypted ? 'https' : 'http', this.#address.host, this.#forwarded)
  }

  get ip(): string | undefined {
    return unmapped(this.#forwarded?.ip ?? this.#peer)
  }

  override get isFromTrustedProxy(): boolean {
    // Inside a framework, `ip` follows that framework's setting. If it is not the peer's, the framework trusts the peer.
    return this.#forwarded !== undefined || this.ip !== unmapped(this.#peer)
  }

  /** Answers without `signal`, which is costly to make. */
  override get isAborted(): boolean {
    return this.endedBy !== 'failure' && this.isClosed && !this.wasDelivered
  }

  get signal(): AbortSignal {
    if (this.#signal) return this.#signal
    const controller = new AbortController()
    this.onClose(() => {
      if (this.endedBy === 'timeout' || (this.endedBy === undefined && !this.wasDelivered)) controller.abort()
    })
    this.#signal = controller.signal
    return this.#signal
  }

  /** The host that the request names, whatever proxies say. */
  protected get sentHost(): string {
    return this.#address.host
  }
}
