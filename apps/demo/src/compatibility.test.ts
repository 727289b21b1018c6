// The first release of the demo made the data folder in `fixtures`, and then gave the recorded answers from it.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { DatabaseSync } from 'node:sqlite'
import { Server } from '@dobos/core'
import { listen } from '@dobos/node'
import supertest from 'supertest'
import { expect, onTestFinished, test } from 'vitest'
import { memoryLogger, temporaryFolder } from '#testing'
import createApp from './application.ts'

const fixture = (name) => new URL(`../fixtures/${name}`, import.meta.url)

function oldDataFolder() {
  const folder = temporaryFolder()
  cpSync(fixture('data'), folder, { recursive: true })
  return folder
}

async function start(dataFolder) {
  const running = await listen(new Server(await createApp({ dataFolder, logger: memoryLogger() })), { port: 0 })
  onTestFinished(() => running.close())
  return running
}

function query(folder, sql) {
  const database = new DatabaseSync(`${folder}/bakery.sqlite`)
  const rows = database.prepare(sql).all()
  database.close()
  return rows.map((row) => ({ ...row }))
}

test('a data folder of version 3 keeps every row and photo', async () => {
  const folder = oldDataFolder()
  const tables = ['recipes', 'steps', 'tags', 'recipe_tags', 'libraries', 'sqlite_sequence']
  const rows = () => tables.map((table) => query(folder, `select * from ${table}`))
  const photos = () => readdirSync(`${folder}/photos`).map((name) => [name, readFileSync(`${folder}/photos/${name}`)])
  const before = { rows: rows(), photos: photos() }
  expect(query(folder, 'pragma user_version')).toEqual([{ user_version: 3 }])

  await (await start(folder)).close()
  expect({ rows: rows(), photos: photos() }).toMatchObject(before)
  expect(query(folder, 'pragma foreign_key_check')).toEqual([])
})

test('a data folder of a later version is refused, and left as it is', async () => {
  const folder = oldDataFolder()
  query(folder, 'pragma user_version = 99')
  const before = readFileSync(`${folder}/bakery.sqlite`)
  await expect(start(folder)).rejects.toThrow('The database has version 99')
  expect(readFileSync(`${folder}/bakery.sqlite`).equals(before)).toBe(true)
})

test('requests without a login get the answers of the first release', async () => {
  const { url } = await start(oldDataFolder())
  for (const line of readFileSync(fixture('answers.jsonl'), 'utf8').trim().split('\n')) {
    const { request, ...recorded } = JSON.parse(line)
    const response = await fetch(url + request.path, { ...request, redirect: 'manual' })
    const text = await response.text()
    const headers = Object.fromEntries(Object.keys(recorded.headers).map((name) => [name, response.headers.get(name)]))
    const answer = { status: response.status, headers, json: recorded.json && JSON.parse(text) }
    expect(answer, `${request.method} ${request.path}`).toEqual(recorded)
  }
})

test('credentials and fields that the first release ignored are still ignored', async () => {
  const client = supertest((await start(oldDataFolder())).url)
  for (const authorization of ['Bearer of-a-gateway', 'Bearer', 'Basic YTpi']) {
    const { body } = await client.post('/api/recipes').set({ authorization }).send({ title: 'Pie' }).expect(201)
    await client.patch(body.url).set({ authorization }).send({ title: 'Tart' }).expect(200)
    await client.delete(body.url).set({ authorization }).expect(204)
  }
  await client.put('/recipes/1').field({ title: 'Pie', version: '2b', draft: 'yes', member: 'Ada' }).expect(303)
  expect((await client.get('/api/recipes/1')).body.title).toBe('Pie')
})
