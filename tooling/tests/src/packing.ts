import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { ROOT } from './samples.ts'
import { temporaryFolder } from './testing.ts'

const CACHE = join(ROOT, 'node_modules/.cache/dobos-tarballs')

const run = promisify(execFile)

/** The environment without what the workspace's package manager and the test runner put there. */
export function outsideEnvironment(): NodeJS.ProcessEnv {
  const isInside =
    /^(?:npm_(?:package|lifecycle|command|execpath|config_(?:local_prefix|user_agent))|pnpm_|vitest|node_path)/i
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInside.test(name)))
}

/**
 * The tarballs of packages, named as in `['http', 'core']`, from their present build. Each is kept under a hash of its
 * content, so test files share it.
 */
export async function pack(names: readonly string[]): Promise<string[]> {
  const tarballs = new Map(names.map((name) => [name, join(CACHE, `${name}-${fingerprint(name)}.tgz`)]))
  const missing = [...tarballs].filter(([, tarball]) => !existsSync(tarball))
  if (missing.length > 0) {
    mkdirSync(CACHE, { recursive: true })
    const scratch = mkdtempSync(join(CACHE, 'packing-'))
    try {
      const filters = missing.map(([name]) => `--filter=@dobos/${name}`)
      // Without scripts, since prepack would rebuild files that other tests are running.
      await run('pnpm', [...filters, 'pack', '--config.ignore-scripts=true', '--out', join(scratch, '%s.tgz')], {
        cwd: ROOT,
      })
      for (const [name, tarball] of missing) renameSync(join(scratch, `dobos-${name}.tgz`), tarball)
    } finally {
      rmSync(scratch, { recursive: true })
    }
  }
  return [...tarballs.values()]
}

/** Installs the packages as a user would, by default into a new folder that goes when the test ends. */
export async function installPacked(names: readonly string[], folder = temporaryFolder()): Promise<string> {
  const manifest = join(folder, 'package.json')
  if (!existsSync(manifest)) writeFileSync(manifest, JSON.stringify({ private: true, type: 'module' }))
  const flags = ['--prefer-offline', '--no-audit', '--no-fund']
  await run('npm', ['install', ...flags, ...(await pack(names))], { cwd: folder, env: outsideEnvironment() })
  return folder
}

function fingerprint(name: string): string {
  const folder = join(ROOT, 'packages', name)
  if (!existsSync(join(folder, 'dist'))) throw new Error(`@dobos/${name} is not built: run "pnpm build" first.`)
  const { files }: { files: string[] } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const hash = createHash('sha256')
  const add = (path: string): void => {
    if (statSync(path).isDirectory()) for (const entry of readdirSync(path).sort()) add(join(path, entry))
    else hash.update(path).update(readFileSync(path))
  }
  for (const path of ['package.json', 'README.md', ...files].map((file) => join(folder, file)).filter(existsSync))
    add(path)
  return hash.digest('hex').slice(0, 16)
}
