// The string functions that JavaScript can say itself, for some arguments, or that need their arguments checked.

import { sprintf } from '@dobos/dispatcher-filter/php'
import { readEntry } from '../language/arrays.ts'
import { plainest } from '../language/comparisons.ts'
import { CONSTANTS } from '../language/literals.ts'
import { coalesce } from '../language/operators.ts'
import { comparison, concatenate, data, toInt, toText } from '../model/conversions.ts'
import { braces, code, type Expression, literal, method, operand, php, property } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import {
  BOOLEAN,
  INT,
  is,
  isList,
  itemOf,
  listOf,
  may,
  NEVER,
  recordOf,
  STRING,
  type Type,
  typeOf,
  UNDEFINED,
  UNKNOWN,
  union,
} from '../model/types.ts'
import { callBySignature, convertArguments, type Translator } from './signatures.ts'

const URL_PARTS = ['scheme', 'host', 'port', 'user', 'pass', 'path', 'query', 'fragment']

/** Calls a method of the first argument with the others. */
function asMethod(parameters: string, name: string, type: Type): Translator {
  return (args, scope) => {
    const [text, ...rest] = convertArguments(parameters, args, scope) as [Expression]
    return method(name === 'startsWith' ? plainest(text, rest) : text, name, rest, type)
  }
}

/** Applies only to text that is ASCII, for which JavaScript's methods do what PHP's functions do. */
function ifNarrow(count: number, translate: Translator): Translator {
  return (args, scope) => (args.length === count && !args[0]?.type.isWide ? translate(args, scope) : undefined)
}

function position(name: string): Translator {
  return (args, scope) => {
    const found = callBySignature(name, args, scope)
    if (args.length > 2) return found
    const texts = convertArguments('ss', args, scope)
    const [text, needle] = (name === 'strpos' ? texts : texts.map((one) => lowerCase(one))) as [Expression, Expression]
    const isStart = method(plainest(text, [needle]), 'startsWith', [needle], BOOLEAN)
    return { ...found, position: { exists: method(text, 'includes', [needle], BOOLEAN), isStart } }
  }
}

function lowerCase(text: Expression): Expression {
  if (text.type.isWide) return php('strtolower', [text], STRING)
  return typeof text.constant === 'string'
    ? literal(text.constant.toLowerCase())
    : method(text, 'toLowerCase', [], STRING)
}

function characterClass(pattern: string): Translator {
  return ([text = refuse()]) => {
    if (may(text.type, 'int', 'float', 'true')) refuse('tests what may be a number')
    // Anything but a string fails the test, as the empty string does.
    const subject = may(text.type, 'array') ? php('textOrEmpty', [text], STRING) : toText(text)
    return code(`/^${pattern}+$/.test(${subject.code})`, BOOLEAN)
  }
}

function digest(algorithm: string): Translator {
  return (args, scope) => callBySignature('hash', [literal(algorithm), ...args], scope)
}

function keyedDigest(name: string): Translator {
  return (args, scope) => {
    const algorithm = args[0]?.constant
    if (algorithm !== undefined && !/^(md5|sha(1|224|256|384|512))$/i.test(String(algorithm)))
      refuse('uses a hash that is not translated')
    return callBySignature(name, args, scope)
  }
}

function replace(name: string): Translator {
  return (args, scope) => {
    const [search, replacement, subject] = args
    if (subject && is(subject.type, 'array')) refuse('replaces within an array')
    const isPlain =
      name === 'str_replace' &&
      args.length === 3 &&
      search?.constant &&
      is(search.type, 'string') &&
      typeof replacement?.constant === 'string' &&
      !replacement.constant.includes('$')
    return isPlain
      ? method(convertArguments('mms', args, scope)[2] as Expression, 'replaceAll', [search, replacement], STRING)
      : undefined
  }
}

function filterAddress(value: Expression, flags = literal(0)): Expression {
  const { FILTER_FLAG_IPV4, FILTER_FLAG_IPV6, FILTER_FLAG_NO_PRIV_RANGE, FILTER_FLAG_NO_RES_RANGE } = CONSTANTS
  const onlyPublic = FILTER_FLAG_NO_PRIV_RANGE | FILTER_FLAG_NO_RES_RANGE
  const bits = typeof flags.constant === 'number' ? flags.constant : refuse()
  const isPublic = (bits & onlyPublic) === onlyPublic
  const others = isPublic ? bits - onlyPublic : bits
  const version = others ? literal({ [FILTER_FLAG_IPV4]: 4, [FILTER_FLAG_IPV6]: 6 }[others] ?? refuse()) : undefined
  return php(isPublic ? 'filterPublicIp' : 'filterIp', [data(value), version], typeOf('string', 'false'))
}

