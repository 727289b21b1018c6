import { styleText } from 'node:util'
import { causeChain, stackFrames, summarize } from '@dobos/http/internal'

/** Where a command's text goes, such as `process.stdout`. */
export interface Output {
  /** Receives the text, with its line endings. */
  write(text: string): unknown
  /** True for a terminal, which gets colour. */
  readonly isTTY?: boolean
}

type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan'

/** A command's way to write to the terminal. */
export interface Io {
  /** Writes a line to stdout. */
  out(text?: string): void
  /** Writes a line to stderr. */
  err(text?: string): void
  /** Writes a warning to stderr. */
  warn(text: string): void
  /** Writes aligned columns to stdout. The first row is the heading. */
  table(rows: readonly (readonly unknown[])[]): void
  /** Colours text that is meant for `out`. Where colour is off, it returns the text as it is. */
  style(style: Style, text: string): string
}

/** The `--json` option of the commands that list things. */
export const JSON_OPTION = { json: { type: 'boolean', description: 'Print JSON' } } as const

export function createIo(stdout: Output, stderr: Output): Io {
  const out = (text = ''): void => void stdout.write(`${text}\n`)
  const err = (text = ''): void => void stderr.write(`${text}\n`)
  return {
    out,
    err,
    warn: (text) => err(`${colorize(stderr, 'yellow', 'Warning:')} ${escapeControls(text)}`),
    style: (style, text) => colorize(stdout, style, text),
    table(rows) {
      for (const [index, line] of alignColumns(rows).entries()) out(index === 0 ? colorize(stdout, 'bold', line) : line)
    },
  }
}

export function printJson(io: Io, value: unknown): void {
  io.out(JSON.stringify(value, null, 2))
}

/** Writes anything that was thrown, with its causes. Stack traces are shown only in debug. */
export function reportError(
  stderr: Output,
  thrown: unknown,
  debug: boolean,
  showsFrame = (_frame: string) => true,
): void {
  let text = ''
  for (const link of causeChain(thrown)) {
    const { name, message } = summarize(link)
    // A message often quotes that of its cause.
    if (text === '') text = message || name
    else if (debug || !text.includes(message)) text += `\n  caused by: ${message}`
    if (debug) text += ['', ...stackFrames(link).filter(showsFrame)].join('\n    at ')
  }
  stderr.write(`${colorize(stderr, 'red', 'Error:')} ${escapeControls(text)}\n`)
}

function colorize(output: Output, style: Style, text: string): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  const isWanted = FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : output.isTTY && TERM !== 'dumb'
  return isWanted && !NO_COLOR ? styleText(style, text, { validateStream: false }) : text
}

/** Escapes control characters, so that text cannot send commands to the terminal. */
export function escapeControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`)
}

/** Turns rows of cells into lines, padding each column to its widest cell. */
export function alignColumns(rows: readonly (readonly unknown[])[]): string[] {
  const cells = rows.map((row) => row.map((cell) => escapeControls(String(cell ?? '')).replace(/[\n\t]/g, ' ')))
  const widths: number[] = []
  for (const row of cells) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length)
  }
  const pad = (cell: string, column: number): string => cell.padEnd(widths[column] ?? 0)
  return cells.map((row) => row.map(pad).join('  ').trimEnd())
}
