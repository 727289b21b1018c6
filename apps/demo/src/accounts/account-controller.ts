import { fileURLToPath } from 'node:url'
import { sendFile } from '@dobos/asset'
import type { HttpResponse, RequestWith } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { textsFor } from '../i18n/texts.ts'
import { flash } from '../pages/flash.ts'
import { accountPage } from './account-page.ts'
import type { Members } from './members.ts'

declare module '@dobos/session' {
  interface SessionData {
    /** An API token that has yet to be shown. */
    newToken: string
  }
}

/** It is outside the webroot, so the guarded route is the only way to it. */
const NOTES = fileURLToPath(new URL('../../downloads/bakers-notes.txt', import.meta.url))

/** The guard on these routes lets only members through. */
type MemberRequest = RequestWith<'identity' | 'session'>

/** Serves what only members get. */
export class AccountController {
  readonly #members: Members

  constructor(members: Members) {
    this.#members = members
  }

  async view(request: MemberRequest, response: HttpResponse): Promise<HttpResponse> {
    const member = request.getAttribute('identity')
    const session = request.getAttribute('session')
    const newToken = session.get('newToken')
    session.delete('newToken')
    const page = accountPage(request, member, { hasToken: await this.#members.hasApiToken(member), newToken })
    return response.withHeader('cache-control', 'no-store').withHtml(page)
  }

  async createToken(request: MemberRequest, response: HttpResponse): Promise<HttpResponse> {
    const token = await this.#members.createApiToken(request.getAttribute('identity'))
    // Only its hash is stored, so the next page is the one chance to show it.
    request.getAttribute('session').set('newToken', token)
    return response.withRedirect(urlFor(request, 'account'), 303)
  }

  async revokeToken(request: MemberRequest, response: HttpResponse): Promise<HttpResponse> {
    await this.#members.revokeApiToken(request.getAttribute('identity'))
    flash(request, textsFor(request).account.tokenRevoked)
    return response.withRedirect(urlFor(request, 'account'), 303)
  }

  notes(request: MemberRequest, response: HttpResponse): Promise<HttpResponse> {
    return sendFile(request, response, NOTES, { download: 'Baker’s notes.txt' })
  }
}
