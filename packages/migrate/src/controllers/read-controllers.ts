import { basename, dirname, join, relative, sep } from 'node:path'
import { isTool } from '../cakephp/plugins.ts'
import type { StartUp } from '../cakephp/start-up.ts'
import { isSameName, nameOf } from '../php/ast.ts'
import type { ClassReader, ControllerClass } from './controller-class.ts'
import { isHook } from './hooks.ts'

/** A controller, under the names that routes know it by. */
export interface Controller {
  /** Without `Controller` at the end. */
  name: string
  /** As its folders spell it, such as `Api/V1`. A controller of CakePHP 2 has none. */
  prefix?: string | undefined
  plugin?: string | undefined
  class: ControllerClass
  /** Set if a route names it. */
  isRouted?: boolean
}

/** Finds the controllers of the application and of the plugins that it loads, where CakePHP looks for them. */
export function readControllers(startUp: StartUp, reader: ClassReader): Controller[] {
  const { project } = startUp
  const found = new Map<string, Controller>()
  for (const [plugin, folder] of controllerFolders(startUp)) {
    for (const path of project.filesIn(folder)) {
      const name = /^(\w+)Controller\.php$/.exec(basename(path))?.[1]
      const prefix = (!project.isCake2 && relative(folder, dirname(path)).replaceAll(sep, '/')) || undefined
      const key = `${plugin}.${prefix}/${name}`
      if (name === undefined || found.has(key) || !/^[\w/]*$/.test(prefix ?? '')) continue
      const file = project.loadOutline(path, isHook)
      const node = file?.classes.find((one) => isSameName(nameOf(one), `${name}Controller`))
      if (!file || !node) {
        const message = `This file declares no class ${name}Controller, so it has no outline. PHP answers its requests.`
        project.report({ file: project.nameOf(path), line: 1 }, message)
      } else if (node.kind === 'class' && !node.isAbstract) {
        found.set(key, { name, prefix, plugin, class: reader.read({ file, node }) })
      }
    }
  }
  return [...found.values()]
}

function controllerFolders({
  project,
  plugins,
  unknownPlugins,
  controllerPaths,
}: StartUp): [string | undefined, string][] {
  const inside = (folder: string): string => join(folder, project.isCake2 ? '' : 'src', 'Controller')
  const isLoaded = (name: string): boolean => unknownPlugins.length > 0 || plugins.some((one) => one.name === name)
  return [
    [project.ownPlugin, inside(project.app)],
    ...controllerPaths.map((folder): [undefined, string] => [undefined, folder]),
    ...[...project.plugins]
      .filter(([name]) => isLoaded(name) && !isTool(name) && name !== 'DebugKit' && /^[\w/-]+$/.test(name))
      .map(([name, folder]): [string, string] => [name, inside(folder)]),
  ]
}
