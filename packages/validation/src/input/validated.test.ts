import { createHook } from 'node:async_hooks'
import { BodyParserMiddleware } from '@dobos/body-parser'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import { HttpRequest, HttpResponse, html } from '@dobos/http'
import { Router, RoutingMiddleware } from '@dobos/routing'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { createServer } from '#testing'
import { ValidationError, validated } from '../index.ts'

const echo = (_request, response, input) => response.withJson(input)
const json = (value, type = 'application/json') => ({
  method: 'POST',
  headers: { 'content-type': type },
  body: JSON.stringify(value),
})
const form = (text) => ({ method: 'POST', body: new URLSearchParams(text) })
const placesOf = ({ errors }) => errors.map((fault) => `${fault.in} ${fault.pointer}`).sort()

function application(declare, { layers = [new ErrorHandlerMiddleware(), new BodyParserMiddleware()], debug } = {}) {
  const server = createServer({ layers: [...layers, new RoutingMiddleware({ router: new Router(declare) })], debug })
  const ask = (path, init) => server.fetch(new Request(`http://localhost${path}`, init))
  return { server, logs: server.logs, ask, read: async (path, init) => (await ask(path, init)).json() }
}

const route = (schemas, handler = echo, options = undefined) =>
  application((routes) => routes.connect('/{id?}', validated(schemas, handler)), options)

const digits = v.pipe(v.string(), v.digits(), v.transform(Number))
const LIBRARIES = {
  Zod: {
    params: z.object({ id: z.coerce.number().int() }),
    query: z.object({ filter: z.object({ color: z.enum(['red']) }), tag: z.array(z.string()) }),
    headers: z.object({ 'X-Oven': z.string().min(2) }),
    body: z.object({ layers: z.array(z.object({ name: z.string() })) }),
  },
  Valibot: {
    params: v.object({ id: digits }),
    query: toStandardJsonSchema(v.object({ filter: v.object({ color: v.literal('red') }), tag: v.array(v.string()) })),
    headers: toStandardJsonSchema(v.object({ 'X-Oven': v.pipe(v.string(), v.minLength(2)) })),
    body: v.object({ layers: v.array(v.object({ name: v.string() })) }),
  },
  ArkType: {
    params: type({ id: 'string.integer.parse' }),
    query: type({ filter: { color: '"red"' }, tag: 'string[]' }),
    headers: type({ 'X-Oven': 'string >= 2' }),
    body: type({ layers: type({ name: 'string' }).array() }),
  },
}

describe.each(Object.entries(LIBRARIES))('%s', (_name, schemas) => {
  const post = (body, oven) => ({ ...json(body), headers: { 'content-type': 'application/json', 'x-oven': oven } })

  test("the handler gets each schema's output, and request.params stays text", async () => {
    const { read } = route(schemas, (request, response, input) => response.withJson({ input, raw: request.params }))
    expect(await read('/7?filter[color]=red&tag=a', post({ layers: [{ name: 'cream' }] }, 'north'))).toMatchObject({
      raw: { id: '7' },
      input: {
        params: { id: 7 },
        query: { filter: { color: 'red' }, tag: ['a'] },
        headers: { 'X-Oven': 'north' },
        body: { layers: [{ name: 'cream' }] },
      },
    })
  })

  test('the faults of all parts come in one 422', async () => {
    const answer = await route(schemas).ask('/x?filter[color]=blue&tag=a', post({ layers: [{ name: 1 }] }, 'n'))
    const problem = await answer.json()
    expect([answer.status, answer.headers.get('content-type')]).toEqual([422, 'application/problem+json'])
    expect(problem).toMatchObject({ type: 'about:blank', title: 'Unprocessable Content', status: 422 })
    expect(placesOf(problem)).toEqual([
      'body #/layers/0/name',
      'headers #/X-Oven',
      'params #/id',
      'query #/filter/color',
    ])
    expect(problem.errors.every(({ detail }) => detail.length > 5)).toBe(true)
  })

  test('synchronous schemas create no promise', () => {
    const handler = validated(schemas, echo)
    const request = new HttpRequest({ ...post({}, 'north'), url: '/?filter[color]=red&tag=a' })
      .withAttribute('params', { params: { id: '7' } })
      .withParsedBody({ layers: [] })
    let promises = 0
    const hook = createHook({ init: (_id, kind) => (promises += Number(kind === 'PROMISE')) }).enable()
    const statuses = [request, request.withParsedBody(1)].map((one) => handler(one, new HttpResponse()).status)
    hook.disable()
    expect([statuses, promises]).toEqual([[200, 422], 0])
  })
})

