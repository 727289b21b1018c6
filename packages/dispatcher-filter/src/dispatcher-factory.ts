import type { MiddlewareObject } from '@dobos/http'
import { type AnyFilter, DispatcherFilter, type FilterConfig } from './dispatcher-filter.ts'
import { FilterLayer } from './filter-layer.ts'
import { type CallableFilter, describeListeners, type FilterInfo, type Listener, listenersOf } from './listeners.ts'

type FilterClass<Options = never> = new (options: Options) => AnyFilter
type Settings = FilterConfig & Readonly<Record<string, unknown>>

/** Entries with a key: a filter's name and its settings, or any label and a callable. */
type KeyedEntries = Readonly<Record<string, Settings | CallableFilter | string>>
type ListEntry = string | AnyFilter | FilterClass | CallableFilter | { callable: string } | KeyedEntries

const BUILT_IN = /^(?:Asset|Routing|LocaleSelector|ControllerFactory)(?:Filter|Dispatcher)?$/

/**
 * Collects filters, and makes one middleware of them.
 *
 * @example queue.push(new DispatcherFactory().add(BlogFilter, { for: '/blog', priority: 9 }).create())
 */
export class DispatcherFactory {
  readonly #classes = new Map<string, FilterClass>()
  readonly #listeners: Listener[] = []
  #isCreated = false

  /** Gives classes the names that `add` knows them by, such as `Blog` or `Plugin.Name`. */
  register(classes: Readonly<Record<string, FilterClass>>): this {
    for (const [name, filterClass] of Object.entries(classes)) {
      if (!isFilterClass(filterClass))
        throw new TypeError(`Cannot register "${name}": it is no DispatcherFilter class.`)
      if (this.#classes.has(name)) throw new Error(`Cannot register the filter "${name}": that name is taken.`)
      this.#classes.set(name, filterClass)
    }
    return this
  }

  add<Options>(filterClass: FilterClass<Options>, options?: NoInfer<Options>): this
  add(name: string, options?: Settings): this
  add(filter: AnyFilter | CallableFilter): this
  /** CakePHP 2's `Dispatcher.filters`. As there, a class's priority is its own, whatever its settings say. */
  add(list: readonly ListEntry[] | KeyedEntries): this
  add(source: unknown, options?: unknown): this {
    if (this.#isCreated) throw new Error('Cannot add a filter after create(): it would never run.')
    if (options !== undefined && typeof source === 'object') {
      throw new TypeError('Only a class or a name takes options: give an instance its own in its constructor.')
    }
    this.#listeners.push(...this.#resolve(source, options))
    return this
  }

  /** The filters in the order that they run, which is the same in both phases. */
  list(): FilterInfo[] {
    return describeListeners(this.#listeners)
  }

  /** One layer, named `DispatcherFilters`, that runs all the filters around the rest of the queue. */
  create(): MiddlewareObject {
    this.#isCreated = true
    return new FilterLayer('DispatcherFilters', this.#listeners)
  }

  #resolve(source: unknown, options?: unknown): Listener[] {
    if (typeof source === 'string') return this.#resolve(this.#classNamed(source), options)
    if (isFilterClass(source)) return listenersOf(new source(options as never))
    if (Array.isArray(source)) return source.flatMap((entry) => this.#resolve(entry))
    if (source?.constructor !== Object) return listenersOf(source as AnyFilter)

    const entries = source as KeyedEntries
    if (typeof entries.callable === 'string') return this.#resolve(entries.callable)
    if ('callable' in entries) return listenersOf(source as CallableFilter)
    return Object.entries(entries).flatMap(([key, entry]) => {
      if (typeof entry !== 'object' || entry instanceof DispatcherFilter) return this.#resolve(entry)
      if ('callable' in entry) return this.#resolve({ name: key, ...entry })
      return this.#resolve(key, { ...entry, priority: undefined })
    })
  }

  #classNamed(name: string): FilterClass {
    const found =
      this.#classes.get(name) ?? this.#classes.get(`${name}Filter`) ?? this.#classes.get(name.replace(/Filter$/, ''))
    if (found) return found
    const known = [...this.#classes.keys()].join(', ') || 'none'
    const mend = BUILT_IN.test(name)
      ? 'call register(builtInFilters), from "@dobos/dispatcher-filter/built-in"'
      : `call register({ ${JSON.stringify(name)}: YourFilter })`
    throw new Error(`Unknown filter "${name}": ${mend}. Known: ${known}.`)
  }
}

function isFilterClass(value: unknown): value is FilterClass {
  return typeof value === 'function' && (value === DispatcherFilter || value.prototype instanceof DispatcherFilter)
}
