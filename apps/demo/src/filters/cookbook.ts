// One job in both forms: links to the old /cookbook go to /recipes. cookbook.test.ts shows that they answer alike.
import { type DispatchEvent, DispatcherFilter } from '@dobos/dispatcher-filter'
import type { HttpRequest, HttpResponse, MiddlewareFunction } from '@dobos/http'

function redirect(request: HttpRequest, response: HttpResponse): HttpResponse | undefined {
  const [whole, id = ''] = /^\/cookbook(\/\d+)?\/?$/.exec(request.path) ?? []
  return whole ? response.withRedirect(`${request.getAttribute('base')}/recipes${id}`, 301) : undefined
}

/** Before: a filter, added with `{ for: '/cookbook' }`. */
export class CookbookFilter extends DispatcherFilter {
  override beforeDispatch({ data }: DispatchEvent): HttpResponse | undefined {
    return redirect(data.request, data.response)
  }
}

/** After: a layer, pushed with `{ path: '/cookbook' }`. */
export const cookbookMiddleware: MiddlewareFunction = (request, response, next) =>
  redirect(request, response) ?? next(request, response)
