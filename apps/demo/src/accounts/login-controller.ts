import { returnUrl } from '@dobos/auth'
import type { HttpRequest, HttpResponse } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { ValidationError, validated } from '@dobos/validation'
import { z } from 'zod'
import { textsFor } from '../i18n/texts.ts'
import { flash } from '../pages/flash.ts'
import { loginPage, signUpPage } from './login-pages.ts'
import type { Logins } from './logins.ts'
import type { Member, Members } from './members.ts'

const Credentials = z.object({ name: z.string(), password: z.string() })
const NewMember = z.object({
  name: z
    .string()
    .trim()
    .max(40)
    .regex(/^[\p{L}\p{N}][\p{L}\p{M}\p{N} ._@+'’-]*$/u),
  password: z.string().min(8).max(200),
})

/** Signs up, logs in and logs out. */
export class LoginController {
  readonly #members: Members
  readonly #logins: Logins

  constructor(members: Members, logins: Logins) {
    this.#members = members
    this.#logins = logins
  }

  signUpForm(request: HttpRequest, response: HttpResponse): HttpResponse {
    return response.withHtml(signUpPage(request))
  }

  signUp = validated(
    {
      bodyType: 'form',
      body: NewMember,
      onInvalid: (request, response, error) => response.withHtml(signUpPage(request, error)),
    },
    async (request, response, { body }) => {
      const member = await this.#members.add(body.name, body.password)
      if (!member) throw new ValidationError([{ path: ['name'], message: 'taken' }])
      return this.#welcome(request, response, member)
    },
  )

  loginForm(request: HttpRequest, response: HttpResponse): HttpResponse {
    return response.withHtml(loginPage(request))
  }

  logIn = validated(
    {
      bodyType: 'form',
      body: Credentials,
      onInvalid: (request, response, error) => response.withHtml(loginPage(request, error)),
    },
    async (request, response, { body }) => {
      const member = await this.#members.byPassword(body.name, body.password)
      if (!member) throw new ValidationError([{ message: 'The name or the password is wrong.' }])
      return this.#welcome(request, response, member)
    },
  )

  async logOut(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
    await this.#logins.logOut(request)
    flash(request, textsFor(request).account.loggedOut)
    return response.withRedirect(urlFor(request, 'home'), 303)
  }

  async #welcome(request: HttpRequest, response: HttpResponse, member: Member): Promise<HttpResponse> {
    await this.#logins.logIn(request, member)
    flash(request, textsFor(request).account.welcome(member.name))
    // This is the page that the guard sent them away from, but never one on another site.
    return response.withRedirect(returnUrl(request, urlFor(request, 'home')), 303)
  }
}
