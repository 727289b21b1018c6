import { propertyName, quote } from '../../emit/syntax.ts'
import { type Given, NULL, type Value } from '../../interpreter/values.ts'
import type { Module } from '../../translate/index.ts'
import { writeGuards } from '../conditions.ts'
import {
  CannotMap,
  codeOf,
  create,
  flagOf,
  type Mapping,
  object,
  optionsOf,
  type PhpLayer,
  refuseCalls,
  textOf,
  unclear,
} from './php-layer.ts'

/** The header that each fluent method sets, and its value if the method is given none. */
const METHODS: Record<string, [header: string, fallback: string]> = {
  nosniff: ['x-content-type-options', 'nosniff'],
  noopen: ['x-download-options', 'noopen'],
  setreferrerpolicy: ['referrer-policy', 'same-origin'],
  setxframeoptions: ['x-frame-options', 'sameorigin'],
  setxssprotection: ['x-xss-protection', 'block'],
  setcrossdomainpolicy: ['x-permitted-cross-domain-policies', 'all'],
  setpermissionspolicy: ['permissions-policy', ''],
}
/** The constants of CakePHP's class. Each of the others is its own name in lower case, with dashes. */
const CONSTANTS: Record<string, string> = {
  XSS_BLOCK: 'block',
  XSS_ENABLED_BLOCK: 'block',
  XSS_ENABLED: '1',
  XSS_DISABLED: '0',
}
/** The headers that Dobos's layer sends unless it is told not to. */
const DEFAULTS = ['cross-origin-opener-policy', 'referrer-policy', 'x-content-type-options', 'x-frame-options']

/** Replaces `SecurityHeadersMiddleware`, with exactly the headers that its calls set. */
export const mapSecurityHeaders: Mapping = (layer) => {
  refuseCalls(layer.calls.filter(({ method }) => !Object.hasOwn(METHODS, method)))
  const fixed = new Map<string, string>()
  const conditional: [string, string][] = []
  for (const { method, given, guards, source } of layer.calls) {
    const [header, fallback] = METHODS[method] as [string, string]
    const value = writeValue(layer, given, fallback)
    const test = guards.length > 0 ? writeGuards(layer.migration, guards) : ''
    if (test === undefined) throw unclear(source)
    if (test) conditional.push([header, `...(${test} ? { ${quote(header)}: ${value} } : {})`])
    else if (conditional.some(([other]) => other === header)) throw unclear(source)
    else fixed.set(header, value)
  }
  layer.warn(
    'SecurityHeadersMiddleware does not replace a header that an action has set, and now also covers error pages.',
  )
  const layers = [
    writeHeaders(
      layer.module,
      {},
      fixed,
      conditional.map(([, member]) => member),
    ),
  ]
  return { by: 'SecurityHeadersMiddleware of @dobos/security', layers }
}

