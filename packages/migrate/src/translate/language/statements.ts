import { block } from '../../emit/syntax.ts'
import { type Node, nameOf } from '../../php/ast.ts'
import { translateChange } from '../cakephp/changes.ts'
import { callConfigSetter } from '../cakephp/config.ts'
import { exitWith, gatherOutput, isOutput, translateExit, translateHeaderCall } from '../cakephp/output.ts'
import { changeInPlace } from '../library/references.ts'
import { toTest } from '../model/conversions.ts'
import { code, type Expression } from '../model/expression.ts'
import { blaming, refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { is, RESPONSE } from '../model/types.ts'
import {
  assign,
  translateAssignment,
  translateReference,
  translateStatic,
  translateStep,
  translateUnset,
} from './assignments.ts'
import { functionName, translateHelperCall } from './calls.ts'
import { commentAfter, commentsBefore } from './comments.ts'
import { thrown } from './expressions.ts'
import { joinChains } from './layout.ts'
import { type Jumps, translateJump, translateLoop, translateSwitch } from './loops.ts'
import { translateReturn } from './returns.ts'
import { translateTry } from './try.ts'

/** Translates the statements of a body, a branch or a loop. `jumps` are the loops and switches around them. */
export function translateBlock(scope: Scope, body: Node | null | undefined, jumps: Jumps[] = []): string[] {
  const { file } = scope.routine
  const statements = (body?.kind === 'block' ? (body.children ?? []) : body ? [body] : []).filter(
    ({ kind }) => kind !== 'noop',
  )
  gatherOutput(statements)
  const lines: string[] = []
  for (let index = 0; index < statements.length && scope.variables.isReached; index++) {
    // What is sent just before `exit` makes up one response.
    const end = statements.findIndex((statement, at) => at >= index && !isOutput(statement))
    const group = statements.slice(index, statements[end]?.expression?.kind === 'exit' ? end + 1 : index + 1)
    const last = group.at(-1) as Node
    const translate = (): string[] =>
      last.expression?.kind === 'exit' ? translateExit(scope, group) : translateStatement(scope, last, jumps)
    lines.push(
      ...group.flatMap((statement) => [...commentsBefore(file, statement), ...commentAfter(file, statement)]),
      ...blaming(file, last, () => scope.statement(translate)).flatMap((line) => line.split('\n')),
    )
    index += group.length - 1
  }
  return joinChains(lines)
}

function translateStatement(scope: Scope, node: Node, jumps: Jumps[]): string[] {
  const inner = (body: Node | null | undefined, jump: Jumps): string[] => translateBlock(scope, body, [...jumps, jump])
  switch (node.kind) {
    case 'expressionstatement':
      return translateEffect(scope, node.expression as Node)
    case 'block':
      return translateBlock(scope, node, jumps)
    case 'if':
      return translateIf(scope, node, jumps)
    case 'foreach':
    case 'for':
    case 'while':
    case 'do':
      return translateLoop(scope, node, inner, (part) => translateEffect(scope, part))
    case 'switch':
      return translateSwitch(scope, node, inner)
    case 'break':
    case 'continue':
      return translateJump(scope, node, jumps)
    case 'return':
      return translateReturn(scope, node.expr)
    case 'throw':
      return translateEffect(scope, node)
    case 'unset':
      return (node.variables ?? []).flatMap((target) => translateUnset(scope, target))
    case 'static':
      return (node.variables ?? []).flatMap((one) => translateStatic(scope, one))
    case 'echo':
      return refuse('prints something without an exit directly after it')
    case 'try':
      return translateTry(scope, node, (body) => translateBlock(scope, body, jumps))
    default:
      return refuse()
  }
}

/** Translates an expression whose value is not used. */
function translateEffect(scope: Scope, node: Node): string[] {
  if (node.kind === 'assign') return translateAssignment(scope, node)
  if (node.kind === 'assignref') return translateReference(scope, node)
  if (node.kind === 'bin' && /^(and|or|&&|\|\|)$/i.test(String(node.type))) return translateIf(scope, asIf(node), [])
  if (node.kind === 'pre' || node.kind === 'post') return translateStep(scope, node)
  if (node.kind === 'silent') return translateEffect(scope, node.expr as Node)
  if (node.kind === 'throw') {
    const { code: error } = thrown(scope, node)
    scope.variables.join([])
    return [`throw ${error}`]
  }
  if (node.kind !== 'call') refuse()
  if (node.what?.what?.fullName === 'App' && /^uses$/i.test(nameOf(node.what.offset))) return []
  if (functionName(node) === 'extract') return extractEvent(scope, scope.values(node.arguments))

  const special = functionName(node)
    ? (translateHeaderCall(scope, node) ?? changeInPlace(scope, functionName(node), node.arguments ?? []))
    : (callHelperForEffect(scope, node) ?? callConfigSetter(scope, node) ?? translateChange(scope, node))
  if (special) return special
  const { awaits, changes } = scope
  const value = scope.value(node)
  if (changes !== scope.changes || awaits !== scope.awaits) refuse('drops a result that may matter')
  if (value.method && is(value.type, 'step')) return assign(scope, builderIn(node), value)
  // The value is lost in PHP too, as when a `with…` method is taken for a setter.
  return functionName(node) ? [] : [`void ${value.code}`]
}

/** The builder of `cors()` changes in place, so the variable that a chain of calls starts with stands for its result. */
function builderIn(node: Node): Node {
  if (node.kind === 'variable') return node
  const isRule = node.kind === 'call' && /^(allow|expose|maxAge)/i.test(nameOf(node.what?.offset))
  return isRule ? builderIn(node.what?.what as Node) : refuse('drops its result')
}

/** `extract($event->data)` sets `$request` and `$response`. */
function extractEvent(scope: Scope, [data, flags]: Expression[]): string[] {
  if (data?.code !== 'event.data' || flags) refuse()
  const used = (['request', 'response'] as const).filter((slot) => scope.variables.mentions(slot))
  return used.flatMap((slot) => assign(scope, { kind: 'variable', name: slot }, scope.slot(slot)))
}

/** Rewrites `$test or exit` and `$test and act()` as an `if`. */
function asIf({ type, left, right, loc }: Node): Node {
  const test = /^(and|&&)$/i.test(String(type)) ? left : { kind: 'unary', type: '!', what: left, loc }
  return { kind: 'if', test, body: { kind: 'expressionstatement', expression: right, loc }, loc } as Node
}

function callHelperForEffect(scope: Scope, node: Node): string[] | undefined {
  const { value, translation } = translateHelperCall(scope, node) ?? {}
  if (!value || !translation) return undefined
  if (translation.effects.has('calls next')) refuse('drops the response of the rest of the queue')
  if (translation.exits === 'never') return [value.code]
  if (translation.exits === 'always') return exitWith(scope, value)
  const name = scope.variables.fresh('answer')
  const flow = scope.variables.save()
  const lines = [`const ${name} = ${value.code}`, ...block(`if (${name}) {`, exitWith(scope, code(name, RESPONSE)))]
  scope.variables.join([flow])
  return lines
}

function translateIf(scope: Scope, node: Node, jumps: Jumps[]): string[] {
  const { variables } = scope
  const test: Expression = toTest(scope.value(node.test))
  if (test.constant !== undefined)
    return translateBlock(scope, (test.constant ? node.body : node.alternate) as Node, jumps)
  const start = variables.save()
  const branch = (body: unknown, known: Expression['ifTrue']) => {
    variables.join([start])
    variables.narrow(known)
    const lines = variables.block(() => translateBlock(scope, body as Node | null, jumps))
    return { lines, flow: variables.save() }
  }
  const yes = branch(node.body, test.ifTrue)
  const no = branch(node.alternate, test.ifFalse)
  variables.join([yes.flow, no.flow])

  const head = `if (${(test.bare ?? test).code})`
  const [only = ''] = yes.lines
  if (no.lines.length === 0) {
    const isShort =
      yes.lines.length === 1 && /^(return|continue|break|throw)\b/.test(only) && head.length + only.length < 100
    return isShort ? [`${head} ${only}`] : block(`${head} {`, yes.lines)
  }
  const isChain =
    node.alternate?.kind === 'if' &&
    no.lines[0]?.startsWith('if (') &&
    no.lines.slice(1).every((line) => /^( |[)}]|$)/.test(line))
  const [first = '', ...rest] = no.lines
  return isChain && (first.endsWith('{') || first === 'if (')
    ? [...block(`${head} {`, yes.lines, `} else ${first}`), ...rest]
    : [...block(`${head} {`, yes.lines, '} else {'), ...block('', no.lines).slice(1)]
}
