import type { Socket } from 'node:net'

export type Callback = (error?: Error | null) => void

/** Calls back when the system has taken all that was written to the socket, which is mostly at once. */
export function whenFlushed(socket: Socket, callback: Callback): void {
  // An empty write sends nothing, and calls back after the writes ahead of it.
  if (socket.writableLength > 0) socket.write('', callback)
  else callback()
}
