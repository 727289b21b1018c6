// `resources()` of CakePHP 3 and later, and `Router::mapResources()` of CakePHP 2.

import pluralize from 'pluralize'
import type { MethodCall } from '../../interpreter/interpreter.ts'
import { get, isNull, NULL, stringOf, type Value } from '../../interpreter/values.ts'
import { type Argument, type Builder, type Group, paramsOf, type Route } from '../declarations.ts'
import { camelizePath, dasherize, underscore } from '../inflector.ts'
import { isWritable, known, mapText, type Text } from '../text.ts'
import { argumentsOf, notKnown, optionEntries, setOption, setOptions } from './arguments.ts'
import { prepareRoute } from './connect.ts'
import type { RoutesReader } from './reader.ts'
import { openScope } from './scopes.ts'
import { toPlain } from './values.ts'

/** One route of a resource. Its path goes below the resource's. */
export interface ResourceRoute {
  action: string
  methods: string[]
  path: string
}

const ID = '[0-9]+|[A-Fa-f0-9]{8}-[A-Fa-f0-9]{4}-[A-Fa-f0-9]{4}-[A-Fa-f0-9]{4}-[A-Fa-f0-9]{12}'

function standardRoutes(id: string, updateMethods: string[]): Map<string, ResourceRoute> {
  return new Map([
    ['index', { action: 'index', methods: ['GET'], path: '' }],
    ['create', { action: 'add', methods: ['POST'], path: '' }],
    ['view', { action: 'view', methods: ['GET'], path: id }],
    ['update', { action: 'edit', methods: updateMethods, path: id }],
    ['delete', { action: 'delete', methods: ['DELETE'], path: id }],
  ])
}

/** Follows `$routes->resources()`. */
export function declareResource(reader: RoutesReader, builder: Builder, call: MethodCall): void {
  const { values } = reader
  const { version } = reader.migration.project
  const { source } = call
  const [first = NULL, second = NULL, third = NULL] = argumentsOf(call, 'name', 'options', 'callback')
  const [options, callback] = second.kind === 'closure' ? [NULL, second] : [second, third]
  const name = stringOf(first)
  const open = ['inflect', 'only', 'actions', 'map', 'prefix', 'path'].find(
    (key) => toPlain(get(options, key)) === undefined,
  )
  const inflect = stringOf(get(options, 'inflect')) ?? (version === 3 ? 'underscore' : 'dasherize')
  const spell = new Map(Object.entries({ underscore, dasherize })).get(inflect)
  if (name === undefined || open || !optionEntries(options) || !spell) {
    reader.giveUp(
      source,
      spell ? notKnown(name === undefined ? first : options) : `Dobos cannot ${inflect} a path.`,
      builder,
    )
    return
  }

  const placeholder = (key: string): string => (version === 3 ? `:${key}` : `{${key}}`)
  const map = new Map(
    optionEntries(get(options, 'map'))?.map(({ key, value }): [string, ResourceRoute] => [
      String(key),
      {
        action: stringOf(get(value, 'action')) ?? '',
        methods: isNull(get(value, 'method')) ? ['GET'] : (values.namesOf(get(value, 'method')) ?? []),
        path: stringOf(get(value, 'path')) ?? String(key),
      },
    ]),
  )
  const only = values.namesOf(get(options, 'only')) ?? []
  const all = [...new Map([...standardRoutes(placeholder('id'), ['PUT', 'PATCH']), ...map])]
  const chosen = all.filter(([key]) => only.length === 0 || only.includes(key))
  const actionOf = (key: string): string | undefined => stringOf(get(get(options, 'actions'), key))
  const ownPath = stringOf(get(options, 'path')) || undefined
  const path = ownPath === undefined ? mapText(values.textOf(first), spell) : [ownPath]
  const given = stringOf(get(options, 'prefix')) || undefined
  const prefix = given && version >= 4 ? camelizePath(given) : given
  const outerPrefix = builder.params.target.prefix

  const routes = chosen.map(([key, entry]): Route => {
    const target = { controller: values.textOf(first), action: [actionOf(key) ?? entry.action] }
    const params = paramsOf(
      prefix ? { ...target, prefix: [...(outerPrefix ? [...outerPrefix, '/'] : []), prefix] } : target,
    )
    params.methods = entry.methods.map((method) => method.toUpperCase())
    const below = mapText(['/', ...path, entry.path && `/${entry.path}`], (text) => text.replaceAll('//', '/'))
    const route = withId(reader, prepareRoute(reader, builder, below, params, source), options)
    if (!isNull(get(options, '_ext'))) setOption(reader, route, '_ext', get(options, '_ext'))
    setOptions(reader, route, get(options, 'connectOptions'))
    return route
  })

  const keys = chosen.map(([key]) => key)
  const added = chosen.filter(([key]) => map.has(key))
  const members: [string, Argument | undefined][] = [
    ['path', ownPath],
    ['inflection', ownPath === undefined && known(path) !== dasherize(name) ? 'underscored' : undefined],
    ['prefix', prefix],
    ['only', only.length > 0 ? keys : undefined],
    ['id', idOf(reader, options)],
    ['extensions', routes[0]?.extensions],
    ['actions', { members: keys.map((key) => [key, map.has(key) ? undefined : actionOf(key)]) }],
    ['map', { members: added.map(([key, entry]) => [key, describeEntry(key, entry, actionOf(key))]) }],
  ]
  const isPlain =
    routes.length > 0 &&
    builder.options.length + (optionEntries(get(options, 'connectOptions'))?.length ?? 1) === 0 &&
    /^\w+$/.test(name) &&
    /^[\w/-]*$/.test(ownPath ?? '') &&
    ![ownPath, ...added.map(([, entry]) => entry.path)].some((one) => one?.includes('//')) &&
    added.every(([, entry]) => /^[\w/-]*$/.test(entry.path.replace(version === 5 ? '{id}' : /\{id\}|:id(?=\/|$)/, '')))
  const args = isPlain ? [{ text: values.textOf(first) }, { members }] : undefined
  const group: Group = { builder, method: 'resources', args, routes }
  if (!isNull(callback)) {
    const nestedPath = ['/', ...path, `/${placeholder(nestedIdOf(name))}`]
    group.nested = openScope(reader, builder, { path: nestedPath, params: paramsOf() }, callback, source)
  }
  reader.declare({ kind: 'group', group }, source)
}

