import { resolve } from 'node:path'
import manifest from '../../package.json' with { type: 'json' }
import type { Command, CommandContext } from '../runner/command.ts'
import type { Io } from '../runner/io.ts'
import { findClone } from './clone.ts'
import { quoteForShell } from './quote.ts'

/** The option of the commands that write a project. */
export const VENDOR_OPTION = {
  vendor: {
    type: 'boolean',
    description: 'In a clone of Dobos, put the packages into the project as tarballs',
    default: true,
  },
} as const

/**
 * Gives a command of @dobos/migrate, which cannot import this package, the option `--vendor` and a function
 * `vendorPackages(folder)` in its context.
 */
export function withVendoring(command: Command): Command<CommandContext> {
  return {
    ...command,
    options: { ...command.options, ...VENDOR_OPTION },
    execute(context) {
      const vendorPackages = (project: string): Promise<void> => vendorIntoNewProject(resolve(project), context.io)
      const { vendor, ...options } = context.options
      return command.execute(Object.assign(context, { options }, vendor ? { vendorPackages } : {}) as never)
    },
  }
}

/** Makes a project that was just written installable. In a clone, it gets the tarballs of the packages that it names. */
export async function vendorIntoNewProject(project: string, io: Io): Promise<void> {
  const clone = findClone()
  const command = `"npx pnpm dobos add --to ${quoteForShell(project)}"`
  if (clone === undefined) {
    if (manifest.version !== '0.0.0') return
    return io.warn(`This version of Dobos is not on npm. To install the project, run ${command} in a clone of Dobos.`)
  }
  const { vendorPackages } = await import('./vendor.ts')
  try {
    vendorPackages(clone, project, [], io)
  } catch (cause) {
    throw new Error(`The project is written, but its packages are missing. To try again, run ${command}.`, { cause })
  }
}
