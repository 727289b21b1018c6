import { checkOptionNames, didYouMean } from '@dobos/http/internal'
import { NamedParams, type NamedParamsOptions } from '../match/named-params.ts'
import { describeValue, toNames } from './arguments.ts'
import { camelize, delimit } from './inflection.ts'
import type { ActionTarget, FullTarget, TargetKey } from './target.ts'

/** The options of `routes.configure`, which make a router behave as that of a CakePHP application did. */
export interface RouteConventions {
  /** Which route wins when several match: the most `'specific'` one, which is the default, or the first `'declared'`. */
  precedence?: 'specific' | 'declared'
  /** Reads segments such as `page:2` under a `/*` into the match's `named`, and not into `pass`. Default: false. */
  namedParams?: boolean | NamedParamsOptions
  /**
   * The prefixes that stand before an action's name and not a controller's: under `admin`, `edit` means the method
   * `admin_edit`, which no route without that prefix reaches. Default: none.
   */
  actionPrefixes?: readonly string[]
  /**
   * The parts of a target that routes may write with underscores: `order_lines` then leads to the controller that is
   * registered as `OrderLines`. A match keeps the route's spelling. Default: none.
   */
  underscoredNames?: readonly ('prefix' | 'plugin' | 'controller')[]
  /**
   * Generates URLs as this version of CakePHP does. In each, a target that is an object takes the parts that it leaves
   * out from the request. Default: none of them.
   */
  urlStyle?: 'cakephp2' | 'cakephp3' | 'cakephp4' | 'cakephp5'
}

const OPTIONS = ['precedence', 'namedParams', 'actionPrefixes', 'underscoredNames', 'urlStyle']
const URL_STYLES = ['cakephp2', 'cakephp3', 'cakephp4', 'cakephp5'] as const

/** A router's conventions, checked, and the spelling of names that follows from them. */
export class Conventions {
  readonly isFirstDeclared: boolean
  readonly namedParams: NamedParams | undefined
  readonly urlStyle: RouteConventions['urlStyle']
  /** The longest first, so that `admin_area_edit` belongs to `admin_area` and not to `admin`. */
  readonly #actionPrefixes: readonly string[]
  readonly #underscored: readonly TargetKey[]

  constructor(options: RouteConventions = {}) {
    checkOptionNames(options, OPTIONS, 'routes.configure()')
    const { precedence = 'specific', namedParams = false, urlStyle } = options
    this.isFirstDeclared = checkChoice('precedence', precedence, ['specific', 'declared']) === 'declared'
    this.namedParams = namedParams === false ? undefined : new NamedParams(namedParams)
    this.urlStyle = urlStyle === undefined ? undefined : checkChoice('urlStyle', urlStyle, URL_STYLES)
    this.#actionPrefixes = toNames(options.actionPrefixes).map(checkActionPrefix).toSorted(byLength)
    this.#underscored = toNames(options.underscoredNames).map((key) =>
      checkChoice('underscoredNames', key, ['prefix', 'plugin', 'controller']),
    )
  }

  isUnderscored(key: TargetKey): boolean {
    return this.#underscored.includes(key)
  }

  isActionPrefix(prefix: string | null | undefined): prefix is string {
    return this.#actionPrefixes.includes(prefix as string)
  }

  /** Spells the name that was given to `routes.prefix`. */
  prefixName(name: string): string {
    if (this.isActionPrefix(name)) return name
    return this.isUnderscored('prefix') ? delimit(name, 'underscored') : camelize(name)
  }

  /** Spells a part of a target as controllers are registered, so that two spellings of one name compare as equal. */
  registeredName(key: TargetKey, name: string | null | undefined): string | null {
    return name && this.isUnderscored(key) ? camelize(name, /_/) : (name ?? null)
  }

  /** Spells a part of a target in the one way that a URL may, where the route has no inflection for it. */
  urlName(key: TargetKey, name: string): string {
    return this.isUnderscored(key) ? delimit(camelize(name, /_/), 'underscored') : name
  }

  /** Turns `edit` into `admin_edit` in a target whose prefix is the action prefix `admin`. */
  withPrefixedAction(target: FullTarget): FullTarget {
    const { prefix, action } = target
    return action !== null && this.isActionPrefix(prefix) ? { ...target, action: `${prefix}_${action}` } : target
  }

  /** Turns `admin_edit` into `edit` under the action prefix `admin`. */
  bareAction(prefix: string | null | undefined, action: string): string {
    return this.isActionPrefix(prefix) && action.startsWith(`${prefix}_`) ? action.slice(prefix.length + 1) : action
  }

  /** Whether a target names a method such as `admin_edit` without having its prefix, and so would pass its guards. */
  lacksPrefix({ prefix, action }: ActionTarget): boolean {
    if (this.#actionPrefixes.length === 0) return false
    const owner = this.#actionPrefixes.find((one) => action?.toLowerCase().startsWith(`${one.toLowerCase()}_`))
    return owner !== undefined && owner !== prefix
  }

  /** Returns the target under which a controller is registered. */
  registeredTarget(target: ActionTarget): ActionTarget {
    if (this.#actionPrefixes.length + this.#underscored.length === 0) return target
    return {
      prefix: this.isActionPrefix(target.prefix) ? null : this.registeredName('prefix', target.prefix),
      plugin: this.registeredName('plugin', target.plugin),
      controller: this.registeredName('controller', target.controller),
    }
  }
}

function checkChoice<const Choice extends string>(option: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice
  const advice = `use ${choices.map((choice) => `"${choice}"`).join(', ')}.${didYouMean(String(value), choices)}`
  throw new TypeError(`routes.configure() cannot take ${describeValue(value)} for "${option}": ${advice}`)
}

function checkActionPrefix(prefix: string): string {
  if (typeof prefix === 'string' && /^[\w-]*[^\W_]$/.test(prefix)) return prefix
  throw new TypeError(`Invalid action prefix ${describeValue(prefix)}: write "admin" for actions such as admin_edit.`)
}

function byLength(a: string, b: string): number {
  return b.length - a.length
}
