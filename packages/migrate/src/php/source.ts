import type { Node } from './ast.ts'
import type { PhpFile } from './php-file.ts'
import { showMasked } from './secret-literals.ts'

/** A line of a PHP file. */
export interface Location {
  /** Relative to the folder that was given, with forward slashes. */
  file: string
  line: number
}

/** A piece of PHP, and where it starts. */
export interface Source extends Location {
  php: string
}

/** A message about a line of PHP. */
export interface Finding extends Location {
  message: string
}

/** Writes a location as `file:line`. */
export function formatLocation({ file, line }: Location): string {
  return `${file}:${line}`
}

/** Returns a node's PHP as it is written, without its secrets, its indentation and its final semicolon. */
export function sourceOf(file: PhpFile, node: Node): Source {
  // The position of an operation starts at its operator in some cases, and that of a lookup at its last part.
  let first = node
  for (let part: Node | null | undefined = node; part; part = part.left ?? part.what ?? part.test) {
    if (part.loc && part.loc.start.offset < (first.loc?.start.offset ?? 0)) first = part
  }
  const { offset = 0, line = 1 } = first.loc?.start ?? {}
  const indent = /^[ \t]*/.exec(file.text.slice(file.text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? ''
  const php = withParentheses(file.masked, offset, node.loc?.end.offset ?? 0).replaceAll(`\n${indent}`, '\n')
  return { file: file.name, line, php: showMasked(php).replace(/\s*(;|\?>)?\s*$/, '') }
}

/** The parser leaves out the parentheses around an operation's first and last operands. */
function withParentheses(text: string, start: number, end: number): string {
  const php = text.slice(start, end)
  let depth = 0
  let lowest = 0
  for (const [token] of php.matchAll(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\/\*.*?\*\/|(?:\/\/|#)[^\n]*|[()]/gs)) {
    if (token === '(') depth++
    if (token === ')') lowest = Math.min(lowest, --depth)
  }
  const isOpen = /^\s*\)/.test(text.slice(end, end + 200))
  return '('.repeat(php.includes('<<<') ? 0 : -lowest) + php + ')'.repeat(isOpen ? depth - lowest : 0)
}
