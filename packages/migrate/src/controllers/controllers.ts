import type { StartUp } from '../cakephp/start-up.ts'
import type { Location } from '../php/source.ts'
import { type Action, actionsOf, ClassReader } from './controller-class.ts'
import { type Controller, readControllers } from './read-controllers.ts'

/** What a route leads to. In CakePHP 2, `action` is the whole name of the method, such as `admin_edit`. */
export interface Target {
  controller: string
  action?: string | undefined
  prefix?: string | undefined
  plugin?: string | undefined
}

/** The controllers of the old application, and those that its routes name although it has none. */
export class Controllers {
  readonly #startUp: StartUp
  #list: Controller[] | undefined

  constructor(startUp: StartUp) {
    this.#startUp = startUp
  }

  /** They are read on first use, since they are most of an application's PHP. */
  get list(): Controller[] {
    const { project } = this.#startUp
    this.#list ??= readControllers(this.#startUp, new ClassReader(project, project.isCake2))
    return this.#list
  }

  /**
   * Makes sure that a route's target is registered, since the router would not start without it. Returns the target as
   * it is registered: CakePHP takes `order_lines` for `OrderLines`.
   */
  require(target: Target, { file, line }: Location): Target {
    const found = this.#find(target) ?? this.#addMissing(target, { file, line })
    found.isRouted = true
    const { name: controller, prefix, plugin } = found
    if (target.action === undefined) return { controller, prefix, plugin }
    const actions = actionsOf(found.class)
    const action: Action | undefined =
      actions.find(({ name }) => name === target.action) ?? actions.find(({ name }) => isSame(name, target.action))
    if (!action) found.class.actions.push({ name: target.action, at: { file, line }, isMissing: true })
    return { controller, prefix, plugin, action: action?.name ?? target.action }
  }

  #find(target: Target): Controller | undefined {
    return this.list.find(
      ({ name, prefix, plugin }) =>
        isSame(name, target.controller) && isSame(prefix, target.prefix) && isSame(plugin, target.plugin),
    )
  }

  /** It gets the hooks of the nearest AppController, since whoever writes it will expect them. */
  #addMissing(target: Target, at: Location): Controller {
    const { plugin, controller: name } = target
    const base = this.#find({ ...target, controller: 'App' }) ?? this.#find({ controller: 'App' })
    const prefix = this.list.find((one) => isSame(one.prefix, target.prefix))?.prefix ?? target.prefix
    const missing = { name: `${name}Controller`, at, parent: base?.class, actions: [], hooks: [] }
    const controller = { name, prefix, plugin, class: missing }
    this.list.push(controller)
    return controller
  }
}

function isSame(one = '', other = ''): boolean {
  const plain = (name: string): string => name.replace(/[_-]/g, '').toLowerCase()
  return plain(one) === plain(other)
}
