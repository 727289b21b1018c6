import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** The members of a package.json that say what it installs. */
export const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies'] as const

export interface Manifest extends Partial<Record<(typeof SECTIONS)[number], Record<string, string>>> {
  name?: string
  version?: string
  packageManager?: string
  peerDependencies?: Record<string, string>
  peerDependenciesMeta?: Record<string, { optional?: boolean }>
}

/** Reads the package.json in a folder. Throws if there is none, or if it holds no JSON object. */
export function readManifest(folder: string): Manifest {
  const file = join(folder, 'package.json')
  if (!existsSync(file)) throw new Error(`There is no package.json in ${folder}. Name the folder of a Node project.`)
  try {
    const manifest = JSON.parse(readFileSync(file, 'utf8').trim())
    if (manifest?.constructor !== Object) throw new TypeError('It must hold an object.')
    return manifest
  } catch (cause) {
    throw new Error(`Cannot read ${file}. Repair it, and run the command again.`, { cause })
  }
}

/** Rewrites the package.json in a folder, with the indentation and line endings that it has. */
export function writeManifest(folder: string, manifest: Manifest): void {
  const file = join(folder, 'package.json')
  const before = readFileSync(file, 'utf8')
  const text = `${JSON.stringify(manifest, null, /^[ \t]+(?=")/m.exec(before)?.[0] ?? 2)}\n`
  writeFileSync(file, before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text)
}

/** Gives all that a project installs, with the version or path of each. */
export function dependenciesOf(manifest: Manifest): Record<string, string> {
  return Object.assign({}, ...SECTIONS.map((section) => manifest[section]))
}

/** Sets a dependency in one section, and takes it out of the others. Sorts that section, as package managers do. */
export function setDependency(
  manifest: Manifest,
  section: (typeof SECTIONS)[number],
  name: string,
  spec: string,
): void {
  for (const other of SECTIONS) delete manifest[other]?.[name]
  const entries = Object.entries({ ...manifest[section], [name]: spec })
  manifest[section] = Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, 'en')))
}
