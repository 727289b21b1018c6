export { BodyParserMiddleware, type BodyParserOptions } from './body-parser-middleware.ts'
export type { BodyLimits } from './limits.ts'
export type { BodyParser } from './parsers.ts'
