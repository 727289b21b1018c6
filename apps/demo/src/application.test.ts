import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { text } from 'node:stream/consumers'
import { CommandRunner } from '@dobos/console'
import { SMTPServer } from 'smtp-server'
import { expect, test } from 'vitest'
import { memoryLogger } from '#testing'
import { GIF, open } from '../test/helpers.ts'
import createApp from './application.ts'

const LETTER = { name: 'A baker\r\nBcc: x@example.com', email: 'baker@example.com', message: 'More buns' }

test('a recipe is added, edited and deleted through its forms, and survives a restart', async () => {
  const first = await open()
  const fields = {
    title: ' <Scones> ',
    'steps[0][text]': 'Mix',
    'steps[1][text]': 'Bake',
    'tags[_ids][]': ['', '4'],
    id: '1',
  }
  const added = await first.client.post('/recipes').field(fields).attach('photo', GIF, '../evil.html')
  expect([added.status, added.headers.location]).toEqual([303, '/recipes/4'])
  await first.server.stop()

  const { client, photos } = await open({ dataFolder: first.dataFolder })
  const { body } = await client.get('/api/recipes/4')
  expect(body).toMatchObject({
    title: '<Scones>',
    tags: [{ label: 'Quick' }],
    steps: [{ text: 'Mix' }, { text: 'Bake' }],
  })
  expect((await client.get(body.photo)).type).toBe('image/gif')
  expect((await client.get('/recipes/4')).text).toContain('<h1>&#60;Scones&#62;</h1>')

  const steps = {
    'steps[0][id]': body.steps[0].id,
    'steps[0][text]': ' ',
    'steps[1][id]': body.steps[1].id,
    'steps[1][text]': 'Eat',
  }
  await client
    .post('/recipes/4')
    .field({ _method: 'PUT', ...steps, 'tags[_ids][]': '' })
    .attach('photo', GIF, 'b.gif')
  const edited = (await client.get('/api/recipes/4')).body
  expect(edited).toMatchObject({ tags: [], steps: [{ id: body.steps[1].id, text: 'Eat' }] })
  expect([(await client.get(edited.photo)).status, photos().length]).toEqual([200, 4])

  await client.post('/recipes/4').type('form').send({ _method: 'DELETE' })
  expect([
    (await client.get('/recipes/4')).status,
    (await client.get('/api/recipes')).body.length,
    photos().length,
  ]).toEqual([404, 3, 3])
})

test('an invalid form comes back with its input and errors, and saves nothing', async () => {
  const { client, photos } = await open()
  const fields = { _method: 'PUT', title: '', minutes: '"lots"', 'steps[0][text]': '</textarea>', 'tags[_ids][]': '6' }
  const { status, text } = await client
    .post('/recipes/1?lang=de')
    .field(fields)
    .attach('photo', Buffer.from('<svg/>'), 'a.png')
  expect(status).toBe(422)
  for (const part of [
    'Geben Sie einen Titel',
    'value="&#34;lots&#34;"',
    '&#60;/textarea&#62;',
    'value="6" checked',
    'photo-error',
  ]) {
    expect(text).toContain(part)
  }
  expect([(await client.get('/api/recipes/1')).body.steps.length, photos().length]).toEqual([5, 3])
})

test('steps keep the order in which they were sent, whatever their ids', async () => {
  const { client } = await open()
  const [first, second] = (await client.get('/api/recipes/3')).body.steps
  const foreign = (await client.get('/api/recipes/1')).body.steps
  const ids = [999, second.id, foreign[0].id, first.id, first.id, 'junk']
  const fields = Object.fromEntries(
    ids.flatMap((id, index) => [
      [`steps[${index}][id]`, id],
      [`steps[${index}][text]`, `Do ${index}`],
    ]),
  )
  const put = (title) => client.post('/recipes/3').field({ _method: 'PUT', title, ...fields })
  const texts = ids.map((_, index) => `Do ${index}`)
  expect((await put('')).text.match(/Do \d/g)).toEqual(texts)
  await put('Tart')
  const { steps } = (await client.get('/api/recipes/3')).body
  expect([steps.map(({ text }) => text), steps[1].id, steps[3].id]).toEqual([texts, second.id, first.id])
  expect((await client.get('/api/recipes/1')).body.steps).toEqual(foreign)
})

test('the API takes back what it gave, and drops no list in silence', async () => {
  const { client } = await open()
  const { body } = await client.get('/api/recipes/1')
  expect((await client.put('/api/recipes/1').send(body)).body.tags).toEqual(body.tags)
  const post = (fields) => client.post('/api/recipes').send({ title: 'Pie', ...fields })
  expect((await post({ tags: [4], steps: ['Mix', { text: 'Bake' }] })).body).toMatchObject({
    tags: [{ id: 4 }],
    steps: [{ text: 'Mix' }, { text: 'Bake' }],
  })
  for (const fields of [{ tags: 'x' }, { tags: [{ label: 'x' }] }, { steps: 'x' }, { steps: [['x']] }]) {
    expect((await post(fields)).status).toBe(422)
  }
})

test('a form marks the list that is wrong, and counts a line break once', async () => {
  const { client } = await open()
  const steps = Object.fromEntries(Array.from({ length: 201 }, (_, index) => [`steps[${index}][text]`, `Do ${index}`]))
  const { text } = await client.post('/recipes').field({ title: 'Pie', 'tags[_ids][]': 'x', ...steps })
  for (const part of ['tags-error', 'steps-error', 'Do 200']) expect(text).toContain(part)

  const lines = (length) => `${'a'.repeat(length - 2)}\r\nb`
  await client
    .post('/recipes')
    .field({ title: 'Pie', summary: lines(300), 'steps[0][text]': lines(1000) })
    .expect(303)
  await client
    .post('/contact-manager')
    .field({ ...LETTER, message: lines(5000) })
    .expect(303)
})

