import type { Warning } from './warnings.ts'

/** Writes messages under a title, or nothing if there are none. */
export function section(title: string, items: Warning[]): string[] {
  const lines = items.map(({ file, line, message }) => `  ${file ? `${file}:${line}: ` : ''}${message}`)
  return lines.length > 0 ? ['', title, ...lines] : []
}

/** Takes the control codes out of lines, since the PHP's own text must not send any to the terminal. */
export function plainText(lines: string[]): string[] {
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' '))
}
