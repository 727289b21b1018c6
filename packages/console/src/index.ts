export { type Command, type CommandContext, defineCommand, type LazyCommand } from './command.ts'
export { CommandCollection } from './command-collection.ts'
export { CommandRunner, type CommandRunnerOptions } from './command-runner.ts'
export type { Io } from './io.ts'