test('the web refuses other sites; the API lets them read, and speaks problem+json', async () => {
  const { client } = await open()
  for (const path of ['/recipes', '/contact-manager']) {
    expect((await client.post(path).set('sec-fetch-site', 'cross-site').type('form').send({ title: 'x' })).status).toBe(
      403,
    )
  }
  const post = (body, type = 'json') =>
    client.post('/api/recipes').set('origin', 'https://a.test').type(type).send(body)
  for (const [response, status] of [
    [await post('{'), 400],
    [await post({ minutes: 'x' }), 422],
    [await post('title=x', 'form'), 415],
  ]) {
    expect(response).toMatchObject({
      status,
      type: 'application/problem+json',
      headers: { 'access-control-allow-origin': '*' },
    })
  }
  expect(await post({ title: 'Pie' })).toMatchObject({ status: 201, headers: { location: '/api/recipes/4' } })
})

test('the legacy filters answer and mark', async () => {
  const { client } = await open()
  const { body } = await client.get('/api/libraries')
  expect([body.status, body.data.length]).toEqual(['success', 3])
  expect(await client.get('/api/libraries/x')).toMatchObject({ status: 404, body: { status: 'error' } })
  expect((await client.get('/recipes/1/edit?x')).headers['x-robots-tag']).toBe('noindex')
  await client.get('/?lang=fr')
  expect((await client.get('/nowhere')).text).toContain('que des miettes')
})

test('the menu is cached for each language, until a recipe changes', async () => {
  const { client } = await open()
  const isHit = async (language) =>
    /hit/.test((await client.get('/menu').set('accept-language', language)).headers['cache-status'])
  expect([await isHit('en'), await isHit('en'), await isHit('fr')]).toEqual([false, true, false])
  await client.delete('/api/recipes/1')
  expect((await client.get('/menu').set('accept-language', 'en')).text).not.toContain('Dobos torte')
})

test.each([true, false])('with debug %s, the stack page explains every layer, and its links work', async (debug) => {
  const { client, server } = await open({ debug })
  const { text } = await client.get('/stack')
  const names = server.layers.flatMap(({ name, middleware }) => [
    name,
    ...(middleware.parts ?? []).map((part) => part.name),
  ])
  expect([...text.matchAll(/<strong>(.*?)</g)].map(([, name]) => name)).toEqual(names)
  expect(text).not.toMatch(/<p><\/p>|<dd><\/dd>/)
  const failing = []
  for (const [, url] of text.matchAll(/href="(\/.*?)"/g)) if ((await client.get(url)).status >= 400) failing.push(url)
  expect(failing).toEqual(['/nowhere', '/burnt', '/api/libraries/unknown', '/api/recipes/999'])
})

test('mail goes to files, from the form and from the command', async () => {
  const { client, dataFolder } = await open()
  const post = (fields) => client.post('/contact-manager').type('form').send(fields)
  expect([(await post({ ...LETTER, email: 'no' })).status, (await post(LETTER)).status]).toEqual([422, 303])
  const runner = new CommandRunner(await createApp({ dataFolder, logger: memoryLogger() }), 'dobos', {
    stdout: { write() {} },
  })
  expect(await runner.run(['contact_manager.send_test'])).toBe(0)

  const mails = readdirSync(`${dataFolder}/mail`).map((name) => readFileSync(`${dataFolder}/mail/${name}`, 'utf8'))
  expect(mails).toEqual([expect.stringContaining('More buns'), expect.stringContaining('/contact-manager works')])
  expect(mails[0]).not.toMatch(/^Bcc/m)
})

test('the contact form takes 20 posts a minute from one address', async () => {
  const { client } = await open()
  const statuses = []
  for (let count = 0; count < 21; count++) statuses.push((await client.post('/contact-manager')).status)
  expect(statuses).toEqual([...Array(20).fill(422), 429])
  await client.get('/contact-manager').expect(200)
})

test('mail goes by SMTP given a URL, and a visitor keeps their text when that fails', async () => {
  const received = []
  const onData = async (stream, _, done) => done(null, `${received.push(await text(stream))}`)
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onData,
  })
  await once(smtp.listen(0, '127.0.0.1'), 'listening')
  const { client, logs } = await open({ mailUrl: `smtp://127.0.0.1:${smtp.server.address().port}` })
  const post = () => client.post('/contact-manager').type('form').send(LETTER)
  await post()
  expect(received).toEqual([expect.stringContaining('More buns')])

  await new Promise((resolve) => smtp.close(resolve))
  expect(await post()).toMatchObject({ status: 500, text: expect.stringContaining('More buns') })
  expect(logs).toEqual([expect.stringContaining('ECONNREFUSED')])
})

test('the contact form and saving work while Redis is away', async () => {
  const gone = createServer().listen(0, '127.0.0.1')
  await once(gone, 'listening')
  const cacheUrl = `redis://127.0.0.1:${gone.address().port}`
  await once(gone.close(), 'close')
  const { client, logs } = await open({ cacheUrl })
  await client.post('/contact-manager').type('form').send(LETTER).expect(303)
  await client.post('/api/recipes').send({ title: 'Pie' }).expect(201)
  await client.get('/menu').expect(200, /Pie/)
  expect(logs).toContainEqual(expect.stringContaining('The rate limit "contact" cannot use Redis'))
})
