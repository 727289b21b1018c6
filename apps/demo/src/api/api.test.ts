import { expect, test } from 'vitest'
import { open } from '../../test/helpers.ts'

test('a list of 500,000 rows or ids is refused with a single error', async () => {
  const { client } = await open()
  const list = Array(500_000).fill(1)
  for (const [field, value] of [
    ['steps', list],
    ['tags', { _ids: list }],
  ]) {
    const { status, body } = await client.post('/api/recipes').send({ title: 'Pie', [field]: value })
    expect([status, body.errors]).toEqual([422, { [field]: [expect.objectContaining({ rule: '_maxRows' })] }])
  }
})

test('a path or a method that the API lacks gets its CORS headers and its error format', async () => {
  const { client } = await open()
  for (const [method, path, status] of [
    ['get', '/api', 404],
    ['get', '/api/recipes/x', 404],
    ['post', '/api/nowhere', 404],
    ['delete', '/api/recipes', 405],
  ]) {
    expect(await client[method](path).set('origin', 'https://a.test')).toMatchObject({
      status,
      type: 'application/problem+json',
      headers: { 'access-control-allow-origin': '*' },
    })
  }
  await client.options('/api/x').set({ origin: 'https://a.test', 'access-control-request-method': 'GET' }).expect(204)
  expect(await client.get('/apiary')).toMatchObject({ status: 404, type: 'text/html' })
})
