import { readdirSync, readFileSync } from 'node:fs'
import supertest from 'supertest'
import { expect, test } from 'vitest'
import { browser, createToken, GIF, hiddenFields, open, PASSWORD, signUp } from '../../test/helpers.ts'

const post = (client, path, fields) => client.post(path).type('form').send(fields)
const cookieOf = (response) => response.headers['set-cookie'][0].split(';')[0]

test('sign-up names what is wrong, keeps the name, and never sends the password back', async () => {
  const { url, client } = await open()
  await signUp(url, 'Zoë')
  for (const [fields, message] of [
    [{ name: ' ZOE\u0308\ufe0f ', password: PASSWORD }, 'This name is taken.'],
    [{ name: '"><b>', password: PASSWORD }, 'value="&#34;&#62;&#60;b&#62;"'],
    [{ name: 'Ben', password: 'short' }, 'Give a password of 8'],
    [{ 'name[x]': 'Ben' }, 'Give a name of'],
  ]) {
    const { status, text } = await post(client, '/sign-up', fields)
    expect([status, text.includes(message), text.includes(PASSWORD)]).toEqual([422, true, false])
  }
  await client.get('/account').expect(302)
})

test('the download asks for a login, which leads back to it and never to another site', async () => {
  const { url, client } = await open()
  await signUp(url, 'Ada')
  await supertest(url).get('/account/notes').expect(401)
  await client.get('/bakers-notes.txt').expect(404)
  const { location } = (await client.get('/account/notes').expect(302)).headers
  expect((await client.get(location)).text).toContain('href="/sign-up?redirect=%2Faccount%2Fnotes"')

  for (const name of ['Ada', 'Nobody'])
    await post(client, location, { name, password: 'a guess' }).expect(422, /is wrong/)
  const credentials = { name: 'ada', password: PASSWORD }
  await post(client, location, credentials).expect('location', '/account/notes')
  expect(await client.get('/account/notes')).toMatchObject({
    text: expect.stringContaining('Ovens'),
    headers: {
      'content-disposition': expect.stringMatching(/^attachment/),
      'cache-control': expect.stringContaining('private'),
    },
  })
  for (const target of ['//a.test', 'https://a.test', '/\\a.test']) {
    await post(client, `/login?redirect=${encodeURIComponent(target)}`, credentials).expect('location', '/')
  }
})

test('a login survives a restart, and a logout ends every copy of its cookie but no other login', async () => {
  const first = await open()
  const credentials = { name: 'Ada', password: PASSWORD }
  const laptop = cookieOf(await post(browser(first.url), '/sign-up', credentials))
  const phone = cookieOf(await post(browser(first.url), '/login', credentials))
  await first.close()

  const { url } = await open({ dataFolder: first.dataFolder })
  const statusWith = async (cookie, site = url) => (await supertest(site).get('/account').set({ cookie })).status
  await supertest(url).post('/logout').set({ cookie: laptop, 'sec-fetch-site': 'cross-site' }).expect(403)
  expect(await statusWith(laptop)).toBe(200)
  await supertest(url).post('/logout').set({ cookie: laptop }).expect(303)
  const other = await open({ dataFolder: first.dataFolder, sessionSecret: 'x'.repeat(32) })
  expect([await statusWith(laptop), await statusWith(phone), await statusWith(phone, other.url)]).toEqual([
    401, 200, 401,
  ])
})

test('the eleventh login in a minute is refused', async () => {
  const { client } = await open()
  const statuses = []
  for (let count = 0; count < 11; count++) statuses.push((await post(client, '/login', { name: 'Ada' })).status)
  expect(statuses).toEqual([...Array(10).fill(422), 429])
})

test('a token is shown once, is stored as a hash, and works until it is replaced or revoked', async () => {
  const { url, dataFolder } = await open()
  const ada = await signUp(url, 'Ada')
  const me = (token) => supertest(url).get('/api/me').auth(token, { type: 'bearer' })
  const first = await createToken(ada)
  expect((await ada.get('/account')).text).not.toContain(first)
  await me(first).expect(200, { id: 1, name: 'Ada' })
  await ada.get('/api/me').expect(401)

  const files = readdirSync(dataFolder).filter((name) => name.startsWith('bakery.sqlite'))
  const stored = files.map((name) => readFileSync(`${dataFolder}/${name}`, 'latin1')).join()
  expect([PASSWORD, first, '$argon2id$'].map((part) => stored.includes(part))).toEqual([false, false, true])

  const second = await createToken(ada)
  await me(first).expect(401)
  await me(second).expect(200)
  // Without the word "Bearer" it does not work, and must not add a recipe that is open to everybody.
  await supertest(url).post('/api/recipes').set('authorization', second).send({ title: 'Pie' }).expect(401)
  await post(ada, '/account/token', { _method: 'DELETE' })
  await me(second).expect(401)
  await supertest(url).post('/api/recipes').auth(second, { type: 'bearer' }).send({ title: 'Pie' }).expect(401)
})

