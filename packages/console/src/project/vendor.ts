import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Io } from '../runner/io.ts'
import { type ClonePackage, readPackages } from './clone.ts'
import { dependenciesOf, type Manifest, readManifest, SECTIONS, setDependency, writeManifest } from './manifest.ts'
import { pack } from './pack.ts'

/** The project's folder for the tarballs. It is not `vendor`, which a project that also has PHP keeps out of git. */
export const VENDOR_FOLDER = 'dobos-packages'

const TARBALL = /^[a-z-]+-\d.*-[\da-f]{8}\.tgz$/

/**
 * Puts tarballs from a clone into a project, and points its package.json at them by relative paths. They are those of
 * the added packages, of the Dobos packages that the project names already, and of their peers. So all of them come
 * from one commit. Nothing is written until all are packed.
 */
export function vendorPackages(clone: string, project: string, added: readonly string[], io: Io): void {
  const available = readPackages(clone)
  const manifest = readManifest(project)
  const present = dependenciesOf(manifest)
  const forProduction = withPeers([...added, ...Object.keys(manifest.dependencies ?? {})], available)
  const packages = withPeers([...added, ...Object.keys(present)], available)

  io.err(`Building and packing ${packages.size} packages. The first build in a clone can take a minute.`)
  const tarballs = pack(clone, [...packages.values()])

  const folder = join(project, VENDOR_FOLDER)
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, '.gitignore'), '# Commit these, even if the project ignores other tarballs.\n!*.tgz\n')
  const files = new Set<string>()
  for (const [name, { manifest: own }] of packages) {
    const tarball = tarballs.get(name) as Buffer
    // Package managers take a tarball with an unchanged path to be the one in their lockfile and cache.
    const hash = createHash('sha256').update(tarball).digest('hex').slice(0, 8)
    const file = `${name.slice('@dobos/'.length)}-${own.version}-${hash}.tgz`
    writeFileSync(join(folder, file), tarball)
    files.add(file)

    const current = SECTIONS.find((section) => manifest[section]?.[name] !== undefined)
    const section = forProduction.has(name) ? 'dependencies' : (current ?? 'devDependencies')
    setDependency(manifest, section, name, `file:${VENDOR_FOLDER}/${file}`)
    for (const [peer, range] of requiredPeers(own)) {
      if (!available.has(peer) && present[peer] === undefined) setDependency(manifest, section, peer, range)
    }
  }
  writeManifest(project, manifest)
  for (const file of readdirSync(folder)) if (TARBALL.test(file) && !files.has(file)) rmSync(join(folder, file))
}

/** Picks the Dobos packages among these names, and adds those that they cannot do without. */
function withPeers(names: readonly string[], available: ReadonlyMap<string, ClonePackage>): Map<string, ClonePackage> {
  const found = new Map<string, ClonePackage>()
  const pending = new Set(names)
  for (const name of pending) {
    const one = available.get(name)
    if (one === undefined) continue
    found.set(name, one)
    for (const [peer] of requiredPeers(one.manifest)) pending.add(peer)
  }
  return found
}

function requiredPeers({ peerDependencies = {}, peerDependenciesMeta = {} }: Manifest): [string, string][] {
  return Object.entries(peerDependencies).filter(([name]) => !peerDependenciesMeta[name]?.optional)
}
