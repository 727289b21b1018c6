import { Application, Server } from '@dobos/core'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { listen } from '@dobos/node'
import { type RouteBuilder, RoutingMiddleware } from '@dobos/routing'
import { address, workload } from '../contender.ts'
import { LAYER_HEADERS, SECTIONS } from '../workloads.ts'

class App extends Application {
  override middleware(queue: MiddlewareQueue): void {
    for (const name of workload === 'hello' ? [] : LAYER_HEADERS) {
      queue.push((request, response, next) => next(request, response.withHeader(name, 'on')))
    }
    queue.push(new RoutingMiddleware())
  }

  routes(routes: RouteBuilder): void {
    for (const section of workload === 'hello' ? ['cakes'] : SECTIONS) {
      routes.get(`/${section}/{id}`, (request, response) => response.withJson({ id: request.params.id }))
    }
  }
}

await listen(new Server(new App()), address)
