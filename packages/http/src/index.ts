export { amendOutcome } from './contract/amend-outcome.ts'
export { type Awaitable, andThen } from './contract/awaitable.ts'
export type {
  Events,
  Handler,
  Hook,
  Hooks,
  Host,
  Layer,
  Logger,
  Middleware,
  MiddlewareFunction,
  MiddlewareObject,
  Next,
} from './contract/middleware.ts'
export type { Observer, Outcome, Step } from './contract/observer.ts'
export type { ProvidedBy, RequestWith } from './contract/provided.ts'
export {
  BadRequestError,
  ConflictError,
  ContentTooLargeError,
  ForbiddenError,
  GoneError,
  HttpError,
  type HttpErrorOptions,
  InternalServerError,
  MethodNotAllowedError,
  NotAcceptableError,
  NotFoundError,
  NotImplementedError,
  ServiceUnavailableError,
  TooManyRequestsError,
  UnauthorizedError,
  UnprocessableContentError,
  UnsupportedMediaTypeError,
} from './errors/http-error.ts'
export { type Preference, parseAccept } from './messages/accept.ts'
export type { Attributes, RouteMatch, RouteParams } from './messages/attributes.ts'
export type { Body, BodySource, BodyStream } from './messages/body.ts'
export type { CookieOptions } from './messages/cookies.ts'
export type { Detector, Detectors } from './messages/detectors.ts'
export type { EventStreamOptions, EventStreamSource, ServerSentEvent } from './messages/event-stream.ts'
export type { FormValue, FormValues } from './messages/form.ts'
export type { HeaderValue } from './messages/headers.ts'
export { html, type Markup } from './messages/html.ts'
export { canonicalPath, decodePathValue } from './messages/path.ts'
export { HttpRequest, type HttpRequestInit } from './messages/request.ts'
export type { UploadedFile } from './messages/request-body.ts'
export { HttpResponse } from './messages/response.ts'
