export type { LayerOptions, LayerTarget } from './layer.ts'
export { MiddlewareQueue } from './middleware-queue.ts'
