import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { openPage } from './browser.ts'
import { type Program, Reader } from './reader.ts'

vi.setConfig({ testTimeout: 120_000, hookTimeout: 480_000 })

const PASSWORD = 'seven thin layers'
const reader = new Reader()
let server: Program

beforeAll(async () => {
  await reader.makeProject()
  await reader.follow('docs/recipes/login.md')
  await reader.run('npm test')
  for (const page of ['uploads', 'events-and-sockets', 'testing']) await reader.follow(`docs/recipes/${page}.md`)
  server = await reader.start(['node_modules/.bin/dobos', 'serve'])
})
afterAll(() => reader.close())

const get = (path, cookie = '', headers = {}) =>
  fetch(server.url + path, { headers: { cookie, ...headers }, redirect: 'manual' })
const post = (path, body, cookie = '') =>
  fetch(server.url + path, { method: 'POST', body, headers: { cookie }, redirect: 'manual' })
const account = (path, name, password = PASSWORD) => post(path, new URLSearchParams({ name, password }))
const signUp = async (name) => (await account('/sign-up', name)).headers.get('set-cookie').split(';')[0]
const connect = (headers) => new WebSocket(`${server.url.replace('http', 'ws')}/chat/socket`, { headers })

test('the files of the four recipes type-check together', async () => {
  expect(await reader.run('npm run typecheck')).toContain('tsc')
})

describe('Login', () => {
  test('refuses a taken name, a short password and a wrong one', async () => {
    expect(await (await account('/sign-up', 'ADA')).text()).toContain('This name is taken.')
    expect(await (await account('/sign-up', '"><b>', 'short')).text()).toMatch(/at least 12.*value="&#34;&#62;&#60;b/s)
    for (const name of ['ada', 'nobody']) {
      const answer = await account('/login', name, 'wrong')
      expect([answer.status, answer.headers.has('set-cookie')]).toEqual([422, false])
    }
  })

  test('leads back only to its own site', async () => {
    expect((await account('/login?redirect=//example.com', 'ada')).headers.get('location')).toBe('/account')
  })
})

describe('Uploads and downloads', () => {
  const stored = () => readdirSync(`${reader.project}/data/files`).length
  const upload = (cookie, content, name = 'a.txt', path = '/files') => {
    const form = new FormData()
    form.append('file', new Blob([content]), name)
    return post(path, form, cookie)
  }

  test('gives a file back as a download, and to its owner only', async () => {
    const [owner, other, before] = [await signUp('owner'), await signUp('other'), stored()]
    await upload(owner, '<script>alert(1)</script>', '../<Menü>.html')
    const [, path] = /href="(.*)">&#60;Menü&#62;.html/.exec(await (await get('/files', owner)).text())

    const part = await get(path, owner, { range: 'bytes=0-7' })
    expect([part.status, await part.text()]).toEqual([206, '<script>'])
    expect(part.headers.get('content-disposition')).toMatch(/^attachment;.*Men%C3%BC/)
    const refused = [await get(path), await get(path, other), await post(`${path}/delete`, null, other)]
    expect(refused.map(({ status }) => status)).toEqual([401, 404, 404])

    await post(`${path}/delete`, null, owner)
    expect([(await get(path, owner)).status, stored()]).toEqual([404, before])
  })

  test('keeps nothing of a visitor, of a large file, or past the number of files', async () => {
    const [cookie, before] = [await signUp('hoarder'), stored()]
    expect((await upload('', 'a')).status).toBe(401)
    expect((await upload(cookie, 'a', 'a.txt', '/logout')).status).toBe(413)
    expect((await upload(cookie, new Uint8Array(10_000_001))).status).toBe(413)
    const answers = await Promise.all(Array.from({ length: 22 }, () => upload(cookie, 'a')))
    expect(answers.map(({ status }) => status).sort()).toEqual([...Array(20).fill(303), 409, 409])
    expect(stored()).toBe(before + 20)
  })
})

describe('Events and sockets', () => {
  test('refuses visitors and other sites, and closes a socket that floods', async () => {
    const cookie = await signUp('flooder')
    expect((await get('/news/events')).status).toBe(401)
    await expect(once(connect({}), 'open')).rejects.toThrow('401')
    await expect(once(connect({ cookie, origin: 'https://example.com' }), 'open')).rejects.toThrow('403')

    const [socket, received] = [connect({ cookie }), []]
    await once(socket, 'open')
    socket.on('message', (data) => received.push(JSON.parse(data)))
    for (let count = 0; count < 30; count++) socket.send('Hello')
    expect((await once(socket, 'close'))[0]).toBe(1008)
    expect(received).toEqual(Array(20).fill({ name: 'flooder', text: 'Hello' }))
  })
})

test('in Chromium, a member logs in, chats, gets news and logs out', async (context) => {
  const page = await openPage(context, server.url)
  await page.goto('/chat')
  await page.getByLabel('Name').fill('ada')
  await page.getByLabel('Password').fill(PASSWORD)
  await page.getByRole('button').click()

  const cookie = await signUp('friend')
  const friend = connect({ cookie })
  await once(friend, 'open')
  const heard = once(friend, 'message')
  await page.getByLabel('Message').fill('<b>Hi</b>')
  await page.getByRole('button').click()
  expect(JSON.parse((await heard)[0])).toEqual({ name: 'ada', text: '<b>Hi</b>' })
  expect(await page.innerText('li')).toBe('ada: <b>Hi</b>')

  await Promise.all([page.waitForResponse('**/news/events'), page.goto('/news')])
  await post('/news', new Blob(['{"text":"Baked"}'], { type: 'application/json' }), cookie)
  expect(await page.innerText('li')).toBe('friend: Baked')

  await page.goto('/account')
  await Promise.all([page.waitForURL('/'), page.getByRole('button').click()])
  await page.goto('/files')
  expect(await page.title()).toBe('Log in')
})

test('login attempts are limited, and SIGTERM ends open streams and sockets', async () => {
  const cookie = await signUp('last')
  const statuses = []
  for (let count = 0; count < 20; count++) statuses.push((await post('/login', new URLSearchParams())).status)
  expect(statuses.at(-1)).toBe(429)

  const [events, socket] = [await get('/news/events', cookie), connect({ cookie })]
  await vi.waitFor(() => expect(socket.readyState).toBe(WebSocket.OPEN), { timeout: 10_000 })
  const [[closeCode], , exitCode] = await Promise.all([once(socket, 'close'), events.text(), server.stop()])
  expect([closeCode, exitCode]).toEqual([1001, 0])
  expect(server.output()).not.toMatch(/\n\s+at /)
})
