import { AssetMiddleware } from '@dobos/asset'
import { AuthenticationMiddleware } from '@dobos/auth'
import { BodyParserMiddleware } from '@dobos/body-parser'
import { Application, type ApplicationOptions } from '@dobos/core'
import { DebugKitPlugin } from '@dobos/debug-kit'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import { type HttpRequest, NotFoundError } from '@dobos/http'
import { LocaleSelectorMiddleware } from '@dobos/locale-selector'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { type RouteBuilder, Router, RoutingMiddleware } from '@dobos/routing'
import { CorsMiddleware, CsrfMiddleware, SecurityHeadersMiddleware } from '@dobos/security'
import { SessionMiddleware } from '@dobos/session'
import { Logins } from './accounts/logins.ts'
import { LOGIN_LIFETIME, Members } from './accounts/members.ts'
import { PAGING_HEADERS } from './api/recipes-controller.ts'
import { prepareFiles } from './files/prepare-files.ts'
import { createFilters } from './filters/create-filters.ts'
import { LOCALES } from './i18n/texts.ts'
import { errorPages } from './pages/error-page.ts'
import { ContactManagerPlugin } from './plugins/contact-manager/contact-manager-plugin.ts'
import { RecipeBook } from './recipes/recipe-book.ts'
import { RevisionWatcher } from './recipes/revision-watcher.ts'
import { accountRoutes } from './routes/accounts.ts'
import { apiRoutes, isApi } from './routes/api.ts'
import { recipeRoutes } from './routes/recipes.ts'
import { Services, type Settings } from './services.ts'
import { StackProvider } from './stack/stack-provider.ts'

export class Bakery extends Application {
  override readonly providers = [StackProvider]
  readonly #services: Services
  // `bootstrap` sets these, and runs before the other hooks.
  #members!: Members
  #logins!: Logins
  #book!: RecipeBook
  #watcher!: RevisionWatcher

  constructor(services: Services, options: ApplicationOptions) {
    super(options)
    this.#services = services
  }

  override async bootstrap(): Promise<void> {
    const { connections, photos, mailers, redisUrl } = this.#services
    const database = await connections.get('default')
    this.#members = new Members(database)
    this.#logins = new Logins(this.#members)
    this.#book = new RecipeBook(database, photos, this.events)
    this.#watcher = new RevisionWatcher(this.#book, this.logger)

    this.addPlugin(DebugKitPlugin).addPlugin(new ContactManagerPlugin(mailers, redisUrl))
    // A change in this process reaches the open lists at once, and need not wait for the watcher's timer.
    this.events.on('Recipe.changed', () => this.#watcher.check())
  }

  override async middleware(queue: MiddlewareQueue): Promise<void> {
    const { connections, photos, uploads } = this.#services
    const database = await connections.get('default')
    await prepareFiles(database, photos, uploads)

    const router = new Router()
    const mounts = { '/photos': photos.folder, '/drafts': photos.draftFolder }
    const secrets = [await this.#services.sessionSecret()]
    const forPages = { when: (request: HttpRequest) => !isApi(request) }
    const forApi = { when: isApi }
    queue
      .push(new SecurityHeadersMiddleware())
      .push(new AssetMiddleware({ root: new URL('../webroot', import.meta.url), mounts }))
      // Ahead of the error handler, so that error pages are translated too.
      .push(new LocaleSelectorMiddleware({ locales: LOCALES, match: 'closest', query: 'lang', cookie: 'locale' }))
      .push(new ErrorHandlerMiddleware({ renderer: errorPages(router), skipLog: [NotFoundError] }))
      // Ahead of routing, where `_method` must have taken effect. The API parses its own bodies.
      .push(new BodyParserMiddleware({ methodOverride: true, uploadFolder: uploads.path }), forPages)
      .push(new SessionMiddleware({ secrets, absoluteTimeout: LOGIN_LIFETIME }), forPages)
      .push(new AuthenticationMiddleware({ authenticators: [this.#logins.authenticator] }), forPages)
      .push(createFilters(database).create())
      // These two are in the queue, and not on the API's routes, so that they also cover the paths without a route.
      .push(new ErrorHandlerMiddleware({ format: 'json', skipLog: [NotFoundError] }), { ...forApi, name: 'ApiErrors' })
      // Any site may read. None may write: that takes JSON, which a browser sends elsewhere only after a preflight.
      .push(new CorsMiddleware({ origins: '*', methods: ['GET', 'HEAD'], exposeHeaders: PAGING_HEADERS }), forApi)
      .push(new RoutingMiddleware({ router }))
  }

  routes(routes: RouteBuilder): void {
    const { caches, photos, redisUrl } = this.#services
    routes.scope('/', { middleware: new CsrfMiddleware() }, (pages) => {
      recipeRoutes(pages, { book: this.#book, watcher: this.#watcher, photos, caches })
      accountRoutes(pages, this.#members, this.#logins, redisUrl)
      pages.loadPlugin('ContactManager')
      pages.get('/burnt', burn).name('burnt')
    })
    routes.prefix('Api', (api) => apiRoutes(api, this.#book, this.#members))
  }

  override shutdown(): Promise<void> {
    this.#watcher.close()
    return this.#services.close()
  }
}

/** Fails on purpose, to show the error page. */
function burn(): never {
  throw new Error('The cake is burnt.', { cause: new RangeError('The oven was set to 900 °C.') })
}

/** The `dobos` command calls this too, with a logger of its own. */
export default async function createApp({
  debug,
  logger,
  ...settings
}: ApplicationOptions & Settings = {}): Promise<Bakery> {
  const services = new Services(settings)
  return new Bakery(services, { debug, logger: logger ?? (await services.logs.get('default')) })
}
