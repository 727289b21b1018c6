import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type ClonePackage, RUNS_FROM_SOURCE } from './clone.ts'
import { runPackageManager } from './package-manager.ts'

/** Packs packages of a clone as a release would, and gives the tarball of each by its name. */
export function pack(clone: string, packages: readonly ClonePackage[]): Map<string, Buffer> {
  const names = packages.map(({ manifest }) => String(manifest.name))
  const filters = names.map((name) => `--filter=${name}`)
  const pnpm = (...args: string[]): void => runPackageManager('pnpm', args, { cwd: clone })

  // The built binary packs the build that it is part of.
  if (RUNS_FROM_SOURCE || packages.some(({ folder }) => !existsSync(join(folder, 'dist')))) {
    pnpm('run', 'build', ...filters)
  }
  const scratch = mkdtempSync(join(tmpdir(), 'dobos-pack-'))
  try {
    // The prepack scripts would start the build again, once for each package.
    pnpm(...filters, 'pack', '--config.ignore-scripts=true', '--out', join(scratch, '%s.tgz'))
    return new Map(names.map((name) => [name, readFileSync(join(scratch, `${name.replace('@dobos/', 'dobos-')}.tgz`))]))
  } finally {
    rmSync(scratch, { recursive: true })
  }
}
