import { cakeCallName } from '../../cakephp/calls.ts'
import { keysOf, settingAt } from '../../cakephp/configure.ts'
import { blankOutText } from '../../emit/scan.ts'
import { quote } from '../../emit/syntax.ts'
import { evaluate, evaluateArguments } from '../../interpreter/expressions.ts'
import { codeOf, type Scope } from '../../interpreter/state.ts'
import {
  alternatives,
  array,
  type Code,
  computed,
  get,
  isNull,
  type Key,
  merge,
  NULL,
  scalar,
  stringOf,
  toKey,
  unknown,
  type Value,
} from '../../interpreter/values.ts'
import { type Node, nameOf, shortName } from '../../php/ast.ts'
import type { Migration } from '../../project/part.ts'
import { mayThrow } from '../../queue/conditions.ts'
import { isWritable, known, type Text } from '../text.ts'
import { FUNCTIONS, type Plain } from './functions.ts'

const UUID = '[A-Fa-f0-9]{8}-[A-Fa-f0-9]{4}-[A-Fa-f0-9]{4}-[A-Fa-f0-9]{4}-[A-Fa-f0-9]{12}'
/** The patterns that `Router` and `RouteBuilder` have as constants. */
const PATTERNS = new Map([
  ['ACTION', 'index|show|add|create|edit|update|remove|del|delete|view|item'],
  ['YEAR', '[12][0-9]{3}'],
  ['MONTH', '0[1-9]|1[012]'],
  ['DAY', '0[1-9]|[12][0-9]|3[01]'],
  ['ID', '[0-9]+'],
  ['UUID', UUID],
])

/**
 * Evaluates the expressions that build paths, patterns and lists. Unlike the interpreter, it gives a setting its value,
 * and remembers beside each value how the new code can read it.
 */
export class Values {
  readonly #migration: Migration
  readonly #texts = new WeakMap<Value, Text>()
  /** The code that reads an array from the settings. */
  readonly #arrays = new WeakMap<Value, string>()
  /** For the value of a setting, the call that reads it. */
  readonly #reads = new WeakMap<Value, Value>()
  /** The settings that the routes file itself writes. */
  readonly #written = new Map<string, Value>()
  #hidesSettings = false

  constructor(migration: Migration) {
    this.#migration = migration
  }

