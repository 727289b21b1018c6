import type { Awaitable } from '@dobos/http'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import type { Application } from './application.ts'

export const HOOKS = ['bootstrap', 'middleware', 'routes', 'console', 'shutdown'] as const
export type HookName = (typeof HOOKS)[number]

/** False turns a hook off. */
export type PluginOptions = { readonly [Name in HookName]?: boolean }

export type PluginSource<Options = undefined> = Plugin | (new (options: Options) => Plugin)

/**
 * A part of an application that loads with one call. It has the application's hooks, `routes(routes)` and
 * `console(commands)` among them, and each runs after the application's own.
 *
 * @example
 * class HelpDeskPlugin extends Plugin {
 *   override readonly webroot = new URL('../webroot', import.meta.url)
 *   routes(routes: RouteBuilder) {
 *     routes.plugin(this.name, (desk) => desk.get('/', showTickets))
 *   }
 * }
 */
export class Plugin {
  /** Default: the class's name, less a final "Plugin". */
  readonly name: string = this.constructor.name.replace(/Plugin$/, '')
  /** The names of plugins that must be loaded too. Their order is not changed. */
  readonly needs: readonly string[] = []
  /** A folder that AssetMiddleware serves under the plugin's name. */
  readonly webroot: string | URL | undefined
  readonly #disabled = new Set<HookName>()

  /** Asked once, just before `bootstrap`. If false, the plugin is dropped. */
  when(_app: Application): Awaitable<boolean> {
    return true
  }

  bootstrap(_app: Application): Awaitable<void> {}

  middleware(_queue: MiddlewareQueue): unknown {
    return undefined
  }

  shutdown(_app: Application): Awaitable<void> {}

  enable(hook: HookName): this {
    this.#disabled.delete(checkHook(hook))
    return this
  }

  disable(hook: HookName): this {
    this.#disabled.add(checkHook(hook))
    return this
  }

  isEnabled(hook: HookName): boolean {
    return !this.#disabled.has(checkHook(hook))
  }
}

function checkHook(hook: HookName): HookName {
  if (HOOKS.includes(hook)) return hook
  throw new TypeError(`Unknown hook "${hook}": a plugin has ${HOOKS.join(', ')}.`)
}
