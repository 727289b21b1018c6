import { collection, quote, wrap } from '../../emit/syntax.ts'
import type { State } from '../../interpreter/state.ts'
import {
  alternatives,
  type Code,
  type Guard,
  isNull,
  NULL,
  settled,
  stringOf,
  unknown,
  type Value,
} from '../../interpreter/values.ts'
import type { Migration } from '../../project/part.ts'
import type { Module } from '../../translate/index.ts'
import type { LayerCall } from '../read/layer-calls.ts'

/** One of the layers that come with CakePHP or its plugins, as the application sets it up. */
export interface PhpLayer {
  migration: Migration
  /** The file that its replacement is written into. */
  module: Module
  state: State
  name: string
  source: Code
  /** The conditions under which it is in the queue. */
  guards: Guard[]
  calls: LayerCall[]
  /** The names of the layers that run before it. */
  earlier: string[]
  /** The PHP of the application's own layers and filters that may run after it. */
  later: string[]
  isOnRoute: boolean
  /** Returns an argument of its constructor, or `NULL`. */
  argument(index: number, name: string): Value
  /** Tells the person who migrates how the replacement differs. */
  warn(message: string): void
}

/** The Dobos layers that do the work of a CakePHP layer. There are none if nothing needs doing. */
export interface Replacement {
  by: string
  layers: string[][]
}

/** Finds the replacement of a layer, or throws `CannotMap`. */
export type Mapping = (layer: PhpLayer) => Replacement

/** Says why a layer is left to port. */
export class CannotMap extends Error {}

/** Returns the error for a value or call that only running the PHP would explain. */
export function unclear({ php }: Code): CannotMap {
  return new CannotMap(`Only running the PHP would tell what ${php.split('\n')[0]} does here.`)
}

/** Writes `new Class({ … })` and imports the class. Members that are false are left out. */
export function create(
  module: Module,
  from: string,
  className: string,
  ...members: (string | false | undefined)[]
): string[] {
  module.import(from, className)
  const lines = members.flatMap((member) => (member ? `${member},`.split('\n') : []))
  return lines.length > 0 ? wrap(`new ${className}(`, collection('{', lines, '}'), ')') : [`new ${className}()`]
}

/** Writes an object literal. */
export function object(members: string[]): string {
  return collection(
    '{',
    members.flatMap((member) => `${member},`.split('\n')),
    '}',
  ).join('\n')
}

/** Writes a list of strings. */
export function list(texts: string[]): string {
  return collection(
    '[',
    texts.map((text) => `${quote(text)},`),
    ']',
  ).join('\n')
}

/** Returns what a setting holds, if that is an array or a constant other than null. Any other value stays as it is. */
function resolved(value: Value): Value {
  const present = value.kind === 'unknown' && value.from?.operator === 'setting' && value.from.operands[1]
  return present && present.kind === 'scalar' && !isNull(present) ? present : settled(value)
}

/** Makes unknown each setting in a value that other code may have changed, so that `resolved` does not trust it. */
export function withoutDoubts(migration: Migration, value: Value): Value {
  if (value.kind === 'array') {
    const entries = value.entries.map((entry) => ({ ...entry, value: withoutDoubts(migration, entry.value) }))
    return { ...value, entries }
  }
  const name = value.kind === 'unknown' && value.from?.operator === 'setting' && stringOf(value.from.operands[0])
  const isDoubtful = name && resolved(value) !== value && migration.settings.doubtAbout(name, resolved(value))
  return isDoubtful ? unknown(value.source) : value
}

/** Returns the options in an array by name. Throws unless the source tells which there are. */
export function optionsOf(given: Value): Map<string, Value> {
  const value = settled(given)
  if (isNull(value)) return new Map()
  if (value.kind !== 'array') throw unclear(given.source)
  if (value.entries.some(({ key, guards }) => guards.length > 0 || typeof key === 'number')) throw unclear(given.source)
  return new Map(value.entries.map(({ key, value }) => [String(key), value]))
}

/** Returns what PHP makes of an option in an `if`, or the fallback if it is absent. Throws if that is not known. */
export function flagOf(given: Value | undefined, fallback: boolean): boolean {
  if (!given || given === NULL) return fallback
  const value = resolved(given)
  if (value.kind === 'array' && value.entries.every(({ guards }) => guards.length === 0))
    return value.entries.length > 0
  if (value.kind !== 'scalar') throw unclear(given.source)
  return Boolean(value.value) && value.value !== '0'
}

/** Returns the text of a string or number. Throws if it is not known. */
export function textOf(given: Value): string {
  const value = resolved(given)
  if (value.kind !== 'scalar' || !['string', 'number'].includes(typeof value.value)) throw unclear(given.source)
  return String(value.value)
}

/** Returns the texts in a list. Throws if they are not all known. */
export function textsOf(given: Value | undefined): string[] {
  const value = settled(given ?? NULL)
  if (isNull(value)) return []
  if (value.kind !== 'array') return [textOf(value)]
  if (value.entries.some(({ guards }) => guards.length > 0)) throw unclear(value.source)
  return value.entries.map((entry) => textOf(entry.value))
}

/**
 * Writes a value of this type, so that it still follows the setting or the environment variable that it comes from.
 * Throws if it may have another type.
 */
export function codeOf({ settings }: Migration, value: Value, type: 'string' | 'number' | 'boolean'): string {
  const written = settings.expression(value)
  const isRight = ({ value }: { value: Value }): boolean => value.kind === 'scalar' && typeof value.value === type
  if (written && alternatives(written.value).every(isRight)) return written.code
  const isText =
    type === 'string' && written && alternatives(written.value).some(({ value }) => stringOf(value) !== undefined)
  // An environment variable without a default.
  const variable = isText && /^process\.env\.(\w+) \?\? (null|false)$/.exec(written.code)?.[1]
  if (!variable) throw unclear(value.source)
  return `requireEnv(${quote(variable)})`
}

/** Throws if a method was called on the layer, since each method of CakePHP's layers changes what they do. */
export function refuseCalls(calls: LayerCall[]): void {
  if (calls[0]) throw new CannotMap(`Dobos has nothing for ${calls[0].source.php.split('\n')[0]}.`)
}

/** Runs some work, and gives undefined if it meets a value that is not known. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof CannotMap) return undefined
    throw error
  }
}
