import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { reportApi } from './api-report.ts'
import { ROOT } from './samples.ts'

// After a change that is meant, `pnpm test api-report -u` writes the reports anew.
test.each(readdirSync(`${ROOT}packages`))('the public API of %s is as reported', async (name) => {
  await expect(reportApi(`${ROOT}packages/${name}`)).toMatchFileSnapshot(`${ROOT}packages/${name}/api.txt`)
})

test.each(readdirSync(`${ROOT}packages`))('the built classes of %s keep their names', async (name) => {
  const exported = Object.entries(await import(`${ROOT}packages/${name}/dist/index.js`))
  expect(exported.filter(([key, value]) => typeof value === 'function' && value.name !== key)).toEqual([])
})
