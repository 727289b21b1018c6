import { CAKES } from './real.ts'

export type WorkloadName =
  | 'hello'
  | 'stack'
  | 'browser'
  | 'async'
  | 'mixed'
  | 'post'
  | 'validated'
  | 'real'
  | 'static'
  | 'app'
  | 'filters'
  | 'bun'
  | 'in-express'
  | 'in-fastify'
  | 'proxy'

export interface Workload {
  /** The first is the baseline. A name after a plus sign is a variant of that contender. */
  readonly contenders: readonly string[]
  readonly path: string
  readonly requestHeaders?: Readonly<Record<string, string>>
  /** Makes the request a POST with this body. */
  readonly requestBody?: string
  /** What every contender must answer before it is timed. */
  readonly expected: {
    readonly body: string
    readonly type: string
    readonly headers: Readonly<Record<string, string>>
  }
  /** The headers that a variant must send as well. */
  readonly variantHeaders?: Readonly<Record<string, string>>
}

/** One for each layer of `stack`. */
export const LAYER_HEADERS = Array.from({ length: 10 }, (_, index) => `x-layer-${index}`)
/** The first segments of the routes of `stack`. */
export const SECTIONS = Array.from({ length: 200 }, (_, index) => `section${index}`)
export const FILE = { name: 'site.css', text: 'a { color: brown; }\n'.repeat(512) }
/** What the layers of `app` add. */
export const APP_HEADERS = { 'content-language': 'fr', vary: 'Accept-Language', 'x-filter': 'on' }

/** What Chromium sends when a visitor follows a link. */
const BROWSER_HEADERS = {
  Connection: 'keep-alive',
  'sec-ch-ua': '"Chromium";v="156", "Not=A?Brand";v="24"',
  'sec-ch-ua-mobile': '?0',
  'sec-ch-ua-platform': '"Linux"',
  'Upgrade-Insecure-Requests': '1',
  'User-Agent': 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/156.0.0.0 Safari/537.36',
  Accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,image/apng,*/*;q=0.8',
  'Sec-Fetch-Site': 'same-origin',
  'Sec-Fetch-Mode': 'navigate',
  'Sec-Fetch-User': '?1',
  'Sec-Fetch-Dest': 'document',
  Referer: 'http://127.0.0.1/section150/41',
  'Accept-Encoding': 'gzip, deflate, br, zstd',
  'Accept-Language': 'en-GB,en;q=0.9,de;q=0.8',
  Cookie: 'locale=en_GB; theme=dark; visitor=5f0c1a7e9b3d4c26a8e1f47b02d9c635',
}

/** The body of `post`, which is 1 KB as JSON. */
const ORDER = {
  id: '42',
  items: Array.from({ length: 14 }, (_, index) => ({
    id: index,
    name: `Cake number ${index}`,
    price: 12.5,
    tags: ['sweet', 'gift'],
  })),
}

export type Order = typeof ORDER

const DOBOS = ['dobos', 'dobos+lane']
const FRAMEWORKS = ['bare', ...DOBOS, 'fastify', 'hono', 'h3', 'koa']
const HELLO = { path: '/cakes/42', expected: { body: '{"id":"42"}', type: 'application/json', headers: {} } }
const ADAPTED = { ...HELLO, variantHeaders: { 'x-layer': 'on' } }
const STACK = {
  path: '/section150/42',
  expected: { ...HELLO.expected, headers: Object.fromEntries(LAYER_HEADERS.map((name) => [name, 'on'])) },
}

export const WORKLOADS: Readonly<Record<WorkloadName, Workload>> = {
  hello: { ...HELLO, contenders: [...FRAMEWORKS, 'express', 'canned'] },
  stack: { ...STACK, contenders: [...FRAMEWORKS, 'express', 'canned'] },
  browser: { ...STACK, contenders: ['bare', ...DOBOS, 'fastify'], requestHeaders: BROWSER_HEADERS },
  // Express has no way to act after `next`.
  async: { ...STACK, contenders: FRAMEWORKS },
  // The layers of `stack`, before an asynchronous handler.
  mixed: { ...STACK, contenders: ['bare', ...DOBOS, 'fastify'] },
  // The answer holds the id from the parsed body.
  post: {
    contenders: ['bare', ...DOBOS, 'fastify', 'hono'],
    path: '/orders',
    requestHeaders: { 'content-type': 'application/json' },
    requestBody: JSON.stringify(ORDER),
    expected: HELLO.expected,
  },
  // The request of `post`, checked by one Zod schema.
  validated: {
    contenders: ['fastify-validated', 'dobos-validated', 'dobos-validated+lane', 'hono-validated'],
    path: '/orders',
    requestHeaders: { 'content-type': 'application/json' },
    requestBody: JSON.stringify(ORDER),
    expected: HELLO.expected,
  },
  // A request log, a rate limit, a sealed session and compression. visitors.ts checks the answer to a logged-in user.
  real: {
    contenders: ['fastify-real', 'dobos-real'],
    path: '/cakes',
    expected: { ...HELLO.expected, body: JSON.stringify({ cakes: CAKES }) },
  },
  static: {
    contenders: ['bare', ...DOBOS, 'nginx', 'sirv', 'express', 'fastify', 'hono'],
    path: `/${FILE.name}`,
    expected: { body: FILE.text, type: 'text/css', headers: {} },
  },
  app: {
    contenders: ['bare', ...DOBOS],
    path: HELLO.path,
    requestHeaders: { 'accept-language': 'fr-CH,fr;q=0.9,en;q=0.8,de;q=0.7' },
    expected: { ...HELLO.expected, headers: APP_HEADERS },
  },
  filters: { ...HELLO, contenders: ['dobos', 'dobos+filters'] },
  // What one Dobos layer costs a hello route, when it sets a header before `next` or after it. In `own`, the
  // framework sets that header without Dobos.
  'in-express': { ...ADAPTED, contenders: ['express', 'express+own', 'express+before', 'express+after'] },
  'in-fastify': { ...ADAPTED, contenders: ['fastify', 'fastify+own', 'fastify+before', 'fastify+after'] },
  // Each passes requests on to one bare server, over connections that it keeps open.
  proxy: { ...HELLO, contenders: ['fastify-proxy', 'dobos-proxy', 'dobos-proxy+fallback', 'express-proxy', 'nginx'] },
  bun: { ...STACK, contenders: ['hono', 'dobos'] },
}
