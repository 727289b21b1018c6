import type { Inflection, Route, RouteBuilder } from '@dobos/routing'

export interface Target {
  controller?: string
  action?: string
  plugin?: string | null
  prefix?: string | false | null
  params?: Record<string, string | number>
  pass?: (string | number)[]
}

type RouteClass = 'Route' | 'DashedRoute' | 'InflectedRoute'
type Verb = 'connect' | 'get' | 'post' | 'put' | 'patch' | 'delete' | 'head' | 'options'
type ResourceMap = Record<string, { action?: string; method?: string | string[]; path?: string }>

interface RouteOperation {
  path: string
  defaults?: Target
  name?: string
  patterns?: Record<string, string>
  pass?: string[]
  methods?: string[]
  host?: string
  extensions?: string[]
  routeClass?: RouteClass
}

export type Operation =
  | ({ op: Verb } & RouteOperation)
  | { op: 'scope'; path: string; defaults?: Target; namePrefix?: string; routes: Operation[] }
  | { op: 'prefix' | 'plugin'; name: string; path?: string; namePrefix?: string; routes: Operation[] }
  | { op: 'resources'; name: string; only?: string[]; map?: ResourceMap; inflect?: string; routes?: Operation[] }
  | { op: 'redirect'; path: string; to: string | Target; status?: number; persist?: boolean | string[] }
  | { op: 'extensions'; list: string[] }
  | { op: 'routeClass'; name: RouteClass }
  | { op: 'fallbacks'; routeClass?: RouteClass }

const INFLECTIONS: Record<RouteClass, Inflection> = {
  Route: 'none',
  DashedRoute: 'dashed',
  InflectedRoute: 'underscored',
}

export function actionOf({ controller, action, plugin, prefix }: Target = {}): Omit<
  Target,
  'prefix' | 'params' | 'pass'
> & {
  prefix?: string | null
} {
  return { controller, action, plugin, prefix: prefix === false ? null : prefix }
}

/** Carries a recorded routes file over, line by line. */
export function declare(routes: RouteBuilder, operations: Operation[]): void {
  for (const operation of operations) declareOne(routes, operation)
}

function declareOne(routes: RouteBuilder, operation: Operation): unknown {
  const inner = (nested: RouteBuilder): void => declare(nested, ('routes' in operation && operation.routes) || [])
  switch (operation.op) {
    case 'scope': {
      const { path, defaults, namePrefix } = operation
      return routes.scope(path, { ...actionOf(defaults), defaults: defaults?.params, namePrefix }, inner)
    }
    case 'prefix':
    case 'plugin':
      return routes[operation.op](operation.name, { path: operation.path, namePrefix: operation.namePrefix }, inner)
    case 'resources': {
      const { op, name, inflect, routes: nested, ...options } = operation
      return routes.resources(
        name,
        { ...options, inflection: inflect === 'underscore' ? 'underscored' : 'dashed' },
        inner,
      )
    }
    case 'redirect': {
      const { path, to, status, persist } = operation
      if (typeof to === 'string') return routes.redirect(path, to, { status, persist })
      return routes.redirect(path, actionOf(to), { status, persist, params: to.params, pass: to.pass })
    }
    case 'extensions':
      return routes.extensions(...operation.list)
    case 'routeClass':
      return routes.inflection(INFLECTIONS[operation.name])
    case 'fallbacks':
      return routes.fallbacks(operation.routeClass && INFLECTIONS[operation.routeClass])
    default: {
      const { op, path, defaults } = operation
      return refine(routes[op](path, { ...actionOf(defaults), pass: defaults?.pass }), operation)
    }
  }
}

function refine(route: Route, operation: RouteOperation): void {
  const { defaults, name, patterns = {}, pass = [], methods, host, extensions, routeClass } = operation
  route
    .defaults(defaults?.params ?? {})
    .whereParam(patterns)
    .pass(...pass)
  if (name) route.name(name)
  if (methods) route.methods(...methods)
  if (host) route.host(host)
  if (extensions) route.extensions(...extensions)
  if (routeClass) route.inflection(INFLECTIONS[routeClass])
}
