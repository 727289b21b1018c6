// CakePHP 2 and 3 change a request or a response in place. Here the changed copy is stored where the old one was.

import { descendants, type Node, nameOf } from '../../php/ast.ts'
import { bodyOwner } from '../language/stand-ins.ts'
import { code, type Expression, method, php, type Slot } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { is, NEVER, STRING, typeOf, wide } from '../model/types.ts'

/** Writes the statement for a message that is changed in place. */
export function changeMessage(scope: Scope, message: Expression, changed: Expression): string[] {
  const { routine, unit } = scope
  const { slot, variable } = message
  if (changed === message) return []
  if (slot) {
    scope.cause(`changes ${slot}`)
    if (changed.response?.impliedBy && !scope.variables.hasPassed('answers with the response'))
      scope.variables.pass('implies a status')
    const mayBeAnswer =
      slot === 'response' &&
      routine.role !== 'after' &&
      (unit.module.changesAnswers || unit.facts.has('sets the result'))
    return [
      mayBeAnswer ? php('changeResponse', [scope.event(), changed], NEVER).code : `${message.code} = ${changed.code}`,
    ]
  }
  const kind = is(message.type, 'request') ? 'request' : 'response'
  // The next pass then takes the variable for the event's message.
  if (routine.facts.has(`${kind} in ${variable}`)) unit.facts.note(`changes ${kind}`)
  const isOwn = routine.role === 'middleware' || message.response !== undefined
  if (!variable || !isOwn || routine.facts.has(`shared ${variable}`))
    refuse('changes an object in place that other code may hold too')
  return [scope.variables.write(variable, changed)]
}

/** A response shares its body with the copies that `with…` makes. So after a write to one, the others are out of date. */
export function forgetCopies({ routine, variables }: Scope, written: Node): void {
  for (const { kind, left, right } of descendants(routine.node)) {
    const pair = kind === 'assign' && right?.kind === 'call' ? [left, bodyOwner(right)] : []
    const names = pair.flatMap((node) => (node?.kind === 'variable' ? nameOf(node) : []))
    if (!names.includes(nameOf(written))) continue
    for (const name of names.filter((one) => one !== nameOf(written)))
      variables.spoil(name, 'shares its body with a response that was written to')
  }
}

/** Writes the statement that gives the event another message. */
export function replaceMessage(scope: Scope, slot: Slot, value: Expression): string[] {
  if (!is(value.type, slot)) refuse(`may put something other than a ${slot} into the event`)
  if (value.slot === slot) return []
  const target = scope.slot(slot)
  scope.cause(`replaces ${slot}`)
  if (value.response?.impliedBy) scope.variables.pass('implies a status')
  if (value.variable) scope.routine.facts.note(`${slot} in ${value.variable}`)
  if (value.variable && scope.unit.facts.has(`changes ${slot}`)) scope.variables.alias(value.variable, target)
  return [`${target.code} = ${value.code}`]
}

/** Why a response with such a header cannot be handed to the action, which may set another status. */
export const STATUS_IS_IMPLIED =
  'sets Location or WWW-Authenticate and lets the action run, whose status PHP then overrides'

/** Checks a point at which a routine ends without a value. */
export function endWithoutAnswer({ routine, variables, effects }: Scope): void {
  if (!variables.mayHavePassed('implies a status')) return
  if (routine.role === 'helper') effects.add('implies a status')
  if (routine.role === 'before') refuse(STATUS_IS_IMPLIED)
}

/** Returns the slot that a literal names. */
export function slotNamed(name: unknown): Slot {
  return name === 'request' || name === 'response'
    ? name
    : refuse('uses data of the event other than its request and response')
}

/** `getBody()`, which is translated only where it is read whole. */
export function bodyOf(scope: Scope, message: Expression): Expression {
  const text = scope.await(method(message, 'text', [], wide(STRING)))
  return code('', typeOf('step'), {
    asText: text,
    method: (name) =>
      name === '__tostring' || (name === 'getcontents' && is(message.type, 'request')) ? text : undefined,
  })
}
