import { childrenOf, descendants, type Node, nameOf } from '../../php/ast.ts'
import { assignToFramework } from '../cakephp/properties.ts'
import { data, toArrayArgument, toNumber } from '../model/conversions.ts'
import { binary, code, type Expression, isSimple, literal, method, php } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { is, isList, itemOf, listOf, may, NEVER, NULLISH, tableOf, typeOf, union } from '../model/types.ts'
import { readEntry, withEntry } from './arrays.ts'
import { assignProperty, isThis } from './members.ts'
import { applyOperator } from './operators.ts'
import { bodyBehind, checkCaptured, closureBehind } from './stand-ins.ts'

/** Returns the name of a plain variable. Refuses a computed one, a reference and a superglobal. */
export function variableName(node: Node | null | undefined): string {
  const name = node?.kind === 'variable' && !node.byref ? nameOf(node) : ''
  return name && !/^(this|GLOBALS|_[A-Z]+)$/.test(name) ? name : refuse('needs a plain variable')
}

/** Translates an assignment that is a statement. */
export function translateAssignment(scope: Scope, node: Node): string[] {
  const target = node.left as Node
  const operator = node.operator?.slice(0, -1)
  const closure = closureBehind(scope, target)
  if (closure || bodyBehind(scope, target)) {
    if (closure) checkCaptured(scope, closure)
    scope.variables.alias(variableName(target), code('', typeOf('step')))
    return []
  }
  const pairs = pairsOf(target, node.right as Node)
  if (pairs) return pairs.flatMap(([variable, value]) => assign(scope, variable, scope.value(value)))
  if (!operator) return assign(scope, target, scope.value(node.right))
  const { changes } = scope
  const old = scope.value(target)
  const value = applyOperator(scope, old, operator, () => scope.value(node.right))
  if (changes !== scope.changes && target.kind !== 'variable') refuse('changes something while it is being set')
  const [line = '', ...rest] = assign(scope, target, value)
  const start = `${old.code} = ${old.code} `
  const isShortened = /^[-+*]$|^\?\?$/.test(operator) && line.startsWith(`${start}${operator} `)
  if (isShortened) return [`${old.code} ${operator}= ${line.slice(start.length + operator.length + 1)}`, ...rest]
  const appended = `${old.code} = \`\${${old.code}}`
  return [line.startsWith(appended) ? `${old.code} += \`${line.slice(appended.length)}` : line, ...rest]
}

/** Splits `[$a, $b] = [x, y]` into single assignments, if the values only read, and read none of the variables. */
function pairsOf(target: Node, source: Node): [variable: Node, value: Node][] | undefined {
  const valuesOf = ({ kind, items = [] }: Node): Node[] =>
    /^(list|array)$/.test(kind) &&
    items.every((item) => item.kind === 'entry' && !item.key && !item.byRef && !item.unpack)
      ? items.map(({ value }) => value as Node)
      : []
  const [variables, values] = [valuesOf(target), valuesOf(source)]
  if (variables.length === 0 || variables.length !== values.length) return undefined
  const isPlain = ({ kind }: Node): boolean => /^(variable|propertylookup|offsetlookup|identifier|string)$/.test(kind)
  const read = values.flatMap((value) => descendants(value))
  const isApart = (one: Node): boolean =>
    one.kind === 'variable' && !read.some((node) => node.kind === 'variable' && nameOf(node) === nameOf(one))
  return read.every(isPlain) && variables.every(isApart)
    ? variables.map((one, at) => [one, values[at] as Node])
    : undefined
}

/** Translates `$name =& $event->data['request']`, which older code writes for a plain assignment of an object. */
export function translateReference(scope: Scope, { left, right }: Node): string[] {
  const name = variableName(left)
  const value = scope.value(right)
  const writes = descendants(scope.routine.node).filter(
    ({ kind, left }) => /^assign/.test(kind) && left?.kind === 'variable' && nameOf(left) === name,
  )
  if (!value.slot || writes.length > 1 || scope.unit.facts.has(`replaces ${value.slot}`)) refuse('takes a reference')
  return assignVariable(scope, name, value)
}

/** Translates `static $name = …`, for a variable that is only read. */
export function translateStatic(scope: Scope, { variable, defaultValue }: Node): string[] {
  const name = variableName(variable)
  const lines = assignVariable(scope, name, scope.value(defaultValue))
  const isChanged = scope.variables.isReassigned(name) || scope.routine.facts.has(`grown ${name}`)
  return isChanged ? refuse('keeps a value from one call to the next') : lines
}

/** Translates `++` and `--` as a statement. */
export function translateStep(scope: Scope, node: Node): string[] {
  const old = scope.value(node.what)
  if (!is(old.type, 'int', 'float')) refuse('steps what may be no number')
  const lines = assign(
    scope,
    node.what as Node,
    binary(toNumber(old), node.type === '+' ? '+' : '-', literal(1), old.type),
  )
  return old.variable ? [`${old.code}${node.type}${node.type}`] : lines
}

/** Translates an assignment whose value is used. */
export function assignInExpression(
  scope: Scope,
  target: Node | null | undefined,
  translate: () => Expression,
): Expression {
  const name = variableName(target)
  const canMove = scope.canMove(name)
  const value = translate()
  if (canMove) {
    scope.move(assign(scope, target as Node, value))
    return scope.read(name)
  }
  scope.changes++
  return code(scope.variables.overwrite(name, data(value)), value.type, { operator: '=' })
}

