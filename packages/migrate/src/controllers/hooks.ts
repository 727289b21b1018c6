// Finds what runs around a controller's actions, and tells what may guard them from what only serves their views.

import { descendants, isSameName, type Node, nameOf, shortName } from '../php/ast.ts'
import { bodyOf, type Declaration } from '../php/classes.ts'
import { type Source, sourceOf } from '../php/source.ts'
import type { Method } from './controller-class.ts'

/** A method that CakePHP calls around the actions, a list of components, or something that could not be read. */
export interface Hook {
  /** Such as `beforeFilter` or `$components`. */
  name: string
  source: Source
  /** False only if it is known neither to refuse a request nor to change its answer. */
  mayGuard: boolean
  /** False if the parent's hook of the same name does not run. */
  runsParent: boolean
  /** The components that it loads. */
  components: string[]
}

const names = (text: string): Set<string> => new Set(text.toLowerCase().split(/\s+/))

/** The methods that CakePHP or its AuthComponent call for each request. */
const HOOKS = names(`__construct initialize beforeFilter isAuthorized afterFilter beforeRender beforeRedirect render
  implementedEvents constructClasses startupProcess shutdownProcess invokeAction isAction getAction getMiddleware
  setRequest loadComponent beforeScaffold`)
/** The other public methods of CakePHP's controller. An override of one is no action. */
const METHODS = names(`redirect referer paginate set setAction loadModel getEventManager`)
const METHODS_OF_2 = names(`httpCodes header validate validateErrors flash disableCache postConditions requestAction
  dispatchMethod log afterScaffoldSave afterScaffoldSaveError scaffoldError toString`)
const METHODS_AFTER_2 = names(`components middleware viewClasses viewBuilder createView log getName setName getPlugin
  setPlugin getRequest getResponse setResponse enableAutoRender disableAutoRender dispatchEvent fetchTable fetchModel`)

/** CakePHP's components that do nothing until an action or a view asks them. */
const HARMLESS_COMPONENT = /^(Flash|Paginator|RequestHandler|Session|Cookie|Email|DebugKit\.Toolbar)$/
const VIEW_CALL = /^(set|loadModel|fetchTable|fetchModel|viewBuilder|addViewClasses)$/i
const READER = /^(Configure\.read|response\.getType|request\.(is|getParam))$/
const VIEW_PROPERTY = /^(layout|theme|helpers|paginate|viewClass|viewPath|uses|modelClass|defaultTable|pageTitle)$/

/** Tells whether CakePHP calls a method of this name around the actions. */
export function isHook(name: string): boolean {
  return HOOKS.has(name.toLowerCase())
}

/** Tells whether CakePHP's own controller has a method of this name, so that it is no action. */
export function isCakeMethod(name: string, isCake2: boolean): boolean {
  return [HOOKS, METHODS, isCake2 ? METHODS_OF_2 : METHODS_AFTER_2].some((set) => set.has(name.toLowerCase()))
}

/** Reads the hooks of a class. `unread` names its parent and traits that were not found, which may hold any hook. */
export function readHooks(declaration: Declaration, methods: Method[], unread: string[]): Hook[] {
  const { file, node } = declaration
  const unknown = (name: string, line = node.loc?.start.line ?? 1): Hook => {
    return { name, source: { file: file.name, line, php: '' }, mayGuard: true, runsParent: true, components: [] }
  }
  return [
    ...file.errors.slice(0, 1).map(({ line }) => unknown('the PHP that could not be parsed', line)),
    ...unread.map((name) => unknown(`${name} (not found)`)),
    ...readComponentList(declaration),
    ...methods.filter(({ name }) => isHook(name)).map(readMethod),
  ]
}

/** CakePHP merges this list with the parent's. */
function readComponentList(declaration: Declaration): Hook[] {
  return bodyOf(declaration).flatMap((statement) => {
    const list = statement.properties?.find((one) => nameOf(one) === 'components')?.value as Node | null | undefined
    if (!list || list.items?.length === 0) return []
    const components = (list.items ?? [{ kind: 'entry', value: list }]).map(({ key, value }) =>
      key ? componentName(key, value as Node) : componentName(value as Node),
    )
    const mayGuard = !components.every((name) => HARMLESS_COMPONENT.test(name))
    const source = sourceOf(declaration.file, statement)
    return { name: '$components', source, mayGuard, runsParent: true, components }
  })
}

