import { symlinkSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Validator } from '@seriousme/openapi-schema-validator'
import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { createToken, open, signUp } from '../../test/helpers.ts'

const CLIENT = `
import createClient from 'openapi-fetch'
import type { components, paths } from './api.js'

export async function run(baseUrl: string, token: string) {
  const api = createClient<paths>({ baseUrl, headers: { authorization: 'Bearer ' + token } })
  const name: string = (await api.GET('/api/me')).data!.name
  const added = await api.POST('/api/recipes', { body: { title: 'Pie', tags: [4], steps: ['Mix'] } })
  const recipe: components['schemas']['Recipe'] = added.data!
  const params = { path: { id: String(recipe.id) } }
  await api.PUT('/api/recipes/{id}', { params, body: { ...recipe, minutes: 20 } })
  await api.PATCH('/api/recipes/{id}', { params, body: { summary: 'Round' } })
  const { minutes, summary, tags, steps } = (await api.GET('/api/recipes/{id}', { params })).data!
  const page = await api.GET('/api/recipes', { params: { query: { page: 2, limit: 3 } } })
  // @ts-expect-error: a new recipe needs a title
  const refused = await api.POST('/api/recipes', { body: {} })
  const rule: string | false = 'errors' in refused.error! && refused.error.errors.title[0].rule
  const anonymous = await createClient<paths>({ baseUrl }).DELETE('/api/recipes/{id}', { params })
  const deleted = await api.DELETE('/api/recipes/{id}', { params })
  return {
    name,
    stored: [minutes, summary, tags[0].label, steps[0].text],
    page: page.data?.map(({ title }) => title),
    rule,
    statuses: [anonymous.error?.status, deleted.response.status],
  }
}`

test('the OpenAPI document is valid, and a client made from it compiles and works', { timeout: 120_000 }, async () => {
  // In debug, a response that does not fit its schema is logged as an error.
  const { url, client, logs } = await open({ debug: true })
  const { body: document } = await client.get('/api/docs.json')
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true })
  expect(document['x-undescribed']).toBeUndefined()
  expect(document.paths['/api/recipes'].post.security).toEqual([{ bearer: [] }, {}])

  const folder = temporaryFolder({ 'package.json': '{ "type": "module" }', 'client.ts': CLIENT })
  symlinkSync(fileURLToPath(new URL('../../node_modules', import.meta.url)), `${folder}/node_modules`)
  writeFileSync(`${folder}/api.ts`, astToString(await openapiTS(document)))
  const program = ts.createProgram([`${folder}/client.ts`], {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
  })
  const problems = ts.getPreEmitDiagnostics(program)
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([])

  program.emit()
  const { run } = await import(`${folder}/client.js`)
  expect(await run(url, await createToken(await signUp(url, 'Ada')))).toEqual({
    name: 'Ada',
    stored: [20, 'Round', 'Quick', 'Mix'],
    page: ['Pie'],
    rule: '_required',
    statuses: [401, 204],
  })
  expect(logs.filter((line) => line.startsWith('error'))).toEqual([])
})
