import { dirname, join, resolve } from 'node:path'
import { cakeCallName } from '../../cakephp/calls.ts'
import { evaluate, evaluateArguments } from '../../interpreter/expressions.ts'
import { type Framework, Interpreter, type MethodCall } from '../../interpreter/interpreter.ts'
import { codeOf, type Scope, type State } from '../../interpreter/state.ts'
import { runBody } from '../../interpreter/statements.ts'
import {
  array,
  type Code,
  entriesOf,
  type Given,
  NULL,
  stringOf,
  unknown,
  type Value,
} from '../../interpreter/values.ts'
import { descendants, isSameName, type Node, nameOf, shortName } from '../../php/ast.ts'
import { type Declaration as ClassDeclaration, inheritanceOf, membersOf } from '../../php/classes.ts'
import type { PhpFile } from '../../php/php-file.ts'
import type { Migration } from '../../project/part.ts'
import { recordLayerCall } from '../../queue/index.ts'
import { briefly } from '../../queue/read/layer-class.ts'
import { isWritten } from '../../queue/read/unfollowed-uses.ts'
import type { Module } from '../../translate/index.ts'
import {
  type Builder,
  type Declaration,
  type Declared,
  flatten,
  paramsOf,
  ROUTING_OBJECT,
  type Route,
} from '../declarations.ts'
import { startOf } from '../paths.ts'
import { known } from '../text.ts'
import { Conditions, truthOf } from './conditions.ts'
import { runStatement } from './statements.ts'
import { Values } from './values.ts'

