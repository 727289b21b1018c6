import { type Caches, ResponseCacheMiddleware } from '@dobos/cache'
import type { RouteBuilder } from '@dobos/routing'
import { CsrfMiddleware } from '@dobos/security'
import type { RecipeBook } from '../recipes/recipe-book.ts'
import { RecipesController } from '../recipes/recipes-controller.ts'

export function webRoutes(routes: RouteBuilder, book: RecipeBook, caches: Caches): void {
  routes.applyMiddleware(new CsrfMiddleware())
  routes.registerController('Recipes', () => new RecipesController(book))

  routes.get('/', 'Recipes@index').name('home')
  routes
    .get('/menu', 'Recipes@menu')
    .name('menu')
    .middleware(new ResponseCacheMiddleware({ caches, name: 'pages', vary: ['Accept-Language'] }))
  routes.resources('Recipes', {
    id: '[0-9]{1,15}',
    actions: { create: 'save', update: 'save' },
    map: { add: { action: 'form' }, edit: { action: 'form', path: '{id}/edit' } },
  })
  routes.get('/burnt', burn).name('burnt')
  routes.loadPlugin('ContactManager')
}

function burn(): never {
  throw new Error('The cake is burnt.', { cause: new RangeError('The oven was set to 900 °C.') })
}
