import { CONFIGURED, FACTORY } from '../cakephp/calls.ts'
import { SETTINGS, settingAt } from '../cakephp/configure.ts'
import type { StartUp } from '../cakephp/start-up.ts'
import {
  alternatives,
  type Entry,
  entriesOf,
  get,
  isNull,
  NULL,
  numberOf,
  simplifyGuards,
  stringOf,
  type Value,
} from '../interpreter/values.ts'
import { descendants, type Node, nameOf } from '../php/ast.ts'
import type { Declaration } from '../php/classes.ts'
import { type Finding, formatLocation, type Location } from '../php/source.ts'
import { ROUTING } from './built-ins.ts'
import { createFilter, type Filter, priorityOf } from './filter.ts'
import {
  COMMON_OPTIONS,
  DEFAULT_PRIORITY,
  type FilterClass,
  missingClass,
  PHASES,
  readClass,
  type Version,
} from './filter-class.ts'
import { findByClassName, findByName } from './find-class.ts'

interface Registration extends Pick<Filter, 'source' | 'guards'> {
  version: Version
  target: Value
  options: Value
  label?: string
}

/** The filters that start-up leaves registered, in the order of registration. */
export class FilterList {
  readonly filters: Filter[] = []
  readonly warnings: Finding[] = []
  readonly #startUp: StartUp
  readonly #classes = new Map<Node | string, FilterClass>()

