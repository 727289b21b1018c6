import { isUtf8 } from 'node:buffer'
import type { HttpRequest } from '@dobos/http'
import { type Authenticator, checkOptions, credentialsOf, type FoundUser, realmParameter } from './authenticator.ts'

/** The options of `BasicAuthenticator`. */
export interface BasicAuthenticatorOptions {
  /** Gives the user with this name, but only if the password is right. Check it with `verifyPassword`. */
  findUser: (username: string, password: string, request: HttpRequest) => FoundUser
  /** Names the protected area in the challenge. Default: `Restricted`. */
  realm?: string
}

/**
 * Finds the user by the name and password of HTTP Basic authentication (RFC 7617).
 *
 * @example new BasicAuthenticator({ findUser: (username, password) => users.check(username, password) })
 */
export class BasicAuthenticator implements Authenticator {
  /** The request header that carries the credentials. */
  readonly header = 'Authorization'
  /** The credentials, as the OpenAPI document describes them. */
  readonly securityScheme: Authenticator['securityScheme'] = { type: 'http', scheme: 'basic' }
  readonly #findUser: BasicAuthenticatorOptions['findUser']
  readonly #challenge: string

  /** Throws a TypeError for an option that is unknown, missing or invalid. */
  constructor(options: BasicAuthenticatorOptions) {
    checkOptions(options, ['realm'], 'BasicAuthenticator')
    this.#findUser = options.findUser
    this.#challenge = `Basic ${realmParameter(options.realm)}, charset="UTF-8"`
  }

  /** Calls `findUser` if the request has well-formed credentials. */
  authenticate(request: HttpRequest): FoundUser {
    const encoded = credentialsOf(request, 'basic')
    if (encoded === undefined || !/^[a-z\d+/]+={0,2}$/i.test(encoded)) return undefined
    const bytes = Buffer.from(encoded, 'base64')
    // Some clients, such as Python's requests, send Latin-1 whatever the challenge says.
    const text = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1')
    const colon = text.indexOf(':')
    if (colon === -1 || /[\x00-\x1f\x7f]/.test(text)) return undefined
    return this.#findUser(text.slice(0, colon), text.slice(colon + 1), request)
  }

  /** Gives the challenge, which makes a browser ask for a name and password. */
  challenge(): string {
    return this.#challenge
  }
}
