// The declared types of parameters and results, and what callers pass.

import { type Node, nameOf } from '../../php/ast.ts'
import { data, isNull, toArrayArgument, toIntArgument, toTest, toText, toTextArgument } from '../model/conversions.ts'
import { type Expression, isSimple, literal, php, ternary } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Routine } from '../model/routine.ts'
import type { Scope } from '../model/scope.ts'
import { is, type Kind, may, NULL, NULLISH, SCALARS, STRING, union, wide } from '../model/types.ts'

const OBJECTS: Kind[] = ['request', 'response', 'event', 'next', 'handler', 'uri', 'cookie', 'date']

const KINDS: Record<string, (Kind | 'array')[]> = {
  string: ['string'],
  int: ['int'],
  float: ['int', 'float'],
  bool: ['true', 'false'],
  true: ['true'],
  false: ['false'],
  null: NULLISH,
  void: NULLISH,
  never: NULLISH,
  array: ['array'],
  iterable: ['array'],
  mixed: [...SCALARS, ...OBJECTS, 'array', 'unknown'],
}

/** Converts a value as PHP does for the declared type of a parameter or of a function's result. */
export function fitDeclaration(value: Expression, declaration: Node, isStrict: boolean): Expression {
  const type = declaration.type as unknown as Node | null | undefined
  if (!type) return value
  const names = (type.types ?? [type]).map((one) => nameOf(one).toLowerCase())
  const isNullable = declaration.nullable || (declaration.value as Node | null)?.kind === 'nullkeyword'
  const kinds = [
    ...names.flatMap((name) => (Object.hasOwn(KINDS, name) ? (KINDS[name] ?? []) : OBJECTS)),
    ...(isNullable ? NULLISH : []),
  ]
  if (is(value.type, ...kinds)) return value

  // A function of the application never takes null for a scalar, where PHP's own do.
  const converts = !isStrict && !may(value.type, ...NULLISH)
  const declared = `${isNullable ? '?' : ''}${names.join('|')}`
  if (declared === 'array') return toArrayArgument(value)
  if (declared === 'int' && (isStrict || converts)) return toIntArgument(value, isStrict)
  if (declared === 'bool' && converts && !may(value.type, 'array')) return toTest(value)
  if (declared === 'string' && converts) return toTextArgument(value, false)
  const isTextOrFails = isStrict || !value.type.kinds.some((kind) => ['int', 'float', 'true', 'false'].includes(kind))
  if (declared === 'string' && isTextOrFails) return toTextArgument(value, true)
  if (declared === '?string' && isTextOrFails) {
    return php('expectOptionalString', [data(value)], wide(union(STRING, NULL), value.type.isWide === true))
  }
  if (declared === '?string' && isSimple(value) && is(value.type, 'string', 'int', ...NULLISH)) {
    const text = toText(value)
    return may(value.type, ...NULLISH) ? ternary(isNull(value), literal(null), text, union(text.type, NULL)) : text
  }
  if (names.every((name) => !Object.hasOwn(KINDS, name)) && is(value.type, ...OBJECTS, 'false', ...NULLISH))
    return value
  return refuse(`may not be of the declared type ${declared}`)
}

/**
 * Notes what a caller passes for a parameter, and returns it. It returns nothing for the event, and for a message of it
 * that is changed in place: the routine then takes the event.
 */
export function noteArgument(
  { unit: { facts }, routine: caller }: Scope,
  routine: Routine,
  parameter: Node,
  value: Expression,
): Expression | undefined {
  const name = nameOf(parameter)
  if (parameter.byref) refuse('passes an argument by reference')
  if (is(value.type, 'step') && !is(value.type))
    refuse('passes on a value that is only translated within a chain of calls')
  const isEvent = value.code === 'event'
  const alias = isEvent ? 'event' : value.slot && facts.has(`changes ${value.slot}`) ? value.slot : undefined
  // Until some code is seen to change a message in place, a variable holds a copy of it.
  const held = (['request', 'response'] as const).find(
    (slot) => caller.facts.has(`${slot} in ${value.variable}`) && !facts.has(`changes ${slot}`),
  )
  const slot = value.slot ?? held
  if (slot) routine.facts.note(`${slot} in ${name}`)
  if (alias) routine.facts.note(`${name} is the ${alias}`)
  else if (!slot) routine.facts.note(`${name} is a value`)
  if (!alias) routine.facts.widen(`(${name})`, value.type)
  const forms = ['the event', 'the request', 'the response', 'a value'].filter((form) =>
    routine.facts.has(`${name} is ${form}`),
  )
  if (forms.length > 1) refuse(`passes different things as $${name}, one of which is changed in place`)
  return alias ? undefined : value
}
