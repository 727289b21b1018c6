// What users do with the document: generate a client from it, and read it in a browser.
import { existsSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { AuthenticationMiddleware, BearerAuthenticator, GuardMiddleware } from '@dobos/auth'
import { BodyParserMiddleware } from '@dobos/body-parser'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import { Router, RoutingMiddleware } from '@dobos/routing'
import { SecurityHeadersMiddleware } from '@dobos/security'
import { Validator } from '@seriousme/openapi-schema-validator'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import openapiTS, { astToString } from 'openapi-typescript'
import { chromium } from 'playwright-core'
import ts from 'typescript'
import * as v from 'valibot'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { serve, temporaryFolder } from '#testing'
import { openApiHandler, validated } from './index.ts'

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync)

const MARKUP = '<img src=x onerror="document.title=1"> & more'
const Layer = z
  .object({
    flavor: z.enum(['chocolate', 'caramel']),
    get toppings() {
      return z.array(Layer).optional()
    },
  })
  .meta({ id: 'Layer' })
const NewCake = z.object({ name: z.string().min(1).max(80).describe('As the menu shows it.'), layers: z.array(Layer) })
const Cake = NewCake.extend({ id: z.int() }).meta({ id: 'Cake' })
const params = type({ id: 'string.integer.parse' })
const query = toStandardJsonSchema(
  v.object({ tag: v.array(v.string()), filter: v.optional(v.object({ color: v.string() })) }),
)

class CakesController {
  index = validated(
    { summary: 'Search the cakes', description: MARKUP, query, responses: { 200: query } },
    (_request, response, input) => response.withJson(input.query),
  )
  add = validated({ summary: 'Bake a cake', body: NewCake, responses: { 201: Cake } }, (_request, response, { body }) =>
    response.withStatus(201).withJson({ id: 7, ...body }),
  )
  delete = validated({ params, responses: { 204: null } }, (_request, response) => response.withStatus(204))
}

function routes(builder) {
  const authenticators = [new BearerAuthenticator({ findUser: (token) => token === 'secret' && {} })]
  builder.scope(
    '/api',
    { middleware: [new AuthenticationMiddleware({ authenticators }), new GuardMiddleware()] },
    (api) => {
      api.registerController('Cakes', CakesController).resources('Cakes', { only: ['index', 'create', 'delete'] })
      const schemas = {
        tags: ['Cakes'],
        params,
        headers: z.object({ 'X-Camera': z.string().default('unknown') }),
        files: { photo: { types: ['image/png'], maxSize: 1000 } },
        responses: { 200: z.object({ size: z.int() }) },
      }
      api.put(
        '/cakes/{id}/photo',
        validated(schemas, (_request, response, { files }) => response.withJson({ size: files.photo.size })),
      )
    },
  )
  builder.get('/docs', openApiHandler({ title: 'Bakery', version: '1', description: 'Cakes, and their photos.' }))
}

function bakery(security) {
  const layers = [
    new SecurityHeadersMiddleware(security),
    new ErrorHandlerMiddleware({ log: false }),
    new BodyParserMiddleware(),
  ]
  return serve({ layers: [...layers, new RoutingMiddleware({ router: new Router(routes) })], debug: true })
}

const CLIENT = `
import createClient from 'openapi-fetch'
import type { paths } from './api.js'

export async function run(baseUrl: string) {
  const api = createClient<paths>({ baseUrl, headers: { authorization: 'Bearer secret' } })
  const layers = [{ flavor: 'chocolate' as const, toppings: [{ flavor: 'caramel' as const }] }]
  const added = await api.POST('/api/cakes', { body: { name: 'Dobos', layers } })
  const id: number = added.data!.id
  // @ts-expect-error: the name is text
  const refused = await api.POST('/api/cakes', { body: { name: 7, layers } })
  const pointer: string | false = 'errors' in refused.error! && refused.error.errors[0].pointer
  const found = await api.GET('/api/cakes', { params: { query: { tag: ['one'], filter: { color: 'red' } } } })
  const path = { id: String(id) }
  const photo = await api.PUT('/api/cakes/{id}/photo', {
    params: { path },
    body: { photo: 'abc' },
    bodySerializer({ photo }) {
      const form = new FormData()
      form.append('photo', new Blob([photo], { type: 'image/png' }))
      return form
    },
  })
  const deleted = await api.DELETE('/api/cakes/{id}', { params: { path } })
  const anonymous = await createClient<paths>({ baseUrl }).DELETE('/api/cakes/{id}', { params: { path } })
  return [added.data?.layers[0].toppings, pointer, found.data, photo.data?.size, deleted.response.status, anonymous.error?.title]
}`

test('a client that openapi-typescript generates compiles, and talks to the application', {
  timeout: 120_000,
}, async () => {
  const { url, logs } = await bakery()
  const document = await (await fetch(new URL('/docs', url))).json()
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true })

  const folder = temporaryFolder({ 'package.json': '{ "type": "module" }', 'client.ts': CLIENT })
  symlinkSync(fileURLToPath(new URL('../node_modules', import.meta.url)), `${folder}/node_modules`)
  writeFileSync(`${folder}/api.ts`, astToString(await openapiTS(document)))
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
  }
  const program = ts.createProgram([`${folder}/client.ts`], options)
  const problems = ts.getPreEmitDiagnostics(program)
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([])

  program.emit()
  const { run } = await import(`${folder}/client.js`)
  const found = { tag: ['one'], filter: { color: 'red' } }
  expect(await run(new URL(url).origin)).toEqual([[{ flavor: 'caramel' }], '#/name', found, 3, 204, 'Unauthorized'])
  expect(logs).toEqual([])
})

test('the page works at any width, under a strict policy, from its own host', { timeout: 120_000 }, async ({
  skip,
}) => {
  skip(!executablePath, 'Chromium is not on PATH, and CHROMIUM does not name it')
  const browser = await chromium.launch({ executablePath })
  onTestFinished(() => browser.close())
  for (const [width, security] of [
    [1200, undefined],
    [375, { csp: { 'default-src': ["'none'"], 'style-src': ["'self'"] } }],
  ]) {
    const { origin } = new URL((await bakery(security)).url)
    const page = await browser.newPage({ viewport: { width, height: 900 } })
    const requested = []
    const complaints = []
    page.on('request', (request) => requested.push(request.url()))
    page.on('console', (message) => message.location().url.endsWith('/favicon.ico') || complaints.push(message.text()))
    await page.goto(`${origin}/docs`)
    if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/${width}.png`, fullPage: true })

    expect([requested, complaints]).toEqual([[`${origin}/docs`, `${origin}/docs?format=css`], []])
    expect(await page.innerText('main')).toContain(MARKUP)
    const facts = await page.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      isStyled: getComputedStyle(document.querySelector('section')).borderRadius === '8px',
      deadLinks: [...document.links].filter(({ hash }) => hash && !document.getElementById(hash.slice(1))).length,
    }))
    expect(facts).toEqual({ width, isStyled: true, deadLinks: 0 })
  }
})
