// PHP's string functions. They count bytes, and change the case of ASCII letters only.

import { arrayValues } from './arrays.ts'
import { fromBinary, order, toBinary } from './bytes.ts'
import { onlyInPhp } from './not-ported.ts'
import { pairUp } from './replacements.ts'
import { entries, stringArgument, toFloat, toInt, toText } from './values.ts'

const WHITESPACE = ' \n\r\t\v\0'

/** `strlen` */
export function strlen(text: string): number {
  return toBinary(text).length
}

/** `substr` */
export function substr(text: string, offset: number, length?: number | null): string {
  return fromBinary(
    toBinary(text)
      .slice(offset)
      .slice(0, length ?? undefined),
  )
}

/** `mb_substr` */
export function mbSubstr(text: string, offset: number, length?: number | null): string {
  return [...text]
    .slice(offset)
    .slice(0, length ?? undefined)
    .join('')
}

/** `strpos`. Throws a RangeError for an offset outside the text. */
export function strpos(text: string, needle: string, offset = 0): number | false {
  const bytes = toBinary(text)
  if (Math.abs(offset) > bytes.length) throw new RangeError('The offset of strpos() is outside the text.')
  const index = bytes.indexOf(toBinary(needle), offset < 0 ? bytes.length + offset : offset)
  return index !== -1 && index
}

/** `stripos` */
export function stripos(text: string, needle: string, offset = 0): number | false {
  return strpos(strtolower(text), strtolower(needle), offset)
}

/** `strrpos` */
export function strrpos(text: string, needle: string): number | false {
  const index = toBinary(text).lastIndexOf(toBinary(needle))
  return index !== -1 && index
}

/** `strstr` */
export function strstr(text: string, needle: string, isBefore = false): string | false {
  return cut(text, strpos(text, needle), isBefore)
}

/** `stristr` */
export function stristr(text: string, needle: string, isBefore = false): string | false {
  return cut(text, stripos(text, needle), isBefore)
}

/** `strrchr` */
export function strrchr(text: string, needle: string): string | false {
  return cut(text, strrpos(text, substr(needle, 0, 1) || '\0'), false)
}

function cut(text: string, index: number | false, isBefore: boolean): string | false {
  return index !== false && (isBefore ? substr(text, 0, index) : substr(text, index))
}

/** `substr_count` */
export function substrCount(text: string, needle: string): number {
  return explode(needle, text).length - 1
}

/** `strtolower` */
export function strtolower(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
}

/** `strtoupper` */
export function strtoupper(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase())
}

/** `ucfirst` */
export function ucfirst(text: string): string {
  return text.replace(/^[a-z]/, strtoupper)
}

/** `lcfirst` */
export function lcfirst(text: string): string {
  return text.replace(/^[A-Z]/, strtolower)
}

/** `ucwords` */
export function ucwords(text: string, separators = ' \t\r\n\f\v'): string {
  return text.replace(/[a-z]/g, (letter, at: number) =>
    at === 0 || separators.includes(text.charAt(at - 1)) ? letter.toUpperCase() : letter,
  )
}

/** `trim` */
export function trim(text: string, characters = WHITESPACE): string {
  return ltrim(rtrim(text, characters), characters)
}

/** `ltrim` */
export function ltrim(text: string, characters = WHITESPACE): string {
  const [bytes, set] = [toBinary(text), expandRanges(characters)]
  let start = 0
  while (start < bytes.length && set.includes(bytes.charAt(start))) start++
  return fromBinary(bytes.slice(start))
}

/** `rtrim` */
export function rtrim(text: string, characters = WHITESPACE): string {
  const [bytes, set] = [toBinary(text), expandRanges(characters)]
  let end = bytes.length
  while (end > 0 && set.includes(bytes.charAt(end - 1))) end--
  return fromBinary(bytes.slice(0, end))
}

function expandRanges(characters: string): string {
  return toBinary(characters).replace(/(.)\.\.(.)/gs, (range, first: string, last: string) => {
    const length = last.charCodeAt(0) - first.charCodeAt(0) + 1
    return String.fromCharCode(...Array.from({ length }, (_, index) => first.charCodeAt(0) + index)) || range
  })
}

/** `strcmp`. Only the sign of the result is PHP's. */
export function strcmp(one: string, other: string): number {
  return order(toBinary(one), toBinary(other))
}

/** `strcasecmp`. Only the sign of the result is PHP's. */
export function strcasecmp(one: string, other: string): number {
  return strcmp(strtolower(one), strtolower(other))
}

