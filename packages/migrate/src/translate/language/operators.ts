import { type Node, nameOf } from '../../php/ast.ts'
import { sourceOf } from '../../php/source.ts'
import { concatenate, data, not, toInt, toNumber, toTest, toText } from '../model/conversions.ts'
import { binary, code, type Expression, isSimple, literal, operand, php, ternary } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import {
  fieldsOf,
  INT,
  is,
  itemOf,
  listOf,
  may,
  NULLISH,
  NUMBER,
  tableOf,
  typeOf,
  union,
  without,
} from '../model/types.ts'
import { arrayOf, mergeRecords } from './arrays.ts'
import { compareOrder, looseEquals, strictEquals } from './comparisons.ts'

/** Translates an operator with two operands. */
export function translateBinary(scope: Scope, node: Node): Expression {
  const operator = String(node.type).toLowerCase()
  if (operator === 'instanceof') return instanceOf(scope.value(node.left), node.right?.fullName ?? '')
  if (/^[!=]==?$/.test(operator) && asksForConsole(node)) return literal(operator.startsWith('!'))
  const isBare = (part: Node | null | undefined, operators: RegExp): boolean =>
    part?.kind === 'bin' && !part.parenthesizedExpression && operators.test(String(part.type))
  const parts = [node.left, node.right]
  const [sums, dot] = [/^(\+|-|<<|>>)$/, /^\.$/]
  if (parts.some((part) => (sums.test(operator) && isBare(part, dot)) || (operator === '.' && isBare(part, sums)))) {
    refuse('mixes "." with a sum, which PHP 7 and 8 group differently')
  }
  return applyOperator(scope, scope.value(node.left), operator, () => scope.value(node.right))
}

/** Tells whether a comparison is between `PHP_SAPI` and `'cli'`, which differ while a request is served. */
function asksForConsole({ left, right }: Node): boolean {
  const isSapi = (node: Node | null | undefined): boolean =>
    node?.kind === 'call'
      ? /^\\?php_sapi_name$/.test(nameOf(node.what))
      : node?.kind === 'name' && /^\\?PHP_SAPI$/.test(nameOf(node))
  return [left, right].some(isSapi) && [left, right].some((node) => node?.kind === 'string' && node.value === 'cli')
}

/** Applies an operator. The right operand is translated on demand, since it may not run. */
export function applyOperator(scope: Scope, left: Expression, operator: string, second: () => Expression): Expression {
  if (['&&', 'and', '||', 'or'].includes(operator)) return logical(scope, toTest(left), /&|and/.test(operator), second)
  if (operator === '??') return coalesce(left, scope.optionally([], second))
  const right = second()
  switch (operator) {
    case '.':
      return concatenate([left, right])
    case '===':
      return strictEquals(left, right)
    case '!==':
      return not(strictEquals(left, right))
    case '==':
      return looseEquals(left, right)
    case '!=':
    case '<>':
      return not(looseEquals(left, right))
    case '<':
    case '<=':
    case '>':
    case '>=':
      return compareOrder(left, operator, right)
    case '<=>':
      return php('compare', [data(left), data(right)], INT)
    case 'xor':
      return binary(toTest(left), '!==', toTest(right))
    case '&':
    case '|':
    case '^':
    case '<<':
    case '>>':
      return bitwise(left, operator, right)
    case '+':
      return add(scope, left, right)
    case '-':
    case '*':
    case '/':
    case '%':
    case '**':
      return calculate(left, operator, right)
    default:
      return refuse()
  }
}

function logical(scope: Scope, left: Expression, isAnd: boolean, second: () => Expression): Expression {
  const known = isAnd ? left.ifTrue : left.ifFalse
  const { changes } = scope
  const right = scope.optionally(known, () => toTest(second()))
  if (left.constant !== undefined) return left.constant === isAnd ? right : left
  if (right.constant === isAnd) return left
  // An assignment on the right may undo what the left has proved.
  const both = [...(changes === scope.changes ? (known ?? []) : []), ...((isAnd ? right.ifTrue : right.ifFalse) ?? [])]
  return { ...binary(left, isAnd ? '&&' : '||', right), ...(isAnd ? { ifTrue: both } : { ifFalse: both }) }
}

/** `??` */
export function coalesce(left: Expression, right: Expression): Expression {
  if (left.constant === null) return right
  if (right.constant === null) return left
  if (!may(left.type, ...NULLISH)) return left
  if (right.constant === '' && left.asText && is(left.type, 'string', ...NULLISH)) return left.asText
  return binary(left, '??', right, union(without(left.type, ...NULLISH), right.type))
}

