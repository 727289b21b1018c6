import type { Server } from 'node:http'
import type { Frame } from '@dobos/http/adapter'
import { http } from '../server/messages.ts'

const CLOSE = /\bclose\b/i

type HeaderValue = Frame['headers'][number]

/** The head of a response, and what it tells the client about the rest. */
export interface ResponseHead {
  readonly text: string
  readonly isChunked: boolean
  /** Whether the connection closes after this response. */
  readonly isLast: boolean
}

/** What of a request shapes the head of its response. */
interface Request {
  readonly method: string
  readonly isLast: boolean
}

/** Writes the heads of one server's responses, byte for byte as Node does. */
export class HeadWriter {
  readonly #server: Pick<Server, 'keepAliveTimeout'>
  /** Most headers are those that the last response had in the same place, and so are checked and formatted already. */
  readonly #lastHeaders: { name: string; value: HeaderValue; text: string }[] = []
  #second = 0
  #dateLine = ''

  constructor(server: Pick<Server, 'keepAliveTimeout'>) {
    this.#server = server
  }

  /** Throws, as Node does, for a name or value that a header cannot carry. */
  write(request: Request, status: number, headers: Frame['headers']): ResponseHead {
    let text = `HTTP/1.1 ${status} ${http.STATUS_CODES[status] ?? 'unknown'}\r\n`
    let connection: string | undefined
    let hasDate = false
    let hasKeepAlive = false
    let hasLength = false
    for (let index = 0; index < headers.length; index += 2) {
      const name = headers[index] as string
      const value = headers[index + 1] as HeaderValue
      let header = this.#lastHeaders[index / 2]
      if (header?.name !== name || header.value !== value) {
        header = { name, value, text: formatHeader(name, value) }
        this.#lastHeaders[index / 2] = header
      }
      text += header.text
      if (name === 'content-length') hasLength = true
      else if (name === 'date') hasDate = true
      else if (name === 'connection') connection = `${value}`
      else if (name === 'keep-alive') hasKeepAlive = true
    }

    if (!hasDate) text += this.#date()
    if (connection === undefined) text += request.isLast ? 'Connection: close\r\n' : this.#keepAlive(hasKeepAlive)
    const isChunked = !hasLength && request.method !== 'HEAD' && status !== 204 && status !== 304
    text += isChunked ? 'Transfer-Encoding: chunked\r\n\r\n' : '\r\n'
    return { text, isChunked, isLast: request.isLast || (connection !== undefined && CLOSE.test(connection)) }
  }

  #date(): string {
    const second = Math.floor(Date.now() / 1000)
    if (second !== this.#second) {
      this.#second = second
      this.#dateLine = `Date: ${new Date(second * 1000).toUTCString()}\r\n`
    }
    return this.#dateLine
  }

  #keepAlive(hasOwnHeader: boolean): string {
    const { keepAliveTimeout } = this.#server
    if (hasOwnHeader || !keepAliveTimeout) return 'Connection: keep-alive\r\n'
    return `Connection: keep-alive\r\nKeep-Alive: timeout=${Math.floor(keepAliveTimeout / 1000)}\r\n`
  }
}

/** `HttpResponse` refuses line breaks already. This second check is the one that Node makes on the other path. */
function formatHeader(name: string, value: HeaderValue): string {
  http.validateHeaderName(name)
  http.validateHeaderValue(name, `${value}`)
  const lines = typeof value === 'string' ? value : value.join(name === 'cookie' ? '; ' : `\r\n${name}: `)
  // Unlike a template, this gives one flat string, which is quick to copy.
  return [name, ': ', lines, '\r\n'].join('')
}
