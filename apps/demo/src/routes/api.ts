import { BodyParserMiddleware } from '@dobos/body-parser'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import type { RouteBuilder } from '@dobos/routing'
import { CorsMiddleware } from '@dobos/security'
import { ApiController } from '../recipes/api-controller.ts'
import type { RecipeBook } from '../recipes/recipe-book.ts'

export function apiRoutes(routes: RouteBuilder, book: RecipeBook): void {
  // Any site may read. None may write: that takes JSON, which a browser sends elsewhere only after a preflight.
  routes.applyMiddleware(
    new CorsMiddleware({ origins: '*', methods: ['GET', 'HEAD'] }),
    new ErrorHandlerMiddleware({ format: 'json' }),
    new BodyParserMiddleware({ parsers: { 'application/x-www-form-urlencoded': false, 'multipart/form-data': false } }),
  )
  routes.registerController('Recipes', () => new ApiController(book))
  routes.resources('Recipes', { id: '[0-9]{1,15}', actions: { create: 'save', update: 'save' } })
}
