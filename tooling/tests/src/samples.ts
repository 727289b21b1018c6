import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

/** The TypeScript blocks of a Markdown file, named from the repository's root. */
export function samplesOf(file: string): string[] {
  return [...readFileSync(ROOT + file, 'utf8').matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code]) => code as string)
}
