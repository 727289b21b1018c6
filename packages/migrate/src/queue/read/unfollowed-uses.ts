// Finds the places where the interpreter loses sight of the queue, or of a property.

import type { State } from '../../interpreter/state.ts'
import { childrenOf, descendants, isFunction, type Node, nameOf } from '../../php/ast.ts'

/** Returns the parts of a function's body that give one of these variables to code which was not followed. */
export function findUnfollowedUses(state: State, node: Node, names: Set<string>): Node[] {
  const isHeld = (part: Node | null | undefined): boolean => part?.kind === 'variable' && names.has(nameOf(part))
  const mentions = (part: Node): boolean => descendants(part).some(isHeld)
  // Code that is known not to run is marked as reached, with its variables.
  if (names.size === 0 || (node.kind !== 'call' && state.reached.has(node))) return []
  if (isFunction(node)) {
    const isParameter = (name: string): boolean => node.arguments?.some((one) => nameOf(one) === name) ?? false
    const captured = (node.uses ?? descendants(node)).filter((part) => isHeld(part) && !isParameter(nameOf(part)))
    return captured.length > 0 ? [node] : []
  }
  const holds = (part: Node): boolean =>
    isHeld(part) || (/^(array|entry|namedargument)$/.test(part.kind) && childrenOf(part).some(holds))
  const isNamed = (part: Node): boolean => part.kind === 'string' && names.has(String(part.value))
  const isPassed = node.arguments?.some(/^\\?compact$/i.test(nameOf(node.what)) ? isNamed : holds)
  const isFunctionCall = node.kind === 'call' && node.what?.kind === 'name' && !/^count$/i.test(nameOf(node.what))
  const isLost =
    ((isFunctionCall || node.kind === 'new') && isPassed) ||
    (node.kind === 'assign' && node.left?.kind !== 'variable' && isHeld(node.right)) ||
    (node.kind === 'assignref' && mentions(node)) ||
    // The interpreter takes every arm of a `match`.
    (node.kind === 'match' && mentions(node))
  return isLost ? [node] : childrenOf(node).flatMap((child) => findUnfollowedUses(state, child, names))
}
