// Reads the arrays that routes are declared with.

import type { MethodCall } from '../../interpreter/interpreter.ts'
import { type Entry, isNull, NULL, numberOf, stringOf, unknown, type Value } from '../../interpreter/values.ts'
import { briefly } from '../../queue/read/layer-class.ts'
import { type Builder, type NamedParams, type Params, paramsOf, type Route, TARGET_KEYS } from '../declarations.ts'
import { camelizePath } from '../inflector.ts'
import { toRegExp } from '../pattern.ts'
import { expand, isWritable, known, mapText, mayBeEmpty, sketch, type Text } from '../text.ts'
import { truthOf } from './conditions.ts'
import type { RoutesReader } from './reader.ts'
import { readRouteClass } from './route-class.ts'
import { toPlain } from './values.ts'

/** Returns the arguments of a call in the order of its parameters. One that is not given is `NULL`. */
export function argumentsOf({ given }: MethodCall, ...parameters: string[]): Value[] {
  const positional = given.flatMap(({ name, spread, value }) => {
    if (!spread) return name === undefined ? [value] : []
    return plainEntries(value)?.map((entry) => entry.value) ?? parameters.map(() => unknown(value.source))
  })
  if (parameters.length === 0) return positional
  return parameters.map((one, index) => given.find(({ name }) => name === one)?.value ?? positional[index] ?? NULL)
}

/** Returns the entries of an array, if it is known which it has. Null counts as an empty array. */
export function plainEntries(value: Value): Entry[] | undefined {
  if (isNull(value)) return []
  return value.kind === 'array' && value.entries.every(({ guards }) => guards.length === 0) ? value.entries : undefined
}

/** Returns the entries of an array of options, unless it was merged with an unknown one, which is then a numbered entry. */
export function optionEntries(value: Value): Entry[] | undefined {
  const entries = plainEntries(value)
  return entries?.some((entry) => typeof entry.key === 'number' && entry.value.kind === 'unknown') ? undefined : entries
}

/** Says that a value is not known. */
export function notKnown({ source }: Value): string {
  return `Only running the PHP would tell ${briefly(source.php)}.`
}

