import {
  type Awaitable,
  andThen,
  type HttpRequest,
  type HttpResponse,
  type Layer,
  type MiddlewareFunction,
  type Next,
  type Observer,
} from '@dobos/http'
import { exchangeOf, observeStep } from '@dobos/http/internal'
import { checkArguments, checkResult } from './checks.ts'
import { coversPath } from './path-prefix.ts'

/** Nests the layers around `last`, once. Running the result creates no promise unless a layer does. */
export function compose(layers: readonly Layer[], last: Next, observers: readonly Observer[]): Next {
  const first = layers.reduceRight((inner, layer) => link(layer, inner), last)
  return (request, response) => {
    checkArguments(undefined, request, response)
    for (const observer of observers) exchangeOf(request).observe(observer)
    return first(request, response)
  }
}

/** Gives the function that runs `layer`, with `inner` as the rest of the queue. */
function link(layer: Layer, inner: Next): Next {
  const { name, middleware, path, when } = layer
  const process: MiddlewareFunction =
    typeof middleware === 'function' ? middleware : middleware.process.bind(middleware)

  const next: Next = (request, response) => {
    checkArguments(layer, request, response)
    return inner(request, response)
  }
  const run: Next = (request, response) => {
    const { observers } = exchangeOf(request)
    if (observers !== undefined) return runObserved(observers, request, response)
    return checkResult(layer, request, process(request, response, next))
  }
  // It stands apart from `run`, since a function that holds closures allocates their scope in every call.
  const runObserved = (observers: readonly Observer[], request: HttpRequest, response: HttpResponse) =>
    observeStep(
      observers,
      { name, kind: 'layer', request, response },
      () => checkResult(layer, request, process(request, response, next)),
      (answer) => ({ verdict: 'returned', response: answer }),
    )

  if (path === undefined && when === undefined) return run
  const covers = coversPath(path ?? '/')
  return (request, response) =>
    andThen(covers(request) && (when === undefined || testCondition(when, request)), (applies) =>
      applies ? run(request, response) : inner(request, response),
    )
}

/** A condition runs outside its layer's step, so a fallback would not otherwise see that it is not ported. */
function testCondition(when: NonNullable<Layer['when']>, request: HttpRequest): Awaitable<boolean> {
  const { fallback } = exchangeOf(request)
  return fallback === undefined ? when(request) : fallback.watch(() => when(request))
}
