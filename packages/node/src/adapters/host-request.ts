import type { IncomingMessage, Server } from 'node:http'
import type { HttpRequest, HttpResponse } from '@dobos/http'
import { createRequest, type ExchangeSettings, type ShutdownNotice } from '@dobos/http/adapter'
import { DEFAULT_BODY_LIMIT, hasChangedHeaders } from '@dobos/http/internal'
import { checkHost } from '../server/address.ts'
import type { ForwardedReader } from '../server/forwarded.ts'
import { IncomingBody } from '../server/incoming-body.ts'
import { checkHeaderCount } from '../server/listener.ts'
import { isHttp2, NODE_MAX_HEADERS_COUNT } from '../server/messages.ts'
import { NodeExchange } from '../server/node-exchange.ts'
import type { HostResponse } from './host-response.ts'
import { type Mount, type MountedAddress, readMountedAddress } from './mount.ts'
import { readAndRestore } from './read-and-restore.ts'

// Other packages, such as pino-http, extend this module as `http`. With two names, TypeScript would see two types.
declare module 'http' {
  interface IncomingMessage {
    /** The request as the layers of `toConnect` left it. */
    dobos?: HttpRequest
  }
}

/** What all the requests of one adapter share. */
export interface AdapterSettings extends ExchangeSettings {
  readonly shutdownNotice: ShutdownNotice
  /** The response that every other one is made from. */
  readonly blank: HttpResponse
  /** Set by the `trustProxy` option, which replaces the host's own setting. */
  readonly readForwarded: ForwardedReader | undefined
}

/** What a host knows of the client, by its own setting for trusted proxies. */
export interface HostClient {
  readonly ip?: string | undefined
  readonly protocol?: string | undefined
  readonly host?: string | undefined
}

/** Presents the request of a framework on Node to the layers, and shows the framework what they changed in it. */
export abstract class HostRequestExchange extends NodeExchange {
  declare readonly incoming: IncomingMessage
  declare readonly outgoing: HostResponse
  protected readonly adapter: AdapterSettings
  readonly #address: MountedAddress
  /** What a proxy took off the path. It is part of the base, but not of the host's URLs. */
  readonly #proxyPrefix: string
  // The method and the headers are kept, since the layers' changes are written to `incoming`.
  readonly #method: string
  #rawHeaders: readonly string[] | undefined
  #origin: string | undefined
  /** A copy of `client` on HTTP/2, where the host loses the peer's address as soon as the stream is closed. */
  #keptClient: HostClient | undefined

  /** Throws a 400 for a request whose target or host is malformed, and a 431 if Node may have dropped headers. */
  constructor(adapter: AdapterSettings, incoming: IncomingMessage, outgoing: HostResponse, mount: Mount) {
    if (!isHttp2(outgoing)) {
      const { server } = incoming.socket as { server?: Server }
      if (server) checkHeaderCount(incoming, server.maxHeadersCount ?? NODE_MAX_HEADERS_COUNT)
    }
    const address = readMountedAddress(incoming, mount)
    const forwarded = adapter.readForwarded?.(incoming)
    const prefix = forwarded?.prefix ?? ''
    const base = prefix + address.base
    const settings = base === '' ? adapter : { ...adapter, base }
    const routed = prefix === '' ? address : { host: address.host, target: prefix + address.target }
    super(incoming, outgoing, settings, routed, forwarded)
    this.adapter = adapter
    this.#address = address
    this.#proxyPrefix = prefix
    this.#method = incoming.method as string
  }

  override get isEmbedded(): boolean {
    return true
  }

  override get method(): string {
    return this.#method
  }

  override get sentTarget(): string {
    return this.#proxyPrefix + this.#address.sentTarget
  }

  override get hostPath(): string | undefined {
    return this.#address.hostPath
  }

  /** Reads `headers`, and not Node's `rawHeaders`, so that the changes of earlier middleware count. */
  override get rawHeaders(): readonly string[] {
    if (this.#rawHeaders) return this.#rawHeaders
    const { headers } = this.incoming
    const raw = isHttp2(this.outgoing) && !headers.host ? ['host', `${headers[':authority']}`] : []
    for (const [name, value] of Object.entries(headers)) {
      if (value === undefined || name.startsWith(':')) continue
      if (Array.isArray(value)) for (const one of value) raw.push(name, one)
      else raw.push(name, `${value}`)
    }
    this.#rawHeaders = raw
    return raw
  }

  override get ip(): string | undefined {
    const ip = this.adapter.readForwarded ? undefined : (this.#keptClient ?? this.client).ip
    return ip ? ip.replace(/^::ffff:(?=\d+\.)/i, '') : super.ip
  }

  override get origin(): string {
    this.#origin ??= this.adapter.readForwarded ? super.origin : this.#readHostOrigin()
    return this.#origin
  }

  /** Whether the layers may store the answer. A cache's key needs the whole URL, so no cache has run unless they read it. */
  protected get mayBeCached(): boolean {
    return this.#origin !== undefined
  }

  /** The host's view of the client. On HTTP/1, it is read only when a layer asks. */
  protected abstract get client(): HostClient

  /** Makes the layers' request, with what an earlier adapter found. `hostBody` is the result of the host's parser. */
  protected createRequest(hostBody: unknown): HttpRequest {
    if (this.incoming.httpVersionMajor === 2) {
      const { ip, protocol, host } = this.client
      this.#keptClient = { ip, protocol, host }
    }
    const request = createRequest(this, this.incoming.dobos)
    return this.isBodyUsed && hostBody !== undefined ? request.withParsedBody(hostBody) : request
  }

  /** Writes the method and the headers that the layers changed to Node's request. */
  protected updateIncoming(request: HttpRequest): void {
    const { incoming } = this
    incoming.dobos = request
    if (request.method !== this.#method) incoming.method = request.method
    if (!hasChangedHeaders(request)) return
    const { headers } = incoming
    const before = Object.keys(headers).filter((name) => !name.startsWith(':'))
    for (const name of before) if (!request.hasHeader(name) && headers[name] !== undefined) delete headers[name]
    for (const [name, values] of Object.entries(request.getHeaders())) {
      headers[name] = name === 'set-cookie' ? values : values.join(name === 'cookie' ? '; ' : ', ')
    }
  }

  /** Gives the whole URL for a host to route anew. `target` is what `hostTarget` gave. */
  protected wholeUrl(target: string | undefined): string {
    return (target === undefined ? this.target : this.settings.base + target).slice(this.#proxyPrefix.length)
  }

  protected override openBody(): IncomingBody {
    return new IncomingBody(this, () => readAndRestore(this.incoming, this.settings.bodyLimit ?? DEFAULT_BODY_LIMIT))
  }

  #readHostOrigin(): string {
    const [scheme, ownHost] = super.origin.split('://') as [string, string]
    const { protocol, host } = this.#keptClient ?? this.client
    const isForwarded = host && host !== this.incoming.headers.host
    return `${protocol === 'https' ? protocol : scheme}://${isForwarded ? checkHost(host, 'X-Forwarded-Host header') : ownHost}`
  }
}
