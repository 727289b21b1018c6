import { randomBytes } from 'node:crypto'
import { CompressionMiddleware } from '@dobos/compression'
import { Application, Server } from '@dobos/core'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { listen } from '@dobos/node'
import { RateLimitMiddleware } from '@dobos/rate-limit'
import { type RouteBuilder, RoutingMiddleware } from '@dobos/routing'
import { SessionMiddleware } from '@dobos/session'
import { RequestLogMiddleware } from '@dobos/telemetry'
import pino from 'pino'
import { address, logFile } from '../contender.ts'
import { CAKES, RATE_LIMIT } from '../real.ts'

declare module '@dobos/session' {
  interface SessionData {
    user: string
  }
}

class App extends Application {
  override middleware(queue: MiddlewareQueue): void {
    const { limit, seconds, clients } = RATE_LIMIT
    queue
      .push(new RequestLogMiddleware({ logger: pino(pino.destination(logFile)) }))
      .push(new CompressionMiddleware())
      .push(new ErrorHandlerMiddleware())
      .push(new RateLimitMiddleware({ limit, window: seconds, maxKeys: clients }))
      .push(new SessionMiddleware({ secrets: [randomBytes(32)] }))
      .push(new RoutingMiddleware())
  }

  routes(routes: RouteBuilder): void {
    routes.get('/login/{user}', (request, response) => {
      request.getAttribute('session')?.set('user', request.params.user)
      return response.withJson({})
    })
    routes.get('/cakes', (request, response) =>
      response.withJson({ user: request.getAttribute('session')?.get('user'), cakes: CAKES }),
    )
  }
}

await listen(new Server(new App()), { ...address, trustProxy: [address.host] })
