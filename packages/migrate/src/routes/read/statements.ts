// The statements that the new code keeps as they are written, where the interpreter would only work out their effect.

import { quote } from '../../emit/syntax.ts'
import { assign, evaluate } from '../../interpreter/expressions.ts'
import { codeOf, type Scope } from '../../interpreter/state.ts'
import { endJumps, run, untilJump } from '../../interpreter/statements.ts'
import { type Entry, get, type Key, numberOf, scalar, stringOf, unknown, type Value } from '../../interpreter/values.ts'
import { descendants, type Node, nameOf } from '../../php/ast.ts'
import type { Declaration, Loop } from '../declarations.ts'
import { isWritable, type Text, type Variable } from '../text.ts'
import { commentsBetween } from './comments.ts'
import { MOST_ROUNDS } from './functions.ts'
import type { RoutesReader } from './reader.ts'

/** Follows a statement, or returns false to leave it to the interpreter. */
export function runStatement(reader: RoutesReader, scope: Scope, node: Node): boolean {
  switch (node.kind) {
    case 'program':
    case 'namespace':
    case 'block':
      runBlock(reader, scope, node)
      return true
    case 'if':
      runIf(reader, scope, node)
      return true
    case 'switch':
      return runSwitch(reader, scope, node)
    case 'foreach':
      runForeach(reader, scope, node)
      endJumps(scope.state, 'break', 'continue')
      return true
    case 'for':
      return runFor(reader, scope, node)
    case 'expressionstatement':
      return Boolean(node.expression) && runAssignment(reader, scope, node.expression as Node)
  }
  return false
}

function runBlock(reader: RoutesReader, scope: Scope, block: Node): void {
  const statements = block.children ?? []
  const keepComments = (index: number): void => {
    const start = statements[index - 1]?.loc?.end.offset ?? (block.kind === 'program' ? 0 : block.loc?.start.offset)
    const last = block.kind === 'program' ? scope.file.text.length : block.loc?.end.offset
    const end = statements[index]?.loc?.start.offset ?? last
    if (start === undefined || end === undefined || !reader.keepsComments) return
    const source = { file: scope.file.name, line: 1, php: '' }
    for (const text of commentsBetween(scope.file, start, end)) reader.declare({ kind: 'comment', text }, source)
  }
  untilJump(scope.state, [...statements.keys(), statements.length], (index) => {
    keepComments(index)
    run(scope, statements[index])
  })
}

function runIf(reader: RoutesReader, scope: Scope, node: Node): void {
  const { outcome, test, isOfLoop } = reader.conditions.judge(scope, node.test as Node)
  const [yes, no] = [() => run(scope, node.body as Node), () => run(scope, node.alternate)]
  // Following both branches would leave unknown what they assign, so then the known outcome is better.
  const hasJump = descendants(node).some(({ kind }) => /^(break|continue|return)$/.test(kind))
  if (outcome !== undefined && (!test || assignsForLater(scope, node) || (isOfLoop && hasJump))) (outcome ? yes : no)()
  else scope.state.fork(reader.conditions.create(scope, node.test as Node, test), yes, no)
}

function assignsForLater({ file }: Scope, statement: Node): boolean {
  const inside = new Set(descendants(statement))
  const assigned = [...inside].flatMap(({ kind, left }) => (kind === 'assign' && left ? descendants(left) : []))
  const names = new Set(assigned.filter(({ kind }) => kind === 'variable').map(nameOf))
  return (
    names.size > 0 &&
    descendants(file.root).some((node) => node.kind === 'variable' && names.has(nameOf(node)) && !inside.has(node))
  )
}

/** Follows a `switch` as a chain of conditions. */
function runSwitch(reader: RoutesReader, scope: Scope, node: Node): boolean {
  const cases = (node.body as Node | null)?.children ?? []
  const from = (index: number): Node => ({ kind: 'block', children: index === -1 ? [] : cases.slice(index) })
  const chain = cases.reduceRight(
    (alternate: Node, { test, loc }, index): Node => {
      if (!test) return alternate
      const comparison = { kind: 'bin', type: '==', left: node.test, right: test, loc: node.test?.loc ?? loc }
      return { kind: 'if', test: comparison, body: from(index), alternate }
    },
    from(cases.findIndex(({ test }) => !test)),
  )
  runStatement(reader, scope, chain)
  endJumps(scope.state, 'break', 'continue')
  return true
}

