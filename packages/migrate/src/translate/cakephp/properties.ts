// The properties of CakePHP's objects.

import { type Node, nameOf } from '../../php/ast.ts'
import { isThis } from '../language/members.ts'
import { toTest } from '../model/conversions.ts'
import { type Expression, php, property } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { is, NEVER, STRING } from '../model/types.ts'
import { keepsOwnSettings, readConfig } from './config.ts'
import { eventData } from './event.ts'
import { changeMessage, replaceMessage, slotNamed } from './messages.ts'
import { readRequestProperty, withRequestProperty } from './request.ts'

/** Translates `$object->name`. Returns undefined for a property of the class itself. */
export function readFrameworkProperty(scope: Scope, node: Node): Expression | undefined {
  const name = nameOf(node.offset)
  if (isThis(node.what)) {
    const isConfig = scope.unit.config && name === (scope.version === 2 ? 'settings' : '_config')
    return isConfig && !keepsOwnSettings(scope) ? readConfig(scope) : undefined
  }
  const owner = scope.value(node.what)
  if (is(owner.type)) refuse()
  if (is(owner.type, 'request')) return readRequestProperty(scope, owner, name)
  if (is(owner.type, 'event') && name === 'result' && scope.variables.hasPassed('answers with the response'))
    return scope.slot('response')
  if (is(owner.type, 'event') && name === 'name') return property(owner, name, STRING)
  return is(owner.type, 'event') && name === 'data'
    ? eventData(scope)
    : refuse('reads a property that has no translation')
}

/** Translates an assignment to a property of the request or the event. Returns undefined for any other. */
export function assignToFramework(scope: Scope, target: Node, value: Expression): string[] | undefined {
  const lookup = target.kind === 'offsetlookup' ? target.what : target
  if (lookup?.kind !== 'propertylookup' || isThis(lookup.what)) return undefined
  const name = nameOf(lookup.offset)
  const owner = scope.value(lookup.what)
  if (lookup !== target) {
    const isEventData = is(owner.type, 'event') && name === 'data'
    return isEventData ? replaceMessage(scope, slotNamed(scope.value(target.offset).constant), value) : undefined
  }
  if (is(owner.type, 'event') && name === 'result') return setResult(scope, value)
  if (is(owner.type, 'request') && name === 'trustProxy' && scope.version > 2) {
    scope.cause('trusts proxies')
    return [php('trustProxy', [owner, toTest(value)], NEVER).code]
  }
  return is(owner.type, 'request')
    ? changeMessage(scope, owner, withRequestProperty(scope, owner, name, value))
    : refuse()
}

/** `$event->result = $response` */
export function setResult(scope: Scope, value: Expression): string[] {
  if (!is(value.type, 'response')) refuse()
  scope.changes++
  scope.variables.forget('implies a status')
  if (value.slot) scope.unit.facts.note('sets the result')
  if (value.slot) scope.variables.pass('answers with the response')
  else scope.variables.forget('answers with the response')
  scope.unit.module.answersWithoutStopping ||= value.slot !== undefined
  return [`${scope.event().code}.result = ${value.code}`]
}
