import { BadRequestError, type FormValues, type HttpRequest } from '@dobos/http'
import { quote } from '@dobos/http/internal'

/** GET, HEAD and OPTIONS are missing because they would carry a forged form past the CSRF check. */
const METHODS = ['POST', 'PUT', 'PATCH', 'DELETE']

/** Gives the request with the form as its `parsedBody`, and the form's `_method` moved to its method. */
export function overrideMethod(request: HttpRequest, form: FormValues): HttpRequest {
  if (request.method !== 'POST' || form._method === undefined) return request.withParsedBody(form)
  const { _method: wanted } = form
  Reflect.deleteProperty(form, '_method')
  return withMethod(request, wanted, '_method').withParsedBody(form)
}

/** Gives the request with the method that a header names. Only a POST may name another than its own. */
export function overrideMethodByHeader(request: HttpRequest, name: string): HttpRequest {
  const wanted = request.getHeaderLine(name)
  if (wanted === '' || wanted.toUpperCase() === request.method) return request
  if (request.method !== 'POST') throw new BadRequestError(`Invalid ${name}: only a POST can name another method.`)
  return withMethod(request, wanted, name)
}

function withMethod(request: HttpRequest, wanted: unknown, name: string): HttpRequest {
  const method = typeof wanted === 'string' ? wanted.trim().toUpperCase() || 'POST' : ''
  if (!METHODS.includes(method)) {
    const given = typeof wanted === 'string' ? quote(wanted) : 'with several values'
    throw new BadRequestError(`Invalid ${name} ${given}: send one of ${METHODS.join(', ')}.`)
  }
  // `order` cannot see routing that happens inside another layer, such as a dispatcher filter.
  if (request.getAttribute('params').template !== null || request.getAttribute('allowedMethods') !== undefined) {
    throw new Error(`Cannot apply ${name}: the request is already routed. Put BodyParserMiddleware before routing.`)
  }
  return request.withMethod(method)
}
