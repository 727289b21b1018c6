// What the OpenTelemetry semantic conventions for HTTP ask of a server span.
import type { IncomingMessage } from 'node:http'
import type { HttpRequest, HttpResponse } from '@dobos/http'
import type { Exchange } from '@dobos/http/adapter'
import { clientAddressOf, exchangeOf, formatError, summarize } from '@dobos/http/internal'
import { type Attributes, type Context, type Span, SpanKind, SpanStatusCode, type Tracer } from '@opentelemetry/api'
import { Completion } from './completion.ts'
import { type Masker, splitTarget } from './masker.ts'

/** What all the spans of one layer share. */
export interface SpanSettings {
  readonly tracer: Tracer
  readonly knownMethods: readonly string[]
  readonly masker: Masker
}

/** The span of one request. */
export class ServerSpan extends Completion {
  readonly span: Span
  readonly #masker: Masker
  /** How the span's name begins. A client can make up any number of methods, so the unknown ones share a name. */
  readonly #method: string
  #isEventStream = false

  constructor(request: HttpRequest, parent: Context, { tracer, knownMethods, masker }: SpanSettings) {
    super(request)
    const { method } = this.exchange
    const isKnown = knownMethods.includes(method)
    this.#masker = masker
    this.#method = isKnown ? method : 'HTTP'
    // A sampler sees only the attributes that the span starts with.
    const attributes = {
      'http.request.method': isKnown ? method : '_OTHER',
      'http.request.method_original': isKnown ? undefined : method,
      ...requestAttributes(request, masker),
    }
    this.span = tracer.startSpan(this.#method, { kind: SpanKind.SERVER, attributes }, parent)
  }

  protected onResponse(response: HttpResponse): HttpResponse {
    // A client that has left already is sent no status.
    if (!this.isAborted) this.span.setAttribute('http.response.status_code', response.status)
    this.#isEventStream = response.getHeaderLine('content-type').startsWith('text/event-stream')
    return response
  }

  protected report(): void {
    const { span, route, error, status } = this
    if (route !== undefined) {
      const path = this.#masker.path(splitTarget(this.exchange.sentTarget)[0], route)
      span.updateName(`${this.#method} ${route}`).setAttributes({ 'http.route': route, 'url.path': path })
    }
    // A 4xx is the client's failure, not the server's. With a lower status, an error has broken the body off.
    if (error !== undefined && (status < 400 || status >= 500)) recordError(span, error)
    else if (status >= 500) markFailed(span, `${status}`)
    // An event stream has no end, so its client always leaves.
    else if (this.isAborted && !this.#isEventStream) markFailed(span, 'aborted')
    span.end()
  }
}

/** Marks a span as failed with what was thrown, which need not be an Error. */
function recordError(span: Span, error: unknown): void {
  const { name, message } = summarize(error)
  span.recordException({ name, message, stack: formatError(error) })
  markFailed(span, name)
}

/** Marks a span as failed. `type` must be one of a few values, since backends group by it. */
export function markFailed(span: Span, type: string): void {
  span.setAttribute('error.type', type).setStatus({ code: SpanStatusCode.ERROR })
}

function requestAttributes(request: HttpRequest, masker: Masker): Attributes {
  const exchange = exchangeOf(request)
  const [path, query] = splitTarget(exchange.sentTarget)
  // Only the hosts on Node know the connection. The fast lane has no request of Node's, so its exchange tells.
  const { incoming = exchange } = exchange as { incoming?: object }
  const { httpVersion, socket } = incoming as Partial<IncomingMessage>
  return {
    'url.path': path,
    'url.query': query && masker.query(query),
    ...originAttributes(exchange),
    'client.address': clientAddressOf(exchange),
    'user_agent.original': request.getHeaderLine('user-agent') || undefined,
    'network.protocol.version': httpVersion === '2.0' ? '2' : httpVersion,
    'network.peer.address': socket?.remoteAddress,
    'network.peer.port': socket?.remotePort,
  }
}

function originAttributes(exchange: Exchange): Attributes {
  try {
    const { protocol, hostname, port } = new URL(exchange.origin)
    return {
      'url.scheme': protocol.slice(0, -1),
      'server.address': hostname.replace(/^\[|\]$/g, ''),
      'server.port': Number(port || (protocol === 'https:' ? 443 : 80)),
    }
  } catch {
    // Whether a malformed host fails the request is for the layers that need it to decide.
    return {}
  }
}
