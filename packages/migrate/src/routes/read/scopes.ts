import type { MethodCall } from '../../interpreter/interpreter.ts'
import { type Code, get, isNull, NULL, type Value } from '../../interpreter/values.ts'
import { nameOf } from '../../php/ast.ts'
import { type Builder, inherit, type Scope } from '../declarations.ts'
import { camelize, dasherize, underscore } from '../inflector.ts'
import { isExtension, joinPaths, placeholdersIn, withoutUnsafeParts } from '../paths.ts'
import { isWritable, known, mapText, sketch, type Text, UNKNOWN } from '../text.ts'
import { argumentsOf, notKnown, optionEntries, readParams } from './arguments.ts'
import { truthOf } from './conditions.ts'
import type { RoutesReader } from './reader.ts'
import { readRouteClass } from './route-class.ts'

/** Sets the class of the routes that a builder declares from now on. */
export function setRouteClass(reader: RoutesReader, builder: Builder, name: Value, source: Code): void {
  const routeClass = readRouteClass(reader.migration.project, name)
  const isConditional = reader.state.guards.length > builder.guards.length
  const isSame = routeClass.inflection === builder.routeClass.inflection
  // If the condition does not hold, the routes keep a class that is left to port.
  builder.routeClass = {
    ...routeClass,
    custom: routeClass.custom ?? (isConditional ? builder.routeClass.custom : undefined),
  }
  if (isSame) return
  builder.isChanged = true
  reader.declare({ kind: 'setting', builder, method: 'inflection', names: [routeClass.inflection] }, source)
}

/** Sets or adds to the extensions of the routes that a builder declares from now on. */
export function setExtensions(reader: RoutesReader, builder: Builder, list: Value, adds: boolean, source: Code): void {
  const given = reader.values.namesOf(list)?.map((name) => name.toLowerCase())
  if (!given?.every(isExtension)) {
    reader.giveUp(source, given ? 'Dobos takes only plain names as extensions.' : notKnown(list), builder)
    return
  }
  builder.extensions = [...new Set([...(adds ? builder.extensions : []), ...given])]
  builder.isChanged = true
  reader.declare({ kind: 'setting', builder, method: 'extensions', names: builder.extensions }, source)
}

/** Follows `scope()`, `prefix()` or `plugin()`. */
export function declareScope(reader: RoutesReader, builder: Builder, method: string, call: MethodCall): void {
  const { values } = reader
  const { version } = reader.migration.project
  const parameters = [method === 'scope' ? 'path' : 'name', method === 'plugin' ? 'options' : 'params', 'callback']
  const [first = NULL, second = NULL, third = NULL] = argumentsOf(call, ...parameters)
  const [options, callback] = isNull(third) ? [NULL, second] : [second, third]
  const option = (key: string): Value => (options.kind === 'array' ? get(options, key) : NULL)
  const isStatic = !call.receiver
  const omitted = [
    '_namePrefix',
    ...(method === 'scope' ? [] : ['path']),
    ...(isStatic ? ['routeClass', 'extensions'] : []),
  ]
  // CakePHP 3 gives a plugin's scope no parameters.
  const params = readParams(
    reader,
    method === 'plugin' && version === 3 && options.kind === 'array' ? NULL : options,
    omitted,
  )
  const namePrefix = isNull(option('_namePrefix')) ? undefined : values.textOf(option('_namePrefix'))
  if (!isWritable(namePrefix ?? [])) params.problem = notKnown(option('_namePrefix'))

  let path = values.textOf(first)
  let named: Scope['named']
  if (method === 'prefix' || method === 'plugin') {
    named = { method, name: path }
    const spell = (change: (name: string) => string): Text => mapText(values.textOf(first), change)
    const outer = builder.params.target.prefix
    const prefix = [...(outer ? [...outer, '/'] : []), ...spell(version === 3 ? underscore : camelize)]
    params.target[method] = method === 'prefix' ? prefix : path
    if (known(path) === undefined) params.problem = notKnown(first)
    path = isNull(option('path'))
      ? ['/', ...spell(version === 3 ? underscore : dasherize)]
      : values.textOf(option('path'))
  }
  // The options may hold another path.
  if (!optionEntries(options) && named) path = ['/', {}]
  const scope = openScope(reader, builder, { path, params, namePrefix, named }, callback, call.source, (inner) => {
    if (isStatic && truthOf(option('routeClass'))) setRouteClass(reader, inner, option('routeClass'), call.source)
    if (isStatic && truthOf(option('extensions')))
      setExtensions(reader, inner, option('extensions'), false, call.source)
  })
  reader.declare({ kind: 'scope', builder, scope }, call.source)
}

/** Makes the builder of a scope, lets `prepare` use it, and follows the callback. */
export function openScope(
  reader: RoutesReader,
  outer: Builder,
  head: Pick<Scope, 'path' | 'params' | 'namePrefix' | 'named'>,
  callback: Value | undefined,
  source: Code,
  prepare?: (inner: Builder) => void,
): Scope {
  notePath(reader, outer, head.path)
  const inner: Builder = {
    outer,
    path: joinPaths(outer.path, withoutUnsafeParts(head.path)),
    params: inherit(outer.params, head.params),
    namePrefix: [...outer.namePrefix, ...(head.namePrefix ?? [])],
    guards: reader.state.guards,
    routeClass: outer.routeClass,
    extensions: outer.extensions,
    options: outer.options,
  }
  const body = reader.collect(() => {
    prepare?.(inner)
    if (callback?.kind === 'closure') reader.calls.callClosure(callback, [{ value: reader.objectFor(inner, source) }])
    else if (callback) reader.giveUp(source, 'Its callback is not a closure.', inner)
  })
  const parameter = callback?.kind === 'closure' ? nameOf(callback.node.arguments?.[0]) : ''
  return { ...head, inner, parameter, body }
}

/** Marks the scopes around a path as flat, if Dobos would read the two together in another way than CakePHP does. */
export function notePath(reader: RoutesReader, builder: Builder, path: Text): void {
  const { version } = reader.migration.project
  const [outer, own] = [sketch(builder.path), sketch(path)]
  const runsOn = own !== '' && !own.startsWith('/') && !own.startsWith(UNKNOWN) && !outer.endsWith('/')
  const changesColons =
    outer.includes(':') && placeholdersIn(builder.path, version) !== placeholdersIn([outer, own], version)
  builder.isUsed = true
  if (!runsOn && !changesColons && !outer.includes('*')) return
  for (let one: Builder | undefined = builder; one?.outer; one = one.outer) one.isFlat = true
}
