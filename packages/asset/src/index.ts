export { AssetMiddleware, type AssetOptions } from './asset-middleware.ts'
