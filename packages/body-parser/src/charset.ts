import { BadRequestError, UnsupportedMediaTypeError } from '@dobos/http'
import { quote } from '@dobos/http/internal'

const BYTE_ORDER_MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] }

const STRICT = { fatal: true, ignoreBOM: true }
/** It never streams, so it keeps nothing from one text to the next. */
const utf8Decoder = new TextDecoder('utf-8', STRICT)

/** Bytes that do not fit their charset. */
class CharsetError extends BadRequestError {}

/** Gives the Encoding Standard's name for a charset. Throws a 415 for one that it does not have. */
export function encodingOf(charset = 'utf-8'): string {
  const hyphenated = charset.replaceAll('_', '-').replace(/^utf(?=\d)/i, 'utf-')
  for (const label of [charset, hyphenated, charset.replace(/[-_]/g, '')]) {
    try {
      return new TextDecoder(label).encoding
    } catch {
      // The next spelling may be known.
    }
  }
  throw new UnsupportedMediaTypeError(`The charset ${quote(charset)} is not supported: send UTF-8.`)
}

/** Gives a whole text's encoding, and its bytes without a byte-order mark, which outranks the declared charset. */
export function detectEncoding(bytes: Uint8Array, charset: string | undefined): [string, Uint8Array] {
  const declared = encodingOf(charset)
  const startsWith = (mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte)
  // The first would pass for UTF-16.
  if (startsWith([0xff, 0xfe, 0, 0]) || startsWith([0, 0, 0xfe, 0xff])) return [encodingOf('utf-32'), bytes]
  for (const [encoding, mark] of Object.entries(BYTE_ORDER_MARKS)) {
    if (startsWith(mark)) return [encoding, bytes.subarray(mark.length)]
  }
  // Plain "UTF-16" leaves the byte order open, and a first character from ASCII shows it.
  return [/^utf.?16$/i.test(charset ?? '') && bytes[0] === 0 ? 'utf-16be' : declared, bytes]
}

/** Refuses bytes that the encoding does not have, since replacing them would lose text. */
export function decode(bytes: Uint8Array, encoding: string, what: string): string {
  const decoder = encoding === 'utf-8' ? utf8Decoder : new TextDecoder(encoding, STRICT)
  try {
    // Unless it streams, Node 20.19 reads windows-1252 as ISO-8859-1, and so loses the euro sign.
    return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch (cause) {
    const fix = 'send UTF-8, or name the right charset in Content-Type'
    throw new CharsetError(`${what} is not valid ${encoding.toUpperCase()}: ${fix}.`, { cause })
  }
}

export function decodeText(bytes: Uint8Array, charset: string | undefined, what = 'The request body'): string {
  // Nearly every body is UTF-8 that starts with an ASCII character, and so has no byte-order mark.
  const first = bytes[0] ?? 0
  const isUtf8 = charset === undefined || charset === 'utf-8' || charset === 'UTF-8'
  if (isUtf8 && first > 0 && first < 0x80) return decode(bytes, 'utf-8', what)
  const [encoding, content] = detectEncoding(bytes, charset)
  return decode(content, encoding, what)
}

/** Takes a string of one character for each byte. A `%` that starts no escape stays, as in browsers. */
export function percentDecode(binary: string): Uint8Array {
  const unescaped = binary.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
  return Buffer.from(unescaped, 'latin1')
}

/**
 * Reads a form in its declared charset. Without one it is read as UTF-8, and if that fails, all of it in `fallback`:
 * some text in a legacy charset is also valid UTF-8, so one field alone cannot tell.
 */
export function withFallback<Form>(
  declared: string | undefined,
  fallback: string | undefined,
  read: (charset: string | undefined) => Form,
): Form {
  try {
    return read(declared)
  } catch (error) {
    if (declared !== undefined || !(error instanceof CharsetError)) throw error
    if (fallback !== undefined) return read(fallback)
    const hint = "If the sender can do neither, set the body parser's fallbackCharset."
    throw new BadRequestError(`${error.message} ${hint}`, { cause: error.cause })
  }
}
