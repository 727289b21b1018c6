import {
  AuthenticationMiddleware,
  BasicAuthenticator,
  BearerAuthenticator,
  GuardMiddleware,
  JwtAuthenticator,
  SessionAuthenticator,
} from '@dobos/auth'
import { Application, Server } from '@dobos/core'
import { Router, RoutingMiddleware } from '@dobos/routing'
import { SessionMiddleware } from '@dobos/session'
import { websocket } from '@dobos/websocket'
import { Validator } from '@seriousme/openapi-schema-validator'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { createServer, memoryLogger } from '#testing'
import { openApi, openApiHandler, validated } from '../index.ts'

const INFO = { title: 'Bakery', version: '1' }
const answer = (_request, response) => response
const taking = (schemas) => validated(schemas, answer)
const schemaRef = (name) => ({ $ref: `#/components/schemas/${name}` })
const bodyOf = (operation) => operation.requestBody.content['application/json'].schema
const validator = new Validator()

/** Gives the document, once a real validator has accepted it and found what each `$ref` points to. */
async function describeRoutes(routes, options = {}) {
  const logger = memoryLogger()
  const document = openApi(routes instanceof Router ? routes : new Router(routes), { ...INFO, logger, ...options })
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true })
  validator.resolveRefs()
  return { ...document, warnings: logger.lines }
}

test('the validator does refuse a wrong document', async () => {
  const document = openApi(new Router((routes) => routes.get('/{id}', answer)), INFO)
  document.paths['/{id}'].get.parameters[0].in = 'body'
  expect((await validator.validate(document)).valid).toBe(false)
})

