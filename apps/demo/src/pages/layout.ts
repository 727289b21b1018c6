import { type HttpRequest, html, type Markup } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { LOCALES, localeOf, TEXTS, textsFor } from '../i18n/texts.ts'
import { flashMessages } from './flash.ts'

/** `stylesheet` is a further one, below the webroot. */
export function layout(request: HttpRequest, title: string, content: Markup, stylesheet?: string): Markup {
  const t = textsFor(request)
  const webroot = request.getAttribute('webroot')
  const sections = { home: t.recipes, menu: t.menu, stack: t.stack, apiDocs: 'API', contact: t.contact }

  return html`<!doctype html>
<html lang="${localeOf(request)}">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title} · ${t.bakery}</title>
    <link rel="icon" href="${webroot}cake.svg">
    <link rel="stylesheet" href="${webroot}site.css">
    ${stylesheet && html`<link rel="stylesheet" href="${webroot}${stylesheet}">`}
    <script type="module" src="${webroot}site.js"></script>
  </head>
  <body>
    <a class="skip" href="#content">${t.skip}</a>
    <header class="masthead">
      <div class="settings">
        <nav aria-label="${t.languages}">${languageLinks(request)}</nav>
        ${accountLinks(request)}
      </div>
      <a class="brand" href="${urlFor(request, 'home')}"><img src="${webroot}cake.svg" alt="">${t.bakery}</a>
      <nav class="sections">${links(request, sections)}</nav>
    </header>
    <main id="content">${flashMessages(request)}${content}</main>
  </body>
</html>`
}

/** Links to routes, by their names. */
function links(request: HttpRequest, labels: Record<string, string>): Markup[] {
  const current = request.getAttribute('params').name
  return Object.entries(labels).map(
    ([name, label]) =>
      html`<a href="${urlFor(request, name)}" ${name === current && html`aria-current="page"`}>${label}</a>`,
  )
}

function accountLinks(request: HttpRequest): Markup | false {
  // An error page is made outside the session's layer, and so cannot know who is logged in.
  if (!request.getAttribute('session')) return false
  const t = textsFor(request).account
  const member = request.getAttribute('identity')
  const logOut = html`<form method="post" action="${urlFor(request, 'logout')}"><button>${t.logOut}</button></form>`
  const items = member
    ? [...links(request, { account: member.name }), logOut]
    : links(request, { login: t.logIn, signUp: t.signUp })
  return html`<nav aria-label="${t.title}">${items}</nav>`
}

function languageLinks(request: HttpRequest): Markup[] {
  // After a form was posted, this address may have no page of its own.
  const here = request.is('get') ? '' : urlFor(request, 'home')
  const query = new URLSearchParams(request.uri.search)
  return LOCALES.map((locale) => {
    query.set('lang', locale)
    const current = locale === localeOf(request) && html`aria-current="true"`
    return html`<a href="${here}?${query.toString()}" lang="${locale}" ${current}>${TEXTS[locale].language}</a>`
  })
}
