// A PHP string is bytes. Here it is text, in which a byte that is not UTF-8 is a lone surrogate from U+DC80 to U+DCFF.
// So nothing is lost when `substr` cuts a character in two, or a hash is binary.

const TAIL = '[\\x80-\\xbf]'
const SEQUENCE = new RegExp(
  `[\\xc2-\\xdf]${TAIL}|(?:\\xe0[\\xa0-\\xbf]|\\xed[\\x80-\\x9f]|[\\xe1-\\xec\\xee\\xef]${TAIL})${TAIL}|` +
    `(?:\\xf0[\\x90-\\xbf]|\\xf4[\\x80-\\x8f]|[\\xf1-\\xf3]${TAIL})${TAIL}${TAIL}|[\\x80-\\xff]`,
  'g',
)

/** Gives a string with one character for each byte of the text. */
export function toBinary(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (character) =>
    /[\udc80-\udcff]/u.test(character)
      ? String.fromCharCode(character.charCodeAt(0) - 0xdc00)
      : Buffer.from(character).toString('latin1'),
  )
}

/** Reverses `toBinary`. */
export function fromBinary(binary: string): string {
  return binary.replace(SEQUENCE, (bytes) =>
    bytes.length === 1 ? String.fromCharCode(0xdc00 + bytes.charCodeAt(0)) : Buffer.from(bytes, 'latin1').toString(),
  )
}

/** Gives the bytes of a text. */
export function toBytes(text: string): Buffer {
  return Buffer.from(toBinary(text), 'latin1')
}

/** Gives the text of some bytes. */
export function fromBytes(bytes: Uint8Array): string {
  return fromBinary(Buffer.from(bytes).toString('latin1'))
}

/** Gives -1, 0 or 1 by JavaScript's own order. */
export function order<Value>(left: Value, right: Value): number {
  return left < right ? -1 : left > right ? 1 : 0
}
