import type { Layer } from '@dobos/http'
import { didYouMean, FOREIGN_ROUTER, type RouteSurroundings } from '@dobos/http/internal'
import { isRequired, propertiesOf, toJsonSchema } from '../json-schema.ts'
import type { RouteSchemas } from './route-schemas.ts'

/** Says why no request to a route could pass its schemas, if that can be known at start-up. */
export function findRouteProblem({ params, body, files }: RouteSchemas, route: RouteSurroundings): string | undefined {
  if ((body || files) && !route.host.mayParseBodies && !route.layers.some(mayParseBodies)) {
    return 'it validates a body, but no layer parses one. Add BodyParserMiddleware, from @dobos/body-parser, ahead of it.'
  }
  if (params === undefined) return undefined
  const { json } = toJsonSchema(params)
  const missing = [...propertiesOf(json, json).keys()].find(
    (name) => isRequired(name, json, json) && !route.paramNames.includes(name),
  )
  return missing && `"params" needs "${missing}", which is no placeholder.${didYouMean(missing, route.paramNames)}`
}

/** Connect middleware counts, since nothing tells `express.json()` from the rest. */
function mayParseBodies({ name, middleware }: Layer): boolean {
  if (name === 'BodyParserMiddleware' || FOREIGN_ROUTER in middleware) return true
  for (let parent = Object.getPrototypeOf(middleware); parent; parent = Object.getPrototypeOf(parent)) {
    if (parent.constructor.name === 'BodyParserMiddleware') return true
  }
  return false
}
