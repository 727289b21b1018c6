import type { RouteBuilder } from '@dobos/routing'
import { AdminOrdersController } from './controllers/admin/orders-controller.ts'
import { CakesController } from './controllers/cakes-controller.ts'
import { CartController } from './controllers/cart-controller.ts'

/** Registers the controllers. A URL can name only their `actions`, and their `middleware` runs around each. */
export function registerControllers(routes: RouteBuilder): void {
  routes.registerController('Admin/Orders', AdminOrdersController, {
    actions: ['index'],
  })
  routes.registerController('Cakes', CakesController, {
    actions: ['index', 'view'],
  })
  routes.registerController('Cart', CartController, {
    actions: ['index', 'add', 'summary'],
  })
}
