import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { hooks } from './hooks.ts'
import type { MigrationSuite, Verdict } from './migrated.ts'
import { routeFiles } from './route-files.ts'

export const MIGRATION_SUITES: readonly MigrationSuite[] = [hooks, routeFiles]

/** The verdict on a case, and whether it counts towards the suite's minimum. */
export type Judged = Verdict & { id: string; counts: boolean }

/** Judges the cases of a suite's file in `folder`, or only those with these ids. Returns undefined without that file. */
export async function replayMigrations(
  suite: MigrationSuite,
  folder: string,
  ids: string[] = [],
): Promise<Judged[] | undefined> {
  const path = join(folder, suite.file)
  if (!existsSync(path)) return undefined
  const vectors: { id: string }[] = JSON.parse(new TextDecoder().decode(readFileSync(path)))
  const judged: Judged[] = []
  for (const vector of vectors.filter(({ id }) => ids.length === 0 || ids.includes(id))) {
    const verdict = await suite
      .judge(vector as never)
      .catch((error: unknown): Verdict => ({ result: 'wrong', reasons: [`crashed: ${String(error)}`] }))
    judged.push({ ...verdict, id: vector.id, counts: suite.counts?.(vector as never) ?? true })
  }
  return judged
}

/** Writes the counts as one line. */
export function summarizeMigrations(judged: Judged[]): string {
  const count = (result: Verdict['result']): number => judged.filter((one) => one.result === result).length
  return `${judged.length} cases, ${count('translated')} translated, ${count('left')} left to port, ${count('wrong')} wrong`
}

/** Returns a message for each wrong case, and one if fewer than `minimum` are translated. */
export function failuresOf(judged: Judged[], minimum: number): string[] {
  const translated = judged.filter(({ result, counts }) => counts && result === 'translated').length
  return [
    ...judged.flatMap(({ id, result, reasons }) => (result === 'wrong' ? reasons.map((why) => `${id}: ${why}`) : [])),
    ...(translated < minimum
      ? [`Only ${translated} of the cases that count are translated, and ${minimum} must be.`]
      : []),
  ]
}
