import type { Body } from '@dobos/http'
import type { ExchangeSettings } from '@dobos/http/adapter'
import type { Address } from '../server/address.ts'
import type { Forwarded } from '../server/forwarded.ts'
import { ServerExchange } from '../server/server-exchange.ts'
import type { LaneResponse } from './lane-response.ts'
import { PlainBody } from './plain-body.ts'
import type { PlainRequest } from './plain-request.ts'

/** Presents a plain request and its response as the exchange that layers work on. */
export class LaneExchange extends ServerExchange {
  readonly sink: LaneResponse
  readonly request: PlainRequest
  readonly #body: PlainBody | null

  constructor(
    request: PlainRequest,
    response: LaneResponse,
    settings: ExchangeSettings,
    address: Address,
    forwarded: Forwarded | undefined,
  ) {
    super(request.socket, settings, address, forwarded)
    this.request = request
    this.sink = response
    this.#body = request.body ? new PlainBody(request.body) : null
  }

  get method(): string {
    return this.request.method
  }

  /** Tracing reads it here, and from Node's request on the other path. */
  get httpVersion(): string {
    return '1.1'
  }

  get rawHeaders(): readonly string[] {
    return this.request.rawHeaders
  }

  get body(): Body {
    return this.#body
  }

  override get isBodyUsed(): boolean {
    return this.#body?.isUsed ?? false
  }

  get isClosed(): boolean {
    return this.socket.destroyed
  }

  protected get wasDelivered(): boolean {
    return this.sink.wasDelivered
  }

  onClose(listener: () => void): void {
    this.sink.onClose(listener)
  }

  breakOff(): void {
    this.endedBy ??= 'failure'
    this.sink.destroy()
  }
}
