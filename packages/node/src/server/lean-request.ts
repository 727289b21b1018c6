import type { EventEmitter } from 'node:events'
import { http } from './messages.ts'

type Listener = Parameters<EventEmitter['on']>[1]

/**
 * Node's request, without the winding down of a stream that nobody uses.
 *
 * After each response, Node resumes the request to discard its body. For one without a body, that only emits `end` and
 * `close` over several ticks, which takes about 6% of a small request's time. Node's own `optimizeEmptyRequests` saves
 * the same, but also keeps those events from libraries that listen for them, as Socket.IO does.
 */
export class LeanRequest extends http.IncomingMessage {
  /** Set once the response has been written. Until then, a program may resume the request before it listens. */
  isAnswered = false
  /** Set while the request waits in a batch, to start it before other code lets its body flow. */
  beforeResume: (() => void) | undefined
  #wasSkipped = false

  override resume(): this {
    this.beforeResume?.()
    const isEmpty = this.complete && this.readableLength === 0 && !this.readableDidRead
    const isUnheard = this.listenerCount('end') === 0 && this.listenerCount('close') === 0
    this.#wasSkipped = this.isAnswered && isEmpty && isUnheard
    return this.#wasSkipped ? this : super.resume()
  }

  /** Winds down after all for code that asks late, as `stream.finished` may. It would otherwise wait for ever. */
  override on(event: string | symbol, listener: Listener): this {
    super.on(event, listener)
    // Node adds this listener to every request. Under another name, it would only cost the saving.
    const isWaiting = this.#wasSkipped && (event === 'end' || event === 'close') && listener.name !== 'clearIncoming'
    return isWaiting ? this.resume() : this
  }
}
