import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isDeepStrictEqual } from 'node:util'
import { config } from './config.ts'
import { filters } from './filters.ts'
import { locale } from './locale.ts'
import { marshaller } from './marshaller.ts'
import { queue } from './queue.ts'
import { routes } from './routes.ts'
import type { Suite } from './suite.ts'

export const OWN_VECTORS = fileURLToPath(new URL('../vectors', import.meta.url))
export const SUITES: readonly Suite[] = [queue, locale, routes, filters, config, marshaller]

export interface Report {
  readonly asRecorded: number
  /** The ids of the flagged cases that gave the better result. */
  readonly better: readonly string[]
  readonly mismatches: readonly string[]
}

/** Gives undefined when the folder lacks the suite's file. */
export async function replay(suite: Suite, folder: string): Promise<Report | undefined> {
  const path = join(folder, suite.file)
  if (!existsSync(path)) return undefined
  const report = { asRecorded: 0, better: [] as string[], mismatches: [] as string[] }

  const vectors: unknown = JSON.parse(new TextDecoder().decode(readFileSync(path)))
  for (const { id, isFlagged, recorded, run } of suite.checks(vectors as never)) {
    const actual = await Promise.resolve()
      .then(run)
      .catch((error: unknown) => ({ crashed: String(error) }))
    const isBetter = (isFlagged || suite.alsoFlagged?.includes(id)) && Object.hasOwn(suite.better, id)
    const expected = isBetter ? suite.better[id] : recorded
    if (!isDeepStrictEqual(plain(actual), plain(expected))) {
      const hint = isFlagged && !isBetter ? ' (flagged: if this result is better, list it as such)' : ''
      report.mismatches.push(`${id}: expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}${hint}`)
    } else if (isBetter) {
      report.better.push(id)
    } else {
      report.asRecorded++
    }
  }
  return report
}

function plain(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value ?? null))
}
