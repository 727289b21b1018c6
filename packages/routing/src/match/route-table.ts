import type { HttpRequest, Layer, RouteMatch } from '@dobos/http'
import { checkOptionNames } from '@dobos/http/internal'
import type { Conventions } from '../declare/conventions.ts'
import type { RouteDefinition } from '../declare/route.ts'
import { type ActionTarget, EMPTY, inherit, NO_TARGET, parseTarget, TARGET_KEYS } from '../declare/target.ts'
import type { ControllerRegistry } from '../dispatch/controller-registry.ts'
import type { UrlTarget } from '../generate/url-builder.ts'
import { byPrecedence, CompiledRoute, type MatchResult } from './compiled-route.ts'
import { SplitPath } from './path-matcher.ts'
import { RouteIndex } from './route-index.ts'
import { SegmentPool } from './segment.ts'

const URL_TARGET_KEYS = [...TARGET_KEYS, 'name']

/** Reads the target of a URL into its parts. */
export function parseUrlTarget(to: UrlTarget): Exclude<UrlTarget, string> {
  const parts = typeof to !== 'string' ? to : to.includes('@') ? parseTarget(to) : { name: to }
  checkOptionNames(parts, URL_TARGET_KEYS, 'The target of a URL')
  return parts
}

/** Finds the route for a request, and the routes for a name or target. */
export class RouteTable {
  readonly routes: readonly CompiledRoute[]
  readonly #controllers: ControllerRegistry
  readonly #conventions: Conventions
  readonly #index = new RouteIndex<CompiledRoute>()
  readonly #byName = new Map<string, CompiledRoute>()
  /** The routes that take their controller from the URL are listed under null. */
  readonly #byController = new Map<string | null, CompiledRoute[]>()
  readonly #extensions: readonly string[]

  constructor(definitions: readonly RouteDefinition[], controllers: ControllerRegistry, conventions: Conventions) {
    const segments = new SegmentPool()
    this.routes = definitions.map((definition, index) => new CompiledRoute(definition, index, segments, conventions))
    this.#conventions = conventions
    this.#controllers = controllers
    this.#extensions = [...new Set(definitions.flatMap(({ extensions }) => extensions))]
    for (const route of this.routes) {
      const { name, handler } = route.definition
      this.#index.add(route, route.matcher)
      if (name !== null) this.#byName.set(name, route)
      if (handler) continue
      const controller = route.dynamicKeys.includes('controller') ? null : route.target.controller
      const key = conventions.registeredName('controller', controller)
      if (!this.#byController.get(key)?.push(route)) this.#byController.set(key, [route])
    }
  }

  /** The routes that might match, best first. */
  candidates(path: SplitPath): readonly CompiledRoute[] {
    let found = this.#index.collect(path, EMPTY)
    for (const listed of this.#extensions) {
      const extension = path.extensionAs(listed)
      const bare = extension && path.withoutExtension(extension)
      if (bare) found = this.#index.collect(bare, found)
    }
    return found.length > 1 ? [...new Set(found)].sort(byPrecedence) : found
  }

  /** Finds the best route for a request. With `mustDispatch`, it skips matches that `canDispatch` rejects. */
  find(request: HttpRequest, method: string, mustDispatch: boolean): MatchResult | undefined {
    const path = new SplitPath(request.path)
    // HEAD goes where GET would, unless an equally specific route is declared for HEAD.
    let get: MatchResult | undefined
    for (const route of this.candidates(path)) {
      if (get && route.specificity < get.route.specificity) break
      const isAccepted = get ? route.definition.methods?.includes(method) : route.acceptsMethod(method)
      if (!isAccepted && (get || method !== 'HEAD' || !route.acceptsMethod('GET'))) continue
      const result = route.acceptsHost(request) ? route.match(path) : undefined
      if (result === undefined || (mustDispatch && !this.canDispatch(result))) continue
      if (isAccepted) return result
      get = result
    }
    return get
  }

  /** Lists the methods for the Allow header, or returns undefined when no route has this path. */
  allowedMethods(request: HttpRequest): string[] | undefined {
    const path = new SplitPath(request.path)
    const methods = this.candidates(path).flatMap((route) => {
      const result = route.acceptsHost(request) && route.match(path)
      return (result && this.canDispatch(result) && route.definition.methods) || []
    })
    if (methods.length === 0) return undefined
    return [...new Set([...methods.flatMap((method) => (method === 'GET' ? [method, 'HEAD'] : method)), 'OPTIONS'])]
  }

  /** Whether a match may be called. An action that the URL names must be listed, spelled canonically and guarded. */
  canDispatch({ route, match, isCanonical }: MatchResult): boolean {
    if (route.dynamicKeys.length === 0) return isCanonical
    return isCanonical && this.#controllers.isDeclared(match) && !this.#wouldSkipMiddleware(route, match)
  }

  /** If an action has routes of its own, a fallback may reach it only when it has all the middleware of one of them. */
  #wouldSkipMiddleware(fallback: CompiledRoute, match: RouteMatch): boolean {
    const has = ({ middleware }: Layer): boolean =>
      fallback.definition.middleware.some((one) => one.middleware === middleware)
    const fixed = this.#routesTo(match).filter(
      ({ dynamicKeys }) => dynamicKeys.length < fallback.dynamicKeys.length && !dynamicKeys.includes('controller'),
    )
    return fixed.length > 0 && !fixed.some(({ definition }) => definition.middleware.every(has))
  }

  /** The names of all named routes. */
  names(): Iterable<string> {
    return this.#byName.keys()
  }

  /** Reads the target of a URL, and returns the routes that it may mean, in the order to try them. */
  resolve(to: UrlTarget): { routes: CompiledRoute[]; name?: string; target: ActionTarget } {
    const { name, ...given } = parseUrlTarget(to)
    if (name !== undefined) {
      const route = this.#byName.get(name)
      return { routes: route ? [route] : [], name, target: given }
    }
    const whole = inherit({ ...NO_TARGET, action: 'index' }, given)
    // Under an action prefix, a URL may be asked for with `edit` or with `admin_edit`.
    const action = whole.action && this.#conventions.bareAction(whole.prefix, whole.action)
    const target = this.#conventions.withPrefixedAction({ ...whole, action })
    return { routes: this.#routesTo(target), target }
  }

  /** The routes to a target, in CakePHP's order: as declared in 2, and later by how much of it a route fixes. */
  #routesTo(target: ActionTarget): CompiledRoute[] {
    const dynamicScore = ({ dynamicKeys }: CompiledRoute): number =>
      TARGET_KEYS.reduce((score, key) => 2 * score + Number(dynamicKeys.includes(key)), 0)
    const fits = (route: CompiledRoute): boolean =>
      TARGET_KEYS.every((key) => route.dynamicKeys.includes(key) || route.fixes(key, target[key]))
    return [...new Set([this.#conventions.registeredName('controller', target.controller), null])]
      .flatMap((key) => this.#byController.get(key) ?? [])
      .filter(fits)
      .sort(
        (a, b) =>
          (this.#conventions.isFirstDeclared ? 0 : dynamicScore(a) - dynamicScore(b)) || a.position - b.position,
      )
  }
}
