import { arrayValues } from './arrays.ts'
import { isArray, stringArgument, toText } from './values.ts'

/** Gives each thing to search for with its replacement. Either argument may be one string or an array. */
export function pairUp(search: unknown, replacement: unknown): [string, string][] {
  if (!isArray(search)) return [[toText(search), stringArgument(replacement)]]
  const replacements = isArray(replacement) ? arrayValues(replacement) : undefined
  return arrayValues(search).map((one, index) => [
    toText(one),
    toText(replacements ? replacements[index] : replacement),
  ])
}
