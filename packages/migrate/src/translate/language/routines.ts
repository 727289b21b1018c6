import { descendants, type Node, nameOf } from '../../php/ast.ts'
import { nextOf } from '../cakephp/handlers.ts'
import { endWithoutAnswer } from '../cakephp/messages.ts'
import { code, type Expression, literal } from '../model/expression.ts'
import { attempt, blaming, Refusal, refuse } from '../model/refusal.ts'
import type { Routine, Translation, Unit } from '../model/routine.ts'
import { type Language, Scope } from '../model/scope.ts'
import {
  fieldsOf,
  is,
  isSame,
  itemOf,
  listOf,
  NULL,
  REQUEST,
  RESPONSE,
  recordOf,
  STRING,
  type Type,
  tableOf,
  typeOf,
  UNKNOWN,
  union,
  wide,
  writeType,
} from '../model/types.ts'
import { fromSetting } from '../model/values.ts'
import { translateExpression } from './expressions.ts'
import { assignProperty, constantValue } from './members.ts'
import { capturedBy } from './stand-ins.ts'
import { translateBlock } from './statements.ts'

/** A type that still grows after this many passes is built from itself. */
const MOST_PASSES = 12

const LANGUAGE: Language = {
  expression: translateExpression,
  routine(unit, routine, outer) {
    const result = translateRoutine(unit, routine, outer)
    if (result instanceof Refusal) throw result
    return result
  },
}

/** Translates a routine until nothing new is learnt about it, and keeps the result in it. */
export function translateRoutine(unit: Unit, routine: Routine, outer?: Scope): Translation | Refusal {
  unit.active.add(routine)
  routine.result = new Refusal('has a value whose type keeps growing')
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const known = routine.facts.count + unit.facts.count
    const result = attempt(() => translateOnce(new Scope(LANGUAGE, unit, routine, outer)))
    if (known !== routine.facts.count + unit.facts.count) continue
    routine.result = result
    break
  }
  unit.active.delete(routine)
  return routine.result
}

function translateOnce(scope: Scope): Translation {
  const { routine, variables } = scope
  const { node, file, role, facts } = routine
  if (file.errors.length > 0) refuse(`is in ${file.name}, which could not be parsed in full`)
  if (node.byref) refuse('returns a reference')
  for (const { kind, type, left, right, test, cond } of descendants(node)) {
    const compared = kind === 'switch' ? [test] : kind === 'bin' && /=/.test(String(type)) ? [left, right] : [cond]
    for (const part of compared) if (part?.kind === 'variable') facts.note(`compared ${nameOf(part)}`)
  }
  const first: string[] = []
  capture(scope, first)
  const parameters = blaming(file, node, () => declareParameters(scope, first))
  const statements =
    node.kind === 'arrowfunc' ? { kind: 'return', expr: node.body as Node, loc: null } : (node.body as Node)
  const body = translateBlock(scope, statements)

  const isVoid = !facts.has('returns a value')
  if (isVoid) endWithoutAnswer(scope)
  const mayReturn = variables.isReached || descendants(statements).some(({ kind }) => kind === 'return')
  if (variables.isReached && role === 'middleware') refuse('may end without a response')
  if (variables.isReached && (!isVoid || (scope.exits && role === 'helper')))
    body.push(isVoid ? 'return undefined' : 'return null')
  if (variables.isReached && !isVoid) facts.widen('return', NULL)
  if (scope.exits && role === 'helper' && !isVoid) refuse('may both return a value and end the request')
  if (body.at(-1) === 'return') body.pop()
  if (scope.implicit.has('request') && role === 'helper') facts.note('request is taken')
  const implicit = [...scope.implicit].sort()
  const types = { event: 'DispatchEvent', request: 'HttpRequest' }
  return {
    parameters: [...(role === 'helper' ? implicit.map((name) => `${name}: ${types[name]}`) : []), ...parameters],
    body: [...variables.hoisted(), ...first, ...body],
    returns: facts.type('return'),
    isVoid,
    isAsync: scope.awaits > 0,
    implicit,
    exits: !scope.exits ? 'never' : mayReturn ? 'sometimes' : 'always',
    effects: scope.effects,
    helpers: scope.helpers,
    attributes: scope.attributes,
  }
}

