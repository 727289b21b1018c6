// What a routes file declares. The files in read/ make these from the PHP, and those in write/ turn them into TypeScript.

import type { Code, Condition, Guard, Value } from '../interpreter/values.ts'
import type { Text, Variable } from './text.ts'

/** Stands for the PHP that made a builder or a route, which is too long to show as what a variable holds. */
export const ROUTING_OBJECT = 'an object of the router'

export const TARGET_KEYS = ['plugin', 'prefix', 'controller', 'action'] as const
export type TargetKey = (typeof TARGET_KEYS)[number]

/** How a route spells the names of controllers, actions and plugins in its URLs. */
export type Inflection = 'dashed' | 'underscored' | 'none'

/** What CakePHP calls the defaults of a route, or the parameters of a scope. */
export interface Params {
  /** A part that is null is set to none. */
  target: { [Key in TargetKey]?: Text | null }
  pass: Text[]
  defaults: Map<string, Text | null>
  methods?: string[]
  extension?: string
  /** Set if not even their names are known. */
  isVague?: boolean
  /** Why they cannot be translated. */
  problem?: string
}

/** The class of a route: one of CakePHP's, or one of the application's that builds on it. */
export interface RouteClass {
  inflection: Inflection
  custom?: {
    name: string
    source: Code
    /** Which requests it may take: those that fit the path, those that start as the path does, or any. */
    reach: 'path' | 'start' | 'any'
  }
}

/** A `RouteBuilder` of the PHP. The static methods of `Router` count as one too. */
export interface Builder {
  outer?: Builder
  /** The path, with those of the outer scopes. */
  path: Text
  /** The parameters, with those of the outer scopes. */
  params: Params
  namePrefix: Text
  /** The conditions under which it is made. */
  guards: Guard[]
  routeClass: RouteClass
  extensions: string[]
  /** The options that `setOptions()` gives to each route. */
  options: Value[]
  /** Set if its routes must have its path written into theirs, as `/a` and `b` make `/ab`. */
  isFlat?: boolean
  /** Whether a setting that its routes inherit has been changed. */
  isChanged?: boolean
  isUsed?: boolean
}

/** Which segments CakePHP 2 reads as named parameters. */
export interface NamedParams {
  rules: Map<string, boolean | { match?: string; controller?: string[]; action?: string[] }>
  greedy?: boolean
  separator?: string
}

export interface Route {
  builder: Builder
  source: Code
  path: Text
  /** The parameters that the call itself gives. */
  params: Params
  /** The method that declared it, such as `connect` or `get`. */
  verb: string
  /** The options that may be patterns, by name. */
  patterns: Map<string, Text>
  passed: string[]
  persisted: string[]
  middleware: string[]
  routeClass: RouteClass
  /** The inflection and the extensions that its builder had. */
  inherited: { inflection: Inflection; extensions: string[] }
  name?: Text
  host?: Text
  extensions?: string[]
  named?: NamedParams
  /** The conditions under which it is declared. */
  guards: Guard[]
  /** Set if it may have any option, so that its stub must take whatever fits its path. */
  isVague?: boolean
  isMultibyte?: boolean
  isPromoted?: boolean
  /** Without `address` and `name`, the destination is what `params` name. */
  redirect?: { address?: Text; name?: Text; status: number; keepsArguments: boolean }
  /** Why its options cannot be translated. */
  problem?: string
}

/** A call to `scope`, `prefix` or `plugin`, or the callback of a resource. */
export interface Scope {
  inner: Builder
  /** The name of the callback's parameter. */
  parameter: string
  path: Text
  /** The parameters that the call itself gives. */
  params: Params
  namePrefix?: Text
  /** Set for `prefix` and `plugin`. */
  named?: { method: 'prefix' | 'plugin'; name: Text }
  /** Set for the builder that the `routes` hooks are given, which needs a scope only if its settings differ. */
  isOfHooks?: boolean
  body: Declaration[]
}

/** Several routes that one call declares, and that one call of Dobos may stand for. */
export interface Group {
  builder: Builder
  method: 'resources' | 'fallbacks'
  /** The arguments of that call, or undefined if the routes must be declared one by one. */
  args: Argument[] | undefined
  routes: Route[]
  nested?: Scope
}

/** An argument in the new code. A member that is undefined is left out. */
export type Argument = string | { text: Text } | Argument[] | { members: [string, Argument | undefined][] }

export interface Loop {
  key?: Variable
  value: Variable
  /** Code that gives the array, or else its entries. */
  list: string | [Text, Text][]
  /** What the body declares for each entry. If only the server knows the entries, one round stands for all. */
  rounds: Declaration[][]
}

export type Declared =
  | { kind: 'comment'; text: string }
  | { kind: 'constant'; variable: Variable; text: Text }
  | { kind: 'loop'; loop: Loop }
  | { kind: 'scope'; builder: Builder; scope: Scope }
  | { kind: 'route'; route: Route }
  | { kind: 'group'; group: Group }
  | { kind: 'setting'; builder: Builder; method: 'extensions' | 'inflection' | 'applyMiddleware'; names: string[] }
  | { kind: 'middleware'; name: string; value: Value | string[] }
  | { kind: 'filter'; filter: Value }
  /** Code that may declare any route whose path starts so. */
  | { kind: 'gap'; start: string; name: string; reason: string; isFirst?: boolean }

export type Declaration = Declared & { source: Code; guards: Guard[] }

/** Writes a condition, given a way to write the texts in it. It is `'true'` or `'false'` if the outcome is settled. */
export type Test = (write: (text: Text) => string) => string

/** All routes of an application. */
export interface Routes {
  /** The builder behind the static methods of `Router`. */
  root: Builder
  declarations: Declaration[]
  /** Returns the code of a condition, or undefined if it cannot be translated. */
  testOf(condition: Condition): Test | undefined
  /** What CakePHP 2 sets for all routes, wherever the call stands. */
  actionPrefixes: string[]
  named: NamedParams
}

/** Returns parameters with those of the outer scope filled in. */
export function inherit(outer: Params, own: Params): Params {
  return {
    target: { ...outer.target, ...own.target },
    pass: [...own.pass, ...outer.pass.slice(own.pass.length)],
    defaults: new Map([...outer.defaults, ...own.defaults]),
    methods: own.methods ?? outer.methods,
    extension: own.extension ?? outer.extension,
    isVague: own.isVague || outer.isVague,
    problem: own.problem ?? outer.problem,
  }
}

export function paramsOf(target: Params['target'] = {}, more: Partial<Params> = {}): Params {
  return { target, pass: [], defaults: new Map(), ...more }
}

/** Lists the declarations, and those inside them. */
export function flatten(declarations: Declaration[]): Declaration[] {
  return declarations.flatMap((one) => {
    const scope = one.kind === 'scope' ? one.scope : one.kind === 'group' ? one.group.nested : undefined
    return [one, ...flatten(one.kind === 'loop' ? one.loop.rounds.flat() : (scope?.body ?? []))]
  })
}
