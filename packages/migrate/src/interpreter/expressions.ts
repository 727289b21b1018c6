import { dirname, resolve } from 'node:path'
import { childrenOf, descendants, isSameName, type Node, nameOf, shortName } from '../php/ast.ts'
import { inheritanceOf, membersOf } from '../php/classes.ts'
import { sourceOf } from '../php/source.ts'
import { forgetAll } from './escape-analysis.ts'
import { callBuiltIn, decideTest } from './functions.ts'
import { calculate, literalOf, textOf } from './known-values.ts'
import { codeOf, REFERENCED, RESULT, type Scope } from './state.ts'
import {
  alternatives,
  array,
  type Condition,
  computed,
  entriesOf,
  type Given,
  get,
  type Key,
  keyOf,
  merge,
  NULL,
  scalar,
  set,
  settled,
  stringOf,
  unknown,
  type Value,
} from './values.ts'

/** The calls that only read the environment or a setting. */
const PURE_CALL = /^\\?(env|getenv|filter_var|read)$/i

/** Returns what the source alone tells of an expression's value, and applies its side effects to the state. */
export function evaluate(scope: Scope, node: Node | null | undefined): Value {
  if (!node) return NULL
  const value = scope.interpreter.framework.evaluate?.(scope, node)
  return value ?? evaluateKnown(scope, node) ?? unknown(codeOf(scope, node))
}

/** Returns undefined for a value that is not known. */
function evaluateKnown(scope: Scope, node: Node): Value | undefined {
  const source = sourceOf(scope.file, node)
  switch (node.kind) {
    case 'string':
    case 'nowdoc':
    case 'number':
    case 'boolean':
    case 'nullkeyword':
    case 'magic':
      return literalOf(node, scope.file)
    case 'name':
    case 'variable': {
      if (node.kind === 'variable' && scope.state.slots.has(REFERENCED + nameOf(node))) return undefined
      const value = scope.state.slots.get(node.kind === 'name' ? `#${shortName(nameOf(node))}` : `$${nameOf(node)}`)
      return value?.source.line === 0 && value !== NULL ? { ...value, source } : value
    }
    case 'encapsed': {
      const parts = (node.value as Node[]).map((part) => textOf(evaluate(scope, part.expression)))
      return node.type === 'shell' || parts.includes(undefined) ? undefined : scalar(parts.join(''), source)
    }
    case 'array':
      return (node.items ?? []).reduce<Value | undefined>((list, item) => addItem(scope, list, item), array([], source))
    case 'closure':
    case 'arrowfunc': {
      // An arrow function captures every variable that it names.
      const variables = node.uses ?? descendants(node).filter(({ kind }) => kind === 'variable')
      const captured = new Map(variables.map((variable) => [nameOf(variable), evaluate(scope, variable)]))
      return { kind: 'closure', node, file: scope.file, self: scope.self, captured, source: codeOf(scope, node) }
    }
    case 'new': {
      const { args, given } = evaluateArguments(scope, node)
      if (node.what?.kind === 'class') {
        return {
          kind: 'object',
          className: 'AnonymousFilter',
          args,
          given,
          anonymous: { file: scope.file, node: node.what },
          source,
        }
      }
      const className = node.what?.fullName ?? stringOf(evaluate(scope, node.what))?.replace(/^\\/, '')
      return className ? { kind: 'object', className, args, given, source } : undefined
    }
    case 'staticlookup':
      return classConstant(scope, node)
    case 'propertylookup':
      if (nameOf(node.what) === 'this' && node.offset?.kind === 'identifier') {
        return scope.interpreter.framework.readProperty?.(scope, nameOf(node.offset))
      }
      for (const child of childrenOf(node)) evaluate(scope, child)
      return undefined
    case 'offsetlookup': {
      const container = evaluate(scope, node.what)
      const offset = evaluate(scope, node.offset)
      const key = keyOf(offset)
      if (/^_(ENV|SERVER)$/.test(nameOf(node.what))) return computed('env', [offset], source)
      return container.kind === 'array' && key !== undefined ? get(container, key) : undefined
    }
    case 'assign':
    case 'assignref': {
      const operator = node.operator?.slice(0, -1)
      const value = operator ? evaluate(scope, { ...node, kind: 'bin', type: operator }) : evaluate(scope, node.right)
      assign(scope, node.left, value)
      return value
    }
    case 'bin':
      return evaluateBinary(scope, node)
    case 'retif':
      return evaluateConditional(scope, node.test as Node, node.trueExpr ?? node.test, node.falseExpr)
    case 'unary': {
      const operand = evaluate(scope, node.what)
      if (node.type === '!') return computed('!', [operand], codeOf(scope, node))
      if (operand.kind !== 'scalar' || typeof operand.value !== 'number') return undefined
      return node.type === '-' || node.type === '+'
        ? scalar(Number(`${node.type}1`) * operand.value, source)
        : undefined
    }
    case 'empty':
      return computed('!', [evaluate(scope, node.expression)], codeOf(scope, node))
    case 'cast': {
      const operand = settled(evaluate(scope, node.expr))
      if (node.type !== 'array') return computed(`(${node.type})`, [operand], codeOf(scope, node))
      return operand.kind !== 'unknown' ? array(entriesOf(operand), source) : undefined
    }
    case 'silent':
      return evaluate(scope, node.expr)
    case 'include':
      return include(scope, node)
    case 'call':
      return node.what?.kind === 'name' ? callFunction(scope, node) : callMethod(scope, node)
    default:
      for (const child of childrenOf(node)) evaluate(scope, child)
      return undefined
  }
}

