import { shortName } from '../php/ast.ts'
import { type ControllerClass, chainOf } from './controller-class.ts'
import type { Controller } from './read-controllers.ts'

/** What a class is called in the new project. */
export interface ClassNames {
  /** Unique in the project: `Admin\UsersController` is `AdminUsersController`. */
  className: string
  /** The name of the layer that stands for its hooks. */
  layer: string
  /** Its file, below `src`. */
  path: string
}

/** Names the classes of the controllers, and every class that they extend. */
export function nameClasses(controllers: Controller[]): Map<ControllerClass, ClassNames> {
  const names = new Map<ControllerClass, ClassNames>()
  const taken = new Set<string>()
  const add = (one: ControllerClass, folders: string[]): void => {
    if (names.has(one)) return
    const start = folders.map(pascalCase).join('')
    const own = pascalCase(shortName(one.name).replace(/Controller$/, '')) || 'Base'
    // CakePHP 2 has the plugin's name in that of its base class already.
    const stem = own === `${start}App` ? 'App' : own
    // Some file systems ignore case, so names must differ by more than that.
    let suffix = ''
    for (let count = 2; taken.has((start + stem + suffix).toLowerCase()); count++) suffix = String(count)
    taken.add((start + stem + suffix).toLowerCase())
    const whole = (start + stem + suffix).replace(/^\d/, '_$&')
    names.set(one, {
      className: `${whole}Controller`,
      layer: `${whole.replace(/^[A-Z]+(?![a-z])|^./, (first) => first.toLowerCase())}Hooks`,
      path: `controllers/${[...folders, `${stem}${suffix}Controller`].map(kebabCase).join('/')}.ts`,
    })
  }
  for (const { plugin = '', prefix = '', class: own } of controllers) {
    add(own, `${plugin}/${prefix}`.split('/').filter(pascalCase))
  }
  for (const base of controllers.flatMap((one) => chainOf(one.class))) {
    add(
      base,
      base.name
        .split('\\')
        .slice(0, -1)
        .filter((part) => part !== 'App' && part !== 'Controller' && pascalCase(part)),
    )
  }
  return names
}

/** Returns the name that a controller is registered under: `Plugin.Prefix/Name`. */
export function registeredName({ name, prefix, plugin }: Controller): string {
  return `${plugin ? `${plugin}.` : ''}${prefix ? `${prefix}/` : ''}${name}`
}

function pascalCase(name: string): string {
  return name.replace(/(?:^|[^A-Za-z\d]+)([A-Za-z\d]?)/g, (_, first: string) => first.toUpperCase())
}

function kebabCase(name: string): string {
  return pascalCase(name)
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, '-')
    .toLowerCase()
}
