import type { Caches } from '@dobos/cache'
import {
  type HttpRequest,
  type HttpResponse,
  type MiddlewareObject,
  type Next,
  TooManyRequestsError,
} from '@dobos/http'

const POSTS_PER_MINUTE = 20

/** Slows down one address's posts. The count is rough, since reading and writing it are two steps. */
export class ThrottleMiddleware implements MiddlewareObject {
  readonly order = { after: ['ErrorHandlerMiddleware'] }
  readonly #caches: Caches

  constructor(caches: Caches) {
    this.#caches = caches
  }

  async process(request: HttpRequest, response: HttpResponse, next: Next): Promise<HttpResponse> {
    if (!request.is('post')) return next(request, response)
    const counts = await this.#caches.get('throttle')
    const key = `${request.ip} ${Math.floor(Date.now() / 60_000)}`
    // While the cache is away, the form still works, and does not wait for it twice.
    const count = await counts.get<number>(key).then(
      (count = 0) => count,
      () => undefined,
    )
    if (count === undefined) return next(request, response)
    if (count >= POSTS_PER_MINUTE)
      throw new TooManyRequestsError('Please wait a minute.', { headers: { 'retry-after': 60 } })
    await counts.set(key, count + 1, 60_000).catch(() => {})
    return next(request, response)
  }
}
