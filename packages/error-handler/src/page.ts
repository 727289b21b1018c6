import { html, type Markup } from '@dobos/http'
import type { ErrorContext } from './error-handler-middleware.ts'

const BASE_STYLE = html`
:root {
  color-scheme: light dark;
  --page: light-dark(#fbf8f3, #1b1714); --card: light-dark(#fff, #25201c); --line: light-dark(#e6ddd0, #3d352e);
  --text: light-dark(#2b2119, #f1e9df); --quiet: light-dark(#73655a, #ab9d90);
  --accent: light-dark(#a8341f, #ff9a80); --mark: light-dark(#fde7df, #4a2a21);
}
* { box-sizing: border-box }
body { margin: 0; background: var(--page); color: var(--text); font: 16px/1.5 system-ui, sans-serif }
main { max-width: 62rem; margin: 0 auto; padding: 3rem 1.25rem; overflow-wrap: anywhere }
h1 { margin: .25rem 0 .75rem; font-size: 1.75rem; line-height: 1.25; white-space: pre-wrap }
.status { margin: 0; color: var(--accent); font-weight: 600 }
.quiet { color: var(--quiet) }
li { text-align: left }
`

/** Wraps content in the HTML document that all error pages share. */
export function page(title: string, style: Markup, content: Markup): string {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${BASE_STYLE}${style}</style>
<main>${content}</main>
</html>
`.toString()
}

/** The HTML page for production, which shows nothing but the status and the public message. */
export function publicPage({ status, title, detail }: ErrorContext, faults: readonly string[]): string {
  const fallback = status < 500 ? 'Check the address, or go back and try again.' : 'Something went wrong on our side.'
  return page(
    `${status} ${title}`,
    html`main { padding-top: 28vh; max-width: 36rem; text-align: center }`,
    html`<p class="status">${status}</p><h1>${title}</h1><p class="quiet">${detail ?? fallback}</p>${faultList(faults)}`,
  )
}

/** Lists what is wrong with a request, if anything. */
export function faultList(faults: readonly string[]): Markup | false {
  return faults.length > 0 && html`<ul>${faults.map((fault) => html`<li>${fault}</li>`)}</ul>`
}
