import type { StartUp } from '../cakephp/start-up.ts'
import type { Location } from '../php/source.ts'

/** A public method of a controller. */
export interface Action {
  name: string
  at: Location
  /** Set if only a route names it, and `at` is that route. */
  isMissing?: boolean
}

/** A controller, under the names that routes know it by. */
export interface Controller {
  name: string
  prefix?: string
  plugin?: string
  at: Location
  actions: Action[]
  guards: never[]
  /** Set if only a route names it, and `at` is that route. */
  isMissing?: boolean
}

/** Finds the controllers of the application and of the plugins that it loads. */
export function readControllers(_startUp: StartUp): Controller[] {
  return []
}
