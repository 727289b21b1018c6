// What CakePHP's response does beyond the methods of `HttpResponse`.

import type { HttpRequest, HttpResponse } from '@dobos/http'
import type { DispatchEvent } from '../dispatch-event.ts'
import { arrayValues, toArray } from './arrays.ts'
import { toBinary, toBytes } from './bytes.ts'
import { time } from './dates.ts'
import { onlyInPhp } from './not-ported.ts'
import { pregQuote } from './patterns.ts'
import { explode, implode } from './strings.ts'
import { rawurlencode } from './urls.ts'
import { entries, isTrue, toText } from './values.ts'

const MEDIA_TYPES: Record<string, string> = {
  ...{ html: 'text/html', json: 'application/json', xml: 'application/xml', rss: 'application/rss+xml' },
  ...{ txt: 'text/plain', text: 'text/plain', csv: 'text/csv', css: 'text/css', js: 'application/javascript' },
  ...{ pdf: 'application/pdf', png: 'image/png', gif: 'image/gif', jpg: 'image/jpeg', svg: 'image/svg+xml' },
}

/** A cookie to send. Unlike with `HttpResponse.withCookie`, an attribute that is left out is not sent. */
export interface Cookie {
  name: string
  value: string
  /** In seconds since 1970. Default: when the browser closes. */
  expires?: number
  /** Default: `/`. */
  path?: string
  domain?: string
  secure?: boolean
  httpOnly?: boolean
  sameSite?: string
}

/** Converts the value of a header, which PHP sends as UTF-8. An array gives several values, and null none. */
export function headerValue(value: unknown): string[] {
  return arrayValues(toArray(value)).map((one) => toBinary(toText(one)))
}

/** `withStringBody()`: the content is HTML unless the response has a type, and the other headers stay. */
export function withBody(response: HttpResponse, text: string): HttpResponse {
  const typed = response.hasHeader('content-type')
    ? response
    : response.withHeader('content-type', 'text/html; charset=UTF-8')
  const isBytes = response.body !== null || !text.isWellFormed()
  return typed.withoutHeader('content-encoding').withBody(isBytes ? toBytes(text) : text)
}

/** Sets Location. As in PHP, the status becomes 302 unless it is 201 or a redirect's. */
export function withLocation(response: HttpResponse, location: string): HttpResponse {
  const keepsStatus = response.status === 201 || (response.status >= 300 && response.status < 400)
  return (keepsStatus ? response : response.withStatus(302)).withHeader('location', toBinary(location))
}

/** Writes the value of Set-Cookie as `setcookie()` does. An empty value deletes the cookie. */
export function formatCookie({ name, value, expires, path = '/', domain, secure, httpOnly, sameSite }: Cookie): string {
  if (!/^[^=,;\s]+$/.test(name) || /[,;\s]/.test(`${path}${domain ?? ''}${sameSite ?? ''}`)) {
    throw new TypeError(
      `Invalid cookie ${JSON.stringify(name)}: its name and attributes cannot hold ",", ";" or spaces.`,
    )
  }
  const end = value === '' ? 1 : expires
  const attributes = [
    `${name}=${rawurlencode(value || 'deleted')}`,
    end && `expires=${new Date(end * 1000).toUTCString()}; Max-Age=${Math.max(0, end - time())}`,
    path && `path=${path}`,
    domain && `domain=${domain}`,
    secure && 'secure',
    httpOnly && 'HttpOnly',
    sameSite && `SameSite=${sameSite}`,
  ]
  return attributes.filter(Boolean).join('; ')
}

/** `withCookie()`: it takes the place of an earlier cookie with the same name, path and domain. */
export function withCookie(response: HttpResponse, cookie: Cookie): HttpResponse {
  const line = formatCookie(cookie)
  const idOf = (text: string): string => String(text.toLowerCase().match(/^[^=]*|; (?:path|domain)=[^;]*/g))
  const others = response.getHeader('set-cookie').filter((other) => idOf(other) !== idOf(line))
  return response.withHeader('set-cookie', [...others, line])
}

/**
 * `withSharable()`, `withMaxAge()` and the like: sets directives of Cache-Control, and removes those that are false. It
 * adds to a header that such calls have made, and replaces one with any other directive.
 */
