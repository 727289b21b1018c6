// The types that translation infers. Each also describes the TypeScript that is written: whatever the compiler infers
// for that code must fit it.

import { propertyName } from '../../emit/syntax.ts'

/** How each kind of value is written as a type, in the order of a union. */
const WRITTEN = {
  unknown: 'unknown',
  string: 'string',
  int: 'number',
  float: 'number',
  request: 'HttpRequest',
  response: 'HttpResponse',
  event: 'DispatchEvent',
  next: 'Next',
  handler: '((request: HttpRequest) => Awaitable<HttpResponse>)',
  uri: 'php.Uri',
  cookie: 'php.Cookie',
  date: 'number',
  error: 'Error',
  condition: "FilterConfig['when']",
  /** A step in a chain of calls, such as the builder of `cors()`, which is no value of its own. */
  step: 'never',
  true: 'true',
  false: 'false',
  null: 'null',
  undefined: 'undefined',
}

/** A kind of value that is no array. Both `null` and `undefined` are PHP's null. */
export type Kind = keyof typeof WRITTEN

/** A `list` is a JavaScript array, a `record` an object with known names, and a `table` any `PhpArray`. */
export type ArrayType = { shape: 'list' | 'table'; item: Type } | { shape: 'record'; fields: [string, Type][] }

/** A union of kinds, and of at most one type of array. */
export interface Type {
  kinds: Kind[]
  array?: ArrayType
  /** Set if it may hold text that cannot go into a header as it is: a line break, or more than ASCII. */
  isWide?: boolean
}

/** Creates a union of kinds. */
export function typeOf(...kinds: Kind[]): Type {
  return { kinds: (Object.keys(WRITTEN) as Kind[]).filter((kind) => kinds.includes(kind)) }
}

export const NEVER = typeOf()
export const STRING = typeOf('string')
export const INT = typeOf('int')
export const NUMBER = typeOf('int', 'float')
export const BOOLEAN = typeOf('true', 'false')
export const NULL = typeOf('null')
export const UNDEFINED = typeOf('undefined')
export const KEY = typeOf('string', 'int')
export const UNKNOWN = wide(typeOf('unknown'))
export const REQUEST = typeOf('request')
export const RESPONSE = typeOf('response')

export const NULLISH: Kind[] = ['null', 'undefined']
export const SCALARS: Kind[] = ['string', 'int', 'float', 'true', 'false', ...NULLISH]

/** Marks a type as wide, if `isWide`. */
export function wide(type: Type, isWide: boolean | undefined = true): Type {
  return isWide ? { ...type, isWide } : type
}

/** TypeScript takes a `false` in an array for a boolean. */
function stored(type: Type): Type {
  return may(type, 'true', 'false') ? union(type, BOOLEAN) : type
}

/** Creates the type of a list. */
export function listOf(item: Type): Type {
  return wide({ kinds: [], array: { shape: 'list', item: stored(item) } }, item.isWide === true)
}

/** Creates the type of an array with any keys. */
export function tableOf(item: Type): Type {
  return wide({ kinds: [], array: { shape: 'table', item: stored(item) } }, item.isWide === true)
}

/** Creates the type of an array with known names. A field that may be `undefined` may be absent. */
export function recordOf(all: Iterable<[string, Type]>): Type {
  const fields = [...new Map(all)].map(([name, type]): [string, Type] => [name, stored(type)])
  const isWide = fields.some(([name, type]) => type.isWide || /[^ -~]/.test(name))
  return wide({ kinds: [], array: { shape: 'record', fields } }, isWide)
}

/** Returns the fields of a type that is nothing but a record. */
export function fieldsOf({ kinds, array }: Type): Map<string, Type> | undefined {
  return kinds.length === 0 && array?.shape === 'record' ? new Map(array.fields) : undefined
}