describe('paths', () => {
  test('scopes, names, patterns, summaries and every part of the input', async () => {
    const { paths, info, warnings } = await describeRoutes((routes) =>
      routes.scope('/api/:shop', { namePrefix: 'api.' }, (api) => {
        const schemas = {
          summary: 'Change a cake',
          tags: ['Cakes'],
          deprecated: true,
          params: z.object({ id: z.coerce.number().describe('Its number.'), shop: z.string().regex(/^s/) }),
          query: z.object({ page: z.coerce.number().default(1), filter: z.object({ color: z.string() }) }),
          headers: z.object({ 'if-match': z.string() }),
          body: z.object({ name: z.string() }),
          responses: { 200: z.string(), 204: null, 409: { description: 'Stale.', type: 'text/plain' } },
        }
        api.put('/cakes/{id}', taking(schemas)).name('cake').whereParam({ id: /\d+/, shop: '[a-z]+' })
      }),
    )
    const { parameters, responses, ...operation } = paths['/api/{shop}/cakes/{id}'].put
    expect([info, warnings]).toEqual([INFO, []])
    expect(operation).toMatchObject({
      operationId: 'api.cake',
      summary: 'Change a cake',
      tags: ['Cakes'],
      deprecated: true,
    })
    expect(operation.requestBody.required).toBe(true)
    expect(parameters).toMatchObject([
      { name: 'shop', in: 'path', required: true, schema: { pattern: '^s', allOf: [{ pattern: '^(?:[a-z]+)$' }] } },
      { name: 'id', in: 'path', description: 'Its number.', schema: { type: 'number' } },
      { name: 'page', in: 'query', required: false, schema: { default: 1 } },
      { name: 'filter', in: 'query', required: true, style: 'deepObject', explode: true },
      { name: 'if-match', in: 'header', required: true },
    ])
    expect(Object.keys(responses)).toEqual(['200', '204', '400', '409', '413', '415', '422', 'default'])
    expect([responses[204], responses[409]]).toEqual([
      { description: 'No Content' },
      { description: 'Stale.', content: { 'text/plain': {} } },
    ])
  })

  test('resources and fallbacks lead to their actions', async () => {
    class CakesController {
      index() {}
      view() {}
      edit = taking({ body: z.string() })
      markSold = taking({ body: z.number() })
    }
    const { paths } = await describeRoutes((routes) => {
      routes.prefix('Admin', (admin) => {
        admin.registerController('FineCakes', CakesController, { actions: ['index', 'markSold'] })
        admin.resources('FineCakes', { only: ['view', 'update'] }).fallbacks()
      })
      routes.fallbacks()
    })
    expect(Object.keys(paths)).toEqual(['/admin/fine-cakes/{id}', '/admin/fine-cakes/mark-sold'])
    const { get, put, patch } = paths['/admin/fine-cakes/{id}']
    expect([get, put, patch].map(({ operationId }) => operationId)).toEqual(
      ['view', 'edit', 'edit.patch'].map((name) => `Admin.FineCakes.${name}`),
    )
    expect([get.tags, get.parameters[0].schema.pattern, bodyOf(put)]).toEqual([
      ['FineCakes'],
      expect.stringContaining('[0-9]+'),
      { type: 'string' },
    ])
    expect(Object.keys(paths['/admin/fine-cakes/mark-sold'])).toEqual(['post', 'put', 'patch', 'delete'])
  })

  test.each([
    ['/', ['/']],
    ['/{year?}/{month?}', ['/{year}/{month}', '/{year}', '/']],
    ['/files/**', ['/files/{rest}', '/files']],
    ['/menü/v{major}.{minor}', ['/men%C3%BC/v{major}.{minor}']],
  ])('%s is %j', async (template, expected) => {
    const { paths } = await describeRoutes((routes) => routes.get(template, answer).name('one'))
    expect(Object.keys(paths)).toEqual(expected)
    expect(new Set(Object.values(paths).map(({ get }) => get.operationId)).size).toBe(expected.length)
    for (const [path, { get }] of Object.entries(paths)) {
      expect((get.parameters ?? []).map(({ name }) => `{${name}}`)).toEqual(path.match(/\{\w+\}/g) ?? [])
    }
  })

  test("a placeholder may have the name of an object's method", async () => {
    const { paths } = await describeRoutes((routes) => routes.get('/{constructor}/{valueOf?}', answer))
    expect(Object.keys(paths)).toEqual(['/{constructor}/{valueOf}', '/{constructor}'])
  })

  test('paths of one shape share an entry, and what has no place is named', async () => {
    const { paths, warnings } = await describeRoutes((routes) => {
      routes.get('/cakes/{id}', answer).whereParam({ id: '[0-9]+' })
      routes.connect('/cakes/{slug}', answer).methods('GET', 'DELETE', 'PURGE')
    })
    expect(paths['/cakes/{id}'].delete.parameters).toMatchObject([{ name: 'id', schema: { type: 'string' } }])
    expect(warnings).toEqual([
      expect.stringContaining('GET /cakes/{slug}: an earlier route has GET /cakes/{id}.'),
      expect.stringContaining('PURGE /cakes/{slug}: OpenAPI 3.1 does not have that method.'),
    ])
  })

  test('the base and hosts are servers, and some routes are left out', async () => {
    const declare = (routes) => {
      routes.get('/cakes', answer).host('*.example.com')
      routes.get('/secret', answer)
      routes.get('/docs', openApiHandler(INFO))
      routes.get(
        '/chat',
        websocket(() => {}),
      )
    }
    const include = ({ template }) => template !== '/secret'
    const { paths, servers } = await describeRoutes(new Router(declare, { base: '/shop' }), { include })
    expect([servers, Object.keys(paths)]).toEqual([[{ url: '/shop' }], ['/cakes']])
    expect(paths['/cakes'].get.servers[0].url).toBe('//{subdomain}.example.com/shop')
  })
})

