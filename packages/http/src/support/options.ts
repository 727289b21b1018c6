import type { Logger } from '../contract/middleware.ts'
import { didYouMean } from './spelling.ts'

type WarningLogger = Pick<Logger, 'warn'>

/** Throws a TypeError that names the first unknown option and suggests the nearest known one. */
export function checkOptionNames(options: object, known: readonly string[], owner: string): void {
  const [problem] = describeUnknownOptions(options, known, owner)
  if (problem) throw new TypeError(problem)
}

/**
 * Logs a warning for each unknown option. It is for functions that were released without a check, where an error would
 * stop programs that run today. New functions call `checkOptionNames`.
 */
export function warnOfUnknownOptions(
  options: object | null | undefined,
  known: readonly string[],
  owner: string,
  logger: WarningLogger = console,
): void {
  if (options === undefined || options === null) return
  for (const problem of describeUnknownOptions(options, known, owner)) logger.warn(problem)
}

const MAX_REMEMBERED_WARNINGS = 100

/** Makes a logger that passes each warning on once, for the options of a function that runs in every request. */
export function onceLogger(logger: WarningLogger = console): WarningLogger {
  const seen = new Set<string>()
  return {
    warn(message) {
      if (seen.has(message) || seen.size >= MAX_REMEMBERED_WARNINGS) return
      seen.add(message)
      logger.warn(message)
    },
  }
}

function describeUnknownOptions(options: object, known: readonly string[], owner: string): string[] {
  if ((typeof options === 'string' && options !== '') || typeof options === 'number') {
    const given = `the ${typeof options === 'string' ? 'text' : 'number'} ${JSON.stringify(options)}`
    return [`${owner} takes its options as an object, not as ${given}: use ${known.join(', ')}.`]
  }
  return Object.keys(options)
    .filter((name) => !known.includes(name))
    .map((name) => `${owner} has no option ${JSON.stringify(name)}: use ${known.join(', ')}.${didYouMean(name, known)}`)
}

/** Tells a class, which needs `new`, from a function that can be called. */
export function isClass(source: object): boolean {
  return /^class\b/.test(Function.prototype.toString.call(source))
}
