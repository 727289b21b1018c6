import { Socket } from 'node:net'
import type { performance as nodePerformance } from 'node:perf_hooks'

// Fake timers that a test installs later must not hold requests back.
const { setImmediate, queueMicrotask, performance } = globalThis
const { nextTick } = process

/** The most requests in a batch. Larger ones save no more. */
const MAX_SIZE = 32
/** How long a batch should take, in milliseconds. Its first answer may have to wait as long for the others. */
const TARGET_TIME = 1

/** The server is busy if it has read this many requests within so few turns. With less load, batches save nothing. */
const SAMPLE_SIZE = 64
const BUSY_TURNS = 8

/**
 * Collects the requests that a busy server reads in one turn of the event loop, and starts them together. The processor then
 * runs the same code many times in a row, while it is in its caches, and Node works off its queues once for all of them.
 *
 * Nothing waits for a request that has yet to arrive. A batch starts when it is full, or else at the end of the turn.
 */
export class Batch {
  #starts: (() => void)[] = []
  /** How many requests fill the batch. With slow handlers it drops to one, so that no answer waits for another. */
  #size = MAX_SIZE
  #isScheduled = false
  #isBusy = false
  /** How many requests the current sample has, and the turn in which it began. */
  #sampled = 0
  #firstTurn = 0

  /** Counts a request that has been read from `socket`, and tells whether it should be added or else start at once. */
  takes(socket: object): boolean {
    if (this.#sampled === 0) this.#firstTurn = currentTurn()
    if (++this.#sampled === SAMPLE_SIZE) {
      this.#isBusy = currentTurn() - this.#firstTurn < BUSY_TURNS
      this.#sampled = 0
    }
    // TLS and other streams often report the client's end together with its request, and the answer would come too late.
    return this.#isBusy && socket instanceof Socket && !('encrypted' in socket)
  }

  /** Calls `start` in this turn of the event loop, after those that were added earlier. */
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
    for (const start of starts) {
      try {
        start()
      } catch (error) {
        // A program's listener has failed. That stays an uncaught error, and must not cost the others their start.
        nextTick(() => {
          throw error
        })
      }
    }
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

/** Gives NaN, which never counts as busy, on another runtime and under a fake clock. */
function currentTurn(): number {
  return (performance as Partial<typeof nodePerformance>).nodeTiming?.uvMetricsInfo?.loopCount ?? Number.NaN
}
