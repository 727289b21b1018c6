// The constants, properties and helper methods of the class that is being translated.

import { block } from '../../emit/syntax.ts'
import { evaluate } from '../../interpreter/expressions.ts'
import { descendants, isSameName, type Node, nameOf } from '../../php/ast.ts'
import { bodyOf, type Member, membersOf } from '../../php/classes.ts'
import { binary, call, code, type Expression, literal } from '../model/expression.ts'
import { Refusal, refuse } from '../model/refusal.ts'
import { Facts, type Routine, type Translation } from '../model/routine.ts'
import { Scope } from '../model/scope.ts'
import { may, NULL, RESPONSE, recordOf, typeOf, UNDEFINED, union, without, writeType } from '../model/types.ts'
import { fromSetting } from '../model/values.ts'
import { commentsBefore } from './comments.ts'
import { fitDeclaration, noteArgument } from './signatures.ts'

/** Tells whether a node is `$this`. */
export function isThis(node: Node | null | undefined): boolean {
  return node?.kind === 'variable' && nameOf(node) === 'this'
}

/** Tells whether a node is `self` or `static`. */
export function isOwnClass(node: Node | null | undefined): boolean {
  return node?.kind === 'selfreference' || node?.kind === 'staticreference'
}

/** Returns the members with a name, as the code in this scope finds them. `self` starts at the declaring class. */
function findMembers(
  { unit, routine }: Scope,
  kind: 'method' | 'property' | 'constant',
  name: string,
  via?: Node | null,
): Member[] {
  const own = unit.chain.findIndex(({ node }) => node === routine.owner)
  const isInTrait = routine.owner?.kind === 'trait'
  const start = via?.kind === 'parentreference' ? own + 1 : via?.kind === 'selfreference' && !isInTrait ? own : 0
  const chain = unit.chain.slice(Math.max(start, 0))
  const parent = via?.kind === 'parentreference' ? chain.findIndex(({ node }) => node.kind === 'class') : 0
  const members = parent === -1 ? [] : membersOf(chain.slice(parent), kind, name)
  // A private member is not overridden.
  const isPrivate = ({ node, member }: Member): boolean => node === routine.owner && member.visibility === 'private'
  return members.some(isPrivate) && via?.kind !== 'parentreference' ? members.filter(isPrivate) : members
}

/** Translates the initial value of a member or a parameter, where there are no variables. */
export function constantValue({ language, unit }: Scope, { file, node, member }: Member): Expression {
  if (!member.value) return literal(null)
  const routine: Routine = { node: member, file, owner: node, role: 'constructor', name: '', facts: new Facts() }
  if ([...unit.active].some((other) => other.node === member)) refuse('refers to itself')
  unit.active.add(routine)
  try {
    return new Scope(language, unit, routine).value(member.value as Node)
  } finally {
    unit.active.delete(routine)
  }
}

/** Translates `Class::NAME`. */
export function readConstant(scope: Scope, node: Node): Expression {
  const { unit, routine } = scope
  const name = nameOf(node.offset)
  const isOwn = isOwnClass(node.what) || node.what?.fullName === unit.chain[0]?.node.fullName
  if (node.offset?.kind === 'variable') return isOwn ? readProperty(scope, name) : refuse()
  const members = isOwn ? findMembers(scope, 'constant', name, node.what) : []
  if (members[0]) {
    const value = constantValue(scope, members[0])
    if (members[0].member !== membersOf(unit.chain, 'constant', name)[0]?.member || !/^[A-Z]\w*$/.test(name))
      return value
    const isLazy = /\brequireEnv\(/.test(value.code)
    const annotation = `: ${writeType(value.type)}`
    const lines = isLazy
      ? block(`static get ${name}() {`, `return ${value.code}`.split('\n'))
      : `static readonly ${name}${annotation} = ${value.code}`.split('\n')
    unit.members.set(`${unit.name}.${name}`, [...commentsOf(members[0]), ...lines])
    return code(`${unit.name}.${name}`, value.type, { constant: value.constant, entries: value.entries })
  }
  const { startUp, settings } = unit.module.application
  const value = evaluate(startUp.interpreter.scope(routine.file, routine.owner), node)
  const written = settings.expressions.write(value, [name]) ?? refuse('is a constant whose value is not known')
  return value.kind === 'scalar' && !written.isLazy ? literal(value.value) : fromSetting(written)
}

function commentsOf(member: Member): string[] {
  const statement = bodyOf(member).find((one) => (one.properties ?? one.constants)?.[0] === member.member)
  return statement ? commentsBefore(member.file, statement) : []
}

/** Returns the name of a private field or method. */
function privateName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) && name !== 'constructor'
    ? `#${name}`
    : refuse('has a name that is computed or unusual')
}

