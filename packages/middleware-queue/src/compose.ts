import { andThen, HttpRequest, HttpResponse, type Layer, type MiddlewareFunction, type Next } from '@dobos/http'
import { holdStreams } from '@dobos/http/host'
import { coversPath } from './path-prefix.ts'

/** Nests the layers around `last`, once. Running the result creates no promise unless a layer does. */
export function compose(layers: readonly Layer[], last: Next): Next {
  const end: Next = (request, response) => {
    checkArguments(layers.at(-1), request, response)
    return last(request, response)
  }
  return layers.reduceRight((next, layer, index) => link(layers[index - 1], layer, next), end)
}

function link(caller: Layer | undefined, layer: Layer, next: Next): Next {
  const process = limited(layer)
  return (request, response) => {
    checkArguments(caller, request, response)
    holdStreams(request, response)
    const result = process(request, response, next)
    if (!(result instanceof HttpResponse)) return awaitResult(layer, request, result)
    holdStreams(request, result)
    return result
  }
}

function awaitResult(layer: Layer, request: HttpRequest, result: unknown): Promise<HttpResponse> {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') throw noResponse(layer, result)
  const fail = (error: unknown): never => {
    // If the layer outside forgot its `return`, nobody awaits this, and the rejection would end the process.
    answer.catch(() => {})
    throw error
  }
  const answer: Promise<HttpResponse> = Promise.resolve(result).then((value) => {
    if (!(value instanceof HttpResponse)) return fail(noResponse(layer, value))
    holdStreams(request, value)
    return value
  }, fail)
  return answer
}

function limited({ middleware, path, when }: Layer): MiddlewareFunction {
  const process = typeof middleware === 'function' ? middleware : middleware.process.bind(middleware)
  if (path === undefined && when === undefined) return process
  const covers = coversPath(path ?? '/')
  return (request, response, next) =>
    andThen(covers(request.path) && (when === undefined || when(request)), (applies) =>
      applies ? process(request, response, next) : next(request, response),
    )
}

function noResponse({ name }: Layer, result: unknown): TypeError {
  const mend = result instanceof Response ? 'convert it with HttpResponse.fromWeb().' : 'is a "return" missing?'
  const what = result instanceof Response ? 'a Web Response' : result === null ? 'null' : typeof result
  return new TypeError(`The layer "${name}" returned ${what} instead of an HttpResponse: ${mend}`)
}

function checkArguments(caller: Layer | undefined, request: unknown, response: unknown): void {
  if (request instanceof HttpRequest && response instanceof HttpResponse) return
  const who = caller ? `The layer "${caller.name}" called next` : 'The queue was called'
  throw new TypeError(`${who} wrongly: pass (request, response), and throw errors instead of passing them.`)
}
