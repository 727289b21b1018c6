import { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { Duplex } from 'node:stream'
import type { HttpRequest } from '@dobos/http'
import { encodePath, isStream } from '@dobos/http/host'
import type { ConnectRequest } from './connect-exchange.ts'

const EXPRESS_REQUEST = ['accepts', 'get', 'header', 'is']
const EXPRESS_RESPONSE = [
  'cookie',
  'header',
  'json',
  'redirect',
  'render',
  'send',
  'sendFile',
  'sendStatus',
  'set',
  'status',
  'type',
]

export interface StandIns {
  readonly req: ConnectRequest
  readonly res: ServerResponse
  /** What middleware has put on `req`, such as `cookies` or `session`. */
  additions(): Record<string, unknown>
}

/** Node's own request and response objects, with no connection behind them, so that any host will do. */
export function createStandIns(request: HttpRequest, refuse: (what: string) => void): StandIns {
  const socket = Object.assign(new Duplex({ read() {}, write: () => refuse('writes to the socket') }), {
    remoteAddress: request.ip,
    encrypted: request.is('https'),
  })
  const req = new IncomingMessage(socket as unknown as Socket)
  const headers = Object.entries(request.getHeaders()).map(([name, all]) => [
    name,
    all.join(name === 'cookie' ? '; ' : ', '),
  ])
  Object.assign(req, {
    method: request.method,
    url: encodePath(request.path) + request.uri.search,
    originalUrl: request.target,
    headers: Object.fromEntries(headers),
    rawHeaders: headers.flat(),
    httpVersion: '1.1',
    httpVersionMajor: 1,
    httpVersionMinor: 1,
    ip: request.ip,
  })
  feed(req, request)
  const res = new ServerResponse(req)

  // Refusing instead of throwing, since the call may come from a callback, where nothing would catch it.
  for (const [object, label, names] of [
    [req, 'req', EXPRESS_REQUEST],
    [res, 'res', EXPRESS_RESPONSE],
  ] as const) {
    for (const name of names) Reflect.set(object, name, () => refuse(`calls Express's ${label}.${name}()`) ?? object)
  }
  const own = new Set(Object.keys(req))
  const additions = (): Record<string, unknown> =>
    Object.fromEntries(Object.entries(req).filter(([key]) => !own.has(key) && !key.startsWith('__')))
  Object.assign(req, request.getAttribute('connect'))
  return { req, res, additions }
}

/** The body is touched only if the middleware reads it. */
function feed(req: IncomingMessage, request: HttpRequest): void {
  async function* chunks(): AsyncGenerator<Uint8Array | string> {
    const { body } = request
    if (body !== null) yield* isStream(body) ? body : [body]
  }
  const iterator = chunks()
  req._read = (size) => {
    IncomingMessage.prototype._read.call(req, size)
    iterator.next().then(
      ({ done, value }) => {
        req.complete = done === true
        req.push(done ? null : value)
      },
      (error) => req.destroy(error),
    )
  }
}
