import { collection, propertyName, quote, wrap } from '../emit/syntax.ts'
import {
  alternatives,
  array,
  type Condition,
  type Entry,
  type Guard,
  get,
  isList,
  isNull,
  NULL,
  scalar,
  stringOf,
  type Value,
} from '../interpreter/values.ts'
import { isSecret, isSecretName } from '../php/secret-literals.ts'
import type { Environment } from './environment.ts'
import type { Secrets } from './secrets.ts'

/** A value of start-up, written as TypeScript. */
export interface Expression {
  code: string
  /** A sample of its type, or a choice between samples. It is not the value that the code will have. */
  value: Value
  /** Set if it must wait until it is needed, because it may throw or reads another setting. */
  isLazy?: boolean
}

/** What an expression can refer to. */
export interface Surroundings {
  secrets: Secrets
  environment: Environment
  /** The folder of the old application, which paths are made relative to. */
  root: string
  /** Writes a reference to a setting that had `present` as its value when it was read. */
  setting(name: string, present: Value): Expression | undefined
}

const sample = (value: string | number | boolean): Value => scalar(value, NULL.source)
const [STRING, NUMBER, BOOLEAN] = [sample(''), sample(0), sample(false)]

/** Writes the values that start-up computes from literals, the environment and other settings. */
export class Expressions {
  readonly #around: Surroundings

  constructor(around: Surroundings) {
    this.#around = around
  }

  /** Writes a value that has these names, from the outside in. Returns undefined if a part of it is not known. */
  write(value: Value, names: string[] = []): Expression | undefined {
    if (value.kind === 'scalar') return this.#scalar(value, names)
    if (value.kind === 'array') return this.#array(value, names)
    if (value.kind === 'choice') return this.#choice(value, names)
    if (value.kind !== 'unknown' || !value.from) return undefined
    return this.#operation(value.from.operator, value.from.operands, names)
  }

  /** Writes a condition as a boolean expression. */
  condition({ test }: Condition): Expression | undefined {
    return test && this.#test(test)
  }

