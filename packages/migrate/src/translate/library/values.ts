// The functions that only compute a value from their arguments.

import { environmentVariable, listedServerVariable, serverVariable } from '../cakephp/superglobals.ts'
import { translateText } from '../cakephp/translations.ts'
import { CONSTANTS } from '../language/literals.ts'
import { coalesce } from '../language/operators.ts'
import { isNull, not, toArrayArgument, toTest } from '../model/conversions.ts'
import { type Expression, literalText, php } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { itemOf, may, STRING, tableOf, wide } from '../model/types.ts'
import { ARRAY_FUNCTIONS } from './arrays.ts'
import { formatDate, parseDate } from './dates.ts'
import { callBySignature, hasSignature, type Translator } from './signatures.ts'
import { STRING_FUNCTIONS } from './strings.ts'

const ALIASES: Record<string, string> = {
  join: 'implode',
  sizeof: 'count',
  key_exists: 'array_key_exists',
  chop: 'rtrim',
  is_integer: 'is_int',
  apache_request_headers: 'getallheaders',
}
/** These give ASCII whatever they are given, and these may give any bytes. */
const ENCODES = /^((raw)?urlencode|http_build_query|base64_encode|bin2hex|md5|sha1|hash|hash_hmac|long2ip)$/
const DECODES = /^((raw)?urldecode|base64_decode|random_bytes|chr|inet_pton)$/

const TRANSLATORS: Record<string, Translator> = {
  ...STRING_FUNCTIONS,
  ...ARRAY_FUNCTIONS,
  date: ([format, time], scope) => formatDate(scope, true, format, time),
  gmdate: ([format, time], scope) => formatDate(scope, false, format, time),
  strtotime: ([text = refuse(), now], scope) => parseDate(scope, text, now),
  __: translateText,
  getallheaders: (_, scope) => php('getallheaders', [scope.request()], tableOf(STRING)),
  array_change_key_case: ([array = refuse(), mode]) =>
    php('arrayChangeKeyCase', [toArrayArgument(array), mode && toTest(mode)], tableOf(itemOf(array.type))),
  filter_has_var: ([source, name], scope) => not(isNull(readInput(scope, source, name))),
  filter_input: ([source, name, filter], scope) => (filter ? refuse() : readInput(scope, source, name)),
  getenv: ([name], scope) => environmentVariable(scope, 'getenv', literalText(name)),
  env: ([given, fallback], scope) => {
    if (given && given.constant === undefined && !fallback) return listedServerVariable(scope, scope.request(), given)
    const name = literalText(given)
    const isOfServer = scope.unit.module.application.settings.environment.isOfServer(name)
    if (isOfServer && fallback?.constant !== undefined) return environmentVariable(scope, 'env', name, fallback)
    const value = serverVariable(scope, () => scope.request(), name)
    // CakePHP makes a boolean of this one.
    if (name === 'HTTPS') return value.asTest
    return fallback && scope.version > 2 ? coalesce(value, fallback) : value
  },
}

function readInput(scope: Scope, source: Expression | undefined, name: Expression | undefined): Expression {
  const isHeader =
    source?.constant === CONSTANTS.INPUT_SERVER && /^(HTTP_|REMOTE_ADDR$|REQUEST_(METHOD|URI)$)/.test(literalText(name))
  return isHeader ? serverVariable(scope, () => scope.request(), literalText(name)) : refuse()
}

/** Tells whether `applyFunction` knows a function. */
export function isKnownFunction(name: string): boolean {
  return Object.hasOwn(ALIASES, name) || Object.hasOwn(TRANSLATORS, name) || hasSignature(name)
}

/** Translates a call to one of these functions. */
export function applyFunction(scope: Scope, given: string, args: Expression[]): Expression {
  if (!isKnownFunction(given)) refuse()
  const name = ALIASES[given] ?? given
  const result = TRANSLATORS[name]?.(args, scope) ?? callBySignature(name, args, scope)
  const isBinary = /^(md5|sha1|hash)/.test(name) && args.at(-1)?.type.kinds.includes('true')
  const isWide = DECODES.test(name) || isBinary || (!ENCODES.test(name) && args.some(({ type }) => type.isWide))
  return isWide && may(result.type, 'string', 'array') ? { ...result, type: wide(result.type) } : result
}
