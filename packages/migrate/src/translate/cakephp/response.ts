// The methods of the response, from CakePHP 2 to 5 and PSR-7.

import { contentType } from '@dobos/dispatcher-filter/php'
import { concatenate, data, toInt, toIntArgument, toText, toTextArgument } from '../model/conversions.ts'
import {
  braces,
  code,
  type Expression,
  field,
  literal,
  literalText,
  method,
  php,
  property,
} from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import {
  BOOLEAN,
  INT,
  is,
  isList,
  itemOf,
  listOf,
  may,
  NEVER,
  NULLISH,
  RESPONSE,
  STRING,
  typeOf,
  wide,
} from '../model/types.ts'
import { CACHE_METHODS, withCaching } from './caching.ts'
import { cookieFromOptions, withParts } from './cookies.ts'
import { bodyOf } from './messages.ts'
import { headerLine } from './superglobals.ts'

/** `new HttpResponse()` */
export const BLANK = code('new HttpResponse()', RESPONSE, { response: { status: 200, hasType: false, isEmpty: true } })

/** Notes what is known of a response that was made from another. */
function derived(from: Expression, result: Expression, changes: Expression['response'] = {}): Expression {
  return { ...result, response: { ...from.response, ...changes } }
}

/** Converts the value of a header. */
export function headerValue(value: Expression): Expression {
  const { type } = value
  if (type.isWide || may(type, ...NULLISH)) return php('headerValue', [data(value)], NEVER)
  if (is(type, 'int') || (isList(type) && is(itemOf(type), 'string'))) return value
  return may(type, 'array') ? php('headerValue', [value], NEVER) : toText(value)
}

/** Sets the status. */
export function withStatus(response: Expression, status: Expression): Expression {
  const known = typeof status.constant === 'number' ? status.constant : undefined
  if (known !== undefined && (known < 200 || known > 599)) refuse('sets a status that Dobos cannot send')
  const { impliedBy } = response.response ?? {}
  const isKept =
    impliedBy === 'location' ? known === undefined || known === 201 || (known >= 300 && known < 400) : known === 401
  if (impliedBy && !isKept) refuse(`sets a status that PHP overrides because of the header ${impliedBy}`)
  if (known !== undefined && known === response.response?.status && !response.variable) return response
  return derived(response, method(response, 'withStatus', [status], RESPONSE), { status: known })
}

/** Sets a header. PHP changes the status for two of them. */
export function withHeader(response: Expression, name: Expression, value: Expression): Expression {
  const known = String(name.constant ?? '').toLowerCase()
  const status = response.response?.status
  const set = (target: Expression): Expression =>
    derived(
      target,
      method(target, 'withHeader', [name, headerValue(value)], RESPONSE),
      known === 'location' || known === 'www-authenticate'
        ? { impliedBy: known }
        : known === 'content-type'
          ? { hasType: true }
          : known
            ? {}
            : { hasType: target.response?.hasType || undefined },
    )
  if (known === 'www-authenticate' && status !== 401) return set(withStatus(response, literal(401)))
  if (known !== 'location') return set(response)
  if (status === undefined)
    return derived(response, php('withLocation', [response, toText(value)], RESPONSE), { impliedBy: known })
  return set(status === 201 || (status >= 300 && status < 400) ? response : withStatus(response, literal(302)))
}

