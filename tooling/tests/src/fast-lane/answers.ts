import type { Duplex } from 'node:stream'
import { crc32 } from 'node:zlib'
import type { Awaitable, HttpRequest, HttpResponse } from '@dobos/http'
import { canSwitchProtocols, switchProtocols } from '@dobos/http/adapter'

/** `hold` resolves when the client next waits. */
type Answer = (request: HttpRequest, response: HttpResponse, hold: () => Promise<void>) => Awaitable<HttpResponse>

const LARGE = new Uint8Array(70_000).fill(0x61)

const summary = (bytes: Uint8Array): string => `${bytes.length} bytes, ${crc32(bytes)}`

async function* chunks(hold?: () => Promise<void>): AsyncGenerator<string> {
  yield 'one, and more than sixteen bytes '
  await hold?.()
  yield ''
  yield 'two é'
}

async function* broken(hold: () => Promise<void>): AsyncGenerator<string> {
  yield* chunks()
  await hold()
  throw new Error('Broken.')
}

/** The ways to answer, by the path that asks for each. */
export const ANSWERS: Readonly<Record<string, Answer>> = {
  '/text': (_, response) => response.withText('text'),
  '/accents': (_, response) => response.withText('é€').withHeader('x-latin', 'é'),
  '/nothing': (_, response) => response.withStatus(299),
  '/204': (_, response) => response.withStatus(204).withText('dropped'),
  '/304': (_, response) => response.withStatus(304).withBody(chunks()),
  '/lists': (_, response) => response.withCookie('a', '1').withCookie('b', '2').withHeader('cookie', ['c', 'd']),
  '/own': (_, response) => response.withHeader('date', 'today').withHeader('keep-alive', 'timeout=1'),
  '/throw': () => Promise.reject(new Error('Thrown.')),
  '/large': (_, response) => response.withBody(LARGE),
  '/stream': (_, response) => response.withBody(chunks()),
  '/sized': (_, response) => response.withBody(chunks()).withHeader('content-length', 39),
  '/trickle': (_, response, hold) => response.withBody(chunks(hold)),
  '/broken': (request, response, hold) =>
    request.method === 'HEAD' ? response : response.withStatus(599).withBody(broken(hold)),
  '/close': (_, response) => response.withHeader('connection', 'Close'),
  '/read': async (request, response) => response.withText(summary(await request.bytes())),
  '/limit': async (request, response) => response.withText(summary(await request.bytes({ limit: 10 }))),
  async '/iterate'(request, response) {
    const parts: Uint8Array[] = []
    for await (const part of (request.body ?? []) as AsyncIterable<Uint8Array>) parts.push(part)
    return response.withText(`${request.body === null} ${summary(Buffer.concat(parts))}`)
  },
  async '/held'(request, response, hold) {
    await hold()
    return response.withText(summary(await request.bytes()))
  },
  '/socket'(request, response) {
    if (!canSwitchProtocols(request)) return response.withStatus(426)
    return switchProtocols<Duplex>(request, response, { protocol: 'websocket', open: (socket) => socket.pipe(socket) })
  },
}
