import { Application, Server } from '@dobos/core'
import { type DispatchEvent, DispatcherFactory, DispatcherFilter } from '@dobos/dispatcher-filter'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import type { Handler } from '@dobos/http'
import { LocaleSelectorMiddleware } from '@dobos/locale-selector'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { type RouteBuilder, RoutingMiddleware, urlFor } from '@dobos/routing'

class CookieFilter extends DispatcherFilter {
  override afterDispatch({ data }: DispatchEvent): void {
    data.response = data.response.withCookie('a', '1').withCookie('b', '2')
  }
}

async function* slices(): AsyncGenerator<string> {
  yield* ['one ', 'two']
}

class App extends Application {
  override middleware(queue: MiddlewareQueue): void {
    queue
      .push(new ErrorHandlerMiddleware({ log: false }))
      .push(new LocaleSelectorMiddleware({ locales: ['en', 'fr'] }))
      .push(new DispatcherFactory().add(CookieFilter, { for: 'preg:#^/cakes/.+$#' }).create())
      .push(new RoutingMiddleware())
  }

  routes(routes: RouteBuilder): void {
    routes.resources('Cakes', { id: '[^/]+', only: ['view', 'create'] }).registerController('Cakes', () => ({
      view: ((request, response) =>
        response.withJson([
          urlFor(request, 'Cakes@view', { params: request.params }),
          request.getAttribute('locale'),
        ])) as Handler,
      add: (async (request, response) => response.withStatus(201).withJson(await request.json())) as Handler,
    }))
    routes.get('/stream', (_request, response) => response.withBody(slices()))
    routes.get('/burnt', () => Promise.reject(new Error('The cake is burnt.')))
  }
}

/** The one application that every runtime serves. */
export const server = new Server(new App({ debug: true }), { bodyLimit: 100 })
