// A string in a routes file is kept with the variables and settings that it was made of, so that the new code has them too.

/** A PHP variable that the new code may have as a constant or as the variable of a loop. */
export interface Variable {
  name: string
}

/** A part of a text that is not written out in the PHP. With none of its fields, nothing is known of it. */
export interface Hole {
  /** What it holds, as far as that is known. */
  text?: Text
  variable?: Variable
  /** TypeScript that reads it from the settings or the environment. */
  code?: string
  /** Set if `code` may give something other than a string. */
  needsCast?: boolean
}

export type Text = readonly (string | Hole)[]

/** Stands in a sketch for a part whose value is not known. It is no character of Unicode. */
export const UNKNOWN = '\uFDD0'
const HOLE = /\uFDD1(\d+)\uFDD2/

/** Returns the value of a text, with `UNKNOWN` for each part that only the server knows. */
export function sketch(text: Text): string {
  return text.map((part) => (typeof part === 'string' ? part : part.text ? sketch(part.text) : UNKNOWN)).join('')
}

/** Returns the value of a text, if all of it is known. */
export function known(text: Text | null | undefined): string | undefined {
  const value = text ? sketch(text) : UNKNOWN
  return value.includes(UNKNOWN) ? undefined : value
}

/** Tells whether there is code or a value for every part. */
export function isWritable(text: Text): boolean {
  return text.every(
    (part) => typeof part === 'string' || part.code !== undefined || (part.text !== undefined && isWritable(part.text)),
  )
}

/** Tells whether a part is a variable of the environment that has no default. */
export function mayBeEmpty(part: Text[number]): boolean {
  return typeof part !== 'string' && part.code?.endsWith("?? ''") === true
}

/** Puts the value in the place of each variable and setting whose value is known. */
export function expand(text: Text): Text {
  return text.flatMap((part) => (typeof part !== 'string' && part.text ? expand(part.text) : [part]))
}

/** Changes a text as a string. It keeps its variables unless the change depends on what they hold. */
export function mapText(text: Text, change: (value: string) => string): Text {
  const apply = (parts: Text): Text =>
    change(parts.map((part, index) => (typeof part === 'string' ? part : `\uFDD1${index}\uFDD2`)).join(''))
      .split(HOLE)
      .map((piece, index) => (index % 2 === 0 ? piece : (parts[Number(piece)] ?? {})))
  const [kept, expanded] = [apply(text), apply(expand(text))]
  return sketch(kept) === sketch(expanded) ? kept : expanded
}
