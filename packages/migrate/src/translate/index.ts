// The translator from PHP's method bodies to TypeScript. It translates a method whole and faithfully, or not at all.
//
// model/     types, expressions, variables and the state of a pass
// language/  PHP's statements, operators and classes
// library/   PHP's functions
// cakephp/   the request, the response, the event, settings and superglobals

export { translateCallback, translateMiddlewareClosure, translateTest } from './closures.ts'
export { type MiddlewareClass, translateMiddlewareClass } from './middleware-class.ts'
export { Module } from './module.ts'
