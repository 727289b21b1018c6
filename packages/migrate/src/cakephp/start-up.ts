import { basename, join, sep } from 'node:path'
import { type Framework, Interpreter, type MethodCall } from '../interpreter/interpreter.ts'
import type { Scope, State } from '../interpreter/state.ts'
import { type Code, type Guard, NULL, scalar, unknown, type Value } from '../interpreter/values.ts'
import { type Node, nameOf } from '../php/ast.ts'
import type { Declaration } from '../php/classes.ts'
import type { PhpFile } from '../php/php-file.ts'
import { formatLocation, type Source } from '../php/source.ts'
import { cakeCallName, callStatic } from './calls.ts'
import { type Doubt, SETTINGS, withInnerGuards } from './configure.ts'
import { configModel, isFolder } from './folders.ts'
import { callOwnMethod, runStartUpHooks } from './own-methods.ts'
import {
  addPlugin,
  findInstalledPlugins,
  isAddPlugin,
  type LoadedPlugin,
  loadPluginsFile,
  runConfig,
} from './plugins.ts'
import type { Project } from './project.ts'
import { followUnreached } from './unfollowed.ts'
import { followUnreachedPlugins } from './unreached-plugins.ts'

/** CakePHP's classes whose static methods take nothing by reference. */
const BY_VALUE_CALL = /^(configure|dispatcherfactory|(cake)?plugin|hash|set|app|router|(cake)?log|cache|inflector)::/

/** The start-up of a CakePHP application, followed as far as its source tells, and what it leaves behind. */
export class StartUp implements Framework {
  readonly project: Project
  /** The plugins whose own start-up is not followed, since Dobos has one that takes their place. */
  readonly replaced: string[]
  readonly interpreter: Interpreter
  readonly state: State
  /** Every filter that was taken off its list, with the last call that did so. */
  readonly dropped = new Map<Value, Code>()
  /** The work that CakePHP leaves until the application's own bootstrap is over. */
  readonly deferred: (() => void)[] = []
  /** The files whose arrays were written to `Dispatcher.filters`. */
  readonly settingFiles = new Set<string>()
  /** The plugins that the application loads, in that order. */
  readonly plugins: LoadedPlugin[] = []
  /** The calls that load a plugin whose name is not known. */
  readonly unknownPlugins: { guards: Guard[]; source: Code }[] = []
  /** The folders of controllers that `App::build()` adds in CakePHP 2. */
  readonly controllerPaths: string[] = []
  /** The calls that attach a listener to an event manager. */
  readonly attached: { args: Value[]; guards: Guard[]; source: Code }[] = []
  /** The static calls to `Router`, which come before the routes file. */
  readonly routerCalls: { name: string; call: MethodCall; guards: Guard[] }[] = []
  /** The calls that write settings and were followed, as `file:line`. */
  readonly writes = new Set<string>()
  /** The calls that write settings, of which it is not known which. */
  readonly doubts: Doubt[] = []
  /** The models that were read in the place of missing files, each with the name of that file. */
  readonly models = new Map<string, string>()
  /** The application or plugin class whose hooks are being followed. */
  instance: Declaration | undefined
  readonly #settingNames = new Set<string>()

  private constructor(project: Project, replaced: string[]) {
    this.replaced = replaced
    this.project = project
    this.interpreter = new Interpreter(project, this)
    this.state = this.interpreter.state
    this.state.afterJoin.set(SETTINGS, withInnerGuards)
  }

  /** Follows the start-up in CakePHP's order, and then the registrations that it does not lead to. */
  static follow(project: Project, replaced: string[] = []): StartUp {
    const startUp = new StartUp(project, replaced)
    startUp.#defineConstants()
    findInstalledPlugins(startUp)

    for (const file of project.composer.startFiles.flatMap((path) => project.load(path) ?? [])) {
      startUp.interpreter.runFile(file)
    }
    if (project.isCake2) runConfig(startUp, project.app, 'core')
    runConfig(startUp, project.app, 'bootstrap')
    loadPluginsFile(startUp)
    startUp.runHooksIn(project.mainClassFile)
    startUp.#runDeferred()
    followUnreachedPlugins(startUp)
    startUp.#runDeferred()

    for (const file of startUp.files()) {
      followUnreached(startUp, startUp.interpreter.scope(file), file.root, file)
      startUp.#runDeferred()
    }
    return startUp
  }

  /** Returns the files that mention the dispatcher, and those that start-up has reached. */
  files(): PhpFile[] {
    const reached = [...this.state.reached].filter((part) => 'root' in part)
    const { project } = this
    const folders = this.replaced.flatMap((name) => project.plugins.get(name) ?? []).map((folder) => join(folder, sep))
    const candidates = project.candidates.filter(
      ({ name, path }) => !project.isTemplate(name) && !folders.some((folder) => path.startsWith(folder)),
    )
    return [...new Set([...candidates, ...reached])]
  }

