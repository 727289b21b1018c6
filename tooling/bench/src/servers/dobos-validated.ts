import { BodyParserMiddleware } from '@dobos/body-parser'
import { Application, Server } from '@dobos/core'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { listen } from '@dobos/node'
import { type RouteBuilder, RoutingMiddleware } from '@dobos/routing'
import { validated } from '@dobos/validation'
import { address, variant } from '../contender.ts'
import { Order } from '../order-schema.ts'

class App extends Application {
  override middleware(queue: MiddlewareQueue): void {
    queue.push(new ErrorHandlerMiddleware()).push(new BodyParserMiddleware()).push(new RoutingMiddleware())
  }

  routes(routes: RouteBuilder): void {
    routes.post(
      '/orders',
      validated({ body: Order }, (_request, response, { body }) => response.withJson({ id: body.id })),
    )
  }
}

await listen(new Server(new App()), { ...address, fastLane: variant === 'lane' })
