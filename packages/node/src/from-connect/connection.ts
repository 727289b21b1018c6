import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { Readable } from 'node:stream'
import { type HttpRequest, HttpResponse } from '@dobos/http'
import { type Exchange, exchangeOf, logFailure } from '@dobos/http/adapter'
import { Capture } from './capture.ts'
import { createMissingApp, type DefaultApps, type ExpressApp } from './express.ts'
import { SharedRequest } from './shared-request.ts'
import { SharedResponse } from './shared-response.ts'
import { VirtualSocket } from './socket.ts'

/** What the exchange of a host on Node has besides. */
interface NodeHostExchange extends Exchange {
  readonly socket?: Socket
  readonly incoming?: IncomingMessage
  readonly outgoing?: ServerResponse & { locals?: Record<string, unknown> }
  breakOff?(): void
}

/** How long middleware may take to answer or call `next` once its client has left, in milliseconds. */
const GRACE_PERIOD = 1000
/** Nobody receives this answer, but it lets the outer layers finish. */
const CLIENT_LEFT = new HttpResponse().withStatus(499)

/** Leads from the attribute `connect`, or from a layer's copy of it, to the connection. */
const CONNECTION = Symbol('connection')

/** What all Connect middleware of one request shares: `req`, `res`, and the events that end them. */
export class Connection {
  readonly request: SharedRequest
  readonly response: SharedResponse
  /** The application whose members `req` and `res` have, unless a layer brings its own. */
  readonly app: ExpressApp
  readonly #exchange: NodeHostExchange
  readonly #socket: VirtualSocket
  readonly #captures: Capture[] = []
  /** The innermost layer so far. */
  #layer: { name: string; fail(error: unknown): void } | undefined
  readonly #dropped = deferred<HttpResponse>()
  readonly #closed = deferred<void>()
  #isClosed = false

  /** Gives the request's connection, which the first Connect middleware to run opens. */
  static of(request: HttpRequest, apps: DefaultApps | undefined): Connection {
    const shared: unknown = Reflect.get(request.getAttribute('connect') ?? {}, CONNECTION)
    return shared instanceof Connection && shared.#serves(exchangeOf(request)) ? shared : new Connection(request, apps)
  }

