// Follows what start-up writes to `Configure`. `Dispatcher.filters` has a slot of its own, in calls.ts.

import {
  array,
  type Code,
  computed,
  entriesOf,
  get,
  isNull,
  type Key,
  NULL,
  scalar,
  set,
  settled,
  stringOf,
  toKey,
  unknown,
  type Value,
} from '../interpreter/values.ts'
import type { StartUp } from './start-up.ts'

/** The slot that holds all settings, as one array. */
export const SETTINGS = 'Configure'

const tidied = new WeakSet<Value>()

/** Settings that start-up may change in a way that could not be followed. */
export interface Doubt extends Code {
  /** What their names start with, which may be nothing. */
  prefix: string
  /**
   * Set for a file that each server has its own copy of, so that what the other files set is still the default.
   * It is `modelled` if its model was read in its place.
   */
  missingFile?: 'absent' | 'modelled'
}

/** Returns the keys that a name such as `Cors.origins` stands for. */
export function keysOf(name: string): Key[] {
  return name.split('.').map(toKey)
}

/** Returns a setting among all settings. It is unknown if an array on the way has a part that is unknown. */
export function settingAt(settings: Value, keys: Key[]): Value {
  return keys.reduce((container, key) => {
    const known = settled(container)
    if (known.kind === 'scalar') return NULL
    return isOpen(known) && typeof key === 'string' ? unknown(known.source) : get(known, key)
  }, settings)
}

/** Tells whether an array was merged with something unknown, which then counts as one numbered entry. */
export function isOpen(value: Value): boolean {
  return (
    value.kind === 'array' &&
    value.entries.some(({ key }) => typeof key === 'string') &&
    value.entries.some(({ key, value }) => typeof key === 'number' && value.kind === 'unknown')
  )
}

/**
 * Moves the guards of each group of settings to its members. Otherwise a later condition could not tell that both of its
 * branches have the same group, and each member would come to depend on every condition.
 */
export function withInnerGuards(settings: Value): Value {
  if (settings.kind !== 'array' || tidied.has(settings)) return settings
  const entries = settings.entries.flatMap((entry) => {
    if (typeof entry.key === 'number' || entry.value.kind !== 'array') return entry
    const same = settings.entries.filter(({ key }) => key === entry.key)
    if (!same.every(({ value }) => value.kind === 'array' && value.entries.length > 0)) return entry
    const value = withInnerGuards(get(array(same, settings.source), entry.key))
    if (entry !== same[0]) return []
    return value === entry.value ? entry : { key: entry.key, value, guards: [] }
  })
  const isSame =
    entries.length === settings.entries.length && entries.every((entry, index) => entry === settings.entries[index])
  const result = isSame ? settings : array(entries, settings.source)
  tidied.add(result)
  return result
}

/** Follows `Configure::read()`. The result counts as unknown, since servers differ, but it carries the present value. */
export function readSetting({ state }: StartUp, name: Value, fallback: Value, source: Code): Value | undefined {
  const text = stringOf(name)
  if (text === undefined) return undefined
  const read = computed('setting', [name, settingAt(state.read(SETTINGS), keysOf(text))], source)
  return isNull(fallback) ? read : computed('??', [read, fallback], source)
}

/** Follows `Configure::write()`, or `delete()` if the value is undefined. */
export function writeSetting(startUp: StartUp, name: Value, value: Value | undefined, source: Code): void {
  const text = stringOf(name)
  const settings = settled(name)
  if (text !== undefined) {
    startUp.state.slots.set(SETTINGS, insert(startUp.state.read(SETTINGS), keysOf(text), value))
  } else if (settings.kind === 'array') {
    writeEach(startUp, settings, source, (_old, given) => given)
  } else {
    startUp.doubts.push({ ...source, prefix: prefixOf(name) })
  }
}

/** Follows `Configure::load()`, given what the file returns. */
export function loadSettings(startUp: StartUp, settings: Value, shouldMerge: boolean, source: Code): void {
  writeEach(startUp, settings, source, shouldMerge ? mergeDeeply : (_old, given) => given)
}

function writeEach(startUp: StartUp, settings: Value, source: Code, join: (old: Value, given: Value) => Value): void {
  const { state } = startUp
  for (const { key, value, guards } of entriesOf(settings)) {
    if (typeof key === 'number') startUp.doubts.push({ ...source, prefix: '' })
    else {
      const joined = join(settingAt(state.read(SETTINGS), keysOf(key)), value)
      state.withGuards(guards, () => writeSetting(startUp, scalar(key, source), joined, source))
    }
  }
}

function insert(container: Value, [key, ...rest]: Key[], value: Value | undefined): Value {
  const known = settled(container)
  const parent = known.kind === 'scalar' ? NULL : known
  if (rest.length === 0) return set(parent, [key], value)
  const child = get(parent, key as Key)
  return value === undefined && isNull(child) ? parent : set(parent, [key], insert(child, rest, value))
}

/** Merges as `Hash::merge` does: arrays by key, numbered entries are appended, and anything else replaces. */
export function mergeDeeply(first: Value, second: Value): Value {
  const [old, given] = [settled(first), settled(second)]
  if (old.kind === 'scalar' || given.kind === 'scalar') return second
  if (old.kind !== 'array') return given.kind === 'array' ? unknown(old.source) : second
  if (given.kind !== 'array' || given.entries.some(({ guards }) => guards.length > 0)) return unknown(given.source)
  return given.entries.reduce<Value>(
    (result, { key, value }) => {
      const before = get(result, key)
      if (typeof key === 'number' && !isNull(before)) return set(result, [undefined], value)
      return set(result, [key], mergeDeeply(before, value))
    },
    array(old.entries, old.source),
  )
}

/** Returns the known start of a name such as `'Site.' . $key`. */
function prefixOf(name: Value): string {
  if (name.kind !== 'unknown' || name.from?.operator !== '.') return stringOf(name) ?? ''
  return prefixOf(name.from.operands[0] ?? NULL)
}
