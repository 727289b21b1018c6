import { Router } from '@dobos/routing'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { openApi, validated } from '../index.ts'
import { referencePage } from './reference-page.ts'

function textOfPage(path, body) {
  const handler = validated({ body }, (_request, response) => response)
  const document = openApi(new Router((routes) => routes.post(path, handler)), { title: 'Bakery', version: '1' })
  return referencePage(document).replace(/<[^>]*>/g, '')
}

test.each([
  [z.string().max(20).nullable(), 'string length ≤ 20 | null'],
  [z.array(z.string().min(2)).max(3), 'list of (string length ≥ 2) items ≤ 3'],
  [z.array(z.enum(['a', 'b'])), 'list of (&#34;a&#34; | &#34;b&#34;)'],
  [z.array(z.string()).nullable(), 'list of string | null'],
  [z.record(z.string(), z.number().min(1)), 'map of (number ≥ 1)'],
  [z.tuple([z.number(), z.string()], z.boolean()), '[number, string, …boolean]'],
  [z.tuple([z.object({ flavor: z.string() })]), 'flavor string required'],
  [z.object({}).meta({ id: 'Cake/Pie' }), 'Cake_Pie'],
])('the page shows all of a type: %#', (body, text) => {
  expect(textOfPage('/cakes', body)).toContain(text)
})

test('a group is named by its path as people read it', () => {
  expect(textOfPage('/api/gebäck', z.string())).toContain('Gebäck')
})
