import type { StartUp } from '../cakephp/start-up.ts'
import { evaluate } from '../interpreter/expressions.ts'
import { type Entry, entriesOf, get, isNull, NULL, numberOf, stringOf, type Value } from '../interpreter/values.ts'
import { isSameName, type Node, nameOf } from '../php/ast.ts'
import { bodyOf, type Declaration, inheritanceOf, type Member, membersOf } from '../php/classes.ts'
import { type Finding, type Location, type Source, sourceOf } from '../php/source.ts'
import { findBuiltIn, type Phase } from './built-ins.ts'

/** The major version of CakePHP whose rules apply to a registration. */
export type Version = 2 | 3

/** The phases, in the order that they run. */
export const PHASES = ['before', 'after'] as const
/** CakePHP's priority for a listener that names none. */
export const DEFAULT_PRIORITY = 10
/** The options that every filter of CakePHP 3 has. */
export const COMMON_OPTIONS = ['for', 'when', 'priority']

/** A custom filter, with all that it inherits. */
export interface FilterClass {
  name: string
  at: Location
  /** The class with its parents and traits. It is empty if the class was not found. */
  chain: Declaration[]
  /** Missing when the class sets none. */
  priority?: Value
  /** True when its code may set another priority than the one known. */
  isPriorityUncertain: boolean
  /** The priority that `implementedEvents` gives, which no option changes. */
  fixedPriority?: number
  /** Set if `implementedEvents` gives the after hook another priority than the before hook. */
  afterPriority?: number
  defaults: Entry[]
  phases: Phase[]
  /** The methods that the dispatcher calls, each followed by those that it overrides. */
  methods: Map<string, Source[]>
  /** Its other members. */
  rest: Source[]
  /** Why a part of the class is not known. */
  gap?: string
  isMissing?: boolean
  /** Set if CakePHP 2 may never have run it: it loads a filter with settings only if the class was announced. */
  isUnannounced?: boolean
}

/** Creates the stand-in for a class that was not found. */
export function missingClass(name: string, at: Location, gap: string): FilterClass {
  return {
    name,
    at,
    gap,
    chain: [],
    isMissing: true,
    isPriorityUncertain: true,
    defaults: [],
    phases: [...PHASES],
    methods: new Map(),
    rest: [],
  }
}

/**
 * Reads a filter's class with all that it inherits, and adds a warning for each priority or setting that CakePHP
 * ignores.
 */
