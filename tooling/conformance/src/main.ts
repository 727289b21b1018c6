// Replays every file of vectors. `main.ts FILE [ID…]` replays one file or some of its cases, and says what they leave to port.

import { resolve } from 'node:path'
import { failuresOf, MIGRATION_SUITES, replayMigrations, summarizeMigrations } from './migration-replay.ts'
import { OWN_VECTORS, replay, SUITES, summarize } from './replay.ts'

const folder = resolve(process.env.INIT_CWD ?? '', process.env.DOBOS_VECTORS || OWN_VECTORS)
const [only, ...ids] = process.argv.slice(2)
const isChosen = ({ file }: { file: string }): boolean => only === undefined || file === only
let replayed = 0

function print(file: string, summary: string, failures: readonly string[]): void {
  console.log(`${file}: ${summary}`)
  for (const failure of failures) console.error(`  ${failure}`)
  if (failures.length > 0) process.exitCode = 1
  replayed++
}

function giveUp(file: string, cause: Error): never {
  console.error(`${file}: cannot be replayed: ${cause.message}`)
  process.exit(1)
}

for (const suite of SUITES.filter(isChosen)) {
  const report = await replay(suite, folder).catch((cause) => giveUp(suite.file, cause))
  if (report) print(suite.file, summarize(report), report.mismatches)
}

for (const suite of MIGRATION_SUITES.filter(isChosen)) {
  const judged = await replayMigrations(suite, folder, ids).catch((cause) => giveUp(suite.file, cause))
  if (!judged) continue
  const minimum = folder === OWN_VECTORS && ids.length === 0 ? suite.minimum : 0
  print(suite.file, summarizeMigrations(judged), failuresOf(judged, minimum))
  for (const { id, result, reasons } of only === undefined ? [] : judged) {
    if (result === 'left') console.log(reasons.map((reason) => `  ${id} leaves ${reason}`).join('\n'))
  }
}

if (replayed === 0) {
  const files = only ?? [...SUITES, ...MIGRATION_SUITES].map(({ file }) => file).join(', ')
  console.error(`${folder} holds none of ${files}.`)
  process.exitCode = 1
}
