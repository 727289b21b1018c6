import { type HeaderList, type HeaderValue, set, toRecord } from '../messages/headers.ts'
import { onceLogger, warnOfUnknownOptions } from '../support/options.ts'

const TITLES: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  407: 'Proxy Authentication Required',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  411: 'Length Required',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  414: 'URI Too Long',
  415: 'Unsupported Media Type',
  416: 'Range Not Satisfiable',
  417: 'Expectation Failed',
  421: 'Misdirected Request',
  422: 'Unprocessable Content',
  423: 'Locked',
  424: 'Failed Dependency',
  425: 'Too Early',
  426: 'Upgrade Required',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  431: 'Request Header Fields Too Large',
  451: 'Unavailable For Legal Reasons',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
  505: 'HTTP Version Not Supported',
  507: 'Insufficient Storage',
  511: 'Network Authentication Required',
}

export function statusTitle(status: number): string {
  return TITLES[status] ?? (status < 500 ? 'Client Error' : 'Server Error')
}

export function isErrorStatus(status: unknown): status is number {
  return typeof status === 'number' && Number.isInteger(status) && status >= 400 && status <= 599
}

/** What an `HttpError` may carry besides its status and message. */
export interface HttpErrorOptions {
  /** Headers to send with the error page, such as Retry-After. */
  headers?: Readonly<Record<string, HeaderValue>>
  /** The error that led to this one. It is logged, and never sent. */
  cause?: unknown
  /** Further members for the problem details (RFC 9457) of a 4xx error, such as `{ balance: 30 }`. Clients see them. */
  extensionMembers?: Readonly<Record<string, unknown>>
}

const warnings = onceLogger()

/**
 * An error that becomes a response with its status and headers. Clients see the message of a 4xx error, and never that
 * of a 5xx error.
 *
 * @example throw new HttpError(429, 'Slow down.', { headers: { 'retry-after': 30 } })
 */
export class HttpError extends Error {
  /** The status code, from 400 to 599. */
  readonly status: number
  /** The headers of the error page, by lower-case name. */
  readonly headers: Readonly<Record<string, string[]>>
  /** The further members of the problem details, if any were given. */
  declare readonly extensionMembers?: Readonly<Record<string, unknown>>

  /**
   * Makes the error. The message defaults to the status's phrase. Throws a RangeError for any other status than 400 to
   * 599.
   */
  constructor(status: number, message = statusTitle(status), options: HttpErrorOptions = {}) {
    super(message, options)
    if (!isErrorStatus(status)) throw new RangeError(`Invalid error status ${status}: use an integer from 400 to 599.`)
    warnOfUnknownOptions(options, ['headers', 'cause', 'extensionMembers'], 'HttpError', warnings)
    let headers: HeaderList = null
    for (const [name, value] of Object.entries(options.headers ?? {})) headers = set(headers, name, value)
    this.name = new.target.name
    this.status = status
    this.headers = toRecord(headers)
    if (options.extensionMembers) this.extensionMembers = options.extensionMembers
  }
}

function withStatus(status: number): new (message?: string, options?: HttpErrorOptions) => HttpError {
  return class extends HttpError {
    constructor(message?: string, options?: HttpErrorOptions) {
      super(status, message, options)
    }
  }
}

/** Answers 400: the request is malformed. */
export class BadRequestError extends withStatus(400) {}
/** Answers 401: the client must authenticate. Give it a WWW-Authenticate header. */
export class UnauthorizedError extends withStatus(401) {}
/** Answers 403: the client may not do this. */
export class ForbiddenError extends withStatus(403) {}
/** Answers 404: there is nothing at this URL. */
export class NotFoundError extends withStatus(404) {}
/** Answers 405: the URL does not take this method. Give it an Allow header. */
export class MethodNotAllowedError extends withStatus(405) {}
/** Answers 406: there is no format that the client accepts. */
export class NotAcceptableError extends withStatus(406) {}
/** Answers 409: the request conflicts with the resource's present state. */
export class ConflictError extends withStatus(409) {}
/** Answers 410: the resource was removed for good. */
export class GoneError extends withStatus(410) {}
/** Answers 413: the request's body is over a limit. */
export class ContentTooLargeError extends withStatus(413) {}
/** Answers 415: the request's body has a format that is not supported. */
export class UnsupportedMediaTypeError extends withStatus(415) {}
/** Answers 422: the request is well formed, but its values are invalid. */
export class UnprocessableContentError extends withStatus(422) {}
/** Answers 429: the client must slow down. Give it a Retry-After header. */
export class TooManyRequestsError extends withStatus(429) {}
/** Answers 500: the server failed. The client does not see the message. */
export class InternalServerError extends withStatus(500) {}
/** Answers 501: the server lacks this feature. The client does not see the message. */
export class NotImplementedError extends withStatus(501) {}
/** Answers 503: the server cannot answer for now. The client does not see the message. */
export class ServiceUnavailableError extends withStatus(503) {}
