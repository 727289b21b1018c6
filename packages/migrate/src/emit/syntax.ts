// Pieces of TypeScript source. Code is passed around as lists of lines, so that any piece can be indented.

import type { Code } from '../interpreter/values.ts'
import { formatLocation } from '../php/source.ts'

/** Everything that ends a line in JavaScript, and so a comment. */
const LINE_END = /[\n\r\u2028\u2029]/

/** Writes any text as line comments. */
export function comment(text: string): string[] {
  return text.split(LINE_END).map((line) => `// ${line.replaceAll('\t', '  ')}`.trimEnd())
}

/** Writes any text as a string literal. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")
  return `'${escaped.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')}'`
}

function indent(lines: string[]): string[] {
  return lines.map((line) => line && `  ${line}`)
}

/** Writes a head, an indented body and a closing line. */
export function block(head: string, body: string[], tail = '}'): string[] {
  return [head, ...indent(body), tail]
}

/** Puts text before the first line and after the last. */
export function wrap(before: string, lines: string[], after: string): string[] {
  return `${before}${lines.join('\n')}${after}`.split('\n')
}

/** Joins parts with an empty line between them, leaving out the empty ones. */
export function paragraphs(parts: string[][]): string[] {
  return parts.filter((part) => part.length > 0).flatMap((part, index) => (index === 0 ? part : ['', ...part]))
}

/** The words that cannot name a variable in a module, with `undefined`. */
export const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof undefined var void while with yield`.split(
  /\s+/,
)

/** Writes what follows an object to read any key of it, such as `.name` or `['a-b']`. */
export function accessor(key: string | number): string {
  const name = propertyName(key)
  if (typeof key === 'number') return `[${key}]`
  return name === key ? `.${key}` : name.startsWith('[') ? name : `[${name}]`
}

/** Writes any key as the name of a property in an object literal. */
export function propertyName(key: string | number): string {
  // Written plainly, this one would set the prototype.
  if (key === '__proto__') return "['__proto__']"
  return /^[A-Za-z_$][\w$]*$/.test(String(key)) ? String(key) : quote(String(key))
}

/** Writes an object or array literal, on one line if it is short and holds no comment. */
export function collection(open: string, members: string[], close: string): string[] {
  const line = members.join(' ').replace(/,$/, '')
  const isSimple = members.every((member) => member.endsWith(',') && !member.startsWith('//'))
  if (!isSimple || line.length > 70) return block(open, members, close)
  return [open === '{' && line ? `{ ${line} }` : `${open}${line}${close}`]
}

/** Writes a piece of PHP as a comment, below its location and what its variables hold. */
export function phpComment({ php, context = [], ...at }: Code): string[] {
  return comment([`${formatLocation(at)}`, ...context, php].join('\n'))
}