  /** The models that name the dispatcher's filters, but that start-up does not load. */
  get skippedModels(): string[] {
    const isSkipped = (file: PhpFile): boolean => this.project.isTemplate(file.name) && !this.state.reached.has(file)
    const registers = ({ text }: PhpFile): boolean => /^[^/*#\n]*(DispatcherFactory::|['"]Dispatcher['".])/m.test(text)
    return this.project.candidates.filter((file) => isSkipped(file) && registers(file)).map(({ name }) => name)
  }

  /** Returns the path of the model that stands in for a missing file of a `config` folder, and notes its use. */
  useModel(folder: string, name: string): string | undefined {
    const path = configModel(folder, name)
    if (path !== undefined) this.models.set(this.project.nameOf(path), name)
    return path
  }

  /** Follows the start-up hooks of the application or plugin class in a file, if it exists. */
  runHooksIn(path: string): void {
    runStartUpHooks(this, path)
  }

  /** Notes that a string literal was given to `Configure` as the name of a setting. */
  noteSettingName(source: Source): void {
    this.#settingNames.add(`${formatLocation(source)} ${source.php}`)
  }

  /** Tells whether a string literal was given to `Configure` as the name of a setting. */
  isSettingName(source: Source): boolean {
    return this.#settingNames.has(`${formatLocation(source)} ${source.php}`)
  }

  callMethod(scope: Scope, call: MethodCall): Value | undefined {
    const name = cakeCallName(call.node)
    if (name?.startsWith('router::')) this.routerCalls.push({ name, call, guards: this.state.guards })
    if (!call.receiver && !isAddPlugin(call.node))
      return callStatic(this, scope, call) ?? callOwnMethod(this, scope, call)
    if (/^(on|attach)$/i.test(nameOf(call.node.what?.offset))) {
      this.attached.push({ args: call.args, guards: this.state.guards, source: call.source })
    }
    if (!isAddPlugin(call.node)) return callOwnMethod(this, scope, call)
    const [plugin = NULL, options = NULL] = call.args
    addPlugin(this, plugin, options, call.source, /optional/i.test(nameOf(call.node.what?.offset)))
    // With a result, the interpreter does not go on to follow an override of the method.
    return call.receiver ?? unknown(call.source)
  }

  keepsArguments(call: Node): boolean {
    return BY_VALUE_CALL.test(cakeCallName(call) ?? '') || isAddPlugin(call)
  }

  hasPlainConstructor(fullName: string): boolean {
    // CakePHP 2 has no namespaces, so its filters are known by their suffix.
    return /^Cake\\|(Filter|Dispatcher)$/i.test(fullName)
  }

  #defineConstants(): void {
    const { app, root, isCake2, composer } = this.project
    const holdsCake = (folder: string): boolean => isFolder(join(folder, 'Cake'))
    const installed = [root, join(app, 'Lib', 'cakephp'), join(composer.vendor, 'cakephp', 'cakephp')]
    const coreFolder = installed.map((folder) => join(folder, 'lib')).find(holdsCake) ?? join(root, 'lib')
    const constants = {
      DS: sep,
      DIRECTORY_SEPARATOR: sep,
      ROOT: root,
      APP: join(app, isCake2 ? '' : 'src') + sep,
      CONFIG: join(app, isCake2 ? 'Config' : 'config') + sep,
      APP_DIR: isCake2 ? basename(app) : 'src',
      WWW_ROOT: join(app, 'webroot') + sep,
      TMP: join(app, 'tmp') + sep,
      CACHE: join(app, 'tmp', 'cache') + sep,
      LOGS: join(app, isCake2 ? 'tmp' : '', 'logs') + sep,
      ...(isCake2 && {
        CAKE_CORE_INCLUDE_PATH: coreFolder,
        CORE_PATH: coreFolder + sep,
        CAKE: join(coreFolder, 'Cake') + sep,
        APPLIBS: join(app, 'Lib') + sep,
        VENDORS: join(root, 'vendors') + sep,
      }),
      ...(!isCake2 && { RESOURCES: join(app, 'resources') + sep }),
      SECOND: 1,
      MINUTE: 60,
      HOUR: 3600,
      DAY: 86_400,
      WEEK: 604_800,
      MONTH: 2_592_000,
      YEAR: 31_536_000,
    }
    for (const [name, value] of Object.entries(constants)) this.state.slots.set(`#${name}`, scalar(value, NULL.source))
  }

  #runDeferred(): void {
    while (this.deferred.length > 0) this.deferred.shift()?.()
  }
}
