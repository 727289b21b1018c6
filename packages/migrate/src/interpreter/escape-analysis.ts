import { childrenOf, descendants, isClass, isFunction, isSameName, type Node, nameOf, shortName } from '../php/ast.ts'
import { inheritanceOf, membersOf } from '../php/classes.ts'
import { CHANGES_A_LIST } from './functions.ts'
import { codeOf, REFERENCED, type Scope } from './state.ts'
import { alternatives, unknown } from './values.ts'

/** Common functions that take nothing by reference. */
const KEEPS_ARGUMENTS =
  /^(is_\w+|\w+_exists|array_(merge\w*|replace\w*|keys|values|map|filter|unique|reverse|slice|search|diff\w*|intersect\w*)|in_array|count|sizeof|am|defined?|(dir|base)name|realpath|s?printf|(im|ex)plode|join|str_replace|preg_quote|range|glob|array_(flip|combine)|lcfirst|[lr]?trim|str(len|i?pos|tolower|toupper)|substr|ucfirst|json_encode|var_(dump|export)|print_r|error_log|(get)?env|debug|pr|h)$/
const NESTED = ['body', 'alternate', 'catches', 'always', 'children'] as const

/**
 * Makes unknown each variable that a statement may change in a way that is not followed. Call it before the statement.
 */
export function forgetEscaping(scope: Scope, statement: Node): void {
  const nested = new Set(NESTED.flatMap((part) => statement[part] ?? []))
  // The head of an `if` or a loop is not always evaluated, so even a plain assignment in it may be missed.
  const isEvaluated = statement.kind === 'expressionstatement' || statement.kind === 'return'
  const visit = (node: Node): void => {
    for (const target of referencedBy(node)) markReferenced(scope, nameOf(rootOf(target)), node)
    for (const target of changedBy(scope, node, isEvaluated)) forget(scope, nameOf(rootOf(target)), node)
    if (changesAny(node)) forgetAll(scope, node)
    if (isFunction(node) || isClass(node)) return
    for (const child of childrenOf(node)) if (!nested.has(child)) visit(child)
  }
  visit(statement)
}

/** Marks the variables that a function of the file declares `global`, since any call may then change them. */
export function markGlobals(scope: Scope): void {
  for (const node of descendants(scope.file.root)) {
    if (node.kind === 'global') for (const item of node.items ?? []) markReferenced(scope, nameOf(item), node)
    if (node.kind === 'offsetlookup' && nameOf(node.what) === 'GLOBALS')
      markReferenced(scope, String(node.offset?.value), node)
  }
}

/** Makes every variable unknown. */
export function forgetAll(scope: Scope, cause: Node): void {
  for (const slot of [...scope.state.slots.keys()]) {
    if (slot.startsWith('$') && !slot.startsWith(REFERENCED)) forget(scope, slot.slice(1), cause)
  }
}

/** Marks a variable as referenced. A reference lasts, so no later assignment makes the variable known again. */
function markReferenced(scope: Scope, name: string, cause: Node): void {
  if (name) scope.state.slots.set(REFERENCED + name, unknown(codeOf(scope, cause)))
}

function forget(scope: Scope, name: string, cause: Node): void {
  const { slots } = scope.state
  const old = slots.get(`$${name}`)
  if (!old || old.kind === 'unknown') return
  const source = codeOf(scope, cause)
  const values = alternatives(old).map(({ value }) => value)
  if (values.some(({ kind }) => kind !== 'object')) slots.set(`$${name}`, unknown(source))
  // An object keeps its class, and may be registered already.
  for (const value of values) if (value.kind === 'object') scope.state.addChange(value, source)
}

function rootOf(node: Node | null | undefined): Node | undefined {
  if (node?.kind === 'offsetlookup' || node?.kind === 'variadic') return rootOf(node.what)
  if (node?.kind === 'namedargument' || node?.kind === 'entry') return rootOf(node.value as Node)
  return node?.kind === 'variable' ? node : undefined
}

function referencedBy(node: Node): (Node | null | undefined)[] {
  const hasReference = (target: unknown): boolean =>
    Boolean(target) && descendants(target as Node).some((part) => part.byref || part.byRef)
  if (node.kind === 'assignref') return node.right?.kind === 'new' ? [] : [node.left, node.right]
  if (node.kind === 'assign' && node.left?.kind === 'list') return hasReference(node.left) ? [node.right] : []
  if (node.kind === 'foreach') return hasReference(node.value) ? [node.source] : []
  if (node.kind === 'closure') return (node.uses ?? []).filter(({ byref }) => byref)
  if (node.kind === 'global') return node.items ?? []
  return node.byRef || (node.byref && !isFunction(node)) ? [node] : []
}

function changesAny(node: Node): boolean {
  if (node.kind === 'call') return node.what?.kind === 'name' && /^\\?(extract|parse_str)$/i.test(nameOf(node.what))
  return node.kind === 'eval' || (node.kind === 'assign' && typeof rootOf(node.left)?.name === 'object')
}

function changedBy(scope: Scope, node: Node, isEvaluated: boolean): (Node | null | undefined)[] {
  if (node.kind === 'pre' || node.kind === 'post') return [node.what]
  if (node.kind === 'assign') return isEvaluated ? [] : [node.left]
  if (node.kind !== 'call' && node.kind !== 'new') return []
  const given = (node.arguments ?? []).filter((argument) => scope.state.slots.has(`$${nameOf(rootOf(argument))}`))
  if (given.length === 0 || keepsArguments(scope, node, isEvaluated)) return []
  const callee = calleeOf(scope, node)
  if (callee === 'harmless') return []
  if (!callee || callee.arguments?.some(({ byref }) => byref)) return given
  // A function can change an object even if it takes it by value.
  return given.filter((argument) =>
    alternatives(scope.state.read(`$${nameOf(rootOf(argument))}`)).some(({ value }) => value.kind === 'object'),
  )
}

function keepsArguments({ interpreter }: Scope, node: Node, isEvaluated: boolean): boolean {
  if (node.kind === 'new') return false
  if (node.what?.kind !== 'name') return interpreter.framework.keepsArguments(node)
  const name = shortName(nameOf(node.what)).toLowerCase()
  return KEEPS_ARGUMENTS.test(name) || (isEvaluated && CHANGES_A_LIST.test(name))
}

/** Returns the declaration of what is called, if the source tells it, or `'harmless'` for a plain constructor. */
function calleeOf({ interpreter, file, self }: Scope, { kind, what }: Node): Node | 'harmless' | undefined {
  if (kind === 'call' && what?.kind === 'name') {
    return descendants(file.root).find((node) => node.kind === 'function' && isSameName(nameOf(node), nameOf(what)))
  }
  const owner = kind === 'new' ? what : what?.what
  const declared = owner?.kind === 'class' ? owner : nameOf(owner) === 'this' ? self : undefined
  const start = declared ? { file, node: declared } : owner?.fullName
  if (!start) return undefined
  const { chain, outside } = inheritanceOf(interpreter.codebase, start)
  const [found] = membersOf(chain, 'method', kind === 'new' ? '__construct' : nameOf(what?.offset))
  const isPlain = kind === 'new' && outside.every((name) => interpreter.framework.hasPlainConstructor(name))
  return found?.member ?? (isPlain ? 'harmless' : undefined)
}
