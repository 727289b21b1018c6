import { PcreTranslator } from './pcre/translator.ts'

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' }

/** A pattern of PHP's, as a RegExp whose groups have no names. */
export interface CompiledPreg {
  regExp: RegExp
  /** One item for each group: its name, if it has one. */
  groupNames: readonly (string | undefined)[]
}

/** Compiles a pattern as PHP's `preg_match` takes it, or throws a SyntaxError that says why it cannot. */
export function compilePreg(text: string): RegExp {
  return parsePreg(text).regExp
}

/** Does what `compilePreg` does, and also gives the names of the groups. */
export function parsePreg(text: string): CompiledPreg {
  const { pattern, modifiers } = splitAtDelimiters(text.trimStart())
  // S and X only tune PCRE.
  const unknown = /[^imsxuADUSX\r\n ]/.exec(modifiers)?.[0]
  if (unknown) throw new SyntaxError(`the flag "${unknown}" is not supported`)

  const [inline = '', inlineFlags = ''] = /^\(\?([imsxU]+)\)/.exec(pattern) ?? []
  const flags = modifiers + inlineFlags
  const translator = new PcreTranslator(pattern.slice(inline.length), flags)
  const regExp = new RegExp(translator.translate(), flags.includes('i') ? 'iu' : 'u')
  return { regExp, groupNames: translator.groupNames }
}

function splitAtDelimiters(text: string): { pattern: string; modifiers: string } {
  const opening = text.charAt(0)
  if (!/[^A-Za-z\d\\\0]/.test(opening)) throw new SyntaxError('it must start with a delimiter, as in #^/blog#')
  const closing = CLOSING[opening] ?? opening
  let depth = 1
  for (let index = 1; index < text.length; index++) {
    if (text[index] === '\\') index++
    else if (text[index] === closing) depth--
    else if (text[index] === opening) depth++
    if (depth === 0) return { pattern: text.slice(1, index), modifiers: text.slice(index + 1) }
  }
  throw new SyntaxError(`it starts with the delimiter ${opening}, and has no closing ${closing}`)
}