/** Writes the statements that store a value in a variable, an entry, a property or a list of them. */
export function assign(scope: Scope, target: Node, value: Expression): string[] {
  const special = assignToFramework(scope, target, value)
  if (special) return special
  if (target.kind === 'list' || target.kind === 'array') return destructure(scope, target, value)
  if (target.kind === 'propertylookup' && isThis(target.what))
    return assignProperty(scope, nameOf(target.offset), value)
  if (target.kind !== 'offsetlookup') return assignVariable(scope, variableName(target), value)

  const { changes } = scope
  const array = scope.value(target.what)
  const key = target.offset ? scope.value(target.offset) : undefined
  if (changes !== scope.changes) refuse('changes something while it is being set')
  if (!key && array.variable && isList(array.type) && isOwned(scope, array.variable)) {
    scope.variables.grow(array.variable, listOf(union(itemOf(array.type), data(value).type)))
    return [method(array, 'push', [value], NEVER).code]
  }
  return assign(scope, target.what as Node, withEntry(array, key, value))
}

function assignVariable(scope: Scope, name: string, value: Expression): string[] {
  const { facts } = scope.unit
  if (scope.outer && scope.routine.facts.has(`captured ${name}`))
    refuse('sets a variable that the closure took from outside')
  // A cast that the types make needless leaves `$a = $a`.
  if (value.variable === name && value.code === scope.variables.nameOf(name)) return []
  // CakePHP 2 and 3 change a message in place, so a variable for the event's must see every change.
  if (is(value.type, 'event') && !is(value.type)) scope.variables.alias(name, value)
  else if (value.slot && facts.has(`changes ${value.slot}`)) scope.variables.alias(name, value)
  else if (is(value.type, 'step') && !is(value.type)) keepStep(scope, name, value)
  else {
    const mayBeEvents = value.type.kinds.includes('response') && !value.response && facts.has('changes response')
    if (mayBeEvents) refuse("may keep the event's response, which other code changes in place")
    if (value.variable && may(value.type, 'request', 'response')) {
      for (const one of [name, value.variable]) scope.routine.facts.note(`shared ${one}`)
    }
    if (value.slot) scope.routine.facts.note(`${value.slot} in ${name}`)
    return [scope.variables.write(name, value)]
  }
  return []
}

/** A step is no value in TypeScript, so its variable stands for it. What it was made of must then stay as it is. */
function keepStep({ variables }: Scope, name: string, step: Expression): void {
  const isFixed = ({ variable, code, constant, entries }: Expression): boolean =>
    variable
      ? !variables.isReassigned(variable)
      : constant !== undefined ||
        /^(this\.|settings\.)[\w.#]+$/.test(code.replace('getConfig()', 'config')) ||
        (entries !== undefined && [...entries.values()].every(isFixed))
  if (!step.pieces?.every(isFixed)) refuse('keeps a value that is only translated within a chain of calls')
  variables.alias(name, step)
}

/** Tells whether a variable always holds a list that nothing else refers to, so that it can be changed in place. */
function isOwned({ routine }: Scope, name: string): boolean {
  const isIt = (node: Node | null | undefined): boolean =>
    /^(variable|parameter)$/.test(node?.kind ?? '') && nameOf(node) === name
  return descendants(routine.node).every((parent) => {
    if (!childrenOf(parent).some(isIt)) return true
    if (parent.kind === 'assign') return parent.operator === '=' && parent.right?.kind === 'array'
    if (parent.kind === 'call') return /^(implode|join|count|in_array|json_encode)$/i.test(nameOf(parent.what))
    return ['offsetlookup', 'return', 'unary', 'empty', 'if'].includes(parent.kind)
  })
}

function destructure(scope: Scope, { items = [] }: Node, value: Expression): string[] {
  if (may(value.type, 'string') && !may(value.type, 'unknown')) refuse('takes apart what may be a string')
  const names = items.map((item) =>
    item.kind === 'entry' && (item.value as Node).kind === 'variable' ? variableName(item.value as Node) : '',
  )
  const isPlain = items.every(
    (item, at) =>
      item.kind === 'noop' ||
      (!item.key &&
        !item.byRef &&
        names[at] &&
        scope.variables.isNew(names[at]) &&
        !scope.variables.isReassigned(names[at])),
  )
  if (isList(value.type) && isPlain) {
    const declared = names.map((name) => name && scope.variables.declare(name, readEntry(value, literal(0)).type))
    return [`const [${declared.join(', ')}] = ${value.code}`]
  }
  const isKept = isSimple(value) && !names.includes(value.variable ?? ' ')
  const source = isKept ? value : code(scope.variables.fresh('parts'), value.type)
  const lines = items.flatMap((item, index) => {
    if (item.byRef) refuse('takes a reference')
    return item.kind === 'entry'
      ? assign(scope, item.value as Node, readEntry(source, item.key ? scope.value(item.key) : literal(index)))
      : []
  })
  return isKept ? lines : [`const ${source.code} = ${value.code}`, ...lines]
}

/** Translates `unset` of an entry. */
export function translateUnset(scope: Scope, target: Node): string[] {
  if (target.kind === 'variable') return assign(scope, target, literal(null))
  if (target.kind !== 'offsetlookup' || target.what?.kind === 'offsetlookup') refuse()
  const array = scope.value(target.what)
  if (!may(array.type, 'array') || may(array.type, 'false', ...NULLISH))
    refuse('removes an entry from what may be no array')
  return assign(
    scope,
    target.what as Node,
    php('unset', [toArrayArgument(array), data(scope.value(target.offset))], tableOf(itemOf(array.type))),
  )
}
