import { rmSync } from 'node:fs'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { freePort } from '../../../../packages/proxy/test/helpers.ts'
import { openPage } from './browser.ts'
import { Reader } from './reader.ts'

vi.setConfig({ testTimeout: 120_000, hookTimeout: 480_000 })

const reader = new Reader()
beforeAll(async () => {
  await reader.makeProject()
  await reader.follow('docs/recipes/vite.md')
  await reader.run('npm test && npm run typecheck')
})
afterAll(() => reader.close())

test('in production, Dobos serves the build, and its page for any path but those of the API', async (context) => {
  const { url } = await reader.start(['npm', 'start'])
  const navigate = (path) => fetch(url + path, { headers: { accept: 'text/html' } })
  const index = await navigate('/cakes/7')
  const script = await fetch(url + /src="(.*?)"/.exec(await index.text())[1])
  expect(index.headers.get('cache-control')).toBe('no-cache')
  expect(script.headers.get('cache-control')).toMatch(/max-age=31536000.*immutable/)
  expect([(await navigate('/api/pies')).status, (await fetch(`${url}/assets/old.js`)).status]).toEqual([404, 404])

  const page = await openPage(context, url)
  await page.goto('/cakes/7')
  expect(await page.getByText('You are').innerText()).toBe('You are at /cakes/7. We have Dobos and Esterházy.')
})

test('in development, Vite reaches the API without a build, and an edit updates the page', async (context) => {
  rmSync(`${reader.project}/dist`, { recursive: true })
  const port = await freePort()
  await reader.start(['npm', 'run', 'dev'], { port })
  const vite = await reader.start(['npx', 'vite', `--port=${await freePort()}`], { port })
  expect(await (await fetch(`${vite.url}/api/cakes`)).json()).toEqual(['Dobos', 'Esterházy'])

  const page = await openPage(context, vite.url)
  await Promise.all([page.waitForEvent('console', (line) => line.text().includes('connected.')), page.goto('/cakes/7')])
  await page.getByText('We have Dobos').waitFor()
  reader.write('client/main.ts', reader.read('client/main.ts').replace('We have', 'We sell'))
  expect(await page.getByText('We sell').innerText()).toBe('You are at /cakes/7. We sell Dobos and Esterházy.')
})
