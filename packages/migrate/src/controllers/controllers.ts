import type { StartUp } from '../cakephp/start-up.ts'
import type { Location } from '../php/source.ts'
import { type Controller, readControllers } from './read-controllers.ts'

/** What a route leads to. */
export interface Target {
  controller: string
  action?: string
  prefix?: string
  plugin?: string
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
    this.#list ??= readControllers(this.#startUp)
    return this.#list
  }

  /**
   * Makes sure that a route's target is registered, since the router would not start without it. Returns the target as
   * it is registered: CakePHP takes `order_lines` for `OrderLines`.
   */
  require(target: Target, at: Location): Target {
    const { file, line } = at
    let found = this.list.find(
      ({ name, prefix, plugin }) =>
        isSame(name, target.controller) && isSame(prefix, target.prefix) && isSame(plugin, target.plugin),
    )
    if (!found) {
      const sibling = this.list.find(({ prefix }) => isSame(prefix, target.prefix))
      found = {
        name: target.controller,
        prefix: sibling?.prefix ?? target.prefix,
        plugin: target.plugin,
        at: { file, line },
        actions: [],
        guards: [],
        isMissing: true,
      }
      this.list.push(found)
    }
    const { name: controller, prefix, plugin, actions } = found
    if (target.action === undefined) return { controller, prefix, plugin }
    const action =
      actions.find(({ name }) => name === target.action) ?? actions.find(({ name }) => isSame(name, target.action))
    if (!action) actions.push({ name: target.action, at: { file, line }, isMissing: true })
    return { controller, prefix, plugin, action: action?.name ?? target.action }
  }
}

function isSame(one = '', other = ''): boolean {
  const plain = (name: string): string => name.replace(/[_-]/g, '').toLowerCase()
  return plain(one) === plain(other)
}
