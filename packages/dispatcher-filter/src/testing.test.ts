import { expect, test } from 'vitest'
import { compareStacks } from './testing.ts'

test('reports each difference in status, headers and body', async () => {
  const before = { fetch: async (request) => new Response(await request.bytes(), { headers: { a: '1', id: '1' } }) }
  const after = { fetch: () => new Response(Uint8Array.of(0xfe), { status: 201, headers: { b: '2', id: '2' } }) }
  const probe = { url: '/x?y', method: 'POST', body: Uint8Array.of(0xff) }
  expect(await compareStacks(before, after, [probe], { ignoreHeaders: ['ID'] })).toEqual([
    { request: 'POST /x?y', part: 'status', before: 200, after: 201 },
    { request: 'POST /x?y', part: 'header a', before: '1', after: null },
    { request: 'POST /x?y', part: 'body', before: '(binary) ff', after: '(binary) fe' },
    { request: 'POST /x?y', part: 'header b', before: null, after: '2' },
  ])
  expect(await compareStacks(before, before, [probe])).toEqual([])
})
