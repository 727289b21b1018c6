import { collection, propertyName, wrap } from '../emit/syntax.ts'
import { alternatives, array, NULL, scalar, type Value } from '../interpreter/values.ts'

/** A value of start-up, written as TypeScript. */
export interface Expression {
  code: string
  /** A sample of its type, or a choice between samples. It is not the value that the code will have. */
  value: Value
  /** Set if it must wait until it is needed, because it may throw or reads another setting. */
  isLazy?: boolean
}

const sample = (value: string | number | boolean): Value => scalar(value, NULL.source)
/** The samples of the plain types. */
export const [STRING, NUMBER, BOOLEAN] = [sample(''), sample(0), sample(false)]

/** One property of an object literal. */
export interface Member {
  key: string | number
  part: Expression
  comments?: string[]
}

/** Writes an object literal, with a getter for each member that must wait until it is needed. */
export function objectOf(members: Member[], { source }: Value): Expression {
  const lines = members.flatMap(({ key, part, comments = [] }) => {
    if (!part.isLazy) return wrap(`${propertyName(key)}: `, [part.code], ',')
    const body = [...comments, ...wrap('return ', [part.code], '')].map((line) => `  ${line}`)
    return [`get ${propertyName(key)}() {`, ...body, '},']
  })
  const entries = members.map(({ key, part }) => ({ key, value: part.value, guards: [] }))
  return { code: collection('{', lines, '}').join('\n'), value: array(entries, source) }
}

/** Returns the keys that an array may have, without repeats. */
export function keysIn({ entries }: Value & { kind: 'array' }): (string | number)[] {
  return [...new Set(entries.map(({ key }) => key))]
}

/** Makes an expression of parts. It waits until it is needed if any of them does. */
export function combine(code: string, value: Value, parts: Expression[]): Expression {
  return { code, value, isLazy: parts.some(({ isLazy }) => isLazy) }
}

/** Negates a test. */
export function not(test: Expression): Expression {
  const code = { true: 'false', false: 'true' }[test.code] ?? `!${operand(test)}`
  return { ...test, code }
}

/** Returns the code, in parentheses if it has an operator of its own. */
export function operand({ code }: Expression): string {
  let outer = code.replace(/'(?:[^'\\]|\\.)*'|`[^`]*`/g, "''")
  for (let before = ''; before !== outer; )
    [before, outer] = [outer, outer.replace(/\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/g, '')]
  return outer.includes(' ') ? `(${code})` : code
}

/** Returns a sample that stands for either of two. */
export function either(yes: Value, no: Value): Value {
  const isSame = yes.kind === 'scalar' && typesOf(no).join() === typesOf(yes).join()
  return isSame ? yes : { kind: 'choice', condition: NULL.source, yes, no, source: yes.source }
}

/** Names the types that a value may have. */
export function typesOf(value: Value): string[] {
  return alternatives(value).map(({ value }) => {
    if (value.kind !== 'scalar') return value.kind
    return value.value === null ? 'null' : typeof value.value
  })
}

/** Tells whether an expression has none but these types. */
export function isOnly({ value }: Expression, ...types: string[]): boolean {
  return typesOf(value).every((type) => types.includes(type))
}
