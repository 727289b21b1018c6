import type { Hook, Layer } from '@dobos/http'
import { didYouMean, onceLogger } from '@dobos/http/internal'
import { ControllerRegistry } from '../dispatch/controller-registry.ts'
import type { UrlFilter } from '../generate/url-filters.ts'
import { RouteTable } from '../match/route-table.ts'
import { orConsole, type WarningLogger } from './arguments.ts'
import { Conventions } from './conventions.ts'
import { MiddlewareRegistry } from './middleware-registry.ts'
import { compilePattern, type Pattern } from './pattern.ts'
import { describeRoute, type RouteDefinition } from './route.ts'
import type { RouteBuilder } from './route-builder.ts'

/** Holds the routes, controllers and named middleware that the builders of one router have declared. */
export class RouteCollection {
  conventions = new Conventions()
  readonly controllers: ControllerRegistry = new ControllerRegistry(this)
  readonly urlFilters: UrlFilter[] = []
  /** How many routes have been promoted. */
  promotions = 0
  readonly middleware = new MiddlewareRegistry()
  readonly hooks = new RouteHooks()
  /** Passes each warning on once, since a resource or scope repeats a mistake in each of its routes. */
  logger: WarningLogger
  /** The layers of the application that loaded the routes. */
  queue: readonly Layer[] = []
  readonly #definitions: RouteDefinition[] = []
  readonly #names = new Map<string, RouteDefinition>()
  readonly #patterns = new Map<string | RegExp, Pattern>()
  readonly #deferredChecks: (() => void)[] = []
  #table: RouteTable | undefined
  #isSealed = false
  #isConfigured = false

  constructor(logger?: WarningLogger) {
    this.logger = onceLogger(orConsole(logger))
  }

  /** The routes, ready to match. They are compiled on first use, since a route is still edited after it is added. */
  get table(): RouteTable {
    this.#table ??= new RouteTable(this.#definitions, this.controllers, this.conventions)
    return this.#table
  }

  /** Drops the compiled table, or throws if the collection is sealed. Call it before every change. */
  beforeChange(): void {
    if (this.#isSealed) throw new Error('Cannot change routes after start-up: declare them in the routes() hook.')
    this.#table = undefined
  }

  /** Refuses further changes, which the checks at start-up would not have seen. */
  seal(): void {
    this.#isSealed = true
  }

  /** Sets the conventions, which must be the same for all routes. */
  configure(conventions: Conventions): void {
    this.beforeChange()
    if (this.#isConfigured || this.#definitions.length > 0) {
      throw new Error('Cannot configure the routes now: call routes.configure() once, before the first route.')
    }
    this.conventions = conventions
    this.#isConfigured = true
  }

  add(definition: RouteDefinition): void {
    this.beforeChange()
    this.#definitions.push(definition)
  }

  /** Reserves a name for a route, or throws if another has it. */
  claimName(name: string, definition: RouteDefinition): void {
    const owner = this.#names.get(name)
    if (owner) {
      throw new Error(`Cannot name ${describeRoute(definition)} "${name}": ${owner.template.text} has that name.`)
    }
    this.#names.set(name, definition)
  }

  /** Compiles a pattern once, since thousands of routes share a handful of them. */
  pattern(source: string | RegExp): Pattern {
    const pattern = this.#patterns.get(source) ?? compilePattern(source)
    this.#patterns.set(source, pattern)
    return pattern
  }

  /** Keeps a check for later, because it depends on calls that may yet be chained to a route. */
  deferCheck(check: () => void): void {
    this.#deferredChecks.push(check)
  }

  runDeferredChecks(): void {
    for (const check of this.#deferredChecks.splice(0)) check()
  }
}

/** Runs the `routes` hook of an application and of each plugin once: where `loadPlugin` asks, or else at the root. */
class RouteHooks {
  #hooks: readonly Hook<RouteBuilder>[] = []
  readonly #started = new Set<Hook<RouteBuilder>>()
  readonly #running: Promise<unknown>[] = []

  async runAll(hooks: readonly Hook<RouteBuilder>[], root: RouteBuilder): Promise<void> {
    this.#hooks = hooks
    for (const hook of hooks) {
      // A plugin gets a copy of the root scope, so that the middleware which it applies does not reach the next plugin.
      if (hook.isEnabled && !this.#started.has(hook)) this.#start(hook, hook.plugin === null ? root : root.fork())
      while (this.#running.length > 0) await this.#running.shift()
    }
  }

  runPlugin(name: string, builder: RouteBuilder): void {
    const hook = this.#hooks.find(({ plugin }) => plugin === name)
    if (hook === undefined) {
      const known = this.#hooks.flatMap(({ plugin }) => plugin ?? [])
      const advice = typeof name === 'string' ? 'add the plugin in bootstrap() first' : "give one plugin's name"
      throw new Error(`Cannot load the routes of "${name}": ${advice}.${didYouMean(String(name), known)}`)
    }
    if (this.#started.has(hook)) throw new Error(`Cannot load the routes of "${name}": they are loaded already.`)
    this.#start(hook, builder)
  }

  #start(hook: Hook<RouteBuilder>, builder: RouteBuilder): void {
    this.#started.add(hook)
    const running = Promise.resolve(hook.call(builder))
    // `runAll` awaits it, unless an earlier hook fails first. Its rejection must not be an unhandled one then.
    running.catch(() => {})
    this.#running.push(running)
  }
}
