import { andThen, HttpRequest, HttpResponse, type Layer, type MiddlewareFunction, type Next } from '@dobos/http'
import { holdStreams } from '@dobos/http/host'
import { coversPath } from './path-prefix.ts'

/** Nests the layers around `last`, once. Running the result creates no promise unless a layer does. */
export function compose(layers: readonly Layer[], last: Next): Next {
  return layers.reduceRight((next, layer) => link(layer, explainMisuse(layer, next)), last)
}

function link(layer: Layer, next: Next): Next {
  const process = limited(layer)
  return (request, response) => {
    const result = process(request, response, next)
    if (result instanceof HttpResponse || !isThenable(result)) return accept(layer, request, result)
    const answer: Promise<HttpResponse> = Promise.resolve(result).then(
      (value) => accept(layer, request, value),
      (error) => {
        // If the layer outside forgot its `return`, nobody awaits this, and the rejection would end the process.
        answer.catch(() => {})
        throw error
      },
    )
    return answer
  }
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

function accept({ name }: Layer, request: HttpRequest, result: unknown): HttpResponse {
  if (result instanceof HttpResponse) {
    holdStreams(request, result)
    return result
  }
  const mend = result instanceof Response ? 'convert it with HttpResponse.fromWeb()' : 'is a "return" missing?'
  const what = result instanceof Response ? 'a Web Response' : result === null ? 'null' : typeof result
  throw new TypeError(`The layer "${name}" returned ${what} instead of an HttpResponse: ${mend}`)
}

function explainMisuse({ name }: Layer, next: Next): Next {
  return (request, response) => {
    if (request instanceof HttpRequest && response instanceof HttpResponse) return next(request, response)
    throw new TypeError(`The layer "${name}" called next wrongly: call next(request, response), and throw errors.`)
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}
