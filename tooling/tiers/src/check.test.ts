import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { checkTiers } from './check.ts'

test('names each kind of forbidden dependency', () => {
  const folder = temporaryFolder({
    'routing/package.json': JSON.stringify({
      dependencies: { '@dobos/http': '*' },
      peerDependencies: { '@dobos/core': '*', '@dobos/asset': '*', '@dobos/events': '*' },
    }),
    'routing/src/a.ts': "import 'node:fs'\nimport 'left-pad'\nimport '../../core/src/x.ts'\nimport '@dobos/events'",
    'routing/src/a.test.ts': "import 'node:net'",
    'stray/package.json': '{}',
  })
  expect(checkTiers(folder)).toEqual([
    'routing/package.json: @dobos/http must be a peer dependency, so that one copy is loaded.',
    'routing/package.json: @dobos/core is not in a lower tier.',
    'routing/package.json: @dobos/asset is not in a lower tier.',
    'routing/src/a.ts: node:fs does not load on every runtime.',
    'routing/src/a.ts: left-pad is not in package.json.',
    'routing/src/a.ts: ../../core/src/x.ts leaves the package.',
    'stray: it has no tier.',
  ])
})
