import type { IncomingMessage, ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import type { Body, HttpRequest, HttpResponse } from '@dobos/http'
import { applyHeaderChanges } from '@dobos/http/adapter'
import { checkOptionNames } from '@dobos/http/internal'
import type { Lifetime } from '@dobos/middleware-queue/adapter'
import { ADAPTER_OPTIONS, type AdapterOptions, embed, type Layers } from './embed.ts'
import { HostExchange, toHostError } from './host-exchange.ts'
import type { AdapterSettings, HostClient } from './host-request.ts'
import { hasSameContent, headOf, toPayload } from './host-response.ts'

/** The part of Koa's context that the adapter uses. */
interface KoaContext {
  readonly req: IncomingMessage
  readonly res: ServerResponse
  readonly request: HostClient & { body?: unknown }
  readonly state: object
  readonly originalUrl: string
  /** The route that @koa/router matched. */
  readonly _matchedRoute?: unknown
  readonly respond?: boolean | undefined
  body: unknown
  status: number
  onerror(error: unknown): void
}

type KoaMiddleware = (context: KoaContext, next: () => Promise<unknown>) => Promise<void>

/**
 * Runs Dobos layers as Koa middleware. Later middleware finds the layers' request in `ctx.state.dobos`. What a layer
 * does after `next` applies to Koa's answer, and errors pass through the layers in both directions. Throws if the
 * layers' order is wrong, or an option is unknown or invalid.
 *
 * @example app.use(toKoa(new LocaleSelectorMiddleware({ locales: ['en', 'fr'] })))
 */
export function toKoa(middleware: Layers, options: AdapterOptions = {}): KoaMiddleware & Lifetime {
  checkOptionNames(options, ADAPTER_OPTIONS, 'toKoa')
  const { queue, settings } = embed(middleware, { ...options, mayParseBodies: true })
  const dobos: KoaMiddleware = (context, next) =>
    new Promise((resolve, reject) => {
      try {
        new KoaExchange(settings, context, { next, resolve, reject }).run(queue)
      } catch (error) {
        reject(toHostError(error))
      }
    })
  const close = (): Promise<void> => {
    settings.shutdownNotice.begin()
    return queue.close()
  }
  return Object.assign(dobos, { ready: queue.ready, close })
}

/** Runs the middleware behind the adapter, and settles the promise that the middleware ahead of it waits for. */
interface KoaCall {
  next(): Promise<unknown>
  resolve(): void
  reject(error: unknown): void
}

/** A request in Koa, which sends its answer only after all middleware has returned. */
class KoaExchange extends HostExchange {
  readonly #context: KoaContext
  readonly #call: KoaCall
  /** The answer that was read from the context. */
  #answer: HttpResponse | undefined

  constructor(settings: AdapterSettings, context: KoaContext, call: KoaCall) {
    super(settings, context.req, context.res, { originalUrl: context.originalUrl })
    this.#context = context
    this.#call = call
  }

  /** Koa has no router of its own, so a body also shows that something took the request. */
  override get isRouted(): boolean {
    return super.isRouted || this.#context._matchedRoute !== undefined || this.#context.body !== undefined
  }

  protected get client(): HostClient {
    return this.#context.request
  }

  protected get hostBody(): unknown {
    return this.#context.request.body
  }

  /** Koa handles an error at any time until the response is being written. */
  protected override get canReportError(): boolean {
    return this.interceptor === undefined
  }

  protected override readHead(): HttpResponse {
    // Koa starts with a 404, and layers with a 200.
    const { statusCode } = this.outgoing
    return headOf(this.adapter.blank, statusCode === 404 ? 200 : statusCode, this.outgoing)
  }

  protected override writeHead(response: HttpResponse): void {
    super.writeHead(response)
    // Otherwise Koa would replace it when a body is set.
    if (response.status !== this.head.status) this.#context.status = response.status
  }

  protected handOver(request: HttpRequest, target: string | undefined): void {
    const context = this.#context
    Object.assign(context.state, { dobos: request })
    if (request.parsedBody !== undefined) context.request.body = request.parsedBody
    if (target !== undefined) this.incoming.url = target
  }

  protected callHost(): void {
    const { next, resolve, reject } = this.#call
    next().then(
      () => (this.#takeContext() ? this.#answerFromContext() : resolve()),
      (error) => (this.#takeContext(true) ? this.onHostError(error) : reject(error)),
    )
  }

  protected reportError(error: Error): void {
    this.#call.reject(error)
  }

  protected override sendResponse(response: HttpResponse): void {
    if (this.interceptor) super.sendResponse(response)
    else this.#writeToContext(response)
  }

  #writeToContext(response: HttpResponse): void {
    const context = this.#context
    if (this.#answer && hasSameContent(this.#answer, response)) {
      applyHeaderChanges(this.#answer, response, this.outgoing)
    } else {
      const { head, body } = toPayload(response, this.method)
      if (body instanceof Readable) context.onerror = ignoringDeparture(context)
      // Koa guesses headers and a status from a body, so the layers' own are set after it.
      context.body = body ?? ''
      context.status = head.status
      applyHeaderChanges(headOf(this.adapter.blank, 200, this.outgoing), head, this.outgoing)
    }
    this.leaveToHost()
    this.#call.resolve()
  }

  /** Stops intercepting if the layers' answer is to come from the context, and not from a handler that writes itself. */
  #takeContext(hasFailed = false): boolean {
    if (!this.isWaiting || this.interceptor?.hasHead || (this.#context.respond === false && !hasFailed)) return false
    this.interceptor?.cancel()
    this.interceptor = undefined
    return true
  }

  #answerFromContext(): void {
    try {
      const { status, body } = this.#context
      this.#answer = headOf(this.adapter.blank, status, this.outgoing).withBody(toBody(body))
      this.onAnswer(this.#answer)
    } catch (error) {
      this.onHostError(error)
    }
  }
}

/** Koa reports it as an error when a client leaves during a stream, but that is how every event stream ends. */
function ignoringDeparture(context: KoaContext): KoaContext['onerror'] {
  const { onerror } = context
  return (error) => {
    if ((error as NodeJS.ErrnoException | null)?.code !== 'ERR_STREAM_PREMATURE_CLOSE') onerror.call(context, error)
  }
}

/** Converts `ctx.body` as Koa does when it sends it. */
function toBody(body: unknown): Body {
  if (typeof body === 'string' || body instanceof Uint8Array) return body
  if (body === undefined || body === null) return null
  if (body instanceof Blob) return body.stream()
  if (body instanceof Response) return body.body
  if (typeof body !== 'object') return toJson(body)
  if (Symbol.asyncIterator in body) return body as Body
  return 'pipe' in body ? readOldStream(body as NodeJS.ReadableStream) : toJson(body)
}

/** Middleware further out may serialize what JSON cannot, such as a BigInt, so only a layer that reads it fails. */
function toJson(value: unknown): Body {
  try {
    return JSON.stringify(value)
  } catch (error) {
    return new ReadableStream({ start: (controller) => controller.error(error) })
  }
}

/** Reads a stream that is older than async iteration, but only if a layer asks for it. */
async function* readOldStream(stream: NodeJS.ReadableStream): AsyncGenerator<Uint8Array> {
  yield* new Readable().wrap(stream)
}
