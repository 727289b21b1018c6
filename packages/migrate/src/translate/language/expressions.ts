import { type Node, nameOf } from '../../php/ast.ts'
import { construct } from '../cakephp/objects.ts'
import { readFrameworkProperty } from '../cakephp/properties.ts'
import { readSuperglobal } from '../cakephp/superglobals.ts'
import { isNull, not } from '../model/conversions.ts'
import { binary, code, type Expression, isSimple, literal, php, ternary } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { is, NEVER, union } from '../model/types.ts'
import { arrayOf, readEntry } from './arrays.ts'
import { assignInExpression, variableName } from './assignments.ts'
import { translateCall } from './calls.ts'
import { strictEquals } from './comparisons.ts'
import { translateConstant, translateLiteral, translateTemplate } from './literals.ts'
import { isThis, readConstant, readProperty } from './members.ts'
import { cast, translateBinary, translateConditional, translateUnary } from './operators.ts'
import { bodyBehind } from './stand-ins.ts'

/** Translates an expression, or refuses it. */
export function translateExpression(scope: Scope, node: Node): Expression {
  switch (node.kind) {
    case 'string':
    case 'nowdoc':
    case 'number':
      return translateLiteral(scope, node)
    case 'boolean':
      return literal(node.value === true)
    case 'nullkeyword':
      return literal(null)
    case 'encapsed':
      return translateTemplate(scope, node)
    case 'name':
      return translateConstant(scope, node)
    case 'staticlookup':
      return readConstant(scope, node)
    case 'variable': {
      const body = bodyBehind(scope, node)
      return body ? scope.value(body) : (readSuperglobal(scope, nameOf(node)) ?? scope.read(variableName(node)))
    }
    case 'array':
      return arrayOf(
        (node.items ?? []).map((item) => ({
          key: item.key ? scope.value(item.key) : undefined,
          value: item.byRef ? refuse('takes a reference') : scope.value(item.value as Node),
          isSpread: item.unpack,
        })),
      )
    case 'offsetlookup':
      return readEntry(scope.value(node.what), scope.value(node.offset))
    case 'propertylookup':
      if (node.offset?.kind !== 'identifier') refuse('has a computed name')
      return (
        readFrameworkProperty(scope, node) ?? (isThis(node.what) ? readProperty(scope, nameOf(node.offset)) : refuse())
      )
    case 'bin':
      return translateBinary(scope, node)
    case 'unary':
      return translateUnary(scope, node)
    case 'retif':
      return translateConditional(scope, node)
    case 'cast':
      return cast(scope.value(node.expr), String(node.type))
    case 'silent':
      return scope.value(node.expr)
    case 'isset':
      return scope
        .values(node.variables)
        .map((value) => not(isNull(value)))
        .reduce((all, one) => binary(all, '&&', one))
    case 'empty':
      return not(scope.value(node.expression))
    case 'assign':
      return node.operator === '=' ? assignInExpression(scope, node.left, () => scope.value(node.right)) : refuse()
    case 'match':
      return translateMatch(scope, node)
    case 'throw':
      return php('raise', [thrown(scope, node)], NEVER)
    case 'new':
      return construct(scope, node)
    case 'call':
      return translateCall(scope, node)
    default:
      return refuse()
  }
}

/** Translates what a `throw` throws. */
export function thrown(scope: Scope, node: Node): Expression {
  const error = scope.value(node.what)
  return is(error.type, 'error') ? error : refuse()
}

/** Translates an expression that is needed more than once, and keeps it in a constant unless it is simple. */
export function remember(scope: Scope, node: Node | null | undefined, wish: string): Expression {
  const canMove = scope.canMove()
  const value = scope.value(node)
  if (isSimple(value)) return value
  if (!canMove) refuse('would be worked out more than once')
  const name = scope.variables.fresh(wish)
  scope.move([`const ${name} = ${value.code}`])
  return code(name, value.type)
}

function translateMatch(scope: Scope, { cond, arms = [] }: Node): Expression {
  const subject = remember(scope, cond, 'subject')
  const equals = (node: Node): Expression => {
    const value = scope.value(node)
    return subject.constant === true && is(value.type, 'true', 'false') ? value : strictEquals(subject, value)
  }
  const branches = arms.map(({ conds, body }) =>
    scope.optionally([], () => ({
      test: conds?.map(equals).reduce((all, one) => binary(all, '||', one)),
      value: scope.value(body as Node),
    })),
  )
  const otherwise =
    branches.find(({ test }) => !test)?.value ?? php('raise', [code("new Error('No case matches.')", NEVER)], NEVER)
  return branches.reduceRight(
    (rest, { test, value }) => (test ? ternary(test, value, rest, union(value.type, rest.type)) : rest),
    otherwise,
  )
}
