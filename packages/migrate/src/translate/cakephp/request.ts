// The methods and properties of the request, from CakePHP 2 to 5 and PSR-7.

import { coalesce } from '../language/operators.ts'
import { comparison, concatenate, data, toTest, toTextArgument } from '../model/conversions.ts'
import {
  binary,
  type Expression,
  isSimple,
  literal,
  literalText,
  method,
  php,
  property,
  ternary,
} from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import {
  BOOLEAN,
  is,
  listOf,
  NULL,
  REQUEST,
  STRING,
  tableOf,
  typeOf,
  UNDEFINED,
  UNKNOWN,
  union,
  wide,
} from '../model/types.ts'
import { bodyOf } from './messages.ts'
import { headerValue } from './response.ts'
import { routeParameter, routeParameters } from './route-parameters.ts'
import { clientAddress, FIELD, headerLine, serverVariable, serverVariables } from './superglobals.ts'

/** The attributes that Dobos or CakePHP sets. The two mean different things by them. */
const FRAMEWORK_ATTRIBUTES =
  /^(base|webroot|here|params|route|router|handler|allowedMethods|privacy|session|flash|identity|authentication\w*|authorization|csrfToken|csp\w+|connect|logger|decryptedCookies|paging|isAjax)$/

/** The path without the base. */
function pathOf(request: Expression): Expression {
  return { ...php('path', [request], STRING), decoded: property(request, 'path', STRING) }
}

