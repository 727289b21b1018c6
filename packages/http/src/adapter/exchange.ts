import { type Awaitable, isThenable } from '../contract/awaitable.ts'
import type { Fallback } from '../contract/fallback.ts'
import type { Logger } from '../contract/middleware.ts'
import type { Observer } from '../contract/observer.ts'
import { logFailure } from '../errors/log.ts'
import type { Body } from '../messages/body.ts'
import type { HttpResponse } from '../messages/response.ts'
import type { ShutdownNotice } from './shutdown-notice.ts'
import type { UpgradeOffer } from './upgrade.ts'

/** The most bytes that `request.bytes()`, `text()` and `json()` read when no `bodyLimit` is set: 1 MiB. */
export const DEFAULT_BODY_LIMIT = 1024 * 1024

/** Changes an error page. A layer registers one with `request.onErrorResponse`. */
export type Amendment = (page: HttpResponse) => Awaitable<HttpResponse>

/** What an exchange needs to know of its application. */
export interface ExchangeSettings {
  /** The path that the layers are mounted under, as `normalizeBase` gives it. */
  readonly base: string
  /** The most bytes that `request.bytes()`, `text()` and `json()` read. Default: 1 MiB. */
  readonly bodyLimit?: number | undefined
  /** Gets the failures that no layer can catch, such as a body that breaks off. */
  readonly logger: Logger
  /** Says when shutdown begins. Without it, `request.shutdownSignal` never aborts. */
  readonly shutdownNotice?: ShutdownNotice | undefined
  /** @internal The application's `debug`, for handlers, which have no `setup` to learn it in. */
  readonly isDebug?: boolean | undefined
}

/**
 * Connects one request to the server or framework that received it. Every copy of that request shares it. An adapter
 * extends it with getters, so that what no layer asks for is never computed, and calls `finish` when the response is
 * over.
 */
export abstract class Exchange {
  /** The settings that the exchange was made with. */
  readonly settings: ExchangeSettings
  /** Those who are told of each layer that the request meets, or undefined when there are none. */
  observers: readonly Observer[] | undefined
  /** The id that a layer gave the request, for its log entries. Undefined when none did. */
  requestId: string | undefined
  /** The template of the route that matched, for the layers outside routing. Undefined until one has. */
  routeTemplate: string | undefined
  /** The error that was turned into an error page or broke the body off, for the layers that saw nothing thrown. */
  caughtError: unknown
  /**
   * While this is set, `getAttribute` adds each name that it is asked for, so that a cache learns what shaped a page.
   * The request's `cookies`, `ip`, `accepts` and `is('ajax')` add names that start with a colon.
   * @internal
   */
  attributeReads: Set<PropertyKey> | undefined
  /** @internal Hides the secrets in the request's path from the log. A layer that logs requests sets it. */
  maskPath: ((path: string) => string) | undefined
  /** @internal The request's way back to the old application, where there is one. */
  fallback: Fallback | undefined
  /** @internal Whether the request has entered an `ErrorHandlerMiddleware`, which renders what is thrown inside it. */
  hasErrorHandler = false
  /** @internal The promise that a queue made last to check a layer's result, which needs no second check. */
  lastChecked: Promise<HttpResponse> | undefined
  #cleanups: (() => unknown)[] | undefined
  #amendments: Amendment[] | undefined
  #finished = false
  #shutdownSignal: AbortSignal | undefined

  /** Makes an exchange with these settings. */
  constructor(settings: ExchangeSettings) {
    this.settings = settings
  }

  /** The request's method, in upper case. */
  abstract get method(): string
  /** The path and query to route by. It starts with the base, or with a slash, and is not decoded. */
  abstract get target(): string
  /** The scheme, host and port that the client asked for, such as `https://example.com`. */
  abstract get origin(): string
  /** The request's headers, as names and values in turn. */
  abstract get rawHeaders(): readonly string[]
  /** The request's body, or null. It must give the same stream each time. */
  abstract get body(): Body
  /** The client's address, if it is known. */
  abstract get ip(): string | undefined
  /** Aborts when the client leaves before it has the whole response. */
  abstract get signal(): AbortSignal

  /** Whether something has begun to read `body`. Default: false. */
  get isBodyUsed(): boolean {
    return false
  }

  /** Whether the layers run inside another framework, whose handler `next` can reach only once. Default: false. */
  get isEmbedded(): boolean {
    return false
  }

  /** Whether the request came through a proxy that the application trusts, so that its headers count. Default: false. */
  get isFromTrustedProxy(): boolean {
    return false
  }

  /** Whether the client has left without the whole response. Default: what `signal` says. */
  get isAborted(): boolean {
    return this.signal.aborted
  }

  /** The path and query as the client sent them, for a framework that rewrites `target`. Default: `target`. */
  get sentTarget(): string {
    return this.target
  }

  /** The path below the base that the framework routes by, if it is not that of `target`. Guards cover both. */
  get hostPath(): string | undefined {
    return undefined
  }

  /** The server's offer to hand the connection over after a 101, if it can. Default: none. */
  get upgradeOffer(): UpgradeOffer | undefined {
    return undefined
  }

  /** Whether a route has matched the request. An adapter adds the routes of its framework. */
  get isRouted(): boolean {
    return this.routeTemplate !== undefined
  }

  /** Aborts if shutdown begins before the exchange is finished. */
  get shutdownSignal(): AbortSignal {
    if (this.#shutdownSignal) return this.#shutdownSignal
    const controller = new AbortController()
    const unsubscribe = this.settings.shutdownNotice?.subscribe(() => controller.abort())
    if (unsubscribe) this.onFinish(unsubscribe)
    this.#shutdownSignal = controller.signal
    return controller.signal
  }

  /** Runs `cleanup` when `finish` is called, or at once if it has been. An error in it is logged. */
  onFinish(cleanup: () => unknown): void {
    if (this.#finished) this.#run(cleanup)
    else if (this.#cleanups) this.#cleanups.push(cleanup)
    else this.#cleanups = [cleanup]
  }

  /** Tells `observer` of each layer that the request meets from here on. Adding it twice changes nothing. */
  observe(observer: Observer): void {
    if (!this.observers?.includes(observer)) this.observers = [...(this.observers ?? []), observer]
  }

  /** Keeps `amend` for `amendErrorResponse`. */
  onErrorResponse(amend: Amendment): void {
    // The old application answers instead, and runs its own copy of this layer.
    if (this.fallback?.isUnwinding) return
    this.#amendments ??= []
    this.#amendments.push(amend)
  }

  /** Lets the layers that an error passed through change its page, such as by adding CORS headers. Each does so once. */
  async amendErrorResponse(page: HttpResponse): Promise<HttpResponse> {
    let amended = page
    for (const amend of this.#amendments?.splice(0) ?? []) amended = await amend(amended)
    return amended
  }

  /** Runs the clean-ups, once. Call it when the response has been sent, or can no longer be. */
  finish(): void {
    if (this.#finished) return
    this.#finished = true
    if (this.#cleanups) for (const cleanup of this.#cleanups) this.#run(cleanup)
  }

  #run(cleanup: () => unknown): void {
    try {
      const result = cleanup()
      if (isThenable(result)) result.then(undefined, (error) => this.#logCleanupFailure(error))
    } catch (error) {
      this.#logCleanupFailure(error)
    }
  }

  #logCleanupFailure(error: unknown): void {
    logFailure(this.settings.logger, this, 'failed in onFinish', error)
  }
}
