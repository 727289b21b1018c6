import { cakeCallName } from '../cakephp/calls.ts'
import { block, paragraphs, quote } from '../emit/syntax.ts'
import { descendants } from '../php/ast.ts'
import { formatLocation, sourceOf } from '../php/source.ts'
import type { Migration, Part, Piece } from '../project/part.ts'
import { LayerWriter } from '../queue/index.ts'
import type { Warning } from '../report/warnings.ts'
import { Module } from '../translate/index.ts'
import { type Declaration, flatten, type Routes } from './declarations.ts'
import { readRoutes } from './read/read-routes.ts'
import type { RoutesReader } from './read/reader.ts'
import { BlockWriter } from './write/block-writer.ts'
import { list, object, writeNamedParams } from './write/calls.ts'
import { MiddlewareWriter } from './write/middleware-writer.ts'
import { Output } from './write/output.ts'
import { translateUrlFilter } from './write/url-filter.ts'

const PATH = 'src/routes.ts'

/** Writes src/routes.ts from the routes of the application and its plugins, and a file for each middleware class. */
export function writeRoutes(migration: Migration): Part {
  const module = new Module(migration)
  const { reader, routes } = readRoutes(migration)
  const output = new Output(migration, routes)
  const values = flatten(routes.declarations).flatMap((one) =>
    one.kind === 'middleware' && !Array.isArray(one.value) ? [one.value] : [],
  )
  const layers = new LayerWriter(migration, { module, path: PATH, state: reader.state, values, place: 'route' })
  const middleware = new MiddlewareWriter(output, layers)
  const writer = new BlockWriter(output, middleware, (filter) => writeUrlFilter(output, reader, filter))

  const declarations = writer.write(routes.declarations)
  const body = [writeConventions(migration, routes), writer.writeFirstGaps(), middleware.writeFirst(), declarations]
  const pieces = output.effects.flatMap(({ piece }) => piece ?? [])
  const guards = [...output.guards.values()].filter(({ piece }) => pieces.includes(piece))

  module.import('@dobos/routing', 'type RouteBuilder')
  if (pieces.some(({ status }) => status === 'left')) module.import('@dobos/proxy', 'notPorted')
  const lines = paragraphs([
    module.header(),
    ...guards.map((guard) => guard.lines),
    block('export function routes(routes: RouteBuilder): void {', paragraphs(body)),
  ])
  const written = layers.finish()
  const ofLayers = module.pieces.map((piece): Piece => ({ kind: 'middleware', ...piece }))
  return {
    files: { [PATH]: `${lines.join('\n')}\n`, ...written.files },
    pieces: [...distinctPieces(pieces), ...written.pieces, ...ofLayers],
    warnings: [
      ...distinct(output.effects.flatMap(({ warning }) => warning ?? [])),
      ...findOtherFilters(migration, routes),
      ...written.warnings,
    ],
  }
}

/** Writes the call that makes the router match and make links as this version of CakePHP does. */
function writeConventions({ project }: Migration, { actionPrefixes, named }: Routes): string[] {
  const { isCake2, version } = project
  const underscored = isCake2 ? ['plugin', 'controller'] : version === 3 ? ['prefix'] : undefined
  const options = object([
    ['precedence', isCake2 ? quote('declared') : undefined],
    ['namedParams', isCake2 ? writeNamedParams(named, false) : undefined],
    ['actionPrefixes', actionPrefixes.length > 0 ? list(actionPrefixes.map(quote)) : undefined],
    ['underscoredNames', underscored && list(underscored.map(quote))],
    ['urlStyle', quote(`cakephp${version}`)],
  ])
  return `routes.configure(${options})`.split('\n')
}

function writeUrlFilter(output: Output, reader: RoutesReader, declaration: Declaration & { kind: 'filter' }): string[] {
  const { filter, guards, source } = declaration
  const isInDoubt = guards.some(({ condition }) => !output.routes.testOf(condition))
  const translated = isInDoubt
    ? { reason: 'It depends on a condition that cannot be translated.' }
    : translateUrlFilter(output, reader, filter)
  if (!Array.isArray(translated))
    return output.stub('a URL filter', source, `${translated.reason} Until it is ported, no link can be made.`)
  output.translated('a URL filter', source)
  return translated
}

/** Warns of the URL filters that controllers and middleware add while a request runs. */
function findOtherFilters({ project }: Migration, { declarations }: Routes): Warning[] {
  const followed = flatten(declarations).flatMap(({ kind, source }) =>
    kind === 'filter' ? formatLocation(source) : [],
  )
  const message =
    'This URL filter is not among the routes, so the links of ported pages lack it. Add it with routes.addUrlFilter().'

  return project.loaded
    .filter(({ text }) => /addUrlFilter/i.test(text))
    .flatMap((file) =>
      descendants(file.root)
        .filter((node) => cakeCallName(node) === 'router::addurlfilter')
        .map((node) => sourceOf(file, node)),
    )
    .filter((source) => !followed.includes(formatLocation(source)) && !/^(config|Config)\//.test(source.file))
    .map(({ file, line }) => ({ file, line, message }))
}

function distinct<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()]
}

/** Lists each piece once, with the most that is said of it. A route class has both a middleware and a route as stubs. */
function distinctPieces(pieces: Piece[]): Piece[] {
  const kept = new Map<string, Piece>()
  for (const piece of pieces) {
    const key = JSON.stringify({ ...piece, detail: '' })
    if (piece.detail.length >= (kept.get(key)?.detail.length ?? 0)) kept.set(key, piece)
  }
  return [...kept.values()]
}
