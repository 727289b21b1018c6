// The static methods of CakePHP 2's `Router`, and the routes file of the framework itself.

import type { MethodCall } from '../../interpreter/interpreter.ts'
import { type Code, get, isNull, NULL, stringOf, unknown, type Value } from '../../interpreter/values.ts'
import { type Builder, type Declaration, type NamedParams, type Params, paramsOf, type Route } from '../declarations.ts'
import { underscore } from '../inflector.ts'
import { known, sketch, type Text } from '../text.ts'
import { argumentsOf, notKnown, plainEntries, readNamedRules, readParams } from './arguments.ts'
import { truthOf } from './conditions.ts'
import { connect, declareFallbacks, redirect } from './connect.ts'
import type { RoutesReader } from './reader.ts'
import { mapResources, type ResourceRoute } from './resources.ts'
import { openScope, setRouteClass } from './scopes.ts'

const PREFIX = /^[\w-]*[^\W_]$/
const PAGINATION = ['page', 'fields', 'order', 'limit', 'recursive', 'sort', 'direction', 'step']

/** Follows the calls to CakePHP 2's router, and keeps what they set for all routes. */
export class CakePhp2Router {
  readonly actionPrefixes: string[] = []
  readonly named: NamedParams = { rules: new Map() }
  /** The calls that set the extensions. These go for the routes before them too. */
  readonly extensionCalls: Declaration[] = []
  readonly #reader: RoutesReader
  #extensions: string[] = []
  #parsesExtensions = false
  #resourceMap: ResourceRoute[] | undefined
  #routes: Route[] = []

  constructor(reader: RoutesReader) {
    this.#reader = reader
  }

  /** Reads the setting `Routing.prefixes`. */
  start(): void {
    const { settings } = this.#reader.migration
    const prefixes = settings.valueOf('Routing.prefixes')
    const names = this.#reader.values.namesOf(prefixes)
    if (names?.every((name) => PREFIX.test(name))) this.actionPrefixes.push(...names)
    else this.#reader.giveUp(prefixes.source, 'Only running the PHP would tell Routing.prefixes.')
  }

  /** Applies a call. Returns undefined if the method is not known. */
  call(method: string, call: MethodCall): Value | undefined {
    const reader = this.#reader
    const { root, values } = reader
    const { source } = call
    const args = argumentsOf(call)
    const [first = NULL, second = NULL, third = NULL] = args
    switch (method) {
      case 'connect':
        this.#add(connect(reader, root, values.textOf(first), readParams(reader, second), third, source))
        break
      case 'redirect':
        this.#add(redirect(reader, root, call))
        break
      case 'promote': {
        const route = isNull(first) ? this.#routes.at(-1) : undefined
        if (!route || route.guards.length !== reader.state.guards.length)
          this.#stop(source, 'It is not known which route it moves.')
        else route.isPromoted = true
        break
      }
      case 'mapresources':
        mapResources(reader, call, this.#resourceMap)
        this.#routes = []
        break
      case 'resourcemap':
        if (!isNull(first)) this.#setResourceMap(first, source)
        break
      case 'defaultrouteclass':
        if (!isNull(first)) setRouteClass(reader, root, first, source)
        break
      case 'parseextensions':
        this.#parsesExtensions = true
        this.#setExtensions(args, args.length === 0, source)
        break
      case 'setextensions':
        this.#setExtensions([first], truthOf(second) !== false || isNull(second), source)
        break
      case 'connectnamed':
        this.#connectNamed(first, second, source)
        break
      default:
        return undefined
    }
    return unknown(source)
  }

  /** Declares the routes that reach every controller, of each plugin and prefix too. */
  connectDefaults(source: Code): void {
    const reader = this.#reader
    const { root, state } = reader
    const { plugins, unknownPlugins } = reader.migration.startUp
    const prefixes = [...this.actionPrefixes]
    const nest = (
      outer: Builder,
      method: 'prefix' | 'plugin',
      name: string,
      declare: (inner: Builder) => void,
    ): void => {
      const params = paramsOf({ [method]: [name] }, { defaults: new Map(method === 'prefix' ? [[name, ['1']]] : []) })
      const head = { path: [`/${name}`], params, named: { method, name: [name] } }
      const scope = openScope(reader, outer, head, undefined, source, declare)
      reader.declare({ kind: 'scope', builder: outer, scope }, source)
    }
    const fallbacks = (builder: Builder): void => declareFallbacks(reader, builder, source)

    reader.declareHeading("CakePHP's default routes.", source)
    for (const { guards, source: load } of unknownPlugins) {
      state.withGuards(guards, () => reader.giveUp(load, 'Only running the PHP would tell the plugin.'))
    }
    for (const [index, { name, guards }] of plugins.entries()) {
      if (plugins.slice(0, index).some((other) => other.name === name && other.guards.length === 0)) continue
      const plugin = underscore(name)
      const declare = (outer: Builder): void => {
        // The plugin's bare name leads to its controller of the same name, if it has one.
        const params = paramsOf({ plugin: [plugin], action: ['index'] })
        const short = connect(reader, outer, ['/:controller'], params, NULL, source)
        short.patterns.set('controller', [plugin])
        nest(outer, 'plugin', plugin, fallbacks)
      }
      state.withGuards(guards, () => {
        for (const prefix of prefixes) nest(root, 'prefix', prefix, declare)
        declare(root)
      })
    }
    for (const prefix of prefixes) nest(root, 'prefix', prefix, fallbacks)
    fallbacks(root)
    this.#routes = []
  }

  #add(route: Route): void {
    this.#applyPrefix(route.params)
    this.#routes.push(route)
  }

