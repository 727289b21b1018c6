import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { HARMLESS_PLUGIN, type LoadedPlugin } from '../../cakephp/plugins.ts'
import type { Project } from '../../cakephp/project.ts'
import type { StartUp } from '../../cakephp/start-up.ts'
import type { State } from '../../interpreter/state.ts'
import {
  type Code,
  type Condition,
  type Guard,
  get,
  isNull,
  NULL,
  stringOf,
  unknown,
  type Value,
} from '../../interpreter/values.ts'
import { descendants, isSameName, nameOf } from '../../php/ast.ts'
import { type Declaration, inheritanceOf } from '../../php/classes.ts'
import { sourceOf } from '../../php/source.ts'
import { HookReader } from './hook-reader.ts'
import { briefly, nameLayer } from './layer-class.ts'
import type { Gap } from './queue-state.ts'

const EVENT = 'Server.buildMiddleware'

/** A layer of CakePHP's middleware queue. */
export interface QueuedLayer {
  name: string
  value: Value
  /** The layer is in the queue only when all of these are met. */
  guards: Guard[]
  source: Code
  /** Set if this only stands for the layers that some code may add. */
  gap?: Gap
}

/** The middleware queue of an application. */
export interface Queue {
  /** In the order that they run, which is ahead of every dispatcher filter. */
  layers: QueuedLayer[]
  /** What the hooks did to the layers. */
  state: State
  /** The conditions in the hooks, as closures. Those of start-up have none, since settings may change after them. */
  tests: Map<Condition, Value>
  /** The `Application` class, if the site has one and does not start through the old dispatcher. */
  application?: Declaration
}

/** Follows the `middleware` hooks of the application and its plugins, and then the listeners that edit the queue. */
export function readQueue({ startUp }: { startUp: StartUp }): Queue {
  const { project } = startUp
  const reader = new HookReader(startUp)
  const application = findApplication(project)
  if (!application) return { layers: [], state: reader.state, tests: reader.tests }

  runHook(project, reader, application)
  for (const [index, plugin] of startUp.plugins.entries()) {
    if (startUp.plugins.slice(0, index).some(({ name, guards }) => name === plugin.name && guards.length === 0))
      continue
    reader.state.withGuards(plugin.guards, () => runPlugin(project, reader, plugin))
  }
  for (const { guards, source } of startUp.unknownPlugins) {
    const gap = { name: `whatever ${briefly(source.php)} adds`, reason: 'Only running the PHP would tell the plugin.' }
    reader.state.withGuards(guards, () => reader.contents.addGap(gap, source))
  }
  runListeners(startUp, reader)

  const layers = reader.contents.entries.map(({ value: entry, guards }): QueuedLayer => {
    const value = unwrap(entry)
    const gap = reader.gaps.get(value)
    return { name: gap?.name ?? nameLayer(project, value), value, guards, source: value.source, gap }
  })
  return { layers, state: reader.state, tests: reader.tests, application }
}

/**
 * Returns the `Application` class, or the plugin's class in a plugin's own folder. There is none if the entry script goes
 * round it, as those from before CakePHP 3.3 do.
 */
export function findApplication(project: Project): Declaration | undefined {
  const entry = join(project.app, 'webroot', 'index.php')
  const script = existsSync(entry) ? readFileSync(entry, 'latin1') : ''
  if (project.isCake2 || (/DispatcherFactory::create/.test(script) && !/new\s+[\w\\]*Server\b/.test(script)))
    return undefined
  return findClassIn(project, project.mainClassFile)
}

/** Returns the class that a file is named after. */
export function findClassIn(project: Project, path: string): Declaration | undefined {
  const file = project.load(path)
  if (!file) return undefined
  const node = descendants(file.root).find(
    (one) => one.kind === 'class' && isSameName(nameOf(one), basename(path, '.php')),
  )
  // After a syntax error there may be no class, and its hook is then a gap.
  return node || file.errors.length > 0 ? { file, node: node ?? file.root } : undefined
}

function runHook(project: Project, reader: HookReader, owner: Declaration): void {
  const result = reader.callOn(owner, 'middleware', [{ value: reader.queue }])
  if (result) {
    reader.adopt(result)
    return
  }
  const missing = inheritanceOf(project, owner).outside.find((name) => !/^Cake\\/i.test(name))
  const reason = missing ? `${missing} was not found. Run "composer install".` : 'The file has a syntax error.'
  if (missing || owner.file.errors.length > 0) {
    const source = { file: owner.file.name, line: sourceOf(owner.file, owner.node).line, php: '' }
    reader.contents.addGap({ name: `whatever ${owner.file.name} adds`, reason }, source)
  }
}

function runPlugin(
  project: Project,
  reader: HookReader,
  { name, folder, classFile, options, source }: LoadedPlugin,
): void {
  const isSetTo = (option: string, outcome: boolean): boolean => {
    const value = get(options, option)
    return value.kind === 'scalar' && !isNull(value) && Boolean(value.value) === outcome
  }
  if (HARMLESS_PLUGIN.test(name) || isSetTo('middleware', false)) return
  if (folder === undefined || !existsSync(folder)) {
    const reason = 'The plugin was not found. Run "composer install" and migrate again, or remove this if it adds none.'
    reader.contents.addGap({ name: `whatever the plugin ${name} adds`, reason }, source)
    return
  }
  const owner = classFile === undefined ? undefined : findClassIn(project, classFile)
  if (!owner) return
  const option = get(options, 'middleware')
  const isEnabled = reader.defaultOf(owner, 'middlewareEnabled')
  if (isNull(option) && isEnabled?.kind === 'scalar' && isEnabled.value === false) return
  const guards = option.kind === 'scalar' ? [] : [{ condition: option.source, holds: true }]
  reader.state.withGuards(guards, () => runHook(project, reader, owner))
}

function runListeners(startUp: StartUp, reader: HookReader): void {
  const { project } = startUp
  const followed = new Set<string>()
  for (const { args, guards, source } of startUp.attached) {
    const [first = NULL] = args
    const given = [{ value: unknown(source) }, { value: reader.queue }]
    const owner = first.kind === 'object' ? (first.anonymous ?? project.findClass(first.className)) : undefined
    const events = owner?.file.text.includes(EVENT) ? reader.callOn(owner, 'implementedEvents', []) : undefined
    const method = stringOf(get(events ?? NULL, EVENT)) ?? stringOf(get(get(events ?? NULL, EVENT), 'callable'))
    reader.state.withGuards(guards, () => {
      if (stringOf(first) === EVENT) {
        followed.add(first.source.file)
        reader.callClosure(args.at(-1) ?? NULL, given, source)
      } else if (owner && method && reader.callOn(owner, method, given)) followed.add(owner.file.name)
    })
  }

  project.load(join(project.app, 'webroot', 'index.php'))
  for (const file of project.loaded) {
    if (!file.text.includes(EVENT) || followed.has(file.name) || /debug_?kit/i.test(file.name)) continue
    const mention = descendants(file.root).find(({ kind, value }) => kind === 'string' && value === EVENT)
    const gap = { name: `whatever the listener of ${EVENT} adds`, reason: 'The listener could not be followed.' }
    if (mention) reader.contents.addGap(gap, sourceOf(file, mention))
  }
}

/** CakePHP 4's decorators only adapt a callable to its interface. */
function unwrap(layer: Value): Value {
  const isDecorator =
    layer.kind === 'object' && /^Cake\\.*\\(Closure|DoublePass)DecoratorMiddleware$/i.test(layer.className)
  return (isDecorator && layer.args[0]) || layer
}
