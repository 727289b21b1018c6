import { SessionAuthenticator } from '@dobos/auth'
import type { HttpRequest } from '@dobos/http'
import type { Member, Members } from './members.ts'

declare module '@dobos/session' {
  interface SessionData {
    /** The token that stands for this login. */
    login: string
  }
}

/** Logs members in and out, and finds the member of a session. */
export class Logins {
  readonly authenticator: SessionAuthenticator<string>
  readonly #members: Members

  constructor(members: Members) {
    this.#members = members
    this.authenticator = new SessionAuthenticator<string>({
      key: 'login',
      findUser: (token) => members.byToken('login', token),
    })
  }

  async logIn(request: HttpRequest, member: Member): Promise<void> {
    await this.logOut(request)
    this.authenticator.login(request, await this.#members.startLogin(member))
  }

  async logOut(request: HttpRequest): Promise<void> {
    const token = request.getAttribute('session')?.get('login')
    if (token) await this.#members.endLogin(token)
    this.authenticator.logout(request)
  }
}
