// The objects that a hook may create: responses, exceptions, cookies and dates.

import { type Node, shortName } from '../../php/ast.ts'
import { callDateMethod, dateOf } from '../library/dates.ts'
import { data, toInt, toText, toTextArgument } from '../model/conversions.ts'
import { call, code, type Expression, literal, php, property } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { INT, is, NULL, STRING, typeOf, union, wide } from '../model/types.ts'
import { COOKIE_PARTS, cookieFromOptions, cookiePart, withParts } from './cookies.ts'
import { BLANK, withBody, withHeader, withHeaders, withStatus, withType } from './response.ts'

/** CakePHP's exceptions, with their default messages. Dobos's errors have the same names, but for one. */
const EXCEPTIONS: Record<string, string> = {
  BadRequest: 'Bad Request',
  Unauthorized: 'Unauthorized',
  Forbidden: 'Forbidden',
  NotFound: 'Not Found',
  MethodNotAllowed: 'Method Not Allowed',
  NotAcceptable: 'Not Acceptable',
  Conflict: 'Conflict',
  Gone: 'Gone',
  InternalError: 'Internal Server Error',
  ServiceUnavailable: 'Service Unavailable',
}

/** The classes of dates, which are translated as a number of seconds. */
export const DATE_CLASS = /^(DateTime(Immutable)?|Cake\\I18n\\(Frozen|Date)?Time|Cake\\Chronos\\Chronos)$/i

/** Translates `new`. */
export function construct(scope: Scope, node: Node): Expression {
  const className = node.what?.fullName ?? refuse()
  const args = (): Expression[] => scope.values(node.arguments)
  if (/^(CakeResponse|Cake\\(Http|Network)\\Response)$/i.test(className)) return cakeResponse(scope, args())
  if (/^(Zend|Laminas)\\Diactoros\\Response$/.test(className)) {
    const [stream, status, headers] = args()
    return stream && stream.constant !== 'php://memory'
      ? refuse()
      : diactorosResponse('Empty', [status ?? literal(200), ...(headers ? [headers] : [])])
  }
  const diactoros = /^(?:Zend|Laminas)\\Diactoros\\Response\\(\w+)Response$/.exec(className)?.[1]
  if (diactoros) return diactorosResponse(diactoros, args())
  if (/^Cake\\Http\\Cookie\\Cookie$/i.test(className))
    return cookieFromOptions(args().map((value, at) => [COOKIE_PARTS[at] ?? at, value]))
  if (DATE_CLASS.test(className)) return dateOf(scope, args())
  const exception = httpException(scope, className)
  if (exception) return httpError(exception, args())
  if (!/^(Runtime|Logic|InvalidArgument|UnexpectedValue)?Exception$/.test(className))
    refuse('creates an object that has no translation')
  const [message, ...more] = args()
  return more.length > 0
    ? refuse('has a code, which may become the status')
    : call('new Error', [message && toText(message)], typeOf('error'))
}

/** Returns the start of a class's name, such as `Forbidden`, if it is one of CakePHP's exceptions with a status. */
export function httpException({ version }: Scope, className: string): string | undefined {
  const isCakes = version === 2 ? !className.includes('\\') : /^Cake\\(Http|Network)\\Exception\\/.test(className)
  const name = /^(\w+)Exception$/.exec(shortName(className))?.[1] ?? ''
  return isCakes && (Object.hasOwn(EXCEPTIONS, name) || name === 'Http') ? name : undefined
}

/** Returns Dobos's class for what `httpException` gave. */
export function errorClass(name: string): string {
  return `${name.replace('InternalError', 'InternalServer')}Error`
}

function httpError(name: string, [message, status, ...more]: Expression[]): Expression {
  if (more.length > 0 || (name === 'Http' && !status)) refuse()
  const text =
    message && message.constant !== null && message.constant !== '' ? toText(message) : literal(EXCEPTIONS[name] ?? '')
  if (status) return call('new HttpError', [toInt(status), text], typeOf('error'))
  return call(`new ${errorClass(name)}`, [text], typeOf('error'))
}

function cakeResponse(scope: Scope, [options]: Expression[]): Expression {
  const entries = options
    ? (options.entries ?? refuse('needs options that the source states'))
    : new Map<string, Expression>()
  const [status, type, body] = ['status', 'type', 'body'].map((name) => entries.get(name))
  if ([status, type, body].filter(Boolean).length < entries.size) refuse('has an option that has no translation')
  const withCode = status ? withStatus(BLANK, toInt(status)) : BLANK
  const typed = type ? withType(scope, withCode, type) : withCode
  return body ? withBody(typed, toText(body)) : typed
}

function diactorosResponse(kind: string, args: Expression[]): Expression {
  const [content, status, headers, ...more] = kind === 'Empty' ? [literal(''), ...args] : args
  if (!content || more.length > 0) refuse()
  const coded = withStatus(BLANK, status ? toInt(status) : literal({ Redirect: 302, Empty: 204 }[kind] ?? 200))
  const type = { Text: 'text/plain; charset=utf-8', Html: 'text/html; charset=utf-8', Json: 'application/json' }[kind]
  const typed = type ? withHeader(coded, literal('Content-Type'), literal(type)) : coded
  const response = headers ? withHeaders(typed, headers) : typed
  if (kind === 'Redirect') return withHeader(response, literal('Location'), toText(content))
  if (kind === 'Json')
    return withBody(
      response,
      php('jsonEncode', [data(content), code('{ unescapedSlashes: true, hex: true }', NULL)], STRING),
    )
  return type || kind === 'Empty' ? withBody(response, toText(content)) : refuse()
}

/** Translates a method of a URI, a cookie or a date. Its name is in lower case. */
export function callObjectMethod(scope: Scope, object: Expression, name: string, args: Expression[]): Expression {
  const [value] = args
  if (is(object.type, 'date')) return callDateMethod(scope, object, name, args)
  if (is(object.type, 'cookie') && name.startsWith('with') && value)
    return withParts(object, cookiePart(name.slice(4), value))
  if (!is(object.type, 'uri')) refuse('calls a method of an object that has no translation')
  if (name === '__tostring') return toText(object)
  const [, verb, part = ''] = /^(get|with)(scheme|host|port|path|query|fragment)$/.exec(name) ?? refuse()
  if (verb === 'get')
    return property(object, part, part === 'port' ? union(INT, NULL) : wide(STRING, object.type.isWide === true))
  if (!value || (part === 'port' && !is(value.type, 'int', 'null'))) refuse()
  if (part === 'query') scope.unit.facts.note('changes the query of a URI')
  return withParts(object, { [part]: part === 'port' ? value : toTextArgument(value, true) })
}
