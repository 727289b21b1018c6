import { KEYWORDS } from '../../emit/syntax.ts'
import { code, type Expression, type Narrowing, type Slot } from './expression.ts'
import { refuse } from './refusal.ts'
import type { Facts } from './routine.ts'
import { is, may, type Type, UNDEFINED, union, writeType } from './types.ts'

/** The names that JavaScript, or the code that is written, has another use for. */
const RESERVED = new Set([
  ...KEYWORDS,
  ...'NaN Infinity Array Boolean Date Error Map Math Number Object String'.split(' '),
  ...'php process settings notPorted requireEnv envFlag envOr isTrue event next filters'.split(' '),
])

const DETACHED = 'may hold a message that the event no longer has'

/** What is known of a variable at one point of the code. */
interface State {
  type: Type
  /** What it stands for, if it is no variable in TypeScript. */
  alias?: Expression
  /** Set if it may be unset. */
  isUnsure?: boolean
  /** Why it can no longer be read, if it cannot. */
  spoiledBy?: string
  response?: Expression['response']
}

/** What is known of all variables. It is undefined at a point that is never reached. */
export type Flow = Map<string, State> | undefined

/**
 * The variables of a routine. One of PHP's lives as long as its function. Here it is declared where it is first set,
 * unless it is read outside that block: then it is hoisted to the top.
 */
export class Variables {
  #flow: Flow = new Map()
  readonly #facts: Facts
  readonly #outer: Variables | undefined
  readonly #taken: Set<string>
  readonly #names = new Map<string, string>()
  readonly #blocks: Set<string>[] = [new Set()]
  readonly #all: string[]

  constructor(facts: Facts, names: string[], outer?: Variables) {
    this.#facts = facts
    this.#outer = outer
    this.#all = [...new Set(names)]
    this.#taken = new Set([...names, ...(outer ? outer.#taken : [])])
  }

  /** Whether the current point can be reached. */
  get isReached(): boolean {
    return this.#flow !== undefined
  }

