import { posix } from 'node:path'
import { block, paragraphs, phpComment, wrap } from '../emit/syntax.ts'
import type { State } from '../interpreter/state.ts'
import { type Code, entriesOf, type Given, type Guard, NULL, type Value } from '../interpreter/values.ts'
import { bodyOf, type Declaration, inheritanceOf, membersOf } from '../php/classes.ts'
import { sourceOf } from '../php/source.ts'
import type { Migration, Part, Piece } from '../project/part.ts'
import type { Warning } from '../report/warnings.ts'
import {
  type MiddlewareClass,
  Module,
  translateMiddlewareClass,
  translateMiddlewareClosure,
} from '../translate/index.ts'
import { mayThrow, writeGuard } from './conditions.ts'
import { findMapping } from './layers/built-in-layers.ts'
import { CannotMap, type Mapping, withoutDoubts } from './layers/php-layer.ts'
import { callsOn, findOtherChange } from './read/layer-calls.ts'
import { classNameOf, nameLayer } from './read/layer-class.ts'
import { readQueue } from './read/read-queue.ts'

/** Where layers are written, and what is known of them. */
export interface LayerWriterOptions {
  /** The file that the expressions go into, and its path in the project. */
  module: Module
  path: string
  /** The state of the interpreter that made the layers, after its run. */
  state: State
  /** Every layer that will be written. For the queue, they are in its order. */
  values: Value[]
  place: 'queue' | 'route'
}

/** The names that the file of the queue or the routes may import from Dobos, or that JavaScript has. */
const TAKEN =
  /^((ErrorHandler|Asset|Routing|BodyParser|Csrf|SecurityHeaders|HttpsRedirect|EncryptedCookie|LocaleSelector|Authentication|Session|Fallback)Middleware|Middleware(Queue|Object|Function)?|Http\w+|Next|\w*Error|URL|Object|Map|Set|Date|Promise|Record)$/
const PASSES_ON = '(request, response, next) => next(request, response)'

/** Writes CakePHP layers as Dobos layers: replaced by a package, translated, or as a stub that lets nothing through. */
export class LayerWriter {
  readonly #migration: Migration
  readonly #options: LayerWriterOptions
  readonly #classes = new Map<object, { name: string; written: MiddlewareClass }>()
  readonly #files: Record<string, string> = {}
  readonly #pieces: Piece[] = []
  readonly #warnings = new Map<string, Warning>()

  constructor(migration: Migration, options: LayerWriterOptions) {
    this.#migration = migration
    this.#options = options
  }

  /** Writes a layer as one expression. */
  write(value: Value, guards: Guard[] = []): string[] {
    return this.writeAll(value, guards)[0] ?? [PASSES_ON]
  }

