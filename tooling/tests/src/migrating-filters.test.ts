import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { samplesOf } from './samples.ts'

test('the guide to migrating filters runs, and its assertions hold', async () => {
  const folder = temporaryFolder({
    'guide.ts': `${samplesOf('docs/migrating-filters.md').join('\n')}export { differences }`,
  })
  const { differences } = await import(`${folder}/guide.ts`)
  expect(differences.map(({ part }) => part)).toContain('header location')
})
