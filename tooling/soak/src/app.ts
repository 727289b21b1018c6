import { randomBytes } from 'node:crypto'
import { EventEmitter, on } from 'node:events'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { AssetMiddleware, sendFile } from '@dobos/asset'
import { AuthenticationMiddleware, GuardMiddleware, SessionAuthenticator } from '@dobos/auth'
import { BodyParserMiddleware } from '@dobos/body-parser'
import { Caches } from '@dobos/cache'
import { CompressionMiddleware } from '@dobos/compression'
import { Application } from '@dobos/core'
import { type DispatchEvent, DispatcherFactory, DispatcherFilter } from '@dobos/dispatcher-filter'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import type { HttpRequest } from '@dobos/http'
import { LocaleSelectorMiddleware } from '@dobos/locale-selector'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { RateLimitMiddleware } from '@dobos/rate-limit'
import { type RouteBuilder, RoutingMiddleware } from '@dobos/routing'
import { DeadlineMiddleware } from '@dobos/security'
import { SessionMiddleware } from '@dobos/session'
import { RequestLogMiddleware, TracingMiddleware } from '@dobos/telemetry'
import { type WebSocket, websocket } from '@dobos/websocket'
import type { Probe } from './probe.ts'

declare module '@dobos/session' {
  interface SessionData {
    note: string
  }
}

/** The stores are small, so that the warm-up fills them and whatever grows after it is a leak. */
const MAX_CLIENTS = 200
const MAX_SESSION_BYTES = 256 * 1024

/** Random, so that compression cannot shrink it. */
const noise = (): string => randomBytes(48 * 1024).toString('base64')

const nameOf = (request: HttpRequest): string => Object(request.getAttribute('identity')).name

class MarkFilter extends DispatcherFilter {
  override afterDispatch({ data }: DispatchEvent): void {
    data.response = data.response.withHeader('x-mark', data.request.getHeaderLine('x-mark'))
  }
}

async function* chunks(mark: string, count: number, fails: boolean): AsyncGenerator<string> {
  for (let index = 0; index < count; index++) yield `${mark};`.repeat(2000)
  if (fails) throw new Error('Planned.')
}

/** The application under test, with the layers that a live one would have. */
export class App extends Application {
  readonly #folder: string
  readonly #probe: Probe
  readonly #caches = new Caches().config('sessions', { maxBytes: MAX_SESSION_BYTES })
  readonly #sessionAuth = new SessionAuthenticator({ findUser: (name: string) => ({ id: 1, name }) })
  /** Event streams wait for news that never comes. */
  readonly #news = new EventEmitter().setMaxListeners(0)

  constructor(folder: string, probe: Probe) {
    super({ logger: probe.logger })
    this.#folder = folder
    this.#probe = probe
  }

