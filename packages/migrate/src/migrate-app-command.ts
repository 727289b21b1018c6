import { basename, resolve } from 'node:path'
import { checkOptionNames } from '@dobos/http/internal'
import { migrateApp } from './project/migrate-app.ts'
import { readApplication } from './project/migration.ts'
import { saveProject } from './project/save.ts'
import { type AppReport, countPieces, formatAppReport } from './report/app-report.ts'
import { saveEnvFile } from './settings/env-file.ts'

interface AppContext {
  args: {
    /** The folder of the CakePHP application. */
    app_dir?: string | undefined
  }
  options: {
    /** The folder to write the project to. Default: write nothing, and only report. */
    out?: string | undefined
    /** A file to write the secrets to, as environment variables. Default: they are written nowhere. */
    secrets?: string | undefined
    /** Prints the report as JSON. Default: false. */
    json?: boolean | undefined
    /** Overwrites the files that a person has made or changed. Default: false. */
    force?: boolean | undefined
  }
  /** Receives the report on `out`. */
  io: { out(text: string): void; err(text: string): void }
  /** Puts the packages that the project needs into it. The `dobos` binary passes this when it runs from a clone. */
  vendorPackages?: (projectFolder: string) => Promise<void>
}

/**
 * The command `dobos migrate app`, which writes a Dobos project for a CakePHP application, and reports what became of
 * each piece. It needs no Dobos application, and never runs the PHP.
 *
 * @example
 * const io = { out: console.log, err: console.error }
 * await migrateAppCommand.execute({ args: { app_dir: '../shop' }, options: { out: 'shop' }, io })
 */
export const migrateAppCommand = {
  description: 'Write a Dobos project for a CakePHP application, and report what is left to port',
  standalone: true,
  arguments: {
    app_dir: { description: 'The folder of the CakePHP application', required: true },
  },
  options: {
    out: { type: 'string', short: 'o', description: 'The folder to write the project to. Without it, only report' },
    secrets: { type: 'string', description: 'A file to write the secrets to as environment variables, such as .env' },
    json: { type: 'boolean', description: 'Print the report as JSON' },
    force: { type: 'boolean', description: 'Overwrite the files that you have changed' },
  },

  /**
   * Runs the command, and resolves to its exit code.
   *
   * @throws if the folder holds no PHP, or the project cannot be written.
   */
  async execute({ args, options, io, vendorPackages }: AppContext): Promise<number> {
    checkOptionNames(options, ['out', 'secrets', 'json', 'force'], 'migrateAppCommand')
    const { out, force = false } = options
    if (!args.app_dir) throw new Error('Give the folder of the CakePHP application: dobos migrate app OLD --out NEW.')
    if (out === '') throw new Error('--out is empty. Give it a folder, or leave it out to only report.')
    if (options.secrets === '') throw new Error('--secrets is empty. Give it a file, such as NEW/.env.')

    const migration = readApplication(args.app_dir, ['DebugKit'])
    const { project, secrets } = migration
    if (out !== undefined && project.isOwnFolder(out)) {
      throw new Error(`--out is the folder of the PHP application, "${out}". Give the new project a folder of its own.`)
    }
    const exposed = [out, options.secrets].find((path) => path !== undefined && project.isInWebroot(path))
    if (exposed !== undefined) {
      throw new Error(
        `"${exposed}" is in the PHP application's webroot, where anyone could fetch it. Give another place.`,
      )
    }
    const { files, pieces, warnings } = migrateApp(migration, packageName(out ?? args.app_dir))
    const saved =
      out === undefined ? { written: [], kept: [], removed: [] } : await saveProject(out, files, force, vendorPackages)
    if (options.secrets !== undefined) saveEnvFile(options.secrets, secrets.values, force)

    const report: AppReport = secrets.removeFromReport({
      cakephp: project.version,
      counts: countPieces(pieces),
      pieces,
      environment: secrets.variables,
      warnings,
      problems: project.problems,
      out: out ?? null,
      ...saved,
    })
    io.out(options.json ? JSON.stringify(report, null, 2) : formatAppReport(report, options.secrets).join('\n'))
    return 0
  },
} as const

/** Makes a name that npm accepts out of a folder's. */
function packageName(folder: string): string {
  const plain = basename(resolve(folder))
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\w.-]+/g, '-')
  return plain.replace(/^[^a-z\d]+|-+$/g, '').slice(0, 100) || 'app'
}
