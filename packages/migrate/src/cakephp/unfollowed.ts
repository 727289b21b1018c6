// Finds the code that may register filters although start-up was not seen to run it, or could not follow it.

import { evaluate } from '../interpreter/expressions.ts'
import type { Scope } from '../interpreter/state.ts'
import { childrenOf, descendants, isClass, isFunction, type Node, nameOf } from '../php/ast.ts'
import type { PhpFile } from '../php/php-file.ts'
import { type Finding, sourceOf } from '../php/source.ts'
import { cakeCallName, isRegistration } from './calls.ts'
import type { StartUp } from './start-up.ts'

const FACTORY_CLASS = /^(Cake\\(.*\\)?)?DispatcherFactory$/i
/** A class or callable in a string, or the end of one. A sentence that only speaks of the factory is neither. */
const FACTORY_TEXT = /^[\w\\]*\bDispatcherFactory(::\w*)?$/i
const ADDS_NOTHING = /^(dispatcherfactory::(clear|create|filters)|configure::(read|readorfail|check|delete))$/

/** Returns the places that may register a filter in a way that could not be followed, and reports each as a problem. */
export function findUnfollowed(startUp: StartUp): Finding[] {
  return startUp.files().flatMap((file) => {
    const isBroken = file.errors[0] && /DispatcherFactory|['"]Dispatcher['".]/i.test(file.text)
    const message = 'whatever the PHP that could not be parsed registers'
    const gaps = isBroken ? [{ ...(file.errors[0] as Finding), message }] : []
    for (const statement of new Set(unfollowedStatements(startUp, file))) {
      const { php, ...at } = sourceOf(file, statement)
      const brief = (php.split('\n')[0] as string).replace(/^(.{99}).{2,}$/u, '$1…')
      startUp.project.report(at, `Cannot follow ${brief}, which may register filters. Add any that it does by hand.`)
      gaps.push({ ...at, message: `whatever ${brief} registers` })
    }
    return gaps
  })
}

/** Returns the statements that name the factory or `Dispatcher.filters`, other than in a call that was understood. */
function unfollowedStatements(startUp: StartUp, file: PhpFile): Node[] {
  const hasEval = descendants(file.root).some(({ kind }) => kind === 'eval')
  const isMention = (node: Node, parent: Node, statement: Node): boolean => {
    if (node.kind === 'name') return FACTORY_CLASS.test(node.fullName ?? '')
    if (node.kind !== 'string' && node.kind !== 'nowdoc') return false
    const text = String(node.value)
    if (FACTORY_TEXT.test(text) || (hasEval && /DispatcherFactory|Dispatcher\.filters/i.test(text))) return true
    const isSetting =
      /^Dispatcher\.filters(\.\S*)?$/.test(text) ||
      (text === 'Dispatcher' && descendants(statement).some(({ value }) => value === 'filters'))
    if (!isSetting) return false
    const isKey = parent.key === node || parent.offset === node
    return isKey ? !startUp.settingFiles.has(file.name) : !startUp.isSettingName(sourceOf(file, node))
  }
  const visit = (node: Node, parent: Node, outer: Node): Node[] => {
    const statement = parent.children?.includes(node) || parent.kind === 'class' ? node : outer
    if (isMention(node, parent, statement)) return [statement]
    return unexplainedChildren(startUp, node).flatMap((child) => visit(child, node, statement))
  }
  return visit(file.root, file.root, file.root)
}

/** Returns a node's children, without the parts of a call that was understood. */
function unexplainedChildren(startUp: StartUp, node: Node): Node[] {
  if (node.kind === 'call' && node.what?.kind === 'name' && /^\\?(class|method)_exists$/i.test(nameOf(node.what))) {
    return []
  }
  const name = cakeCallName(node) ?? ''
  const isFollowed = /^(dispatcherfactory::add|configure::write)$/.test(name) && startUp.state.reached.has(node)
  if (!isFollowed && !ADDS_NOTHING.test(name)) return childrenOf(node)
  const [first, ...rest] = node.arguments ?? []
  // A setting's name is accounted for, but its value may still be the factory's.
  const isName = name.startsWith('configure::') && first?.kind !== 'array' && first?.kind !== 'namedargument'
  return isName ? rest : (node.arguments ?? [])
}

/**
 * Follows the registrations below a node that start-up did not reach. Each gets a condition of its own, since leaving
 * it out could drop a guard.
 */
export function followUnreached(startUp: StartUp, scope: Scope, node: Node, owner: PhpFile | Node): void {
  const { interpreter, state, file } = scope
  if (isRegistration(scope, node) && !state.reached.has(node)) {
    const isFile = 'root' in owner
    const isOwnerReached = state.reached.has(owner)
    const whole = isFile ? `${file.name} is loaded` : `${nameOf(owner) || 'the closure'}() is called`
    const subject = isOwnerReached ? 'this call is made' : whole
    const source = sourceOf(file, node)
    startUp.project.report(
      source,
      `Cannot see that ${subject} at start-up. Its filters are kept, under that condition and after the others.`,
    )
    state.fork({ ...source, php: subject, isProse: true }, () => {
      if (isOwnerReached) evaluate(scope, node)
      else if (isFile) interpreter.runFile(file)
      else interpreter.runFunction(scope, owner)
    })
  }
  const inner = isClass(node) ? { ...scope, self: node } : scope
  for (const child of childrenOf(node)) followUnreached(startUp, inner, child, isFunction(node) ? node : owner)
}
