import {
  type Awaitable,
  andThen,
  canonicalPath,
  ForbiddenError,
  type HttpRequest,
  type HttpResponse,
  type MiddlewareObject,
  type Next,
  UnauthorizedError,
} from '@dobos/http'
import { checkOptionNames } from '@dobos/http/internal'
import type { Authenticator, Identity } from './authenticators/authenticator.ts'

type Predicate<Answer> = (request: HttpRequest) => Awaitable<Answer>
/** No value fits the second member, but through it a `skip` of the type `any` counts as given. */
type SkipOption<Skip> = Predicate<Skip> | (Skip & Predicate<Skip>)

/** The options of `GuardMiddleware`. `Skip` is what `skip` returns, or `never` to rule that option out. */
export interface GuardOptions<Skip extends boolean = boolean> {
  /**
   * Sends browsers to this login page: a path as the browser sees it, base included, or a whole URL. Default: none, so
   * that browsers get 401 too.
   */
  loginUrl?: string | ((request: HttpRequest) => string)
  /** Decides whether a user may go on. The others get 403. Default: every user may. */
  allow?: (identity: Identity, request: HttpRequest) => Awaitable<boolean>
  /** Lets a request pass unchecked, such as one for the login page. Default: none passes. */
  skip?: SkipOption<Skip>
}

/** The query parameter that holds the page to go back to. CakePHP uses the same name. */
const RETURN_PARAMETER = 'redirect'
/** A longer address, once escaped, could make the redirect too large for a proxy. */
const MAX_RETURN_LENGTH = 2000
/** HTTP requires a challenge in every 401, and has no scheme for cookies. */
const FALLBACK_CHALLENGE = 'Session'

/**
 * Lets only users pass. An anonymous browser is redirected to the login page, and any other client gets 401. It needs
 * `AuthenticationMiddleware` ahead of it. The type of a guard that has `skip` is `GuardMiddleware<boolean>`.
 *
 * @example queue.push(new GuardMiddleware({ loginUrl: '/login', allow: (user) => user.isAdmin }), { path: '/admin' })
 */
export class GuardMiddleware<out Skip extends boolean = never> implements MiddlewareObject {
  /** Start-up checks that the user is known by now, and that CORS preflights, which have no credentials, are answered. */
  readonly order: NonNullable<MiddlewareObject['order']> = { after: ['AuthenticationMiddleware', 'CorsMiddleware'] }
  /** Promises the attribute `identity` to the handlers behind it, unless `skip` lets some requests pass without one. */
  readonly provides: [Skip] extends [never] ? readonly ['identity'] : readonly []
  /** The statuses with which it refuses a request, for the OpenAPI document. */
  readonly refusesWith: readonly number[]
  readonly #options: GuardOptions

  /** Throws a TypeError for an option that is unknown or invalid. */
  constructor(options: GuardOptions<Skip> = {}) {
    if (typeof options !== 'object' || options === null) {
      throw new TypeError('Give GuardMiddleware an object, such as { allow: (user) => user.isAdmin }.')
    }
    checkOptionNames(options, ['loginUrl', 'allow', 'skip'], 'GuardMiddleware')
    const { loginUrl, allow, skip } = options
    // An `allow` that is undefined by mistake would let every user in.
    if ('allow' in options && typeof allow !== 'function') throw new TypeError('"allow" must be a function.')
    if (skip !== undefined && typeof skip !== 'function') throw new TypeError('"skip" must be a function.')
    if (loginUrl !== undefined && typeof loginUrl !== 'function') checkLoginUrl(loginUrl)
    this.#options = { loginUrl, allow, skip }
    this.provides = (skip ? [] : ['identity']) as unknown as this['provides']
    this.refusesWith = allow ? [401, 403] : [401]
  }

  /** Passes the request on, redirects it, or throws an `UnauthorizedError` or a `ForbiddenError`. */
  process(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    return andThen(this.#options.skip?.(request), (isSkipped) =>
      isYes(isSkipped, 'skip') ? next(request, response) : this.#check(request, response, next),
    )
  }

