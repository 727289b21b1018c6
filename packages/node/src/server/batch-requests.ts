import { AsyncResource } from 'node:async_hooks'
import type { Server } from 'node:http'
import { Batch } from './batch.ts'
import { LeanRequest } from './lean-request.ts'
import type { RequestHandler } from './listener.ts'
import { onRequestListenersChange } from './node-server.ts'

/** With these, a connection is closed or given away at once, so the requests that were read from it cannot wait. */
const TAKEOVERS = ['clientError', 'upgrade', 'connect']

/** Passes the requests that Node reads to `handler`, in batches while the server is busy. */
export function listenInBatches(server: Server, handler: RequestHandler): void {
  const batch = new Batch()
  const runBatch = (): void => batch.run()
  let hasOtherListeners = false

  server.on('request', (incoming, outgoing) => {
    // Other code that handles the request would get ahead of the layers, and could take the body from them.
    const isShared = hasOtherListeners || incoming.readableFlowing !== null
    if (incoming instanceof LeanRequest && !isShared && batch.takes(incoming.socket)) {
      // Each request keeps the AsyncLocalStorage values that a tracing tool has given it, and gets none of another's.
      const scope = new AsyncResource('DobosRequest')
      incoming.beforeResume = runBatch
      batch.add(() => {
        incoming.beforeResume = undefined
        scope.runInAsyncScope(handler.handle, handler, incoming, outgoing, server.maxHeadersCount)
      })
    } else {
      batch.run()
      handler.handle(incoming, outgoing, server.maxHeadersCount)
    }
  })
  onRequestListenersChange(server, () => {
    hasOtherListeners = true
  })

  // Listeners for these events would turn Node's own handling off.
  server.emit = (event: string, ...args: unknown[]): boolean => {
    if (TAKEOVERS.includes(event)) batch.run()
    return Object.getPrototypeOf(server).emit.call(server, event, ...args)
  }
}