  #scalar(value: Value & { kind: 'scalar' }, names: string[]): Expression {
    const { secrets, root } = this.#around
    const text = String(value.value)
    const literal = secrets.find(text, value.source)
    if (literal || (typeof value.value === 'string' && isSecret(text, names))) {
      const name = secrets.nameFor(names.length > 0 ? names : (literal?.names ?? []), text)
      const code = secrets.require(name, text, value.source)
      return { code: typeof value.value === 'number' ? `Number(${code})` : code, value, isLazy: true }
    }
    if (typeof value.value !== 'string') return { code: text, value }
    return { code: quote(text.replaceAll(`${root}/`, './')), value }
  }

  #array(value: Value & { kind: 'array' }, names: string[]): Expression | undefined {
    if (isSecretTable(value, names)) return this.#json(value, names)
    if (!isList(value.entries)) {
      const members = keysIn(value).map((key) => ({ key, part: this.write(get(value, key), [...names, String(key)]) }))
      if (!members.every((member): member is Member => member.part !== undefined)) return undefined
      return objectOf(members, value)
    }
    const items = value.entries.map((entry) => this.#item(entry, names))
    if (!items.every((item) => item !== undefined)) return undefined
    const lines = collection(
      '[',
      items.flatMap(({ code }) => wrap('', [code], ',')),
      ']',
    )
    return {
      code: items.length > 0 ? lines.join('\n') : '[] as string[]',
      value: array(
        items.map((item, key) => ({ key, value: item.value, guards: [] })),
        value.source,
      ),
      isLazy: items.some(({ isLazy }) => isLazy),
    }
  }

  #item({ value, guards }: Entry, names: string[]): Expression | undefined {
    const item = this.write(value, names)
    if (!item || guards.length === 0) return item
    const tests = guards.map((guard) => this.#guard(guard))
    if (!tests.every((test) => test !== undefined)) return undefined
    return combine(`...(${tests.map(operand).join(' && ')} ? [${item.code}] : [])`, item.value, [item, ...tests])
  }

  #guard({ condition, holds }: Guard): Expression | undefined {
    const test = this.condition(condition)
    return test && (holds ? test : not(test))
  }

  /** A table of tokens goes into one variable, since its keys and its length are secret too. */
  #json(value: Value, names: string[]): Expression {
    const { secrets } = this.#around
    const json = JSON.stringify(plainOf(value))
    const read = secrets.require(secrets.nameFor(names, json), json, value.source, true)
    return { code: `JSON.parse(${read}) as ${typeOf([value])}`, value, isLazy: true }
  }

  #choice({ condition, yes, no }: Value & { kind: 'choice' }, names: string[]): Expression | undefined {
    const variable = this.#variableOf(condition.test)
    if (variable && variable === this.#variableOf(yes)) return this.#env(variable, no, names, yes, 'envOr')
    const test = this.condition(condition)
    if (test?.code === 'true' || test?.code === 'false') return this.write(test.code === 'true' ? yes : no, names)
    const [one, other] = test ? [this.write(yes, names), this.write(no, names)] : []
    if (!test || !one || !other) return undefined
    const code = `${operand(test)} ? ${operand(one)} : ${operand(other)}`
    return combine(code, either(one.value, other.value), [test, one, other])
  }

  #operation(operator: string, operands: Value[], names: string[]): Expression | undefined {
    const [first = NULL, second = NULL] = operands
    const name = stringOf(first)
    switch (operator) {
      case 'setting':
        return this.#around.setting(name as string, second)
      case 'env':
      case 'getenv':
        return name === undefined ? undefined : this.#env(name, operator === 'env' ? second : BOOLEAN, names, first)
      case 'filter_var':
        return /^\\?FILTER_VALIDATE_BOOL(EAN)?$/.test(second.source.php) && operands.length === 2
          ? this.#flag(first)
          : undefined
      case '(bool)':
      case '!':
      case '&&':
      case '||':
      case '===':
      case '!==':
      case '==':
      case '!=':
      case '>':
      case '<':
        return this.#comparison(operator, first, second)
    }
    const variable =
      operator === '??' && first.kind === 'unknown' && first.from?.operator === 'env' && this.#variableOf(first)
    if (variable) return this.#env(variable, second, names, first)
    const parts = operands.map((part) => this.write(part, operator === '??' ? names : []))
    return parts.every((part) => part !== undefined) ? calculate(operator, parts) : undefined
  }

  /** Returns the name in `env('NAME')` or `getenv('NAME')`, if no default is given. */
  #variableOf(value: Value | undefined): string | undefined {
    const from = value?.kind === 'unknown' ? value.from : undefined
    return from && /^(get)?env$/.test(from.operator) && isNull(from.operands[1] ?? NULL)
      ? stringOf(from.operands[0])
      : undefined
  }

  #env(name: string, given: Value, names: string[], at: Value, helper?: 'envOr'): Expression | undefined {
    const { secrets, environment } = this.#around
    if (!environment.isOfServer(name)) return undefined
    const fallback = environment.valueOf(name) ?? given
    const text = stringOf(fallback)
    const isHidden = (value: string): boolean =>
      environment.isHidden(name) ||
      isSecret(value, names) ||
      isSecret(value, [name]) ||
      Boolean(secrets.find(value, fallback.source))
    if (text && isHidden(text))
      return { code: secrets.require(name, text, fallback.source), value: STRING, isLazy: true }
    const other = this.write(fallback, names)
    if (!other) return undefined
    secrets.noteOptional(name, at.source)
    const read = propertyName(name) === name ? `process.env.${name}` : `process.env[${quote(name)}]`
    const code = helper ? `${helper}(${quote(name)}, ${other.code})` : `${read} ?? ${operand(other)}`
    return combine(code, either(STRING, other.value), [other])
  }

  #flag(value: Value): Expression | undefined {
    const { environment, secrets } = this.#around
    const from = value.kind === 'unknown' && /^(get)?env$/.test(value.from?.operator ?? '') ? value.from : undefined
    const name = stringOf(from?.operands[0])
    if (name === undefined || !environment.isOfServer(name)) return undefined
    const fallback = environment.valueOf(name) ?? from?.operands[1] ?? NULL
    if (fallback.kind !== 'scalar') return undefined
    secrets.noteOptional(name, value.source)
    return {
      code: `envFlag(${quote(name)}, ${/^\s*(1|true|on|yes)\s*$/i.test(String(fallback.value))})`,
      value: BOOLEAN,
    }
  }

  #test(value: Value): Expression | undefined {
    if (value.kind === 'scalar') return { code: String(Boolean(value.value) && value.value !== '0'), value: BOOLEAN }
    const part = this.write(value)
    if (!part) return undefined
    if (part.code === 'null') return { code: 'false', value: BOOLEAN }
    if (isOnly(part, 'boolean')) return part
    const isPlain = isOnly(part, 'boolean', 'number', 'null')
    return combine(`${isPlain ? 'Boolean' : 'isTrue'}(${part.code})`, BOOLEAN, [part])
  }

  #comparison(operator: string, first: Value, second: Value): Expression | undefined {
    const isLogical = ['(bool)', '!', '&&', '||'].includes(operator)
    const [left, right] = [first, second].map((value) => (isLogical ? this.#test(value) : this.write(value)))
    if (!left || !right) return undefined
    if (operator === '(bool)' || operator === '!') return operator === '!' ? not(left) : left
    const isNumeric = isOnly(left, 'number') && isOnly(right, 'number')
    // Against a word that is no number, and not empty, PHP's == asks no more of a string than === does.
    const isWord = /^[a-z]/i.test(stringOf(second) ?? '') && isOnly(left, 'string', 'null')
    const overlaps = typesOf(left.value).some((type) => type !== 'array' && typesOf(right.value).includes(type))
    const isExact = /^[=!]==$/.test(operator) ? overlaps : isNumeric || (/=/.test(operator) && isWord && overlaps)
    if (!isLogical && (!isExact || first.kind === 'scalar')) return undefined
    return combine(`${operand(left)} ${operator.replace(/^([=!])=$/, '$1==')} ${operand(right)}`, BOOLEAN, [
      left,
      right,
    ])
  }
}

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