  #check(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    const identity = request.getAttribute('identity')
    if (!identity) return this.#refuse(request, response)
    const { allow } = this.#options
    return andThen(allow ? allow(identity, request) : true, (isAllowed) => {
      if (!isYes(isAllowed, 'allow')) throw new ForbiddenError()
      return next(request, response)
    })
  }

  #refuse(request: HttpRequest, response: HttpResponse): HttpResponse {
    const authenticators = request.getAttribute('authenticators')
    if (!authenticators)
      throw new Error('GuardMiddleware cannot know the user: put AuthenticationMiddleware ahead of it.')
    const { loginUrl } = this.#options
    if (loginUrl === undefined || !wantsPage(request)) {
      throw new UnauthorizedError(undefined, { headers: { 'www-authenticate': challenges(authenticators, request) } })
    }
    const url = typeof loginUrl === 'function' ? checkLoginUrl(loginUrl(request)) : loginUrl
    const redirect = response.withHeader('cache-control', 'no-store')
    // The way back is a GET, which could not repeat a form's request.
    if (request.method !== 'GET' && request.method !== 'HEAD') return redirect.withRedirect(url, 303)
    if (!url.includes('?') && canonicalPath(url) === request.getAttribute('base') + request.path) {
      throw new Error(`GuardMiddleware covers its own login page, ${url}: let that page pass with the option "skip".`)
    }
    return redirect.withRedirect(withReturnParameter(url, request.target))
  }
}

/**
 * Gives the page that the guard sent the user away from, to redirect to after the login. It reads `redirect` from the
 * query, or else from the parsed form. Anything but a path on this site gives `fallback`, which is `/` by default.
 *
 * @example return response.withRedirect(returnUrl(request), 303)
 */
export function returnUrl(request: HttpRequest, fallback = '/'): string {
  const target: unknown = request.query[RETURN_PARAMETER] ?? Object(request.parsedBody)[RETURN_PARAMETER]
  return typeof target === 'string' && isLocalPath(target) ? target : fallback
}

/** A list is truthy even when it is empty, so a predicate that gave one, as `filter` does, would let everybody pass. */
function isYes(answer: unknown, option: string): boolean {
  if (Array.isArray(answer)) throw new TypeError(`The "${option}" of GuardMiddleware gave a list: give true or false.`)
  return Boolean(answer)
}

function isLocalPath(target: string): boolean {
  // Browsers read a backslash as a slash and drop tabs and line breaks, so each could hide the "//" before a host.
  if (!/^\/(?!\/)/.test(target) || /^[^?#]*\\|[\x00-\x1f\x7f]/.test(target)) return false
  // "/.//host" stays on this site, but not after a proxy has resolved its dot segment.
  return !new URL(target, 'http://localhost').pathname.startsWith('//')
}

function withReturnParameter(loginUrl: string, target: string): string {
  const value = encodeURIComponent(target.toWellFormed())
  if (!isLocalPath(target) || value.length > MAX_RETURN_LENGTH) return loginUrl
  return loginUrl.replace(/^[^#]*/, (url) => `${url}${url.includes('?') ? '&' : '?'}${RETURN_PARAMETER}=${value}`)
}

/** A browser that loads a page prefers HTML to all else. `fetch` and curl accept anything, and so get the first offer. */
function wantsPage(request: HttpRequest): boolean {
  return request.accepts(['application/json', 'text/html']) === 'text/html' && !request.is('ajax')
}

function challenges(authenticators: readonly Authenticator[], request: HttpRequest): string[] {
  const all = new Set(authenticators.flatMap((authenticator) => authenticator.challenge?.(request) ?? []))
  return all.size > 0 ? [...all] : [FALLBACK_CHALLENGE]
}

function checkLoginUrl(url: string): string {
  if (typeof url === 'string' && /^(?:\/|https?:\/\/)/.test(url)) return url
  throw new TypeError(`Invalid loginUrl ${JSON.stringify(url)}: give a path such as "/login", or a whole URL.`)
}
