import { block, comment, paragraphs, wrap } from '../emit/syntax.ts'
import { evaluate } from '../interpreter/expressions.ts'
import { type Given, NULL, type Value } from '../interpreter/values.ts'
import { type Node, nameOf } from '../php/ast.ts'
import { type Declaration, inheritanceOf, membersOf } from '../php/classes.ts'
import { formatLocation, sourceOf } from '../php/source.ts'
import { configType } from './cakephp/config.ts'
import { commentsBefore } from './language/comments.ts'
import { fitDeclaration } from './language/signatures.ts'
import { code, type Expression, operand } from './model/expression.ts'
import { attempt, blaming, Refusal, refuse } from './model/refusal.ts'
import type { Routine, Unit } from './model/routine.ts'
import { fieldsOf, isList, itemOf, listOf, recordOf, UNDEFINED, writeFields } from './model/types.ts'
import { fromSetting } from './model/values.ts'
import type { Module } from './module.ts'
import { addEntry, createUnit, translateUnit, writeMembers, writeMethod, writeStub } from './units.ts'

/** A middleware class, written as TypeScript. */
export interface MiddlewareClass {
  lines: string[]
  /** False if it is left to port. */
  isWhole: boolean
  /** Writes an instance, or a layer that is not ported if an argument is unknown. */
  create(into: Module, args: Given[]): string[]
}

/** Translates a class with `process` or `__invoke`. `calls` are the arguments of all its instances. */
export function translateMiddlewareClass(
  module: Module,
  declaration: Declaration,
  name: string,
  calls: Given[][],
): MiddlewareClass {
  const source = sourceOf(declaration.file, declaration.node)
  const { chain, outside } = inheritanceOf(module.application.project, declaration)
  const unit = createUnit(module, 'middleware', name, chain)
  const lines = attempt(() => writeClass(unit, outside, calls))
  if (lines instanceof Refusal) {
    const body = writeStub(
      module,
      name,
      [...chain.map(({ file, node }) => sourceOf(file, node)), ...calls.flat().map(({ value }) => value.source)],
      lines.reason,
    )
    return {
      lines: block(`export class ${name} {`, block('process() {', body)),
      isWhole: false,
      create: () => [`new ${name}()`],
    }
  }
  module.translated(name, source)
  const create = (into: Module, args: Given[]): string[] => {
    const bound = attempt(() => bind(unit, args))
    if (bound instanceof Refusal)
      return block(
        '() => {',
        writeStub(
          into,
          `the set-up of ${name}`,
          args.map(({ value }) => value.source),
          bound.reason,
        ),
      )
    return into.use(`new ${name}(${bound.map((one) => one.code).join(', ')})`.split('\n'))
  }
  return { lines: module.use(lines), isWhole: true, create }
}

function writeClass(unit: Unit, outside: string[], calls: Given[][]): string[] {
  const { chain, name, module } = unit
  const absent = outside.find((other) => !/^Cake\\.*Trait$/.test(other))
  if (absent) refuse(`builds on ${absent}, which is not part of the application`)
  const method = (key: string) => membersOf(chain, 'method', key)[0]
  const process = addEntry(
    unit,
    method('process') ?? method('__invoke') ?? refuse('has no method that the queue could call'),
    'middleware',
    'process',
  )
  const own = method('__construct')
  const entries = [...(own ? [addEntry(unit, own, 'constructor', 'constructor')] : []), process]
  const defaults = outside.some((other) => other.endsWith('\\InstanceConfigTrait')) ? readDefaults(unit) : undefined
  if (defaults) unit.config = defaults.type

  const bound = calls.map((args) => attempt(() => bind(unit, args)))
  if (bound[0] instanceof Refusal && bound.every((one) => one instanceof Refusal)) throw bound[0]
  translateUnit(unit, entries)
  for (const { result } of entries) if (result instanceof Refusal) throw result

  const { fields, helpers } = writeMembers(unit, entries)
  const constructors = entries
    .slice(0, -1)
    .map((routine) => writeMethod(unit, withSuper(routine, defaults), '', undefined))
  const members = paragraphs([
    defaults ? block('static override get defaultConfig() {', wrap('return ', [defaults.code], '')) : [],
    fields.flat(),
    ...constructors,
    writeMethod(unit, process, '', 'Awaitable<HttpResponse>'),
    ...helpers,
  ])
  if (defaults) module.import('@dobos/config', 'Configurable')
  const [{ file, node }] = chain as [Declaration]
  return paragraphs([
    defaults ? block(`export type ${name}Settings = {`, writeFields(fieldsOf(configType(unit)) ?? [])) : [],
    [
      ...commentsBefore(file, node).filter(Boolean),
      ...comment(`From ${formatLocation(sourceOf(file, node))}`),
      ...block(`export class ${name} ${defaults ? `extends Configurable<${name}Settings> ` : ''}{`, members),
    ],
  ])
}

function withSuper(routine: Routine, defaults: Expression | undefined): Routine {
  const { result } = routine
  return defaults && result && !(result instanceof Refusal)
    ? { ...routine, result: { ...result, body: ['super()', ...result.body] } }
    : routine
}

/** Reads `$_defaultConfig`. */
function readDefaults({ module, chain }: Unit): Expression {
  const { startUp, settings } = module.application
  const [found] = membersOf(chain, 'property', '_defaultConfig')
  const value: Value = found
    ? evaluate(startUp.interpreter.scope(found.file, found.node), found.member.value as Node)
    : NULL
  if (value.kind !== 'array' || value.entries.length === 0) return code('{}', recordOf([]))
  const defaults = fromSetting(
    settings.expressions.write(value) ?? refuse('has default settings that only running the PHP would tell'),
  )
  return fieldsOf(defaults.type) ? defaults : refuse('has default settings without names')
}

/** Puts the arguments of an instance in the order of the constructor's parameters, and notes their types. */
function bind(unit: Unit, args: Given[]): Expression[] {
  const routine = [...unit.routines.values()].find(({ role }) => role === 'constructor')
  if (!routine) return []
  const parameters = routine.node.arguments ?? []
  const bound: Expression[] = []
  for (const [index, { name, spread, value }] of args.entries()) {
    const at = name ? parameters.findIndex((one) => nameOf(one) === name) : index
    const parameter = parameters[at] ?? (parameters.at(-1)?.variadic && !name ? parameters.at(-1) : undefined)
    if (!parameter && !name) continue
    const written = parameter && unit.module.application.settings.expressions.write(value, [nameOf(parameter)])
    const refusal = Object.assign(new Refusal('is an argument whose value only running the PHP would tell'), {
      construct: value.source,
    })
    if (!parameter || !written) throw refusal
    const given = fromSetting(written)
    if (spread && !(parameter.variadic && isList(given.type))) throw refusal
    const isNoOptions = value.kind === 'array' && value.entries.length === 0 && unit.config
    const item = spread ? code('', itemOf(given.type)) : isNoOptions ? code('{}', recordOf([])) : given
    const fitted = blaming(routine.file, parameter, () => fitDeclaration(item, parameter, true))
    if (spread && fitted !== item) throw refusal
    routine.facts.widen(`(${nameOf(parameter)})`, parameter.variadic ? listOf(fitted.type) : fitted.type)
    bound[at] = spread ? code(`...${operand(given, '.')}`, given.type) : fitted
  }
  if (parameters.some((parameter, at) => !parameter.value && !parameter.variadic && !bound[at]))
    refuse('is given too few arguments')
  return Array.from(bound, (one) => one ?? code('undefined', UNDEFINED))
}
