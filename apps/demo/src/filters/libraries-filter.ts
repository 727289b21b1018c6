import { type DispatchEvent, DispatcherFilter } from '@dobos/dispatcher-filter'
import type { HttpResponse } from '@dobos/http'
import type { Database } from '../database/open-database.ts'

/** A small JSend API that answers before routing, as old applications did to save time. */
export class LibrariesFilter extends DispatcherFilter {
  static override defaultPriority = 9
  readonly #database: Database

  constructor(database: Database) {
    super({ for: '/api/libraries' })
    this.#database = database
  }

  override async beforeDispatch(event: DispatchEvent): Promise<HttpResponse> {
    event.stopPropagation()
    const { request } = event.data
    const response = event.data.response.withHeader('access-control-allow-origin', '*')
    if (!/^\/api\/libraries\/?$/.test(request.path)) {
      return response.withStatus(404).withJson({ status: 'error', message: `There is no endpoint ${request.path}.` })
    }
    if (!request.is('get') && !request.is('head')) {
      return response
        .withStatus(405)
        .withHeader('allow', 'GET, HEAD')
        .withJson({ status: 'error', message: 'Use GET.' })
    }
    return response.withJson({
      status: 'success',
      data: await this.#database.selectFrom('libraries').selectAll().execute(),
    })
  }
}
