import type { ConfigChanges, DeepPartial, Path, ValueAt } from './paths.ts'
import { copy, expand, isMap, merge, read, type Tree, write } from './tree.ts'

type Change<Config, At> = DeepPartial<ValueAt<Config, At>> | null

/**
 * Gives a class settings of its own, over defaults, with dot paths.
 *
 * @example
 * class Oven extends Configurable<{ heat: { top: number; bottom: number } }> {
 *   static override defaultConfig = { heat: { top: 180, bottom: 180 } }
 * }
 * new Oven({ heat: { top: 220 } }).getConfig('heat.bottom') // 180
 */
export class Configurable<Config extends object = Record<string, unknown>> {
  /** Each instance starts from a copy. A subclass's defaults replace its parent's. */
  static defaultConfig: object = {}

  #config: Tree

  constructor(config: ConfigChanges<Config> = {}) {
    this.#config = merge(copy(new.target.defaultConfig, copyDefault), expand(toChanges(config))) as Tree
  }

  /** Gives the fallback for a value that is missing or null. */
  getConfig(): Readonly<Config>
  getConfig<At extends Path<Config>>(path: At): ValueAt<Config, At>
  getConfig<At extends Path<Config>, Fallback>(
    path: At,
    fallback: Fallback,
  ): NonNullable<ValueAt<Config, At>> | Fallback
  getConfig(path?: string, fallback?: unknown): unknown {
    return path === undefined ? this.#config : (read(this.#config, path) ?? fallback)
  }

  getConfigOrFail<At extends Path<Config>>(path: At): NonNullable<ValueAt<Config, At>>
  getConfigOrFail(path: string): unknown {
    const value = read(this.#config, path)
    if (value === undefined || value === null) throw new Error(`${this.constructor.name} needs the setting "${path}".`)
    return value
  }

  /** Merges maps and appends to lists, unless `merging` is false. A null at a path deletes it. */
  setConfig(changes: ConfigChanges<Config>, merging?: boolean): this
  setConfig<At extends Path<Config>>(path: At, value: Change<Config, At>, merging?: boolean): this
  setConfig(first: unknown, second?: unknown, third?: boolean): this {
    const isPath = typeof first === 'string'
    const changes = toChanges(isPath ? { [first]: second } : first)
    const isWrite = isPath ? second === null || third === false : second === false
    return this.#commit(isWrite ? this.#written(changes) : merge(this.#config, expand(changes)))
  }

  /** Replaces each top-level key that it touches, whole. A null at a path deletes only that. */
  configShallow(changes: ConfigChanges<Config>): this
  configShallow<At extends Path<Config>>(path: At, value: Change<Config, At>): this
  configShallow(first: unknown, second?: unknown): this {
    const changes = toChanges(typeof first === 'string' ? { [first]: second } : first)
    return this.#commit(second === null ? this.#written(changes) : { ...this.#config, ...expand(changes) })
  }

  /** CakePHP's older form: reads with a path or nothing, and writes with a value or a map. */
  config(): Readonly<Config>
  config<At extends Path<Config>>(path: At): ValueAt<Config, At>
  config<At extends Path<Config>>(path: At, value: Change<Config, At>, merging?: boolean): this
  config(changes: ConfigChanges<Config>, unused?: null, merging?: boolean): this
  config(...args: unknown[]): unknown {
    const [first, second, merging] = args as [never, never, boolean | undefined]
    if (isMap(first)) return this.setConfig(first, merging ?? second ?? true)
    return args.length < 2 ? this.getConfig(first) : this.setConfig(first, second, merging)
  }

  /** Runs after each change but the constructor's. If it throws, the change is undone. */
  protected configChanged(): void {}

  #written(changes: Tree): Tree {
    const config = copy(this.#config) as Tree
    for (const [path, value] of Object.entries(changes)) write(config, path, value)
    return config
  }

  #commit(config: unknown): this {
    const earlier = this.#config
    this.#config = config as Tree
    try {
      this.configChanged()
    } catch (error) {
      this.#config = earlier
      throw error
    }
    return this
  }
}

function toChanges(changes: unknown): Tree {
  if (isMap(changes)) return copy(changes) as Tree
  throw new TypeError('Give settings as a plain object, or as a path and a value.')
}

/** Other instances are services, which are meant to be shared. */
function copyDefault(value: unknown): unknown {
  if (value instanceof Date) return new Date(value)
  if (value instanceof Set) return new Set(value)
  return value instanceof Map ? new Map([...value].map(([key, item]) => [key, copy(item, copyDefault)])) : value
}
