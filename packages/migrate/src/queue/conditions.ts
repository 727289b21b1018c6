import { blankOutText } from '../emit/scan.ts'
import type { Guard } from '../interpreter/values.ts'
import type { Migration } from '../project/part.ts'

/** Writes a test that all guards are met. Returns undefined if one of them cannot be translated. */
export function writeGuards(migration: Migration, guards: Guard[]): string | undefined {
  const tests = guards.map((guard) => writeGuard(migration, guard, guards.length > 1))
  if (tests.includes('false')) return 'false'
  return tests.includes(undefined) ? undefined : tests.filter((test) => test !== 'true').join(' && ') || 'true'
}

/** Writes the test of one guard, in parentheses if it is to be an operand and needs them. */
export function writeGuard(
  { settings }: Migration,
  { condition, holds }: Guard,
  isOperand: boolean,
): string | undefined {
  const test = settings.condition(condition)
  if (test === undefined) return undefined
  if (test === 'true' || test === 'false') return String((test === 'true') === holds)
  const operand = /^[!\w.]+(\([^()]*\))?$/.test(test) ? test : `(${test})`
  if (holds) return isOperand ? operand : test
  return operand.startsWith('!') ? operand.slice(1) : `!${operand}`
}

/** Tells whether code may throw "not ported", itself or through a secret that the server lacks. */
export function mayThrow({ settings }: Migration, code: string): boolean {
  const running = blankOutText(code)
  if (/\b(requireEnv|notPorted)\b|\bsettings[\w.]*\[/.test(running)) return true
  return [...running.matchAll(/\bsettings\.([\w.]*\w)/g)].some(([, name = '']) => {
    const keys = name.split('.')
    // The last parts may be members of a string or list, so each setting on the way counts.
    return keys.some((_, index) => {
      const path = keys.slice(0, index + 1)
      const value = settings.valueOf(path.join('.'))
      const isLeaf = index === keys.length - 1 || value.kind !== 'array'
      return isLeaf && settings.expressions.write(value, path)?.isLazy === true
    })
  })
}
