// The methods that change the event or the response in place.

import { block, quote } from '../../emit/syntax.ts'
import { type Node, nameOf } from '../../php/ast.ts'
import { receiverOf } from '../language/calls.ts'
import { bodyBehind } from '../language/stand-ins.ts'
import { concatenate, isNull, toInt, toText } from '../model/conversions.ts'
import { type Expression, literal, literalText, method, php, property, ternary } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { is, may, NULLISH, RESPONSE, STRING, wide } from '../model/types.ts'
import { OLD_CACHE_METHODS, withCaching } from './caching.ts'
import { cookieFromOptions } from './cookies.ts'
import { changeMessage, forgetCopies, replaceMessage, slotNamed } from './messages.ts'
import { setResult } from './properties.ts'
import {
  checkHeaderName,
  splitHeader,
  withBody,
  withCors,
  withDisabledCache,
  withHeader,
  withHeaders,
  withStatus,
  withType,
} from './response.ts'

const OF_EVENT = /^(stoppropagation|setdata|setresult)$/
const OF_RESPONSE = /^(header|statuscode|body|type|charset|location|cookie|cors|vary|disablecache|write)$/
/** The headers for which PHP changes the status, even one that is set later. */
const IMPLYING_HEADERS = ['location', 'www-authenticate'] as const
const OF_ACCESSOR = /^(statuscode|body|type|location|vary)$/

/** Translates a call that is a statement, if it changes an object. If it `isReturned`, its result must be null. */
export function translateChange(scope: Scope, node: Node, isReturned = false): string[] | undefined {
  const lookup = node.what as Node
  const name = lookup.kind === 'propertylookup' ? nameOf(lookup.offset).toLowerCase() : ''
  if (name === 'allowmethod' && !isReturned)
    return allowMethod(scope, receiverOf(scope, lookup), scope.values(node.arguments))
  if (name === 'send') refuse('sends a response without an exit directly after it')
  if (name === 'build' && !isReturned)
    refuse('drops its result, though only the early releases of CakePHP 3 changed the response in place')
  if (
    isReturned
      ? name !== 'stoppropagation'
      : !OF_EVENT.test(name) && !OF_RESPONSE.test(name) && !OLD_CACHE_METHODS.test(name)
  )
    return undefined
  const body = name === 'write' ? bodyBehind(scope, lookup.what)?.what : undefined
  const owner = receiverOf(scope, body ?? lookup)
  // The builder of `cors()` has a `maxAge()` too.
  if (name === 'maxage' && is(owner.type, 'step')) return undefined
  const { changes } = scope
  const args = scope.values(node.arguments)
  if (OF_EVENT.test(name)) return is(owner.type, 'event') ? changeEvent(scope, name, args) : refuse()
  if (!is(owner.type, 'response') || (scope.version > 3 && !body)) refuse()
  if (changes !== scope.changes) refuse('has an argument that changes something too')
  const impliedBy = IMPLYING_HEADERS.find(
    (header) => owner.slot && name === 'statuscode' && scope.variables.hasPassed(header),
  )
  const changed = changedResponse(scope, impliedBy ? { ...owner, response: { impliedBy } } : owner, name, args)
  if (owner.slot && changed.response?.impliedBy) scope.variables.pass(changed.response.impliedBy)
  const lines = changeMessage(scope, owner, OF_ACCESSOR.test(name) ? unlessNull(args[0], owner, changed) : changed)
  if (body) forgetCopies(scope, body.what as Node)
  return lines
}

/** Given null, an accessor only reads. */
function unlessNull(value: Expression | undefined, old: Expression, changed: Expression): Expression {
  if (!value || !may(value.type, ...NULLISH)) return changed
  return { ...ternary(isNull(value), old, changed, RESPONSE), response: old.response && {} }
}

/** `allowMethod()` refuses every other method. */
function allowMethod(scope: Scope, request: Expression, args: Expression[]): string[] {
  const methods = args
    .flatMap((one) => [...(one.entries?.values() ?? [one])])
    .map((one) => literalText(one).toUpperCase())
  if (!is(request.type, 'request') || methods.length === 0 || scope.version === 2) refuse()
  const error = `new MethodNotAllowedError('Method Not Allowed', { headers: { allow: ${quote(methods.join(', '))} } })`
  return block(`if (![${methods.map(quote).join(', ')}].includes(${property(request, 'method', STRING).code})) {`, [
    `throw ${error}`,
  ])
}

function changeEvent(scope: Scope, name: string, [first, second]: Expression[]): string[] {
  if (name === 'setresult') return setResult(scope, first ?? refuse())
  if (name === 'setdata') return second ? replaceMessage(scope, slotNamed(first?.constant), second) : refuse()
  scope.changes++
  scope.variables.pass('stopPropagation')
  return [`${scope.event().code}.stopPropagation()`]
}

function changedResponse(scope: Scope, response: Expression, name: string, args: Expression[]): Expression {
  const [first, second] = args
  if (name === 'disablecache') return withDisabledCache(response)
  // With a time, `sharable(true)` means s-maxage in early releases of CakePHP 2, and max-age in later ones.
  if (name === 'sharable' && second && scope.version === 2) refuse('means different things within CakePHP 2')
  if (OLD_CACHE_METHODS.test(name)) return withCaching(scope, response, name, args)
  if (!first || (!OF_ACCESSOR.test(name) && is(first.type, 'null'))) refuse()
  switch (name) {
    case 'header':
      if (second)
        return withHeader(
          response,
          checkHeaderName(scope, toText(first)),
          may(second.type, 'array') || is(second.type, 'int') ? second : toText(second),
        )
      return is(first.type, 'array') ? withHeaders(response, first) : withHeader(response, ...splitHeader(first))
    case 'statuscode':
      return withStatus(response, toInt(first))
    case 'body':
      return withBody(response, toText(first))
    case 'write': {
      const old = response.response?.isEmpty ? literal('') : scope.await(method(response, 'text', [], wide(STRING)))
      return withBody(response, concatenate([old, first]))
    }
    case 'type':
      return withType(scope, response, first)
    case 'charset':
      return first.constant === 'UTF-8' ? response : refuse()
    case 'location':
      return withHeader(response, literal('Location'), toText(first))
    case 'vary':
      return withHeader(response, literal('Vary'), first)
    case 'cookie':
      return {
        ...php('withCookie', [response, cookieFromOptions(first.entries ?? refuse())], RESPONSE),
        response: response.response,
      }
    default: {
      // CakePHP 3 sends an empty header for a list that is left out.
      if (!second || (scope.version === 3 && args.length < 4)) refuse()
      const rules = ['origins', 'methods', 'headers'].flatMap((rule, index): [string, Expression][] => {
        const value = args[index + 1]
        return value && value.code !== '[]' ? [[rule, value]] : []
      })
      return withCors(
        response,
        first,
        new Map(scope.version === 2 ? [...rules, ['isUnanchored', literal(true)]] : rules),
      )
    }
  }
}
