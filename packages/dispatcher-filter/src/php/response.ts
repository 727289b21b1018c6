// What CakePHP's response does beyond the methods of `HttpResponse`.

import type { HttpRequest, HttpResponse } from '@dobos/http'
import type { DispatchEvent } from '../dispatch-event.ts'
import { arrayValues, toArray } from './arrays.ts'
import { toBinary, toBytes } from './bytes.ts'
import { time } from './dates.ts'
import { pregQuote } from './patterns.ts'
import { rawurlencode } from './urls.ts'
import { isArray, toText } from './values.ts'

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

/** Converts the value of a header, which PHP sends as UTF-8. An array gives several values. */
export function headerValue(value: unknown): string | string[] {
  return isArray(value) ? arrayValues(value).map((one) => toBinary(toText(one))) : toBinary(toText(value))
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
 * `cors()`: gives the value for Access-Control-Allow-Origin, or undefined if the request's origin is not allowed. `*` in
 * a domain stands for any text. CakePHP 2 finds a domain anywhere in the origin, and later versions match all of it.
 */
export function allowedOrigin(request: HttpRequest, domains: unknown, version: 2 | 3 = 3): string | undefined {
  const origin = request.getHeaderLine('origin')
  if (origin === '') return undefined
  for (const domain of arrayValues(toArray(domains)).map(toText)) {
    if (domain === '*') return '*'
    const scheme = domain.includes('://') ? '' : request.is('https') ? 'https://' : version === 2 ? '' : 'http://'
    const source = pregQuote(scheme + domain).replaceAll('\\*', '.*')
    if (new RegExp(version === 2 ? source : `^${source}$`).test(origin)) return origin
  }
  return undefined
}

/** Changes the event's response as PHP changes an object: also where an earlier hook has returned it as its answer. */
export function changeResponse(event: DispatchEvent, response: HttpResponse): void {
  if (event.result === event.data.response) event.result = response
  event.data.response = response
}
