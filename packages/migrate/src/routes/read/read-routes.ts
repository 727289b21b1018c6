import { existsSync } from 'node:fs'
import { join, sep } from 'node:path'
import { HARMLESS_PLUGIN, type LoadedPlugin } from '../../cakephp/plugins.ts'
import { configFile } from '../../cakephp/project.ts'
import type { MethodCall } from '../../interpreter/interpreter.ts'
import { defaultOf } from '../../interpreter/members.ts'
import type { Scope } from '../../interpreter/state.ts'
import { array, type Code, get, isNull, NULL, scalar, stringOf, unknown, type Value } from '../../interpreter/values.ts'
import { type Declaration as ClassDeclaration, inheritanceOf } from '../../php/classes.ts'
import type { Migration } from '../../project/part.ts'
import { findApplication, findClassIn } from '../../queue/read/read-queue.ts'
import { type Builder, type Declaration, flatten, paramsOf, type Route, type Routes } from '../declarations.ts'
import { argumentsOf } from './arguments.ts'
import { callBuilder, callRoute } from './builder-calls.ts'
import { CakePhp2Router } from './cakephp2.ts'
import { notFound } from './calls.ts'
import { truthOf } from './conditions.ts'
import { RoutesReader, type RoutingApi } from './reader.ts'
import { openScope, setExtensions, setRouteClass } from './scopes.ts'

/** The methods of `Router` that declare nothing. */
const ONLY_READS =
  /^(url|pathurl|reverse\w*|normalize|parse(request)?|routes|routeexists|prefixes|namedconfig|get\w+|currentroute|requestroute|fullbaseurl|setrequest(info)?|querystring|stripplugin)$/

/** Follows the routes of an application and its plugins, in the order that CakePHP loads them. */
export function readRoutes(migration: Migration): { reader: RoutesReader; routes: Routes } {
  let loader!: RoutesLoader
  const reader = new RoutesReader(migration, (made) => {
    loader = new RoutesLoader(made)
    return loader
  })
  const declarations = reader.collect(() => loader.load())
  const { actionPrefixes, named, extensionCalls } = loader.cakephp2
  const routes: Routes = {
    root: reader.root,
    declarations: [...extensionCalls, ...declarations],
    testOf: (condition) => reader.conditions.testOf(condition),
    actionPrefixes,
    named,
  }
  return { reader, routes }
}

class RoutesLoader implements RoutingApi {
  readonly cakephp2: CakePhp2Router
  readonly #reader: RoutesReader
  /** The plugins whose routes are loaded. */
  readonly #loaded = new Set<LoadedPlugin>()
  /** The folder of the application or plugin whose hook is being followed. */
  #folder: string

  constructor(reader: RoutesReader) {
    this.#reader = reader
    this.#folder = reader.migration.project.app
    this.cakephp2 = new CakePhp2Router(reader)
  }

  load(): void {
    const { migration, state } = this.#reader
    const { project, startUp } = migration
    if (project.isCake2) this.cakephp2.start()
    for (const { name, call, guards } of startUp.routerCalls)
      state.withGuards(guards, () => this.#callRouter(name, call))
    if (project.isCake2) this.callBaseHook(undefined)
    else this.#runHooks()
  }

  /** The hooks are given a builder of their own, which shares no later setting with the static methods. */
  #runHooks(): void {
    const reader = this.#reader
    const { root, state } = reader
    const { project, startUp } = reader.migration
    const source = { file: '', line: 1, php: '$routes' }
    Object.assign(root, { isChanged: false, isUsed: false })
    const scope = openScope(reader, root, { path: ['/'], params: paramsOf() }, undefined, source, (builder) => {
      root.isUsed = false
      const object = reader.objectFor(builder, source)
      const application = findApplication(project)
      this.#runHook(application, object)
      // The entry script of CakePHP 3.0 loads only the plugins' routes that the routes file asks for.
      if (!application && existsSync(join(project.app, 'webroot', 'index.php'))) return
      for (const plugin of startUp.plugins) this.#loadPlugin(plugin, object)
      for (const { guards, source: load } of startUp.unknownPlugins) {
        state.withGuards(guards, () => reader.giveUp(load, 'Only running the PHP would tell the plugin.'))
      }
    })
    // Without a static call that declares routes, what `Router` is set to reaches none.
    const isIdle = (one: Declaration): boolean => !root.isUsed && one.kind === 'setting' && one.builder === root
    const body = scope.body.filter((one) => !isIdle(one))
    root.isChanged = flatten(body).some((one) => one.kind === 'setting' && one.builder === root)
    reader.declare(
      { kind: 'scope', builder: root, scope: { ...scope, body, parameter: 'builder', isOfHooks: true } },
      source,
    )
  }

