import { type HttpRequest, html, type Markup } from '@dobos/http'
import { urlFor } from '@dobos/routing'
import { LOCALES, localeOf, TEXTS, textsFor } from '../i18n/texts.ts'

/** `stylesheet` is a further one, below the webroot. */
export function layout(request: HttpRequest, title: string, content: Markup, stylesheet?: string): Markup {
  const t = textsFor(request)
  const webroot = request.getAttribute('webroot')
  const sections = { home: t.recipes, menu: t.menu, stack: t.stack, contact: t.contact }
  const current = request.getAttribute('params').name
  const links = Object.entries(sections).map(
    ([name, label]) =>
      html`<a href="${urlFor(request, name)}" ${name === current && html`aria-current="page"`}>${label}</a>`,
  )
  // After a form was posted, this address may have no page of its own.
  const here = request.is('get') ? '' : urlFor(request, 'home')
  const languages = LOCALES.map(
    (locale) =>
      html`<a href="${here}?lang=${locale}" lang="${locale}" ${locale === localeOf(request) && html`aria-current="true"`}>${TEXTS[locale].language}</a>`,
  )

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
      <a class="brand" href="${urlFor(request, 'home')}"><img src="${webroot}cake.svg" alt="">${t.bakery}</a>
      <nav>${links}</nav>
      <nav class="languages" aria-label="${t.languages}">${languages}</nav>
    </header>
    <main id="content">${content}</main>
  </body>
</html>`
}
