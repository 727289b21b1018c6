import { type ActionTarget, TARGET_KEYS } from '../declare/target.ts'
import type { CompiledRoute } from '../match/compiled-route.ts'
import type { Values } from '../match/segment.ts'
import { spareParams } from './url-styles.ts'
import { Mismatch, type PathValues } from './write-path.ts'

export type UrlValue = string | number | bigint

/** The target and values that a URL is asked for with. */
export interface Wish {
  /** The action that the URL leads to. For a route asked for by name, it has only the parts that were given. */
  readonly target: ActionTarget
  readonly params: Readonly<Record<string, UrlValue | null | undefined>>
  readonly pass: readonly UrlValue[]
  /** The named parameters, such as `page` for `/page:2`. */
  readonly named: Readonly<Values>
  /** Whether the route was asked for by name, and so fills in its own defaults. Otherwise the caller must give them. */
  readonly isNamed: boolean
}

/** Assigns the given values to a route's placeholders and its tail, or says why they do not fit. */
export function bindValues(route: CompiledRoute, wish: Wish): PathValues | Mismatch {
  const { conventions, definition } = route
  const { template, patterns, defaults, fixedPass } = definition
  const isCake2 = conventions.urlStyle === 'cakephp2'
  // CakePHP 2 never fills a placeholder from the positional values.
  const passed = isCake2 ? [] : definition.passed
  const entries = Object.entries(wish.params).filter(([, value]) => value !== undefined && value !== null)
  const invalid = [...entries, ...wish.pass.map((value) => ['pass', value])].find(([, value]) => !isUrlValue(value))
  if (invalid) return new Mismatch(`"${invalid[0]}" must be a string or a finite number`)

  const values: Values = Object.create(null)
  for (const [name, value] of entries) values[name] = String(value)
  const rest = wish.pass.map(String)
  // A match has a passed placeholder's value in both `params` and `pass`, and callers may hand both back. Without a
  // tail, the copy in `pass` can only be that repetition.
  const isRepeated = template.tail === '' && passed.every((name, index) => values[name] === rest[index])
  for (const name of passed) {
    if ((isRepeated || values[name] === undefined) && rest.length > 0) values[name] = rest.shift() as string
  }

  const { prefix = route.target.prefix } = wish.target
  for (const key of TARGET_KEYS) {
    const wanted = wish.target[key] === undefined ? route.target[key] : wish.target[key]
    if (!route.dynamicKeys.includes(key)) {
      if (!route.fixes(key, wanted)) return new Mismatch(`its ${key} is ${route.target[key] ?? 'none'}`)
    } else if (wanted) {
      values[key] = route.spell(key, wanted)
    }
  }

  for (const [name, value] of Object.entries(defaults)) {
    // The flag of an action prefix, such as `admin`, says no more than the prefix does.
    if (wish.isNamed || (name === prefix && conventions.isActionPrefix(name))) values[name] ??= value
    if (!template.names.includes(name) && values[name] !== value) return new Mismatch(`"${name}" must be "${value}"`)
  }
  for (const name of template.names) {
    const value = values[name]
    const pattern = patterns.get(name)
    if (value === undefined && !template.optional.includes(name)) return new Mismatch(`"${name}" is missing`)
    if (value !== undefined && pattern && !pattern.whole.test(value)) {
      return new Mismatch(`"${name}" is ${JSON.stringify(value)}, which does not match ${pattern.source}`)
    }
  }

  if (fixedPass.every((value, index) => rest[index] === value)) rest.splice(0, fixedPass.length)
  else if (!wish.isNamed) return new Mismatch(`"pass" must start with ${JSON.stringify(fixedPass)}`)
  if (rest.length > 0 && template.tail === '')
    return new Mismatch(`it has no place for "pass" (${JSON.stringify(rest)})`)
  const named = isCake2 ? { ...spareParams(wish, conventions, definition), ...wish.named } : wish.named
  return checkNamed(route, named, rest) ?? { values, rest, named }
}

function checkNamed({ definition, target }: CompiledRoute, named: Wish['named'], rest: string[]): Mismatch | undefined {
  const { namedParams, template } = definition
  const reader = template.tail === '*' ? namedParams : undefined
  const refused = Object.keys(named).find((name) => !reader?.allows(name) || name.includes(reader.separator))
  if (refused !== undefined) return new Mismatch(`it has no place for the named parameter "${refused}"`)
  if (reader === undefined || reader.split(rest, target).pass.length === rest.length) return undefined
  return new Mismatch(`a value in "pass" (${JSON.stringify(rest)}) would be read as a named parameter`)
}

/** Turns the option `named` into texts, leaving out null and undefined. Throws a TypeError for other values. */
export function readNamed(named: Wish['params'] | undefined): Wish['named'] {
  const entries = Object.entries(named ?? {}).filter(([, value]) => value !== undefined && value !== null)
  const invalid = entries.find(([, value]) => !isUrlValue(value))
  if (invalid) throw new TypeError(`The named parameter "${invalid[0]}" must be a string or a finite number.`)
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]))
}

function isUrlValue(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value)
}
