import { block, phpComment, quote } from '../emit/syntax.ts'
import type { Condition, Value } from '../interpreter/values.ts'
import type { Declaration } from '../php/classes.ts'
import { sourceOf } from '../php/source.ts'
import type { Module } from './module.ts'

export { Module } from './module.ts'

/** An argument of a constructor: a plain value, a named one, or a list that is spread. */
export type Argument = Value | { name?: string; spread?: boolean; value: Value }

/** A middleware class, written as TypeScript. */
export interface MiddlewareClass {
  lines: string[]
  /** False if any part of it is left to port. */
  isWhole: boolean
  /** Writes an instance, or a layer that is not ported if an argument is unknown. */
  create(into: Module, args: Argument[]): string[]
}

/** Translates a class with `process` or `__invoke`. */
export function translateMiddlewareClass(
  module: Module,
  { file, node }: Declaration,
  name: string,
  _calls: Argument[][],
): MiddlewareClass {
  const source = sourceOf(file, node)
  const body = [...phpComment(source), `return ${module.stub(name, source)}`]
  return {
    lines: block(`export class ${name} {`, block('process() {', body)),
    isWhole: false,
    create: () => [`new ${name}()`],
  }
}

/** Translates a closure in the middleware queue. */
export function translateMiddlewareClosure(module: Module, value: Value, what: string): string[] {
  return block('() => {', [...phpComment(value.source), `return ${module.stub(what, value.source)}`])
}

/** Translates a closure that a layer or the router calls. */
export function translateCallback(
  _module: Module,
  _value: Value,
  _parameters: ('request' | 'response' | 'array' | 'string')[],
  _result: 'boolean' | 'array' | 'string',
): { lines: string[] } | { reason: string } {
  return { reason: 'It is a closure.' }
}

/** Translates a condition of start-up. */
export function translateCondition(_module: Module, _condition: Condition): string | undefined {
  return undefined
}

/** Translates a value of start-up. */
export function translateValue(
  _module: Module,
  value: Value,
  _as?: 'string' | 'number' | 'boolean',
): string[] | undefined {
  if (value.kind !== 'scalar') return undefined
  return [typeof value.value === 'string' ? quote(value.value) : String(value.value)]
}
