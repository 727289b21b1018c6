import {
  type Awaitable,
  andThen,
  type Host,
  type HttpRequest,
  HttpResponse,
  type MiddlewareObject,
  type Next,
  type Observer,
  type Outcome,
} from '@dobos/http'
import { exchangeOf, holdStreams, isThenable, observeStep, TeardownStack } from '@dobos/http/internal'
import { AFTER, BEFORE, checkData, DispatchEvent } from './dispatch-event.ts'
import type { AnyFilter } from './dispatcher-filter.ts'
import {
  byPriority,
  type CallableFilter,
  describeListeners,
  type FilterInfo,
  isNoOp,
  type Listener,
  listenersOf,
} from './listeners.ts'
import { withSentHeaders } from './php/sent-headers.ts'
import { handOverForAfterHooks, unportedPiece } from './unported-hooks.ts'

/** The middleware that runs CakePHP's dispatch cycle: before hooks, the rest of the queue, then after hooks. */
export class FilterLayer implements MiddlewareObject {
  readonly name: string
  readonly parts: readonly FilterInfo[]
  readonly #before: readonly Listener[]
  readonly #after: readonly Listener[]
  readonly #filters: ReadonlySet<AnyFilter>
  readonly #teardowns = new TeardownStack()
  readonly #warned = new Set<Listener>()
  #host: Host | undefined

  constructor(name: string, listeners: readonly Listener[]) {
    const sorted = byPriority(listeners)
    this.name = name
    this.parts = describeListeners(listeners)
    this.#before = sorted.filter((listener) => listener.phase === 'before' && !isNoOp(listener))
    this.#after = sorted.filter((listener) => listener.phase === 'after' && !isNoOp(listener))
    this.#filters = new Set(sorted.flatMap(({ filter }) => filter ?? []))
  }

  async setup(host: Host): Promise<void> {
    this.#host = host
    for (const filter of this.#filters) {
      const prefix = filter.getConfig().for
      if (typeof prefix !== 'string' || /^(?:\/|preg:|$)/.test(prefix)) continue
      host.logger.warn(
        `The filter "${filter.constructor.name}" never runs: start its "for", "${prefix}", with "/" or "preg:".`,
      )
    }
    try {
      for (const filter of this.#filters) {
        await filter.setup(host)
        this.#teardowns.push(() => filter.teardown())
      }
    } catch (error) {
      await this.teardown()
      throw error
    }
  }

  teardown(): Promise<void> {
    return this.#teardowns.run()
  }

  process(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    const before = new DispatchEvent(BEFORE, { request, response })
    let answer: Awaitable<HttpResponse>
    try {
      const running = this.#run(this.#before, before, 0)
      answer = running ? running.then(() => this.#dispatch(before, next)) : this.#dispatch(before, next)
    } catch (error) {
      return this.#rethrow(request, before, error)
    }
    if (!(answer instanceof Promise)) return this.#finish(before, answer)
    return answer.then(
      (value) => this.#finish(before, value),
      (error) => this.#rethrow(request, before, error),
    )
  }

  #dispatch(before: DispatchEvent, next: Next): Awaitable<HttpResponse> {
    const { result, data } = before
    if (result instanceof HttpResponse) return result
    const { fallback } = exchangeOf(data.request)
    if (!fallback?.isOpen) return next(data.request, data.response)
    return andThen(handOverForAfterHooks(this.#after, before, fallback), () => next(data.request, data.response))
  }

  /** A response from a before hook skips the after hooks, as well as the action. */
  #finish(before: DispatchEvent, response: HttpResponse): Awaitable<HttpResponse> {
    const { request } = before.data
    const answer = before.result instanceof HttpResponse ? response : this.#runAfter(this.#after, before, response)
    if (answer instanceof Promise) return answer.then((value) => withSentHeaders(request, value))
    return withSentHeaders(request, answer)
  }

  /** The after hooks run on the error page, wherever in the queue it is made. */
  #rethrow(request: HttpRequest, before: DispatchEvent, error: unknown): never {
    // A ported guard's refusal must stand, so its page does without the hooks that only the old application has.
    const { fallback } = exchangeOf(request)
    const listeners = fallback ? this.#after.filter((one) => unportedPiece(one, fallback) === undefined) : this.#after
    request.onErrorResponse((page) => this.#runAfter(listeners, before, page))
    throw error
  }

  #runAfter(
    listeners: readonly Listener[],
    { data: { request }, spellings }: DispatchEvent,
    response: HttpResponse,
  ): Awaitable<HttpResponse> {
    const after = new DispatchEvent(AFTER, { request, response })
    after.spellings = spellings
    return this.#run(listeners, after, 0)?.then(() => after.data.response) ?? after.data.response
  }

