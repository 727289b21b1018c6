import { ContentTooLargeError } from '../errors/http-error.ts'

/** A body that comes in pieces: a Web stream, a Node stream or an async generator. */
export type BodyStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>

/** The content of a request or a response. Null means that it has none. */
export type Body = string | Uint8Array | BodyStream | null

/** What can be given as a body. An ArrayBuffer or a view of one becomes a Uint8Array, and a Blob becomes a stream. */
export type BodySource = Body | ArrayBuffer | ArrayBufferView | Blob

interface NodeStream {
  on(event: 'error', listener: () => void): unknown
  destroy(): unknown
}

/** The method of a stream that has a faster way to be read whole than iterating. It gives undefined when it has none. */
export const READ_WHOLE: unique symbol = Symbol.for('dobos.readWhole')

interface WholeReadable {
  [READ_WHOLE]?(limit: number): Promise<Uint8Array> | undefined
}

const encoder = new TextEncoder()

/** Tells whether a body comes in pieces, and so can be read only once. */
export function isStream(body: Body): body is BodyStream {
  return typeof body === 'object' && body !== null && !(body instanceof Uint8Array)
}

export function isNodeStream(stream: object): stream is NodeStream {
  return 'destroy' in stream && 'on' in stream
}

export function toBody(source: BodySource): Body {
  if (source === null || typeof source === 'string' || source instanceof Uint8Array) return source
  if (typeof source === 'object' && Symbol.asyncIterator in source) return source
  if (source instanceof Blob) return source.stream()
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
  // Under Jest, Node's own buffers come from another realm and fail `instanceof`.
  if (Object.prototype.toString.call(source) === '[object ArrayBuffer]') return new Uint8Array(source)
  throw new TypeError(`Invalid body of type ${typeof source}: give a string, bytes, a Blob, a stream or null.`)
}

export function toBytes(chunk: Uint8Array | string): Uint8Array {
  if (typeof chunk === 'string') return encoder.encode(chunk)
  if (chunk instanceof Uint8Array) return chunk
  throw new TypeError(`A body stream gave a chunk of type ${typeof chunk}: give a string or a Uint8Array.`)
}

export function tooLarge(limit: number): ContentTooLargeError {
  return new ContentTooLargeError(`The request body is larger than the limit of ${limit} bytes.`)
}

export function readAll(body: Body, limit = Number.POSITIVE_INFINITY): Promise<Uint8Array> {
  if (isStream(body)) return (body as WholeReadable)[READ_WHOLE]?.(limit) ?? collect(body, limit)
  const bytes = toBytes(body ?? '')
  return bytes.length > limit ? Promise.reject(tooLarge(limit)) : Promise.resolve(new Uint8Array(bytes))
}

async function collect(stream: BodyStream, limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of stream) {
    const bytes = toBytes(chunk)
    size += bytes.length
    if (size > limit) throw tooLarge(limit)
    chunks.push(bytes)
  }
  return joinChunks(chunks, size)
}

/** Copies chunks of `size` bytes in all into one array, which has a buffer of its own. */
export function joinChunks(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const all = new Uint8Array(size)
  let offset = 0
  for (const chunk of chunks) {
    all.set(chunk, offset)
    offset += chunk.length
  }
  return all
}

export async function decompress(bytes: Uint8Array, coding: string): Promise<Uint8Array> {
  if (coding === '' || coding === 'identity') return bytes
  try {
    const decoder = new DecompressionStream((coding === 'br' ? 'brotli' : coding) as CompressionFormat)
    return await readAll(new Blob([bytes as BlobPart]).stream().pipeThrough(decoder))
  } catch (cause) {
    throw new Error(`Cannot read a body encoded as "${coding}": compress it in a layer further out.`, { cause })
  }
}
