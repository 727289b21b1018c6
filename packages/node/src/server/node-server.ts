import type { IncomingMessage, Server } from 'node:http'
import type { Http2Session } from 'node:http2'
import type { Socket } from 'node:net'
import type { TLSSocket, TlsOptions } from 'node:tls'
import { deferContinue } from './expect-continue.ts'
import { Http1Timeouts } from './http1-timeouts.ts'
import { Http2Timeouts } from './http2-timeouts.ts'
import { LeanRequest } from './lean-request.ts'
import { http } from './messages.ts'
import { checkInterval, type Timeouts } from './timeouts.ts'
import { narrowUpgrades, wantsUpgrade } from './upgrades.ts'

/** The most header lines in an HTTP/1 request. */
const MAX_HEADER_LINES = 1000

/** Each stream has less than 32 KiB waiting to be sent, so that all of them together fit into the session's memory. */
const HTTP2_LIMITS = { settings: { maxConcurrentStreams: 500 }, maxSessionMemory: 20 }

/** A server of Node's, and what watches its connections. */
export interface NodeServer {
  readonly nodeServer: Server
  /** The event with which the server announces a connection that is ready for HTTP. */
  readonly connectionEvent: 'connection' | 'secureConnection'
  /** Node's own listener for that event, which reads the connection's requests. */
  readonly connectionListener: (socket: Socket) => void
  readonly http1Timeouts: Http1Timeouts
  readonly http2Timeouts: Http2Timeouts | undefined
}

/** Makes Node's server for the protocols, with its limits and timeouts. It does not listen, and answers no request. */
export async function createNodeServer(
  tls: TlsOptions | undefined,
  http2: boolean,
  timeouts: Timeouts,
): Promise<NodeServer> {
  const interval = checkInterval(timeouts)
  const server = Object.assign(await createBareServer(tls, http2), {
    headersTimeout: timeouts.headersTimeout,
    requestTimeout: timeouts.requestTimeout,
    connectionsCheckingInterval: interval,
  })
  const connectionEvent = tls ? 'secureConnection' : 'connection'
  const connectionListener = server.listeners(connectionEvent)[0] as NodeServer['connectionListener']
  // A request that reaches this count is refused.
  server.maxHeadersCount = MAX_HEADER_LINES + 1
  server.on('checkContinue', (incoming, outgoing) => {
    // A program that listens for this event itself also answers it.
    if (server.listenerCount('checkContinue') > 1) return
    deferContinue(incoming, outgoing)
    server.emit('request', incoming, outgoing)
  })

  const http1Timeouts = new Http1Timeouts(server, timeouts)
  const http2Timeouts = http2 ? new Http2Timeouts(server, timeouts) : undefined
  // Node's own listener for the connection runs next, and emits `session` if the socket speaks HTTP/2.
  server.prependListener(connectionEvent, (socket: Socket) => {
    if (http2Timeouts && (!tls || (socket as TLSSocket).alpnProtocol === 'h2')) {
      server.once('session', (session: Http2Session) => http2Timeouts.watchSession(session, socket))
    } else {
      http1Timeouts.watch(socket)
    }
  })
  server.once('listening', () => {
    const timer = setInterval(() => {
      http1Timeouts.check()
      http2Timeouts?.check()
    }, interval).unref()
    server.once('close', () => clearInterval(timer))
  })
  return { nodeServer: server, connectionEvent, connectionListener, http1Timeouts, http2Timeouts }
}

/** Calls back whenever the program adds or removes a listener for `request`, as Socket.IO does. */
export function onRequestListenersChange(server: Server, callback: () => void): void {
  for (const change of ['newListener', 'removeListener']) {
    server.on(change, (event) => event === 'request' && callback())
  }
}

/** TLS and HTTP/2 are loaded only when asked for, since they slow every start. */
async function createBareServer(tls: TlsOptions | undefined, http2: boolean): Promise<Server> {
  if (!http2) {
    const options = {
      IncomingMessage: LeanRequest as typeof IncomingMessage,
      shouldUpgradeCallback: (incoming: IncomingMessage) => wantsUpgrade(http1, incoming),
      ...tls,
    }
    const http1: Server = tls ? (await import('node:https')).createServer(options) : http.createServer(options)
    return http1
  }
  const { createSecureServer, createServer } = await import('node:http2')
  const server = tls ? createSecureServer({ ...HTTP2_LIMITS, ...tls, allowHTTP1: true }) : createServer(HTTP2_LIMITS)
  // It has the events and settings of an HTTP/1 server that this package and libraries such as `ws` use.
  const compatible = server as unknown as Server
  narrowUpgrades(compatible)
  return compatible
}
