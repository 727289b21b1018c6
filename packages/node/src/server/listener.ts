import { EventEmitter } from 'node:events'
import { type Awaitable, HttpError, HttpResponse } from '@dobos/http'
import { describeFailure, type Exchange, type ExchangeSettings, failureResponse } from '@dobos/http/adapter'
import { warnOfUnknownOptions } from '@dobos/http/internal'
import { type Address, checkHost, readAddress } from './address.ts'
import { deferContinue } from './expect-continue.ts'
import {
  type Forwarded,
  type ForwardedReader,
  type ProxiedRequest,
  type ProxyHeader,
  trustProxies,
} from './forwarded.ts'
import { isHttp2, NODE_MAX_HEADERS_COUNT, type NodeRequest, type NodeResponse } from './messages.ts'
import { NodeExchange } from './node-exchange.ts'
import type { NodeServer } from './node-server.ts'
import { PreReadExchange } from './pre-read-exchange.ts'
import { send } from './send.ts'
import type { ServerExchange } from './server-exchange.ts'

/** What this package needs of `Server` from @dobos/core. */
export interface Servable extends ExchangeSettings {
  /** Starts the application, once. */
  start(): Promise<void>
  /** Waits up to `timeout` milliseconds for running handlers, then shuts the application down. */
  stop(options?: { timeout?: number }): Promise<void>
  /** Answers one request. It must never throw or reject. */
  respond(exchange: Exchange): Awaitable<HttpResponse>
}

/** The options of `toListener`, which `listen` takes too. */
export interface ListenerOptions {
  /**
   * The proxies whose headers are believed: addresses, CIDR ranges, `loopback`, `linklocal` or `uniquelocal`.
   * Default: none.
   */
  trustProxy?: readonly string[]
  /**
   * The headers that are read from those proxies. List only headers that your proxy always sets or removes, since a
   * client can send the others. Default: `['x-forwarded-for', 'x-forwarded-proto', 'x-forwarded-host']`.
   */
  proxyHeaders?: readonly ProxyHeader[]
}

/** The names in `ListenerOptions`. */
export const LISTENER_OPTIONS = ['trustProxy', 'proxyHeaders']

type Listener = (incoming: NodeRequest, outgoing: NodeResponse) => void

/**
 * Makes a request listener for `node:http`, `node:https`, `node:http2`, supertest or a function platform. The first
 * request starts the server. Throws a TypeError for an invalid `trustProxy` or `proxyHeaders`.
 *
 * @example createServer(toListener(new Server(new App()))).listen(3000)
 */
export function toListener(server: Servable, options: ListenerOptions = {}): Listener {
  warnOfUnknownOptions(options, LISTENER_OPTIONS, 'toListener', server.logger)
  const handler = new RequestHandler(server, options)
  // Node calls a listener with its server as `this`.
  return function listener(this: unknown, incoming, outgoing) {
    const nodeServer: (EventEmitter & { maxHeadersCount?: number | null }) | undefined =
      this instanceof EventEmitter ? this : undefined
    const expectsContinue = incoming.headers.expect !== undefined && incoming.httpVersion !== '1.0'
    if (expectsContinue && nodeServer?.listeners('checkContinue').includes(listener)) deferContinue(incoming, outgoing)
    handler.handle(incoming, outgoing, nodeServer?.maxHeadersCount)
  }
}

/** Makes the reader of proxy headers that the options ask for, if any. Throws a TypeError if they are invalid. */
export function createForwardedReader({ trustProxy, proxyHeaders }: ListenerOptions): ForwardedReader | undefined {
  if (trustProxy !== undefined) return trustProxies(trustProxy, proxyHeaders)
  if (proxyHeaders === undefined) return undefined
  throw new TypeError('proxyHeaders has no effect without trustProxy: list your proxies there, such as ["loopback"].')
}

/** The class of an exchange that joins a request of type `In` to a response of type `Out`. */
type ExchangeClass<In, Out, Made> = new (
  incoming: In,
  outgoing: Out,
  settings: ExchangeSettings,
  address: Address,
  forwarded: Forwarded | undefined,
) => Made

