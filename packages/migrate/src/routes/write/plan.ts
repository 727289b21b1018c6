// Decides what becomes of a route, before any of it is written.

import type { Migration } from '../../project/part.ts'
import {
  type Inflection,
  inherit,
  type Params,
  type Route,
  type Routes,
  TARGET_KEYS,
  type TargetKey,
} from '../declarations.ts'
import { camelizePath, variable } from '../inflector.ts'
import { checkTemplate, isExtension, isHost, joinPaths, namesIn, placeholdersIn, toTemplate } from '../paths.ts'
import { toJavaScript, toRegExp } from '../pattern.ts'
import { isWritable, known, mapText, sketch, type Text } from '../text.ts'

type Target = { [Key in TargetKey]?: string }

export interface Plan {
  /** A `stub` has the route's path and leads to PHP. A `gap` has no path that the router can take. */
  status: 'route' | 'stub' | 'gap' | 'dead'
  /** Why it is not a `route`. */
  reason: string
  /** The path in CakePHP's spelling, with those of its scopes. */
  fullPath: Text
  /** The path to write. */
  template: Text
  placeholders: string[]
  /** The parameters, with those of its scopes. */
  params: Params
  patterns: Map<string, Text>
  /** The placeholders that are optional through a default of `''`, since the path cannot say so. */
  emptyDefaults: string[]
  /** The parts of the target that the URL does not supply, as the router will have them. */
  target: Target
  /** The parts that must be written in the case that the controller has, since PHP ignores case and JavaScript does not. */
  respelled: Target
}

/** Makes a plan for each route once, and registers its target. */
export class Planner {
  readonly #migration: Migration
  readonly #routes: Routes
  readonly #plans = new Map<Route, Plan>()

  constructor(migration: Migration, routes: Routes) {
    this.#migration = migration
    this.#routes = routes
  }

  planOf(route: Route): Plan {
    const plan = this.#plans.get(route) ?? this.#plan(route)
    this.#plans.set(route, plan)
    return plan
  }

  #plan(route: Route): Plan {
    const { version } = this.#migration.project
    const { builder } = route
    const path = version === 2 ? route.path : mapText(route.path, (text) => text.replaceAll('//', '/'))
    const fullPath = version === 2 && !builder.outer ? path : joinPaths(builder.path, path)
    const syntax = placeholdersIn(fullPath, version)
    const placeholders = namesIn(fullPath, syntax)
    const params = inherit(builder.params, route.params)
    if (route.isVague) params.methods = undefined

    const patterns = new Map<string, Text>()
    let problem = route.problem ?? params.problem
    for (const name of placeholders) {
      const given = route.patterns.get(name)
      const pattern = given && mapText(given, (text) => toJavaScript(text, route.isMultibyte))
      const isUnknown = pattern && !isWritable(pattern)
      const isRefused = isUnknown || (given && !toRegExp(sketch(given)))
      if (isRefused)
        problem ??= `${isUnknown ? 'Only running the PHP would tell' : 'JavaScript cannot read'} the pattern of "${name}".`
      // A stub must take every request that the route may.
      if (isRefused || route.isVague) patterns.set(name, ['.+'])
      else if (pattern) patterns.set(name, pattern)
    }

    const own = builder.isFlat ? fullPath : path
    const mayBeLeftOut = (name: string): boolean =>
      !route.redirect && route.patterns.has(name) && (params.defaults.get(name) === null || params.isVague === true)
    const optional = placeholders.filter(mayBeLeftOut)
    const segments = sketch(toTemplate(own, syntax)).split('/')
    const marked = optional.filter((name) => segments.includes(`{${name}}`))
    const plan: Plan = {
      status: 'route',
      reason: '',
      fullPath,
      template: toTemplate(own, syntax, marked),
      placeholders,
      params,
      patterns,
      emptyDefaults: optional.filter((name) => !marked.includes(name)),
      target: {},
      respelled: {},
    }

    if (!isWritable(fullPath)) return { ...plan, status: 'gap', reason: 'Only running the PHP would tell its path.' }
    const death = this.#whyDead(route, plan)
    if (death) return { ...plan, status: 'dead', reason: death }
    const refusal = checkTemplate(sketch(toTemplate(fullPath, syntax)), placeholders)
    if (refusal) return { ...plan, status: 'gap', reason: refusal }
    problem ??= checkOptions(route, params) ?? (route.redirect ? undefined : this.#register(route, plan))
    return problem ? { ...plan, status: 'stub', reason: problem } : plan
  }