  callBuilder(builder: Builder, method: string, call: MethodCall): Value | undefined {
    if (method !== 'loadplugin') return callBuilder(this.#reader, builder, method, call)
    const plugins = this.#pluginsNamed(call.given[0]?.value ?? NULL)
    for (const plugin of plugins) this.#loadPlugin(plugin, call.receiver, true)
    return plugins.length > 0 ? call.receiver : this.#reader.giveUp(call.source, 'The plugin is not loaded.', builder)
  }

  callRoute(route: Route, method: string, call: MethodCall): void {
    callRoute(this.#reader, route, method, call)
  }

  callStatic(name: string, call: MethodCall, scope: Scope): Value | undefined {
    const reader = this.#reader
    const { project, startUp } = reader.migration
    const [first = NULL, second = NULL] = argumentsOf(call)
    const folder = project.plugins.get(stringOf(first) ?? '')
    if (name.startsWith('router::')) return this.#callRouter(name, call)
    switch (name.replace('cakeplugin', 'plugin')) {
      case 'plugin::routes':
        this.#loadPlugins(first, call.source)
        return NULL
      case 'plugin::loaded': {
        const { plugins, unknownPlugins } = startUp
        if (!isNull(first) || unknownPlugins.length > 0 || plugins.some(({ guards }) => guards.length > 0))
          return undefined
        const names = [...new Set(plugins.map((plugin) => plugin.name))].sort()
        return array(
          names.map((one, key) => ({ key, value: scalar(one, call.source), guards: [] })),
          call.source,
        )
      }
      case 'plugin::path':
      case 'app::pluginpath':
        return folder === undefined ? undefined : scalar(folder + sep, call.source)
      case 'plugin::configpath':
        return folder === undefined ? undefined : scalar(join(folder, 'config') + sep, call.source)
      case 'plugin::load':
      case 'plugin::loadall':
      case 'hash::merge':
      case 'set::merge':
        return startUp.callMethod(scope, call)
      case 'configure::write':
        reader.values.writeSetting(
          stringOf(first) ?? '',
          reader.state.guards.length > 0 ? unknown(call.source) : second,
        )
        return NULL
    }
    return undefined
  }

  callBaseHook(builder: Value | undefined): void {
    const path = configFile(this.#folder, 'routes')
    if (path !== undefined) this.#reader.calls.runFile(path, builder)
  }

  connectDefaults(source: Code): void {
    this.cakephp2.connectDefaults(source)
  }

  #callRouter(name: string, call: MethodCall): Value {
    const reader = this.#reader
    const { root } = reader
    const { source } = call
    const method = name.replace('router::', '')
    const [first = NULL, second = NULL] = argumentsOf(call)
    if (ONLY_READS.test(method)) return unknown(source)
    const notUnderstood = (): Value => reader.giveUp(source, `The call to Router::${method}() is not understood.`)
    if (reader.migration.project.isCake2) return this.cakephp2.call(method, call) ?? notUnderstood()
    switch (method) {
      case 'connect':
      case 'redirect':
      case 'scope':
      case 'prefix':
      case 'plugin':
        return callBuilder(reader, root, method, call) ?? notUnderstood()
      case 'defaultrouteclass':
        if (!isNull(first)) setRouteClass(reader, root, first, source)
        break
      case 'extensions':
        if (!isNull(first)) setExtensions(reader, root, first, isNull(second) || truthOf(second) !== false, source)
        break
      case 'addurlfilter':
        reader.declare({ kind: 'filter', filter: first }, source)
        break
      case 'createroutebuilder':
        return stringOf(first) === '/' && isNull(second) ? reader.objectFor(root, source) : notUnderstood()
      case 'reload':
        // At the start of a routes file there is nothing to forget.
        return root.isUsed || root.isChanged ? notUnderstood() : NULL
      default:
        return notUnderstood()
    }
    return unknown(source)
  }

  /** Follows `Plugin::routes()`, which goes through the plugins in the order of their names. */
  #loadPlugins(name: Value, source: Code): void {
    const { plugins, unknownPlugins } = this.#reader.migration.startUp
    const chosen = isNull(name)
      ? plugins.toSorted((one, other) => (one.name < other.name ? -1 : 1))
      : this.#pluginsNamed(name)
    for (const plugin of chosen) this.#loadPlugin(plugin, undefined)
    if (name.kind !== 'scalar' || (isNull(name) && unknownPlugins.length > 0)) {
      this.#reader.giveUp(source, 'Only running the PHP would tell the plugins.')
    }
  }

  #pluginsNamed(name: Value): LoadedPlugin[] {
    return this.#reader.migration.startUp.plugins.filter((plugin) => plugin.name === stringOf(name))
  }

