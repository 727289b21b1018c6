import { AssetMiddleware } from '@dobos/asset'
import { BodyParserMiddleware } from '@dobos/body-parser'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { handOver, notPorted, whenPorted } from '@dobos/proxy'
import { RoutingMiddleware } from '@dobos/routing'
import { CsrfMiddleware, SecurityHeadersMiddleware } from '@dobos/security'
import { SessionMiddleware } from '@dobos/session'
import { PhpFileStore } from '@dobos/session/php'
import { createFilters } from './filters.ts'
import { PartnerMiddleware } from './middleware/partner-middleware.ts'
import { settings } from './settings.ts'

/** Adds the layers after the fallback. PHP has its own copy of each, so none of them changes an answer of PHP. */
export function middleware(queue: MiddlewareQueue): void {
  // src/Application.php:20
  queue.push(new ErrorHandlerMiddleware())

  // The web server sent the files of the webroot ahead of all layers.
  queue.push(new AssetMiddleware({ root: new URL('../webroot', import.meta.url) }))

  // PHP's server sends those of these files that the new webroot lacks.
  // Copy them to the new webroot, without any PHP, and remove this layer.
  const oldFiles = ['/css/', '/js/']
  queue.push(() => notPorted('the files of the old webroot (webroot/index.php:1)'), {
    when: ({ path }) => path.includes('.') && oldFiles.some((start) => path.startsWith(start)),
  })

  // PHP parses forms ahead of all layers, and _method or a header replaces the method.
  queue.push(new BodyParserMiddleware({
    methodOverride: true,
    methodHeader: 'X-HTTP-Method-Override',
    parsers: { 'application/json': false, '+json': false },
  }))

  // Ported actions share PHP's sessions once this names the old application's tmp/sessions.
  const sessionFolder = process.env.SESSION_FOLDER
  if (sessionFolder) {
    queue.push(new SessionMiddleware({
      store: new PhpFileStore(sessionFolder, { version: 3, timeout: 60 }),
      cookie: { name: 'CAKEPHP' },
    }))
  }

  // src/Application.php:16
  queue.push(new SecurityHeadersMiddleware({
    csp: false,
    hsts: false,
    headers: {
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'deny',
      'cross-origin-opener-policy': false,
      'referrer-policy': false,
    },
    coversAssets: false,
  }))

  // src/Application.php:24
  queue.push(new PartnerMiddleware(settings.Shop.partners))

  // src/Application.php:22
  queue.push(new RoutingMiddleware())

  // src/Application.php:23
  queue.push(new CsrfMiddleware({ skip: (request) => handOver(request, 'cross-site requests') }))

  queue.push(whenPorted(() => createFilters().create()))
}
