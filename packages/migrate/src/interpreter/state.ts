import { descendants, type Node, nameOf } from '../php/ast.ts'
import type { PhpFile } from '../php/php-file.ts'
import { formatLocation, sourceOf } from '../php/source.ts'
import type { Interpreter } from './interpreter.ts'
import { type Code, type Condition, type Guard, joinValues, NULL, unknown, type Value } from './values.ts'

/** The slot that holds a pending `return`, `break` or `continue`. */
export const JUMP = 'jump'
/** The slot that holds what the current file or function returns. */
export const RESULT = 'result'
/** The prefix of a slot that marks a variable as referenced, so that its value can change at any time. */
export const REFERENCED = '$&'

/** Where a piece of PHP stands, and the interpreter that follows it. */
export interface Scope {
  interpreter: Interpreter
  /** The interpreter's state, which nearly every step needs. */
  state: State
  file: PhpFile
  /** The enclosing class. */
  self?: Node
}

/** What the code has done so far, for every outcome of its conditions at once. */
export class State {
  /** The files, functions and calls that have been followed, or are known not to run. */
  readonly reached = new Set<PhpFile | Node>()
  /** The files, functions and constants that are being followed, so that a recursion ends. */
  readonly active = new Set<PhpFile | Node>()
  /** The statements that change an object after it is made. */
  readonly changes = new Map<Value, Code[]>()
  /** What to do with the value of a slot once two branches have been joined. */
  readonly afterJoin = new Map<string, (value: Value) => Value>()
  /** The outcomes of conditions that lead to the code being followed. */
  guards: Guard[] = []
  /** How many times over the current statement is followed, because several ways past an earlier jump lead to it. */
  copies = 1
  /**
   * The memory: variables as `$name`, constants as `#NAME`, and under plain names whatever else a branch can change.
   */
  slots = new Map<string, Value>()

  /** Returns the value of a slot, or `NULL`. */
  read(slot: string): Value {
    return this.slots.get(slot) ?? NULL
  }

  /** Records a statement that may change an object. */
  addChange(object: Value, statement: Code): void {
    this.changes.set(object, [...(this.changes.get(object) ?? []), statement])
  }

  /** Follows both outcomes of a condition, and joins what they leave. */
  fork(condition: Condition, ifTrue: () => void, ifFalse: () => void = () => {}): void {
    const { slots, guards } = this
    const follow = (holds: boolean, branch: () => void): Map<string, Value> => {
      this.slots = new Map(slots)
      this.guards = [...guards, { condition, holds }]
      branch()
      return this.slots
    }
    const yes = follow(true, ifTrue)
    const no = follow(false, ifFalse)
    this.guards = guards
    this.slots = new Map()
    for (const slot of new Set([...yes.keys(), ...no.keys()])) {
      // A name that one branch leaves undefined may have been set by code that was not followed.
      const unset = /^[$#]/.test(slot) ? unknown({ ...condition, php: slot.replace('#', '') }) : NULL
      const limit = slot === JUMP ? Number.POSITIVE_INFINITY : undefined
      const joined = joinValues(condition, yes.get(slot) ?? unset, no.get(slot) ?? unset, limit)
      this.slots.set(slot, this.afterJoin.get(slot)?.(joined) ?? joined)
    }
  }

  /** Does some work as if it stood inside an `if` for each guard. */
  withGuards([guard, ...rest]: Guard[], work: () => void): void {
    const inner = (): void => this.withGuards(rest, work)
    if (!guard) work()
    else if (guard.holds) this.fork(guard.condition, inner)
    else this.fork(guard.condition, () => {}, inner)
  }

  /** Marks code that is known not to run, so that it is not taken for code that was missed. */
  markDead(node: Node | null | undefined): void {
    for (const part of node ? descendants(node) : []) this.reached.add(part)
  }

  /** Does some work with variables of its own, as a function has. */
  withOwnVariables<Result>(work: () => Result): Result {
    const take = (): [string, Value][] => {
      const variables = [...this.slots].filter(([slot]) => slot.startsWith('$'))
      for (const [slot] of variables) this.slots.delete(slot)
      return variables
    }
    const outer = take()
    const result = work()
    take()
    for (const [slot, value] of outer) this.slots.set(slot, value)
    return result
  }
}

/** Returns the PHP of a node together with what its variables hold, for the person who ports it. */
export function codeOf({ state, file }: Scope, node: Node): Code {
  const names = descendants(node).flatMap((part) => (part.kind === 'variable' ? [`$${nameOf(part)}`] : []))
  const parameters = node.kind === 'call' ? [] : (node.arguments ?? []).map((parameter) => `$${nameOf(parameter)}`)
  const context = [...new Set(names)].flatMap((name) => {
    if (parameters.includes(name)) return []
    const value = state.slots.get(name)
    const reference = state.slots.get(REFERENCED + name.slice(1))
    return [
      ...(value && value.kind !== 'choice' && value.source.php !== name ? [`${name} = ${value.source.php}`] : []),
      ...(reference ? [`${name} may be changed through the reference at ${formatLocation(reference.source)}`] : []),
    ]
  })
  return { ...sourceOf(file, node), context }
}