/** `strncmp`. Only the sign of the result is PHP's. */
export function strncmp(one: string, other: string, length: number): number {
  return strcmp(substr(one, 0, length), substr(other, 0, length))
}

/** `strncasecmp`. Only the sign of the result is PHP's. */
export function strncasecmp(one: string, other: string, length: number): number {
  return strncmp(strtolower(one), strtolower(other), length)
}

/** `explode`: with a limit, the last part holds the rest. Throws a RangeError for an empty separator. */
export function explode(separator: string, text: string, limit = Number.POSITIVE_INFINITY): string[] {
  if (separator === '') throw new RangeError('The separator is empty.')
  const parts = text.split(separator)
  if (limit < 0) return parts.slice(0, limit)
  const whole = Math.max(limit, 1) - 1
  return parts.length > whole ? [...parts.slice(0, whole), parts.slice(whole).join(separator)] : parts
}

/** `implode` */
export function implode(separator: string, array: unknown): string {
  return arrayValues(array).map(toText).join(separator)
}

/** `str_replace`, for a subject that is a string. */
export function strReplace(search: unknown, replacement: unknown, subject: string): string {
  return pairUp(search, replacement).reduce((text, [from, to]) => (from ? text.split(from).join(to) : text), subject)
}

/** `str_ireplace`, for a subject that is a string. */
export function strIreplace(search: unknown, replacement: unknown, subject: string): string {
  const anyCase = (text: string): string =>
    quoteForRegExp(strtolower(text)).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)
  return pairUp(search, replacement).reduce(
    (text, [from, to]) => (from ? text.replace(new RegExp(anyCase(from), 'g'), () => to) : text),
    subject,
  )
}

function quoteForRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
}

/** `strtr`, with an array of replacements or with two strings of bytes. */
export function strtr(text: string, from: unknown, to?: string): string {
  const pairs = new Map(
    to === undefined
      ? entries(from).map(([key, value]) => [toBinary(String(key)), toBinary(toText(value))])
      : [...toBinary(stringArgument(from)).slice(0, strlen(to))].map((byte, at) => [byte, toBinary(to).charAt(at)]),
  )
  const keys = [...pairs.keys()].filter(Boolean).sort((one, other) => other.length - one.length)
  if (keys.length === 0) return text
  const pattern = new RegExp(keys.map(quoteForRegExp).join('|'), 'g')
  return fromBinary(toBinary(text).replace(pattern, (key) => pairs.get(key) as string))
}

/** `str_pad`. `side` is 0 for the left, 1 for the right and 2 for both. */
export function strPad(text: string, length: number, filler = ' ', side = 1): string {
  const [bytes, fill] = [toBinary(text), toBinary(filler)]
  const left = side === 1 ? 0 : side === 0 ? length : bytes.length + Math.floor((length - bytes.length) / 2)
  return fromBinary(bytes.padStart(left, fill).padEnd(length, fill))
}

/** `strrev` */
export function strrev(text: string): string {
  return fromBinary([...toBinary(text)].reverse().join(''))
}

