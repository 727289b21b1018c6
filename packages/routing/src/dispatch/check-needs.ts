import type { Host, Layer } from '@dobos/http'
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

/** Checks each attribute that the types promise to the handler: those it requires, and those of its own middleware. */
function missingAttributes({ definition, layers }: Endpoint): string[] {
  const promised = [...definition.requires, ...definition.middleware.flatMap((layer) => namesIn(layer, 'provides'))]
  return promised.flatMap((name) => {
    const providers = (from: number): Layer[] =>
      layers.slice(from).filter((layer) => namesIn(layer, 'provides').includes(name))
    if (providers(0).every(({ when }) => when)) {
      const advice = 'Add a layer that lists it in "provides" and runs for every request of the route.'
      return `it requires the attribute "${name}", which no layer is sure to set. ${advice}`
    }
    const replacer = layers.find(
      (layer, index) =>
        namesIn(layer, 'replaces').includes(name) && !providers(index).some((later) => runsWhenever(later, layer)),
    )
    if (replacer === undefined) return []
    const provider = providers(0).at(-1)?.name
    const advice = `Put a new ${provider} after it: a route runs the same middleware only once.`
    return `${replacer.name} may unset the attribute "${name}", which ${provider} has promised. ${advice}`
  })
}

/** Tells whether a layer runs for every request of a route that `other` runs for. */
function runsWhenever({ when, path }: Layer, other: Layer): boolean {
  return !when || (when === other.when && path === other.path)
}

function namesIn({ middleware }: Layer, property: 'provides' | 'replaces'): string[] {
  const names: unknown = Reflect.get(middleware, property)
  return Array.isArray(names) ? names : []
}
