import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join, relative, resolve } from 'node:path'
import ts from 'typescript'
import { PORTABLE, SELF_CONTAINED, SIDEWAYS, TIERS } from './tiers.ts'

interface Manifest {
  dependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
}

const tierOf = (name: string): number => TIERS.findIndex((tier) => tier.includes(name))

/** Lists what is wrong with the imports and manifests of the packages in a folder. */
export function checkTiers(packages: string): string[] {
  return readdirSync(packages).flatMap((name) => checkPackage(name, join(packages, name)))
}

function checkPackage(name: string, folder: string): string[] {
  if (tierOf(name) === -1) return [`${name}: it has no tier.`]
  const { dependencies = {}, peerDependencies = {} }: Manifest = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  )
  const declared = Object.keys({ ...dependencies, ...peerDependencies })

  function checkDependency(dependency: string): string | undefined {
    if (!declared.includes(dependency)) return `${dependency} is not in package.json`
    const sibling = /^@dobos\/(.*)/.exec(dependency)?.[1]
    if (sibling === undefined) return undefined
    if (dependency in dependencies) return `${dependency} must be a peer dependency, so that one copy is loaded`
    const isBelow =
      tierOf(sibling) < tierOf(name) || (tierOf(sibling) === tierOf(name) && `${name} > ${sibling}` in SIDEWAYS)
    return isBelow ? undefined : `${dependency} is not in a lower tier`
  }

  function checkImport(file: string, specifier: string): string | undefined {
    if (specifier.startsWith('.')) {
      return relative(folder, resolve(file, '..', specifier)).startsWith('..')
        ? `${specifier} leaves the package`
        : undefined
    }
    if (specifier === '@dobos/http/internal' && SELF_CONTAINED.includes(name)) return undefined
    // It is compiled in too: the translator asks these functions which patterns and formats they understand.
    if (specifier === '@dobos/dispatcher-filter/php' && name === 'migrate') return undefined
    if (/^@dobos\/.*\/host$/.test(specifier)) return `${specifier} is only kept for released programs`
    // Only the subpath for translated PHP imports these two files, so the package's other entries stay portable.
    if (/dispatcher-filter.src.php.(encodings|urls)\.ts$/.test(file) && isBuiltin(specifier)) return undefined
    if (isBuiltin(specifier)) return PORTABLE.includes(name) ? `${specifier} does not load on every runtime` : undefined
    return checkDependency(/^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier)
  }

  const files = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test(?:-d)?)\.ts$/.test(file))
    .map((file) => join(folder, 'src', file))
  const problems = [
    ...declared.map((dependency) => ['package.json', checkDependency(dependency)]),
    ...files.flatMap((file) =>
      ts
        .preProcessFile(readFileSync(file, 'utf8'))
        .importedFiles.map(({ fileName }) => [relative(folder, file), checkImport(file, fileName)]),
    ),
  ]
  return problems.filter(([, problem]) => problem).map(([file, problem]) => `${name}/${file}: ${problem}.`)
}
