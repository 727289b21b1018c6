// PHP's arrays are values, so no function here changes its argument: it returns a new array.

import { fromBinary, toBinary } from './bytes.ts'
import {
  compare,
  entries,
  expectArray,
  type Item,
  isArray,
  isTrue,
  type Key,
  looseEquals,
  type PhpArray,
  strictEquals,
  toFloat,
  toKey,
  toText,
} from './values.ts'

/** The type of what `get` finds. */
export type Found<From, At> = From extends string
  ? string
  : From extends readonly unknown[] | ReadonlyMap<Key, unknown>
    ? Item<From>
    : [At] extends [keyof From]
      ? From[At]
      : [At] extends [string]
        ? string extends At
          ? Item<From>
          : unknown extends From
            ? unknown
            : From[At & keyof From]
        : Item<From>

/** Makes an array of keys and values. A repeated key keeps its first place and its last value. */
export function fromEntries<Pair extends readonly [unknown, unknown]>(pairs: Iterable<Pair>): PhpArray<Pair[1]> {
  const map = new Map([...pairs].map(([key, value]) => [toKey(key), value]))
  const keys = [...map.keys()]
  if (keys.every((key, index) => key === index)) return [...map.values()]
  const object = Object.fromEntries(map)
  return Object.keys(object).every((key, index) => key === String(keys[index])) ? object : map
}

/** `$array[$key]`, or one byte of a string. It finds nothing that an object only inherits. */
export function get<From, const At>(from: From, key: At): Found<From, At> | undefined
export function get(from: unknown, key: unknown): unknown {
  if (typeof from !== 'string' && !isArray(from)) return undefined
  const at = toKey(key)
  if (typeof from === 'string') {
    const byte = typeof at === 'number' ? toBinary(from).at(at) : undefined
    return byte && fromBinary(byte)
  }
  if (from instanceof Map) return from.get(at)
  return Object.prototype.propertyIsEnumerable.call(from, at) ? (from as Record<Key, unknown>)[at] : undefined
}

/** `Hash::get`: reads a path such as `user.name`. */
export function getPath(from: unknown, path: string): unknown {
  return path.split('.').reduce((inner, key) => (isArray(inner) ? get(inner, key) : undefined), from)
}

/** `$array[$key] = $value`. Throws a TypeError for a string or a number in the place of the array. */
export function set<From, Value>(array: From, key: unknown, value: Value): PhpArray<Item<From> | Value> {
  return fromEntries<[unknown, Item<From> | Value]>([...(entriesOf(array ?? []) as [Key, Item<From>][]), [key, value]])
}

/** `$array[] = $value` */
export function append<From, Value>(array: From, value: Value): PhpArray<Item<From> | Value> {
  const last = entries(array).reduce((most, [key]) => (typeof key === 'number' ? Math.max(most, key) : most), -1)
  return set(array, last + 1, value)
}

/** `unset($array[$key])` */
export function unset<From>(array: From, key: unknown): PhpArray<Item<From>> {
  return fromEntries(entries(array).filter(([other]) => other !== toKey(key)))
}

/** `(array)` */
export function toArray<From>(value: From): PhpArray<Item<From> | Exclude<From, object | null | undefined>>
export function toArray(value: unknown): PhpArray {
  return isArray(value) ? (value as PhpArray) : value == null ? [] : [value]
}

/** `$left + $right`: the right array gives only the keys that the left one lacks. */
export function union<Left, Right>(left: Left, right: Right): PhpArray<Item<Left> | Item<Right>> {
  const added = entriesOf(right).filter(([key]) => !arrayKeyExists(key, left))
  return fromEntries([...entriesOf(left), ...added])
}

/** PHP's functions throw a TypeError for anything but an array, where `foreach` only warns. */
function entriesOf<From>(array: From): [Key, Item<From>][] {
  expectArray(array)
  return entries(array)
}

function renumber<Value>(pairs: [Key, Value][]): PhpArray<Value> {
  let next = 0
  return fromEntries(pairs.map(([key, value]) => [typeof key === 'number' ? next++ : key, value]))
}

/** `count` */
export function count(array: unknown): number {
  return entriesOf(array).length
}

/** `array_keys` */
export function arrayKeys(array: unknown): Key[] {
  return entriesOf(array).map(([key]) => key)
}

