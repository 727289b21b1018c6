export { CorsMiddleware, type CorsOptions } from './cors-middleware.ts'
export { CsrfMiddleware, type CsrfOptions } from './csrf-middleware.ts'
export { SecurityHeadersMiddleware, type SecurityHeadersOptions } from './security-headers-middleware.ts'
