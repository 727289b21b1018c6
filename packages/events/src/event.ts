/** One dispatch, as its listeners and its sender see it. */
export class Event<Data = unknown> {
  readonly name: string
  readonly data: Data
  /** The last value other than `undefined` or `null` that a listener returned. */
  result: unknown
  #stopped = false

  constructor(name: string, data: Data) {
    this.name = name
    this.data = data
  }

  /** Skips the listeners that have not run yet. */
  stopPropagation(): void {
    this.#stopped = true
  }

  isStopped(): boolean {
    return this.#stopped
  }
}