/** Replaces `HttpsEnforcerMiddleware`. */
export const mapHttpsEnforcer: Mapping = ({ migration, module, argument, calls, isOnRoute, warn }) => {
  refuseCalls(calls)
  const options = optionsOf(argument(0, 'config'))
  const status = options.has('statusCode') ? textOf(options.get('statusCode') as Value) : '301'
  const redirects = flagOf(options.get('redirect'), true)
  const onDebug = options.get('disableOnDebug')
  const disableOnDebug = onDebug ? codeOf(migration, onDebug, 'boolean') : 'true'
  const hsts = flagOf(options.get('hsts'), false) ? writeHsts(options.get('hsts') as Value, warn) : undefined
  if (hsts && isOnRoute)
    throw new CannotMap('It takes two layers: HttpsRedirectMiddleware, and SecurityHeadersMiddleware for "hsts".')

  warn(
    'PHP now gets its requests from Dobos over HTTP. Have its web server set HTTPS from X-Forwarded-Proto, and name ' +
      'any proxy in front of Dobos with --trust-proxy. Without either, the redirect to HTTPS loops.',
  )
  if (redirects) warn('A request without HTTPS that is not a GET is now redirected too, where CakePHP answers 400.')
  if (redirects && !['301', '302'].includes(status)) {
    warn(`The redirect to HTTPS now has the status ${status === '308' ? 301 : 302} for a GET, not ${status}.`)
  }
  if (redirects && options.has('headers')) warn('The redirect to HTTPS no longer has the "headers" that were given.')
  if (options.has('trustedProxies')) warn('Give the "trustedProxies" to Dobos as --trust-proxy, or the redirect loops.')
  if (!redirects) module.import('@dobos/http', 'BadRequestError')
  const redirect = create(
    module,
    '@dobos/security',
    'HttpsRedirectMiddleware',
    !redirects && "skip: () => {\n  throw new BadRequestError('This page needs HTTPS.')\n}",
    !['301', '308'].includes(status) && 'permanent: false',
    disableOnDebug !== 'true' && `disableOnDebug: ${disableOnDebug}`,
    'coversAssets: false',
  )
  return {
    by: 'HttpsRedirectMiddleware of @dobos/security',
    layers: [redirect, ...(hsts ? [writeHeaders(module, { hsts })] : [])],
  }
}

/** Writes a `SecurityHeadersMiddleware` that sends what it is given, and none of its own defaults. */
export function writeHeaders(
  module: Module,
  options: Record<string, string>,
  headers = new Map<string, string>(),
  spread: string[] = [],
): string[] {
  const all = new Map([
    ...headers,
    ...DEFAULTS.filter((name) => !headers.has(name)).map((name) => [name, 'false'] as const),
  ])
  const members = [...all].map(([name, value]) => `${propertyName(name)}: ${value}`)
  const written = {
    csp: 'false',
    hsts: 'false',
    ...options,
    headers: object([...members, ...spread]),
    coversAssets: 'false',
  }
  const lines = Object.entries(written).map(([name, value]) => `${name}: ${value}`)
  return create(module, '@dobos/security', 'SecurityHeadersMiddleware', ...lines)
}

function writeValue({ migration }: PhpLayer, [first, second]: Given[], fallback: string): string {
  if (first?.spread) throw unclear(first.value.source)
  const constant = /^(?:\$\w+|[\w\\]*SecurityHeadersMiddleware)::([A-Z_]+)$/.exec(
    first?.value.kind === 'unknown' ? first.value.source.php : '',
  )?.[1]
  const isPolicy = fallback === ''
  if (isPolicy) return codeOf(migration, first?.value ?? NULL, 'string')
  const named = constant && (CONSTANTS[constant] ?? constant.toLowerCase().replaceAll('_', '-'))
  const text = named ?? (first ? textOf(first.value) : fallback)
  if (!/^[\w ;=-]+$/.test(text)) throw unclear((first?.value ?? NULL).source)
  if (text === 'allow-from') return quote(`${text} ${textOf(second?.value ?? NULL)}`)
  return quote(text === 'block' ? '1; mode=block' : text)
}

function writeHsts(value: Value, warn: PhpLayer['warn']): string {
  const options = optionsOf(value)
  const maxAge = Number(textOf(options.get('maxAge') ?? NULL))
  const [subdomains, preload] = ['includeSubDomains', 'preload'].map((name) => flagOf(options.get(name), false))
  if (!Number.isSafeInteger(maxAge) || maxAge < 0) throw unclear(value.source)
  // Browsers' lists refuse any other policy, and so does Dobos.
  const mayPreload = preload && subdomains && maxAge >= 365 * 24 * 60 * 60
  if (preload && !mayPreload) warn('HSTS no longer has "preload", which needs "includeSubDomains" and at least a year.')
  return object([
    `maxAge: ${maxAge}`,
    ...(subdomains ? ['includeSubDomains: true'] : []),
    ...(mayPreload ? ['preload: true'] : []),
  ])
}
