import type { Module } from '../../translate/index.ts'
import { mapAssets } from './assets.ts'
import { mapAuthentication, mapAuthorization, mapRequestAuthorization } from './authentication.ts'
import { mapBodyParser } from './body-parser.ts'
import { mapEncryptedCookies } from './cookies.ts'
import { mapCsp } from './csp.ts'
import { mapCsrf } from './csrf.ts'
import { mapErrorHandler } from './error-handler.ts'
import { mapLocaleSelector } from './locale.ts'
import { CannotMap, create, type Mapping } from './php-layer.ts'
import { mapHttpsEnforcer, mapSecurityHeaders } from './security-headers.ts'

/** Writes the routing layer. CakePHP's arguments only concern its cache of routes. */
export function writeRouting(module: Module): string[] {
  return create(module, '@dobos/routing', 'RoutingMiddleware')
}

const MAPPINGS: Record<string, Mapping> = {
  'Cake\\Error\\Middleware\\ErrorHandlerMiddleware': mapErrorHandler,
  'Cake\\Routing\\Middleware\\AssetMiddleware': mapAssets,
  'Cake\\Routing\\Middleware\\RoutingMiddleware': ({ module }) => ({
    by: 'RoutingMiddleware of @dobos/routing',
    layers: [writeRouting(module)],
  }),
  'Cake\\Http\\Middleware\\BodyParserMiddleware': mapBodyParser,
  'Cake\\Http\\Middleware\\CsrfProtectionMiddleware': mapCsrf,
  'Cake\\Http\\Middleware\\SessionCsrfProtectionMiddleware': mapCsrf,
  'Cake\\Http\\Middleware\\SecurityHeadersMiddleware': mapSecurityHeaders,
  'Cake\\Http\\Middleware\\CspMiddleware': mapCsp,
  'Cake\\Http\\Middleware\\HttpsEnforcerMiddleware': mapHttpsEnforcer,
  'Cake\\Http\\Middleware\\EncryptedCookieMiddleware': mapEncryptedCookies,
  'Cake\\Http\\Middleware\\RateLimitMiddleware': () => {
    throw new CannotMap('Its options are not translated. Use RateLimitMiddleware of @dobos/rate-limit.')
  },
  'Cake\\I18n\\Middleware\\LocaleSelectorMiddleware': mapLocaleSelector,
  'Authentication\\Middleware\\AuthenticationMiddleware': mapAuthentication,
  'Authorization\\Middleware\\AuthorizationMiddleware': mapAuthorization,
  'Authorization\\Middleware\\RequestAuthorizationMiddleware': mapRequestAuthorization,
  // The application loads the plugin, which adds its own layer.
  'DebugKit\\Middleware\\DebugKitMiddleware': () => ({ by: 'DebugKitPlugin of @dobos/debug-kit', layers: [] }),
}

/** Returns the mapping for a class of CakePHP or its own plugins, and the class's name as they spell it. */
export function findMapping(fullName: string): { className: string; map: Mapping } | undefined {
  const [className, map] =
    Object.entries(MAPPINGS).find(([name]) => name.toLowerCase() === fullName.toLowerCase()) ?? []
  return className && map ? { className, map } : undefined
}