export function readClass(
  { project, interpreter, state }: StartUp,
  start: Declaration,
  version: Version,
  warnings: Finding[],
): FilterClass {
  const { chain, outside } = inheritanceOf(project, start)
  const name = nameOf(start.node) || 'AnonymousFilter'
  const { file, line } = sourceOf(start.file, start.node)
  const usedMembers = new Set<Node>()
  const warn = ({ file, line }: Location, message: string): void => void warnings.push({ file, line, message })
  const valueIn = (owner: Member, node: unknown): Value =>
    state.withOwnVariables(() => evaluate(interpreter.scope(owner.file, owner.node), node as Node | null))
  const property = (key: string): Value | undefined => {
    const members = membersOf(chain, 'property', key)
    for (const { member } of members) usedMembers.add(member)
    return members[0] && valueIn(members[0], members[0].member.value)
  }

  const [priorityName, otherName] = version === 2 ? ['priority', '_priority'] : ['_priority', 'priority']
  let priority = property(priorityName)
  const [misnamed] = membersOf(chain, 'property', otherName)
  if (misnamed && !priority) {
    const message = `CakePHP ${version} reads ${name}'s priority from $${priorityName}, so $${otherName} has no effect.`
    warn(sourceOf(misnamed.file, misnamed.member), message)
  }
  const defaults = property(version === 2 ? 'settings' : '_defaultConfig') ?? NULL

  const methods = new Map<string, Source[]>()
  const called = ['__construct', 'implementedEvents', ...(version === 3 ? ['handle', 'matches'] : [])]
  for (const method of [...called, 'beforeDispatch', 'afterDispatch']) {
    const members = membersOf(chain, 'method', method)
    for (const { member } of members) usedMembers.add(member)
    const sources = (method === 'implementedEvents' ? eventLists(chain) : members).map((found) =>
      sourceOf(found.file, found.member),
    )
    if (sources.length > 0) methods.set(method, sources)
  }

  const constructors = methods.get('__construct') ?? []
  const [own] = membersOf(chain, 'method', '__construct')
  const skipsBase = version === 3 && constructors.some(({ php }) => !/parent\s*::\s*__construct/i.test(php))
  const assigned = own && statementsOf(own).find(({ expression }) => isOwnProperty(expression?.left, priorityName))
  const mentions = constructors.flatMap(({ php }) => php.match(/priority/gi) ?? []).length
  if (own && assigned) priority = valueIn(own, assigned.expression?.right)
  let isPriorityUncertain = mentions > (assigned ? 1 : 0)

  const inDefaults = get(defaults, 'priority')
  if (skipsBase) {
    priority = isNull(inDefaults) ? undefined : inDefaults
    isPriorityUncertain ||= !priority
  } else if (version === 3 && inDefaults.kind === 'scalar' && inDefaults.value !== null) {
    warn(inDefaults.source, `CakePHP overwrites the priority in ${name}'s $_defaultConfig with $_priority, or 10.`)
  }

  let phases = PHASES.filter((phase) => methods.has('handle') || methods.has(`${phase}Dispatch`))
  let fixedPriority: number | undefined
  let afterPriority: number | undefined
  const [events] = eventLists(chain)
  if (events) {
    const [only, ...more] = statementsOf(events)
    const map = only?.kind === 'return' && more.length === 0 ? valueIn(events, only.expr) : NULL
    const listenerOf = (phase: Phase): Value => get(map, `Dispatcher.${phase}Dispatch`)
    phases = PHASES.filter((phase) => map.kind !== 'array' || !isNull(listenerOf(phase)))
    const [first, second = first] = phases.map((phase) => listenerPriority(listenerOf(phase)) ?? 'unknown')
    if (typeof first === 'number') fixedPriority = first
    if (typeof second === 'number' && second !== first) afterPriority = second
    const isKnown = first !== 'unknown' && (second === first || typeof second === 'number')
    if (!isKnown) [fixedPriority, isPriorityUncertain] = [undefined, true]
  }

  const inherited = outside.map(findBuiltIn).find(Boolean)
  const absent = outside.find((other) => !findBuiltIn(other) && !/^(Cake\\|DispatcherFilter$)/i.test(other))
  const broken = chain.find((declaration) => declaration.file.errors.length > 0)
  if (inherited && !priority) priority = { kind: 'scalar', value: inherited.priority, source: NULL.source }
  if (absent) project.report({ file, line }, `Cannot find ${absent}, which ${name} builds on.`)
  if (absent || broken) phases = [...PHASES]
  else if (inherited && !events) phases = PHASES.filter((phase) => phase === 'before' || phases.includes(phase))

  const rest = chain.flatMap((declaration) =>
    bodyOf(declaration)
      .filter((statement) => !(statement.properties ?? [statement]).every((member) => usedMembers.has(member)))
      .map((statement) => sourceOf(declaration.file, statement)),
  )
  // In CakePHP 2 these are settings like any other, but the ported class would act on them.
  const ineffective = version === 2 ? COMMON_OPTIONS : ['priority']
  for (const { key, value } of version === 2 ? entriesOf(defaults) : []) {
    if (!ineffective.includes(String(key))) continue
    warn(value.source, `In $settings, CakePHP 2 ignores "${key}", so ${name} is written without.`)
    rest.push({ ...value.source, php: `$settings['${key}'] = ${value.source.php}` })
  }
  const gap = broken
    ? `${broken.file.name} could not be parsed in full`
    : (absent && `it builds on ${absent}, which was not found`) ||
      (inherited && `it extends a built-in filter, whose place is taken by ${inherited.replacement}`)
  return {
    name,
    at: { file, line },
    chain,
    priority,
    isPriorityUncertain: isPriorityUncertain || (!priority && Boolean(absent || broken)),
    fixedPriority,
    afterPriority,
    defaults: entriesOf(defaults).filter(({ key }) => !ineffective.includes(String(key))),
    phases,
    methods,
    rest,
    gap,
  }
}

/** Returns the `implementedEvents` methods of a chain of classes, without those that only return their parent's. */
export function eventLists(chain: Declaration[]): Member[] {
  return membersOf(chain, 'method', 'implementedEvents').filter((found) => {
    const [only, ...more] = statementsOf(found)
    const callee = only?.kind === 'return' && more.length === 0 ? only.expr?.what : undefined
    return callee?.what?.kind !== 'parentreference' || !isSameName(nameOf(callee.offset), 'implementedEvents')
  })
}

function statementsOf({ member }: Member): Node[] {
  return (member.body as Node | null)?.children ?? []
}

function isOwnProperty(node: Node | null | undefined, name: string): boolean {
  return node?.kind === 'propertylookup' && nameOf(node.what) === 'this' && nameOf(node.offset) === name
}

/** Returns a listener's priority, or `'own'` if it passes on the filter's, as CakePHP's base class does. */
function listenerPriority(listener: Value): number | 'own' | undefined {
  if (stringOf(listener) !== undefined) return DEFAULT_PRIORITY
  if (listener.kind !== 'array' || isNull(get(listener, 'callable'))) return undefined
  const priority = get(listener, 'priority')
  if (isNull(priority)) return DEFAULT_PRIORITY
  return /^\$this->[\w(['"]*priority['")\]]*$/.test(priority.source.php) ? 'own' : numberOf(priority)
}
