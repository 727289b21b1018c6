import type { Server, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'

interface Activity {
  /** Responses that are not over yet. Keeping them here instead would make them outlive the young heap. */
  running: number
  /** How many sweeps in a row have found nothing running and nothing new read. */
  quietSweeps: number
  bytesRead: number
}

const SWEEPS = 10

/**
 * Ends kept-alive connections that have been idle for `timeout` milliseconds, or up to a fifth longer. Node's own
 * `keepAliveTimeout` makes a timer after every response, which measures 2 to 3% of a small request's cost.
 */
export function sweepIdleConnections(server: Server, timeout: number): void {
  const sockets = new Map<Socket, Activity>()
  function track(socket: Socket): Activity {
    const activity = { running: 0, quietSweeps: 0, bytesRead: 0 }
    sockets.set(socket, activity)
    socket.once('close', () => sockets.delete(socket))
    return activity
  }
  function onOver(this: ServerResponse): void {
    const activity = sockets.get(this.req.socket)
    if (activity) activity.running--
  }

  server.keepAliveTimeout = 0
  server.on('request', ({ socket }, outgoing) => {
    const activity = sockets.get(socket) ?? track(socket)
    activity.running++
    outgoing.on('close', onOver)
  })
  // Only Node knows which sockets have become WebSockets or tunnels, whose silence is not idleness.
  server.on('newListener', (event) => {
    if (event === 'upgrade' || event === 'connect') server.keepAliveTimeout ||= timeout
  })

  function sweep(): void {
    for (const [socket, activity] of sockets) {
      const isQuiet = activity.running === 0 && activity.bytesRead === socket.bytesRead
      activity.quietSweeps = isQuiet ? activity.quietSweeps + 1 : 0
      activity.bytesRead = socket.bytesRead
      if (socket.destroyed) sockets.delete(socket)
      else if (activity.quietSweeps > SWEEPS && server.keepAliveTimeout === 0) socket.destroy()
    }
  }
  server.once('listening', () => {
    const timer = setInterval(sweep, timeout / SWEEPS).unref()
    server.once('close', () => clearInterval(timer))
  })
}
