import { cakeCallName } from '../../cakephp/calls.ts'
import { conditionOf, evaluate } from '../../interpreter/expressions.ts'
import { codeOf, type Scope } from '../../interpreter/state.ts'
import { type Condition, type Guard, isNull, keyOf, stringOf, type Value } from '../../interpreter/values.ts'
import { descendants, type Node, nameOf } from '../../php/ast.ts'
import type { Migration } from '../../project/part.ts'
import { mayThrow, writeGuard, writeGuards } from '../../queue/conditions.ts'
import type { Test } from '../declarations.ts'
import { expand, known, type Text, type Variable } from '../text.ts'
import { toPlain, type Values } from './values.ts'

/** What is known of a condition. Either part may be missing. */
interface Judgement {
  /** Its outcome with the values that the source states. */
  outcome?: boolean
  /** Its code, which is missing too if the outcome can never change. */
  test?: Test
  /** Whether the code reads the variable of a loop. */
  isOfLoop?: boolean
}

/** Decides the conditions of a routes file, and translates those that depend on a setting or a loop. */
export class Conditions {
  /** The variables of the loops that are being followed. */
  readonly loopVariables = new Set<Variable>()
  readonly #migration: Migration
  readonly #values: Values
  readonly #tests = new Map<Condition, Test | undefined>()

  constructor(migration: Migration, values: Values) {
    this.#migration = migration
    this.#values = values
  }

  /** Returns the code of a condition, or undefined if it cannot be translated. */
  testOf(condition: Condition): Test | undefined {
    if (!this.#tests.has(condition)) {
      const code = writeGuard(this.#migration, { condition, holds: true }, false)
      this.#tests.set(
        condition,
        this.#fixed(code).test ?? (/^(true|false)$/.test(code ?? '') ? () => `${code}` : undefined),
      )
    }
    return this.#tests.get(condition)
  }

  /** Makes a condition that has this code. */
  create(scope: Scope, node: Node, test: Test | undefined): Condition {
    // With its value, a text that the branches set in two ways can be written as a choice.
    const condition = test ? this.#values.withHiddenSettings(() => conditionOf(scope, node)) : codeOf(scope, node)
    this.#tests.set(condition, test)
    return condition
  }

  judge(scope: Scope, node: Node): Judgement {
    if (node.kind === 'unary' && node.type === '!') {
      const { outcome, test, isOfLoop } = this.judge(scope, node.what as Node)
      return { outcome: outcome === undefined ? undefined : !outcome, test: test && negate(test), isOfLoop }
    }
    const operator = node.kind === 'bin' ? ({ and: '&&', or: '||' }[node.type ?? ''] ?? node.type) : undefined
    if (operator === '&&' || operator === '||') return this.#combine(scope, node, operator)
    // What follows evaluates the test more than once.
    if (descendants(node).some(({ kind }) => /^(assign|include|pre|post)/.test(kind))) {
      return { outcome: truthOf(evaluate(scope, node)) }
    }
    if (asksForPlugin(node)) return this.#isLoaded(evaluate(scope, node.arguments?.[0]))

    const outcome = decide(scope, node)
    const ofLoop = outcome !== undefined && /^[=!]==?$/.test(operator ?? '') && this.#compareInLoop(scope, node)
    if (ofLoop) return { outcome, test: ofLoop, isOfLoop: true }
    const condition = this.#values.withHiddenSettings(() => conditionOf(scope, node))
    const fixed = this.#fixed(writeGuard(this.#migration, { condition, holds: true }, false))
    return { outcome: outcome ?? fixed.outcome, test: fixed.test }
  }

