import { dirname, join, resolve } from 'node:path'
import { evaluate, evaluateArguments } from '../../interpreter/expressions.ts'
import type { MethodCall } from '../../interpreter/interpreter.ts'
import { bindParameters, isOwn } from '../../interpreter/members.ts'
import { codeOf, type Scope } from '../../interpreter/state.ts'
import { runBody } from '../../interpreter/statements.ts'
import { array, entriesOf, type Given, NULL, stringOf, unknown, type Value } from '../../interpreter/values.ts'
import { descendants, isSameName, type Node, nameOf, shortName } from '../../php/ast.ts'
import { type Declaration as ClassDeclaration, inheritanceOf, membersOf } from '../../php/classes.ts'
import type { PhpFile } from '../../php/php-file.ts'
import { flatten } from '../declarations.ts'
import { known } from '../text.ts'
import type { RoutesReader } from './reader.ts'

const MENTIONS_ROUTES = /Router::|Plugin::routes|->(connect|scope|prefix|plugin|resources|fallbacks)\(/i
/** How deep calls to methods that only compute a value are followed. */
const MOST_DEPTH = 4

/** Follows the files, functions and methods of the application that a routes file leads to. */
export class Calls {
  /** The class of `$this`. */
  current: ClassDeclaration | undefined
  readonly #reader: RoutesReader
  #depth = 0

  constructor(reader: RoutesReader) {
    this.#reader = reader
  }

  /** Follows a routes file, and the closure that it may return. */
  runFile(path: string, builder: Value | undefined): void {
    const file = this.#reader.migration.project.load(path)
    if (!file) return
    this.#reader.state.withOwnVariables(() => {
      if (builder) this.#reader.state.slots.set('$routes', builder)
      const result = this.#runFile(file)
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
    const [found] = membersOf(inheritanceOf(this.#reader.migration.project, start).chain, 'method', name)
    if (!found) return undefined
    const outer = this.current
    this.current = owner
    const result = this.#follow(this.#reader.interpreter.scope(found.file, found.node), found.member, given)
    this.current = outer
    return result
  }

  /** Follows a closure, and returns its result. */
  callClosure(closure: Value & { kind: 'closure' }, given: Given[]): Value {
    return this.#follow(
      this.#reader.interpreter.scope(closure.file, closure.self),
      closure.node,
      given,
      closure.captured,
    )
  }

  /** Follows an `include` or `require`. */
  include(scope: Scope, node: Node): Value {
    const { project } = this.#reader.migration
    const source = codeOf(scope, node)
    const path = known(this.#reader.values.textOf(evaluate(scope, node.target)))
    if (
      project.isCake2 &&
      (/\bCAKE\b.*routes\.php/.test(source.php) || /Cake[\\/]Config[\\/]routes\.php$/.test(path ?? ''))
    ) {
      this.#reader.api.connectDefaults(source)
      return NULL
    }
    const folders = [dirname(scope.file.path), project.app, join(project.app, 'webroot')]
    const file = path && folders.map((folder) => project.load(resolve(folder, path))).find(Boolean)
    if (/autoload\.php\W*$/.test(source.php) || (file && node.once && this.#reader.state.reached.has(file)))
      return unknown(source)
    if (!file)
      return this.#reader.giveUp(source, path ? 'The file was not found.' : 'Only running the PHP would tell the file.')
    this.#reader.declareHeading(`From ${file.name}.`, source)
    return this.#runFile(file)
  }

  /** Follows a function of the application. Returns undefined for one of PHP's, unless it is handed the routes. */
  callFunction(scope: Scope, node: Node): Value | undefined {
    const name = shortName(nameOf(node.what))
    if (/^header$/i.test(name)) return this.#reader.stop(scope, node)
    if (/^array_map$/i.test(name) && node.arguments?.length === 2) return this.#map(scope, node)
    if (/^call_user_func/i.test(name) && /Router\b/.test(codeOf(scope, node).php))
      return this.#reader.giveUp(codeOf(scope, node))
    for (const file of this.#reader.migration.project.loaded) {
      if (!file.text.includes(`function ${name}`)) continue
      const found = descendants(file.root).find((one) => one.kind === 'function' && isSameName(nameOf(one), name))
      if (!found || (file !== scope.file && !MENTIONS_ROUTES.test(file.text))) continue
      const { given } = evaluateArguments(scope, node)
      return this.#inHelper(() => this.#follow(this.#reader.interpreter.scope(file), found, given))
    }
    return this.isGivenRoutes(scope, node) ? this.#reader.giveUp(codeOf(scope, node)) : undefined
  }

  /** Follows a call to a closure, or to a method of the application that may declare routes. */
  callMethod(scope: Scope, call: MethodCall, method: string): Value | undefined {
    const { node, receiver, given, source } = call
    const { project } = this.#reader.migration
    if (!/lookup$/.test(node.what?.kind ?? '')) {
      const callable = evaluate(scope, node.what)
      if (callable.kind !== 'closure') return this.#reader.giveUp(source)
      const follow = (): Value => this.callClosure(callable, given)
      return node.what?.kind === 'variable' ? this.#inHelper(follow) : follow()
    }
    const owner = node.what?.what
    const current = this.current
    if (owner?.kind === 'parentreference') {
      const parent = scope.self?.extends?.fullName ?? ''
      const result = current && this.callOn(current, method, given, parent)
      if (result || method !== 'routes') return result ?? this.#callRouter(scope, call, method, parent)
      if (!inheritanceOf(project, parent).outside.every((name) => /^Cake\\/i.test(name))) return undefined
      this.#reader.api.callBaseHook(given[0]?.value ?? NULL)
      return NULL
    }
    if (isOwn(owner))
      return current && (this.callOn(current, method, given) ?? this.#callRouter(scope, call, method, current))

    const className = receiver ? receiver.kind === 'object' && receiver.className : owner?.fullName
    if (!className || /^Cake\\/i.test(className)) return undefined
    const declaration = project.findClass(className)
    if (!declaration)
      return /rout(e|ing)/i.test(`${className} ${method}`)
        ? this.#reader.giveUp(source, notFound(className))
        : undefined
    const follow = (): Value | undefined => this.#inHelper(() => this.callOn(declaration, method, given))
    const { chain, outside } = inheritanceOf(project, declaration)
    const isRelevant =
      given.some(({ value }) => this.holdsRoutes(value)) ||
      outside.some(isRouter) ||
      chain.some(({ file }) => declaresRoutes(file.text))
    if (isRelevant) return follow() ?? this.#callRouter(scope, call, method, declaration) ?? this.#reader.giveUp(source)
    return receiver || this.#depth >= MOST_DEPTH ? undefined : this.#compute(follow)
  }

  /** Tells, without evaluating them, whether the arguments of a call could let it declare routes. */
  isGivenRoutes(scope: Scope, call: Node): boolean {
    return (call.arguments ?? []).some((argument) => {
      if (argument.kind === 'call') return false
      const variables = descendants(argument).filter(({ kind }) => kind === 'variable')
      const isClosure = /^(closure|arrowfunc)$/.test(argument.kind)
      if (isClosure && declaresRoutes(codeOf(scope, argument).php)) return true
      return variables.some((variable) => this.holdsRoutes(this.#reader.state.read(`$${nameOf(variable)}`)))
    })
  }

  /** Tells whether a value is or holds a builder, a route, or a closure that declares routes. */
  holdsRoutes(held: Value): boolean {
    return entriesOf(held).some(
      ({ value }) =>
        this.#reader.isRoutingObject(value) || (value.kind === 'closure' && declaresRoutes(value.source.php)),
    )
  }

  #runFile(file: PhpFile): Value {
    const [error] = file.errors
    if (error) {
      const name = `whatever ${file.name} routes`
      this.#reader.declare(
        { kind: 'gap', start: '', name, reason: 'The file has a syntax error.' },
        { ...error, php: '' },
      )
      return NULL
    }
    return this.#reader.interpreter.includeFile(file) ?? NULL
  }

  /** Follows `array_map()` with one array. */
  #map(scope: Scope, node: Node): Value {
    const source = codeOf(scope, node)
    const [callback = NULL, list = NULL] = evaluateArguments(scope, node).args
    if (list.kind !== 'array' || list.entries.some(({ guards }) => guards.length > 0)) {
      return this.holdsRoutes(callback) || this.isGivenRoutes(scope, node)
        ? this.#reader.giveUp(source)
        : unknown(source)
    }
    const apply = (value: Value): Value =>
      callback.kind === 'closure'
        ? this.#inHelper(() => this.callClosure(callback, [{ value }]))
        : this.#reader.values.apply(stringOf(callback)?.toLowerCase() ?? '', [value], source)
    return array(
      list.entries.map((entry) => ({ ...entry, value: apply(entry.value) })),
      source,
    )
  }

  /** Follows a method that seems only to compute a value. What it may throw is then no concern of the routes. */
  #compute(follow: () => Value | undefined): Value | undefined {
    let result: Value | undefined
    this.#depth++
    const declarations = this.#reader.collect(() => {
      result = follow()
    })
    this.#depth--
    if (
      declarations.some(({ kind }) => kind !== 'gap' && kind !== 'loop') ||
      flatten(declarations).some(({ kind }) => kind === 'route')
    ) {
      this.#reader.declareAll(declarations)
    }
    return result
  }

  /** Follows a static call that a subclass of `Router` inherits. */
  #callRouter(scope: Scope, call: MethodCall, method: string, owner: ClassDeclaration | string): Value | undefined {
    const inherits = !call.receiver && inheritanceOf(this.#reader.migration.project, owner).outside.some(isRouter)
    return inherits ? this.#reader.api.callStatic(`router::${method}`, call, scope) : undefined
  }

  #inHelper<Result>(work: () => Result): Result {
    const { keepsComments } = this.#reader
    this.#reader.keepsComments = false
    const result = work()
    this.#reader.keepsComments = keepsComments
    return result
  }

  #follow(scope: Scope, node: Node, given: Given[], captured = new Map<string, Value>()): Value {
    const { state } = this.#reader
    if (state.active.has(node)) return this.#reader.giveUp(codeOf(scope, node), 'It calls itself.')
    if (scope.file.errors.length > 0) return this.#reader.giveUp(codeOf(scope, node), 'Its file has a syntax error.')
    return state.withOwnVariables(() => {
      bindParameters(scope, node, given, captured)
      const body = node.kind === 'arrowfunc' ? { kind: 'return', expr: node.body as Node } : (node.body as Node)
      return runBody(scope, node, body) ?? NULL
    })
  }
}

/** Says that a class was not found. */
export function notFound(className: string): string {
  return `The class ${className} was not found. If it is in a package, run "composer install".`
}

function isRouter(className: string): boolean {
  return /^(Cake\\Routing\\)?Router$/i.test(className)
}

function declaresRoutes(php: string): boolean {
  return MENTIONS_ROUTES.test(php.replace(/Router::(url|reverse|getRequest|normalize|fullBaseUrl)\b/gi, ''))
}
