import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { appController, controller, migrateProject, modern, print } from '../test/app.ts'
import { migrateStatusCommand } from './index.ts'

const status = (project_dir, options = {}, code = 0) => print(migrateStatusCommand, { project_dir }, options, code)

test('a new project has as much left as its report says', async () => {
  const php = "Configure::write('A', ['token' => 'abc', 'b' => f()]); if (closed()) exit;"
  const files = {
    ...appController('function beforeFilter($e) { f(); }'),
    ...controller('Cakes', 'function a() {} function b() {}'),
  }
  const { out, counts } = await migrateProject(modern(php, files))
  expect([JSON.parse(await status(out, { json: true })).left, counts.left]).toEqual([5, 5])
})

test('counts calls, and not comments, strings, tests or the declaration', async () => {
  const folder = temporaryFolder({
    'package.json': '{}',
    'src/a.ts': String.raw`// notPorted('comment')
      const text = "notPorted('string')", pattern = /'/
      function notPorted(what) {}
      notPorted<number>(
        'it\'s left')`,
    'src/deep/b.js': 'notPorted(name)',
    'src/a.test.ts': "notPorted('test')",
  })
  expect(await status(folder, { check: true }, 1)).toBe(
    "src/a.ts:4: it's left\nsrc/deep/b.js:1: unnamed\n\n2 left to port, in 2 files.",
  )
})

test('--check passes once nothing is left, but not in a folder without a project', async () => {
  expect(await status(temporaryFolder({ 'package.json': '{}', 'src/a.ts': '' }), { check: true })).toBe(
    'Nothing is left to port.',
  )
  await expect(status(temporaryFolder(), { check: true })).rejects.toThrow('Found no Dobos project')
})
