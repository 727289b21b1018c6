import {
  type Awaitable,
  andThen,
  type HttpRequest,
  type HttpResponse,
  type MiddlewareObject,
  type Next,
} from '@dobos/http'
import { describeFailure, exchangeOf, logFailure } from '@dobos/http/adapter'
import { isThenable, toPrivate } from '@dobos/http/internal'
import { type SessionOptions, type Settings, toSettings } from './options.ts'
import { type CookieChange, RequestSession, type SessionSource } from './request-session.ts'
import type { Session } from './session.ts'
import { SealedStore } from './stores/sealed-store.ts'
import type { LoadedSession } from './stores/store.ts'

declare module '@dobos/http' {
  interface Attributes {
    /** The visitor's session, behind `SessionMiddleware`. */
    session: Session
  }
}

/**
 * Gives each request the attribute `session`, and saves its changes before the response or error page leaves. The
 * session is sealed in a cookie, or kept in a store on the server.
 *
 * @example queue.push(new SessionMiddleware({ secrets: [newest, older] }))
 * @example queue.push(new SessionMiddleware({ store: await caches.get('sessions') }))
 */
export class SessionMiddleware implements MiddlewareObject {
  /** Start-up checks that this layer comes before the one that finds the user in the session. */
  readonly order: NonNullable<MiddlewareObject['order']> = { before: ['AuthenticationMiddleware'] }
  /** Promises the attribute `session` to the handlers behind it. */
  readonly provides: readonly ['session'] = ['session']
  /** The name of the session's cookie. */
  readonly cookieName: string
  readonly #settings: Settings

  /** Throws a TypeError or RangeError that names an option which is unknown, missing or invalid. */
  constructor(options: SessionOptions) {
    this.#settings = toSettings(options)
    this.cookieName = this.#settings.cookie.name
  }

  /** Runs the later layers with a session. Fails with 503 if the store does, and with 500 if a cookie is too large. */
  process(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    // The layer may stand both in the queue and on a route. Two sessions would overwrite each other's cookie.
    const outer = request.getAttribute('session')
    if (outer instanceof RequestSession && outer.isOpenFor(this.#settings)) return next(request, response)

    const visit = new Visit(this.#settings, request)
    const loading = visit.preload()
    if (loading === undefined) return visit.run(response, next)
    return loading.then(
      () => visit.run(response, next),
      (failure) => visit.runWithoutSession(failure, response, next),
    )
  }
}

/** Takes one request through the layer. */
class Visit implements SessionSource {
  readonly settings: Settings
  readonly request: HttpRequest
  readonly #session: RequestSession
  #preloaded: LoadedSession | undefined

  constructor(settings: Settings, request: HttpRequest) {
    const outerPrivacy = request.getAttribute('privacy')
    const privacy = outerPrivacy ?? { isPrivate: false }
    const marked = outerPrivacy ? request : request.withAttribute('privacy', privacy)
    this.settings = settings
    this.#session = new RequestSession(this, privacy)
    this.request = marked.withAttribute('session', this.#session)
  }

  get sentId(): string | undefined {
    return this.settings.cookie.read(this.request)
  }

  /** Asks a store on the server ahead of time, since `session.get` cannot wait. A sealed cookie is opened on first use. */
  preload(): Promise<void> | undefined {
    const { store, lifetime } = this.settings
    const id = store instanceof SealedStore ? undefined : this.sentId
    if (id === undefined) return undefined
    return Promise.resolve(store.load(id, lifetime, this.request)).then((loaded) => {
      this.#preloaded = loaded
    })
  }

  load(): LoadedSession | undefined {
    const { store, lifetime } = this.settings
    const id = this.sentId
    return id !== undefined && store instanceof SealedStore ? store.load(id, lifetime) : this.#preloaded
  }

  run(response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    let outcome: Awaitable<HttpResponse>
    try {
      outcome = next(this.request, response)
    } catch (error) {
      return this.#fail(error)
    }
    if (!isThenable(outcome)) return this.#finish(outcome)
    return outcome.then(
      (answer) => this.#finish(answer),
      (error) => this.#fail(error),
    )
  }

  /**
   * Fails a request whose session cannot be loaded, unless it falls back. PHP replaces a damaged session, but only if a
   * request reaches it. To find out, the later layers run with an empty session that is never saved, and no action does.
   */
  runWithoutSession(failure: unknown, response: HttpResponse, next: Next): Promise<never> {
    const { fallback, isEmbedded } = exchangeOf(this.request)
    if (!fallback?.isOpen || isEmbedded) throw failure
    return fallback.probe(failure, () => next(this.request, response))
  }

  /**
   * Refuses further changes, and tells whether there may be something to save. A request that falls back to the old
   * application must find the session as it was: PHP gets the original cookie, and does the same work again.
   */
  #close(): boolean {
    this.#session.close()
    return this.#session.isUsed && !exchangeOf(this.request).fallback?.isUnwinding
  }

  #finish(answer: HttpResponse): Awaitable<HttpResponse> {
    if (!this.#close()) return answer
    return andThen(this.#session.save(), (change) => this.#withHeaders(answer, change))
  }

  /** Saves at once, whoever handles the error, and has the cookie put on the error page that is made further out. */
  #fail(error: unknown): Promise<never> {
    if (!this.#close()) throw error
    return this.#saveAndRethrow(error)
  }

  async #saveAndRethrow(error: unknown): Promise<never> {
    try {
      const change = await this.#session.save()
      this.request.onErrorResponse((page) => this.#withHeaders(page, change))
    } catch (saveError) {
      // The client must learn that nothing was saved, so no error handler will see the first error.
      logFailure(exchangeOf(this.request).settings.logger, this.request, describeFailure(error).status, error)
      throw saveError
    }
    throw error
  }

  #withHeaders(answer: HttpResponse, change: CookieChange): HttpResponse {
    const { cookie } = this.settings
    const response = toPrivate(answer).withVary('Cookie')
    if (change === undefined) return response
    // An id that the browser has already is sent again only to extend the cookie's life, and never over a newer one.
    if (change === this.sentId && (!cookie.hasMaxAge || cookie.isSetBy(response))) return response
    return cookie.write(this.request, response, change)
  }
}
