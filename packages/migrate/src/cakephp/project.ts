import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import type { Codebase, Declaration } from '../php/classes.ts'
import { withoutBodies } from '../php/outline.ts'
import { type Decoded, decode, type PhpFile, parsePhp } from '../php/php-file.ts'
import type { SecretLiteral } from '../php/secret-literals.ts'
import { type Finding, formatLocation, type Location } from '../php/source.ts'
import { ClassFinder } from './class-finder.ts'
import { Composer } from './composer.ts'
import { configFile, configModel, isFile, isFolder, isModel, namesIn } from './folders.ts'
import { pluginNameOf } from './own-plugin.ts'
import { allFilesIn, SourceTree } from './source-tree.ts'
import { detectVersion, type Version } from './version.ts'

export { configFile } from './folders.ts'

/** Finds the calls outside comments, with the literal start of the name, and a comma if that is all of it. */
const SETTING_WRITE = /Configure::(?<!^\s*(?:\/\/|#|\/?\*).*)(?:write\(\s*(?:['"]([\w.-]*)(['"]\s*,)?)?|load\()/gm
const PLUGIN_LOAD = /\badd(Optional)?Plugin\s*\(|Plugin::load(All)?\s*\(/i
/** The folders in which a syntax error matters even if the file does not name the dispatcher. */
const ALWAYS_PARSED = /(^|\/)(config\/(?!(migrations?|seeds|schema|sql)\/)|Routing\/Filter\/)/i

/** The PHP files of a CakePHP application, and the problems that were found in them. */
export class Project implements Codebase {
  /** The folder that holds `config`, which in CakePHP 2 is `app`, below the root. */
  readonly app: string
  readonly root: string
  readonly isCake2: boolean
  /** The major version of CakePHP. */
  readonly version: Version
  /** The name of the plugin that the folder holds, if it holds a plugin and no application. */
  readonly ownPlugin: string | undefined
  readonly composer: Composer
  /** Every call of `Configure::write` in the application, with the known start of the name that it writes. */
  readonly settingWrites: (Location & { prefix: string })[] = []
  /** The secrets in the files that have been parsed so far. */
  readonly secrets: (SecretLiteral & Location)[] = []
  /** The application's and its plugins' files that mention the dispatcher. */
  readonly candidates: PhpFile[] = []
  /** The paths of the files that seem to load a plugin. */
  readonly pluginLoaders: string[] = []
  readonly #given: string
  readonly #tree: SourceTree
  readonly #classes: ClassFinder
  /** The PHP files outside the vendor folders. */
  readonly #paths: string[]
  readonly #problems = new Map<string, Finding>()
  readonly #files = new Map<string, PhpFile | undefined>()

  /** @throws if the folder holds no PHP. */
  constructor(folder: string) {
    if (!isFolder(folder)) {
      throw new Error(`Cannot read "${folder}": it is not a folder. Give the folder of a CakePHP application.`)
    }
    const given = realpathSync(folder)
    this.#given = given
    this.app = [given, join(given, 'app')].find(isApplication) ?? given
    const hasOldLayout = (name: string): boolean => namesIn(this.app).includes(name)
    this.isCake2 = hasOldLayout('Config') || (!hasOldLayout('src') && ['Controller', 'Routing'].some(hasOldLayout))
    this.root = this.isCake2 && basename(this.app) === 'app' ? dirname(this.app) : given

    const report = (path: string, cause: string): void => this.#reportUnreadable(path, cause)
    this.composer = new Composer(
      [this.app, this.root].find((one) => isFile(join(one, 'composer.json'))) ?? this.root,
      report,
    )
    this.#tree = new SourceTree(this.composer.vendor, report)
    this.#classes = new ClassFinder(this, this.#tree)
    this.#paths = [given, join(this.root, 'plugins')].filter(isFolder).flatMap((top) => this.#tree.list(top))
    if (this.#paths.length === 0 && !isApplication(this.app)) {
      throw new Error(`Found no PHP file in "${folder}". Give the folder that holds config/bootstrap.php.`)
    }
    this.ownPlugin = pluginNameOf(this.app, this.isCake2)
    this.version = this.isCake2 ? 2 : detectVersion(this.app)
    for (const path of this.#paths) this.#scan(path)
  }

  /** The folders of plugins, by name. */
  get plugins(): Map<string, string> {
    return this.#tree.plugins
  }

  /** The path of the class whose hooks set the site up: the application's, or that of the folder's own plugin. */
  get mainClassFile(): string {
    const own = this.ownPlugin === undefined ? [] : [`${basename(this.ownPlugin)}Plugin.php`, 'Plugin.php']
    return own.map((name) => join(this.app, 'src', name)).find(isFile) ?? join(this.app, 'src', 'Application.php')
  }

  /** The files that have been parsed so far. */
  get loaded(): PhpFile[] {
    return [...this.#files.values()].filter((file) => file !== undefined)
  }

  /** The problems that have been reported so far, without repeats. */
  get problems(): Finding[] {
    return [...this.#problems.values()]
  }

  /** Records something that could not be read or resolved. */
  report({ file, line }: Location, message: string): void {
    this.#problems.set(`${formatLocation({ file, line })} ${message}`, { file, line, message })
  }

  /** Lists the PHP files below a folder, which may be in a vendor folder. */
  filesIn(folder: string): string[] {
    const start = join(folder, sep)
    const own = this.#paths.filter((path) => path.startsWith(start))
    return own.length > 0 ? own : this.attempt(folder, [], () => allFilesIn(folder))
  }

  /** Parses a file once. Returns undefined if there is no such file, or it is CakePHP's own. */
  load(path: string): PhpFile | undefined {
    if (!isFile(path) || /[\\/](lib[\\/]Cake|cakephp[\\/]cakephp)[\\/]/.test(sep + this.nameOf(path))) return undefined
    const real = realpathSync.native(path)
    if (!this.#files.has(real)) this.#files.set(real, this.#parse(resolve(path)))
    return this.#files.get(real)
  }

  /** Parses a file without the bodies of the methods that `keeps` does not accept, unless it is parsed already. */
  loadOutline(path: string, keeps: (method: string) => boolean): PhpFile | undefined {
    const decoded = this.#files.has(path) ? undefined : this.#read(path)
    const text = decoded && withoutBodies(decoded.text, keeps)
    const file = text && this.attempt(path, undefined, () => parsePhp({ ...decoded, text }, path, this.nameOf(path)))
    if (!file || file.errors.length > 0) return this.load(path)
    this.secrets.push(...file.secrets.map((secret) => ({ ...secret, file: file.name })))
    return file
  }

  /** Returns the class or trait of this full name, unless it is CakePHP's own. */
  findClass(fullName: string): Declaration | undefined {
    return this.#classes.find(fullName)
  }

  /** Returns the classes and traits of this name, in any namespace, that pass a test. */
  findClasses(name: string, test: (declaration: Declaration) => boolean): Declaration[] {
    return this.#classes.findAll(name, test)
  }

  /** Adds a folder of the application's classes or plugins, which may lie outside its own. */
  addFolder(folder: string, holdsPlugins: boolean): void {
    if (holdsPlugins) this.#tree.addPluginsIn(folder)
    const isOutside = this.nameOf(folder).startsWith('..') && !join(this.#given, sep).startsWith(join(folder, sep))
    if (!isOutside || !isFolder(folder)) return
    for (const path of this.#tree.list(folder)) {
      this.#paths.push(path)
      this.#scan(path)
    }
  }

  /** Reads something, and reports a failure as a problem. */
  attempt<Result>(path: string, fallback: Result, read: () => Result): Result {
    try {
      return read()
    } catch (error) {
      this.#reportUnreadable(path, (error as Error).message)
      return fallback
    }
  }

  /** Tells whether a folder is one that the application starts in. */
  isOwnFolder(folder: string): boolean {
    return existsSync(folder) && [this.#given, this.app, this.root].includes(realpathSync(folder))
  }

  /** Tells whether a path, which need not exist yet, is in the folder whose files the web server sends to anyone. */
  isInWebroot(path: string): boolean {
    let existing = resolve(path)
    while (!existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing)
    const webroot = join(this.app, 'webroot')
    return isFolder(webroot) && join(realpathSync(existing), sep).startsWith(join(realpathSync(webroot), sep))
  }

  /** Tells whether a file is only a model to copy, as `app.default.php` is. */
  isTemplate(name: string): boolean {
    return isModel(name)
  }

  /** Returns the path that reports show for a file. */
  nameOf(path: string): string {
    return relative(this.#given, path).replaceAll(sep, '/')
  }

  /** Parsing takes nearly all the time, so most files wait until they are included or their class is needed. */
  #scan(path: string): void {
    const text = this.#read(path)?.text ?? ''
    const name = this.nameOf(path)
    const isCandidate = /dispatcher/i.test(text)
    const file = isCandidate || ALWAYS_PARSED.test(name) || text.includes('addUrlFilter') ? this.load(path) : undefined
    if (file && isCandidate) this.candidates.push(file)
    if (PLUGIN_LOAD.test(text)) this.pluginLoaders.push(path)
    for (const { 1: start, 2: end, index } of text.matchAll(SETTING_WRITE)) {
      const line = text.slice(0, index).split('\n').length
      this.settingWrites.push({ file: name, line, prefix: (start ?? '') + (end ? '.' : '') })
    }
    this.#classes.add(path, text)
  }

  #read(path: string): Decoded | undefined {
    return this.attempt(path, undefined, () => decode(readFileSync(path)))
  }

  #parse(path: string): PhpFile | undefined {
    const decoded = this.#read(path)
    const file = decoded && this.attempt(path, undefined, () => parsePhp(decoded, path, this.nameOf(path)))
    this.secrets.push(...(file?.secrets ?? []).map((secret) => ({ ...secret, file: this.nameOf(path) })))
    for (const error of file?.errors.slice(0, 3) ?? []) this.report(error, error.message)
    return file
  }

  #reportUnreadable(path: string, cause: string): void {
    this.report({ file: this.nameOf(path), line: 1 }, `Cannot read this: ${cause}.`)
  }
}

function isApplication(folder: string): boolean {
  const hasConfig = (name: string): boolean => Boolean(configFile(folder, name) ?? configModel(folder, name))
  return ['bootstrap', 'core', 'routes'].some(hasConfig) || isFile(join(folder, 'src', 'Application.php'))
}
