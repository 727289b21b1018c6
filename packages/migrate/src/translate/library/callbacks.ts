import { block } from '../../emit/syntax.ts'
import { type Node, nameOf } from '../../php/ast.ts'
import { callHelper, isThis } from '../language/members.ts'
import { fitDeclaration } from '../language/signatures.ts'
import { closureBehind } from '../language/stand-ins.ts'
import { code, type Expression } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import { Facts, type Routine } from '../model/routine.ts'
import type { Scope } from '../model/scope.ts'
import type { Type } from '../model/types.ts'
import { applyFunction } from './values.ts'

/** Translates a callback that a function calls on the spot, with arguments of these types. Its type is its result's. */
export function translateCallback(scope: Scope, node: Node | undefined, types: Type[]): Expression {
  if (node?.kind === 'closure' || node?.kind === 'arrowfunc') return translateClosure(scope, node, types)
  const kept = closureBehind(scope, node)
  if (kept) return translateClosure(scope, kept, types)
  const args = types.map((type) => code(scope.variables.fresh('item'), type))
  const [owner, name] = (node?.kind === 'array' ? (node.items ?? []) : []).map(({ value }) => value as Node)
  const { awaits, changes } = scope
  const helper =
    isThis(owner) && name?.kind === 'string' ? callHelper(scope, String(name.value), owner, () => args) : undefined
  // PHP converts the arguments of a callback, even under `strict_types`.
  const lenient = Object.create(scope, {
    isStrict: { value: false },
    request: { value: refuse },
    await: { value: refuse },
  })
  const result =
    helper?.value ??
    (node?.kind === 'string'
      ? applyFunction(lenient, String(node.value).toLowerCase(), args)
      : refuse('has a callback that is not known'))
  if (awaits !== scope.awaits || changes !== scope.changes || (helper && helper.translation.exits !== 'never'))
    refuse('has an effect inside a callback')
  return code(
    `(${args.map((one) => one.code).join(', ')}) => ${result.code.startsWith('{') ? `(${result.code})` : result.code}`,
    result.type,
  )
}

function translateClosure(scope: Scope, node: Node, types: Type[]): Expression {
  const { unit, language, routine: outer } = scope
  const routine: Routine = unit.routines.get(node) ?? {
    node,
    file: outer.file,
    owner: outer.owner,
    role: 'inline',
    name: '',
    facts: new Facts(),
  }
  unit.routines.set(node, routine)
  for (const [index, parameter] of (node.arguments ?? []).entries()) {
    const argument = code('', types[index] ?? refuse('has a callback with too many parameters'))
    if (parameter.variadic || fitDeclaration(argument, parameter, false) !== argument)
      refuse('has a callback whose parameter may get another type')
    routine.facts.widen(`(${nameOf(parameter)})`, argument.type)
  }
  const { parameters, body, returns, isVoid } = language.routine(unit, routine, scope)
  const head = `(${parameters.join(', ')}) =>`
  const only = body.length === 1 ? /^return ([^{].*)/.exec(body[0] as string)?.[1] : undefined
  return code(
    only ? `${head} ${only}` : block(`${head} {`, body).join('\n'),
    isVoid ? refuse('has a callback without a result') : returns,
  )
}
