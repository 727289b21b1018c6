import { HOOKS, type HookName, Plugin, type PluginOptions, type PluginSource } from './plugin.ts'

/** An application's plugins, in the order added. */
export class PluginCollection implements Iterable<Plugin> {
  readonly #plugins = new Map<string, Plugin>()
  #sealed = false

  has(name: string): boolean {
    return this.#plugins.has(name)
  }

  /** Also meets the plugins that are added meanwhile. */
  [Symbol.iterator](): Iterator<Plugin> {
    return this.#plugins.values()
  }

  /** Throws for a plugin that is not loaded. */
  get(name: string): Plugin {
    const plugin = this.#plugins.get(name)
    if (plugin) return plugin
    throw new Error(`The plugin "${name}" is not loaded: add it with addPlugin(). ${this.#loaded()}`)
  }

  /** The plugins that have this hook turned on. */
  with(hook: HookName): Plugin[] {
    return [...this].filter((plugin) => plugin.isEnabled(hook))
  }

  /** @internal */
  add(source: PluginSource<never>, options?: PluginOptions): void {
    const isClass = typeof source === 'function' && (source === Plugin || source.prototype instanceof Plugin)
    const plugin = isClass ? new source(options as never) : source
    if (!(plugin instanceof Plugin))
      throw new TypeError('A plugin is a class that extends Plugin, or an instance of one.')
    const refuse = (cause: string): Error => new Error(`Cannot add the plugin "${plugin.name}": ${cause}.`)
    if (!/^[\p{L}\d][\p{L}\d_/-]*$/u.test(plugin.name))
      throw refuse('give it a name such as "HelpDesk" or "Acme/Billing"')
    if (this.#sealed) throw refuse('start-up is past that point, so add it in bootstrap()')
    if (this.has(plugin.name)) throw refuse('one of that name is there already')

    const switches = Object.entries(options ?? {}).filter(([key]) => !isClass || HOOKS.includes(key as HookName))
    for (const [hook, isOn] of switches) {
      if (!HOOKS.includes(hook as HookName))
        throw refuse(`"${hook}" is no hook, and an instance takes no other options`)
      if (typeof (isOn ?? true) !== 'boolean') throw refuse(`"${hook}" must be true or false`)
      if (isOn !== undefined) plugin[isOn ? 'enable' : 'disable'](hook as HookName)
    }
    this.#plugins.set(plugin.name, plugin)
  }

  /** @internal */
  remove({ name }: Plugin): void {
    this.#plugins.delete(name)
  }

  /** @internal */
  seal(): void {
    this.#sealed = true
    for (const { name, needs } of this) {
      const missing = needs.find((need) => !this.has(need))
      if (missing)
        throw new Error(`The plugin "${name}" needs "${missing}": add it with addPlugin(). ${this.#loaded()}`)
    }
  }

  #loaded(): string {
    return `Loaded: ${[...this.#plugins.keys()].join(', ') || 'none'}.`
  }
}