/** The methods of a builder that change what a request reaches. */
const DECLARES = /^(connect|scope|prefix|plugin|resources|fallbacks|redirect|applymiddleware|loadplugin)$/i
const MENTIONS_ROUTES = /Router::|Plugin::routes|->(connect|scope|prefix|plugin|resources|fallbacks)\(/i

/** How many statements are followed, so that nested loops cannot make the command hang. */
const MOST_STATEMENTS = 100_000
/** How deep calls to methods that only compute a value are followed. */
const MOST_DEPTH = 4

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
  readonly #api: RoutingApi
  readonly #interpreter: Interpreter
  readonly #builders = new Map<Value, Builder>()
  readonly #routes = new Map<Value, Route>()
  #declarations: Declaration[] = []
  #statementCount = 0
  #depth = 0
  /** The class of `$this`. */
  #current: ClassDeclaration | undefined

  constructor(migration: Migration, module: Module, createApi: (reader: RoutesReader) => RoutingApi) {
    this.migration = migration
    this.#interpreter = new Interpreter(migration.project, this)
    this.state = this.#interpreter.state
    this.state.slots = new Map([...migration.startUp.state.slots].filter(([slot]) => !slot.startsWith('$')))
    this.values = new Values(migration)
    this.conditions = new Conditions(migration, module, this.values)
    this.#api = createApi(this)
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
    // A scope's path may run on into those of its routes, but hardly ever does.
    const name = `whatever ${briefly(source.php)} routes`
    this.declare({ kind: 'gap', start: startOf(builder.path), name, reason }, source)
    return unknown(source)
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

  /** Follows a routes file, and the closure that it may return. */
  runFile(path: string, builder: Value | undefined): void {
    const file = this.migration.project.load(path)
    if (!file) return
    this.state.withOwnVariables(() => {
      if (builder) this.state.slots.set('$routes', builder)
      const result = this.#include(file)
      if (builder && result.kind === 'closure') this.callClosure(result, [{ value: builder }])
    })
  }

  /** Follows a method of an object of this class. Returns undefined if the class has no such method. */
  callOn(
    owner: ClassDeclaration,
    name: string,
    given: Given[],
    start: ClassDeclaration | string = owner,
  ): Value | undefined {
    const [found] = membersOf(inheritanceOf(this.migration.project, start).chain, 'method', name)
    if (!found) return undefined
    const outer = this.#current
    this.#current = owner
    const result = this.#follow(this.#interpreter.scope(found.file, found.node), found.member, given)
    this.#current = outer
    return result
  }

  callClosure(closure: Value & { kind: 'closure' }, given: Given[]): Value {
    return this.#follow(this.#interpreter.scope(closure.file, closure.self), closure.node, given, closure.captured)
  }

  /** Returns the value that a class declares for a property, unless its code may change that. */
  defaultOf(owner: ClassDeclaration, name: string): Value | undefined {
    const { chain } = inheritanceOf(this.migration.project, owner)
    const [found] = membersOf(chain, 'property', name)
    if (!found?.member.value || chain.some(({ node }) => isWritten(node, name))) return undefined
    return evaluate(this.#interpreter.scope(found.file, found.node), found.member.value as Node)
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
    if (node.kind === 'throw') this.#stop(scope, node)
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
        return this.#followInclude(scope, node)
      case 'retif':
        return this.#choose(scope, node)
      case 'match':
        return evaluate(scope, asConditional(node))
      case 'exit':
      case 'throw':
        return this.#stop(scope, node)
      case 'eval':
        return this.giveUp(codeOf(scope, node))
      case 'new':
        if (!this.#isGivenRoutes(scope, node)) break
        return this.giveUp(codeOf(scope, node))
      case 'call':
        if (node.what?.kind !== 'name') break
        return this.values.evaluate(scope, node) ?? this.#callFunction(scope, node)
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
      const result = this.#api.callBuilder(builder, method, call)
      return result ?? this.giveUp(source, `The call to ${method || 'a computed method'}() is not understood.`, builder)
    }
    if (route) {
      this.#api.callRoute(route, method, call)
      return receiver
    }
    const name = cakeCallName(node)
    const result = (name && this.#api.callStatic(name, call, scope)) || this.#followCall(scope, call, method)
    if (result) return result
    if (given.some(({ value }) => this.#holdsRoutes(value)) || (receiver && this.#holdsRoutes(receiver))) {
      const [only, ...others] = given.filter(({ value }) => this.#holdsRoutes(value))
      return this.giveUp(source, undefined, only && others.length === 0 ? this.#builders.get(only.value) : undefined)
    }
    const object = recordLayerCall(scope, call)
    return object ?? (!node.what?.what?.fullName && DECLARES.test(method) ? this.giveUp(source) : unknown(source))
  }

  readProperty(_scope: Scope, name: string): Value | undefined {
    return this.#current && this.defaultOf(this.#current, name)
  }

  keepsArguments({ what }: Node): boolean {
    if (what?.kind === 'variable') {
      const closure = this.state.read(`$${nameOf(what)}`)
      return closure.kind === 'closure' && !closure.node.arguments?.some(({ byref }) => byref)
    }
    if (this.#current && isOwn(what?.what)) {
      const [own] = membersOf(
        inheritanceOf(this.migration.project, this.#current).chain,
        'method',
        nameOf(what?.offset),
      )
      return !own?.member.arguments?.some(({ byref }) => byref)
    }
    let start = what?.what
    while (start?.kind === 'call') start = start.what?.what
    const object = start?.kind === 'variable' ? this.state.read(`$${nameOf(start)}`) : NULL
    const isCakes = /^(Cake\\|(Router|Configure|CakePlugin|Inflector|Hash|App)$)/i.test(start?.fullName ?? '')
    return isCakes || this.#builders.has(object) || this.#routes.has(object)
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

  /** A routes file that ends the request is a guard of sorts. */
  #stop(scope: Scope, node: Node): Value {
    const source = codeOf(scope, node)
    const reason = 'The routes file may end the request here. Move that into a middleware.'
    this.declare({ kind: 'gap', start: '', name: briefly(source.php), reason, isFirst: true }, source)
    return unknown(source)
  }

  #followInclude(scope: Scope, node: Node): Value {
    const { project } = this.migration
    const source = codeOf(scope, node)
    const path = known(this.values.textOf(evaluate(scope, node.target)))
    if (
      project.isCake2 &&
      (/\bCAKE\b.*routes\.php/.test(source.php) || /Cake[\\/]Config[\\/]routes\.php$/.test(path ?? ''))
    ) {
      this.#api.connectDefaults(source)
      return NULL
    }
    const folders = [dirname(scope.file.path), project.app, join(project.app, 'webroot')]
    const file = path && folders.map((folder) => project.load(resolve(folder, path))).find(Boolean)
    if (/autoload\.php\W*$/.test(source.php) || (file && node.once && this.state.reached.has(file)))
      return unknown(source)
    if (!file)
      return this.giveUp(source, path ? 'The file was not found.' : 'Only running the PHP would tell the file.')
    this.declareHeading(`From ${file.name}.`, source)
    return this.#include(file)
  }

  #include(file: PhpFile): Value {
    const [error] = file.errors
    if (error) {
      const name = `whatever ${file.name} routes`
      this.declare({ kind: 'gap', start: '', name, reason: 'The file has a syntax error.' }, { ...error, php: '' })
      return NULL
    }
    return this.#interpreter.includeFile(file) ?? NULL
  }

  /** Follows a function of the application. Returns undefined for one of PHP's, unless it is handed the routes. */
  #callFunction(scope: Scope, node: Node): Value | undefined {
    const name = shortName(nameOf(node.what))
    if (/^header$/i.test(name)) return this.#stop(scope, node)
    if (/^array_map$/i.test(name) && node.arguments?.length === 2) return this.#map(scope, node)
    if (/^call_user_func/i.test(name) && /Router\b/.test(codeOf(scope, node).php))
      return this.giveUp(codeOf(scope, node))
    for (const file of this.migration.project.loaded) {
      if (!file.text.includes(`function ${name}`)) continue
      const found = descendants(file.root).find((one) => one.kind === 'function' && isSameName(nameOf(one), name))
      if (!found || (file !== scope.file && !MENTIONS_ROUTES.test(file.text))) continue
      const { given } = evaluateArguments(scope, node)
      return this.#inHelper(() => this.#follow(this.#interpreter.scope(file), found, given))
    }
    return this.#isGivenRoutes(scope, node) ? this.giveUp(codeOf(scope, node)) : undefined
  }

  /** Follows `array_map()` with one array. */
  #map(scope: Scope, node: Node): Value {
    const source = codeOf(scope, node)
    const [callback = NULL, list = NULL] = evaluateArguments(scope, node).args
    if (list.kind !== 'array' || list.entries.some(({ guards }) => guards.length > 0)) {
      return this.#holdsRoutes(callback) || this.#isGivenRoutes(scope, node) ? this.giveUp(source) : unknown(source)
    }
    const apply = (value: Value): Value =>
      callback.kind === 'closure'
        ? this.#inHelper(() => this.callClosure(callback, [{ value }]))
        : this.values.apply(stringOf(callback)?.toLowerCase() ?? '', [value], source)
    return array(
      list.entries.map((entry) => ({ ...entry, value: apply(entry.value) })),
      source,
    )
  }

  /** Follows a call to a closure, or to a method of the application that may declare routes. */
  #followCall(scope: Scope, call: MethodCall, method: string): Value | undefined {
    const { node, receiver, given, source } = call
    const { project } = this.migration
    if (!/lookup$/.test(node.what?.kind ?? '')) {
      const callable = evaluate(scope, node.what)
      if (callable.kind !== 'closure') return this.giveUp(source)
      const follow = (): Value => this.callClosure(callable, given)
      return node.what?.kind === 'variable' ? this.#inHelper(follow) : follow()
    }
    const owner = node.what?.what
    const current = this.#current
    if (owner?.kind === 'parentreference') {
      const parent = scope.self?.extends?.fullName ?? ''
      const result = current && this.callOn(current, method, given, parent)
      if (result || method !== 'routes') return result ?? this.#callRouter(scope, call, method, parent)
      if (!inheritanceOf(project, parent).outside.every((name) => /^Cake\\/i.test(name))) return undefined
      this.#api.callBaseHook(given[0]?.value ?? NULL)
      return NULL
    }
    if (isOwn(owner))
      return current && (this.callOn(current, method, given) ?? this.#callRouter(scope, call, method, current))

    const className = receiver ? receiver.kind === 'object' && receiver.className : owner?.fullName
    if (!className || /^Cake\\/i.test(className)) return undefined
    const declaration = project.findClass(className)
    if (!declaration)
      return /rout(e|ing)/i.test(`${className} ${method}`) ? this.giveUp(source, notFound(className)) : undefined
    const follow = (): Value | undefined => this.#inHelper(() => this.callOn(declaration, method, given))
    const { chain, outside } = inheritanceOf(project, declaration)
    const isRelevant =
      given.some(({ value }) => this.#holdsRoutes(value)) ||
      outside.some(isRouter) ||
      chain.some(({ file }) => declaresRoutes(file.text))
    if (isRelevant) return follow() ?? this.#callRouter(scope, call, method, declaration) ?? this.giveUp(source)
    return receiver || this.#depth >= MOST_DEPTH ? undefined : this.#compute(follow)
  }

  /** Follows a method that seems only to compute a value. What it may throw is then no concern of the routes. */
  #compute(follow: () => Value | undefined): Value | undefined {
    let result: Value | undefined
    this.#depth++
    const declarations = this.collect(() => {
      result = follow()
    })
    this.#depth--
    if (
      declarations.some(({ kind }) => kind !== 'gap' && kind !== 'loop') ||
      flatten(declarations).some(({ kind }) => kind === 'route')
    ) {
      this.declareAll(declarations)
    }
    return result
  }

  /** Follows a static call that a subclass of `Router` inherits. */
  #callRouter(scope: Scope, call: MethodCall, method: string, owner: ClassDeclaration | string): Value | undefined {
    const inherits = !call.receiver && inheritanceOf(this.migration.project, owner).outside.some(isRouter)
    return inherits ? this.#api.callStatic(`router::${method}`, call, scope) : undefined
  }

  #inHelper<Result>(work: () => Result): Result {
    const { keepsComments } = this
    this.keepsComments = false
    const result = work()
    this.keepsComments = keepsComments
    return result
  }

  #follow(scope: Scope, node: Node, given: Given[], captured = new Map<string, Value>()): Value {
    const { state } = this
    if (state.active.has(node)) return this.giveUp(codeOf(scope, node), 'It calls itself.')
    if (scope.file.errors.length > 0) return this.giveUp(codeOf(scope, node), 'Its file has a syntax error.')
    return state.withOwnVariables(() => {
      for (const [name, value] of captured) state.slots.set(`$${name}`, value)
      for (const [index, parameter] of (node.arguments ?? []).entries()) {
        const named = given.find(({ name }) => name === nameOf(parameter))
        const argument = named ?? (given[index]?.name === undefined ? given[index] : undefined)
        const isOpen = given.some(({ spread }) => spread) || Reflect.get(parameter, 'variadic')
        const value = argument?.value ?? evaluate(scope, parameter.value as Node)
        state.slots.set(`$${nameOf(parameter)}`, isOpen ? unknown(value.source) : value)
      }
      const body = node.kind === 'arrowfunc' ? { kind: 'return', expr: node.body as Node } : (node.body as Node)
      return runBody(scope, node, body) ?? NULL
    })
  }

  /** Tells, without evaluating them, whether the arguments of a call could let it declare routes. */
  #isGivenRoutes(scope: Scope, call: Node): boolean {
    return (call.arguments ?? []).some((argument) => {
      if (argument.kind === 'call') return false
      const variables = descendants(argument).filter(({ kind }) => kind === 'variable')
      const isClosure = /^(closure|arrowfunc)$/.test(argument.kind)
      if (isClosure && declaresRoutes(codeOf(scope, argument).php)) return true
      return variables.some((variable) => this.#holdsRoutes(this.state.read(`$${nameOf(variable)}`)))
    })
  }

  #holdsRoutes(held: Value): boolean {
    return entriesOf(held).some(
      ({ value }) =>
        this.#builders.has(value) ||
        this.#routes.has(value) ||
        (value.kind === 'closure' && declaresRoutes(value.source.php)),
    )
  }
}

