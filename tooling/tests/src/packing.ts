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

/** Node 20.19 if `.ci/runtimes` is installed, or else this Node. */
export const OLDEST_NODE = [`${ROOT}.ci/runtimes/node_modules/node/bin/node`].find(existsSync) ?? process.execPath

/** Runs a command as from a user's shell, and resolves to its stdout. Rejects with all that the command printed. */
export async function run(command: string, args: readonly string[], cwd: string): Promise<string> {
  const env = { ...outsideEnvironment(), npm_config_audit: 'false', npm_config_prefer_offline: 'true' }
  const result = await promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`)
  })
  return result.stdout
}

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
      await run('pnpm', [...filters, 'pack', '--config.ignore-scripts=true', '--out', join(scratch, '%s.tgz')], ROOT)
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
  await run('npm', ['install', ...(await pack(names))], folder)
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