describe('schemas', () => {
  const post = (...bodies) =>
    describeRoutes((routes) => bodies.map((body, at) => routes.post(`/${at}`, taking({ body }))))

  test.each([
    z.object({ name: z.string() }),
    toStandardJsonSchema(v.object({ name: v.string() })),
    type({ name: 'string' }),
  ])('each library is described: %#', async (body) => {
    const expected = { type: 'object', properties: { name: { type: 'string' } }, required: ['name'] }
    expect(bodyOf((await post(body)).paths['/0'].post)).toEqual(expected)
  })

  test('named schemas are shared, and two with one name stay apart', async () => {
    const cakeOf = (layer) => z.object({ layer: layer.meta({ id: 'Layer' }) }).meta({ id: 'Fine Cake' })
    const Cake = cakeOf(z.string())
    const { paths, components } = await post(Cake, z.array(Cake), cakeOf(z.number()), z.null().meta({ id: 'Problem' }))
    expect(Object.values(paths).map(({ post }) => bodyOf(post))).toEqual([
      schemaRef('Fine_Cake'),
      { type: 'array', items: schemaRef('Fine_Cake') },
      schemaRef('Fine_Cake2'),
      schemaRef('Problem2'),
    ])
    expect(components.schemas.Fine_Cake2.properties.layer).toEqual(schemaRef('Layer2'))
    expect(components.schemas.Layer2).toEqual({ type: 'number' })
  })

  test('a schema that contains itself points to its component, and data is left alone', async () => {
    const Tree = z.object({
      get default() {
        return z.array(Tree)
      },
      note: z.any().default({ $ref: '#' }),
    })
    const Ark = type.module({ branch: { twigs: 'branch[]' } }).branch
    const router = new Router((routes) => [Tree, Ark].map((body, at) => routes.post(`/${at}`, taking({ body }))))
    const { paths, components } = openApi(router, INFO)
    expect(bodyOf(paths['/0'].post)).toEqual(schemaRef('Schema'))
    expect(components.schemas.Schema.properties).toEqual({
      default: { type: 'array', items: schemaRef('Schema') },
      note: { default: { $ref: '#' } },
    })
    expect(components.schemas.branch.properties.twigs.items).toEqual(schemaRef('branch'))
  })

  test('a query that is named, a union or a record still has parameters', async () => {
    const queries = [
      z.object({ a: z.string() }).meta({ id: 'Search' }),
      z.union([z.object({ a: z.literal('x'), b: z.string() }), z.object({ a: z.literal('y') })]),
      z.record(z.string(), z.string()),
    ]
    const { paths } = await describeRoutes((routes) =>
      queries.map((query, at) => routes.get(`/${at}`, taking({ query }))),
    )
    expect(Object.values(paths).map(({ get }) => get.parameters)).toMatchObject([
      [{ name: 'a', required: true }],
      [
        { name: 'a', required: true, schema: { anyOf: [{ const: 'x' }, { const: 'y' }] } },
        { name: 'b', required: false },
      ],
      [{ name: 'query', style: 'form', explode: true, schema: { type: 'object' } }],
    ])
  })

  test('one that cannot be described is named, and keeps its route and its other fields', async () => {
    const document = await describeRoutes((routes) => {
      const body = z.object({ name: z.string(), at: z.coerce.date() })
      routes.post('/cakes', taking({ body, query: v.object({ page: v.string() }) }))
    })
    const gaps = [
      expect.stringMatching(/The query of POST \/cakes: this valibot schema .* toStandardJsonSchema/),
      expect.stringContaining('The body of POST /cakes: Date cannot be represented'),
    ]
    expect([document.warnings, document['x-undescribed']]).toEqual([gaps, gaps])
    const { post } = document.paths['/cakes']
    expect(bodyOf(post)).toMatchObject({ properties: { name: { type: 'string' }, at: {} } })
    expect([bodyOf(post), post.parameters[0]].map(({ description }) => description.slice(0, 13))).toEqual([
      'Not described',
      'Not described',
    ])
  })

  test.each(['Date', 'bigint', 'Map', 'symbol'])("ArkType's %s is named too", async (keyword) => {
    const body = type({ name: type('string').narrow(Boolean), other: keyword })
    const document = await describeRoutes((routes) => routes.post('/', taking({ body })))
    expect(document['x-undescribed']).toEqual([expect.stringContaining('The body of POST /: it has a type that JSON')])
    expect(bodyOf(document.paths['/'].post).properties.name).toEqual({ type: 'string' })
  })

  test('a list of objects is sent with brackets, and a list of texts without', async () => {
    const query = z.object({ sort: z.array(z.object({ by: z.string() })), tag: z.array(z.string()) })
    const { paths } = await describeRoutes((routes) => routes.get('/', taking({ query })))
    expect(paths['/'].get.parameters.map(({ style }) => style)).toEqual(['deepObject', undefined])
  })

  test('a refined body may be optional, and a check that rejects does no harm', async () => {
    const refined = z.string().refine(Boolean)
    const rejecting = z
      .string()
      .optional()
      .refine(async (name) => name.length > 0)
    const bodies = [refined, refined.optional(), refined.default('a'), rejecting]
    const { paths } = await describeRoutes((routes) =>
      bodies.map((body, at) => routes.post(`/${at}`, taking({ body }))),
    )
    expect(Object.values(paths).map(({ post }) => post.requestBody.required)).toEqual([true, false, false, false])
  })

  test('forms, uploads and optional bodies', async () => {
    const body = z.object({ address: z.object({ city: z.string() }) })
    const { paths } = await describeRoutes((routes) => {
      routes.post('/form', taking({ body: body.optional(), bodyType: ['json', 'form'] }))
      routes.put(
        '/photo',
        taking({ body, files: { photo: { types: ['image/png'] }, scans: { optional: true, maxCount: 2 } } }),
      )
    })
    const { required, content } = paths['/form'].post.requestBody
    expect([required, Object.keys(content).length]).toEqual([false, 3])
    expect(content['application/x-www-form-urlencoded'].encoding).toEqual({
      address: { style: 'deepObject', explode: true },
    })
    expect(Object.entries(paths['/photo'].put.requestBody.content)).toMatchObject([
      [
        'multipart/form-data',
        {
          schema: {
            required: ['address', 'photo'],
            properties: { photo: { format: 'binary' }, scans: { maxItems: 2 } },
          },
          encoding: { photo: { contentType: 'image/png' } },
        },
      ],
    ])
  })
})

