import { tmpdir } from 'node:os'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Awaitable, FormValues, HttpRequest, HttpResponse, MiddlewareObject, Next } from '@dobos/http'
import { checkOptionNames, exchangeOf } from '@dobos/http/internal'
import { decodeText, encodingOf, withFallback } from './charset.ts'
import { readContent } from './content.ts'
import { type HeaderValue, parseHeaderValue } from './header-value.ts'
import { parseJson } from './json.ts'
import { type BodyLimits, checkLimits, DEFAULT_LIMITS, type Limits } from './limits.ts'
import { overrideMethod, overrideMethodByHeader } from './method-override.ts'
import { MultipartReader } from './multipart.ts'
import { type BodyParser, type Parser, Parsers, runParser } from './parsers.ts'
import { Uploads } from './uploads.ts'
import { parseUrlEncoded } from './url-encoded.ts'

/** The options of `BodyParserMiddleware`. */
export interface BodyParserOptions {
  /** The sizes and counts past which a request is refused. */
  limits?: BodyLimits
  /** Parsers of your own, by media type or by a suffix such as `+xml`. `false` turns a built-in one off. */
  parsers?: Readonly<Record<string, BodyParser | false>>
  /** Lets the `_method` field of a POST form make it a PUT, PATCH or DELETE. Default: false. */
  methodOverride?: boolean
  /** A header, such as `X-HTTP-Method-Override`, that does the same for any POST, and beats `_method`. Default: none. */
  methodHeader?: string
  /** Where uploads stay during their request. Default: the system's temporary folder. */
  uploadFolder?: string | URL
  /** The charset, such as `windows-1252`, of a form that declares none and is not UTF-8. Default: it gets a 400. */
  fallbackCharset?: string
}

const OPTIONS = ['limits', 'parsers', 'methodOverride', 'methodHeader', 'uploadFolder', 'fallbackCharset']

/**
 * Fills `request.parsedBody` and `request.uploadedFiles` from JSON, forms and types of your own. It answers 400,
 * 413 or 415 for a body that it cannot read. The constructor throws for an unknown or invalid option.
 *
 * @example queue.push(new BodyParserMiddleware({ methodOverride: true, limits: { fileSize: 1024 ** 3 } }))
 */
export class BodyParserMiddleware implements MiddlewareObject {
  readonly order: NonNullable<MiddlewareObject['order']>
  readonly #limits: Limits
  readonly #hasBodySize: boolean
  readonly #parsers: Parsers
  readonly #methodOverride: boolean
  readonly #methodHeader: string | undefined
  readonly #uploadFolder: string
  readonly #fallbackCharset: string | undefined

  constructor(options: BodyParserOptions = {}) {
    checkOptionNames(options, OPTIONS, 'BodyParserMiddleware')
    const { limits = {}, parsers = {}, methodOverride = false, methodHeader, uploadFolder = tmpdir() } = options
    if (typeof methodOverride !== 'boolean') throw new TypeError('"methodOverride" must be true or false.')
    if (methodHeader !== undefined && (typeof methodHeader !== 'string' || !/^[\w-]+$/.test(methodHeader))) {
      throw new TypeError('"methodHeader" must be the name of a header, such as "X-HTTP-Method-Override".')
    }
    const setsMethod = methodOverride || methodHeader !== undefined
    this.order = { after: ['ErrorHandlerMiddleware'], ...(setsMethod && { before: ['RoutingMiddleware'] }) }
    this.#limits = { ...DEFAULT_LIMITS, ...checkLimits(limits) }
    this.#hasBodySize = limits.bodySize !== undefined
    this.#parsers = new Parsers(parsers)
    this.#methodOverride = methodOverride
    this.#methodHeader = methodHeader
    this.#uploadFolder = uploadFolder instanceof URL ? fileURLToPath(uploadFolder) : resolve(uploadFolder)
    this.#fallbackCharset = checkCharset(options.fallbackCharset)
  }

