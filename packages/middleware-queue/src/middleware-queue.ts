import type { Host, Layer, Middleware, Next, Observer } from '@dobos/http'
import { compose } from './compose.ts'
import { createLayer, describeLayers, isTarget, type LayerOptions, type LayerTarget, nameOf } from './layer.ts'
import { Lifecycle } from './lifecycle.ts'
import { checkOrder } from './order.ts'

type OneOrMore = Middleware | readonly Middleware[]

/**
 * The layers of an application, outermost first. It can be edited until start-up.
 *
 * @example
 * queue.push(new RoutingMiddleware()).insertBefore(RoutingMiddleware, requireLogin, { path: '/admin' })
 */
export class MiddlewareQueue implements Iterable<Layer> {
  readonly #layers: Layer[] = []
  readonly #lifecycle = new Lifecycle()
  readonly #observers: Observer[] = []
  #sealed = false

  get length(): number {
    return this.#layers.length
  }

  [Symbol.iterator](): Iterator<Layer> {
    return [...this.#layers].values()
  }

  names(): string[] {
    return this.#layers.map(({ name }) => name)
  }

  has(target: LayerTarget): boolean {
    return this.#indexOf(target) !== -1
  }

  push(middleware: OneOrMore, options?: LayerOptions): this {
    return this.insertAt(this.length, middleware, options)
  }

  /** The same as `push`. */
  add(middleware: OneOrMore, options?: LayerOptions): this {
    return this.push(middleware, options)
  }

  prepend(middleware: OneOrMore, options?: LayerOptions): this {
    return this.insertAt(0, middleware, options)
  }

  /** A negative index counts from the end, and one past either end stops there. */
  insertAt(index: number, middleware: OneOrMore, options?: LayerOptions): this {
    if (typeof index !== 'number' || Math.trunc(index) !== index) {
      throw new TypeError(`Cannot insert at ${index}: the index must be an integer.`)
    }
    return this.#splice(index, 0, middleware, options)
  }

  /** Throws when the target is missing. */
  insertBefore(target: LayerTarget, middleware: OneOrMore, options?: LayerOptions): this {
    return this.insertAt(this.#find(target, 'insert before'), middleware, options)
  }

  /** Appends when the target is missing, as CakePHP does. */
  insertAfter(target: LayerTarget, middleware: OneOrMore, options?: LayerOptions): this {
    const index = this.#indexOf(target)
    return this.insertAt(index === -1 ? this.length : index + 1, middleware, options)
  }

  /** Throws when the target is missing. The old layer's name and limits go with it. */
  replace(target: LayerTarget, middleware: OneOrMore, options?: LayerOptions): this {
    return this.#splice(this.#find(target, 'replace'), 1, middleware, options)
  }

  /** Throws when the target is missing. */
  remove(target: LayerTarget): this {
    return this.#splice(this.#find(target, 'remove'), 1, [])
  }

  /** Tells `observer` of each layer and filter that a request meets, those of its route included. */
  observe(observer: Observer): this {
    this.#observers.push(observer)
    return this
  }

  /** Throws when a layer's `order` is not met. */
  checkOrder(): void {
    checkOrder(this.#layers)
  }

  /** Seals the queue, and gives a function that runs the layers and then `last`. */
  compose(last: Next): Next {
    this.#sealed = true
    return compose(this.#layers, last, this.#observers)
  }

  /** Seals the queue, and runs each layer's `setup` in order. */
  setup(host: Host): Promise<void> {
    this.#sealed = true
    return this.#lifecycle.setup(this.#layers, host)
  }

  /** Runs the `teardown` of each layer that was set up, in reverse order. */
  teardown(): Promise<void> {
    return this.#lifecycle.teardown()
  }

  #indexOf(target: LayerTarget): number {
    return this.#layers.findIndex((layer) => isTarget(layer, target))
  }

  #find(target: LayerTarget, verb: string): number {
    const index = this.#indexOf(target)
    if (index === -1) throw new Error(`Cannot ${verb} "${nameOf(target)}": ${describeLayers(this.#layers)}.`)
    return index
  }

  #splice(index: number, count: number, middleware: OneOrMore, options?: LayerOptions): this {
    if (this.#sealed) {
      throw new Error('Cannot edit the queue after start-up: edit it in middleware() or on Server.buildMiddleware.')
    }
    this.#layers.splice(index, count, ...[middleware].flat().map((one) => createLayer(one, options)))
    return this
  }
}
