import { resolve } from 'node:path'
import type { MethodCall } from '../interpreter/interpreter.ts'
import type { Scope } from '../interpreter/state.ts'
import {
  array,
  type Code,
  entriesOf,
  get,
  isNull,
  type Key,
  merge,
  NULL,
  set,
  settled,
  stringOf,
  toKey,
  unknown,
  type Value,
} from '../interpreter/values.ts'
import { type Node, nameOf, shortName } from '../php/ast.ts'
import { formatLocation, sourceOf } from '../php/source.ts'
import { loadSettings, mergeDeeply, readSetting, writeSetting } from './configure.ts'
import { configFile } from './folders.ts'
import { loadAllPlugins, loadPlugins } from './plugins.ts'
import type { StartUp } from './start-up.ts'

/** The slot that holds the filters which `DispatcherFactory::add()` has registered. */
export const FACTORY = 'DispatcherFactory'
/** The slot that holds the setting `Dispatcher.filters`. */
export const CONFIGURED = 'Dispatcher.filters'

/** Returns a name such as `configure::write` for a static call to one of CakePHP's classes, under any alias. */
export function cakeCallName({ kind, what }: Node): string | undefined {
  const fullName = kind === 'call' && what?.kind === 'staticlookup' ? what.what?.fullName : undefined
  if (!fullName || what?.offset?.kind !== 'identifier' || (/\\/.test(fullName) && !/^Cake\\/i.test(fullName)))
    return undefined
  return `${shortName(fullName)}::${nameOf(what?.offset)}`.toLowerCase()
}

