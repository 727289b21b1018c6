import { type HttpRequest, html, type Markup } from '@dobos/http'

interface Field {
  name: string
  label: string
  value: string
  error: string | false | undefined
  /** Makes it a text area. */
  rows?: number
  attributes?: Markup
}

export function field({ name, label, value, error, rows, attributes }: Field): Markup {
  const invalid = error && html`aria-invalid="true" aria-describedby="${name}-error"`
  const shared = html`id="${name}" name="${name}" ${invalid} ${attributes}`
  // A browser drops the line break that follows <textarea>, so one that starts the value survives.
  const control = rows
    ? html`<textarea ${shared} rows="${rows}">\n${value}</textarea>`
    : html`<input ${shared} value="${value}">`
  return html`
    <div class="field">
      <label for="${name}">${label}</label>
      ${control}
      ${error && html`<p class="error" id="${name}-error">${error}</p>`}
    </div>`
}

/** It takes the focus, so that keyboards and screen readers start at the news. */
export function formErrors(message: string | Markup): Markup {
  return html`<p class="notice error" role="alert" tabindex="-1" autofocus>${message}</p>`
}

/** Gives a posted field, unless it is missing or is not text. */
export function textField(request: HttpRequest, name: string): string | undefined {
  const value: unknown = Object(request.parsedBody)[name]
  return typeof value === 'string' ? value : undefined
}

/** A browser sends each line break as two characters, and both would count against a limit. */
export function plainBreaks(value: unknown): unknown {
  return typeof value === 'string' ? value.replaceAll('\r\n', '\n') : value
}
