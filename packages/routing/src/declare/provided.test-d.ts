// Checked by `tsc`, never run: each expected error fails the check if it goes away.
import type { Handler, HttpRequest, HttpResponse, MiddlewareObject, RequestWith } from '@dobos/http'
import { type RouteBuilder, Router } from '../index.ts'

declare function use(...values: object[]): HttpResponse
declare const untyped: Handler
declare const needsMethods: Handler<unknown, 'allowedMethods'>
declare const plain: MiddlewareObject
declare const provider: MiddlewareObject & { provides: readonly ['allowedMethods'] }
declare const isOn: boolean
declare function mount(routes: RouteBuilder): void
declare function mountProvided(routes: RouteBuilder<unknown, 'allowedMethods'>): void
declare function takesAny(request: HttpRequest): object
declare function takesKnown(request: RequestWith<'allowedMethods'>): object

new Router((routes) => {
  routes.scope('/{org}', { middleware: ['named', plain, provider] }, (org) => {
    org.get('/', (request) => use(request.getAttribute('allowedMethods'), takesAny(request), takesKnown(request)))
    org.get('/', untyped)
    org.get('/', needsMethods)
    // @ts-expect-error: no layer promises this one
    org.get('/', (request) => use(request.getAttribute('privacy')))
    org.prefix('Admin', (admin) => admin.get('/', needsMethods))
    org.resources('Cakes', (cake) => cake.get('/', needsMethods))
    org.requiring('privacy').get('/', (request) => use(request.getAttribute('privacy'), takesKnown(request)))
    mount(org)
  })
  routes.prefix('Admin', { middleware: provider }, mountProvided)
  routes.scope('/', { middleware: provider }, mount)
  // @ts-expect-error: nothing promises the attribute
  routes.get('/', needsMethods)
  // @ts-expect-error: nothing promises the attribute
  routes.scope('/', { middleware: [plain] }, (inner) => inner.get('/', needsMethods))
  // @ts-expect-error: nothing promises the attribute
  routes.scope('/', mountProvided)
  // @ts-expect-error: nothing promises the attribute
  mountProvided(routes)
  // @ts-expect-error: the layer may be absent
  routes.scope('/', { middleware: isOn ? [provider] : [] }, (inner) => inner.get('/', needsMethods))
  // @ts-expect-error: the layer may be another
  routes.scope('/', { middleware: [isOn ? provider : plain] }, (inner) => inner.get('/', needsMethods))
})
