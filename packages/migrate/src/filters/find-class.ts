import { sep } from 'node:path'
import type { Project } from '../cakephp/project.ts'
import { shortName } from '../php/ast.ts'
import type { Declaration } from '../php/classes.ts'
import { type BuiltIn, findBuiltIn } from './built-ins.ts'
import type { Version } from './filter-class.ts'

/** What a filter's name resolves to: a class of the application, a built-in filter, or neither. */
export interface Found {
  /** The name of the class, without its namespace. */
  name: string
  declaration?: Declaration
  builtIn?: BuiltIn
}

/** Resolves a full class name. */
export function findByClassName(project: Project, fullName: string): Found {
  const declaration = project.findClass(fullName)
  return { name: shortName(fullName), declaration, builtIn: declaration ? undefined : findBuiltIn(fullName) }
}

/** Resolves `Name` or `Plugin.Name` as CakePHP does: an application's own class comes before a built-in one. `namespace` is the application's. */
export function findByName(project: Project, given: string, version: Version, namespace = 'App'): Found {
  if (given.includes('\\')) return findByClassName(project, given.replace(/^\\/, ''))
  const dot = given.indexOf('.')
  const plugin = dot === -1 ? undefined : given.slice(0, dot)
  const base = given.slice(dot + 1).replace(/^.*\//, '')
  const names = version === 3 ? [`${base}Filter`, base] : [base]

  const isIn = ({ file }: Declaration, folder?: string): boolean =>
    folder !== undefined && file.path.startsWith(folder.replace(/[\\/]*$/, sep))
  const isInFilterFolder = ({ file }: Declaration): boolean => /(^|\/)Routing\/Filter\//.test(file.name)
  const belongs = (found: Declaration): boolean =>
    plugin === undefined || plugin === project.ownPlugin
      ? !/(^|\/)vendors?\//i.test(found.file.name) &&
        ![...project.plugins.values()].some((folder) => isIn(found, folder))
      : isIn(found, project.plugins.get(plugin)) ||
        Boolean(found.node.fullName?.startsWith(`${plugin.replaceAll('/', '\\')}\\`))

  for (const name of names) {
    const folder = given.slice(dot + 1, -base.length).replaceAll('/', '\\')
    const fullName = `${plugin?.replaceAll('/', '\\') ?? namespace}\\Routing\\Filter\\${folder}${name}`
    const declaration =
      (version === 3 ? project.findClass(fullName) : undefined) ??
      project.findClasses(name, (found) => isInFilterFolder(found) && belongs(found))[0]
    const builtIn = plugin === undefined && !declaration ? findBuiltIn(name) : undefined
    if (declaration || builtIn) return { name, declaration, builtIn }
  }
  // CakePHP 2 takes any class that is loaded already, wherever its file is.
  const name = version === 3 && base.endsWith('Filter') ? base : (names[0] as string)
  const elsewhere = project.findClasses(name, (found) => belongs(found) || (version === 2 && plugin === undefined))
  return { name, declaration: elsewhere.length === 1 ? elsewhere[0] : undefined }
}
