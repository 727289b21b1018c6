import { alternatives, get, isList, settled, type Value } from '../../interpreter/values.ts'
import type { Expression as Written } from '../../settings/expression.ts'
import { keysIn } from '../../settings/expression.ts'
import { code, type Expression, literal } from './expression.ts'
import { refuse } from './refusal.ts'
import { BOOLEAN, listOf, recordOf, STRING, type Type, tableOf, UNKNOWN, union } from './types.ts'

/** Turns a value of start-up, as the settings write it, into an expression. */
export function fromSetting(written: Written): Expression {
  const isName = /^[\w$.]+(\['[^']*'\]|\[\d+\]|\.\w+)*$|^'[^']*'$/.test(written.code)
  return code(written.code, typeOfSample(written.value), { operator: isName ? '.' : '=' })
}

/** Returns the type of the code that the settings write for a value. */
export function typeOfSample(sample: Value): Type {
  return union(
    ...alternatives(settled(sample)).map(({ value }) => {
      if (value.kind === 'scalar') return typeof value.value === 'boolean' ? BOOLEAN : literal(value.value).type
      if (value.kind !== 'array') return UNKNOWN
      if (value.entries.length === 0) return listOf(STRING)
      if (isList(value.entries)) return listOf(union(...value.entries.map((entry) => typeOfSample(entry.value))))
      const keys = keysIn(value)
      const fields = keys.map((key): [string, Type] => [String(key), typeOfSample(get(value, key))])
      if (keys.every((key) => typeof key === 'string')) return recordOf(fields)
      if (!keepsOrder(keys)) refuse('has numeric keys, whose order a JavaScript object would change')
      return tableOf(union(...fields.map(([, type]) => type)))
    }),
  )
}

/** Tells whether an object would keep these keys in their order. */
export function keepsOrder(keys: (string | number)[]): boolean {
  return Object.keys(Object.fromEntries(keys.map((key) => [key, 0]))).every((key, index) => key === String(keys[index]))
}