/** Follows `Router::mapResources()`. `map` is what `Router::resourceMap()` has set. */
export function mapResources(reader: RoutesReader, call: MethodCall, map: ResourceRoute[] | undefined): void {
  const { root, values } = reader
  const { source } = call
  const [first = NULL, options = NULL] = argumentsOf(call, 'controller', 'options')
  const names = values.namesOf(first)
  const given = get(options, 'prefix')
  if (!names || !optionEntries(options) || given.kind !== 'scalar') {
    reader.giveUp(source, notKnown(names ? options : first))
    return
  }
  let start = `/${stringOf(given) ?? ''}/`.replace(/\/+/g, '/')
  for (const name of names) {
    const [controller = '', plugin] = underscore(name.replace('.', ' ')).split(' ').reverse()
    // As in CakePHP, a plugin's path also goes for the names after it.
    if (plugin && isNull(given)) start = `/${plugin}/`
    const routes = (map ?? [...standardRoutes(':id', ['PUT', 'POST']).values()]).map(({ action, methods, path }) => {
      const params = paramsOf(
        { ...(plugin && { plugin: [plugin] }), controller: [controller], action: [action] },
        { methods },
      )
      const route = prepareRoute(reader, root, [start, controller, path && `/${path}`], params, source)
      setOptions(reader, withId(reader, route, options), get(options, 'connectOptions'))
      return route
    })
    const path = start + controller
    const members: [string, Argument | undefined][] = [
      ['path', path === `/${dasherize(controller)}` ? undefined : path],
      ['id', idOf(reader, options)],
      ['updateMethods', ['PUT', 'POST']],
    ]
    const isPlain = !map && isNull(get(options, 'connectOptions')) && /^[\w/.-]+$/.test(path)
    const args = isPlain ? [plugin ? `${plugin}.${controller}` : controller, { members }] : undefined
    reader.declare({ kind: 'group', group: { builder: root, method: 'resources', args, routes } }, source)
  }
}

function withId({ values }: RoutesReader, route: Route, options: Value): Route {
  route.patterns.set('id', isNull(get(options, 'id')) ? [ID] : values.textOf(get(options, 'id')))
  route.passed = ['id']
  return route
}

function idOf({ values }: RoutesReader, options: Value): { text: Text } | undefined {
  const text = values.textOf(get(options, 'id'))
  return isNull(get(options, 'id')) || !isWritable(text) ? undefined : { text }
}

function describeEntry(key: string, { action, methods, path }: ResourceRoute, otherAction = action): Argument {
  const [method, ...others] = methods
  return {
    members: [
      ['action', otherAction === key ? undefined : otherAction],
      ['method', others.length > 0 ? methods : method],
      ['path', path === key ? undefined : path.replace(':id', '{id}')],
    ],
  }
}

/** Returns the placeholder of a resource's nested routes, such as `library_id` for `Libraries`. */
function nestedIdOf(name: string): string {
  return `${underscore(name).replace(/[^_]+$/, (word) => pluralize.singular(word))}_id`
}
