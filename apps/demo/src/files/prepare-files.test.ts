import { existsSync, mkdirSync, readdirSync, renameSync, utimesSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { GIF, open } from '../../test/helpers.ts'

test('start-up removes what a crash left, and nothing else', async () => {
  const first = await open()
  const path = (name) => `${first.dataFolder}/${name}`
  const [old, recent] = [crypto.randomUUID(), crypto.randomUUID()].map((name) => `drafts/${name}.gif`)
  const [running] = readdirSync(path('tmp'))
  const left = ['photos/orphan.jpg', 'tmp/crashed/dobos-upload-1/0', old]
  const kept = ['photos/torte.svg', 'photos/notes.txt', `tmp/${running}/dobos-upload-2/0`, recent]
  for (const name of [...left, ...kept]) {
    mkdirSync(path(name.replace(/[^/]+$/, '')), { recursive: true })
    writeFileSync(path(name), GIF)
  }
  utimesSync(path(old), 0, 0)

  const second = await open({ dataFolder: first.dataFolder })
  expect([...left, ...kept].filter((name) => existsSync(path(name)))).toEqual(kept)
  await Promise.all([first.close(), second.close()])
  expect(readdirSync(path('tmp'))).toEqual([])
})

test('a start without the right database loses no photo', async () => {
  const { client, dataFolder, close } = await open()
  await client.post('/recipes').field({ title: 'Pie' }).attach('photo', GIF, 'a.gif')
  const { photo } = (await client.get('/api/recipes/4')).body
  await close()

  renameSync(`${dataFolder}/bakery.sqlite`, `${dataFolder}/backup`)
  const empty = await open({ dataFolder })
  await empty.client.get(photo).expect(404)
  await empty.close()

  renameSync(`${dataFolder}/backup`, `${dataFolder}/bakery.sqlite`)
  const restored = await open({ dataFolder })
  expect([(await restored.client.get(photo)).body, readdirSync(`${dataFolder}/unused-photos`)]).toEqual([GIF, []])
})
