// The demo as `pnpm start` runs it, several times on one data folder.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { globSync } from 'node:fs'
import { request } from 'node:http'
import { createServer } from 'node:net'
import { fileURLToPath } from 'node:url'
import supertest from 'supertest'
import { expect, onTestFinished, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { GIF, openEvents, PASSWORD } from '../test/helpers.ts'

const MAIN = fileURLToPath(new URL('main.ts', import.meta.url))
const SLOW = { timeout: 120_000 }

async function start(dataFolder, env = {}) {
  const child = spawn(process.execPath, ['--conditions=@dobos/source', MAIN], {
    env: { DATA_DIR: dataFolder, PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exit = once(child, 'exit')
  onTestFinished(() => child.kill('SIGKILL') && exit)
  const [line] = await Promise.race([once(child.stdout, 'data'), exit])
  const [url] = /http:\S+/.exec(line) ?? expect.unreachable(`The demo did not start: ${line}`)
  return { child, exit, url, client: supertest(url) }
}

test('two processes start together, save 200 recipes, and see each other’s changes and logins', SLOW, async () => {
  const folder = temporaryFolder()
  const [one, two] = await Promise.all([start(folder), start(folder)])

  await two.client.get('/menu')
  await two.client.get('/menu').expect('cache-status', /hit/)
  const next = await openEvents(`${two.url}/recipes/events`)
  await next()
  await one.client.patch('/api/recipes/1').send({ title: 'Seen by both' })
  await two.client.get('/menu').expect(/Seen by both/)
  expect(await next()).toContain('Seen by both')

  const { headers } = await one.client.post('/sign-up').type('form').send({ name: 'Ada', password: PASSWORD })
  await two.client.get('/account').set('cookie', headers['set-cookie'][0].split(';')[0]).expect(200)

  const save = (index) => {
    const { client } = index % 2 ? one : two
    return client.post('/recipes').field({ title: 'Pie', 'tags[_ids][]': 1 }).attach('photo', GIF, 'a.gif').expect(303)
  }
  // A third one cleans up while they save.
  await Promise.all([start(folder), ...Array.from({ length: 200 }, (_, index) => save(index))])
  const photos = (await one.client.get('/api/recipes')).body.map(({ photo }) => photo.slice(1))
  expect([photos.length, globSync('photos/*', { cwd: folder }).sort()]).toEqual([203, photos.sort()])

  const edits = [one, two].map(({ client }) => client.put('/recipes/2').field({ _version: 1, title: 'Mine' }))
  expect((await Promise.all(edits)).map(({ status }) => status).sort()).toEqual([303, 409])
})

test('start-up removes the upload of a process that was killed, and not that of one that runs', SLOW, async () => {
  const folder = temporaryFolder()
  const uploads = () => globSync('tmp/*/dobos-upload-*/*', { cwd: folder })
  const [killed, running] = await Promise.all([start(folder), start(folder)])
  const [broken, slow] = [killed, running].map(({ url }) => {
    const headers = { 'content-type': 'multipart/form-data; boundary=b' }
    const upload = request(`${url}/recipes`, { method: 'POST', headers })
    upload.write('--b\r\nContent-Disposition: form-data; name="photo"; filename="a.gif"\r\n\r\n')
    upload.write(Buffer.concat([GIF, Buffer.alloc(100_000)]))
    return upload
  })
  await expect.poll(uploads, { timeout: 20_000 }).toHaveLength(2)
  killed.child.kill('SIGKILL')
  await Promise.all([killed.exit, once(broken, 'error')])

  await start(folder)
  expect(uploads()).toHaveLength(1)
  slow.end('\r\n--b\r\nContent-Disposition: form-data; name="title"\r\n\r\nPie\r\n--b--\r\n')
  expect((await once(slow, 'response'))[0].statusCode).toBe(303)
})

test('SIGTERM ends the demo while a mail server stalls and an event stream is open', SLOW, async () => {
  // It greets, and then never answers. Nodemailer would wait for ten minutes, and so beyond this test's timeout.
  const smtp = createServer((socket) =>
    socket
      .on('error', () => {})
      .resume()
      .write('220 Hello\r\n'),
  )
  await once(smtp.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => smtp.close())
  const { child, exit, url } = await start(temporaryFolder(), { MAIL_URL: `smtp://127.0.0.1:${smtp.address().port}` })
  const next = await openEvents(`${url}/recipes/events`)
  await next()
  const body = new URLSearchParams({ name: 'Ada', email: 'ada@example.com', message: 'Hello' })
  const sending = fetch(`${url}/contact-manager`, { method: 'POST', body }).catch(() => 'cut off')
  await once(smtp, 'connection')

  child.kill('SIGTERM')
  expect([await next(), await sending, await exit]).toEqual([undefined, 'cut off', [0, null]])
})