/** Refuses a computed name of a header, if the application has a table of headers with one that implies a status. */
export function checkHeaderName({ unit }: Scope, name: Expression): Expression {
  const hasTable = ({ text }: { text: string }): boolean => /['"](location|www-authenticate)['"]\s*=>/i.test(text)
  const mayImplyStatus =
    name.constant === undefined && !name.pieces && unit.module.application.project.loaded.some(hasTable)
  return mayImplyStatus ? refuse('may set Location or WWW-Authenticate, for which PHP changes the status') : name
}

/** Sets the content, which is HTML unless the response has a type. */
export function withBody(response: Expression, text: Expression): Expression {
  const { hasType, isEmpty } = response.response ?? {}
  if (text.constant === '' && isEmpty) return response
  const plain =
    isEmpty && hasType !== undefined && method(response, hasType ? 'withBody' : 'withHtml', [text], RESPONSE)
  return derived(response, plain || php('withBody', [response, text], RESPONSE), { hasType: true, isEmpty: false })
}

/** Sets the content type by its name or its extension. CakePHP adds the character set to some. */
export function withType({ version }: Scope, response: Expression, given: Expression): Expression {
  const hasCharset = version === 2
  const name = literal('Content-Type')
  if (given.constant === undefined) {
    return withHeader(
      response,
      name,
      php('contentType', [toTextArgument(given, false), hasCharset ? literal(true) : undefined], STRING),
    )
  }
  try {
    return withHeader(response, name, literal(contentType(literalText(given), hasCharset)))
  } catch {
    return refuse('names a type that is not known')
  }
}

/** Splits `Name: value`, as `header()` takes it. */
export function splitHeader(line: Expression): [name: Expression, value: Expression] {
  const pieces = line.pieces ?? [line]
  const at = pieces.findIndex(({ constant }) => String(constant ?? '').includes(':'))
  if (at === -1 || !is(line.type, 'string')) refuse('needs a header whose name and value can be told apart')
  const [name = '', ...rest] = String(pieces[at]?.constant).split(':')
  const value = concatenate([literal(rest.join(':').trimStart()), ...pieces.slice(at + 1)])
  return [concatenate([...pieces.slice(0, at), literal(name.trim())]), value]
}

/** Sets the headers of an array, whose entries are names with values, or whole lines. */
export function withHeaders(response: Expression, headers: Expression): Expression {
  if (!headers.entries)
    return derived(response, php('withHeaders', [response, data(headers)], RESPONSE), {
      status: undefined,
      hasType: undefined,
    })
  return [...headers.entries].reduce(
    (result, [name, value]) =>
      typeof name === 'number' ? withHeader(result, ...splitHeader(value)) : withHeader(result, literal(name), value),
    response,
  )
}

/** Sets the headers that keep a response out of caches. */
export function withDisabledCache(response: Expression): Expression {
  const headers: [string, Expression][] = [
    ['Expires', literal('Mon, 26 Jul 1997 05:00:00 GMT')],
    ['Last-Modified', code('new Date().toUTCString()', STRING)],
    ['Cache-Control', literal('no-store, no-cache, must-revalidate, post-check=0, pre-check=0')],
  ]
  return headers.reduce((result, [name, value]) => withHeader(result, literal(name), value), response)
}

/** Applies the rules of `cors()`. */
export function withCors(response: Expression, request: Expression, rules: Map<string, Expression>): Expression {
  if (!is(request.type, 'request')) refuse()
  const options = braces(
    '{',
    [...rules].map(([name, value]) => field(name, data(value))),
    NEVER,
  )
  return derived(response, php('withCors', [response, request, options], RESPONSE))
}

function corsBuilder(response: Expression, request: Expression, rules: Map<string, Expression>): Expression {
  const names = {
    alloworigin: 'origins',
    allowmethods: 'methods',
    allowheaders: 'headers',
    exposeheaders: 'exposed',
    maxage: 'maxAge',
    allowcredentials: 'credentials',
  }
  const next = (name: string, [given = literal(true)]: Expression[]): Expression | undefined => {
    if (name === 'build') return withCors(response, request, rules)
    // `allowCredentials()` has no parameter, so it allows them even when it is given false.
    const value = name === 'allowcredentials' ? literal(true) : given
    const rule = Object.hasOwn(names, name) ? names[name as keyof typeof names] : undefined
    return rule && !rules.has(rule) ? corsBuilder(response, request, new Map([...rules, [rule, value]])) : undefined
  }
  // The code tells one builder from another, and is never written.
  return code(`cors(${[...rules.keys()]})`, typeOf('step'), {
    method: next,
    pieces: [response, request, ...rules.values()],
  })
}

/** Translates a method that reads the response or returns a changed copy. Its name is in lower case. */
export function callResponseMethod(scope: Scope, response: Expression, name: string, args: Expression[]): Expression {
  const [first, second] = args
  if (!first) {
    if (name === 'getstatuscode' || name === 'statuscode') return property(response, 'status', INT)
    if (name === 'body') return scope.await(method(response, 'text', [], wide(STRING)))
    if (name === 'getbody') return bodyOf(scope, response)
    if (name === 'gettype' || name === 'type') return php('mediaType', [response], STRING)
    return name === 'withdisabledcache' ? withDisabledCache(response) : refuse()
  }
  if (CACHE_METHODS.test(name)) return withCaching(scope, response, name.slice('with'.length), args)
  const text = (): Expression => toTextArgument(first, scope.isStrict && scope.version > 3)
  switch (name) {
    case 'getheaderline':
      return headerLine(response, text())
    case 'getheader':
      return method(response, 'getHeader', [text()], listOf(STRING))
    case 'hasheader':
      return method(response, 'hasHeader', [text()], BOOLEAN)
    case 'withstatus':
      return withStatus(response, scope.version > 4 ? toIntArgument(first, scope.isStrict) : toInt(first))
    case 'withheader':
      return withHeader(response, checkHeaderName(scope, text()), second ?? refuse())
    case 'withaddedheader':
      return derived(response, method(response, 'withAddedHeader', [text(), headerValue(second ?? refuse())], RESPONSE))
    case 'withoutheader':
      return derived(response, method(response, 'withoutHeader', [text()], RESPONSE), { hasType: undefined })
    case 'withlocation':
      return withHeader(response, literal('Location'), text())
    case 'withstringbody':
      return withBody(response, may(first.type, 'array') ? text() : toText(first))
    case 'withtype':
      return withType(scope, response, first)
    case 'withcharset':
      return /^utf-8$/i.test(literalText(first)) ? response : refuse()
    case 'withvary':
      return withHeader(response, literal('Vary'), first)
    case 'withetag':
      if (second && second.constant === undefined) refuse()
      return withHeader(
        response,
        literal('ETag'),
        concatenate([literal(second?.constant ? 'W/"' : '"'), text(), literal('"')]),
      )
    case 'withdownload':
      return withHeader(
        response,
        literal('Content-Disposition'),
        concatenate([literal('attachment; filename="'), text(), literal('"')]),
      )
    case 'withcookie':
    case 'withexpiredcookie': {
      const isOptions = second && !is(second.type, 'string')
      if (!is(first.type, 'cookie') && scope.version > 3) refuse()
      const options = isOptions ? (second.entries ?? refuse()) : new Map([['value', second ?? literal('')]])
      const cookie = is(first.type, 'cookie') ? first : cookieFromOptions(new Map([['name', first], ...options]))
      return derived(
        response,
        php(
          'withCookie',
          [response, name === 'withcookie' ? cookie : withParts(cookie, { value: literal('') })],
          RESPONSE,
        ),
      )
    }
    case 'cors':
      return second || scope.version === 2 ? refuse() : corsBuilder(response, first, new Map())
    default:
      return refuse()
  }
}
