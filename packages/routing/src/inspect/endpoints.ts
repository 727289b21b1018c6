import type { Handler, Layer, RouteMatch } from '@dobos/http'
import type { RouteDefinition } from '../declare/route.ts'
import type { RouteCollection } from '../declare/route-collection.ts'
import type { FullTarget } from '../declare/target.ts'
import type { CompiledRoute } from '../match/compiled-route.ts'
import { type RouteInfo, toRouteInfo } from './explain.ts'

/** A route with the code that answers it. A route whose URL names the action has an endpoint for each action. */
export interface Endpoint {
  readonly info: RouteInfo
  readonly definition: RouteDefinition
  readonly target: FullTarget
  /** The handler or the controller's action. Undefined if there is no such action. */
  readonly handler: Handler | undefined
  /** How the URL spells the placeholders that name the action, such as `{controller}`. */
  readonly fixedValues: Readonly<Record<string, string>>
  /** The layers of the queue, the route and the controller, in the order of a request. One with a `when` may be left out. */
  readonly layers: readonly Layer[]
}

/** Lists the endpoints of all routes, in the order declared. */
export function listEndpoints(collection: RouteCollection): Endpoint[] {
  const { table, controllers, queue } = collection
  // A route's middleware runs right after the layer that routes, or last if a dispatcher filter does the routing.
  const place = queue.findIndex((layer) => routesWith(layer, collection)) + 1 || queue.length
  return table.routes.flatMap((route) => {
    const { definition, dynamicKeys } = route
    const info = toRouteInfo(route)
    const targets =
      dynamicKeys.length === 0
        ? [route.target]
        : controllers
            .declaredActions()
            .map((target) => withActionPrefix(route, target))
            .filter((target) => leadsTo(route, target))
            .filter((target) => table.canDispatch({ route, match: target as RouteMatch, isCanonical: true }))

    return targets.map((target): Endpoint => {
      const spelled = dynamicKeys.map((key) => [key, route.spell(key, target[key] as string)])
      const fixedValues: Endpoint['fixedValues'] = Object.fromEntries(spelled)
      const path = definition.template.text.replace(/\{(\w+)\??\}/g, (whole, name) =>
        Object.hasOwn(fixedValues, name) ? (fixedValues[name] as string) : whole,
      )
      const layers = [
        ...queue.slice(0, place).flatMap((layer) => onPath(layer, path)),
        ...definition.middleware,
        ...queue.slice(place).flatMap((layer) => onPath(layer, path)),
        ...(definition.handler ? [] : controllers.middlewareOf(target)),
      ]
      const handler = definition.handler ?? controllers.findAction(target)
      return { info, definition, target, handler, fixedValues, layers }
    })
  })
}

function routesWith({ middleware }: Layer, collection: RouteCollection): boolean {
  return Reflect.get(middleware, 'router')?.collection === collection
}

/** An action such as `admin_edit` is registered without a prefix, but its routes have one. */
function withActionPrefix({ conventions, target: { prefix } }: CompiledRoute, target: FullTarget): FullTarget {
  const isPrefixed = target.prefix === null && conventions.bareAction(prefix, target.action ?? '') !== target.action
  return isPrefixed ? { ...target, prefix } : target
}

function leadsTo(route: CompiledRoute, target: FullTarget): boolean {
  return (Object.keys(route.target) as (keyof FullTarget)[]).every((key) =>
    route.dynamicKeys.includes(key) ? target[key] !== null : route.fixes(key, target[key]),
  )
}

const dependsOnPlaceholder = (): boolean => true

/** Gives the layer if its `path` covers the template. Where that depends on a placeholder, the layer gains a `when`. */
function onPath(layer: Layer, template: string): Layer[] {
  const prefix = layer.path?.split('/').filter(Boolean) ?? []
  const segments = template.split('/').filter(Boolean)
  for (const [index, wanted] of prefix.entries()) {
    const segment = segments[index]
    if (segment !== undefined && /[{:*]/.test(segment)) return [{ ...layer, when: layer.when ?? dependsOnPlaceholder }]
    // The queue takes /admin.json for /admin.
    const isLast = index === prefix.length - 1 && index === segments.length - 1
    const isExtended = isLast && segment?.startsWith(`${wanted}.`) && segment !== `${wanted}.`
    if (segment !== wanted && !isExtended) return []
  }
  return [layer]
}
