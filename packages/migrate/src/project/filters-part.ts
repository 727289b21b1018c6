import { writeModule } from '../emit/filters-module.ts'
import { inEffectiveOrder } from '../filters/filter.ts'
import { omissionWarnings, patternWarnings, unregisteredWarnings } from '../report/warnings.ts'
import type { Reading } from './migration.ts'
import type { Part, Piece } from './part.ts'

/** Writes src/filters.ts, if the application has dispatcher filters. */
export function writeFilters(migration: Reading): Part {
  const { filters, hasFilters, unregistered, filterWarnings } = migration
  if (!hasFilters && unregistered.length === 0) return { files: {}, pieces: [], warnings: filterWarnings }
  const { text, pieces } = writeModule(migration)
  const ordered = inEffectiveOrder(filters)
  const cachesViews = mayCacheViews(migration)
  const replaced = ordered.flatMap(({ name, builtIn, source: { file, line } }): Piece[] => {
    if (!builtIn) return []
    const successor = cachesViews ? `${builtIn.replacement}, once you add it` : 'nothing, since Cache.check is off'
    const detail = builtIn.filter ? `${builtIn.filter} of @dobos/dispatcher-filter` : successor
    return [{ kind: 'filter', name, file: line ? file : null, line: line || null, status: 'replaced', detail }]
  })
  const own = pieces.map((piece): Piece => ({ kind: 'filter', ...piece }))
  return {
    files: { 'src/filters.ts': text },
    pieces: [...replaced, ...own],
    warnings: [
      ...(cachesViews ? omissionWarnings(ordered) : []),
      ...patternWarnings(ordered),
      ...unregisteredWarnings(unregistered),
      ...filterWarnings,
    ],
  }
}

/** CacheDispatcher, the one built-in filter that Dobos lacks, does nothing unless this setting is on. */
function mayCacheViews({ settings }: Reading): boolean {
  const check = settings.valueOf('Cache.check')
  return check.kind !== 'scalar' || Boolean(check.value) || settings.doubtAbout('Cache.check', check) !== undefined
}