export function withCacheControl(response: HttpResponse, changes: Record<string, number | boolean>): HttpResponse {
  const old = response.getHeaderLine('cache-control').split(', ')
  const isOwn = old.every((one) => /^(?:public|private|must-revalidate|(?:max-age|s-maxage)=-?\d+)$/.test(one))
  const directives = new Map(isOwn ? old.map((one) => [one.replace(/=.*/, ''), one]) : [])
  for (const [name, value] of Object.entries(changes)) {
    if (value === false) directives.delete(name)
    else directives.set(name, value === true ? name : `${name}=${value}`)
  }
  return response.withHeader('cache-control', [...directives.values()].join(', '))
}

/** What `cors()` is told. A list may also be one string. */
export interface CorsRules {
  /** `*` in an origin stands for any text. One without a scheme has that of the request. */
  origins?: unknown
  methods?: unknown
  headers?: unknown
  exposed?: unknown
  maxAge?: unknown
  credentials?: boolean
  /** Finds an origin anywhere in the request's, as CakePHP 2 does. So `shop.test` also allows `shop.test.example`. */
  isUnanchored?: boolean
}

/** `cors()`: adds the headers if the request's origin is allowed, and otherwise none. */
export function withCors(response: HttpResponse, request: HttpRequest, rules: CorsRules): HttpResponse {
  const origin = request.getHeaderLine('origin')
  const allows = (domain: string): boolean => {
    if (rules.isUnanchored) return new RegExp(domain.replaceAll('*', '.*')).test(origin)
    const scheme = domain.includes('://') ? '' : `${request.uri.protocol}//`
    return new RegExp(`^${pregQuote(scheme + domain).replaceAll('\\*', '.*')}$`).test(origin)
  }
  const domains = isTrue(origin) ? arrayValues(toArray(rules.origins)).map(toText) : []
  const allowed = domains.find((domain) => domain === '*' || allows(domain))
  if (allowed === undefined) return response
  const headers = {
    'allow-origin': allowed === '*' ? '*' : origin,
    'allow-methods': rules.methods,
    'allow-headers': rules.headers,
    'allow-credentials': rules.credentials ? 'true' : undefined,
    'expose-headers': rules.exposed,
    'max-age': rules.maxAge,
  }
  return Object.entries(headers)
    .filter(([, value]) => value !== undefined)
    .reduce(
      (result, [name, value]) => result.withHeader(`access-control-${name}`, implode(', ', toArray(value))),
      response,
    )
}

/** `header()` with an array, whose entries are names with values, or whole lines. */
export function withHeaders(response: HttpResponse, headers: unknown): HttpResponse {
  return entries(headers).reduce((result, [key, given]) => {
    const [name = '', value] = typeof key === 'number' ? explode(':', toText(given), 2) : [key]
    if (name.toLowerCase() === 'location') return withLocation(result, toText(value ?? given).trim())
    const coded = name.toLowerCase() === 'www-authenticate' ? result.withStatus(401) : result
    return coded.withHeader(name, headerValue(value?.trim() ?? given ?? ''))
  }, response)
}

/** `getType()`: the content type without its parameters. */
export function mediaType(response: HttpResponse): string {
  return response.getHeaderLine('content-type').replace(/;.*/, '') || 'text/html'
}

/** Changes the event's response as PHP changes an object: also where an earlier hook has returned it as its answer. */
export function changeResponse(event: DispatchEvent, response: HttpResponse): void {
  if (event.result === event.data.response) event.result = response
  event.data.response = response
}

/**
 * Gives the Content-Type for the argument of `withType()`. Only CakePHP 2 adds a character set to JSON. The request counts
 * as not ported for an unusual extension.
 */
export function contentType(name: string, jsonHasCharset = false): string {
  const type = Object.hasOwn(MEDIA_TYPES, name) ? (MEDIA_TYPES[name] as string) : name
  if (!type.includes('/')) throw onlyInPhp('a content type that only CakePHP knows')
  const isText =
    /^text\/|^application\/(?:javascript|xml|rss\+xml)$/.test(type) || (jsonHasCharset && type === 'application/json')
  return isText && !type.includes(';') ? `${type}; charset=UTF-8` : type
}
