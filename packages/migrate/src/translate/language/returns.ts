import type { Node } from '../../php/ast.ts'
import { translateChange } from '../cakephp/changes.ts'
import { endWithoutAnswer } from '../cakephp/messages.ts'
import { exitWith, finishResponse } from '../cakephp/output.ts'
import { toTest } from '../model/conversions.ts'
import { type Expression, literal } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { is, may, NULLISH } from '../model/types.ts'
import { asObject, translateHelperCall } from './calls.ts'
import { fitDeclaration } from './signatures.ts'

/** Translates `return`, whose meaning depends on who called the routine. */
export function translateReturn(scope: Scope, node: Node | null | undefined): string[] {
  const { routine } = scope
  const helper = node?.kind === 'call' ? translateHelperCall(scope, node) : undefined
  if (helper?.translation.exits === 'always') return exitWith(scope, helper.value)
  if (helper?.translation.exits === 'sometimes') refuse('may end the request in the middle of an expression')
  // The result of a setter or of a method without one is null.
  const effects = helper?.translation.isVoid
    ? [helper.value.code]
    : node?.kind === 'call' && !helper
      ? translateChange(scope, node, true)
      : undefined
  const given = effects || !node ? undefined : (helper?.value ?? scope.value(node))
  const fitted = given && fitDeclaration(given, routine.node, scope.isStrict)
  const value = fitted && routine.isTest ? toTest(fitted) : fitted
  if (!value || (routine.role === 'before' && !may(value.type, 'response'))) endWithoutAnswer(scope)
  const lines = [...(effects ?? []), ...writeReturn(scope, value)]
  scope.variables.join([])
  return lines
}

function writeReturn(scope: Scope, value: Expression | undefined): string[] {
  const { routine, unit } = scope
  if (value && is(value.type, 'step') && !is(value.type))
    refuse('returns a value that is only translated within a chain of calls')
  switch (routine.role) {
    case 'middleware': {
      const response = asObject(value ?? literal(null))
      if (!is(response.type, 'response')) refuse('may return something other than a response')
      return [`return ${finishResponse(scope, response)}`]
    }
    case 'constructor':
      return value ? refuse() : ['return']
    case 'before':
    case 'after':
    case 'listener': {
      if (!value || value.constant === null) return ['return']
      const isIgnored = routine.role === 'after' && is(value.type, 'response', ...NULLISH)
      if (isIgnored && (value.slot || value.variable)) return ['return']
      if (
        may(value.type, 'response') &&
        !value.response &&
        routine.role !== 'after' &&
        !scope.variables.hasPassed('stopPropagation')
      )
        unit.module.answersWithoutStopping = true
      return [`return ${value.code}`]
    }
    default:
      if (!value && routine.facts.has('returns a value')) return writeReturn(scope, literal(null))
      if (!value) return ['return']
      routine.facts.note('returns a value')
      routine.facts.widen('return', value.type)
      return [`return ${value.code}`]
  }
}
