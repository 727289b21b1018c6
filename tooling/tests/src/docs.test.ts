import { globSync } from 'node:fs'
import { expect, test } from 'vitest'
import { checkLinks } from './check-links.ts'
import { checkSamples } from './check-samples.ts'
import { ROOT } from './samples.ts'

const pages = globSync(['README.md', 'docs/**/*.md', '{packages,apps}/*/README.md'], { cwd: ROOT })

test('every sample in the manual type-checks', { timeout: 120_000 }, () => {
  expect(checkSamples(pages)).toEqual([])
})

test('every link in the manual leads to a file, and to a heading if it names one', () => {
  expect(checkLinks([...pages, ...globSync(['SECURITY.md', '.changeset/*.md'], { cwd: ROOT })])).toEqual([])
})
