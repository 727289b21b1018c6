import { canonicalPath } from '@dobos/http'
import type { CompiledRoute } from '../match/compiled-route.ts'
import { SplitPath } from '../match/path-matcher.ts'
import type { RouteTable } from '../match/route-table.ts'
import type { Values } from '../match/segment.ts'
import { encodeLiteral, encodeValue } from './encode.ts'

/** Says why a route cannot give the URL that was asked for. It is returned, not thrown, since the next route may fit. */
export class Mismatch {
  readonly reason: string

  constructor(reason: string) {
    this.reason = reason
  }
}

/** The values of one path. */
export interface PathValues {
  /** The placeholders' values. Only optional ones may be absent. */
  readonly values: Values
  /** The arguments for the tail. */
  readonly rest: readonly string[]
  /** The named parameters, which follow the arguments. */
  readonly named: Readonly<Values>
}

/** Writes a path from which the route reads back exactly these values. */
export function writePath(
  route: CompiledRoute,
  { values, rest, named }: PathValues,
  extension: string,
): string | Mismatch {
  const expected = route.matcher.tail === '**' && rest.length > 0 ? [rest.join('/')].filter(Boolean) : rest
  // Slashes look better unescaped, but "a/../b" or a leading slash only survives with them escaped.
  let changed: string | undefined
  for (const keepsSlashes of [true, false]) {
    const path = joinSegments(route, values, expected, keepsSlashes)
    changed = findChangedValue(route, path, values, expected)
    if (changed !== undefined || path.startsWith('//')) continue
    const suffix = writeNamed(named, route.definition.namedParams?.separator)
    return withExtension(route, suffix && path === '/' ? suffix : path + suffix, extension)
  }
  return new Mismatch(`${changed} would not be read back as it is`)
}

/** Writes named parameters as the end of a path, such as `/page:2/sort:name`. */
export function writeNamed(named: Readonly<Values>, separator = ':'): string {
  const write = ([name, value]: [string, string]): string =>
    `/${encodeValue(name)}${encodeLiteral(separator)}${encodeValue(value)}`
  return Object.entries(named).map(write).join('')
}

/** Writes a path as `writePath` does, but leaves out each default whose absence does not change the path's meaning. */
export function writeShortestPath(
  table: RouteTable,
  route: CompiledRoute,
  bound: PathValues,
  extension: string,
): string | Mismatch {
  let path = writePath(route, bound, extension)
  let kept = bound.values
  // From the right, since a later optional value would move into the place of an earlier one that is left out.
  for (const { isOptional, names } of route.matcher.segments.toReversed()) {
    const name = names[0] as string
    if (!isOptional || kept[name] === undefined || kept[name] !== defaultOf(route, name)) continue
    const fewer: Values = Object.assign(Object.create(null), kept)
    delete fewer[name]
    const shorter = writePath(route, { ...bound, values: fewer }, extension)
    if (shorter instanceof Mismatch || shorter === `/.${extension}` || isOutranked(table, route, shorter)) continue
    path = shorter
    kept = fewer
  }
  return path
}

function defaultOf(route: CompiledRoute, name: string): string | undefined {
  const { definition, dynamicKeys, target } = route
  const key = dynamicKeys.find((dynamic) => dynamic === name)
  return definition.defaults[name] ?? (key && target[key] ? route.spell(key, target[key]) : undefined)
}

/** Whether a route that is tried earlier could take a request for this path. */
function isOutranked(table: RouteTable, route: CompiledRoute, path: string): boolean {
  const split = new SplitPath(canonicalPath(path))
  const candidates = table.candidates(split)
  const { methods } = route.definition
  return candidates.slice(0, candidates.indexOf(route)).some((rival) => {
    const result = (methods?.some((method) => rival.acceptsMethod(method)) ?? true) && rival.match(split)
    return result && table.canDispatch(result)
  })
}

function withExtension({ definition }: CompiledRoute, path: string, extension: string): string | Mismatch {
  const { extensions, template } = definition
  const whole = extension ? `${path}.${extension}` : path
  const split = extensions.length > 0 ? new SplitPath(whole) : undefined
  const read = extensions.map((listed) => split?.extensionAs(listed)).find(Boolean)
  if (read === undefined || read === extension || template.text.endsWith(`.${read}`)) return whole
  // A trailing slash keeps "report.json" whole, except where it would become part of the value.
  if (extension === '' && template.tail !== '**') return `${path}/`
  return new Mismatch(`the end of ${whole} would be read as the extension "${read}"`)
}

function joinSegments(
  { matcher }: CompiledRoute,
  values: Values,
  rest: readonly string[],
  keepsSlashes: boolean,
): string {
  const encode = (value: string, spans: boolean): string =>
    spans && keepsSlashes ? value.split('/').map(encodeValue).join('/') : encodeValue(value)
  const segments = matcher.segments
    .filter(({ isOptional, names }) => !isOptional || values[names[0] as string] !== undefined)
    .map(({ literals, names, spans }) =>
      literals.map((text, index) => encodeLiteral(text) + encode(values[names[index] ?? ''] ?? '', spans)).join(''),
    )
  return `/${[...segments, ...rest.map((value) => encode(value, matcher.tail === '**'))].join('/')}`
}

/** Matches the path again, and names the first value that comes back changed, if any. */
function findChangedValue(
  route: CompiledRoute,
  path: string,
  values: Values,
  rest: readonly string[],
): string | undefined {
  const read: Values = Object.create(null)
  const readRest = route.matcher.match(new SplitPath(canonicalPath(path)), read)
  const { names } = route.definition.template
  // When nothing matches, blame a value that no path can hold rather than the first one.
  const isImpossible = (value: string | undefined): boolean => value !== undefined && /^\.{0,2}$/.test(value)
  const isSame = readRest?.length === rest.length && rest.every((value, index) => value === readRest[index])
  const changed = names.filter((name) => read[name] !== values[name])
  if (changed.length === 0 && isSame) return undefined

  const name = changed.find((one) => isImpossible(values[one])) ?? (rest.some(isImpossible) ? undefined : changed[0])
  return name === undefined ? `"pass" (${JSON.stringify(rest)})` : `"${name}" (${JSON.stringify(values[name])})`
}
