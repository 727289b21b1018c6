import type { Filter } from '../filters/filter.ts'
import type { FilterClass } from '../filters/filter-class.ts'
import type { Condition, Guard } from '../interpreter/values.ts'
import { type Finding, formatLocation } from '../php/source.ts'
import { writeClass } from './filter-class.ts'
import { block, collection, comment, paragraphs, phpComment, quote, wrap } from './syntax.ts'
import { Writer } from './writer.ts'

/** A generated module, and the pieces of PHP in it that are left to port. */
export interface Module {
  text: string
  notPorted: Finding[]
}

/** The names that the module uses for other things. */
const RESERVED =
  /^(Dispatch(Event|erFactory|erFilter)|ImplementedEvents|(Asset|Routing|LocaleSelector|ControllerFactory)Filter|Error|Record|Object|ConstructorParameters|AssetFolders)$|Settings$/

const NOT_PORTED = [
  '/** Stands for PHP that nobody has ported yet. It throws, so that a guard never lets a request through unseen. */',
  ...block('function notPorted<Result = never>(what: string): Result {', [
    "throw new Error('This PHP is not ported yet: ' + what)",
  ]),
]

const ASSET_FOLDERS = [
  "/** `root` is served at `/`. Each plugin's webroot goes into `mounts`, as in `{ '/blog': 'plugins/Blog/webroot' }`. */",
  ...block('export interface AssetFolders {', ['root?: string', 'mounts?: Record<string, string>']),
]

/**
 * Writes filters.ts. `unfollowed` are the places where a registration may have been missed, and `unregistered` the
 * classes that are only exported. Everything goes into one
 * module, since no spelling of a relative import suits every way of running TypeScript.
 */
export function writeModule(filters: Filter[], unfollowed: Finding[], unregistered: FilterClass[]): Module {
  const writer = new Writer()
  const names = nameClasses([...filters.flatMap(({ filterClass }) => filterClass ?? []), ...unregistered])
  const classes = [...names].map(([filterClass, name]) => {
    const options = filters.flatMap((filter) => (filter.filterClass === filterClass ? filter.options : []))
    return writeClass(writer, filterClass, name, options)
  })

  const conditions = [...new Set(filters.flatMap(({ guards }) => guards.map(({ condition }) => condition)))]
  const variableOf = (condition: Condition): string => `condition${conditions.indexOf(condition) + 1}`
  const test = ({ condition, holds }: Guard): string => `${holds ? '' : '!'}${variableOf(condition)}`
  const tests = conditions.map((condition) => [
    ...phpComment(condition),
    ...(/\bcli\b|isCli/i.test([condition.php, condition.context].join())
      ? comment('A web server is never "cli".')
      : []),
    `const ${variableOf(condition)} = ${writer.stub(`the condition ${condition.php.replace(/\s+/g, ' ')}`, condition, '<boolean>')}`,
  ])
  const gaps = unfollowed.map((at) => [writer.stub(at.message, at)])
  const registrations = filters.map((filter) => {
    const lines = writeRegistration(writer, filter, filter.filterClass && names.get(filter.filterClass))
    return filter.guards.length > 0 ? block(`if (${filter.guards.map(test).join(' && ')}) {`, lines) : lines
  })

  const builtIn = [...new Set(filters.flatMap(({ builtIn }) => builtIn?.filter ?? []))].sort()
  const hasAssets = builtIn.includes('AssetFilter')
  const uses = (pattern: RegExp): boolean => classes.flat().some((line) => pattern.test(line))
  const imports = [
    ...(uses(/^ {2}override \w+\(_event/) ? ['type DispatchEvent'] : []),
    'DispatcherFactory',
    ...(classes.length > 0 ? ['DispatcherFilter'] : []),
    ...(uses(/^ {2}override implementedEvents/) ? ['type ImplementedEvents'] : []),
  ]
  const body = [['const filters = new DispatcherFactory()'], ...gaps, ...tests, ...registrations, ['return filters']]
  const lines = paragraphs([
    [
      `import { ${imports.join(', ')} } from '@dobos/dispatcher-filter'`,
      ...(builtIn.length > 0 ? [`import { ${builtIn.join(', ')} } from '@dobos/dispatcher-filter/built-in'`] : []),
    ],
    writer.notPorted.length > 0 ? NOT_PORTED : [],
    ...classes,
    hasAssets ? ASSET_FOLDERS : [],
    [
      '/** The filters in their order of registration. Use it as `queue.push(createFilters().create())`. */',
      ...block(
        `export function createFilters(${hasAssets ? 'assets: AssetFolders = {}' : ''}): DispatcherFactory {`,
        paragraphs(body),
      ),
    ],
  ])
  return { text: `${lines.join('\n')}\n`, notPorted: writer.notPorted }
}

function nameClasses(classes: FilterClass[]): Map<FilterClass, string> {
  const names = new Map<FilterClass, string>()
  for (const filterClass of classes) {
    if (names.has(filterClass)) continue
    // A capital first letter also keeps clear of JavaScript's keywords.
    const plain = filterClass.name.replace(/[^\p{ID_Continue}]/gu, '').replace(/^[a-z]/, (first) => first.toUpperCase())
    const base = /^\p{ID_Start}/u.test(plain) ? plain : `Filter${plain}`
    let name = base
    for (let count = 2; RESERVED.test(name) || [...names.values()].includes(name); count++) name = `${base}${count}`
    names.set(filterClass, name)
  }
  return names
}

function writeRegistration(writer: Writer, filter: Filter, className: string | undefined): string[] {
  const { name, source, builtIn, callable, phases } = filter
  const notes = [
    source.line === 0 ? 'CakePHP 2 routes without a filter, first among those of priority 10.' : formatLocation(source),
    ...filter.ignored.map(({ key, value }) => `Left out, as it had no effect: ${key} => ${value.source.php}`),
  ].flatMap(comment)
  if (builtIn && !builtIn.filter) return [...notes, ...comment(`${name} has no filter. Use ${builtIn.replacement}.`)]

  const target = builtIn?.filter ?? className
  const options = writer.options(filter.options, target ?? name, builtIn ? 'built-in' : 'custom')
  if (target === undefined) {
    const what = callable ? `the callable "${name}"` : `the filter ${name}`
    const body = writer.body(what, callable ?? source, [callable ?? source])
    const members = [
      `name: ${quote(name)},`,
      `on: '${phases[0]}',`,
      ...options,
      ...block('callable: (_event) => {', body, '},'),
    ]
    return [...notes, ...block('filters.add({', members, '})')]
  }

  if (target === 'AssetFilter') options.unshift('...assets,')
  const changes = filter.changes.flatMap((change) => [
    ...phpComment(change),
    writer.stub(`the set-up of ${target}`, change),
  ])
  return [
    ...notes,
    ...changes,
    ...wrap(`filters.add(new ${target}(`, options.length > 0 ? collection('{', options, '}') : [], '))'),
  ]
}
