import { cakeCallName } from '../../cakephp/calls.ts'
import { evaluate } from '../../interpreter/expressions.ts'
import { type Framework, Interpreter, type MethodCall } from '../../interpreter/interpreter.ts'
import { defaultOf, isOwn } from '../../interpreter/members.ts'
import { codeOf, type Scope, type State } from '../../interpreter/state.ts'
import { type Code, NULL, stringOf, unknown, type Value } from '../../interpreter/values.ts'
import { type Node, nameOf } from '../../php/ast.ts'
import { inheritanceOf, membersOf } from '../../php/classes.ts'
import type { Migration } from '../../project/part.ts'
import { recordLayerCall } from '../../queue/index.ts'
import { briefly } from '../../queue/read/layer-class.ts'
import { type Builder, type Declaration, type Declared, paramsOf, ROUTING_OBJECT, type Route } from '../declarations.ts'
import { startOf } from '../paths.ts'
import { Calls } from './calls.ts'
import { Conditions, truthOf } from './conditions.ts'
import { runStatement } from './statements.ts'
import { Values } from './values.ts'

/** The methods of a builder that change what a request reaches. */
const DECLARES = /^(connect|scope|prefix|plugin|resources|fallbacks|redirect|applymiddleware|loadplugin)$/i

/** How many statements are followed, so that nested loops cannot make the command hang. */
const MOST_STATEMENTS = 100_000

/** Applies the calls of CakePHP's routing API. Each method returns undefined for a call that is not one of them. */
export interface RoutingApi {
  callBuilder(builder: Builder, method: string, call: MethodCall): Value | undefined
  callRoute(route: Route, method: string, call: MethodCall): void
  callStatic(name: string, call: MethodCall, scope: Scope): Value | undefined
  /** Follows `parent::routes()` where the parent is CakePHP's class. */
  callBaseHook(builder: Value): void
  /** Follows CakePHP 2's own routes file. */
  connectDefaults(source: Code): void
}

/**
 * Follows routes files and whatever they call, from the state that start-up left. Where it meets code that may declare
 * routes and cannot be followed, it declares a gap.
 */
export class RoutesReader implements Framework {
  readonly migration: Migration
  readonly state: State
  readonly values: Values
  readonly conditions: Conditions
  /** The builder behind the static methods of `Router`. */
  readonly root: Builder = {
    path: ['/'],
    params: paramsOf(),
    namePrefix: [],
    guards: [],
    routeClass: { inflection: 'none' },
    extensions: [],
    options: [],
  }
  /** False inside a helper function, whose comments and variables would be repeated for each call. */
  keepsComments = true
  readonly calls = new Calls(this)
  readonly api: RoutingApi
  readonly interpreter: Interpreter
  readonly #builders = new Map<Value, Builder>()
  readonly #routes = new Map<Value, Route>()
  #declarations: Declaration[] = []
  #statementCount = 0

  constructor(migration: Migration, createApi: (reader: RoutesReader) => RoutingApi) {
    this.migration = migration
    this.interpreter = new Interpreter(migration.project, this)
    this.state = this.interpreter.state
    this.state.slots = new Map([...migration.startUp.state.slots].filter(([slot]) => !slot.startsWith('$')))
    this.values = new Values(migration)
    this.conditions = new Conditions(migration, this.values)
    this.api = createApi(this)
  }

  declare(declared: Declared, source: Code): void {
    this.#declarations.push({ ...declared, source, guards: this.state.guards })
  }

  /** Declares a comment that says where the routes after it come from. */
  declareHeading(text: string, source: Code): void {
    for (const line of ['', text]) this.declare({ kind: 'comment', text: line }, source)
  }

  declareAll(declarations: Declaration[]): void {
    for (const declaration of declarations) this.#declarations.push(declaration)
  }

  /** Returns what some work declares. */
  collect(work: () => void): Declaration[] {
    const outer = this.#declarations
    const inner: Declaration[] = []
    this.#declarations = inner
    work()
    this.#declarations = outer
    return inner
  }

  /** Notes code that may declare any route of a builder. */
  giveUp(source: Code, reason = 'This code could not be followed.', builder = this.root): Value {
    const name = `whatever ${briefly(source.php)} routes`
    this.declare({ kind: 'gap', start: startOf(builder.path), name, reason }, source)
    return unknown(source)
  }

  /** Notes code that ends the request, and so may be a guard. */
  stop(scope: Scope, node: Node): Value {
    const source = codeOf(scope, node)
    const reason = 'The routes file may end the request here. Move that into a middleware.'
    this.declare({ kind: 'gap', start: '', name: briefly(source.php), reason, isFirst: true }, source)
    return unknown(source)
  }

  /** Tells whether a value is a builder or a route. */
  isRoutingObject(value: Value): boolean {
    return this.#builders.has(value) || this.#routes.has(value)
  }

  /** Returns the PHP object that stands for a builder or a route. */
  objectFor(subject: Builder | Route, source: Code): Value {
    // The interpreter copies a value that has no line, and these are known by their identity.
    const object: Value = {
      kind: 'object',
      className: 'Cake\\Routing',
      args: [],
      source: { file: source.file, line: 1, php: ROUTING_OBJECT },
    }
    if ('verb' in subject) this.#routes.set(object, subject)
    else this.#builders.set(object, subject)
    return object
  }

