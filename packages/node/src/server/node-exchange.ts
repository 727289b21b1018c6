import type { ServerHttp2Stream } from 'node:http2'
import type { Body } from '@dobos/http'
import type { ExchangeSettings, UpgradeOffer } from '@dobos/http/adapter'
import { UPGRADE_OFFER } from '@dobos/http/internal'
import type { Address } from './address.ts'
import { sendContinue } from './expect-continue.ts'
import type { Forwarded } from './forwarded.ts'
import { IncomingBody } from './incoming-body.ts'
import { LeanRequest } from './lean-request.ts'
import { isClosed, isHttp2, type NodeRequest, type NodeResponse, onClose, type Sink } from './messages.ts'
import { ServerExchange } from './server-exchange.ts'

/** Presents Node's request and response, on any version of HTTP, as the exchange that layers work on. */
export class NodeExchange extends ServerExchange {
  readonly incoming: NodeRequest
  readonly outgoing: NodeResponse
  /** It is `outgoing` itself, unless an adapter has replaced its methods. */
  sink: Sink
  #body: Body | undefined

  constructor(
    incoming: NodeRequest,
    outgoing: NodeResponse,
    settings: ExchangeSettings,
    address: Address,
    forwarded: Forwarded | undefined,
  ) {
    super(incoming.socket, settings, address, forwarded)
    this.incoming = incoming
    this.outgoing = outgoing
    // The two kinds of response do all that a sink does, but their overloads have no common type.
    this.sink = outgoing as Sink
  }

  get method(): string {
    return this.incoming.method as string
  }

  get rawHeaders(): readonly string[] {
    const raw = this.incoming.rawHeaders
    if (!isHttp2(this.outgoing)) return raw
    // Layers see the same headers on every version: a Host, and no pseudo-headers.
    const isKept = (name: string): boolean => !name.startsWith(':') && name !== 'host'
    return ['host', this.sentHost, ...raw.filter((_, index) => isKept(raw[index - (index % 2)] as string))]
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

  override get http2Stream(): ServerHttp2Stream | undefined {
    return isHttp2(this.outgoing) ? this.outgoing.stream : undefined
  }

  get isClosed(): boolean {
    return isClosed(this.outgoing)
  }

  onClose(listener: () => void): void {
    onClose(this.outgoing, listener)
  }

  override sendContinue(): void {
    sendContinue(this.outgoing)
  }

  override finish(): void {
    super.finish()
    if (this.incoming instanceof LeanRequest) this.incoming.isAnswered = true
  }

  breakOff(): void {
    this.endedBy ??= 'failure'
    const { outgoing } = this
    if (isHttp2(outgoing)) return void outgoing.destroy(new Error('The response broke off.'))
    // From Node 24 on, a pipelined response that is destroyed before its turn would leave the client waiting.
    outgoing.once('socket', (socket) => socket.destroy()).destroy()
  }

  /** Treats a client that is too slow as one that has left: reading the body fails, and `signal` aborts on close. */
  markTimedOut(): void {
    this.endedBy ??= 'timeout'
    this.incoming.destroy()
  }

  /** Whether `markTimedOut` ended the exchange. */
  get isTimedOut(): boolean {
    return this.endedBy === 'timeout'
  }

  /** Makes the stream that `body` gives. */
  protected openBody(): IncomingBody {
    return new IncomingBody(this)
  }

  protected get wasDelivered(): boolean {
    const { outgoing } = this
    return isHttp2(outgoing) ? !outgoing.stream.aborted && !outgoing.stream.rstCode : outgoing.writableFinished
  }

  #hasBody(): boolean {
    if (isHttp2(this.outgoing)) return !this.outgoing.stream.endAfterHeaders
    const { headers } = this.incoming
    return headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0
  }
}
