import { parseAccept } from '@dobos/http'
import { conventional, covers, fallbacks, isWellFormed, normalize, withLikelyScript } from './tag.ts'

/** Browsers send a handful. The rest of a longer header is ignored. */
const MAX_RANGES = 64
/** Visitors share a few short headers, whose answers are kept. */
const MEMO = { entries: 256, length: 200 }

/** Picks among the configured locales, and answers in their spelling. */
export class Negotiator {
  /** From the normalized tag to the configured spelling. */
  readonly #spellings = new Map<string, string>()
  readonly #memo = new Map<string, { locale: string | undefined }>()
  readonly #tags: readonly string[]
  readonly #acceptsAny: boolean

  constructor(locales: readonly string[]) {
    if (!Array.isArray(locales) || locales.length === 0) {
      throw new TypeError('"locales" must list at least one locale, such as ["en", "pt_BR"], or be ["*"] for any.')
    }
    for (const locale of locales.filter((entry) => entry !== '*')) {
      const tag = checkLocale(locale)
      if (this.#spellings.has(tag)) throw new TypeError(`"locales" lists "${this.#spellings.get(tag)}" twice.`)
      this.#spellings.set(tag, locale)
    }
    this.#tags = [...this.#spellings.keys()]
    this.#acceptsAny = locales.includes('*')
  }

  /** For one tag that the user chose. */
  fromTag(tag: string): string | undefined {
    const range = normalize(tag)
    return isWellFormed(range) ? this.#match(range, this.#tags) : undefined
  }

  fromHeader(header: string): string | undefined {
    const known = this.#memo.get(header)
    if (known !== undefined) return known.locale
    const locale = this.#negotiate(header)
    if (this.#memo.size >= MEMO.entries) this.#memo.clear()
    if (header.length <= MEMO.length) this.#memo.set(header, { locale })
    return locale
  }

  #negotiate(header: string): string | undefined {
    const preferences = parseAccept(header.replaceAll('_', '-'))
      .filter(({ value }) => value === '*' || isWellFormed(value))
      .slice(0, MAX_RANGES)
    // Of the ranges that cover a tag, the most specific one speaks for it.
    const speakerOf = (tag: string): { quality: number } | undefined =>
      preferences.filter(({ value }) => covers(value, tag)).sort((a, b) => b.value.length - a.value.length)[0]
    const allowed = this.#tags.filter((tag) => speakerOf(tag)?.quality !== 0)

    for (const { value, quality } of preferences) {
      if (quality === 0) break
      const locale =
        value === '*' ? this.#spell(allowed.find((tag) => speakerOf(tag) === undefined)) : this.#match(value, allowed)
      if (locale !== undefined) return locale
    }
    return undefined
  }

  #match(range: string, tags: readonly string[]): string | undefined {
    const tag =
      fallbacks(range).find((candidate) => tags.includes(candidate)) ??
      tags.find((candidate) => covers(range, candidate)) ??
      matchScript(range, tags)
    return this.#spell(tag) ?? (this.#acceptsAny ? conventional(range) : undefined)
  }

  #spell(tag: string | undefined): string | undefined {
    return tag && this.#spellings.get(tag)
  }
}

function matchScript(range: string, tags: readonly string[]): string | undefined {
  const language = range.split('-', 1)[0] as string
  // Intl is slow, so it is asked only when its answer could match.
  const scripted = tags.filter((tag) => covers(language, tag) && /^[a-z]+-[a-z]{4}$/.test(tag))
  const likely = scripted.length > 0 && withLikelyScript(range)
  return scripted.find((tag) => tag === likely)
}

/** Gives the normalized tag. */
export function checkLocale(locale: string): string {
  if (typeof locale === 'string' && isWellFormed(normalize(locale))) return normalize(locale)
  throw new TypeError(`Invalid locale ${JSON.stringify(locale)}: give a language tag such as "en" or "pt_BR".`)
}