/** Reads the defaults of a route or the parameters of a scope, except those that are named in `omitted`. */
export function readParams(reader: RoutesReader, given: Value, omitted: string[] = []): Params {
  const { values } = reader
  const { version } = reader.migration.project
  if (given.kind === 'scalar' && !isNull(given)) return readShortTarget(values.textOf(given), given, version)
  const entries = plainEntries(given)
  const params = paramsOf({}, { problem: entries ? undefined : notKnown(given), isVague: !optionEntries(given) })
  for (const { key, value } of entries?.filter(({ key }) => !omitted.includes(String(key))) ?? []) {
    const text = values.textOf(value)
    const part = TARGET_KEYS.find((name) => name === key)
    if ((key === '[method]' && version <= 3) || (key === '_method' && version >= 3)) {
      params.methods = values.namesOf(value)?.map((method) => method.toUpperCase())
      if (!params.methods) params.problem = notKnown(value)
      else if (params.methods.length === 0) params.methods = undefined
    } else if (/^(\[.*\]|[?#]|_(host|port|scheme|ssl|https|full|base))$/.test(String(key))) {
      params.problem = `Dobos has nothing like "${key}" among the defaults of a route.`
    } else if (value.kind === 'array') params.problem = `The default "${key}" is an array.`
    else if (!isWritable(text) || (part && known(text) === undefined)) {
      params.problem = notKnown(value)
      // It still makes a placeholder with a pattern optional.
      if (typeof key === 'string' && !part) params.defaults.set(key, null)
    } else if (typeof key === 'number') params.pass.push(text)
    else if (part) {
      // From CakePHP 4 on, a prefix in lower case is an old spelling of the same one.
      const spelled = part === 'prefix' && version >= 4 ? mapText(text, (name) => camelizePath(name)) : text
      params.target[part] = truthOf(value) ? spelled : null
    } else if (key === (version === 2 ? 'ext' : '_ext')) params.extension = known(text) || undefined
    else params.defaults.set(key, isNull(value) ? null : text)
  }
  return params
}

/** Reads `Plugin.Prefix/Controller::action`. */
function readShortTarget(text: Text, value: Value, version: number): Params {
  const pattern = /^(?:([^.]+)\.)?(?:(.+)\/)?([^/]+)::(.+)$/
  if (!pattern.test(sketch(text)))
    return paramsOf({}, { problem: `CakePHP cannot read the target ${value.source.php}.` })
  const parts = TARGET_KEYS.map(
    (key, index) => [key, mapText(text, (whole) => pattern.exec(whole)?.[index + 1] ?? '')] as const,
  )
  const target: Params['target'] = Object.fromEntries(parts.filter(([, part]) => sketch(part) !== ''))
  if (target.prefix && version === 3) target.prefix = mapText(target.prefix, (name) => name.toLowerCase())
  return paramsOf(target)
}

/** Makes a route that has what its builder gives it. */
export function createRoute(
  builder: Builder,
  path: Text,
  params: Params,
  { source, guards }: Pick<Route, 'source' | 'guards'>,
): Route {
  const { routeClass, extensions } = builder
  return {
    builder,
    source,
    guards,
    path,
    params,
    verb: 'connect',
    patterns: new Map(),
    passed: [],
    persisted: [],
    middleware: [],
    routeClass,
    inherited: { inflection: routeClass.inflection, extensions },
  }
}

/** Applies an array of options to a route. */
export function setOptions(reader: RoutesReader, route: Route, options: Value): void {
  const entries = optionEntries(options)
  if (!entries) markVague(route, notKnown(options))
  for (const { key, value } of entries ?? [])
    if (!isNull(value) && (key !== '_ext' || truthOf(value) !== false)) setOption(reader, route, String(key), value)
}

/** Leaves a route to port, and forgets whatever narrows the requests that it takes. */
export function markVague(route: Route, problem: string): void {
  Object.assign(route, { problem, isVague: true })
}

/** Applies one option to a route. One that CakePHP does not know is the pattern of a placeholder. */
export function setOption(reader: RoutesReader, route: Route, key: string, value: Value): void {
  const { values } = reader
  const names = (): string[] => {
    const found = values.namesOf(value)
    if (!found) route.problem = notKnown(value)
    return found ?? []
  }
  const text = (): Text | undefined => {
    const given = values.textOf(value)
    // To CakePHP an empty name or host means none, and to Dobos it is a mistake.
    if (isWritable(given) && !expand(given).every(mayBeEmpty)) return truthOf(value) === false ? undefined : given
    route.problem = notKnown(value)
    return undefined
  }
  const { redirect } = route
  const ofOtherVersions = reader.migration.project.isCake2 ? /^(_|multibytePattern$)/ : /^(named|greedyNamed)$/
  switch (ofOtherVersions.test(key) ? '' : key) {
    case 'pass':
      route.passed = names()
      break
    case 'persist':
      if (redirect) redirect.keepsArguments = true
      if (value.kind !== 'scalar') route.persisted = names()
      break
    case 'routeClass':
      route.routeClass = readRouteClass(reader.migration.project, value)
      break
    case '_name':
      route.name = text()
      break
    case '_host':
      route.host = text()

      break
    case '_ext':
      route.extensions = names().map((name) => name.toLowerCase())
      if (!values.namesOf(value)) markVague(route, notKnown(value))
      break
    case '_middleware':
      route.middleware = names()
      break
    case '_urldecode':
      if (truthOf(value) !== true) route.problem = 'Dobos always decodes the values in a path.'
      break
    case 'multibytePattern':
      route.isMultibyte = truthOf(value)
      break
    case 'named':
      route.named = { greedy: false, ...route.named, rules: new Map() }
      if (!readNamedRules(value, route.named)) route.problem = 'Its rules for named parameters cannot be translated.'

      break
    case 'greedyNamed':
      route.named = { rules: new Map(), ...route.named, greedy: truthOf(value) }
      break
    default:
      if (key !== 'status' || !redirect) route.patterns.set(key, values.textOf(value))
      else if (value.kind !== 'scalar') route.problem = notKnown(value)
      else if (/^3\d\d$/.test(String(value.value))) redirect.status = numberOf(value) ?? 301
  }
}

/** Adds CakePHP 2's rules for named parameters. Returns false if they are not known. */
export function readNamedRules(value: Value, { rules }: NamedParams): boolean {
  const listOf = (names: unknown): string[] | undefined =>
    names === undefined ? undefined : (names instanceof Map ? [...names.values()] : [names]).map(String)
  const entries = toPlain(value) === undefined ? undefined : plainEntries(value)
  for (const { key, value: given } of entries ?? []) {
    const rule = toPlain(given)
    if (typeof key === 'number') rules.set(stringOf(given) ?? '', true)
    else if (rule instanceof Map) {
      const [controller, action] = [rule.get('controller'), rule.get('action')].map(listOf)
      rules.set(key, { match: listOf(rule.get('match'))?.[0], controller, action })
    } else rules.set(key, typeof rule === 'string' ? { match: rule } : Boolean(rule))
  }
  return (
    entries !== undefined &&
    [...rules.values()].every((rule) => typeof rule === 'boolean' || toRegExp(rule.match ?? ''))
  )
}
