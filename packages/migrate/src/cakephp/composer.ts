import { join, resolve } from 'node:path'
import { isFile, textOf } from './folders.ts'

type Paths = string | string[]

/** The fields that are in use of a composer.json, or of an entry in Composer's list of installed packages. */
interface Manifest {
  name?: string
  type?: string
  'install-path'?: string
  config?: { 'vendor-dir'?: string }
  autoload?: { 'psr-4'?: Record<string, Paths>; 'psr-0'?: Record<string, Paths>; classmap?: string[]; files?: string[] }
}

/** Where Composer's autoloader looks for classes, worked out from composer.json and the list of installed packages. */
export class Composer {
  /** The folder of the installed packages. */
  readonly vendor: string
  /** The application's own files that the autoloader runs before CakePHP starts. */
  readonly startFiles: string[] = []
  /** The files and folders whose classes may stand in a file of any name. */
  readonly classMaps: string[] = []
  /** The folders of the installed packages that are plugins, by the plugin's name. */
  readonly plugins = new Map<string, string>()
  readonly #rules: { prefix: string; folder: string; isPsr0: boolean }[] = []

  /** `report` hears of each file that is not as Composer writes it. */
  constructor(root: string, report: (path: string, cause: string) => void) {
    const attempt = (path: string, use: (json: unknown) => void): void => {
      try {
        if (isFile(path)) use(JSON.parse(textOf(path)))
      } catch (error) {
        report(path, error instanceof SyntaxError ? 'it is not valid JSON' : (error as Error).message)
      }
    }
    let vendor = join(root, 'vendor')
    attempt(join(root, 'composer.json'), (json) => {
      const own = json as Manifest
      vendor = resolve(root, own.config?.['vendor-dir'] ?? 'vendor')
      this.#add(own, root)
      this.startFiles.push(...(own.autoload?.files ?? []).map((file) => resolve(root, file)))
    })
    this.vendor = vendor
    attempt(join(vendor, 'composer', 'installed.json'), (json) => {
      // Composer 1 writes the bare list.
      for (const one of (json as { packages?: Manifest[] }).packages ?? (json as Manifest[])) {
        const folder = resolve(vendor, 'composer', one['install-path'] ?? `../${one.name}`)
        this.#add(one, folder)
        const namespace = one.type === 'cakephp-plugin' ? namespaceOfSource(one) : undefined
        if (namespace) this.plugins.set(namespace.split('\\').filter(Boolean).join('/'), folder)
      }
    })
    this.#rules.sort((one, other) => other.prefix.length - one.prefix.length)
  }

  /** Returns the file that the autoloader includes for a class, if there is one. */
  fileOf(fullName: string): string | undefined {
    return this.#rules
      .filter(({ prefix }) => fullName.startsWith(prefix))
      .map(({ prefix, folder, isPsr0 }) => {
        const path = isPsr0 ? fullName.replace(/_(?=[^\\]*$)/g, '/') : fullName.slice(prefix.length)
        return join(folder, `${path.replaceAll('\\', '/')}.php`)
      })
      .find(isFile)
  }

  /** Returns the folder of a plugin whose namespace the autoloader knows. */
  folderOfPlugin(name: string): string | undefined {
    const rule = this.#rules.find(({ prefix }) => prefix === `${name.replaceAll('/', '\\')}\\`)
    return this.plugins.get(name) ?? (rule && resolve(rule.folder, '..'))
  }

  #add({ autoload = {} }: Manifest, root: string): void {
    for (const standard of ['psr-4', 'psr-0'] as const) {
      for (const [prefix, paths] of Object.entries(autoload[standard] ?? {})) {
        const isPsr0 = standard === 'psr-0'
        this.#rules.push(...[paths].flat().map((path) => ({ prefix, folder: resolve(root, path), isPsr0 })))
      }
    }
    this.classMaps.push(...(autoload.classmap ?? []).map((path) => resolve(root, path)))
  }
}

/** CakePHP names a plugin after the namespace of its `src` folder. */
function namespaceOfSource({ autoload }: Manifest): string | undefined {
  const rules = Object.entries(autoload?.['psr-4'] ?? {})
  return (rules.find(([, paths]) => /^(\.\/)?src\/?$/.test(String(paths))) ?? rules[0])?.[0]
}
