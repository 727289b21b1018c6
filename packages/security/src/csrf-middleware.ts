import {
  type Awaitable,
  ForbiddenError,
  type HttpRequest,
  type HttpResponse,
  type MiddlewareObject,
  type Next,
} from '@dobos/http'
import { checkKeys } from './options.ts'
import { matchOrigins, type OriginTest } from './origins.ts'

export interface CsrfOptions {
  /** Other origins whose pages may change things here, such as `https://admin.example.com` or `https://*.example.com`. */
  trustedOrigins?: readonly string[]
}

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS']

/**
 * Refuses requests that change something when a browser says that another origin's page made them. It needs no token.
 *
 * @example queue.push(new CsrfMiddleware({ trustedOrigins: ['https://admin.example.com'] }))
 */
export class CsrfMiddleware implements MiddlewareObject {
  readonly order: NonNullable<MiddlewareObject['order']> = { after: ['ErrorHandlerMiddleware'] }
  readonly #isTrusted: OriginTest

  constructor(options: CsrfOptions = {}) {
    checkKeys(options, ['trustedOrigins'], 'CsrfMiddleware')
    this.#isTrusted = matchOrigins('trustedOrigins', options.trustedOrigins ?? [])
  }

  process(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    if (SAFE_METHODS.includes(request.method)) return next(request, response)
    const origin = request.getHeaderLine('origin')
    if (isOwn(request, origin) || this.#isTrusted(origin)) return next(request, response)
    const source = origin === '' ? 'another origin' : `the origin ${JSON.stringify(origin)}`
    throw new ForbiddenError(`A ${request.method} from ${source} is refused: it is not this site's, nor a trusted one.`)
  }
}

function isOwn(request: HttpRequest, origin: string): boolean {
  const site = request.getHeaderLine('sec-fetch-site')
  // "none" is the user's own doing, such as a bookmark. "same-site" includes subdomains, which others may control.
  if (site !== '') return site === 'same-origin' || site === 'none'
  // With neither header it is no browser, and so has nobody else's cookies.
  if (origin === '') return true
  // Behind a proxy that ends TLS, a page of this site is https while its request looks like http. Never the reverse.
  const { uri } = request
  return origin === uri.origin || origin === `https://${uri.host}`
}