test('only its owner changes a member’s recipe, by any route, and the others stay open', async () => {
  const { url, client: visitor, photos, dataFolder } = await open()
  const [ada, ben] = [await signUp(url, 'Ada'), await signUp(url, 'Ben')]
  const withToken = async (member) => supertest.agent(url).auth(await createToken(member), { type: 'bearer' })
  const [adaApi, benApi] = [await withToken(ada), await withToken(ben)]
  await post(ada, '/recipes', { title: 'By form', 'steps[0][text]': 'Mix', owner_id: 2 })
  await adaApi.post('/api/recipes').send({ title: 'By API', steps: ['Mix'], owner_id: null })
  const read = () => Promise.all([4, 5].map(async (id) => (await visitor.get(`/api/recipes/${id}`)).body))
  const before = await read()

  const attempts = (client, path) => [
    client.put(path).send({ title: 'Mine' }),
    client.patch(`${path}/`).send({ title: 'Mine', _version: '1' }),
    client.delete(path.replace(/\d+/, '00$&')),
    ...(path.startsWith('/api')
      ? []
      : [
          client.get(`${path}/edit`),
          client.post(path).field({ _method: 'PUT', _version: 7 }).attach('photo', GIF, 'a.gif'),
          post(client, path, { _method: 'DELETE' }),
        ]),
  ]
  for (const [client, prefix, status] of [
    [supertest(url), '', 401],
    [supertest(url), '/api', 401],
    [ada, '/api', 401],
    [ben, '', 403],
    [benApi, '/api', 403],
  ]) {
    for (const id of [4, 5])
      for (const attempt of attempts(client, `${prefix}/recipes/${id}`)) await attempt.expect(status)
  }
  await visitor.get('/recipes/4/edit').expect('location', '/login?redirect=%2Frecipes%2F4%2Fedit')
  await benApi.put('/api/recipes/1').send({ id: 4, owner_id: 2, steps: [{ id: before[0].steps[0].id, text: 'Mine' }] })
  expect([await read(), photos().length, readdirSync(`${dataFolder}/drafts`)]).toEqual([before, 3, []])

  const showsEdit = async (client, id) => (await client.get(`/recipes/${id}`)).text.includes(`/recipes/${id}/edit`)
  expect([await showsEdit(ada, 4), await showsEdit(ben, 4), await showsEdit(visitor, 1)]).toEqual([true, false, true])
  await visitor.delete('/api/recipes/1').expect(204)
  await post(ada, '/recipes/5', { _method: 'PUT', title: 'Still mine' }).expect('location', '/recipes/5')
  await benApi.delete('/api/recipes/5').expect(403)
  await adaApi.delete('/api/recipes/4').expect(204)
})

test('a member whose login ends while they type keeps their text, photo and recipe', async () => {
  const { url, client: visitor } = await open()
  const [ada, ben] = [await signUp(url, 'Ada'), await signUp(url, 'Ben')]
  const titles = async () => (await visitor.get('/api/recipes')).body.slice(3).map(({ title }) => title)
  for (const [page, action, title] of [
    ['/recipes/add', '/recipes', 'Pie'],
    ['/recipes/4/edit', '/recipes/4', 'Tart'],
  ]) {
    const save = (client, form) => client.post(action).field({ ...hiddenFields(form), title })
    const before = await titles()
    // The visitor stands for Ada's browser after her session has ended, and Ben for another login in it.
    const refused = await save(visitor, await ada.get(page)).attach('photo', GIF, 'a.gif')
    const again = await save(ben, refused)
    for (const { status, text } of [refused, again])
      expect([status, text]).toEqual([403, expect.stringMatching(new RegExp(`login ended.*value="${title}"`, 's'))])
    expect(await titles()).toEqual(before)

    await save(ada, again).expect('location', '/recipes/4')
    await visitor.get('/recipes/4').expect(new RegExp(`\\.gif".*<h1>${title}.*<bdi>Ada`, 's'))
  }
  for (const client of [visitor, ben])
    for (const _member of [1, 2, 'undefined']) await post(client, '/recipes/4', { _method: 'DELETE', _member })
  await post(ben, '/recipes/4', { _method: 'PUT', _member: 2, title: 'Mine' }).expect(403)
  expect(await titles()).toEqual(['Tart'])
})

test('the cached menu shows nobody the name or the message of another', async () => {
  const { url, client: visitor } = await open()
  const menu = async (client) => {
    const { text, headers } = await client.get('/menu')
    return [/hit/.test(headers['cache-status']), /role="status">(.*?)</.exec(text)?.[1], text.includes('>Ada<')]
  }
  const ada = await signUp(url, 'Ada')
  const writer = browser(url)
  await post(writer, '/recipes', { title: 'Pie' })
  expect(await menu(ada)).toEqual([false, 'Welcome, Ada.', true])
  expect(await menu(visitor)).toEqual([false, undefined, false])
  expect(await menu(writer)).toEqual([false, 'Saved.', false])
  expect(await menu(ada)).toEqual([false, undefined, true])
  expect(await menu(visitor)).toEqual([true, undefined, false])
})