  /** Calls the listeners from an index on. It returns a promise only if one of them does. */
  #run(listeners: readonly Listener[], event: DispatchEvent, from: number): Promise<void> | undefined {
    const { observers } = exchangeOf(event.data.request)
    for (let index = from; index < listeners.length && !event.isStopped(); index++) {
      const listener = listeners[index] as Listener
      const { skipCount } = event
      const result = observers ? callObserved(listener, event, observers) : listener.call(event)
      // A skipped filter has changed nothing, so there is nothing to check.
      if (result === undefined && event.skipCount > skipCount) continue
      if (isThenable(result)) return this.#resume(listeners, event, index, result)
      this.#record(listener, event, result)
    }
    return undefined
  }

  async #resume(listeners: readonly Listener[], event: DispatchEvent, index: number, result: unknown): Promise<void> {
    this.#record(listeners[index] as Listener, event, await result)
    await this.#run(listeners, event, index + 1)
  }

  /** Applies what a listener returned to the event. */
  #record(listener: Listener, event: DispatchEvent, result: unknown): void {
    checkData(event.data, listener.name)
    if (result === undefined) return
    if (result === false) event.stopPropagation()
    // Unlike in CakePHP, nothing but another response replaces a response: it may be a guard's refusal.
    if (!(result instanceof HttpResponse || result instanceof Response)) return

    const response = result instanceof Response ? HttpResponse.fromWeb(result, event.data.response) : result
    holdStreams(event.data.request, response)
    if (event.name === BEFORE) {
      event.result = response
    } else if (this.#host?.debug && response !== event.data.response && !this.#warned.has(listener)) {
      this.#warned.add(listener)
      const fix = 'assign it to event.data.response'
      this.#host.logger.warn(
        `The filter "${listener.name}" returned a response after dispatch, which is ignored: ${fix}.`,
      )
    }
  }
}

/** Calls a listener, and reports it as a step to observers such as the debug kit's. */
function callObserved({ name, phase, call }: Listener, event: DispatchEvent, observers: readonly Observer[]): unknown {
  const { skipCount } = event
  const toOutcome = (result: unknown): Outcome => {
    if (phase === 'before' && result instanceof HttpResponse) return { verdict: 'answered', response: result }
    const isAnswer = phase === 'before' && result instanceof Response
    return {
      verdict: isAnswer ? 'answered' : event.skipCount > skipCount ? 'skipped' : 'returned',
      response: event.data.response,
    }
  }
  return observeStep(observers, { name, kind: phase, ...event.data }, () => call(event), toOutcome)
}

/**
 * Wraps one filter as a middleware that is named after it. Its place in the queue decides when it runs, not its
 * priority.
 *
 * @throws TypeError if the argument is neither a filter instance nor a callable filter.
 * @example queue.insertBefore(RoutingMiddleware, toMiddleware(new BlogFilter({ for: '/blog' })))
 */
export function toMiddleware(filter: AnyFilter | CallableFilter): MiddlewareObject {
  const listeners = listenersOf(filter)
  return new FilterLayer(listeners[0]?.name ?? 'DispatcherFilter', listeners)
}
