import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { descendants, isClass, isSameName, nameOf, shortName } from '../php/ast.ts'
import type { Codebase, Declaration } from '../php/classes.ts'
import { type Decoded, decode, type PhpFile, parsePhp } from '../php/php-file.ts'
import type { SecretLiteral } from '../php/secret-literals.ts'
import { type Finding, formatLocation, type Location } from '../php/source.ts'
import { pluginNameOf } from './own-plugin.ts'
import { detectVersion, type Version } from './version.ts'

const PLUGINS = /^plugins?$/i
const VENDOR = /^vendors?$/i
const NOT_SOURCE = /^(\..*|tests?|tmp|logs|node_modules)$/i
/** CakePHP's own source, which holds the built-in filters and the skeletons of other applications. */
const FRAMEWORK = /[\\/](lib[\\/]Cake|cakephp[\\/]cakephp|Console[\\/]Templates)$/
const FRAMEWORK_CLASS = /^(Cake\\(Routing|Core|Event|Log|Http)\\|DispatcherFilter$)/i

/** Finds declarations without parsing. A match in a comment or string only causes a file to be parsed needlessly. */
const CLASS_NAME = /\b(?:class|trait)(?=(?:\s|\/\*[^*]*\*+\/|(?:\/\/|#).*\n)+([\w\P{ASCII}]+))/giu
/** Finds the calls outside comments, with the literal start of the name, and a comma if that is all of it. */
const SETTING_WRITE = /Configure::(?<!^\s*(?:\/\/|#|\/?\*).*)(?:write\(\s*(?:['"]([\w.-]*)(['"]\s*,)?)?|load\()/gm
/** The folders in which a syntax error matters even if the file does not name the dispatcher. */
const ALWAYS_PARSED = /(^|\/)(config|Routing\/Filter)\//i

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
  /** Every call of `Configure::write` in the application, with the known start of the name that it writes. */
  readonly settingWrites: (Location & { prefix: string })[] = []
  /** The secrets in the files that have been parsed so far. */
  readonly secrets: (SecretLiteral & Location)[] = []
  /** The application's and its plugins' files that mention the dispatcher. */
  readonly candidates: PhpFile[] = []
  /** The folders of plugins, by name. */
  readonly plugins = new Map<string, string>()
  readonly #given: string
  /** The PHP files outside the vendor folders. */
  readonly #paths: string[]
  readonly #problems = new Map<string, Finding>()
  readonly #files = new Map<string, PhpFile | undefined>()
  readonly #classes = new Map<string, string[]>()
  readonly #vendorFolders: string[] = []
  readonly #seen = new Set<string>()
  #vendorFiles: string[] | undefined

  constructor(folder: string) {
    if (!existsSync(folder) || !statSync(folder).isDirectory()) {
      throw new Error(`Cannot read "${folder}": it is not a folder. Give the folder of a CakePHP application.`)
    }
    const given = realpathSync(folder)
    this.#given = given
    const isApp = (app: string): boolean =>
      ['bootstrap', 'core', 'routes'].some((name) => configFile(app, name)) ||
      isFile(join(app, 'src', 'Application.php'))
    this.app = [given, join(given, 'app')].find(isApp) ?? given
    this.isCake2 = readdirSync(this.app).includes('Config')
    this.root = this.isCake2 && basename(this.app) === 'app' ? dirname(this.app) : given

    const paths = [given, join(this.root, 'plugins')].filter(existsSync).flatMap((top) => this.#list(top, false))
    if (paths.length === 0) {
      throw new Error(`Found no PHP file in "${folder}". Give the folder that holds config/bootstrap.php.`)
    }
    this.#paths = paths
    this.ownPlugin = pluginNameOf(this.app, this.isCake2)
    this.version = this.isCake2 ? 2 : detectVersion(this.app)
    // Parsing takes nearly all the time, so the other files wait until they are included or their class is needed.
    for (const path of paths) {
      const text = this.#read(path)?.text ?? ''
      const isCandidate = /dispatcher/i.test(text)
      const file = isCandidate || ALWAYS_PARSED.test(this.nameOf(path)) ? this.load(path) : undefined
      if (file && isCandidate) this.candidates.push(file)
      for (const { 1: name, 2: end, index } of text.matchAll(SETTING_WRITE)) {
        const line = text.slice(0, index).split('\n').length
        this.settingWrites.push({ file: this.nameOf(path), line, prefix: (name ?? '') + (end ? '.' : '') })
      }
      for (const [, name = ''] of text.matchAll(CLASS_NAME)) {
        const key = name.toLowerCase()
        if (!this.#classes.get(key)?.push(path)) this.#classes.set(key, [path])
      }
    }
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
    if (own.length > 0 || !isFolder(folder)) return own
    const names = this.attempt(folder, [], () => readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    return names
      .filter((name) => /\.php$/i.test(name))
      .map((name) => join(folder, name))
      .sort()
  }

  /** Parses a file once. Returns undefined if there is no such file, or it is CakePHP's own. */
  load(path: string): PhpFile | undefined {
    if (!isFile(path) || /[\\/](lib[\\/]Cake|cakephp[\\/]cakephp)[\\/]/.test(sep + this.nameOf(path))) return undefined
    const real = realpathSync(path)
    if (!this.#files.has(real)) this.#files.set(real, this.#parse(resolve(path)))
    return this.#files.get(real)
  }

  /** CakePHP's own classes are never read, so that the result is the same with and without a vendor folder. */
  findClass(fullName: string): Declaration | undefined {
    if (FRAMEWORK_CLASS.test(fullName)) return undefined
    return this.findClasses(shortName(fullName), ({ node }) => isSameName(node.fullName ?? '', fullName))[0]
  }

  /**
   * Returns the classes and traits of this name, in any namespace, that pass a test. Vendor folders are searched last.
   */
  findClasses(name: string, test: (declaration: Declaration) => boolean): Declaration[] {
    const declaredIn = (paths: string[]): Declaration[] =>
      [...new Set(paths)]
        .flatMap((path) => this.load(path) ?? [])
        .flatMap((file) => descendants(file.root).map((node) => ({ file, node })))
        .filter((found) => isClass(found.node) && isSameName(nameOf(found.node), name) && test(found))
    const own = declaredIn(this.#classes.get(name.toLowerCase()) ?? [])
    if (own.length > 0) return own
    this.#vendorFiles ??= this.#vendorFolders.flatMap((folder) => this.#list(folder, true))
    return declaredIn(this.#vendorFiles.filter((path) => isSameName(basename(path, '.php'), name)))
  }

  #list(folder: string, isVendor: boolean): string[] {
    return this.attempt(folder, [], () => {
      const real = realpathSync(folder)
      if (this.#seen.has(real) || FRAMEWORK.test(folder)) return []
      this.#seen.add(real)
      const holdsPlugins = !isVendor && PLUGINS.test(basename(folder))
      return readdirSync(folder)
        .sort()
        .flatMap((name) => {
          const path = join(folder, name)
          if (!isFolder(path)) return /\.php$/i.test(name) && isFile(path) ? [path] : []
          if (holdsPlugins && !name.startsWith('.')) this.#addPlugins(name, path)
          else if (NOT_SOURCE.test(name)) return []
          else if (!isVendor && VENDOR.test(name)) {
            this.#vendorFolders.push(path)
            return []
          }
          return this.#list(path, isVendor)
        })
    })
  }

  /** Adds the plugins in a folder that is not called `plugins`. */
  addPluginsIn(folder: string): void {
    for (const name of isFolder(folder) ? readdirSync(folder).sort() : []) {
      if (!name.startsWith('.') && isFolder(join(folder, name))) this.#addPlugins(name, join(folder, name))
    }
  }

  #addPlugins(name: string, folder: string): void {
    const isPlugin = (path: string): boolean => ['src', 'config'].some((part) => isFolder(join(path, part)))
    // CakePHP 3 keeps the plugin Acme/Billing in plugins/Acme/Billing.
    const nested = isPlugin(folder) ? [] : readdirSync(folder).filter((inner) => isPlugin(join(folder, inner)))
    for (const inner of nested.sort()) this.plugins.set(`${name}/${inner}`, join(folder, inner))
    if (!this.plugins.has(name)) this.plugins.set(name, folder)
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

  /** Reads something, and reports a failure as a problem. */
  attempt<Result>(path: string, fallback: Result, read: () => Result): Result {
    try {
      return read()
    } catch (error) {
      this.report({ file: this.nameOf(path), line: 1 }, `Cannot read this: ${(error as Error).message}.`)
      return fallback
    }
  }

  /** Tells whether a folder is one that the application starts in. */
  isOwnFolder(folder: string): boolean {
    return existsSync(folder) && [this.#given, this.app, this.root].includes(realpathSync(folder))
  }

  /** Tells whether a file is only a model to copy, as `app.default.php` is. */
  isTemplate(name: string): boolean {
    return /[._-](default|example|sample|dist)\.php$/.test(name)
  }

  /** Returns the path that reports show for a file. */
  nameOf(path: string): string {
    return relative(this.#given, path).replaceAll(sep, '/')
  }
}

/** Returns the path of a file in the `config` or `Config` folder of an application or plugin, if it exists. */
export function configFile(folder: string, name: string): string | undefined {
  const folders = isFolder(folder) ? readdirSync(folder).filter((entry) => isSameName(entry, 'config')) : []
  return folders.map((config) => join(folder, config, `${name}.php`)).find(isFile)
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile()
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory()
}
