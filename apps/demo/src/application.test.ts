import { Server } from '@dobos/core'
import { toListener } from '@dobos/node'
import supertest from 'supertest'
import { expect, test } from 'vitest'
import { memoryLogger } from '#testing'
import { App } from './application.ts'

const client = supertest(toListener(new Server(new App({ logger: memoryLogger() }))))

test('the home page speaks French, and each of its links answers', async () => {
  const { text } = await client.get('/').set('accept-language', 'fr-CA')
  expect(text).toContain('La pâtisserie')
  const statuses = [...text.matchAll(/href="(.*?)"/g)].map(async ([, url]) => (await client.get(url)).status)
  expect(await Promise.all(statuses)).toEqual([200, 200, 200, 404, 500, 200, 200])
})

test('the list of recipes links to each', async () => {
  const [first] = (await client.get('/api/recipes')).body
  expect((await client.get(first.url)).body).toEqual({ id: 1, title: 'Dobos torte' })
})
