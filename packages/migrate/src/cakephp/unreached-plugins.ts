import { join, sep } from 'node:path'
import { evaluate } from '../interpreter/expressions.ts'
import type { Scope } from '../interpreter/state.ts'
import { childrenOf, descendants, isClass, isSameName, type Node, nameOf } from '../php/ast.ts'
import { sourceOf } from '../php/source.ts'
import { cakeCallName } from './calls.ts'
import { isAddPlugin } from './plugins.ts'
import type { StartUp } from './start-up.ts'

/** The files that no web request runs. */
export const NEVER_SERVES = /(^|\/)(Shell|Command|Console|Migrations?|Seeds|TestSuite)\/|_cli\.php$/
/** Code that loads a plugin here does so too late for its filters, layers and routes. */
const RUNS_LATER = /(^|\/)(Controller|Model|View|Template|templates)\//

/**
 * Follows the calls that load a plugin although start-up was not seen to make them, as one in a helper class may. Each
 * gets a condition of its own, since leaving the plugin out could drop a guard.
 */
export function followUnreachedPlugins(startUp: StartUp): void {
  const { project, interpreter, plugins } = startUp
  const isIn = (path: string, folder: string | undefined): boolean => path.startsWith(join(folder ?? '\0', sep))
  for (const path of project.pluginLoaders) {
    const name = project.nameOf(path)
    const isInPlugin = [...project.plugins.values()].some((folder) => isIn(path, folder))
    if (isInPlugin && !plugins.some(({ folder }) => isIn(path, folder))) continue
    if (NEVER_SERVES.test(name) || RUNS_LATER.test(name) || project.isTemplate(name)) continue
    const file = project.load(path)
    if (file) visit(startUp, interpreter.scope(file), file.root)
  }
}

function visit(startUp: StartUp, scope: Scope, node: Node): void {
  const { state, file } = scope
  if (node.kind === 'method' && isNeverCalled(startUp, scope, node)) return
  const loadsPlugin =
    node.kind === 'call' && (isAddPlugin(node) || /^(cake)?plugin::load(all)?$/.test(cakeCallName(node) ?? ''))
  if (loadsPlugin && !state.reached.has(node)) {
    const source = sourceOf(file, node)
    const message = 'Cannot see that this call is made at start-up. Its plugin is kept, under that condition.'
    startUp.project.report(source, message)
    state.fork({ ...source, php: `${source.php.split('\n')[0]} is called`, isProse: true }, () => evaluate(scope, node))
  }
  for (const child of childrenOf(node)) visit(startUp, isClass(node) ? { ...scope, self: node } : scope, child)
}

/** Tells whether a method is for the console, overrides `addPlugin`, or has no caller that may have run. */
function isNeverCalled({ project }: StartUp, { state, file }: Scope, method: Node): boolean {
  const name = nameOf(method)
  if (/^(console|add(Optional)?Plugin)$|Cli/.test(name)) return true
  if (state.reached.has(method) || name.startsWith('__')) return false
  const callers = project.loaded.filter(
    (one) => state.reached.has(one) || project.pluginLoaders.includes(one.path) || one.name.endsWith('Application.php'),
  )
  // Start-up follows a class's calls to itself, so one of those that it has dealt with did not run.
  return !callers.some((caller) =>
    descendants(caller.root).some(
      (call) =>
        call.kind === 'call' &&
        isSameName(nameOf(call.what?.offset), name) &&
        (caller !== file || !state.reached.has(call)),
    ),
  )
}