function callFunction(scope: Scope, node: Node): Value | undefined {
  const source = codeOf(scope, node)
  const name = shortName(nameOf(node.what)).toLowerCase()
  const { args } = evaluateArguments(scope, node)
  const changeFirstArgument = (value: Value): void => assign(scope, node.arguments?.[0], value)
  return callBuiltIn(scope, { name, args, source, changeFirstArgument }) ?? computed(name, args, source)
}

/** Follows a call to a method of the framework, or to one that the enclosing class declares. */
function callMethod(scope: Scope, node: Node): Value | undefined {
  const { interpreter, state, file, self } = scope
  const source = codeOf(scope, node)
  const receiver = node.what?.kind === 'propertylookup' ? evaluate(scope, node.what.what) : undefined
  const { args, given } = evaluateArguments(scope, node)
  state.reached.add(node)
  // A chained call, as in `add(…)->setConfig(…)`, may change the object that the first call returned.
  if (receiver && node.what?.what?.kind === 'call') {
    for (const { value } of alternatives(receiver)) state.addChange(value, source)
  }

  const result = interpreter.framework.callMethod(scope, { node, receiver, args, given, source })
  if (result || !self) return result
  // In `$this->a()->b()`, the first method may have returned `$this`.
  const isThis = receiver && alternatives(receiver).every(({ value }) => value.source.php === '$this')
  const parent = node.what?.what?.kind === 'parentreference' ? self.extends?.fullName : undefined
  const start = isThis || nameOf(node.what?.what) === 'this' ? { file, node: self } : parent
  const chain = start ? inheritanceOf(interpreter.codebase, start).chain : []
  const [own] = membersOf(chain, 'method', nameOf(node.what?.offset))
  if (!own || /^Cake\\/i.test(own.node.fullName ?? '')) return undefined
  return interpreter.runFunction(interpreter.scope(own.file, own.node), own.member)
}

/** Evaluates the arguments of a call or of `new`. */
export function evaluateArguments(scope: Scope, call: Node): { args: Value[]; given: Given[] } {
  const nodes = call.arguments ?? []
  const given = nodes.map((node): Given => {
    if (node.kind === 'namedargument') return { name: nameOf(node), value: evaluate(scope, node.value as Node) }
    if (node.kind === 'variadic') return { spread: true, value: evaluate(scope, node.what) }
    return { value: evaluate(scope, node) }
  })
  const args = given.map(({ name, spread, value }, index) =>
    name || spread ? unknown(codeOf(scope, nodes[index] as Node)) : value,
  )
  return { args, given }
}

