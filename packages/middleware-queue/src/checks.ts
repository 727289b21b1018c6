import { type Awaitable, HttpRequest, HttpResponse, type Layer } from '@dobos/http'
import { exchangeOf, holdStreams, isThenable, LazyResponse } from '@dobos/http/internal'

// Every response that passes between layers is checked here. Its streams are then released when the request is over,
// even if a layer further out drops the response or throws.

/** Checks what a layer passes to `next`, or what the queue is called with. */
export function checkArguments(caller: Layer | undefined, request: unknown, response: unknown): void {
  if (!(request instanceof HttpRequest && response instanceof HttpResponse)) {
    const who = caller ? `The layer "${caller.name}" called next` : 'The queue was called'
    throw new TypeError(`${who} wrongly: pass (request, response), and throw errors instead of passing them.`)
  }
  holdStreams(request, response)
}

/** Checks what a layer returns: a response at once, and a promise when it resolves. */
export function checkResult(layer: Layer, request: HttpRequest, result: unknown): Awaitable<HttpResponse> {
  if (result instanceof HttpResponse) return hold(request, result)
  // A layer that only returns the promise of `next` needs no second check, and so no second promise.
  const { lastChecked } = exchangeOf(request)
  return lastChecked !== undefined && result === lastChecked ? lastChecked : checkPromise(layer, request, result)
}

function checkPromise(layer: Layer, request: HttpRequest, result: unknown): Promise<HttpResponse> {
  if (!isThenable(result)) throw noResponse(layer, result)
  // An adapter made this one, and would take a check for a layer that wants the response.
  // The first test is the faster one, and saves 0.1 µs for ten asynchronous layers.
  if ('isAwaited' in result && result instanceof LazyResponse) return result
  const checked: Promise<HttpResponse> = Promise.resolve(result).then(
    (value) => (value instanceof HttpResponse ? hold(request, value) : fail(checked, noResponse(layer, value))),
    (error) => fail(checked, error),
  )
  exchangeOf(request).lastChecked = checked
  return checked
}

function hold(request: HttpRequest, response: HttpResponse): HttpResponse {
  holdStreams(request, response)
  return response
}

/** If the layer outside forgot its `return`, nobody awaits `promise`, and its rejection would end the process. */
function fail(promise: Promise<unknown>, error: unknown): never {
  promise.catch(() => {})
  throw error
}

function noResponse({ name }: Layer, result: unknown): TypeError {
  const fix = result instanceof Response ? 'convert it with HttpResponse.fromWeb().' : 'is a "return" missing?'
  const what = result instanceof Response ? 'a Web Response' : result === null ? 'null' : typeof result
  return new TypeError(`The layer "${name}" returned ${what} instead of an HttpResponse: ${fix}`)
}