  override async middleware(queue: MiddlewareQueue): Promise<void> {
    queue
      .push((request, response, next) => {
        request.onFinish(this.#probe.begin('requests'))
        return next(request, response)
      })
      .push(new TracingMiddleware({ layers: true }))
      .push(new RequestLogMiddleware({ logger: this.#probe.requestLog, headers: ['x-mark', 'cookie'] }))
      .push(new CompressionMiddleware())
      .push(new ErrorHandlerMiddleware())
      .push(new DispatcherFactory().add(MarkFilter, { for: 'preg:#^/#' }).create())
      .push(new RateLimitMiddleware({ limit: 1_000_000, window: 3600, maxKeys: MAX_CLIENTS }))
      .push(new DeadlineMiddleware({ timeout: 120_000 }))
      .push(new AssetMiddleware({ root: `${this.#folder}/webroot` }))
      .push(new LocaleSelectorMiddleware({ locales: ['en', 'fr', 'zh_Hant'] }))
      .push(new BodyParserMiddleware({ uploadFolder: `${this.#folder}/uploads` }))
      .push(new SessionMiddleware({ secrets: [randomBytes(32)] }), { path: '/sealed' })
      .push(new SessionMiddleware({ store: await this.#caches.get('sessions') }), { path: '/stored' })
      .push(new AuthenticationMiddleware({ authenticators: [this.#sessionAuth] }), {
        when: ({ path }) => /^\/(?:sealed|stored)\//.test(path),
      })
      .push(new RoutingMiddleware())
  }

  routes(routes: RouteBuilder): void {
    this.#plainRoutes(routes)
    this.#accountRoutes(routes)
    this.#eventRoutes(routes)
    this.#socketRoutes(routes)
  }

  #plainRoutes(routes: RouteBuilder): void {
    const root = `${this.#folder}/webroot`
    routes.connect('/echo/{mark}', async (request, response) => {
      const { params, query, cookies, parsedBody, uploadedFiles, signal } = request
      if (query.wait) await setTimeout(Number(query.wait), undefined, { signal }).catch(() => {})
      return response.withJson([
        params.mark,
        cookies.mark,
        parsedBody ?? null,
        uploadedFiles[0]?.clientFilename ?? null,
      ])
    })
    routes.get('/throw', () => {
      throw new Error('Planned.')
    })
    routes.get('/reject', () => Promise.reject('Planned.'))
    routes.get('/text/{mark}/{count}', ({ params }, response) =>
      response.withText(`${params.mark};`.repeat(Number(params.count))),
    )
    routes.get('/stream/{mark}/{count}', ({ params, query }, response) =>
      response
        .withHeader('content-type', 'text/plain')
        .withBody(chunks(params.mark, Number(params.count), query.fail !== undefined)),
    )
    routes.get('/noise', (_request, response) =>
      response.withHeader('content-type', 'text/plain').withBody(this.#flood(noise)),
    )
    routes.get('/download/{mark}', (request, response) =>
      sendFile(request, response, `${request.query.file}`, { root, download: `${request.params.mark}.bin` }),
    )
    routes
      .get('/limited', (_request, response) => response.withText('Passed.'))
      .middleware(new RateLimitMiddleware({ name: 'strict', limit: 2, window: 3600, maxKeys: MAX_CLIENTS }))
    // It answers with a file after the deadline, so the response that is dropped has something to release.
    routes
      .get('/late', async (request, response) => {
        const end = this.#probe.begin('handlers')
        await setTimeout(600_000, undefined, { signal: request.signal }).catch(end)
        return sendFile(request, response, 'large.bin', { root })
      })
      .middleware(new DeadlineMiddleware({ timeout: 5 }))
  }

  /** `store` is `sealed` or `stored`, and chooses the session layer. */
  #accountRoutes(routes: RouteBuilder): void {
    routes.post('/{store}/login/{mark}', (request, response) => {
      this.#sessionAuth.login(request, request.params.mark)
      request.getAttribute('session')?.set('note', request.params.mark.repeat(400))
      return response.withStatus(204)
    })
    routes.post('/{store}/logout', (request, response) => {
      this.#sessionAuth.logout(request)
      return response.withStatus(204)
    })
    routes
      .get('/{store}/account', (request, response) =>
        response.withJson([nameOf(request), request.getAttribute('session')?.get('note')]),
      )
      .middleware(new GuardMiddleware())
    routes
      .get(
        '/{store}/socket',
        websocket((socket, request) => this.#watch(socket).send(nameOf(request))),
      )
      .middleware(new GuardMiddleware())
  }

  #eventRoutes(routes: RouteBuilder): void {
    routes.get('/events/flood', (_request, response) =>
      response.withEventStream(this.#flood(() => ({ data: noise() }))),
    )
    routes.get('/events/{mark}', ({ params, query }, response) =>
      response.withEventStream((signal) => this.#events(params.mark, query.end, signal), { heartbeat: 100 }),
    )
  }

  #socketRoutes(routes: RouteBuilder): void {
    const echo = (socket: WebSocket): void =>
      void this.#watch(socket).on('message', (data) => {
        if (`${data}` === 'throw') throw new Error('Planned.')
        socket.send(data)
      })
    const flood = async (socket: WebSocket): Promise<void> => {
      for (this.#watch(socket); socket.readyState === socket.OPEN; await setImmediate()) socket.send(noise())
    }
    routes.get('/sockets/echo', websocket(echo, { maxMessageSize: 1024 }))
    routes.get('/sockets/pinging', websocket(echo, { heartbeat: 500 }))
    routes.get('/sockets/flood', websocket(flood, { maxBufferedAmount: 2 ** 20, heartbeat: 0 }))
  }

  #watch(socket: WebSocket): WebSocket {
    return socket.on('close', this.#probe.begin('sockets'))
  }

  /** Gives one event. Then it ends, fails, or by default waits until the stream is stopped. */
  async *#events(mark: string, end: unknown, signal: AbortSignal): AsyncGenerator<{ data: unknown }> {
    using _ = { [Symbol.dispose]: this.#probe.begin('generators') }
    yield { data: mark }
    if (end === 'fail') throw new Error('Planned.')
    if (end === undefined) for await (const [data] of on(this.#news, 'news', { signal })) yield { data }
  }

  /** Gives items for as long as anything reads, so only back-pressure keeps the memory bounded. */
  async *#flood<Item>(makeItem: () => Item): AsyncGenerator<Item> {
    using _ = { [Symbol.dispose]: this.#probe.begin('generators') }
    for (;;) yield await setImmediate(makeItem())
  }
}
