import { block } from '../emit/syntax.ts'
import type { Value } from '../interpreter/values.ts'
import { Refusal } from './model/refusal.ts'
import { Facts, type Routine } from './model/routine.ts'
import type { Module } from './module.ts'
import { createUnit, translateUnit, writeParameters, writeStub } from './units.ts'

/** Some TypeScript, or the reason why the PHP is left to port. */
export type Result = { lines: string[] } | { reason: string }

/** Translates a closure of start-up as an arrow function. */
export function translateClosure(
  module: Module,
  value: Value,
  use: Pick<Routine, 'role' | 'parameters' | 'isTest'>,
): Result {
  if (value.kind !== 'closure') return { reason: 'It is no closure, so only running the PHP would tell what it calls.' }
  const { node, file, captured, self } = value
  const routine: Routine = { node, file, captured, owner: self, name: '', facts: new Facts(), ...use }
  translateUnit(createUnit(module, 'closure', ''), [routine])
  const { result } = routine
  if (!result || result instanceof Refusal) return { reason: (result as Refusal).reason }
  for (const name of result.attributes) module.attributes.add(name)
  const head = `${result.isAsync ? 'async ' : ''}(${writeParameters(result)}) =>`
  const only = result.body.length === 1 ? /^return ([^{].{0,70})$/.exec(result.body[0] as string)?.[1] : undefined
  return { lines: module.use(only ? [`${head} ${only}`] : block(`${head} {`, result.body)) }
}

/** Writes a closure, or else a stub with this head, and lists it in the module as `what`. */
export function writeClosure(
  module: Module,
  value: Value,
  what: string,
  head: string,
  use: Parameters<typeof translateClosure>[2],
): string[] {
  const result = translateClosure(module, value, use)
  if ('reason' in result) return block(`${head} => {`, writeStub(module, what, [value.source], result.reason))
  module.translated(what, value.source)
  return result.lines
}

/** Translates a closure in the middleware queue. */
export function translateMiddlewareClosure(module: Module, value: Value, what: string): string[] {
  return writeClosure(module, value, what, '()', { role: 'middleware' })
}

/** Translates a closure whose result only counts as true or false, and that may ask about the request. */
export function translateTest(module: Module, value: Value): Result {
  return translateClosure(module, value, { role: 'callback', parameters: ['request'], isTest: true })
}

/** Translates a closure that a layer or the router calls with arguments of these kinds. */
export function translateCallback(
  module: Module,
  value: Value,
  parameters: NonNullable<Routine['parameters']>,
): Result {
  return translateClosure(module, value, { role: 'callback', parameters })
}
