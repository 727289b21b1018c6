import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

/** A fenced block of a Markdown file. */
export interface Block {
  language: string
  code: string
  /** The file that the block is or changes, if a line such as **`src/application.ts`** stands above it. */
  path?: string
}

/** The blocks of a Markdown file, named from the repository's root. */
export function blocksOf(file: string): Block[] {
  const blocks = readFileSync(ROOT + file, 'utf8').matchAll(/^(?:\*\*`([^`\n]+)`\*\*\n\n)?```(\w*)\n(.*?)^```$/gms)
  return [...blocks].map(([, path, language = '', code = '']) => ({ language, code, path }))
}

/** The TypeScript blocks of a Markdown file. Whole files are left out, since they are checked in their project. */
export function samplesOf(file: string): string[] {
  return blocksOf(file)
    .filter(({ language, path }) => language === 'ts' && path === undefined)
    .map(({ code }) => code)
}
