import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { migrateAppCommand } from '@dobos/migrate'
import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'

const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))
const dependenciesIn = (folder) => Object.keys(JSON.parse(readFileSync(join(folder, 'package.json'))).dependencies)

test('the twin is what the command writes, but for the ported controller', async () => {
  const out = join(temporaryFolder(), 'new')
  cpSync(here('new'), out, { recursive: true })
  let report = ''
  const io = { out: (text) => (report += text), err: () => {} }
  await migrateAppCommand.execute({ args: { app_dir: here('old') }, options: { out, json: true }, io })

  const { written, removed, kept } = JSON.parse(report)
  // Each release changes the versions in package.json.
  const stale = [...written, ...removed].filter((path) => path !== 'package.json')
  expect(stale, 'Run "npx pnpm --filter migration refresh"').toEqual([])
  expect(kept).toEqual(['src/controllers/cart-controller.ts'])
  expect(dependenciesIn(here('')), 'The twin gets its packages from the example').toEqual(dependenciesIn(out))
})
