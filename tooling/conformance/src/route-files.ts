import { isDeepStrictEqual } from 'node:util'
import { Server } from '@dobos/core'
import { HttpRequest, HttpResponse, type RouteMatch } from '@dobos/http'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { type Router, RoutingMiddleware, type UrlOptions, urlFor } from '@dobos/routing'
import { isNotPorted, leftIn, type Migrated, type MigrationSuite, type Verdict, withMigrated } from './migrated.ts'
import { actionOf, type Target } from './route-operations.ts'

interface Parse {
  method: string
  url: string
  host?: string
  expect: { params?: Record<string, unknown>; pass?: unknown[] } | null
}

interface Reverse {
  from?: string
  target: Target &
    Pick<UrlOptions, 'named' | 'query' | 'fragment'> & {
      _name?: string
      _method?: string
      _ext?: string
      _host?: string
      _full?: boolean
    }
  expect: string | null
}

interface Vector {
  version: string
  files: Record<string, string>
  parse: Parse[]
  reverse: Reverse[]
}

const ORIGIN = 'http://app.test'
const STOPPED = 'stopped at what is not ported'

export const routeFiles: MigrationSuite = {
  file: 'route-files.json',
  minimum: 31,
  judge(vector: Vector) {
    // A real application names its version here, and the cases only say which they were recorded with.
    const composer = JSON.stringify({ require: { 'cakephp/cakephp': vector.version } })
    return withMigrated({ 'composer.json': composer, ...vector.files }, (migrated) => judge(migrated, vector))
  },
}

async function judge({ App, report }: Migrated, { version, parse, reverse }: Vector): Promise<Verdict> {
  const routing = new RoutingMiddleware()
  class Replayed extends App {
    override middleware(queue: MiddlewareQueue): void {
      queue.push(routing)
    }
  }
  const wrong: string[] = []
  const logger = { error() {}, warn: (text: string) => void wrong.push(`warned: ${text}`), info() {} }
  const server = new Server(new Replayed({ logger }))
  await server.start()

  const left = leftIn(report)
  const check = async (what: string, expected: unknown, run: () => unknown): Promise<void> => {
    const got = await Promise.resolve()
      .then(run)
      .catch((error: unknown) => (isNotPorted(error) ? STOPPED : String(error)))
    if (isDeepStrictEqual(got, expected) || (got === STOPPED && left.length > 0)) return
    wrong.push(`${what}: expected ${JSON.stringify(expected)}, got ${JSON.stringify(got)}`)
  }
  for (const one of parse) {
    await check(`${one.method} ${one.url}`, asTexts(one.expect), () => match(routing, one, version.startsWith('2')))
  }
  for (const one of reverse) await check(JSON.stringify(one.target), one.expect, () => link(routing.router, one))
  await server.stop()
  if (wrong.length > 0) return { result: 'wrong', reasons: wrong }
  return { result: left.length > 0 ? 'left' : 'translated', reasons: left }
}

/** The cases have no controllers, so this asks the router what matches, and calls only a redirect or a stub. */
async function match(routing: RoutingMiddleware, { method, url, host }: Parse, hasNamed: boolean): Promise<unknown> {
  const address = (host ? `http://${host}` : ORIGIN) + url
  const chosen = routing.router.explain(method, address).find(({ verdict }) => verdict === 'chosen')
  const found = routing.router.match(method, address)
  if (!found) return null
  if (chosen?.route.middleware.some((name) => name.startsWith('unported'))) return STOPPED
  if (found.controller === null) {
    const request = new HttpRequest({ method, url: address })
    const answer = await routing.process(
      request,
      new HttpResponse(),
      (routed, response) => routed.getAttribute('handler')?.(routed, response) as HttpResponse,
    )
    return { redirect: answer.getHeaderLine('location'), status: answer.status }
  }
  const { controller, action, plugin, prefix, params, pass, named, extension, name } = found
  const parts = { controller, action, plugin, prefix, params: { ...params }, pass, _ext: extension, _name: name }
  return hasNamed ? { ...parts, named: { ...named } } : parts
}

function link(router: Router, { from, target }: Reverse): string | null {
  const { params, pass, named, query, fragment, _name, _method, _ext, _host, _full } = target
  const options = { params, pass, named, query, fragment, method: _method, extension: _ext, host: _host, full: _full }
  const to = { ...actionOf(target), name: _name }
  const url = (host = _host): string => {
    if (from === undefined) return router.url(to, { ...options, host })
    const request = new HttpRequest({ method: 'GET', url: ORIGIN + from }).withAttribute('router', router)
    return urlFor(request.withAttribute('params', router.match('GET', ORIGIN + from) as RouteMatch), to, options)
  }
  // Without a request, CakePHP takes the host of a whole URL from its settings.
  return attempt(url) ?? (_full && !_host ? attempt(() => url(new URL(ORIGIN).host)) : null)
}

function attempt(makeUrl: () => string): string | null {
  try {
    return makeUrl()
  } catch (error) {
    if (String(error).includes('Cannot make a URL')) return null
    throw error
  }
}

/** Every parameter is a text in Dobos, as PHP would print it. */
function asTexts(expected: Parse['expect']): unknown {
  if (!expected?.params) return expected
  const text = (value: unknown): string => String(value === true ? 1 : value === false ? '' : value)
  const params = Object.entries(expected.params).filter(([, value]) => value !== null)
  return {
    ...expected,
    params: Object.fromEntries(params.map(([name, value]) => [name, text(value)])),
    pass: expected.pass?.map(text),
  }
}
