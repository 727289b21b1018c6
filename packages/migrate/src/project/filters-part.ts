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
  const replaced = ordered.flatMap(({ name, builtIn, source: { file, line } }): Piece[] => {
    if (!builtIn) return []
    const detail = builtIn.filter ? `${builtIn.filter} of @dobos/dispatcher-filter` : builtIn.replacement
    return [{ kind: 'filter', name, file: line ? file : null, line: line || null, status: 'replaced', detail }]
  })
  const own = pieces.map((piece): Piece => ({ kind: 'filter', ...piece }))
  return {
    files: { 'src/filters.ts': text },
    pieces: [...replaced, ...own],
    warnings: [
      ...omissionWarnings(ordered),
      ...patternWarnings(ordered),
      ...unregisteredWarnings(unregistered),
      ...filterWarnings,
    ],
  }
}
