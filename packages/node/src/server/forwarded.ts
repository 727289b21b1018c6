import { createRequire } from 'node:module'
import { isIP } from 'node:net'
import { BadRequestError } from '@dobos/http'
import { normalizeBase } from '@dobos/http/adapter'
import { didYouMean } from '@dobos/http/internal'
import type ProxyAddr from 'proxy-addr'
import { checkHost, escapeRawBytes } from './address.ts'

/** A header in which a proxy describes the client's request. */
export type ProxyHeader =
  'forwarded' | 'x-forwarded-for' | 'x-forwarded-proto' | 'x-forwarded-host' | 'x-forwarded-port' | 'x-forwarded-prefix'

/** What trusted proxies say about the client's request. Whatever they do not say is undefined. */
export interface Forwarded {
  readonly ip: string | undefined
  readonly scheme: string | undefined
  readonly host: string | undefined
  /** Replaces the port of the host. */
  readonly port?: string | undefined
  /** The start of the path, which the proxy took off. It is spelled as a base is. */
  readonly prefix?: string | undefined
}

/** The parts of a request that tell who forwarded it, and for whom. */
export interface ProxiedRequest {
  readonly socket: { readonly remoteAddress?: string | undefined }
  readonly headers: Readonly<Record<string, string | string[] | undefined>>
}

/** Reads a request's proxy headers, unless its peer is not trusted. Throws a 400 for a malformed host, port or prefix. */
export type ForwardedReader = (incoming: ProxiedRequest) => Forwarded | undefined

/** What one proxy says about the request that it received, by the parameter names of RFC 7239. */
type Hop = Partial<Record<string, string>>

const DEFAULT_HEADERS: readonly ProxyHeader[] = ['x-forwarded-for', 'x-forwarded-proto', 'x-forwarded-host']
const KNOWN_HEADERS: readonly string[] = [...DEFAULT_HEADERS, 'x-forwarded-port', 'x-forwarded-prefix', 'forwarded']
const HOP_HEADERS = ['proto', 'host', 'port', 'prefix'].map((name) => [name, `x-forwarded-${name}`] as const)

/** Makes a reader that believes `headers` when they come from one of `proxies`. Throws if either list is invalid. */
export function trustProxies(proxies: readonly string[], headers = DEFAULT_HEADERS): ForwardedReader {
  const isTrusted = compileProxies(proxies)
  const enabled = checkHeaderNames(headers)
  const isStandard = enabled.has('forwarded')

  // Parsing an address is slow, and the peer is nearly always the proxy that sent the last request.
  let lastProxy: string | undefined

  return (incoming) => {
    const peer = incoming.socket.remoteAddress ?? ''
    if (peer !== lastProxy && !isTrusted(peer, 0)) return undefined
    lastProxy = peer
    const { ip, hops } = followChain(
      isStandard
        ? parseForwarded(`${incoming.headers.forwarded ?? ''}`)
        : listValues(incoming, enabled, 'x-forwarded-for').map((address) => ({ for: address })),
      isTrusted,
    )
    // Each proxy may append a value. Those further left than the trusted hops came from the client.
    const count = Math.max(hops.length, 1)
    const [proto, host, port, prefix] = HOP_HEADERS.map(([name, header]) =>
      isStandard && (name === 'proto' || name === 'host')
        ? hops.find((hop) => hop[name])?.[name]
        : listValues(incoming, enabled, header).slice(-count)[0] || undefined,
    )
    const scheme = proto?.toLowerCase()
    return {
      ip,
      scheme: scheme === 'http' || scheme === 'https' ? scheme : undefined,
      host: host && checkHost(host, isStandard ? 'host in the Forwarded header' : 'X-Forwarded-Host header'),
      port: port && checkPort(port),
      prefix: prefix && checkPrefix(prefix),
    }
  }
}

/** The origin that the client asked for, given the scheme and host of the request that reached this server. */
export function clientOrigin(scheme: string, host: string, forwarded: Forwarded | undefined): string {
  const origin = `${forwarded?.scheme ?? scheme}://${forwarded?.host ?? host}`
  return forwarded?.port ? `${origin.replace(/:\d*$/, '')}:${forwarded.port}` : origin
}

type TrustCheck = ReturnType<typeof ProxyAddr.compile>