function plainOf(value: Value): unknown {
  if (value.kind !== 'array') return value.kind === 'scalar' ? value.value : null
  const entries = value.entries.map((entry) => [entry.key, plainOf(entry.value)])
  return isList(value.entries) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

/** Writes the type that fits some literals. The keys of a table are secret, but those of its rows are not. */
function typeOf(values: Value[], isRow = false): string {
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

function calculate(operator: string, parts: Expression[]): Expression | undefined {
  const [first, second] = parts
  if (!first) return undefined
  const text = (part: Expression): string | undefined => {
    if (isOnly(part, 'string', 'number')) return part.code
    if (part.code.endsWith(' ?? null') || part.code.endsWith(' ?? false')) return part.code.replace(/\w+$/, "''")
    return isOnly(part, 'string', 'number', 'null') && part.code !== 'null' ? `${operand(part)} ?? ''` : undefined
  }
  if (operator === '??' && second) {
    const present = alternatives(first.value).flatMap(({ value }) => (isNull(value) ? [] : value))
    if (first.code === 'null') return second
    if (!typesOf(first.value).includes('null')) return first
    return combine(`${operand(first)} ?? ${operand(second)}`, [...present, second.value].reduce(either), parts)
  }
  const texts = parts.map(text)
  if (!texts.every((one) => one !== undefined)) return undefined
  if (operator === '.' || operator === '(string)') {
    const inner = texts.map((code) => {
      if (/^`[^`]*`$/.test(code)) return code.slice(1, -1)
      return /^'[^'\\`$]*'$/.test(code) ? code.slice(1, -1) : `\${${code}}`
    })
    return combine(`\`${inner.join('')}\``, STRING, parts)
  }
  if ((operator === '(int)' || operator === 'intval') && !second) {
    return combine(`Math.trunc(Number.parseFloat(String(${texts[0]}))) || 0`, NUMBER, parts)
  }
  if (operator === 'explode' && second && parts.length === 2 && /^'.+'$/.test(first.code)) {
    const list = array([{ key: 0, value: STRING, guards: [] }], NULL.source)
    return combine(`String(${texts[1]}).split(${first.code})`, list, parts)
  }
  return undefined
}

function combine(code: string, value: Value, parts: Expression[]): Expression {
  return { code, value, isLazy: parts.some(({ isLazy }) => isLazy) }
}

function not(test: Expression): Expression {
  const code = { true: 'false', false: 'true' }[test.code] ?? `!${operand(test)}`
  return { ...test, code }
}

/** Returns the code, in parentheses if it has an operator of its own. */
function operand({ code }: Expression): string {
  let outer = code.replace(/'(?:[^'\\]|\\.)*'|`[^`]*`/g, "''")
  for (let before = ''; before !== outer; )
    [before, outer] = [outer, outer.replace(/\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/g, '')]
  return outer.includes(' ') ? `(${code})` : code
}

function either(yes: Value, no: Value): Value {
  const isSame = yes.kind === 'scalar' && typesOf(no).join() === typesOf(yes).join()
  return isSame ? yes : { kind: 'choice', condition: NULL.source, yes, no, source: yes.source }
}

function typesOf(value: Value): string[] {
  return alternatives(value).map(({ value }) => {
    if (value.kind !== 'scalar') return value.kind
    return value.value === null ? 'null' : typeof value.value
  })
}

function isOnly({ value }: Expression, ...types: string[]): boolean {
  return typesOf(value).every((type) => types.includes(type))
}
