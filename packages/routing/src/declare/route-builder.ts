import type { Attributes, Handler, Middleware, ProvidedBy, RouteParams } from '@dobos/http'
import { checkOptionNames } from '@dobos/http/internal'
import type { ControllerSource } from '../dispatch/controller-registry.ts'
import type { UrlTarget } from '../generate/url-builder.ts'
import type { UrlFilter } from '../generate/url-filters.ts'
import { checkExtensions, describeValue, flatten, isRecord, toNames } from './arguments.ts'
import { Conventions, type RouteConventions } from './conventions.ts'
import { checkInflection, delimit, type Inflection } from './inflection.ts'
import type { MiddlewareReference } from './middleware-registry.ts'
import { isAddress, type RedirectOptions, redirectHandler, warnOfUnknownPersisted } from './redirect.ts'
import { DEFAULT_ID, planResource, type ResourceOptions } from './resources.ts'
import { Route, type RouteDefinition } from './route.ts'
import type { RouteCollection } from './route-collection.ts'
import { nestScope, readScopeArguments, SCOPE_OPTIONS, type Scope, type ScopeOptions } from './scope.ts'
import { type ActionTarget, EMPTY, inherit, parseControllerName, type RouteTarget, resolveTarget } from './target.ts'
import { joinPaths, type PathParams, parseTemplate } from './template.ts'

/** Declares a route. The handler's `request.params` is typed from the path, and from those of the scopes around it. */
type Verb<Outer, Provided extends keyof Attributes> = <Path extends string>(
  path: Path,
  target?: Handler<Outer & PathParams<Path>, Provided> | RouteTarget,
) => Route<keyof (Outer & PathParams<Path>) & string>

type Declare<Params, Provided extends keyof Attributes> = (routes: RouteBuilder<Params, Provided>) => void
type ScopeArguments<Params, Provided extends keyof Attributes, Options> =
  [declare: Declare<Params, Provided>] | [options: Options, declare: Declare<Params, Provided>]
type Layers = ScopeOptions['middleware']
type Inner<Outer, Path extends string, Default extends string> = Outer &
  PathParams<Path> &
  Readonly<Record<Default, string>>
type NamedScope<
  Outer,
  Provided extends keyof Attributes,
  Path extends string,
  Default extends string,
  Added,
> = ScopeArguments<
  Inner<Outer, Path, Default>,
  Provided | ProvidedBy<Added>,
  ScopeOptions<Default, Added> & { path?: Path }
>

const NO_PATTERNS: RouteDefinition['patterns'] = new Map()

/**
 * Declares routes inside one scope. Its methods throw a TypeError for an invalid path, target or option.
 *
 * @example
 * routes.scope('/api', { middleware: [requireToken] }, (api) => {
 *   api.get('/cakes/{id}', (request, response) => response.withJson({ id: request.params.id }))
 * })
 */
export class RouteBuilder<Outer = unknown, Provided extends keyof Attributes = never> {
  /** Declares a GET route, which also answers HEAD. The target is a handler, `'Controller@action'` or its parts. */
  readonly get: Verb<Outer, Provided> = this.#verb(['GET'])
  /** Declares a POST route. */
  readonly post: Verb<Outer, Provided> = this.#verb(['POST'])
  /** Declares a PUT route. */
  readonly put: Verb<Outer, Provided> = this.#verb(['PUT'])
  /** Declares a PATCH route. */
  readonly patch: Verb<Outer, Provided> = this.#verb(['PATCH'])
  /** Declares a DELETE route. */
  readonly delete: Verb<Outer, Provided> = this.#verb(['DELETE'])
  /** Declares a HEAD route, for a path whose GET route should not answer HEAD. */
  readonly head: Verb<Outer, Provided> = this.#verb(['HEAD'])
  /** Declares an OPTIONS route, in place of the automatic 204. */
  readonly options: Verb<Outer, Provided> = this.#verb(['OPTIONS'])
  /** Declares a route for every method. Chain `.methods()` to name some. */
  readonly connect: Verb<Outer, Provided> = this.#verb()

