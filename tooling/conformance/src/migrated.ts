import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { parseEnv } from 'node:util'
import type { Application } from '@dobos/core'
import { migrateAppCommand } from '@dobos/migrate'

/** The parts of the command's JSON report that a replay needs. */
export interface MigrationReport {
  pieces: { kind: string; name: string; status: string; detail: string }[]
}

/** A case's files, migrated and loaded. */
export interface Migrated {
  App: new (options?: ConstructorParameters<typeof Application>[0]) => Application
  report: MigrationReport
  /** The folder of the PHP application. */
  old: string
  /** The folder of the project that was written. */
  folder: string
}

/** What became of one case. `reasons` says what is left to port, or what is wrong. */
export interface Verdict {
  result: 'translated' | 'left' | 'wrong'
  reasons: string[]
}

/** A file of cases that are replayed by migrating them. */
export interface MigrationSuite {
  readonly file: string
  /** How many cases of the project's own copy must be translated. */
  readonly minimum: number
  /** Whether a case counts towards that. Default: all do. */
  counts?(vector: never): boolean
  judge(vector: never): Promise<Verdict>
}

/** Tells whether an error, its cause or an entry in the log comes from `notPorted`. */
export function isNotPorted(error: unknown): boolean {
  return String(error).includes('This PHP is not ported yet: ') || (error instanceof Error && isNotPorted(error.cause))
}

/** Lists what the report leaves to port. The cases have no controllers, so their outlines do not count. */
export function leftIn({ pieces }: MigrationReport): string[] {
  return pieces
    .filter(({ kind, status }) => status === 'left' && kind !== 'controller' && kind !== 'action')
    .map(({ name, detail }) => `${name}: ${detail}`)
}

/** Migrates an application, and runs `work` on the result, with its secrets in the environment and no LEGACY_URL. */
export async function withMigrated<Result>(
  files: Record<string, string>,
  work: (migrated: Migrated) => Promise<Result>,
): Promise<Result> {
  const root = mkdtempSync(join(tmpdir(), 'dobos-replay-'))
  const [old, folder, secrets] = [join(root, 'old'), join(root, 'new'), join(root, 'secrets.env')]
  const environment = { ...process.env }
  try {
    for (const [name, text] of Object.entries(files)) {
      const path = resolve(old, name)
      if (!path.startsWith(old + sep)) throw new Error(`The file "${name}" is outside the application.`)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, text)
    }
    let json = ''
    const io = { out: (text: string) => (json += text), err: console.error }
    await migrateAppCommand.execute({ args: { app_dir: old }, options: { out: folder, secrets, json: true }, io })
    symlinkSync(fileURLToPath(new URL('../node_modules', import.meta.url)), join(folder, 'node_modules'), 'junction')

    Object.assign(process.env, parseEnv(readFileSync(secrets, 'utf8')), { LEGACY_URL: '' })
    const { default: App } = await import(pathToFileURL(join(folder, 'src/application.ts')).href)
    return await work({ App, report: JSON.parse(json), old, folder })
  } finally {
    for (const name of Object.keys(process.env)) if (!(name in environment)) delete process.env[name]
    Object.assign(process.env, environment)
    rmSync(root, { recursive: true, force: true })
  }
}
