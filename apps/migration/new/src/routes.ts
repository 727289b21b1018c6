import type { RouteBuilder } from '@dobos/routing'

export function routes(routes: RouteBuilder): void {
  routes.configure({ underscoredNames: ['prefix'], urlStyle: 'cakephp3' })

  routes.scope('/', (scope) => {
    scope.get('/', 'Cakes@index')
    scope.get('/cakes/{slug}', 'Cakes@view').pass('slug')
  })

  routes.scope('/cart', { controller: 'Cart' }, (cart) => {
    cart.get('/', { action: 'index' })
    cart.post('/add', { action: 'add' })
    // Every page asks for this one, to fill its badge.
    cart.get('/summary', { action: 'summary' })
  })

  routes.prefix('admin', (admin) => {
    admin.get('/orders', 'Orders@index')
  })
}
