import { existsSync, globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { checkSamples } from './check-samples.ts'
import { ROOT } from './samples.ts'

const pages = globSync(['README.md', 'docs/*.md', '{packages,apps}/*/README.md'], { cwd: ROOT })

test('every sample in the manual type-checks', { timeout: 120_000 }, () => {
  expect(checkSamples(pages)).toEqual([])
})

test('every link in the manual leads to a file', () => {
  const links = pages.flatMap((page) =>
    [...readFileSync(ROOT + page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, link]) =>
      join(dirname(page), link),
    ),
  )
  expect(links.filter((link) => !existsSync(ROOT + link))).toEqual([])
})
