import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import {
  type Code,
  computed,
  entriesOf,
  type Guard,
  get,
  isNull,
  merge,
  NULL,
  scalar,
  stringOf,
  type Value,
} from '../interpreter/values.ts'
import { type Node, nameOf } from '../php/ast.ts'
import { SETTINGS, settingAt } from './configure.ts'
import { configFile, isFolder } from './folders.ts'
import type { StartUp } from './start-up.ts'

/** Since CakePHP 4, these add nothing that a visitor meets unless the application's own code asks for it. */
const KNOWN_AFTER_3 = /^(DebugKit|Authentication|Authorization|Cake\/TwigView)$/

/** Well-known plugins that add no guard and no route of the site. They need not be installed. */
export const HARMLESS_PLUGIN =
  /^(DebugKit|Bake|Migrations|Authentication|Authorization|Acl|Cake\/(TwigView|Repl|Localized)|WyriHaximus\/TwigView|IdeHelper)$/

/** A plugin that start-up loads. */
export interface LoadedPlugin {
  name: string
  /** Undefined if the plugin was not found. */
  folder: string | undefined
  /** The file of its plugin class, if it has one. */
  classFile: string | undefined
  options: Value
  guards: Guard[]
  source: Code
  /** `load` is `Plugin::load()`, whose hooks are off by default. `add` is `addPlugin()`, whose hooks are on. */
  style: 'load' | 'add'
}

/** Follows config/plugins.php, where CakePHP 5 lists the plugins. */
export function loadPluginsFile(startUp: StartUp): void {
  if (startUp.project.version < 5) return
  for (const { key, value, guards } of entriesOf(runConfig(startUp, startUp.project.app, 'plugins') ?? NULL)) {
    const [name, options] = typeof key === 'string' ? [scalar(key, value.source), value] : [value, NULL]
    if (isOn(get(options, 'onlyCli'))) continue
    const debug = computed(
      'setting',
      [scalar('debug', value.source), get(startUp.state.read(SETTINGS), 'debug')],
      value.source,
    )
    const condition = { ...value.source, php: "Configure::read('debug')", test: debug }
    startUp.state.withGuards(
      [...guards, ...(isOn(get(options, 'onlyDebug')) ? [{ condition, holds: true }] : [])],
      () => addPlugin(startUp, name, options, value.source, isOn(get(options, 'optional'))),
    )
  }
}

function isOn(option: Value): boolean {
  return option.kind === 'scalar' && Boolean(option.value)
}

function notePlugin(startUp: StartUp, name: string, options: Value, source: Code, style: LoadedPlugin['style']): void {
  const { project, plugins, state } = startUp
  const path = stringOf(get(options, 'path'))
  if (path !== undefined) project.plugins.set(name, resolve(project.root, path))
  const folder = locate(startUp, name)
  const classFile = [`${basename(name)}Plugin.php`, 'Plugin.php']
    .flatMap((file) => (folder === undefined ? [] : join(folder, 'src', file)))
    .find(existsSync)
  plugins.push({ name, folder, classFile, options, guards: state.guards, source, style })
}

/** Finds a plugin's folder, also through the setting `App.paths.plugins` and the autoloader. */
function locate({ project, state }: StartUp, name: string): string | undefined {
  if (project.plugins.has(name)) return project.plugins.get(name)
  const paths = entriesOf(settingAt(state.read(SETTINGS), ['App', 'paths', 'plugins']))
  const folder = [
    ...paths.flatMap(({ value }) => stringOf(value) ?? []).map((path) => resolve(project.root, path, name)),
    project.composer.folderOfPlugin(name) ?? '',
  ].find(isFolder)
  if (folder === undefined || folder === project.app) return undefined
  project.addFolder(folder, false)
  project.plugins.set(name, folder)
  return folder
}

/** Follows `Plugin::load()`, which takes a name, or a list of names and their options. */
export function loadPlugins(startUp: StartUp, names: Value, shared: Value, source: Code): void {
  for (const { key, value, guards } of entriesOf(names)) {
    const [name, options] = typeof key === 'string' ? [key, value] : [stringOf(value), shared]
    startUp.state.withGuards(guards, () => bootstrapPlugin(startUp, name, options, source))
  }
}

/** Follows `Plugin::loadAll()`, whose entry 0 holds the options for all plugins. */
export function loadAllPlugins(startUp: StartUp, options: Value, source: Code): void {
  const { plugins, isCake2 } = startUp.project
  for (const name of plugins.keys()) {
    const [shared, own] = [get(options, 0), get(options, name)]
    bootstrapPlugin(startUp, name, isCake2 || isNull(own) ? merge([shared, own], source) : own, source)
  }
}

