import { checkOptionNames } from '@dobos/http/internal'
import { findProject, findStubs, type Stub } from './project/stubs.ts'
import { plainText } from './report/text.ts'

interface StatusContext {
  args: {
    /** The folder of the migrated project. Default: the project around the current folder. */
    project_dir?: string | undefined
  }
  options: {
    /** Prints the result as JSON. Default: false. */
    json?: boolean | undefined
    /** Makes the exit code 1 if anything is left. Default: false. */
    check?: boolean | undefined
  }
  /** Receives the result on `out`. */
  io: { out(text: string): void; err(text: string): void }
}

/**
 * The command `dobos migrate status`, which lists and counts the calls to `notPorted` in a project's `src` folder. It
 * reads the code and does not run it.
 *
 * @example
 * const io = { out: console.log, err: console.error }
 * await migrateStatusCommand.execute({ args: { project_dir: 'shop' }, options: {}, io })
 */
export const migrateStatusCommand = {
  description: 'Count what is left to port in a migrated project',
  standalone: true,
  arguments: {
    project_dir: { description: 'The folder of the project. Default: the current project' },
  },
  options: {
    json: { type: 'boolean', description: 'Print the result as JSON' },
    check: { type: 'boolean', description: 'Exit with 1 if anything is left' },
  },

  /**
   * Runs the command, and resolves to its exit code.
   *
   * @throws if the folder holds no project.
   */
  async execute({ args, options, io }: StatusContext): Promise<number> {
    checkOptionNames(options, ['json', 'check'], 'migrateStatusCommand')
    const pieces = findStubs(findProject(args.project_dir))
    const json = { left: pieces.length, pieces }
    io.out(options.json ? JSON.stringify(json, null, 2) : plainText(formatStatus(pieces)).join('\n'))
    return options.check && pieces.length > 0 ? 1 : 0
  },
} as const

function formatStatus(stubs: Stub[]): string[] {
  if (stubs.length === 0) return ['Nothing is left to port.']
  const files = new Set(stubs.map(({ file }) => file)).size
  return [
    ...stubs.map(({ file, line, name }) => `${file}:${line}: ${name}`),
    '',
    `${stubs.length} left to port, in ${files === 1 ? '1 file' : `${files} files`}.`,
  ]
}
