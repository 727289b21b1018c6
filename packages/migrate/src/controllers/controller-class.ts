import { isSameName, type Node, nameOf, shortName } from '../php/ast.ts'
import { bodyOf, type Codebase, type Declaration, type Member } from '../php/classes.ts'
import { type Location, sourceOf } from '../php/source.ts'
import { type Hook, isCakeMethod, readHooks } from './hooks.ts'

/** A public method of a controller. */
export interface Action {
  name: string
  at: Location
  /** Its parameters in the PHP, which get the passed arguments of the URL. */
  parameters?: string
  /** Set if only a route names it, and `at` is that route. */
  isMissing?: boolean
}

/** The class of a controller, or a class that controllers extend. It includes what its traits give it. */
export interface ControllerClass {
  /** With its namespace. */
  name: string
  at: Location
  parent: ControllerClass | undefined
  /** The actions that it does not inherit. */
  actions: Action[]
  hooks: Hook[]
}

/** A method under the name and visibility that a class has it by, which a `use` of a trait can change. */
export interface Method extends Member {
  name: string
  isPublic: boolean
}

const CAKE_BASE = /^(Cake\\Controller\\(Error)?)?Controller$/i
/** What `public $scaffold` gives a controller of CakePHP 2. */
const SCAFFOLD = ['index', 'view', 'add', 'edit', 'delete']

/** Reads the classes of controllers, each once, so that those with one parent share it. */
export class ClassReader {
  readonly #codebase: Codebase
  readonly #isCake2: boolean
  readonly #classes = new Map<string, ControllerClass>()

  constructor(codebase: Codebase, isCake2: boolean) {
    this.#codebase = codebase
    this.#isCake2 = isCake2
  }

  /** Reads a class and its parents. `below` are the classes that led here, in case it extends one of them. */
  read(declaration: Declaration, below: Node[] = []): ControllerClass {
    const { file, node } = declaration
    // A class may be parsed twice: as an outline, and in full because another extends it.
    const key = `${file.name} ${node.fullName}`
    const known = this.#classes.get(key)
    if (known) return known

    const at = { file: file.name, line: node.loc?.start.line ?? 1 }
    const unread: string[] = []
    const parent = this.#readParent(node, [...below, node], unread)
    const methods = this.#methodsOf(declaration, [node], unread)
    const actions = methods.filter((method) => this.#isAction(method)).map(toAction)
    const hooks = readHooks(declaration, methods, unread)
    const read = {
      name: node.fullName ?? '',
      at,
      parent,
      actions: [...actions, ...scaffoldOf(declaration, methods)],
      hooks,
    }
    this.#classes.set(key, read)
    return read
  }

  #readParent(node: Node, below: Node[], unread: string[]): ControllerClass | undefined {
    const name = node.extends?.fullName
    if (name === undefined || CAKE_BASE.test(name)) return undefined
    const found = this.#codebase.findClass(name)
    if (found && !below.includes(found.node)) return this.read(found, below)
    // CakePHP 2 has an empty AppController for an application that has none.
    if (!isSameName(name, 'AppController')) unread.push(name)
    return undefined
  }

  /** Lists a class's own methods, and then those of its traits. */
  #methodsOf(declaration: Declaration, users: Node[], unread: string[]): Method[] {
    const body = bodyOf(declaration)
    const own = body
      .filter(({ kind, body }) => kind === 'method' && body)
      .map((member) => ({ ...declaration, member, name: nameOf(member), isPublic: isPublic(member.visibility) }))
    const fromTraits = body.flatMap(({ traits = [], adaptations }) => {
      const methods = traits.flatMap(({ fullName = '' }) => {
        const trait = this.#codebase.findClass(fullName)
        if (!trait && !fullName.startsWith('Cake\\')) unread.push(fullName)
        return trait && !users.includes(trait.node) ? this.#methodsOf(trait, [...users, trait.node], unread) : []
      })
      return methods.flatMap((method) => adapt(method, adaptations ?? []))
    })
    const all = [...own, ...fromTraits]
    return all.filter(({ name }, index) => all.findIndex((other) => isSameName(other.name, name)) === index)
  }

  #isAction({ name, isPublic }: Method): boolean {
    return isPublic && !name.startsWith(this.#isCake2 ? '_' : '__') && !isCakeMethod(name, this.#isCake2)
  }
}

/** Returns a class and the classes that it extends, the nearest first. */
export function chainOf(start: ControllerClass | undefined): ControllerClass[] {
  return start ? [start, ...chainOf(start.parent)] : []
}

/** Returns the actions of a class, with those that it inherits. */
export function actionsOf(start: ControllerClass): Action[] {
  const all = chainOf(start).flatMap(({ actions }) => actions)
  return all.filter(({ name }, index) => all.findIndex((other) => isSameName(other.name, name)) === index)
}

function isPublic(visibility: Node['visibility']): boolean {
  return visibility !== 'protected' && visibility !== 'private'
}

/** Applies the `as` and `insteadof` rules of a `use` to one method of its traits. */
function adapt(method: Method, rules: Node[]): Method[] {
  const text = (name: Node['as'] | undefined): string => (typeof name === 'string' ? name : nameOf(name))
  const isOwner = (trait: Node): boolean => isSameName(shortName(nameOf(trait)), nameOf(method.node))
  const own = rules.filter((rule) => isSameName(text(rule.method), method.name))
  const changed = own
    .filter(({ kind, trait }) => kind === 'traitalias' && (!trait || isOwner(trait)))
    .map(({ as, visibility }) => ({
      ...method,
      name: text(as) || method.name,
      isPublic: visibility ? isPublic(visibility) : method.isPublic,
    }))
  return own.some(({ instead }) => instead?.some(isOwner)) ? changed : [...changed, method]
}

function toAction({ file, member, name }: Method): Action {
  const parameters = (member.arguments ?? []).map((parameter) => sourceOf(file, parameter).php).join(', ')
  return { name, at: { file: file.name, line: member.loc?.start.line ?? 1 }, parameters }
}

function scaffoldOf(declaration: Declaration, methods: Method[]): Action[] {
  const property = bodyOf(declaration)
    .flatMap(({ properties = [] }) => properties)
    .find((one) => nameOf(one) === 'scaffold')
  const value = property?.value as Node | null | undefined
  if (!property || value?.kind === 'boolean') return []
  const at = { file: declaration.file.name, line: property.loc?.start.line ?? 1 }
  return SCAFFOLD.map((action) => (value?.kind === 'string' ? `${value.value}_${action}` : action))
    .filter((name) => !methods.some((method) => isSameName(method.name, name)))
    .map((name) => ({ name, at }))
}
