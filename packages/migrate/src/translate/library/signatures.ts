// The functions that have a helper of the same name, and how their arguments are converted.

import { data, toIntArgument, toNumber, toTest, toTextArgument } from '../model/conversions.ts'
import { type Expression, php } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import {
  BOOLEAN,
  INT,
  is,
  itemOf,
  KEY,
  listOf,
  may,
  NULLISH,
  NUMBER,
  STRING,
  type Type,
  tableOf,
  typeOf,
  UNKNOWN,
  union,
} from '../model/types.ts'

/** Translates a call with these arguments. Returns undefined to leave it to the function's signature. */
export type Translator = (args: Expression[], scope: Scope) => Expression | undefined

const FALSE = typeOf('false')
const POSITION = union(INT, FALSE)
const sameItems = ({ type }: Expression): Type => tableOf(itemOf(type))
const oneItem = ({ type }: Expression): Type => union(itemOf(type), FALSE)

/**
 * The parameters and the result of each function. `s` is a string, `i` an integer, `l` one that may be null, `n` a
 * number, `b` a boolean and `m` anything. Those after `|` are optional.
 */
const SIGNATURES: Record<string, [string, Type | ((first: Expression) => Type)]> = {
  strlen: ['s', INT],
  substr: ['si|l', STRING],
  mb_substr: ['si|l', STRING],
  strpos: ['ss|i', POSITION],
  stripos: ['ss|i', POSITION],
  strrpos: ['ss', POSITION],
  strstr: ['ss|b', union(STRING, FALSE)],
  stristr: ['ss|b', union(STRING, FALSE)],
  strrchr: ['ss', union(STRING, FALSE)],
  substr_count: ['ss', INT],
  strtolower: ['s', STRING],
  strtoupper: ['s', STRING],
  ucfirst: ['s', STRING],
  lcfirst: ['s', STRING],
  ucwords: ['s|s', STRING],
  trim: ['s|s', STRING],
  ltrim: ['s|s', STRING],
  rtrim: ['s|s', STRING],
  strcmp: ['ss', INT],
  strcasecmp: ['ss', INT],
  strncmp: ['ssi', INT],
  strncasecmp: ['ssi', INT],
  explode: ['ss|i', listOf(STRING)],
  implode: ['sm', STRING],
  str_replace: ['mms', STRING],
  str_ireplace: ['mms', STRING],
  strtr: ['sm|s', STRING],
  str_pad: ['si|si', STRING],
  str_split: ['s|i', listOf(STRING)],
  substr_replace: ['ssi|l', STRING],
  strtok: ['ss', union(STRING, FALSE)],
  ord: ['s', INT],
  chr: ['i', STRING],
  hexdec: ['s', INT],
  version_compare: ['ss', INT],
  strrev: ['s', STRING],
  sprintf: ['s|mmmmmmmmmmmm', STRING],
  number_format: ['n|iss', STRING],
  htmlspecialchars: ['s', STRING],
  basename: ['s|s', STRING],
  dirname: ['s', STRING],
  fnmatch: ['ss', BOOLEAN],
  preg_quote: ['s|s', STRING],
  urlencode: ['s', STRING],
  rawurlencode: ['s', STRING],
  urldecode: ['s', STRING],
  rawurldecode: ['s', STRING],
  http_build_query: ['m', STRING],
  ip2long: ['s', POSITION],
  inet_pton: ['s', union(STRING, FALSE)],
  long2ip: ['i', STRING],
  base64_encode: ['s', STRING],
  base64_decode: ['s|b', STRING],
  bin2hex: ['s', STRING],
  random_bytes: ['i', STRING],
  hash: ['ss|b', STRING],
  hash_hmac: ['sss|b', STRING],
  hash_equals: ['mm', BOOLEAN],
  crc32: ['s', INT],
  time: ['', INT],
  round: ['n|i', typeOf('float')],
  is_numeric: ['m', BOOLEAN],
  is_array: ['m', BOOLEAN],
  count: ['m', INT],
  in_array: ['mm|b', BOOLEAN],
  array_key_exists: ['mm', BOOLEAN],
  array_search: ['mm|b', union(KEY, FALSE)],
  array_keys: ['m', listOf(KEY)],
  array_values: ['m', ({ type }) => listOf(itemOf(type))],
  array_flip: ['m', tableOf(KEY)],
  array_unique: ['m', sameItems],
  array_reverse: ['m', sameItems],
  array_slice: ['mi|l', sameItems],
  array_intersect: ['mm', sameItems],
  array_diff: ['mm', sameItems],
  array_intersect_key: ['mm', sameItems],
  array_diff_key: ['mm', sameItems],
  array_sum: ['m', ({ type }) => (is(itemOf(type), 'int') ? INT : NUMBER)],
  array_column: ['mm', listOf(UNKNOWN)],
  reset: ['m', oneItem],
  end: ['m', oneItem],
}

/** Converts arguments for parameters that are written as in the table of signatures. */
export function convertArguments(
  parameters: string,
  args: Expression[],
  { isStrict }: Pick<Scope, 'isStrict'>,
): Expression[] {
  const [required = '', optional = ''] = parameters.split('|')
  if (args.length < required.length || args.length > required.length + optional.length)
    refuse('has arguments that have no translation')
  return args.map((value, index) => {
    const kind = (required + optional)[index]
    if (kind === 's') return toTextArgument(value, isStrict)
    if (kind === 'l' && may(value.type, ...NULLISH)) return is(value.type, 'int', ...NULLISH) ? value : refuse()
    if (kind === 'i' || kind === 'l') return toIntArgument(value, isStrict)
    return kind === 'n' ? toNumber(value) : kind === 'b' ? toTest(value) : data(value)
  })
}

/** Tells whether a function is in the table of signatures. */
export function hasSignature(name: string): boolean {
  return Object.hasOwn(SIGNATURES, name)
}

/** Writes the call to a function's helper. */
export function callBySignature(name: string, args: Expression[], scope: Pick<Scope, 'isStrict'>): Expression {
  const [parameters, result] = SIGNATURES[name] ?? refuse()
  const converted = convertArguments(parameters, args, scope)
  const helper = name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
  return php(helper, converted, typeof result === 'function' ? result(converted[0] as Expression) : result)
}
