import type { AppLocation } from '../binary/locate-app.ts'
import { findClone } from '../project/clone.ts'
import { withVendoring } from '../project/new-project.ts'
import type { LazyCommand } from '../runner/command.ts'
import type { CommandCollection } from '../runner/command-collection.ts'
import { WATCH_FLAG } from '../watch/protocol.ts'
import { addCommand } from './add.ts'
import { middlewareCommand } from './middleware.ts'
import { newCommand } from './new.ts'
import { openApiCommand } from './openapi.ts'
import { optimizeCommand, unoptimizeCommand } from './optimize/optimize.ts'
import { pluginsCommand } from './plugins.ts'
import { routesCheckCommand, routesCommand, routesGenerateCommand } from './routes.ts'
import { serveCommand, watchCommand } from './serve.ts'

/** The binary runs these without loading the application. */
const COMMANDS_WITHOUT_APP = [
  'new',
  'migrate app',
  'migrate status',
  'migrate filters',
  'migrate compare',
  'unoptimize',
]

/** The commands of the optional package @dobos/migrate, by their word after "migrate". */
const MIGRATE_COMMANDS = [
  ['app', 'migrateAppCommand', 'Write a Dobos project for a CakePHP application, and report what is left to port'],
  ['status', 'migrateStatusCommand', 'Count what is left to port in a migrated project'],
  [
    'filters',
    'migrateFiltersCommand',
    "Report a CakePHP application's dispatcher filters, and write them as TypeScript",
  ],
  [
    'compare',
    'migrateCompareCommand',
    'Send the same requests to the old and the new application, and report differences',
  ],
] as const

/** Tells whether the binary must load the application to run what was typed. */
export function needsApp(argv: readonly string[]): boolean {
  // An application may have an `add` of its own.
  const addsPackages = argv[0] === 'add' && argv.some((word) => /^--to(?:=|$)/.test(word)) && findClone() !== undefined
  if (addsPackages || asksToWatch(argv)) return false
  return !COMMANDS_WITHOUT_APP.some((name) => name.split(' ').every((word, index) => argv[index] === word))
}

export function addBuiltInCommands(
  commands: CommandCollection,
  app: AppLocation | undefined,
  argv: readonly string[],
): void {
  const root = app?.root ?? process.cwd()
  commands
    .add('serve', app && asksToWatch(argv) ? watchCommand(app) : serveCommand)
    .add('middleware', middlewareCommand)
    .add('routes', routesCommand)
    .add('routes check', routesCheckCommand)
    .add('routes generate', routesGenerateCommand)
    .add('openapi', openApiCommand(root))
    .add('plugins', pluginsCommand)
    .add('optimize', optimizeCommand(root))
    .add('unoptimize', unoptimizeCommand(root))
    .add('new', newCommand)
  const clone = findClone()
  if (clone) commands.add('add', addCommand(clone))
  for (const [word, exported, description] of MIGRATE_COMMANDS) {
    const command: LazyCommand = {
      description,
      async load() {
        if (!hasMigrate()) throw new Error(`"migrate ${word}" needs the package @dobos/migrate: install it.`)
        const loaded = (await import('@dobos/migrate'))[exported]
        return { default: word === 'app' ? withVendoring(loaded) : loaded }
      },
    }
    // Without its package it is not listed, but whoever asks for it learns what to install.
    if (hasMigrate() || (argv[0] === 'migrate' && argv[1] === word)) commands.add(`migrate ${word}`, command)
  }
}

function asksToWatch(argv: readonly string[]): boolean {
  return argv[0] === 'serve' && argv.some((word) => WATCH_FLAG.test(word))
}

function hasMigrate(): boolean {
  try {
    return Boolean(import.meta.resolve('@dobos/migrate'))
  } catch {
    return false
  }
}
