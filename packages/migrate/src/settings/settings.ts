import { isOpen, keysOf, SETTINGS, settingAt } from '../cakephp/configure.ts'
import type { StartUp } from '../cakephp/start-up.ts'
import { NEVER_SERVES } from '../cakephp/unreached-plugins.ts'
import { accessor } from '../emit/syntax.ts'
import { type Condition, isNull, type Key, NULL, scalar, set, settled, type Value } from '../interpreter/values.ts'
import { formatLocation, type Location } from '../php/source.ts'
import { Environment } from './environment.ts'
import type { Expression } from './expression.ts'
import { Expressions } from './expression-writer.ts'
import { isSecretTable } from './secret-tables.ts'
import type { Secrets } from './secrets.ts'

/** Code that runs after the filters and the queue have begun, so that it cannot change a setting for them. */
const RUNS_LATER = /(^|\/)(Controller|View|Template|templates)\//

/** The settings that start-up leaves in `Configure`, and how the new code reads them. */
export class Settings {
  readonly expressions: Expressions
  readonly environment: Environment
  /** The names of the settings that the new code reads. */
  readonly used = new Set<string>()
  readonly #startUp: StartUp
  readonly #reading = new Set<string>()
  #all: Value

  constructor(startUp: StartUp, secrets: Secrets) {
    const { project, state } = startUp
    this.#startUp = startUp
    this.#all = state.read(SETTINGS)
    this.environment = new Environment(project)
    this.expressions = new Expressions({
      secrets,
      environment: this.environment,
      root: project.root,
      setting: (name, present) => {
        const now = this.valueOf(name)
        const isFinal = !this.#reading.has(name) && (now === present || (isNull(now) && isNull(present)))
        const reference = isFinal ? this.read(name) : undefined
        if (isFinal || this.doubtAbout(name, present)) return reference && { ...reference, isLazy: true }
        return this.expressions.write(present, name.split('.'))
      },
    })
  }

  /** All settings, as one array. */
  get all(): Value {
    return this.#all
  }

  /** Returns what start-up leaves in a setting. It may be a secret, so never write it out. */
  valueOf(name: string): Value {
    return settingAt(this.#all, keysOf(name))
  }

  /**
   * Returns the code that stands for `Configure::read(name)`, or undefined if the setting is not known. A setting that
   * nothing writes is declared as null.
   */
  read(name: string): Expression | undefined {
    const keys = keysOf(name)
    const value = this.valueOf(name)
    if (name === '' || keys[0] === 'Dispatcher' || this.#reading.has(name) || this.doubtAbout(name, value))
      return undefined
    const parents = keys.slice(1).map((_, index) => settled(settingAt(this.#all, keys.slice(0, index + 1))))
    const fits = (parent: Value, index: number): boolean =>
      isNull(parent) || (parent.kind === 'array' && !isOpen(parent) && isKeyOf(parent, keys[index + 1] as Key))
    if (!parents.every(fits)) return undefined

    this.#reading.add(name)
    const written = this.#isInSecretTable(keys) ? { value } : this.expressions.write(value, name.split('.'))
    this.#reading.delete(name)
    if (!written) return undefined
    if (value === NULL) {
      // CakePHP itself starts with this one.
      const initial = name === 'debug' ? scalar(this.#startUp.project.isCake2 ? 0 : false, NULL.source) : NULL
      this.#all = set(this.#all, keys, initial)
      written.value = initial
    }
    this.used.add(name)
    return { code: `settings${keys.map(accessor).join('')}`, value: written.value }
  }

  /** Returns the code for any value of start-up, such as an option of a filter, or undefined if it is not known. */
  expression(value: Value): Expression | undefined {
    return this.expressions.write(value)
  }

  /** Returns the code for a condition of start-up, or undefined if it asks more than settings and the environment. */
  condition(condition: Condition): string | undefined {
    return this.expressions.condition(condition)?.code
  }

  /** Says what may give a setting another value than the one that is known, if anything may. */
  doubtAbout(name: string, value: Value): string | undefined {
    const { doubts, project, writes } = this.#startUp
    const isUnset = value === NULL && name !== 'debug'
    const overlaps = (prefix: string): boolean => `${name}.`.startsWith(prefix) || prefix.startsWith(`${name}.`)
    const doubt = doubts.find(({ prefix, missingFile }) => overlaps(prefix) && (isUnset || !missingFile))
    const isElsewhere = ({ prefix, ...at }: Location & { prefix: string }): boolean =>
      overlaps(prefix) &&
      !writes.has(formatLocation(at)) &&
      !NEVER_SERVES.test(at.file) &&
      (isUnset || (prefix !== '' && !RUNS_LATER.test(at.file) && !project.isTemplate(at.file)))
    const cause = doubt ?? project.settingWrites.find(isElsewhere)
    return cause && `${formatLocation(cause)} may set it`
  }

  #isInSecretTable(keys: Key[]): boolean {
    return keys.some((_, index) => {
      const outer = keys.slice(0, index)
      return isSecretTable(settingAt(this.#all, outer), outer.map(String))
    })
  }
}

/** A list has only the entries that it was written with, while a map can be given another. */
function isKeyOf({ entries }: Value & { kind: 'array' }, key: Key): boolean {
  return entries.length === 0 || entries.some((entry) => entry.key === key || typeof entry.key === 'string')
}