  /** Writes the layers that do the work of one in the queue, which may be none. `guards` are known to be met. */
  writeAll(value: Value, guards: Guard[]): string[][] {
    const { project } = this.#migration
    const { module, state } = this.#options
    const name = nameLayer(project, value)
    if (value.kind === 'closure') return [translateMiddlewareClosure(module, value, name)]
    if (value.kind === 'choice') return [this.#writeChoice(value, guards)]
    const className = classNameOf(project, value)
    if (!className) return [this.stub(name, value.source, 'Only running the PHP would tell which layer this is.')]
    const change = findOtherChange(state, value)
    if (change) return [this.stub(name, value.source, 'It is changed by code that could not be followed.', [change])]

    const builtIn = this.builtInOf(value)
    if (builtIn) return this.#replace(value, guards, name, builtIn.map)
    const declaration = this.#declarationOf(value)
    if (declaration) return [this.#translate(value, guards, name, declaration)]
    const isCakes = /^Cake\\/i.test(className)
    const reason = isCakes
      ? 'Dobos has no replacement for it.'
      : `The class ${className} was not found. If it is in a package, run "composer install".`
    return [this.stub(name, value.source, reason)]
  }

  /** Returns the mapping of a layer that is CakePHP's own, or a subclass of one that changes nothing. */
  builtInOf(value: Value): { className: string; map: Mapping } | undefined {
    const { project } = this.#migration
    const className = classNameOf(project, value) ?? ''
    const declaration = findMapping(className) ? undefined : this.#declarationOf(value)
    if (!declaration) return findMapping(className)
    const { chain, outside } = inheritanceOf(project, declaration)
    const own = chain.filter(({ node }) => !findMapping(node.fullName ?? ''))
    const parent = [...chain.map(({ node }) => node.fullName ?? ''), ...outside].map(findMapping).find(Boolean)
    return own.every((one) => bodyOf(one).length === 0) ? parent : undefined
  }

  /** Tells whether a layer is given no arguments, and is not changed afterwards. */
  isPlain(value: Value): boolean {
    const { state } = this.#options
    return argumentsOf(value).length + callsOn(state, value, []).length === 0 && !findOtherChange(state, value)
  }

  /** Writes a layer that is left to port, with its PHP. */
  stub(name: string, source: Code, reason: string, more: Code[] = []): string[] {
    const php = [source, ...more].filter(({ php }) => php !== '').flatMap(phpComment)
    return block('() => {', [...php, `return ${this.#options.module.stub(name, source, reason)}`])
  }

  /** Returns the files of the classes, and what the report says of the layers beyond the module's own pieces. */
  finish(): Part {
    return { files: this.#files, pieces: this.#pieces, warnings: [...this.#warnings.values()] }
  }

  #writeChoice({ condition, yes, no, source }: Value & { kind: 'choice' }, guards: Guard[]): string[] {
    const test = writeGuard(this.#migration, { condition, holds: true }, true)
    if (test === undefined || mayThrow(this.#migration, test)) {
      return this.stub('a layer that depends on a condition', source, `Cannot translate ${condition.php}.`, [condition])
    }
    const branch = (value: Value, holds: boolean): string =>
      this.write(value, [...guards, { condition, holds }]).join('\n')
    if (test === 'true' || test === 'false')
      return (test === 'true' ? branch(yes, true) : branch(no, false)).split('\n')
    return `${test} ? ${branch(yes, true)} : ${branch(no, false)}`.split('\n')
  }

  #replace(value: Value, guards: Guard[], name: string, map: Mapping): string[][] {
    const { module, state, place } = this.#options
    const { file, line } = value.source
    const trusted = (all: Given[]): Given[] =>
      all.map((one) => ({ ...one, value: withoutDoubts(this.#migration, one.value) }))
    const calls = callsOn(state, value, guards).map((call) => ({ ...call, given: trusted(call.given) }))
    const given = trusted(argumentsOf(value))
    const messages: string[] = []
    try {
      if (given.some(({ spread }) => spread)) throw new CannotMap('Only running the PHP would tell its arguments.')
      const { by, layers } = map({
        migration: this.#migration,
        module,
        state,
        name,
        source: value.source,
        guards,
        calls,
        ...this.#neighboursOf(value),
        isOnRoute: place === 'route',
        argument: (index, parameter) =>
          (given.find((one) => one.name === parameter) ?? (given[index]?.name ? undefined : given[index]))?.value ??
          NULL,
        warn: (message) => messages.push(message),
      })
      this.#pieces.push({ kind: 'middleware', name, file, line, status: 'replaced', detail: by })
      for (const message of messages)
        if (!this.#warnings.has(message)) this.#warnings.set(message, { file, line, message })
      return layers.map((lines) =>
        this.#protect(
          lines,
          lines.filter((one) => !/=> notPorted|return notPorted/.test(one)),
        ),
      )
    } catch (error) {
      if (!(error instanceof CannotMap)) throw error
      return [
        this.stub(
          name,
          value.source,
          error.message,
          calls.map(({ source }) => source),
        ),
      ]
    }
  }

  #neighboursOf(value: Value): { earlier: string[]; later: string[] } {
    const { project, filters } = this.#migration
    const { values, place } = this.#options
    // A route's layers run somewhere inside the queue, so each of the others may be on either side.
    const around =
      place === 'route' ? [...readQueue(this.#migration).layers.map((layer) => layer.value), ...values] : undefined
    const index = values.indexOf(value)
    const phpOf = (other: Value): string[] => {
      if (other.kind === 'closure') return [other.source.php]
      const declaration = this.builtInOf(other) ? undefined : this.#declarationOf(other)
      return declaration
        ? inheritanceOf(project, declaration).chain.map(({ file, node }) => sourceOf(file, node).php)
        : []
    }
    const ofFilters = filters.flatMap(({ filterClass, callable, options }) => [
      ...options.map((option) => option.value.source.php),
      callable?.php ?? '',
      ...[...(filterClass?.methods.values() ?? []), filterClass?.rest ?? []].flat().map(({ php }) => php),
    ])
    return {
      earlier: (around ?? values.slice(0, index))
        .filter((other) => other !== value)
        .map((other) => nameLayer(project, other)),
      later: [...(around ?? values.slice(index + 1)).flatMap(phpOf), ...ofFilters],
    }
  }

  #translate(value: Value, guards: Guard[], name: string, declaration: Declaration): string[] {
    const { module, state, path } = this.#options
    const { name: className, written } = this.#classOf(declaration, name)
    const calls = callsOn(state, value, guards).map(({ source }) => source)
    if (calls.length > 0)
      return this.stub(`the set-up of ${name}`, value.source, 'Methods are called on it at start-up.', calls)
    const { chain } = inheritanceOf(this.#migration.project, declaration)
    const parameters = membersOf(chain, 'method', '__construct')[0]?.member.arguments ?? []
    if (value.kind !== 'object' && parameters.some((parameter) => !parameter.value)) {
      return this.stub(`the set-up of ${name}`, value.source, "Its arguments come from CakePHP's container.")
    }
    const lines = written.create(module, argumentsOf(value))
    const from = posix.relative(posix.dirname(path), this.#pathOf(className))
    if (lines.some((line) => line.includes(`new ${className}(`)))
      module.import(from.startsWith('.') ? from : `./${from}`, className)
    const hasSetUp =
      parameters.length > 0 || written.lines.some((line) => /^ {2}(constructor\(|[^ ][^(]* = )/.test(line))
    return lines[0]?.startsWith('new ') ? this.#protect(lines, [...lines, ...(hasSetUp ? written.lines : [])]) : lines
  }

  /** Lets the application start although creating the layer may throw "not ported". */
  #protect(lines: string[], setUp: string[]): string[] {
    if (lines[0]?.startsWith('whenPorted') || !mayThrow(this.#migration, setUp.join('\n'))) return lines
    this.#options.module.import('@dobos/proxy', 'whenPorted')
    return wrap('whenPorted(() => ', lines, ')')
  }

  #classOf(declaration: Declaration, phpName: string): { name: string; written: MiddlewareClass } {
    const known = this.#classes.get(declaration.node)
    if (known) return known
    const plain = phpName.replace(/\W/g, '').replace(/^[a-z]/, (first) => first.toUpperCase())
    const base = TAKEN.test(plain) || !/^[A-Z]/.test(plain) ? `App${plain}` : plain
    let name = base
    for (let count = 2; this.#pathOf(name) in this.#files; count++) name = `${base}${count}`

    const module = new Module(this.#migration)
    const all = this.#options.values.flatMap(entriesOf).map(({ value }) => value)
    const uses = all.filter((value) => this.#declarationOf(value)?.node === declaration.node).map(argumentsOf)
    const written = translateMiddlewareClass(module, declaration, name, uses)
    this.#files[this.#pathOf(name)] = `${paragraphs([module.header(), written.lines]).join('\n')}\n`
    this.#pieces.push(...module.pieces.map((piece): Piece => ({ kind: 'middleware', ...piece })))
    this.#classes.set(declaration.node, { name, written })
    return { name, written }
  }

  #pathOf(className: string): string {
    const folder = this.#options.place === 'route' ? 'src/routes/middleware' : 'src/middleware'
    return `${folder}/${className.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase()}.ts`
  }

  #declarationOf(value: Value): Declaration | undefined {
    if (value.kind === 'object' && value.anonymous) return value.anonymous
    const className = classNameOf(this.#migration.project, value)
    return className && !/^Cake\\/i.test(className) ? this.#migration.project.findClass(className) : undefined
  }
}

/** Returns the arguments of a layer's constructor. A class that is added by its name gets none. */
function argumentsOf(value: Value): Given[] {
  return value.kind === 'object' ? (value.given ?? []) : []
}
