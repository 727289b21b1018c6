import type { Value } from '../../interpreter/values.ts'
import type { Node } from '../../php/ast.ts'
import type { Declaration } from '../../php/classes.ts'
import type { PhpFile } from '../../php/php-file.ts'
import type { Module } from '../module.ts'
import type { Refusal } from './refusal.ts'
import { isSame, itemOf, NEVER, type Type, UNKNOWN, union } from './types.ts'

const MOST_LEVELS = 5

function depthOf(type: Type): number {
  return type.array ? 1 + depthOf(itemOf(type)) : 0
}

/**
 * What is learnt about some code. A variable's type or declaration may depend on a later statement, so the code is
 * translated again until nothing new is learnt.
 */
export class Facts {
  /** Grows with each new fact. */
  count = 0
  readonly #types = new Map<string, Type>()
  readonly #flags = new Set<string>()

  /** Returns the union of all that `widen` was given for a name. */
  type(name: string): Type {
    return this.#types.get(name) ?? NEVER
  }

  /** Notes that something may also have this type. */
  widen(name: string, type: Type): Type {
    // An array that is put into itself, as in `$a = [$a]`, would get deeper with each pass.
    const wider = depthOf(type) > MOST_LEVELS ? UNKNOWN : union(this.type(name), type)
    if (!isSame(wider, this.type(name))) this.count++
    this.#types.set(name, wider)
    return wider
  }

  /** Tells whether something was noted. */
  has(flag: string): boolean {
    return this.#flags.has(flag)
  }

  /** Notes something. */
  note(flag: string): void {
    if (!this.has(flag)) this.count++
    this.#flags.add(flag)
  }
}

/** Who calls a routine. That decides its parameters, and what `return` and `exit` mean in it. */
export type Role = 'before' | 'after' | 'listener' | 'middleware' | 'callback' | 'constructor' | 'helper' | 'inline'

/** What a routine does besides giving a result. Its callers do the same. */
export type Effect =
  | `${'changes' | 'replaces'} ${'request' | 'response'}`
  | 'sends headers'
  | 'trusts proxies'
  | 'implies a status'
  | 'calls next'

/** A method or closure, and its latest translation. */
export interface Routine {
  node: Node
  file: PhpFile
  /** The class that declares it. */
  owner?: Node
  role: Role
  /** Its name in TypeScript. */
  name: string
  /** What a closure of start-up has taken from around it. */
  captured?: Map<string, Value>
  /** For a callback, the kinds of its parameters. */
  parameters?: ('request' | 'response' | 'array' | 'string')[]
  /** Set for a callback whose result is only tested. */
  isTest?: boolean
  facts: Facts
  result?: Translation | Refusal
}

/** A routine, written as TypeScript. */
export interface Translation {
  parameters: string[]
  body: string[]
  returns: Type
  /** Whether it returns no value anywhere. */
  isVoid: boolean
  isAsync: boolean
  /** The arguments that a helper takes before its own. */
  implicit: ('event' | 'request')[]
  /** Whether a helper may end the request, or always does. It then returns the response. */
  exits: 'never' | 'sometimes' | 'always'
  effects: Set<Effect>
  helpers: Set<Routine>
  /** The attributes of the request that it sets. */
  attributes: Set<string>
}

/** A class or a closure: the routines that are translated together. */
export interface Unit {
  module: Module
  kind: 'filter' | 'middleware' | 'closure'
  name: string
  /** The class with its parents and traits. A closure has none. */
  chain: Declaration[]
  /** The type of the settings that `getConfig` reads, if the class has them. */
  config?: Type
  /** The types of the properties, and what is done to the event's messages. */
  facts: Facts
  routines: Map<Node, Routine>
  /** The declarations of the constants and properties that the code uses. */
  members: Map<string, string[]>
  /** The routines that are being translated. */
  active: Set<Routine>
}
