import type { Duplex } from 'node:stream'
import { mock } from 'node:test'
import { Application, Server } from '@dobos/core'
import type { Awaitable, HttpRequest, HttpResponse } from '@dobos/http'
import { exchangeOf } from '@dobos/http/adapter'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { listen, type RunningServer } from '@dobos/node'
import { ANSWERS } from './answers.ts'
import type { Conversation } from './conversation.ts'
import { MemoryWire, TcpWire, type Wire } from './wires.ts'

/** How a conversation went. */
export interface Outcome {
  /** A description of each request that the layers saw. */
  readonly seen: string[]
  /** All that the server sent, as `normalize` leaves it. */
  received: string
  isClosed: boolean
  /** The requests that were never cleaned up, even after the connection had gone. */
  unfinished: number
  /** The requests that Node did not read. */
  onLane: number
}

const ignore = (): void => {}

/** A server on one of the two paths, which records how conversations go. It needs the mocked `setTimeout`. */
export class Subject extends Application {
  #running!: RunningServer
  #outcome!: Outcome
  readonly #held: (() => void)[] = []
  #refuse: (() => void) | undefined

  static async start(fastLane: boolean): Promise<Subject> {
    const subject = new Subject({ logger: { error: ignore, warn: ignore, info: ignore } })
    subject.#running = await listen(new Server(subject), {
      port: 0,
      fastLane,
      trustProxy: ['loopback'],
      proxyHeaders: [
        'x-forwarded-for',
        'x-forwarded-proto',
        'x-forwarded-host',
        'x-forwarded-port',
        'x-forwarded-prefix',
      ],
    })
    subject.#running.nodeServer
      .on('clientError', ({ code }: NodeJS.ErrnoException, socket) => subject.#refuseLater(socket, `${code}`))
      .on('connect', (_, socket) => subject.#refuseLater(socket.on('error', ignore), 'CONNECT'))
    return subject
  }

  override middleware(queue: MiddlewareQueue): void {
    queue.push((request, response) => this.#answer(request, response))
  }

  async play({ steps, readsLate, halfCloses }: Conversation, overTcp: boolean): Promise<Outcome> {
    const outcome: Outcome = { seen: [], received: '', isClosed: false, unfinished: 0, onLane: 0 }
    this.#outcome = outcome
    this.#refuse = undefined
    const { nodeServer } = this.#running
    nodeServer.keepAliveTimeout = steps.length % 2 === 0 ? 0 : 75_000
    const wire = overTcp ? await TcpWire.open(nodeServer) : new MemoryWire(nodeServer, readsLate)
    for (const step of [...steps, null]) {
      if (step === null) {
        await this.#wait(wire)
      } else if (!wire.isClosed) {
        wire.send(step)
        await wire.settle()
      }
    }
    if (halfCloses && !wire.isClosed) {
      wire.end()
      await this.#wait(wire)
    }
    outcome.received = normalize(wire.received)
    outcome.isClosed = wire.isClosed
    wire.destroy()
    await this.#wait(wire)
    return outcome
  }

  close(): Promise<void> {
    return this.#running.close()
  }

  #answer(request: HttpRequest, response: HttpResponse): Awaitable<HttpResponse> {
    const outcome = this.#outcome
    const exchange = exchangeOf(request)
    const { method, target, origin, ip, rawHeaders } = exchange
    const number = outcome.seen.push(JSON.stringify([method, origin, target, request.path, ip, rawHeaders]))
    if (!('incoming' in exchange)) outcome.onLane++
    outcome.unfinished++
    request.onFinish(() => void outcome.unfinished--)
    const hold = (): Promise<void> => new Promise((resolve) => this.#held.push(resolve))
    return ANSWERS[request.path]?.(request, response.withHeader('x-number', number), hold) ?? response.withStatus(404)
  }

  /**
   * By default, Node drops the answers that it still owes when it refuses a later request, and how many those are is a
   * matter of timing. So the refusal waits for them, and names Node's reason.
   */
  #refuseLater(socket: Duplex, reason: string): void {
    this.#refuse ??= () => {
      if (socket.writable) socket.write(`Refused: ${reason}`)
      socket.destroy()
    }
  }

  /** Lets time pass, handlers go on and writes finish, until nothing more happens. */
  async #wait(wire: Wire): Promise<void> {
    const progress = (): number => wire.received.length + this.#outcome.seen.length
    for (let quietTurns = 0; quietTurns < 2; ) {
      const before = progress()
      wire.read()
      // The latest goes first, so that answers are ready in the wrong order.
      const held = this.#held.splice(0).reverse()
      for (const release of held) release()
      mock.timers.tick(100)
      await wire.settle()
      quietTurns = held.length === 0 && progress() === before ? quietTurns + 1 : 0
    }
    if (this.#refuse === undefined) return
    this.#refuse()
    await wire.settle()
  }
}

/** Takes out what timing decides: dates, where chunks end, and how much went out of a response that then broke off. */
function normalize(received: string): string {
  const unwrap = (chunk: string, size: string, data: string): string =>
    Number.parseInt(size, 16) === data.length ? data : chunk
  return received
    .replace(/HTTP\/1\.1 599 (?!.*\r\n0\r\n\r\n).*/s, '')
    .replace(/\r\nDate: .{29}/g, '\r\nDate')
    .replace(/chunked\r\n\r\n(?:[1-9a-f][\da-f]*\r\n.*\r\n)+/g, (chunks) =>
      chunks.replace(/\b([1-9a-f][\da-f]*)\r\n(.+)\r\n/g, unwrap),
    )
}
