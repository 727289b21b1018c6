import type { Handler, HttpRequest } from '@dobos/http'
import { byPrecedence, CompiledRoute, type Reading } from './compiled-route.ts'
import type { ControllerRegistry } from './controller-registry.ts'
import { type Definition, describeRoute, NONE } from './definition.ts'
import { SplitPath } from './path-matcher.ts'
import { RouteIndex } from './route-index.ts'
import { SegmentPool } from './segment.ts'

/** Finds the route for a request. */
export class RouteTable {
  readonly routes: readonly CompiledRoute[]
  readonly #controllers: ControllerRegistry
  readonly #index = new RouteIndex<CompiledRoute>()
  readonly #extensions: readonly string[]

  constructor(definitions: readonly Definition[], controllers: ControllerRegistry) {
    const segments = new SegmentPool()
    this.routes = definitions.map((definition, position) => new CompiledRoute(definition, position, segments))
    this.#controllers = controllers
    this.#extensions = [...new Set(definitions.flatMap(({ extensions }) => extensions))]
    for (const route of this.routes) this.#index.add(route, route.matcher)
  }

  /** The routes that might match, best first. */
  candidates(path: SplitPath): readonly CompiledRoute[] {
    let found = this.#index.collect(path, NONE)
    for (const extension of this.#extensions) {
      const bare = path.hasExtension(extension) && path.withoutExtension(extension)
      if (bare) found = this.#index.collect(bare, found)
    }
    return found.length > 1 ? [...new Set(found)].sort(byPrecedence) : found
  }

  /** With `mustAnswer`, passes over a route that takes an undeclared action from the URL. */
  find(request: HttpRequest, method: string, mustAnswer: boolean): Reading | undefined {
    const path = new SplitPath(request.path)
    // HEAD goes where GET would, unless a route of equal standing is meant for HEAD.
    let get: Reading | undefined
    for (const route of this.candidates(path)) {
      if (get && route.specificity < get.route.specificity) break
      const isTaken = get ? route.definition.methods?.includes(method) : route.takes(method)
      if (!isTaken && (get || method !== 'HEAD' || !route.takes('GET'))) continue
      const reading = route.serves(request) ? route.read(path) : undefined
      if (reading === undefined || (mustAnswer && !this.canAnswer(reading))) continue
      if (isTaken) return reading
      get = reading
    }
    return get
  }

  /** For the Allow header. Undefined when no route has this path. */
  allowedMethods(request: HttpRequest): string[] | undefined {
    const path = new SplitPath(request.path)
    const methods = this.candidates(path).flatMap((route) => {
      const reading = route.serves(request) && route.read(path)
      return (reading && this.canAnswer(reading) && route.definition.methods) || []
    })
    if (methods.length === 0) return undefined
    return [...new Set([...methods.flatMap((method) => (method === 'GET' ? [method, 'HEAD'] : method)), 'OPTIONS'])]
  }

  canAnswer({ route, match, isCanonical }: Reading): boolean {
    return route.openKeys.length === 0 || (isCanonical && this.#controllers.isDeclared(match))
  }

  handlerFor({ route, match }: Reading): Handler {
    const handler = route.definition.handler ?? this.#controllers.handler(match)
    if (handler) return handler
    throw new Error(`Cannot answer ${describeRoute(route.definition)}: ${this.#controllers.problem(match)}.`)
  }

  /** Throws one error that lists every target that names no registered controller or action. */
  checkTargets(): void {
    const problems = this.routes.flatMap(({ definition, target, openKeys }) => {
      if (definition.handler || openKeys.some((key) => key !== 'action')) return []
      const problem = this.#controllers.problem(openKeys.length > 0 ? { ...target, action: null } : target)
      return problem ? `${describeRoute(definition)}: ${problem}` : []
    })
    problems.push(...this.#controllers.problems())
    if (problems.length > 0)
      throw new Error(`Some routes lead nowhere:\n${problems.map((one) => `- ${one}.`).join('\n')}`)
  }
}
