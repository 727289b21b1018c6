// PHP's functions for JSON, Base64, hashes and validation.

import { createHash, createHmac, randomBytes as random, timingSafeEqual } from 'node:crypto'
import { fromEntries } from './arrays.ts'
import { fromBinary, fromBytes, toBinary, toBytes } from './bytes.ts'
import { trim } from './strings.ts'
import { entries, expectString, isArray, toText } from './values.ts'

/** The flags of `json_encode`. */
export interface JsonOptions {
  prettyPrint?: boolean
  unescapedSlashes?: boolean
  unescapedUnicode?: boolean
  /** All four `JSON_HEX_` flags. */
  hex?: boolean
}

/** `json_encode`: it escapes `/` and what is not ASCII. It gives `''`, for PHP's false, if a text is not UTF-8. */
export function jsonEncode(value: unknown, options: JsonOptions = {}): string {
  const write = (item: unknown, indent: string): string => {
    if (typeof item === 'string') return jsonString(item, options)
    if (!isArray(item)) return JSON.stringify(item ?? null)
    const pairs = entries(item)
    const isList = pairs.every(([key], index) => key === index)
    const [outer, inner, colon] =
      options.prettyPrint && pairs.length > 0 ? [indent, `${indent}    `, ': '] : ['', '', ':']
    const members = pairs.map(
      ([key, one]) => inner + (isList ? '' : write(String(key), '') + colon) + write(one, inner),
    )
    return isList ? `[${members.join()}${outer}]` : `{${members.join()}${outer}}`
  }
  const json = write(value, '\n')
  return json.isWellFormed() ? json : ''
}

function jsonString(text: string, { unescapedSlashes, unescapedUnicode, hex }: JsonOptions): string {
  const whole = fromBinary(toBinary(text))
  if (!whole.isWellFormed()) return whole
  const json = JSON.stringify(whole).replace(
    unescapedUnicode ? /[\u2028\u2029]/g : /[\x80-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  const escapes: Record<string, string> = { '<': '3C', '>': '3E', '&': '26', "'": '27', '\\"': '22' }
  const safe = hex ? json.replace(/\\.|[<>&']/g, (part) => (escapes[part] ? `\\u00${escapes[part]}` : part)) : json
  return unescapedSlashes ? safe : safe.replaceAll('/', '\\/')
}

/** `json_decode`, to arrays. It gives null for anything but JSON. */
export function jsonDecode(json: string): unknown {
  // A mark before each key keeps JavaScript from moving the numeric ones to the front.
  const marked = json.replace(/"((?:[^"\\]|\\.)*)("\s*:|"|$)/gs, (all, key, end) =>
    end.endsWith(':') ? `"_${key}${end}` : all,
  )
  try {
    return JSON.parse(marked, (_, value) =>
      isArray(value) && !Array.isArray(value)
        ? fromEntries(Object.entries(value).map(([key, item]) => [key.slice(1), item]))
        : value,
    )
  } catch {
    return null
  }
}

/** `base64_encode` */
export function base64Encode(text: string): string {
  return toBytes(text).toString('base64')
}

/** `base64_decode`: it skips what is not Base64, or gives false for that if it is strict. */
export function base64Decode(text: string): string
export function base64Decode(text: string, isStrict: boolean): string | false
export function base64Decode(text: string, isStrict = false): string | false {
  const isValid = /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}(?:==)?|[A-Za-z\d+/]{3}=?)?$/
  if (isStrict && !isValid.test(text.replace(/[ \t\r\n]/g, ''))) return false
  return fromBytes(Buffer.from(text.replace(/[^A-Za-z\d+/]/g, ''), 'base64'))
}

/** `bin2hex` */
export function bin2hex(text: string): string {
  return toBytes(text).toString('hex')
}

/** `random_bytes` */
export function randomBytes(length: number): string {
  return fromBytes(random(length))
}

/** `hash`, `md5` and `sha1` */
export function hash(algorithm: string, text: string, isBinary = false): string {
  const digest = createHash(algorithm).update(toBytes(text)).digest()
  return isBinary ? fromBytes(digest) : digest.toString('hex')
}

/** `hash_hmac` */
export function hashHmac(algorithm: string, text: string, key: string, isBinary = false): string {
  const digest = createHmac(algorithm, toBytes(key)).update(toBytes(text)).digest()
  return isBinary ? fromBytes(digest) : digest.toString('hex')
}

/** `hash_equals`. Throws a TypeError for anything but strings. */
export function hashEquals(known: unknown, given: unknown): boolean {
  const [one, other] = [toBytes(expectString(known)), toBytes(expectString(given))]
  return one.length === other.length && timingSafeEqual(one, other)
}

/** `crc32` */
export function crc32(text: string): number {
  let sum = -1
  for (const byte of toBytes(text)) {
    sum ^= byte
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0)
  }
  return ~sum >>> 0
}

/** `filter_var` with `FILTER_VALIDATE_BOOLEAN`. */
export function filterBoolean(value: unknown): boolean {
  return /^(?:1|true|on|yes)$/i.test(trim(toText(value), ' \t\r\v\n'))
}

/** `filter_var` with `FILTER_VALIDATE_BOOLEAN` and `FILTER_NULL_ON_FAILURE`. */
export function filterOptionalBoolean(value: unknown): boolean | null {
  return filterBoolean(value) || (/^(?:0|false|off|no|)$/i.test(trim(toText(value), ' \t\r\v\n')) ? false : null)
}

/** `filter_var` with `FILTER_VALIDATE_INT`. */
export function filterInt(
  value: unknown,
  least = Number.NEGATIVE_INFINITY,
  most = Number.POSITIVE_INFINITY,
): number | false {
  const text = trim(toText(value), ' \t\r\v\n')
  if (Number(text) < least || Number(text) > most) return false
  return /^[+-]?(?:0|[1-9]\d*)$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text) && Number(text) + 0
}
