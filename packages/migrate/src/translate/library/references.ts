// The functions that change the variable that they are given. Each becomes an assignment to it.

import { descendants, type Node, nameOf } from '../../php/ast.ts'
import { FIELD } from '../cakephp/superglobals.ts'
import { arrayOf } from '../language/arrays.ts'
import { assign, variableName } from '../language/assignments.ts'
import { data, toTextArgument } from '../model/conversions.ts'
import { code, type Expression, literal, method, php } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { is, isList, itemOf, KEY, listOf, tableOf, UNDEFINED, union, wide } from '../model/types.ts'
import { translateCallback } from './callbacks.ts'

/** Translates a call that is a statement, if it changes its argument. */
export function changeInPlace(scope: Scope, name: string, [target, ...rest]: Node[]): string[] | undefined {
  if (!target) return undefined
  if (name === 'parse_str')
    return assign(
      scope,
      rest[0] ?? refuse(),
      php('parseStr', [toTextArgument(scope.value(target), scope.isStrict)], tableOf(FIELD)),
    )
  if (!/^((a|ar|k|kr|r|u|ua|uk)?sort|array_(push|unshift|pop|shift))$/.test(name)) return undefined
  const array = data(scope.value(target))
  const item = itemOf(array.type)
  const store = (value: Expression): string[] => assign(scope, target, value)
  if (/^u[ak]?sort$/.test(name)) {
    const compared = name === 'uksort' ? wide(KEY) : item
    const compare = translateCallback(scope, rest[0], [compared, compared])
    if (!is(compare.type, 'int')) refuse('has a callback that may return no integer')
    return store(
      name === 'usort' ? php('sort', [array, compare], listOf(item)) : php(name, [array, compare], tableOf(item)),
    )
  }
  if (name.endsWith('sort'))
    return rest.length > 0
      ? refuse('has flags that are not translated')
      : store(php(name, [array], /^r?sort$/.test(name) ? listOf(item) : tableOf(item)))
  if (name === 'array_pop' || name === 'array_shift') return store(shortened(name, array))
  const added = scope.values(rest).map((value) => ({ value }))
  const old = { value: array, isSpread: true }
  return store(arrayOf(name === 'array_push' ? [old, ...added] : [...added, old]))
}

function shortened(name: string, array: Expression): Expression {
  const range = name === 'array_pop' ? [literal(0), literal(-1)] : [literal(1)]
  if (isList(array.type)) return method(array, 'slice', range, array.type)
  return name === 'array_shift'
    ? php('arraySlice', [array, ...range], tableOf(itemOf(array.type)))
    : php('arrayPop', [array], tableOf(itemOf(array.type)))
}

/** Tells whether nothing can read a variable after this mention of it, so that a change to it does not matter. */
function isLastUse({ routine }: Scope, variable: Node): boolean {
  const nodes = descendants(routine.node)
  const isIt = (node: Node): boolean =>
    /^(variable|string)$/.test(node.kind) && (node.kind === 'string' ? node.value : nameOf(node)) === nameOf(variable)
  const mayRepeat = nodes.some(
    (node) => /^(for|foreach|while|do)$/.test(node.kind) && descendants(node).includes(variable),
  )
  const start = variable.loc?.start.offset ?? 0
  // PHP works out the target of `$a[…] = array_pop($a)` last.
  const isInOwnTarget = nodes.some(
    ({ kind, left, right }) =>
      kind === 'assign' && descendants(right as Node).includes(variable) && descendants(left as Node).some(isIt),
  )
  const outlivesCall = nodes.some(({ kind }) => kind === 'static')
  return (
    !mayRepeat &&
    !outlivesCall &&
    !isInOwnTarget &&
    !nodes.some((node) => isIt(node) && (node.loc?.start.offset ?? 0) > start)
  )
}

/** Translates `array_pop` or `array_shift` whose value is used. */
export function takeItem(scope: Scope, name: string, [target]: Node[]): Expression {
  const isVariable = target?.kind === 'variable' && !isLastUse(scope, target)
  if (isVariable ? !scope.canMove(variableName(target)) : !/^(call|variable)$/.test(target?.kind ?? ''))
    refuse('changes an array in a place where that cannot be translated')
  const array = data(scope.value(target))
  const list = isList(array.type) ? array : php('arrayValues', [array], listOf(itemOf(array.type)))
  const item = method(list, 'at', [literal(name === 'array_pop' ? -1 : 0)], union(itemOf(array.type), UNDEFINED))
  if (!isVariable) return item
  const kept = scope.variables.fresh(name === 'array_pop' ? 'last' : 'first')
  scope.move([`const ${kept} = ${item.code}`, ...assign(scope, target, shortened(name, array))])
  return code(kept, item.type)
}
