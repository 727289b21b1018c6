import { checkOptionNames, didYouMean, warnOfUnknownOptions } from '@dobos/http/internal'
import pluralize from 'pluralize'
import { describeValue, recordOrEmpty, toNames, type WarningLogger } from './arguments.ts'
import { delimit, INFLECTIONS, type Inflection } from './inflection.ts'

type StandardRoute = 'index' | 'create' | 'view' | 'update' | 'delete'

/** One route of a resource. */
interface ResourceRoute {
  /** An action of the resource's controller, or a whole target such as `'Seals@add'`. Default: the entry's key. */
  action?: string
  /** The HTTP method, or several. Default: GET. */
  method?: string | readonly string[]
  /** The path below the resource's, such as `{id}/seal`. Default: the entry's key. */
  path?: string
}

/** The options of `routes.resources`. */
export interface ResourceOptions<Added extends string = never> {
  /**
   * The keys of the routes to declare: `index`, `create`, `view`, `update`, `delete` and those of `map`. They are not
   * the actions' names. Default: all, which an empty list also means.
   */
  only?: readonly NoInfer<StandardRoute | Added>[]
  /** Other actions or whole targets for the standard routes, by key, such as `{ create: 'store' }`. */
  actions?: { readonly [Key in StandardRoute]?: string }
  /** Further routes, by key. An entry with a standard route's key replaces that route. */
  map?: { readonly [Key in Added]: ResourceRoute }
  /** The HTTP methods that lead to `edit`. Default: PUT and PATCH. CakePHP 2 has `['PUT', 'POST']`. */
  updateMethods?: readonly string[]
  /** The pattern of `{id}`. Default: digits or a UUID. */
  id?: string | RegExp
  /** The resource's path. Default: its name, inflected. */
  path?: string
  /** How the name is spelled in the path. Default: `'dashed'`. */
  inflection?: Inflection
  /** The controller's prefix, below the scope's. It does not appear in the URL. */
  prefix?: string
  /** The extensions that the URLs may end in, such as `['json']`. Default: the scope's. */
  extensions?: readonly string[]
}

interface PlannedRoute {
  readonly key: string
  readonly path: string
  readonly action: string
  readonly methods: readonly string[]
}

interface ResourcePlan {
  readonly routes: readonly PlannedRoute[]
  /** The path of nested routes, such as `/libraries/{library_id}`. */
  readonly nestedPath: string
}

const OPTIONS = ['only', 'actions', 'map', 'updateMethods', 'id', 'path', 'inflection', 'prefix', 'extensions']

const STANDARD_ROUTES: Record<StandardRoute, ResourceRoute> = {
  index: { path: '' },
  create: { action: 'add', method: 'POST', path: '' },
  view: { path: '{id}' },
  update: { action: 'edit', path: '{id}' },
  delete: { method: 'DELETE', path: '{id}' },
}

export const DEFAULT_ID = '[0-9]+|[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}'

/** Works out the routes of the resource whose controller is `name`, and warns of options that have no effect. */
export function planResource(name: string, options: ResourceOptions<string>, logger: WarningLogger): ResourcePlan {
  const owner = `The resource "${name}"`
  checkOptionNames(options, OPTIONS, owner)
  const { inflection = 'dashed', path = delimit(name, inflection) } = options
  if (!INFLECTIONS.includes(inflection)) {
    const advice = `use ${INFLECTIONS.join(', ')}.${didYouMean(String(inflection), INFLECTIONS)}`
    logger.warn(`${owner} has the unknown inflection "${inflection}", which counts as "underscored": ${advice}`)
  }

  const root = appendPath('', path).replace(/\/$/, '')
  const update = { ...STANDARD_ROUTES.update, method: options.updateMethods ?? ['PUT', 'PATCH'] }
  const entries = { ...STANDARD_ROUTES, update, ...readMap(options.map, owner, logger) }
  const actions: Partial<Record<string, string>> = recordOrEmpty(options.actions, `${owner}: "actions"`, logger)
  const all = Object.entries(entries).map(([key, route]) => ({
    key,
    path: appendPath(root, route.path ?? key),
    action: (Object.hasOwn(actions, key) ? actions[key] : undefined) ?? route.action ?? key,
    methods: toNames(route.method ?? 'GET'),
  }))
  const only = toNames(options.only)
  warnOfUnknownKeys(only, all, `${owner} ignores, in "only",`, logger)
  warnOfUnknownKeys(Object.keys(actions), all, `${owner} ignores, in "actions",`, logger)

  const singular = delimit(name, 'underscored').replace(/[^_]+$/, (word) => pluralize.singular(word))
  return {
    routes: only.length === 0 ? all : all.filter(({ key }) => only.includes(key)),
    nestedPath: `${root}/{${singular}_id}`,
  }
}

function readMap(
  map: ResourceOptions<string>['map'],
  owner: string,
  logger: WarningLogger,
): Record<string, ResourceRoute> {
  const routes: Record<string, ResourceRoute> = {}
  for (const [key, entry] of Object.entries(recordOrEmpty(map, `${owner}: "map"`, logger))) {
    const entryName = `${owner}: the entry "${key}" of "map"`
    routes[key] = recordOrEmpty(entry, entryName, logger)
    warnOfUnknownOptions(routes[key], ['action', 'method', 'path'], entryName, logger)
  }
  return routes
}

/**
 * An action's name in place of its key (`edit` for `update`) is the usual mistake. It is not taken for the key, since
 * that would open routes for writing in an application that has run without them.
 */
function warnOfUnknownKeys(
  given: readonly string[],
  routes: readonly PlannedRoute[],
  opening: string,
  logger: WarningLogger,
): void {
  const keys = routes.map(({ key }) => key)
  for (const name of given.filter((key) => !keys.includes(key))) {
    const meant = routes.find(
      ({ key, action }) => name === action || name === STANDARD_ROUTES[key as StandardRoute]?.action,
    )
    const suggestion = meant ? ` Did you mean "${meant.key}"?` : didYouMean(String(name), keys)
    logger.warn(`${opening} the unknown key ${describeValue(name)}: use ${keys.join(', ')}.${suggestion}`)
  }
}

function appendPath(outer: string, inner: string): string {
  return `${outer}/${inner.replace(/^\/|\/$/g, '')}`
}
