import { Application, Server } from '@dobos/core'
import { Router, RoutingMiddleware } from '@dobos/routing'
import { openApiHandler, validated } from '@dobos/validation'
import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { CommandRunner } from '../index.ts'
import { openApiCommand } from './openapi.ts'

const answer = (_request, response) => response
const undescribable = { '~standard': { version: 1, vendor: 'own', validate: (value) => ({ value }) } }

/** Runs the command for an application that has a router for each of the functions. */
async function run(args: string[], ...declarations) {
  const root = temporaryFolder({ 'package.json': '{ "name": "bakery", "version": "2.1.0" }' })
  const app = Object.assign(new Application(), {
    console: (commands) => commands.add('openapi', openApiCommand(root)),
    middleware(queue) {
      for (const declare of declarations) queue.push(new RoutingMiddleware({ router: new Router(declare) }))
    },
  })
  const result = { out: '', err: '' }
  const stream = (key) => ({ write: (text) => (result[key] += text) })
  const streams = { stdout: stream('out'), stderr: stream('err') }
  const code = await new CommandRunner(new Server(app, { base: '/shop' }), 'dobos', streams).run(['openapi', ...args])
  return { code, err: result.err, document: result.out ? JSON.parse(result.out) : undefined }
}

const cakes = (routes) => routes.get('/cakes', answer)

function twoDocuments(routes) {
  for (const version of ['1', '2']) {
    const include = ({ template }) => template.startsWith(`/v${version}/`)
    routes.get(`/v${version}/cakes`, answer)
    routes.get(`/v${version}/docs`, openApiHandler({ title: 'Bakery', version, include }))
  }
}

test("without a handler, it prints every route under the package's name and version", async () => {
  expect(await run([], cakes)).toMatchObject({
    code: 0,
    err: '',
    document: { info: { title: 'bakery', version: '2.1.0' }, servers: [{ url: '/shop' }], paths: { '/cakes': {} } },
  })
})

test.each([
  [[], { title: 'Bakery', version: '1' }, '/v1/cakes'],
  [['--route', '/v2/docs'], { title: 'Bakery', version: '2' }, '/v2/cakes'],
  [['--title', 'Pies', '--api-version', '3'], { title: 'Pies', version: '3' }, '/v1/cakes'],
])('it takes the options and the router of a handler, with %j', async (args, info, path) => {
  const { document, err } = await run(args, cakes, twoDocuments)
  expect([document.info, Object.keys(document.paths), err]).toEqual([info, [path], ''])
})

test('it warns that it describes only the first of several routers', async () => {
  const { document, err } = await run([], cakes, (routes) => routes.get('/pies', answer))
  expect([Object.keys(document.paths), err]).toEqual([['/cakes'], expect.stringContaining('Only the first router')])
})

test('what cannot be described is named on stderr, and with --strict nothing is printed', async () => {
  const declare = (routes) => routes.get('/cakes', validated({ query: undescribable }, answer))
  const err = expect.stringContaining('The query of GET /cakes: this own schema does not implement')
  expect(await run([], declare)).toMatchObject({ code: 0, err, document: { paths: { '/cakes': {} } } })
  expect(await run(['--strict'], declare)).toEqual({ code: 1, err, document: undefined })
})

test.each([
  [['--route', '/docs'], [twoDocuments], 'No openApiHandler has the path "/docs". There are: /v1/docs, /v2/docs.'],
  [[], [], 'add RoutingMiddleware'],
])('it fails with %j, and says why', async (args, declarations, message) => {
  const { code, err, document } = await run(args, ...declarations)
  expect([code > 0, err, document]).toEqual([true, expect.stringContaining(message), undefined])
})
