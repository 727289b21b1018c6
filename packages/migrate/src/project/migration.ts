import { type EarlyAnswer, findEarlyAnswers } from '../cakephp/early-answers.ts'
import { findListeners, type Listener } from '../cakephp/listeners.ts'
import { Project } from '../cakephp/project.ts'
import { StartUp } from '../cakephp/start-up.ts'
import { findUnfollowed } from '../cakephp/unfollowed.ts'
import { Controllers } from '../controllers/controllers.ts'
import type { FilterClass } from '../filters/filter-class.ts'
import { FilterList } from '../filters/filter-list.ts'
import { readUnregistered } from '../filters/unregistered.ts'
import { nameOf } from '../php/ast.ts'
import type { Declaration } from '../php/classes.ts'
import type { Finding } from '../php/source.ts'
import { Secrets } from '../settings/secrets.ts'
import { Settings } from '../settings/settings.ts'
import type { Migration } from './part.ts'

/** An application as it was read, with what only some of its parts need. */
export interface Reading extends Migration {
  /** The places where a registration of a filter may have been missed. */
  unfollowed: Finding[]
  filterWarnings: Finding[]
  /** The filter classes that nothing registers. */
  unregistered: FilterClass[]
  listeners: Listener[]
  earlyAnswers: EarlyAnswer[]
}

/**
 * Reads the CakePHP application in a folder, without running it. It does not follow the plugins in `replaced`.
 *
 * @throws if the folder holds no PHP.
 */
export function readApplication(folder: string, replaced: string[] = []): Reading {
  const project = new Project(folder)
  const startUp = StartUp.follow(project, replaced)
  const { filters, warnings: filterWarnings } = new FilterList(startUp)
  const unfollowed = findUnfollowed(startUp)
  const isRegistered = ({ file, node }: Declaration): boolean =>
    filters.some(({ filterClass }) => filterClass?.at.file === file.name && filterClass.name === nameOf(node))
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
    earlyAnswers: findEarlyAnswers(startUp),
    unregistered: readUnregistered(startUp, filters),
    listeners: findListeners(startUp).filter(({ declaration }) => !declaration || !isRegistered(declaration)),
  }
}
