import { AuthenticationMiddleware, BearerAuthenticator, GuardMiddleware } from '@dobos/auth'
import { BodyParserMiddleware } from '@dobos/body-parser'
import { type HttpRequest, type MiddlewareFunction, UnsupportedMediaTypeError } from '@dobos/http'
import type { RouteBuilder } from '@dobos/routing'
import { openApiHandler, validated } from '@dobos/validation'
import { API_TOKEN_PREFIX, type Members } from '../accounts/members.ts'
import { ApiRecipesController } from '../api/recipes-controller.ts'
import { Member, Paging } from '../api/schemas.ts'
import { idOf, RECIPE_ID } from '../recipes/input.ts'
import type { RecipeBook } from '../recipes/recipe-book.ts'

export function isApi({ path }: HttpRequest): boolean {
  return path === '/api' || path.startsWith('/api/')
}

/** The API knows members by their token and never by a cookie, so it needs no protection from CSRF. */
export function apiRoutes(routes: RouteBuilder, book: RecipeBook, members: Members): void {
  const bearer = new BearerAuthenticator({ findUser: (token) => members.byToken('api', token) })
  routes.applyMiddleware(
    new AuthenticationMiddleware({ authenticators: [bearer] }),
    new BodyParserMiddleware({ parsers: { 'application/x-www-form-urlencoded': false, 'multipart/form-data': false } }),
  )
  routes.registerController('Recipes', () => new ApiRecipesController(book))
  routes.scope('/', { middleware: keepOnlyPaging }, (list) => list.resources('Recipes', { only: ['index'] }))
  routes.resources('Recipes', { id: RECIPE_ID, only: ['view'] })

  // A member's recipe needs a token. A token that does not work is refused too, or its sender's new recipe would be open to all.
  const askForToken = new GuardMiddleware({
    skip: async (request) => !hasToken(request) && !(await book.hasOwner(idOf(request))),
  })
  routes.scope('/', { middleware: [askForToken, requireJson] }, (guarded) => {
    guarded.resources('Recipes', { id: RECIPE_ID, only: ['create', 'update', 'delete'] })
  })

  const me = validated(
    { summary: 'Find out whose token this is', tags: ['Members'], responses: { 200: Member } },
    (request, response) => response.withJson(request.getAttribute('identity')),
  )
  routes.get('/me', me).name('me').middleware(new GuardMiddleware())

  const reference = openApiHandler({
    title: 'The Dobos Bakery',
    version: '1',
    description:
      'Anybody may read the recipes, and change those that have no owner. A recipe that is added with a ' +
      'token belongs to its member. Members get their token on their account page.',
    include: (route) => route.template.startsWith('/api/'),
  })
  routes.get('/docs', reference).name('apiDocs').extensions('json')
}

function hasToken(request: HttpRequest): boolean {
  return request.getHeaderLine('authorization').includes(API_TOKEN_PREFIX)
}

/** Clients rely on the list ignoring a query that it cannot use. Without this, `validated` would refuse such a query. */
const keepOnlyPaging: MiddlewareFunction = (request, response, next) => {
  const uri = new URL(request.uri)
  const paging = Object.entries(Paging.safeParse(request.query).data ?? {})
  uri.search = paging.map(([name, value]) => `${name}=${value}`).join('&')
  return next(request.withUri(uri), response)
}

const requireJson: MiddlewareFunction = (request, response, next) => {
  if (request.parsedBody === undefined && !request.is('delete')) {
    throw new UnsupportedMediaTypeError('Send the recipe as application/json.')
  }
  return next(request, response)
}
