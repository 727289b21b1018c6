import {
  type Awaitable,
  andThen,
  type Host,
  type HttpResponse,
  type Layer,
  type Logger,
  type Next,
  ServiceUnavailableError,
} from '@dobos/http'
import {
  createRequest,
  describeFailure,
  type Exchange,
  failureResponse,
  logFailure,
  normalizeBase,
  ShutdownNotice,
  sendWeb,
  WebExchange,
} from '@dobos/http/adapter'
import { createBlankResponse, formatError, warnOfUnknownOptions } from '@dobos/http/internal'
import { MiddlewareQueue } from '@dobos/middleware-queue'
import { Application } from './application.ts'
import { Lifecycle } from './lifecycle.ts'
import { warningLogger, warnOfInheritedOptions } from './misspellings.ts'

declare module '@dobos/http' {
  interface Events {
    /** Dispatched after the `middleware` hooks. It is the last chance to edit the queue. */
    'Server.buildMiddleware': { queue: MiddlewareQueue }
  }
}

/** The options of a `Server`. */
export interface ServerOptions {
  /** The path that the application is mounted under, such as `/shop`. Other paths get 404. Default: the root. */
  base?: string
  /** The most bytes that `request.text()`, `json()` and `bytes()` read before they throw a 413. Default: 1 MiB. */
  bodyLimit?: number
}

function stoppedError(): Error {
  return new ServiceUnavailableError('The server was stopped: make a new one.')
}

/**
 * Starts an application and answers its requests. It opens no socket: pass it to `listen` from @dobos/node, or give
 * its `fetch` to another runtime.
 *
 * @example const response = await new Server(new App()).fetch(new Request('http://localhost/cakes/7'))
 */
export class Server {
  /** The application that this server runs. */
  readonly app: Application
  /** The path that the application is mounted under, or `''` for the root. */
  readonly base: string
  /** The `bodyLimit` option, if it was given. */
  readonly bodyLimit: number | undefined
  /** Tells event streams and WebSockets to end. `stop` begins it, and so does closing what `listen` returned. */
  readonly shutdownNotice: ShutdownNotice = new ShutdownNotice()
  /** @internal */
  readonly isDebug: boolean
  readonly #blank = createBlankResponse()
  readonly #queue = new MiddlewareQueue()
  readonly #lifecycle: Lifecycle
  readonly #addedBy = new Map<Layer, string>()
  #bootstrapping: Promise<void> | undefined
  #starting: Promise<void> | undefined
  #stopping: Promise<void> | undefined
  /** How many requests await their response. Their clients may have left, but their work goes on. */
  #activeRequests = 0
  /** The composed queue, between start-up and shutdown. */
  #run: Next | undefined

  /** Throws for an invalid `base` or `bodyLimit`, and warns of an unknown option. */
  constructor(app: Application, { base, bodyLimit }?: ServerOptions)
  constructor(app: Application, options: ServerOptions = {}) {
    if (!(app instanceof Application)) throw new TypeError('A Server takes an Application: new Server(new App()).')
    if (options === null) throw new TypeError('A Server takes an object of options, or nothing, but not null.')
    warnOfInheritedOptions(this, Server, options, ['base', 'bodyLimit'], warningLogger(app))
    const { base = '', bodyLimit } = options
    if (bodyLimit !== undefined && !(typeof bodyLimit === 'number' && bodyLimit >= 0)) {
      throw new RangeError(`Invalid bodyLimit ${JSON.stringify(bodyLimit)}: give a number of bytes.`)
    }
    this.app = app
    this.#lifecycle = new Lifecycle(app)
    this.base = normalizeBase(base)
    this.bodyLimit = bodyLimit
    this.isDebug = app.debug
  }

  /** The application's logger. */
  get logger(): Logger {
    return this.app.logger
  }

