import type { Awaitable, Host, HttpRequest, HttpResponse, Logger, Middleware, Next } from '@dobos/http'
import { callHandler, countForeignRouter, formatError } from '@dobos/http/internal'
import { MiddlewareQueue } from './middleware-queue.ts'

/** The options that every adapter takes. */
export interface EmbeddedQueueOptions {
  /** Lets layers show what only a developer should see, such as stack traces. Default: false. */
  debug?: boolean
  /** Gets the layers' errors and warnings. Default: `console`. */
  logger?: Logger
  /** The most bytes that `request.text()`, `json()` and `bytes()` read. Default: 1 MiB. */
  bodyLimit?: number
  /** @internal Set by an adapter whose framework may parse a body ahead of the layers. */
  mayParseBodies?: boolean
}

/** Starts and stops the layers of an adapter. */
export interface Lifetime {
  /** Resolves when each layer's `setup` is done, and rejects if one fails. Requests wait for it by themselves. */
  readonly ready: Promise<void>
  /** Runs each layer's `teardown`, in reverse order. */
  close(): Promise<void>
}

/**
 * Runs layers inside another framework, without an application. Their guards cover every path that the framework may
 * take a request for, such as the same path in other letter case.
 */
export class EmbeddedQueue {
  /** The layers. It can no longer be edited. */
  readonly queue: MiddlewareQueue
  /** The `logger` option, or `console`. */
  readonly logger: Logger
  /** Resolves when each layer's `setup` is done. If one fails, it rejects, and so does every request. */
  readonly ready: Promise<void>
  readonly #run: Next
  #isReady = false

  /**
   * Checks the layers' order and starts their `setup`. `passOn` gets the requests that no layer and no route answers.
   * Throws if the order is wrong or an option is invalid.
   */
  constructor(
    middleware: Middleware | readonly Middleware[],
    options: EmbeddedQueueOptions,
    events: Host['events'],
    passOn: Next,
  ) {
    const { debug = false, logger = console, mayParseBodies } = options
    if (typeof debug !== 'boolean') throw new TypeError(`"debug" must be true or false, not ${JSON.stringify(debug)}.`)
    this.queue = new MiddlewareQueue().push(middleware)
    this.queue.checkOrder()
    this.logger = logger
    this.#run = this.queue.compose((request, response) => {
      const handler = request.getAttribute('handler')
      return handler ? callHandler(handler, request, response) : passOn(request, response)
    })

    const layers = [...this.queue]
    const host: Host = { debug, logger, events, base: '', layers, plugins: [], hooks: () => [], mayParseBodies }
    this.ready = this.queue.setup(host).then(() => {
      this.#isReady = true
    })
    this.ready.catch((error) => logger.error(`Dobos middleware failed to start: ${formatError(error)}`))
  }

  /** Runs the layers, once they are set up. Throws or rejects with any error that no layer catches. */
  run(request: HttpRequest, response: HttpResponse): Awaitable<HttpResponse> {
    const marked = countForeignRouter(request, 1)
    return this.#isReady ? this.#run(marked, response) : this.ready.then(() => this.#run(marked, response))
  }

  /** Waits for the setup to end, and tears down the layers that were set up, in reverse order. */
  async close(): Promise<void> {
    await Promise.allSettled([this.ready])
    await this.queue.teardown()
  }
}
