import { isClass, isFunction, type Node, nameOf } from '../php/ast.ts'
import type { PhpFile } from '../php/php-file.ts'
import { sourceOf } from '../php/source.ts'
import { forgetEscaping } from './escape-analysis.ts'
import { assign, conditionOf, evaluate } from './expressions.ts'
import { decideTest } from './functions.ts'
import { codeOf, JUMP, RESULT, type Scope, type State } from './state.ts'
import { alternatives, type Condition, isNull, joinValues, NULL, scalar, stringOf, type Value } from './values.ts'

const MAX_COPIES = 8

/** Follows the body of a file or function, and returns its result. A recursive call is not followed. */
export function runBody(scope: Scope, owner: PhpFile | Node, body: Node | null): Value | undefined {
  const { state } = scope
  if (state.active.has(owner)) return undefined
  state.reached.add(owner)
  state.active.add(owner)
  run(scope, body)
  state.active.delete(owner)
  const result = state.slots.get(RESULT)
  state.slots.delete(RESULT)
  state.slots.delete(JUMP)
  return result
}

function runAll(scope: Scope, statements: Node[]): void {
  untilJump(scope.state, statements, (statement) => run(scope, statement))
}

/** Takes one step for each item, until a `return`, `break` or `continue` is pending. */
export function untilJump<Item>(state: State, items: Item[], step: (item: Item) => void): void {
  for (const [index, item] of items.entries()) {
    const jump = state.read(JUMP)
    // After `if (…) return;` the rest depends on the same condition.
    if (jump.kind === 'choice') {
      const resume = (outcome: Value) => (): void => {
        state.slots.set(JUMP, outcome)
        untilJump(state, items.slice(index), step)
      }
      const { copies } = state
      const { condition, yes, no } = copies < MAX_COPIES ? jump : asOneCondition(jump)
      if (canGoOn(yes) && canGoOn(no)) state.copies *= 2
      state.fork(condition, resume(yes), resume(no))
      state.copies = copies
      return
    }
    if (!isNull(jump)) return
    step(item)
  }
}

function canGoOn(jump: Value): boolean {
  return alternatives(jump).some(({ value }) => isNull(value))
}

/** Puts one condition in the place of all that lead to a jump, so that the code after it is followed once. */
function asOneCondition(jump: Value & { kind: 'choice' }): Value & { kind: 'choice' } {
  const taken = alternatives(jump).flatMap(({ value }) => (isNull(value) ? [] : value))
  const [first] = taken
  if (!first || !canGoOn(jump) || taken.some((one) => stringOf(one) !== stringOf(first))) return jump
  const php = `the "${stringOf(first)}" in line ${[...new Set(taken.map(({ source }) => source.line))].join(' or ')} is reached`
  return {
    ...jump,
    condition: { file: first.source.file, line: first.source.line, php, isProse: true },
    yes: first,
    no: NULL,
  }
}

/** Follows one statement. */
export function run(scope: Scope, node: Node | null | undefined): void {
  if (!node || isClass(node) || isFunction(node)) return
  const { state, file } = scope
  const body = node.body as Node | null
  forgetEscaping(scope, node)
  if (scope.interpreter.framework.run?.(scope, node)) return
  switch (node.kind) {
    case 'expressionstatement':
      noteChange(scope, node.expression)
      evaluate(scope, node.expression)
      break
    case 'if': {
      const outcome = decideTest(node.test as Node, (part) => evaluate(scope, part))
      if (outcome === undefined) {
        branch(scope, conditionOf(scope, node.test as Node), body, node.alternate)
      } else {
        state.markDead(outcome ? node.alternate : body)
        run(scope, outcome ? body : node.alternate)
      }
      break
    }
    case 'switch':
      runCases(scope, node, body?.children ?? [])
      endJumps(state, 'break', 'continue')
      break
    case 'case':
      run(scope, body)
      break
    case 'foreach':
    case 'for':
    case 'while':
    case 'do':
      runLoop(scope, node)
      endJumps(state, 'break', 'continue')
      break
    case 'try':
      run(scope, body)
      for (const clause of node.catches ?? []) {
        if (body && scope.interpreter.framework.cannotThrow?.(body)) {
          state.markDead(clause)
          continue
        }
        const condition = { ...sourceOf(file, clause), php: `"${headOf(scope, clause)}" catches`, isProse: true }
        branch(scope, condition, clause.body as Node)
      }
      run(scope, node.always)
      break
    case 'return':
    case 'break':
    case 'continue': {
      const value = evaluate(scope, node.expr)
      if (node.expr) state.slots.set(RESULT, value)
      state.slots.set(JUMP, scalar(node.kind, sourceOf(file, node)))
      break
    }
    case 'unset':
      for (const variable of node.variables ?? []) assign(scope, variable, undefined)
      break
    case 'constantstatement':
      for (const constant of node.constants ?? []) {
        const value = evaluate(scope, constant.value as Node)
        state.slots.set(`#${nameOf(constant)}`, value)
      }
      break
    default:
      runAll(scope, node.children ?? [])
  }
}

