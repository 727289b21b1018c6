import { readdirSync, realpathSync } from 'node:fs'
import { basename, join, sep } from 'node:path'
import { isFile, isFolder, namesIn } from './folders.ts'

const PLUGINS = /^plugins?$/i
const VENDOR = /^vendors?$/i
const NOT_SOURCE = /^(\..*|tests?|tmp|logs|node_modules)$/i
/** CakePHP's own source, which holds the built-in filters and the skeletons of other applications. */
const FRAMEWORK = /[\\/](lib[\\/]Cake|cakephp[\\/]cakephp|Console[\\/]Templates)$/

/** Lists the PHP files of an application, and finds its plugins' folders on the way. */
export class SourceTree {
  /** The folders of plugins, by name. */
  readonly plugins = new Map<string, string>()
  readonly #vendor: string
  readonly #vendorFolders: string[] = []
  readonly #seen = new Set<string>()
  readonly #report: (path: string, cause: string) => void
  #vendorFiles: string[] | undefined

  /** `vendor` is Composer's folder, which may have any name. `report` hears of each folder that cannot be read. */
  constructor(vendor: string, report: (path: string, cause: string) => void) {
    this.#vendor = vendor
    this.#report = report
  }

  /** The files in the vendor folders that `list` has passed by. They are many, so they are listed on first use. */
  get vendorFiles(): string[] {
    this.#vendorFiles ??= this.#vendorFolders.flatMap((folder) => this.list(folder, true))
    return this.#vendorFiles
  }

  /** Lists the files below a folder that have not been listed before, without tests and vendor folders. */
  list(folder: string, isVendor = false, isBelowClasses = false): string[] {
    try {
      const real = realpathSync(folder)
      if (this.#seen.has(real) || FRAMEWORK.test(folder)) return []
      this.#seen.add(real)
      const holdsPlugins = !isVendor && PLUGINS.test(basename(folder))
      // Below these, `Logs` and `Test` are a prefix or a namespace like any other.
      const holdsClasses = isBelowClasses || /[\\/]src[\\/](Controller|Middleware)$/.test(folder)
      return readdirSync(folder, { withFileTypes: true })
        .sort((one, other) => (one.name < other.name ? -1 : 1))
        .flatMap((entry) => {
          const path = folder + sep + entry.name
          if (!(entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path)))) {
            return /\.php$/i.test(entry.name) && (entry.isFile() || isFile(path)) ? path : []
          }
          if (holdsClasses) return entry.name.startsWith('.') ? [] : this.list(path, isVendor, true)
          if (holdsPlugins && !entry.name.startsWith('.')) this.#addPlugins(entry.name, path)
          else if (NOT_SOURCE.test(entry.name)) return []
          else if (!isVendor && (VENDOR.test(entry.name) || path === this.#vendor)) {
            this.#vendorFolders.push(path)
            return []
          }
          return this.list(path, isVendor)
        })
    } catch (error) {
      this.#report(folder, (error as Error).message)
      return []
    }
  }

  /** Adds the plugins in a folder that is not called `plugins`. */
  addPluginsIn(folder: string): void {
    for (const name of namesIn(folder)) {
      if (!name.startsWith('.') && isFolder(join(folder, name))) this.#addPlugins(name, join(folder, name))
    }
  }

  #addPlugins(name: string, folder: string): void {
    const isPlugin = (path: string): boolean => ['src', 'config'].some((part) => isFolder(join(path, part)))
    // CakePHP 3 keeps the plugin Acme/Billing in plugins/Acme/Billing.
    const nested = isPlugin(folder) ? [] : namesIn(folder).filter((inner) => isPlugin(join(folder, inner)))
    for (const inner of nested) this.plugins.set(`${name}/${inner}`, join(folder, inner))
    if (!this.plugins.has(name)) this.plugins.set(name, folder)
  }
}

/** Lists every PHP file below a folder. */
export function allFilesIn(folder: string): string[] {
  const names = isFolder(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  return names
    .filter((name) => /\.php$/i.test(name))
    .map((name) => join(folder, name))
    .sort()
}
