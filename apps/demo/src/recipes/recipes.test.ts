import { readdirSync } from 'node:fs'
import { DatabaseSync } from 'node:sqlite'
import { expect, test } from 'vitest'
import { GIF, hiddenFields, open, openEvents } from '../../test/helpers.ts'

test('of two people who edit one recipe, the later is told, keeps their text, and can then save it', async () => {
  const { client } = await open()
  const opened = hiddenFields(await client.get('/recipes/1/edit'))
  const save = (fields) => client.post('/recipes/1').field(fields)
  await save({ ...opened, title: 'First' }).expect(303)

  const mine = { title: 'Second', 'steps[0][text]': 'My step' }
  const refused = await save({ ...opened, ...mine }).attach('photo', GIF, 'a.gif')
  expect(refused.status).toBe(409)
  for (const part of ['Somebody else changed', 'value="Second"', 'My step']) expect(refused.text).toContain(part)
  expect((await client.get('/api/recipes/1')).body.title).toBe('First')

  // A change through the API counts too, even if it touches only the tags.
  await client.patch('/api/recipes/1').send({ tags: [] })
  const again = await save({ ...hiddenFields(refused), ...mine }).expect(409)
  await save({ ...hiddenFields(again), ...mine }).expect(303)
  expect((await client.get('/api/recipes/1')).body).toMatchObject({
    title: 'Second',
    photo: expect.stringMatching(/gif$/),
  })
})

test('somebody whose recipe was deleted while they typed can save their text as a new one', async () => {
  const { client } = await open()
  const opened = hiddenFields(await client.get('/recipes/1/edit'))
  await client.delete('/api/recipes/1')
  const { text } = await client
    .post('/recipes/1')
    .field({ ...opened, title: 'Rescued', 'steps[0][id]': 1, 'steps[0][text]': 'My step' })
    .expect(409)
  for (const part of ['Somebody deleted', 'action="/recipes"', 'Rescued', 'My step']) expect(text).toContain(part)
})

test('a photo waits through form errors, and only a draft’s name is taken for one', async () => {
  const { client, dataFolder, photos } = await open()
  const drafts = () => readdirSync(`${dataFolder}/drafts`)
  const save = (fields) => client.post('/recipes').field(fields)
  const first = hiddenFields(await save({ title: '' }).attach('photo', GIF, 'a.gif'))
  const second = hiddenFields(await save({ ...first, title: '' }).attach('photo', GIF, 'b.gif'))
  const third = hiddenFields(await save({ ...second, title: '' }).expect(422))
  expect([drafts(), photos().length]).toEqual([[third._draft], 3])
  await client.get(`/drafts/${third._draft}`).expect('content-type', 'image/gif')

  await save({ ...third, title: 'Pie' }).expect(303)
  const { photo } = (await client.get('/api/recipes/4')).body
  expect([(await client.get(photo)).body, drafts()]).toEqual([GIF, []])
  for (const draft of [third._draft, `..${photo}`])
    await save({ title: 'Pie', _draft: draft }).expect(422, /photo-error/)
  expect(photos().length).toBe(4)
})

test('a script that posts form after form does not fill its cookie with messages', async () => {
  const { client } = await open()
  for (let count = 0; count < 3; count++) await client.post('/recipes').field({ title: 'Pie' })
  expect((await client.get('/')).text.match(/Saved\./g)).toHaveLength(1)
  expect((await client.get('/')).text).not.toContain('Saved.')
})

test('the list has pages, and the API has them on request', async () => {
  const { client, dataFolder } = await open()
  const database = new DatabaseSync(`${dataFolder}/bakery.sqlite`)
  database.exec(`
    with recursive numbers(n) as (select 4 union select n + 1 from numbers where n < 60)
    insert into recipes (title) select 'Pie ' || n from numbers;
    insert into recipe_tags values (25, 2)`)
  database.close()
  const ids = async (query) =>
    [...(await client.get(`/${query}`)).text.matchAll(/href="\/recipes\/(\d+)/g)].map(([, id]) => Number(id))
  const pages = [await ids(''), await ids('?page=2'), await ids('?page=3')]
  expect(pages.map((page) => [page[0], page.length])).toEqual([
    [1, 24],
    [25, 24],
    [49, 12],
  ])
  expect([await ids('?page=1e99'), await ids('?page=-1'), await ids('?page=x')]).toEqual([pages[2], pages[0], pages[0]])
  await client
    .get('/?page=2')
    .expect(/\?page=2&#38;lang=fr.*Chocolate.*prev" href="\/\?page=1.*next" href="\/\?page=3/s)

  const all = (await client.get('/api/recipes')).body
  const { body, headers, links } = await client.get('/api/recipes?page=3&limit=10')
  expect([all.length, body, headers['x-total-count']]).toEqual([60, all.slice(20, 30), '60'])
  expect(links).toMatchObject({ next: '/api/recipes?page=4&limit=10', last: '/api/recipes?page=6&limit=10' })
  expect((await client.get('/api/recipes?page=2')).body).toEqual(all.slice(50))
  await client.get('/api/recipes?page=9').expect(200, [])
  await client.get('/api/recipes?limit=2&a=1&a[b]=2').expect(200, all.slice(0, 2))
  for (const query of ['page=0&limit=2', 'page=x', 'page=', 'limit=5000', 'a=1&a[b]=2', 'a=1&'.repeat(1001)])
    await client.get(`/api/recipes?${query}`).expect(200, all)
})

test('an open list gets each change, and one that reconnects gets what it missed', async () => {
  const { url, client, close, logs } = await open()
  const [, path] = /data-events="(.*?)"/.exec((await client.get('/?lang=de')).text)
  const address = url + path.replaceAll('&#38;', '&')
  const next = await openEvents(address)
  await client.post('/api/recipes').send({ title: '<Pie>', minutes: 5 })
  const added = await next()
  expect(added).toMatch(/&#60;Pie&#62;.*5 Min\./s)

  await client.delete('/api/recipes/4')
  expect(await next()).not.toContain('Pie')
  const reconnected = await openEvents(address, { 'last-event-id': /id: ?(\d+)/.exec(added)[1] })
  expect(await reconnected()).toContain('Dobos torte')
  await close()
  expect([await next(), logs]).toEqual([undefined, []])
})
