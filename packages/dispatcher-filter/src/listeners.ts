import { AFTER, BEFORE, type DispatchEvent } from './dispatch-event.ts'
import { type AnyFilter, DEFAULT_PRIORITY, DispatcherFilter } from './dispatcher-filter.ts'

export type Phase = 'before' | 'after'

/** CakePHP 2's filter that is only a function. */
export interface CallableFilter {
  callable: (event: DispatchEvent) => unknown
  on: Phase
  priority?: number
  /** For listings and messages. Default: the function's name. */
  name?: string
}

export interface FilterInfo {
  readonly name: string
  readonly priority: number
  readonly phases: readonly Phase[]
  readonly for: string | null
  readonly hasWhen: boolean
}

export interface Listener {
  readonly name: string
  readonly phase: Phase
  readonly priority: number
  readonly filter: AnyFilter | undefined
  readonly method?: unknown
  readonly call: (event: DispatchEvent) => unknown
}

export function listenersOf(source: AnyFilter | CallableFilter): Listener[] {
  if (source instanceof DispatcherFilter) return subscribe(source)
  if (typeof source === 'object' && source !== null && 'callable' in source) return [fromCallable(source)]
  throw new TypeError('A filter is a DispatcherFilter, its class, a registered name or { callable, on, priority }.')
}

function subscribe(filter: AnyFilter): Listener[] {
  const name = filter.constructor.name || 'DispatcherFilter'
  return Object.entries(filter.implementedEvents()).flatMap(([event, subscriptions = []]) => {
    if (event !== BEFORE && event !== AFTER) {
      throw new TypeError(`The filter "${name}" listens to "${event}", but only ${BEFORE} and ${AFTER} are sent.`)
    }
    return [subscriptions].flat().map((subscription): Listener => {
      const { callable, priority } = typeof subscription === 'object' ? subscription : { callable: subscription }
      const method: unknown = typeof callable === 'string' ? Reflect.get(filter, callable) : callable
      if (typeof method !== 'function') throw new TypeError(`The filter "${name}" has no method "${callable}".`)
      const phase = event === BEFORE ? 'before' : 'after'
      return { name, phase, priority: checkPriority(name, priority), filter, method, call: method.bind(filter) }
    })
  })
}

/** Whether a listener can have no effect, because its filter has no hook for that phase and nothing to ask. */
export function isIdle({ filter, phase, method }: Listener): boolean {
  const stock = DispatcherFilter.prototype
  const isStock = (name: keyof DispatcherFilter): boolean => Reflect.get(filter as object, name) === stock[name]
  return method === stock.handle && isStock('matches') && isStock(`${phase}Dispatch`) && !filter?.getConfig().when
}

function fromCallable({
  callable,
  on,
  priority,
  name = callable?.name || 'callable',
  ...rest
}: CallableFilter): Listener {
  const refuse = (cause: string): TypeError => new TypeError(`Cannot add the filter "${name}": ${cause}.`)
  const phase = String(on).toLowerCase()
  const [unknown] = Object.keys(rest)
  if (typeof callable !== 'function') throw refuse('"callable" must be a function')
  if (phase !== 'before' && phase !== 'after') throw refuse('"on" must be "before" or "after"')
  if (unknown) throw refuse(`a callable has no "${unknown}", so make it a DispatcherFilter`)
  return { name, phase, priority: checkPriority(name, priority), filter: undefined, call: (event) => callable(event) }
}

function checkPriority(name: string, priority = DEFAULT_PRIORITY): number {
  if (Number.isFinite(priority)) return priority
  throw new TypeError(`The priority of the filter "${name}" must be a number, not ${JSON.stringify(priority)}.`)
}

/** The sort is stable, so ties stay in the order added. */
export function byPriority(listeners: readonly Listener[]): Listener[] {
  return listeners.toSorted((a, b) => a.priority - b.priority)
}

/** A row for each filter, or for each of its listeners where their priorities differ. */
export function describeListeners(listeners: readonly Listener[]): FilterInfo[] {
  const rows: (Listener & { phases: Phase[] })[] = []
  for (const listener of byPriority(listeners)) {
    const last = rows.at(-1)
    const isSame = listener.filter && last?.filter === listener.filter && last.priority === listener.priority
    if (isSame && !last.phases.includes(listener.phase)) last.phases.push(listener.phase)
    else rows.push({ ...listener, phases: [listener.phase] })
  }
  return rows.map(({ name, priority, phases, filter }) => {
    const config = filter?.getConfig()
    return { name, priority, phases, for: config?.for ? String(config.for) : null, hasWhen: Boolean(config?.when) }
  })
}
