import type { Layer } from '@dobos/http'
import { type Components, freeName } from './components.ts'
import type { Operation, SecurityScheme } from './document.ts'

/** What the layers of @dobos/auth and @dobos/session say of themselves. An API need not install either. */
interface SecurityLayer {
  readonly provides?: readonly string[]
  readonly refusesWith?: readonly number[]
  readonly authenticators?: readonly { readonly securityScheme?: SecurityScheme }[]
  readonly cookieName?: string
}

const factsOf = ({ middleware }: Layer): SecurityLayer => middleware as SecurityLayer

/** Lists the statuses with which a route's layers may refuse a request. */
export function refusalsOf(layers: readonly Layer[]): number[] {
  return layers.flatMap((layer) => factsOf(layer).refusesWith ?? [])
}

/** Lists the credentials that get past a route's guards, of which any one is enough. Without a guard there is no list. */
export function securityOf(layers: readonly Layer[], components: Components): Operation['security'] {
  const guards = layers.filter((layer) => factsOf(layer).refusesWith?.includes(401))
  if (guards.length === 0) return undefined
  // The last layer that finds the user replaces what earlier ones found, unless a condition leaves it out.
  const finders = layers.slice(0, layers.indexOf(guards.at(-1) as Layer)).filter((one) => factsOf(one).authenticators)
  const counted = finders.slice(
    Math.max(
      0,
      finders.findLastIndex(({ when }) => !when),
    ),
  )
  const cookieName = layers.map((layer) => factsOf(layer).cookieName).findLast(Boolean)

  const names = counted.flatMap((layer) =>
    (factsOf(layer).authenticators ?? []).flatMap(({ securityScheme, constructor: { name } }) => {
      const scheme = securityScheme?.in === 'cookie' ? { name: cookieName, ...securityScheme } : securityScheme
      if (scheme && (scheme.type !== 'apiKey' || scheme.name)) return addScheme(scheme, components)
      const reason = scheme ? 'no SessionMiddleware names its cookie' : 'it has no "securityScheme"'
      components.undescribed.add(`The authenticator ${name === 'Object' ? `in ${layer.name}` : name}: ${reason}.`)
      return []
    }),
  )
  if (names.length === 0) return undefined
  const isCertain = guards.some((guard) => !guard.when && factsOf(guard).provides?.includes('identity'))
  // An empty requirement is how OpenAPI says that a request may also pass without credentials.
  return [...[...new Set(names)].map((name) => ({ [name]: [] })), ...(isCertain ? [] : [{}])]
}

function addScheme(scheme: SecurityScheme, { root }: Components): string {
  const known = root.components.securitySchemes
  const kind = scheme.bearerFormat ?? scheme.scheme ?? (scheme.in === 'cookie' ? 'session' : scheme.type)
  const wanted = String(kind)
    .replace(/^[A-Z]+/, (start) => start.toLowerCase())
    .replace(/[^\w.-]+/g, '_')
  const name = freeName(wanted, (one) => one in known && JSON.stringify(known[one]) !== JSON.stringify(scheme))
  known[name] = scheme
  return name
}
