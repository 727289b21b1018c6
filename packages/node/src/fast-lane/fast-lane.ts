import type { Server, ServerOptions } from 'node:http'
import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'
import { Batch } from '../server/batch.ts'
import type { RequestHandler } from '../server/listener.ts'
import { http, NODE_MAX_HEADERS_COUNT } from '../server/messages.ts'
import { type NodeServer, onRequestListenersChange } from '../server/node-server.ts'
import { LaneConnection } from './lane-connection.ts'
import { LaneExchange } from './lane-exchange.ts'
import { LaneResponse, type ResponseOwner } from './lane-response.ts'
import { LentSocket } from './lent-socket.ts'
import { type HeadLimits, PlainRequest } from './plain-request.ts'
import { HeadWriter } from './response-head.ts'

/** Stands between a Node server's connections and its HTTP parser, and answers the plain requests itself. */
export class FastLane implements HeadLimits {
  readonly server: Server
  readonly handler: RequestHandler
  readonly maxHeaderSize: number
  readonly batch = new Batch()
  readonly #parts: NodeServer
  readonly #heads: HeadWriter
  readonly #connections = new Map<Socket, LaneConnection>()
  /** Whether the program has changed who listens for `request`, as Socket.IO does. */
  #hasOtherListeners = false

  /** `options` are those that the Node server was made with. */
  constructor(parts: NodeServer, handler: RequestHandler, options: ServerOptions = {}) {
    this.server = parts.nodeServer
    this.handler = handler
    this.maxHeaderSize = options.maxHeaderSize || http.maxHeaderSize
    this.#parts = parts
    this.#heads = new HeadWriter(this.server)
  }

  get maxHeadersCount(): number {
    return this.server.maxHeadersCount ?? NODE_MAX_HEADERS_COUNT
  }

  /** False while the program relies on something that only Node does. Node then gets every request. */
  get isOpen(): boolean {
    return !this.#hasOtherListeners && !this.server.timeout && !this.server.maxRequestsPerSocket
  }

  /** Takes the server's connections from now on, and answers the requests that Node reads as well. */
  open(): void {
    const { server } = this
    const { connectionEvent, connectionListener } = this.#parts
    server.off(connectionEvent, connectionListener).on(connectionEvent, (socket) => this.#accept(socket))
    server.on('request', (incoming, outgoing) => {
      this.handler.handle(incoming, outgoing, server.maxHeadersCount)
      if (incoming.socket instanceof LentSocket) incoming.socket.watch(incoming, outgoing)
    })
    onRequestListenersChange(server, () => {
      this.#hasOtherListeners = true
    })
    this.#alsoClose('closeIdleConnections', (connection) => connection.isIdle)
    this.#alsoClose('closeAllConnections', () => true)
  }

  /** Makes an exchange of the plain request at the start of `bytes`, or says why there is none. */
  recognize(bytes: Buffer, socket: Socket, owner: ResponseOwner): LaneExchange | 'incomplete' | 'other' {
    const request = this.isOpen ? PlainRequest.read(bytes, socket, this) : 'other'
    if (typeof request === 'string') return request
    const response = new LaneResponse(request, owner, this.#heads)
    try {
      return this.handler.createExchange(LaneExchange, request, response, request.address)
    } catch {
      // The lane refuses nothing, not even a malformed host.
      return 'other'
    }
  }

  /** Runs Node's listener for new connections. Emitting the event would tell the program's listeners a second time. */
  giveToNode(socket: Socket): void {
    this.#parts.http1Timeouts.watch(socket)
    this.#parts.connectionListener.call(this.server, socket)
  }

  /** Drops a connection that has closed, or that Node has for good. */
  forget(socket: Socket): void {
    this.#connections.delete(socket)
  }

  #accept(socket: Socket): void {
    const { connectionListener, http1Timeouts } = this.#parts
    // A stand-in comes here after a declined upgrade. Node takes its old listeners only off a real socket.
    if (socket instanceof LentSocket) socket.removeAllListeners('pause').removeAllListeners('resume')
    const isOtherProtocol = ((socket as Partial<TLSSocket>).alpnProtocol || 'http/1.1') !== 'http/1.1'
    if (isOtherProtocol || socket instanceof LentSocket || !this.isOpen) connectionListener.call(this.server, socket)
    else this.#connections.set(socket, new LaneConnection(this, socket, http1Timeouts.watch(socket)))
  }

  /** Node's methods know only the connections that Node reads. Its `close` calls the one for idle connections. */
  #alsoClose(
    method: 'closeIdleConnections' | 'closeAllConnections',
    shouldClose: (connection: LaneConnection) => boolean,
  ): void {
    // An HTTP/2 server lacks one or both.
    const closeInNode: (() => void) | undefined = this.server[method]
    this.server[method] = () => {
      closeInNode?.call(this.server)
      for (const [socket, connection] of this.#connections) if (shouldClose(connection)) socket.destroy()
    }
  }
}