function runForeach(reader: RoutesReader, scope: Scope, node: Node): void {
  const { values, conditions } = reader
  const { state } = scope
  const source = codeOf(scope, node.source as Node)
  const list = evaluate(scope, node.source)
  const code = values.arrayCodeOf(list)
  const loop: Loop = {
    key: node.key ? { name: nameOf(node.key) } : undefined,
    value: { name: nameOf(node.value as Node) },
    list: code ?? [],
    rounds: [],
  }
  const round = (key: Value, value: Value): Declaration[] =>
    reader.collect(() => {
      assign(scope, node.key, key)
      unpack(scope, node.value as Node, value)
      run(scope, node.body as Node)
      endJumps(state, 'continue')
    })
  const keyOf = (key: Key): Value => scalar(key, { ...source, php: typeof key === 'string' ? quote(key) : `${key}` })
  const bind = (value: Value, variable: Variable | undefined): Value =>
    values.withText(value, [{ variable, text: values.textOf(value) }])

  if (list.kind === 'array' && !canKeep(list.entries, loop)) {
    untilJump(state, list.entries, ({ key, value, guards }) =>
      state.withGuards(guards, () => reader.declareAll(unrolled(round(keyOf(key), value)))),
    )
  } else if (list.kind === 'array') {
    const { entries } = list
    loop.list = code ?? entries.map(({ key, value }): [Text, Text] => [[String(key)], values.textOf(value)])
    if (code !== undefined && !loop.key && entries.some(({ key }, index) => key !== index))
      loop.list = `Object.values(${code})`
    for (const variable of [loop.key, loop.value]) if (variable) conditions.loopVariables.add(variable)
    untilJump(state, entries, ({ key, value }) => {
      loop.rounds.push(round(bind(keyOf(key), loop.key), bind(value, loop.value)))
    })
    if (loop.rounds.length === entries.length) reader.declare({ kind: 'loop', loop }, source)
    else reader.declareAll(unrolled(loop.rounds.flat()))
  } else if (code !== undefined && !loop.key && loop.value.name && isSimple(node)) {
    loop.rounds.push(round(unknown(source), values.withText(unknown(source), [{ variable: loop.value, code: '' }])))
    reader.declare({ kind: 'loop', loop }, source)
  } else if (list.kind !== 'scalar') {
    const condition = conditions.create(scope, node.source as Node, undefined)
    state.fork(condition, () => reader.declareAll(round(unknown(source), unknown(source))))
  }
}

/** Writes out a loop that counts, such as `for ($version = 1; $version <= 3; $version++)`. */
function runFor(reader: RoutesReader, scope: Scope, node: Node): boolean {
  const [[start], [test], [step]] = ['init', 'test', 'increment'].map((part) => Reflect.get(node, part)) as [
    Node[],
    Node[],
    Node[],
  ]
  const name = nameOf(start?.left)
  const body = node.body as Node
  const changes = descendants(body).some(
    ({ kind, left, what }) => /^(assign|pre|post)/.test(kind) && nameOf(left ?? what) === name,
  )
  if (start?.operator !== '=' || !/^<=?$/.test(test?.type ?? '') || step?.type !== '+' || changes) return false
  if (nameOf(test?.left) !== name || nameOf(step.what) !== name) return false
  const [from, limit] = [start.right, test?.right].map((part) => numberOf(evaluate(scope, part)))
  if (from === undefined || limit === undefined || limit - from > MOST_ROUNDS) return false
  const counts = Array.from({ length: limit - from + Number(test?.type === '<=') }, (_, index) => from + index)
  untilJump(scope.state, counts, (count) => {
    assign(scope, start.left, scalar(count, codeOf(scope, start)))
    reader.declareAll(unrolled(reader.collect(() => run(scope, body))))
    endJumps(scope.state, 'continue')
  })
  endJumps(scope.state, 'break')
  return true
}

/** A loop can stay one if it goes through texts, and JavaScript keeps the order of its keys. */
function canKeep(entries: Entry[], { key: keyVariable, value: variable }: Loop): boolean {
  const fits = ({ key, value, guards }: Entry): boolean =>
    guards.length === 0 && stringOf(value) !== undefined && (!keyVariable || typeof key === 'string')
  return variable.name !== '' && entries.length > 0 && entries.every(fits)
}

/** One round can stand for all only if no round has an effect on the next, or on the code after the loop. */
function isSimple(loop: Node): boolean {
  return !descendants(loop).some(({ kind }) => /^(assign|pre|post|break|return)/.test(kind))
}

/** The rounds of a loop that is written out share one block, so they can have no constants. */
export function unrolled(declarations: Declaration[]): Declaration[] {
  return declarations.filter(({ kind }) => kind !== 'constant')
}

function unpack(scope: Scope, target: Node, value: Value): void {
  if (target.kind !== 'list' || value.kind !== 'array') {
    assign(scope, target, value)
    return
  }
  for (const [index, item] of (target.items ?? []).entries()) {
    const key = item.key ? stringOf(evaluate(scope, item.key)) : index
    if (item.value) unpack(scope, item.value as Node, key === undefined ? unknown(value.source) : get(value, key))
  }
}

/** Makes a constant of a variable that is given a text. */
function runAssignment(reader: RoutesReader, scope: Scope, node: Node): boolean {
  if (node.kind !== 'assign' || node.operator !== '=' || !/^(variable|list)$/.test(node.left?.kind ?? '')) return false
  const value = evaluate(scope, node.right)
  const text = value.kind === 'unknown' || stringOf(value) !== undefined ? reader.values.textOf(value) : [{}]
  const isString = text.length > 1 || text.every((part) => typeof part === 'string' || !part.needsCast)
  const variable = { name: nameOf(node.left) }
  if (variable.name === '' || !isWritable(text) || !isString || !reader.keepsComments) {
    unpack(scope, node.left as Node, value)
    return true
  }
  reader.declare({ kind: 'constant', variable, text }, value.source)
  assign(scope, node.left, reader.values.withText(value, [{ variable, text }]))
  return true
}
