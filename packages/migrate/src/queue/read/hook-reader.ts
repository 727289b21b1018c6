import type { StartUp } from '../../cakephp/start-up.ts'
import { evaluate } from '../../interpreter/expressions.ts'
import { type Framework, Interpreter, type MethodCall } from '../../interpreter/interpreter.ts'
import { bindParameters, defaultOf, isOwn } from '../../interpreter/members.ts'
import type { Scope, State } from '../../interpreter/state.ts'
import { runBody } from '../../interpreter/statements.ts'
import {
  alternatives,
  type Code,
  type Condition,
  entriesOf,
  type Given,
  NULL,
  scalar,
  stringOf,
  unknown,
  type Value,
} from '../../interpreter/values.ts'
import { descendants, isSameName, type Node, nameOf } from '../../php/ast.ts'
import { type Declaration, inheritanceOf, membersOf } from '../../php/classes.ts'
import { sourceOf } from '../../php/source.ts'
import { recordLayerCall } from './layer-calls.ts'
import { briefly } from './layer-class.ts'
import { type Gap, QueueState } from './queue-state.ts'
import { findUnfollowedUses } from './unfollowed-uses.ts'

const QUEUE_CLASS = 'Cake\\Http\\MiddlewareQueue'
/** The interpreter copies a value that has no line, and the queue is known by its identity. */
const SOMEWHERE = { file: '', line: 1, php: '$middlewareQueue' }
const ADDS_LAYERS = /^(add|push|prepend|insert(at|before|after))$/
const LOOKS_ONLY = /^(count|get|current|key|valid|seek|rewind|next)$/

/**
 * Follows the hooks that build the middleware queue, and whatever they call. It starts from the state that start-up
 * left. Where the queue reaches code that it cannot follow, it adds a gap, since that code may add a guard.
 */
export class HookReader implements Framework {
  readonly state: State
  /** The queue that the first hook is given. */
  readonly queue: Value = { kind: 'object', className: QUEUE_CLASS, args: [], source: SOMEWHERE }
  readonly gaps = new Map<Value, Gap>()
  /** The tests in the hooks, each as the closure `fn () => test`. */
  readonly tests = new Map<Condition, Value>()
  readonly #startUp: StartUp
  readonly #interpreter: Interpreter
  readonly #queues = new Map<Value, QueueState>()
  readonly #unsure: Code[] = []
  /** The class of `$this`. */
  #current: Declaration | undefined

  constructor(startUp: StartUp) {
    this.#startUp = startUp
    this.#interpreter = new Interpreter(startUp.project, this)
    this.state = this.#interpreter.state
    this.state.slots = new Map(startUp.state.slots)
  }

  /** The contents of `queue`. */
  get contents(): QueueState {
    return this.#contentsOf(this.queue)
  }

