import type { Node } from '../php/ast.ts'
import type { Declaration } from '../php/classes.ts'
import type { PhpFile } from '../php/php-file.ts'
import type { Source } from '../php/source.ts'

/** A PHP value that is neither an array nor an object. */
export type Scalar = string | number | boolean | null
/** The key of a PHP array. */
export type Key = string | number

/** A piece of PHP to show to the person who ports it. */
export interface Code extends Source {
  /** What the variables in it were given, as PHP. */
  context?: string[]
}

/** A test whose outcome is only known when the PHP runs. */
export interface Condition extends Code {
  /** Set when `php` is a sentence, because no test in the source stands for the condition. */
  isProse?: boolean
  /** The value of the test, if working it out changes nothing. */
  test?: Value
}

/** One outcome of a condition: that it holds, or that it does not. */
export interface Guard {
  condition: Condition
  holds: boolean
}

/** One entry of a PHP array. */
export interface Entry {
  key: Key
  value: Value
  /** The entry is there only when all of these are met. */
  guards: Guard[]
}

/** An argument as it is written. Among a call's plain `args`, one that is named or spread is unknown. */
export interface Given {
  value: Value
  name?: string
  spread?: boolean
}

/**
 * What is known of a PHP value without running anything. A `choice` is one of two values, depending on a condition.
 * A scalar `isCertain` if it is the same on every server. Values never change, so they compare by identity.
 */
export type Value = { source: Code } & (
  | { kind: 'scalar'; value: Scalar; isClassName?: boolean; isCertain?: boolean }
  | { kind: 'array'; entries: Entry[] }
  | { kind: 'object'; className: string; args: Value[]; given?: Given[]; anonymous?: Declaration }
  | { kind: 'closure'; node: Node; file: PhpFile; self?: Node; captured: Map<string, Value> }
  | { kind: 'choice'; condition: Condition; yes: Value; no: Value }
  | { kind: 'unknown'; from?: { operator: string; operands: Value[] } }
)

/** The value of whatever was never set. A `null` that the source states has a line, and this has none. */
export const NULL: Value = { kind: 'scalar', value: null, source: { file: '', line: 0, php: 'null' } }

/** Each `if` can double the choices in a value, so a long row of them would never be worked through. */
const MAX_CHOICES = 200
const MAX_REPEATS = 32
const choiceCounts = new WeakMap<Value, number>()

/** Creates a known scalar. */
export function scalar(value: Scalar, source: Code): Value {
  return { kind: 'scalar', value, source }
}

/** Creates an array with known entries. */
export function array(entries: Entry[], source: Code): Value {
  return { kind: 'array', entries, source }
}

/** Creates a value that only running the PHP would tell. */
export function unknown(source: Code): Value {
  return { kind: 'unknown', source }
}

/** Creates an unknown value that is the result of a function or an operator, such as `env` or `.`. */
export function computed(operator: string, operands: Value[], source: Code): Value {
  return { kind: 'unknown', from: { operator, operands }, source }
}

/** Returns the array that a setting held when it was read. Any other value is returned as it is. */
export function settled(value: Value): Value {
  const present = value.kind === 'unknown' && value.from?.operator === 'setting' && value.from.operands[1]
  return present && settled(present).kind === 'array' ? settled(present) : value
}

/** Tells whether a value is known to be null. */
export function isNull(value: Value): boolean {
  return value.kind === 'scalar' && value.value === null
}

/** Returns the text of a value that is known to be a string. */
export function stringOf(value: Value | undefined): string | undefined {
  return value?.kind === 'scalar' && typeof value.value === 'string' ? value.value : undefined
}

/** Returns the key that PHP makes of a value, if the value is a known scalar. */
export function keyOf(value: Value): Key | undefined {
  if (value.kind !== 'scalar') return undefined
  return typeof value.value === 'boolean' ? Number(value.value) : toKey(String(value.value ?? ''))
}

