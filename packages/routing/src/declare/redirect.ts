import { type Handler, type HttpRequest, NotFoundError } from '@dobos/http'
import { checkOptionNames, didYouMean } from '@dobos/http/internal'
import { leadingToAction } from '../dispatch/controller-registry.ts'
import { encodeValue } from '../generate/encode.ts'
import { type UrlOptions, type UrlTarget, urlFor } from '../generate/url-builder.ts'
import { describeValue, recordOrEmpty, toList, toNames, type WarningLogger } from './arguments.ts'
import type { RouteDefinition } from './route.ts'
import type { Template } from './template.ts'

/** The options of `routes.redirect`. `params` and `pass` are fixed values for a destination that is a route. */
export interface RedirectOptions extends Pick<UrlOptions, 'params' | 'pass'> {
  /** 301, 302, 303, 307 or 308. Default: 301, which any other number also gives, with a warning. */
  status?: number
  /**
   * Carries the request's passed arguments over to a destination that is a route, with all of its parameters (`true`)
   * or the listed ones. Default: false.
   */
  persist?: boolean | readonly string[]
  /** Appends the request's query to the destination, except for names that the destination sets. Default: false. */
  keepQuery?: boolean
}

type Locator = (request: HttpRequest) => string

const OPTIONS = ['status', 'persist', 'params', 'pass', 'keepQuery']
const STATUSES = [301, 302, 303, 307, 308]
/** A placeholder or star in a destination, with the slash before it, which goes away with an absent value. */
const PLACEHOLDER = /\/?\{([\w-]+)\??\}|\/?:([A-Za-z_]\w*)|\/\*\*?(?=$|[?#])/g

/** Tells a path or a whole URL from a route's name or target. */
export function isAddress(to: UrlTarget): to is string {
  return typeof to === 'string' && /^(?:\/|https?:\/\/)/i.test(to)
}

/** Makes the handler of a redirect route. `to` is a path below the base, a whole URL, or a route's name or target. */
export function redirectHandler(
  template: Template,
  to: UrlTarget,
  given: RedirectOptions,
  logger: WarningLogger,
): Handler {
  const owner = `The redirect "${template.text}"`
  // Express and Laravel take the status in this place.
  const options = typeof given === 'number' ? { status: given } : given
  checkOptionNames(options, OPTIONS, owner)
  const { keepQuery = false } = options
  if (typeof keepQuery !== 'boolean') {
    throw new TypeError(`${owner} needs true or false for "keepQuery", not ${describeValue(keepQuery)}.`)
  }
  const status = readStatus(options.status, owner, logger)
  if (isAddress(to)) warnOfRouteOptions(options, owner, logger)

  const locate = isAddress(to) ? addressLocator(template, to) : routeLocator(to, options, owner, logger)
  // `router.list()` shows a handler's name.
  const redirect: Handler = (request, response) => {
    const location = locate(request)
    return response.withRedirect(keepQuery ? appendQuery(location, request.uri.search) : location, status)
  }
  // A redirect changes nothing, so its request may still fall back, as it must when a URL filter is not ported.
  return leadingToAction(redirect)
}

/** Warns of each name in a redirect's `persist` that is not a parameter of its route. */
export function warnOfUnknownPersisted(
  { template, defaults }: RouteDefinition,
  { persist }: RedirectOptions,
  logger: WarningLogger,
): void {
  const known = [...template.names, ...Object.keys(defaults)]
  for (const name of typeof persist === 'boolean' ? [] : toNames(persist)) {
    if (known.includes(name)) continue
    const suggestion = didYouMean(String(name), known)
    logger.warn(`The redirect "${template.text}" cannot persist "${name}": it has no such parameter.${suggestion}`)
  }
}

function readStatus(status: number | undefined, owner: string, logger: WarningLogger): number {
  const number = Number(status ?? 301)
  if (STATUSES.includes(number)) return number
  logger.warn(`${owner} answers 301, since ${describeValue(status)} is no redirect status: use ${STATUSES.join(', ')}.`)
  return 301
}

function warnOfRouteOptions({ persist, params, pass }: RedirectOptions, owner: string, logger: WarningLogger): void {
  for (const [name, value] of Object.entries({ persist, params, pass })) {
    if (!value || (typeof value === 'object' && Object.keys(value).length === 0)) continue
    logger.warn(
      `${owner} ignores "${name}", since it leads to a path or URL. ` +
        'Write {placeholders} or /* in the destination, and set "keepQuery" to keep the query.',
    )
  }
}

function addressLocator({ text, names, tail }: Template, address: string): Locator {
  for (const [whole, braced, coloned] of address.matchAll(PLACEHOLDER)) {
    if (braced ? !names.includes(braced) : !coloned && tail === '') {
      const problem = `it has no placeholder "${braced ?? whole}".${didYouMean(braced ?? '', braced ? names : [])}`
      throw new TypeError(`Cannot redirect "${text}" to "${address}": ${problem}`)
    }
  }
  return (request) => {
    const filled = address.replace(PLACEHOLDER, (whole, braced?: string, coloned?: string) => {
      const name = braced ?? coloned
      if (name === undefined) {
        const { pass } = request.getAttribute('params')
        return pass.map((value) => `/${encodeAsSent(value, request)}`).join('')
      }
      if (!names.includes(name)) return whole
      const value = request.params[name]
      return value === undefined ? '' : (whole.startsWith('/') ? '/' : '') + encodeAsSent(value, request)
    })
    const origin = request.getAttribute('router')?.origin ?? request.uri.origin
    return /^\/(?!\/)/.test(address) ? origin + request.getAttribute('base') + (filled || '/') : filled
  }
}

/** Encodes a value from the request's path. Its slashes stay slashes, unless the path had an escaped one. */
function encodeAsSent(value: string, request: HttpRequest): string {
  const parts = request.path.includes('%2F') ? [value] : value.split('/')
  // "/f/...html" gives "/f/{name}.html" the value "..", which would climb out of the destination.
  if (parts.some((part) => part === '.' || part === '..')) throw new NotFoundError()
  return parts.map(encodeValue).join('/')
}

function routeLocator(target: UrlTarget, options: RedirectOptions, owner: string, logger: WarningLogger): Locator {
  const { persist } = options
  const params = recordOrEmpty(options.params, `${owner}: "params"`, logger)
  const pass = toList(options.pass)
  if (!persist) return (request) => urlFor(request, target, { full: true, params, pass })

  const names = persist === true ? undefined : toNames(persist)
  return (request) => {
    const match = request.getAttribute('params')
    const kept = Object.entries(match.params).filter(([name]) => names?.includes(name) ?? true)
    const values = { params: { ...Object.fromEntries(kept), ...params }, pass: [...pass, ...match.pass] }
    return urlFor(request, target, { full: true, ...values, named: match.named ?? {} })
  }
}

/** Adds a request's query to a location. The pairs are not encoded anew, so a signed query stays valid. */
function appendQuery(location: string, search: string): string {
  const [, address, ownQuery = '', fragment] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(location) as RegExpExecArray
  const own = new URLSearchParams(ownQuery)
  const pairs = search.slice(1).split('&')
  const added = ownQuery ? pairs.filter((pair) => !own.has([...new URLSearchParams(pair).keys()][0] ?? '')) : pairs
  const query = [ownQuery, added.join('&')].filter(Boolean).join('&')
  return `${address}${query && `?${query}`}${fragment}`
}
