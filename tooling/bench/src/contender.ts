import { LAYER_HEADERS, SECTIONS, type WorkloadName } from './workloads.ts'

// What a server process is told.
export const workload = process.argv[2] as WorkloadName
export const address = { port: Number(process.argv[3]), host: '127.0.0.1' }
export const variant = process.argv[4]
export const webroot = process.argv[5] as string
/** In `proxy`, the URL of the server behind this one. */
export const upstream = process.argv[6] as string
/** In `real`, where the request log goes. */
export const logFile = process.argv[7] as string

const isStack = ['stack', 'browser', 'async', 'mixed', 'bun'].includes(workload)
/** A layer for each, which sets it to "on": before `next`, or in `async` after it. */
export const layerHeaders = isStack ? LAYER_HEADERS : variant === 'own' ? ['x-layer'] : []
/** A route `/section/{id}` for each. */
export const sections = isStack ? SECTIONS : ['cakes']

export function serveOnBun(fetch: unknown): void {
  Reflect.get(globalThis, 'Bun').serve({ port: address.port, hostname: address.host, fetch })
}
