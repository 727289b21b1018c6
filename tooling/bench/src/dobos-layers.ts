import { AssetMiddleware } from '@dobos/asset'
import { type DispatchEvent, DispatcherFactory, DispatcherFilter } from '@dobos/dispatcher-filter'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import type { HttpRequest, Middleware } from '@dobos/http'
import { LocaleSelectorMiddleware } from '@dobos/locale-selector'

class MarkFilter extends DispatcherFilter {
  override afterDispatch({ data }: DispatchEvent): void {
    data.response = data.response.withHeader('x-filter', 'on')
  }
}

/** Prefixes, `preg:` patterns and predicates in turn. */
export function unmatchedFilters(count: number): DispatcherFactory {
  const filters = new DispatcherFactory()
  const when = (request: HttpRequest): boolean => request.method === 'DELETE'
  for (let index = 0; index < count; index++) {
    filters.add(MarkFilter, [{ for: `/area${index}` }, { for: `preg:#^/item${index}/\\d+$#` }, { when }][index % 3])
  }
  return filters
}

export function appLayers(root: string): Middleware[] {
  return [
    new ErrorHandlerMiddleware(),
    new AssetMiddleware({ root }),
    new LocaleSelectorMiddleware({ locales: ['en', 'fr'] }),
    unmatchedFilters(2).add(MarkFilter, { for: '/cakes' }).create(),
  ]
}