  #whyDead(route: Route, { fullPath, patterns }: Plan): string | undefined {
    const { isCake2 } = this.#migration.project
    const path = sketch(fullPath)
    if (route.routeClass.custom || route.isVague) return undefined
    if (isCake2 && /^[^/\uFDD0]/.test(path)) return 'its path does not start with a slash'
    if ([...patterns.values()].some((pattern) => /^\^[^|]*$/.test(sketch(pattern)))) return 'a pattern starts with ^'
    const extensions = isCake2 ? this.#routes.root.extensions : (route.extensions ?? route.inherited.extensions)
    const [, ending = ''] = /\.([A-Za-z\d]+)$/.exec(path) ?? []
    const isTakenOff = ending !== '' && (extensions.includes(ending) || extensions.includes('*'))
    return isTakenOff ? `CakePHP takes the extension .${ending} off a URL before it matches` : undefined
  }

  /** Fills in the target, and makes sure that the router will find it. Returns why it cannot, if so. */
  #register(route: Route, { params, placeholders, target, respelled }: Plan): string | undefined {
    const { controllers, project } = this.#migration
    const { inflection, custom } = route.routeClass
    const dynamic = TARGET_KEYS.filter((key) => placeholders.includes(key))
    if (custom && dynamic.length > 0) return `It has the route class ${custom.name}.`
    for (const key of TARGET_KEYS.filter((one) => !dynamic.includes(one))) {
      const given = params.target[key] && known(params.target[key])
      if (params.target[key] && !given) return `Only running the PHP would tell its ${key}.`
      target[key] = given ? inflect(key, given, inflection) : key === 'action' ? 'index' : undefined
      const isName = key === 'plugin' || key === 'prefix' ? /^[\w-]+(\/[\w-]+)*$/ : /^[A-Za-z_]\w*$/
      if (given && !isName.test(target[key] ?? '')) return `No ${key} can have the name "${given}".`
    }
    if (project.isCake2 && target.prefix && !this.#routes.actionPrefixes.includes(target.prefix)) {
      return `No action can have the prefix "${target.prefix}".`
    }
    if (target.controller === undefined) return dynamic.includes('controller') ? undefined : 'It names no controller.'
    if (dynamic.some((key) => key !== 'action')) return undefined

    const { plugin, prefix, controller, action } = target
    const wanted = project.isCake2
      ? {
          plugin: plugin && camelizePath(plugin),
          controller: camelizePath(controller),
          action: action && prefix ? `${prefix}_${action}` : action,
        }
      : { plugin, controller, action, prefix: prefix && project.version === 3 ? camelizePath(prefix) : prefix }
    if (wanted.action !== undefined && wanted.action in Object.prototype)
      return `No action can have the name "${action}".`
    const found = controllers.require(wanted, route.source)
    for (const key of TARGET_KEYS) {
      const [name, registered] = [(wanted as Target)[key], found[key]]
      if (name === undefined || registered === undefined || name === registered) continue
      const bare = key === 'action' && project.isCake2 && prefix ? registered.slice(prefix.length + 1) : registered
      const isSame =
        name.toLowerCase() === registered.toLowerCase() && registered.startsWith(name.slice(0, -bare.length))
      if (!isSame || inflect(key, bare, inflection) !== bare)
        return `It leads to "${name}", but the PHP has "${registered}".`
      target[key] = respelled[key] = bare
    }
    return undefined
  }
}

/** Spells a part of a target as a route class does when it matches. */
function inflect(key: TargetKey, name: string, inflection: Inflection): string {
  if (inflection === 'none' || key === 'prefix') return name
  if (key === 'action') return inflection === 'dashed' ? variable(name) : name
  return camelizePath(name, key === 'plugin' ? /[-_]/ : inflection === 'dashed' ? /-/ : /_/)
}

/** Says why the router would refuse the host, extensions or methods of a route, if it would. */
function checkOptions({ host, extensions = [] }: Route, { methods, extension }: Params): string | undefined {
  if (host && !isHost(sketch(host))) return 'Its host is no host name, or has more than one star.'
  if (![...extensions, extension ?? 'none'].every(isExtension)) return 'Dobos takes only plain names as extensions.'
  const isValid = methods?.length !== 0 && (methods ?? []).every((method) => /^[A-Z][\w-]*$/.test(method))
  return isValid ? undefined : 'Its methods are not HTTP methods.'
}
