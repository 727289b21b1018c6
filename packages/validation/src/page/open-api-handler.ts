import type { Handler, HttpRequest } from '@dobos/http'
import { exchangeOf } from '@dobos/http/internal'
import type { Router } from '@dobos/routing'
import type { OpenApiDocument } from '../openapi/document.ts'
import { checkOpenApiOptions, OPEN_API_OPTIONS, type OpenApiOptions, openApi } from '../openapi/open-api.ts'
import { referencePage } from './reference-page.ts'
import { STYLE } from './style.ts'

/**
 * Makes a route's handler that serves the OpenAPI document of its router. A browser gets a reference page instead,
 * unless the path ends in `.json`. The page has no script, and loads nothing from other hosts.
 *
 * @example routes.get('/docs', openApiHandler({ title: 'Bakery', version: '1' })).extensions('json')
 */
export function openApiHandler(options: OpenApiOptions): Handler<unknown> {
  checkOpenApiOptions(options, 'openApiHandler')
  // Routes do not change after start-up, so each router is described once.
  const documents = new WeakMap<Router, OpenApiDocument>()
  const pages = new WeakMap<Router, string>()

  const serve: Handler<unknown> = (routed, response) => {
    const request = routed as HttpRequest
    const { format } = request.query
    // A style sheet of its own also passes a Content-Security-Policy that allows no inline styles.
    if (format === 'css') return response.withText(STYLE).withHeader('content-type', 'text/css; charset=utf-8')

    const router = request.getAttribute('router')
    if (router === undefined) throw new Error('openApiHandler found no router: make it the handler of a Dobos route.')
    const { logger } = exchangeOf(request).settings
    const document = documents.get(router) ?? openApi(router, { logger, ...options })
    documents.set(router, document)

    const isNamed = format === 'json' || request.path.endsWith('.json')
    const answer = isNamed ? response : response.withVary('Accept')
    if (isNamed || request.accepts(['application/json', 'text/html']) !== 'text/html') {
      // A framework's mount path, or a proxy's prefix, is known only now.
      const base = request.getAttribute('base')
      return answer.withJson(options.servers || !base ? document : { ...document, servers: [{ url: base }] })
    }
    const page = pages.get(router) ?? referencePage(document)
    pages.set(router, page)
    return answer.withHtml(page)
  }
  return Object.defineProperties(serve, { name: { value: 'openApiHandler' }, [OPEN_API_OPTIONS]: { value: options } })
}
