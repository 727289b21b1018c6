import { withoutText } from '../../emit/scan.ts'
import { block, comment, quote, wrap } from '../../emit/syntax.ts'
import type { Guard } from '../../interpreter/values.ts'
import type { Builder, Declaration, Group, Loop, Scope } from '../declarations.ts'
import { camelize, dasherize, underscore } from '../inflector.ts'
import { placeholdersIn, toTemplate } from '../paths.ts'
import { toJavaScript } from '../pattern.ts'
import { negate } from '../read/conditions.ts'
import { unrolled } from '../read/statements.ts'
import { isWritable, known, sketch, type Text } from '../text.ts'
import { call, list, object, writeArgument } from './calls.ts'
import type { MiddlewareWriter } from './middleware-writer.ts'
import type { Output } from './output.ts'
import { nameRoute, RouteWriter, writeDefaults, writeTarget } from './route-writer.ts'

/** Some lines of a block. A constant is dropped if nothing reads it. */
interface Statement {
  lines: string[]
  constant?: string
}

/** Writes a URL filter as the argument of `addUrlFilter`. */
type FilterWriter = (declaration: Declaration & { kind: 'filter' }) => string[]

/** Writes declarations as statements, inside the conditions, loops and scopes that they had in the PHP. */
export class BlockWriter {
  readonly #output: Output
  readonly #middleware: MiddlewareWriter
  readonly #routes: RouteWriter
  readonly #writeFilter: FilterWriter
  /** The conditions of the `if` statements that are open. */
  #met: Guard[] = []
  /** The innermost builder that is in scope. */
  #builder: Builder
  #writesFirstGaps = false

  constructor(output: Output, middleware: MiddlewareWriter, writeFilter: FilterWriter) {
    this.#output = output
    this.#middleware = middleware
    this.#routes = new RouteWriter(output, middleware)
    this.#writeFilter = writeFilter
    this.#builder = output.routes.root
  }

