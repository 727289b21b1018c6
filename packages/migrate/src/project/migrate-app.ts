import { writeControllers } from '../controllers/outline.ts'
import { queuePart } from '../queue/index.ts'
import {
  baseWarnings,
  bypassedQueueWarnings,
  encodingWarnings,
  folderWarnings,
  unfollowedSettingWarnings,
  unusedMiddlewareWarnings,
} from '../report/warnings.ts'
import { webServerWarnings } from '../report/web-server-warnings.ts'
import { writeRoutes } from '../routes/routes-part.ts'
import { importSettings, writeSettings } from '../settings/settings-module.ts'
import { writeApplication } from './application.ts'
import { writeEarlyAnswers } from './early-answers-part.ts'
import { writeFilters } from './filters-part.ts'
import { writeListeners } from './listeners-part.ts'
import type { Reading } from './migration.ts'
import { writePackageFiles } from './package-files.ts'
import type { Part } from './part.ts'

/** Writes every part of the new project, whose package is called `name`. Nothing is saved yet. */
export function migrateApp(migration: Reading, name: string): Part {
  const { project, secrets } = migration
  const parts = [
    writeEarlyAnswers(migration),
    queuePart(migration),
    writeFilters(migration),
    writeListeners(migration),
    writeRoutes(migration),
    // This comes after the routes, which may name controllers that the PHP lacks.
    writeControllers(migration),
    writeApplication(migration),
  ]

  const texts = parts.flatMap(({ files }) => Object.entries(files))
  const bare = new Map(texts.map(([path, text]) => [path, secrets.removeFromCode(text)]))
  const code = Object.fromEntries([...bare].map(([path, text]) => [path, importSettings(path, text)]))
  // This comes last, when it is known which settings and secrets the code reads.
  const settings = writeSettings(migration, [...bare.values()])
  Object.assign(code, settings.files)
  secrets.addUnread(configurationFiles(migration))

  const pieces = [settings, ...parts].flatMap((part) => part.pieces)
  const written = Object.values(code).join('\n')
  return {
    files: { ...writePackageFiles(name, code, secrets.variables), ...code },
    pieces,
    warnings: [
      ...folderWarnings(migration.startUp),
      ...webServerWarnings(project),
      ...baseWarnings(migration.settings),
      ...bypassedQueueWarnings(migration.startUp),
      ...unfollowedSettingWarnings(migration.startUp),
      ...[settings, ...parts].flatMap(({ warnings }) => warnings),
      ...unusedMiddlewareWarnings(migration.startUp, `${written} ${pieces.map(({ name }) => name).join(' ')}`),
      ...encodingWarnings(project.loaded, written),
    ],
  }
}

/** Names the application's own files that start-up runs, and the two that CakePHP 2 loads when it needs them. */
function configurationFiles({ project, startUp }: Reading): string[] {
  return project.loaded
    .filter((file) => startUp.state.reached.has(file) || /(^|\/)Config\/(database|email)\.php$/.test(file.name))
    .map(({ name }) => name)
    .filter((name) => !project.isTemplate(name) && !/(^|\/)vendors?\//i.test(name))
}
