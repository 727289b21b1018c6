import { EventManager } from '@dobos/events'
import type { Events, Middleware, Next } from '@dobos/http'
import { exchangeOf, ShutdownNotice } from '@dobos/http/adapter'
import { createBlankResponse } from '@dobos/http/internal'
import { EmbeddedQueue, type EmbeddedQueueOptions } from '@dobos/middleware-queue/adapter'
import { createForwardedReader, LISTENER_OPTIONS, type ListenerOptions } from '../server/listener.ts'
import type { HostExchange } from './host-exchange.ts'
import type { AdapterSettings } from './host-request.ts'

/** One layer, or a list of them, outermost first. */
export type Layers = Middleware | readonly Middleware[]

/** The options of `toFastify` and `toKoa`. Without `trustProxy`, the framework's own setting for proxies counts. */
export interface AdapterOptions extends EmbeddedQueueOptions, ListenerOptions {
  /** Ends event streams and WebSockets when it aborts, ahead of `close()`, which ends them too. Default: none. */
  shutdownSignal?: AbortSignal
}

/** The names in `AdapterOptions`. */
export const ADAPTER_OPTIONS = ['debug', 'logger', 'bodyLimit', 'shutdownSignal', ...LISTENER_OPTIONS]

/** Sets up the layers of one adapter. By default, a request that passes them all goes on to the host. */
export function embed(
  layers: Layers,
  options: AdapterOptions,
  last: Next = (request, response) => (exchangeOf(request) as HostExchange).passOn(request, response),
): { queue: EmbeddedQueue; settings: AdapterSettings } {
  const shutdownNotice = new ShutdownNotice(options.shutdownSignal)
  const readForwarded = createForwardedReader(options)
  const queue = new EmbeddedQueue(layers, options, new EventManager<Events>(), last)
  const { logger } = queue
  return {
    queue,
    settings: {
      base: '',
      logger,
      bodyLimit: options.bodyLimit,
      isDebug: options.debug,
      blank: createBlankResponse(),
      readForwarded,
      shutdownNotice,
    },
  }
}
