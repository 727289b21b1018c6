import { type Handler, type HttpRequest, type HttpResponse, type Layer, NotFoundError } from '@dobos/http'
import { callHandler, didYouMean, exchangeOf, isClass, LEADS_TO_ACTION } from '@dobos/http/internal'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import type { Conventions } from '../declare/conventions.ts'
import { type ActionTarget, describeController, type FullTarget, inherit, NO_TARGET } from '../declare/target.ts'
import { toQueue } from './route-queues.ts'

/** A controller's class, if its constructor takes no arguments, or else a function that makes an instance. */
export type ControllerSource<Controller extends object> = (new () => Controller) | (() => Controller)

interface Entry {
  readonly name: string
  readonly target: ActionTarget
  readonly create: () => object
  /** The actions that a URL may name through `{controller}` or `{action}`. */
  readonly declared: readonly string[]
  /** The middleware that runs around each action, if there is any. */
  readonly queue: MiddlewareQueue | undefined
  /** Where start-up looks for actions: the class's prototype, or an instance made for the purpose. */
  sample: object | undefined
}

function hasAction(controller: object | undefined, action: string): boolean {
  return !(action in Object.prototype) && typeof Reflect.get(controller ?? {}, action) === 'function'
}

/** Marks a handler that is no action itself, so that a request can still fall back to the old application inside it. */
export function leadingToAction(handler: Handler): Handler {
  return Object.assign(handler, { [LEADS_TO_ACTION]: true })
}

/** Keeps a router's controllers, and calls their actions. */
export class ControllerRegistry {
  readonly #entries = new Map<string, Entry>()
  readonly #owner: { readonly conventions: Conventions }

  constructor(owner: { readonly conventions: Conventions }) {
    this.#owner = owner
  }

  register(
    target: ActionTarget,
    source: ControllerSource<object>,
    declared: readonly string[],
    layers: readonly Layer[],
  ): void {
    const name = describeController(target)
    if (this.#entries.has(this.#keyOf(target))) throw new Error(`Cannot register the controller "${name}" twice.`)
    if (typeof source !== 'function') {
      throw new TypeError(
        `Cannot register the controller "${name}": give a class, or a function that makes an instance.`,
      )
    }
    const needsNew = isClass(source)
    const create = needsNew ? (): object => new (source as new () => object)() : (source as () => object)
    const sample = needsNew ? source.prototype : undefined
    const queue = layers.length > 0 ? toQueue(layers) : undefined
    this.#entries.set(this.#keyOf(target), { name, target, create, declared, queue, sample })
  }

  /** Makes a controller for this one request, and calls its action inside its middleware. */
  call(target: ActionTarget, request: HttpRequest, response: HttpResponse): ReturnType<Handler> {
    const entry = this.#reachable(target)
    const controller = entry?.create()
    const action = target.action ?? 'index'
    if (controller === undefined || !hasAction(controller, action)) {
      exchangeOf(request).fallback?.handOverUnrouted()
      throw new NotFoundError(undefined, { cause: `There is no action ${describeController(target)}@${action}.` })
    }
    const method = Reflect.get(controller, action) as Handler
    if (entry?.queue === undefined) return runAction(controller, method, request, response)
    const handler = leadingToAction((passed, answer) => runAction(controller, method, passed, answer))
    return entry.queue.compose((passed, answer) => callHandler(handler, passed, answer))(request, response)
  }

  /** Lists the middleware of each controller that has any, with the controller's name. */
  middleware(): [readonly Layer[], string][] {
    return [...this.#entries.values()].flatMap(({ queue, name }) => (queue ? [[[...queue], name]] : []))
  }

  /** Lists the middleware that runs around the actions of one controller. */
  middlewareOf(target: ActionTarget): Layer[] {
    return [...(this.#entries.get(this.#keyOf(target))?.queue ?? [])]
  }

  isDeclared(target: ActionTarget): boolean {
    return this.#reachable(target)?.declared.includes(target.action as string) ?? false
  }

  /** Lists the actions that a URL may name. */
  declaredActions(): FullTarget[] {
    return [...this.#entries.values()].flatMap(({ target, declared }) =>
      declared.map((action) => inherit(NO_TARGET, { ...target, action })),
    )
  }

  /** Gives an action's function, to look at and not to call. */
  findAction(target: ActionTarget): Handler | undefined {
    const entry = this.#entries.get(this.#keyOf(target))
    const action = target.action ?? 'index'
    return entry && !missingAction(entry, action) ? Reflect.get(entry.sample as object, action) : undefined
  }

  /** Says what is wrong with a target, if anything. Without an action, only the controller is looked for. */
  problem(target: ActionTarget): string | undefined {
    const entry = this.#entries.get(this.#keyOf(target))
    if (entry) return target.action ? missingAction(entry, target.action) : undefined
    const name = describeController(this.#owner.conventions.registeredTarget(target))
    const known = [...this.#entries.values()].map((one) => one.name)
    if (known.includes(name))
      return `"controller" must be a bare name: give "prefix" and "plugin" apart, or write "${name}@action".`
    const advice = `Call registerController(); registered: ${known.join(', ') || 'none'}.${didYouMean(name, known)}`
    return `the controller "${name}" is not registered. ${advice}`
  }

  /** Says which declared actions do not exist. */
  problems(): string[] {
    return [...this.#entries.values()].flatMap((entry) =>
      entry.declared.flatMap((one) => missingAction(entry, one) ?? []),
    )
  }

  #reachable(target: ActionTarget): Entry | undefined {
    return this.#owner.conventions.lacksPrefix(target) ? undefined : this.#entries.get(this.#keyOf(target))
  }

  // The key is not the readable name, since a URL could spell "Admin/Users" as a controller and skip the prefix's guards.
  #keyOf(target: ActionTarget): string {
    const { plugin, prefix, controller } = this.#owner.conventions.registeredTarget(target)
    return JSON.stringify([plugin ?? null, prefix ?? null, controller])
  }
}

function runAction(
  controller: object,
  action: Handler,
  request: HttpRequest,
  response: HttpResponse,
): ReturnType<Handler> {
  exchangeOf(request).fallback?.beginAction(action)
  return action.call(controller, request, response)
}

function missingAction(entry: Entry, action: string): string | undefined {
  // A factory shows its actions only on an instance, and so does a class that has them as fields.
  if (!hasAction(entry.sample, action)) entry.sample = entry.create()
  if (entry.sample instanceof Promise) return `the factory of "${entry.name}" is async, but must return the controller.`
  if (hasAction(entry.sample, action)) return undefined
  return `the controller "${entry.name}" has no action "${action}".${didYouMean(String(action), methodNames(entry.sample))}`
}

/** Lists an object's own and inherited methods, without running its getters. */
export function methodNames(object: object | null | undefined): string[] {
  if (!object || object === Object.prototype) return []
  const own = Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([name, { value }]) => name !== 'constructor' && typeof value === 'function')
    .map(([name]) => name)
  return [...own, ...methodNames(Object.getPrototypeOf(object))]
}
