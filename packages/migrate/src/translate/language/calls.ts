import { type Node, nameOf } from '../../php/ast.ts'
import { callConfigMethod } from '../cakephp/config.ts'
import { callEventMethod } from '../cakephp/event.ts'
import { callNext } from '../cakephp/handlers.ts'
import { callObjectMethod } from '../cakephp/objects.ts'
import { callRequestMethod } from '../cakephp/request.ts'
import { callResponseMethod } from '../cakephp/response.ts'
import { callStaticMethod } from '../cakephp/static-methods.ts'
import { callFunction } from '../library/functions.ts'
import { code, type Expression, operand } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { is, NULLISH, without, writeType } from '../model/types.ts'
import { callHelper, callMember, type HelperCall, isOwnClass, isThis } from './members.ts'
import { asMethod, bodyBehind, bodyOwner, capturedBy, closureBehind } from './stand-ins.ts'

/** Returns the name of the function that a call names, in lower case, or `''` if it calls anything else. */
export function functionName({ kind, what }: Node): string {
  return kind === 'call' && what?.kind === 'name'
    ? nameOf(what)
        .replace(/^\\(Cake\\Core\\)?/, '')
        .toLowerCase()
    : ''
}

/** Translates a call to a method of the class itself. Returns undefined for any other call. */
export function translateHelperCall(scope: Scope, { what, arguments: args }: Node): HelperCall | undefined {
  const closure = closureBehind(scope, what)
  const { file, owner } = scope.routine
  if (closure && owner && scope.unit.kind !== 'closure') {
    if (!is(scope.value(what).type, 'step')) refuse()
    const taken = capturedBy(closure).map((variable) => scope.read(nameOf(variable)))
    return callMember(scope, { file, node: owner, member: asMethod(closure, nameOf(what)) }, [
      ...taken,
      ...scope.values(args),
    ])
  }
  const isOwn =
    what?.kind === 'staticlookup' ? isOwnClass(what.what) || what.what?.kind === 'parentreference' : isThis(what?.what)
  if (!isOwn || what?.offset?.kind !== 'identifier') return undefined
  return callHelper(scope, nameOf(what.offset), what.what, () => scope.values(args))
}

/** Translates a call whose value is used. */
export function translateCall(scope: Scope, node: Node): Expression {
  const what = node.what as Node
  if (what.kind === 'name') return callFunction(scope, functionName(node), node.arguments ?? [])
  const helper = translateHelperCall(scope, node)
  if (helper) {
    if (helper.translation.exits !== 'never') refuse('may end the request in the middle of an expression')
    return helper.translation.isVoid ? refuse('uses the result of a method that has none') : helper.value
  }
  if (what.kind === 'variable') return callNext(scope, scope.value(what), '', scope.values(node.arguments))
  if (what.offset?.kind !== 'identifier') refuse('calls a method with a computed name')
  const name = nameOf(what.offset)
  if (isOwnBody(scope, name, node)) return receiverOf(scope, what)
  if (what.kind === 'staticlookup') {
    const className = what.what?.fullName ?? refuse()
    return callStaticMethod(scope, className, name, node.arguments ?? [])
  }
  if (isThis(what.what)) return callConfigMethod(scope, name, scope.values(node.arguments))
  return callMethod(scope, receiverOf(scope, what), name, scope.values(node.arguments))
}

/** Tells whether a call is a `withBody()` that gives a message the body which it has already. */
function isOwnBody(scope: Scope, name: string, { what, arguments: args }: Node): boolean {
  const source = /^withBody$/i.test(name) && bodyBehind(scope, args?.[0])?.what?.what
  const receiver = what?.what && bodyOwner(what.what)
  return !!source && source.kind === 'variable' && receiver?.kind === 'variable' && nameOf(source) === nameOf(receiver)
}

/** Translates the object that a method is called on. If it is missing, JavaScript throws as PHP does. */
export function receiverOf(scope: Scope, lookup: Node): Expression {
  const value = scope.value(lookup.what)
  return lookup.kind === 'propertylookup' ? asObject(value) : value
}

/** Asserts that a value which may also be null or false is an object. */
export function asObject(value: Expression): Expression {
  const type = without(value.type, 'false', ...NULLISH)
  if (type.kinds.length === value.type.kinds.length || !is(type, 'request', 'response', 'uri')) return value
  return code(`${operand(value, '.')} as ${writeType(type)}`, type, { operator: 'as' })
}

/** Translates a call to a method of one of CakePHP's objects. */
function callMethod(scope: Scope, owner: Expression, spelled: string, args: Expression[]): Expression {
  const name = spelled.toLowerCase()
  const own = owner.method?.(name, args)
  if (own) return own
  if (is(owner.type)) refuse()
  if (is(owner.type, 'request')) return callRequestMethod(scope, owner, name, args)
  if (is(owner.type, 'response')) return callResponseMethod(scope, owner, name, args)
  if (is(owner.type, 'event')) return callEventMethod(scope, name, args)
  if (is(owner.type, 'handler', 'next')) return callNext(scope, owner, name, args)
  return callObjectMethod(scope, owner, name, args)
}
