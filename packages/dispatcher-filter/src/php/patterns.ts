// PHP's `preg_` functions. A pattern that JavaScript cannot match in the same way makes the request count as not ported.

import { type CompiledPreg, parsePreg } from '../preg.ts'
import { fromEntries } from './arrays.ts'
import { fromBinary, toBinary } from './bytes.ts'
import { onlyInPhp } from './not-ported.ts'
import { pairUp } from './replacements.ts'
import { type Key, type PhpArray, toText } from './values.ts'

interface Pattern extends CompiledPreg {
  /** Without the `u` flag, a pattern matches bytes. */
  isUnicode: boolean
  encode(text: string): string
  decode(text: string): string
}

const CACHE_SIZE = 256
const cache = new Map<string, Pattern>()

function compile(text: string): Pattern {
  const known = cache.get(text)
  if (known) return known
  const isUnicode = /u[A-Za-z\s]*$/.test(text)
  const [encode, decode] = isUnicode ? [expectUtf8, String] : [toBinary, fromBinary]
  const { regExp, groupNames } = parse(encode(text))
  const pattern = { regExp: new RegExp(regExp, `${regExp.flags}g`), groupNames, isUnicode, encode, decode }
  if (cache.size >= CACHE_SIZE) cache.clear()
  cache.set(text, pattern)
  return pattern
}

/** PHP's functions then fail, and give null or false in the place of a text or a list. */
function expectUtf8(text: string): string {
  if (!text.isWellFormed()) throw onlyInPhp('a pattern with the flag u, for bytes that are not UTF-8')
  return text
}

function parse(text: string): CompiledPreg {
  try {
    return parsePreg(text)
  } catch (error) {
    throw onlyInPhp('a pattern that JavaScript cannot match in the same way', error)
  }
}

function matchesOf({ regExp, encode }: Pattern, subject: string): IterableIterator<RegExpExecArray> {
  return encode(subject).matchAll(regExp)
}

/** PHP leaves out the groups at the end that took no part, and gives `''` for the others. */
function groupsOf({ decode }: Pattern, match: readonly (string | undefined)[]): string[] {
  return match.slice(0, match.findLastIndex((group) => group !== undefined) + 1).map((group) => decode(group ?? ''))
}

function withNames<Value>({ groupNames }: Pattern, groups: Value[]): PhpArray<Value> {
  return fromEntries(
    groups.flatMap((group, index) => [groupNames[index - 1] ?? index, index].map((key): [Key, Value] => [key, group])),
  )
}

/** `preg_match`: gives the match and its groups by number, or an empty list. */
export function pregMatch(pattern: string, subject: string): string[] {
  const compiled = compile(pattern)
  if (compiled.isUnicode && !subject.isWellFormed()) return []
  const [first = []] = matchesOf(compiled, subject)
  return groupsOf(compiled, first)
}

/** `preg_match`: gives the match and its groups by name and number, or an empty array. */
export function pregMatchNamed(pattern: string, subject: string): PhpArray<string> {
  return withNames(compile(pattern), pregMatch(pattern, subject))
}

/** `preg_match`: tells whether the pattern matches. */
export function pregTest(pattern: string, subject: string): boolean {
  return pregMatch(pattern, subject).length > 0
}

/** `preg_match_all`: gives, for each group, what it held in every match. */
export function pregMatchAll(pattern: string, subject: string): PhpArray<string[]> {
  const compiled = compile(pattern)
  const all = [...matchesOf(compiled, subject)]
  const columns = [0, ...compiled.groupNames].map((_, index) => all.map((match) => compiled.decode(match[index] ?? '')))
  return withNames(compiled, columns)
}

/** Counts the matches, up to a limit, as `preg_match_all` and `preg_replace` do. */
export function pregCount(pattern: string, subject: string, limit = -1): number {
  const { length } = [...matchesOf(compile(pattern), subject)]
  return limit < 0 ? length : Math.min(length, limit)
}

/** `preg_replace`, for a subject that is a string. */
export function pregReplace(patterns: unknown, replacements: unknown, subject: string, limit = -1): string {
  const fill = (template: string, groups: string[]): string =>
    template.replace(
      /\\([\\$])|[\\$](\d\d?)|\$\{(\d\d?)\}/g,
      (_, escaped, plain, braced) => escaped ?? groups[Number(plain ?? braced)] ?? '',
    )
  return pairUp(patterns, replacements).reduce(
    (text, [pattern, template]) => replace(compile(pattern), text, limit, (groups) => fill(template, groups)),
    subject,
  )
}

/** `preg_replace_callback` */
export function pregReplaceCallback(
  pattern: string,
  callback: (groups: PhpArray<string>) => unknown,
  subject: string,
  limit = -1,
): string {
  const compiled = compile(pattern)
  return replace(compiled, subject, limit, (groups) => toText(callback(withNames(compiled, groups))))
}

function replace(pattern: Pattern, subject: string, limit: number, make: (groups: string[]) => string): string {
  let count = 0
  const replaced = pattern.encode(subject).replace(pattern.regExp, (...match) => {
    const groups = groupsOf(pattern, match.slice(0, pattern.groupNames.length + 1))
    return limit >= 0 && count++ >= limit ? match[0] : pattern.encode(make(groups))
  })
  return pattern.decode(replaced)
}

/** `preg_split`. `skipsEmpty` is the flag `PREG_SPLIT_NO_EMPTY`. */
export function pregSplit(pattern: string, subject: string, limit = -1, skipsEmpty = false): string[] {
  const compiled = compile(pattern)
  const text = compiled.encode(subject)
  const parts: string[] = []
  let start = 0
  for (const { 0: separator, index } of matchesOf(compiled, subject)) {
    if (limit > 0 && parts.length === limit - 1) break
    if (!skipsEmpty || index > start) parts.push(text.slice(start, index))
    start = index + separator.length
  }
  if (!skipsEmpty || start < text.length) parts.push(text.slice(start))
  return parts.map((part) => compiled.decode(part))
}

/** `preg_quote` */
export function pregQuote(text: string, delimiter = ''): string {
  return text.replace(/[\W_]/g, (character) => {
    if (character === '\0') return '\\000'
    return '.\\+*?[^]$(){}=!<>|:-#'.includes(character) || character === delimiter[0] ? `\\${character}` : character
  })
}

/** `fnmatch`, without flags. The request counts as not ported for a named class such as `[[:alpha:]]`. */
export function fnmatch(pattern: string, text: string): boolean {
  if (/\[[:.=]/.test(pattern)) throw onlyInPhp('a named class in the pattern of fnmatch()')
  const source = pattern.replace(/\\(.)|\[([!^]?)(\]?[^\]]*)\]|\*+|./gs, (token, escaped, not, set) => {
    if (set) return `[${not && '^'}${set.replace(/^\]|\[/g, '\\$&')}]`
    return token[0] === '*' ? '.*' : token === '?' ? '.' : pregQuote(escaped ?? token)
  })
  return new RegExp(`^${source}$`, 's').test(text)
}
