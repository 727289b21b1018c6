// Checked by `tsc`, never run: each expected error fails the check if it goes away.
import { GuardMiddleware, type GuardOptions } from '@dobos/auth'
import type { HttpResponse } from '@dobos/http'
import type { RouteBuilder } from '@dobos/routing'
import { SessionMiddleware } from '@dobos/session'
import { websocket } from '@dobos/websocket'

declare function use(...values: object[]): HttpResponse
declare const routes: RouteBuilder
declare const unknownOptions: GuardOptions

const sessions = new SessionMiddleware({ secrets: [] })

routes.scope('/', { middleware: [sessions, new GuardMiddleware({ allow: (user) => user !== null })] }, (own) =>
  own.get('/', (request) => use(request.getAttribute('identity'), request.getAttribute('session'))),
)
routes.scope('/', { middleware: new GuardMiddleware() }, (own) =>
  own.get('/', (request) => use(request.getAttribute('identity'))),
)
routes.requiring('session').get('/', (request) => use(request.getAttribute('session')))
routes.requiring('session').get(
  '/{room}',
  websocket((_socket, request) => use(request.getAttribute('session'), [request.params.room])),
)

routes.scope('/', { middleware: [new GuardMiddleware({ skip: (request) => request.path === '/login' })] }, (own) =>
  // @ts-expect-error: a request that the guard skips has no identity
  own.get('/', (request) => use(request.getAttribute('identity'))),
)
routes.scope('/', { middleware: [new GuardMiddleware(unknownOptions)] }, (own) =>
  // @ts-expect-error: the options may have `skip`
  own.get('/', (request) => use(request.getAttribute('identity'))),
)
// @ts-expect-error: no layer promises it here
routes.get('/', (request) => use(request.getAttribute('identity')))
declare const maybeSkip: GuardOptions['skip']
routes.scope('/', { middleware: [new GuardMiddleware({ skip: maybeSkip })] }, (own) =>
  // @ts-expect-error: it may be a function
  own.get('/', (request) => use(request.getAttribute('identity'))),
)
// @ts-expect-error: `skip` is a function
use(new GuardMiddleware({ skip: true }))

export class LenientGuard extends GuardMiddleware {
  constructor() {
    // @ts-expect-error: its type would promise an identity, so it must extend GuardMiddleware<boolean>
    super({ skip: (request) => request.path === '/login' })
  }
}
// @ts-expect-error: this type promises an identity
export const annotated: GuardMiddleware = new GuardMiddleware({ skip: async () => true })
export const lenient: GuardMiddleware<boolean> = new GuardMiddleware({ skip: async () => true })
routes.scope('/', { middleware: [new GuardMiddleware({ skip: JSON.parse('null') })] }, (own) =>
  // @ts-expect-error: `any` may be a function
  own.get('/', (request) => use(request.getAttribute('identity'))),
)
