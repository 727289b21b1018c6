import { collection, propertyName, quote, wrap } from '../emit/syntax.ts'
import {
  array,
  type Condition,
  type Entry,
  type Guard,
  get,
  isList,
  isNull,
  NULL,
  stringOf,
  type Value,
} from '../interpreter/values.ts'
import { isSecret } from '../php/secret-literals.ts'
import type { Environment } from './environment.ts'
import {
  BOOLEAN,
  combine,
  type Expression,
  either,
  isOnly,
  keysIn,
  type Member,
  not,
  objectOf,
  operand,
  STRING,
  typesOf,
} from './expression.ts'
import { calculate } from './operators.ts'
import { isSecretTable, plainOf, typeOf } from './secret-tables.ts'
import type { Secrets } from './secrets.ts'

/** What an expression can refer to. */
export interface Surroundings {
  secrets: Secrets
  environment: Environment
  /** The folder of the old application, which paths are made relative to. */
  root: string
  /** Writes a reference to a setting that had `present` as its value when it was read. */
  setting(name: string, present: Value): Expression | undefined
}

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
