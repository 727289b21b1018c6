// PHP's functions for URLs and addresses.

import { isIPv4, isIPv6 } from 'node:net'
import { fromEntries } from './arrays.ts'
import { fromBinary, toBinary } from './bytes.ts'
import { entries, isArray, type Key, type PhpArray, toKey, toText } from './values.ts'

/** The private and the reserved ranges, as the start of an address in hexadecimal. */
const NOT_PUBLIC_V4 = /^(?:0a|ac1|c0a8|00|7f|a9fe|f)/
const NOT_PUBLIC_V6 = /^(?:f[cd]|0{31}[01]|005f|fe[89ab]|20010db8|2001001|3ff)/

/** What a query or a form holds under a name. */
export type Field = string | PhpArray

/** PHP's defaults for `max_input_vars` and `max_input_nesting_level`. */
const [MOST_FIELDS, MOST_LEVELS] = [1000, 64]

/** `rawurlencode` */
export function rawurlencode(text: string): string {
  const hex = (byte: string): string => byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')
  return toBinary(text).replace(/[^\w.~-]/g, (byte) => `%${hex(byte)}`)
}

/** `urlencode` */
export function urlencode(text: string): string {
  return rawurlencode(text).replaceAll('%20', '+').replaceAll('~', '%7E')
}

/** `rawurldecode` */
export function rawurldecode(text: string): string {
  return fromBinary(
    toBinary(text).replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
  )
}

/** `urldecode` */
export function urldecode(text: string): string {
  return rawurldecode(text.replaceAll('+', ' '))
}

/** `http_build_query` */
export function httpBuildQuery(array: unknown): string {
  const fields = (name: string, value: unknown): string[] => {
    if (isArray(value)) return entries(value).flatMap(([key, item]) => fields(`${name}[${key}]`, item))
    return value == null ? [] : [`${urlencode(name)}=${urlencode(value === false ? '0' : toText(value))}`]
  }
  return entries(array)
    .flatMap(([key, value]) => fields(String(key), value))
    .join('&')
}

interface Branch {
  items: Map<Key, string | Branch>
  next: number
}

/** `parse_str`: the last of a repeated name wins, and a dot or a space in a name becomes `_`. */
export function parseStr(query: string): PhpArray<Field> {
  const root: Branch = { items: new Map(), next: 0 }
  for (const field of query.split('&').filter(Boolean).slice(0, MOST_FIELDS)) {
    const [name = '', ...value] = field.split('=')
    const keys = keysOf(urldecode(name))
    if (keys[0] !== '' && keys.length <= MOST_LEVELS + 1) store(root, keys, urldecode(value.join('=')))
  }
  const finish = ({ items }: Branch): PhpArray<Field> =>
    fromEntries([...items].map(([key, item]) => [key, typeof item === 'string' ? item : finish(item)]))
  return finish(root)
}

function keysOf(name: string): string[] {
  const [, first = '', brackets = '', rest = ''] = /^ *([^[\0]*)((?:\[[^\]\0]*\])*)([^\0]*)/.exec(name) ?? []
  const plain = first && !brackets ? first + rest : first
  return [plain.replace(/[ .[]/g, '_'), ...(brackets ? brackets.slice(1, -1).split('][') : [])]
}

function store(branch: Branch, [name = '', ...rest]: string[], value: string): void {
  const key = /^\s?$/.test(name) ? branch.next : toKey(name)
  if (typeof key === 'number') branch.next = Math.max(branch.next, key + 1)
  const old = branch.items.get(key)
  const inner = typeof old === 'object' ? old : { items: new Map(), next: 0 }
  branch.items.set(key, rest.length > 0 ? inner : value)
  if (rest.length > 0) store(inner, rest, value)
}

/** The parts that `parseUrl` finds. */
export type UrlParts = Partial<Record<'scheme' | 'host' | 'user' | 'pass' | 'path' | 'query' | 'fragment', string>> & {
  port?: number
}

/** `parse_url` */
export function parseUrl(url: string): UrlParts | false {
  // PHP takes `name:80` for a host and a port, even if the name has slashes.
  const isHostAndPort = /^[a-z\d+.-]+:\d{1,5}(?:\/|$)/i.test(url)
  if (!url.startsWith('//') && !isHostAndPort && /^[^:?#]*:\d{1,5}(?:\/|$)/.test(url) && url.startsWith('/'))
    return false
  const shape = /^(?:([a-z\d+.-]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is
  const text = (isHostAndPort ? `//${url}` : url).replace(/[\0-\x1f\x7f]/g, '_')
  const [, scheme, authority, path, query, fragment] = shape.exec(text) ?? []
  const [, user, pass, host, digits] = /^(?:([^:]*)(?::(.*))?@)?(\[.*\]|.*?)(?::([^:]*))?$/.exec(authority ?? '') ?? []
  const port = digits ? Number.parseInt(digits, 10) : undefined
  if (digits && (digits.length > 5 || !(Number(port) >= 0 && Number(port) <= 65_535))) return false
  if (authority !== undefined && !host && !(/^file$/i.test(scheme ?? '') && path)) return false
  const parts = {
    scheme,
    host: host || undefined,
    port,
    user,
    pass,
    path: path || (url ? undefined : ''),
    query,
    fragment,
  }
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => part !== undefined))
}

/** `parse_url` with a component. */
export function urlPart<Part extends keyof UrlParts>(url: string, part: Part): Required<UrlParts>[Part] | null | false {
  const parts = parseUrl(url)
  return parts && ((parts[part] ?? null) as Required<UrlParts>[Part] | null)
}

/** `ip2long` */
export function ip2long(address: string): number | false {
  return isIPv4(address) && address.split('.').reduce((number, part) => number * 256 + Number(part), 0)
}

/** `long2ip` */
export function long2ip(number: number): string {
  return [24, 16, 8, 0].map((shift) => (number >>> shift) & 255).join('.')
}

/** `inet_pton`: the 4 or 16 bytes of an address. */
export function inetPton(address: string): string | false {
  return filterIp(address) && fromBinary(Buffer.from(toHex(address), 'hex').toString('latin1'))
}

function toHex(address: string): string {
  if (isIPv4(address)) return Buffer.from(address.split('.').map(Number)).toString('hex')
  const join = (groups: string): string =>
    groups.replace(/([^:]+):?/g, (_, group: string) => (group.includes('.') ? toHex(group) : group.padStart(4, '0')))
  const [start = '', end = ''] = address.toLowerCase().split('::').map(join)
  return start.padEnd(32 - end.length, '0') + end
}

/** `filter_var` with `FILTER_FLAG_NO_PRIV_RANGE` and `FILTER_FLAG_NO_RES_RANGE`, by the ranges of PHP 8.2. */
export function filterPublicIp(value: unknown, version?: 4 | 6): string | false {
  const address = filterIp(value, version)
  if (!address) return false
  return !(isIPv4(address) ? NOT_PUBLIC_V4 : NOT_PUBLIC_V6).test(toHex(address)) && address
}

/** `filter_var` with `FILTER_VALIDATE_IP`, for one version of the protocol or for both. */
export function filterIp(value: unknown, version?: 4 | 6): string | false {
  if (typeof value !== 'string' || value.includes('%')) return false
  return ((version !== 6 && isIPv4(value)) || (version !== 4 && isIPv6(value))) && value
}
