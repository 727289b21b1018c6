import { type HttpRequest, html, type Markup } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { textsFor } from '../i18n/texts.ts'
import { layout } from '../pages/layout.ts'
import type { Member } from './members.ts'

interface TokenState {
  hasToken: boolean
  /** The token itself, just after it was made. */
  newToken: string | undefined
}

export function accountPage(request: HttpRequest, member: Member, { hasToken, newToken }: TokenState): Markup {
  const t = textsFor(request).account
  const example = `curl -H "Authorization: Bearer ${newToken}" ${urlFor(request, 'me', { full: true })}`
  const tokenNotice = html`<div class="notice" role="status">${t.copyToken}<pre id="token">${newToken}</pre><pre>${example}</pre></div>`
  const content = html`
    <section class="sheet account">
      <h1><bdi>${member.name}</bdi></h1>
      <h2>${t.notes}</h2>
      <p>${t.notesIntro}</p>
      <a class="button" href="${urlFor(request, 'notes')}">${t.download}</a>
      <h2>${t.token}</h2>
      <p>${t.tokenIntro} <a href="${urlFor(request, 'apiDocs')}">${t.apiReference}</a></p>
      ${hasToken && newToken && tokenNotice}
      <form class="actions" method="post" action="${urlFor(request, 'token')}">
        <button class="button">${hasToken ? t.replaceToken : t.createToken}</button>
        ${hasToken && html`<button class="button quiet" name="_method" value="DELETE">${t.revokeToken}</button>`}
      </form>
    </section>`
  return layout(request, t.title, content)
}
