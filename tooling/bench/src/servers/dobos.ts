import { Application, Server } from '@dobos/core'
import type { MiddlewareFunction } from '@dobos/http'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { listen } from '@dobos/node'
import { type RouteBuilder, RoutingMiddleware } from '@dobos/routing'
import { address, layerHeaders, sections, serveOnBun, variant, webroot, workload } from '../contender.ts'
import type { Order } from '../workloads.ts'

function layer(name: string): MiddlewareFunction {
  if (workload === 'async')
    return async (request, response, next) => (await next(request, response)).withHeader(name, 'on')
  return (request, response, next) => next(request, response.withHeader(name, 'on'))
}

class App extends Application {
  override async middleware(queue: MiddlewareQueue): Promise<void> {
    // Each workload loads only what it uses, as an application would.
    if (workload === 'static') queue.push(new (await import('@dobos/asset')).AssetMiddleware({ root: webroot }))
    if (workload === 'post') queue.push(new (await import('@dobos/body-parser')).BodyParserMiddleware())
    if (workload === 'app') queue.push((await import('../dobos-layers.ts')).appLayers(webroot))
    if (workload === 'filters') {
      // The baseline loads the same code, since start-up sets the size of the young heap, and that shows in the speed.
      const filters = (await import('../dobos-layers.ts')).unmatchedFilters(10).create()
      if (variant === 'filters') queue.push(filters)
    }
    queue.push(layerHeaders.map(layer)).push(new RoutingMiddleware())
  }

  routes(routes: RouteBuilder): void {
    if (workload === 'post')
      routes.post('/orders', (request, response) => response.withJson({ id: (request.parsedBody as Order).id }))
    for (const section of sections) {
      const path = `/${section}/{id}` as const
      if (workload === 'mixed')
        routes.get(path, async (request, response) => response.withJson({ id: request.params.id }))
      else routes.get(path, (request, response) => response.withJson({ id: request.params.id }))
    }
  }
}

const server = new Server(new App())
if (workload === 'bun') serveOnBun(server.fetch)
else await listen(server, { ...address, fastLane: variant === 'lane' })
