// A variable that is set once, to a closure or to the body of a message, is translated as what it stands for.

import { descendants, type Node, nameOf } from '../../php/ast.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'

const assignments = new WeakMap<Node, Map<string, Node[]>>()
const methods = new WeakMap<Node, Node>()

/** Returns the nodes of a routine that set a variable: its assignments, and the parameter or loop that declares it. */
function settersOf({ routine }: Scope, name: string): Node[] {
  if (!assignments.has(routine.node)) {
    const found = new Map<string, Node[]>()
    for (const node of descendants(routine.node)) {
      const targets =
        node.kind === 'foreach' ? [node.key, node.value as Node] : /^assign/.test(node.kind) ? [node.left] : []
      const variables = targets.flatMap((target) => (target ? descendants(target) : []))
      for (const one of node.kind === 'parameter' ? [node] : variables.filter(({ kind }) => kind === 'variable'))
        found.set(nameOf(one), [...(found.get(nameOf(one)) ?? []), node])
    }
    assignments.set(routine.node, found)
  }
  return assignments.get(routine.node)?.get(name) ?? []
}

function onlyValueOf(scope: Scope, node: Node | null | undefined): Node | undefined {
  const [setter, ...more] = node?.kind === 'variable' ? settersOf(scope, nameOf(node)) : []
  const isPlain = setter?.kind === 'assign' && setter.operator === '=' && setter.left?.kind === 'variable'
  return (isPlain && more.length === 0 && setter.right) || undefined
}

/** Returns the message at the start of a chain of `with…` calls that keep its body. */
export function bodyOwner(node: Node): Node {
  const keepsBody = node.kind === 'call' && /^with(?!(StringBody|File|NotModified)$)/i.test(nameOf(node.what?.offset))
  return keepsBody && node.what?.what ? bodyOwner(node.what.what) : node
}

/** Returns the `$message->getBody()` that a node is or stands for, if `$message` keeps that body meanwhile. */
export function bodyBehind(scope: Scope, node: Node | null | undefined): Node | undefined {
  const call = node?.kind === 'call' ? node : onlyValueOf(scope, node)
  const owner = call?.kind === 'call' && /^getBody$/i.test(nameOf(call.what?.offset)) ? call.what?.what : undefined
  if (!call || !owner || call === node) return owner ? call : undefined
  const replacesBody = (one: Node): boolean =>
    settersOf(scope, nameOf(owner)).includes(one)
      ? !one.right || !isVariable(bodyOwner(one.right), owner)
      : one.kind === 'call' && /^body$/i.test(nameOf(one.what?.offset))
  const nodes = descendants(scope.routine.node)
  const lastUse = nodes.findLast((one) => isVariable(one, node)) as Node
  const meanwhile = nodes.slice(nodes.indexOf(call), nodes.indexOf(lastUse))
  const isReplaced =
    meanwhile.some((one) => replacesBody(one) && !descendants(one).includes(lastUse)) ||
    nodes.some((one) => /^(for|foreach|while|do)$/.test(one.kind) && descendants(one).some(replacesBody))
  return owner.kind === 'variable' && !isReplaced ? call : undefined
}

function isVariable(node: Node, other: Node | null | undefined): boolean {
  return node.kind === 'variable' && nameOf(node) === nameOf(other)
}

/** Returns the closure that a variable stands for. */
export function closureBehind(scope: Scope, node: Node | null | undefined): Node | undefined {
  const value = onlyValueOf(scope, node)
  return value?.kind === 'closure' || value?.kind === 'arrowfunc' ? value : undefined
}

/** Returns the variables that a closure takes from around it. */
export function capturedBy(closure: Node): Node[] {
  const own = (closure.arguments ?? []).map(nameOf)
  const used = closure.kind === 'arrowfunc' ? descendants(closure.body as Node) : (closure.uses ?? [])
  const taken = used.filter(
    (node) => node.kind === 'variable' && !own.includes(nameOf(node)) && !/^(this|_[A-Z]+|)$/.test(nameOf(node)),
  )
  return [...new Map(taken.map((node) => [nameOf(node), node])).values()]
}

/** What a closure takes from around it is passed at each call, so it must stay as it is. */
export function checkCaptured(scope: Scope, closure: Node): void {
  for (const variable of capturedBy(closure)) {
    const taken = nameOf(variable)
    if (variable.byref) refuse(`takes $${taken} by reference`)
    scope.read(taken)
    if (
      settersOf(scope, taken).length > 1 ||
      scope.variables.isReassigned(taken) ||
      scope.routine.facts.has(`grown ${taken}`)
    )
      refuse(`takes $${taken}, which may have changed by the time of a call`)
  }
}

/** Returns a closure as a private method, whose first parameters are the variables that it takes. */
export function asMethod(closure: Node, name: string): Node {
  const { kind, loc, body, type, nullable, byref } = closure
  const taken = capturedBy(closure).map((variable) => ({ kind: 'parameter', name: nameOf(variable), loc }))
  const method = methods.get(closure) ?? {
    ...{ kind: 'method', name, loc, type, nullable, byref },
    arguments: [...taken, ...(closure.arguments ?? [])],
    body: kind === 'closure' ? body : { kind: 'block', children: [{ kind: 'return', expr: body as Node, loc: null }] },
  }
  methods.set(closure, method)
  return method
}