/** Passes each request, from Node or from the fast lane, to a Dobos server, and sends its answer. */
export class RequestHandler {
  /** Set during shutdown, so that HTTP/1 responses close their connection. */
  isClosing = false
  readonly #server: Servable
  readonly #readForwarded: ForwardedReader | undefined
  /** Missing under `toListener`, where the timeouts are the program's. */
  readonly #nodeServer: NodeServer | undefined
  /** Most requests name the host that the last one named, which has been checked. */
  #lastHost: string | undefined

  constructor(server: Servable, options: ListenerOptions, nodeServer?: NodeServer) {
    this.#server = server
    this.#readForwarded = createForwardedReader(options)
    this.#nodeServer = nodeServer
  }

  /** Answers one request. `maxHeadersCount` is the setting of the Node server that received it. Never throws. */
  handle(incoming: NodeRequest, outgoing: NodeResponse, maxHeadersCount: number | null | undefined): void {
    let exchange: NodeExchange
    let refusal: HttpResponse | undefined
    try {
      if (!isHttp2(outgoing)) checkHeaderCount(incoming, maxHeadersCount ?? NODE_MAX_HEADERS_COUNT)
      const kind = incoming.readableDidRead ? PreReadExchange : NodeExchange
      exchange = this.createExchange(kind, incoming, outgoing, readAddress(incoming, this.#lastHost))
    } catch (error) {
      exchange = new NodeExchange(incoming, outgoing, this.#server, { host: 'localhost', target: '/' }, undefined)
      // `OPTIONS *` asks about the server as a whole, so it has no path that a layer could judge.
      const isPing = incoming.method === 'OPTIONS' && incoming.url === '*'
      refusal = isPing
        ? new HttpResponse().withStatus(204)
        : failureResponse(describeFailure(error), new HttpResponse())
    }
    if (isHttp2(outgoing)) this.#nodeServer?.http2Timeouts?.watchRequest(exchange)
    else this.#nodeServer?.http1Timeouts.watchRequest(exchange)
    if (refusal) this.#send(exchange, refusal)
    else this.respond(exchange)
  }

  /** Runs the layers, and sends their answer. Never throws. */
  respond(exchange: ServerExchange): void {
    const result = this.#server.respond(exchange)
    if (result instanceof Promise) void result.then((response) => this.#send(exchange, response))
    else this.#send(exchange, result)
  }

  /** Makes the exchange of a request, with what trusted proxies say about it. Throws a 400 for a malformed host. */
  createExchange<In extends ProxiedRequest, Out, Made>(
    Kind: ExchangeClass<In, Out, Made>,
    incoming: In,
    outgoing: Out,
    address: Address,
  ): Made {
    if (address.host !== this.#lastHost) this.#lastHost = checkHost(address.host, 'Host header')
    const forwarded = this.#readForwarded?.(incoming)
    if (!forwarded?.prefix) return new Kind(incoming, outgoing, this.#server, address, forwarded)
    // Putting the prefix back on both leaves `request.path` as it is, and makes every URL the one that clients use.
    const { base, bodyLimit, logger, shutdownNotice, isDebug } = this.#server
    const settings = { base: forwarded.prefix + base, bodyLimit, logger, shutdownNotice, isDebug }
    const prefixed = { host: address.host, target: forwarded.prefix + address.target }
    return new Kind(incoming, outgoing, settings, prefixed, forwarded)
  }

  #send(exchange: ServerExchange, response: HttpResponse): void {
    // Told so, the client sends its next request on a new connection instead of losing it on this one.
    const isLast = this.isClosing && !exchange.http2Stream && response.status !== 101
    send(exchange, isLast ? response.withHeader('connection', 'close') : response)
  }
}

/**
 * Throws a 431 for a request that reaches the limit, where 0 is none. Older versions of Node silently drop the lines
 * beyond it, Content-Length included, and leave no way to tell whether there were any.
 */
export function checkHeaderCount({ rawHeaders }: NodeRequest, limit: number): void {
  if (limit <= 0 || rawHeaders.length < 2 * limit) return
  throw new HttpError(431, `The request has more than ${limit - 1} header lines.`, { headers: { connection: 'close' } })
}
