import type { Server } from '@dobos/core'
import { addBuiltInCommands, needsApp } from '../commands/built-in.ts'
import { CommandRunner } from '../runner/command-runner.ts'
import { reportError } from '../runner/io.ts'
import { asksForHelp } from '../runner/parse-input.ts'
import { isSupervised } from '../watch/protocol.ts'
import type { AppLocation } from './locate-app.ts'

const GLOBAL_OPTIONS = [
  ['--app PATH', "The application's module or folder (default: src/application.ts)"],
  ['--debug', 'Turn debug on, as DEBUG=1 does'],
]

/** These still run when the application fails to load, which is when help is needed most. */
const HELP_AND_VERSION = [undefined, 'help', 'version', '-v', '--version']

/** False for the stack frames of Node's module loader and of this package, which would bury the application's own. */
const isOutsideTheLoader = (frame: string): boolean =>
  !/(?:^|\(|async )node:internal\/|\/(?:@dobos|packages)\/console\/(?:dist|src|bin)\//.test(frame)

/** Takes `--app` and `--debug` out of the arguments, wherever they stand before a `--`. */
export function readGlobalOptions(all: readonly string[]): { app?: string; debug: boolean; argv: string[] } {
  const remaining = [...all]
  const argv: string[] = []
  let app: string | undefined
  let debug = process.env.DEBUG === '1'
  while (remaining.length > 0 && remaining[0] !== '--') {
    const word = remaining.shift() as string
    if (word === '--debug') debug = true
    else if (word === '--app' || word.startsWith('--app=')) {
      app = word === '--app' ? remaining.shift() : word.slice('--app='.length)
      if (!app || app.startsWith('-')) throw new Error("The option --app needs the application's module or folder.")
    } else argv.push(word)
  }
  return { app, debug, argv: [...argv, ...remaining] }
}

/** Loads the application, if there is one and the command needs it, then runs the command. Resolves to the exit code. */
export async function main(argv: string[], location: AppLocation | undefined, debug: boolean): Promise<number> {
  let server: Server | undefined
  if (location && needsApp(argv)) {
    if (argv[0] === 'serve' && isSupervised()) (await import('../watch/supervised.ts')).connectToSupervisor()
    // Other commands keep stdout for their results, which may be piped.
    const logger = argv[0] === 'serve' ? console : { error: console.error, warn: console.warn, info: console.error }
    try {
      // Imported here, so that --help does not wait for the TypeScript loader.
      const { loadApp } = await import('./load-app.ts')
      const loaded = await loadApp(location.file, { debug, logger })
      debug ||= loaded.app.debug
      await loaded.bootstrap()
      server = loaded
    } catch (error) {
      reportError(process.stderr, error, debug, isOutsideTheLoader)
      if (!HELP_AND_VERSION.includes(argv[0]) && !asksForHelp({}, argv)) return 1
    }
  }
  const noAppError = new Error(
    `Found no application: there is no src/application.ts in the package at ${process.cwd()}. ` +
      'Name one with --app PATH, or make one with "dobos new NAME".',
  )
  return new CommandRunner(server, 'dobos', {
    binary: {
      debug,
      noAppError,
      globalOptions: GLOBAL_OPTIONS,
      addCommands: (commands) => addBuiltInCommands(commands, location, argv),
    },
  }).run(argv)
}
