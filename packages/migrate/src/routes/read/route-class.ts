import type { Project } from '../../cakephp/project.ts'
import { stringOf, type Value } from '../../interpreter/values.ts'
import { descendants, isSameName, type Node, nameOf, shortName } from '../../php/ast.ts'
import { bodyOf, inheritanceOf, membersOf } from '../../php/classes.ts'
import { sourceOf } from '../../php/source.ts'
import { briefly } from '../../queue/read/layer-class.ts'
import type { Inflection, RouteClass } from '../declarations.ts'

const BUILT_IN = new Map<string, Inflection>([
  ['CakeRoute', 'none'],
  ['Route', 'none'],
  // It only lets a link be made from an entity.
  ['EntityRoute', 'none'],
  ['DashedRoute', 'dashed'],
  ['InflectedRoute', 'underscored'],
])
/** The methods through which a class can change its path. */
const CHANGES_PATH = ['__construct', 'compile', '_writeRoute', 'staticPath']

/** Finds the route class that a value names, and works out which requests a class of the application may take. */
export function readRouteClass(project: Project, value: Value): RouteClass {
  const given = stringOf(value)?.replace(/^\\/, '')
  const name = given === undefined ? briefly(value.source.php) : shortName(given.replace(/^.*\./, ''))
  const isQualified = given?.includes('\\')
  const isCakes = /^Cake\\/.test(given ?? '')
  const [found] =
    given === undefined || isCakes
      ? []
      : project.findClasses(name, ({ node }) => !isQualified || isSameName(node.fullName ?? '', given))
  if (!found) {
    const inflection = isCakes || given === name ? BUILT_IN.get(name) : undefined
    if (inflection) return { inflection }
    const reach = /^(PluginShort|Redirect)Route$/.test(name) ? 'path' : 'any'
    return { inflection: 'none', custom: { name, source: value.source, reach } }
  }

  const { chain, outside } = inheritanceOf(project, found)
  const inflection = outside.map((parent) => BUILT_IN.get(shortName(parent))).find(Boolean)
  if (inflection && chain.every((one) => bodyOf(one).length === 0)) return { inflection }
  const methods = (...names: string[]): Node[] =>
    names.flatMap((method) => membersOf(chain, 'method', method)).map(({ member }) => member)
  const isNarrowing = methods('parse', 'parseRequest').every(asksParentFirst)
  const reach = !inflection || methods(...CHANGES_PATH).length > 0 ? 'any' : isNarrowing ? 'path' : 'start'
  return { inflection: inflection ?? 'none', custom: { name, source: sourceOf(found.file, found.node), reach } }
}

/** Tells whether a method starts by handing its URL to CakePHP's, as one does that only refuses or changes a match. */
function asksParentFirst(method: Node): boolean {
  const [first] = (method.body as Node).children ?? []
  return descendants(first ?? method).some(
    ({ kind, what, arguments: given }) =>
      kind === 'call' &&
      what?.what?.kind === 'parentreference' &&
      given?.[0]?.kind === 'variable' &&
      nameOf(given[0]) === nameOf(method.arguments?.[0]),
  )
}
