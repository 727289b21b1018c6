export { LocaleSelectorMiddleware, type LocaleSelectorOptions } from './locale-selector-middleware.ts'