/** `sprintf`, with the conversions `s`, `d`, `u`, `f`, `x`, `X`, `o` and `b`. Any other counts as not ported. */
export function sprintf(format: string, ...values: unknown[]): string {
  let next = 0
  const directive = /%(?:(\d+)\$)?((?:[-+ 0]|'.)*)(\d*)(?:\.(\d+))?(.?)/gs
  return format.replace(directive, (_, position, flags: string, width, precision, conversion: string) => {
    if (conversion === '%') return '%'
    const index = position ? position - 1 : next++
    if (index >= values.length) throw new TypeError('sprintf() has too few arguments.')
    const plain = flags.replace(/'./gs, '')
    const filler = /'(.)/s.exec(flags)?.[1] ?? (plain.includes('0') ? '0' : ' ')
    let text = convert(values[index], conversion, precision && Number(precision))
    if (plain.includes('+') && /[df]/i.test(conversion) && !text.startsWith('-')) text = `+${text}`
    if (plain.includes('-')) return strPad(text, Number(width), filler === '0' && conversion === 'd' ? ' ' : filler)
    const sign = filler === '0' && conversion !== 's' ? (/^[+-]/.exec(text)?.[0] ?? '') : ''
    return sign + strPad(text.slice(sign.length), Number(width) - sign.length, filler, 0)
  })
}

function convert(value: unknown, conversion: string, precision: number | undefined): string {
  if (conversion === 's') return substr(toText(value), 0, precision)
  if (conversion === 'd') return String(toInt(value))
  if (/^f$/i.test(conversion)) return toFloat(value).toFixed(precision ?? 6)
  const radix = { u: 10, x: 16, X: 16, o: 8, b: 2 }[conversion]
  if (!radix) throw onlyInPhp(`the conversion "%${conversion}" of sprintf()`)
  const digits = BigInt.asUintN(64, BigInt(toInt(value))).toString(radix)
  return conversion === 'X' ? digits.toUpperCase() : digits
}

/** `round`: a half goes away from zero. */
export function round(number: number, precision = 0): number {
  const factor = 10 ** Math.abs(precision)
  const scaled = Number((precision < 0 ? Math.abs(number) / factor : Math.abs(number) * factor).toPrecision(15))
  return Math.sign(number) * (precision < 0 ? Math.round(scaled) * factor : Math.round(scaled) / factor)
}

/** `number_format` */
export function numberFormat(number: number, decimals = 0, point = '.', separator = ','): string {
  const digits = Math.max(decimals, 0)
  const [whole = '', fraction] = round(number, digits).toFixed(digits).split('.')
  return whole.replace(/\B(?=(?:\d{3})+$)/g, () => separator) + (fraction ? point + fraction : '')
}

/** `htmlspecialchars`, and CakePHP's `h`. */
export function htmlspecialchars(text: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#039;' }
  return text.toWellFormed().replace(/[&<>"']/g, (character) => entities[character] as string)
}

/** `basename` */
export function basename(path: string, suffix = ''): string {
  const name = rtrim(path, '/').split('/').at(-1) as string
  return suffix && name !== suffix && name.endsWith(suffix) ? name.slice(0, -suffix.length) : name
}

/** `dirname` */
export function dirname(path: string): string {
  const trimmed = rtrim(path, '/')
  if (!trimmed.includes('/')) return trimmed ? '.' : path.slice(0, 1)
  return rtrim(trimmed.slice(0, trimmed.lastIndexOf('/')), '/') || '/'
}

/** `pathinfo` */
export function pathinfo(path: string): { dirname?: string; basename: string; extension?: string; filename: string } {
  const name = basename(path)
  const dot = name.lastIndexOf('.')
  return {
    ...(path && { dirname: dirname(path) }),
    basename: name,
    ...(dot !== -1 && { extension: name.slice(dot + 1) }),
    filename: dot === -1 ? name : name.slice(0, dot),
  }
}

/** `str_split` */
export function strSplit(text: string, length = 1): string[] {
  if (length < 1) throw new RangeError('The length of str_split() must be at least 1.')
  return Array.from({ length: Math.ceil(strlen(text) / length) }, (_, index) => substr(text, index * length, length))
}

/** `substr_replace`, for strings. */
export function substrReplace(text: string, replacement: string, offset: number, length?: number | null): string {
  return substr(text, 0, offset) + replacement + (length == null ? '' : substr(substr(text, offset), length))
}

/** `strtok`, for the first token. */
export function strtok(text: string, separators: string): string | false {
  const [bytes, set] = [[...toBinary(text)], toBinary(separators)]
  const start = bytes.findIndex((byte) => !set.includes(byte))
  const end = bytes.findIndex((byte, index) => index > start && set.includes(byte))
  return start !== -1 && substr(text, start, end === -1 ? null : end - start)
}

/** `ord` */
export function ord(text: string): number {
  return toBinary(text).charCodeAt(0) || 0
}

/** `chr` */
export function chr(byte: number): string {
  return fromBinary(String.fromCharCode(byte & 255))
}

/** `hexdec` */
export function hexdec(text: string): number {
  const number = Number(`0x0${text.replace(/[^\da-f]/gi, '')}`)
  if (!Number.isSafeInteger(number)) throw onlyInPhp('a hexadecimal number of more than 53 bits')
  return number
}

/** `version_compare`, without an operator. */
export function versionCompare(one: string, other: string): number {
  if (one === '' || other === '') return order(one.length, other.length)
  const [left = [], right = []] = [one, other].map((version) => version.match(/^[^A-Za-z\d]|\d+|[A-Za-z]+/g) ?? [])
  // A version that ends comes after its own release candidates, and before any further number.
  const rank = (part: string | undefined): number =>
    part === undefined ? 3.5 : [/^dev/, /^a/, /^b/, /^(?:RC|rc)/, /^\d/, /^p/].findIndex((form) => form.test(part))
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const [a, b] = [left[index], right[index]]
    const result = order(rank(a), rank(b)) || (rank(a) === 4 ? order(Number(a), Number(b)) : 0)
    if (result !== 0) return result
  }
  return 0
}
