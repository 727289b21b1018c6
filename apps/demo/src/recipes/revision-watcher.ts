import { EventEmitter, once } from 'node:events'
import type { Logger } from '@dobos/http'
import type { RecipeBook } from './recipe-book.ts'

const POLL_INTERVAL = 500

/** Notices changes to the recipes. SQLite cannot announce those of other processes, so one timer asks for all streams. */
export class RevisionWatcher {
  readonly #book: RecipeBook
  readonly #logger: Logger
  readonly #emitter = new EventEmitter().setMaxListeners(0)
  readonly #timer = setInterval(() => this.check(), POLL_INTERVAL).unref()
  #latest = 0

  constructor(book: RecipeBook, logger: Logger) {
    this.#book = book
    this.#logger = logger
  }

  /** Yields whenever the book's revision is not the one last seen. A slow reader skips some, so nothing piles up. */
  async *changes(seen: number, signal: AbortSignal): AsyncGenerator<number> {
    await this.check()
    while (true) {
      while (this.#latest === seen) await once(this.#emitter, 'change', { signal })
      seen = this.#latest
      yield seen
    }
  }

  async check(): Promise<void> {
    try {
      const revision = await this.#book.revision()
      if (revision === this.#latest) return
      this.#latest = revision
      this.#emitter.emit('change')
    } catch (error) {
      this.#logger.warn(`Cannot check the recipes for changes: ${error}`)
    }
  }

  close(): void {
    clearInterval(this.#timer)
  }
}