function include(scope: Scope, node: Node): Value | undefined {
  const { interpreter, state, file: from } = scope
  const path = stringOf(evaluate(scope, node.target))
  if (/autoload\.php['"\s)]*$/.test(path ?? sourceOf(from, node).php)) return undefined
  const file = path ? interpreter.codebase.load(resolve(dirname(from.path), path)) : undefined
  // An included file shares the variables.
  if (!file) forgetAll(scope, node)
  return file && !(node.once && state.reached.has(file)) ? interpreter.includeFile(file) : undefined
}

function addItem(scope: Scope, list: Value | undefined, item: Node): Value | undefined {
  if (item.kind !== 'entry') return list
  const value = evaluate(scope, item.value as Node)
  if (!list) return undefined
  if (item.unpack) return merge([list, value], list.source)
  const key = item.key ? keyOf(evaluate(scope, item.key)) : undefined
  return item.key && key === undefined ? undefined : set(list, [key], value)
}

/** Stores a value in a variable, or in an entry of the array that it holds. An undefined value unsets it. */
export function assign(scope: Scope, target: Node | null | undefined, value: Value | undefined): void {
  const path: (Key | undefined)[] = []
  let root = target
  let stored = value
  for (; root?.kind === 'offsetlookup'; root = root.what) {
    const key = root.offset ? keyOf(evaluate(scope, root.offset)) : undefined
    // Under a key that is not known, anything in the array may have been replaced or removed.
    if (root.offset && key === undefined) stored = unknown(codeOf(scope, target as Node))
    path.unshift(key)
  }
  if (root?.kind === 'list') for (const item of root.items ?? []) assign(scope, item.value as Node, undefined)
  if (root?.kind !== 'variable') return
  const slot = `$${nameOf(root)}`
  if (path.length > 0) scope.state.slots.set(slot, set(settled(scope.state.read(slot)), path, stored))
  else if (stored) scope.state.slots.set(slot, stored)
  else scope.state.slots.delete(slot)
}

/** Evaluates `test ? yes : no`, following both sides unless the test can be decided. */
function evaluateConditional(
  scope: Scope,
  test: Node,
  yes: Node | null | undefined,
  no: Node | null | undefined,
): Value {
  const outcome = decideTest(test, (part) => evaluate(scope, part))
  const { state } = scope
  if (outcome !== undefined) {
    state.markDead(outcome ? no : yes)
    return evaluate(scope, outcome ? yes : no)
  }
  const keep = (node: typeof yes) => (): void => {
    const value = evaluate(scope, node)
    state.slots.set(`${RESULT}?`, value)
  }
  state.fork(conditionOf(scope, test), keep(yes), keep(no))
  return state.read(`${RESULT}?`)
}

/** Returns a test as a condition that cannot be decided. */
export function conditionOf(scope: Scope, test: Node): Condition {
  const testOf = (node: Node): Value => {
    const operator = node.kind === 'bin' ? ({ and: '&&', or: '||' }[node.type ?? ''] ?? node.type) : undefined
    if (node.kind === 'unary' && node.type === '!')
      return computed('!', [testOf(node.what as Node)], codeOf(scope, node))
    if (operator !== '&&' && operator !== '||') return evaluate(scope, node)
    return computed(operator, [testOf(node.left as Node), testOf(node.right as Node)], codeOf(scope, node))
  }
  const isPure = descendants(test).every(({ kind, what }) =>
    kind === 'call'
      ? PURE_CALL.test(nameOf(what?.offset ?? what))
      : !/^(assign|include|new|pre|post|closure)/.test(kind),
  )
  const condition = { ...codeOf(scope, test), test: isPure ? testOf(test) : undefined }
  scope.interpreter.framework.noteCondition?.(scope, condition, test)
  return condition
}

function evaluateBinary(scope: Scope, node: Node): Value | undefined {
  const source = sourceOf(scope.file, node)
  if (['&&', 'and', '||', 'or'].includes(node.type ?? '')) {
    const isAnd = node.type === '&&' || node.type === 'and'
    evaluateConditional(scope, node.left as Node, isAnd ? node.right : null, isAnd ? null : node.right)
    return undefined
  }
  const left = evaluate(scope, node.left)
  const right = evaluate(scope, node.right)
  const result = calculate(node.type ?? '', left, right, source)
  return result ?? computed(node.type ?? '', [left, right], codeOf(scope, node))
}

function classConstant(scope: Scope, node: Node): Value | undefined {
  const { interpreter, state, file, self } = scope
  const name = node.offset?.kind === 'identifier' ? nameOf(node.offset) : ''
  const isOwn = node.what?.kind === 'selfreference' || node.what?.kind === 'staticreference'
  const className = isOwn ? self?.fullName : node.what?.fullName
  if (!className || !name) return undefined
  const source = sourceOf(file, node)
  if (isSameName(name, 'class')) return { kind: 'scalar', value: className, isClassName: true, source }
  const [found] = membersOf(
    inheritanceOf(interpreter.codebase, isOwn && self ? { file, node: self } : className).chain,
    'constant',
    name,
  )
  if (!found || state.active.has(found.member)) return undefined
  state.active.add(found.member)
  const value = evaluate(interpreter.scope(found.file, found.node), found.member.value as Node)
  state.active.delete(found.member)
  return { ...value, source: value.kind === 'scalar' ? source : value.source }
}
