import { type Code, type Entry, isList, isNull, numberOf, stringOf, type Value } from '../interpreter/values.ts'
import type { Location } from '../php/source.ts'
import { writeClosure } from '../translate/closures.ts'
import { attempt } from '../translate/model/refusal.ts'
import { writeType } from '../translate/model/types.ts'
import { typeOfSample } from '../translate/model/values.ts'
import type { Module } from '../translate/module.ts'
import { block, collection, comment, phpComment, propertyName, quote, wrap } from './syntax.ts'

type Use = 'defaults' | 'built-in' | 'custom'

/** Writes PHP values as TypeScript, and lists what it has to leave for a person to port. */
export class Writer {
  readonly module: Module

  constructor(module: Module) {
    this.module = module
  }

  /** Writes a call that throws "not ported", and lists the piece as left. */
  stub(what: string, at: Location, type = ''): string {
    return this.module.stub(what, at, undefined, type)
  }

  /** Writes a function body that keeps the PHP as comments, and throws. */
  body(what: string, at: Location, sources: Code[]): string[] {
    return [...sources.flatMap(phpComment), `return ${this.stub(what, at)}`]
  }

  /** Writes the properties of a filter's options, or of its defaults. */
  options(entries: Entry[], owner: string, use: Use): string[] {
    return entries.flatMap(({ key, value, guards }) => {
      if (typeof key === 'number') {
        return [...phpComment(value.source), `...${this.stub(`the options of ${owner}`, value.source, '<object>')},`]
      }
      const what = `"${key}" of ${owner}`
      const name = `${propertyName(key)}: `
      const lines = guards.length > 0 ? undefined : this.#option(key, value, what, use)
      if (lines) return wrap(name, lines, ',')
      return [...describeEntry({ key, value, guards }), `${name}${this.stub(what, value.source)},`]
    })
  }

  #option(key: string, value: Value, what: string, use: Use): string[] | undefined {
    const isBuiltIn = use === 'built-in'
    if (isNull(value)) return ['null']
    if (key === 'priority') return numberOf(value) === undefined ? undefined : [String(numberOf(value))]
    if (key === 'when') {
      // Nothing gives the parameters a type among the defaults.
      const head = use === 'defaults' ? '()' : '(_request, _response)'
      return writeClosure(this.module, value, what, head, {
        role: 'callback',
        parameters: ['request', 'response'],
        isTest: true,
      })
    }
    const written = this.module.application.settings.expressions.write(value, [key])
    const type = written && attempt(() => writeType(typeOfSample(written.value)))
    const expected = key === 'for' || key === 'cacheTime' ? 'string' : 'string[]'
    if (written && ((!isBuiltIn && key !== 'for') || type === expected)) return written.code.split('\n')
    if (key === 'for' || (isBuiltIn && key === 'cacheTime')) {
      return stringOf(value) === undefined ? undefined : this.#value(value, what)
    }
    const isStrings =
      value.kind === 'array' && isList(value.entries) && value.entries.every((entry) => stringOf(entry.value))
    return isBuiltIn && !isStrings ? undefined : this.#value(value, what)
  }

  #value(value: Value, what: string): string[] | undefined {
    if (value.kind === 'scalar') return [typeof value.value === 'string' ? quote(value.value) : String(value.value)]
    if (value.kind === 'closure') return block('() => {', this.body(what, value.source, [value.source]))
    if (value.kind !== 'array') return undefined
    const [open, close] = isList(value.entries) ? ['[', ']'] : ['{', '}']
    const items = value.entries.map((entry) => {
      const name = open === '[' ? '' : `${propertyName(entry.key)}: `
      const lines = entry.guards.length > 0 ? undefined : this.#value(entry.value, what)
      return lines
        ? wrap(name, lines, ',')
        : [...describeEntry(entry), `${name}${this.stub(what, entry.value.source)},`]
    })
    return collection(open, items.flat(), close)
  }
}

/** Writes the PHP of an entry as comments, with the conditions that it depends on. */
function describeEntry({ value, guards }: Entry): string[] {
  const conditions = guards.map(({ condition, holds }) => `only ${holds ? 'if' : 'unless'} ${condition.php}:`)
  const lines = conditions.flatMap(comment)
  if (value.kind !== 'choice') return [...lines, ...phpComment(value.source)]
  const branch = (holds: boolean): string[] =>
    describeEntry({ key: 0, value: holds ? value.yes : value.no, guards: [{ condition: value.condition, holds }] })
  return [...lines, ...branch(true), ...branch(false)]
}
