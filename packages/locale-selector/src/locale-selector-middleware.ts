import {
  type Awaitable,
  andThen,
  type HttpRequest,
  type HttpResponse,
  type MiddlewareObject,
  type Next,
} from '@dobos/http'
import { checkLocale, Negotiator } from './negotiator.ts'

declare module '@dobos/http' {
  interface Attributes {
    /** Spelled as it is in `locales`. */
    locale: string
  }
}

export interface LocaleSelectorOptions {
  /** Language tags, with `-` or `_`. `'*'` among them accepts any well-formed tag. */
  locales: readonly string[]
  /** For a request that matches no locale. Default: the first one. */
  default?: string
  /** The name of a query parameter that beats the cookie and the header. */
  query?: string
  /** The name of a cookie that beats the header. It is read, never set. */
  cookie?: string
}

/**
 * Puts the best of your locales into the request's `locale` attribute.
 *
 * @example queue.push(new LocaleSelectorMiddleware({ locales: ['en', 'pt_BR'], query: 'lang' }))
 */
export class LocaleSelectorMiddleware implements MiddlewareObject {
  readonly #negotiator: Negotiator
  readonly #default: string | undefined
  readonly #query: string | undefined
  readonly #cookie: string | undefined

  constructor(options: LocaleSelectorOptions) {
    this.#negotiator = new Negotiator(options?.locales)
    const listed = options.locales.filter((locale) => locale !== '*')
    const wanted = options.default === undefined ? undefined : checkLocale(options.default)
    this.#default = listed.find((locale) => checkLocale(locale) === wanted) ?? options.default ?? listed[0]
    this.#query = options.query
    this.#cookie = options.cookie
  }

  process(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    const locale = this.#select(request)
    return andThen(next(request.withAttribute('locale', locale), response), (answer) => this.#label(answer, locale))
  }

  #select(request: HttpRequest): string | undefined {
    return (
      this.#chosen(this.#query && request.query[this.#query]) ??
      this.#chosen(this.#cookie && request.cookies[this.#cookie]) ??
      this.#negotiator.fromHeader(request.getHeaderLine('accept-language')) ??
      this.#default
    )
  }

  #chosen(value: string | string[] | undefined): string | undefined {
    return value ? this.#negotiator.fromTag([value].flat().at(-1) as string) : undefined
  }

  #label(response: HttpResponse, locale: string | undefined): HttpResponse {
    const varied = response.withVary(this.#cookie === undefined ? 'Accept-Language' : 'Accept-Language, Cookie')
    if (locale === undefined || response.hasHeader('content-language')) return varied
    return varied.withHeader('content-language', locale.includes('_') ? locale.replaceAll('_', '-') : locale)
  }
}
