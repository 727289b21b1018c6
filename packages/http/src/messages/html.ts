/** HTML that is safe to send. Only `html` makes it. */
export class Markup {
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  /** Gives the HTML. */
  toString(): string {
    return this.#text
  }
}

type Content = Markup | string | number | false | null | undefined | readonly Content[]

function toText(content: Content): string {
  if (content instanceof Markup) return content.toString()
  if (Array.isArray(content)) return content.map(toText).join('')
  if (content === false || content === null || content === undefined) return ''
  // A form that is shown again may hold an object that String would throw for, as after the field `name[toString]=1`.
  if (typeof content.toString !== 'function') return ''
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

/**
 * A template that escapes every value but another template's result. Lists are joined; false, null and undefined
 * give nothing. It is safe in text and in quoted attributes, but not in scripts or as a whole URL.
 *
 * @example response.withHtml(html`<h1>${title}</h1>${tags.map((tag) => html`<i>${tag}</i>`)}`)
 */
export function html(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(strings.map((text, index) => text + toText(values[index])).join(''))
}