/** Translates `a ? b : c` and `a ?: c`. */
export function translateConditional(scope: Scope, node: Node): Expression {
  if (node.falseExpr?.kind === 'retif' && !node.falseExpr.parenthesizedExpression && node.trueExpr) {
    refuse('nests "? :" without parentheses')
  }
  const [tested, other] = node.test?.kind === 'isset' ? (node.test.variables ?? []) : []
  const phpOf = (part: Node): string => sourceOf(scope.routine.file, part).php
  if (tested && !other && node.trueExpr && phpOf(tested) === phpOf(node.trueExpr)) {
    return applyOperator(scope, scope.value(tested), '??', () => scope.value(node.falseExpr))
  }
  const first = scope.value(node.test)
  const test = toTest(first)
  const yes = node.trueExpr ? scope.optionally(test.ifTrue, () => scope.value(node.trueExpr)) : undefined
  const { changes } = scope
  const no = scope.optionally(test.ifFalse, () => scope.value(node.falseExpr))
  if (yes)
    return test.constant === undefined ? ternary(test, yes, no, union(yes.type, no.type)) : test.constant ? yes : no
  if (test.constant !== undefined) return test.constant ? first : no

  const type = union(without(first.type, 'false', ...NULLISH), no.type)
  if (!may(first.type, 'string', 'array')) return binary(first, '||', no, type)
  // The helper takes both values, so the second must be harmless to work out in vain.
  const isHarmless =
    changes === scope.changes &&
    !/php\.(raise|expect|stringArgument|toNumber|divisor)|requireEnv|await|this\.#\w+\(/.test(no.code)
  if (isHarmless)
    return php('or', [is(first.type, 'string', 'false', ...NULLISH) ? (first.asText ?? first) : data(first), no], type)
  return isSimple(first)
    ? ternary(test, first, no, union(first.type, no.type))
    : binary(php('or', [data(first), literal(null)], type), '??', no, type)
}

function add(scope: Scope, left: Expression, right: Expression): Expression {
  if (!is(left.type, 'array') && !is(right.type, 'array')) {
    return may(left.type, 'array') && may(right.type, 'array')
      ? refuse('may add numbers or arrays')
      : calculate(left, '+', right)
  }
  const [first, second] = [fieldsOf(left.type), fieldsOf(right.type)]
  const isDisjoint = first && second && ![...first.keys()].some((name) => second.has(name))
  // A constructor fills in the defaults of its options this way, and the order of those does not matter.
  const isOptions = scope.routine.role === 'constructor' && !left.code.startsWith('this.')
  const merged = isDisjoint ? mergeRecords([left, right]) : isOptions ? mergeRecords([right, left]) : undefined
  return merged ?? php('union', [data(left), data(right)], tableOf(union(itemOf(left.type), itemOf(right.type))))
}

function calculate(one: Expression, operator: '+' | '-' | '*' | '/' | '%' | '**', other: Expression): Expression {
  const [left, given] = [one, other].map((value) => (operator === '%' ? toInt(toNumber(value)) : toNumber(value))) as [
    Expression,
    Expression,
  ]
  const right = '/%'.includes(operator) && !given.constant ? php('divisor', [given], given.type) : given
  const isWhole =
    is(left.type, 'int') &&
    is(right.type, 'int') &&
    operator !== '/' &&
    (operator !== '**' || Number(right.constant) >= 0)
  const isFloat = [left, right].some(({ type }) => type.kinds.join() === 'float')
  return binary(left, operator, right, isWhole ? INT : isFloat ? typeOf('float') : NUMBER)
}

function bitwise(left: Expression, operator: string, right: Expression): Expression {
  if (
    operator === '|' &&
    [left, right].every(({ constant }) => typeof constant === 'number' && constant >= 0 && constant < 2 ** 31)
  ) {
    return literal(Number(left.constant) | Number(right.constant))
  }
  if (operator.length === 1 && may(left.type, 'string') && may(right.type, 'string'))
    refuse('may work on the bytes of strings')
  return php('bitwise', [toInt(toNumber(left)), literal(operator), toInt(toNumber(right))], INT)
}

/** Translates `!`, `-`, `+` and `~`. */
export function translateUnary(scope: Scope, node: Node): Expression {
  const value = scope.value(node.what)
  if (node.type === '!') return not(value)
  if (node.type === '~') return is(value.type, 'int', 'float') ? bitwise(value, '^', literal(-1)) : refuse()
  const number = toNumber(value)
  if (node.type === '+') return number
  if (is(number.type, 'int') && typeof number.constant === 'number') return literal(0 - number.constant)
  return code(`-${operand(number, '.')}`, number.type, { operator: '!' })
}

/** Applies a cast, which is given by the name of its type. */
export function cast(value: Expression, type: string): Expression {
  if (type === 'string') return toText(value)
  if (type === 'int') return toInt(value)
  if (type === 'bool') return toTest(value)
  if (type === 'float') return php('toFloat', [data(value)], typeOf('float'))
  if (type !== 'array') refuse()
  if (is(value.type, 'array')) return value
  if (is(value.type, 'string', 'int', 'float')) return arrayOf([{ value }])
  const scalars = { ...without(data(value).type, ...NULLISH), array: undefined }
  const item = union(itemOf(value.type), scalars)
  if (is(scalars) && value.type.array?.shape === 'list')
    return binary(value, '??', code('[]', listOf(item)), listOf(item))
  return php('toArray', [value], tableOf(item))
}

function instanceOf(value: Expression, className: string): Expression {
  const isResponse = /^(Psr\\Http\\Message\\ResponseInterface|CakeResponse)$/i.test(className)
  const isRequest = /^(Psr\\Http\\Message\\(Server)?RequestInterface|Cake\\Http\\ServerRequest|CakeRequest)$/i.test(
    className,
  )
  if (is(value.type, 'request') && isRequest) return literal(true)
  // CakePHP's own actions and error pages are of its class, and only an unusual layer returns another.
  if (is(value.type, 'response') && (isResponse || /^Cake\\(Http|Network)\\Response$/i.test(className)))
    return literal(true)
  return refuse()
}
