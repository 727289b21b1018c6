// Loops and switches.

import { block, wrap } from '../../emit/syntax.ts'
import type { Node } from '../../php/ast.ts'
import { data, toTest } from '../model/conversions.ts'
import { call, code, type Expression, method, php } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { fieldsOf, INT, is, isList, itemOf, KEY, may, NEVER, STRING, type Type, wide } from '../model/types.ts'
import type { Flow } from '../model/variables.ts'
import { assign, variableName } from './assignments.ts'
import { comparesToWords, isWord, looseEquals } from './comparisons.ts'
import { remember } from './expressions.ts'

/** A loop or a switch, and what is known at each `break` and `continue` that leaves it. */
export interface Jumps {
  isSwitch: boolean
  flows: Flow[]
  /** Set once a jump from further in needs it. */
  label?: string
}

type Body = (body: Node | null | undefined, jumps: Jumps) => string[]

/** Translates `foreach`, `for`, `while` and `do`. */
export function translateLoop(scope: Scope, node: Node, body: Body, effect: (node: Node) => string[]): string[] {
  const { variables } = scope
  const source = node.kind === 'foreach' ? data(scope.value(node.source)) : undefined
  const setUp = (node.init ?? []).flatMap(effect)
  variables.widen()
  const start = variables.save()
  const jumps: Jumps = { isSwitch: false, flows: [] }
  const lines = variables.block(() => {
    if (source) {
      const { head, first } = foreachHead(scope, node, source)
      return block(head, [...first, ...body(node.body as Node, jumps)])
    }
    if (node.kind === 'do') {
      const inner = variables.block(() => body(node.body as Node, jumps))
      variables.join([start, variables.save(), ...jumps.flows])
      return block('do {', inner, `} while (${scope.optionally([], () => toTest(scope.value(node.test))).code})`)
    }
    const tests = [node.test ?? []].flat() as Node[]
    if (tests.length !== 1) refuse()
    const test = scope.optionally([], () => toTest(scope.value(tests[0])))
    const inner = variables.block(() => body(node.body as Node, jumps))
    if (node.kind === 'while') return block(`while (${test.code}) {`, inner)
    variables.join([start, variables.save(), ...jumps.flows])
    const steps = scope.optionally([], () => (node.increment ?? []).flatMap(effect))
    if (steps.some((step) => /^(const|let) |\n/.test(step))) refuse()
    return block(`for (; ${test.code}; ${steps.join(', ')}) {`, inner)
  })
  variables.join([start, variables.save(), ...jumps.flows])
  variables.checkLoop(start)
  return [...setUp, ...labelled(jumps, lines)]
}

/** Writes the head of a `for…of`, and the assignments to the variables that it cannot declare. */
function foreachHead(scope: Scope, { key, value }: Node, source: Expression): { head: string; first: string[] } {
  const { variables } = scope
  const first: string[] = []
  const bind = (target: Node, type: Type): string => {
    const name = target.kind === 'variable' ? variableName(target) : ''
    if (name && variables.isNew(name) && !variables.isReassigned(name)) return variables.declare(name, type)
    const item = variables.fresh(name ? `each${name.replace(/^./, (letter) => letter.toUpperCase())}` : 'item')
    first.push(...assign(scope, target, code(item, type)))
    return item
  }
  const isRecord = [...(fieldsOf(source.type)?.values() ?? [NEVER])].every(
    (type) => !is(type) && !may(type, 'undefined'),
  )
  const keyType = isList(source.type) ? INT : wide(isRecord ? STRING : KEY, source.type.isWide === true)
  const names = [key ? bind(key, keyType) : '', bind(value as Node, itemOf(source.type))]
  const loop = (pattern: string, items: Expression) => ({ head: `for (const ${pattern} of ${items.code}) {`, first })
  if (isList(source.type))
    return key ? loop(`[${names.join(', ')}]`, method(source, 'entries', [], NEVER)) : loop(names[1] as string, source)
  if (isRecord && !key) return loop(names[1] as string, call('Object.values', [source], NEVER))
  return loop(
    `[${names.join(', ')}]`,
    isRecord ? call('Object.entries', [source], NEVER) : php('entries', [source], NEVER),
  )
}

/** Translates `switch`, which compares with `==`. */
export function translateSwitch(scope: Scope, node: Node, body: Body): string[] {
  const { variables } = scope
  const subject = remember(scope, node.test, 'subject')
  const cases = (node.body as Node).children ?? []
  const values = cases.map(({ test }) => test && scope.optionally([], () => scope.value(test)))
  const isExact = (value: Expression): boolean =>
    (isWord(value) && comparesToWords(subject.type)) || (is(value.type, 'int') && is(subject.type, 'int'))
  const isPlain = subject.constant === undefined && values.every((value) => !value || isExact(value))
  const start = variables.save()
  const jumps: Jumps = { isSwitch: true, flows: [] }
  variables.join([])
  const lines = cases.flatMap((branch, index) => {
    const value = values[index]
    const head = value ? `case ${isPlain ? value.code : looseEquals(value, subject).code}:` : 'default:'
    variables.join([start, variables.save()])
    const inner = variables.block(() => body(branch.body as Node | null, jumps))
    return inner.some((line) => /^(const|let) /.test(line))
      ? block(`${head} {`, inner)
      : block(head, inner).slice(0, -1)
  })
  variables.join([variables.save(), ...jumps.flows, values.every(Boolean) ? start : undefined])
  return labelled(jumps, block(`switch (${isPlain ? subject.code : 'true'}) {`, lines))
}

function labelled({ label }: Jumps, lines: string[]): string[] {
  return label ? wrap(`${label}: `, lines, '') : lines
}

/** Translates `break` and `continue`. PHP counts a switch as a loop for both. */
export function translateJump(scope: Scope, { kind, level }: Node, jumps: Jumps[]): string[] {
  const count = Number(level?.value ?? 1)
  const target = jumps.at(-count) ?? refuse()
  const continues = kind === 'continue' && !target.isSwitch
  const isNearest = jumps.slice(jumps.length - count + 1).every(({ isSwitch }) => isSwitch && continues)
  if (!isNearest) target.label ??= scope.variables.fresh('outer')
  target.flows.push(scope.variables.save())
  scope.variables.join([])
  return [`${continues ? 'continue' : 'break'}${isNearest ? '' : ` ${target.label}`}`]
}