  run(scope: Scope, node: Node): boolean {
    if (++this.#statementCount === MOST_STATEMENTS) {
      const gap = {
        start: '',
        name: 'the rest of the routes',
        reason: 'Their loops are too long to follow.',
        isFirst: true,
      }
      this.#declarations.push({ kind: 'gap', ...gap, source: codeOf(scope, node), guards: [] })
    }
    if (this.#statementCount >= MOST_STATEMENTS) return true
    if (node.kind === 'throw') this.stop(scope, node)
    return runStatement(this, scope, node)
  }

  evaluate(scope: Scope, node: Node): Value | undefined {
    switch (node.kind) {
      case 'variable': {
        // `use (&$routes)` makes the interpreter doubt the variable.
        const value = this.state.read(`$${nameOf(node)}`)
        if (this.#builders.has(value)) return value
        break
      }
      case 'include':
        return this.calls.include(scope, node)
      case 'retif':
        return this.#choose(scope, node)
      case 'match':
        return evaluate(scope, asConditional(node))
      case 'exit':
      case 'throw':
        return this.stop(scope, node)
      case 'eval':
        return this.giveUp(codeOf(scope, node))
      case 'new':
        if (!this.calls.isGivenRoutes(scope, node)) break
        return this.giveUp(codeOf(scope, node))
      case 'call':
        if (node.what?.kind !== 'name') break
        return this.values.evaluate(scope, node) ?? this.calls.callFunction(scope, node)
    }
    return this.values.evaluate(scope, node)
  }

  callMethod(scope: Scope, call: MethodCall): Value | undefined {
    const { node, receiver, given, source } = call
    const offset = node.what?.offset
    const method = (
      offset?.kind === 'identifier' ? nameOf(offset) : (stringOf(evaluate(scope, offset)) ?? '')
    ).toLowerCase()
    const builder = receiver && this.#builders.get(receiver)
    const route = receiver && this.#routes.get(receiver)
    if (builder) {
      const result = this.api.callBuilder(builder, method, call)
      return result ?? this.giveUp(source, `The call to ${method || 'a computed method'}() is not understood.`, builder)
    }
    if (route) {
      this.api.callRoute(route, method, call)
      return receiver
    }
    const name = cakeCallName(node)
    const result = (name && this.api.callStatic(name, call, scope)) || this.calls.callMethod(scope, call, method)
    if (result) return result
    if (given.some(({ value }) => this.calls.holdsRoutes(value)) || (receiver && this.calls.holdsRoutes(receiver))) {
      const [only, ...others] = given.filter(({ value }) => this.calls.holdsRoutes(value))
      return this.giveUp(source, undefined, only && others.length === 0 ? this.#builders.get(only.value) : undefined)
    }
    const object = recordLayerCall(scope, call)
    return object ?? (!node.what?.what?.fullName && DECLARES.test(method) ? this.giveUp(source) : unknown(source))
  }

  readProperty(_scope: Scope, name: string): Value | undefined {
    return this.calls.current && defaultOf(this.interpreter, this.calls.current, name)
  }

  keepsArguments({ what }: Node): boolean {
    if (what?.kind === 'variable') {
      const closure = this.state.read(`$${nameOf(what)}`)
      return closure.kind === 'closure' && !closure.node.arguments?.some(({ byref }) => byref)
    }
    if (this.calls.current && isOwn(what?.what)) {
      const [own] = membersOf(
        inheritanceOf(this.migration.project, this.calls.current).chain,
        'method',
        nameOf(what?.offset),
      )
      return !own?.member.arguments?.some(({ byref }) => byref)
    }
    let start = what?.what
    while (start?.kind === 'call') start = start.what?.what
    const object = start?.kind === 'variable' ? this.state.read(`$${nameOf(start)}`) : NULL
    const isCakes = /^(Cake\\|(Router|Configure|CakePlugin|Inflector|Hash|App)$)/i.test(start?.fullName ?? '')
    return isCakes || this.isRoutingObject(object)
  }

  hasPlainConstructor(fullName: string): boolean {
    return /^(Cake|Authentication|Authorization)\\/i.test(fullName)
  }

  #choose(scope: Scope, node: Node): Value | undefined {
    const { outcome } = node.trueExpr ? this.conditions.judge(scope, node.test as Node) : {}
    if (outcome !== undefined) return evaluate(scope, outcome ? node.trueExpr : node.falseExpr)
    if (node.trueExpr) return undefined
    const first = evaluate(scope, node.test)
    const isTrue = truthOf(first)
    return isTrue === undefined ? undefined : isTrue ? first : evaluate(scope, node.falseExpr)
  }
}

/** Rewrites a `match` with `?:`, so that only one of its arms is followed at a time. */
function asConditional(node: Node): Node {
  const arms = (node.arms ?? []).map(({ conds, body }) => ({ conds, body: body as Node }))
  const { loc } = node
  const otherwise = arms.find(({ conds }) => !conds)?.body ?? { kind: 'nullkeyword', loc }
  return arms
    .flatMap(({ conds, body }) => (conds ?? []).map((right) => ({ right, body })))
    .reduceRight((falseExpr: Node, { right, body }): Node => {
      const test = { kind: 'bin', type: '===', left: node.cond, right, loc: right.loc }
      return { kind: 'retif', test, trueExpr: body, falseExpr, loc }
    }, otherwise)
}
