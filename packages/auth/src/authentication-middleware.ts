import {
  type Awaitable,
  amendOutcome,
  andThen,
  type HttpRequest,
  type HttpResponse,
  type MiddlewareObject,
  type Next,
} from '@dobos/http'
import { checkOptionNames, toPrivate } from '@dobos/http/internal'
import type { Authenticator, Identity } from './authenticators/authenticator.ts'

declare module '@dobos/http' {
  interface Attributes {
    /** The user who sent the request, if `AuthenticationMiddleware` found one. */
    identity: Identity
    /** The authenticators that `AuthenticationMiddleware` has, from which a guard makes its challenges. */
    authenticators: readonly Authenticator[]
  }
}

/** The options of `AuthenticationMiddleware`. */
export interface AuthenticationOptions {
  /** Lists the ways to find the user. They are tried in order, until one gives a user. */
  authenticators: readonly Authenticator[]
}

/**
 * Finds out who sent the request, and sets the attribute `identity`. It refuses nobody: `GuardMiddleware` does that.
 *
 * @example queue.push(new AuthenticationMiddleware({ authenticators: [sessionAuth, new BearerAuthenticator({ findUser })] }))
 */
export class AuthenticationMiddleware implements MiddlewareObject {
  /** Start-up checks that this layer comes after the session's. */
  readonly order: NonNullable<MiddlewareObject['order']> = { after: ['SessionMiddleware'] }
  /** Start-up checks that this layer does not take away an `identity` that a guard ahead of it has promised. */
  readonly replaces: readonly string[] = ['identity']
  /** The authenticators, in the order in which they are tried. */
  readonly authenticators: readonly Authenticator[]
  /** The headers that tell an anonymous request from a user's, or undefined if an authenticator does not say. */
  readonly #vary: string | undefined

  /** Throws a TypeError for an unknown option, or unless there is at least one authenticator. */
  constructor(options: AuthenticationOptions) {
    checkOptionNames(options ?? {}, ['authenticators'], 'AuthenticationMiddleware')
    const list = options?.authenticators
    if (!Array.isArray(list) || list.length === 0 || !list.every((one) => typeof one?.authenticate === 'function')) {
      throw new TypeError('"authenticators" must list one or more, such as [new BearerAuthenticator({ findUser })].')
    }
    this.authenticators = Object.freeze([...list])
    const headers = this.authenticators.map(({ header }) => header)
    this.#vary = headers.every(Boolean) ? [...new Set(headers)].join(', ') : undefined
  }

  /** Passes the request on with its `identity`, and keeps a user's response out of every shared cache. */
  process(request: HttpRequest, response: HttpResponse, next: Next): Awaitable<HttpResponse> {
    return andThen(this.#identify(request, 0), (identity) => {
      const vary = this.#vary
      const isPrivate = identity !== undefined || vary === undefined
      const known = request.withAttribute('authenticators', this.authenticators).withAttribute('identity', identity)
      // Vary is set on the way in for a cache behind this layer, and on the way out in case the handler replaced it.
      return amendOutcome(
        request,
        () => next(isPrivate ? markPrivate(known) : known, vary ? response.withVary(vary) : response),
        (answer) => {
          const varied = vary ? answer.withVary(vary) : answer
          return isPrivate ? toPrivate(varied) : varied
        },
      )
    })
  }

  #identify(request: HttpRequest, index: number): Awaitable<Identity | undefined> {
    const authenticator = this.authenticators[index]
    if (authenticator === undefined) return undefined
    return andThen(authenticator.authenticate(request), (user) => {
      // This is what a query for rows gives when it finds nobody.
      if (Array.isArray(user)) {
        throw new TypeError('An authenticator or its findUser gave a list: give one user, or undefined.')
      }
      return user || this.#identify(request, index + 1)
    })
  }
}

function markPrivate(request: HttpRequest): HttpRequest {
  const privacy = request.getAttribute('privacy')
  if (!privacy) return request.withAttribute('privacy', { isPrivate: true })
  privacy.isPrivate = true
  return request
}
