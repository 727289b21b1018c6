// CakePHP's patterns are PCRE, which takes some things that JavaScript's Unicode mode refuses or reads otherwise.

const CLASSES: Record<string, string> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  digit: '0-9',
  lower: 'a-z',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f',
  word: '\\w',
}
const TOKEN = /\[\^?\]?(?:\[:\w+:\]|\\.|[^\\\]])*\]|\\[pPx]\{[^}]*\}|\\[pP].|\\.|\{\d+(?:,\d*)?\}|\(\?P<|./gs
const WORD = '\\p{L}\\p{N}_'

/** Rewrites a pattern for JavaScript. What has no counterpart stays, so that the router refuses it. */
export function toJavaScript(pattern: string, isMultibyte = false): string {
  const [, caseless] = /^\(\?i\)([a-z|]+)$/i.exec(pattern) ?? /^\(\?i:([a-z|]+)\)$/i.exec(pattern) ?? []
  if (caseless) return caseless.replace(/[a-z]/gi, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`)
  return pattern.replace(TOKEN, (token) => {
    if (token.length > 1 && token.startsWith('[')) return rewriteClass(token, isMultibyte)
    if (token === '(?P<') return '(?<'
    if (token === '\\w' && isMultibyte) return `[${WORD}]`
    return /^[{}\]]$/.test(token) ? `\\${token}` : rewriteEscapes(token)
  })
}

/** Compiles an expression of PHP's, or returns undefined if JavaScript cannot. */
export function toRegExp(pattern: string): RegExp | undefined {
  try {
    // PHP lets any punctuation be escaped. The router allows for that in a pattern, but JavaScript does not.
    const source = toJavaScript(pattern).replace(/\\(.)/gs, (whole, character: string) =>
      /[ !"#%&',:;<=>@_`~-]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : whole,
    )
    return new RegExp(source, 'u')
  } catch {
    return undefined
  }
}

function rewriteClass(token: string, isMultibyte: boolean): string {
  const [, open = '', body = ''] = /^(\[\^?)(.*)\]$/s.exec(token) ?? []
  const members = body.match(/\[:\w+:\]|\\[pPx]\{[^}]*\}|\\[pP].|\\.|./gs) ?? []
  const isSet = (member = ''): boolean => /^(\\[wdspWDSP]|\[:)/.test(member)
  const written = members.map((member, index) => {
    // Beside a set such as \w, a dash makes no range.
    const isInner = index > 0 && index < members.length - 1
    if (member === '-' && isInner && (isSet(members[index - 1]) || isSet(members[index + 1]))) return '\\-'
    if (member.startsWith('[:')) return CLASSES[member.slice(2, -2)] ?? '\\p{}'
    if (member === '\\w' && isMultibyte) return WORD
    return member === ']' ? '\\]' : rewriteEscapes(member)
  })
  return `${open}${written.join('')}]`
}

function rewriteEscapes(token: string): string {
  return token
    .replace(/^\\([pP])(\w)$/, '\\$1{$2}')
    .replace(/^\\x\{/, '\\u{')
    .replace(/^\\([pP])\{(?=[A-Z][a-z]{2})/, '\\$1{Script=')
}
