import type { Attributes, HttpRequest } from '@dobos/http'
import { type Authenticator, checkOptions, type FoundUser } from './authenticator.ts'

/** The part of a session of `@dobos/session` that is used here. An API without sessions need not install that package. */
interface Session {
  readonly hasCookie: boolean
  get(key: string): unknown
  set(key: string, value: unknown): void
  renew(options: { restart: boolean }): void
  destroy(): void
}

/** The options of `SessionAuthenticator`. */
export interface SessionAuthenticatorOptions<Id = string | number> {
  /** Gives the user with the id that `login` stored. It runs in every request, so a removed user is out at once. */
  findUser: (id: Id, request: HttpRequest) => FoundUser
  /** Names the session key that holds the id. Default: `userId`. */
  key?: string
}

/**
 * Finds the user whose id is in the session, and logs users in and out. It needs `SessionMiddleware` ahead of it, and
 * its methods throw without one.
 *
 * @example
 * const sessionAuth = new SessionAuthenticator({ findUser: (id: number) => users.byId(id) })
 * sessionAuth.login(request, user.id)
 */
export class SessionAuthenticator<Id = string | number> implements Authenticator {
  /** The request header that carries the credentials. */
  readonly header = 'Cookie'
  /** The credentials, as the OpenAPI document describes them. */
  readonly securityScheme: Authenticator['securityScheme'] = { type: 'apiKey', in: 'cookie' }
  readonly #findUser: SessionAuthenticatorOptions<Id>['findUser']
  readonly #key: string

  /** Throws a TypeError for an option that is unknown, missing or invalid. */
  constructor(options: SessionAuthenticatorOptions<Id>) {
    checkOptions(options, ['key'], 'SessionAuthenticator')
    const { findUser, key = 'userId' } = options
    this.#findUser = findUser
    this.#key = checkKey(key)
  }

  /** Calls `findUser` if the session has a user's id. */
  authenticate(request: HttpRequest): FoundUser {
    const session = sessionOf(request)
    // The session of a visitor without a cookie is left unread, so that the pages of such visitors can be cached.
    const id = session.hasCookie ? session.get(this.#key) : undefined
    return id === undefined || id === null ? undefined : this.#findUser(id as Id, request)
  }

  /**
   * Logs a user in from the next request on, and renews the session. Its values stay, unless they were another user's.
   * Throws a TypeError if the id is missing.
   */
  login(request: HttpRequest, id: Id): void {
    if (id === undefined || id === null) throw new TypeError(`Cannot log in the user ${id}: give the user's id.`)
    const session = sessionOf(request)
    const earlier = session.get(this.#key) ?? id
    if (JSON.stringify(earlier) !== JSON.stringify(id)) session.destroy()
    session.set(this.#key, id)
    session.renew({ restart: true })
  }

  /** Logs the user out from the next request on, by destroying the session. */
  logout(request: HttpRequest): void {
    sessionOf(request).destroy()
  }
}

/** Gives the option `key`. Throws a TypeError if it is invalid. */
export function checkKey(key: string): string {
  if (typeof key === 'string' && key !== '') return key
  throw new TypeError('"key" must name a session key, such as "userId".')
}

/** Gives the request's session. Throws if it has none. */
export function sessionOf(request: HttpRequest): Session {
  const session: unknown = request.getAttribute('session' as keyof Attributes)
  if (session) return session as Session
  throw new Error('SessionAuthenticator found no session: put SessionMiddleware, from @dobos/session, ahead of it.')
}
