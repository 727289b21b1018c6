import type { HttpRequest, RouteMatch } from '@dobos/http'
import type { Conventions } from '../declare/conventions.ts'
import { fromUrl, type Inflection, toUrl } from '../declare/inflection.ts'
import type { RouteDefinition } from '../declare/route.ts'
import { EMPTY, type FullTarget, inherit, TARGET_KEYS, type TargetKey } from '../declare/target.ts'
import { specificity } from '../declare/template.ts'
import type { NamedParams } from './named-params.ts'
import { PathMatcher, type SplitPath } from './path-matcher.ts'
import type { SegmentPool, Values } from './segment.ts'

/** A route that matches a path, and the values that it found there. */
export interface MatchResult {
  readonly route: CompiledRoute
  readonly match: RouteMatch
  /** False when the URL spells its target in another way than its one own, such as `/TideTables` for `/tide-tables`. */
  readonly isCanonical: boolean
}

/** A route's definition, prepared for matching. */
export class CompiledRoute {
  readonly definition: RouteDefinition
  readonly matcher: PathMatcher
  /** The parts of the target that the URL supplies. A route to a handler has none, whatever its placeholders are called. */
  readonly dynamicKeys: readonly TargetKey[]
  /** The parts that the route fixes, spelled as in the code. */
  readonly target: FullTarget
  readonly specificity: number
  /** Its place in the order of declaration, which is negative if it was promoted. */
  readonly position: number
  readonly conventions: Conventions
  readonly #defaults: readonly [string, string][]
  /** The fixed parts, before an action prefix is applied. */
  readonly #bareTarget: FullTarget

  constructor(definition: RouteDefinition, position: number, pool: SegmentPool, conventions: Conventions) {
    const { template, handler, patterns, defaults, target, inflection, promotion } = definition
    const dynamicKeys = handler ? [] : TARGET_KEYS.filter((key) => template.names.includes(key))
    // As in CakePHP, a placeholder with both a default and a pattern is optional.
    const defaulted = [...patterns.keys()].filter(
      (name) => Object.hasOwn(defaults, name) || dynamicKeys.some((key) => key === name && target[key] !== null),
    )
    const optional = [...template.optional, ...defaulted]

    this.definition = definition
    this.matcher = new PathMatcher(
      template.segments.map((segment) => pool.get(segment, patterns, optional)),
      template.tail,
    )
    this.dynamicKeys = dynamicKeys.length > 0 ? dynamicKeys : EMPTY
    this.#bareTarget = inflection === 'none' ? target : inflectTarget(target, inflection)
    this.target = conventions.withPrefixedAction(this.#bareTarget)
    this.specificity = promotion > 0 || conventions.isFirstDeclared ? Number.MAX_SAFE_INTEGER : specificity(template)
    this.position = promotion > 0 ? -promotion : position
    this.conventions = conventions
    this.#defaults = Object.keys(defaults).length > 0 ? Object.entries(defaults) : EMPTY
  }

  acceptsMethod(method: string): boolean {
    return this.definition.methods?.includes(method) ?? true
  }

  acceptsHost(request: HttpRequest): boolean {
    const { host } = this.definition
    // A trailing dot names the same host.
    return host === undefined || matchesHost(host, request.uri.hostname.replace(/\.$/, ''))
  }

  /** Matches the path alone, whatever the method and host. */
  match(path: SplitPath): MatchResult | undefined {
    const { extensions, defaultExtension, template } = this.definition
    for (const listed of extensions) {
      const extension = path.extensionAs(listed)
      if (extension === undefined) continue
      const bare = path.withoutExtension(extension)
      const result = bare && this.#matchPath(bare, extension)
      // A template such as /list.json has the extension as literal text, and needs the whole path.
      if (result || !template.text.endsWith(`.${extension}`)) return result
      break
    }
    return this.#matchPath(path, defaultExtension)
  }

  /** Whether a part of the route's target is this name, in any spelling that the conventions allow. */
  fixes(key: TargetKey, name: string | null | undefined): boolean {
    const { conventions, target } = this
    return (
      target[key] === name || conventions.registeredName(key, target[key]) === conventions.registeredName(key, name)
    )
  }

  /** Spells a part of a target as this route's URLs do. */
  spell(key: TargetKey, name: string): string {
    const { inflection } = this.definition
    if (key === 'action') return toUrl(key, this.conventions.bareAction(this.target.prefix, name), inflection)
    return toUrl(
      key,
      inflection === 'none' || key === 'prefix' ? this.conventions.urlName(key, name) : name,
      inflection,
    )
  }

  #matchPath(path: SplitPath, extension: string | null): MatchResult | undefined {
    const { template, name, passed, fixedPass, namedParams } = this.definition
    let params: Values = {}
    const rest = this.matcher.match(path, params)
    if (rest === undefined) return undefined
    for (const [key, value] of this.#defaults) if (!Object.hasOwn(params, key)) params[key] = value

    const values = params
    const hasMore = passed.length + fixedPass.length > 0
    const pass = hasMore ? [...passed.flatMap((key) => values[key] ?? []), ...fixedPass, ...rest] : rest
    let { target } = this
    let isCanonical = true
    if (this.dynamicKeys.length > 0) ({ target, params, isCanonical } = this.#extractTarget(values))

    const { plugin, prefix, controller, action } = target
    const match = { template: template.text, name, plugin, prefix, controller, action, params, pass, extension }
    const result = { route: this, match, isCanonical }
    return namedParams === undefined ? result : this.#extractNamed(result, namedParams, rest)
  }

  /** Moves the named parameters among `rest`, which is the end of the match's `pass`, to its `named`. */
  #extractNamed({ match, isCanonical }: MatchResult, namedParams: NamedParams, rest: readonly string[]): MatchResult {
    const segments = this.matcher.tail === '*' ? rest : EMPTY
    const action = match.action && this.conventions.bareAction(match.prefix, match.action)
    const split = namedParams.split(segments, { controller: match.controller, action })
    const pass = [...match.pass.slice(0, match.pass.length - segments.length), ...split.pass]
    return { route: this, match: { ...match, pass, named: split.named }, isCanonical: isCanonical && split.isCanonical }
  }

  #extractTarget(values: Values): { target: FullTarget; params: Values; isCanonical: boolean } {
    const { inflection } = this.definition
    const params = { ...values }
    const named: { [Key in TargetKey]?: string } = {}
    let isCanonical = true
    for (const key of this.dynamicKeys) {
      const text = values[key]
      if (text === undefined) continue
      named[key] = fromUrl(key, text, inflection)
      isCanonical &&= this.spell(key, named[key]) === text
      delete params[key]
    }
    return { target: this.conventions.withPrefixedAction(inherit(this.#bareTarget, named)), params, isCanonical }
  }
}

function inflectTarget(target: FullTarget, inflection: Inflection): FullTarget {
  const parts = TARGET_KEYS.map((key) => [key, target[key] && fromUrl(key, target[key], inflection)])
  return Object.fromEntries(parts)
}

/** Tests a host name against a route's host, in which `*` stands for one character or more. */
export function matchesHost(pattern: string, hostname: string): boolean {
  const [start = '', end] = pattern.split('*')
  if (end === undefined) return hostname === pattern
  return hostname.length >= pattern.length && hostname.startsWith(start) && hostname.endsWith(end)
}

/** Sorts routes into the order in which they are tried. */
export function byPrecedence(a: CompiledRoute, b: CompiledRoute): number {
  return b.specificity - a.specificity || a.position - b.position
}
