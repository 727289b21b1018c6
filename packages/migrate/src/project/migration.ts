import { Project } from '../cakephp/project.ts'
import { StartUp } from '../cakephp/start-up.ts'
import { findUnfollowed } from '../cakephp/unfollowed.ts'
import { Controllers } from '../controllers/controllers.ts'
import { FilterList } from '../filters/filter-list.ts'
import type { Finding } from '../php/source.ts'
import { Secrets } from '../settings/secrets.ts'
import { Settings } from '../settings/settings.ts'
import type { Migration } from './part.ts'

/** An application as it was read, with what only its filters need. */
export interface Reading extends Migration {
  /** The places where a registration of a filter may have been missed. */
  unfollowed: Finding[]
  filterWarnings: Finding[]
}

/**
 * Reads the CakePHP application in a folder, without running it.
 *
 * @throws if the folder holds no PHP.
 */
export function readApplication(folder: string): Reading {
  const project = new Project(folder)
  const startUp = StartUp.follow(project)
  const { filters, warnings: filterWarnings } = new FilterList(startUp)
  const unfollowed = findUnfollowed(startUp)
  const secrets = new Secrets(project)
  return {
    project,
    startUp,
    filters,
    hasFilters: filters.length + unfollowed.length > 0,
    settings: new Settings(startUp, secrets),
    secrets,
    controllers: new Controllers(startUp),
    unfollowed,
    filterWarnings,
  }
}