describe('async checks', () => {
  const isFree = async (name) => name !== 'taken'

  test.each([
    ['Zod', z.object({ name: z.string().refine(isFree, 'Taken.') })],
    ['Zod, unseen', z.object({ name: z.string().refine((name) => isFree(name), 'Taken.') })],
    [
      'ArkType',
      type({ name: 'string' }).pipe(async (value, context) =>
        (await isFree(value.name)) ? value : context.error({ path: ['name'], message: 'Taken.' }),
      ),
    ],
    [
      'ArkType, with a second schema',
      type({ name: 'string' }).pipe(async (value) =>
        type({ name: type('"free"').configure({ message: 'Taken.' }) })(value),
      ),
    ],
    ['Valibot', v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken.')) })],
  ])('%s', async (_name, query) => {
    const { read } = route({ query, body: z.number() })
    expect(await read('/?name=free', json(1))).toEqual({ query: { name: 'free' }, body: 1 })
    const problem = await read('/?name=taken', json('1'))
    expect(placesOf(problem)).toEqual(['body #', 'query #/name'])
    expect(problem.errors[0].detail).toBe('Taken.')
  })

  test.each([
    ['an async refine', (check) => z.string().refine(check)],
    ['a refine that gives a promise', (check) => z.string().refine(() => check())],
    ['superRefine', (check) => z.string().superRefine(check)],
    ['check', (check) => z.string().check(check)],
    ['custom', (check) => z.custom(() => check())],
    ['transform', (check) => z.string().transform(() => check())],
    ['codec', (check) => z.codec(z.string(), z.string(), { decode: () => check(), encode: String })],
    ['lazy', (check) => z.lazy(() => z.string().refine(check))],
  ])('a rejection in %s of Zod happens once, gives 500, and is handled', async (_name, makeSchema) => {
    const unhandled = []
    const note = (error) => unhandled.push(error)
    process.on('unhandledRejection', note)
    onTestFinished(() => process.off('unhandledRejection', note))
    let calls = 0
    const name = makeSchema(async () => {
      calls++
      throw new Error('The database is down.')
    })
    const { ask, logs } = route({ body: z.object({ cakes: z.array(z.object({ name }).optional()) }) })
    expect((await ask('/', json({ cakes: [{ name: 'a' }] }))).status).toBe(500)
    await new Promise(setImmediate)
    expect([calls, unhandled, logs[0]]).toEqual([1, [], expect.stringContaining('The database is down.')])
  })

  test("a result that is another library's promise is awaited, and an empty list of issues is a failure", async () => {
    const schemaGiving = (result) => ({ '~standard': { version: 1, vendor: 'own', validate: () => result } })
    // biome-ignore lint/suspicious/noThenProperty: it stands for a promise that is not native.
    const thenable = { then: (resolve) => resolve({ value: 5 }) }
    expect(await route({ query: schemaGiving(thenable) }).read('/')).toEqual({ query: 5 })
    expect(placesOf(await route({ query: schemaGiving({ issues: [] }) }).read('/'))).toEqual(['query #'])
  })
})

describe('faults', () => {
  test('a pointer escapes its keys, as RFC 6901 does in a URI fragment', async () => {
    const sent = { 'a/b': 1, 'm~n': 1, 'c%d': 1, ' ': 1, '': 1, '\ud800': 1 }
    const { errors } = await route({ body: z.record(z.string(), z.string()) }).read('/', json(sent))
    expect(errors.map(({ pointer }) => pointer)).toEqual(['#/a~1b', '#/m~0n', '#/c%25d', '#/%20', '#/', '#/%EF%BF%BD'])
  })

  test('the answer stays small, whatever was sent', async () => {
    const many = await route({ body: z.array(z.string()) }).read('/', json(Array(1000).fill(1)))
    expect([many.errors.length, many.detail]).toEqual([50, expect.stringContaining('first 50 of its 1000 faults')])
    const long = json({ a: { ['k'.repeat(9000)]: 'x'.repeat(9000) } })
    const problem = await route({ body: v.record(v.string(), v.record(v.string(), v.number())) }).read('/', long)
    expect([problem.errors[0].pointer, problem.errors[0].detail.length]).toEqual(['#/a', 501])
  })

  test('the log names the field, but not a message that quotes its value', async () => {
    const { read, logs } = route({ body: v.object({ password: v.pipe(v.string(), v.regex(/\d/)) }) })
    expect((await read('/', json({ password: 'hunter' }))).errors[0].detail).toContain('hunter')
    expect(logs).toEqual(['warn: POST / 422 ValidationError: The request is not valid: check body.password.'])
  })

  test('they are the same without an error handler, and in debug', async () => {
    const answers = [{}, { layers: [new BodyParserMiddleware()] }, { debug: true }].map((options) =>
      route({ body: z.string() }, echo, options).read('/', json(1)),
    )
    const [usual, bare, debug] = await Promise.all(answers)
    expect(bare).toEqual(usual)
    expect(debug).toMatchObject(usual)
  })

  test("the error handler's renderer gets them, and other errors pass untouched", async () => {
    const renderer = ({ error, response }) => response.withJson(error.fields ?? error.message)
    const fail = async () => z.string().parse(1)
    const { ask, read } = route({ query: z.object({ a: z.string('No a.') }) }, fail, {
      layers: [new ErrorHandlerMiddleware({ renderer })],
    })
    expect(await read('/')).toEqual({ a: ['No a.'] })
    expect((await ask('/?a=1')).status).toBe(500)
  })
})

describe('bodies', () => {
  const body = z.object({ name: z.string() })

  test.each([
    [undefined, json({ name: 'a' }, 'Application/JSON; charset=utf-8'), 200],
    [undefined, json({ name: 'a' }, 'application/merge-patch+json'), 200],
    [undefined, json({ name: 'a' }, 'text/plain'), 415],
    [undefined, form('name=a'), 415],
    [undefined, { method: 'POST', headers: { 'content-length': '2' }, body: new Uint8Array(2) }, 415],
    [undefined, { method: 'POST' }, 422],
    [undefined, { ...json(), body: '' }, 422],
    [undefined, { ...json(), body: '{' }, 400],
    ['form', form('name=a'), 200],
    ['form', json({ name: 'a' }), 415],
    [['json', 'form'], form('name=a'), 200],
    ['application/merge-patch+json', json({ name: 'a' }), 415],
  ])('bodyType %j answers %j with %i', async (bodyType, init, status) => {
    expect((await route({ body, bodyType }).ask('/', init)).status).toBe(status)
  })

  test('a 415 says what to send, also without an error handler', async () => {
    const answer = await route({ body }, echo, { layers: [new BodyParserMiddleware()] }).ask('/', json(1, 'text/csv'))
    expect(answer.headers.get('accept')).toBe('application/json')
    expect(await answer.json()).toMatchObject({ detail: 'This route takes no "text/csv": send application/json.' })
  })

  test('an optional body may be absent, and null is a body', async () => {
    const { read } = route({ body: z.null().optional() })
    expect([await read('/', { method: 'POST' }), await read('/', json(null))]).toEqual([{}, { body: null }])
  })

  test("a type of one's own needs a parser, and the log says so", async () => {
    const schemas = { body: z.array(z.string()), bodyType: 'text/csv' }
    const csv = { ...json(0, 'text/csv'), body: 'a,b' }
    const parser = new BodyParserMiddleware({ parsers: { 'text/csv': ({ text }) => text.split(',') } })
    expect(await route(schemas, echo, { layers: [parser] }).read('/', csv)).toEqual({ body: ['a', 'b'] })
    const { ask, logs } = route(schemas)
    expect([(await ask('/', csv)).status, logs[0]]).toEqual([500, expect.stringContaining('parsed this text/csv body')])
  })

  test('lone values become lists at any depth in a form, but never in JSON', async () => {
    const tags = z.array(z.string())
    const Node = z.object({
      tags: tags.optional(),
      either: z.union([z.string(), tags]).optional(),
      get children() {
        return z.array(Node).optional()
      },
    })
    const { ask, read } = route({ body: Node, bodyType: ['json', 'form'] })
    expect(await read('/', form('tags=&either=a&children[0][children][0][tags]=b'))).toEqual({
      body: { tags: [], either: 'a', children: [{ children: [{ tags: ['b'] }] }] },
    })
    expect((await ask('/', json({ tags: 'a' }))).status).toBe(422)
  })
})

describe('forms', () => {
  const schemas = {
    bodyType: 'form',
    body: z.object({ address: z.object({ city: z.string().min(1, 'Name a <city>.') }) }),
    onInvalid: (request, response, { fields }) =>
      request.is('ajax') ? undefined : response.withHtml(html`${fields['address[city]']}${fields.constructor}`),
  }
  const taken = () => {
    throw new ValidationError([{ path: ['address', 'city'], message: 'Too far.' }])
  }

  test('onInvalid answers with the messages by field name, or leaves it to the usual answer', async () => {
    const { ask, read } = route(schemas)
    const answer = await ask('/', form('address[city]='))
    expect([answer.status, await answer.text()]).toEqual([422, 'Name a &#60;city&#62;.'])
    const ajax = { ...form('address[city]='), headers: { 'x-requested-with': 'XMLHttpRequest' } }
    expect(placesOf(await read('/', ajax))).toEqual(['body #/address/city'])
    expect((await ask('/', json({}))).status).toBe(415)
  })

  test.each([taken, async () => taken()])('it also gets the error that a handler throws', async (handler) => {
    expect(await (await route(schemas, handler).ask('/', form('address[city]=Eger'))).text()).toBe('Too far.')
  })
})

describe('uploads', () => {
  const files = { photo: { types: ['image/*'], maxSize: 4 }, scans: { optional: true, minCount: 2, maxCount: 3 } }
  const photo = ['photo', 'abcd', 'image/PNG']
  const scan = ['scans[]', 'x', 'text/plain']

  function upload(parts, schemas = { files }) {
    const body = new FormData()
    for (const [field, content, type] of parts) body.append(field, new Blob([content], { type }), 'a.png')
    body.append('caption', 'Hello')
    return route({ ...schemas, body: z.object({ caption: z.string() }) }).read('/', { method: 'POST', body })
  }

  test('the handler gets one file or a list, by field, beside the fields', async () => {
    expect(await upload([photo])).toMatchObject({
      body: { caption: 'Hello' },
      files: { photo: { size: 4 }, scans: [] },
    })
    expect((await upload([photo, scan, ['scans', 'y']])).files.scans).toHaveLength(2)
  })

  test.each([
    [[], '#/photo', 'A file is required.'],
    [[photo, photo], '#/photo', 'Send only one file, not 2.'],
    [[['photo', 'abcde', 'image/png']], '#/photo', 'The file "a.png" has 5 bytes, and may have at most 4.'],
    [[['photo', 'a', 'text/html']], '#/photo', 'The file "a.png" is "text/html", and must be image/*.'],
    [[photo, scan], '#/scans', 'Send at least 2 files, not 1.'],
    [[photo, scan, scan, scan, scan], '#/scans', 'Send at most 3 files, not 4.'],
    [[photo, ['other', 'x']], '#/other', 'This field takes no file.'],
  ])('%j is refused', async (parts, pointer, detail) => {
    expect((await upload(parts)).errors).toEqual([{ in: 'files', pointer, detail }])
  })

  test('a form without rules takes no file', async () => {
    expect(placesOf(await upload([photo], { bodyType: 'form' }))).toEqual(['files #/photo'])
  })
})

describe('responses', () => {
  const Cake = z.object({ id: z.number() })
  const responses = { 200: Cake, 204: null, '4XX': { type: 'text/*' } }

  test.each([
    [(response) => response.withJson({ id: '7' }), '#/id: Invalid input: expected number, received string'],
    [(response) => response.withJson({ id: 7, hash: 'x' }), '#/hash is sent, but is not in the schema'],
    [async () => Response.json({}), '#/id: Invalid input'],
    [(response) => response.withText('7'), 'its Content-Type is "text/plain", and not application/json'],
    [(response) => response.withJson(1).withBody('{'), 'checking it failed with'],
    [(response) => response.withStatus(201).withJson({ id: 7 }), 'that status is not listed'],
    [(response) => response.withStatus(204).withJson(1), 'it has content, but lists none'],
    [(response) => response.withStatus(404).withJson(1), 'and not text/*'],
  ])('%s is reported in debug, and is sent as in production', async (answer, problem) => {
    const [debug, production] = [true, false].map((on) =>
      route({ responses }, (_request, response) => answer(response), { debug: on }),
    )
    expect(await (await debug.ask('/')).text()).toBe(await (await production.ask('/')).text())
    expect(debug.logs).toEqual([expect.stringMatching(/^error: The \d+ response of GET \/\{id\?\} does not fit/)])
    expect([debug.logs[0], production.logs]).toEqual([expect.stringContaining(problem), []])
  })

  test.each([
    (response) => response.withJson({ id: 7 }),
    (response) => response.withStatus(204),
    (response) => response.withStatus(404).withText('No.'),
    (response) => response.withRedirect('/cakes'),
  ])('%s fits', async (answer) => {
    const { ask, logs } = route({ responses }, (_request, response) => answer(response), { debug: true })
    await ask('/')
    expect(logs).toEqual([])
  })
})

describe('controllers', () => {
  const body = z.object({ name: z.string() })
  class CakesController {
    oven = 'north'
    add = validated({ body }, (_request, response, input) => response.withJson([this.oven, input.body.name]))
  }
  CakesController.prototype.edit = validated({ body }, function (_request, response) {
    return response.withJson(this.oven)
  })

  test('an action may be a field or a method', async () => {
    const { ask, read } = application((routes) =>
      routes.registerController('Cakes', CakesController).resources('Cakes', { only: ['create', 'update'] }),
    )
    expect(await read('/cakes', json({ name: 'Dobos' }))).toEqual(['north', 'Dobos'])
    expect(await read('/cakes/7', { ...json({ name: 'Dobos' }), method: 'PUT' })).toBe('north')
    expect((await ask('/cakes', json({}))).status).toBe(422)
  })

  test.each([
    (routes) => routes.post('/cakes', 'Cakes@add'),
    (routes) => routes.fallbacks(),
    (routes) => routes.post('/cakes', validated({ files: { photo: {} } }, echo)),
  ])('start-up fails without a body parser: %s', async (declare) => {
    const { server } = application(
      (routes) => declare(routes.registerController('Cakes', CakesController, { actions: ['add'] })),
      { layers: [] },
    )
    await expect(server.start()).rejects.toThrow(
      'it validates a body, but no layer parses one. Add BodyParserMiddleware',
    )
  })
})

test("a route's own body parser counts, whatever its name, and a route without a body needs none", async () => {
  class SmallBodies extends BodyParserMiddleware {}
  const { read } = application(
    (routes) => {
      routes.post('/', validated({ body: z.number() }, echo)).middleware(new SmallBodies())
      routes.get('/', validated({ query: z.object({}) }, echo))
    },
    { layers: [] },
  )
  expect(await read('/', json(1))).toEqual({ body: 1 })
})

test('start-up fails if params requires a name that the path lacks', async () => {
  const { server } = route({ params: z.object({ other: z.string().optional(), ids: z.string() }) })
  await expect(server.start()).rejects.toThrow('"params" needs "ids", which is no placeholder. Did you mean "id"?')
})

test.each([
  [z.string(), 'takes the schemas by their part first'],
  [{ bdoy: z.string() }, 'Did you mean "body"?'],
  [{ body: undefined }, '"body" of validated is undefined'],
  [{ query: { page: z.string() } }, '"query" of validated is no Standard Schema'],
  [{ body: z.string(), bodyType: 'xml' }, 'Invalid bodyType "xml"'],
  [{ bodyType: 'form' }, 'has no effect without'],
  [{ files: { a: {} }, bodyType: 'json' }, 'Uploads come only in a form'],
  [{ files: { a: z.file() } }, 'give a rule for each field'],
  [{ files: { a: { maxSize: '2MB' } } }, 'has the maxSize "2MB"'],
  [{ files: { a: { minCount: 2 } } }, 'needs a maxCount'],
  [{ files: { a: { types: ['png'] } } }, 'must list media types'],
  [{ files: { 'a[]': {} } }, 'must not end in "[]"'],
  [{ responses: z.string() }, 'a schema for each status'],
  [{ responses: { ok: null } }, 'Invalid key "ok"'],
  [{ responses: { 200: { id: z.string() } } }, 'which is no Standard Schema, has no option "id"'],
  [{ responses: { 200: { description: 4 } } }, '"responses.200.description" of validated must be a text'],
  [{ tags: 'cakes' }, 'a list of texts'],
])('a mistake in the options is named: %#', (schemas, message) => {
  expect(() => validated(schemas, echo)).toThrow(message)
})