describe('security', () => {
  const findUser = () => undefined
  const finding = (...authenticators) => new AuthenticationMiddleware({ authenticators })

  test('guards on routes and in the queue give the schemes of their authenticators', async () => {
    const key = { authenticate: findUser, securityScheme: { type: 'apiKey', in: 'header', name: 'X-Key' } }
    const router = new Router((routes) => {
      routes.get('/open', answer)
      routes.get('/admin/users', answer)
      routes.get('/mine', answer).middleware(new GuardMiddleware({ skip: () => true }))
      const jwt = new JwtAuthenticator({ findUser, secret: 's'.repeat(32) })
      const middleware = [finding(jwt, key, new BasicAuthenticator({ findUser })), new GuardMiddleware()]
      routes.scope('/api', { middleware }, (api) => api.get('/cakes', answer))
    })
    class App extends Application {
      middleware(queue) {
        queue
          .push(new SessionMiddleware({ secrets: ['s'.repeat(32)], cookie: { name: 'bakery' } }))
          .push(finding(new SessionAuthenticator({ findUser }), new BearerAuthenticator({ findUser })))
          .push(new GuardMiddleware({ allow: () => true }), { path: '/admin' })
          .push(new RoutingMiddleware({ router }))
      }
    }
    const server = new Server(new App())
    await server.start()
    const { paths, components } = await describeRoutes(router)
    await server.stop()

    const summary = ({ get }) => [
      get.security?.map((one) => Object.keys(one).join()),
      Object.keys(get.responses).sort(),
    ]
    expect(Object.values(paths).map(summary)).toEqual([
      [undefined, ['2XX', 'default']],
      [
        ['session', 'bearer'],
        ['2XX', '401', '403', 'default'],
      ],
      [
        ['session', 'bearer', ''],
        ['2XX', '401', 'default'],
      ],
      [
        ['jwt', 'apiKey', 'basic'],
        ['2XX', '401', 'default'],
      ],
    ])
    expect(components.securitySchemes).toEqual({
      session: { type: 'apiKey', in: 'cookie', name: 'bakery' },
      bearer: { type: 'http', scheme: 'bearer' },
      jwt: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
      apiKey: key.securityScheme,
      basic: { type: 'http', scheme: 'basic' },
    })
  })

  test("a controller's guard counts for its actions", async () => {
    const authenticators = [new BearerAuthenticator({ findUser: () => undefined })]
    const middleware = [new AuthenticationMiddleware({ authenticators }), new GuardMiddleware()]
    const { paths } = await describeRoutes((routes) =>
      routes.registerController('Cakes', () => ({ index: answer }), { middleware }).get('/', 'Cakes@index'),
    )
    expect(paths['/'].get).toMatchObject({ security: [{ bearer: [] }], responses: { 401: {} } })
  })

  test('a guard that a second authentication would undo fails start-up', async () => {
    const finding = () => new AuthenticationMiddleware({ authenticators: [{ authenticate: () => undefined }] })
    const router = new Router((routes) =>
      routes.get('/', answer).middleware(finding(), new GuardMiddleware(), finding()),
    )
    await expect(createServer({ layers: [new RoutingMiddleware({ router })] }).start()).rejects.toThrow(
      'GET /: AuthenticationMiddleware may unset the attribute "identity", which GuardMiddleware has promised.',
    )
  })

  test('an authenticator that does not describe itself is named', async () => {
    class BadgeAuthenticator {
      authenticate() {}
    }
    const { warnings } = await describeRoutes((routes) =>
      routes.get('/', answer).middleware(finding(new BadgeAuthenticator()), new GuardMiddleware()),
    )
    expect(warnings).toEqual([expect.stringContaining('BadgeAuthenticator: it has no "securityScheme".')])
  })
})

