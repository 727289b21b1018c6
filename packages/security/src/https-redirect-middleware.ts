import {
  type Awaitable,
  andThen,
  type Host,
  type HttpRequest,
  type HttpResponse,
  type Logger,
  type MiddlewareObject,
  type Next,
} from '@dobos/http'
import { checkOptionNames, onceLogger } from '@dobos/http/internal'
import { checkFlags, checkObject, toSkipTest } from './options.ts'

/** The options of `HttpsRedirectMiddleware`. */
export interface HttpsRedirectOptions {
  /** The origin to redirect to, such as `https://example.com:8443`. Default: the request's host, on port 443. */
  origin?: string
  /** Lets a request through without HTTPS, such as a health check, by returning true. It may be async. Default: none. */
  skip?: (request: HttpRequest) => Awaitable<boolean>
  /** Lets every request through in debug, since a browser would remember the redirect of localhost. Default: true. */
  disableOnDebug?: boolean
  /** Lets browsers remember the redirect. With false, its status is 302 or 307. Default: true. */
  permanent?: boolean
  /** Requires this layer to come before `AssetMiddleware`. Set it to false for a route's own layer. Default: true. */
  coversAssets?: boolean
}

const OPTIONS = ['origin', 'skip', 'disableOnDebug', 'permanent', 'coversAssets']

/**
 * Redirects every request that did not come over HTTPS: with 301 for GET and HEAD, and otherwise with 308, which keeps
 * the method and the body. Behind a proxy that ends TLS, it needs `trustProxy`.
 *
 * @example queue.push(new HttpsRedirectMiddleware({ skip: (request) => request.path === '/health' }))
 */
export class HttpsRedirectMiddleware implements MiddlewareObject {
  /** Start-up checks that this layer comes before those that answer by themselves. */
  readonly order: NonNullable<MiddlewareObject['order']>
  readonly #origin: string | undefined
  readonly #isSkipped: (request: HttpRequest) => Awaitable<boolean>
  readonly #disableOnDebug: boolean
  readonly #isPermanent: boolean
  #isDisabled = false
  #logger: Pick<Logger, 'warn'> = onceLogger()

  /** Throws a TypeError if an option is unknown or invalid. */
  constructor(options: HttpsRedirectOptions = {}) {
    checkObject(options, OPTIONS, 'HttpsRedirectMiddleware')
    checkOptionNames(options, OPTIONS, 'HttpsRedirectMiddleware')
    const { origin, skip, disableOnDebug = true, permanent = true, coversAssets = true } = options
    checkFlags({ disableOnDebug, permanent, coversAssets })
    this.order = { before: [...(coversAssets ? ['AssetMiddleware'] : []), 'ResponseCacheMiddleware'] }
    this.#isPermanent = permanent
    this.#origin = origin === undefined ? undefined : checkOrigin(origin)
    this.#isSkipped = toSkipTest(skip)
    this.#disableOnDebug = disableOnDebug
  }

  /** Learns whether the application runs in debug. */
  setup({ debug, logger }: Host): void {
    this.#isDisabled = debug && this.#disableOnDebug
    this.#logger = onceLogger(logger)
  }

  /** Passes a request over HTTPS on, and redirects any other. */
  process(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    if (this.#isDisabled || request.is('https')) return next(request, response)
    return andThen(this.#isSkipped(request), (isSkipped) =>
      isSkipped ? next(request, response) : this.#redirect(request, response),
    )
  }

  #redirect(request: HttpRequest, response: HttpResponse): HttpResponse {
    if (request.getHeaderLine('x-forwarded-proto') === 'https') {
      this.#logger.warn(
        'A request with X-Forwarded-Proto: https was redirected to HTTPS, which loops if it came through your proxy. List that proxy in trustProxy.',
      )
    }
    const origin = this.#origin ?? `https://${request.uri.hostname}`
    const isRead = request.method === 'GET' || request.method === 'HEAD'
    const [forReads, forOthers] = this.#isPermanent ? ([301, 308] as const) : ([302, 307] as const)
    return response.withRedirect(origin + request.target, isRead ? forReads : forOthers)
  }
}

function checkOrigin(origin: string): string {
  const url = URL.canParse(origin) ? new URL(origin) : undefined
  if (url?.protocol === 'https:' && url.href === `${url.origin}/`) return url.origin
  throw new TypeError(`Invalid origin ${JSON.stringify(origin)}: give https and a host, such as "https://example.com".`)
}
