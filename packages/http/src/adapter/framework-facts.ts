// Inside another framework, the route and sometimes the client's address are known only to that framework. They are read
// here by their shape, from the objects that the adapters' exchanges hold, so that no middleware has to import a host.
import type { Exchange } from './exchange.ts'

interface HonoRoute {
  readonly method: string
  readonly path: string
}

interface NodeSocket {
  readonly remoteAddress?: string
  readonly localPort?: number
}

interface HonoContext {
  readonly req: { readonly raw: Request }
  readonly env?: {
    /** @hono/node-server. */
    readonly incoming?: { readonly socket: NodeSocket }
    /** Deno. */
    readonly remoteAddr?: { readonly hostname?: string }
    /** Bun. */
    requestIP?(request: Request): { readonly address: string } | null
  }
}

interface EmbeddedExchange {
  /** Express's request. */
  readonly incoming?: {
    readonly socket?: NodeSocket
    readonly url: string
    readonly baseUrl?: string
    readonly route?: { readonly path: unknown }
  }
  /** Fastify's request, or Koa's with the route that @koa/router matched. */
  readonly client?: {
    readonly routeOptions?: { readonly url?: string }
    readonly ctx?: { readonly _matchedRoute?: unknown }
  }
  readonly context?: HonoContext
}

/** Gives the client's address, also where only the runtime under Hono knows it. */
export function clientAddressOf(exchange: Exchange): string | undefined {
  const { ip } = exchange
  const { context } = exchange as EmbeddedExchange
  if (ip !== undefined || !context?.env) return ip
  const { incoming, remoteAddr } = context.env
  const address =
    incoming?.socket.remoteAddress ?? remoteAddr?.hostname ?? context.env.requestIP?.(context.req.raw)?.address
  return address?.replace(/^::ffff:(?=\d+\.)/i, '')
}

/**
 * Tells whether a request has no address because its client has left. After a reset, a TCP socket loses the client's
 * address before Node notices that it has closed, but keeps its own port. A Unix socket never has either.
 */
export function hasLostAddress(exchange: Exchange): boolean {
  const { incoming, context, socket } = exchange as EmbeddedExchange & { readonly socket?: NodeSocket }
  return exchange.isAborted || (socket ?? (incoming ?? context?.env?.incoming)?.socket)?.localPort !== undefined
}

/** Gives the template of the route that matched, base included, in the spelling of the router that matched it. */
export function routeOf(exchange: Exchange): string | undefined {
  if (exchange.routeTemplate !== undefined) return exchange.settings.base + exchange.routeTemplate
  if (!exchange.isEmbedded) return undefined
  const { incoming, client, context } = exchange as EmbeddedExchange
  if (context) return honoRoute(context)
  if (incoming?.route) return expressRoute(`${incoming.route.path}`, incoming.baseUrl, incoming.url)
  return client?.routeOptions?.url ?? client?.ctx?._matchedRoute?.toString()
}

/** Express knows a route's path only within its router, and forgets where that is mounted when an error leaves it. */
function expressRoute(template: string, baseUrl: string | undefined, target: string): string {
  const own = template === '/' ? '' : template
  if (baseUrl) return baseUrl + own
  // With a fixed number of segments, those of the path that are left over are the mount.
  if (!/^(?:\/[\w:.-]+)*$/.test(own)) return template
  const segments = (target.split('?', 1)[0] as string).replace(/\/$/, '').split('/')
  const extra = segments.length - own.split('/').length
  return extra > 0 ? segments.slice(0, extra + 1).join('/') + own : template
}

/** Hono keeps the routes that matched behind a getter whose key is a symbol: [[[handler, route], parameters]]. */
function honoRoute({ req }: HonoContext): string | undefined {
  const keys = Object.getOwnPropertySymbols(Object.getPrototypeOf(req))
  const matches: [[unknown, HonoRoute]][] = keys.map((key) => Reflect.get(req, key)?.[0]).find(Array.isArray) ?? []
  // Middleware, such as that of `app.use('/*')`, is listed among the routes.
  return matches.map(([[, route]]) => route).find(({ method, path }) => method !== 'ALL' || !path.endsWith('*'))?.path
}
