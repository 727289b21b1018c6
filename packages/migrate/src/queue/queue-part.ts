import { block, comment, paragraphs, phpComment, wrap } from '../emit/syntax.ts'
import type { Condition, Guard, Value } from '../interpreter/values.ts'
import { shortName } from '../php/ast.ts'
import { formatLocation } from '../php/source.ts'
import type { Migration, Part, Piece } from '../project/part.ts'
import { Module, translateTest } from '../translate/index.ts'
import { mayThrow, writeGuard, writeGuards } from './conditions.ts'
import { LayerWriter } from './layer-writer.ts'
import { listOldFiles, WEBROOT, writeAssets } from './layers/assets.ts'
import { writeFormParser } from './layers/body-parser.ts'
import { writeRouting } from './layers/built-in-layers.ts'
import { writeGlobalErrorHandler } from './layers/error-handler.ts'
import { list } from './layers/php-layer.ts'
import { writeSession } from './layers/session.ts'
import { briefly } from './read/layer-class.ts'
import { type QueuedLayer, readQueue } from './read/read-queue.ts'

const PATH = 'src/middleware.ts'

/**
 * Writes src/middleware.ts, with every layer after the fallback, and a file for each middleware class. Besides
 * CakePHP's queue and filters, it has what PHP and the web server did ahead of them: files, forms and sessions.
 */
export function queuePart(migration: Migration): Part {
  return new QueueWriter(migration).write()
}

class QueueWriter {
  readonly #migration: Migration
  readonly #module: Module
  readonly #layers: QueuedLayer[]
  readonly #writer: LayerWriter
  readonly #tests: Map<Condition, Value>
  /** The functions that were written for conditions. */
  readonly #conditions = new Map<Condition, { call: string; lines: string[] }>()

  constructor(migration: Migration) {
    const { layers, state, tests } = readQueue(migration)
    const module = new Module(migration)
    this.#migration = migration
    this.#module = module
    this.#tests = tests
    this.#layers = layers.filter(({ guards }) => guards.length === 0 || writeGuards(migration, guards) !== 'false')
    const values = this.#layers.map(({ value }) => value)
    this.#writer = new LayerWriter(migration, { module, path: PATH, state, values, place: 'queue' })
  }

