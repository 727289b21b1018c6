// The functions that routes files use to build paths, patterns and lists.

import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { camelize, capitalize, dasherize, underscore, variable } from '../inflector.ts'

/** A PHP value that is known in full. */
export type Plain = string | number | boolean | null | Map<string | number, Plain>
type Result = Plain | Plain[] | undefined

/** How far a `for` or a `range()` may count. */
export const MOST_ROUNDS = 1000

const text = (value: Plain | undefined): string => (value === true ? '1' : value === false ? '' : String(value ?? ''))
const items = (value: Plain | undefined): Plain[] => (value instanceof Map ? [...value.values()] : [value ?? null])

const ofText =
  (change: (value: string) => string) =>
  (value: Plain, ...rest: Plain[]): Result =>
    value instanceof Map || rest.length > 0 ? undefined : change(text(value))

const ofArray =
  (change: (value: Map<string | number, Plain>) => Result) =>
  (value: Plain, ...rest: Plain[]): Result =>
    value instanceof Map && rest.length === 0 ? change(value) : undefined

const trim =
  (start: boolean, end: boolean) =>
  (value: Plain, characters: Plain = ' \t\n\r'): Result => {
    const set = `[${text(characters).replace(/[\\\]^-]/g, '\\$&')}]+`
    const ends = [start && `^${set}`, end && `${set}$`].filter(Boolean).join('|')
    return text(characters).includes('..') ? undefined : text(value).replace(new RegExp(ends, 'g'), '')
  }

const implode = (glue: Plain, list: Plain = null): Result =>
  list instanceof Map ? items(list).map(text).join(text(glue)) : undefined

/** By name in lower case. A result of undefined means that the call is not understood. */
export const FUNCTIONS = new Map<string, (...args: Plain[]) => Result>(
  Object.entries({
    implode,
    join: implode,
    explode: (glue: Plain, value: Plain, limit?: Plain) =>
      limit === undefined && glue !== '' ? text(value).split(text(glue)) : undefined,
    strtolower: ofText((value) => value.replace(/[A-Z]/g, (letter) => letter.toLowerCase())),
    strtoupper: ofText((value) => value.replace(/[a-z]/g, (letter) => letter.toUpperCase())),
    ucfirst: ofText((value) => value.replace(/^[a-z]/, capitalize)),
    lcfirst: ofText((value) => value.replace(/^[A-Z]/, (letter) => letter.toLowerCase())),
    basename: ofText(basename),
    trim: trim(true, true),
    ltrim: trim(true, false),
    rtrim: trim(false, true),
    preg_quote: (value: Plain) => text(value).replace(/[.\\+*?[^\]$(){}=!<>|:#/-]/g, '\\$&'),
    str_replace: (search: Plain, replacement: Plain, subject: Plain) =>
      replacement instanceof Map || subject instanceof Map
        ? undefined
        : items(search).reduce((all, one) => (one ? text(all).split(text(one)).join(text(replacement)) : all), subject),
    array_keys: ofArray((list) => [...list.keys()]),
    array_values: ofArray(items),
    array_unique: ofArray(
      (list) => new Map([...list].filter(([, item], index) => items(list).indexOf(item) === index)),
    ),
    array_flip: ofArray((list) => new Map([...list].map(([key, item]) => [text(item), key]))),
    array_filter: ofArray(
      (list) => new Map([...list].filter(([, item]) => (item instanceof Map ? item.size > 0 : item && item !== '0'))),
    ),
    array_diff: (list: Plain, ...others: Plain[]) =>
      list instanceof Map
        ? new Map([...list].filter(([, item]) => !others.flatMap(items).map(text).includes(text(item))))
        : undefined,
    array_combine: (keys: Plain, values: Plain) =>
      new Map(items(keys).map((key, index) => [text(key), items(values)[index] ?? null])),
    range: (from: Plain, to: Plain, step?: Plain) =>
      Number.isInteger(from) && Number.isInteger(to) && step === undefined && isSmall(Number(to) - Number(from))
        ? Array.from({ length: Number(to) - Number(from) + 1 }, (_, index) => Number(from) + index)
        : undefined,
    glob: (pattern: Plain, flags?: Plain) => (flags === undefined ? listPhpFiles(text(pattern)) : undefined),
    'inflector::underscore': ofText(underscore),
    'inflector::dasherize': ofText(dasherize),
    'inflector::camelize': ofText(camelize),
    'inflector::variable': ofText(variable),
  }),
)

function isSmall(count: number): boolean {
  return count >= 0 && count <= MOST_ROUNDS
}

/** Follows a `glob()` such as `routes/*.php`. */
function listPhpFiles(pattern: string): string[] | undefined {
  const folder = dirname(pattern)
  const [, start, end = ''] = /^([\w.-]*)\*([\w.-]*\.php)$/.exec(basename(pattern)) ?? []
  if (start === undefined || !existsSync(join(folder, '/'))) return undefined
  const names = readdirSync(folder).filter((name) => name.startsWith(start) && name.endsWith(end) && name[0] !== '.')
  return names.sort().map((name) => join(folder, name))
}
