import {
  type Attributes,
  type Awaitable,
  andThen,
  type Handler,
  type HttpRequest,
  type HttpResponse,
  type RequestWith,
  type RouteParams,
  UnsupportedMediaTypeError,
} from '@dobos/http'
import { describeFailure, failureResponse } from '@dobos/http/adapter'
import { CHECK_ROUTE, exchangeOf, isThenable, type RouteChecker, type RouteSurroundings } from '@dobos/http/internal'
import { bodyTypesOf } from './body.ts'
import { checkResponse } from './check-response.ts'
import { findRouteProblem } from './check-route.ts'
import type { FileRules } from './files.ts'
import { type Input, readInput } from './read-input.ts'
import { checkRouteSchemas, type RouteSchemas, SCHEMAS, type ValidatedInput } from './route-schemas.ts'
import { ValidationError } from './validation-error.ts'

type Answer = Awaitable<HttpResponse | Response>
type InputHandler = (request: HttpRequest, response: HttpResponse, input: Input) => Answer

/** A handler that `validated` made. */
export interface ValidatedHandler extends RouteChecker {
  [SCHEMAS]?: RouteSchemas
}

/**
 * Makes a route's handler, or a controller's action, that checks the request first and gets the schemas' outputs as
 * `input`. Invalid input gets 422, and a body of another type 415. Throws a TypeError for an unknown or invalid option.
 *
 * @example routes.post('/cakes', validated({ body: Cake }, (request, response, input) => response.withJson(input.body)))
 */
export function validated<
  Params = undefined,
  Query = undefined,
  Headers = undefined,
  Body = undefined,
  const Files extends FileRules | undefined = undefined,
  Placeholders = RouteParams,
  Provided extends keyof Attributes = never,
>(
  schemas: RouteSchemas<Params, Query, Headers, Body, Files, RequestWith<Provided, Placeholders>>,
  handler: (
    request: RequestWith<Provided, Placeholders>,
    response: HttpResponse,
    input: ValidatedInput<Params, Query, Headers, Body, Files>,
  ) => Awaitable<HttpResponse | Response>,
): Handler<Placeholders, Provided>
export function validated(given: object, handler: (...args: never[]) => Answer): Handler {
  checkRouteSchemas(given)
  if (typeof handler !== 'function') {
    throw new TypeError('validated takes a handler after the schemas: (request, response, input) => ….')
  }
  // A controller that has its actions as fields comes here in every request, so nothing costly is prepared.
  const schemas: RouteSchemas = given
  const action: Handler & ValidatedHandler = createAction(schemas, handler as InputHandler, bodyTypesOf(schemas))
  action[SCHEMAS] = schemas
  action[CHECK_ROUTE] = checkOwnRoute
  // Lists of routes show the name.
  return Object.defineProperty(action, 'name', { value: handler.name || 'validated' })
}

function checkOwnRoute(this: ValidatedHandler, route: RouteSurroundings): string | undefined {
  return findRouteProblem(this[SCHEMAS] as RouteSchemas, route)
}

function createAction(schemas: RouteSchemas, handler: InputHandler, bodyTypes: readonly string[]): Handler {
  return function (this: unknown, request, response) {
    const { settings, hasErrorHandler } = exchangeOf(request)
    let answer: Answer
    try {
      const input = readInput(request, schemas, bodyTypes)
      answer =
        input instanceof Promise
          ? input.then((settled) => handler.call(this, request, response, settled))
          : handler.call(this, request, response, input)
    } catch (error) {
      return refuse(this, request, response, error, schemas)
    }
    const { responses, onInvalid } = schemas
    if (responses && settings.isDebug) answer = andThen(answer, (given) => checkResponse(request, given, responses))
    if (!isThenable(answer) || (hasErrorHandler && !onInvalid)) return answer
    return Promise.resolve(answer).catch((error) => refuse(this, request, response, error, schemas))
  }
}

/** Lets `onInvalid` answer invalid input, or else the error handler. Without either, it writes the problem details. */
function refuse(
  controller: unknown,
  request: HttpRequest,
  response: HttpResponse,
  error: unknown,
  { onInvalid }: RouteSchemas,
): Answer {
  if (!(error instanceof ValidationError || error instanceof UnsupportedMediaTypeError)) throw error
  const own = error instanceof ValidationError && onInvalid?.call(controller, request, response.withStatus(422), error)
  return andThen(own, (answer) => {
    if (answer) return answer
    if (exchangeOf(request).hasErrorHandler) throw error
    const failure = describeFailure(error)
    const { title, status, detail } = failure
    return failureResponse(failure, response)
      .withJson({ type: 'about:blank', title, status, detail, ...error.extensionMembers })
      .withHeader('content-type', 'application/problem+json')
  })
}
