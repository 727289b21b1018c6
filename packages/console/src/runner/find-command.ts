import { didYouMean } from '@dobos/http/internal'
import { isLazy } from './check-command.ts'
import { type CommandCollection, type Entry, underscore } from './command-collection.ts'

export interface FoundCommand {
  /** The name or alias that matched, as it was registered. */
  readonly name: string
  readonly entry: Entry
  /** What was typed after the name. */
  readonly rest: readonly string[]
}

/** The words before the first option, which may be a command's name. */
export function leadingWords(argv: readonly string[]): readonly string[] {
  const end = argv.findIndex((word) => word.startsWith('-'))
  return end === -1 ? argv : argv.slice(0, end)
}

/** Lists the names that start with these words: `cache clear` for `cache`. */
export function subcommandsOf(commands: CommandCollection, group: string): string[] {
  return [...commands.entries.keys()].filter((name) => name.startsWith(`${group} `)).sort()
}

/** Finds the longest name that the arguments start with. If there is none, the error suggests the nearest. */
export function findCommand(commands: CommandCollection, argv: readonly string[], executable: string): FoundCommand {
  const names = [...commands.entries.keys()]
  const words = leadingWords(argv)
  const unknown = (typed: string, hint: string): Error =>
    new Error(`Unknown command "${typed}".${hint} Run "${executable} help" for the list.`)

  for (let count = words.length; count > 0; count--) {
    const typed = words.slice(0, count).join(' ')
    const name = commands.has(typed) ? typed : names.find((one) => underscore(one) === underscore(typed))
    const entry = name === undefined ? undefined : commands.entries.get(name)
    const subcommands = subcommandsOf(commands, name ?? typed)
    const hasMore = count < words.length
    if (name !== undefined && entry !== undefined) {
      const takesWords = isLazy(entry.command) || Object.keys(entry.command.arguments ?? {}).length > 0
      if (!hasMore || takesWords || subcommands.length === 0) return { name, entry, rest: argv.slice(count) }
    }
    if (subcommands.length === 0) continue
    const choices = ` Choose from: ${subcommands.join(', ')}.`
    if (!hasMore) throw new Error(`"${typed}" needs a subcommand.${choices}`)
    const mistyped = words.slice(0, count + 1).join(' ')
    throw unknown(mistyped, didYouMean(mistyped, subcommands) || choices)
  }
  if (executable === 'dobos' && words[0] === 'add') {
    throw unknown('add', ' To add a package, run "npx pnpm dobos add PACKAGE --to PROJECT" in a clone of Dobos.')
  }
  if (words.length > 0) throw unknown(words[0] as string, suggestCommand(words, names))
  throw new Error(`Expected a command before "${argv[0]}". Run "${executable} help" for the list.`)
}

/** The words may end in arguments, so it tries all of them as a name, and then ever fewer. */
function suggestCommand(words: readonly string[], names: readonly string[]): string {
  if (words.length === 0) return ''
  const longEnough = names.filter((name) => name.split(' ').length >= words.length)
  return didYouMean(words.join(' '), longEnough) || suggestCommand(words.slice(0, -1), names)
}
