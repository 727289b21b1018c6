import { propertyName } from '../emit/syntax.ts'
import { get, isList, type Value } from '../interpreter/values.ts'
import { isSecretName } from '../php/secret-literals.ts'
import { keysIn, typesOf } from './expression.ts'

/** Tells whether a setting is a list or table of secrets, such as `Api.tokens`, that the source states in full. */
export function isSecretTable(value: Value, names: string[]): boolean {
  const name = names.at(-1) ?? ''
  const isPlural = /s$/i.test(name) && (isSecretName(name) || /^keys$/i.test(name))
  return isPlural && value.kind === 'array' && value.entries.length > 0 && isLiteral(value)
}

function isLiteral(value: Value): boolean {
  if (value.kind !== 'array') return value.kind === 'scalar'
  return value.entries.every((entry) => entry.guards.length === 0 && isLiteral(entry.value))
}

/** Returns a table that the source states in full as plain data. */
export function plainOf(value: Value): unknown {
  if (value.kind !== 'array') return value.kind === 'scalar' ? value.value : null
  const entries = value.entries.map((entry) => [entry.key, plainOf(entry.value)])
  return isList(value.entries) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

/** Writes the type that fits some literals. The keys of a table are secret, but those of its rows are not. */
export function typeOf(values: Value[], isRow = false): string {
  const arrays = values.flatMap((value) => (value.kind === 'array' ? [value] : []))
  const [lists, maps] = [true, false].map((wanted) => arrays.filter(({ entries }) => isList(entries) === wanted))
  const inner = (some: typeof arrays = []): string =>
    typeOf(
      some.flatMap(({ entries }) => entries.map(({ value }) => value)),
      true,
    )
  const row = (some: typeof arrays): string => {
    const members = [...new Set(some.flatMap(keysIn))].map(
      (key) =>
        `${propertyName(key)}: ${typeOf(
          some.map((map) => get(map, key)),
          true,
        )}`,
    )
    return `{ ${members.join('; ')} }`
  }
  const types = [
    ...new Set(values.flatMap(typesOf).filter((type) => type !== 'array')),
    ...(lists?.length ? [/^\w+$/.test(inner(lists)) ? `${inner(lists)}[]` : `Array<${inner(lists)}>`] : []),
    ...(maps?.length ? [isRow ? row(maps) : `Record<string, ${inner(maps)}>`] : []),
  ]
  return types.join(' | ') || 'string'
}