function readMethod({ file, member, name }: Method): Hook {
  const body = member.body as Node
  const calls = descendants(body).filter(({ kind }) => kind === 'call')
  return {
    name,
    source: sourceOf(file, member),
    mayGuard: !(body.children ?? []).every((statement) => isHarmless(statement, name)) || isAuthorizer(name),
    runsParent: calls.some((call) => isParentCall(call, name)),
    components: calls.filter(isLoadComponent).map(({ arguments: args = [] }) => componentName(args[0], args[1])),
  }
}

/** Even an empty one decides something, since it refuses every request. */
function isAuthorizer(name: string): boolean {
  return isSameName(name, 'isAuthorized')
}

/** A `className` among the options puts another class behind the name. */
function componentName(name: Node | undefined, options?: Node): string {
  const alias = options?.items?.find(({ key }) => key?.value === 'className')?.value as Node | undefined
  const chosen = alias ?? name
  if (chosen?.kind === 'string') return String(chosen.value)
  return chosen?.kind === 'staticlookup' ? (chosen.what?.fullName ?? 'unknown') : 'unknown'
}

function isHarmless(statement: Node, hook: string): boolean {
  if (statement.kind === 'if') return onlySetsVariables(statement)
  const node = statement.kind === 'return' ? statement.expr : (statement.expression ?? statement)
  if (!node || ['noop', 'nullkeyword'].includes(node.kind)) return true
  if (node.kind === 'assign') return VIEW_PROPERTY.test(ownMember(node.left)) && isPlain(node.right)
  if (node.kind !== 'call' || !(node.arguments ?? []).every(isPlain)) return false
  if (isParentCall(node, hook)) return true
  if (statement.kind === 'return') return false
  if (isLoadComponent(node)) return HARMLESS_COMPONENT.test(componentName(node.arguments?.[0], node.arguments?.[1]))
  // The calls that are chained to viewBuilder() are as harmless as it is.
  const receiver = node.what?.what
  return receiver?.kind === 'call' ? isHarmless(receiver, '') : VIEW_CALL.test(ownMember(node.what))
}

/** Under a condition, even a layout or a template may be a refusal, so only variables for the view are harmless. */
function onlySetsVariables(node: Node | null | undefined): boolean {
  if (!node || node.kind === 'noop') return true
  if (node.kind === 'block') return (node.children ?? []).every(onlySetsVariables)
  if (node.kind === 'if') return isPlain(node.test) && [node.body as Node, node.alternate].every(onlySetsVariables)
  const call = node.expression
  return call?.kind === 'call' && isSameName(ownMember(call.what), 'set') && (call.arguments ?? []).every(isPlain)
}

/** Tells whether working out an expression runs none of the application's code. */
function isPlain(expression: Node | null | undefined): boolean {
  return descendants(expression ?? { kind: 'noop' }).every((node) =>
    node.kind === 'call'
      ? onlyReads(node)
      : !/^(new|exit|throw|include|eval|closure|arrowfunc|assign|assignref|print)$/.test(node.kind),
  )
}

function onlyReads({ what, arguments: args = [] }: Node): boolean {
  if (what?.kind === 'name') return /^(array_key_exists|in_array)$/i.test(shortName(nameOf(what)))
  const receiver = ownMember(what?.what) || shortName(what?.what?.fullName ?? '')
  const method = `${receiver}.${nameOf(what?.offset)}`
  // With an argument, `type()` sets the type.
  return READER.test(method) || (method === 'response.type' && args.length === 0)
}

function isParentCall({ what }: Node, name: string): boolean {
  return what?.what?.kind === 'parentreference' && isSameName(nameOf(what.offset), name)
}

function isLoadComponent({ what }: Node): boolean {
  return isSameName(ownMember(what), 'loadComponent')
}

/** Returns `name` for `$this->name`, and `''` for anything else. */
function ownMember(node: Node | null | undefined): string {
  return node?.kind === 'propertylookup' && nameOf(node.what) === 'this' ? nameOf(node.offset) : ''
}