/** Turns the text of an integer into a number, as PHP does with keys. */
export function toKey(text: string): Key {
  return /^(0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : text
}

/**
 * Returns the entries that a value may have. Anything but a known array counts as one entry, so that it is not lost.
 */
export function entriesOf(value: Value): Entry[] {
  if (value.kind === 'array') return value.entries
  return alternatives(value).flatMap(({ value, guards }) => {
    if (value.kind !== 'array') return isNull(value) ? [] : [{ key: 0, value, guards }]
    return value.entries.map((entry) => ({ ...entry, guards: [...guards, ...entry.guards] }))
  })
}

/** Flattens a choice into the values that it may be, each with the guards that lead to it. */
export function alternatives(value: Value, guards: Guard[] = []): Omit<Entry, 'key'>[] {
  if (value.kind !== 'choice') return [{ value, guards }]
  const { condition, yes, no } = value
  return [
    ...alternatives(yes, [...guards, { condition, holds: true }]),
    ...alternatives(no, [...guards, { condition, holds: false }]),
  ]
}

/** Reads an entry of an array. The result is a choice if the entry has guards. */
export function get(container: Value, key: Key): Value {
  if (container.kind !== 'array') return isNull(container) ? NULL : unknown(container.source)
  return container.entries
    .filter((entry) => entry.key === key)
    .reduce(
      (rest, { value, guards }) =>
        guards.reduce(
          (inner, { condition, holds }) =>
            holds ? joinValues(condition, inner, rest) : joinValues(condition, rest, inner),
          value,
        ),
      NULL,
    )
}

/**
 * Returns a copy of an array with a value at a path of keys. An undefined key appends, as `$list[] = …` does, and an
 * undefined value removes the entry.
 */
export function set(container: Value, [first, ...rest]: (Key | undefined)[], value: Value | undefined): Value {
  const entries = entriesOf(container)
  const key = first ?? Math.max(-1, ...entries.map(({ key }) => (typeof key === 'number' ? key : -1))) + 1
  const inner = rest.length > 0 ? set(get(container, key), rest, value) : value
  const others = entries.filter((entry) => entry.key !== key)
  const index = entries.findIndex((entry) => entry.key === key)
  if (inner) others.splice(index === -1 ? others.length : index, 0, { key, value: inner, guards: [] })
  return array(others, isNull(container) ? (value ?? NULL).source : container.source)
}

/** Merges arrays as `array_merge` does: numbered entries are appended, and named ones replace. */
export function merge(values: Value[], source: Code): Value {
  const merged: Entry[] = []
  for (const entry of values.flatMap(entriesOf)) {
    const index = typeof entry.key === 'string' ? merged.findIndex(({ key }) => key === entry.key) : -1
    if (index === -1) merged.push(entry)
    else merged[index] = { ...entry, guards: [], value: get(array([merged[index] as Entry, entry], source), entry.key) }
  }
  return array(renumber(merged), source)
}

function renumber(entries: Entry[]): Entry[] {
  let next = 0
  return entries.map((entry) => (typeof entry.key === 'number' ? { ...entry, key: next++ } : entry))
}

/**
 * Joins the values that the two branches of a condition leave. Entries that two arrays share stay unconditional, and
 * the others get a guard. A value with more than `limit` choices in it becomes unknown.
 */
export function joinValues(condition: Condition, yes: Value, no: Value, limit = MAX_CHOICES): Value {
  if (yes === no) return yes
  if (![yes, no].every((value) => value.kind === 'array' || isNull(value))) {
    const choice: Value = { kind: 'choice', condition, yes, no, source: isNull(yes) ? no.source : yes.source }
    return countChoices(choice) > limit ? unknown(choice.source) : choice
  }
  if (isNull(yes) && isNull(no)) return NULL
  const guard = (entry: Entry, holds: boolean): Entry => ({ ...entry, guards: [{ condition, holds }, ...entry.guards] })
  const others = [...entriesOf(no)]
  const entries: Entry[] = []
  for (const entry of entriesOf(yes)) {
    const index = others.findIndex((other) => isCounterpart(entry, other))
    if (index === -1) {
      entries.push(guard(entry, true))
      continue
    }
    entries.push(...others.splice(0, index).map((other) => guard(other, false)))
    entries.push({ ...entry, value: joinValues(condition, entry.value, (others.shift() as Entry).value) })
  }
  entries.push(...others.map((other) => guard(other, false)))
  const hasClash = new Set(entries.map(({ key }) => key)).size < entries.length
  return array(hasClash ? renumber(limitRepeats(entries)) : entries, (isNull(yes) ? no : yes).source)
}

/** Puts one unknown entry in the place of a name or an item that is there too often, each time under other guards. */
function limitRepeats(entries: Entry[]): Entry[] {
  const identity = ({ key, value }: Entry): unknown => (typeof key === 'string' ? key : value)
  const groups = new Map<unknown, Entry[]>()
  for (const entry of entries) if (!groups.get(identity(entry))?.push(entry)) groups.set(identity(entry), [entry])
  return entries.flatMap((entry) => {
    const group = groups.get(identity(entry)) as Entry[]
    if (group.length <= MAX_REPEATS) return entry
    return entry === group[0] ? { key: entry.key, value: unknown(entry.value.source), guards: [] } : []
  })
}

/** Counts the choices that writing a value out in full would take. */
function countChoices(value: Value): number {
  if (value.kind === 'scalar') return 0
  let count = choiceCounts.get(value)
  if (count === undefined) {
    count = partsOf(value).reduce((sum, part) => sum + countChoices(part), value.kind === 'choice' ? 1 : 0)
    choiceCounts.set(value, count)
  }
  return count
}

function partsOf(value: Value): Value[] {
  if (value.kind === 'choice') return [value.yes, value.no, value.condition.test ?? NULL]
  if (value.kind === 'array') return value.entries.map((entry) => entry.value)
  return value.kind === 'unknown' ? (value.from?.operands ?? []) : []
}

function isCounterpart(one: Entry, other: Entry): boolean {
  return (
    (typeof one.key === 'string' ? one.key === other.key : one.value === other.value) &&
    one.guards.length === other.guards.length &&
    one.guards.every((guard) => other.guards.some((candidate) => isSameGuard(guard, candidate)))
  )
}

function isSameGuard(one: Guard, other: Guard): boolean {
  return one.condition === other.condition && one.holds === other.holds
}

/** Returns the guards without repeats, or undefined if they contradict each other. */
export function simplifyGuards(guards: Guard[]): Guard[] | undefined {
  const unique = guards.filter((guard, index) => guards.findIndex((other) => isSameGuard(guard, other)) === index)
  return new Set(unique.map(({ condition }) => condition)).size === unique.length ? unique : undefined
}

/** Returns the integer that a known number, or a string of digits, stands for. */
export function numberOf(value: Value): number | undefined {
  if (value.kind !== 'scalar' || !/^-?\d+(\.\d+)?$/.test(String(value.value))) return undefined
  return Math.trunc(Number(value.value))
}

/** Tells whether the keys are 0, 1, 2 and so on. */
export function isList(entries: Entry[]): boolean {
  return entries.every(({ key }, index) => key === index)
}
