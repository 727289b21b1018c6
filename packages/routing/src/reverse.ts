import { bind, type UrlValue, type Wish } from './bind.ts'
import type { CompiledRoute } from './compiled-route.ts'
import { checkExtension, describeRoute, matchesHost } from './definition.ts'
import { encodeLiteral, encodeQuery, type Query } from './encode.ts'
import { type ActionTarget, checkKeys, describeTarget, inherit, NO_TARGET, parseTarget, TARGET_KEYS } from './target.ts'
import { Refusal, writePath } from './write-path.ts'

/** A route's name, `'Controller@action'`, or the parts of either. */
export type UrlTarget = string | (ActionTarget & { readonly name?: string | undefined })

export interface UrlOptions {
  /** Values for placeholders. Others are ignored. */
  params?: Wish['params']
  /** Values for the placeholders that the route passes, then for its `/*` or `/**`. */
  pass?: readonly UrlValue[]
  query?: Query | URLSearchParams
  fragment?: string
  extension?: string
  /** Which of a target's routes is meant. Default: GET. */
  method?: string
  /** Gives a whole URL, as `scheme`, `host`, `port` and a route with a host also do. */
  full?: boolean
  scheme?: 'http' | 'https'
  host?: string
  port?: number
}

/** Where the application is. The origin is a function, since few URLs need it. */
export interface Place {
  readonly base: string
  readonly origin: () => string | undefined
}

const OPTIONS = ['params', 'pass', 'query', 'fragment', 'extension', 'method', 'full', 'scheme', 'host', 'port']

/** Generates URLs. */
export class ReverseIndex {
  readonly #byName = new Map<string, CompiledRoute>()
  /** Under null, the routes whose URL names the controller. */
  readonly #byController = new Map<string | null, CompiledRoute[]>()

  constructor(routes: readonly CompiledRoute[]) {
    for (const route of routes) {
      const { name, handler } = route.definition
      if (name !== null) this.#byName.set(name, route)
      if (handler) continue
      const key = route.openKeys.includes('controller') ? null : route.target.controller
      const others = this.#byController.get(key)
      if (others) others.push(route)
      else this.#byController.set(key, [route])
    }
  }

  url(to: UrlTarget, options: UrlOptions, place: Place): string {
    const parts = typeof to !== 'string' ? to : to.includes('@') ? parseTarget(to) : { name: to }
    checkKeys(parts, [...TARGET_KEYS, 'name'], 'the target of a URL')
    checkKeys(options, OPTIONS, 'the options of a URL')
    const { name, ...given }: Exclude<UrlTarget, string> = parts
    const isNamed = name !== undefined
    const target = isNamed ? given : inherit({ ...NO_TARGET, action: 'index' }, given)
    const wish: Wish = { target, params: options.params ?? {}, pass: options.pass ?? [], isNamed }

    const reasons: string[] = []
    for (const route of isNamed ? [this.#byName.get(name) ?? []].flat() : this.#candidates(target)) {
      const url = write(route, wish, options, place)
      if (typeof url === 'string') return url
      reasons.push(`for ${describeRoute(route.definition)}, ${url.reason}`)
    }
    const none = isNamed ? 'no route has that name' : 'no route leads there'
    throw new Error(`Cannot make a URL for "${name ?? describeTarget(target)}": ${reasons.join('; ') || none}.`)
  }

  /** CakePHP's order: the more of the target a route fixes, the earlier it is tried. */
  #candidates(target: ActionTarget): CompiledRoute[] {
    const openness = ({ openKeys }: CompiledRoute): number =>
      TARGET_KEYS.reduce((score, key) => 2 * score + Number(openKeys.includes(key)), 0)
    const fits = (route: CompiledRoute): boolean =>
      TARGET_KEYS.every((key) => route.openKeys.includes(key) || route.target[key] === target[key])
    return [...new Set([target.controller ?? null, null])]
      .flatMap((key) => this.#byController.get(key) ?? [])
      .filter(fits)
      .sort((a, b) => openness(a) - openness(b))
  }
}

function write(route: CompiledRoute, wish: Wish, options: UrlOptions, place: Place): string | Refusal {
  const { extension, fragment, method = wish.isNamed ? undefined : 'GET' } = options
  if (method !== undefined && !route.takes(method.toUpperCase())) {
    return new Refusal(`"method" must be ${route.definition.methods?.join(' or ')}`)
  }
  const bound = bind(route, wish)
  if (bound instanceof Refusal) return bound
  const path = writePath(route, bound.values, bound.rest, extension && checkExtension(extension))
  if (path instanceof Refusal) return path
  const origin = writeOrigin(route, options, place)
  if (origin instanceof Refusal) return origin

  const query = options.query && encodeQuery(options.query)
  const hash = fragment ? `#${fragment.split('/').map(encodeLiteral).join('/')}` : ''
  return `${origin}${place.base}${path}${query ? `?${query}` : ''}${hash}`
}

function writeOrigin(route: CompiledRoute, { full, scheme, host, port }: UrlOptions, place: Place): string | Refusal {
  const required = route.definition.host
  if (!full && !scheme && !host && !port && required === undefined) return ''

  const known = place.origin()
  const url = new URL(known ?? 'http://localhost')
  const name = host ?? (required?.includes('*') === false ? required : known && url.hostname)
  if (name === undefined) return new Refusal('no host is known: give "host", or the router an "origin"')
  if (!/^(?:[\p{L}\p{N}_.-]+|\[[\da-f:.]+\])$/iu.test(name) || !URL.canParse(`http://${name}`)) {
    return new Refusal(`"host" is ${JSON.stringify(name)}, which is no host name`)
  }
  url.hostname = name
  if (required !== undefined && !matchesHost(required, url.hostname)) return new Refusal(`"host" must be ${required}`)

  const isElsewhere = scheme !== undefined && `${scheme}:` !== url.protocol
  const text = `${scheme ? `${scheme}:` : url.protocol}//${url.hostname}:${port ?? (isElsewhere ? '' : url.port)}`
  return /^https?:[^@]*:\d*$/.test(text) && URL.canParse(text)
    ? new URL(text).origin
    : new Refusal(`${text} is no origin`)
}
