import { COMMON_OPTIONS, type FilterClass } from '../filters/filter-class.ts'
import { type Entry, numberOf } from '../interpreter/values.ts'
import { formatLocation, type Source } from '../php/source.ts'
import { translateFilter } from '../translate/filter-class.ts'
import { commentsBefore } from '../translate/language/comments.ts'
import { Refusal } from '../translate/model/refusal.ts'
import { writeFields } from '../translate/model/types.ts'
import { translationOf, writeMembers, writeMethod, writeStub } from '../translate/units.ts'
import { block, collection, comment, paragraphs, phpComment, wrap } from './syntax.ts'
import type { Writer } from './writer.ts'

/** The methods of a filter that are not translated, if a class overrides them. */
const SIGNATURES: Record<string, string> = {
  implementedEvents: 'implementedEvents(): ImplementedEvents',
  handle: 'handle(_event: DispatchEvent): unknown',
  matches: 'matches(_event: DispatchEvent): boolean',
  beforeDispatch: 'beforeDispatch(_event: DispatchEvent): unknown',
  afterDispatch: 'afterDispatch(_event: DispatchEvent): unknown',
}

/** Writes a filter class and the type of its settings, which comes from its defaults and each registration's options. */
export function writeClass(writer: Writer, filterClass: FilterClass, name: string, options: Entry[][]): string[] {
  const { module } = writer
  const { at, methods, gap, rest } = filterClass
  const statics = writeStatics(writer, filterClass, name)
  const { unit, entries, events, settings } = translateFilter(module, filterClass, name, options)
  const { fields, helpers, unused } = writeMembers(unit, entries)

  const routines = entries.map((routine) => {
    const isConstructor = routine.role === 'constructor'
    const sources = methods.get(isConstructor ? '__construct' : routine.name) ?? [routine.source]
    const what = isConstructor ? `the constructor of ${name}` : `${name}.${routine.name}()`
    const modifier = Object.hasOwn(SIGNATURES, routine.name) ? 'override ' : ''
    if (!(routine.result instanceof Refusal)) {
      module.translated(what, routine.source)
      return writeMethod(
        unit,
        routine,
        modifier,
        isConstructor
          ? undefined
          : translationOf(routine)?.body.some((line) => /^(?! *\/\/).*\breturn /.test(line))
            ? 'unknown'
            : 'void',
      )
    }
    const body = writeStub(module, what, sources, routine.result.reason)
    if (!isConstructor) return block(`${modifier}${routine.name}(_event: DispatchEvent): unknown {`, body)
    const head = `constructor(...config: ConstructorParameters<typeof DispatcherFilter<${name}Settings>>) {`
    return block(head, ['super(...config)', ...body.slice(0, -1), (body.at(-1) as string).replace('return ', '')])
  })
  const stubs = Object.entries(SIGNATURES).flatMap(([method, signature]) => {
    const sources = methods.get(method) ?? []
    const isInherited = gap !== undefined && filterClass.phases.some((phase) => method === `${phase}Dispatch`)
    if ((sources.length === 0 && !isInherited) || entries.some((routine) => routine.name === method)) return []
    if (method === 'implementedEvents') module.import('@dobos/dispatcher-filter', 'type ImplementedEvents')
    const translated = method === 'implementedEvents' ? events : undefined
    return [
      block(`override ${signature} {`, translated ?? writer.body(`${name}.${method}()`, sources[0] ?? at, sources)),
    ]
  })
  // Beside the members that nothing uses, `rest` has the settings that CakePHP ignores.
  const isLeftOver = ({ file, line, php }: Source): boolean =>
    php.startsWith('$settings[') ||
    unused.some((other) => other.file === file && other.line === line && other.php === php)
  const members = [
    ...statics,
    fields.flat(),
    ...routines,
    ...stubs,
    ...helpers,
    ...rest.filter(isLeftOver).map(phpComment),
  ]

  const types = writeFields([...settings].filter(([key]) => !COMMON_OPTIONS.includes(key)))
  const hasType = types.length > 0 || methods.has('__construct')
  return module.use(
    paragraphs([
      hasType ? wrap(`export type ${name}Settings = `, types.length > 0 ? block('{', types) : ['object'], '') : [],
      [
        ...(filterClass.chain[0]
          ? commentsBefore(filterClass.chain[0].file, filterClass.chain[0].node).filter(Boolean)
          : []),
        ...comment(gap ? `From ${formatLocation(at)}, but incomplete: ${gap}.` : `From ${formatLocation(at)}`),
        ...block(
          `export class ${name} extends DispatcherFilter${hasType ? `<${name}Settings>` : ''} {`,
          paragraphs(members),
        ),
      ],
    ]),
  )
}

function writeStatics(writer: Writer, { priority, defaults }: FilterClass, name: string): string[][] {
  const members: string[][] = []
  if (priority) {
    const number = numberOf(priority)
    const value = number ?? writer.stub(`the priority of ${name}`, priority.source, '<number>')
    members.push([
      ...(number === undefined ? phpComment(priority.source) : []),
      ...staticMember('defaultPriority', [String(value)]),
    ])
  }
  if (defaults.length > 0)
    members.push(staticMember('defaultConfig', collection('{', writer.options(defaults, name, 'defaults'), '}')))
  return members
}

/** A field that throws would stop the import of the file, where `whenPorted` cannot help, so it becomes a getter. */
function staticMember(name: string, value: string[]): string[] {
  if (!value.some((line) => /notPorted|requireEnv|settings\./.test(line)))
    return wrap(`static override ${name} = `, value, '')
  return block(`static override get ${name}() {`, wrap('return ', value, ''))
}
