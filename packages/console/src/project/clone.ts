import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Manifest, readManifest } from './manifest.ts'

/** True under `pnpm dobos`, which runs this package's source and not its build. */
export const RUNS_FROM_SOURCE: boolean = import.meta.url.endsWith('.ts')

/** Finds the clone of the Dobos repository that this binary is part of. An installed binary has none. */
export function findClone(): string | undefined {
  // The build has no folders, so its files are one level higher.
  const root = fileURLToPath(new URL(RUNS_FROM_SOURCE ? '../../../..' : '../../..', import.meta.url))
  return existsSync(join(root, 'pnpm-workspace.yaml')) && existsSync(join(root, 'packages/console')) ? root : undefined
}

/** A package in a clone. */
export interface ClonePackage {
  readonly folder: string
  readonly manifest: Manifest
}

/** Lists the packages of a clone by their full names. */
export function readPackages(clone: string): Map<string, ClonePackage> {
  const packages = readdirSync(join(clone, 'packages'))
    .map((name) => join(clone, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
  return new Map(packages.map((one) => [String(one.manifest.name), one]))
}
