import type { Socket } from 'node:net'
import type { Address } from '../server/address.ts'
import type { ProxiedRequest } from '../server/forwarded.ts'

// This file holds the lane's whole grammar. It is no parser: it says whether bytes are a request so plain that there is
// only one way to read it. Node reads everything else, and alone decides what is malformed.

/** The most bytes in a plain request's head. */
export const MAX_HEAD = 16 * 1024
/** The most bytes in a plain request's body. */
export const MAX_BODY = 64 * 1024

const REQUEST_LINE = /(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS) (\/[!"$-~]*) HTTP\/1\.1\r\n/y

/** The headers that change how Node reads a request or its connection. */
const SPECIAL_NAME = 'host|content-length|connection|proxy-connection|transfer-encoding|upgrade|expect'
/** Any other header: a token, a colon, and visible ASCII or spaces. */
const ORDINARY_LINE = String.raw`(?!(?:${SPECIAL_NAME}):)[\w!#$%&'*+.^\x60|~-]+:[ -~]*\r\n`
/** The only special lines that are plain. nginx is often set to send `Connection: upgrade` with no Upgrade. */
const SPECIAL_LINE = String.raw`host: ([!-~]+)|content-length: (0|[1-9]\d{0,4})|connection: (keep-alive|close|upgrade)`
/** One special line, with the ordinary ones around it. A plain head has one to three of these runs. */
const LINES = new RegExp(String.raw`(?:${ORDINARY_LINE})*(?:${SPECIAL_LINE})\r\n(?:${ORDINARY_LINE})*`, 'iy')

/** Node 20 also takes a line feed alone for the end of a line. */
const END_OF_HEAD = /\n\r?\n/

const PROXY_LINE = /\n((?:x-)?forwarded[\w-]*):(.*)/gi

/** The limits that the Node server has for a head. A plain request stays below both. */
export interface HeadLimits {
  readonly maxHeaderSize: number
  /** 0 is no limit. */
  readonly maxHeadersCount: number
}

/** A request that the lane can answer. */
export class PlainRequest implements ProxiedRequest {
  readonly socket: Socket
  readonly method: string
  readonly address: Address
  readonly body: Buffer | undefined
  /** Whether the client asked to close the connection after it. */
  readonly isLast: boolean
  /** Its size in bytes, with the body. */
  readonly size: number
  /** The header lines, from the line feed ahead of the first to the one that ends the last. */
  readonly #lines: string
  #rawHeaders: string[] | undefined
  #proxyHeaders: Record<string, string> | undefined

  /**
   * Reads the request at the start of `bytes`. Gives `incomplete` if more bytes may yet make a plain one, and `other`
   * if they cannot.
   */
  static read(bytes: Buffer, socket: Socket, limits: HeadLimits): PlainRequest | 'incomplete' | 'other' {
    const maxHead = Math.min(MAX_HEAD, limits.maxHeaderSize - 1)
    const text = bytes.toString('latin1', 0, maxHead)
    REQUEST_LINE.lastIndex = 0
    const requestLine = REQUEST_LINE.exec(text)
    if (requestLine === null) return judgeUnmatched(text, maxHead)

    let host: string | undefined
    let length: string | undefined
    let connection: string | undefined
    LINES.lastIndex = REQUEST_LINE.lastIndex
    do {
      const match = LINES.exec(text)
      if (match === null) return judgeUnmatched(text, maxHead)
      if (match[1] !== undefined && host === undefined) host = match[1]
      else if (match[2] !== undefined && length === undefined) length = match[2]
      else if (match[3] !== undefined && connection === undefined) connection = match[3]
      else return 'other'
    } while (!text.startsWith('\r\n', LINES.lastIndex))

    const headSize = LINES.lastIndex + 2
    const bodySize = length === undefined ? 0 : Number(length)
    const lines = text.slice(REQUEST_LINE.lastIndex - 1, headSize - 2)
    if (host === undefined || bodySize > MAX_BODY || hasTooMany(lines, limits.maxHeadersCount)) return 'other'
    const size = headSize + bodySize
    if (bytes.length < size) return 'incomplete'
    const isLast = connection?.length === 'close'.length
    // Node treats bytes behind the last request as an error.
    if (isLast && bytes.length > size) return 'other'

    const address = { host, target: detach(requestLine[2] as string) }
    const body = bodySize === 0 ? undefined : bytes.subarray(headSize, size)
    return new PlainRequest(socket, requestLine[1] as string, address, lines, body, isLast, size)
  }

  private constructor(
    socket: Socket,
    method: string,
    address: Address,
    lines: string,
    body: Buffer | undefined,
    isLast: boolean,
    size: number,
  ) {
    this.socket = socket
    this.method = method
    this.address = address
    this.#lines = lines
    this.body = body
    this.isLast = isLast
    this.size = size
  }

  /** Names and values in turn, as Node gives them. They are cut out only when a layer asks for a header. */
  get rawHeaders(): readonly string[] {
    if (this.#rawHeaders) return this.#rawHeaders
    const lines = this.#lines
    const raw: string[] = []
    for (let start = 1; start < lines.length; ) {
      const colon = lines.indexOf(':', start)
      const end = lines.indexOf('\r', colon)
      raw.push(lines.slice(start, colon), detach(lines.slice(colon + 1, end).trim()))
      start = end + 2
    }
    this.#rawHeaders = raw
    return raw
  }

  /** The headers of proxies alone, by their lower-case names. Repeated ones are joined as Node joins them. */
  get headers(): Readonly<Record<string, string>> {
    if (this.#proxyHeaders) return this.#proxyHeaders
    const headers: Record<string, string> = {}
    for (let match = PROXY_LINE.exec(this.#lines); match !== null; match = PROXY_LINE.exec(this.#lines)) {
      const name = (match[1] as string).toLowerCase()
      const value = detach((match[2] as string).trim())
      headers[name] = headers[name] === undefined ? value : `${headers[name]}, ${value}`
    }
    this.#proxyHeaders = headers
    return headers
  }
}

function judgeUnmatched(text: string, maxHead: number): 'incomplete' | 'other' {
  return text.length < maxHead && !END_OF_HEAD.test(text) ? 'incomplete' : 'other'
}

function hasTooMany(lines: string, limit: number): boolean {
  // The shortest line has four bytes, so few heads need to be counted.
  return limit > 0 && lines.length >= 4 * limit && lines.split('\n').length - 2 >= limit
}

/**
 * Copies a part of the head. V8 would otherwise keep the whole head in memory for as long as the part, which may be the
 * key of a cache or a rate limit. It copies parts shorter than 13 characters by itself.
 */
function detach(part: string): string {
  return part.length < 13 ? part : ` ${part}`.slice(1)
}
