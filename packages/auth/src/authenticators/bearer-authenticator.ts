import type { HttpRequest } from '@dobos/http'
import { type Authenticator, checkOptions, credentialsOf, type FoundUser, realmParameter } from './authenticator.ts'

/** The options of `BearerAuthenticator`. */
export interface BearerAuthenticatorOptions {
  /** Gives the user whose token this is. */
  findUser: (token: string, request: HttpRequest) => FoundUser
  /** Names the protected area in the challenge. Default: `Restricted`. */
  realm?: string
}

/**
 * Finds the user by the token in `Authorization: Bearer …` (RFC 6750).
 *
 * @example new BearerAuthenticator({ findUser: (token) => users.byToken(token) })
 */
export class BearerAuthenticator implements Authenticator {
  /** The request header that carries the credentials. */
  readonly header = 'Authorization'
  /** The credentials, as the OpenAPI document describes them. */
  readonly securityScheme: Authenticator['securityScheme'] = { type: 'http', scheme: 'bearer' }
  readonly #findUser: BearerAuthenticatorOptions['findUser']
  readonly #challenge: string

  /** Throws a TypeError for an option that is unknown, missing or invalid. */
  constructor(options: BearerAuthenticatorOptions) {
    checkOptions(options, ['realm'], 'BearerAuthenticator')
    this.#findUser = options.findUser
    this.#challenge = `Bearer ${realmParameter(options.realm)}`
  }

  /** Calls `findUser` if the request has a token. */
  authenticate(request: HttpRequest): FoundUser {
    const token = credentialsOf(request, 'bearer')
    return token === undefined ? undefined : this.#findUser(token, request)
  }

  /** Gives the challenge, with `error="invalid_token"` if the request had a token. */
  challenge(request: HttpRequest): string {
    const hadToken = credentialsOf(request, 'bearer') !== undefined
    return hadToken ? `${this.#challenge}, error="invalid_token"` : this.#challenge
  }
}
