// PHP's `header()` belongs to no response: what it sends goes out with whichever response follows.

import type { HttpRequest, HttpResponse } from '@dobos/http'
import { exchangeOf } from '@dobos/http/internal'
import { toBinary } from './bytes.ts'

const waiting = new WeakMap<object, Map<string, string[]>>()

/**
 * `header()`: adds a header to the response that the request ends with, also an error page, unless that has its own.
 * The filters' layer applies it, and a middleware does so with `withSentHeaders`.
 */
export function header(request: HttpRequest, name: string, value: string, replaces = true): void {
  const exchange = exchangeOf(request)
  const headers = waiting.get(exchange) ?? new Map<string, string[]>()
  if (!waiting.has(exchange)) request.onErrorResponse((page) => withSentHeaders(request, page))
  const key = name.toLowerCase()
  waiting.set(exchange, headers.set(key, [...((!replaces && headers.get(key)) || []), toBinary(value)]))
}

/** Adds to a response the headers that `header` was given for the request. */
export function withSentHeaders(request: HttpRequest, response: HttpResponse): HttpResponse {
  const headers = waiting.get(exchangeOf(request))
  if (headers === undefined) return response
  let result = response
  for (const [name, values] of headers) {
    const own = result.getHeader(name)
    if (name === 'set-cookie') result = result.withHeader(name, [...new Set([...values, ...own])])
    else if (own.length === 0) result = result.withHeader(name, values)
  }
  return result
}

/** `header_remove()`: takes back what `header` was given. */
export function headerRemove(request: HttpRequest, name: string): void {
  waiting.get(exchangeOf(request))?.delete(name.toLowerCase())
}