/** `array_values` */
export function arrayValues<From>(array: From): Item<From>[] {
  return entriesOf(array).map(([, value]) => value)
}

/** `array_key_exists` */
export function arrayKeyExists(key: unknown, array: unknown): boolean {
  return arrayKeys(array).includes(toKey(key))
}

/** `array_search` */
export function arraySearch(needle: unknown, array: unknown, isStrict = false): Key | false {
  const equals = isStrict ? strictEquals : looseEquals
  return entriesOf(array).find(([, value]) => equals(needle, value))?.[0] ?? false
}

/** `in_array` */
export function inArray(needle: unknown, array: unknown, isStrict = false): boolean {
  return arraySearch(needle, array, isStrict) !== false
}

/** `array_change_key_case` */
export function arrayChangeKeyCase<From>(array: From, toUpper = false): PhpArray<Item<From>> {
  const change = (letters: string): string => (toUpper ? letters.toUpperCase() : letters.toLowerCase())
  return fromEntries(
    entriesOf(array).map(([key, value]) => [typeof key === 'string' ? key.replace(/[A-Za-z]+/g, change) : key, value]),
  )
}

/** `Hash::merge()`: merges arrays at every level, and appends a value whose number is taken. */
export function hashMerge(array: unknown, other: unknown): PhpArray {
  const merged = new Map(entries(array))
  for (const [key, value] of entries(other)) {
    const old = merged.get(key)
    const next = (): number => Math.max(...[...merged.keys()].filter((one) => typeof one === 'number')) + 1
    if (isArray(old) && isArray(value)) merged.set(key, hashMerge(old, value))
    else merged.set(typeof key === 'number' && old != null ? next() : key, value)
  }
  return fromEntries([...merged])
}

/** `array_merge` */
export function arrayMerge<From extends unknown[]>(...arrays: From): PhpArray<Item<From[number]>> {
  return renumber(arrays.flatMap((array: From[number]) => entriesOf(array)))
}

/** `array_map`, with the array first. */
export function arrayMap<From, Result>(array: From, change: (value: Item<From>) => Result): PhpArray<Result> {
  return fromEntries(entriesOf(array).map(([key, value]) => [key, change(value)]))
}

/** `array_filter`. The keys stay, so the result may have gaps. */
export function arrayFilter<From>(
  array: From,
  keeps: (value: Item<From>, key: Key) => unknown = isTrue,
): PhpArray<Item<From>> {
  return fromEntries(entriesOf(array).filter(([key, value]) => isTrue(keeps(value, key))))
}

/** `array_unique` */
export function arrayUnique<From>(array: From): PhpArray<Item<From>> {
  const seen = new Set<string>()
  return arrayFilter(array, (value) => seen.size < seen.add(toText(value)).size)
}

/** `array_intersect` */
export function arrayIntersect<From>(array: From, other: unknown): PhpArray<Item<From>> {
  const texts = new Set(arrayValues(other).map(toText))
  return arrayFilter(array, (value) => texts.has(toText(value)))
}

/** `array_diff` */
export function arrayDiff<From>(array: From, other: unknown): PhpArray<Item<From>> {
  const texts = new Set(arrayValues(other).map(toText))
  return arrayFilter(array, (value) => !texts.has(toText(value)))
}

/** `array_intersect_key` */
export function arrayIntersectKey<From>(array: From, other: unknown): PhpArray<Item<From>> {
  const keys = new Set(arrayKeys(other))
  return arrayFilter(array, (_, key) => keys.has(key))
}

/** `array_diff_key` */
export function arrayDiffKey<From>(array: From, other: unknown): PhpArray<Item<From>> {
  const keys = new Set(arrayKeys(other))
  return arrayFilter(array, (_, key) => !keys.has(key))
}

/** `array_flip` */
export function arrayFlip(array: unknown): PhpArray<Key> {
  const pairs = entriesOf(array).filter(([, value]) => typeof value === 'string' || Number.isInteger(value))
  return fromEntries(pairs.map(([key, value]) => [value, key]))
}

/** `array_slice` */
export function arraySlice<From>(array: From, offset: number, length?: number | null): PhpArray<Item<From>> {
  return renumber(
    entriesOf(array)
      .slice(offset)
      .slice(0, length ?? undefined),
  )
}

