// `header()`, `echo` and `exit`, by which PHP answers past the framework.

import { type Node, nameOf } from '../../php/ast.ts'
import { functionName, receiverOf } from '../language/calls.ts'
import { concatenate, toInt, toText } from '../model/conversions.ts'
import { type Expression, literal, method, php } from '../model/expression.ts'
import { blaming, refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { is, NEVER, RESPONSE, STRING } from '../model/types.ts'
import { COOKIE_PARTS, cookieFromOptions } from './cookies.ts'
import { BLANK, headerValue, splitHeader, withBody, withHeader, withStatus } from './response.ts'

/** Tells whether a statement sends something to the client. */
export function isOutput({ kind, expression }: Node): boolean {
  if (kind === 'echo' || expression?.kind === 'print') return true
  return (
    expression?.kind === 'call' &&
    (/^(header|http_response_code|setcookie)$/.test(functionName(expression)) || isSend(expression))
  )
}

function isSend({ what }: Node): boolean {
  return what?.kind === 'propertylookup' && nameOf(what.offset).toLowerCase() === 'send'
}

/** Translates `exit`, with the output directly before it, as one response. */
export function translateExit(scope: Scope, statements: Node[]): string[] {
  let response = BLANK
  const texts: Expression[] = []
  let isSent = false
  for (const statement of statements) {
    const node = statement.expression ?? statement
    blaming(scope.routine.file, node, () => {
      if (node.kind !== 'call') {
        const values = scope.values(node.expressions ?? (node.expression ? [node.expression] : []))
        // A number given to `exit` is the status of the process.
        if (node.kind !== 'exit' || !is(values[0]?.type ?? NEVER, 'int')) texts.push(...values)
        if (isSent && texts.length > 0) refuse('prints something after the response')
      } else if (isSent || texts.length > 0) refuse('sends a header after some content')
      else if (!isSend(node)) response = applyCall(scope, response, node)
      else {
        const sent = receiverOf(scope, node.what as Node)
        if (response !== BLANK || !is(sent.type, 'response') || scope.version > 3) refuse()
        ;[response, isSent] = [sent, true]
      }
    })
  }
  return exitWith(scope, texts.length > 0 ? withBody(response, concatenate(texts)) : response)
}

function applyCall(scope: Scope, response: Expression, node: Node): Expression {
  const args = scope.values(node.arguments)
  const [first = refuse(), replaces, status] = args
  if (functionName(node) === 'http_response_code') return withStatus(response, toInt(first))
  if (functionName(node) === 'setcookie')
    return {
      ...method(response, 'withAddedHeader', [literal('Set-Cookie'), cookieLine(args)], RESPONSE),
      response: response.response,
    }
  const stated = statusIn(first)
  const coded = status || stated ? withStatus(response, toInt(status ?? (stated as Expression))) : response
  if (stated) return coded
  const [name, value] = rawHeader(first)
  if (replaces && replaces.constant !== true) refuse()
  // A status that is given wins over the one that Location implies.
  return status
    ? { ...method(coded, 'withHeader', [name, headerValue(value)], RESPONSE), response: { isEmpty: true } }
    : withHeader(coded, name, value)
}

/** Returns the status in a line such as `HTTP/1.1 403 Forbidden`. */
function statusIn({ constant }: Expression): Expression | undefined {
  const status = /^(?:HTTP\/[\d.]+|Status:) +(\d{3})\b/i.exec(String(constant))?.[1]
  return status ? literal(Number(status)) : undefined
}

/** Splits the argument of `header()`, which adds a character set to the type of any text. */
function rawHeader(line: Expression): [Expression, Expression] {
  const [name, value] = splitHeader(line)
  if (/^(HTTP\/|Status$)/i.test(String(name.constant ?? line.pieces?.[0]?.constant))) refuse()
  const lacksCharset =
    /^content-type$/i.test(String(name.constant)) && /^text\/(?!.*charset=)/.test(String(value.constant))
  return lacksCharset ? [name, literal(`${value.constant};charset=UTF-8`)] : [name, value]
}

function cookieLine(args: Expression[]): Expression {
  const options = args[2]?.entries ?? []
  const given = args
    .slice(0, args[2]?.entries ? 2 : 7)
    .map((value, at): [string, Expression] => [COOKIE_PARTS[at] as string, value])
  return php('formatCookie', [cookieFromOptions([['path', literal('')], ...given, ...options])], STRING)
}

/** Translates `header()` and `setcookie()` where the request goes on. Returns undefined for another function. */
export function translateHeaderCall(scope: Scope, node: Node): string[] | undefined {
  const callee = functionName(node)
  if (callee === 'header_remove') {
    return [php('headerRemove', [scope.request(), toText(scope.value(node.arguments?.[0]))], NEVER).code]
  }
  if (!/^(header|setcookie|http_response_code)$/.test(callee)) return undefined
  const args = scope.values(node.arguments)
  const [first = refuse(), replaces, status] = args
  const setsStatus = (): never => refuse('sets the status without an exit directly after it')
  if (callee === 'http_response_code' || (callee === 'header' && (status || statusIn(first)))) setsStatus()
  const [name, value] = callee === 'header' ? rawHeader(first) : [literal('Set-Cookie'), cookieLine(args)]
  if (/^(location|www-authenticate)$/i.test(String(name.constant))) setsStatus()
  if (callee === 'header' && replaces && typeof replaces.constant !== 'boolean') refuse()
  scope.cause('sends headers')
  return [
    php('header', [scope.request(), name, toText(value), callee === 'header' ? replaces : literal(false)], NEVER).code,
  ]
}

/** Writes the response that a middleware returns, with the headers that `header()` was given. */
export function finishResponse({ unit }: Scope, response: Expression): string {
  return unit.facts.has('sends headers')
    ? `php.withSentHeaders(request, ${response.code})`
    : (response.promise ?? response.code)
}

/** Writes the statements that end the request with a response. */
export function exitWith(scope: Scope, response: Expression): string[] {
  const { role } = scope.routine
  scope.exits = true
  scope.changes++
  scope.variables.join([])
  if (role === 'helper') return [`return ${response.code}`]
  if (role === 'middleware') return [`return ${finishResponse(scope, response)}`]
  if (role === 'before') return ['event.stopPropagation()', `return ${response.code}`]
  if (role !== 'after') refuse('ends the request from where Dobos cannot')
  return [...(response.slot ? [] : [`event.data.response = ${response.code}`]), 'event.stopPropagation()', 'return']
}
