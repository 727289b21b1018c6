import { block, comment, KEYWORDS, phpComment, quote } from '../../emit/syntax.ts'
import type { Code, Guard } from '../../interpreter/values.ts'
import { formatLocation } from '../../php/source.ts'
import type { Migration, Piece } from '../../project/part.ts'
import { briefly } from '../../queue/read/layer-class.ts'
import type { Warning } from '../../report/warnings.ts'
import { type Declaration, ROUTING_OBJECT, type Routes } from '../declarations.ts'
import { variable } from '../inflector.ts'
import type { Text } from '../text.ts'

/** What writing a piece of code brings about, besides its lines. */
interface Effect {
  piece?: Piece
  warning?: Warning
  /** A gap that has been written, or that is to go before all routes. */
  gap?: Declaration & { kind: 'gap' }
  /** The name that a route has taken. */
  claim?: { name: string; guards: Guard[] }
}

/** The words of JavaScript, and the names that the file has for other things. */
const RESERVED = new Set([
  ...KEYWORDS,
  ...'routes settings process notPorted whenPorted isTrue envOr envFlag requireEnv url request response next'.split(
    ' ',
  ),
])

/** The state of src/routes.ts while it is being written: the names in scope, the stubs, and the report. */
export class Output {
  readonly migration: Migration
  readonly routes: Routes
  /** A loop is written on trial, so whatever follows from writing is kept in one list that can be cut back. */
  readonly effects: Effect[] = []
  /** The names of the variables and builders that are in scope. */
  names = new Map<object, string>()

  /** The functions that stand for what is left to port, by what they stand for. */
  readonly guards = new Map<string, { name: string; lines: string[]; piece: Piece }>()

  constructor(migration: Migration, routes: Routes) {
    this.migration = migration
    this.routes = routes
    this.names.set(routes.root, 'routes')
  }

  /** Does some work in a block, whose names end with it. */
  inBlock<Result>(work: () => Result): Result {
    const outer = this.names
    this.names = new Map(outer)
    const result = work()
    this.names = outer
    return result
  }

  /** Gives something the first of these names that is free, or else the last one with a number. */
  name(subject: object, ...wishes: string[]): string {
    const taken = new Set(this.names.values())
    const isFree = (name: string): boolean => /^[a-z]\w*$/.test(name) && !RESERVED.has(name) && !taken.has(name)
    const candidates = wishes.map((wish) => variable(wish.replace(/[^\w-]/g, '')))
    const base = candidates.findLast((name) => /^[a-z]/.test(name)) ?? 'value'
    let name = candidates.find(isFree) ?? base
    for (let count = 2; !isFree(name); count++) name = `${base}${count}`
    this.names.set(subject, name)
    return name
  }

  /** Writes a text as a string, a template, or the one variable that it is. */
  text(text: Text): string {
    const parts = this.#resolve(text).filter((part) => part !== '')
    const [first] = parts
    if (parts.every((part) => typeof part === 'string')) return quote(parts.join(''))
    if (parts.length === 1 && typeof first === 'object' && !first.needsCast) return first.code
    return `\`${parts.map((part) => (typeof part === 'string' ? inTemplate(part) : `\${${part.code}}`)).join('')}\``
  }

  /** Lists a piece as translated. */
  translated(name: string, { file, line }: Code, detail = ''): void {
    this.effects.push({ piece: { kind: 'route', name, file, line, status: 'translated', detail } })
  }

  warn({ file, line }: Code, message: string): void {
    this.effects.push({ warning: { file, line, message } })
  }

  /** Writes a function that throws "not ported" and keeps the PHP, and lists the piece as left. */
  stub(name: string, source: Code, reason: string, head = '() => {'): string[] {
    const { file, line } = source
    this.effects.push({ piece: { kind: 'route', name, file, line, status: 'left', detail: reason } })
    const call = `return notPorted(${quote(`${name} (${formatLocation(source)})`)})`
    const context = source.context?.filter((one) => !one.endsWith(` = ${ROUTING_OBJECT}`))
    const sentences = reason.replace(/(?<=\.) (?=Until )/, '\n')
    return block(head, [...comment(sentences), ...(source.php ? phpComment({ ...source, context }) : []), call])
  }

  /** Returns the name of a middleware that sends a route's requests to PHP, for as long as something is not ported. */
  guard(wish: string, what: string, source: Code, reason: string): string {
    const key = `${what} ${formatLocation(source)}`
    let guard = this.guards.get(key)
    if (!guard) {
      const base = `unported${wish.replace(/\W/g, '')}`
      const taken = [...this.guards.values()].map((other) => other.name)
      let name = base
      for (let count = 2; taken.includes(name); count++) name = `${base}${count}`
      const lines = this.stub(what, source, reason, `function ${name}(): never {`)
      guard = { name, lines, piece: this.effects.pop()?.piece as Piece }
      this.guards.set(key, guard)
    }
    this.effects.push({ piece: guard.piece })
    return guard.name
  }

  /** Returns the middleware for those of the conditions that cannot be translated. */
  doubts(guards: Guard[]): string[] {
    const reason = 'It decides whether the routes with this middleware exist. Put an "if" around them in its place.'
    const names = guards
      .filter(({ condition }) => !this.routes.testOf(condition))
      .map(({ condition }) => this.guard('Condition', `the condition ${briefly(condition.php)}`, condition, reason))
    return [...new Set(names)]
  }

  /** Tells whether the new code has at most one of two things that stand under these conditions. */
  areExclusive(one: Guard[], other: Guard[]): boolean {
    return one.some(
      ({ condition, holds }) =>
        this.routes.testOf(condition) && other.some((guard) => guard.condition === condition && guard.holds !== holds),
    )
  }

  #resolve(text: Text): (string | { code: string; needsCast?: boolean })[] {
    return text.flatMap((part) => {
      if (typeof part === 'string') return [part]
      const name = part.variable && this.names.get(part.variable)

      const code = name ?? part.code
      return code ? [{ code, needsCast: part.needsCast }] : this.#resolve(part.text ?? [])
    })
  }
}

/** Escapes text for a template literal, where a quote needs no backslash. */
function inTemplate(text: string): string {
  return quote(text)
    .slice(1, -1)
    .replace(/\\.|`|\$(?=\{|$)/g, (found) => (found === "\\'" ? "'" : found.length === 1 ? `\\${found}` : found))
}
