import { EventManager } from '@dobos/events'
import { type Events, type HttpRequest, HttpResponse, type Middleware } from '@dobos/http'
import {
  describeFailure,
  exchangeOf,
  failureResponse,
  logFailure,
  ShutdownNotice,
  sendWeb,
  WebExchange,
} from '@dobos/http/adapter'
import { warnOfUnknownOptions } from '@dobos/http/internal'
import { EmbeddedQueue, type EmbeddedQueueOptions, type Lifetime } from '@dobos/middleware-queue/adapter'
import type { MiddlewareHandler } from 'hono'
import { headerLines } from './hono-answer.ts'
import { HonoExchange } from './hono-exchange.ts'

declare module 'hono' {
  interface ContextVariableMap {
    /** The request as the layers of `toHono` left it. */
    dobos: HttpRequest
  }
}

/** The options of `toHono`. */
export interface HonoOptions extends EmbeddedQueueOptions {
  /** Ends event streams and WebSockets when it aborts, ahead of `close()`, which ends them too. Default: none. */
  shutdownSignal?: AbortSignal
  /**
   * Routes a request anew after a layer has changed its path, query or method. Hono chooses the route before it runs
   * middleware, so give `app.fetch`. Default: the request goes on to the route that Hono chose.
   */
  reroute?: (request: Request, env: never) => Response | Promise<Response>
}

/**
 * Runs Dobos layers as Hono middleware. Handlers find the layers' request in `c.get('dobos')`, and what a layer does
 * after `next` applies to Hono's answer. Throws if the layers' order is wrong or an option is invalid.
 *
 * @example app.use(toHono(new LocaleSelectorMiddleware({ locales: ['en', 'fr'] })))
 */
export function toHono(
  middleware: Middleware | readonly Middleware[],
  options: HonoOptions = {},
): MiddlewareHandler & Lifetime {
  warnOfUnknownOptions(options, ['debug', 'logger', 'bodyLimit', 'shutdownSignal', 'reroute'], 'toHono', options.logger)
  const { reroute, bodyLimit } = options
  const shutdownNotice = new ShutdownNotice(options.shutdownSignal)
  /** The requests that are being routed anew, and so meet this middleware a second time. */
  const rerouted = new WeakMap<Request, HttpRequest>()
  const embedded = new EmbeddedQueue(middleware, options, new EventManager<Events>(), passOn)
  const settings = { logger: embedded.logger, bodyLimit, shutdownNotice, isDebug: options.debug }
  const hasErrorHandler = embedded.queue.has('ErrorHandlerMiddleware')

  async function passOn(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    const exchange = exchangeOf(request) as HonoExchange
    const { context } = exchange
    const web = exchange.toWebRequest(request)
    if (reroute && (web.url !== context.req.url || web.method !== context.req.method)) {
      rerouted.set(web, request)
      return exchange.receive(await reroute(web, context.env as never), response)
    }
    if (web.url !== context.req.url) context.req.path = new URL(web.url).pathname
    context.req.raw = web
    context.set('dobos', request)
    const prepared = exchange.prepareHeaders(response)
    await exchange.next()
    // Hono has made a page for its handler's error already, but whoever added an error handler wants that one's page.
    // An HTTPException brings a response of its own, with headers such as WWW-Authenticate.
    const { error } = context
    if (hasErrorHandler && error && !('getResponse' in error)) throw error
    return exchange.receive(context.res, prepared)
  }

  async function answer(exchange: HonoExchange): Promise<HttpResponse> {
    try {
      return await embedded.run(await exchange.createRequest(), exchange.head)
    } catch (error) {
      // Hono would make a 500 of any error, so it gets only those that are one.
      const failure = describeFailure(error)
      const page = await exchange.amendErrorResponse(failureResponse(failure, exchange.head))
      if (failure.status !== 500) {
        logFailure(embedded.logger, exchange, failure.status, error)
        return page
      }
      // Hono lays these headers over those of its own page.
      exchange.context.res = undefined
      exchange.context.res = new Response(null, { headers: headerLines(page) })
      throw error instanceof Error ? error : new Error('A layer threw.', { cause: error })
    }
  }

  const dobos: MiddlewareHandler = async (context, next) => {
    const known = rerouted.get(context.req.raw)
    if (known) {
      context.set('dobos', known)
      return next()
    }
    let exchange: HonoExchange
    try {
      exchange = new HonoExchange(context, next, settings)
    } catch (error) {
      const failure = describeFailure(error)
      if (failure.status === 500) throw error
      return sendWeb(
        new WebExchange(context.req.raw, { ...settings, base: '' }),
        failureResponse(failure, new HttpResponse()),
      )
    }
    try {
      exchange.respond(await answer(exchange))
    } catch (error) {
      exchange.abandon()
      throw error
    }
  }
  const close = (): Promise<void> => {
    shutdownNotice.begin()
    return embedded.close()
  }
  return Object.assign(dobos, { ready: embedded.ready, close })
}
