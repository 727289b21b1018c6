import { type Body, type BodyStream, isStream, StreamReader } from './body.ts'
import { type HttpResponse, headerListOf } from './response.ts'

/** A response as it goes on the wire. */
export interface Frame {
  readonly status: number
  /** Names and values in turn. */
  readonly headers: (string | readonly string[])[]
  readonly body: string | Uint8Array | FramedStream | null
}

const encoder = new TextEncoder()
const byteLength: (text: string) => number = globalThis.Buffer?.byteLength ?? ((text) => encoder.encode(text).length)

/** Fails rather than give more or fewer bytes than were announced, which would corrupt the connection. */
class FramedStream extends StreamReader {
  readonly #length: number | undefined
  #sent = 0

  constructor(stream: BodyStream, length: string | undefined) {
    super(stream)
    this.#length = length === undefined ? undefined : Number(length)
  }

  override async read(): Promise<Uint8Array | null> {
    const chunk = await super.read()
    this.#sent += chunk?.length ?? 0
    if (this.#length !== undefined && (chunk === null ? this.#sent < this.#length : this.#sent > this.#length)) {
      throw new Error(`The body stream gave ${this.#sent} bytes, but Content-Length says ${this.#length}.`)
    }
    return chunk
  }
}

function contentLength(body: Body, declared: string | undefined, isHead: boolean): string | undefined {
  if (typeof body === 'string') return `${byteLength(body)}`
  if (body instanceof Uint8Array) return `${body.length}`
  // An answer to HEAD may state a length without making the body.
  if (body === null && (!isHead || declared === undefined)) return '0'
  return declared !== undefined && /^\d+$/.test(declared) ? declared : undefined
}

/** Works out Content-Length, and leaves out the body where HTTP forbids one. `method` is the one the client sent. */
export function frame(response: HttpResponse, method: string): Frame {
  const { status } = response
  const isHead = method === 'HEAD'
  const body = status === 204 || status === 205 || status === 304 ? null : response.body

  // The list is newest first, so this is built backwards.
  const headers: Frame['headers'] = []
  let declared: string | undefined
  for (let node = headerListOf(response); node !== null; node = node.rest) {
    if (node.name === 'content-length') declared = `${node.value}`
    else if (node.name !== 'transfer-encoding') headers.push(node.value, node.name)
  }
  headers.reverse()

  const length = status === 204 || status === 304 ? undefined : contentLength(body, declared, isHead)
  if (length !== undefined) headers.push('content-length', length)
  if (isHead) return { status, headers, body: null }
  return { status, headers, body: isStream(body) ? new FramedStream(body, length) : body }
}
