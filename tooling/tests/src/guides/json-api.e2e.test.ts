import { expect, onTestFinished, test } from 'vitest'
import { Reader } from './reader.ts'

test('A JSON API: its tokens, pages and document work as the page says', { timeout: 480_000 }, async () => {
  const reader = new Reader()
  onTestFinished(() => reader.close())
  await reader.makeProject()
  await reader.follow('docs/recipes/json-api.md')
  await reader.run('npm test && npm run typecheck')

  // In debug mode, a response that does not fit its schema is logged.
  const server = await reader.start(['npm', 'run', 'dev'])
  const issueToken = async () => (await reader.run('node_modules/.bin/dobos token phone')).trim()
  const [replaced, current] = [await issueToken(), await issueToken()]
  const call = (method, path, token = current, body = undefined) =>
    fetch(server.url + path, {
      method,
      body: JSON.stringify(body),
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json', origin: 'https://example.com' },
    })

  const added = await call('POST', '/api/cakes', current, { name: 'Sacher', layers: 2, id: 99 })
  const [path, sacher] = [added.headers.get('location'), { id: 2, name: 'Sacher', layers: 2 }]
  expect(await (await call('GET', path, 'none')).json()).toEqual(sacher)
  expect(await (await call('GET', '/api/cakes?after=1')).json()).toEqual([sacher])
  expect((await call('GET', '/api/cakes/1e99')).status).toBe(422)
  const refused = await call('DELETE', path, replaced)
  expect([refused.status, refused.headers.get('access-control-allow-origin')]).toEqual([401, '*'])
  expect([(await call('DELETE', path)).status, (await call('DELETE', path)).status]).toEqual([204, 404])

  const { paths } = JSON.parse(reader.read('openapi.json'))
  expect(Object.keys(paths)).toEqual(['/api/cakes', '/api/cakes/{id}'])
  expect([paths['/api/cakes'].get.security, paths['/api/cakes'].post.security]).toEqual([
    undefined,
    [expect.anything()],
  ])
  expect((await (await call('GET', '/docs.json')).json()).paths).toEqual(paths)
  expect(await (await fetch(`${server.url}/docs`, { headers: { accept: 'text/html' } })).text()).toMatch(
    /<h1.*Add a cake/s,
  )
  await server.stop()
  expect(server.output()).not.toContain('does not fit')
})
