import type { Handler, Layer } from '@dobos/http'
import { didYouMean } from '@dobos/http/internal'
import type { UrlTarget } from '../generate/url-builder.ts'
import { NamedParams, type NamedParamsOptions } from '../match/named-params.ts'
import {
  checkExtension,
  checkExtensions,
  checkHost,
  checkPersisted,
  describeValue,
  flatten,
  readDefaults,
  warnOfMisspeltMethod,
} from './arguments.ts'
import { checkInflection, type Inflection } from './inflection.ts'
import type { MiddlewareReference } from './middleware-registry.ts'
import type { Pattern } from './pattern.ts'
import type { RouteCollection } from './route-collection.ts'
import type { FullTarget } from './target.ts'
import type { Template } from './template.ts'

/** A route as it was declared. `Route` edits it, and `CompiledRoute` matches with it. */
export interface RouteDefinition {
  readonly template: Template
  /** Undefined for a route to a controller. */
  readonly handler: Handler | undefined
  readonly target: FullTarget
  /** The arguments that the target always passes. */
  readonly fixedPass: readonly string[]
  /** The destination, for a redirect to another route. */
  readonly redirectsTo: UrlTarget | undefined
  name: string | null
  /** Undefined for any method. */
  methods: readonly string[] | undefined
  host: string | undefined
  extensions: readonly string[]
  /** The match's extension when the URL has none. */
  defaultExtension: string | null
  inflection: Inflection
  patterns: ReadonlyMap<string, Pattern>
  /** The placeholders whose values also go into `pass`. */
  passed: readonly string[]
  defaults: Readonly<Record<string, string>>
  /** The parameters that its URLs take from the current request. */
  persisted: readonly string[]
  namedParams: NamedParams | undefined
  /** 0, or else its place among the routes that were promoted, of which the last is tried first. */
  promotion: number
  middleware: readonly Layer[]
  /** The attributes that some layer must promise. */
  readonly requires: readonly string[]
}

/** Names a route in a message, as in `"cake" GET /cakes/{id}`. */
export function describeRoute({ name, methods, template }: RouteDefinition): string {
  return `${name === null ? '' : `"${name}" `}${methods ? `${methods.join('|')} ` : ''}${template.text}`
}

/**
 * A route that was just declared. Each method changes the route and returns it, and throws after start-up.
 *
 * @example routes.get('/cakes/{id}', 'Cakes@view').name('cake').whereParam({ id: '[0-9]+' })
 */
export class Route<Name extends string = string> {
  readonly #definition: RouteDefinition
  readonly #collection: RouteCollection
  readonly #namePrefix: string

  /** @internal */
  constructor(definition: RouteDefinition, collection: RouteCollection, namePrefix: string) {
    this.#definition = definition
    this.#collection = collection
    this.#namePrefix = namePrefix
  }

  /**
   * Names the route, so that URLs can be generated for it. The scope's `namePrefix` goes before the name.
   *
   * @throws If the name is taken, starts with `/` or contains `@`.
   */
  name(name: string): this {
    if (!/^[^@/][^@]*$/.test(name)) throw this.#invalid(`the name "${name}" would read as a target or a path`)
    if (typeof name !== 'string') {
      this.#collection.logger.warn(`The name of ${this.#describe()} must be a text, not ${describeValue(name)}.`)
    }
    this.#collection.claimName(this.#namePrefix + name, this.#definition)
    return this.#edit({ name: this.#namePrefix + name })
  }

