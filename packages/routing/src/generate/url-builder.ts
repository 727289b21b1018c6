import type { HttpRequest } from '@dobos/http'
import { checkOptionNames, didYouMean } from '@dobos/http/internal'
import { checkExtension, describeValue, toList } from '../declare/arguments.ts'
import { describeRoute } from '../declare/route.ts'
import type { RouteCollection } from '../declare/route-collection.ts'
import { type ActionTarget, describeTarget } from '../declare/target.ts'
import { type CompiledRoute, matchesHost } from '../match/compiled-route.ts'
import type { RouteTable } from '../match/route-table.ts'
import { bindValues, readNamed, type UrlValue, type Wish } from './bind-values.ts'
import { encodeLiteral, encodeQuery, type Query } from './encode.ts'
import { applyUrlFilters } from './url-filters.ts'
import { inheritFromRequest, spareParams, writeConventionalPath } from './url-styles.ts'
import { Mismatch, writePath, writeShortestPath } from './write-path.ts'

/** The route that a URL is for: its name, `'Controller@action'`, or the parts of either. */
export type UrlTarget = string | (ActionTarget & { readonly name?: string | undefined })

/** The options of `urlFor` and `router.url`. */
export interface UrlOptions {
  /** Values for the route's placeholders. Other names are ignored, unless the router has a `urlStyle`. */
  params?: Wish['params']
  /** Values for the placeholders that the route passes, and then for its `/*` or `/**`. */
  pass?: readonly UrlValue[]
  /** Named parameters, such as `{ page: 2 }` for `/page:2`, if the router is configured with `namedParams`. */
  named?: Wish['params']
  /** The query. An object is written as PHP does it: `tags[0]=a&filter[color]=red`. */
  query?: Query | URLSearchParams
  /** The text after `#`. */
  fragment?: string
  /** An extension for the path, such as `json`. */
  extension?: string
  /** Chooses among the routes of a target by HTTP method. Default: GET, and any for a route's name. */
  method?: string
  /** Gives a whole URL, as `scheme`, `host`, `port` and a route with a host also do. Default: false. */
  full?: boolean
  /** The scheme of a whole URL. Default: that of the router's `origin`, or else of the request. */
  scheme?: 'http' | 'https'
  /** The host of a whole URL. Default: the route's, that of the router's `origin`, or else that of the request. */
  host?: string
  /** The port of a whole URL. Default: the origin's, or the standard one if `scheme` differs from the origin's. */
  port?: number
  /**
   * Leaves out optional placeholders that have their default value, so `/{lang?}/about` gives `/about`. A value stays
   * where the shorter URL would mean something else. Default: the router's `omitDefaults`, or else false.
   */
  omitDefaults?: boolean
}

/** What the router adds to the options of each URL. */
interface UrlContext {
  readonly base: string
  readonly origin: string | undefined
  /** Supplies the origin if the router has none. Its URL is parsed only when a whole URL is wanted. */
  readonly request: HttpRequest<unknown> | undefined
  readonly omitDefaults: boolean
}

const OPTIONS = [
  'params',
  'pass',
  'named',
  'query',
  'fragment',
  'extension',
  'method',
  'full',
  'scheme',
  'host',
  'port',
  'omitDefaults',
]

/**
 * Generates the URL of a route, as `router.url` does, with the base and origin of a request.
 *
 * @throws If the request has not passed RoutingMiddleware, no route leads there, or a value is missing or does not fit.
 * @example urlFor(request, 'Cakes@view', { params: { id: 7 }, query: { slice: 2 } }) // '/cakes/7?slice=2'
 */
export function urlFor(request: HttpRequest<unknown>, target: UrlTarget, options: UrlOptions = {}): string {
  const router = request.getAttribute?.('router')
  if (router !== undefined) return router.urlIn(request, target, options)
  if (!request.getAttribute) throw new TypeError(`urlFor takes the request first, not ${describeValue(request)}.`)
  throw new Error('Cannot make a URL: the request has not passed RoutingMiddleware.')
}

