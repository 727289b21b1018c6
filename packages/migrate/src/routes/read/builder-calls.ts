// The methods of `RouteBuilder` and `Route`, in CakePHP 3 and later.

import type { MethodCall } from '../../interpreter/interpreter.ts'
import { array, isNull, NULL, scalar, stringOf, unknown, type Value } from '../../interpreter/values.ts'
import type { Builder, Route } from '../declarations.ts'
import { sketch } from '../text.ts'
import { argumentsOf, markVague, notKnown, optionEntries, readParams, setOption } from './arguments.ts'
import { connect, declareFallbacks, redirect } from './connect.ts'
import type { RoutesReader } from './reader.ts'
import { declareResource } from './resources.ts'
import { readRouteClass } from './route-class.ts'
import { declareScope, setExtensions, setRouteClass } from './scopes.ts'

const VERBS = /^(get|post|put|patch|delete|head|options)$/
const SETTERS = new Map([
  ['setpass', 'pass'],
  ['setpersist', 'persist'],
  ['sethost', '_host'],
  ['setextensions', '_ext'],
  ['setmiddleware', '_middleware'],
])

/** Applies a call to a builder. Returns undefined if the method is not known. */
export function callBuilder(
  reader: RoutesReader,
  builder: Builder,
  method: string,
  call: MethodCall,
): Value | undefined {
  const { values } = reader
  const { source, receiver = NULL } = call
  const [first = NULL] = call.given.map(({ value }) => value)
  if (VERBS.test(method)) {
    const [path = NULL, target = NULL, name = NULL] = argumentsOf(call, 'template', 'target', 'name')
    const route = connect(reader, builder, values.textOf(path), readParams(reader, target), NULL, source)
    route.verb = method
    route.params.methods = [method.toUpperCase()]
    setOption(reader, route, '_name', name)
    return reader.objectFor(route, source)
  }
  switch (method) {
    case 'connect': {
      const [path = NULL, target = NULL, options = NULL] = argumentsOf(call, 'route', 'defaults', 'options')
      const route = connect(reader, builder, values.textOf(path), readParams(reader, target), options, source)
      return reader.objectFor(route, source)
    }
    case 'redirect':
      return reader.objectFor(redirect(reader, builder, call), source)
    case 'scope':
    case 'prefix':
    case 'plugin':
      declareScope(reader, builder, method, call)
      return receiver
    case 'resources':
      declareResource(reader, builder, call)
      return receiver
    case 'fallbacks':
      declareFallbacks(
        reader,
        builder,
        source,
        isNull(first) ? undefined : readRouteClass(reader.migration.project, first),
      )
      return receiver
    case 'setrouteclass':
    case 'routeclass':
      if (!isNull(first)) setRouteClass(reader, builder, first, source)
      return receiver
    case 'setextensions':
    case 'addextensions':
    case 'extensions':
      if (!isNull(first)) setExtensions(reader, builder, first, method === 'addextensions', source)
      return receiver
    case 'getextensions':
      return array(
        builder.extensions.map((name, key) => ({ key, value: scalar(name, source), guards: [] })),
        source,
      )
    case 'setoptions':
      if (reader.state.guards.length > builder.guards.length) return undefined
      builder.options = [...builder.options, first]
      return receiver
    case 'nameprefix':
      return isNull(first) ? values.fromText(builder.namePrefix, source) : undefined
    case 'path':
    case 'params':
    case 'getrouteclass':
    case 'getmiddleware':
      return unknown(source)
    case 'registermiddleware':
    case 'middlewaregroup': {
      const isGroup = method === 'middlewaregroup'
      const [name = NULL, given = NULL] = argumentsOf(call, 'name', isGroup ? 'middlewareNames' : 'middleware')
      const value = (isGroup && values.namesOf(given)) || given
      // Without a name it counts as not registered, and whatever applies it is left to port.
      if (stringOf(name) !== undefined)
        reader.declare({ kind: 'middleware', name: stringOf(name) ?? '', value }, source)
      return receiver
    }
    case 'applymiddleware': {
      const names = argumentsOf(call).map((value) => stringOf(value) ?? value.source.php)
      builder.isChanged = true
      reader.declare({ kind: 'setting', builder, method: 'applyMiddleware', names }, source)
      return receiver
    }
  }
  return undefined
}

/** Applies a call to a route. */
export function callRoute(reader: RoutesReader, route: Route, method: string, call: MethodCall): void {
  const [first = NULL] = call.given.map(({ value }) => value)
  const option = SETTERS.get(method)
  if (/^get[a-z]+$/.test(method)) return
  if (reader.state.guards.some((guard) => !route.guards.includes(guard))) {
    markVague(route, 'A condition decides how it is set up.')
  } else if (option) setOption(reader, route, option, first)
  else if (method === 'setmethods') {
    route.params.methods = reader.values.namesOf(first)?.map((name) => name.toUpperCase())
    if (!route.params.methods) route.problem = notKnown(first)
  } else if (method === 'setpatterns') {
    const entries = optionEntries(first)
    if (!entries) markVague(route, notKnown(first))
    for (const { key, value } of entries ?? []) route.patterns.set(String(key), reader.values.textOf(value))
    route.isMultibyte ||= [...route.patterns.values()].some((pattern) => /[^\0-\x7f\uFDD0]/.test(sketch(pattern)))
  } else markVague(route, `The call to ${method}() is not understood.`)
}
