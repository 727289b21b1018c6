import type { IncomingMessage, Server } from 'node:http'
import type { Server as NetServer, Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { giveBack, Handshake, whenFree } from './handshake.ts'
import { NODE_MAX_HEADERS_COUNT } from './messages.ts'
import type { SocketRoutes } from './socket-routes.ts'

/** From 22.21 and 24.9 on, Node asks this function whether a request goes to the `upgrade` event. */
type UpgradingServer = Server & { shouldUpgradeCallback?(incoming: IncomingMessage): boolean }

const TOO_MANY_HEADERS = 'HTTP/1.1 431 Request Header Fields Too Large\r\nConnection: close\r\n\r\n'

/**
 * Lets socket routes work on a Node server of your own, such as that of Express, Fastify, Koa or Hono. A WebSocket
 * handshake then reaches the server's `request` listener, and its connection is handed over if the answer is a 101.
 * Under `listen`, it is needed only beside an `upgrade` listener of your own, for sockets that are no routes. Returns the
 * server, and throws a TypeError for anything but a Node server.
 *
 * @example acceptUpgrades(app.listen(3000))
 */
export function acceptUpgrades<NodeServer extends NetServer>(server: NodeServer): NodeServer {
  if (typeof server?.getConnections !== 'function') {
    throw new TypeError("acceptUpgrades takes Node's own server, such as fastify.server or what app.listen() returns.")
  }
  const http1 = server as unknown as Server
  if (http1.listeners('upgrade').includes(onUpgrade)) return server
  http1.off('upgrade', onUnclaimedUpgrade).prependListener('upgrade', onUpgrade)
  narrowUpgrades(http1)
  return server
}

/**
 * Lets socket routes work on the server that `listen` made. While the program has an `upgrade` listener of its own, the
 * application gets only the handshakes of its socket routes, and that listener has all others to itself.
 */
export function routeUpgrades(server: Server, routes: SocketRoutes): void {
  let isDiverting = false
  // Some libraries count the listeners to learn whether they have to refuse a handshake, so this one steps aside.
  server.on('upgrade', onUnclaimedUpgrade)
  server.on('removeListener', (event, listener) => {
    if (event !== 'upgrade' || isOwnListener(listener) || server.listenerCount('upgrade') > 0) return
    server.on('upgrade', onUnclaimedUpgrade)
  })
  server.on('newListener', (event, listener) => {
    if (event !== 'upgrade' || isOwnListener(listener)) return
    server.off('upgrade', onUnclaimedUpgrade)
    if (!isDiverting) divertSocketRoutes(server, routes)
    isDiverting = true
  })
  // Which handshakes a proxy wants is known only once they have passed the queue.
  if (routes.hasProxy) acceptUpgrades(server)
}

/**
 * Keeps the handshakes of socket routes from the `upgrade` listeners. A listener cannot stop those after it, and one such
 * as that of `ws` would refuse the handshake, or accept it past the route's guards.
 */
function divertSocketRoutes(server: Server, routes: SocketRoutes): void {
  const emit: (event: string, ...args: unknown[]) => boolean = server.emit.bind(server)
  server.emit = (event: string, ...args: unknown[]): boolean => {
    const [incoming, socket, rest] = args as [IncomingMessage, Socket, Buffer]
    if (event !== 'upgrade' || !isHandshake(incoming) || !routes.includes(incoming)) return emit(event, ...args)
    takeUpgrade(server, incoming, socket, rest)
    return true
  }
}

/** Tells whether this package added a listener for `upgrade`, and not the program. */
export function isOwnListener(listener: unknown): boolean {
  return listener === onUpgrade || listener === onUnclaimedUpgrade
}

/** Tells whether anything wants a request as an upgrade. It serves as Node's `shouldUpgradeCallback`. */
export function wantsUpgrade(server: Server, incoming: IncomingMessage): boolean {
  return server.listeners('upgrade').some((listener) => !isOwnListener(listener) || isHandshake(incoming))
}

/**
 * Has Node treat the upgrades that nothing wants as ordinary requests. `shouldUpgradeCallback` is documented only as an
 * option of a new HTTP/1 server, so on any other server the property that holds it is replaced.
 */
export function narrowUpgrades(server: UpgradingServer): void {
  const { shouldUpgradeCallback } = server
  if (shouldUpgradeCallback === undefined) return
  server.shouldUpgradeCallback = (incoming) =>
    shouldUpgradeCallback.call(server, incoming) && wantsUpgrade(server, incoming)
}

/** The listener of `acceptUpgrades`, which offers the application each handshake that the other listeners leave. */
function onUpgrade(this: Server, incoming: IncomingMessage, stream: Duplex, rest: Buffer): void {
  const socket = stream as Socket
  if (this.listenerCount('upgrade') === 1) {
    takeUpgrade(this, incoming, socket, rest)
  } else if (isHandshake(incoming) && !isTruncated(this, incoming)) {
    ignoreErrors(socket)
    new Handshake(this, incoming, socket, rest).startAfterOtherListeners()
  }
}

/** The listener of `routeUpgrades`, which is there only while there is no other. */
function onUnclaimedUpgrade(this: Server, incoming: IncomingMessage, stream: Duplex, rest: Buffer): void {
  takeUpgrade(this, incoming, stream as Socket, rest)
}

/** Answers a request that no other listener sees. Node has stopped parsing its connection. */
function takeUpgrade(server: Server, incoming: IncomingMessage, socket: Socket, rest: Buffer): void {
  ignoreErrors(socket)
  whenFree(socket, () => {
    if (isTruncated(server, incoming)) socket.end(TOO_MANY_HEADERS, () => socket.destroy())
    else if (isHandshake(incoming)) new Handshake(server, incoming, socket, rest).start()
    else replay(server, incoming, socket, rest)
  })
}

/** Older versions of Node drop the header lines beyond the limit, so it is unknown where such a request ends. */
function isTruncated(server: Server, incoming: IncomingMessage): boolean {
  const limit = server.maxHeadersCount ?? NODE_MAX_HEADERS_COUNT
  return limit > 0 && incoming.rawHeaders.length >= 2 * limit
}

/** A failed socket closes, and that is what gets noticed. An unheard error would end the process. */
function ignoreErrors(socket: Socket): void {
  if (!socket.listeners('error').includes(ignore)) socket.on('error', ignore)
}

function ignore(): void {}

/** Only WebSocket is offered. A connection that switched to h2c would carry further requests past every layer. */
function isHandshake({ method, httpVersion, headers }: IncomingMessage): boolean {
  const hasBody = headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0
  const isPlainGet = method === 'GET' && httpVersion === '1.1' && !hasBody && headers.expect === undefined
  return isPlainGet && headers.host !== undefined && headers.upgrade?.toLowerCase() === 'websocket'
}

/** Has an older Node parse the request again as an ordinary one, which it does while nothing listens for upgrades. */
function replay(server: Server, incoming: IncomingMessage, socket: Socket, rest: Buffer): void {
  const lines = incoming.rawHeaders.map((text, index) => (index % 2 === 0 ? `${text}:` : `${text}\r\n`))
  const head = `${incoming.method} ${incoming.url} HTTP/${incoming.httpVersion}\r\n${lines.join('')}\r\n`
  socket.unshift(Buffer.concat([Buffer.from(head, 'latin1'), rest]))
  const own = [onUpgrade, onUnclaimedUpgrade].filter((listener) => server.listeners('upgrade').includes(listener))
  for (const listener of own) server.off('upgrade', listener)
  try {
    giveBack(server, socket)
    // This passes the head to the parser at once.
    socket.read()
  } finally {
    for (const listener of own) server.prependListener('upgrade', listener)
  }
}
