import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { queue } from './queue.ts'
import { OWN_VECTORS, replay, SUITES } from './replay.ts'

test.each(SUITES)('$file replays without a mismatch, and uses every better result', async (suite) => {
  const report = await replay(suite, OWN_VECTORS)
  expect(report.mismatches).toEqual([])
  expect(report.asRecorded).toBeGreaterThan(0)
  expect(report.better.toSorted()).toEqual(Object.keys(suite.better).sort())
})

test('a wrong recording in another folder is a mismatch', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'dobos-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'queue.json'), '[{"id":"x","ops":[["push","A"]],"expect":{"order":["B"]}}]')
  expect((await replay(queue, folder)).mismatches).toEqual(['x: expected {"order":["B"]}, got {"order":["A"]}'])
})