  constructor(startUp: StartUp) {
    this.#startUp = startUp
    const { state, dropped } = startUp
    const configured = entriesOf(state.read(CONFIGURED))
    const added = entriesOf(state.read(FACTORY))
    if (configured[0]) {
      const source = { ...configured[0].value.source, line: 0, php: '' }
      this.filters.push({
        ...createFilter('RoutingFilter', source, []),
        phases: ['before'],
        builtIn: ROUTING,
        priority: 10,
      })
    }
    for (const entry of configured) this.#addConfigured(entry)
    for (const { value, guards } of added) {
      this.#add({ version: 3, target: get(value, 0), options: get(value, 1), source: value.source, guards })
    }

    const kept = new Set([...configured, ...added].map(({ value }) => value))
    for (const [value, call] of dropped) {
      if (kept.has(value) || configured.some((entry) => entry.value.source.php === value.source.php)) continue
      this.#warn(
        value.source,
        `${value.source.php.split('\n')[0]} never runs: ${formatLocation(call)} takes it off the list.`,
      )
    }
  }

  #addConfigured({ key, value: given, guards: outer }: Entry): void {
    for (const { value, guards } of alternatives(given, outer)) {
      if (isNull(value)) continue
      const label = typeof key === 'string' ? key : undefined
      const isSettings = label !== undefined && value.kind === 'array' && isNull(get(value, 'callable'))
      const target: Value = isSettings ? { kind: 'scalar', value: label, source: value.source } : value
      this.#add({ version: 2, target, options: isSettings ? value : NULL, source: value.source, guards, label })
    }
  }

  #add(registration: Registration): void {
    for (const { value: target, guards: all } of alternatives(registration.target, registration.guards)) {
      const guards = simplifyGuards(all)
      if (guards) this.filters.push(this.#resolve({ ...registration, target, guards }))
    }
  }

  #resolve(registration: Registration): Filter {
    const { target, source, guards } = registration
    if (target.kind === 'object' || stringOf(target)) return this.#fromClass(registration)
    const callable = target.kind === 'closure' ? target : target.kind === 'array' ? get(target, 'callable') : NULL
    if (isNull(callable)) {
      const php = target.source.php.split('\n')[0] as string
      this.#startUp.project.report(source, `Cannot tell which filter ${php} is without running the PHP.`)
      return createFilter(php, source, guards)
    }
    if (stringOf(callable) === undefined) return this.#fromCallable(registration, callable)
    const filter = this.#fromClass({ ...registration, target: callable })
    const extras = entriesOf(target).filter(({ key }) => key !== 'callable')
    this.#ignore(filter, extras, 'CakePHP takes a "callable" that is a string for a class, and ignores')
    return filter
  }

  #fromCallable({ target, source, guards, label }: Registration, callable: Value): Filter {
    const entries = target.kind === 'array' ? target.entries : []
    const setting = (key: string): Value => (target.kind === 'array' ? get(target, key) : NULL)
    const phase = PHASES.find((name) => name === stringOf(setting('on'))?.toLowerCase())
    const filter: Filter = {
      ...createFilter(label ?? (callable.kind === 'closure' ? 'closure' : 'callable'), source, guards),
      callable: callable.source,
      closure: callable,
      phases: [phase ?? 'before'],
      priority: isNull(setting('priority')) ? DEFAULT_PRIORITY : numberOf(setting('priority')),
      options: entries.filter(({ key }) => key === 'priority'),
    }
    if (!phase) {
      this.#startUp.project.report(source, `Cannot tell when "${filter.name}" runs: "on" is not "before" or "after".`)
    }
    const extras = entries.filter(({ key }) => !['callable', 'on', 'priority'].includes(String(key)))
    this.#ignore(filter, extras, 'For a callable, CakePHP ignores')
    return filter
  }

  #fromClass({ version, target, options, source, guards }: Registration): Filter {
    const { project, state } = this.#startUp
    const object = target.kind === 'object' ? target : undefined
    const given = object?.className ?? (stringOf(target) as string)
    const isClassName = object || (target.kind === 'scalar' && target.isClassName)
    const found = isClassName
      ? findByClassName(project, given)
      : findByName(project, given, version, stringOf(settingAt(state.read(SETTINGS), ['App', 'namespace'])))
    const declaration = object?.anonymous ?? found.declaration
    const [settings = NULL, ...more] = object ? object.args : [options]
    const filter: Filter = {
      ...createFilter(found.name, source, guards),
      options: entriesOf(settings),
      changes: [...(more.length > 0 ? [target.source] : []), ...(state.changes.get(target) ?? [])],
    }
    if (object) this.#ignore(filter, entriesOf(options), 'Beside an instance, CakePHP ignores')
    const isCommon = ({ key }: Entry): boolean => COMMON_OPTIONS.includes(String(key))
    if (version === 2) this.#ignore(filter, filter.options.filter(isCommon), 'In settings, CakePHP 2 ignores')

    if (found.builtIn) {
      const known = [...COMMON_OPTIONS, ...found.builtIn.settings]
      const others = filter.options.filter(({ key }) => typeof key === 'string' && !known.includes(key))
      this.#ignore(filter, others, 'The built-in filter has no setting')
      Object.assign(filter, { builtIn: found.builtIn, phases: ['before'], priority: found.builtIn.priority })
    } else {
      if (!declaration) project.report(source, `Cannot find the class of the filter "${given}".`)
      const key = declaration?.node ?? given
      const filterClass =
        this.#classes.get(key) ??
        (declaration
          ? readClass(this.#startUp, declaration, version, this.warnings)
          : missingClass(found.name, source, `the class of "${given}" was not found`))
      this.#classes.set(key, filterClass)
      if (
        version === 2 &&
        !object &&
        options.kind === 'array' &&
        declaration &&
        !this.#isAnnounced(declaration, given)
      ) {
        filterClass.isUnannounced = true
      }
      const own = filterClass.priority ? numberOf(filterClass.priority) : DEFAULT_PRIORITY
      Object.assign(filter, { filterClass, phases: filterClass.phases, priority: own })
    }
    return { ...filter, priority: priorityOf(filter) }
  }

  /** Tells whether `class_exists` would find a class: `App::uses` has named it, or start-up has included its file. */
  #isAnnounced({ file }: Declaration, name: string): boolean {
    const { project, state } = this.#startUp
    const announces = ({ what, arguments: args }: Node): boolean =>
      what?.what?.fullName === 'App' &&
      /^(uses|import)$/i.test(nameOf(what.offset)) &&
      Boolean(args?.some(({ value }) => value === name))
    const mentions = project.loaded.filter(({ text }) => text.includes(name))
    return state.reached.has(file) || mentions.some(({ root }) => descendants(root).some(announces))
  }

  #ignore(filter: Filter, entries: Entry[], cause: string): void {
    if (entries.length === 0) return
    filter.ignored.push(...entries)
    filter.options = filter.options.filter((entry) => !entries.includes(entry))
    const keys = entries.map(({ key }) => `"${key}"`).join(', ')
    this.#warn(filter.source, `${cause} ${keys}, so ${filter.name} is written without.`)
  }

  #warn({ file, line }: Location, message: string): void {
    this.warnings.push({ file, line, message })
  }
}
