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

interface Header {
  readonly name: string
  readonly value: HeaderValue
  readonly text: string
}

/** The part of a head that the layers decide: the status line, and all of their headers. */
interface Start {
  readonly status: number
  readonly text: string
  readonly connection: string | undefined
  readonly hasDate: boolean
  readonly hasKeepAlive: boolean
}

/** Writes the heads of one server's responses, byte for byte as Node does. */
export class HeadWriter {
  readonly #server: Pick<Server, 'keepAliveTimeout'>
  /** Most headers are those that the last response had in the same place, and so are checked and formatted already. */
  readonly #lastHeaders: Header[] = []
  /** Made of `#lastHeaders`, and undefined once they have changed. */
  #lastStart: Start | undefined
  #second = 0
  #dateLine = ''

  constructor(server: Pick<Server, 'keepAliveTimeout'>) {
    this.#server = server
  }

  /** Takes a frame's headers. Throws, as Node does, for a name or value that a header cannot carry. */
  write(request: Request, status: number, headers: Frame['headers']): ResponseHead {
    // A frame has Content-Length last, and only as digits.
    const hasLength = headers.at(-2) === 'content-length'
    const start = this.#start(status, headers, headers.length / 2 - (hasLength ? 1 : 0))
    const { connection } = start
    let text = hasLength ? `${start.text}content-length: ${headers.at(-1)}\r\n` : start.text
    if (!start.hasDate) text += this.#date()
    if (connection === undefined) text += request.isLast ? 'Connection: close\r\n' : this.#keepAlive(start.hasKeepAlive)
    const isChunked = !hasLength && request.method !== 'HEAD' && status !== 204 && status !== 304
    text += isChunked ? 'Transfer-Encoding: chunked\r\n\r\n' : '\r\n'
    return { text, isChunked, isLast: request.isLast || (connection !== undefined && CLOSE.test(connection)) }
  }

  /** Gives the start of a head with the first `count` of these headers. */
  #start(status: number, headers: Frame['headers'], count: number): Start {
    const last = this.#lastHeaders
    if (this.#lastStart?.status !== status || last.length !== count) this.#lastStart = undefined
    if (last.length > count) last.length = count
    for (let index = 0; index < count; index++) {
      const name = headers[2 * index] as string
      const value = headers[2 * index + 1] as HeaderValue
      if (last[index]?.name === name && last[index]?.value === value) continue
      this.#lastStart = undefined
      last[index] = { name, value, text: formatHeader(name, value) }
    }
    this.#lastStart ??= formatStart(status, last)
    return this.#lastStart
  }

  #date(): string {
    const second = Math.floor(Date.now() / 1000)
    if (second !== this.#second) {
      this.#second = second
      this.#dateLine = formatHeader('Date', new Date(second * 1000).toUTCString())
    }
    return this.#dateLine
  }

  #keepAlive(hasOwnHeader: boolean): string {
    const { keepAliveTimeout } = this.#server
    if (hasOwnHeader || !keepAliveTimeout) return 'Connection: keep-alive\r\n'
    return `Connection: keep-alive\r\nKeep-Alive: timeout=${Math.floor(keepAliveTimeout / 1000)}\r\n`
  }
}

// Unlike a template, `join` gives one flat string, which is quick to copy into each head that has it.

function formatStart(status: number, headers: readonly Header[]): Start {
  const lines = [`HTTP/1.1 ${status} ${http.STATUS_CODES[status] ?? 'unknown'}\r\n`]
  let connection: string | undefined
  let hasDate = false
  let hasKeepAlive = false
  for (const { name, value, text } of headers) {
    lines.push(text)
    if (name === 'date') hasDate = true
    else if (name === 'connection') connection = `${value}`
    else if (name === 'keep-alive') hasKeepAlive = true
  }
  return { status, text: lines.join(''), connection, hasDate, hasKeepAlive }
}

/** `HttpResponse` refuses line breaks already. This second check is the one that Node makes on the other path. */
function formatHeader(name: string, value: HeaderValue): string {
  http.validateHeaderName(name)
  http.validateHeaderValue(name, `${value}`)
  const lines = typeof value === 'string' ? value : value.join(name === 'cookie' ? '; ' : `\r\n${name}: `)
  return [name, ': ', lines, '\r\n'].join('')
}