/** Translates `$this->name`, which only the constructor may set. */
export function readProperty(scope: Scope, name: string): Expression {
  const { unit } = scope
  const field = privateName(name)
  const [declared, ...shadowed] = findMembers(scope, 'property', name)
  const constructors = membersOf(unit.chain, 'method', '__construct')
  const isSet = unit.facts.has(`set ${name}`)
  const inherited = name === 'settings' && unit.config && scope.version === 2 ? code('{}', recordOf([])) : undefined
  if (!declared && !isSet && !inherited) refuse('is a property whose value is not known')
  if (
    shadowed.length > 0 &&
    /private/.test(
      String(
        bodyOf(shadowed[0] as Member).map(
          (one) => one.properties?.includes(shadowed[0]?.member as Node) && one.visibility,
        ),
      ),
    )
  ) {
    refuse('is declared privately in more than one class')
  }
  if (
    unit.chain
      .flatMap(bodyOf)
      .some(
        (member) =>
          member.kind === 'method' &&
          !constructors.some((one) => one.member === member) &&
          changesProperty(member, name) &&
          isCalled(scope, member),
      )
  ) {
    refuse('is changed while a request is served, and one instance now serves them all')
  }
  const isConstructing = [...unit.active].some(({ role }) => role === 'constructor')
  if (
    !isConstructing &&
    unit.facts.has('constructor is left') &&
    constructors.some(({ member }) => changesProperty(member, name))
  ) {
    refuse('is set by the constructor, which is left to port')
  }
  // The initial value counts unless the constructor is sure to replace it before anything reads it.
  if (!unit.facts.has(`surely set ${name}`) || (isConstructing && !scope.variables.hasPassed(`setting ${name}`)))
    unit.facts.note(`initial ${name}`)
  const initial = unit.facts.has(`initial ${name}`)
    ? declared
      ? constantValue(scope, declared)
      : (inherited ?? literal(null))
    : undefined
  const type = unit.facts.widen(name, initial?.type ?? typeOf())
  const annotation = `readonly ${field}: ${writeType(type)}${initial ? ` = ${initial.code}` : ''}`
  unit.members.set(`this.${field}`, [...(declared ? commentsOf(declared) : []), ...annotation.split('\n')])
  return code(`this.${field}`, type)
}

/** Tells whether a method may change a property, also through a reference or a function such as `sort`. */
function changesProperty(member: Node, name: string): boolean {
  const isIt = (node: Node | null | undefined): boolean => {
    if (node?.kind === 'offsetlookup') return isIt(node.what)
    if (node?.kind === 'list') return descendants(node).slice(1).some(isIt)
    const isOwn = node?.kind === 'propertylookup' ? isThis(node.what) : node?.kind === 'staticlookup'
    return isOwn && [name, ''].includes(nameOf(node?.offset))
  }
  return descendants(member).some((node) => {
    if (node.kind === 'parameter') return Boolean(node.flags) && nameOf(node) === name
    if (node.kind === 'assignref') return isIt(node.left) || isIt(node.right)
    if (node.kind === 'call')
      return (
        /sort$|^array_(push|pop|shift|unshift|splice|walk)|^shuffle$/i.test(nameOf(node.what)) &&
        isIt(node.arguments?.[0])
      )
    return node.kind === 'assign'
      ? isIt(node.left)
      : /^(pre|post)$/.test(node.kind)
        ? isIt(node.what)
        : node.kind === 'unset' && node.variables?.some(isIt)
  })
}

/** A setter that nothing in the class calls cannot run: a layer that start-up calls methods on is left to port. */
function isCalled({ unit }: Scope, member: Node): boolean {
  if (!/^(set|with|add|enable|disable)[A-Z]/.test(nameOf(member))) return true
  return unit.chain.some(({ node }) =>
    descendants(node).some(({ kind, what }) => kind === 'call' && isSameName(nameOf(what?.offset), nameOf(member))),
  )
}