/** Tells whether some code of the application gives requests another path. */
function rewritesPaths({ unit }: Scope): boolean {
  return unit.module.application.project.loaded.some(({ text }) => /->(withUri\(|url\s*=[^=])/.test(text))
}

/** CakePHP works out `here`, and from version 3 on `url`, only once: they stay as they are when the path changes. */
function firstPath(scope: Scope, request: Expression): Expression {
  return pathOf(rewritesPaths(scope) ? php('asSent', [request], REQUEST) : request)
}

/** Tells whether some code of the application sets `trustProxy`, which counts for all that runs after it. */
function trustsProxies({ unit, version }: Scope): boolean {
  return version > 2 && unit.module.application.project.loaded.some(({ text }) => /->trustProxy\s*=[^=]/.test(text))
}

function hostOf(scope: Scope, request: Expression): Expression {
  return trustsProxies(scope) ? php('host', [request], STRING) : headerLine(request, literal('host'))
}

function attribute(request: Expression, name: string): Expression {
  return method(request, 'getAttribute', [literal(name)], STRING)
}

function queryParams(request: Expression): Expression {
  const member = (name: string) =>
    name.includes('.') ? undefined : php('query', [request, literal(name)], union(FIELD, UNDEFINED))
  return { ...php('queryParams', [request], tableOf(FIELD)), member }
}

/** Translates a property of the request of CakePHP 2 and 3. */
export function readRequestProperty(scope: Scope, request: Expression, name: string): Expression {
  if (scope.version > 3) refuse()
  if (name === 'url')
    return method(scope.version === 2 ? pathOf(request) : firstPath(scope, request), 'slice', [literal(1)], STRING)
  if (name === 'here') return concatenate([attribute(request, 'base'), firstPath(scope, request)])
  if (name === 'base' || name === 'webroot') return attribute(request, name)
  if (name === 'query') return queryParams(request)
  if (name === 'cookies' && scope.version === 3) return php('cookieParams', [request], tableOf(FIELD))
  if (name === 'data') return scope.await(php('data', [request], UNKNOWN))
  if (scope.version === 2 && /^(plugin|controller|action|prefix)$/.test(name))
    return routeParameter(scope, request, name)
  return name === 'params' ? routeParameters(scope, request) : refuse()
}

/** Translates an assignment to a property of the request of CakePHP 2 and 3, and returns the changed request. */
export function withRequestProperty(scope: Scope, request: Expression, name: string, value: Expression): Expression {
  if (name === 'query' && scope.version <= 3) return php('withQueryParams', [request, data(value)], REQUEST)
  if (name === 'url' && scope.version === 2)
    return php('withPath', [request, concatenate([literal('/'), value])], REQUEST)
  return refuse()
}

/** Translates a method of the request. Its name is in lower case. */
export function callRequestMethod(scope: Scope, request: Expression, name: string, args: Expression[]): Expression {
  const [first, second] = args
  const text = (): Expression => toTextArgument(first ?? refuse(), scope.isStrict)
  const orDefault = (value: Expression): Expression => (second ? coalesce(value, second) : value)
  const header = (): Expression => headerName(request, text())
  const isOld = scope.version <= 3
  // With a second argument, these three set a value in CakePHP 2 and 3.
  if (/^(query|data|param|env)$/.test(name) && (second || !isOld)) refuse()
  switch (name) {
    case 'method':
    case 'getmethod':
      return property(request, 'method', STRING)
    case 'is':
      return second ? refuse() : detect(scope, request, first ?? refuse())
    case 'header':
      return optionalHeader(scope, request, text())
    case 'getheaderline':
      return headerLine(request, header())
    case 'getheader':
      return {
        ...php('getHeader', [request, header()], listOf(STRING)),
        asTest: method(request, 'hasHeader', [header()], BOOLEAN),
      }
    case 'getheaders':
      return php('getHeaders', [request], tableOf(listOf(STRING)))
    case 'hasheader':
      return method(request, 'hasHeader', [header()], BOOLEAN)
    case 'host':
      return first ? refuse() : hostOf(scope, request)
    case 'scheme':
      if (trustsProxies(scope)) return php('scheme', [request], STRING)
      return ternary(method(request, 'is', [literal('https')], BOOLEAN), literal('https'), literal('http'), STRING)
    case 'domain':
    case 'subdomains': {
      const labels = method(hostOf(scope, request), 'split', [literal('.')], listOf(STRING))
      const start = literal(-1 - Number(first ? (first.constant ?? refuse()) : 1))
      if (name === 'subdomains') return method(labels, 'slice', [literal(0), start], labels.type)
      return method(method(labels, 'slice', [start], labels.type), 'join', [literal('.')], STRING)
    }
    case 'referer':
      if (!isOld || (first && first.constant !== false)) refuse('depends on the full base URL')
      return php('or', [headerLine(request, literal('referer')), literal('/')], STRING)
    case 'contenttype':
      return serverVariable(scope, () => request, 'CONTENT_TYPE')
    case 'clientip':
      if (trustsProxies(scope)) return php('clientIp', [request], STRING)
      return first?.constant === false && scope.version === 2
        ? php('forwardedAddress', [request], STRING)
        : first && first.constant !== true
          ? refuse()
          : clientAddress(request)
    case 'env':
    case 'getenv':
      return orDefault(serverVariable(scope, () => request, literalText(first).toUpperCase()))
    case 'getserverparams':
      return serverVariables(scope, request)
    case 'getpath':
      return pathOf(request)
    case 'here':
      if (rewritesPaths(scope)) refuse('joins the first path with the present query, and some code changes the path')
      return php('here', [request, first && toTest(first)], STRING)
    case 'getrequesttarget':
      return php('requestTarget', [request], STRING)
    case 'geturi':
      return uriOf(request)
    case 'query':
    case 'getquery':
      return first ? orDefault(php('query', [request, text()], union(FIELD, UNDEFINED))) : queryParams(request)
    case 'getqueryparams':
      return queryParams(request)
    case 'cookie':
    case 'getcookie':
      return orDefault(php('cookie', [request, text()], union(FIELD, UNDEFINED)))
    case 'getcookieparams':
      return php('cookieParams', [request], tableOf(FIELD))
    case 'data':
    case 'getdata':
    case 'getparsedbody':
      return orDefault(scope.await(php('data', [request, first && text()], UNKNOWN)))
    case 'input':
      return first ? refuse() : scope.await(method(request, 'text', [], wide(STRING)))
    case 'getbody':
      return bodyOf(scope, request)
    case 'accepts':
    case 'acceptlanguage': {
      const all = php(name === 'accepts' ? 'acceptedTypes' : 'acceptedLanguages', [request], listOf(STRING))
      if (!first) return all
      return method(all, 'includes', [name === 'accepts' ? text() : php('strtolower', [text()], STRING)], BOOLEAN)
    }
    case 'param':
    case 'getparam':
      return coalesce(routeParameter(scope, request, literalText(first)), second ?? literal(isOld ? false : null))
    case 'getattribute':
      return orDefault(readAttribute(scope, request, literalText(first)))
    default:
      return changedRequest(scope, request, name, args)
  }
}

function changedRequest(scope: Scope, request: Expression, name: string, [first, second]: Expression[]): Expression {
  if (!first) refuse()
  const text = (): Expression => toTextArgument(first, scope.isStrict)
  switch (name) {
    case 'withmethod':
      return method(request, 'withMethod', [text()], REQUEST)
    case 'withheader':
    case 'withaddedheader':
      return method(
        request,
        name === 'withheader' ? 'withHeader' : 'withAddedHeader',
        [headerName(request, text()), headerValue(second ?? refuse())],
        REQUEST,
      )
    case 'withoutheader':
      return method(request, 'withoutHeader', [headerName(request, text())], REQUEST)
    case 'withuri': {
      if (!is(first.type, 'uri') || second) refuse()
      if (scope.unit.facts.has('changes the query of a URI'))
        refuse("may change the URI's query, which CakePHP's parameters do not follow")
      const path =
        first.entries?.size === 1 && first.pieces?.[0]?.code === uriOf(request).code && first.entries.get('path')
      return path ? php('withPath', [request, path], REQUEST) : php('withUri', [request, first], REQUEST)
    }
    case 'withqueryparams':
      return php('withQueryParams', [request, data(first)], REQUEST)
    case 'withparsedbody':
      return method(request, 'withParsedBody', [data(first)], REQUEST)
    case 'withattribute': {
      const key = literalText(first)
      if (FRAMEWORK_ATTRIBUTES.test(key) || (key === 'locale' && !is(second?.type ?? NULL, 'string'))) {
        refuse('sets an attribute that has another meaning in Dobos')
      }
      scope.attributes.add(key)
      return method(request, 'withAttribute', [first, data(second ?? refuse())], REQUEST)
    }
    default:
      return refuse()
  }
}

function readAttribute(scope: Scope, request: Expression, name: string): Expression {
  if (name === 'base' || name === 'webroot') return attribute(request, name)
  if (name === 'here') return concatenate([attribute(request, 'base'), firstPath(scope, request)])
  if (name === 'params') return routeParameters(scope, request)
  if (!scope.attributes.has(name) && !scope.unit.module.knownAttributes.has(name))
    refuse('reads an attribute that no translated layer sets')
  scope.attributes.add(name)
  return method(request, 'getAttribute', [literal(name)], UNKNOWN)
}

/** PHP takes `_` for `-` in the name of a request's header. */
function headerName(request: Expression, name: Expression): Expression {
  return name.constant === undefined || String(name.constant).includes('_')
    ? php('headerName', [request, name], STRING)
    : name
}

/** `header()` gives false in CakePHP 2, and null in 3, for a header that is missing. */
function optionalHeader({ version }: Scope, request: Expression, given: Expression): Expression {
  if (version > 3 || /await|this\.#\w+\(| = /.test(given.code) || !isSimple(request)) refuse()
  if (version === 2 && /^(HTTP|REMOTE|REQUEST|SERVER|PHP)_/.test(String(given.constant)))
    refuse("may read a variable of PHP's web server")
  const name = headerName(request, given)
  const [exists, line] = [method(request, 'hasHeader', [name], BOOLEAN), headerLine(request, name)]
  const value =
    version === 2
      ? binary(exists, '&&', line, typeOf('string', 'false'))
      : ternary(exists, line, literal(null), union(STRING, NULL))
  return { ...value, asText: line, isSet: version === 2 ? undefined : exists }
}

function detect(scope: Scope, request: Expression, type: Expression): Expression {
  const detector = (name: string): Expression => method(request, 'is', [literal(name)], BOOLEAN)
  if (type.entries?.size) {
    return [...type.entries.values()]
      .map((one) => detect(scope, request, one))
      .reduce((all, one) => binary(all, '||', one))
  }
  const name = literalText(type).toLowerCase()
  if (/^(get|head|post|put|patch|delete|options|https)$/.test(name) && (name !== 'https' || scope.version > 3))
    return detector(name)
  if (name === 'ssl') return detector('https')
  if (name === 'ajax')
    return comparison(headerLine(request, literal('x-requested-with')), '===', literal('XMLHttpRequest'))
  if (name !== 'json' || scope.version === 2) refuse('uses a detector that has no translation')
  if (scope.version > 3) return detector(name)
  const accepts = callRequestMethod(scope, request, 'accepts', [literal('application/json')])
  return binary(accepts, '||', comparison(routeParameter(scope, request, '_ext'), '===', literal('json')))
}

function uriOf(request: Expression): Expression {
  const shortcuts: Record<string, Expression> = {
    getpath: pathOf(request),
    getquery: php('queryString', [request], STRING),
    gethost: property(property(request, 'uri', STRING), 'hostname', STRING),
  }
  return {
    ...php('uri', [request], typeOf('uri')),
    method: (name) => (Object.hasOwn(shortcuts, name) ? shortcuts[name] : undefined),
  }
}
