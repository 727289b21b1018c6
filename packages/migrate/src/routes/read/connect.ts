import type { MethodCall } from '../../interpreter/interpreter.ts'
import { type Code, get, isNull, NULL, type Value } from '../../interpreter/values.ts'
import { type Builder, type Params, paramsOf, type Route, type RouteClass } from '../declarations.ts'
import { withoutUnsafeParts } from '../paths.ts'
import { isWritable, type Text } from '../text.ts'
import { argumentsOf, createRoute, notKnown, plainEntries, readParams, setOptions } from './arguments.ts'
import type { RoutesReader } from './reader.ts'
import { notePath } from './scopes.ts'

/** Declares a route. */
export function connect(
  reader: RoutesReader,
  builder: Builder,
  path: Text,
  params: Params,
  options: Value,
  source: Code,
): Route {
  const route = prepareRoute(reader, builder, path, params, source)
  setOptions(reader, route, options)
  reader.declare({ kind: 'route', route }, source)
  return route
}

/** Makes a route, without declaring it. */
export function prepareRoute(reader: RoutesReader, builder: Builder, path: Text, params: Params, source: Code): Route {
  const route = createRoute(builder, withoutUnsafeParts(path), params, { source, guards: reader.state.guards })
  for (const options of builder.options) setOptions(reader, route, options)
  notePath(reader, builder, path)
  return route
}

/** Declares a route that redirects. */
export function redirect(reader: RoutesReader, builder: Builder, call: MethodCall): Route {
  const { values } = reader
  const [path = NULL, to = NULL, options = NULL] = argumentsOf(call, 'route', 'url', 'options')
  const [only, ...others] = plainEntries(to) ?? []
  const address = to.kind !== 'array' ? to : only?.key === 0 && others.length === 0 ? only.value : undefined
  const name = address ? NULL : get(to, '_name')
  const params = address ? paramsOf() : readParams(reader, to, ['_name'])
  const route = prepareRoute(reader, builder, values.textOf(path), params, call.source)
  route.redirect = {
    address: address && values.textOf(address),
    name: isNull(name) ? undefined : values.textOf(name),
    status: 301,
    keepsArguments: false,
  }
  // A redirect has a route class of its own.
  route.routeClass = { inflection: route.inherited.inflection }
  if (!isWritable(route.redirect.address ?? route.redirect.name ?? [])) route.problem = notKnown(address ?? name)
  setOptions(reader, route, options)
  reader.declare({ kind: 'route', route }, call.source)
  return route
}

/** Declares `/{controller}` and `/{controller}/{action}/*`. */
export function declareFallbacks(reader: RoutesReader, builder: Builder, source: Code, given?: RouteClass): void {
  const routeClass = given ?? builder.routeClass
  const isBraced = reader.migration.project.version >= 4
  const routes = ['/:controller', '/:controller/:action/*'].map((path, index) => {
    const params = paramsOf(index === 0 ? { action: ['index'] } : {})
    const spelled = isBraced ? path.replace(/:(\w+)/g, '{$1}') : path
    return { ...prepareRoute(reader, builder, [spelled], params, source), routeClass }
  })
  const { inflection } = routeClass
  const isImplied = inflection !== 'none' && inflection === builder.routeClass.inflection
  const args = builder.options.length > 0 ? undefined : isImplied ? [] : [inflection]
  reader.declare({ kind: 'group', group: { builder, method: 'fallbacks', args, routes } }, source)
}
