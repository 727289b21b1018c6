import type { Host } from '@dobos/http'
import { CHECK_ROUTE, type RouteChecker } from '@dobos/http/internal'
import { describeRoute } from '../declare/route.ts'
import type { RouteCollection } from '../declare/route-collection.ts'
import { type Endpoint, listEndpoints } from '../inspect/endpoints.ts'

/** Throws one error that lists every route that lacks an attribute which it requires, or what its handler needs. */
export function checkNeeds(collection: RouteCollection, host: Host): void {
  const problems = listEndpoints(collection).flatMap((endpoint) => {
    const { definition, handler, layers } = endpoint
    const paramNames = [...definition.template.names, ...Object.keys(definition.defaults)]
    const own = (handler as RouteChecker | undefined)?.[CHECK_ROUTE]?.({ host, layers, paramNames })
    return [...missingAttributes(endpoint), ...(own ? [own] : [])].map((one) => `${describeRoute(definition)}: ${one}`)
  })
  if (problems.length > 0) throw new Error(`Some routes cannot work:\n- ${[...new Set(problems)].join('\n- ')}`)
}

function missingAttributes({ definition, layers }: Endpoint): string[] {
  const isProvided = (name: string): boolean =>
    layers.some(({ middleware, when }) => !when && Reflect.get(middleware, 'provides')?.includes(name))
  const advice = 'Add a layer that lists it in "provides" and runs for every request of the route.'
  return definition.requires
    .filter((name) => !isProvided(name))
    .map((name) => `it requires the attribute "${name}", which no layer is sure to set. ${advice}`)
}
