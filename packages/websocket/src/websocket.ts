import type { IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import {
  type Attributes,
  type Handler,
  type HttpRequest,
  NotImplementedError,
  type RequestWith,
  type RouteParams,
} from '@dobos/http'
import { canSwitchProtocols, exchangeOf, logFailure, switchProtocols } from '@dobos/http/adapter'
import { TAKES_HANDSHAKES } from '@dobos/http/internal'
import { WebSocketServer, type WebSocket as WsSocket } from 'ws'
import { checkHandshake, checkOrigin, chooseProtocol, withAcceptance } from './handshake.ts'
import { resolveOptions, type WebSocketOptions } from './options.ts'
import { type Route, RouteSocket } from './route-socket.ts'

/** An open connection: the `WebSocket` of the ws package. */
export type WebSocket = WsSocket

/** Takes an open socket, and the handshake's request with what the layers added to it. It may be async. */
export type WebSocketHandler<Params = RouteParams, Provided extends keyof Attributes = never> = (
  socket: WebSocket,
  request: RequestWith<Provided, Params>,
) => unknown

type SocketServer = InstanceType<typeof WebSocketServer<typeof RouteSocket>>

/**
 * Makes a route's handler that accepts WebSocket connections. The handshake passes the queue like any request, so a layer
 * can refuse it or set cookies on it. Throws for an option that is unknown or invalid.
 *
 * @example routes.get('/chat', websocket((socket) => socket.on('message', (data) => socket.send(`${data}`))))
 */
export function websocket<Params = RouteParams, Provided extends keyof Attributes = never>(
  handler: WebSocketHandler<Params, Provided>,
  options: WebSocketOptions = {},
): Handler<Params, Provided> {
  if (typeof handler !== 'function') throw new TypeError('websocket takes a function first: (socket, request) => ….')
  const settings = resolveOptions(options)
  const server = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: settings.maxMessageSize,
    WebSocket: RouteSocket,
  })

  const accept: Handler<Params, Provided> = async (routed, response) => {
    const request = routed as HttpRequest
    checkHandshake(request)
    await checkOrigin(request, settings.isTrusted)
    const key = request.getHeaderLine('sec-websocket-key')
    const protocol = chooseProtocol(request, settings.protocols)
    if (!canSwitchProtocols(request)) {
      throw new NotImplementedError(
        'This server cannot hand a connection to a WebSocket route. Serve it with listen(), or give your Node server to acceptUpgrades() from @dobos/node.',
      )
    }
    const exchange = exchangeOf(request)
    const { logger } = exchange.settings
    const route: Route = {
      settings,
      logError: (error) => logFailure(logger, exchange, 'failed in its WebSocket', error),
      logWarning: (error) => logFailure(logger, exchange, 101, error),
    }
    return switchProtocols<Socket>(request, withAcceptance(response, key, protocol), {
      protocol: 'websocket',
      open(connection, shutdownSignal) {
        const socket = adopt(server, connection, key, protocol)
        socket?.serve(route, connection, shutdownSignal, () => handler(socket, routed))
      },
    })
  }
  // Lists of routes show the name.
  return Object.defineProperties(accept, { name: { value: '@dobos/websocket' }, [TAKES_HANDSHAKES]: { value: true } })
}

/** Has `ws` speak on a connection whose handshake is complete. Gives undefined if the client has left. */
function adopt(server: SocketServer, connection: Socket, key: string, protocol: string): RouteSocket | undefined {
  const headers = { upgrade: 'websocket', 'sec-websocket-version': '13', 'sec-websocket-key': key }
  const handshake = { method: 'GET', headers: { ...headers, 'sec-websocket-protocol': protocol || undefined } }
  let adopted: RouteSocket | undefined
  // `ws` has no public way to skip its own 101, and the server has sent one already.
  connection.write = () => true
  try {
    server.handleUpgrade(handshake as IncomingMessage, connection, Buffer.alloc(0), (socket) => {
      adopted = socket
    })
  } finally {
    Reflect.deleteProperty(connection, 'write')
  }
  return adopted
}
