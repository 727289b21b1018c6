// Array literals, and the reading and setting of entries.

import { propertyName } from '../../emit/syntax.ts'
import { type Key, toKey } from '../../interpreter/values.ts'
import { data } from '../model/conversions.ts'
import { binary, braces, code, type Expression, field, literal, operand, php, property } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import {
  fieldsOf,
  is,
  isList,
  itemOf,
  listOf,
  may,
  NEVER,
  NULL,
  recordOf,
  STRING,
  type Type,
  tableOf,
  UNDEFINED,
  union,
  wide,
  without,
} from '../model/types.ts'
import { keepsOrder } from '../model/values.ts'

/** An entry of an array literal. */
export interface Entry {
  key?: Expression | undefined
  value: Expression
  isSpread?: boolean | undefined
}

/** Returns the key that a literal stands for. */
function constantKey({ constant }: Expression): Key | undefined {
  return typeof constant === 'string' ? toKey(constant) : Number.isInteger(constant) ? (constant as number) : undefined
}

/** In a record, `undefined` means that the key is absent. */
function present(value: Expression): Expression {
  if (!value.type.kinds.includes('undefined')) return value
  return binary(value, '??', literal(null), union(without(value.type, 'undefined'), NULL))
}

/** Writes an array as a list, an object or a table: the first that keeps its keys and their order. */
export function arrayOf(given: Entry[]): Expression {
  for (const { value } of given) data(value)
  if (given.every(({ key }) => !key)) {
    if (given.some(({ isSpread, value }) => isSpread && !isList(value.type))) refuse('spreads what may be no list')
    const items = given.map(({ value, isSpread }) => (isSpread ? `...${operand(value, '.')}` : value.code))
    const item = union(...given.map(({ value, isSpread }) => (isSpread ? itemOf(value.type) : value.type)))
    const isPlain = given.every(({ isSpread }) => !isSpread)
    return {
      ...braces('[', items, listOf(item)),
      entries: isPlain ? new Map(given.map(({ value }, at) => [at, value])) : undefined,
    }
  }
  if (given.some(({ isSpread }) => isSpread)) refuse('spreads an array among keys')
  const item = union(...given.map(({ value }) => value.type))
  const table = wide(
    tableOf(item),
    given.some(({ key }) => key?.type.isWide),
  )
  const pairs = (all: [Expression, Expression][]): Expression =>
    php(
      'fromEntries',
      [
        braces(
          '[',
          all.map(([key, value]) => `[${key.code}, ${value.code}]`),
          NEVER,
        ),
      ],
      table,
    )
  if (given.some(({ key }) => key && constantKey(key) === undefined)) {
    return pairs(given.map(({ key, value }) => [data(key ?? refuse('mixes computed keys with none')), value]))
  }

  const entries = new Map<Key, Expression>()
  for (const { key, value } of given) {
    const next = Math.max(-1, ...[...entries.keys()].filter((one) => typeof one === 'number')) + 1
    entries.set(key ? (constantKey(key) as Key) : next, value)
  }
  const keys = [...entries.keys()]
  if (!keepsOrder(keys)) return { ...pairs([...entries].map(([key, value]) => [literal(key), value])), entries }
  const members = [...entries].map(([key, value]): [string, Expression] => [String(key), present(value)])
  const isRecord = keys.every((key) => typeof key === 'string')
  const fields = members.map(([name, value]): [string, Type] => [name, value.type])
  const type = isRecord ? recordOf(fields) : union(table, tableOf(itemOf(recordOf(fields))))
  return {
    ...braces(
      '{',
      members.map(([name, value]) => field(name, value)),
      type,
    ),
    entries,
  }
}

/** `$array[$key]` */
export function readEntry(array: Expression, key: Expression): Expression {
  const name = constantKey(data(key))
  if (array.computedMember && name === undefined) return array.computedMember(key)
  if (array.member) {
    const member = typeof name === 'string' ? array.member(name) : undefined
    if (member) return member
  }
  const { type } = data(array)
  const fields = fieldsOf(type)
  const known = name === undefined ? undefined : fields?.get(String(name))
  if (known && !may(known, 'undefined')) return property(array, String(name), wide(known, type.isWide === true))
  if (known && array.code.endsWith('getConfig()')) return property(array, String(name), known)
  if (isList(type) && is(key.type, 'int'))
    return code(`${operand(array, '.')}[${key.code}]`, union(itemOf(type), UNDEFINED))
  const isAbsent = fields && typeof name === 'string' && !known
  const item = known ?? (isAbsent ? NEVER : itemOf(type))
  return php('get', [array, key], union(item, may(type, 'string') ? wide(STRING) : NEVER, UNDEFINED))
}

/** Writes the array that `$array[$key] = $value` leaves. Without a key, it appends. */
export function withEntry(array: Expression, key: Expression | undefined, value: Expression): Expression {
  const { type } = data(array)
  if (is(type, 'string')) refuse('changes a byte of a string')
  if (!key && isList(type)) return arrayOf([{ value: array, isSpread: true }, { value }])
  const name = key && constantKey(data(key))
  const fields = fieldsOf(type)
  if (fields && typeof name === 'string') {
    const members = [`...${operand(array, '.')}`, `${propertyName(name)}: ${present(data(value)).code}`]
    return braces('{', members, recordOf([...fields, [name, present(value).type]]))
  }
  const table = wide(tableOf(union(itemOf(type), data(value).type)), key?.type.isWide === true)
  return key ? php('set', [array, key, value], table) : php('append', [array, value], table)
}

/** Writes `{ ...one, ...other }`, if both are records. The later one wins. */
export function mergeRecords(arrays: Expression[]): Expression | undefined {
  const records = arrays.map(({ type }) => fieldsOf(type))
  if (!records.every((record) => record !== undefined)) return undefined
  const fields = new Map<string, Type>()
  for (const [name, type] of records.flatMap((record) => [...record])) {
    const earlier = fields.get(name)
    fields.set(name, earlier && may(type, 'undefined') ? union(earlier, without(type, 'undefined')) : type)
  }
  // TypeScript refuses a literal member that a later one overwrites.
  const members = arrays.flatMap((array, index) => {
    const isOverwritten = (name: Key): boolean =>
      records.slice(index + 1).some((later) => !may(later.get(String(name)) ?? UNDEFINED, 'undefined'))
    const isRepeated = (name: Key): boolean => arrays.slice(0, index).some((earlier) => earlier.entries?.has(name))
    const entries = [...(array.entries ?? [])]
    const isInline =
      array.entries && array.code.startsWith('{') && !entries.some(([name]) => isOverwritten(name) || isRepeated(name))
    return isInline ? entries.map(([name, value]) => field(String(name), present(value))) : `...${operand(array, '.')}`
  })
  return braces('{', members, recordOf(fields))
}
