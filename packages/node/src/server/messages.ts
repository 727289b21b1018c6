import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'

/** `node:http`. Importing it would evaluate its WebSocket getter, which loads Node's fetch and slows every start. */
export const http = process.getBuiltinModule('node:http')

/** Node's limit for header lines while a server's `maxHeadersCount` is not set. */
export const NODE_MAX_HEADERS_COUNT = 1000

/** Node's request, on any version of HTTP. */
export type NodeRequest = IncomingMessage | Http2ServerRequest
/** Node's response, on any version of HTTP. */
export type NodeResponse = ServerResponse | Http2ServerResponse

/** The methods of Node's response that `send` writes with. */
export interface Sink {
  /** Takes names and values in turn. */
  writeHead(status: number, headers: string[]): unknown
  write(chunk: string | Uint8Array, encoding?: 'latin1'): boolean
  end(chunk?: string | Uint8Array, encoding?: 'latin1'): unknown
  on(event: 'drain', listener: () => void): unknown
}

/** Tells whether a response goes out on an HTTP/2 stream. */
export function isHttp2(outgoing: NodeResponse): outgoing is Http2ServerResponse {
  // Node's HTTP/1 parser accepts a request line that says HTTP/2.0.
  return outgoing.req.httpVersionMajor === 2 && 'stream' in outgoing
}

/** Tells whether the connection or stream is closed, so that nothing more can reach the client. */
export function isClosed(outgoing: NodeResponse): boolean {
  return isHttp2(outgoing) ? outgoing.stream.destroyed || outgoing.stream.closed : outgoing.req.socket.destroyed
}

/** Calls back once, when the response is over for any reason. */
export function onClose(outgoing: NodeResponse, listener: () => void): void {
  if (isClosed(outgoing) || (!isHttp2(outgoing) && outgoing.closed)) {
    listener()
    return
  }
  // A pipelined response that is still waiting for its turn has no socket, and is not told when the client leaves.
  const socket = !isHttp2(outgoing) && outgoing.socket === null ? outgoing.req.socket : undefined
  const closed = (): void => {
    outgoing.off('close', closed)
    socket?.off('close', closed)
    listener()
  }
  outgoing.on('close', closed)
  // The client decides how many responses wait, so many listeners are no sign of a leak.
  socket?.setMaxListeners(0).on('close', closed)
}
