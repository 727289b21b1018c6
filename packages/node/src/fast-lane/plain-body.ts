import { READ_WHOLE } from '@dobos/http/internal'

/** A plain request's body. It has arrived whole, but layers get a stream that can be read once, as they do from Node. */
export class PlainBody implements AsyncIterable<Uint8Array> {
  #bytes: Uint8Array | undefined

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes
  }

  get isUsed(): boolean {
    return this.#bytes === undefined
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    if (this.#bytes) yield Buffer.from(this.#take(this.#bytes).buffer)
  }

  [READ_WHOLE](limit: number): Promise<Uint8Array> | undefined {
    return this.#bytes && this.#bytes.length <= limit ? Promise.resolve(this.#take(this.#bytes)) : undefined
  }

  /** It gives a copy, since the buffer behind the bytes also holds the head, and may hold other requests. */
  #take(bytes: Uint8Array): Uint8Array {
    this.#bytes = undefined
    return new Uint8Array(bytes)
  }
}
