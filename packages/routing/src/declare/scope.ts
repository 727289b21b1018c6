import type { Layer } from '@dobos/http'
import { checkOptionNames } from '@dobos/http/internal'
import {
  checkHost,
  checkPersisted,
  describeValue,
  readDefaults,
  toList,
  toNames,
  type WarningLogger,
} from './arguments.ts'
import type { Inflection } from './inflection.ts'
import type { MiddlewareReference } from './middleware-registry.ts'
import type { RouteCollection } from './route-collection.ts'
import { type ActionTarget, expandAction, type FullTarget, inherit, NO_TARGET, TARGET_KEYS } from './target.ts'
import { joinPaths } from './template.ts'

/** The settings that a scope gives to its routes, along with any `prefix`, `plugin`, `controller` and `action`. */
export interface ScopeOptions<
  Default extends string = string,
  Layers = MiddlewareReference | readonly MiddlewareReference[],
> extends ActionTarget {
  /** Goes before the name of each route in the scope, after the name prefixes of outer scopes. */
  namePrefix?: string
  /** Values for optional placeholders that a URL leaves out. Other names become fixed `request.params`. */
  defaults?: Readonly<Record<Default, string | number>>
  /** The parameters that the routes' URLs take from the current request, such as `['lang']`. */
  persist?: readonly string[]
  /** Restricts the routes to a host, such as `admin.example.com` or `*.example.com`. Default: the outer scope's. */
  host?: string
  /**
   * Middleware, or registered names, for every route in the scope. It runs after that of outer scopes. Handlers get the
   * attributes that it `provides` without `undefined`.
   */
  middleware?: Layers
}

/** The settings that routes and inner scopes inherit from the scope that they are declared in. */
export interface Scope {
  readonly path: string
  readonly namePrefix: string
  readonly target: FullTarget
  readonly defaults: Readonly<Record<string, string>>
  readonly persisted: readonly string[]
  readonly host: string | undefined
  readonly extensions: readonly string[]
  readonly inflection: Inflection | undefined
  readonly middleware: readonly Layer[]
  readonly requires: readonly string[]
}

export const SCOPE_OPTIONS: readonly string[] = [
  ...TARGET_KEYS,
  'namePrefix',
  'defaults',
  'persist',
  'host',
  'middleware',
]

export const ROOT_SCOPE: Scope = {
  path: '',
  namePrefix: '',
  target: NO_TARGET,
  defaults: {},
  persisted: [],
  host: undefined,
  extensions: [],
  inflection: undefined,
  middleware: [],
  requires: [],
}

/** Makes the scope at `path` inside `outer`. */
export function nestScope(outer: Scope, path: string, options: ScopeOptions, collection: RouteCollection): Scope {
  const added = toList<MiddlewareReference>(options.middleware)
  return {
    ...outer,
    path: joinPaths(outer.path, path),
    namePrefix: outer.namePrefix + (options.namePrefix ?? ''),
    target: inherit(outer.target, expandAction(options)),
    defaults: { ...outer.defaults, ...readDefaults(options.defaults, `the scope "${path}"`, collection.logger) },
    persisted: [...outer.persisted, ...checkPersisted(toNames(options.persist), `the scope "${path}"`)],
    host: options.host === undefined ? outer.host : checkHost(options.host),
    // Routes that share a list of middleware also share its composed chain, so the list is not copied without need.
    middleware: added.length > 0 ? collection.middleware.extend(outer.middleware, added) : outer.middleware,
  }
}

/** Splits the arguments that follow a scope's path into its options, which may be left out, and its callback. */
export function readScopeArguments<Options extends object, Callback>(
  rest: readonly [Callback] | readonly [Options, Callback],
  known: readonly string[],
  owner: string,
  logger: WarningLogger,
): [Partial<Options>, Callback] {
  const [options, callback] = rest.length === 1 ? [{}, rest[0]] : rest
  const usage = 'give its options, if any, and then one function that declares its routes'
  if (typeof callback !== 'function') throw new TypeError(`${owner} has the wrong arguments: ${usage}.`)
  // Someone used to Express may pass a guard here, and must not be left thinking that it runs.
  const advice = 'Middleware goes in the options, as { middleware: [guard] }.'
  if (rest.length > 2) logger.warn(`${owner} ignores the arguments after its first function. ${advice}`)
  if (typeof options !== 'object' || options === null || Array.isArray(options) || 'process' in options) {
    const problem = `${owner} got ${describeValue(options)} in place of its options. ${advice}`
    if (Object.keys(options ?? {}).length > 0) throw new TypeError(problem)
    if (options && !Array.isArray(options)) logger.warn(problem)
    return [{}, callback]
  }
  checkOptionNames(options, known, owner)
  return [options, callback]
}
