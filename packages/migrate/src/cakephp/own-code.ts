// Finds the application's own code behind a call or an include, without following it.

import { dirname, resolve } from 'node:path'
import { evaluate } from '../interpreter/expressions.ts'
import { stringOf } from '../interpreter/values.ts'
import { descendants, isSameName, type Node, nameOf, shortName } from '../php/ast.ts'
import { inheritanceOf, membersOf } from '../php/classes.ts'
import type { PhpFile } from '../php/php-file.ts'
import type { StartUp } from './start-up.ts'

/** A piece of code, with the file and the class that it stands in. */
export interface Placed {
  file: PhpFile
  self?: Node | undefined
  node: Node
}

const LIBRARY = /(^|\/)(vendors?|Cake)\//i

/** Returns a script and, after it, the application's files that it includes. */
export function withIncludes(startUp: StartUp, script: PhpFile): PhpFile[] {
  const { interpreter, project } = startUp
  const files = new Set([script])
  for (const file of files) {
    for (const { target } of descendants(file.root).filter(({ kind }) => kind === 'include')) {
      const given = stringOf(evaluate(interpreter.scope(file), target))
      const path = given && resolve(dirname(file.path), given)
      const included = path && !LIBRARY.test(project.nameOf(path)) && project.load(path)
      if (included) files.add(included)
    }
  }
  return [...files]
}

/** Returns the bodies that a call or a `new` may run, as far as they are the application's own. */
export function calleesOf({ project }: StartUp, { file, self, node }: Placed): Placed[] {
  const { kind, what } = node
  if (!what || (kind !== 'call' && kind !== 'new')) return []
  if (kind === 'call' && what.kind === 'closure') return [{ file, self, node: what.body as Node }]
  if (kind === 'call' && what.kind === 'name') {
    return project.loaded
      .filter(({ name }) => !LIBRARY.test(name))
      .flatMap((other) => functionsIn(other).map((declared) => ({ other, declared })))
      .filter(({ declared }) => isSameName(nameOf(declared), shortName(nameOf(what))))
      .map(({ other, declared }) => ({ file: other, node: declared.body as Node }))
  }
  const receiver = kind === 'new' ? what : what.what?.kind === 'new' ? what.what.what : what.what
  const isOwn = nameOf(receiver) === 'this' || /^(self|static)reference$/.test(receiver?.kind ?? '')
  const named = receiver?.kind === 'parentreference' ? self?.extends : receiver
  const start = isOwn && self ? { file, node: self } : named?.fullName
  if (!start || (typeof start === 'string' && /^Cake\\/i.test(start))) return []
  const method = kind === 'new' ? '__construct' : nameOf(what.offset)
  const [found] = membersOf(inheritanceOf(project, start).chain, 'method', method)
  return found && !LIBRARY.test(found.file.name)
    ? [{ file: found.file, self: found.node, node: found.member.body as Node }]
    : []
}

const declaredFunctions = new WeakMap<PhpFile, Node[]>()

function functionsIn(file: PhpFile): Node[] {
  const functions = declaredFunctions.get(file) ?? descendants(file.root).filter(({ kind }) => kind === 'function')
  declaredFunctions.set(file, functions)
  return functions
}
