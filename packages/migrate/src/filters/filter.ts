import { type Code, type Entry, type Guard, isNull, numberOf, type Value } from '../interpreter/values.ts'
import type { BuiltIn, Phase } from './built-ins.ts'
import { DEFAULT_PRIORITY, type FilterClass, PHASES } from './filter-class.ts'

/** One registration. It has one of `builtIn`, `filterClass` and `callable`, or none if it could not be resolved. */
export interface Filter {
  name: string
  source: Code
  guards: Guard[]
  /** Undefined when only running the PHP would tell. */
  priority: number | undefined
  phases: Phase[]
  options: Entry[]
  /** Options that are not carried over. */
  ignored: Entry[]
  /** Further PHP that sets the filter up. */
  changes: Code[]
  builtIn?: BuiltIn
  filterClass?: FilterClass
  callable?: Code
  /** The value that `callable` is the PHP of. */
  closure?: Value
}

/** Creates a filter of which only the name and the registration are known yet. */
export function createFilter(name: string, source: Code, guards: Guard[]): Filter {
  return { name, source, guards, priority: undefined, phases: [...PHASES], options: [], ignored: [], changes: [] }
}

/** Returns a filter's priority with its options applied, or undefined if only running the PHP would tell. */
export function priorityOf({ options, changes, filterClass, priority }: Filter): number | undefined {
  if (filterClass?.fixedPriority !== undefined) return filterClass.fixedPriority
  if (options.some(({ key }) => typeof key === 'number') || changes.some(({ php }) => /priority/.test(php)))
    return undefined
  const option = options.find(({ key, value }) => key === 'priority' && !isNull(value))
  if (option) return option.guards.length > 0 ? undefined : numberOf(option.value)
  return filterClass?.isPriorityUncertain ? undefined : priority
}

/** Sorts filters into the order in which a phase runs. An unknown priority counts as the default. */
export function inEffectiveOrder(filters: Filter[], phase: Phase = 'before'): Filter[] {
  const rank = ({ priority, filterClass }: Filter): number =>
    (phase === 'after' ? filterClass?.afterPriority : undefined) ?? priority ?? DEFAULT_PRIORITY
  return filters.toSorted((one, other) => rank(one) - rank(other))
}
