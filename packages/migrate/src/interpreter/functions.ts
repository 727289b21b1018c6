import { dirname } from 'node:path'
import { type Node, nameOf } from '../php/ast.ts'
import type { Scope } from './state.ts'
import {
  array,
  type Code,
  entriesOf,
  isNull,
  keyOf,
  merge,
  scalar,
  settled,
  stringOf,
  unknown,
  type Value,
} from './values.ts'

/** The functions that change the array which is their first argument. */
export const CHANGES_A_LIST = /^(array_(push|unshift|splice|shift|pop|multisort)|shuffle|u?[ak]?r?sort)$/

interface FunctionCall {
  /** In lower case, and without a namespace. */
  name: string
  args: Value[]
  source: Code
  /** Stores a value in the variable that was passed first, for a function that takes it by reference. */
  changeFirstArgument(value: Value): void
}

/** Applies one of the few PHP functions that build lists and file paths. Any other function's result is unknown. */
export function callBuiltIn(
  { state, interpreter }: Scope,
  { name, args, source, changeFirstArgument }: FunctionCall,
): Value | undefined {
  const [first, ...rest] = args
  if (!first) return undefined
  const listOf = (values: Value[]): Value =>
    array(
      values.map((value, key) => ({ key, value, guards: [] })),
      source,
    )
  const change = (...parts: Value[]): undefined => void changeFirstArgument(merge(parts, source))
  const text = stringOf(first)

  if (name === 'array_merge' || name === 'am') return merge(args.map(settled), source)
  if (name === 'array_push') return change(first, listOf(rest))
  if (name === 'array_unshift') return change(listOf(rest), first)
  if (CHANGES_A_LIST.test(name)) return change(first, unknown(source))
  if (name === 'count' || name === 'sizeof')
    return isArrayOrNull(first) ? scalar(entriesOf(first).length, source) : undefined
  if (name === 'dirname' && text !== undefined) {
    const levels = Math.min(Number(rest[0] ? keyOf(rest[0]) : 1), text.length)
    return levels >= 1 ? scalar(Array.from({ length: levels }).reduce<string>(dirname, text), source) : undefined
  }
  // Only what is there is certain: the server may have more.
  const exists =
    /^(file_exists|is_file|is_readable)$/.test(name) && text?.endsWith('.php') && interpreter.codebase.load(text)
  if (exists || (name === 'defined' && state.slots.get(`#${text}`)?.kind === 'scalar')) return certainly(true, source)
  if (name === 'define' && text && rest[0] && !state.slots.has(`#${text}`)) {
    state.slots.set(`#${text}`, rest[0])
  }
  return undefined
}

/** Decides `PHP_SAPI === 'cli'` and the like, since a web server is never the command line. */
export function compareSapi(operator: string, operands: Value[], source: Code): Value | undefined {
  const isSapi = operands.some(({ source }) => /^\\?(PHP_SAPI|php_sapi_name\(\))$/.test(source.php))
  const isCli = operands.some((value) => /^(cli|phpdbg)$/.test(stringOf(value) ?? ''))
  return isSapi && isCli ? certainly(operator.startsWith('!'), source) : undefined
}

function certainly(value: boolean, source: Code): Value {
  return { kind: 'scalar', value, isCertain: true, source }
}

function isArrayOrNull(value: Value): boolean {
  return value.kind === 'array' || isNull(value)
}

/**
 * Returns the outcome of a test that only asks whether a list exists or is empty, such as `!is_array($filters)`, or
 * whose value is certain. Any other test gives undefined, even on values that the source states, since those differ
 * from one server to the next.
 */
export function decideTest(test: Node, evaluateNode: (node: Node | undefined) => Value): boolean | undefined {
  if (test.kind === 'unary' && test.type === '!') {
    const inner = decideTest(test.what as Node, evaluateNode)
    return inner === undefined ? undefined : !inner
  }
  if (test.kind === 'bin' && test.type === '&&') {
    const left = decideTest(test.left as Node, evaluateNode)
    return left === undefined ? undefined : left && decideTest(test.right as Node, evaluateNode)
  }
  if (test.kind === 'bin' && /^([=!]==?|>)$/.test(test.type ?? '')) {
    const isSapi = [test.left, test.right].some((side) => /php_sapi/i.test(nameOf(side?.what ?? side)))
    const sapi = isSapi ? evaluateNode(test) : undefined
    if (sapi?.kind === 'scalar') return Boolean(sapi.value)
    const right = test.right?.kind === 'boolean' ? test.right.value : test.right?.value === '0' ? false : undefined
    const left = right === undefined ? undefined : decideTest(test.left as Node, evaluateNode)
    return left === undefined ? undefined : (left === right) === test.type?.startsWith('=')
  }
  const name = test.kind === 'call' ? nameOf(test.what).toLowerCase() : test.kind
  const isListTest = ['is_array', 'is_null', 'count', 'sizeof', 'empty', 'isset'].includes(name)
  const value = evaluateNode(isListTest ? (test.expression ?? (test.arguments ?? test.variables)?.[0]) : test)
  if (value.kind === 'scalar' && value.isCertain && !isListTest) return Boolean(value.value)
  if (!isArrayOrNull(value) || (isNull(value) && value.source.line > 0)) return undefined
  if (name === 'is_array' || name === 'isset') return !isNull(value)
  if (name === 'is_null') return isNull(value)
  const entries = entriesOf(value)
  if (entries.length > 0 && entries.every(({ guards }) => guards.length > 0)) return undefined
  return (entries.length === 0) === (name === 'empty')
}
