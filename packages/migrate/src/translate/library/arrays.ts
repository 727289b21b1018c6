// The functions for arrays, numbers and types that JavaScript can say itself, or that need more than a signature.

import { arrayOf, mergeRecords, readEntry } from '../language/arrays.ts'
import { comparesToWords, isWord, plainest } from '../language/comparisons.ts'
import { applyOperator, cast } from '../language/operators.ts'
import { comparison, data, isNull, not, toArrayArgument, toNumber } from '../model/conversions.ts'
import {
  binary,
  call,
  code,
  type Expression,
  isSimple,
  literal,
  method,
  operand,
  php,
  property,
} from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import {
  BOOLEAN,
  fieldsOf,
  INT,
  is,
  isList,
  itemOf,
  KEY,
  listOf,
  may,
  STRING,
  tableOf,
  typeOf,
  UNDEFINED,
  UNKNOWN,
  union,
  without,
} from '../model/types.ts'
import { callBySignature, convertArguments, type Translator } from './signatures.ts'

function converted(type: string): Translator {
  return (args) => (args.length === 1 ? cast(args[0] as Expression, type) : refuse())
}

function extreme(name: 'min' | 'max'): Translator {
  return (args) => {
    const [first = refuse(), second] = args
    if (second && args.every(({ type }) => is(type, 'int', 'float')))
      return call(`Math.${name}`, args, union(...args.map(({ type }) => type)))
    const all = second ? arrayOf(args.map((value) => ({ value }))) : data(first)
    return php(name, [all], itemOf(all.type))
  }
}

function rounded(name: string): Translator {
  return (args, scope) => call(`Math.${name}`, convertArguments('n', args, scope), typeOf('float'))
}

function typeTest(name: 'string' | 'boolean', value: Expression): Expression {
  const test = comparison(code(`typeof ${operand(data(value), '!')}`, STRING, { operator: '!' }), '===', literal(name))
  if (!value.variable || name !== 'string' || !may(value.type, 'string')) return test
  return {
    ...test,
    ifTrue: [[value.variable, { ...STRING, isWide: value.type.isWide }]],
    ifFalse: [[value.variable, without(value.type, 'string')]],
  }
}

function key(index: number): Translator {
  return (args, scope) =>
    method(callBySignature('array_keys', args, scope), 'at', [literal(index)], union(KEY, UNDEFINED))
}

