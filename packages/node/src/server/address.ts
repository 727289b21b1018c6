import { BadRequestError } from '@dobos/http'
import type { NodeRequest } from './messages.ts'

/** The host and the target that a request is addressed to. */
export interface Address {
  /** The host's name or address, with its port if the client gave one. */
  readonly host: string
  /** The path and query, starting with a slash. */
  readonly target: string
}

const PLAIN_TARGET = /^\/[^#\x80-\xff]*$/
const ABSOLUTE_TARGET = /^https?:\/\/([^/?]*)(.*)$/is
const HOST = /^(?:[\w.~-]+|\[[\da-f:.]+\])(?::\d*)?$/i

// Ordinary names and IPv4 addresses, which are known to be valid without the far slower parsing of a URL.
const NAME = String.raw`(?:(?![xX][nN]--)[\w-]+\.)*(?!x[nN]--)[a-z][\w-]*`
const OCTET = String.raw`(?:1\d\d|2[0-4]\d|25[0-5]|[1-9]?\d)`
const PORT = String.raw`(?:[1-5]?\d{1,4}|6[0-4]\d{3})`
const ORDINARY_HOST = new RegExp(String.raw`^(?:(?:${OCTET}\.){3}${OCTET}|${NAME})(?::${PORT})?$`)

/** Returns `host` if it is a valid host with an optional port. Otherwise throws a 400 that names `source`. */
export function checkHost(host: string, source: string): string {
  if (ORDINARY_HOST.test(host) || (HOST.test(host) && URL.canParse(`http://${host}`))) return host
  throw new BadRequestError(`The ${source} is malformed.`)
}

/**
 * Reads a request's host and target by RFC 9112, section 3.2. Throws a 400 if either is malformed. `validHost` is one
 * that needs no check.
 */
export function readAddress(incoming: NodeRequest, validHost?: string): Address {
  const host = readHost(incoming)
  if (host !== validHost) checkHost(host, 'Host header')
  const target = incoming.url ?? ''
  if (PLAIN_TARGET.test(target)) return { host, target }

  const [, authority, rest = target] = ABSOLUTE_TARGET.exec(target) ?? []
  const path = authority === undefined || rest.startsWith('/') ? rest : `/${rest}`
  if (!path.startsWith('/') || path.includes('#')) throw new BadRequestError('The request target is malformed.')
  return {
    host: authority === undefined ? host : checkHost(authority, 'request target'),
    target: escapeRawBytes(path),
  }
}

/** Percent-encodes the unescaped UTF-8 in a path, of which Node gives each byte as one character. */
export function escapeRawBytes(path: string): string {
  return path.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`)
}

function readHost(incoming: NodeRequest): string {
  if ('authority' in incoming) return incoming.authority ?? ''
  const raw = incoming.rawHeaders
  let host: string | undefined
  for (let index = 0; index < raw.length; index += 2) {
    const name = raw[index] as string
    if (name !== 'Host' && (name.length !== 4 || name.toLowerCase() !== 'host')) continue
    if (host !== undefined) throw new BadRequestError('The request has more than one Host header.')
    host = raw[index + 1]
  }
  return host ?? (incoming.httpVersion === '1.0' ? 'localhost' : '')
}
