// `header()`, `echo` and `exit`, by which PHP answers past the framework.

import { descendants, type Node, nameOf } from '../../php/ast.ts'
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

/** Moves the assignments among the output before an `exit` ahead of that output, where it cannot notice. */
export function gatherOutput(statements: Node[]): void {
  const end = statements.findIndex(({ expression }) => expression?.kind === 'exit')
  let start = end
  while (start > 0 && (isOutput(statements[start - 1] as Node) || isPlainAssignment(statements[start - 1] as Node)))
    start--
  const run = statements.slice(Math.max(start, 0), Math.max(end, 0))
  const isIndependent = (assignment: Node, index: number): boolean =>
    run
      .slice(0, index)
      .filter(isOutput)
      .flatMap((output) => descendants(output))
      .every((node) => node.kind !== 'variable' || nameOf(node) !== nameOf(assignment.expression?.left))
  if (!run.every((statement, index) => isOutput(statement) || isIndependent(statement, index))) return
  statements.splice(start, run.length, ...run.filter(isPlainAssignment), ...run.filter(isOutput))
}

/** Tells whether a statement sets a variable, and calls nothing that could change something else. */
function isPlainAssignment({ expression }: Node): boolean {
  if (expression?.kind !== 'assign' || expression.left?.kind !== 'variable') return false
  const mayChange = (node: Node): boolean =>
    node.kind === 'assign' ||
    /^(preg_match|array_(pop|shift))/.test(functionName(node)) ||
    (node.kind === 'call' &&
      /^(this|)$/.test(nameOf(node.what?.what)) &&
      node.what?.kind !== 'name' &&
      node.what?.what?.kind !== 'call')
  return !descendants(expression.right as Node).some(mayChange)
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
function statusIn({ constant, pieces = [] }: Expression): Expression | undefined {
  const [start, given, rest] = pieces
  const isComputed = /^HTTP\/[\d.]+ $/.test(String(start?.constant)) && given && is(given.type, 'int')
  if (isComputed && /^ /.test(String(rest ? rest.constant : ' '))) return given
  // A variable that is followed by a status and no colon can only hold the protocol.
  const line =
    pieces.length === 2 && start?.variable && !String(given?.constant).includes(':')
      ? `HTTP/1.1${given?.constant}`
      : String(constant)
  const status = /^(?:HTTP\/[\d.]+|Status:) +(\d{3})\b/i.exec(line)?.[1]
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
