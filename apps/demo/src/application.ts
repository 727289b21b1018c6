import { AssetMiddleware } from '@dobos/asset'
import { Application } from '@dobos/core'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import { LocaleSelectorMiddleware } from '@dobos/locale-selector'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { type RouteBuilder, RoutingMiddleware } from '@dobos/routing'
import { PagesController } from './pages-controller.ts'
import { RECIPES, RecipesController } from './recipes-controller.ts'

export class App extends Application {
  override middleware(queue: MiddlewareQueue): void {
    queue
      .push(new ErrorHandlerMiddleware())
      .push(new AssetMiddleware({ root: new URL('../webroot', import.meta.url) }))
      .push(new LocaleSelectorMiddleware({ locales: ['en', 'fr'], query: 'lang' }))
      .push(new RoutingMiddleware())
  }

  routes(routes: RouteBuilder): void {
    routes.registerController('Pages', PagesController)
    routes.get('/', 'Pages@home').name('home')
    routes.get('/burnt', 'Pages@burnt').name('burnt')

    routes.prefix('Api', (api) => {
      api.registerController('Recipes', () => new RecipesController(RECIPES))
      api.resources('Recipes', { only: ['index', 'view'] })
    })
  }
}