function branch(scope: Scope, condition: Condition, yes?: Node | null, no?: Node | null): void {
  scope.state.fork(
    condition,
    () => run(scope, yes),
    () => run(scope, no),
  )
}

/** Ends the jumps of these kinds, on every path that took one. */
export function endJumps(state: State, ...kinds: string[]): void {
  const clear = (jump: Value): Value => {
    if (jump.kind === 'choice')
      return joinValues(jump.condition, clear(jump.yes), clear(jump.no), Number.POSITIVE_INFINITY)
    return kinds.includes(stringOf(jump) ?? '') ? NULL : jump
  }
  state.slots.set(JUMP, clear(state.read(JUMP)))
}

function runCases(scope: Scope, node: Node, cases: Node[], from = 0): void {
  const index = cases.findIndex(({ test }, at) => at >= from && test)
  if (index === -1) {
    const fallback = cases.findIndex(({ test }) => !test)
    if (fallback !== -1) runAll(scope, cases.slice(fallback))
    return
  }
  const subject = codeOf(scope, node.test as Node)
  const label = sourceOf(scope.file, cases[index]?.test as Node)
  scope.state.fork(
    { ...subject, line: label.line, php: `${subject.php} == ${label.php}` },
    () => runAll(scope, cases.slice(index)),
    () => runCases(scope, node, cases, index + 1),
  )
}

/** Unrolls a `foreach` over a known array. Any other loop counts as a body that may run once. */
function runLoop(scope: Scope, node: Node): void {
  const list = node.kind === 'foreach' ? evaluate(scope, node.source) : NULL
  if (list.kind === 'array') {
    if (list.entries.length === 0) scope.state.markDead(node)
    untilJump(scope.state, list.entries, ({ key, value, guards }) =>
      scope.state.withGuards(guards, () => {
        assign(scope, node.key, scalar(key, value.source))
        assign(scope, node.value as Node, value)
        run(scope, node.body as Node)
        endJumps(scope.state, 'continue')
      }),
    )
    return
  }
  assign(scope, node.key, undefined)
  assign(scope, node.value as Node, undefined)
  const condition = { ...sourceOf(scope.file, node), php: `the loop "${headOf(scope, node)}" runs`, isProse: true }
  branch(scope, condition, node.body as Node)
}

function headOf({ file }: Scope, node: Node): string {
  return (sourceOf(file, node).php.split(/[{\n]/)[0] as string).trim()
}

/** Remembers a statement such as `$filter->setConfig(…)`, whose effect on the filter only a person can tell. */
function noteChange(scope: Scope, expression: Node | null | undefined): void {
  let root = expression?.left ?? expression
  let isMember = false
  for (; root && /^(call|propertylookup|offsetlookup)$/.test(root.kind); root = root.what) {
    isMember ||= root.kind === 'propertylookup'
  }
  if (!isMember || root?.kind !== 'variable') return
  for (const { value } of alternatives(evaluate(scope, root))) {
    scope.state.addChange(value, sourceOf(scope.file, expression as Node))
  }
}
