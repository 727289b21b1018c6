/** From the bottom up. A package may import those of lower tiers. */
export const TIERS: readonly (readonly string[])[] = [
  ['http'],
  ['middleware-queue', 'events', 'config'],
  [
    'error-handler',
    'asset',
    'routing',
    'locale-selector',
    'dispatcher-filter',
    'body-parser',
    'rate-limit',
    'compression',
    'telemetry',
    'security',
    'session',
    'auth',
    'cache',
    'websocket',
    'proxy',
    'marshaller',
    'validation',
  ],
  ['core', 'node', 'fetch'],
  ['console', 'migrate', 'debug-kit'],
]

/** Imports within a tier, each with its reason. */
export const SIDEWAYS: Readonly<Record<string, string>> = {
  'console > migrate': 'the binary offers the command of an optional peer',
  'validation > routing': 'the OpenAPI document describes a Router',
  'dispatcher-filter > asset': 'AssetFilter wraps the middleware',
  'dispatcher-filter > routing': 'RoutingFilter wraps the middleware',
  'dispatcher-filter > locale-selector': 'LocaleSelectorFilter wraps the middleware',
}

/** These have no peers. The helpers that they import from `@dobos/http/internal` are compiled into their build. */
export const SELF_CONTAINED: readonly string[] = ['events', 'config', 'marshaller', 'migrate']

/** These load on any runtime, so they import none of Node's modules. */
export const PORTABLE: readonly string[] = [
  'http',
  'middleware-queue',
  'events',
  'config',
  'core',
  'fetch',
  'error-handler',
  'routing',
  'locale-selector',
  'dispatcher-filter',
  'security',
  'marshaller',
  'validation',
  'debug-kit',
]