function compileProxies(proxies: readonly string[]): TrustCheck {
  // Loaded here, so that a server without proxies starts without it.
  const proxyAddr: typeof ProxyAddr = createRequire(import.meta.url)('proxy-addr')
  try {
    if (!Array.isArray(proxies)) throw new TypeError('it is not a list')
    return proxyAddr.compile([...proxies])
  } catch (cause) {
    const fix = 'List addresses, CIDR ranges, "loopback", "linklocal" or "uniquelocal".'
    throw new TypeError(`Invalid trustProxy: ${(cause as Error).message}. ${fix}`, { cause })
  }
}

function checkHeaderNames(headers: readonly string[]): ReadonlySet<string> {
  if (!Array.isArray(headers)) throw new TypeError('Invalid proxyHeaders: give a list, such as ["forwarded"].')
  const names = new Set(headers.map((name) => String(name).toLowerCase()))
  for (const name of names) {
    if (KNOWN_HEADERS.includes(name)) continue
    const fix = `use ${KNOWN_HEADERS.join(', ')}.${didYouMean(name, KNOWN_HEADERS)}`
    throw new TypeError(`Unknown header ${JSON.stringify(name)} in proxyHeaders: ${fix}`)
  }
  const rival = names.has('forwarded') && DEFAULT_HEADERS.find((name) => names.has(name))
  if (rival) {
    throw new TypeError(
      `proxyHeaders cannot have both "forwarded" and "${rival}": a proxy that sets one passes on the client's copy of the other. List only the one that your proxy sets.`,
    )
  }
  return names
}

function listValues(incoming: ProxiedRequest, enabled: ReadonlySet<string>, name: string): string[] {
  const line = enabled.has(name) ? incoming.headers[name] : undefined
  return line === undefined ? [] : `${line}`.split(',').map((value) => value.trim())
}

/**
 * Follows the hops from this server outwards, up to the first address that is not a trusted proxy's: the client's.
 * Returns it with the hops that trusted proxies wrote, outermost first.
 */
function followChain(all: readonly Hop[], isTrusted: TrustCheck): { ip: string | undefined; hops: Hop[] } {
  const hops: Hop[] = []
  let ip: string | undefined
  for (const hop of all.toReversed()) {
    // HTTP allows empty members in a list.
    if (!Object.values(hop).some(Boolean)) continue
    hops.push(hop)
    const address = withoutPort(hop.for ?? '')
    // A proxy may hide its client as "unknown" or "_hidden". The last address that is known then stands in.
    if (isIP(address) === 0) break
    ip = address
    if (!isTrusted(address, hops.length)) break
  }
  return { ip, hops: hops.reverse() }
}

/** Takes the address out of `203.0.113.9:4711`, `[2001:db8::1]:4711` or `[2001:db8::1]`. */
function withoutPort(node: string): string {
  const match = /^\[([^\]]+)\](?::[\w.-]+)?$|^((?:::ffff:)?\d+\.[\d.]+):[\w.-]+$/i.exec(node)
  return match?.[1] ?? match?.[2] ?? node
}

/** Parses a Forwarded header by RFC 7239, section 4. */
function parseForwarded(header: string): Hop[] {
  return splitOutsideQuotes(header, ',')
    .filter(Boolean)
    .map((element) => {
      // Without an address of its own, an element must still end the chain, or the client's would be read next.
      const hop: Hop = { for: 'unknown' }
      for (const pair of splitOutsideQuotes(element, ';')) {
        const [, name, quoted, token] = /^(for|proto|host)=(?:"(.*)"|(.*))$/i.exec(pair) ?? []
        const value = quoted?.replace(/\\(.)/g, '$1') ?? token
        if (name && value) hop[name.toLowerCase()] = value
      }
      return hop
    })
}

/** Works from right to left, so that a quote that the client left open cannot swallow what the proxies appended. */
function splitOutsideQuotes(text: string, separator: string): string[] {
  const parts: string[] = []
  let end = text.length
  let isQuoted = false
  for (let index = end - 1; index >= 0; index--) {
    if (text[index] === '"' && !(isQuoted && text[index - 1] === '\\')) isQuoted = !isQuoted
    if (text[index] !== separator || isQuoted) continue
    parts.push(text.slice(index + 1, end).trim())
    end = index
  }
  parts.push(text.slice(0, end).trim())
  return parts.reverse()
}

function checkPort(port: string): string {
  if (/^[1-9]\d{0,4}$/.test(port) && Number(port) <= 65535) return port
  throw new BadRequestError('The X-Forwarded-Port header is malformed.')
}

function checkPrefix(prefix: string): string {
  try {
    return normalizeBase(escapeRawBytes(prefix))
  } catch (cause) {
    throw new BadRequestError('The X-Forwarded-Prefix header is malformed.', { cause })
  }
}