/** Follows `$this->addPlugin()`. The plugin's bootstrap runs after the application's, unless it is turned off. */
export function addPlugin(startUp: StartUp, plugin: Value, options: Value, source: Code, isOptional = false): void {
  const { guards } = startUp.state
  const name = (plugin.kind === 'object' ? plugin.className : stringOf(plugin))
    ?.replace(/\\\w*Plugin$/, (last) =>
      plugin.kind === 'object' || (plugin.kind === 'scalar' && plugin.isClassName) || last === '\\Plugin' ? '' : last,
    )
    .replaceAll('\\', '/')
  if (isOptional && name !== undefined && locate(startUp, name) === undefined) return
  if (name !== undefined) notePlugin(startUp, name, options, source, 'add')
  else startUp.unknownPlugins.push({ guards, source })
  const classFile = startUp.plugins.at(-1)?.classFile
  const bootstrap = get(options, 'bootstrap')
  if (bootstrap.kind === 'scalar' && bootstrap.value === false) return
  startUp.deferred.push(() =>
    startUp.state.withGuards(guards, () => {
      const folder = folderOf(startUp, name, source)
      if (folder === undefined) return
      runConfig(startUp, folder, 'bootstrap')
      if (classFile !== undefined) startUp.runHooksIn(classFile)
    }),
  )
}

function bootstrapPlugin(startUp: StartUp, name: string | undefined, options: Value, source: Code): void {
  if (name !== undefined) notePlugin(startUp, name, options, source, 'load')
  else startUp.unknownPlugins.push({ guards: startUp.state.guards, source })
  for (const { value, guards } of entriesOf(get(options, 'bootstrap'))) {
    if (value.kind === 'scalar' && !value.value) continue
    const folder = folderOf(startUp, name, source)
    if (folder === undefined) return
    const open = value.kind === 'scalar' ? [] : [{ condition: value.source, holds: true }]
    // CakePHP 2 also takes the names of the files to load.
    startUp.state.withGuards([...guards, ...open], () => runConfig(startUp, folder, stringOf(value) ?? 'bootstrap'))
  }
}

function folderOf({ project, replaced }: StartUp, name: string | undefined, source: Code): string | undefined {
  if (name !== undefined && replaced.includes(name)) return undefined
  if (name === undefined) {
    project.report(source, `Cannot tell which plugin "${source.php}" loads. Check whether it registers filters.`)
    return undefined
  }
  const isHarmless = isTool(name) || name === project.ownPlugin || (project.version > 3 && KNOWN_AFTER_3.test(name))
  if (!project.plugins.has(name) && !isHarmless) {
    const risk = project.version > 3 ? 'may have settings, layers, routes and controllers' : 'may register filters'
    project.report(source, `Cannot find the plugin ${name}, which ${risk}. Install it and run again.`)
  }
  return project.plugins.get(name)
}

/** Follows a file in the config folder of an application or plugin, or else its model, if there is one. */
export function runConfig(startUp: StartUp, folder: string, name: string): Value | undefined {
  const path = configFile(folder, name) ?? startUp.useModel(folder, name)
  const file = path === undefined ? undefined : startUp.project.load(path)
  return file && startUp.interpreter.runFile(file)
}

/** Tells whether a node calls `addPlugin`, `addOptionalPlugin`, or `add` on the collection of plugins. */
export function isAddPlugin(call: Node): boolean {
  const name = nameOf(call.what?.offset)
  const isOnCollection = /^get(Plugins|Collection)$/i.test(nameOf(call.what?.what?.what?.offset))
  return /^add(Optional)?Plugin$/i.test(name) || (isOnCollection && /^add$/i.test(name))
}

/** Tells whether a plugin is one of the well-known ones that only serve the console. */
export function isTool(name: string): boolean {
  return /^(Bake|Migrations|IdeHelper|Cake\/Repl|CakephpFixtureFactories)$/.test(name)
}

/** Adds the plugins that Composer installed, from the map that it writes for CakePHP 3. */
export function findInstalledPlugins(startUp: StartUp): void {
  const { project } = startUp
  const file = project.load(join(project.composer.vendor, 'cakephp-plugins.php'))
  const map = (file && startUp.interpreter.runFile(file)) ?? NULL
  for (const { key, value } of entriesOf(get(map, 'plugins'))) {
    const folder = stringOf(value)
    if (folder !== undefined && !project.plugins.has(String(key))) project.plugins.set(String(key), folder)
  }
  for (const [name, folder] of project.composer.plugins) {
    if (!project.plugins.has(name) && isFolder(folder)) project.plugins.set(name, folder)
  }
}
