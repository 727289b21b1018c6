// What CakePHP and PHP's superglobals tell of a request, where that differs from what `HttpRequest` tells.

import { type Attributes, canonicalPath, type HttpRequest } from '@dobos/http'
import { encodePath, exchangeOf, routedTargetOf } from '@dobos/http/internal'
import { fromEntries, getPath } from './arrays.ts'
import { fromBinary, fromBytes } from './bytes.ts'
import { base64Decode } from './encodings.ts'
import { explode } from './strings.ts'
import { type Field, httpBuildQuery, parseStr } from './urls.ts'
import { entries, type PhpArray } from './values.ts'

/** The parts of a PSR-7 URI. The path has no base. */
export interface Uri {
  readonly scheme: string
  readonly host: string
  readonly port: number | null
  readonly path: string
  readonly query: string
  readonly fragment: string
}

/** Gives the path without the base. It is percent-encoded as in CakePHP, but canonical, so no spelling passes a guard. */
export function path(request: HttpRequest): string {
  const sent = routedTargetOf(request).replace(/\?.*/s, '').slice(request.getAttribute('base').length)
  const hasOtherSpelling =
    /%(?:2[de]|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/i.test(sent) || canonicalPath(sent) !== request.path
  return hasOtherSpelling || /\/\.\.?(?:\/|$)/.test(sent) ? encodePath(request.path) : sent
}

/** Gives the query as it was sent, without the `?`. */
export function queryString(request: HttpRequest): string {
  return explode('?', routedTargetOf(request), 2)[1] ?? ''
}

/** `getRequestTarget()`: the path without the base, and the query. The query `0` counts as none. */
export function requestTarget(request: HttpRequest): string {
  const query = queryString(request)
  return joinQuery(path(request), query === '0' ? '' : query)
}

/** `here()`: the path, by default with the base, and the query as PHP writes it. */
export function here(request: HttpRequest, hasBase = true): string {
  return joinQuery((hasBase ? request.getAttribute('base') : '') + path(request), httpBuildQuery(queryParams(request)))
}

function joinQuery(start: string, query: string): string {
  return query === '' ? start : `${start}?${query}`
}

/** Gives the name under which the request has a header. To PHP, `X_Api_Key` and `X-Api-Key` are the same. */
export function headerName(request: HttpRequest, name: string): string {
  return request.hasHeader(name) ? name : name.replaceAll('_', '-')
}

/** `getHeader()`: the web server joins the lines of a header, so PHP sees at most one. */
export function getHeader(request: HttpRequest, name: string): string[] {
  return request.hasHeader(name) ? [request.getHeaderLine(name)] : []
}

/** `getHeaders()`, whose names are spelled as in `X-Api-Key`. */
export function getHeaders(request: HttpRequest): PhpArray<string[]> {
  const spell = (name: string): string =>
    name.replaceAll('_', '-').replace(/(?<=^|-)[a-z]/g, (letter) => letter.toUpperCase())
  return fromEntries(Object.keys(request.getHeaders()).map((name) => [spell(name), getHeader(request, name)]))
}

/** `getallheaders()`, whose names are spelled as PHP-FPM spells them: `X-Api-Key`. */
export function getallheaders(request: HttpRequest): PhpArray<string> {
  return fromEntries(entries(getHeaders(request)).map(([name, lines]) => [name, lines.join(', ')]))
}

/** `getQueryParams()` */
export function queryParams(request: HttpRequest): PhpArray<Field> {
  return parseStr(queryString(request))
}

/** `getQuery()`, by a path such as `filter.color`. */
export function query(request: HttpRequest, name: string): Field | undefined {
  return getPath(queryParams(request), name) as Field | undefined
}

/** `withQueryParams()` */
export function withQueryParams(request: HttpRequest, params: unknown): HttpRequest {
  return request.withUri(joinQuery(request.getAttribute('base') + path(request), httpBuildQuery(params)))
}

/** `getCookieParams()`: a name such as `cart[id]` makes an array. Those that a layer has decrypted are plain. */
export function cookieParams(request: HttpRequest): PhpArray<Field> {
  const sent = parseStr(httpBuildQuery(sentCookies(request)))
  const decrypted: unknown = request.getAttribute('decryptedCookies' as keyof Attributes)
  return decrypted ? (fromEntries([...entries(sent), ...entries(decrypted)]) as PhpArray<Field>) : sent
}

/** To PHP, a cookie without `=` has an empty value. Of two with one name, the first counts. */
function sentCookies(request: HttpRequest): Map<string, string> {
  const cookies = new Map<string, string>()
  for (const pair of request.getHeader('cookie').flatMap((line) => fromBinary(line).split(';'))) {
    const name = pair.replace(/=.*/s, '').trim()
    if (name && !cookies.has(name)) cookies.set(name, (pair.includes('=') && request.cookies[name]) || '')
  }
  return cookies
}

/** `getCookie()`, by a path such as `cart.id`. */
export function cookie(request: HttpRequest, name: string): Field | undefined {
  return getPath(cookieParams(request), name) as Field | undefined
}

/**
 * `getData()`: the parsed body, or one value of it by its path. Without a body parser it reads a URL-encoded form itself,
 * and rejects for a multipart one.
 */
export async function data(request: HttpRequest, name?: string): Promise<unknown> {
  const fields = request.parsedBody ?? (await readForm(request))
  return name === undefined ? fields : getPath(fields, name)
}

async function readForm(request: HttpRequest): Promise<PhpArray> {
  const type = request.getHeaderLine('content-type').toLowerCase()
  if (!['POST', 'PUT', 'PATCH', 'DELETE'].includes(request.method)) return []
  if (type.startsWith('multipart/form-data')) {
    throw new Error('Cannot read the fields of a multipart form: push a BodyParserMiddleware ahead of this layer.')
  }
  return type.startsWith('application/x-www-form-urlencoded') ? parseStr(fromBytes(await request.bytes())) : []
}

/** `$_SERVER[$name]` and `env($name)`, for a header and the other variables that describe the request. */
export function server(request: HttpRequest, name: string): string | undefined {
  if (/^(?:HTTP|CONTENT)_/.test(name)) {
    const header = name.replace(/^HTTP_/, '').replaceAll('_', '-')
    return request.hasHeader(header) ? request.getHeaderLine(header) : undefined
  }
  switch (name) {
    case 'QUERY_STRING':
      return explode('?', requestUri(request), 2)[1] ?? ''
    case 'REMOTE_ADDR':
      return request.ip ?? ''
    case 'HTTPS':
      return request.is('https') ? 'on' : undefined
    case 'PHP_AUTH_USER':
    case 'PHP_AUTH_PW': {
      const encoded = /^Basic (.*)/i.exec(request.getHeaderLine('authorization'))?.[1] ?? ''
      const [user, password] = explode(':', base64Decode(encoded), 2)
      return password === undefined ? undefined : name === 'PHP_AUTH_USER' ? user : password || undefined
    }
    default:
      throw new RangeError(`The request has no variable "${name}".`)
  }
}

/** `$_GET`: the query as it arrived. */
export function sentQuery(request: HttpRequest): PhpArray<Field> {
  return parseStr(server(request, 'QUERY_STRING') ?? '')
}

/** `clientIp(false)` of CakePHP 2. The client can choose this address, so it must not decide who is let in. */
export function forwardedAddress(request: HttpRequest): string {
  const forwarded = request.getHeaderLine('x-forwarded-for').replace(/,.*/, '') || request.getHeaderLine('client-ip')
  return forwarded.trim() || (request.ip ?? '')
}

/** Gives the request with the path and query that it arrived with, which CakePHP keeps in `here`. */
export function asSent(request: HttpRequest): HttpRequest {
  return request.withUri(exchangeOf(request).target)
}

/** `REQUEST_URI`: the target as it arrived, whatever a layer made of it since. */
export function requestUri(request: HttpRequest): string {
  const original = asSent(request)
  const [base, target] = [original.getAttribute('base'), routedTargetOf(original)]
  // The base alone has the path `/`, but was sent without that slash.
  return target.replace(/\?.*/s, '') === base ? target : base + path(original) + target.replace(/^[^?]*/, '')
}

/** `accepts()` without an argument: the media types of Accept, the most wanted first. */
export function acceptedTypes(request: HttpRequest): string[] {
  return preferences(request.getHeaderLine('accept'))
}

/** `acceptLanguage()` without an argument: the languages in lower case, the most wanted first. */
export function acceptedLanguages(request: HttpRequest): string[] {
  return preferences(request.getHeaderLine('accept-language')).map((tag) => tag.replaceAll('_', '-').toLowerCase())
}

function preferences(header: string): string[] {
  const all = header.split(',').map((part) => ({
    value: part.replace(/;.*/s, '').trim(),
    quality: Number(/;\s*q=([\d.]+)/.exec(part)?.[1] ?? 1),
  }))
  return all.sort((one, other) => other.quality - one.quality).flatMap(({ value }) => value || [])
}

/** `getUri()` */
export function uri(request: HttpRequest): Uri {
  const { protocol, hostname, port } = request.uri
  const parts = { path: path(request), query: queryString(request), fragment: '' }
  return { scheme: protocol.slice(0, -1), host: hostname, port: port ? Number(port) : null, ...parts }
}

/** Writes a URI as `(string)` does. */
export function formatUri({ scheme, host, port, path, query, fragment }: Uri): string {
  const isUsual = port === null || port === (scheme === 'https' ? 443 : 80)
  const authority = host && `//${host.toLowerCase()}${isUsual ? '' : `:${port}`}`
  const encoded = encodePath(path).replace(/^(?!\/|$)|^\/+/, '/')
  return (
    joinQuery(`${scheme && `${scheme}:`}${authority}${encoded}`, query.replace(/^\?/, '')) +
    (fragment && `#${fragment}`)
  )
}

/** `withUri()` */
export function withUri(request: HttpRequest, changed: Uri): HttpRequest {
  const path = request.getAttribute('base') + changed.path.replace(/^\/?/, '/')
  return request.withUri(formatUri({ ...changed, path, fragment: '' }))
}

/** Changes the path, which is spelled as `path` gives it. */
export function withPath(request: HttpRequest, changed: string): HttpRequest {
  return request.withPath(changed.replace(/^\/?/, '/'))
}
