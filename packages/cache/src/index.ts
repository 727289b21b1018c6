export { type CacheSettings, Caches } from './caches.ts'
export type { ResponseCacheOptions } from './options.ts'
export { ResponseCacheMiddleware } from './response-cache-middleware.ts'
