import { GuardMiddleware } from '@dobos/auth'
import { type Caches, ResponseCacheMiddleware } from '@dobos/cache'
import type { MiddlewareFunction } from '@dobos/http'
import { type RouteBuilder, urlFor } from '@dobos/routing'
import type { Photos } from '../files/photos.ts'
import { hasLostLogin, idOf, RECIPE_ID } from '../recipes/input.ts'
import { ListController } from '../recipes/list-controller.ts'
import type { RecipeBook } from '../recipes/recipe-book.ts'
import { RecipesController } from '../recipes/recipes-controller.ts'
import type { RevisionWatcher } from '../recipes/revision-watcher.ts'

declare module '@dobos/http' {
  interface Attributes {
    /** The recipe book's revision when the request arrived. */
    revision: number
  }
}

interface Dependencies {
  book: RecipeBook
  watcher: RevisionWatcher
  photos: Photos
  caches: Caches
}

export function recipeRoutes(routes: RouteBuilder, { book, watcher, photos, caches }: Dependencies): void {
  routes.registerController('List', () => new ListController(book, watcher))
  routes.registerController('Recipes', () => new RecipesController(book, photos))

  routes.get('/', 'List@index').name('home')
  routes.get('/recipes/events', 'List@events').name('events')

  // With the revision in its key, a cached menu is out of use as soon as any process changes a recipe.
  const readRevision: MiddlewareFunction = async (request, response, next) =>
    next(request.withAttribute('revision', await book.revision()), response)
  const cache = new ResponseCacheMiddleware({
    caches,
    name: 'pages',
    vary: ['Accept-Language'],
    key: (request) => request.getAttribute('revision'),
  })
  routes.get('/menu', 'List@menu').name('menu').middleware(readRevision, cache)

  routes.resources('Recipes', {
    id: RECIPE_ID,
    only: ['index', 'view', 'add', 'create'],
    actions: { index: 'List@index', create: 'save' },
    map: { add: { action: 'form' } },
  })

  // This only asks visitors to log in. RecipeBook decides who may change a recipe.
  // A form whose member has lost their login passes, since a redirect would lose what they typed.
  const askForLogin = new GuardMiddleware({
    loginUrl: (request) => urlFor(request, 'login'),
    skip: async (request) => hasLostLogin(request) || !(await book.hasOwner(idOf(request))),
  })
  routes.scope('/', { middleware: askForLogin }, (guarded) => {
    guarded.resources('Recipes', {
      id: RECIPE_ID,
      only: ['edit', 'update', 'delete'],
      actions: { update: 'save' },
      map: { edit: { action: 'form', path: '{id}/edit' } },
    })
  })
}
