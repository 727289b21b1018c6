// PHP's conversions and comparisons, as of PHP 8. Both null and undefined stand for its null.

import { order, toBinary } from './bytes.ts'

/** The key of a PHP array. */
export type Key = string | number

/** A PHP array: a list, an object, or a Map if an object would change the order of its keys. */
export type PhpArray<Value = unknown> = readonly Value[] | { readonly [key: string]: Value } | ReadonlyMap<Key, Value>

/** The type of the values in an array. */
export type Item<From> = unknown extends From
  ? unknown
  : From extends readonly (infer Value)[]
    ? Value
    : From extends ReadonlyMap<Key, infer Value>
      ? Value
      : From extends object
        ? Required<From>[keyof From]
        : never

const NUMBER = /^[ \t-\r]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[ \t-\r]*/i

/** `is_array` */
export function isArray(value: unknown): boolean {
  return typeof value === 'object' && value !== null
}

/** Gives the keys and values that `foreach` visits. Anything but an array has none. */
export function entries<From>(array: From): [Key, Item<From>][] {
  if (Array.isArray(array) || array instanceof Map) return [...array.entries()]
  return isArray(array) ? Object.entries(array as object).map(([key, value]) => [toKey(key), value]) : []
}

/** Gives the key that PHP makes of a value. Throws a TypeError for an array. */
export function toKey(value: unknown): Key {
  if (isArray(value)) throw new TypeError('An array cannot be the key of an array.')
  if (typeof value === 'string') return /^(?:0|-?[1-9]\d{0,14})$/.test(value) ? Number(value) : value
  return value == null ? '' : toInt(value)
}

/** `(bool)`: unlike in JavaScript, `'0'` and an empty array are false. */
export function isTrue(value: unknown): boolean {
  return isArray(value) ? entries(value).length > 0 : Boolean(value) && value !== '0'
}

/** `?:` */
export function or<Value, Fallback>(
  value: Value,
  fallback: Fallback,
): Exclude<Value, null | undefined | false> | Fallback {
  return isTrue(value) ? (value as Exclude<Value, null | undefined | false>) : fallback
}

/** `(string)`: null and false are empty, true is `'1'`, and a float has 14 digits. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value
  if (typeof value === 'number') return Number.isSafeInteger(value) ? String(value) : formatFloat(value)
  return isArray(value) ? 'Array' : value ? '1' : ''
}

/** `(string)` for a number that PHP holds as a float, even if it is whole: 1e15 is `1.0E+15`. */
export function formatFloat(number: number): string {
  if (!Number.isFinite(number)) return String(number).replace('Infinity', 'INF').toUpperCase()
  const rounded = Number(number.toPrecision(14))
  const [digits = '', exponent = ''] = rounded.toExponential().split('e')
  if (Number(exponent) >= -4 && Number(exponent) < 14) return String(rounded)
  return `${digits.includes('.') ? digits : `${digits}.0`}E${exponent}`
}

/** Converts the argument of a `string` parameter. Throws a TypeError for an array. */
export function stringArgument(value: unknown): string {
  if (isArray(value)) throw new TypeError('Expected a string, but got an array.')
  return toText(value)
}

/** Checks the argument of a `string` parameter under `strict_types`. Throws a TypeError for anything else. */
export function expectString(value: unknown): string {
  if (typeof value !== 'string') throw new TypeError(`Expected a string, but got ${describe(value)}.`)
  return value
}

/** Checks the argument of a `?string` parameter. Throws a TypeError for anything else. */
export function expectOptionalString(value: unknown): string | null {
  return value == null ? null : expectString(value)
}

/** Checks the argument of an `int` parameter under `strict_types`. Throws a TypeError for anything else. */
export function expectInt(value: unknown): number {
  if (!Number.isInteger(value)) throw new TypeError(`Expected an integer, but got ${describe(value)}.`)
  return value as number
}

/** Gives a string as it is, and `''` for anything else. */
export function textOrEmpty(value: unknown): string {
  return typeof value === 'string' ? value : ''
}