  /** Returns a value as a text, which has a hole for whatever is not known. */
  textOf(value: Value): Text {
    const text = this.#texts.get(value)
    if (text) return text
    if (value.kind === 'scalar') {
      const literal = String(value.value === true ? 1 : value.value === false ? '' : (value.value ?? ''))
      const isSecret = this.#migration.secrets.find(literal, value.source) !== undefined
      return [isSecret || /[\uFDD0-\uFDD2]/.test(literal) ? {} : literal]
    }
    const code = this.#codeOf(computed('(string)', [value], value.source))
    if (code === undefined) return [{}]
    return [{ code: /^`\$\{([^`]*)\}`$/.exec(code)?.[1] ?? code, needsCast: !this.#isString(value) }]
  }

  /** Returns a value that is this text. */
  fromText(text: Text, source: Code): Value {
    const value = known(text)
    return this.withText(value === undefined ? unknown(source) : scalar(value, source), text)
  }

  /** Returns a copy of a value, which the new code writes as this text. */
  withText(value: Value, text: Text): Value {
    const copy = { ...value, source: { ...value.source, line: value.source.line || 1 } }
    const read = this.#reads.get(value)
    if (read) this.#reads.set(copy, read)
    this.#texts.set(copy, text)
    return copy
  }

  /** Returns the texts of a list, or of a single text. It is undefined unless all of them are known. */
  namesOf(value: Value): string[] | undefined {
    const plain = toPlain(value)
    const names = plain instanceof Map ? [...plain.values()] : plain === null ? [] : [plain]
    return names.every((name) => typeof name === 'string') ? names : undefined
  }

  /** Returns the code that gives an array of strings from the settings or the environment. */
  arrayCodeOf(value: Value): string | undefined {
    if (value.kind !== 'unknown') return this.#arrays.get(value)
    const sample = this.#migration.settings.expression(value)?.value
    return sample && hasOnlyStrings(sample) ? this.#codeOf(value) : undefined
  }

  /** Does some work in which a setting is a call that reads it, as it is during start-up. */
  withHiddenSettings<Result>(work: () => Result): Result {
    this.#hidesSettings = true
    const result = work()
    this.#hidesSettings = false
    return result
  }

  /** Follows `Configure::write()`. */
  writeSetting(name: string, value: Value): void {
    this.#written.delete(name)
    this.#written.set(name, value)
  }

  /** Returns the value of a setting if the source states it, and otherwise a call that reads it. */
  setting(name: string, source: Code): Value {
    const { settings } = this.#migration
    const [outer, own] = [...this.#written].findLast(([key]) => `${name}.`.startsWith(`${key}.`)) ?? []
    if (own && outer !== undefined) return settingAt(own, keysOf(name).slice(keysOf(outer).length))
    const present = settings.valueOf(name)
    const read = computed('setting', [scalar(name, source), present], source)
    if (this.#hidesSettings || toPlain(present) === undefined) return read
    const code = this.#codeOf(read)
    if (code === undefined) return read
    // Reading the setting may have declared it.
    const value = this.#label(settings.valueOf(name), code, source)
    this.#reads.set(value, read)
    return value
  }

  /** Evaluates an expression, or returns undefined to leave it to the interpreter. */
  evaluate(scope: Scope, node: Node): Value | undefined {
    switch (node.kind) {
      case 'variable':
        return this.#hidesSettings ? this.#reads.get(scope.state.read(`$${nameOf(node)}`)) : undefined
      case 'encapsed':
        if (node.type === 'shell') return undefined
        return this.#concatenate(
          scope,
          node,
          (node.value as Node[]).map(({ expression }) => expression),
        )
      case 'bin':
        return node.type === '.' ? this.#concatenate(scope, node, [node.left, node.right]) : undefined
      case 'staticlookup': {
        const pattern = /^(Router|RouteBuilder)$/.test(shortName(node.what?.fullName ?? '')) && nameOf(node.offset)
        return pattern && PATTERNS.has(pattern) ? scalar(PATTERNS.get(pattern) ?? '', codeOf(scope, node)) : undefined
      }
      case 'call':
        return this.#call(scope, node)
    }
    return undefined
  }

  /** Returns the result of one of PHP's functions, which is known only if its arguments are. */
  apply(name: string, args: Value[], source: Code): Value {
    const plain = args.map(toPlain)
    const result = plain.every((one) => one !== undefined) ? FUNCTIONS.get(name)?.(...plain) : undefined
    return result === undefined ? computed(name, args, source) : fromPlain(result, source)
  }

  #concatenate(scope: Scope, node: Node, parts: (Node | null | undefined)[]): Value | undefined {
    if (this.#hidesSettings) return undefined
    const text = parts.flatMap((part) => this.textOf(evaluate(scope, part)))
    return this.fromText(text, codeOf(scope, node))
  }

  #call(scope: Scope, node: Node): Value | undefined {
    const name = node.what?.kind === 'name' ? shortName(nameOf(node.what)).toLowerCase() : (cakeCallName(node) ?? '')
    if (!FUNCTIONS.has(name) && !/^(configure::(read|readorfail|check)|sprintf|compact)$/.test(name)) return undefined
    const { args } = evaluateArguments(scope, node)
    const source = codeOf(scope, node)
    const [first = NULL, second = NULL] = args
    if (name.startsWith('configure::')) {
      const value = stringOf(first) === undefined ? unknown(source) : this.setting(stringOf(first) ?? '', source)
      if (name.endsWith('check')) return value.kind === 'unknown' ? unknown(source) : scalar(!isNull(value), source)
      if (isNull(second)) return value
      return isNull(value) ? second : value.kind === 'unknown' ? computed('??', [value, second], source) : value
    }
    if (name === 'sprintf') return this.#format(args, source)
    if (name === 'compact') {
      const names = args.map(stringOf)
      if (!names.every((one) => one !== undefined)) return unknown(source)
      const read = (key: string): Value => evaluate(scope, { kind: 'variable', name: key, loc: node.loc })
      return merge(
        [
          array(
            names.map((key) => ({ key, value: read(key), guards: [] })),
            source,
          ),
        ],
        source,
      )
    }

    const value = this.apply(name, args, source)
    const list = this.arrayCodeOf(args.at(-1) ?? NULL)
    if (list === undefined) return value
    if (name === 'array_keys' && first.kind === 'array' && first.entries.every(({ key }) => typeof key === 'string')) {
      this.#arrays.set(value, `Object.keys(${list})`)
    }
    const glue = /^(implode|join)$/.test(name) ? stringOf(first) : undefined
    if (glue === undefined) return value
    const isMap = second.kind === 'array' && second.entries.some(({ key }, index) => key !== index)
    const code = `${isMap ? `Object.values(${list})` : list}.join(${quote(glue)})`
    return this.withText(value, [{ code, text: value.kind === 'scalar' ? [String(value.value)] : undefined }])
  }

  #format([format = NULL, ...args]: Value[], source: Code): Value {
    const pieces = stringOf(format)?.split(/(%.)/)
    const text = pieces?.flatMap((piece, index): Text => {
      if (index % 2 === 0 || piece === '%%') return [index % 2 === 0 ? piece : '%']
      const value = args.shift() ?? unknown(source)
      const fits = piece === '%s' || (piece === '%d' && /^\d+$/.test(known(this.textOf(value)) ?? ''))
      return fits ? this.textOf(value) : [{}]
    })
    return text && isWritable(text) ? this.fromText(text, source) : unknown(source)
  }

  /** Copies the value of a setting, and notes the code that reads it and each of its members. */
  #label(value: Value, code: string, source: Code): Value {
    if (value.kind !== 'array') {
      const isText = value.kind === 'scalar' && /^(string|number)$/.test(typeof value.value)
      const copy = { ...value, source }
      if (isText) this.#texts.set(copy, [{ code, text: this.textOf(value), needsCast: !this.#isString(value) }])
      return copy
    }
    const member = (key: Key): Value =>
      /^[A-Za-z_]\w*$/.test(String(key))
        ? this.#label(get(value, key), `${code}.${key}`, get(value, key).source)
        : get(value, key)
    const copy = array(
      value.entries.map((entry) => ({ ...entry, value: member(entry.key) })),
      source,
    )
    if (hasOnlyStrings(value)) this.#arrays.set(copy, code)
    return copy
  }

  /** A secret is not read at start-up, since the application must start without it. */
  #codeOf(value: Value): string | undefined {
    const code = this.#migration.settings.expression(value)?.code
    return code === undefined || mayThrow(this.#migration, code.replaceAll('`', ' ')) || /\n/.test(blankOutText(code))
      ? undefined
      : code
  }

  #isString(value: Value): boolean {
    const sample = this.#migration.settings.expression(value)?.value ?? NULL
    return alternatives(sample).every((one) => stringOf(one.value) !== undefined)
  }
}

/** Returns a value as plain data, if all of it is known. */
export function toPlain(value: Value): Plain | undefined {
  if (value.kind !== 'array') return value.kind === 'scalar' ? value.value : undefined
  const entries = value.entries.map(({ key, value, guards }) => [key, guards.length > 0 ? undefined : toPlain(value)])
  return entries.some(([, item]) => item === undefined) ? undefined : new Map(entries as [Key, Plain][])
}

function fromPlain(plain: Plain | Plain[], source: Code): Value {
  if (typeof plain !== 'object' || plain === null) return scalar(plain, source)
  const entries = [...plain.entries()].map(([key, item]) => ({
    key: toKey(String(key)),
    value: fromPlain(item, source),
    guards: [],
  }))
  return array(entries, source)
}

function hasOnlyStrings(value: Value): boolean {
  return value.kind === 'array' && value.entries.every((entry) => stringOf(entry.value) !== undefined)
}
