const STRING = /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"/.source
const HEREDOC = /<<<[ \t]*['"]?(\w+)['"]?(?=\n).*?\n[ \t]*\1\b/.source
const COMMENT = /\/\*.*?\*\/|(?:\/\/|#(?!\[))[^\n]*/.source
const FUNCTION = /\bfunction\s+&?\s*(\w+)/.source
/** HTML after `?>` and a shell command may hold any character. */
const SIGN = /[{};`]|\?>(?!\s*$)/.source
const TOKEN = new RegExp([STRING, HEREDOC, COMMENT, FUNCTION, SIGN].join('|'), 'gis')

/**
 * Empties the body of each function and method that `keeps` does not accept, which makes a class many times faster to
 * parse. Every line keeps its number. A file whose nesting is in any doubt is returned as it is.
 */
export function withoutBodies(text: string, keeps: (name: string) => boolean): string {
  const parts: string[] = []
  let copied = 0
  let depth = 0
  let isWaiting = false
  let body: { start: number; depth: number } | undefined
  for (const { 0: token, 2: name, index } of text.matchAll(TOKEN)) {
    if (token === '?>' || token === '`') return text
    if (name !== undefined) isWaiting = body === undefined && !keeps(name)
    else if (token === ';') isWaiting = false
    else if (token === '{') {
      if (isWaiting) body = { start: index + 1, depth }
      isWaiting = false
      depth++
    } else if (token === '}' && --depth === body?.depth) {
      parts.push(text.slice(copied, body.start), text.slice(body.start, index).replace(/[^\n]+/g, ''))
      copied = index
      body = undefined
    }
  }
  return depth === 0 ? parts.join('') + text.slice(copied) : text
}
