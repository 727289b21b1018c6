// PHP's conversions. Each is plain JavaScript where the type allows it, and a call to a helper otherwise.

import { binary, call, code, type Expression, literal, operand, php, property } from './expression.ts'
import { refuse } from './refusal.ts'
import {
  BOOLEAN,
  INT,
  is,
  isData,
  isList,
  itemOf,
  may,
  NULLISH,
  NUMBER,
  STRING,
  tableOf,
  typeOf,
  wide,
  without,
} from './types.ts'

/** Refuses an object, where only scalars and arrays are translated. */
export function data(value: Expression): Expression {
  return isData(value.type) ? value : refuse('uses an object in a way that has no translation')
}

/** `(string)` */
export function toText(value: Expression): Expression {
  const { type, constant } = value
  const result = wide(STRING, type.isWide === true)
  if (is(type, 'string')) return value
  if (value.asText) return value.asText
  if (is(type, 'uri')) return php('formatUri', [value], STRING)
  if (constant !== undefined && !is(type, 'float'))
    return literal(constant === true ? '1' : String(constant === 0 ? 0 : constant || ''))
  if (is(type, 'int')) return call('String', [value], STRING)
  if (is(type, 'float')) return php('formatFloat', [value], STRING)
  if (is(type, 'string', ...NULLISH)) return binary(value, '??', literal(''), result)
  if (is(type, 'string', 'false', ...NULLISH)) return binary(value, '||', literal(''), result)
  return php('toText', [data(value)], result)
}

/** Converts the argument of a `string` parameter of one of PHP's functions. */
export function toTextArgument(value: Expression, isStrict: boolean): Expression {
  if (is(value.type, 'string')) return value
  const result = wide(STRING, value.type.isWide === true)
  if (isStrict && may(value.type, 'uri', 'step') && !may(value.type, 'unknown')) refuse()
  if (isStrict) return php('expectString', [data(value)], result)
  return may(value.type, 'array') ? php('stringArgument', [data(value)], result) : toText(value)
}

/** Converts the argument of an `int` parameter. */
export function toIntArgument(value: Expression, isStrict: boolean): Expression {
  if (is(value.type, 'int')) return value
  if (isStrict) return php('expectInt', [data(value)], INT)
  return toInt(may(value.type, 'string', 'array') ? toNumber(value) : value)
}

/** Converts the argument of an `array` parameter. */
export function toArrayArgument(value: Expression): Expression {
  if (is(value.type, 'array')) return value
  const type = may(value.type, 'unknown') ? tableOf(itemOf(value.type)) : without(value.type, ...value.type.kinds)
  return php('expectArray', [data(value)], type)
}

/** `(int)` */
export function toInt(value: Expression): Expression {
  if (is(value.type, 'int')) return value
  return is(value.type, 'true', 'false') ? call('Number', [value], INT) : php('toInt', [data(value)], INT)
}

/** Converts an operand of arithmetic. */
export function toNumber(value: Expression): Expression {
  if (is(value.type, 'int', 'float')) return value
  return php('toNumber', [data(value)], may(value.type, 'string', 'float') ? NUMBER : INT)
}

/** `(bool)` */
export function toTest(value: Expression): Expression {
  const { type, constant } = value
  if (constant !== undefined) return literal(Boolean(constant) && constant !== '0')
  if (is(type, 'true', 'false')) return value
  if (value.asTest) return value.asTest
  if (is(type, 'int', 'float')) return comparison(value, '!==', literal(0))
  if (isList(type)) return comparison(property(value, 'length', INT), '>', literal(0))
  // A setting that nothing writes is null, but a person may later make it false.
  if (is(type, ...NULLISH)) return php('isTrue', [value], BOOLEAN)
  if (is(type, 'request', 'response', ...NULLISH)) return not(isNull(value))
  if (may(type, 'string', 'array')) return php('isTrue', [data(value).asText ?? value], BOOLEAN)
  return is(type, 'step')
    ? refuse()
    : {
        ...call('Boolean', [value], BOOLEAN),
        bare: value,
        negated: code(`!${operand(value, '!')}`, BOOLEAN, { operator: '!' }),
      }
}

const OPPOSITES = {
  '===': '!==',
  '!==': '===',
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
} as const

/** Writes one of JavaScript's comparisons. */
export function comparison(left: Expression, operator: keyof typeof OPPOSITES, right: Expression): Expression {
  const isCount = operator === '>' && right.constant === 0 && /\.length$|^php\.count\(\w+\)$/.test(left.code)
  return { ...binary(left, operator, right), negated: binary(left, isCount ? '===' : OPPOSITES[operator], right) }
}

/** `=== null` */
export function isNull(value: Expression): Expression {
  if (value.isSet) return not(value.isSet)
  if (value.type.kinds.includes('step')) refuse()
  const test = comparison(value, '==', literal(null))
  return value.variable ? { ...test, ifFalse: [[value.variable, without(value.type, ...NULLISH)]] } : test
}

/** `!` */
export function not(value: Expression): Expression {
  const test = toTest(value)
  if (test.constant !== undefined) return literal(!test.constant)
  const opposite = test.negated ?? code(`!${operand(test, '!')}`, BOOLEAN, { operator: '!' })
  return { ...opposite, negated: test, ifTrue: test.ifFalse, ifFalse: test.ifTrue }
}

/** `.` */
export function concatenate(values: Expression[]): Expression {
  const pieces: Expression[] = []
  for (const value of values.flatMap((one) => (is(one.type, 'string') && one.pieces) || one)) {
    const piece = is(value.type, 'int') && value.constant === undefined ? value : toText(value)
    const last = pieces.at(-1)?.constant
    if (last !== undefined && piece.constant !== undefined) pieces.splice(-1, 1, literal(`${last}${piece.constant}`))
    else if (piece.constant !== '') pieces.push(piece)
  }
  if (pieces.length <= 1) return toText(pieces[0] ?? literal(''))
  const type = wide(
    typeOf('string'),
    pieces.some((piece) => piece.type.isWide),
  )
  // Templates are kept flat, so that a person and a simple scanner can both see where each ends.
  const isFlat = pieces.every((piece) => piece.constant !== undefined || !/[`}\n]/.test(piece.code))
  if (!isFlat) return { ...pieces.map(toText).reduce((left, right) => binary(left, '+', right, type)), pieces }
  const inner = pieces.map((piece) =>
    piece.constant === undefined
      ? `\${${piece.code}}`
      : piece.code
          .slice(1, -1)
          .replace(/\\.|`|\$(?=\{)/g, (mark) => (mark === "\\'" ? "'" : mark.length === 1 ? `\\${mark}` : mark)),
  )
  return code(`\`${inner.join('')}\``, type, { pieces })
}
