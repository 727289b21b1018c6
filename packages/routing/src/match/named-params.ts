import { checkOptionNames } from '@dobos/http/internal'
import { describeValue, isRecord, toNames } from '../declare/arguments.ts'
import type { ActionTarget } from '../declare/target.ts'
import type { Values } from './segment.ts'

/** The conditions under which a name is read. One that is left out always holds. */
interface NamedParamConditions {
  /** An expression that the value must pass. It is used as it is, so anchor it: `/^\d+$/`. */
  match?: RegExp
  /** The controllers that take the name, spelled as in their routes. */
  controller?: string | readonly string[]
  /** The actions that take the name, without an action prefix. */
  action?: string | readonly string[]
}

/** Says which segments are named parameters. The others stay in `pass`. */
export interface NamedParamsOptions {
  /** For each name, whether it is read: always, never, if its value passes an expression, or under conditions. */
  rules?: Readonly<Record<string, boolean | RegExp | NamedParamConditions>>
  /** Whether names without a rule are read too. Default: true. */
  greedy?: boolean
  /** The text between a name and its value. Default: `':'`. */
  separator?: string
}

/** The segments under a star, sorted into positional and named ones. */
export interface SplitArguments {
  readonly pass: string[]
  readonly named: Values
  /** False for `/page:2/secret`, which must not reach the action of `/secret` past a guard on that path. */
  readonly isCanonical: boolean
}

/** Reads CakePHP 2's named parameters, such as `/page:2`. */
export class NamedParams {
  readonly separator: string
  readonly #isGreedy: boolean
  readonly #rules: ReadonlyMap<string, boolean | NamedParamConditions>

  /** Checks the options. Those of a route add to the router's, which are `outer`. */
  constructor(given: true | NamedParamsOptions, outer?: NamedParams) {
    const options = given === true ? {} : given
    if (!isRecord(options)) throw invalid('give true, false or { rules, greedy, separator }', options)
    checkOptionNames(options, ['rules', 'greedy', 'separator'], 'The option "namedParams"')
    const { rules = {}, greedy = outer ? outer.#isGreedy : true, separator = outer?.separator ?? ':' } = options
    if (typeof greedy !== 'boolean') throw invalid('"greedy" must be true or false', greedy)
    if (typeof separator !== 'string' || !/^[^/]+$/.test(separator)) {
      throw invalid('"separator" must be a text without a slash', separator)
    }
    if (!isRecord(rules)) throw invalid('give "rules" by name, as in { page: true }', rules)
    this.separator = separator
    this.#isGreedy = greedy
    this.#rules = new Map([...(outer ? outer.#rules : []), ...Object.entries(rules).map(readRule)])
  }

  split(segments: readonly string[], target: ActionTarget): SplitArguments {
    const pass: string[] = []
    const named: [string, string][] = []
    let isCanonical = true
    for (const segment of segments) {
      const at = segment.indexOf(this.separator)
      const name = segment.slice(0, Math.max(at, 0))
      const value = segment.slice(at + this.separator.length)
      if (at !== -1 && this.#reads(name, value, target)) named.push([name, value])
      else pass.push(segment)
      if (at === -1 && named.length > 0) isCanonical = false
    }
    return { pass, named: Object.fromEntries(named), isCanonical }
  }

  /** Whether a URL may be written with this name. */
  allows(name: string): boolean {
    return this.#isGreedy || this.#rules.has(name)
  }

  #reads(name: string, value: string, target: ActionTarget): boolean {
    const rule = this.#rules.get(name) ?? this.#isGreedy
    if (typeof rule === 'boolean') return rule
    const fits = (key: 'controller' | 'action'): boolean =>
      rule[key] === undefined || toNames(rule[key]).includes(target[key] as string)
    // Unlike `test`, `search` keeps no position between calls for an expression with the flag `g`.
    return fits('controller') && fits('action') && (rule.match === undefined || value.search(rule.match) !== -1)
  }
}

function readRule([name, rule]: [string, boolean | RegExp | NamedParamConditions]): [
  string,
  boolean | NamedParamConditions,
] {
  if (typeof rule === 'boolean') return [name, rule]
  if (rule instanceof RegExp) return [name, { match: rule }]
  if (!isRecord(rule)) throw invalid(`the rule for "${name}" must be true, false, a RegExp or an object`, rule)
  checkOptionNames(rule, ['match', 'controller', 'action'], `The rule for the named parameter "${name}"`)
  if (rule.match === undefined || rule.match instanceof RegExp) return [name, rule]
  throw invalid(`"match" in the rule for "${name}" must be a RegExp`, rule.match)
}

function invalid(advice: string, value: unknown): TypeError {
  return new TypeError(`Invalid "namedParams": ${advice}, not ${describeValue(value)}.`)
}
