import type { Project } from '../cakephp/project.ts'
import type { StartUp } from '../cakephp/start-up.ts'
import type { Controllers } from '../controllers/controllers.ts'
import type { Filter } from '../filters/filter.ts'
import type { Warning } from '../report/warnings.ts'
import type { Secrets } from '../settings/secrets.ts'
import type { Settings } from '../settings/settings.ts'

/** What has been read of the old application. Each part of the new project is written from it. */
export interface Migration {
  project: Project
  startUp: StartUp
  /** The dispatcher filters, in the order of registration. */
  filters: Filter[]
  /** Whether src/filters.ts has a layer for the queue. It does for a filter that could not be read, too. */
  hasFilters: boolean
  settings: Settings
  secrets: Secrets
  controllers: Controllers
}

/** One piece of the old application, and what became of it. */
export interface Piece {
  kind: 'setting' | 'filter' | 'middleware' | 'route' | 'controller' | 'action'
  name: string
  /** Null for what is built into CakePHP. */
  file: string | null
  line: number | null
  status: 'translated' | 'replaced' | 'left'
  /** What it is replaced by, or why it is left to port. */
  detail: string
}

/** A part of the new project, such as its routes. */
export interface Part {
  /** The text of each file, by its path in the project. */
  files: Record<string, string>
  pieces: Piece[]
  warnings: Warning[]
}
