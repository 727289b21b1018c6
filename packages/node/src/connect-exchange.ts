import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Awaitable, type HttpRequest, HttpResponse } from '@dobos/http'
import { createRequest, type ExchangeSettings, hostTarget, normalizeBase } from '@dobos/http/host'
import { readAddress } from './address.ts'
import { Capture, writeOver } from './capture.ts'
import { onClose } from './messages.ts'
import { NodeExchange } from './node-exchange.ts'

declare module 'node:http' {
  interface IncomingMessage {
    /** The request as the layers of `toConnect` left it. */
    dobos?: HttpRequest
  }
}

/** What Connect, Express and their middleware add to a request. */
export interface ConnectRequest extends IncomingMessage {
  originalUrl?: string
  body?: unknown
}

export type ConnectNext = (error?: unknown) => void

interface Extras {
  baseUrl?: string
  ip?: string
  protocol?: string
}

/** For a client that left before the host answered. Nobody receives it, but the layers get to finish. */
const CLIENT_LEFT = new HttpResponse().withStatus(499)

/** A request that another framework received, and may still answer. */
export class ConnectExchange extends NodeExchange {
  declare readonly incoming: ConnectRequest
  declare readonly outgoing: ServerResponse
  readonly next: ConnectNext
  readonly #method: string
  readonly #rawHeaders: readonly string[]
  #hasAskedHost = false

  constructor(
    incoming: ConnectRequest & Extras,
    outgoing: ServerResponse,
    next: ConnectNext,
    settings: Omit<ExchangeSettings, 'base'>,
  ) {
    const { host, target } = readAddress(incoming)
    const mount = incoming.baseUrl ?? mountOf(incoming)
    // Express knows which proxies its application trusts.
    const forwarded = { ip: incoming.ip, scheme: incoming.protocol === 'https' ? 'https' : undefined, host: undefined }
    super(incoming, outgoing, { ...settings, base: normalizeBase(mount) }, { host, target: mount + target }, forwarded)
    this.next = next
    // Both are written back to `incoming` later. Its `headers` hold what earlier middleware changed.
    this.#method = incoming.method as string
    this.#rawHeaders = Object.entries(incoming.headers)
      .filter(([name]) => !name.startsWith(':'))
      .flatMap(([name, values = []]) => [values].flat().flatMap((value) => [name, `${value}`]))
  }

  override get method(): string {
    return this.#method
  }

  override get rawHeaders(): readonly string[] {
    return this.#rawHeaders
  }

  get hasAskedHost(): boolean {
    return this.#hasAskedHost
  }

  /** With what an earlier `toConnect`, or the host's body parser, found. */
  createRequest(): HttpRequest {
    const request = createRequest(this, this.incoming.dobos)
    return this.isBodyUsed && request.parsedBody === undefined ? request.withParsedBody(this.incoming.body) : request
  }

  /** Shows the host what the layers did. Gives the new path and query, if they changed. */
  handOver(request: HttpRequest, response: HttpResponse): string | undefined {
    const { incoming } = this
    const target = hostTarget(request)
    const headers = Object.entries(request.getHeaders()).map(([name, all]) => [
      name,
      all.join(name === 'cookie' ? '; ' : ', '),
    ])
    const pseudo = Object.entries(incoming.headers).filter(([name]) => name.startsWith(':'))
    for (const name of Object.keys(incoming.headers)) delete incoming.headers[name]
    Object.assign(incoming.headers, Object.fromEntries([...pseudo, ...headers]))
    Object.assign(incoming, { dobos: request, method: request.method })
    // `_body` tells Express 4's parsers that the work is done.
    if (request.parsedBody !== undefined) Object.assign(incoming, { body: request.parsedBody, _body: true })
    writeOver(this.outgoing, response)
    return target
  }

  /** Has the host answer, and gives that answer to the layers instead of the client. */
  askHost(ask: () => void): Awaitable<HttpResponse> {
    if (this.#hasAskedHost) throw new Error('A layer called next twice, but the host can answer only once.')
    this.#hasAskedHost = true
    const capture = new Capture(this.outgoing)
    this.sink = capture.sink
    const left = new Promise<HttpResponse>((resolve) => onClose(this.outgoing, () => resolve(CLIENT_LEFT)))
    ask()
    return Promise.race([capture.answer, left])
  }
}

/** Connect and middie cut the mount path off `url`, and keep the whole in `originalUrl`. */
function mountOf({ url = '', originalUrl = url }: ConnectRequest): string {
  const [path = '', whole = ''] = [url, originalUrl].map((one) => one.replace(/\?.*/s, ''))
  // At the mount path itself they supply a slash, but so does middleware that rewrites everything to "/".
  if (path === '/' && whole.startsWith('/')) return whole.replace(/\/$/, '')
  return whole.startsWith('/') && whole.endsWith(path) ? whole.slice(0, -path.length) : ''
}