  /** `'admin' => true` sets the prefix, and a route's prefix counts as one from then on. */
  #applyPrefix({ target, defaults }: Params): void {
    const flag = this.actionPrefixes.find((name) => defaults.get(name))
    if (flag !== undefined && /^0?$/.test(sketch(defaults.get(flag) as Text))) defaults.delete(flag)
    else if (flag !== undefined) target.prefix = [flag]
    const prefix = known(target.prefix)
    if (prefix && PREFIX.test(prefix) && !this.actionPrefixes.includes(prefix)) this.actionPrefixes.push(prefix)
  }

  #setExtensions(lists: Value[], adds: boolean, source: Code): void {
    const { root, values } = this.#reader
    const names = lists.flatMap((list) => values.namesOf(list) ?? ['']).map((name) => name.toLowerCase())
    if (!names.every((name) => /^[\w-]+$/.test(name))) {
      this.#stop(source, 'Its extensions are not known.')
      return
    }
    this.#extensions = [...new Set([...(adds ? this.#extensions : []), ...names])]
    if (!this.#parsesExtensions) return
    root.extensions = this.#extensions.length > 0 ? this.#extensions : ['*']
    const { guards } = this.#reader.state
    if (guards.length === 0) this.extensionCalls.length = 0
    this.extensionCalls.push({
      kind: 'setting',
      builder: root,
      method: 'extensions',
      names: root.extensions,
      source,
      guards,
    })
  }

  #connectNamed(rules: Value, options: Value, source: Code): void {
    const flag = rules.kind === 'scalar' ? truthOf(rules) : undefined
    const option = (name: string, otherwise: boolean): boolean | undefined =>
      isNull(get(options, name)) ? otherwise : truthOf(get(options, name))
    const given = [
      option('reset', flag !== undefined),
      option('default', flag ?? false),
      option('greedy', flag ?? true),
    ]
    const [resets, hasDefaults, greedy] = given
    if (resets) this.named.rules.clear()
    const isKnown = (flag !== undefined || readNamedRules(rules, this.named)) && !given.includes(undefined)
    if (!isKnown) this.#stop(source, 'Its rules cannot be translated.')
    else if (this.#reader.state.guards.length > 0) this.#stop(source, 'It depends on a condition.')
    for (const name of hasDefaults ? PAGINATION : []) this.named.rules.set(name, true)
    this.named.greedy = greedy
    this.named.separator = stringOf(get(options, 'separator'))?.match(/^[^/]+$/)?.[0] ?? this.named.separator
  }

  #setResourceMap(map: Value, source: Code): void {
    const routes = plainEntries(map)?.map(({ value }) => ({
      action: stringOf(get(value, 'action')) ?? '',
      methods: this.#reader.values.namesOf(get(value, 'method')) ?? [],
      path: truthOf(get(value, 'id')) ? ':id' : '',
    }))
    if (routes?.every(({ action, methods }) => action && methods.length > 0)) this.#resourceMap = routes
    else this.#reader.giveUp(source, notKnown(map))
  }

  /** Notes a call that is not understood, and that may change the routes before it too. */
  #stop(source: Code, reason: string): void {
    this.#reader.declare(
      { kind: 'gap', start: '', name: source.php.replace(/\(.*/s, '()'), reason, isFirst: true },
      source,
    )
  }
}