  /** Lists the layers in order, each with who added it. The list is complete once `start` has resolved. */
  get layers(): readonly (Layer & { readonly addedBy: string })[] {
    return [...this.#queue].map((layer) => ({ ...layer, addedBy: this.#addedBy.get(layer) ?? 'server' }))
  }

  /** Runs only the `bootstrap` hooks, once, for work that serves no HTTP. Resolves to what layers get in `setup`. */
  async bootstrap(): Promise<Host> {
    if (this.#stopping) throw stoppedError()
    this.#bootstrapping ??= this.#shutDownOnFailure(() => this.#lifecycle.bootstrap())
    await this.#bootstrapping
    return this.#createHost()
  }

  /**
   * Starts the application, once, however often it is called. The first request calls it if nothing else has. If
   * start-up fails, it rejects and is not tried again.
   */
  start(): Promise<void> {
    if (this.#stopping) return Promise.reject(stoppedError())
    this.#starting ??= this.#start()
    return this.#starting
  }

  /**
   * Stops the application, once. It waits up to `timeout` milliseconds (default 10,000) for running handlers, tears the
   * layers down in reverse order, and calls the `shutdown` hooks. Later requests get 503.
   */
  stop({ timeout }?: { timeout?: number }): Promise<void>
  stop(options: { timeout?: number } = {}): Promise<void> {
    // As the listener of a signal, `stop` is given the signal's name.
    if (typeof options === 'object')
      warnOfUnknownOptions(options, ['timeout'], 'Server.stop()', warningLogger(this.app))
    const { timeout = 10_000 } = options
    this.shutdownNotice.begin()
    this.#stopping ??= Promise.allSettled([this.#bootstrapping, this.#starting]).then(async () => {
      this.#run = undefined
      const deadline = Date.now() + timeout
      while (this.#activeRequests > 0 && Date.now() < deadline) await new Promise((resolve) => setTimeout(resolve, 10))
      await this.#shutDown()
    })
    return this.#stopping
  }

  /** Answers a Web `Request`. The function is bound, so you can pass it to Bun, Deno or a Worker as it is. */
  readonly fetch = async (request: Request): Promise<Response> => {
    if (request?.method === undefined) throw new TypeError('server.fetch() takes a Request: give it new Request(url).')
    const exchange = new WebExchange(request, this)
    return andThen(this.respond(exchange), (response) => {
      try {
        return sendWeb(exchange, response)
      } catch (error) {
        return sendWeb(exchange, this.#errorResponse(exchange, error))
      }
    })
  }

  /** Runs the queue for one request, on behalf of an adapter. It never throws or rejects: errors become responses. */
  respond(exchange: Exchange): Awaitable<HttpResponse> {
    const run = this.#run
    try {
      const result = run ? run(createRequest(exchange), this.#blank) : this.start().then(() => this.respond(exchange))
      return result instanceof Promise ? this.#track(exchange, result) : result
    } catch (error) {
      return this.#track(exchange, Promise.reject(error))
    }
  }

  #track(exchange: Exchange, result: Promise<HttpResponse>): Promise<HttpResponse> {
    this.#activeRequests++
    return result.then(this.#untrack, (error) =>
      exchange
        .amendErrorResponse(this.#errorResponse(exchange, error))
        .catch((second) => this.#errorResponse(exchange, second))
        .then(this.#untrack),
    )
  }

  readonly #untrack = (response: HttpResponse): HttpResponse => {
    this.#activeRequests--
    return response
  }

  #errorResponse(exchange: Exchange, error: unknown): HttpResponse {
    const failure = describeFailure(error)
    logFailure(this.logger, exchange, failure.status, error)
    return failureResponse(failure, this.#blank)
  }

  async #start(): Promise<void> {
    const { app } = this
    const queue = this.#queue
    await this.bootstrap()
    await this.#shutDownOnFailure(async () => {
      for (const hook of this.#lifecycle.hooks('middleware')) {
        if (hook.isEnabled) await hook.call(queue)
        this.#recordAddedBy(hook.plugin === null ? 'application' : `plugin ${hook.plugin}`)
      }
      await app.events.dispatch('Server.buildMiddleware', { queue })
      this.#recordAddedBy('listener')
      queue.push(app, { name: app.constructor.name || 'Application' }).checkOrder()
      await queue.setup(this.#createHost())
      this.#run = queue.compose((_request, response) => response)
    })
  }

  #recordAddedBy(source: string): void {
    for (const layer of this.#queue) if (!this.#addedBy.has(layer)) this.#addedBy.set(layer, source)
  }

  async #shutDownOnFailure(step: () => Promise<void>): Promise<void> {
    try {
      await step()
    } catch (error) {
      // What was opened would keep the process alive. The first error is the one to report.
      await this.#shutDown().catch((second) => this.logger.error(`Shutdown failed too: ${formatError(second)}`))
      throw error
    }
  }

  async #shutDown(): Promise<void> {
    try {
      await this.#queue.teardown()
    } finally {
      await this.#lifecycle.shutdown()
    }
  }

  #createHost(): Host {
    const { app, base, layers } = this
    const { debug, logger, events, plugins } = app
    return { debug, logger, events, plugins, base, layers, hooks: (name) => this.#lifecycle.hooks(name) }
  }
}
