// `$_SERVER`, `$_GET` and the like, and `env()`.

import { computed, NULL as NO_VALUE, scalar } from '../../interpreter/values.ts'
import { descendants, type Node, nameOf } from '../../php/ast.ts'
import { binary, code, type Expression, literal, method, php, property } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { BOOLEAN, INT, STRING, tableOf, typeOf, UNDEFINED, UNKNOWN, union, wide } from '../model/types.ts'
import { fromSetting } from '../model/values.ts'

/** The type of a value in the query or a cookie. */
export const FIELD = union(wide(STRING), tableOf(UNKNOWN))
const OPTIONAL_TEXT = union(STRING, UNDEFINED)

/** Translates a superglobal. Returns undefined for another variable. */
export function readSuperglobal(scope: Scope, name: string): Expression | undefined {
  if (name === '_SERVER') return serverVariables(scope, scope.request())
  if (name === '_GET') return php('sentQuery', [scope.request()], tableOf(FIELD))
  if (name === '_COOKIE') return php('cookieParams', [scope.request()], tableOf(FIELD))
  return /^(_[A-Z]+|GLOBALS)$/.test(name) ? refuse() : undefined
}

/** `$_SERVER` and `getServerParams()` */
export function serverVariables(scope: Scope, request: Expression): Expression {
  return code('', typeOf('step'), {
    pieces: [request],
    member: (name) => serverVariable(scope, () => request, name),
    computedMember: (name) => listedServerVariable(scope, request, name),
  })
}

/** `env($name)`: a fact about the request, or else a variable of the environment. */
export function serverVariable(scope: Scope, getRequest: () => Expression, name: string): Expression {
  const { settings } = scope.unit.module.application
  if (settings.environment.isOfServer(name)) return environmentVariable(scope, 'env', name)
  const request = getRequest()
  const general = php('server', [request, literal(name)], OPTIONAL_TEXT)
  if (name === 'HTTP_HOST') return headerLine(request, literal('host'))
  if (/^(HTTP_(?!BASE$)|CONTENT_(TYPE|LENGTH)$)/.test(name)) {
    const header = literal(
      name
        .replace(/^HTTP_/, '')
        .replaceAll('_', '-')
        .toLowerCase(),
    )
    return { ...general, asText: headerLine(request, header), isSet: method(request, 'hasHeader', [header], BOOLEAN) }
  }
  if (name === 'REQUEST_METHOD') return property(request, 'method', STRING)
  if (name === 'SERVER_PROTOCOL' && onlyStartsStatusLines(scope.routine.node)) return literal('HTTP/1.1')
  if (name === 'REMOTE_ADDR') return clientAddress(request)
  if (name === 'REQUEST_TIME') return php('time', [], INT)
  if (name === 'REQUEST_URI') return php('requestUri', [request], STRING)
  if (name === 'HTTPS') return { ...general, asTest: method(request, 'is', [literal('https')], BOOLEAN) }
  if (name === 'QUERY_STRING') return binary(general, '??', literal(''), STRING)
  if (/^PHP_AUTH_(USER|PW)$/.test(name)) return { ...general, type: wide(OPTIONAL_TEXT) }
  return refuse("depends on PHP's web server")
}

/** Reads `$_SERVER[$name]` in a loop over names that the source lists, as code does to find the client's address. */
export function listedServerVariable(scope: Scope, request: Expression, name: Expression): Expression {
  const nodes = descendants(scope.routine.node)
  const isVariable = (node: unknown, wanted: string | undefined): boolean =>
    (node as Node | null)?.kind === 'variable' && nameOf(node as Node) === wanted
  const isFixed = (variable: string | undefined): boolean => !!variable && !scope.variables.isReassigned(variable)
  const listOf = ({ source }: Node): Node | null | undefined =>
    source?.kind === 'variable' && isFixed(nameOf(source)) && !scope.routine.facts.has(`grown ${nameOf(source)}`)
      ? nodes.find(({ kind, left }) => kind === 'assign' && isVariable(left, nameOf(source)))?.right
      : source
  const lists = nodes.filter(({ kind, value }) => kind === 'foreach' && isVariable(value, name.variable)).map(listOf)
  const isKnown = ({ constant }: Expression): boolean => /^(HTTP_(?!BASE$)\w+|REMOTE_ADDR)$/.test(String(constant))
  const [list, ...more] = lists
  const names = list && more.length === 0 && isFixed(name.variable) ? scope.value(list).entries : undefined
  if (!names || ![...names.values()].every(isKnown)) refuse('needs a name that the source states')
  return php('server', [request, name], OPTIONAL_TEXT)
}

/** Tells whether a routine uses SERVER_PROTOCOL only in `header("$protocol 503 …")`, where its value does not matter. */
function onlyStartsStatusLines(routine: Node): boolean {
  const statements = descendants(routine).flatMap(
    ({ kind, expression }) => (kind === 'expressionstatement' && expression) || [],
  )
  const namesIt = ({ value }: Node): boolean => value === 'SERVER_PROTOCOL'
  const copies = statements.filter((one) => one.left?.kind === 'variable' && descendants(one).some(namesIt))
  const isCopy = (node: Node): boolean =>
    node.kind === 'variable' && copies.some(({ left }) => nameOf(left) === nameOf(node))
  const lines = statements.filter(
    (one) =>
      nameOf(one.what) === 'header' &&
      descendants(one).some(({ kind, value }) => kind === 'string' && /^ \d{3}\b[^:]*$/.test(String(value))),
  )
  const harmless = new Set([...copies, ...lines].flatMap((one) => descendants(one)))
  return descendants(routine).every((node) => harmless.has(node) || !(namesIt(node) || isCopy(node)))
}

/** Reads a variable of the environment as the settings do, with the value that .env gives it. */
export function environmentVariable(
  scope: Scope,
  reader: 'env' | 'getenv',
  name: string,
  fallback?: Expression,
): Expression {
  const at = { file: scope.routine.file.name, line: scope.routine.node.loc?.start.line ?? 1, php: name }
  const value = computed(
    reader,
    [scalar(name, at), fallback?.constant === undefined ? NO_VALUE : scalar(fallback.constant, at)],
    at,
  )
  return fromSetting(scope.unit.module.application.settings.expressions.write(value) ?? refuse())
}

/** `getHeaderLine()` */
export function headerLine(message: Expression, name: Expression): Expression {
  return method(message, 'getHeaderLine', [name], STRING)
}

/** `REMOTE_ADDR` */
export function clientAddress(request: Expression): Expression {
  return binary(property(request, 'ip', OPTIONAL_TEXT), '??', literal(''), STRING)
}
