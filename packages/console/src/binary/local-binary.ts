import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { RUNS_FROM_SOURCE } from '../project/clone.ts'

/** Finds the application's own copy of the binary. Only that copy shares the application's classes, so it must run. */
export function findLocalBinary(appFile: string, ownBinary: URL): string | undefined {
  const found = (createRequire(appFile).resolve.paths('@dobos/console') ?? [])
    .map((modules) => join(modules, '@dobos/console/bin/dobos.js'))
    .find(existsSync)
  const local = found && realpathSync(found)
  return local === fileURLToPath(ownBinary) ? undefined : local
}

/** Runs another copy of the binary with this one's arguments, and resolves to its exit code. */
export async function runLocalBinary(file: string): Promise<number> {
  // That binary ends the process itself, so this import never returns.
  if (!RUNS_FROM_SOURCE) return import(pathToFileURL(file).href)

  // This process resolves Dobos packages to their source, which installed packages do not have.
  const { spawn } = await import('node:child_process')
  const child = spawn(process.execPath, [file, ...process.argv.slice(2)], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal))
  return new Promise((resolve) => child.on('exit', (code) => resolve(code ?? 1)))
}
