// What a framework needs to follow the methods and closures of an application.

import { descendants, type Node, nameOf } from '../php/ast.ts'
import { type Declaration, inheritanceOf, membersOf } from '../php/classes.ts'
import { evaluate } from './expressions.ts'
import type { Interpreter } from './interpreter.ts'
import type { Scope } from './state.ts'
import type { Given, Value } from './values.ts'

/** Sets the variables that a function starts with. Its parameters stay unknown if a list is spread into them. */
export function bindParameters(scope: Scope, node: Node, given: Given[], captured?: Map<string, Value>): void {
  for (const [name, value] of captured ?? []) scope.state.slots.set(`$${name}`, value)
  for (const [index, parameter] of (node.arguments ?? []).entries()) {
    const named = given.find(({ name }) => name === nameOf(parameter))
    const argument = named ?? (given[index]?.name === undefined ? given[index] : undefined)
    const isOpen = given.some(({ spread }) => spread) || Reflect.get(parameter, 'variadic')
    const value = argument?.value ?? evaluate(scope, parameter.value as Node)
    if (!isOpen) scope.state.slots.set(`$${nameOf(parameter)}`, value)
  }
}

/** Returns the value that a class declares for a property, unless its code may change that. */
export function defaultOf(interpreter: Interpreter, owner: Declaration, name: string): Value | undefined {
  const { chain } = inheritanceOf(interpreter.codebase, owner)
  const [found] = membersOf(chain, 'property', name)
  if (!found?.member.value || chain.some(({ node }) => isWritten(node, name))) return undefined
  return evaluate(interpreter.scope(found.file, found.node), found.member.value as Node)
}

/** Tells whether a node is `$this`, `self`, `static` or `parent`. */
export function isOwn(owner: Node | null | undefined): boolean {
  return (
    /^(self|static|parent)reference$/.test(owner?.kind ?? '') ||
    (owner?.kind === 'variable' && nameOf(owner) === 'this')
  )
}

/** Tells whether the code of a class may change `$this->name`. */
function isWritten(owner: Node, name: string): boolean {
  const isProperty = (node: Node | null | undefined): boolean =>
    node?.kind === 'offsetlookup'
      ? isProperty(node.what)
      : node?.kind === 'propertylookup' &&
        [name, ''].includes(node.offset?.kind === 'identifier' ? nameOf(node.offset) : '')
  return descendants(owner).some((node) => {
    if (node.kind === 'assign') return isProperty(node.left)
    if (node.kind === 'assignref') return isProperty(node.left) || isProperty(node.right)
    if (node.kind === 'unset') return node.variables?.some(isProperty)
    return (
      node.kind === 'call' &&
      /^\\?(array_(push|unshift|splice|shift|pop)|\w*sort)$/.test(nameOf(node.what)) &&
      isProperty(node.arguments?.[0])
    )
  })
}