/** Returns the type of the values in an array. */
export function itemOf({ kinds, array, isWide }: Type): Type {
  if (kinds.includes('unknown')) return UNKNOWN
  if (!array) return NEVER
  return wide(array.shape === 'record' ? union(...array.fields.map(([, type]) => type)) : array.item, isWide === true)
}

/** Returns the narrowest type that includes all of these. */
export function union(...types: Type[]): Type {
  const kinds = types.flatMap((type) => type.kinds)
  if (kinds.includes('unknown')) return UNKNOWN
  const arrays = types.flatMap(({ array }): Type[] => (array ? [{ kinds: [], array }] : []))
  const array = arrays.length > 1 ? joinArrays(arrays).array : arrays[0]?.array
  return wide(
    { ...typeOf(...kinds), ...(array && { array }) },
    types.some(({ isWide }) => isWide),
  )
}

function joinArrays(arrays: Type[]): Type {
  const records = arrays.map(fieldsOf)
  if (records.every((record) => record !== undefined)) {
    const names = records.flatMap((record) => [...record.keys()])
    return recordOf(names.map((name) => [name, union(...records.map((record) => record.get(name) ?? UNDEFINED))]))
  }
  return (arrays.every(isList) ? listOf : tableOf)(union(...arrays.map(itemOf)))
}

/** Removes kinds from a type. */
export function without(type: Type, ...kinds: Kind[]): Type {
  return { ...type, kinds: type.kinds.filter((kind) => !kinds.includes(kind)) }
}

/** Tells whether every value of a type has one of these kinds. */
export function is(type: Type, ...kinds: (Kind | 'array')[]): boolean {
  return type.kinds.every((kind) => kinds.includes(kind)) && (!type.array || kinds.includes('array'))
}

/** Tells whether some value of a type may have one of these kinds. */
export function may(type: Type, ...kinds: (Kind | 'array')[]): boolean {
  return (
    type.kinds.some((kind) => kind === 'unknown' || kinds.includes(kind)) || (!!type.array && kinds.includes('array'))
  )
}

/** Tells whether a type is nothing but a list. */
export function isList({ kinds, array }: Type): boolean {
  return kinds.length === 0 && array?.shape === 'list'
}

/** Tells whether a type holds only scalars and arrays, which is all that PHP's functions are translated for. */
export function isData(type: Type): boolean {
  return is(type, ...SCALARS, 'unknown', 'array')
}

/** Tells whether two types are the same. */
export function isSame(one: Type, other: Type): boolean {
  const keyOf = ({ kinds, array, isWide }: Type): unknown => [
    kinds,
    isWide === true,
    array?.shape,
    array && (array.shape === 'record' ? array.fields.map(([name, type]) => [name, keyOf(type)]) : keyOf(array.item)),
  ]
  return JSON.stringify(keyOf(one)) === JSON.stringify(keyOf(other))
}

/** Writes a type as TypeScript. */
export function writeType({ kinds, array }: Type): string {
  const parts = new Set([...(array ? [writeArray(array)] : []), ...kinds.map((kind) => WRITTEN[kind])])
  return [...parts].join(' | ').replace(/true \| false(?=( \| null)?( \| undefined)?$)/, 'boolean') || 'never'
}

/** Writes the members of a record's type. */
export function writeFields(fields: Iterable<[string, Type]>): string[] {
  return [...fields].map(([name, type]) => {
    const written = writeType(is(type, 'undefined') ? type : without(type, 'undefined'))
    return `${propertyName(name)}${may(type, 'undefined') ? '?' : ''}: ${written}`
  })
}

function writeArray(array: ArrayType): string {
  if (array.shape === 'record') return array.fields.length > 0 ? `{ ${writeFields(array.fields).join('; ')} }` : '{}'
  const item = writeType(array.item)
  if (array.shape === 'table') return item === 'unknown' ? 'php.PhpArray' : `php.PhpArray<${item}>`
  return item.includes(' | ') ? `(${item})[]` : `${item}[]`
}
