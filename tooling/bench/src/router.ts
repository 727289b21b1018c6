import { HttpRequest, HttpResponse, type Next } from '@dobos/http'
import { Router, RoutingMiddleware } from '@dobos/routing'
import FindMyWay from 'find-my-way'
import type { Settings } from './http.ts'
import { median, printTable, withSpread } from './statistics.ts'

/** Declares the templates, and gives a way to prepare a look-up that says whether it matched. */
type Load = (templates: readonly string[]) => (path: string) => () => boolean

const BLANK = new HttpResponse()
const FOUND = BLANK.withStatus(204)
const report: Next = (request) => (request.getAttribute('handler') ? FOUND : BLANK)

const ROUTERS: Readonly<Record<string, Load>> = {
  dobos(templates) {
    const router = new Router((routes) => {
      for (const template of templates) routes.get(template, () => FOUND)
    })
    const routing = new RoutingMiddleware({ router })
    return (url) => {
      const request = new HttpRequest({ url })
      return () => routing.process(request, BLANK, report) === FOUND
    }
  },
  'find-my-way'(templates) {
    const router = FindMyWay()
    for (const template of templates) router.on('GET', template.replace(/\{(\w+)\}/g, ':$1'), () => {})
    return (path) => () => router.find('GET', path) !== null
  },
}

const SHAPES = ['/section#/{id}', '/api/{version}/section#/{id}']

/** Nanoseconds for each look-up. */
function time(lookups: readonly (() => boolean)[], count: number): number {
  const began = performance.now()
  for (let index = 0; index < count; index++) {
    if (!lookups[index % lookups.length]?.()) throw new Error('A look-up gave a wrong result.')
  }
  return ((performance.now() - began) * 1e6) / count
}

function scaling(name: string, load: Load, shape: string, inUse: number, rounds: number): Record<string, string> {
  const [few, many] = [10, 10_000].map((size) => {
    const templates = Array.from({ length: size }, (_, index) => shape.replace('#', `${index}`))
    const pathOf = (index: number): string => (templates[index] as string).replace(/\{\w+\}/g, '42')
    const began = performance.now()
    const prepare = load(templates)
    time([prepare(pathOf(0))], 1)
    const loadTime = performance.now() - began
    // A prime stride spreads the routes in use over the whole table.
    return { loadTime, lookups: Array.from({ length: inUse }, (_, index) => prepare(pathOf((index * 7919) % size))) }
  }) as [{ lookups: (() => boolean)[] }, { lookups: (() => boolean)[]; loadTime: number }]

  const samples = Array.from({ length: rounds + 1 }, () => ({
    few: time(few.lookups, 200_000),
    many: time(many.lookups, 200_000),
  })).slice(1)
  return {
    router: name,
    routes: `\`${shape.replace('#', 'N')}\``,
    'paths in use': `${inUse}`,
    'ns among 10': median(samples.map((sample) => sample.few)).toFixed(0),
    'ns among 10,000': median(samples.map((sample) => sample.many)).toFixed(0),
    ratio: withSpread(samples.map((sample) => sample.many / sample.few)),
    'ms to load 10,000': many.loadTime.toFixed(0),
  }
}

export function benchRouter({ rounds, only }: Settings): void {
  const routers = Object.entries(ROUTERS).filter(([name]) => only?.includes(name) ?? true)
  printTable(
    'router',
    [10, 1000].flatMap((inUse) =>
      SHAPES.flatMap((shape) => routers.map(([name, load]) => scaling(name, load, shape, inUse, rounds))),
    ),
  )
}