  /** Returns a variable's name in TypeScript. */
  nameOf(name: string): string {
    const isFree =
      !RESERVED.has(name) && name !== 'request' && /^[A-Za-z_]\w*$/.test(name) && !/^Http|Error$/.test(name)
    const wish = name === 'request' ? 'currentRequest' : `${name.replace(/\W/g, '_')}Value`
    const keepsName = isFree || (name === 'request' && !this.#facts.has('request is taken'))
    if (!this.#names.has(name)) this.#names.set(name, keepsName ? name : this.fresh(wish))
    return this.#names.get(name) as string
  }

  /** Returns a name that nothing has yet. */
  fresh(wish: string): string {
    let name = wish
    for (let count = 2; this.#taken.has(name); count++) name = `${wish}${count}`
    this.#taken.add(name)
    return name
  }

  /** Tells whether the PHP has a variable with this name. */
  mentions(name: string): boolean {
    return this.#all.includes(name)
  }

  /** Returns the union of all that a variable is given. */
  declaredType(name: string): Type {
    return this.#facts.type(`$${name}`)
  }

  /** Declares a parameter or the variable of a loop, and returns its name. */
  declare(name: string, type: Type, written = this.nameOf(name)): string {
    this.#names.set(name, written)
    this.#blocks.at(-1)?.add(name)
    this.#set(name, type)
    return written
  }

  /** Tells whether setting a variable here would declare it. */
  isNew(name: string): boolean {
    return !this.#facts.has(`hoisted ${name}`) && !this.#blocks.some((block) => block.has(name))
  }

  /** Tells whether a variable is set again after its declaration. */
  isReassigned(name: string): boolean {
    return this.#facts.has(`reassigned ${name}`)
  }

  /** Makes a variable stand for an expression. */
  alias(name: string, alias: Expression): void {
    this.#flow?.set(name, { type: alias.type, alias })
  }

  /** Notes that the code has passed a point. */
  pass(point: string): void {
    this.#flow?.set(`#${point}`, { type: UNDEFINED })
  }

  /** Tells whether every way here has passed a point. */
  hasPassed(point: string): boolean {
    const state = this.#flow?.get(`#${point}`)
    return state !== undefined && !state.isUnsure
  }

  /** Tells whether some way here has passed a point. */
  mayHavePassed(point: string): boolean {
    return this.#flow?.has(`#${point}`) === true
  }

  /** Takes back that the code has passed a point. */
  forget(point: string): void {
    this.#flow?.delete(`#${point}`)
  }

  /** Notes that the event gets another message, so that the variables for the old one can no longer be written. */
  detach(slot: Slot): void {
    for (const [name, state] of this.#flow ?? []) {
      if (state.alias?.slot === slot) this.spoil(name, DETACHED)
    }
  }

  /** Notes that reading a variable must be refused for this reason, until it is set again. */
  spoil(name: string, reason: string): void {
    const state = this.#flow?.get(name)
    if (state) this.#flow?.set(name, { type: state.type, spoiledBy: reason })
  }

  /** Reads a variable. */
  read(name: string): Expression {
    const state = this.#flow?.get(name)
    if (state?.spoiledBy) refuse(state.spoiledBy)
    if (state?.alias) return state.alias
    if (!state || state.isUnsure) this.#facts.widen(`$${name}`, UNDEFINED)
    if (!state || state.isUnsure || this.isNew(name)) this.#hoist(name)
    const type = !state || state.isUnsure ? this.declaredType(name) : state.type
    return code(this.nameOf(name), type, { variable: name, response: state?.response })
  }

  /** Writes the statement that sets a variable. */
  write(name: string, value: Expression): string {
    if (!this.isNew(name)) return this.overwrite(name, value)
    const written = this.declare(name, value.type)
    this.#set(name, value.type, value.response)
    const isLet = this.isReassigned(name)
    const type = writeType(this.#isOpen(name) ? this.declaredType(name) : value.type)
    const isInferred = this.#isOpen(name)
      ? /^(string|number|boolean|Http\w+|string\[\])$/.test(type) &&
        type === writeType(value.type).replace(/^(true|false)$/, 'boolean')
      : !/\[\]|^(null|undefined)$/.test(value.code.replace(/'(?:[^'\\]|\\.)*'|\?\? \[\]/g, ''))
    // TypeScript would refuse to compare a constant with a literal that it is never given.
    const isTooNarrow =
      !isLet && this.#facts.has(`compared ${name}`) && (value.constant !== undefined || value.operator === '?')
    return `${isLet ? 'let' : 'const'} ${written}${isInferred && !isTooNarrow ? '' : `: ${type}`} = ${value.code}`
  }

  /** Writes an assignment that declares nothing. */
  overwrite(name: string, value: Expression): string {
    if (this.isNew(name)) this.#hoist(name)
    this.#facts.note(`reassigned ${name}`)
    this.#set(name, value.type, value.response)
    return `${this.nameOf(name)} = ${value.code}`
  }

  /** Notes that a list is changed in place, and then has this type. */
  grow(name: string, type: Type): void {
    this.#facts.note(`grown ${name}`)
    this.#set(name, type)
  }

  /** Writes the declarations of the hoisted variables. */
  hoisted(): string[] {
    return this.#all
      .filter((name) => this.#facts.has(`hoisted ${name}`) && !this.#facts.has(`parameter ${name}`))
      .map((name) => `let ${this.nameOf(name)}: ${writeType(this.declaredType(name))}`)
  }

  /** Translates a block, whose declarations end with it. */
  block<Result>(work: () => Result): Result {
    this.#blocks.push(new Set())
    const result = work()
    this.#blocks.pop()
    return result
  }

  /** Returns what is known at this point. */
  save(): Flow {
    return this.#flow && new Map(this.#flow)
  }

  /** Goes on from the points that lead here. With none, the code that follows is never reached. */
  join(flows: Flow[]): void {
    const reached = flows.filter((flow) => flow !== undefined)
    const names = new Set(reached.flatMap((flow) => [...flow.keys()]))
    const joined = [...names].map((name): [string, State] => [name, joinStates(reached.map((flow) => flow.get(name)))])
    this.#flow = reached.length > 0 ? new Map(joined) : undefined
  }

  /** Applies what a test has proved. */
  narrow(known: Narrowing = []): void {
    for (const [name, type] of known) {
      const state = this.#flow?.get(name)
      if (state && !state.alias && !state.isUnsure && !is(type)) this.#flow?.set(name, { ...state, type })
    }
  }

  /** Forgets what only holds until a variable is set again, as at the start of a loop. */
  widen(): void {
    for (const [name, state] of this.#flow ?? []) {
      if (!state.alias && this.#isOpen(name))
        this.#flow?.set(name, { ...state, type: this.declaredType(name), response: state.response && {} })
    }
  }

  /** Refuses a loop that would leave a variable standing for something else in its second round. */
  checkLoop(start: Flow): void {
    for (const [name, { alias }] of start ?? []) {
      if (this.#flow && this.#flow.get(name)?.alias?.code !== alias?.code) refuse(`changes what $${name} refers to`)
    }
  }

  /** Lets a closure read a variable of the routine around it. */
  capture(name: string): void {
    const outer = this.#outer as Variables
    const { code: text, type, slot, operator, entries, constant } = outer.read(name)
    const isStale = outer.#isOpen(name) && !outer.#flow?.get(name)?.alias
    this.alias(name, code(text, isStale ? outer.declaredType(name) : type, { slot, operator, entries, constant }))
  }

  #isOpen(name: string): boolean {
    return this.isReassigned(name) || this.#facts.has(`grown ${name}`)
  }

  #hoist(name: string): void {
    this.#facts.note(`hoisted ${name}`)
    this.#facts.note(`reassigned ${name}`)
  }

  #set(name: string, type: Type, response?: Expression['response']): void {
    if (may(type, 'step') && !may(type, 'unknown'))
      refuse('keeps a value that is only translated within a chain of calls')
    const declared = this.#facts.widen(`$${name}`, type)
    // TypeScript narrows a union to the scalar that was assigned, but neither `unknown` nor the type of an array.
    const isNarrowed = !this.#isOpen(name) || (!type.array && !may(declared, 'unknown'))
    this.#flow?.set(name, { type: isNarrowed ? type : declared, response })
  }
}

function joinStates(states: (State | undefined)[]): State {
  const known = states.filter((state) => state !== undefined)
  const [first] = known as [State]
  if (states.every((state) => state === first)) return first
  const type = union(...known.map((state) => state.type))
  if (states.every((state) => state?.alias && state.alias.code === first.alias?.code)) return first
  const spoiled = known.find((state) => state.alias || state.spoiledBy)
  if (spoiled) return { type, spoiledBy: spoiled.spoiledBy ?? DETACHED }
  const response = known.every((state) => state.response) ? {} : undefined
  return { type, response, isUnsure: states.some((state) => !state || state.isUnsure) }
}