  private constructor(request: HttpRequest, apps: DefaultApps | undefined) {
    const exchange: NodeHostExchange = exchangeOf(request)
    this.#exchange = exchange
    this.#socket = new VirtualSocket(request, exchange.socket, {
      onWrite: () =>
        this.#refuse("it writes to the socket, which fromConnect lacks. Use the Node server's upgrade event"),
      onDestroy: () => this.#drop(),
    })
    this.request = new SharedRequest(request, this.#socket, (error) => this.#layer?.fail(error))
    this.response = new SharedResponse(this.request.req)
    const { ip } = exchangeOf(request)
    const isProxied = ip !== undefined && request.getHeaderLine('x-forwarded-for').includes(ip)
    this.app = apps?.[isProxied ? 'proxied' : 'direct'] ?? createMissingApp((problem) => this.#refuse(problem))

    const { req } = this.request
    const { res } = this.response
    Object.assign(req, { res, [CONNECTION]: this })
    this.useApp(this.app)
    if (exchange.incoming) this.request.inherit(exchange.incoming)
    res.locals = exchange.outgoing?.locals ?? res.locals
    this.#watch(request)
  }

  /** Resolves with a broken response when middleware destroys `req`, `res` or the socket. */
  get dropped(): Promise<HttpResponse> {
    return this.#dropped.promise
  }

  /** Gives `req` and `res` the members of an Express application, in the way that Express does. */
  useApp(app: ExpressApp): void {
    Object.setPrototypeOf(this.request.req, app.request)
    Object.setPrototypeOf(this.response.res, app.response)
  }

  /** Hands `res` to a layer. `fail` gets the errors that no call of its middleware could throw. */
  addLayer(name: string, fail: (error: unknown) => void): Capture {
    this.#layer = { name, fail }
    const capture = new Capture(this.response)
    this.#captures.push(capture)
    this.response.add(capture)
    return capture
  }

  /** Waits for middleware, which may never answer once it has seen that the client is gone. */
  whileOpen<Value>(pending: Promise<Value>): Promise<Value | HttpResponse> {
    return new Promise((resolve, reject) => {
      let isSettled = false
      let timer: NodeJS.Timeout | undefined
      void this.#closed.promise.then(() => {
        if (!isSettled) timer = setTimeout(resolve, GRACE_PERIOD, CLIENT_LEFT)
      })
      void Promise.race([pending, this.dropped])
        .then(resolve, reject)
        .then(() => {
          isSettled = true
          clearTimeout(timer)
        })
    })
  }

  /**
   * Layers that run in the background or after the response, as they do when a cache refreshes a page, need a `res` of
   * their own. A second adapter in the same host has another exchange, but the same request behind it.
   */
  #serves(exchange: NodeHostExchange): boolean {
    const own = this.#exchange
    const isSameRequest = own.incoming ? own.incoming === exchange.incoming : own.signal === exchange.signal
    return (own === exchange || isSameRequest) && (!this.#isClosed || exchange.signal.aborted)
  }

  #watch(request: HttpRequest): void {
    const { req } = this.request
    const { res } = this.response
    const { signal } = request
    const socket = this.#socket
    socket.on('close', () => this.#close(false))
    // Middleware that transforms the body may emit this itself.
    res.on('drain', () => {
      for (const capture of this.#captures) capture.emitDrain()
    })
    socket.on('timeout', () => {
      const wasHeard = [!req.complete && req.emit('timeout', socket), res.emit('timeout', socket)]
      if (!wasHeard.includes(true)) socket.destroy()
    })
    const onAbort = (): void => this.#close(false)
    signal.addEventListener('abort', onAbort)
    // The request may be over already, but the first middleware has yet to run and to add its listeners.
    if (signal.aborted) queueMicrotask(onAbort)
    request.onFinish(async () => {
      signal.removeEventListener('abort', onAbort)
      if (this.#captures.length === 0) await this.#whenAnswered()
      this.#close(!signal.aborted && !this.#captures[0]?.isIncomplete)
    })
  }

  async #whenAnswered(): Promise<void> {
    await Promise.resolve()
    await this.#captures[0]?.answer.catch(() => {})
  }

  #close(wasSent: boolean): void {
    if (this.#isClosed) return
    this.#isClosed = true
    this.#socket.setTimeout(0)
    this.#closed.resolve()
    try {
      if (!wasSent) this.request.abort()
      this.response.close(wasSent)
    } catch (error) {
      logFailure(this.#exchange.settings.logger, this.#exchange, 'failed in a listener of Connect middleware', error)
    }
    if (wasSent) this.request.finish()
    else this.#socket.destroy()
    for (const capture of this.#captures) capture.discard()
  }

  #drop(): void {
    if (this.#isClosed) return
    // A host without a socket of its own can show a lost connection only by a body that fails.
    const error = new Error('Connect middleware destroyed the connection.')
    this.#dropped.resolve(new HttpResponse().withStatus(500).withBody(new Readable().destroy(error)))
    this.#exchange.breakOff?.()
    for (const capture of this.#captures) if (capture.hasAnswered) capture.fail(error)
  }

  #refuse(problem: string): void {
    this.#layer?.fail(new Error(`Cannot run "${this.#layer.name}": ${problem}.`))
  }
}

/** `Promise.withResolvers`, which Node 20 lacks. */
function deferred<Value>(): { promise: Promise<Value>; resolve(value: Value): void } {
  let resolve!: (value: Value) => void
  const promise = new Promise<Value>((settle) => {
    resolve = settle
  })
  return { promise, resolve }
}
