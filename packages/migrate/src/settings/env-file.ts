import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { parseEnv } from 'node:util'
import { decode } from '../php/php-file.ts'

/** Reads the variables of a .env file, with the line of each. `${NAME}` stands for an earlier one, as in PHP's loaders. */
export function readEnvFile(path: string): Map<string, { value: string; line: number }> {
  const { text } = decode(readFileSync(path))
  const lines = text.split('\n').map((line) => /^\s*(?:export\s+)?([\w.]+)\s*=/.exec(line)?.[1])
  const values = parseEnv(text) as Record<string, string>
  const expand = (value: string): string => value.replace(/\$\{(\w+)\}/g, (all, name: string) => values[name] ?? all)
  return new Map(
    Object.entries(values).map(([name, value]) => [name, { value: expand(value), line: lines.indexOf(name) + 1 }]),
  )
}

/**
 * Adds variables to a .env file that only its owner may read. One that the file has already keeps its value, unless
 * `force` is set.
 *
 * @throws if the file cannot be written, or a value cannot be written in that format.
 */
export function saveEnvFile(path: string, values: ReadonlyMap<string, string>, force: boolean): void {
  try {
    const old = existsSync(path) ? readFileSync(path, 'utf8') : ''
    const present = parseEnv(old) as Record<string, string>
    // Of two lines for one name, the later one counts.
    const added = [...values].filter(([name, value]) => (force ? present[name] !== value : !(name in present)))
    const lines = added.map(([name, value]) => `${name}=${quoteValue(name, value)}\n`)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, old.replace(/(?<=[^\n])$/, '\n') + lines.join(''), { mode: 0o600 })
    chmodSync(path, 0o600)
  } catch (error) {
    throw new Error(`Cannot write the secrets to ${path}: ${(error as Error).message}.`, { cause: error })
  }
}

/** The format has no escapes, so a value needs a kind of quote that it does not contain. */
function quoteValue(name: string, value: string): string {
  const quoted = ["'", '`', '"']
    .map((mark) => mark + value + mark)
    .find((text) => (parseEnv(`A=${text}\n`) as Record<string, string>).A === value)
  if (quoted === undefined) throw new Error(`${name} holds every kind of quote. Set the variables by hand`)
  return quoted
}
