import { channel } from 'node:diagnostics_channel'
import type { TLSSocket } from 'node:tls'
import type { Body, Observer } from '@dobos/http'
import { Exchange, type ExchangeSettings, type UpgradeOffer } from '@dobos/http/adapter'
import { UPGRADE_OFFER } from '@dobos/http/internal'
import type { Address } from './address.ts'
import { clientOrigin, type Forwarded } from './forwarded.ts'
import { IncomingBody } from './incoming-body.ts'
import { isClosed, isHttp2, type NodeRequest, type NodeResponse, onClose, type Sink } from './messages.ts'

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

/** Presents Node's request and response, on any version of HTTP, as the exchange that layers work on. */
export class NodeExchange extends Exchange {
  readonly incoming: NodeRequest
  readonly outgoing: NodeResponse
  /** Where the response is written: `outgoing` itself, unless an adapter has replaced its methods. */
  sink: Sink
  /** How many pieces of a large or streamed body have been written. It tells a slow client from one that has stopped. */
  piecesWritten = 0
  readonly #address: Address
  readonly #forwarded: Forwarded | undefined
  readonly #peer: string | undefined
  readonly #isEncrypted: boolean
  #body: Body | undefined
  #signal: AbortSignal | undefined
  /** Why this server ended the exchange early, if it did. */
  #endedBy: 'failure' | 'timeout' | undefined

  constructor(
    incoming: NodeRequest,
    outgoing: NodeResponse,
    settings: ExchangeSettings,
    address: Address,
    forwarded: Forwarded | undefined,
  ) {
    super(settings)
    this.incoming = incoming
    this.outgoing = outgoing
    // The two kinds of response do all that a sink does, but their overloads have no common type.
    this.sink = outgoing as Sink
    this.#address = address
    this.#forwarded = forwarded
    // These two cannot wait until a layer asks: Node forgets them when the client leaves.
    const { socket } = incoming
    this.#peer = socket.remoteAddress
    this.#isEncrypted = (socket as Partial<TLSSocket>).encrypted === true
    // Checked for each request, so that a tracing tool may subscribe at any time.
    if (stepStarts.hasSubscribers || stepEnds.hasSubscribers) this.observe(publishStep)
  }

  get method(): string {
    return this.incoming.method as string
  }

  get target(): string {
    return this.#address.target
  }

  get origin(): string {
    return clientOrigin(this.#isEncrypted ? 'https' : 'http', this.#address.host, this.#forwarded)
  }

  get rawHeaders(): readonly string[] {
    const raw = this.incoming.rawHeaders
    if (!isHttp2(this.outgoing)) return raw
    // Layers see the same headers on every version: a Host, and no pseudo-headers.
    const isKept = (name: string): boolean => !name.startsWith(':') && name !== 'host'
    return ['host', this.#address.host, ...raw.filter((_, index) => isKept(raw[index - (index % 2)] as string))]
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
    return this.#endedBy !== 'failure' && isClosed(this.outgoing) && !this.#wasDelivered()
  }

  get body(): Body {
    if (this.#body === undefined) this.#body = this.#hasBody() ? this.openBody() : null
    return this.#body
  }

  override get isBodyUsed(): boolean {
    return this.incoming.readableDidRead
  }

  override get upgradeOffer(): UpgradeOffer | undefined {
    return Reflect.get(this.incoming, UPGRADE_OFFER)
  }

  get signal(): AbortSignal {
    if (this.#signal) return this.#signal
    const controller = new AbortController()
    onClose(this.outgoing, () => {
      if (this.#endedBy === 'timeout' || (this.#endedBy === undefined && !this.#wasDelivered())) controller.abort()
    })
    this.#signal = controller.signal
    return this.#signal
  }

  /** Ends the response so that the client cannot take it for complete. */
  breakOff(): void {
    this.#endedBy ??= 'failure'
    this.outgoing.destroy(isHttp2(this.outgoing) ? new Error('The response broke off.') : undefined)
  }

  /** Treats a client that is too slow as one that has left: reading the body fails, and `signal` aborts on close. */
  markTimedOut(): void {
    this.#endedBy ??= 'timeout'
    this.incoming.destroy()
  }

  /** Whether `markTimedOut` ended the exchange. */
  get isTimedOut(): boolean {
    return this.#endedBy === 'timeout'
  }

  /** Makes the stream that `body` gives. */
  protected openBody(): IncomingBody {
    return new IncomingBody(this)
  }

  #wasDelivered(): boolean {
    const { outgoing } = this
    return isHttp2(outgoing) ? !outgoing.stream.aborted && !outgoing.stream.rstCode : outgoing.writableFinished
  }

  #hasBody(): boolean {
    if (isHttp2(this.outgoing)) return !this.outgoing.stream.endAfterHeaders
    const { headers } = this.incoming
    return headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0
  }
}