/** Translates `$this->name = …`. */
export function assignProperty(scope: Scope, name: string, value: Expression): string[] {
  const { unit, routine } = scope
  if (routine.role !== 'constructor') refuse('keeps a value in the object, and one instance now serves all requests')
  if (/^(_config|_defaultConfig|_?priority)$/.test(name) || (name === 'settings' && unit.config && scope.version > 2))
    refuse("sets a property of CakePHP's own")
  const statements = (routine.node.body as Node).children ?? []
  const isSure = (statement: Node): boolean =>
    statement.expression?.operator === '=' &&
    statement.expression.left?.kind === 'propertylookup' &&
    nameOf(statement.expression.left.offset) === name
  const isPromoted = routine.node.arguments?.some((parameter) => parameter.flags && nameOf(parameter) === name)
  if (isPromoted || (statements.some(isSure) && !descendants(routine.node).some(({ kind }) => kind === 'return')))
    unit.facts.note(`surely set ${name}`)
  unit.facts.note(`set ${name}`)
  unit.facts.widen(name, value.type)
  scope.variables.pass(`setting ${name}`)
  return [`${readProperty(scope, name).code} = ${value.code}`]
}

/** A call to a method of the class. */
export interface HelperCall {
  value: Expression
  translation: Translation
}

/** Translates a call to a method that the application's class declares. Returns undefined if it declares none. */
export function callHelper(
  scope: Scope,
  name: string,
  via: Node | null | undefined,
  given: () => Expression[],
): HelperCall | undefined {
  const [found] = findMembers(scope, 'method', name, via)
  return found && callMember(scope, found, given())
}

/** Translates a call to a method of the class, or to a closure that becomes one. */
export function callMember(scope: Scope, found: Member, args: Expression[]): HelperCall {
  const { unit, language } = scope
  const routine = helperFor(scope, found)
  if (routine.role !== 'helper') refuse('calls a method that CakePHP calls too')
  if (unit.active.has(routine)) refuse('calls itself')
  const parameters = found.member.arguments ?? []
  if (args.length > parameters.length || parameters.some(({ variadic }) => variadic))
    refuse('passes a varying number of arguments')

  const { count } = routine.facts
  const passed = parameters.flatMap((parameter, index) => {
    const argument = args[index]
    if (!argument) return parameter.value ? [] : refuse('passes too few arguments')
    // Only `null` keeps JavaScript from taking the default.
    const isDoubtful = parameter.value && may(argument.type, 'undefined')
    const value = isDoubtful
      ? binary(argument, '??', literal(null), union(without(argument.type, 'undefined'), NULL))
      : argument
    return noteArgument(scope, routine, parameter, fitDeclaration(value, parameter, scope.isStrict)) ?? []
  })
  if (!routine.result || count !== routine.facts.count) language.routine(unit, routine)
  const translation = routine.result as Translation | Refusal
  if (translation instanceof Refusal) throw translation

  for (const effect of translation.effects) scope.cause(effect)
  for (const attribute of translation.attributes) scope.attributes.add(attribute)
  for (let owner: Scope | undefined = scope; owner; owner = owner.outer) {
    for (const helper of [routine, ...translation.helpers]) owner.helpers.add(helper)
  }
  if (scope.routine.role === 'constructor' && translation.implicit.length > 0)
    refuse('needs a request, and there is none at that time')
  if (translation.implicit.includes('event')) scope.variables.forget('answers with the response')
  const implicit = translation.implicit.map((one) => (one === 'event' ? scope.event() : scope.request()))
  const returns =
    translation.exits === 'never'
      ? translation.returns
      : translation.exits === 'always'
        ? RESPONSE
        : union(RESPONSE, UNDEFINED)
  const value = call(`this.${routine.name}`, [...implicit, ...passed], returns)
  return { value: translation.isAsync ? scope.await(value) : value, translation }
}

function helperFor({ unit }: Scope, { file, node, member }: Member): Routine {
  const known = unit.routines.get(member)
  if (known) return known
  const isTaken = (name: string): boolean =>
    [...unit.routines.values()].some((other) => other.name === name) ||
    unit.facts.has(`set ${name.slice(1)}`) ||
    membersOf(unit.chain, 'property', name.slice(1)).length > 0
  const base = privateName(nameOf(member).replace(/^_+(?=[a-z])/i, ''))
  let name = base
  for (let count = 2; isTaken(name); count++) name = `${base}${count}`
  const routine: Routine = { node: member, file, owner: node, role: 'helper', name, facts: new Facts() }
  unit.routines.set(member, routine)
  return routine
}