  write(declarations: Declaration[]): string[] {
    const output = this.#output
    const statements = output.inBlock(() => this.#statements(declarations))
    const lines: string[] = []
    for (const { lines: own, constant } of statements.reverse())
      if (!constant || reads(lines, constant)) lines.unshift(...own)
    const tidy = lines.filter((line, index) => line !== '' || (index > 0 && lines[index - 1] !== ''))
    return tidy.at(-1) === '' ? tidy.slice(0, -1) : tidy
  }

  /** Writes the gaps that `write` has kept for the start of the function. */
  writeFirstGaps(): string[] {
    this.#writesFirstGaps = true
    return this.write(this.#output.effects.flatMap(({ gap }) => (gap?.isFirst ? [gap] : [])))
  }

  #statements(declarations: Declaration[]): Statement[] {
    const statements: Statement[] = []
    for (let index = 0; index < declarations.length; ) {
      const declaration = declarations[index] as Declaration
      const guard = this.#firstOpen(declaration)
      if (!guard) {
        statements.push(...this.#statement(declaration))
        index++
        continue
      }
      const take = (holds: boolean): Declaration[] => {
        const start = index
        const isInside = (one: Guard | undefined): boolean => one?.condition === guard.condition && one.holds === holds
        while (index < declarations.length && isInside(this.#firstOpen(declarations[index] as Declaration))) index++
        return declarations.slice(start, index)
      }
      statements.push(...this.#condition(guard, take(guard.holds), take(!guard.holds)))
    }
    return statements
  }

  /** Returns the outermost condition of a declaration that can be translated, and has no `if` yet. */
  #firstOpen({ guards }: Declaration): Guard | undefined {
    return guards.find(
      ({ condition, holds }) =>
        this.#output.routes.testOf(condition) &&
        !this.#met.some((met) => met.condition === condition && met.holds === holds),
    )
  }

  #condition({ condition, holds }: Guard, first: Declaration[], second: Declaration[]): Statement[] {
    const output = this.#output
    const test = output.routes.testOf(condition) ?? ((): string => 'true')
    const codeOf = (outcome: boolean): string => (outcome ? test : negate(test))((text) => output.text(text))
    const under = <Result>(outcome: boolean, work: () => Result): Result => {
      const outer = this.#met
      this.#met = [...outer, { condition, holds: outcome }]
      const result = work()
      this.#met = outer
      return result
    }
    const code = codeOf(holds)
    if (code === 'true') return under(holds, () => this.#statements(first))
    if (code === 'false') return under(!holds, () => this.#statements(second))
    const [yes, no] = [under(holds, () => this.write(first)), under(!holds, () => this.write(second))]
    if (!hasCode(no)) return [{ lines: hasCode(yes) ? block(`if (${code}) {`, yes) : [] }]
    if (!hasCode(yes)) return [{ lines: block(`if (${codeOf(!holds)}) {`, no) }]
    const isOneIf = no[0]?.startsWith('if (') && no.slice(1, -1).every((line) => /^( |$|\} else)/.test(line))
    const rest = isOneIf ? wrap('} else ', no, '') : block('} else {', no)
    return [{ lines: [...block(`if (${code}) {`, yes).slice(0, -1), ...rest] }]
  }

  #statement(declaration: Declaration): Statement[] {
    const output = this.#output
    const { guards } = declaration
    const current = output.names.get(this.#builder) ?? 'routes'
    switch (declaration.kind) {
      case 'comment':
        return [{ lines: declaration.text === '' ? [''] : comment(declaration.text) }]
      case 'constant': {
        const { variable, text } = declaration
        const value = output.text(text)
        const name = output.name(variable, variable.name)
        return [{ lines: [`const ${name} = ${value}`], constant: name }]
      }
      case 'loop':
        return this.#loop(declaration.loop)
      case 'scope':
        return this.#scope(declaration.builder, declaration.scope)
      case 'route':
        return [{ lines: this.#routes.write(declaration.route, guards) }]
      case 'group':
        return this.#group(declaration.group, declaration)
      case 'setting':
        return [{ lines: this.#setting(declaration) }]
      case 'middleware':
        return [{ lines: this.#middleware.write(declaration, current) }]
      case 'filter':
        return [{ lines: wrap(`${current}.addUrlFilter(`, this.#writeFilter(declaration), ')') }]
      case 'gap':
        return [
          {
            lines: this.#writesFirstGaps ? this.#routes.writeFirstGap(declaration) : this.#routes.writeGap(declaration),
          },
        ]
    }
  }

  /** Under a condition that is left to port, a setting puts in doubt every route that it would go for. */
  #setting({ builder, method, names, guards, source }: Declaration & { kind: 'setting' }): string[] {
    const name = this.#output.names.get(builder)
    const doubts = this.#output.doubts(guards.filter((guard) => !builder.guards.includes(guard)))
    const args = method === 'applyMiddleware' ? this.#middleware.references(names, source) : names.map(quote)
    const doubt = doubts.length > 0 ? [`${name}${call('applyMiddleware', ...doubts)}`] : []
    return [...doubt, `${name}${call(method, ...args)}`]
  }

  /** Keeps a loop if each round comes out as the same code, and otherwise writes the rounds one after the other. */
  #loop({ key, value, list: entries, rounds }: Loop): Statement[] {
    const output = this.#output
    const before = output.effects.length
    const kept = output.inBlock(() => {
      const [keyName, valueName] = [key, value].map((variable) => variable && output.name(variable, variable.name))
      const [body = [], ...others] = rounds.map((round) => this.write(round))
      if (others.some((other) => other.join('\n') !== body.join('\n'))) return undefined
      if (!hasCode(body)) return []
      const write = (text: Text): string => output.text(text)
      const items =
        typeof entries === 'string'
          ? entries
          : key
            ? object(
                entries.map(([name, text]) => [sketch(name), write(text)]),
                50,
              )
            : list(entries.map(([, text]) => write(text)))
      const [first, second] = [keyName, valueName].map((name = '') => (reads(body, name) ? name : `_${name}`))
      const head = key ? `[${first}, ${second}] of Object.entries(${items})` : `${second} of ${items}`
      return [...`for (const ${head}) {`.split('\n'), ...block('', body).slice(1)]
    })
    if (kept) return [{ lines: kept }]
    output.effects.length = before
    return this.#statements(unrolled(rounds.flat()))
  }

  #scope(outer: Builder, scope: Scope): Statement[] {
    const output = this.#output
    const { inner, named, params, namePrefix } = scope
    const { version } = output.migration.project
    const outerName = output.names.get(outer) ?? 'routes'
    if (scope.isOfHooks && !(outer.isChanged && inner.isUsed) && !(inner.isChanged && outer.isUsed)) {
      output.names.set(inner, outerName)
      return this.#statements(scope.body)
    }
    const callback = this.#callback(scope)
    if (!callback) return []

    const own = outer.isFlat ? inner.path : scope.path
    const path = inner.isFlat || !isWritable(inner.path) ? ['/'] : toTemplate(own, placeholdersIn(inner.path, version))
    const name = known(named?.name)
    // Dobos spells a prefix itself, and so may not come to the same one.
    const spelled = version === 2 ? name : version === 3 ? underscore(name ?? '') : camelize(name ?? '', /[-_]/)
    const isNamed =
      name &&
      (named?.method === 'plugin' ||
        (/^[\w-]+$/.test(name) && known(params.target.prefix)?.split('/').at(-1) === spelled))
    const target = params.problem ? {} : { ...params.target, ...(named && isNamed && { [named.method]: undefined }) }
    const options = object([
      ['path', isNamed && sketch(path) !== `/${dasherize(name)}` ? output.text(path) : undefined],
      ...writeTarget(output, target),
      ['defaults', object(writeDefaults(output, params.defaults))],
      ['namePrefix', namePrefix && output.text(namePrefix)],
    ])
    const head =
      named && isNamed
        ? call(named.method, output.text(named.name), options, callback)
        : call('scope', output.text(path), options, callback)
    return [{ lines: (outerName + head).split('\n') }]
  }

  /** Writes the callback of a scope, or returns undefined if there is nothing in it. */
  #callback({ inner, parameter, path, named, body }: Scope): string | undefined {
    const output = this.#output
    const outer = this.#builder
    this.#builder = inner
    const callback = output.inBlock(() => {
      const word = sketch(named?.name ?? path).match(/[A-Za-z][\w-]*/)?.[0] ?? ''
      const isVariable = (named?.name ?? path).some((part) => typeof part !== 'string')
      const name = output.name(inner, parameter, isVariable ? '' : word, 'scope')
      const lines = this.write(body)
      return hasCode(lines) ? block(`(${reads(lines, name) ? name : ''}) => {`, lines).join('\n') : undefined
    })
    this.#builder = outer
    return callback
  }

  /** Writes the one call that stands for some routes, unless one of them needs more than that call can say. */
  #group({ builder, method, args, routes, nested }: Group, { guards, source }: Declaration): Statement[] {
    const output = this.#output
    const plans = routes.map((route) => this.#routes.planner.planOf(route))
    const isPlain =
      args !== undefined &&
      !builder.isFlat &&
      guards.every(({ condition }) => output.routes.testOf(condition)) &&
      plans.every(({ status, respelled }) => status === 'route' && Object.keys(respelled).length === 0) &&
      routes.every(
        ({ routeClass, patterns }) =>
          !routeClass.custom && [...patterns.values()].every((one) => toJavaScript(sketch(one)) === sketch(one)),
      ) &&
      builder.params.pass.length === 0 &&
      !builder.params.extension &&
      (method === 'resources' || !builder.params.methods) &&
      !plans.some(
        ({ placeholders }, index) =>
          placeholders.includes('id') && !/[:{]id\b/.test(sketch(routes[index]?.path ?? [])) && method === 'resources',
      )
    if (!isPlain) {
      const lines = routes.flatMap((route) => this.#routes.write(route, guards))
      return [{ lines }, ...(nested ? this.#scope(builder, nested) : [])]
    }
    for (const plan of plans) output.translated(nameRoute(plan), source)
    const written = [...args.map((argument) => writeArgument(output, argument)), nested && this.#callback(nested)]
    return [{ lines: `${output.names.get(builder)}${call(method, ...written)}`.split('\n') }]
  }
}

function reads(lines: string[], name: string): boolean {
  return new RegExp(`(?<![\\w.])${name}(?![\\w:])`).test(withoutText(lines.join('\n')))
}

function hasCode(lines: string[]): boolean {
  return lines.some((line) => line !== '' && !line.startsWith('//'))
}
