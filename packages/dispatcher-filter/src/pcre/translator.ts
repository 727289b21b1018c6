import { namedSet } from './character-sets.ts'
import { PcreScanner } from './scanner.ts'

const UNSUPPORTED: readonly [RegExp, string][] = [
  [/^\(\?>/, 'an atomic group'],
  [/^\(\?\|/, 'a branch reset'],
  [/^\(\?\(/, 'a conditional'],
  [/^(?:\(\?(?:R|[+-]?\d+|&\w+|P>\w+)\)|\\g[<'])/, 'a recursion'],
  [/^\(\*\w*/, 'a verb'],
  [/^\(\?[\w^-]*[:)]/, 'a flag that changes midway'],
  [/^\{,\d+\}/, 'a quantifier that PHP versions disagree on'],
]

/** Translates the text between a PCRE pattern's delimiters into the source of a RegExp with the `u` flag. */
export class PcreTranslator {
  readonly #scanner: PcreScanner
  readonly #flags: string
  /** One item for each capturing group so far: its name, if it has one. */
  readonly groupNames: (string | undefined)[] = []
  /**
   * The groups that must have matched by this point. A reference to any other may meet a group that did not take
   * part, where PCRE fails and JavaScript matches the empty string.
   */
  readonly #matchedGroups = new Set<number>()

  constructor(pattern: string, flags: string) {
    this.#scanner = new PcreScanner(pattern, flags)
    this.#flags = flags
  }

  /** Returns the source, or throws a SyntaxError that names the construct that has no exact equivalent. */
  translate(): string {
    const source = this.#alternatives()
    if (!this.#scanner.isDone) throw new SyntaxError('a ")" closes nothing')
    return this.#flags.includes('A') ? `^(?:${source})` : source
  }

  #alternatives(): string {
    const first = this.groupNames.length
    const branches = [this.#sequence()]
    while (this.#scanner.take(/^\|/)) {
      this.#markOptionalFrom(first)
      branches.push(this.#sequence())
    }
    if (branches.length > 1) this.#markOptionalFrom(first)
    return branches.join('|')
  }

  #sequence(): string {
    let source = ''
    for (this.#skipComments(); !this.#scanner.take(/^(?=[|)]|$)/); this.#skipComments()) {
      const first = this.groupNames.length
      const term = this.#term()
      this.#skipComments()
      const [, count, mode] = this.#scanner.take(/^([*+?]|\{\d+(?:,\d*)?\})([?+]?)/) ?? []
      if (mode === '+') throw new SyntaxError(`JavaScript has nothing like the possessive quantifier ${count}+`)
      if (count && /^(?:[*?]|\{0+\b)/.test(count)) this.#markOptionalFrom(first)
      source += count ? term + count + ((mode === '?') !== this.#flags.includes('U') ? '?' : '') : term
    }
    return source
  }

  #skipComments(): void {
    const comment = this.#flags.includes('x') ? /^(?:\(\?#[^)]*\)|[\t-\r ]+|#[^\n]*)/ : /^\(\?#[^)]*\)/
    while (this.#scanner.take(comment));
  }

  #term(): string {
    const scanner = this.#scanner
    const [stray] = scanner.take(/^(?:[*+?]|\{\d+(?:,\d*)?\})/) ?? []
    if (stray) throw new SyntaxError(`"${stray}" has nothing to repeat`)

    const [anchor] = scanner.take(/^(?:[$^]|\\[AbBzZ])/) ?? []
    if (anchor) return this.#anchor(anchor)
    const reference = scanner.take(/^(?:\\([1-9])(?!\d)|\\g(\d+)|\\[gk]\{(\w+)\}|\\k<(\w+)>|\\k'(\w+)'|\(\?P=(\w+)\))/)
    if (reference) return this.#reference(reference[0], reference.slice(1).join(''))
    const group = scanner.take(/^\((?:\?(:|<?[=!])|\?P?<([A-Za-z_]\w*)>|\?'([A-Za-z_]\w*)'|(?![?*]))/)
    if (group) return this.#group(group[1], group[2] ?? group[3])

    for (const [expression, name] of UNSUPPORTED) {
      const [construct] = scanner.take(expression) ?? []
      if (construct) throw new SyntaxError(`JavaScript has nothing like ${construct}, ${name}`)
    }
    if (scanner.take(/^\(/)) throw new SyntaxError('"(?" starts no known kind of group')
    return scanner.atom()
  }

  #anchor(anchor: string): string {
    const has = (flag: string): boolean => this.#flags.includes(flag)
    if (anchor === '^' && has('m')) return '(?=^|(?<=\\n)(?!$))'
    if (anchor === '$' && has('m')) return '(?=\\n|$)'
    if (anchor === '^' || anchor === '\\A') return '^'
    if (anchor === '\\z' || (anchor === '$' && has('D'))) return '$'
    if (anchor === '$' || anchor === '\\Z') return '(?=\\n?$)'
    const word = `[${namedSet('word', has('u'))}]`
    return `(?${anchor === '\\b' ? '=' : '!'}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`
  }

  #group(kind: string | undefined, name: string | undefined): string {
    if (name !== undefined && this.groupNames.includes(name)) throw new SyntaxError(`two groups are named "${name}"`)
    const first = this.groupNames.length
    if (kind === undefined) this.groupNames.push(name)
    const inside = this.#alternatives()
    if (!this.#scanner.take(/^\)/)) throw new SyntaxError('a "(" is never closed')
    if (kind === undefined) this.#matchedGroups.add(first + 1)
    else if (kind !== ':') this.#markOptionalFrom(first)
    return `(${kind ? `?${kind}` : ''}${inside})`
  }

  #reference(construct: string, target: string): string {
    const number = /^\d/.test(target) ? Number(target) : this.groupNames.indexOf(target) + 1
    if (this.#matchedGroups.has(number)) return `(?:\\${number})`
    throw new SyntaxError(
      `${construct} refers to a group that may not have matched, which JavaScript treats differently`,
    )
  }

  /** Notes that the groups opened since there were `first` of them may not have matched. */
  #markOptionalFrom(first: number): void {
    for (let number = first + 1; number <= this.groupNames.length; number++) this.#matchedGroups.delete(number)
  }
}
