import type { LazyCommand } from '../runner/command.ts'
import type { CommandCollection } from '../runner/command-collection.ts'
import { middlewareCommand } from './middleware.ts'
import { newCommand } from './new.ts'
import { openApiCommand } from './openapi.ts'
import { optimizeCommand, unoptimizeCommand } from './optimize/optimize.ts'
import { pluginsCommand } from './plugins.ts'
import { routesCheckCommand, routesCommand, routesGenerateCommand } from './routes.ts'
import { serveCommand } from './serve.ts'

/** The binary runs these without loading the application. */
export const COMMANDS_WITHOUT_APP = [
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

export function addBuiltInCommands(commands: CommandCollection, root: string, argv: readonly string[]): void {
  commands
    .add('serve', serveCommand)
    .add('middleware', middlewareCommand)
    .add('routes', routesCommand)
    .add('routes check', routesCheckCommand)
    .add('routes generate', routesGenerateCommand)
    .add('openapi', openApiCommand(root))
    .add('plugins', pluginsCommand)
    .add('optimize', optimizeCommand(root))
    .add('unoptimize', unoptimizeCommand(root))
    .add('new', newCommand)
  for (const [word, exported, description] of MIGRATE_COMMANDS) {
    const command: LazyCommand = {
      description,
      async load() {
        if (!hasMigrate()) throw new Error(`"migrate ${word}" needs the package @dobos/migrate: install it.`)
        return { default: (await import('@dobos/migrate'))[exported] }
      },
    }
    // Without its package it is not listed, but whoever asks for it learns what to install.
    if (hasMigrate() || (argv[0] === 'migrate' && argv[1] === word)) commands.add(`migrate ${word}`, command)
  }
}

function hasMigrate(): boolean {
  try {
    return Boolean(import.meta.resolve('@dobos/migrate'))
  } catch {
    return false
  }
}