/** What `array_pop` leaves. */
export function arrayPop<From>(array: From): PhpArray<Item<From>> {
  return fromEntries(entriesOf(array).slice(0, -1))
}

/** `array_reverse` */
export function arrayReverse<From>(array: From): PhpArray<Item<From>> {
  return renumber(entriesOf(array).reverse())
}

/** `array_pad`, for a list. */
export function arrayPad<Value, Filler>(list: readonly Value[], length: number, filler: Filler): (Value | Filler)[] {
  const padding = Array<Filler>(Math.max(0, Math.abs(length) - list.length)).fill(filler)
  return length < 0 ? [...padding, ...list] : [...list, ...padding]
}

/** `range`, for integers. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.abs(last - first) + 1 }, (_, index) => first + Math.sign(last - first) * index)
}

/** `reset`: the first value, or false. */
export function reset<From>(array: From): Item<From> | false {
  const values = arrayValues(array)
  return values.length > 0 ? (values[0] as Item<From>) : false
}

/** `end`: the last value, or false. */
export function end<From>(array: From): Item<From> | false {
  return reset(arrayValues(array).slice(-1)) as Item<From> | false
}

/** `max`, for an array. Throws a TypeError if it is empty. */
export function max<From>(array: From): Item<From> {
  return arrayValues(array).reduce((most, value) => (compare(value, most) > 0 ? value : most))
}

/** `min`, for an array. Throws a TypeError if it is empty. */
export function min<From>(array: From): Item<From> {
  return arrayValues(array).reduce((least, value) => (compare(value, least) < 0 ? value : least))
}

/** `sort` and `usort` */
export function sort<From>(array: From, by: (one: Item<From>, other: Item<From>) => number = compare): Item<From>[] {
  return arrayValues(array).sort(by)
}

/** `rsort` */
export function rsort<From>(array: From): Item<From>[] {
  return sort(array, (one, other) => compare(other, one))
}

/** `asort` */
export function asort<From>(array: From): PhpArray<Item<From>> {
  return fromEntries(entriesOf(array).sort(([, one], [, other]) => compare(one, other)))
}

/** `arsort` */
export function arsort<From>(array: From): PhpArray<Item<From>> {
  return fromEntries(entriesOf(array).sort(([, one], [, other]) => compare(other, one)))
}

/** `ksort` */
export function ksort<From>(array: From): PhpArray<Item<From>> {
  return fromEntries(entriesOf(array).sort(([one], [other]) => compare(one, other)))
}

/** `krsort` */
export function krsort<From>(array: From): PhpArray<Item<From>> {
  return fromEntries(entriesOf(array).sort(([one], [other]) => compare(other, one)))
}

/** `uasort` */
export function uasort<From>(array: From, by: (one: Item<From>, other: Item<From>) => number): PhpArray<Item<From>> {
  return fromEntries(entriesOf(array).sort(([, one], [, other]) => by(one, other)))
}

/** `uksort` */
export function uksort<From>(array: From, by: (one: Key, other: Key) => number): PhpArray<Item<From>> {
  return fromEntries(entriesOf(array).sort(([one], [other]) => by(one, other)))
}

/** `array_sum` */
export function arraySum(array: unknown): number {
  return arrayValues(array).reduce((sum: number, value) => sum + (isArray(value) ? 0 : toFloat(value)), 0)
}

/** `array_combine`. Throws a RangeError unless there are as many keys as values. */
export function arrayCombine<From>(keys: unknown, array: From): PhpArray<Item<From>> {
  const names = arrayValues(keys).map(toText)
  if (names.length !== count(array)) throw new RangeError('array_combine() needs as many keys as values.')
  return fromEntries(arrayValues(array).map((value, index) => [names[index], value]))
}

/** `array_fill_keys` */
export function arrayFillKeys<Value>(keys: unknown, value: Value): PhpArray<Value> {
  return fromEntries(arrayValues(keys).map((key) => [toText(key), value]))
}

/** `array_column` */
export function arrayColumn(rows: unknown, key: unknown): unknown[] {
  return arrayValues(rows).flatMap((row) => (isArray(row) && arrayKeyExists(key, row) ? [get(row, key)] : []))
}
