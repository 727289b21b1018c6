import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { didYouMean } from '@dobos/http/internal'
import { readPackages } from '../project/clone.ts'
import { dependenciesOf, readManifest } from '../project/manifest.ts'
import { type Command, defineCommand } from '../runner/command.ts'

/** Each adapter, with the packages that show that a project needs it. */
const ADAPTERS = [
  { name: 'toConnect', from: '@dobos/node', frameworks: ['express', 'connect', '@nestjs/platform-express'] },
  { name: 'toFastify', from: '@dobos/node', frameworks: ['fastify', '@nestjs/platform-fastify'] },
  { name: 'toKoa', from: '@dobos/node', frameworks: ['koa'] },
  { name: 'toHono', from: '@dobos/fetch', frameworks: ['hono'] },
]

/** A project with one of these can run middleware. */
const HOSTS = ['@dobos/core', '@dobos/node', '@dobos/fetch']

/** What a package is used with in any project, although it does not import it. */
const COMPANIONS: Record<string, string[]> = { '@dobos/websocket': ['@dobos/routing', '@dobos/node'] }

export function addCommand(clone: string): Command {
  return defineCommand({
    description: 'Install packages from this clone in another project, with their peers and its adapter',
    standalone: true,
    arguments: {
      packages: { description: 'Such as "session". With none, those that the project has are updated', variadic: true },
    },
    options: {
      to: { type: 'string', description: "The project's folder", required: true },
      install: { type: 'boolean', description: "Run the project's package manager afterwards", default: true },
    },

    async execute({ args, options, io }) {
      const available = readPackages(clone)
      const added = args.packages.map((typed) => toPackageName(typed, [...available.keys()]))
      const project = resolve(options.to)
      const present = dependenciesOf(readManifest(project))
      const own = Object.keys(present).filter((name) => available.has(name))
      if (project === resolve(clone) || own.some((name) => present[name]?.startsWith('workspace:'))) {
        throw new Error(`${project} is part of a Dobos workspace. Give --to the folder of your own project.`)
      }
      if (added.length + own.length === 0) {
        throw new Error(`${project} has no Dobos package to update. Name one to add, as in "dobos add session".`)
      }

      const isMiddleware = added.some((name) => available.get(name)?.manifest.peerDependencies?.['@dobos/http'])
      const adapters = isMiddleware ? chooseAdapters([...Object.keys(present), ...added]) : []
      const { VENDOR_FOLDER, vendorPackages } = await import('../project/vendor.ts')
      const { detectPackageManager, install } = await import('../project/package-manager.ts')
      const manager = detectPackageManager(project)
      const companions = added.flatMap((name) => COMPANIONS[name] ?? [])
      vendorPackages(clone, project, [...added, ...companions, ...adapters.map(({ from }) => from)], io)
      try {
        if (options.install) install(manager, project)
      } catch (cause) {
        const fix = `Remove the cause, and run "${manager} install" there.`
        throw new Error(`The packages are in the project's package.json, but are not installed. ${fix}`, { cause })
      }

      io.out(added.length > 0 ? `Added ${added.join(', ')} to ${project}.` : `Updated the packages of ${project}.`)
      for (const { name, from } of adapters) io.out(`Run middleware with the adapter ${name} from ${from}.`)
      io.out(`Commit the folder ${VENDOR_FOLDER} together with package.json.`)
      if (existsSync(join(project, 'Dockerfile'))) io.out('The Dockerfile must copy that folder before it installs.')
      if (!options.install) io.out(`Next, in the project's folder:\n\n  ${manager} install`)
    },
  })
}

function toPackageName(typed: string, available: readonly string[]): string {
  const shorten = (name: string): string => name.replace(/^@dobos\//, '')
  const names = available.map(shorten)
  const name = shorten(typed)
  if (names.includes(name)) return `@dobos/${name}`
  throw new Error(`Dobos has no package "${typed}".${didYouMean(name, names) || ` It has ${names.join(', ')}.`}`)
}

/** A project with no framework and no host is taken to use `node:http`, which takes the adapter for Connect. */
function chooseAdapters(dependencies: readonly string[]): typeof ADAPTERS {
  const hasAny = (names: readonly string[]): boolean => names.some((name) => dependencies.includes(name))
  const found = ADAPTERS.filter(({ frameworks }) => hasAny(frameworks))
  return found.length > 0 || hasAny(HOSTS) ? found : ADAPTERS.slice(0, 1)
}