/** Rewrites a `match` with `?:`, so that only one of its arms is followed at a time. */
function asConditional(node: Node): Node {
  const arms: { conds: Node[] | null; body: Node }[] = Reflect.get(node, 'arms')
  const { loc } = node
  const otherwise = arms.find(({ conds }) => !conds)?.body ?? { kind: 'nullkeyword', loc }
  return arms
    .flatMap(({ conds, body }) => (conds ?? []).map((right) => ({ right, body })))
    .reduceRight((falseExpr: Node, { right, body }): Node => {
      const test = { kind: 'bin', type: '===', left: node.test, right, loc: right.loc }
      return { kind: 'retif', test, trueExpr: body, falseExpr, loc }
    }, otherwise)
}

function isOwn(owner: Node | null | undefined): boolean {
  return (
    /^(self|static|parent)reference$/.test(owner?.kind ?? '') ||
    (owner?.kind === 'variable' && nameOf(owner) === 'this')
  )
}

function isRouter(className: string): boolean {
  return /^(Cake\\Routing\\)?Router$/i.test(className)
}

function declaresRoutes(php: string): boolean {
  return MENTIONS_ROUTES.test(php.replace(/Router::(url|reverse|getRequest|normalize|fullBaseUrl)\b/gi, ''))
}

export function notFound(className: string): string {
  return `The class ${className} was not found. If it is in a package, run "composer install".`
}
