import {
  type Awaitable,
  type Host,
  type HttpRequest,
  HttpResponse,
  type Logger,
  type MiddlewareObject,
  type Next,
} from '@dobos/http'
import { describeFailure, type Failure, failureResponse, logFailure } from '@dobos/http/adapter'
import { didYouMean, exchangeOf, holdStreams, warnOfUnknownOptions } from '@dobos/http/internal'
import { FORMATS, type Format, negotiate, render } from './render.ts'

/** What a renderer is told about a failed request. */
export interface ErrorContext {
  /** Whatever was thrown. It may hold secrets, so show it to clients only in debug. */
  readonly error: unknown
  /** The status of the response, from 400 to 599. */
  readonly status: number
  /** The standard name of that status, such as "Not Found". */
  readonly title: string
  /** The error's message, if clients may see it. It is not escaped. */
  readonly detail: string | undefined
  /** The format to answer in, from the `format` option or the Accept header. */
  readonly format: Format
  /** Whether the page may show stack traces and other internals. */
  readonly debug: boolean
  /** The request as it reached the error handler. */
  readonly request: HttpRequest
  /** A plain-text page with the right status and headers, to build on. */
  readonly response: HttpResponse
}

/** Makes your own error page. It returns `undefined` to use the built-in one. */
export type ErrorRenderer = (context: ErrorContext) => Awaitable<HttpResponse | undefined>

type ErrorClass = abstract new (...args: never[]) => unknown

/** The options of `ErrorHandlerMiddleware`. */
export interface ErrorHandlerOptions {
  /** Shows clients the message, causes and stack. Default: the application's `debug`, or false without one. */
  debug?: boolean
  /** Answers in this format, whatever the client accepts. Default: chosen by the Accept header. */
  format?: Format
  /** Whether errors are logged. Default: true. */
  log?: boolean
  /** Errors of these classes and their subclasses are not logged. Default: none. */
  skipLog?: readonly ErrorClass[]
  /** Where errors are logged. Default: the application's logger, or `console` without one. */
  logger?: Logger
  /** Makes your own error pages. Default: the built-in ones. */
  renderer?: ErrorRenderer
}

const OPTIONS = ['debug', 'format', 'log', 'skipLog', 'logger', 'renderer']

/**
 * Catches whatever the later layers throw, logs it, and answers with an HTML, JSON or text error page.
 *
 * @example queue.push(new ErrorHandlerMiddleware({ skipLog: [NotFoundError] }))
 */
export class ErrorHandlerMiddleware implements MiddlewareObject {
  readonly #options: ErrorHandlerOptions
  #host: Host | undefined

  /** Throws a TypeError for an invalid `debug`, `format`, `skipLog` or `renderer`, and warns of an unknown option. */
  constructor(options: ErrorHandlerOptions = {}) {
    const { debug = false, format = 'json', log = true, skipLog = [], renderer = () => undefined } = options
    if (typeof debug !== 'boolean') throw new TypeError(`"debug" must be true or false, not ${JSON.stringify(debug)}.`)
    if (!FORMATS.includes(format)) {
      throw new TypeError(
        `Unknown format "${format}": use ${FORMATS.join(', ')}.${didYouMean(String(format), FORMATS)}`,
      )
    }
    if (typeof renderer !== 'function') throw new TypeError('"renderer" must be a function.')
    if (!Array.isArray(skipLog) || skipLog.some((entry) => entry?.prototype === undefined)) {
      throw new TypeError('"skipLog" must be a list of classes, such as [NotFoundError].')
    }
    const logger = typeof options.logger?.warn === 'function' ? options.logger : console
    warnOfUnknownOptions(options, OPTIONS, 'ErrorHandlerMiddleware', logger)
    if (typeof log !== 'boolean') logger.warn('The option "log" of ErrorHandlerMiddleware should be true or false.')
    this.#options = options
  }

  /** Takes the defaults for `debug` and `logger` from the application. The queue calls it at start-up. */
  setup(host: Host): void {
    this.#host = host
  }

  /** Runs the later layers, and turns anything that they throw or reject with into a response. */
  process(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    exchangeOf(request).hasErrorHandler = true
    try {
      const result = next(request, response)
      return result instanceof Promise ? result.catch((error) => this.#handle(error, request, response)) : result
    } catch (error) {
      return this.#handle(error, request, response)
    }
  }

  async #handle(error: unknown, request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    // The old application answers this request, so there is no page to make.
    if (exchangeOf(request).fallback?.isUnwinding) throw error
    const { log = true, skipLog = [], logger = this.#host?.logger ?? console } = this.#options
    const failure = describeFailure(error)
    exchangeOf(request).caughtError = error
    const isLogged = log && !skipLog.some((skipped) => error instanceof skipped)
    if (isLogged) logFailure(logger, request, failure.status, error)
    try {
      const page = await this.#render(error, failure, request, response)
      holdStreams(request, page)
      return await exchangeOf(request).amendErrorResponse(page)
    } catch (rendererError) {
      // Both errors are logged regardless of `log` and `skipLog`, since the first may be the only clue to the second.
      if (!isLogged) logFailure(logger, request, failure.status, error)
      logFailure(logger, request, 'failed to render its error page', rendererError)
      return failureResponse(describeFailure(undefined), response)
    }
  }

  async #render(error: unknown, failure: Failure, request: HttpRequest, outer: HttpResponse): Promise<HttpResponse> {
    const { debug = this.#host?.debug ?? false, format = negotiate(request), renderer } = this.#options
    const { status, title, detail } = failure
    const plain = failureResponse(failure, outer)
    const response = this.#options.format ? plain : plain.withVary('Accept')
    const context: ErrorContext = { error, status, title, detail, format, debug, request, response }

    const page = (await renderer?.(context)) ?? render(context)
    if (page instanceof HttpResponse) return page
    throw new TypeError(`The error renderer returned ${typeof page}: return an HttpResponse, or undefined.`)
  }
}
