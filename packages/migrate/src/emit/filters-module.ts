import type { Filter } from '../filters/filter.ts'
import type { FilterClass } from '../filters/filter-class.ts'
import { settingsOf } from '../filters/settings.ts'
import { type Condition, type Guard, stringOf } from '../interpreter/values.ts'
import { type Finding, formatLocation } from '../php/source.ts'
import type { Reading } from '../project/migration.ts'
import { writeClosure } from '../translate/closures.ts'
import { Module, type Outcome } from '../translate/module.ts'
import { writeClass } from './filter-class.ts'
import { block, collection, comment, paragraphs, phpComment, quote, wrap } from './syntax.ts'
import { Writer } from './writer.ts'

/** A generated module, and the pieces of PHP in it. */
export interface FiltersModule {
  text: string
  pieces: Outcome[]
  notPorted: (Finding & { reason: string })[]
}

/** The names that the module uses for other things. */
const RESERVED =
  /^(Dispatch(Event|erFactory|erFilter)|ImplementedEvents|(Asset|Routing|LocaleSelector|ControllerFactory)Filter|\w*Error|Http\w+|FilterConfig|Awaitable|Next|Record|Object|Number|String|Boolean|Math|Date|Promise|ConstructorParameters|AssetFolders)$|Settings$/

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
 * Writes filters.ts. Everything goes into one module, since no spelling of a relative import suits every way of running
 * TypeScript. That includes the classes that nothing registers, which are only exported.
 */
export function writeModule(reading: Reading): FiltersModule {
  // A filter's translation depends on what the others do, and the first draft finds that out.
  const draft = new Module(reading)
  write(reading, draft)
  const module = new Module(reading)
  const custom = reading.filters.filter(({ builtIn }) => !builtIn)
  module.changesAnswers = draft.answersWithoutStopping && custom.length > 1
  const text = write(reading, module)
  const left = module.pieces.filter(({ status }) => status === 'left')
  return {
    text,
    pieces: module.pieces,
    notPorted: left.map(({ file, line, name, detail }) => ({ file, line, message: name, reason: detail })),
  }
}

function write({ filters, unfollowed, unregistered, settings }: Reading, module: Module): string {
  const writer = new Writer(module)
  const names = nameClasses([...filters.flatMap(({ filterClass }) => filterClass ?? []), ...unregistered])
  const classes = [...names].map(([filterClass, name]) => {
    const options = filters.filter((filter) => filter.filterClass === filterClass).map((filter) => filter.options)
    return writeClass(writer, filterClass, name, options)
  })

  const conditions = [...new Set(filters.flatMap(({ guards }) => guards.map(({ condition }) => condition)))]
  const variableOf = (condition: Condition): string => `condition${conditions.indexOf(condition) + 1}`
  const test = ({ condition, holds }: Guard): string => `${holds ? '' : '!'}${variableOf(condition)}`
  const tests = conditions.map((condition) => {
    const translated = settings.condition(condition)
    if (translated) return [...phpComment(condition), `const ${variableOf(condition)}: boolean = ${translated}`]
    return [
      ...phpComment(condition),
      ...(/\bcli\b|isCli/i.test([condition.php, condition.context].join())
        ? comment('A web server is never "cli".')
        : []),
      `const ${variableOf(condition)} = ${writer.stub(`the condition ${condition.php.replace(/\s+/g, ' ')}`, condition, '<boolean>')}`,
    ]
  })
  const gaps = unfollowed.map((at) => [writer.stub(at.message, at)])
  const registrations = filters.map((filter) => {
    const lines = writeRegistration(writer, filter, filter.filterClass && names.get(filter.filterClass))
    return filter.guards.length > 0 ? block(`if (${filter.guards.map(test).join(' && ')}) {`, lines) : lines
  })

  const builtIn = [...new Set(filters.flatMap(({ builtIn }) => builtIn?.filter ?? []))].sort()
  const hasAssets = builtIn.includes('AssetFilter')
  module.import('@dobos/dispatcher-filter', 'DispatcherFactory', ...(classes.length > 0 ? ['DispatcherFilter'] : []))
  module.import('@dobos/dispatcher-filter/built-in', ...builtIn)
  const body = [['const filters = new DispatcherFactory()'], ...gaps, ...tests, ...registrations, ['return filters']]
  const lines = paragraphs([
    module.header('@dobos/proxy'),
    module.pieces.some(({ status }) => status === 'left') ? NOT_PORTED : [],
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
  return `${lines.join('\n')}\n`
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
    const lines = filter.closure
      ? writeClosure(writer.module, filter.closure, what, '(_event)', { role: phases[0] ?? 'before' })
      : block('(_event) => {', writer.body(what, source, [source]))
    const members = [`name: ${quote(name)},`, `on: '${phases[0]}',`, ...options, ...wrap('callable: ', lines, ',')]
    return [...notes, ...block('filters.add({', members, '})')]
  }

  options.push(...writeExactPattern(writer, filter))
  if (target === 'AssetFilter') options.unshift('...assets,')
  const changes = filter.changes.flatMap((change) => [
    ...phpComment(change),
    writer.stub(`the set-up of ${target}`, change),
  ])
  return [
    ...notes,
    ...changes,
    ...wrap(
      `filters.add(new ${target}(`,
      options.length > 0 || filter.filterClass?.methods.has('__construct') ? collection('{', options, '}') : [],
      '))',
    ),
  ]
}

/**
 * Dobos also tests a pattern against the path alone, and without its final slash. So one that is anchored at its end
 * would apply to more requests than it did.
 */
function writeExactPattern({ module }: Writer, filter: Filter): string[] {
  const settings = settingsOf(filter)
  const pattern = /^preg:(.*(?:\$|\\[zZ]).*)$/s.exec(stringOf(settings.for) ?? '')?.[1]
  if (pattern === undefined || settings.when) return []
  return module.use([
    ...comment('As in CakePHP, a query or a final slash gets past this pattern. For a guard, remove this condition.'),
    `when: (request) => php.pregTest(${quote(pattern)}, php.requestTarget(request)),`,
  ])
}