  #loadPlugin(plugin: LoadedPlugin, builder: Value | undefined, isForced = false): void {
    const reader = this.#reader
    const { project } = reader.migration
    const { name, folder, classFile, options, source, style } = plugin
    const isLoaded = [...this.#loaded].some(
      (other) => other === plugin || (other.name === name && other.guards.length === 0),
    )
    if (isLoaded || HARMLESS_PLUGIN.test(name)) return
    const owner = builder && classFile !== undefined ? findClassIn(project, classFile) : undefined
    const option = get(options, 'routes')
    const byDefault =
      style === 'add' &&
      truthOf((owner && defaultOf(reader.interpreter, owner, 'routesEnabled')) ?? scalar(true, source))
    const isEnabled = isForced || (isNull(option) ? byDefault : truthOf(option))
    if (isEnabled === false) return
    this.#loaded.add(plugin)

    const guards = [...plugin.guards, ...(isEnabled ? [] : [{ condition: option.source, holds: true }])]
    reader.state.withGuards(guards, () => {
      if (folder === undefined || !existsSync(folder)) {
        const reason =
          'The plugin was not found. Run "composer install" and migrate again, or remove this if it has none.'
        reader.declare({ kind: 'gap', start: '', name: `the routes of the plugin ${name}`, reason }, source)
        return
      }
      const outer = this.#folder
      this.#folder = folder
      const declarations = reader.collect(() => this.#runHook(owner, builder))
      this.#folder = outer
      if (declarations.every(({ kind }) => kind === 'comment')) return
      reader.declareHeading(`The routes of the plugin ${name}.`, source)
      reader.declareAll(declarations)
    })
  }

  /** Follows the `routes` method of an application or plugin, or else its routes file. */
  #runHook(owner: ClassDeclaration | undefined, builder: Value | undefined): void {
    const reader = this.#reader
    if (owner && builder && reader.calls.callOn(owner, 'routes', [{ value: builder }])) return
    const missing =
      owner && inheritanceOf(reader.migration.project, owner).outside.find((name) => !/^Cake\\/i.test(name))
    if (owner && (missing || owner.file.errors.length > 0)) {
      const reason = missing ? notFound(missing) : 'The file has a syntax error.'
      const source = { file: owner.file.name, line: 1, php: '' }
      reader.declare({ kind: 'gap', start: '', name: `whatever ${owner.file.name} routes`, reason }, source)
    }
    this.callBaseHook(builder)
  }
}
