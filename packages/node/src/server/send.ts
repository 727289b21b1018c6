import type { HttpResponse } from '@dobos/http'
import { type Frame, frame, logFailure, type StreamReader } from '@dobos/http/adapter'
import type { Sink } from './messages.ts'
import type { ServerExchange } from './server-exchange.ts'

/** The size of a body that is written in one call, without waiting: a socket's buffer normally has room for it. */
const SMALL_BODY = 16 * 1024

/**
 * Larger bodies are written in pieces, so that the progress of a slow client can be seen. With pieces of 64 KiB, a body
 * of 200 KiB took almost twice the CPU time.
 */
const HTTP1_PIECE = 256 * 1024
/** One frame. Node refuses new streams once the writes that wait on a connection add up to `maxSessionMemory`. */
const HTTP2_PIECE = 16 * 1024

/** The headers that RFC 9113, section 8.2.2, forbids. */
const NOT_IN_HTTP2 = ['connection', 'http2-settings', 'keep-alive', 'proxy-connection', 'te', 'upgrade']

/** Writes the response as fast as the client reads it, and finishes the exchange. Never throws. */
export function send(exchange: ServerExchange, response: HttpResponse): void {
  try {
    const { status, headers, length, body } = frame(response, exchange.method)
    // Node writes the head and a string body together, in one encoding, and only Latin-1 is right for the head.
    // ASCII is the same in both, and is copied faster than UTF-8 is encoded.
    const content = typeof body === 'string' && body.length !== length ? Buffer.from(body) : body
    if (content === null || (isInMemory(content) && content.length <= SMALL_BODY)) {
      // An HTTP/2 stream that timed out has been answered already.
      if (!(exchange.http2Stream && exchange.isClosed)) {
        writeHead(exchange, status, headers).end(content ?? undefined, 'latin1')
      }
      exchange.finish()
    } else if (isInMemory(content)) {
      void sendLarge(exchange, status, headers, content)
    } else {
      void sendStream(exchange, status, headers, content)
    }
  } catch (error) {
    fail(exchange, 'could not be sent', error)
    exchange.finish()
  }
}

function isInMemory(body: string | Uint8Array | StreamReader): body is string | Uint8Array {
  return typeof body === 'string' || body instanceof Uint8Array
}

function writeHead({ http2Stream, sink }: ServerExchange, status: number, headers: Frame['headers']): Sink {
  sink.writeHead(status, (http2Stream ? forHttp2(headers) : headers) as string[])
  return sink
}

/** Node's HTTP/2 refuses connection headers, and a list for many headers that may have one. */
function forHttp2(headers: Frame['headers']): Frame['headers'] {
  return headers.flatMap((name, index) => {
    if (index % 2 === 1 || NOT_IN_HTTP2.includes(name as string)) return []
    const values = [headers[index + 1] as string].flat()
    return [name, name === 'set-cookie' ? values : values.join(', ')]
  })
}

async function sendLarge(
  exchange: ServerExchange,
  status: number,
  headers: Frame['headers'],
  content: string | Uint8Array,
): Promise<void> {
  exchange.onClose(() => exchange.finish())
  try {
    if (exchange.isClosed) return
    const sink = writeHead(exchange, status, headers)
    // Ending waits for the last piece, since Node takes the connection of an ended response for idle.
    await new BodyWriter(exchange).write(content)
    if (!exchange.isClosed) sink.end()
  } catch (error) {
    fail(exchange, 'could not be sent', error)
  }
}

async function sendStream(
  exchange: ServerExchange,
  status: number,
  headers: Frame['headers'],
  body: StreamReader,
): Promise<void> {
  const release = (): void => {
    void body.cancel()
    exchange.finish()
  }
  exchange.onClose(release)

  try {
    if (exchange.isClosed) return
    // The stream may yet read the request's body, and a 100 cannot follow the head.
    if (status < 300) exchange.sendContinue()
    const sink = writeHead(exchange, status, headers)
    const writer = new BodyWriter(exchange)
    // This sends the head, since the first chunk of an event stream may be long in coming.
    if (!exchange.http2Stream) sink.write('', 'latin1')
    while (!exchange.isClosed) {
      const chunk = await body.read()
      if (exchange.isClosed) return
      if (chunk === null) return void sink.end()
      await writer.write(chunk)
    }
  } catch (error) {
    // Releasing a stream makes its pending read fail, which is not worth a log line once the client has left.
    if (!exchange.isClosed) fail(exchange, 'broke off while streaming', error)
  } finally {
    release()
  }
}

/** Writes a body in pieces, with back-pressure. */
class BodyWriter {
  readonly #exchange: ServerExchange
  #resume: (() => void) | undefined

  constructor(exchange: ServerExchange) {
    this.#exchange = exchange
    exchange.sink.on('drain', () => this.#resume?.())
    exchange.onClose(() => this.#resume?.())
  }

  /** Resolves when there is room for more, or the client has left. A string must be ASCII. */
  async write(content: string | Uint8Array): Promise<void> {
    const { http2Stream, sink } = this.#exchange
    const size = http2Stream ? HTTP2_PIECE : HTTP1_PIECE
    for (let start = 0; start < content.length && !this.#exchange.isClosed; start += size) {
      const end = start + size
      const hasRoom = sink.write(
        typeof content === 'string' ? content.slice(start, end) : content.subarray(start, end),
        'latin1',
      )
      if (!hasRoom) {
        await new Promise<void>((resolve) => {
          this.#resume = resolve
        })
      } else if (http2Stream && http2Stream.writableLength >= size) {
        // A stream asks for a pause only at 64 KiB, which is too much for hundreds of them. An empty write sends
        // nothing, and calls back once all that is ahead of it has gone out.
        await new Promise<void>((resolve) => {
          this.#resume = resolve
          http2Stream.write('', () => resolve())
        })
      }
      this.#exchange.piecesWritten++
    }
  }
}

function fail(exchange: ServerExchange, outcome: string, error: unknown): void {
  exchange.caughtError = error
  logFailure(exchange.settings.logger, exchange, outcome, error)
  exchange.breakOff()
}
