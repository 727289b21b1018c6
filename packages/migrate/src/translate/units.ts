// Translates the routines of a class or a closure together, and writes them.

import { block, comment, phpComment } from '../emit/syntax.ts'
import { nameOf } from '../php/ast.ts'
import { bodyOf, type Member } from '../php/classes.ts'
import { type Source, sourceOf } from '../php/source.ts'
import { commentsBefore } from './language/comments.ts'
import { translateRoutine } from './language/routines.ts'
import { Refusal } from './model/refusal.ts'
import { Facts, type Role, type Routine, type Translation, type Unit } from './model/routine.ts'
import { writeType } from './model/types.ts'
import type { Module } from './module.ts'

/** Creates a unit that has no routines yet. */
export function createUnit(module: Module, kind: Unit['kind'], name: string, chain: Unit['chain'] = []): Unit {
  return { module, kind, name, chain, facts: new Facts(), routines: new Map(), members: new Map(), active: new Set() }
}

/** Adds a method that CakePHP calls. */
export function addEntry(unit: Unit, { file, node, member }: Member, role: Role, name: string): Routine {
  const routine: Routine = { node: member, file, owner: node, role, name, facts: new Facts() }
  unit.routines.set(member, routine)
  return routine
}

/** Translates the routines that CakePHP calls, again and again until they agree on what they share. */
export function translateUnit(
  unit: Unit,
  entries: Routine[],
  checkConstructor?: (result: Translation) => Refusal | undefined,
): void {
  for (let known = -1; known !== unit.facts.count; ) {
    known = unit.facts.count
    for (const routine of unit.routines.values()) routine.result = undefined
    for (const entry of entries) {
      const result = translateRoutine(unit, entry)
      if (!(result instanceof Refusal)) {
        for (const name of result.attributes) unit.module.knownAttributes.add(name)
        if (entry.role === 'constructor') entry.result = checkConstructor?.(result) ?? result
      }
      if (entry.role === 'constructor' && entry.result instanceof Refusal) unit.facts.note('constructor is left')
    }
    // This routine has given up on a type that keeps growing.
    if (unit.facts.count > 5000) break
  }
}

/** Returns the translation of a routine, unless it was refused. */
export function translationOf({ result }: Routine): Translation | undefined {
  return result instanceof Refusal ? undefined : result
}

/** Writes the parameters, with a `_` before each that is not used. */
export function writeParameters({ parameters, body }: Translation): string {
  const code = body.filter((line) => !line.trimStart().startsWith('//')).join('\n')
  const isUsed = (parameter: string): boolean =>
    new RegExp(`(?<![\\w$#]|[^.]\\.)${/\w+/.exec(parameter)?.[0]}\\b`).test(code)
  return parameters.map((parameter) => (isUsed(parameter) ? parameter : parameter.replace(/\w/, '_$&'))).join(', ')
}

/** Writes a translated method. `result` is its type, before any `Promise`. */
export function writeMethod(
  { module }: Unit,
  routine: Routine,
  modifier: string,
  result: string | undefined,
): string[] {
  const translation = routine.result as Translation
  const { isAsync, body, attributes } = translation
  const type =
    result === undefined
      ? ''
      : `: ${isAsync && result !== 'unknown' ? `Promise<${result.replace(/^Awaitable<(.*)>$/, '$1')}>` : result}`
  for (const name of attributes) module.attributes.add(name)
  const head = `${modifier}${isAsync ? 'async ' : ''}${routine.name}(${writeParameters(translation)})${isAsync && result === 'unknown' ? ': Promise<unknown>' : type} {`
  return [...commentsBefore(routine.file, routine.node).filter(Boolean), ...block(head, body)]
}

/** Writes the body of a function that is left to port: why, its PHP, and the call that throws. */
export function writeStub(module: Module, what: string, sources: Source[], reason: string): string[] {
  return [
    ...comment(`Left to port: ${reason}`),
    ...sources.flatMap(phpComment),
    `return ${module.stub(what, sources[0] as Source, reason)}`,
  ]
}

/** The parts of a class besides the methods that CakePHP calls. */
export interface Members {
  fields: string[][]
  helpers: string[][]
  /** The PHP of the members that no translated code uses. */
  unused: Source[]
}

/** Writes the constants, properties and helpers that the translated entries use. */
export function writeMembers(unit: Unit, entries: Routine[]): Members {
  const translations = entries.flatMap((entry) => translationOf(entry) ?? [])
  const used = new Set(translations.flatMap(({ helpers }) => [...helpers]))
  const helpers = [...used].map((helper) => {
    const { exits, isVoid, returns } = helper.result as Translation
    const results = {
      always: 'HttpResponse',
      sometimes: 'HttpResponse | undefined',
      never: isVoid ? 'void' : writeType(returns),
    }
    return writeMethod(unit, helper, '', results[exits])
  })
  // A constant may be used only by another, which then stands after it.
  let code = [...translations.flatMap(({ parameters, body }) => [...parameters, ...body]), ...helpers.flat()].join('\n')
  const fields = [...unit.members].reverse().filter(([name, lines]) => {
    const isUsed = new RegExp(`${name.replace('.', '\\.')}\\b`).test(code)
    if (isUsed) code += lines.join('\n')
    return isUsed
  })
  const names = new Set(fields.map(([name]) => name.replace(/.*\.#?/, '')))
  const known = new Set([...entries, ...used].map(({ node }) => node))
  const unused = unit.chain.flatMap((declaration) =>
    bodyOf(declaration)
      .filter(
        (member) =>
          !known.has(member) && !(member.properties ?? member.constants)?.every((one) => names.has(nameOf(one))),
      )
      .map((member) => sourceOf(declaration.file, member)),
  )
  return { fields: fields.reverse().map(([, lines]) => lines.filter(Boolean)), helpers, unused }
}
