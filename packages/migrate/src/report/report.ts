import type { Filter } from '../filters/filter.ts'
import { phpOf, settingsOf } from '../filters/settings.ts'
import { type Guard, isNull, stringOf } from '../interpreter/values.ts'
import { type Finding, formatLocation, type Location } from '../php/source.ts'
import { plainText, section } from './text.ts'
import type { Warning } from './warnings.ts'

interface FilterReport {
  name: string
  kind: 'built-in' | 'class' | 'callable' | 'unresolved'
  priority: number | null
  /** Only there if the after hook has a priority of its own. */
  afterPriority?: number | undefined
  phases: string[]
  /** Where it is registered. Null for the routing that is built into CakePHP 2. */
  file: string | null
  line: number | null
  class: Location | null
  for: string | null
  when: string | null
  conditions: string[]
  /** The filter's other options, as PHP. */
  settings: Record<string, string>
  builtInFilter: string | null
  replacement: string | null
}

/** The result of the command, as `--json` prints it. */
export interface Report {
  filters: FilterReport[]
  warnings: Warning[]
  /** `reason` names the construct that stopped the translation. */
  notPorted: (Finding & { reason?: string })[]
  problems: Finding[]
  written: string[]
}

/** Returns a filter's entry in the report. */
export function describeFilter(filter: Filter): FilterReport {
  const { name, source, phases, builtIn, filterClass, callable } = filter
  const { for: path, when, priority: _, ...settings } = settingsOf(filter)
  const isFound = filterClass !== undefined && !filterClass.isMissing
  return {
    name,
    kind: builtIn ? 'built-in' : callable ? 'callable' : isFound ? 'class' : 'unresolved',
    priority: filter.priority ?? null,
    afterPriority: filterClass?.afterPriority,
    phases,
    file: source.line === 0 ? null : source.file,
    line: source.line || null,
    class: isFound ? filterClass.at : null,
    for: path && !isNull(path) ? (stringOf(path) ?? phpOf(path)) : null,
    when: when && !isNull(when) ? phpOf(when) : null,
    conditions: filter.guards.map(describeGuard),
    settings: Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, phpOf(value)])),
    builtInFilter: builtIn?.filter ?? null,
    replacement: builtIn?.replacement ?? null,
  }
}

function describeGuard({ condition: { php, isProse }, holds }: Guard): string {
  return holds ? php : isProse ? `not (${php})` : `!(${php})`
}

/** Writes the report as lines for a terminal. */
export function formatReport({ filters, warnings, notPorted, problems, written }: Report): string[] {
  const ending =
    written.length > 0 ? `Wrote ${written.join(', ')}.` : 'Nothing was written. Add --out DIR to write the TypeScript.'
  const lines = [
    filters.length > 0
      ? 'Filters, in the order that they run:'
      : problems.length > 0 && notPorted.length > 0
        ? 'Found no filter that can be read, but PHP that may register some.'
        : "Found no filters. They are registered with DispatcherFactory::add() or Configure::write('Dispatcher.filters').",
    ...filters.flatMap(formatFilter),
    ...section('Warnings:', warnings),
    ...section(
      'To port by hand. Each throws "not ported" until then:',
      notPorted.map(({ reason, ...stub }) => ({
        ...stub,
        message: reason ? `${stub.message}: ${reason}` : stub.message,
      })),
    ),
    ...section('Could not be read or resolved:', problems),
    ...(filters.length + notPorted.length + written.length > 0 ? ['', ending] : []),
  ]
  return plainText(lines)
}

function formatFilter(filter: FilterReport, index: number): string[] {
  const { name, file, line, priority, phases, builtInFilter, replacement } = filter
  const brief = (php: string): string => php.replace(/\s+/g, ' ').replace(/^(.{99}).{2,}$/u, '$1…')
  const details = {
    at: file === null ? 'built into CakePHP 2' : `${file}:${line}`,
    class: filter.class && formatLocation(filter.class),
    after: filter.afterPriority !== undefined && `priority ${filter.afterPriority}`,
    for: filter.for,
    when: filter.when && brief(filter.when),
    'only if': filter.conditions.map(brief).join(', and '),
    settings: Object.entries(filter.settings)
      .map(([key, php]) => `${key} => ${brief(php)}`)
      .join(', '),
    'replace by': replacement && (builtInFilter ? `${builtInFilter} at first, then ${replacement}` : replacement),
  }
  const hooks = filter.kind === 'unresolved' ? 'unresolved' : phases.join(' and ') || 'no hooks'
  return [
    '',
    `${String(index + 1).padStart(3)}. ${name} (priority ${priority ?? 'unknown'}, ${hooks})`,
    ...Object.entries(details).flatMap(([label, text]) => (text ? [`     ${label.padEnd(11)}${text}`] : [])),
  ]
}
