import type { HttpRequest } from '@dobos/http'
import { html, type Markup } from '@dobos/http'
import { causeChain, maskHeader, maskValue, summarize } from '@dobos/http/internal'
import type { ErrorContext } from './error-handler-middleware.ts'
import { faultList, page } from './page.ts'
import { type Frame, readFrames, sourceAround } from './stack.ts'

const STYLE = html`
h2 { margin: 2.5rem 0 .75rem; font-size: 1.15rem; white-space: pre-wrap }
h2 small { display: block; color: var(--accent); font-size: .85rem }
code, pre, table { font: 13px/1.6 ui-monospace, Menlo, Consolas, monospace }
.card { overflow: hidden; background: var(--card); border: 1px solid var(--line); border-radius: 8px }
.card > * + *, tr + tr { border-top: 1px solid var(--line) }
summary, .frame, th, td { margin: 0; padding: .45rem .9rem }
summary { cursor: pointer }
pre { margin: 0; padding: .5rem 0; overflow-x: auto; border-top: 1px solid var(--line) }
pre > * { display: block; min-width: max-content; padding-right: 1rem }
pre b { display: inline-block; width: 4rem; padding-right: 1rem; color: var(--quiet); font-weight: 400;
  text-align: right; user-select: none }
mark { background: var(--mark); color: inherit; box-shadow: inset 3px 0 var(--accent) }
table { width: 100%; border-collapse: collapse; table-layout: fixed }
th { width: 32%; color: var(--quiet); font-weight: 400; text-align: left; vertical-align: top }
footer { margin-top: 2.5rem; font-size: .85rem }
@media (max-width: 40rem) {
  main { padding: 1.5rem .75rem }
  code, pre, table { font-size: 12px }
  .card code .quiet { display: block }
  pre > * { min-width: 0; padding: 0 .5rem 0 2.75rem; text-indent: -2.75rem; white-space: pre-wrap }
  pre b { width: 2.75rem; padding-right: .5rem; text-indent: 0 }
  tr, th, td { display: block; width: auto }
  th { padding-bottom: 0 }
  td { padding-top: 0 }
}
`

/** The HTML page for debug, with the stack, the source around it, the causes and the request. */
export function debugPage({ error, status, title, request }: ErrorContext, faults: readonly string[]): string {
  const { name, message } = summarize(error)
  return page(
    `${name}: ${message}`,
    STYLE,
    html`
<p class="status">${status} ${title} · ${name}</p>
<h1>${message}</h1>${faultList(faults)}
<p class="quiet"><code>${request.method} ${request.getAttribute('base')}${request.path}</code></p>
${stack(error)}
${causeChain(error).slice(1).map(cause)}
${requestTables(request)}
<footer class="quiet">You see this page because debug is on. In production, clients see none of it.</footer>`,
  )
}

function cause(error: unknown): Markup {
  const { name, message } = summarize(error)
  return html`<h2><small>Caused by ${name}</small>${message}</h2>${stack(error)}`
}

function stack(error: unknown): Markup | false {
  const frames = readFrames(error)
  const own = frames.filter((frame) => !frame.isLibrary)
  const others = frames.filter((frame) => frame.isLibrary)
  const whole = html`<details>
<summary class="quiet">The whole stack, with ${others.length} frames in libraries and the runtime</summary>
${frames.map((frame) => html`<p class="frame">${label(frame)}</p>`)}</details>`
  return frames.length > 0 && html`<div class="card">${own.map(ownFrame)}${others.length > 0 && whole}</div>`
}

function label({ callee, location }: Frame): Markup {
  return html`<code>${callee} <span class="quiet">${location}</span></code>`
}

function ownFrame(frame: Frame, index: number): Markup {
  const lines = sourceAround(frame).map(({ number, text }) =>
    number === frame.line ? html`<mark><b>${number}</b>${text}</mark>` : html`<span><b>${number}</b>${text}</span>`,
  )
  if (lines.length === 0) return html`<p class="frame">${label(frame)}</p>`
  return html`<details ${index === 0 && 'open'}><summary>${label(frame)}</summary><pre>${lines}</pre></details>`
}

function requestTables(request: HttpRequest): (Markup | false)[] {
  const query = [...request.uri.searchParams].map(([name, value]) => [name, maskValue(name, value)])
  const headers = Object.entries(request.getHeaders()).flatMap(([name, values]) =>
    values.map((value) => [name, maskHeader(name, value)]),
  )
  return [table('Query', query), table('Headers', headers)]
}

function table(title: string, rows: string[][]): Markup | false {
  const cells = rows.map(([name, value]) => html`<tr><th scope="row">${name}</th><td>${value}</td></tr>`)
  return rows.length > 0 && html`<h2>${title}</h2><div class="card"><table>${cells}</table></div>`
}
