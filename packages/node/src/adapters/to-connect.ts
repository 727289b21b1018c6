import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Next } from '@dobos/http'
import { exchangeOf } from '@dobos/http/adapter'
import { warnOfUnknownOptions } from '@dobos/http/internal'
import type { EmbeddedQueueOptions, Lifetime } from '@dobos/middleware-queue/adapter'
import type { ListenerOptions } from '../server/listener.ts'
import { ConnectExchange, type ConnectNext, type ConnectSettings } from './connect-exchange.ts'
import { ADAPTER_OPTIONS, embed, type Layers } from './embed.ts'
import { HookHeaderTracker } from './hook-headers.ts'
import { toHostError } from './host-exchange.ts'

/** The options of `toConnect`. Without `trustProxy`, the framework's own setting for proxies counts. */
export interface ConnectOptions extends EmbeddedQueueOptions, ListenerOptions {
  /** Ends event streams and WebSockets when it aborts, ahead of `close()`, which ends them too. Default: none. */
  shutdownSignal?: AbortSignal
  /**
   * Routes a request anew after a layer has changed its path, query or method. It is for Fastify with middie, which
   * chooses the route before it runs middleware: give `app.routing`. Default: the request goes on to `next`.
   */
  reroute?: (incoming: IncomingMessage, outgoing: ServerResponse) => void
}

type ConnectMiddleware = (incoming: IncomingMessage, outgoing: ServerResponse, next: ConnectNext) => void
type ConnectErrorMiddleware = (error: unknown, ...rest: Parameters<ConnectMiddleware>) => void

/**
 * Runs Dobos layers as middleware of Express, Connect or NestJS. The host's handlers find the layers' request in
 * `req.dobos`, and what a layer does after `next` applies to the host's answer. Throws if the layers' order is wrong or
 * an option is invalid.
 *
 * @example app.use(toConnect(new LocaleSelectorMiddleware({ locales: ['en', 'fr'] })))
 */
export function toConnect(middleware: Layers, options: ConnectOptions = {}): ConnectMiddleware & Lifetime {
  warnOfUnknownOptions(options, [...ADAPTER_OPTIONS, 'reroute'], 'toConnect', options.logger)
  const { reroute } = options
  if (reroute === undefined) return createMiddleware(middleware, options)

  // A request that is routed anew meets this middleware a second time.
  const rerouted = new WeakSet<IncomingMessage>()
  const run = createMiddleware(middleware, {
    ...options,
    reroute(incoming, outgoing) {
      rerouted.add(incoming)
      reroute(incoming, outgoing)
    },
  })
  const dobos: ConnectMiddleware = (incoming, outgoing, next) =>
    rerouted.has(incoming) ? next() : run(incoming, outgoing, next)
  return Object.assign(dobos, { ready: run.ready, close: run.close })
}

/**
 * Runs Dobos layers as error middleware of Express or Connect. Their `next` throws the host's error. Throws if the
 * layers' order is wrong or an option is invalid.
 *
 * @example app.use(toConnectErrorHandler(new ErrorHandlerMiddleware()))
 */
export function toConnectErrorHandler(
  middleware: Layers,
  options: Omit<ConnectOptions, 'reroute'> = {},
): ConnectErrorMiddleware & Lifetime {
  warnOfUnknownOptions(options, ADAPTER_OPTIONS, 'toConnectErrorHandler', options.logger)
  const errors = new WeakMap<IncomingMessage, unknown>()
  const run = createMiddleware(middleware, options, (request) => {
    throw errors.get((exchangeOf(request) as ConnectExchange).incoming)
  })
  const dobos: ConnectErrorMiddleware = (error, incoming, outgoing, next) => {
    errors.set(incoming, error)
    // Once the answer has begun, only the host can break it off.
    if (outgoing.headersSent) next(error)
    else run(incoming, outgoing, next)
  }
  return Object.assign(dobos, { ready: run.ready, close: run.close })
}

function createMiddleware(layers: Layers, options: ConnectOptions, last?: Next): ConnectMiddleware & Lifetime {
  const { queue, settings: shared } = embed(layers, { ...options, mayParseBodies: true }, last)
  const settings: ConnectSettings = { ...shared, tracker: new HookHeaderTracker(), reroute: options.reroute }
  const dobos: ConnectMiddleware = (incoming, outgoing, next) => {
    let exchange: ConnectExchange
    try {
      exchange = new ConnectExchange(settings, incoming, outgoing, next)
    } catch (error) {
      return next(toHostError(error))
    }
    exchange.run(queue)
  }
  const close = (): Promise<void> => {
    settings.shutdownNotice.begin()
    settings.tracker.close()
    return queue.close()
  }
  return Object.assign(dobos, { ready: queue.ready, close })
}
