// JavaScript callers and config files have no type checker, so the builder's arguments are checked as they arrive. A
// mistake that Dobos once accepted gets a warning and not an error, which would stop applications that run today.
import type { Logger } from '@dobos/http'
import { editDistance } from '@dobos/http/internal'

export type WarningLogger = Pick<Logger, 'warn'>

const COMMON_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']

/** Returns the logger, or the console if it cannot warn, since a warning must never stop a program. */
export function orConsole(logger: WarningLogger | undefined): WarningLogger {
  return typeof logger?.warn === 'function' ? logger : console
}

/** Reads a list, taking a single value for a list of one, and null or undefined for an empty one. */
export function toList<Item>(value: Item | Iterable<Item> | null | undefined): readonly Item[] {
  if (Array.isArray(value)) return value
  if (value === undefined || value === null) return []
  return typeof value === 'object' && Symbol.iterator in value ? [...value] : [value as Item]
}

/** Reads variadic arguments, among which a caller may have given a list. `flat` is slow, so it runs only then. */
export function flatten<Item>(items: readonly Item[]): readonly Item[] {
  return items.some(Array.isArray) ? (items.flat() as Item[]) : items
}

/** Reads a list of names, which may also be written as one text: `'json'` or `'index, view'`. */
export function toNames(value: string | Iterable<string> | null | undefined): readonly string[] {
  return typeof value === 'string' ? (value.match(/[^\s,|]+/g) ?? []) : toList(value)
}

/** Tells an object of named values from a text, a list, a function or null. */
export function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value)
}

/** Describes a value for a message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'object' && value !== null) return isRecord(value) ? 'an object' : 'a list'
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

/** Returns `value` if it is an object of named values. Anything else counts as an empty one, with a warning. */
export function recordOrEmpty<Value extends object>(
  value: Value | null | undefined,
  what: string,
  logger: WarningLogger,
): Partial<Value> {
  if (isRecord(value)) return value
  // PHP has one type for lists and maps, so an empty list is a natural way to say "none".
  if (toList<unknown>(value).length > 0) {
    logger.warn(`${what} must be an object with named entries, not ${describeValue(value)}, which is ignored.`)
  }
  return {}
}

/** Turns defaults into texts, as values from a URL are. `owner` names the route or scope. */
export function readDefaults(
  defaults: Readonly<Record<string, string | number>> | undefined,
  owner: string,
  logger: WarningLogger,
): Record<string, string> {
  const entries = Object.entries<unknown>(recordOrEmpty(defaults, `The defaults of ${owner}`, logger))
  for (const [name, value] of entries) {
    if (value !== undefined && typeof value !== 'object' && typeof value !== 'function') continue
    logger.warn(
      `The default "${name}" of ${owner} is ${describeValue(value)}: give a text or a number, or leave it out.`,
    )
  }
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]))
}

/** Warns of a method that no client is likely to send. Any name is allowed, since HTTP can be extended. */
export function warnOfMisspeltMethod(method: string, path: string, logger: WarningLogger): void {
  if (COMMON_METHODS.includes(method)) return
  const meant = COMMON_METHODS.find((common) => editDistance(method, common) === 1)
  const advice = meant ? `Did you mean "${meant}"?` : /^(?:ALL|ANY)$/.test(method) && 'For any method, use connect().'
  if (advice) logger.warn(`The route "${path}" answers the unknown method "${method}". ${advice}`)
}

/** Returns the host pattern in lower case, or throws a TypeError. */
export function checkHost(host: string): string {
  if (typeof host === 'string' && host !== '' && /^[\w.-]*\*?[\w.-]*$/.test(host)) return host.toLowerCase()
  throw new TypeError(
    `Invalid host ${JSON.stringify(host)}: give one name without scheme or port, and with at most one "*".`,
  )
}

/** Returns the names of persistent parameters, or throws a TypeError. `owner` names the route or scope. */
export function checkPersisted(names: readonly string[], owner: string): readonly string[] {
  const invalid = names.findIndex((name) => typeof name !== 'string')
  if (invalid === -1) return names
  throw new TypeError(`Cannot persist ${describeValue(names[invalid])} in ${owner}: give names, such as "lang".`)
}

/** Stands for any extension of letters and digits in a route's list. */
export const ANY_EXTENSION = '*'

/** Returns the extensions that a route or scope lists, or throws a TypeError. */
export function checkExtensions(extensions: readonly string[]): string[] {
  return flatten(extensions).map((extension) => (extension === ANY_EXTENSION ? extension : checkExtension(extension)))
}

/** Returns the extension, or throws a TypeError. */
export function checkExtension(extension: string): string {
  if (typeof extension === 'string' && /^[\w-]+(?:\.[\w-]+)*$/.test(extension)) return extension
  throw new TypeError(`Invalid extension ${JSON.stringify(extension)}: write one name without the dot, as in "json".`)
}
