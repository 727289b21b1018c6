// The shape of RFC 5646's tags: a language, then subtags, where a single letter opens an extension and cannot end one.
const WELL_FORMED = /^[a-z]{2,8}(?:-[a-z\d]{1,8})*$/
const DANGLING = /(?<!-x(?:-.*)?)-.$/
const LONGEST_TAG = 64

/** The form in which tags are compared: `en_US` and `en-us` are one. */
export function normalize(tag: string): string {
  return tag.toLowerCase().replaceAll('_', '-')
}

/** Takes a normalized tag. */
export function isWellFormed(tag: string): boolean {
  return tag.length <= LONGEST_TAG && WELL_FORMED.test(tag) && !DANGLING.test(tag)
}

/** RFC 5646, section 2.1.1: `zh-hant-tw` is written `zh-Hant-TW`. Takes a normalized tag. */
export function conventional(tag: string): string {
  const subtags = tag.split('-')
  const extension = subtags.findIndex((subtag) => subtag.length === 1)
  const spell = (subtag: string, index: number): string => {
    if (index === 0 || (extension !== -1 && index > extension)) return subtag
    if (subtag.length === 2) return subtag.toUpperCase()
    return subtag.length === 4 ? subtag.charAt(0).toUpperCase() + subtag.slice(1) : subtag
  }
  return subtags.map(spell).join('-')
}

/** RFC 4647's basic filtering: `en` covers `en` and `en-us`. */
export function covers(range: string, tag: string): boolean {
  return tag === range || tag.startsWith(`${range}-`)
}

/** RFC 4647's lookup: `de-ch-1996`, then `de-ch`, then `de`. */
export function fallbacks(tag: string): string[] {
  const subtags = tag.split('-')
  return subtags.map((_, index) => subtags.slice(0, subtags.length - index).join('-'))
}

/** `zh-tw` gives `zh-hant`, since a region implies a script. */
export function withLikelyScript(tag: string): string | undefined {
  try {
    const { language, script } = new Intl.Locale(tag).maximize()
    return script && normalize(`${language}-${script}`)
  } catch {
    return undefined
  }
}
