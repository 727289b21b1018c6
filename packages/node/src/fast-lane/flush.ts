import type { Socket } from 'node:net'

/** Calls back when the system has taken all that was written to the socket, which is mostly at once. */
export function whenFlushed(socket: Socket, callback: (error?: Error | null) => void): void {
  // An empty write sends nothing, and calls back after the writes ahead of it.
  if (socket.writableLength > 0) socket.write('', callback)
  else callback()
}
