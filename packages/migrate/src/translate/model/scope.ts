import { descendants, type Node, nameOf } from '../../php/ast.ts'
import { code, type Expression, type Narrowing, type Slot } from './expression.ts'
import { blaming, refuse } from './refusal.ts'
import type { Effect, Routine, Translation, Unit } from './routine.ts'
import { REQUEST, typeOf } from './types.ts'
import { Variables } from './variables.ts'

/** The parts of the translator that call each other. They do so through the scope, so that imports go one way. */
export interface Language {
  expression(scope: Scope, node: Node): Expression
  routine(unit: Unit, routine: Routine, outer?: Scope): Translation
}

/** The state of one pass through a routine. */
export class Scope {
  readonly unit: Unit
  readonly routine: Routine
  readonly language: Language
  /** For a closure that is called on the spot, the scope around it. */
  readonly outer: Scope | undefined
  readonly variables: Variables
  /** Whether the file declares `strict_types`. */
  readonly isStrict: boolean
  readonly effects = new Set<Effect>()
  readonly helpers = new Set<Routine>()
  readonly attributes = new Set<string>()
  readonly implicit = new Set<'event' | 'request'>()
  awaits = 0
  exits = false
  /** Counts the calls so far that may change something, and so must not be moved or repeated. */
  changes = 0
  #statement = { before: [] as string[], reads: new Set<string>(), changes: 0, isOptional: false }

  constructor(language: Language, unit: Unit, routine: Routine, outer?: Scope) {
    this.language = language
    this.unit = unit
    this.routine = routine
    this.outer = outer
    const names = descendants(routine.node).flatMap((node) =>
      /^(variable|parameter)$/.test(node.kind) ? nameOf(node) : [],
    )
    this.variables = new Variables(routine.facts, names, outer?.variables)
    this.isStrict = /\bdeclare\s*\(\s*strict_types\s*=\s*1/i.test(routine.file.text)
  }

  /** The major version of CakePHP. */
  get version(): number {
    return this.unit.module.application.project.version
  }

  /** Translates an expression. */
  value(node: Node | null | undefined): Expression {
    if (!node) refuse('lacks a value')
    return blaming(this.routine.file, node, () => this.language.expression(this, node))
  }

  /** Translates the arguments of a call. */
  values(nodes: Node[] = []): Expression[] {
    return nodes.map((node) => this.value(node))
  }

  /** Reads a variable. */
  read(name: string): Expression {
    this.#statement.reads.add(name)
    const value = this.variables.read(name)
    if (value.slot || value.code === 'event') this.event()
    return value
  }

  /** Returns the filter's event. */
  event(): Expression {
    this.implicit.add('event')
    return this.outer?.event() ?? code('event', typeOf('event'))
  }

  /** Returns a message of the filter's event. */
  slot(slot: Slot): Expression {
    return code(`${this.event().code}.data.${slot}`, typeOf(slot), { slot })
  }

  /** Returns the request, for what PHP reads from its superglobals. */
  request(): Expression {
    const { role, parameters } = this.routine
    if (this.outer) return this.outer.request()
    if (role === 'constructor' || (role === 'callback' && !parameters?.includes('request'))) {
      refuse('needs a request, and there is none at that time')
    }
    if (this.unit.kind === 'filter' || ['before', 'after', 'listener'].includes(role)) return this.slot('request')
    this.implicit.add('request')
    return code('request', REQUEST)
  }

  /** Writes `await`. */
  await(promise: Expression): Expression {
    if (this.outer || this.routine.role === 'constructor') refuse('would have to wait, in a function that cannot')
    this.awaits++
    return code(`await ${promise.code}`, promise.type, { operator: '!', promise: promise.code })
  }

  /** Notes an effect of the routine. */
  cause(effect: Effect): void {
    if (this.outer) refuse('has an effect inside a callback')
    this.changes++
    this.effects.add(effect)
    this.unit.facts.note(effect)
    if (effect === 'implies a status') this.variables.pass(effect)
    if (effect === 'replaces response') this.variables.forget('answers with the response')
    if (effect.startsWith('replaces')) this.variables.detach(effect.slice('replaces '.length) as Slot)
  }

  /** Translates a statement, and puts before it the lines that its expressions have moved there. */
  statement(work: () => string[]): string[] {
    const outer = this.#statement
    this.#statement = { before: [], reads: new Set(), changes: this.changes, isOptional: false }
    const lines = work()
    const { before } = this.#statement
    this.#statement = outer
    return [...before, ...lines]
  }

  /** Returns a test of whether what is translated next, which sets `name`, can run ahead of its statement. */
  canMove(name = ''): boolean {
    const { isOptional, reads, changes } = this.#statement
    return !isOptional && !reads.has(name) && changes === this.changes
  }

  /** Puts lines ahead of the current statement. Ask `canMove` before translating them. */
  move(lines: string[]): void {
    this.#statement.before.push(...lines)
    this.#statement.changes = this.changes
  }

  /** Translates code that may not run, or may run again, given what is known if it does. */
  optionally<Result>(known: Narrowing | undefined, work: () => Result): Result {
    const { isOptional } = this.#statement
    const skipped = this.variables.save()
    this.#statement.isOptional = true
    this.variables.narrow(known)
    const result = work()
    this.#statement.isOptional = isOptional
    this.variables.join([skipped, this.variables.save()])
    return result
  }
}
