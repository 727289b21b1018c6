// CakePHP's `trustProxy`, which a hook may set for the rest of a request. With it, the client can choose what these
// functions give, unless a proxy overwrites the headers. The server's own option `trustProxy` is the safer way.

import type { HttpRequest } from '@dobos/http'
import { exchangeOf } from '@dobos/http/internal'
import { isTrue } from './values.ts'

const trusting = new WeakSet<object>()

/** `$request->trustProxy = …`: it counts for `clientIp`, `host` and `scheme`, and not for `request.ip` or `request.uri`. */
export function trustProxy(request: HttpRequest, isTrusted: boolean): void {
  if (isTrusted) trusting.add(exchangeOf(request))
  else trusting.delete(exchangeOf(request))
}

function forwarded(request: HttpRequest, name: string): string | undefined {
  const line = request.getHeaderLine(name)
  return trusting.has(exchangeOf(request)) && isTrue(line) ? line : undefined
}

/** `clientIp()`: after `trustProxy`, the last address of X-Forwarded-For, or else X-Real-IP or Client-IP. */
export function clientIp(request: HttpRequest): string {
  const last = forwarded(request, 'x-forwarded-for')?.split(',').at(-1)
  return (last ?? forwarded(request, 'x-real-ip') ?? forwarded(request, 'client-ip') ?? request.ip ?? '').trim()
}

/** `host()`: after `trustProxy`, X-Forwarded-Host. */
export function host(request: HttpRequest): string {
  return forwarded(request, 'x-forwarded-host') ?? request.getHeaderLine('host')
}

/** `scheme()`: after `trustProxy`, X-Forwarded-Proto. */
export function scheme(request: HttpRequest): string {
  return forwarded(request, 'x-forwarded-proto') ?? (request.is('https') ? 'https' : 'http')
}
