import { BadRequestError, HttpError, type HttpRequest } from '@dobos/http'
import { decodeText } from './charset.ts'
import type { HeaderValue } from './header-value.ts'

/**
 * Gives the `parsedBody`, or a promise of it. The body is decompressed and within the size limit.
 *
 * @example const lines: BodyParser = ({ text }) => text.split('\n')
 */
export type BodyParser = (body: {
  readonly bytes: Uint8Array
  /** Decoded by its charset when first asked for. */
  readonly text: string
  readonly request: HttpRequest
}) => unknown

export type Parser = BodyParser | 'json' | 'url-encoded' | 'multipart'

const BUILT_IN: Readonly<Record<string, Parser>> = {
  'application/json': 'json',
  '+json': 'json',
  'application/x-www-form-urlencoded': 'url-encoded',
  'multipart/form-data': 'multipart',
}

/** The parser for each media type. */
export class Parsers {
  readonly #byType = new Map<string, Parser | false>(Object.entries(BUILT_IN))

  constructor(own: Readonly<Record<string, BodyParser | false>>) {
    for (const [type, parser] of Object.entries(own)) {
      if (!/^(?:[\w.-]+\/[\w.+-]+|\+[\w.-]+)$/.test(type)) {
        throw new TypeError(`Invalid key "${type}" in "parsers": give a type such as "text/csv", or a suffix: "+xml".`)
      }
      if (parser !== false && typeof parser !== 'function') {
        throw new TypeError(`The parser for "${type}" must be a function, or false to leave that type unread.`)
      }
      this.#byType.set(type.toLowerCase(), parser)
    }
  }

  find(type: string): Parser | undefined {
    const plus = type.lastIndexOf('+')
    return (this.#byType.get(type) ?? (plus > 0 && this.#byType.get(type.slice(plus)))) || undefined
  }
}

export async function runParser(
  parser: BodyParser,
  request: HttpRequest,
  bytes: Uint8Array,
  { type, parameters }: HeaderValue,
): Promise<unknown> {
  let text: string | undefined
  try {
    return await parser({
      bytes,
      request,
      get text() {
        text ??= decodeText(bytes, parameters.get('charset'))
        return text
      },
    })
  } catch (cause) {
    // The last two are faults in the parser, which are neither the client's doing nor for its eyes.
    if (cause instanceof HttpError || cause instanceof TypeError || cause instanceof ReferenceError) throw cause
    const reason = cause instanceof Error ? cause.message : String(cause)
    // `notPorted` of @dobos/proxy is known by its message, and must reach the fallback as it is.
    if (reason.startsWith('This PHP is not ported yet: ')) throw cause
    throw new BadRequestError(`The request body is not valid ${type}: ${reason}`, { cause })
  }
}
