import { COMMON_OPTIONS, type FilterClass } from '../filters/filter-class.ts'
import { type Entry, isList, numberOf, type Value } from '../interpreter/values.ts'
import { HIDDEN } from '../php/secret-literals.ts'
import { formatLocation } from '../php/source.ts'
import { block, collection, comment, paragraphs, phpComment, propertyName, wrap } from './syntax.ts'
import type { Writer } from './writer.ts'

const SIGNATURES: Record<string, string> = {
  implementedEvents: 'implementedEvents(): ImplementedEvents',
  handle: 'handle(_event: DispatchEvent): unknown',
  matches: 'matches(_event: DispatchEvent): boolean',
  beforeDispatch: 'beforeDispatch(_event: DispatchEvent): unknown',
  afterDispatch: 'afterDispatch(_event: DispatchEvent): unknown',
}

/**
 * Writes a filter class and the type of its settings, which comes from its defaults and the `options` of all its
 * registrations.
 */
export function writeClass(writer: Writer, filterClass: FilterClass, name: string, options: Entry[]): string[] {
  const { at, priority, defaults, methods, gap, rest } = filterClass
  const members: string[][] = []

  if (priority) {
    const number = numberOf(priority)
    const value = number ?? writer.stub(`the priority of ${name}`, priority.source, '<number>')
    members.push([
      ...(number === undefined ? phpComment(priority.source) : []),
      ...staticMember('defaultPriority', [String(value)]),
    ])
  }
  if (defaults.length > 0) {
    const hasSecret = defaults.some(({ value }) => value.source.php.includes(HIDDEN))
    members.push(
      staticMember('defaultConfig', collection('{', writer.options(defaults, name, 'defaults'), '}'), hasSecret),
    )
  }
  const constructors = methods.get('__construct')
  if (constructors?.[0]) {
    const head = `constructor(...config: ConstructorParameters<typeof DispatcherFilter<${name}Settings>>) {`
    const stub = writer.stub(`the constructor of ${name}`, constructors[0])
    members.push(block(head, ['super(...config)', ...constructors.flatMap(phpComment), stub]))
  }
  for (const [method, signature] of Object.entries(SIGNATURES)) {
    const sources = methods.get(method) ?? []
    const isInherited = gap !== undefined && filterClass.phases.some((phase) => method === `${phase}Dispatch`)
    if (sources.length === 0 && !isInherited) continue
    members.push(block(`override ${signature} {`, writer.body(`${name}.${method}()`, sources[0] ?? at, sources)))
  }
  members.push(...rest.map(phpComment))

  const settings = settingTypes([...defaults, ...options])
  const hasType = settings.length > 0 || constructors !== undefined
  return paragraphs([
    hasType ? wrap(`export type ${name}Settings = `, settings.length > 0 ? block('{', settings) : ['object'], '') : [],
    [
      ...comment(gap ? `From ${formatLocation(at)}, but incomplete: ${gap}.` : `From ${formatLocation(at)}`),
      ...block(
        `export class ${name} extends DispatcherFilter${hasType ? `<${name}Settings>` : ''} {`,
        paragraphs(members),
      ),
    ],
  ])
}

/** A field that throws would stop the import of the file, where `whenPorted` cannot help, so it becomes a getter. */
function staticMember(name: string, value: string[], hasSecret = false): string[] {
  if (!hasSecret && !value.some((line) => line.includes('notPorted')))
    return wrap(`static override ${name} = `, value, '')
  return block(`static override get ${name}() {`, wrap('return ', value, ''))
}

function settingTypes(entries: Entry[]): string[] {
  const own = entries.filter(({ key }) => typeof key === 'string' && !COMMON_OPTIONS.includes(key))
  return [...new Set(own.map(({ key }) => key))].map((key) => {
    const values = own.filter((entry) => entry.key === key).map(({ value }) => value)
    return `${propertyName(key)}?: ${typeOf(values)}`
  })
}

/** One plain type that fits all the values, else `unknown`. */
function typeOf(values: Value[]): string {
  const given = values.filter((value) => value.kind !== 'scalar' || value.value !== null)
  const types = new Set(given.map((value) => (value.kind === 'scalar' ? typeof value.value : value.kind)))
  const [type = 'unknown'] = types
  if (types.size > 1 || !['string', 'number', 'boolean', 'array'].includes(type)) return 'unknown'
  if (type !== 'array') return type
  const arrays = given.flatMap((value) => (value.kind === 'array' ? [value.entries] : []))
  if (!arrays.every(isList)) return arrays.some(isList) ? 'unknown' : 'Record<string, unknown>'
  const items = arrays.flat().map(({ value }) => value)
  return items.every((item) => item.kind === 'scalar' && item.value !== null) ? `${typeOf(items)}[]` : 'unknown[]'
}
