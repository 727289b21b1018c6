import { Socket } from 'node:net'

// A test's fake timers, which replace these globals, must not hold requests back.
const { setImmediate, queueMicrotask, performance } = globalThis
const { nextTick } = process

/** The most requests in a batch. Larger ones save no more. */
const MAX_SIZE = 32
/** How long a batch should take, in milliseconds. Its first answer may have to wait as long for the others. */
const TARGET_TIME = 1

/**
 * Collects the requests that one turn of the event loop reads, and starts them together. The processor then runs the same
 * code many times in a row, while it is in its caches, and Node works off its queues once and not after every request.
 *
 * Nothing waits for a request that has yet to arrive. A batch starts when it is full, or else at the end of the turn.
 */
export class Batch {
  #starts: (() => void)[] = []
  /** How many requests fill the batch. With slow handlers it drops to one, so that no answer waits for another. */
  #size = MAX_SIZE
  #isScheduled = false

  /** Calls `start` in this turn of the event loop, after those that were added earlier. It must not throw. */
  add(start: () => void): void {
    if (this.#starts.push(start) >= this.#size) {
      this.run()
    } else if (!this.#isScheduled) {
      this.#isScheduled = true
      setImmediate(this.#onEndOfTurn)
    }
  }

  /** Starts the requests that are waiting, if there are any. */
  run(): void {
    const starts = this.#starts
    if (starts.length === 0) return
    this.#starts = []
    const began = performance.now()
    for (const start of starts) start()
    // A tick that a microtask asks for comes after all microtasks, and so after the asynchronous layers too.
    queueMicrotask(() => nextTick(() => this.#resize(starts.length, performance.now() - began)))
  }

  readonly #onEndOfTurn = (): void => {
    this.#isScheduled = false
    this.run()
  }

  /** It shrinks at once but grows by one, since a quick request says little about the next. */
  #resize(count: number, elapsed: number): void {
    const fitting = Math.floor((count * TARGET_TIME) / elapsed)
    this.#size = Math.max(1, Math.min(fitting, this.#size + 1, MAX_SIZE))
  }
}

/**
 * Whether a connection's requests may wait for a batch. TCP reports that the client has ended its side in a later turn
 * than its last bytes. TLS and other streams may report both at once, and the answer would then come too late.
 */
export function mayWait(socket: object): boolean {
  return socket instanceof Socket && !('encrypted' in socket)
}
