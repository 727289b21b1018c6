import { block, quote } from '../emit/syntax.ts'
import { eventLists, type FilterClass } from '../filters/filter-class.ts'
import type { Entry } from '../interpreter/values.ts'
import { type Node, nameOf } from '../php/ast.ts'
import { membersOf } from '../php/classes.ts'
import { type Source, sourceOf } from '../php/source.ts'
import { configType } from './cakephp/config.ts'
import { attempt, Refusal } from './model/refusal.ts'
import type { Role, Routine, Translation, Unit } from './model/routine.ts'
import { fieldsOf, INT, NULL, recordOf, STRING, type Type, typeOf, UNKNOWN, union } from './model/types.ts'
import { typeOfSample } from './model/values.ts'
import type { Module } from './module.ts'
import { addEntry, createUnit, translateUnit } from './units.ts'

/** The members of `DispatcherFilter`, whose names a listener cannot keep. */
const INHERITED = /^(priority|matches|implementedEvents|setup|teardown|constructor|(get|set)?config\w*)$/i

const UNANNOUNCED =
  'may never have run: CakePHP 2 skips a filter with settings unless App::uses has announced its class'

/** What became of a filter class. */
export interface TranslatedFilter {
  unit: Unit
  /** Its constructor and its hooks, each translated or refused. */
  entries: (Routine & { source: Source })[]
  /** The body of `implementedEvents`, if it has one that can be translated. */
  events: string[] | undefined
  settings: Map<string, Type>
}

/** Translates a filter class. `options` are those of each of its registrations. */
export function translateFilter(
  module: Module,
  filterClass: FilterClass,
  name: string,
  options: Entry[][],
): TranslatedFilter {
  const { chain, gap, defaults } = filterClass
  const unit = createUnit(module, 'filter', name, chain)
  unit.config = typeOfOptions(unit, defaults)
  const given = union(...(options.length > 0 ? options : [[]]).map((entries) => typeOfOptions(unit, entries)))
  const listeners = readListeners(unit)
  const roles = new Map<string, Role>([
    ['__construct', 'constructor'],
    ['beforeDispatch', 'before'],
    ['afterDispatch', 'after'],
  ])
  for (const { method, phase } of listeners ?? []) {
    if (method !== 'handle') roles.set(method, (roles.get(method) ?? phase) === phase ? phase : 'listener')
  }
  const entries = [...roles].flatMap(([method, role]) => {
    const [found] = membersOf(chain, 'method', method)
    if (!found) return []
    const routine = addEntry(unit, found, role, role === 'constructor' ? role : method)
    return Object.assign(routine, { source: sourceOf(found.file, found.member) })
  })

  const [own] = entries.filter(({ role }) => role === 'constructor')
  if (own) own.facts.widen(`(${nameOf(own.node.arguments?.[0])})`, given)
  else unit.facts.widen('(config)', given)
  const doubt = gap ? `is incomplete: ${gap}` : filterClass.isUnannounced && UNANNOUNCED
  if (doubt) for (const routine of entries) routine.result = new Refusal(doubt)
  else translateUnit(unit, entries, (result) => checkConstructor(module, result, own as Routine))
  for (const routine of entries) routine.result = checkReplacement(module, routine) ?? routine.result
  if (own?.result instanceof Refusal) unit.facts.widen('(config)', given)

  const events =
    listeners && !gap
      ? block(
          'return {',
          listeners.map(({ line }) => line),
        )
      : undefined
  return { unit, entries, events, settings: fieldsOf(configType(unit)) ?? new Map() }
}

function typeOfOptions({ module, facts }: Unit, entries: Entry[]): Type {
  const common: Record<string, Type> = {
    for: union(STRING, NULL),
    priority: union(INT, NULL),
    when: typeOf('condition', 'null'),
  }
  const fields = entries.flatMap(({ key, value }): [string, Type][] => {
    if (typeof key === 'number') return []
    if (Object.hasOwn(common, key)) return [[key, common[key] as Type]]
    const written = module.application.settings.expressions.write(value, [key])
    const type = written ? attempt(() => typeOfSample(written.value)) : UNKNOWN
    if (key.includes('.') || type instanceof Refusal) facts.note('config is unknown')
    return key.includes('.') ? [] : [[key, type instanceof Refusal ? UNKNOWN : type]]
  })
  return recordOf(fields)
}

/** JavaScript needs a call to `super` before the first use of `this`. */
function checkConstructor({ application }: Module, { body }: Translation, { node }: Routine): Refusal | undefined {
  // In CakePHP 2, the parent's constructor does nothing but merge the settings.
  if (application.project.version === 2 && !body.some((line) => line.startsWith('super('))) body.unshift('super()')
  const at = body.findIndex((line) => line.startsWith('super('))
  if (at === -1) return new Refusal("does not call its parent's constructor")
  if ((node.arguments ?? []).slice(1).some(({ value }) => !value)) return new Refusal('takes more than its settings')
  return body.slice(0, at).some((line) => /\bthis\.|\breturn\b/.test(line))
    ? new Refusal("uses the object before it calls its parent's constructor")
    : undefined
}

/** The action gets a response that a before hook put into the event only from `ControllerFactoryFilter`. */
function checkReplacement({ application }: Module, { role, result }: Routine): Refusal | undefined {
  const { filters } = application
  if (role !== 'before' || !result || result instanceof Refusal || !result.effects.has('replaces response'))
    return undefined
  const isPassedOn = filters.length === 0 || filters.some(({ name }) => name === 'ControllerFactoryFilter')
  if (isPassedOn || result.body.some((line) => line.includes('event.stopPropagation()'))) return undefined
  return new Refusal('gives the event another response, which CakePHP hides from the action and Dobos does not')
}

interface Listener {
  phase: 'before' | 'after'
  method: string
  /** Its member of what `implementedEvents` returns. */
  line: string
}

/** Reads an `implementedEvents` that only returns a literal. Returns undefined for any other, and for none. */
function readListeners({ chain }: Unit): Listener[] | undefined {
  const [found] = eventLists(chain)
  const [only, ...more] = (found?.member.body as Node | undefined)?.children ?? []
  if (!found || more.length > 0 || only?.expr?.kind !== 'array') return undefined
  const listeners = (only.expr.items ?? []).map(({ key, value }): Listener | undefined => {
    const phase = /^Dispatcher\.(before|after)Dispatch$/.exec(String(key?.value))?.[1] as Listener['phase'] | undefined
    const items = (value as Node).items ?? [{ kind: 'entry', key: { kind: 'string', value: 'callable' }, value }]
    const [callable, priority] = ['callable', 'priority'].map(
      (name) => items.find((item) => item.key?.value === name)?.value as Node | undefined,
    )
    const method = callable?.kind === 'string' ? String(callable.value) : ''
    const isKnown =
      method === 'handle' ||
      (/^[A-Za-z_]\w*$/.test(method) && !INHERITED.test(method) && membersOf(chain, 'method', method).length > 0)
    const php = priority ? sourceOf(found.file, priority).php : '10'
    const rank = /^-?[1-9]\d*$|^0$/.test(php)
      ? php
      : /^\$this->(_config\[|getConfig\(|config\()['"]priority['"][\])]$/.test(php)
        ? 'this.priority'
        : undefined
    if (!phase || !isKnown || !rank || items.length > (priority ? 2 : 1)) return undefined
    return { phase, method, line: `'Dispatcher.${phase}Dispatch': { callable: ${quote(method)}, priority: ${rank} },` }
  })
  return listeners.every((listener) => listener !== undefined) ? listeners : undefined
}
