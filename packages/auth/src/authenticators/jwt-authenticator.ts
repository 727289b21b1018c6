import type { HttpRequest } from '@dobos/http'
import { errors, type JWTVerifyGetKey, type JWTVerifyOptions, jwtVerify } from 'jose'
import { type Authenticator, checkOptions, type FoundUser } from './authenticator.ts'
import { BearerAuthenticator } from './bearer-authenticator.ts'
import { type JwtKeyOptions, toVerification } from './jwt-keys.ts'

/** The claims of a token whose signature and times have been checked. */
export interface JwtClaims {
  /** The subject, which is usually the user's id. */
  readonly sub?: string
  readonly [claim: string]: unknown
}

/** The options of `JwtAuthenticator`. */
export interface JwtAuthenticatorOptions extends JwtKeyOptions {
  /** Gives the user that a valid token stands for. */
  findUser: (claims: JwtClaims, request: HttpRequest) => FoundUser
  /** Accepts only tokens whose `iss` is one of these. Default: any. */
  issuer?: string | readonly string[]
  /** Accepts only tokens whose `aud` has one of these. Set it if the issuer serves other applications. Default: any. */
  audience?: string | readonly string[]
  /** Refuses a token that lacks one of these claims. Default: `['exp']`, so that no token is valid for ever. */
  requiredClaims?: readonly string[]
  /** Allows for clocks that differ by this many seconds. Default: 0. */
  clockTolerance?: number
  /** Names the protected area in the challenge. Default: `Restricted`. */
  realm?: string
}

const KEY_OPTIONS = ['secret', 'publicKey', 'jwksUrl', 'algorithms']
const OPTIONS = [...KEY_OPTIONS, 'issuer', 'audience', 'requiredClaims', 'clockTolerance', 'realm']

/**
 * Finds the user by a signed JSON Web Token in `Authorization: Bearer …`.
 *
 * @example new JwtAuthenticator({ secret, audience: 'bakery', findUser: ({ sub }) => users.byId(sub) })
 */
export class JwtAuthenticator implements Authenticator {
  /** The request header that carries the credentials. */
  readonly header = 'Authorization'
  /** The credentials, as the OpenAPI document describes them. */
  readonly securityScheme: Authenticator['securityScheme'] = { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' }
  readonly #findUser: JwtAuthenticatorOptions['findUser']
  readonly #getKey: JWTVerifyGetKey
  readonly #rules: JWTVerifyOptions
  readonly #bearer: BearerAuthenticator

  /** Throws a TypeError for an option that is unknown, missing or invalid, and for a key that is too weak. */
  constructor(options: JwtAuthenticatorOptions) {
    checkOptions(options, OPTIONS, 'JwtAuthenticator')
    const { findUser, realm, requiredClaims = ['exp'], clockTolerance = 0 } = options
    if (!Number.isFinite(clockTolerance) || clockTolerance < 0) {
      throw new TypeError(`Invalid clockTolerance "${clockTolerance}": give a number of seconds.`)
    }
    if (!Array.isArray(requiredClaims)) throw new TypeError('"requiredClaims" must be a list, such as ["exp"].')
    const { getKey, algorithms } = toVerification(options)
    this.#findUser = findUser
    this.#getKey = getKey
    this.#rules = {
      algorithms,
      clockTolerance,
      requiredClaims: [...requiredClaims],
      issuer: toNames(options, 'issuer'),
      audience: toNames(options, 'audience'),
    }
    this.#bearer = new BearerAuthenticator({ realm, findUser: (token, request) => this.#verify(token, request) })
  }

  /** Calls `findUser` if the request has a valid token. Rejects with a 503 if `jwksUrl` cannot be read. */
  authenticate(request: HttpRequest): FoundUser {
    return this.#bearer.authenticate(request)
  }

  /** Gives the challenge, with `error="invalid_token"` if the request had a token. */
  challenge(request: HttpRequest): string {
    return this.#bearer.challenge(request)
  }

  async #verify(token: string, request: HttpRequest): Promise<Awaited<FoundUser>> {
    const verified = await jwtVerify(token, this.#getKey, this.#rules).catch((error) => {
      if (!(error instanceof errors.JOSEError)) throw error
    })
    return verified ? this.#findUser(verified.payload, request) : undefined
  }
}

/** An option that is there but empty, as from an unset environment variable, must not turn its check off. */
function toNames(options: JwtAuthenticatorOptions, option: 'issuer' | 'audience'): string[] | undefined {
  if (!(option in options)) return undefined
  const names: unknown[] = [options[option]].flat()
  if (names.length > 0 && names.every((name) => typeof name === 'string' && name !== '')) return names as string[]
  throw new TypeError(`Invalid ${option} ${JSON.stringify(options[option])}: give one or more names, or leave it out.`)
}
