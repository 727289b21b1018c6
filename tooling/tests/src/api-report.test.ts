import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { reportApi } from './api-report.ts'
import { ROOT } from './samples.ts'

// After a change that is meant, `pnpm test api-report -u` writes the reports anew.
test.each(readdirSync(`${ROOT}packages`))('the public API of %s is as reported', async (name) => {
  await expect(reportApi(`${ROOT}packages/${name}`)).toMatchFileSnapshot(`${ROOT}packages/${name}/api.txt`)
})
