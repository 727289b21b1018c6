// Layers are often set up by calls, as in `$headers->noSniff()`. These are kept in the state, so that they have guards.

import type { MethodCall } from '../../interpreter/interpreter.ts'
import type { Scope, State } from '../../interpreter/state.ts'
import {
  alternatives,
  type Code,
  entriesOf,
  type Given,
  type Guard,
  set,
  type Value,
} from '../../interpreter/values.ts'
import { nameOf } from '../../php/ast.ts'

const CALLS = 'calls on objects'

/** A call to a method of an object. */
export interface LayerCall {
  /** In lower case. It is empty if the name is computed. */
  method: string
  given: Given[]
  guards: Guard[]
  source: Code
}

/** Notes a call on an object that was made with `new`, and returns that object, as a fluent method does. */
export function recordLayerCall({ state }: Scope, { node, receiver, given, source }: MethodCall): Value | undefined {
  const objects = receiver ? alternatives(receiver).filter(({ value }) => value.kind === 'object') : []
  const method = node.what?.offset?.kind === 'identifier' ? nameOf(node.what.offset).toLowerCase() : ''
  for (const { value, guards } of objects) {
    const call: Value = { kind: 'object', className: method, args: [value], given, source }
    state.withGuards(guards, () => state.slots.set(CALLS, set(state.read(CALLS), [undefined], call)))
  }
  return objects.length > 0 ? receiver : undefined
}

/** Lists the calls that were made on an object, in their order, without the guards that are known to be met. */
export function callsOn(state: State, object: Value, met: Guard[]): LayerCall[] {
  const outcomeOf = ({ condition }: Guard): boolean | undefined => met.find((one) => one.condition === condition)?.holds
  return entriesOf(state.read(CALLS)).flatMap(({ value: call, guards }) => {
    if (call.kind !== 'object' || call.args[0] !== object) return []
    if (guards.some((guard) => outcomeOf(guard) === !guard.holds)) return []
    const open = guards.filter((guard) => outcomeOf(guard) === undefined)
    return [{ method: call.className, given: call.given ?? [], guards: open, source: call.source }]
  })
}

/** Returns the first statement that may change an object in another way than by such a call. */
export function findOtherChange(state: State, object: Value): Code | undefined {
  const calls = entriesOf(state.read(CALLS)).map(({ value }) => value.source.php)
  return state.changes.get(object)?.find(({ php }) => !calls.includes(php))
}
