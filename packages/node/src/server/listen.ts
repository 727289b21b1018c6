import { once } from 'node:events'
import type { Server as HttpServer } from 'node:http'
import type { Http2SecureServer, Http2Server } from 'node:http2'
import type { AddressInfo } from 'node:net'
import type { TlsOptions } from 'node:tls'
import { formatError, LONGEST_TIMEOUT, warnOfUnknownOptions } from '@dobos/http/internal'
import { FastLane } from '../fast-lane/fast-lane.ts'
import { listenInBatches } from './batch-requests.ts'
import { Connections } from './connections.ts'
import { LISTENER_OPTIONS, type ListenerOptions, RequestHandler, type Servable } from './listener.ts'
import { createNodeServer } from './node-server.ts'
import { SocketRoutes } from './socket-routes.ts'
import { resolveTimeouts } from './timeouts.ts'
import { routeUpgrades } from './upgrades.ts'

/** The options of `listen`. */
export interface ListenOptions extends ListenerOptions {
  /**
   * The port, as a number or as digits, so `process.env.PORT` can be given as it is. With 0, the system picks a free
   * one. Default, also for an empty string: 3000.
   */
  port?: number | string | undefined
  /** The address to listen on. Default: `127.0.0.1`, which other machines cannot reach. */
  host?: string
  /** Serves HTTPS with these options of Node's. Give at least `key` and `cert`. */
  tls?: TlsOptions
  /** Serves HTTP/2: beside HTTP/1.1 with `tls`, or else alone in cleartext, which browsers do not speak. */
  http2?: boolean
  /**
   * Answers plain HTTP/1.1 requests straight from the socket, which is faster, and leaves all others to `node:http`.
   * Tools that watch `node:http` then miss the plain ones. Default: false.
   */
  fastLane?: boolean
  /** The milliseconds that a connection may stay open without a request. Default: 75,000, beyond most proxies' limit. */
  idleTimeout?: number
  /** The milliseconds that a client gets to send the headers, or 0 for no limit. Default: 60,000. */
  headersTimeout?: number
  /** The milliseconds that a client gets to send a whole request, or 0 for no limit. Default: 300,000. */
  requestTimeout?: number
  /** The milliseconds that a client may read nothing of a waiting response, or 0 for no limit. Default: 60,000. */
  sendTimeout?: number
}

/** Node's server. An HTTP/2 server is given the settings of an HTTP/1 server too, so every kind can be used as one. */
type Server = HttpServer | (HttpServer & Http2Server) | (HttpServer & Http2SecureServer)

/** A server that is listening, as `listen` returns it. */
export interface RunningServer {
  /** The origin, such as `http://127.0.0.1:3000`. */
  readonly url: string
  /** The port, which is the one that the system picked if 0 was given. */
  readonly port: number
  /** Node's own server, for its settings and events, and for libraries such as `ws`. With `http2`, an HTTP/2 server. */
  readonly nodeServer: Server
  /**
   * Ends event streams and WebSockets, lets running requests finish within `timeout` milliseconds (default 10,000), and
   * then shuts the application down.
   */
  close(options?: { timeout?: number }): Promise<void>
}

const TIMEOUT_OPTIONS = ['idleTimeout', 'headersTimeout', 'requestTimeout', 'sendTimeout']
const OPTIONS = ['port', 'host', 'tls', 'http2', 'fastLane', ...TIMEOUT_OPTIONS, ...LISTENER_OPTIONS]

/**
 * Starts the application, then listens for its requests. Rejects if an option is invalid, start-up fails or the port is
 * taken.
 *
 * @example const running = await listen(new Server(new App()), { port: process.env.PORT })
 */
export async function listen(server: Servable, options: ListenOptions = {}): Promise<RunningServer> {
  warnOfUnknownOptions(options, OPTIONS, 'listen', server.logger)
  const { host = '127.0.0.1', tls, http2 = false, fastLane = false } = options
  const port = parsePort(options.port)
  if (typeof fastLane !== 'boolean')
    throw new TypeError(`Invalid fastLane ${JSON.stringify(fastLane)}: give true or false.`)
  const parts = await createNodeServer(tls, http2, resolveTimeouts(options))
  const { nodeServer } = parts
  const handler = new RequestHandler(server, options, parts)
  // Cleartext HTTP/2 comes without HTTP/1.1.
  if (fastLane && (tls || !http2)) new FastLane(parts, handler, tls).open()
  else listenInBatches(nodeServer, handler)
  const connections = new Connections(nodeServer)

  const socketRoutes = new SocketRoutes(server)
  await server.start()
  routeUpgrades(nodeServer, socketRoutes)
  try {
    await once(nodeServer.listen(port, host), 'listening')
  } catch (error) {
    await server.stop()
    throw error
  }
  nodeServer.on('error', (error) => server.logger.error(`Could not accept a connection: ${formatError(error)}`))

  async function close(timeout: number): Promise<void> {
    const deadline = Date.now() + timeout
    handler.isClosing = true
    server.shutdownNotice?.begin()
    const wasInTime = await connections.close(Math.min(timeout, LONGEST_TIMEOUT))
    if (!wasInTime) server.logger.warn(`Cut off the requests that were still running after ${timeout} ms.`)
    await server.stop({ timeout: deadline - Date.now() })
  }

  let closing: Promise<void> | undefined
  const address = nodeServer.address() as AddressInfo
  return {
    url: `${tls ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${address.port}`,
    port: address.port,
    nodeServer,
    close(closeOptions = {}) {
      // As the listener of a signal, `close` is given the signal's name.
      if (typeof closeOptions === 'object') warnOfUnknownOptions(closeOptions, ['timeout'], 'close', server.logger)
      const { timeout = 10_000 } = closeOptions
      closing ??= close(timeout)
      return closing
    },
  }
}

function parsePort(given: number | string = ''): number {
  const text = String(given).trim() || '3000'
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text)
  const shown = typeof given === 'string' ? JSON.stringify(given) : given
  throw new RangeError(`Invalid port ${shown}: use an integer from 0 to 65535.`)
}
