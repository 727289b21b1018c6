import { pipeline, type Transform } from 'node:stream'
import { createBrotliDecompress, createGunzip, createInflate } from 'node:zlib'
import { BadRequestError, HttpError, type HttpRequest, UnsupportedMediaTypeError } from '@dobos/http'
import { quote } from '@dobos/http/internal'
import { overLimit } from './limits.ts'

const DECOMPRESSORS = new Map<string, () => Transform>([
  ['gzip', createGunzip],
  ['x-gzip', createGunzip],
  ['deflate', createInflate],
  ['br', createBrotliDecompress],
])

const ignore = (): void => {}

/** The whole body, decompressed. The request keeps it as it was sent. */
export function readContent(request: HttpRequest, limit: number): Promise<Uint8Array> {
  const reading = request.bytes({ limit })
  const coding = codingOf(request)
  if (coding === undefined) return reading
  return reading.then((sent) =>
    sent.length === 0 ? sent : request.withBody(decompress([sent], coding)).bytes({ limit }),
  )
}

/** The body as it arrives, decompressed. The limit is on what is sent. */
export function streamContent(request: HttpRequest, limit: number): AsyncIterable<Uint8Array> {
  const coding = codingOf(request)
  return coding === undefined ? receive(request, limit) : decompress(receive(request, limit), coding)
}

function codingOf(request: HttpRequest): string | undefined {
  const coding = request.getHeaderLine('content-encoding').trim().toLowerCase()
  return coding === '' || coding === 'identity' ? undefined : coding
}

async function* decompress(
  source: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  coding: string,
): AsyncGenerator<Uint8Array> {
  const decompressor = DECOMPRESSORS.get(coding)?.()
  if (decompressor === undefined) {
    const known = 'gzip, deflate, br'
    throw new UnsupportedMediaTypeError(`Content-Encoding ${quote(coding)} is not supported: use one of ${known}.`, {
      headers: { 'accept-encoding': known },
    })
  }
  try {
    // A failure on either side destroys the decompressor, and so shows up here.
    yield* pipeline(source, decompressor, ignore)
  } catch (cause) {
    if (cause instanceof HttpError) throw cause
    throw new BadRequestError(`The request body is not valid ${coding}: ${(cause as Error).message}.`, { cause })
  }
}

async function* receive(request: HttpRequest, limit: number): AsyncGenerator<Uint8Array> {
  const declared = Number(request.getHeaderLine('content-length'))
  if (declared > limit) throw overLimit('The request body', limit, 'bytes')
  const { body, signal } = request
  const chunks = (async function* () {
    yield* typeof body === 'string' || body instanceof Uint8Array ? [body] : (body ?? [])
  })()
  let size = 0
  try {
    for (let chunk = await nextChunk(chunks, signal); chunk !== null; chunk = await nextChunk(chunks, signal)) {
      size += chunk.length
      if (size > limit) throw overLimit('The request body', limit, 'bytes')
      yield chunk
    }
  } finally {
    // Not awaited: it would wait for a read that may never end.
    chunks.return().catch(ignore)
  }
  if (size === 0 && declared > 0) {
    throw new Error('Cannot parse the request body: it was already read. Put BodyParserMiddleware before its reader.')
  }
}

/** Gives null at the end. Not every host fails the stream of a client that has left, so the signal ends the wait too. */
async function nextChunk(chunks: AsyncIterator<Uint8Array | string>, signal: AbortSignal): Promise<Uint8Array | null> {
  let abort = ignore
  try {
    signal.throwIfAborted()
    const { done, value } = await new Promise<IteratorResult<Uint8Array | string>>((resolve, reject) => {
      abort = () => reject(signal.reason)
      signal.addEventListener('abort', abort)
      chunks.next().then(resolve, reject)
    })
    if (done) return null
    return typeof value === 'string' ? Buffer.from(value) : value
  } catch (cause) {
    throw cause instanceof HttpError ? cause : new BadRequestError('The request body broke off.', { cause })
  } finally {
    signal.removeEventListener('abort', abort)
  }
}
