import { once } from 'node:events'
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { request } from 'node:http'
import { basename, join } from 'node:path'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { freePort } from '../../../../packages/proxy/test/helpers.ts'
import { run } from '../packing.ts'
import { temporaryFolder } from '../testing.ts'
import { Reader } from './reader.ts'

vi.setConfig({ testTimeout: 240_000, hookTimeout: 480_000 })

const reader = new Reader()
beforeAll(() => reader.follow('docs/getting-started.md'))
afterAll(() => reader.close())

test('Getting started: the guestbook keeps its entries, and refuses what the page says', async () => {
  const { url, stop } = await reader.start(['npm', 'start'])
  const sign = (body, headers = {}) =>
    fetch(url, { method: 'POST', body: new URLSearchParams(body), headers, redirect: 'manual' })

  expect(await (await fetch(url)).text()).toContain('<b>Ada</b>: Lovely cake')
  expect(await (await fetch(`${url}/entries/2`)).text()).not.toContain('routes.ts')
  expect((await sign('name=a&message=b', { 'sec-fetch-site': 'cross-site' })).status).toBe(403)
  expect((await sign('name[a]=1&message[]=2&message[][toString]=3')).status).toBe(422)
  const statuses = []
  for (let count = 0; count < 10; count++) statuses.push((await sign('name=a&message=b')).status)
  expect(statuses).toEqual([...Array(9).fill(303), 429])
  await stop()
})

/** Carries out the COPY and RUN lines of the project's Dockerfile in a new folder. Gives its two commands too. */
async function buildWithoutDocker() {
  const [image, dockerfile] = [temporaryFolder(), reader.read('Dockerfile')]
  const ignored = reader.read('.dockerignore').split('\n')
  for (const [, instruction, rest] of dockerfile.matchAll(/^(COPY|RUN) (.*)/gm)) {
    // There is no user "node" here.
    if (instruction === 'RUN') await run('sh', ['-c', rest.replace(' -o node', '')], image)
    else {
      const sources = rest.split(' ')
      const target = sources.pop()
      for (const source of sources) {
        const filter = (path) => !ignored.some((name) => name && path === join(reader.project, name))
        const copy = join(image, target, target.endsWith('/') ? basename(source) : '')
        cpSync(join(reader.project, source), copy, { recursive: true, filter })
      }
    }
  }
  const commandOf = (instruction) => JSON.parse(new RegExp(`^${instruction} [^[]*(.*)`, 'm').exec(dockerfile)[1])
  return { image, entrypoint: commandOf('ENTRYPOINT'), healthCheck: commandOf('HEALTHCHECK') }
}

test('Docker: the steps make a server that is healthy, and finishes a request on SIGTERM', async () => {
  await reader.follow('docs/recipes/docker.md')
  reader.write('.env', 'SECRET=caramel')
  const { image, entrypoint, healthCheck } = await buildWithoutDocker()
  expect(
    ['.env', 'node_modules/typescript', 'data/guestbook.sqlite'].filter((one) => existsSync(join(image, one))),
  ).toEqual([])

  const port = await freePort()
  const checkHealth = () => run('env', [`PORT=${port}`, ...healthCheck], image)
  const onLoopback = entrypoint.map((word) => word.replace('0.0.0.0', '127.0.0.1'))
  const server = await reader.start([...onLoopback, '--trust-proxy', '172.17.0.1'], { cwd: image, port })
  await checkHealth()

  const headers = { 'content-type': 'application/x-www-form-urlencoded', expect: '100-continue' }
  const slow = request(server.url, { method: 'POST', headers })
  await once(slow, 'continue')
  const stopped = server.stop()
  await vi.waitFor(() => expect(server.output()).toContain('Received SIGTERM'), { timeout: 5000 })
  const [answer] = await once(slow.end('name=Last&message=guest'), 'response')
  expect([answer.statusCode, await stopped]).toEqual([303, 0])
  expect(readFileSync(join(image, 'data/guestbook.sqlite'), 'latin1')).toContain('Lastguest')
  await expect(checkHealth()).rejects.toThrow('ECONNREFUSED')
})
