import { fileURLToPath } from 'node:url'
import { AssetMiddleware } from '@dobos/asset'
import { Registry } from '@dobos/config'
import { DispatcherFilter, toMiddleware } from '@dobos/dispatcher-filter'
import { HttpRequest, HttpResponse, type MiddlewareObject } from '@dobos/http'
import { LocaleSelectorMiddleware } from '@dobos/locale-selector'
import { Router } from '@dobos/routing'
import type { Settings } from './http.ts'
import { printTable, withSpread } from './statistics.ts'

const assets = new AssetMiddleware({ root: fileURLToPath(new URL('..', import.meta.url)) })
const locales = new LocaleSelectorMiddleware({ locales: ['en', 'zh_Hant'] })
class Guard extends DispatcherFilter {
  override beforeDispatch(): false {
    return false
  }
}

const filter = toMiddleware(new Guard({ for: '/admin' }))
const router = new Router((routes) => routes.get('/{a}-{b}-{c}.x.{d}', 'A@b'))

function through(layer: MiddlewareObject, url: string, headers = {}): unknown {
  return layer.process(new HttpRequest({ url, headers }), new HttpResponse(), (_request, response) => response)
}

/** Each parser, with a piece that is repeated to make awkward input. */
const PARSERS: readonly [name: string, piece: string, parse: (text: string) => unknown][] = [
  ['path', '/%2e%2e/%C3%', (url) => new HttpRequest({ url }).path],
  ['path, for a filter', '//.a', (url) => through(filter, url)],
  ['path, on /{a}-{b}-{c}.x.{d}', '-', (text) => router.match('GET', `/${text}`)],
  ['query', 'a[]=&a[1&', (text) => new HttpRequest({ url: `/?${text}` }).query],
  ['Range', '0-0, ', (text) => through(assets, '/package.json', { range: `bytes=${text}` })],
  ['Accept', 'a/b; q="\\,', (accept) => new HttpRequest({ headers: { accept } }).accepts(['text/html'])],
  ['Accept-Language', 'zh-x-a;q=0.1,', (text) => through(locales, '/', { 'accept-language': text })],
  ['route template', '/a%41', (text) => new Router((routes) => routes.get(text, 'A@b'))],
  ['preg: pattern', '(?:[a-c]|\\d)', (text) => new DispatcherFilter({ for: `preg:#${text}#` })],
  ['DSN', ':a/', (text) => new Registry({ classes: { a: Object } }).config('a', { url: `a://h:1/${text}` })],
]

async function time(parse: (text: string) => unknown, piece: string, length: number): Promise<number> {
  const text = piece.repeat(length / piece.length)
  const began = performance.now()
  // Each input is new, so that no memo answers.
  for (let index = 0; index < 100; index++) await parse(text + index)
  return performance.now() - began
}

export async function benchParsers({ rounds }: Settings): Promise<void> {
  const rows = []
  for (const [name, piece, parse] of PARSERS) {
    const ratios = []
    for (let round = 0; round <= rounds; round++)
      ratios.push((await time(parse, piece, 16_000)) / (await time(parse, piece, 1600)))
    rows.push({ parser: name, 'time for 16,000 characters against 1,600': withSpread(ratios.slice(1)) })
  }
  printTable('parsers', rows)
}
