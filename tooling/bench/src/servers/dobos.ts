import { Application, Server } from '@dobos/core'
import type { HttpRequest, Middleware } from '@dobos/http'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { listen } from '@dobos/node'
import { type RouteBuilder, RoutingMiddleware } from '@dobos/routing'
import { address, variant, workload } from '../contender.ts'
import { LAYER_HEADERS, SECTIONS } from '../workloads.ts'

/** Prefixes, `preg:` patterns and predicates in turn. */
async function unmatchedFilters(count: number): Promise<Middleware> {
  const { DispatcherFactory, DispatcherFilter } = await import('@dobos/dispatcher-filter')
  const filters = new DispatcherFactory()
  for (let index = 0; index < count; index++) {
    const when = (request: HttpRequest): boolean => request.method === 'DELETE'
    filters.add(
      new DispatcherFilter([{ for: `/area${index}` }, { for: `preg:#^/item${index}/\\d+$#` }, { when }][index % 3]),
    )
  }
  return filters.create()
}

class App extends Application {
  override async middleware(queue: MiddlewareQueue): Promise<void> {
    if (variant === 'filters') queue.push(await unmatchedFilters(10))
    for (const name of workload === 'stack' ? LAYER_HEADERS : []) {
      queue.push((request, response, next) => next(request, response.withHeader(name, 'on')))
    }
    queue.push(new RoutingMiddleware())
  }

  routes(routes: RouteBuilder): void {
    for (const section of workload === 'stack' ? SECTIONS : ['cakes']) {
      routes.get(`/${section}/{id}`, (request, response) => response.withJson({ id: request.params.id }))
    }
  }
}

await listen(new Server(new App()), address)