  /** Follows a method of an object of this class. Returns undefined if the class has no such method. */
  callOn(owner: Declaration, name: string, given: Given[], start: Declaration | string = owner): Value | undefined {
    const [found] = membersOf(inheritanceOf(this.#startUp.project, start).chain, 'method', name)
    if (!found) return undefined
    const outer = this.#current
    this.#current = owner
    const result = this.#follow(this.#interpreter.scope(found.file, found.node), found.member, given)
    this.#current = outer
    return result
  }

  /** Follows a closure, or adds a gap for any other callable. */
  callClosure(closure: Value, given: Given[], source: Code): Value {
    if (closure.kind !== 'closure') return this.#giveUp(source)
    return this.#follow(this.#interpreter.scope(closure.file, closure.self), closure.node, given, closure.captured)
  }

  /** Goes on with the queue that a hook has returned, which may be a new one. */
  adopt(result: Value): void {
    for (const { value, guards } of alternatives(result)) {
      this.state.withGuards(guards, () => {
        if (value === this.queue || value === NULL) return
        if (isQueue(value)) this.contents.store(this.#contentsOf(value).entries, value.source)
        else if (!this.contents.entries.some((entry) => this.gaps.has(entry.value))) this.#giveUp(value.source)
      })
    }
    // An included file shares the hook's variables, and the interpreter notes a change if it cannot read that file.
    const unread = this.state.changes.get(this.queue)?.filter(({ php }) => /^(include|require|eval)/i.test(php)) ?? []
    this.state.changes.delete(this.queue)
    for (const source of [...this.#unsure.splice(0), ...new Set(unread)]) this.#giveUp(source)
  }

  callMethod(scope: Scope, call: MethodCall): Value | undefined {
    const { node, receiver, given, source } = call
    // `$this->guard(...)` makes a closure, and calls nothing.
    if (node.arguments?.[0]?.kind === 'variadicplaceholder') return unknown(source)
    const name = node.what?.offset?.kind === 'identifier' ? nameOf(node.what.offset).toLowerCase() : ''
    if (receiver && alternatives(receiver).some(({ value }) => isQueue(value))) return this.#edit(receiver, name, call)

    const hasQueue = given.some(({ value }) => holdsQueue(value))
    const followed = this.#followCall(scope, call, name, hasQueue)
    if (followed) return followed
    if (hasQueue) return this.#giveUp(source)
    if (name === 'getdata' && stringOf(call.args[0]) === 'middleware') return this.queue
    const object = recordLayerCall(scope, call)
    if (!object && receiver && ADDS_LAYERS.test(name)) return this.#giveUp(source)
    return object ?? this.#startUp.callMethod(scope, call) ?? unknown(source)
  }

  readProperty(_scope: Scope, name: string): Value | undefined {
    return this.#current && this.defaultOf(this.#current, name)
  }

  /** Returns the value that a class declares for a property, unless its code may change that. */
  defaultOf(owner: Declaration, name: string): Value | undefined {
    return defaultOf(this.#interpreter, owner, name)
  }

  keepsArguments(call: Node): boolean {
    const name = nameOf(call.what?.offset)
    if (ADDS_LAYERS.test(name.toLowerCase()) || this.#startUp.keepsArguments(call)) return true
    // What a method of the class does to an object is seen when the method is followed.
    if (!this.#current || !isOwn(call.what?.what)) return false
    const [own] = membersOf(inheritanceOf(this.#startUp.project, this.#current).chain, 'method', name)
    return own !== undefined && !own.member.arguments?.some(({ byref }) => byref)
  }

  noteCondition(scope: Scope, condition: Condition, test: Node): void {
    if (descendants(test).some(({ kind }) => /^(assign|assignref|pre|post)$/.test(kind))) return
    this.tests.set(condition, evaluate(scope, { kind: 'arrowfunc', arguments: [], body: test, loc: test.loc }))
  }

  /** Plugins often try `insertBefore`, which throws only if its target is missing. That would have left a gap. */
  cannotThrow(body: Node): boolean {
    const onlyAdds = ({ kind, what }: Node): boolean =>
      kind === 'call' ? ADDS_LAYERS.test(nameOf(what?.offset).toLowerCase()) : !/^(throw|include)$/.test(kind)
    return this.gaps.size === 0 && descendants(body).every(onlyAdds)
  }

  hasPlainConstructor(fullName: string): boolean {
    return /^(Cake|Authentication|Authorization)\\/i.test(fullName)
  }

  #edit(receiver: Value, name: string, { given, source }: MethodCall): Value {
    const argument = (index: number, ...names: string[]): Value =>
      given.find((one) => names.includes(one.name ?? ''))?.value ??
      (given[index] && !given[index].spread ? given[index].value : unknown(source))
    const first = name.startsWith('insert') ? argument(0, 'index', 'class') : argument(0, 'middleware')
    if (LOOKS_ONLY.test(name)) {
      const entries = isQueue(receiver) && name === 'count' ? this.#contentsOf(receiver).entries : undefined
      const isCertain = entries?.every(({ value, guards }) => guards.length === 0 && value.kind !== 'unknown')
      return entries && isCertain ? scalar(entries.length, source) : unknown(source)
    }
    for (const { value, guards } of alternatives(receiver)) {
      this.state.withGuards(guards, () => {
        if (!isQueue(value) || !ADDS_LAYERS.test(name)) this.#giveUp(source)
        else this.#contentsOf(value).apply(name, first, argument(1, 'middleware'), source)
      })
    }
    return receiver
  }

  /** Follows a call to the application's own code. A method of another object matters only if it is given the queue. */
  #followCall(scope: Scope, call: MethodCall, name: string, hasQueue: boolean): Value | undefined {
    const { node, receiver, given, source } = call
    const { project } = this.#startUp
    if (node.what?.kind === 'variable') {
      const callable = evaluate(scope, node.what)
      return callable.kind === 'closure' ? this.callClosure(callable, given, source) : undefined
    }
    const owner = node.what?.what
    const current = this.#current ?? (scope.self && { file: scope.file, node: scope.self })
    if (owner?.kind === 'parentreference') {
      const parent = scope.self?.extends?.fullName
      const result = current && parent ? this.callOn(current, name, given, parent) : undefined
      const isCakes = parent && inheritanceOf(project, parent).outside.every((one) => /^Cake\\/i.test(one))
      return result ?? (isCakes && name === 'middleware' ? given[0]?.value : undefined)
    }
    if (isOwn(owner)) return current && this.callOn(current, name, given)
    const className = receiver ? hasQueue && receiver.kind === 'object' && receiver.className : owner?.fullName
    const declaration = className && !/^Cake\\/i.test(className) ? project.findClass(className) : undefined
    return declaration && this.callOn(declaration, name, given)
  }

  #follow(scope: Scope, node: Node, given: Given[], captured = new Map<string, Value>()): Value {
    const { state } = this
    const source = sourceOf(scope.file, node)
    if (state.active.has(node))
      return given.some(({ value }) => holdsQueue(value)) ? this.#giveUp(source) : unknown(source)
    return state.withOwnVariables(() => {
      bindParameters(scope, node, given, captured)
      const held = new Set(this.#variablesWithQueue(node))
      const body = node.kind === 'arrowfunc' ? { kind: 'return', expr: node.body as Node } : (node.body as Node)
      const result = runBody(scope, node, body) ?? NULL
      for (const name of this.#variablesWithQueue(node)) held.add(name)
      for (const use of findUnfollowedUses(state, body, held)) this.#giveUp(sourceOf(scope.file, use))
      if (held.size > 0 && scope.file.errors.length > 0) {
        this.contents.addGap({ name: `whatever ${source.file} adds`, reason: 'The file has a syntax error.' }, source)
      }
      return result
    })
  }

  #variablesWithQueue(owner: Node): string[] {
    const names = descendants(owner).flatMap((node) => (node.kind === 'variable' ? [nameOf(node)] : []))
    return names.filter((name) => holdsQueue(this.state.read(`$${name}`)))
  }

  #giveUp(source: Code): Value {
    const gap = { name: `whatever ${briefly(source.php)} adds`, reason: 'This code could not be followed.' }
    this.contents.addGap(gap, source)
    return unknown(source)
  }

  #contentsOf(queue: Value): QueueState {
    let contents = this.#queues.get(queue)
    if (!contents) {
      contents = new QueueState(this.#startUp.project, this.state, `queue ${this.#queues.size}`, this.gaps, queue)
      this.#queues.set(queue, contents)
      // The other branches would start from an empty list.
      if (this.state.guards.length > 0 && contents.entries.length > 0) this.#unsure.push(queue.source)
    }
    return contents
  }
}

function isQueue(value: Value): boolean {
  return value.kind === 'object' && isSameName(value.className, QUEUE_CLASS)
}

function holdsQueue(value: Value): boolean {
  return value !== NULL && entriesOf(value).some((entry) => isQueue(entry.value))
}