/** `throw`, as an expression. */
export function raise(error: Error): never {
  throw error
}

/** Checks the argument of an `array` parameter. Throws a TypeError for anything else. */
export function expectArray<From>(value: From): unknown extends From ? PhpArray : Extract<From, object> {
  if (!isArray(value)) throw new TypeError(`Expected an array, but got ${describe(value)}.`)
  return value as never
}

function describe(value: unknown): string {
  return value == null ? 'null' : isArray(value) ? 'an array' : `a ${typeof value}`
}

/** `(float)`: the number that a string starts with, or 0. */
export function toFloat(value: unknown): number {
  if (typeof value === 'string') return Number(NUMBER.exec(value)?.[1] ?? 0)
  return typeof value === 'number' ? value : Number(isTrue(value))
}

/** `(int)` */
export function toInt(value: unknown): number {
  const number = toFloat(value)
  return Number.isFinite(number) ? Math.trunc(number) + 0 : 0
}

/** Converts an operand of arithmetic. Throws a TypeError for an array, and for a string that starts with no number. */
export function toNumber(value: unknown): number {
  if (isArray(value) || (typeof value === 'string' && !NUMBER.test(value))) {
    throw new TypeError(`Cannot calculate with ${describe(value)} that is not a number.`)
  }
  return toFloat(value)
}

/** `is_numeric` */
export function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || (typeof value === 'string' && NUMBER.exec(value)?.[0] === value)
}

/** Checks a divisor. Throws a RangeError for 0. */
export function divisor(number: number): number {
  if (number === 0) throw new RangeError('Division by zero.')
  return number
}

/** Applies a bitwise operator to integers of 64 bits, where JavaScript's have 32. */
export function bitwise(left: number, operator: '&' | '|' | '^' | '<<' | '>>', right: number): number {
  const [one, other] = [BigInt(left), BigInt(right)]
  if (operator.length === 1)
    return Number(operator === '&' ? one & other : operator === '|' ? one | other : one ^ other)
  if (right < 0) throw new RangeError('Cannot shift by a negative number.')
  const count = BigInt(Math.min(right, 64))
  return Number(operator === '<<' ? BigInt.asIntN(64, one << count) : one >> count)
}

/** `<=>`: strings that are numbers compare as numbers. */
export function compare(left: unknown, right: unknown): number {
  if (left == null && typeof right === 'string') return order('', right)
  if (right == null && typeof left === 'string') return order(left, '')
  if (left == null || right == null || typeof left === 'boolean' || typeof right === 'boolean') {
    return Number(isTrue(left)) - Number(isTrue(right))
  }
  if (isArray(left) && isArray(right)) return compareArrays(entries(left), new Map(entries(right)))
  if (isArray(left) || isArray(right)) return isArray(left) ? 1 : -1
  if (!isNumeric(left) || !isNumeric(right)) return order(toBinary(toText(left)), toBinary(toText(right)))
  // Two long tokens of digits must not be equal because a double cannot tell them apart.
  const isInteger = (value: unknown): value is string => typeof value === 'string' && /^\s*[+-]?\d+\s*$/.test(value)
  if (isInteger(left) && isInteger(right)) return order(BigInt(left), BigInt(right))
  return order(toFloat(left), toFloat(right))
}

function compareArrays(left: [Key, unknown][], right: Map<Key, unknown>): number {
  if (left.length !== right.size) return order(left.length, right.size)
  return left.map(([key, value]) => (right.has(key) ? compare(value, right.get(key)) : 1)).find(Boolean) ?? 0
}

/** `==` */
export function looseEquals(left: unknown, right: unknown): boolean {
  return compare(left, right) === 0
}

/** `===`: arrays are equal if their keys and values are, in the same order. */
export function strictEquals(left: unknown, right: unknown): boolean {
  if (!isArray(left) || !isArray(right)) return (left ?? null) === (right ?? null)
  const [one, other] = [entries(left).flat(), entries(right).flat()]
  return one.length === other.length && one.every((part, index) => strictEquals(part, other[index]))
}
