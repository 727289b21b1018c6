import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { locale } from './locale.ts'
import { queue } from './queue.ts'
import { OWN_VECTORS, replay, SUITES, summarize } from './replay.ts'
import { routes } from './routes.ts'

test.each(SUITES)('$file replays without a mismatch, and every listed difference is one', async (suite) => {
  const report = await replay(suite, OWN_VECTORS)
  expect(report.mismatches).toEqual([])
  expect(report.asRecorded).toBeGreaterThan(0)
  expect(report.differences).toEqual(expect.arrayContaining(Object.keys(suite.differences)))
})

test("a locale case that follows the RFC and not CakePHP's result counts as a difference", async () => {
  const report = await replay(locale, OWN_VECTORS)
  expect(report.differences).toContain('second-choice-01')
  expect(summarize(report)).toBe('73 cases, 54 as recorded, 19 differs by design, 0 wrong')
})

test('a wrong recording in another folder is a mismatch', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'dobos-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'queue.json'), '[{"id":"x","ops":[["push","A"]],"expect":{"order":["B"]}}]')
  expect((await replay(queue, folder)).mismatches).toEqual(['x: expected {"order":["B"]}, got {"order":["A"]}'])
})

test("the manual's own case gives the summary that the manual shows", async () => {
  const page = readFileSync(new URL('../../../docs/differences.md', import.meta.url), 'utf8')
  const folder = mkdtempSync(join(tmpdir(), 'dobos-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'routes.json'), /^```json\n(.*?)^```$/ms.exec(page)[1])
  expect(page).toContain(`routes.json: ${summarize(await replay(routes, folder))}\n`)
})