/** The translators of these functions, by name. */
export const ARRAY_FUNCTIONS: Record<string, Translator> = {
  count: ([array, mode]) => (array && isList(array.type) && !mode ? property(array, 'length', INT) : undefined),
  in_array: ([needle, list, isStrict]) => {
    if (!needle || !list || !isList(list.type) || (isStrict && isStrict.constant === undefined)) return undefined
    const item = itemOf(list.type)
    const items = [...(list.entries?.values() ?? [list])]
    const isOf = (kind: 'string' | 'int'): boolean => item.kinds.join() === kind && !item.array && is(needle.type, kind)
    // A method, a path and an address are never numbers, so `==` is `===` for them.
    const isNoNumber = isWord(needle) || needle.decoded || /\.method$|\.ip \?\? ''$/.test(needle.code)
    const isExact = isOf('int') || (isOf('string') && (isStrict?.constant || isNoNumber || items.every(isWord)))
    if (isExact) return method(list, 'includes', [plainest(needle, items)], BOOLEAN)
    // Only a string can be in such a list, and the code that follows may rely on that.
    const needsText =
      is(item, 'string') && (isStrict?.constant || (items.every(isWord) && comparesToWords(needle.type)))
    if (!needsText || !needle.variable || !may(needle.type, 'string')) return undefined
    const isText = typeTest('string', needle)
    return { ...binary(isText, '&&', method(list, 'includes', [needle], BOOLEAN)), ifTrue: isText.ifTrue }
  },
  array_keys: ([array, search]) =>
    array && fieldsOf(array.type) && !search ? call('Object.keys', [array], listOf(STRING)) : undefined,
  array_key_exists: ([name, array]) =>
    name && array?.computedMember ? not(isNull(readEntry(array, name))) : undefined,
  array_values: ([array]) => (array && isList(array.type) ? array : undefined),
  array_key_first: key(0),
  array_key_last: key(-1),
  array_merge: (arrays) => {
    if (arrays.every(({ type }) => isList(type))) {
      return arrayOf(
        arrays.flatMap((array) =>
          array.entries && array.code.startsWith('[')
            ? [...array.entries.values()].map((value) => ({ value }))
            : { value: array, isSpread: true },
        ),
      )
    }
    return (
      mergeRecords(arrays) ??
      php('arrayMerge', arrays.map(data), tableOf(union(...arrays.map(({ type }) => itemOf(type)))))
    )
  },
  array_replace: (arrays) => {
    const pairs = arrays.map((array) => ({
      value: php('entries', [toArrayArgument(array)], listOf(UNKNOWN)),
      isSpread: true,
    }))
    return (
      mergeRecords(arrays) ??
      php('fromEntries', [arrayOf(pairs)], tableOf(union(...arrays.map(({ type }) => itemOf(type)))))
    )
  },
  array_slice: (args, scope) => {
    const [list, offset, length] = convertArguments('mi|l', args, scope) as [Expression, Expression, Expression?]
    if (!isList(list.type) || (length && !is(length.type, 'int'))) return undefined
    const rest = offset.constant === 0 && length ? list : method(list, 'slice', [offset], list.type)
    return length ? method(rest, 'slice', [literal(0), length], list.type) : rest
  },
  array_reverse: ([list, keepsKeys]) =>
    list && isList(list.type) && !keepsKeys ? method(list, 'toReversed', [], list.type) : undefined,
  array_pad: (args, scope) => {
    const [list, , filler] = convertArguments('mim', args, scope) as [Expression, Expression, Expression]
    return isList(list.type)
      ? php('arrayPad', convertArguments('mim', args, scope), listOf(union(itemOf(list.type), filler.type)))
      : refuse()
  },
  range: (args) =>
    args.length === 2 && args.every(({ type }) => is(type, 'int')) ? php('range', args, listOf(INT)) : refuse(),
  array_combine: ([keys = refuse(), values = refuse()]) =>
    php('arrayCombine', [data(keys), data(values)], tableOf(itemOf(values.type))),
  array_fill_keys: ([keys = refuse(), value = refuse()]) =>
    php('arrayFillKeys', [data(keys), data(value)], tableOf(value.type)),
  pow: ([base = refuse(), exponent = refuse()], scope) => applyOperator(scope, base, '**', () => exponent),
  is_scalar: ([value = refuse()]) =>
    isSimple(value) ? binary(not(isNull(value)), '&&', not(php('isArray', [data(value)], BOOLEAN))) : refuse(),
  min: extreme('min'),
  max: extreme('max'),
  floor: rounded('floor'),
  ceil: rounded('ceil'),
  abs: ([value = refuse()]) => call('Math.abs', [toNumber(value)], toNumber(value).type),
  intdiv: (args, scope) => {
    const [dividend, divisor] = convertArguments('ii', args, scope) as [Expression, Expression]
    return call('Math.trunc', [binary(dividend, '/', divisor.constant ? divisor : php('divisor', [divisor], INT))], INT)
  },
  intval: converted('int'),
  floatval: converted('float'),
  strval: converted('string'),
  boolval: converted('bool'),
  is_null: ([value = refuse()]) => isNull(value),
  is_string: ([value = refuse()]) => typeTest('string', value),
  is_bool: ([value = refuse()]) => typeTest('boolean', value),
  is_int: ([value = refuse()]) =>
    may(value.type, 'float')
      ? refuse('tells an integer from a float, which JavaScript cannot')
      : call('Number.isInteger', [data(value)], BOOLEAN),
  microtime: ([asFloat]) =>
    asFloat?.constant === true ? code('Date.now() / 1000', typeOf('float'), { operator: '/' }) : refuse(),
}