  readonly #collection: RouteCollection
  #scope: Scope

  /** @internal */
  constructor(collection: RouteCollection, scope: Scope) {
    this.#collection = collection
    this.#scope = scope
  }

  /**
   * Declares a route that redirects to a path, a whole URL, or a route's name or target. A path or URL may use this
   * route's placeholders. By default the status is 301 and the query is dropped.
   *
   * @example routes.redirect('/pies/{id}', '/cakes/{id}', { keepQuery: true })
   */
  redirect(path: string, to: UrlTarget, options: RedirectOptions = {}): Route {
    const { logger } = this.#collection
    const handler = redirectHandler(parseTemplate(joinPaths(this.#scope.path, path)), to, options, logger)
    if (isAddress(to)) return this.#add(path, handler)
    const definition = this.#define(path, handler, undefined, to)
    this.#collection.deferCheck(() => warnOfUnknownPersisted(definition, options, logger))
    return new Route(definition, this.#collection, this.#scope.namePrefix)
  }

  /** Declares routes that share the start of their path, and any options. The callback must not be async. */
  scope<Path extends string, Default extends string = never, const Added extends Layers = Layers>(
    path: Path,
    ...rest: ScopeArguments<Inner<Outer, Path, Default>, Provided | ProvidedBy<Added>, ScopeOptions<Default, Added>>
  ): this {
    const [options, declare] = readScopeArguments(rest, SCOPE_OPTIONS, `The scope "${path}"`, this.#collection.logger)
    const scope = nestScope(this.#scope, path, options, this.#collection)
    const result: unknown = declare(new RouteBuilder(this.#collection, scope))
    if (result instanceof Promise) throw new TypeError(`The scope "${path}" is async: await what it needs before it.`)
    return this
  }

  /** Declares a scope for the controllers under a prefix. `'BackOffice'` serves `/back-office`, unless `path` is set. */
  prefix<Path extends string = '', Default extends string = never, const Added extends Layers = Layers>(
    name: string,
    ...rest: NamedScope<Outer, Provided, Path, Default, Added>
  ): this {
    return this.#namedScope(name, { prefix: this.#nestPrefix(this.#collection.conventions.prefixName(name)) }, rest)
  }

  /** Declares a scope for a plugin's controllers. `'HelpDesk'` serves `/help-desk`, unless `path` is set. */
  plugin<Path extends string = '', Default extends string = never, const Added extends Layers = Layers>(
    name: string,
    ...rest: NamedScope<Outer, Provided, Path, Default, Added>
  ): this {
    return this.#namedScope(name, { plugin: name }, rest)
  }

  /**
   * Runs a plugin's `routes` hook in this scope, instead of at the root.
   *
   * @throws If the application has no such plugin, or its routes are already loaded.
   */
  loadPlugin(name: string): this {
    this.#collection.hooks.runPlugin(name, this.fork())
    return this
  }

  /** @internal */
  fork(): RouteBuilder {
    return new RouteBuilder(this.#collection, this.#scope)
  }

  /**
   * Declares REST routes to the actions `index`, `add`, `view`, `edit` and `delete` of the controller `name`. The routes
   * of a callback go below one item, as in `/cakes/{cake_id}/layers`.
   *
   * @example routes.resources('Cakes', { only: ['index', 'view'] }, (cake) => cake.resources('Layers'))
   */
  resources<Added extends string = never>(
    name: string,
    ...rest: [options?: ResourceOptions<Added>] | ScopeArguments<Outer & RouteParams, Provided, ResourceOptions<Added>>
  ): this {
    const { logger } = this.#collection
    const options = rest.find((argument) => typeof argument === 'object') ?? {}
    const declare = rest.find((argument) => typeof argument === 'function')
    for (const unused of rest.filter((argument) => argument && argument !== options && argument !== declare)) {
      logger.warn(`The resource "${name}" ignores ${describeValue(unused)}: it takes one object and one callback.`)
    }

    const { plugin, controller, prefix: named } = parseControllerName(name)
    const { routes, nestedPath } = planResource(controller as string, options as ResourceOptions<string>, logger)
    if (options.prefix && named && options.prefix !== named) {
      logger.warn(`The resource "${name}" ignores the prefix "${named}" in its name, since "prefix" is set: give one.`)
    }
    const prefix = options.prefix ? this.#nestPrefix(options.prefix) : named
    for (const { path, action, methods } of routes) {
      const route = this.#add(path, { plugin, prefix, controller, action }).methods(...methods)
      if (options.extensions) route.extensions(...toNames(options.extensions))
      if (/\{id\}|:id\b/.test(path)) route.whereParam({ id: options.id ?? DEFAULT_ID }).pass('id')
    }
    return declare ? this.scope(nestedPath, declare) : this
  }

  /**
   * Declares `/{controller}` and `/{controller}/{action}/*`, which reach only the `actions` that each controller was
   * registered with. The inflection defaults to the scope's, or else `'dashed'`.
   */
  fallbacks(inflection: Inflection = this.#scope.inflection ?? 'dashed'): this {
    this.#add('/{controller}', { action: 'index' }).inflection(inflection)
    this.#add('/{controller}/{action}/*', {}).inflection(inflection)
    return this
  }

  /** Sets the extensions, such as `json` or `'*'` for any, of the routes declared after this call, in inner scopes too. */
  extensions(...extensions: string[]): this {
    return this.#changeScope({ extensions: checkExtensions(extensions) })
  }

  /** Sets the inflection of the routes declared after this call, here and in inner scopes. */
  inflection(inflection: Inflection): this {
    return this.#changeScope({ inflection: checkInflection(inflection) })
  }

  /**
   * Adds middleware to the routes declared after this call, here and in inner scopes.
   *
   * @throws If a name is not registered.
   */
  applyMiddleware(...middleware: MiddlewareReference[]): this {
    return this.#changeScope({ middleware: this.#collection.middleware.extend(this.#scope.middleware, middleware) })
  }

  /**
   * Returns a builder for this scope whose handlers get these attributes without `undefined`. Start-up fails unless a
   * layer `provides` each for every route declared through it. A scope's own `middleware` needs no such call.
   *
   * @example routes.requiring('session').get('/cart', (request, response) => show(request.getAttribute('session')))
   */
  requiring<Name extends keyof Attributes>(...names: Name[]): RouteBuilder<Outer, Provided | Name> {
    const requires = [...this.#scope.requires, ...flatten(names)]
    return new RouteBuilder(this.#collection, { ...this.#scope, requires })
  }

  /**
   * Adds a function that may change every URL which the router generates, whatever scope this is. Filters run in the
   * order added.
   *
   * @example routes.addUrlFilter((url, request) => ({ ...url, params: { lang: request?.params.lang, ...url.params } }))
   */
  addUrlFilter(filter: UrlFilter): this {
    if (typeof filter !== 'function') {
      throw new TypeError(`A URL filter is a function, as in (url, request) => url, not ${describeValue(filter)}.`)
    }
    this.#collection.beforeChange()
    this.#collection.urlFilters.push(filter)
    return this
  }

  /**
   * Makes the whole router follow conventions of CakePHP that it otherwise lacks.
   *
   * @throws If an option is invalid, a route has been declared already, or this is the second call.
   * @example routes.configure({ precedence: 'declared', namedParams: true, actionPrefixes: ['admin'] })
   */
  configure(options: RouteConventions): this {
    this.#collection.configure(new Conventions(options))
    return this
  }

  /**
   * Gives middleware a name that the whole router can use. It runs only where it is applied.
   *
   * @throws If the name is taken.
   */
  registerMiddleware(name: string, middleware: Middleware): this
  registerMiddleware(name: string, middleware: Middleware, ...surplus: unknown[]): this {
    if (surplus.length > 0) {
      this.#collection.logger.warn(`Only the first middleware is registered as "${name}": use middlewareGroup().`)
    }
    this.#collection.middleware.register(name, middleware)
    return this
  }

  /**
   * Gives a list of middleware, or of registered names, a name of its own.
   *
   * @throws If the name is taken, or a member is not registered.
   */
  middlewareGroup(name: string, members: readonly MiddlewareReference[]): this {
    this.#collection.middleware.group(name, members)
    return this
  }

  /**
   * Registers a controller under the scope's plugin and prefix. Each request gets a new instance. `actions` lists those
   * that a URL may name through `{controller}` or `{action}`, and is empty by default. `middleware` runs around each of
   * its actions, after the whole queue, whichever route leads there.
   *
   * @throws If the name is taken.
   * @example routes.registerController('Cakes', () => new CakesController(database), { actions: ['index'] })
   */
  registerController<Controller extends object>(
    name: string,
    source: ControllerSource<Controller>,
    options: {
      actions?: readonly NoInfer<keyof Controller & string>[]
      middleware?: readonly MiddlewareReference[]
    } = {},
  ): this {
    if (!isRecord(options) && Object.keys(options).length > 0) {
      throw new TypeError(`The controller "${name}" takes its actions as an option: write { actions: ["index"] }.`)
    }
    checkOptionNames(options, ['actions', 'middleware'], `The controller "${name}"`)
    this.#collection.beforeChange()
    const target = inherit(this.#scope.target, parseControllerName(name))
    const layers = this.#collection.middleware.extend([], [options.middleware ?? []].flat())
    this.#collection.controllers.register(target, source, [...toNames(options.actions)], layers)
    return this
  }

  #verb(methods?: readonly string[]): Verb<Outer, Provided> {
    return (path, target, ...surplus: unknown[]) => {
      // Someone used to Express may pass a guard here, and must not be left thinking that it runs.
      if (surplus.length > 0 || (Array.isArray(target) && target.length > 0)) {
        throw new TypeError(`The route "${path}" takes one target: chain .name() or .middleware() for the rest.`)
      }
      return this.#add(path, (target ?? {}) as Handler | RouteTarget, methods)
    }
  }

  #add(path: string, target: Handler | RouteTarget, methods?: readonly string[]): Route {
    return new Route(this.#define(path, target, methods), this.#collection, this.#scope.namePrefix)
  }

  #define(
    path: string,
    target: Handler | RouteTarget,
    methods: readonly string[] | undefined,
    redirectsTo?: UrlTarget,
  ): RouteDefinition {
    const { defaults, persisted, host, extensions, inflection = 'none', middleware, requires } = this.#scope
    const template = parseTemplate(joinPaths(this.#scope.path, path))
    const { handler, target: resolved, fixedPass } = resolveTarget(template, this.#scope.target, target)
    const definition: RouteDefinition = {
      template,
      name: null,
      methods,
      patterns: NO_PATTERNS,
      passed: EMPTY,
      defaults,
      persisted,
      namedParams: this.#collection.conventions.namedParams,
      promotion: 0,
      host,
      extensions,
      defaultExtension: null,
      inflection,
      middleware,
      requires,
      handler,
      target: resolved,
      fixedPass,
      redirectsTo,
    }
    this.#collection.add(definition)
    return definition
  }

  #namedScope<Path extends string, Default extends string, Added extends Layers>(
    name: string,
    target: ActionTarget,
    rest: NamedScope<Outer, Provided, Path, Default, Added>,
  ): this {
    const known = [...SCOPE_OPTIONS, 'path']
    const [given, declare] = readScopeArguments(rest, known, `The scope "${name}"`, this.#collection.logger)
    const { path = `/${delimit(name, 'dashed')}`, ...options } = given
    return this.scope<Path, Default, Added>(path as Path, { ...options, ...target }, declare)
  }

  #nestPrefix(prefix: string): string {
    return this.#scope.target.prefix === null ? prefix : `${this.#scope.target.prefix}/${prefix}`
  }

  #changeScope(changes: Partial<Scope>): this {
    this.#scope = { ...this.#scope, ...changes }
    return this
  }
}
