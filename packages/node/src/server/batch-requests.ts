import { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import { Batch, mayWait } from './batch.ts'

type Listener = (incoming: IncomingMessage, outgoing: ServerResponse) => void

/** Makes `listener` the one for the server's requests, and calls it in batches where that changes no answer. */
export function listenInBatches(server: Server, listener: Listener): void {
  const batch = new Batch()
  let hasOtherListeners = false

  server.on('request', (incoming, outgoing) => {
    // Other code that reads the body would have taken it by the time that the layers start.
    const isShared = hasOtherListeners || incoming.readableFlowing !== null
    if (isShared || incoming.httpVersionMajor !== 1 || !mayWait(incoming.socket)) {
      batch.run()
      listener(incoming, outgoing)
    } else {
      // Each request keeps the AsyncLocalStorage values that a tracing tool has given it, and gets none of another's.
      const scope = new AsyncResource('DobosRequest')
      batch.add(() => scope.runInAsyncScope(listener, undefined, incoming, outgoing))
    }
  })
  onRequestListenersChange(server, () => {
    hasOtherListeners = true
  })

  // Node closes a connection as soon as it reads malformed bytes, so the requests ahead of them cannot wait. A listener
  // for this event would turn Node's own answer off.
  server.emit = (event: string, ...args: unknown[]): boolean => {
    if (event === 'clientError') batch.run()
    return Object.getPrototypeOf(server).emit.call(server, event, ...args)
  }
}

/** Calls back whenever the program adds or removes a listener for `request`, as Socket.IO does. */
export function onRequestListenersChange(server: Server, callback: () => void): void {
  for (const change of ['newListener', 'removeListener']) {
    server.on(change, (event) => event === 'request' && callback())
  }
}