  #combine(scope: Scope, node: Node, operator: '&&' | '||'): Judgement {
    const settles = operator === '||'
    const isFixed = ({ outcome, test }: Judgement): boolean => outcome !== undefined && !test
    const left = this.judge(scope, node.left as Node)
    if (isFixed(left) && left.outcome === settles) return left
    const right = this.judge(scope, node.right as Node)
    if (isFixed(left)) return right
    if (isFixed(right)) return right.outcome === settles ? right : left
    const outcomes = [left.outcome, right.outcome]
    const outcome = outcomes.includes(settles) ? settles : outcomes.includes(undefined) ? undefined : !settles
    const tests = [left.test, right.test]
    if (!tests.every((test) => test !== undefined)) return { outcome }
    const test: Test = (write) => {
      const parts = tests.map((one) => one(write)).filter((part) => part !== String(!settles))
      if (parts.includes(String(settles))) return String(settles)
      return (
        parts.map((part) => (/&&|\|\||\?/.test(part) ? `(${part})` : part)).join(` ${operator} `) || String(!settles)
      )
    }
    return { outcome, test, isOfLoop: left.isOfLoop || right.isOfLoop }
  }

  #compareInLoop(scope: Scope, node: Node): Test | undefined {
    const sides = [node.left, node.right].map((side) => evaluate(scope, side))
    const [left = [], right = []] = sides.map((side) => this.#values.textOf(side))
    const isOfLoop = (text: Text): boolean =>
      text.some((part) => typeof part !== 'string' && part.variable && this.loopVariables.has(part.variable))
    // Between words, PHP's == asks what === does.
    if (!isOfLoop(left) || !sides.every((side) => /^\D/.test(stringOf(side) ?? ''))) return undefined
    const isEqual = node.type?.startsWith('=')
    return (write) =>
      write(left) === write(expand(left))
        ? String((known(left) === known(right)) === isEqual)
        : `${write(left)} ${isEqual ? '===' : '!=='} ${write(right)}`
  }

  #isLoaded(name: Value): Judgement {
    const { plugins, unknownPlugins } = this.#migration.startUp
    const loads: { guards: Guard[] }[] = plugins.filter((plugin) => plugin.name === stringOf(name))
    const tests = loads.map(({ guards }) => writeGuards(this.#migration, guards))
    if (tests.includes('true')) return { outcome: true }
    if (stringOf(name) === undefined || unknownPlugins.length > 0 || tests.includes(undefined)) return {}
    return this.#fixed(tests.filter((test) => test !== 'false').join(' || ') || 'false')
  }

  #fixed(code: string | undefined): Judgement {
    if (code === 'true' || code === 'false') return { outcome: code === 'true' }
    if (code === undefined || mayThrow(this.#migration, code)) return {}
    return { test: () => code.replace(/^Boolean\(([\w.]+)\)$/, '$1') }
  }
}

/** Recognises `Plugin::loaded('Blog')` and `$this->getPlugins()->has('Blog')`. */
function asksForPlugin(node: Node): boolean {
  const isOfCollection =
    nameOf(node.what?.offset) === 'has' && /^get(Plugins|Collection)$/.test(nameOf(node.what?.what?.what?.offset))
  return node.arguments?.length === 1 && (isOfCollection || /plugin::(is)?loaded$/.test(cakeCallName(node) ?? ''))
}

/** Returns the test for the opposite outcome. */
export function negate(test: Test): Test {
  return (write) => {
    const code = test(write)
    if (code === 'true' || code === 'false') return String(code === 'false')
    if (/^[\w.]+ [=!]== ('[^']*'|[\w.]+)$/.test(code))
      return code.replace(/[=!]==/, (is) => (is === '===' ? '!==' : '==='))
    if (!/^!?[\w.]+(\([^()]*\))?$/.test(code)) return `!(${code})`
    return code.startsWith('!') ? code.slice(1) : `!${code}`
  }
}

/** Returns the outcome of a test whose values are known. */
function decide(scope: Scope, node: Node): boolean | undefined {
  const name = node.kind === 'call' ? nameOf(node.what).toLowerCase() : node.kind === 'bin' ? node.type : node.kind
  const operands = (): Value[] =>
    (node.arguments ?? node.variables ?? [node.left ?? node.expression, node.right]).map((one) => evaluate(scope, one))
  if (!/^(empty|isset|is_(array|string|null|int|numeric)|in_array|array_key_exists|[=!]==?|[<>]=?)$/.test(name ?? '')) {
    return truthOf(evaluate(scope, node))
  }
  const values = operands()
  const [first, second] = values.map(toPlain)
  if (name === 'isset') {
    const isOpen = values.some(({ kind }) => kind === 'unknown' || kind === 'choice')
    return isOpen ? undefined : !values.some(isNull)
  }
  if (name === 'array_key_exists') {
    const key = values[0] && keyOf(values[0])
    return key !== undefined && second instanceof Map ? second.has(key) : undefined
  }
  if (first === undefined) return undefined
  switch (name) {
    case 'empty':
      return !truthOf(values[0] as Value)
    case 'is_array':
      return first instanceof Map
    case 'is_string':
      return typeof first === 'string'
    case 'is_null':
      return first === null
    case 'is_int':
      return Number.isInteger(first)
    case 'is_numeric':
      return typeof first === 'number' || (/\d/.test(String(first)) ? undefined : false)
    case 'in_array': {
      const outcomes = second instanceof Map ? [...second.values()].map((item) => isEqual(first, item)) : [undefined]
      return outcomes.includes(undefined) ? undefined : outcomes.includes(true)
    }
  }
  if (second === undefined || first instanceof Map || second instanceof Map) return undefined
  if (name === '===' || name === '!==') return (first === second) === (name === '===')
  if (name === '==' || name === '!=') {
    const hasFlag = typeof first === 'boolean' || typeof second === 'boolean'
    const outcome = hasFlag ? truthOf(values[0] as Value) === truthOf(values[1] as Value) : isEqual(first, second)
    return outcome === undefined ? undefined : outcome === (name === '==')
  }
  if (typeof first !== 'number' || typeof second !== 'number') return undefined
  return { '<': first < second, '<=': first <= second, '>': first > second, '>=': first >= second }[name ?? '']
}

/** Compares as `==` does, in the cases where `===` and every version of PHP agree with it. */
function isEqual(one: unknown, other: unknown): boolean | undefined {
  const isWord = (value: unknown): boolean => typeof value === 'string' && /^[^\d\s.+-]/.test(value)
  if (one === other || (typeof one === 'number' && typeof other === 'number')) return one === other
  const isText = [one, other].every((value) => typeof value === 'string' || value === null)
  return isText && (isWord(one) || isWord(other)) ? false : undefined
}

/** Tells whether PHP takes a value for true, if that is known. */
export function truthOf(value: Value): boolean | undefined {
  if (value.kind === 'scalar') return Boolean(value.value) && value.value !== '0'
  if (value.kind === 'object' || value.kind === 'closure') return true
  if (value.kind !== 'array') return undefined
  return value.entries.length === 0 ? false : value.entries.some(({ guards }) => guards.length === 0) || undefined
}
