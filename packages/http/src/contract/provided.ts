import type { Attributes, RouteParams } from '../messages/attributes.ts'
import type { HttpRequest } from '../messages/request.ts'

/**
 * A request whose named attributes are sure to be there, so that `getAttribute` gives them without `undefined`.
 *
 * @example const ownerOf = (request: RequestWith<'identity'>) => request.getAttribute('identity').id
 */
export type RequestWith<Name extends keyof Attributes, Params = RouteParams> = [Name] extends [never]
  ? HttpRequest<Params>
  : SureAttributes<Name> & HttpRequest<Params>

interface SureAttributes<Name extends keyof Attributes> {
  getAttribute<Known extends Name>(name: Known): Attributes[Known]
  /** Never set. TypeScript does not compare the method above, and would take fewer attributes for more without this. */
  readonly '~provided'?: (name: Name) => void
}

/**
 * The attributes that a layer, or a list of layers, promises in its `provides`. A layer that may be absent, or may be
 * another, promises nothing.
 */
export type ProvidedBy<Layers> = [Layers] extends [readonly [infer First, ...infer Rest]]
  ? ProvidedBy<First> | ProvidedBy<Rest>
  : [Layers] extends [{ readonly provides: readonly [infer First, ...infer Rest] }]
    ? Extract<First | Rest[number], keyof Attributes>
    : never
