import { code, type Expression, method, property } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { BOOLEAN, STRING, typeOf } from '../model/types.ts'
import { slotNamed } from './messages.ts'

/** `$event->data` */
export function eventData(scope: Scope): Expression {
  return code(`${scope.event().code}.data`, typeOf('step'), {
    pieces: [],
    member: (name) => scope.slot(slotNamed(name)),
  })
}

/** Translates a method that reads a filter's event. */
export function callEventMethod(scope: Scope, name: string, args: Expression[]): Expression {
  if (name === 'getdata' || name === 'data') return args[0] ? scope.slot(slotNamed(args[0].constant)) : eventData(scope)
  if (name === 'getname' || name === 'name') return property(scope.event(), 'name', STRING)
  return name === 'isstopped' ? method(scope.event(), 'isStopped', [], BOOLEAN) : refuse()
}