  write(): Part {
    const migration = this.#migration
    const module = this.#module
    const rest = [...this.#layers]
    const takeFirst = (className: string): string[] | undefined =>
      rest[0] && this.#isAlways(rest[0], className) ? this.#push(rest.shift() as QueuedLayer) : undefined

    const errors = takeFirst('ErrorHandlerMiddleware') ?? [
      ...comment("This stands for CakePHP's global handler of exceptions."),
      ...push(writeGlobalErrorHandler(migration, module)),
    ]
    const oldFiles = this.#writeOldFiles()
    const assets = takeFirst('AssetMiddleware') ?? (oldFiles.length > 0 ? this.#writeWebroot(rest) : [])
    const forms = this.#writeForms(rest)
    const needsSession = rest.some((layer) => this.#classOf(layer) === 'AuthenticationMiddleware')
    const session = writeSession(migration, module, needsSession)
    const layers = rest.map((layer) => this.#push(layer))
    const body = [errors, assets, oldFiles, forms, session.lines, ...layers, ...this.#writeDispatcher()]

    module.import('@dobos/middleware-queue', 'type MiddlewareQueue')
    const lines = paragraphs([
      module.header(),
      ...[...this.#conditions.values()].map(({ lines }) => lines),
      [
        '/** Adds the layers after the fallback. PHP has its own copy of each, so none of them changes an answer of PHP. */',
        ...block('export function middleware(queue: MiddlewareQueue): void {', paragraphs(body)),
      ],
    ])
    const { files, pieces, warnings } = this.#writer.finish()
    const own = module.pieces.map((piece): Piece => ({ kind: 'middleware', ...piece }))
    return {
      files: { [PATH]: `${lines.join('\n')}\n`, ...files },
      // A layer that stands in two branches of a condition is one piece.
      pieces: [...new Map([...pieces, ...own, ...session.pieces].map((one) => [JSON.stringify(one), one])).values()],
      warnings: [...warnings, ...session.warnings],
    }
  }

  /** The web server sent files ahead of every layer, so CakePHP's layer for them moves to the front. */
  #writeWebroot(layers: QueuedLayer[]): string[] {
    const index = layers.findIndex((layer) => this.#isAlways(layer, 'AssetMiddleware'))
    const [own] = index === -1 ? [] : layers.splice(index, 1)
    return [
      ...comment('The web server sent the files of the webroot ahead of all layers.'),
      ...(own ? this.#push(own) : push(writeAssets(this.#module))),
    ]
  }

  /** No guard or redirect of CakePHP's ever saw a request for a file, so the ported ones must not either. */
  #writeOldFiles(): string[] {
    const paths = listOldFiles(this.#migration)
    if (paths.length === 0) return []
    const at = { file: this.#migration.project.nameOf(`${this.#migration.project.app}/webroot/index.php`), line: 1 }
    const advice = 'Copy them to the new webroot, without any PHP, and remove this layer.'
    const stub = this.#module.stub('the files of the old webroot', at, advice)
    return [
      ...comment(`PHP's server sends those of these files that the new webroot lacks.\n${advice}`),
      ...wrap('const oldFiles = ', [list(paths)], ''),
      ...block(
        `queue.push(() => ${stub}, {`,
        ["when: ({ path }) => path.includes('.') && oldFiles.some((start) => path.startsWith(start)),"],
        '})',
      ),
    ]
  }

  /** Takes CakePHP's plain body parser out of the layers, if no layer before it could tell that JSON is parsed early. */
  #writeForms(layers: QueuedLayer[]): string[] {
    const index = layers.findIndex(
      (layer) => this.#classOf(layer) === undefined || this.#classOf(layer) === 'BodyParserMiddleware',
    )
    const parser = layers[index]
    const isPlain =
      parser !== undefined && this.#isAlways(parser, 'BodyParserMiddleware') && this.#writer.isPlain(parser.value)
    // Writing it lists it in the report.
    if (isPlain) this.#push(layers.splice(index, 1)[0] as QueuedLayer)
    return [
      ...comment(
        `PHP parses forms ahead of all layers, and _method or a header replaces the method.${isPlain ? ' This parses JSON too.' : ''}`,
      ),
      ...push(writeFormParser(this.#module, isPlain)),
    ]
  }

  /** The filters run inside the queue, and something must route. */
  #writeDispatcher(): string[][] {
    const module = this.#module
    const isRouted =
      this.#hasFilter('RoutingFilter') || this.#layers.some((layer) => this.#isAlways(layer, 'RoutingMiddleware'))
    const mayRoute = this.#layers.some((layer) => this.#classOf(layer) === 'RoutingMiddleware')
    const routing = isRouted
      ? []
      : mayRoute
        ? [`if (!queue.has('RoutingMiddleware')) queue.push(${writeRouting(module)})`]
        : push(writeRouting(module))
    if (!this.#migration.hasFilters) return [routing]
    module.import('@dobos/proxy', 'whenPorted')
    module.import('./filters.ts', 'createFilters')
    const hasAssets = this.#hasFilter('AssetFilter')
    if (hasAssets) module.import('node:url', 'fileURLToPath')
    const assets = hasAssets ? `{ root: fileURLToPath(${WEBROOT}) }` : ''
    return [[`queue.push(whenPorted(() => createFilters(${assets}).create()))`], routing]
  }

  #push({ name, value, guards, source, gap }: QueuedLayer): string[] {
    const layers = gap ? [this.#writer.stub(name, source, gap.reason)] : this.#writer.writeAll(value, guards)
    const test = writeGuards(this.#migration, guards)
    const [place = ''] = comment(formatLocation(source))
    // A stub names its place itself.
    const note = layers[0]?.[1]?.trim() === place ? [] : [place]
    if (layers.length === 0) return []
    if (test === 'true') return [...note, ...layers.flatMap(push)]
    if (test !== undefined && !mayThrow(this.#migration, test))
      return [...note, ...block(`if (${test}) {`, layers.flatMap(push))]
    // PHP decides anew for each request, and a condition that is not ported must not stop the start-up.
    const when = guards.map((guard) => this.#writeGuard(guard, guards.length > 1)).join(' && ')
    const options = `{ when: (${when.includes('(request)') ? 'request' : ''}) => ${when} }`
    return [...note, ...layers.flatMap((lines) => wrap('queue.push(', lines, `, ${options})`))]
  }

  #writeGuard(guard: Guard, isOperand: boolean): string {
    const translated = writeGuard(this.#migration, guard, isOperand)
    if (translated !== undefined) return translated
    const { condition, holds } = guard
    const written = this.#conditions.get(condition) ?? this.#writeCondition(condition)
    this.#conditions.set(condition, written)
    return `${holds ? '' : '!'}${written.call}`
  }

  /** Writes a condition that asks more than the settings as a function: translated, or else a stub. */
  #writeCondition(condition: Condition): { call: string; lines: string[] } {
    const module = this.#module
    const name = `condition${this.#conditions.size + 1}`
    const what = `the condition ${briefly(condition.php)}`
    const test = this.#tests.get(condition)
    const result = test && translateTest(module, test)
    if (!result || 'reason' in result || result.lines[0]?.startsWith('async')) {
      const reason = result && 'reason' in result ? ` ${result.reason}` : ''
      const stub = module.stub(what, condition, `It decides whether a layer is in the queue.${reason}`)
      return {
        call: `${name}()`,
        lines: block(`function ${name}(): boolean {`, [...phpComment(condition), `return ${stub}`]),
      }
    }
    module.translated(what, condition)
    module.import('@dobos/http', 'type HttpRequest')
    const lines = wrap(`const ${name} = `, result.lines, '')
    return { call: `${name}(request)`, lines: [...comment(formatLocation(condition)), ...lines] }
  }

  /** Returns the short name of the CakePHP class that a layer is, if it is one. */
  #classOf({ value }: QueuedLayer): string | undefined {
    const className = this.#writer.builtInOf(value)?.className
    return className && shortName(className)
  }

  #isAlways(layer: QueuedLayer, className: string): boolean {
    return this.#classOf(layer) === className && writeGuards(this.#migration, layer.guards) === 'true'
  }

  #hasFilter(name: string): boolean {
    return this.#migration.filters.some(({ builtIn }) => builtIn?.filter === name)
  }
}

function push(layer: string[]): string[] {
  return wrap('queue.push(', layer, ')')
}