/** Tells whether a call can register a filter. */
export function isRegistration({ file }: Pick<Scope, 'file'>, node: Node): boolean {
  const name = cakeCallName(node)
  const first = node.arguments?.[0]
  if (name !== 'configure::write') return name === 'dispatcherfactory::add'
  return first !== undefined && /['"]Dispatcher['".]/.test(sourceOf(file, first).php)
}

/** Applies a static call to `DispatcherFactory`, `Configure`, `Hash` or `Plugin`, and returns its result if known. */
export function callStatic(startUp: StartUp, scope: Scope, { node, args, source }: MethodCall): Value | undefined {
  const { state } = startUp
  const [first = NULL, second = NULL, third = NULL] = args
  const name = cakeCallName(node)
  if (name?.startsWith('configure::') && first.kind === 'scalar') startUp.noteSettingName(first.source)

  switch (name) {
    case 'dispatcherfactory::add': {
      const registration = array(
        [first, second].map((value, key) => ({ key, value, guards: [] })),
        source,
      )
      store(startUp, FACTORY, set(state.read(FACTORY), [undefined], registration), source)
      return first
    }
    case 'dispatcherfactory::clear':
      store(startUp, FACTORY, NULL, source)
      return undefined
    case 'configure::write':
      startUp.writes.add(formatLocation(source))
      if (!isRegistration(scope, node) || first.kind === 'array') writeSetting(startUp, first, second, source)
      if (first.kind === 'array') writeAll(startUp, first, source, (_old, value) => value)
      else if (stringOf(first) !== undefined) write(startUp, stringOf(first) as string, second, source)
      else if (isRegistration(scope, node))
        store(startUp, CONFIGURED, merge([state.read(CONFIGURED), unknown(source)], source), source)
      return undefined
    case 'configure::delete':
      writeSetting(startUp, first, undefined, source)
      write(startUp, stringOf(first) ?? '', undefined, source)
      return undefined
    case 'configure::read':
    case 'configure::readorfail':
    case 'configure::consume':
    case 'configure::consumeorfail':
      return read(startUp, stringOf(first) ?? '') ?? readSetting(startUp, first, second, source)
    case 'configure::load':
      startUp.writes.add(formatLocation(source))
      loadConfig(startUp, stringOf(first), !(third.kind === 'scalar' && third.value === false), source)
      return undefined
    case 'hash::merge':
    case 'set::merge':
      // These merge deeply, which is the same only as long as no name repeats.
      return hasRepeatedName(args.map(settled)) ? args.reduce(mergeDeeply) : merge(args.map(settled), source)
    case 'app::build':
      addPaths(startUp, first)
      return undefined
    case 'plugin::load':
    case 'cakeplugin::load':
      loadPlugins(startUp, first, second, source)
      return undefined
    case 'plugin::loadall':
    case 'cakeplugin::loadall':
      loadAllPlugins(startUp, first, source)
      return undefined
  }
  return undefined
}

/** Follows `App::build()`, which names more folders for each kind of class. */
function addPaths({ project, controllerPaths }: StartUp, paths: Value): void {
  for (const { key, value } of entriesOf(paths)) {
    const folders = entriesOf(value).flatMap((entry) => stringOf(entry.value) ?? [])
    for (const folder of folders.map((one) => resolve(project.app, one))) {
      if (/^controllers?$/i.test(String(key))) controllerPaths.push(folder)
      project.addFolder(folder, /^plugins?$/i.test(String(key)))
    }
  }
}

function hasRepeatedName(values: Value[]): boolean {
  const names = values.flatMap(entriesOf).flatMap(({ key }) => (typeof key === 'string' ? [key] : []))
  return new Set(names).size < names.length
}

/** Replaces a list of filters, and records the filters that this drops. */
function store(startUp: StartUp, slot: string, list: Value, source: Code): void {
  const { state, dropped } = startUp
  const kept = new Set(entriesOf(list).map(({ value }) => value))
  for (const { value } of entriesOf(state.read(slot))) if (!kept.has(value)) dropped.set(value, source)
  state.slots.set(slot, list)
}

/** Returns a setting's path below `Dispatcher.filters`, if it has one. */
function pathBelow(name: string): Key[] | undefined {
  return `${name}.`.startsWith(`${CONFIGURED}.`) ? name.split('.').slice(2).map(toKey) : undefined
}

function read({ state }: StartUp, name: string): Value | undefined {
  if (name === 'Dispatcher') return set(NULL, ['filters'], state.read(CONFIGURED))
  return pathBelow(name)?.reduce(get, state.read(CONFIGURED))
}

function write(startUp: StartUp, name: string, value: Value | undefined, source: Code): void {
  const path = pathBelow(name)
  if (name === 'Dispatcher') store(startUp, CONFIGURED, get(value ?? NULL, 'filters'), source)
  else if (path?.length === 0) store(startUp, CONFIGURED, value ?? NULL, source)
  else if (path) store(startUp, CONFIGURED, set(startUp.state.read(CONFIGURED), path, value), source)
}

function writeAll(startUp: StartUp, settings: Value, source: Code, join: (old: Value, value: Value) => Value): void {
  for (const { key, value, guards } of entriesOf(settings)) {
    const [name, given] = key === 'Dispatcher' ? [CONFIGURED, get(value, 'filters')] : [String(key), value]
    if (pathBelow(name)) startUp.settingFiles.add(value.source.file)
    startUp.state.withGuards(guards, () => write(startUp, name, join(read(startUp, name) ?? NULL, given), source))
  }
}

function loadConfig(startUp: StartUp, name: string | undefined, shouldMerge: boolean, source: Code): void {
  const { project, interpreter, state } = startUp
  const [, plugin, base = ''] = /^(?:([^.]+)\.)?(.+)$/.exec(name?.replace(/\.php$/, '') ?? '') ?? []
  const folder = plugin ? (project.plugins.get(plugin) ?? project.app) : project.app
  const own = configFile(folder, base)
  // A file that is loaded only if it exists holds a developer's own settings, and so does its model.
  const path = own ?? (state.guards.length === 0 ? startUp.useModel(folder, base) : undefined)
  if (own === undefined) startUp.doubts.push({ ...source, prefix: '', missingFile: path ? 'modelled' : 'absent' })
  const file = path === undefined ? undefined : project.load(path)
  if (!file) return
  const settings = state.withOwnVariables(() => interpreter.includeFile(file) ?? state.read('$config'))
  if (isNull(settings)) project.report({ file: file.name, line: 1 }, 'This file is loaded as settings, but gives none.')
  loadSettings(startUp, settings, shouldMerge, source)
  writeAll(startUp, settings, source, (old, value) => (isNull(old) ? value : merge([old, value], source)))
}
