import { BadRequestError, HttpError } from '@dobos/http'
import { joinChunks, READ_WHOLE, tooLarge } from '@dobos/http/internal'
import { LeanRequest } from './lean-request.ts'
import type { NodeRequest } from './messages.ts'

/** What a body needs of its exchange. */
interface Owner {
  readonly incoming: NodeRequest
  readonly isTimedOut: boolean
  onFinish(cleanup: () => void): void
}

/** The body of a request from Node. It can be read once, chunk by chunk or as a whole. */
export class IncomingBody implements AsyncIterable<Uint8Array> {
  readonly #owner: Owner
  readonly #source: (() => AsyncIterable<Uint8Array>) | undefined
  #chunks: AsyncGenerator<Uint8Array> | undefined

  /** An adapter gives a `source` if it has its own way to read Node's request. */
  constructor(owner: Owner, source?: () => AsyncIterable<Uint8Array>) {
    this.#owner = owner
    this.#source = source
  }

  [Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    this.#chunks ??= this.#iterate()
    return this.#chunks
  }

  /**
   * Takes the body from the stream's buffer or through its events, which costs far less than its iterator. Gives
   * undefined if other code has touched the stream, whose events may then never come.
   */
  [READ_WHOLE](limit: number): Promise<Uint8Array> | undefined {
    const { incoming } = this.#owner
    const isUntouched = incoming.readable && incoming.readableFlowing === null && incoming.readableEncoding === null
    if (this.#source || this.#chunks || !isUntouched) return undefined
    if (isBuffered(incoming) && incoming.readableLength <= limit) return Promise.resolve(takeBuffered(incoming))
    return new Promise((resolve, reject) => {
      const chunks: Uint8Array[] = []
      let size = 0
      incoming.on('data', (chunk: Uint8Array) => {
        if (size > limit) return
        size += chunk.length
        if (size <= limit) return void chunks.push(chunk)
        incoming.pause()
        this.#discardRestOnFinish()
        reject(tooLarge(limit))
      })
      incoming.on('end', () => {
        if (incoming.aborted) reject(this.#failure())
        else if (size <= limit) resolve(join(chunks, size))
      })
      incoming.on('error', (cause) => reject(this.#failure(cause)))
      incoming.on('close', () => incoming.readableEnded || reject(this.#failure()))
    })
  }

  async *#iterate(): AsyncGenerator<Uint8Array> {
    const { incoming } = this.#owner
    this.#discardRestOnFinish()
    try {
      // Destroying the stream would destroy the socket, and with it the 413.
      yield* this.#source?.() ?? incoming.iterator({ destroyOnReturn: false })
      if (incoming.aborted) throw new Error('aborted')
    } catch (cause) {
      throw this.#failure(cause)
    }
  }

  /** Node discards a body that nobody touched. One that was begun would block the socket's next request. */
  #discardRestOnFinish(): void {
    this.#owner.onFinish(() => this.#owner.incoming.removeAllListeners('readable').resume())
  }

  #failure(cause: unknown = new Error('aborted')): HttpError {
    return this.#owner.isTimedOut
      ? new HttpError(408, 'The client took too long to send the body.', { cause })
      : new BadRequestError('The client left before it had sent the whole body.', { cause })
  }
}

/** Whether the whole body is in the stream's buffer, as a small one is when its batch starts, and no 100 is owed. */
function isBuffered(incoming: NodeRequest): boolean {
  // A platform's stand-in for Node's request may say `complete` while its buffer is empty.
  return incoming instanceof LeanRequest && incoming.complete && incoming.headers.expect === undefined
}

function takeBuffered(incoming: NodeRequest): Uint8Array {
  const size = incoming.readableLength
  const chunks: Uint8Array[] = []
  for (let chunk = incoming.read(); chunk !== null; chunk = incoming.read()) chunks.push(chunk)
  return join(chunks, size)
}

/** Node mostly gives a small body as one chunk with a buffer of its own, which needs no copy. */
function join(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const buffer = chunks.length === 1 ? chunks[0]?.buffer : undefined
  return buffer?.byteLength === size ? new Uint8Array(buffer) : joinChunks(chunks, size)
}
