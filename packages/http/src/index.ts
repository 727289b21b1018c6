export { type Preference, parseAccept } from './accept.ts'
export { type Awaitable, andThen } from './and-then.ts'
export type { Attributes, RouteMatch, RouteParams } from './attributes.ts'
export type { Body, BodyStream } from './body.ts'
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
} from './contract.ts'
export type { Detector, Detectors } from './detectors.ts'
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
} from './errors.ts'
export type { HeaderValue } from './headers.ts'
export { html, type Markup } from './html.ts'
export type { Observer, Outcome, Step } from './observer.ts'
export { canonicalPath, decodePathValue } from './path.ts'
export { HttpRequest, type HttpRequestInit } from './request.ts'
export { type CookieOptions, HttpResponse } from './response.ts'
export type { UploadedFile } from './uploaded-file.ts'
