import { type SpawnSyncOptions, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { readManifest } from './manifest.ts'

/** The files that give each package manager away. */
const MARKERS = {
  pnpm: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
}

export type PackageManager = keyof typeof MARKERS

const MANAGERS = Object.keys(MARKERS) as PackageManager[]

/** Tells which package manager a project uses, by its own files or those of a workspace around it. Default: npm. */
export function detectPackageManager(folder: string): PackageManager {
  const has = (file: string): boolean => existsSync(join(folder, file))
  const declared = has('package.json') ? String(readManifest(folder).packageManager) : ''
  const found =
    MANAGERS.find((name) => declared.startsWith(`${name}@`)) ?? MANAGERS.find((name) => MARKERS[name].some(has))
  if (found) return found
  return has('.git') || dirname(folder) === folder ? 'npm' : detectPackageManager(dirname(folder))
}

/** Installs a project's dependencies, as if the user had typed the command there. */
export function install(manager: PackageManager, project: string): void {
  // Where $CI is set, pnpm and Yarn would refuse to change the lockfile.
  const args = manager === 'pnpm' ? ['install', '--no-frozen-lockfile'] : ['install']
  const env = { ...userEnvironment(), YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' }
  runPackageManager(manager, args, { cwd: project, env, stdio: 'inherit' })
}

/** Runs a package manager. Throws if it fails, with what it printed. */
export function runPackageManager(manager: PackageManager, args: string[], options: SpawnSyncOptions): void {
  const settings = { ...options, shell: process.platform === 'win32' }
  let result = spawnSync(manager, args, settings)
  // Dobos asks for nothing but Node and npm, so pnpm may only ever have been run through npx.
  if (result.error && manager === 'pnpm') result = spawnSync('npx', ['--yes', manager, ...args], settings)
  if (result.status === 0) return
  const output = `${result.stdout ?? ''}${result.stderr ?? ''}`
  throw new Error(`"${manager} ${args.join(' ')}" failed in ${options.cwd}.\n${output}`.trim(), { cause: result.error })
}

/**
 * Undoes what `npx pnpm dobos` did to the environment. Otherwise the clone's Node and pnpm would install the project,
 * and compile its native modules for the wrong version.
 */
function userEnvironment(): NodeJS.ProcessEnv {
  const ofTheScript =
    /^npm_(?:package|lifecycle|command|(?:node_)?execpath|config_(?:local_prefix|node_gyp|user_agent))/
  const variables = Object.entries(process.env).filter(([name]) => !ofTheScript.test(name))
  const folders = (process.env.PATH ?? '').split(delimiter).filter((one) => !one.endsWith(join('node_modules', '.bin')))
  return { ...Object.fromEntries(variables), PATH: folders.join(delimiter) }
}
