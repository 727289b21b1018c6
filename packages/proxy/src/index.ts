export type { FallbackCount } from './fallback/counts.ts'
export { FallbackMiddleware, type FallbackOptions } from './fallback/fallback-middleware.ts'
export { handOver, notPorted, whenPorted } from './fallback/not-ported.ts'
export { ProxyMiddleware, type ProxyOptions } from './proxy/proxy-middleware.ts'
