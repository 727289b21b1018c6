class Markup {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

export type { Markup }

type Content = Markup | string | number | false | undefined | readonly Content[]

function toText(content: Content): string {
  if (content instanceof Markup) return content.text
  if (Array.isArray(content)) return content.map(toText).join('')
  if (content === false || content === undefined) return ''
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** A template that escapes every value but another template's result. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(strings.map((text, index) => text + toText(values[index])).join(''))
}
