import type { HttpRequest } from '@dobos/http'
import { type Authenticator, checkOptions, type FoundUser } from './authenticator.ts'
import { checkKey, sessionOf } from './session-authenticator.ts'

/** The fields of a user, as CakePHP keeps them in the session. */
export type CakeUser = Readonly<Record<string, unknown>>

/** The options of `CakeSessionAuthenticator`. */
export interface CakeSessionAuthenticatorOptions {
  /** Gives the user for the fields in the session, such as by looking up their `id`. Default: the fields themselves. */
  findUser?: (fields: CakeUser, request: HttpRequest) => FoundUser
  /** Gives the user's path in the session. CakePHP's Authentication plugin uses `Auth`. Default: `Auth.User`. */
  key?: string
}

/**
 * Finds the user whom CakePHP has logged in, and logs users in and out of both applications. It needs
 * `SessionMiddleware` ahead of it, with a store from `@dobos/session/php`, and its methods throw without a session.
 *
 * @example new AuthenticationMiddleware({ authenticators: [new CakeSessionAuthenticator()] })
 */
export class CakeSessionAuthenticator implements Authenticator {
  /** The request header that carries the credentials. */
  readonly header = 'Cookie'
  /** The credentials, as the OpenAPI document describes them. */
  readonly securityScheme: Authenticator['securityScheme'] = { type: 'apiKey', in: 'cookie' }
  readonly #findUser: NonNullable<CakeSessionAuthenticatorOptions['findUser']>
  readonly #key: string

  /** Throws a TypeError for an option that is unknown or invalid. */
  constructor(options: CakeSessionAuthenticatorOptions = {}) {
    // A `findUser` that is undefined by mistake is refused, since it would let removed users in.
    const all = { findUser: (fields: CakeUser) => fields as unknown as FoundUser, ...options }
    checkOptions(all, ['key'], 'CakeSessionAuthenticator')
    this.#findUser = all.findUser
    this.#key = checkKey(all.key ?? 'Auth.User')
  }

  /** Calls `findUser` if the session has a user: an array, an entity or an ArrayObject. */
  authenticate(request: HttpRequest): FoundUser {
    const session = sessionOf(request)
    const fields = session.hasCookie ? fieldsOf(session.get(this.#key)) : undefined
    return fields && this.#findUser(fields, request)
  }

  /**
   * Logs a user in from the next request on, and renews the session. Its values stay, unless they were those of a user
   * with another `id`. Give the fields that the PHP pages read. Throws a TypeError if there are none.
   */
  login(request: HttpRequest, fields: object): void {
    const user = fieldsOf(fields)
    if (!user) throw new TypeError("Cannot log in: give the user's fields, such as { id: 7, username: 'ada' }.")
    const session = sessionOf(request)
    const earlier = fieldsOf(session.get(this.#key))
    // CakePHP 2 stores every column as text.
    if (earlier && (earlier.id === undefined || String(earlier.id) !== String(user.id))) session.destroy()
    session.set(this.#key, user)
    session.renew({ restart: true })
  }

  /** Logs the user out from the next request on, by destroying the session. */
  logout(request: HttpRequest): void {
    sessionOf(request).destroy()
  }
}

function fieldsOf(stored: unknown): CakeUser | undefined {
  if (typeof stored !== 'object' || stored === null || Array.isArray(stored)) return undefined
  const user = stored as CakeUser
  if (user.$class === undefined) return Object.keys(user).length > 0 ? user : undefined
  // An entity keeps its columns in `_fields`, or `_properties` in CakePHP 3. An ArrayObject has its array second.
  const inner = user._fields ?? user._properties ?? (user.$class === 'ArrayObject' ? user[1] : undefined)
  return inner === undefined ? user : fieldsOf(inner)
}
