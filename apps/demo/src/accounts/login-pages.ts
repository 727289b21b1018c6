// The forms have no `action`. They post to their own URL, whose query says where to go after the login.
import { returnUrl } from '@dobos/auth'
import { type HttpRequest, html, type Markup } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import type { ValidationError } from '@dobos/validation'
import { textsFor } from '../i18n/texts.ts'
import { field, formErrors, textField } from '../pages/fields.ts'
import { layout } from '../pages/layout.ts'

export function signUpPage(request: HttpRequest, error?: ValidationError): Markup {
  const { account: t, mendForm } = textsFor(request)
  const nameError = error?.fields.name && (error.fields.name.includes('taken') ? t.nameTaken : t.nameRule)
  const form = html`
    <form class="sheet narrow" method="post">
      <h1>${t.signUp}</h1>
      ${error && formErrors(mendForm)}
      <p>${t.benefits}</p>
      ${nameField(request, nameError)}
      ${passwordField(request, 'new-password', error?.fields.password && t.passwordRule)}
      ${!error?.fields.password && html`<p class="hint">${t.passwordHint}</p>`}
      <div class="actions"><button class="button">${t.signUp}</button>${linkTo(request, 'login', t.haveAccount)}</div>
    </form>`
  return layout(request, t.signUp, form)
}

export function loginPage(request: HttpRequest, error?: ValidationError): Markup {
  const t = textsFor(request).account
  const form = html`
    <form class="sheet narrow" method="post">
      <h1>${t.logIn}</h1>
      ${error && formErrors(t.wrongLogin)}
      ${nameField(request)}
      ${passwordField(request, 'current-password')}
      <div class="actions"><button class="button">${t.logIn}</button>${linkTo(request, 'signUp', t.noAccount)}</div>
    </form>`
  return layout(request, t.logIn, form)
}

function nameField(request: HttpRequest, error?: string): Markup {
  const attributes = html`autocomplete="username" autocapitalize="none" required`
  const value = textField(request, 'name') ?? ''
  return field({ name: 'name', label: textsFor(request).account.name, value, error, attributes })
}

/** A password is never sent back to the browser. */
function passwordField(request: HttpRequest, autocomplete: string, error?: string): Markup {
  const attributes = html`type="password" autocomplete="${autocomplete}" required`
  return field({ name: 'password', label: textsFor(request).account.password, value: '', error, attributes })
}

/** Links to the other form, and passes on where to go afterwards. */
function linkTo(request: HttpRequest, route: string, label: string): Markup {
  const redirect = returnUrl(request, '')
  return html`<a href="${urlFor(request, route, { query: redirect ? { redirect } : {} })}">${label}</a>`
}
