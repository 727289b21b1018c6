import { comparison, data, isNull, not, toTest, toText } from '../model/conversions.ts'
import { code, type Expression, literal, php } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import { BOOLEAN, INT, is, may, NULLISH, SCALARS, type Type, without } from '../model/types.ts'

/** Tells whether a value is a literal that `==` compares as `===` does: text that is neither empty nor a number. */
export function isWord({ constant }: Expression): boolean {
  return typeof constant === 'string' && /[^\d\s.eE+-]|^[eE]/.test(constant)
}

/** Tells whether `==` is `===` between a word and a value of this type. */
export function comparesToWords(type: Type): boolean {
  return may(type, 'string') && !may(type, 'true', 'float')
}

/** Returns the decoded path in the place of the encoded one, if no text to compare with could tell them apart. */
export function plainest(value: Expression, others: Expression[]): Expression {
  const isPlain = others.every(({ constant }) => typeof constant === 'string' && /^[\w/.~-]+$/.test(constant))
  return (isPlain && value.decoded) || value
}

/** `===` */
export function strictEquals(one: Expression, other: Expression): Expression {
  const [left, right] = one.constant === undefined ? [one, other] : [other, one]
  if (right.constant === null && !is(left.type, 'step'))
    return left.constant === undefined ? isNull(left) : literal(left.constant === null)
  if (left.position && right.constant === false) return not(left.position.exists)
  if (left.position && right.constant === 0) return left.position.isStart
  if (left.asTest && left.code.startsWith('Number(') && (right.constant === 0 || right.constant === 1)) {
    return right.constant === 1 ? left.asTest : not(left.asTest)
  }
  if (right.constant === false && left.type.kinds.includes('false')) {
    const test = comparison(left, '===', right)
    return left.variable ? { ...test, ifFalse: [[left.variable, without(left.type, 'false')]] } : test
  }
  const [first, second] = [data(left).type, data(right).type]
  const hasFloat = (type: Type): boolean => type.kinds.includes('float')
  if ((hasFloat(first) && may(second, 'int')) || (hasFloat(second) && may(first, 'int'))) {
    refuse('tells an integer from a float, which JavaScript cannot')
  }
  if (right.constant && typeof right.constant === 'string' && left.asText && is(first, 'string', 'false', ...NULLISH)) {
    return comparison(left.asText, '===', right)
  }
  const overlaps = SCALARS.some((kind) => !NULLISH.includes(kind) && may(first, kind) && may(second, kind))
  const bothMay = (...kinds: Parameters<typeof may>[1][]): boolean => may(first, ...kinds) && may(second, ...kinds)
  if (!overlaps || bothMay('array') || bothMay(...NULLISH) || left.constant !== undefined) {
    return php('strictEquals', [left, right], BOOLEAN)
  }
  return comparison(plainest(left, [right]), '===', right)
}

/** `==` */
export function looseEquals(one: Expression, other: Expression): Expression {
  const [left, right] = one.constant === undefined ? [one, other] : [other, one]
  const both = (...kinds: Parameters<typeof is>[1][]): boolean => is(left.type, ...kinds) && is(right.type, ...kinds)
  if (typeof right.constant === 'boolean') return right.constant ? toTest(left) : not(left)
  if (right.constant === null && !may(left.type, 'string')) return not(left)
  if (left.constant === undefined) {
    if (both('int') || (isWord(right) && comparesToWords(left.type))) return strictEquals(left, right)
    if (both('int', 'float') || both('true', 'false')) return comparison(left, '===', right)
    const isBlank = right.constant === '' || right.constant === null
    if (isBlank && is(left.type, 'string', 'false', ...NULLISH)) return comparison(toText(left), '===', literal(''))
  }
  return php('looseEquals', [data(left), data(right)], BOOLEAN)
}

/** `<`, `<=`, `>` and `>=` */
export function compareOrder(left: Expression, operator: '<' | '<=' | '>' | '>=', right: Expression): Expression {
  const both = (...kinds: Parameters<typeof is>[1][]): boolean => is(left.type, ...kinds) && is(right.type, ...kinds)
  if (both('int', 'float') || both('date')) return comparison(left, operator, right)
  return comparison(php('compare', [data(left), data(right)], INT), operator, code('0', INT))
}