describe('openApiHandler', () => {
  const EVIL = '"><script>alert(1)</script>'

  function serving(options) {
    const router = new Router((routes) => {
      const Named = z.object({ [EVIL]: z.enum([EVIL]).default(EVIL).describe(EVIL) }).meta({ id: EVIL })
      const texts = { summary: EVIL, description: EVIL, tags: [EVIL] }
      routes.get('/cakes', taking({ ...texts, query: Named, responses: { 200: { description: EVIL, body: Named } } }))
      routes.get('/old', taking({ query: v.object({}) }))
      routes.get('/docs', openApiHandler({ title: EVIL, version: EVIL, description: EVIL })).extensions('json')
    })
    const server = createServer({ layers: [new RoutingMiddleware({ router })], ...options })
    const ask = (path, accept = 'text/html') =>
      server.fetch(new Request(`http://localhost${path}`, { headers: { accept } }))
    return { ask, logs: server.logs }
  }

  test.each([
    ['/shop/docs', '*/*', 'application/json'],
    ['/shop/docs', 'text/html', 'text/html'],
    ['/shop/docs.json', 'text/html', 'application/json'],
    ['/shop/docs?format=json', 'text/html', 'application/json'],
    ['/shop/docs?format=css', 'text/css', 'text/css'],
  ])('%s for %s is %s', async (path, accept, type) => {
    const { headers } = await serving({ base: '/shop' }).ask(path, accept)
    expect(headers.get('content-type')).toContain(type)
    expect(headers.get('vary')).toBe(path === '/shop/docs' ? 'Accept' : null)
  })

  test('the page keeps every text as text, and what is not described is logged once', async () => {
    const { ask, logs } = serving()
    await ask('/docs.json')
    const page = await (await ask('/docs')).text()
    expect(page).not.toContain('<script')
    expect(page.split('&#60;script&#62;alert(1)').length).toBeGreaterThan(10)
    expect(page).toContain('<li>The query of GET /old: this valibot schema')
    expect(logs).toEqual([expect.stringContaining('The query of GET /old')])
  })
})

test.each([
  [() => openApi({}, INFO), 'takes a Router first'],
  [() => openApi(new Router()), 'needs a title and a version'],
  [() => openApiHandler({ title: 'Bakery', version: 1 }), 'both as text'],
  [() => openApiHandler({ ...INFO, server: [] }), 'Did you mean "servers"?'],
  [() => openApiHandler({ ...INFO, servers: ['/'] }), 'must be a list'],
  [() => openApiHandler({ ...INFO, include: '/api' }), 'must be a function'],
])('a mistake in the options is named: %s', (call, message) => {
  expect(call).toThrow(message)
})
