import type { Awaitable, HttpRequest } from '@dobos/http'
import { checkOptionNames } from '@dobos/http/internal'

/**
 * The application's user, as its `findUser` functions give it.
 *
 * @example
 * declare module '@dobos/auth' {
 *   interface Identity {
 *     id: number
 *     role: string
 *   }
 * }
 */
export interface Identity {}

/** A user, or nobody. */
export type FoundUser = Awaitable<Identity | null | undefined | false>

/** One way to tell who sent a request. */
export interface Authenticator {
  /** Gives the user, or nothing if the credentials are missing or wrong. An error fails the request. */
  authenticate(request: HttpRequest): FoundUser
  /** Gives the value of WWW-Authenticate for a request that was refused. Default: none. */
  challenge?(request: HttpRequest): string
  /**
   * Names the request header that carries the credentials, for Vary. Without it, even the pages of anonymous visitors
   * are private, since no cache could tell their requests from a user's.
   */
  readonly header?: string
  /**
   * Describes the credentials as an OpenAPI Security Scheme Object, such as
   * `{ type: 'apiKey', in: 'header', name: 'X-Api-Key' }`. A cookie without a `name` is the session's.
   */
  readonly securityScheme?: { readonly type: string; readonly [field: string]: unknown }
}

/** Checks the names of an authenticator's options, and that it has a `findUser`. */
export function checkOptions(options: { findUser: unknown }, known: readonly string[], owner: string): void {
  checkOptionNames(options ?? {}, ['findUser', ...known], owner)
  if (typeof options?.findUser !== 'function') {
    throw new TypeError(`${owner} needs "findUser", a function that gives the user, or undefined if there is none.`)
  }
}

/** Gives what follows the scheme in the Authorization header, or undefined if the header has another scheme. */
export function credentialsOf(request: HttpRequest, scheme: 'basic' | 'bearer'): string | undefined {
  const match = /^(\w+) +(\S+)$/.exec(request.getHeaderLine('authorization'))
  return match?.[1]?.toLowerCase() === scheme ? match[2] : undefined
}

/** Writes the `realm` parameter of a challenge. Throws a TypeError for text that a header cannot hold. */
export function realmParameter(realm = 'Restricted'): string {
  if (typeof realm !== 'string' || !/^[\x20-\x7e]+$/.test(realm)) {
    throw new TypeError(`Invalid realm ${JSON.stringify(realm)}: use printable ASCII.`)
  }
  return `realm="${realm.replace(/["\\]/g, '\\$&')}"`
}
