import type { HttpRequest } from '@dobos/http'

/** What routing found, under the names and in the spelling of CakePHP 2. */
export interface RouteParams {
  readonly plugin: string | null
  readonly prefix: string | null
  readonly controller: string | null
  /** It starts with the prefix, as in `admin_edit`. */
  readonly action: string | null
  readonly ext: string | null
  readonly pass: string[]
}

function underscore(name: string | null): string | null {
  return name?.replace(/(?<=[^\W_])(?=[A-Z])/g, '_').toLowerCase() ?? null
}

/** `$request->params` of CakePHP 2. A route to `OrderLines` gives `order_lines`, so no spelling passes a guard. */
export function routeParams(request: HttpRequest): RouteParams {
  const { plugin, prefix, controller, action, extension, pass } = request.getAttribute('params')
  const start = prefix === null ? '' : `${underscore(prefix)}_`
  return {
    plugin: underscore(plugin),
    prefix: underscore(prefix),
    controller: underscore(controller),
    action: action === null || action.startsWith(start) ? action : start + action,
    ext: extension,
    pass: [...pass],
  }
}
