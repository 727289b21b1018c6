import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { warnOfUnknownOptions } from '@dobos/http/internal'
import type { Listener } from './cakephp/listeners.ts'
import { writeModule } from './emit/filters-module.ts'
import { inEffectiveOrder } from './filters/filter.ts'
import { readApplication } from './project/migration.ts'
import { middlewareWarnings } from './report/middleware-warnings.ts'
import { describeFilter, formatReport, type Report } from './report/report.ts'
import {
  earlyAnswerWarnings,
  encodingWarnings,
  folderWarnings,
  listenerWarnings,
  omissionWarnings,
  patternWarnings,
  queueWarnings,
  unregisteredWarnings,
} from './report/warnings.ts'
import { inlineSettings } from './settings/settings-module.ts'

interface Context {
  args: {
    /** The folder of the CakePHP application. */
    app_dir?: string | undefined
  }
  options: {
    /** The folder to write filters.ts to. Default: write nothing, and only report. */
    out?: string | undefined
    /** Prints the report as JSON. Default: false. */
    json?: boolean | undefined
    /** Overwrites an existing filters.ts. Default: false. */
    force?: boolean | undefined
  }
  /** Receives the report on `out`, and warnings about the options on `err`. */
  io: { out(text: string): void; err(text: string): void }
}

/**
 * The command `dobos migrate filters`, which reports a CakePHP application's dispatcher filters and writes them as
 * TypeScript. It needs no Dobos application, and never runs the PHP.
 *
 * @example
 * const io = { out: console.log, err: console.error }
 * await migrateFiltersCommand.execute({ args: { app_dir: '../shop' }, options: { out: 'src/legacy' }, io })
 */
export const migrateFiltersCommand = {
  description: "Report a CakePHP 2 or 3 application's dispatcher filters, and write them as TypeScript",
  standalone: true,
  arguments: {
    app_dir: { description: 'The folder of the CakePHP application', required: true },
  },
  options: {
    out: { type: 'string', short: 'o', description: 'The folder to write filters.ts to. Without it, only report' },
    json: { type: 'boolean', description: 'Print the report as JSON' },
    force: { type: 'boolean', description: 'Overwrite an existing filters.ts' },
  },

  /**
   * Runs the command, and resolves to its exit code.
   *
   * @throws if the folder holds no PHP, or filters.ts cannot be written.
   */
  async execute({ args, options, io }: Context): Promise<number> {
    warnOfUnknownOptions(options, ['out', 'json', 'force'], 'migrateFiltersCommand', { warn: (text) => io.err(text) })
    if (!args.app_dir) throw new Error('Give the folder of the CakePHP application: dobos migrate filters APP_DIR.')
    if (options.out === '') throw new Error('--out is empty. Give it a folder, or leave it out to only report.')
    if (options.out !== undefined && /\.[cm]?[jt]s$/.test(options.out) && !existsSync(options.out)) {
      throw new Error(
        `--out takes a folder, but "${options.out}" names a file. Give the folder to write filters.ts to.`,
      )
    }

    const migration = readApplication(args.app_dir)
    const {
      project,
      startUp,
      unregistered,
      listeners,
      filters,
      unfollowed,
      filterWarnings: warnings,
      secrets,
    } = migration
    const ordered = inEffectiveOrder(filters)
    const { text: code, notPorted } = writeModule(migration)
    const text = inlineSettings(migration, secrets.removeFromCode(code))
    const path =
      options.out !== undefined && filters.length + unfollowed.length + unregistered.length > 0
        ? join(options.out, 'filters.ts')
        : undefined
    if (path !== undefined) save(path, text, options.force === true)

    const report: Report = secrets.removeFromReport({
      filters: ordered.map(describeFilter),
      warnings: [
        ...folderWarnings(startUp),
        ...earlyAnswerWarnings(migration.earlyAnswers),
        ...queueWarnings(startUp),
        ...unregisteredWarnings(unregistered),
        ...middlewareWarnings(ordered),
        ...omissionWarnings(ordered),
        ...patternWarnings(ordered),
        ...warnings,
        ...encodingWarnings(project.loaded, text),
      ],
      notPorted,
      problems: [...project.problems, ...listenerWarnings(listeners.filter(isOfDispatcher))],
      written: path === undefined ? [] : [path],
    })
    io.out(options.json ? JSON.stringify(report, null, 2) : formatReport(report).join('\n'))
    return 0
  },
} as const

function isOfDispatcher({ events }: Listener): boolean {
  return events.length === 0 || events.some((event) => event.startsWith('Dispatcher'))
}

function save(path: string, text: string, force: boolean): void {
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text, { flag: force ? 'w' : 'wx' })
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException
    const cause =
      code === 'EEXIST' && syscall === 'open'
        ? 'it exists, and may hold ported code. Give another --out, or --force to overwrite it'
        : `${message}. Give --out a folder that can be written to`
    throw new Error(`Cannot write ${path}: ${cause}.`, { cause: error })
  }
}