/** Writes the URL of the first route that fits. If none does, throws an error that says why for each. */
export function buildUrl(
  collection: RouteCollection,
  asked: UrlTarget,
  given: UrlOptions,
  context: UrlContext,
): string {
  checkOptionNames(given, OPTIONS, 'A URL')
  const { table, urlFilters, conventions } = collection
  const request = context.request as HttpRequest | undefined
  const [to, options] =
    urlFilters.length > 0 ? applyUrlFilters(urlFilters, [asked, given], request, OPTIONS) : [asked, given]
  // A text always names the whole target.
  const inherits = conventions.urlStyle && typeof asked !== 'string' && typeof to !== 'string' && to.name === undefined
  const { routes, name, target } = table.resolve(
    inherits && request ? inheritFromRequest(to, request.getAttribute('params')) : to,
  )
  const { params, pass, named } = options
  const wish: Wish = {
    target,
    params: params ?? {},
    pass: toList(pass),
    named: readNamed(named),
    isNamed: name !== undefined,
  }
  const reasons: string[] = []
  for (const route of routes) {
    const url = writeUrl(table, route, withPersisted(wish, route, request), options, context)
    if (typeof url === 'string') return url
    reasons.push(`for ${describeRoute(route.definition)}, ${url.reason}`)
  }
  if (conventions.urlStyle === 'cakephp2' && name === undefined) {
    const path = writeConventionalPath(wish, conventions)
    const extension = options.extension ? `.${checkExtension(options.extension)}` : ''
    const url = path instanceof Mismatch ? path : completeUrl(path + extension, undefined, undefined, options, context)
    if (typeof url === 'string') return url
    reasons.push(url.reason)
  }

  const opening = `Cannot make a URL for "${name ?? describeTarget(target)}"`
  if (reasons.length > 0) throw new Error(`${opening}: ${reasons.join('; ')}.`)
  if (name === undefined) throw new Error(`${opening}: no route leads there.`)
  throw new Error(`${opening}: no route has that name.${didYouMean(String(name), table.names())}`)
}

/** Returns the value of an `omitDefaults` option, or throws a TypeError. */
export function checkOmitDefaults(value: boolean): boolean {
  if (typeof value === 'boolean') return value
  throw new TypeError(`"omitDefaults" must be true or false, not ${describeValue(value)}.`)
}

/** Adds the request's values of a route's persistent parameters. A value that was given wins, even `null`. */
function withPersisted(wish: Wish, { definition }: CompiledRoute, request: HttpRequest | undefined): Wish {
  if (request === undefined || definition.persisted.length === 0) return wish
  const missing = Object.entries(request.params).filter(
    ([name]) => definition.persisted.includes(name) && wish.params[name] === undefined,
  )
  return { ...wish, params: { ...wish.params, ...Object.fromEntries(missing) } }
}

function writeUrl(
  table: RouteTable,
  route: CompiledRoute,
  wish: Wish,
  options: UrlOptions,
  context: UrlContext,
): string | Mismatch {
  const { conventions, definition } = route
  // CakePHP 2 uses a route that names its methods only when one of them is given.
  const { method = wish.isNamed ? undefined : conventions.urlStyle === 'cakephp2' ? '' : 'GET' } = options
  if (method !== undefined && !route.acceptsMethod(method.toUpperCase())) {
    return new Mismatch(`"method" must be ${definition.methods?.join(' or ')}`)
  }
  const bound = bindValues(route, wish)
  if (bound instanceof Mismatch) return bound
  const extension = options.extension ? checkExtension(options.extension) : ''
  const path = checkOmitDefaults(options.omitDefaults ?? context.omitDefaults)
    ? writeShortestPath(table, route, bound, extension)
    : writePath(route, bound, extension)
  if (path instanceof Mismatch) return path
  const spare = conventions.urlStyle === 'cakephp3' ? spareParams(wish, conventions, definition) : undefined
  return completeUrl(path, definition.host, spare, options, context)
}

/** Puts the origin and base before a path, and the query and fragment after it. `spare` goes into the query. */
function completeUrl(
  path: string,
  requiredHost: string | undefined,
  spare: Query | undefined,
  options: UrlOptions,
  context: UrlContext,
): string | Mismatch {
  const origin = writeOrigin(requiredHost, options, context)
  if (origin instanceof Mismatch) return origin

  const { fragment } = options
  const own = options.query && encodeQuery(options.query)
  const query = spare ? [own, encodeQuery(spare)].filter(Boolean).join('&') : own
  const hash = fragment ? `#${String(fragment).split('/').map(encodeLiteral).join('/')}` : ''
  return `${origin}${context.base}${path}${query ? `?${query}` : ''}${hash}`
}

function writeOrigin(required: string | undefined, options: UrlOptions, context: UrlContext): string | Mismatch {
  const { full, scheme, host, port } = options
  if (!full && !scheme && !host && !port && required === undefined) return ''

  const known = context.origin ?? context.request?.uri.origin
  const url = new URL(known ?? 'http://localhost')
  const name = host ?? (required?.includes('*') === false ? required : known && url.hostname)
  if (name === undefined) return new Mismatch('no host is known: give "host", or the router an "origin"')
  if (!/^(?:[\p{L}\p{N}_.-]+|\[[\da-f:.]+\])$/iu.test(name) || !URL.canParse(`http://${name}`)) {
    return new Mismatch(`"host" is ${JSON.stringify(name)}, which is no host name`)
  }
  url.hostname = name
  if (required !== undefined && !matchesHost(required, url.hostname)) return new Mismatch(`"host" must be ${required}`)

  const changesScheme = scheme !== undefined && `${scheme}:` !== url.protocol
  const text = `${scheme ? `${scheme}:` : url.protocol}//${url.hostname}:${port ?? (changesScheme ? '' : url.port)}`
  return /^https?:[^@]*:\d*$/.test(text) && URL.canParse(text)
    ? new URL(text).origin
    : new Mismatch(`${text} is no origin`)
}