  /**
   * Restricts placeholders to regular expressions, each of which must match the whole decoded value.
   *
   * @throws TypeError for an unknown placeholder, an invalid pattern, or the flags `i`, `m`, `s` and `v`.
   */
  whereParam(patterns: { readonly [Key in Name]?: string | RegExp }): this {
    if (typeof patterns === 'string') throw this.#invalid('give patterns by name, as in whereParam({ id: "[0-9]+" })')
    if (patterns instanceof RegExp || patterns instanceof Map) {
      this.#collection.logger.warn(`The patterns of ${this.#describe()} are ignored: give them as { id: /[0-9]+/ }.`)
    }
    const all = new Map(this.#definition.patterns)
    for (const [name, pattern] of Object.entries(patterns)) {
      this.#checkPlaceholder(name)
      try {
        all.set(name, this.#collection.pattern(pattern as string | RegExp))
      } catch (cause) {
        throw this.#invalid(`bad pattern for "${name}": ${(cause as Error).message}`)
      }
    }
    return this.#edit({ patterns: all })
  }

  /** Sets the values of optional placeholders that a URL leaves out. Other names become fixed `request.params`. */
  defaults(values: Readonly<Record<string, string | number>>): this {
    const added = readDefaults(values, `the route "${this.#definition.template.text}"`, this.#collection.logger)
    return this.#edit({ defaults: { ...this.#definition.defaults, ...added } })
  }

  /**
   * Copies these placeholders' values, in this order, to the start of the match's `pass`.
   *
   * @throws TypeError for an unknown placeholder.
   */
  pass(...names: Name[]): this {
    const passed = flatten(names)
    for (const name of passed) this.#checkPlaceholder(name)
    return this.#edit({ passed })
  }

  /**
   * Makes `urlFor` take these parameters from the current request, when this route's URL is asked for without them.
   *
   * @example routes.get('/{lang}/cakes', 'Cakes@index').persist('lang')
   */
  persist(...names: (Name | (string & {}))[]): this {
    const added = checkPersisted(flatten(names), this.#describe())
    this.#collection.deferCheck(() => {
      const { template, defaults } = this.#definition
      // With a `urlStyle`, a parameter that the route lacks may have a place in the query or among the named ones.
      if (this.#collection.conventions.urlStyle !== undefined) return
      const known = [...template.names, ...Object.keys(defaults)]
      for (const name of added.filter((one) => !known.includes(one))) {
        const problem = `Cannot persist "${name}" in ${this.#describe()}: it has no such parameter.`
        this.#collection.logger.warn(problem + didYouMean(name, known))
      }
    })
    return this.#edit({ persisted: [...this.#definition.persisted, ...added] })
  }

  /**
   * Changes which segments under this route's `/*` are named parameters. Its rules are added to the router's.
   *
   * @throws TypeError for an invalid option.
   */
  namedParams(options: boolean | NamedParamsOptions): this {
    const outer = this.#collection.conventions.namedParams
    return this.#edit({ namedParams: options === false ? undefined : new NamedParams(options, outer) })
  }

  /** Has this route tried before all others, including those that were promoted earlier. */
  promote(): this {
    return this.#edit({ promotion: ++this.#collection.promotions })
  }

  /**
   * Sets the HTTP methods that the route answers, in place of the one that it was declared with.
   *
   * @throws TypeError if there is none, or one is not a method's name.
   */
  methods(...methods: string[]): this {
    const given = flatten(methods)
    if (given.length === 0 || !given.every((method) => typeof method === 'string' && /^[A-Za-z][\w-]*$/.test(method))) {
      throw this.#invalid('give methods as in methods("GET", "POST")')
    }
    const names = given.map((method) => method.toUpperCase())
    for (const name of names) warnOfMisspeltMethod(name, this.#definition.template.text, this.#collection.logger)
    return this.#edit({ methods: names })
  }

  /**
   * Restricts the route to a host, such as `admin.example.com` or `*.example.com`.
   *
   * @throws TypeError if the host has a scheme, a port or more than one `*`.
   */
  host(host: string): this {
    return this.#edit({ host: checkHost(host) })
  }

  /**
   * Sets the extensions that a URL may end in, such as `json`, in place of the scope's. `'*'` stands for any.
   *
   * @throws TypeError if one starts with a dot.
   */
  extensions(...extensions: string[]): this {
    return this.#edit({ extensions: checkExtensions(extensions) })
  }

  /**
   * Sets the match's `extension` for a URL that has none, as in `get('/sitemap', …).defaultExtension('xml')`.
   *
   * @throws TypeError if it starts with a dot.
   */
  defaultExtension(extension: string): this {
    return this.#edit({ defaultExtension: checkExtension(extension) })
  }

  /** Sets how `{controller}`, `{action}` and `{plugin}` are spelled in a URL. Default: the scope's, or `'none'`. */
  inflection(inflection: Inflection): this {
    return this.#edit({ inflection: checkInflection(inflection) })
  }

  /**
   * Adds middleware to the route, which runs after that of its scopes.
   *
   * @throws If a name is not registered.
   */
  middleware(...middleware: MiddlewareReference[]): this {
    return this.#edit({ middleware: this.#collection.middleware.extend(this.#definition.middleware, middleware) })
  }

  #edit(changes: Partial<RouteDefinition>): this {
    this.#collection.beforeChange()
    Object.assign(this.#definition, changes)
    return this
  }

  #checkPlaceholder(name: string): void {
    const { names } = this.#definition.template
    if (!names.includes(name)) throw this.#invalid(`it has no placeholder "${name}"`, didYouMean(String(name), names))
  }

  #describe(): string {
    return `the route ${describeRoute(this.#definition)}`
  }

  #invalid(cause: string, suggestion = ''): TypeError {
    return new TypeError(`Invalid route ${describeRoute(this.#definition)}: ${cause}.${suggestion}`)
  }
}
