// The shapes of the calls in src/routes.ts.

import { block, propertyName, quote } from '../../emit/syntax.ts'
import type { Argument, NamedParams } from '../declarations.ts'
import { toRegExp } from '../pattern.ts'
import type { Output } from './output.ts'

/** Leaves room for the indentation of a few scopes. */
const WIDTH = 110

/** Writes an object literal of the members that have a value, or returns undefined if none has. */
export function object(members: (readonly [string, string | undefined])[], width = WIDTH - 25): string | undefined {
  const written = members.flatMap(([key, value]) =>
    value === undefined ? [] : value === key ? key : `${propertyName(key)}: ${value}`,
  )
  if (written.length === 0) return undefined
  const line = `{ ${written.join(', ')} }`
  const lines = written.flatMap((member) => `${member},`.split('\n'))
  return line.length <= width && !line.includes('\n') ? line : block('{', lines).join('\n')
}

export function list(items: string[]): string {
  const line = `[${items.join(', ')}]`
  const lines = items.map((item) => `${item},`)
  return line.length <= WIDTH - 25 ? line : block('[', lines, ']').join('\n')
}

export function call(method: string, ...args: (string | undefined)[]): string {
  return `.${method}(${args.filter((argument) => argument !== undefined).join(', ')})`
}

/** Writes a chain of calls, with each on a line of its own if they do not fit on one. */
export function chain(builder: string, calls: string[]): string[] {
  const lines = (builder + calls.join('')).split('\n')
  if (calls.length === 1 || (lines.length === 1 && (lines[0] as string).length <= WIDTH)) return lines
  return [builder, ...calls.flatMap((one) => one.split('\n')).map((line) => `  ${line}`)]
}

export function writeArgument(output: Output, argument: Argument | undefined): string | undefined {
  if (typeof argument !== 'object') return argument === undefined ? undefined : quote(argument)
  if (Array.isArray(argument)) return list(argument.flatMap((item) => writeArgument(output, item) ?? []))
  if ('text' in argument) return output.text(argument.text)
  return object(argument.members.map(([key, value]) => [key, writeArgument(output, value)]))
}

/** Writes the option `namedParams`.  */
export function writeNamedParams({ rules, greedy, separator }: NamedParams, isOfRoute: boolean): string {
  const names = (some: string[] | undefined): string | undefined => some && list(some.map(quote))
  // Where every name is read, a rule that says so adds nothing.
  const telling = [...rules].filter(([, rule]) => rule !== true || greedy === false || isOfRoute)
  const written = telling.map(([name, rule]): [string, string | undefined] => {
    if (typeof rule === 'boolean') return [name, String(rule)]
    const match = rule.match === undefined ? undefined : toRegExp(rule.match)?.toString()
    const conditions = [
      ['controller', names(rule.controller)],
      ['action', names(rule.action)],
    ] as const
    return [name, object([...conditions]) ? object([['match', match], ...conditions]) : (match ?? 'true')]
  })
  const members = [
    ['rules', object(written)],
    ['greedy', greedy === false || (greedy && isOfRoute) ? String(greedy) : undefined],
    ['separator', separator === undefined || separator === ':' ? undefined : quote(separator)],
  ] as const
  return object([...members]) ?? 'true'
}
