// Follows the methods that an application or plugin class calls on itself while it starts.

import type { MethodCall } from '../interpreter/interpreter.ts'
import type { Scope } from '../interpreter/state.ts'
import { unknown, type Value } from '../interpreter/values.ts'
import { type Node, nameOf } from '../php/ast.ts'
import { type Declaration, inheritanceOf, type Member, membersOf } from '../php/classes.ts'
import { isAddPlugin } from './plugins.ts'
import type { StartUp } from './start-up.ts'

/** The methods of an application or plugin that CakePHP calls before the first request. */
const HOOKS = ['bootstrap', 'pluginBootstrap', 'events']

/** Follows the start-up hooks of the class in a file, if it exists. They may be inherited. */
export function runStartUpHooks(startUp: StartUp, path: string): void {
  const file = startUp.project.load(path)
  const node = file?.classes.find((one) => path.endsWith(`${nameOf(one)}.php`)) ?? file?.classes[0]
  if (!file || !node) return
  const outer = startUp.instance
  startUp.instance = { file, node }
  for (const hook of HOOKS) {
    const found = findMethod(startUp, { file, node }, hook)
    if (found) run(startUp, found, [])
  }
  startUp.instance = outer
}

/** Follows a call on `$this`, `self`, `static` or `parent`. Returns undefined if the source has no such method. */
export function callOwnMethod(startUp: StartUp, scope: Scope, { node, args, source }: MethodCall): Value | undefined {
  const found = resolve(startUp, scope, node)
  return found && (run(startUp, found, args) ?? unknown(source))
}

function resolve(startUp: StartUp, scope: Scope, { what }: Node): Member | undefined {
  const { file, self } = scope
  const receiver = what?.what
  if (!self || !receiver) return undefined
  const name = nameOf(what?.offset)
  const own = { file, node: self }
  if (receiver.kind === 'parentreference') return findMethod(startUp, self.extends?.fullName ?? '', name)
  if (receiver.kind === 'selfreference') return findMethod(startUp, own, name)
  // Such methods return `$this`, so that they can be chained.
  const isChained = receiver.kind === 'call' && (isAddPlugin(receiver) || resolve(startUp, scope, receiver))
  if (receiver.kind !== 'staticreference' && nameOf(receiver) !== 'this' && !isChained) return undefined
  const { instance, project } = startUp
  const isInstance = instance && inheritanceOf(project, instance).chain.some(({ node }) => node === self)
  return findMethod(startUp, isInstance ? instance : own, name)
}

function findMethod({ project }: StartUp, start: Declaration | string, name: string): Member | undefined {
  const [found] = start === '' ? [] : membersOf(inheritanceOf(project, start).chain, 'method', name)
  return /^Cake\\/i.test(found?.node.fullName ?? '') ? undefined : found
}

function run({ interpreter }: StartUp, { file, node, member }: Member, args: Value[]): Value | undefined {
  return interpreter.runFunction(interpreter.scope(file, node), member, args)
}
