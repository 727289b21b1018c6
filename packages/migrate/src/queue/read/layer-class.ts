import type { Project } from '../../cakephp/project.ts'
import { stringOf, type Value } from '../../interpreter/values.ts'
import { shortName } from '../../php/ast.ts'
import { inheritanceOf } from '../../php/classes.ts'

/** Returns the full name of a layer's class. A short name, such as `'Blog.Cors'`, is resolved as CakePHP does it. */
export function classNameOf(project: Project, layer: Value): string | undefined {
  if (layer.kind === 'object') return layer.className
  const name = stringOf(layer)
  if (!name || name.includes('\\') || (layer.kind === 'scalar' && layer.isClassName)) return name?.replace(/^\\/, '')
  const [, plugin, path] = /^(?:([^.]+)\.)?(.*)$/s.exec(name) ?? []
  const ending = `\\Middleware\\${path}Middleware`.replaceAll('/', '\\')
  if (plugin) return plugin.replaceAll('/', '\\') + ending
  // The application's namespace need not be `App`.
  const [own] = project.findClasses(shortName(ending), ({ node }) => node.fullName?.endsWith(ending) ?? false)
  return own?.node.fullName ?? `App${ending}`
}

/** Returns the name that the report and the code use for a layer. */
export function nameLayer(project: Project, layer: Value): string {
  if (layer.kind === 'closure') return 'a closure in the queue'
  if (layer.kind === 'object' && layer.anonymous) return 'AnonymousMiddleware'
  const className = classNameOf(project, layer)
  return className ? shortName(className) : `the layer ${briefly(layer.source.php)}`
}

/** Tells whether `insertBefore` would find a layer under this class name. Only an instance counts as its parents too. */
export function isOfClass(project: Project, layer: Value, className: string): boolean {
  if (layer.kind !== 'object') return stringOf(layer) === className
  const { chain, outside } = inheritanceOf(project, layer.anonymous ?? layer.className)
  const wanted = className.replace(/^\\/, '').toLowerCase()
  return [...chain.map(({ node }) => node.fullName), ...outside].some((name) => name?.toLowerCase() === wanted)
}

/** Shortens PHP to the start of its first line. */
export function briefly(php: string): string {
  const [first = '', ...rest] = php.split('\n')
  return rest.length > 0 || first.length > 60 ? `${first.slice(0, 60).trimEnd()}…` : first
}
