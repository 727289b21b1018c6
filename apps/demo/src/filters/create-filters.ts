import { DispatcherFactory } from '@dobos/dispatcher-filter'
import type { Database } from '../database/open-database.ts'
import { CookbookFilter } from './cookbook.ts'
import { LibrariesFilter } from './libraries-filter.ts'
import { NoIndexFilter } from './no-index-filter.ts'
import { RememberLocaleFilter } from './remember-locale-filter.ts'

/** What a CakePHP application had in its bootstrap.php. */
export function createFilters(database: Database): DispatcherFactory {
  return new DispatcherFactory()
    .add(CookbookFilter, { for: '/cookbook' })
    .add(NoIndexFilter, { for: 'preg:#^/recipes/(add|\\d+/edit)$#' })
    .add(RememberLocaleFilter, { when: (request) => request.query.lang !== undefined })
    .add(new LibrariesFilter(database))
}
