import type { Host } from '@dobos/http'
import { didYouMean } from '@dobos/http/internal'
import type { WarningLogger } from '../declare/arguments.ts'
import { describeRoute } from '../declare/route.ts'
import type { RouteCollection } from '../declare/route-collection.ts'
import { methodNames } from './controller-registry.ts'

/** Throws one error that lists every route whose controller, action or redirect destination does not exist. */
export function checkTargets({ table, controllers, urlFilters, conventions }: RouteCollection): void {
  // A filter may change a destination, and CakePHP 2's style gives a URL even where there is no route.
  const needsRoute = urlFilters.length === 0 && conventions.urlStyle !== 'cakephp2'
  const problems = table.routes.flatMap(({ definition, target, dynamicKeys }) => {
    const { redirectsTo } = definition
    if (redirectsTo && needsRoute && table.resolve(redirectsTo).routes.length === 0) {
      const suggestion = typeof redirectsTo === 'string' ? didYouMean(redirectsTo, table.names()) : ''
      return `${describeRoute(definition)}: it redirects to ${JSON.stringify(redirectsTo)}, which has no route.${suggestion}`
    }
    if (definition.handler || dynamicKeys.some((key) => key !== 'action')) return []
    const problem = controllers.problem(dynamicKeys.length > 0 ? { ...target, action: null } : target)
    return problem ? `${describeRoute(definition)}: ${problem}` : []
  })
  problems.push(...controllers.problems())
  if (problems.length > 0) throw new Error(`Some routes lead nowhere:\n- ${problems.join('\n- ')}`)
}

/** Warns that there are no routes, and names each method of the application or a plugin that looks like `routes`. */
export function warnOfNoRoutes({ layers, plugins }: Host, routing: object, logger: WarningLogger): void {
  // A server puts its application last in the queue.
  const last = layers.slice(-1).filter(({ middleware }) => middleware !== routing)
  const owners = [...last, ...[...plugins].map((plugin) => ({ name: plugin.name, middleware: plugin }))]
  const suggestions = owners.flatMap(({ name, middleware }) =>
    methodNames(middleware)
      .filter((method) => method !== 'routes' && didYouMean(method, ['routes']) !== '')
      .map((method) => ` ${name} has a method ${method}(). Did you mean "routes"?`),
  )
  logger.warn(
    'RoutingMiddleware has no routes, so it matches no request. ' +
      `Declare them in the application's routes(routes) method, or pass { router }.${suggestions.join('')}`,
  )
}
