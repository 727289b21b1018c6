/** One recorded result, and the way to get ours. */
export interface Check {
  readonly id: string
  /** Whether the vectors mark CakePHP's result as a quirk, or as shaped by PHP. */
  readonly isFlagged: boolean
  readonly recorded: unknown
  run(): unknown
}

export interface Suite {
  readonly file: string
  /** Takes the file's parsed content. */
  checks(vectors: never): Check[]
  /** Our results for flagged cases, by id, where they differ. docs/differences.md has a row for each kind. */
  readonly better: Readonly<Record<string, unknown>>
  /** Cases that lack a flag, but rest on a behaviour that is flagged elsewhere and that Dobos departs from. */
  readonly alsoFlagged?: readonly string[]
}

export function isFlagged(vector: object): boolean {
  return 'quirk' in vector || 'phpism' in vector
}

export function checkOf(vector: { id: string }, recorded: unknown, run: () => unknown): Check {
  return { id: vector.id, isFlagged: isFlagged(vector), recorded, run }
}