  process(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    if (this.#methodHeader === undefined) return this.#passParsed(request, response, next)
    let overridden: HttpRequest
    try {
      overridden = overrideMethodByHeader(request, this.#methodHeader)
    } catch (refusal) {
      return refuse(refusal, request, response, next)
    }
    return this.#passParsed(overridden, response, next)
  }

  #passParsed(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    const isEmpty = request.body === null || request.body === ''
    if (request.parsedBody !== undefined || (isEmpty && isGetOrHead(request))) return next(request, response)
    const contentType = parseHeaderValue(request.getHeader('content-type')[0] ?? '')
    const parser = this.#parsers.find(contentType.type)
    if (parser === undefined) return next(request, response)
    // A browser sends an empty body for a form that has only checkboxes, none of them ticked.
    if (isEmpty) return next(isForm(parser) ? request.withParsedBody({}) : request, response)
    return this.#parse(request, parser, contentType).then(
      (parsed) => next(parsed, response),
      (refusal) => refuse(refusal, request, response, next),
    )
  }

  async #parse(request: HttpRequest, parser: Parser, contentType: HeaderValue): Promise<HttpRequest> {
    const limits = this.#limitsFor(request)
    if (parser === 'multipart') return this.#parseMultipart(request, contentType, limits)

    const bytes = await readContent(request, limits.bodySize)
    const charset = contentType.parameters.get('charset')
    if (parser === 'url-encoded') {
      const form = withFallback(charset, this.#fallbackCharset, (tried) => parseUrlEncoded(bytes, tried, limits))
      return this.#withForm(request, form)
    }
    if (bytes.length === 0) return request
    if (parser === 'json') return request.withParsedBody(parseJson(decodeText(bytes, charset), limits.depth))
    return request.withParsedBody(await runParser(parser, request, bytes, contentType))
  }

  async #parseMultipart(request: HttpRequest, contentType: HeaderValue, limits: Limits): Promise<HttpRequest> {
    const uploads = new Uploads(this.#uploadFolder)
    try {
      const form = await new MultipartReader(limits, uploads, this.#fallbackCharset).read(request, contentType)
      // Only now, so that removal never runs beside a write. If the request is already over, it runs at once.
      request.onFinish(() => uploads.remove())
      return this.#withForm(request, form).withUploadedFiles(uploads.files)
    } catch (error) {
      await uploads.remove()
      throw error
    }
  }

  /** Without a `bodySize` of its own, the parser takes the server's `bodyLimit`. */
  #limitsFor(request: HttpRequest): Limits {
    const { bodyLimit } = exchangeOf(request).settings
    return this.#hasBodySize || bodyLimit === undefined ? this.#limits : { ...this.#limits, bodySize: bodyLimit }
  }

  #withForm(request: HttpRequest, form: FormValues): HttpRequest {
    const isDecided = this.#methodHeader !== undefined && request.getHeaderLine(this.#methodHeader) !== ''
    return this.#methodOverride && !isDecided ? overrideMethod(request, form) : request.withParsedBody(form)
  }
}

/** Throws the refusal, unless the route is not ported. Then the old application decides what it can read. */
function refuse(refusal: unknown, request: HttpRequest, response: HttpResponse, next: Next): Promise<never> {
  const { fallback, isEmbedded } = exchangeOf(request)
  if (!fallback?.isOpen || isEmbedded) throw refusal
  return fallback.probe(refusal, () => next(request.withBody(failingBody(refusal)), response))
}

/** Stands in for a refused body, so that no later layer takes a part of it for the whole. */
function failingBody(refusal: unknown): AsyncIterable<Uint8Array> {
  return { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(refusal) }) }
}

function isGetOrHead({ method }: HttpRequest): boolean {
  return method === 'GET' || method === 'HEAD'
}

function isForm(parser: Parser): boolean {
  return parser === 'url-encoded' || parser === 'multipart'
}

function checkCharset(charset: string | undefined): string | undefined {
  try {
    return charset === undefined ? undefined : encodingOf(charset)
  } catch {
    throw new TypeError(`Invalid fallbackCharset ${JSON.stringify(charset)}: give a name such as "windows-1252".`)
  }
}