/** Gives a closure the variables that it takes from around it. */
function capture({ routine, variables, outer, unit }: Scope, first: string[]): void {
  const { node, captured } = routine
  for (const variable of capturedBy(node)) {
    const name = nameOf(variable)
    blaming(routine.file, variable, () => {
      if (variable.byref) refuse('is taken by reference')
      routine.facts.note(`captured ${name}`)
      if (outer) return variables.capture(name)
      const value = captured?.get(name)
      const written = value && unit.module.application.settings.expressions.write(value, [name])
      if (!written) refuse('has a value that only running the PHP would tell')
      const expression = fromSetting(written)
      if (value.kind === 'scalar' && !written.isLazy) return variables.alias(name, literal(value.value))
      first.push(...variables.write(name, expression).split('\n'))
    })
  }
}

/** Declares the parameters, and returns them as TypeScript. `first` receives the statements that they need. */
function declareParameters(scope: Scope, first: string[]): string[] {
  const { routine, variables } = scope
  const declared = routine.node.arguments ?? []
  const names = declared.map(nameOf)
  for (const name of names) routine.facts.note(`parameter ${name}`)
  if (routine.role === 'helper' || routine.role === 'constructor' || routine.role === 'inline') {
    return declared.flatMap((parameter) => declareOwn(scope, parameter, first))
  }
  if (declared.some(({ byref, variadic }) => byref || variadic)) refuse('has a parameter that is a reference or a list')
  const take = (index: number, written: string, type: Type): string => {
    const name = names[index]
    if (name) variables.declare(name, type, written)
    return written
  }
  const takes = (count: number): void =>
    void (names.length > count && refuse('has more parameters than CakePHP passes'))
  if (routine.role === 'middleware') {
    takes(3)
    if (names[0] !== 'request') routine.facts.note('request is taken')
    const isDoublePass = names.length === 3
    const response =
      names[1] === 'response' || !variables.mentions('response') ? 'response' : variables.fresh('initial')
    if (isDoublePass) take(1, response, RESPONSE)
    variables.alias(names.at(-1) ?? '', isDoublePass ? code('next', typeOf('next')) : nextOf(response))
    return [`${take(0, 'request', REQUEST)}: HttpRequest`, `${response}: HttpResponse`, 'next: Next']
  }
  if (routine.role === 'callback') {
    const kinds = routine.parameters ?? []
    takes(kinds.length)
    if (names[kinds.indexOf('request')] !== 'request') routine.facts.note('request is taken')
    const types = { request: REQUEST, response: RESPONSE, array: tableOf(UNKNOWN), string: wide(STRING) }
    return kinds.map((kind, index) => {
      const name = kind === 'request' ? kind : names[index] ? variables.nameOf(names[index]) : variables.fresh(kind)
      return `${take(index, name, types[kind])}: ${writeType(types[kind])}`
    })
  }
  // CakePHP 3 passes the event's data after the event.
  takes(scope.version === 2 ? 1 : 3)
  const values = [scope.event(), scope.slot('request'), scope.slot('response')]
  for (const [index, name] of names.entries()) variables.alias(name, values[index] as Expression)
  return ['event: DispatchEvent']
}

/** Declares a parameter whose type comes from what the callers pass. */
function declareOwn(scope: Scope, parameter: Node, first: string[]): string[] {
  const { routine, variables } = scope
  const { facts, file, owner } = routine
  const name = nameOf(parameter)
  if (parameter.byref) refuse('has a parameter that is a reference')
  const slot = (['request', 'response'] as const).find((one) => facts.has(`${name} is the ${one}`))
  if (slot || facts.has(`${name} is the event`)) {
    variables.alias(name, slot ? scope.slot(slot) : scope.event())
    return []
  }
  const passed = facts.type(`(${name})`)
  let initial = parameter.value ? constantValue(scope, { file, node: owner as Node, member: parameter }) : undefined
  // An empty array in the place of options has none of their keys.
  if (initial?.code === '[]' && (fieldsOf(passed) || (is(passed) && routine.role === 'constructor')))
    initial = code('{}', recordOf([]))
  const type = parameter.variadic ? listOf(itemOf(passed)) : union(passed, initial?.type ?? passed)
  const written = variables.declare(name, type)
  const declaredType = variables.declaredType(name)
  if (parameter.flags) first.push(...assignProperty(scope, name, scope.read(name)))
  if (routine.role === 'inline' && (isSame(declaredType, type) || is(type))) return [written]
  if (parameter.variadic && !isSame(declaredType, type)) refuse('gives its list of arguments another type')
  return [
    `${parameter.variadic ? '...' : ''}${written}: ${writeType(declaredType)}${initial ? ` = ${initial.code}` : ''}`,
  ]
}