/** The translators of string functions, by name. */
export const STRING_FUNCTIONS: Record<string, Translator> = {
  str_starts_with: asMethod('ss', 'startsWith', BOOLEAN),
  str_ends_with: asMethod('ss', 'endsWith', BOOLEAN),
  str_contains: asMethod('ss', 'includes', BOOLEAN),
  str_repeat: asMethod('si', 'repeat', STRING),
  mb_strtolower: asMethod('s', 'toLowerCase', STRING),
  mb_strtoupper: asMethod('s', 'toUpperCase', STRING),
  mb_strlen: (args, scope) =>
    code(`[...${operand(convertArguments('s', args, scope)[0] as Expression, '.')}].length`, INT),
  strtolower: ifNarrow(1, asMethod('s', 'toLowerCase', STRING)),
  strtoupper: ifNarrow(1, asMethod('s', 'toUpperCase', STRING)),
  trim: ifNarrow(1, asMethod('s', 'trim', STRING)),
  strlen: ifNarrow(1, (args, scope) => {
    const [text] = convertArguments('s', args, scope) as [Expression]
    return typeof text.constant === 'string' ? literal(text.constant.length) : property(text, 'length', INT)
  }),
  substr: (args, scope) => {
    const [text, offset, length] = convertArguments('si|l', args, scope) as [Expression, Expression, Expression?]
    if (text.type.isWide || (length && (offset.constant !== 0 || !is(length.type, 'int')))) return undefined
    return method(text, 'slice', [offset, length], STRING)
  },
  strpos: position('strpos'),
  stripos: position('stripos'),
  explode: (args, scope) => {
    const [separator, text, limit] = convertArguments('ss|i', args, scope) as [Expression, Expression, Expression?]
    return separator.constant && !limit ? method(text, 'split', [separator], listOf(STRING)) : undefined
  },
  implode: (args, scope) => {
    const [first = refuse(), second] = args
    const [separator, list] = !second
      ? [literal(''), first]
      : is(first.type, 'array')
        ? [second, first]
        : [first, second]
    if (!isList(list.type) || !is(itemOf(list.type), 'string', 'int'))
      return callBySignature('implode', [separator, list], scope)
    return method(list, 'join', convertArguments('s', [separator], scope), STRING)
  },
  str_replace: replace('str_replace'),
  str_ireplace: replace('str_ireplace'),
  sprintf: ([format, ...values]) => {
    if (format?.constant === undefined) return undefined
    const parts = String(format.constant).split(/%([sd])/)
    const isPlain = parts.length === values.length * 2 + 1 && !parts.some((part) => part.includes('%'))
    const valueAt = (index: number): Expression => values[(index - 1) / 2] as Expression
    if (isPlain)
      return concatenate(
        parts.map((part, at) => (at % 2 === 0 ? literal(part) : part === 'd' ? toInt(valueAt(at)) : valueAt(at))),
      )
    try {
      sprintf(String(format.constant), ...values.map(() => 1))
    } catch {
      refuse('has a format that is not translated')
    }
    return undefined
  },
  h: (args, scope) =>
    args[0] && is(args[0].type, 'string') ? callBySignature('htmlspecialchars', args, scope) : refuse(),
  htmlspecialchars: (args, scope) =>
    args[1]?.constant === 3 && (args[2]?.constant ?? 'UTF-8') === 'UTF-8'
      ? callBySignature('htmlspecialchars', args.slice(0, 1), scope)
      : undefined,
  http_build_query: ([array = refuse(), prefix, separator, ...more], scope) =>
    (prefix && prefix.constant !== '' && prefix.constant !== null) ||
    (separator && separator.constant !== '&') ||
    more.length > 0
      ? undefined
      : callBySignature('http_build_query', [array], scope),
  dechex: (args, scope) => callBySignature('sprintf', [literal('%x'), ...convertArguments('i', args, scope)], scope),
  version_compare: (args, scope) => {
    if (!args[2]) return undefined
    const operators = {
      lt: '<',
      le: '<=',
      gt: '>',
      ge: '>=',
      eq: '===',
      ne: '!==',
      '==': '===',
      '!=': '!==',
      '<>': '!==',
    } as const
    const name = String(args[2].constant)
    const operator = /^[<>]=?$/.test(name)
      ? (name as '<')
      : Object.hasOwn(operators, name)
        ? operators[name as 'lt']
        : refuse()
    return comparison(callBySignature('version_compare', args.slice(0, 2), scope), operator, literal(0))
  },
  ctype_digit: characterClass('\\d'),
  ctype_alpha: characterClass('[A-Za-z]'),
  ctype_alnum: characterClass('[A-Za-z\\d]'),
  ctype_xdigit: characterClass('[A-Fa-f\\d]'),
  ctype_lower: characterClass('[a-z]'),
  ctype_upper: characterClass('[A-Z]'),
  md5: digest('md5'),
  sha1: digest('sha1'),
  hash: keyedDigest('hash'),
  hash_hmac: keyedDigest('hash_hmac'),
  base64_decode: (args, scope) =>
    args[1] ? { ...callBySignature('base64_decode', args, scope), type: typeOf('string', 'false') } : undefined,
  pathinfo: (args, scope) => {
    const [path, part] = convertArguments('s|i', args, scope)
    const optional = union(STRING, UNDEFINED)
    const all = php(
      'pathinfo',
      [path],
      recordOf([
        ['dirname', optional],
        ['basename', STRING],
        ['extension', optional],
        ['filename', STRING],
      ]),
    )
    if (!part) return all
    const name = { 1: 'dirname', 2: 'basename', 4: 'extension', 8: 'filename' }[Number(part.constant)] ?? refuse()
    return coalesce(property(all, name, readEntry(all, literal(name)).type), literal(''))
  },
  parse_url: (args, scope) => {
    const [url, part] = convertArguments('s|i', args, scope)
    const typeOfPart = (name: string): Type => (name === 'port' ? INT : STRING)
    if (!part)
      return php(
        'parseUrl',
        [url],
        union(recordOf(URL_PARTS.map((name) => [name, union(typeOfPart(name), UNDEFINED)])), typeOf('false')),
      )
    const name = URL_PARTS[Number(part.constant)] ?? refuse()
    return php('urlPart', [url, literal(name)], union(typeOfPart(name), typeOf('null', 'false')))
  },
  json_encode: ([value = refuse(), flags = literal(0), depth]) => {
    const names = { unescapedSlashes: 64, prettyPrint: 128, unescapedUnicode: 256 }
    if (typeof flags.constant !== 'number' || flags.constant & ~(64 | 128 | 256 | 4_194_304) || depth)
      refuse('has flags that are not translated')
    const options = Object.entries(names).flatMap(([name, bit]) =>
      Number(flags.constant) & bit ? `${name}: true` : [],
    )
    return php('jsonEncode', [data(value), options.length > 0 ? braces('{', options, NEVER) : undefined], STRING)
  },
  json_decode: (args, scope) =>
    args[1]?.constant === true
      ? php('jsonDecode', convertArguments('sb', args, scope).slice(0, 1), UNKNOWN)
      : refuse('makes objects'),
  filter_var: ([value = refuse(), filter, flags]) => {
    if (filter?.constant === 258 && !flags) return php('filterBoolean', [data(value)], BOOLEAN)
    if (filter?.constant === 257 && !flags) return php('filterInt', [data(value)], typeOf('int', 'false'))
    if (filter?.constant === 258 && flags?.constant === 134_217_728)
      return php('filterOptionalBoolean', [data(value)], union(BOOLEAN, typeOf('null')))
    const range =
      filter?.constant === 257 && flags?.entries?.size === 1 ? flags.entries.get('options')?.entries : undefined
    if (range) {
      const bounds = [range.get('min_range'), range.get('max_range')]
      if (bounds.filter((bound) => bound && is(bound.type, 'int')).length < range.size) refuse()
      return php('filterInt', [data(value), ...bounds], typeOf('int', 'false'))
    }
    return filter?.constant === CONSTANTS.FILTER_VALIDATE_IP ? filterAddress(value, flags) : refuse()
  },
  file_get_contents: ([path], scope) =>
    path?.constant === 'php://input'
      ? scope.await(method(scope.request(), 'text', [], { ...STRING, isWide: true }))
      : refuse(),
}
