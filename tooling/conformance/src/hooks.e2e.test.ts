import { expect, test } from 'vitest'
import { hooks } from './hooks.ts'
import { failuresOf, replayMigrations } from './migration-replay.ts'
import { OWN_VECTORS } from './replay.ts'

test('every mechanical hook is translated, and none answers differently from CakePHP', async () => {
  expect(failuresOf(await replayMigrations(hooks, OWN_VECTORS), hooks.minimum)).toEqual([])
}, 120_000)
