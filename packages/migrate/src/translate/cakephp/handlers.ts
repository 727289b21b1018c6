// The rest of the queue: `$next` in CakePHP 3, and `$handler` from CakePHP 4 on.

import { call, code, type Expression } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { is, RESPONSE, typeOf } from '../model/types.ts'
import { STATUS_IS_IMPLIED } from './messages.ts'

/** Returns `$handler`, which passes on the response that the layer was given under this name. */
export function nextOf(response: string): Expression {
  return code(`(request) => next(request, ${response})`, typeOf('handler'), {
    operator: '=',
    pieces: [code(response, RESPONSE)],
  })
}

/** Translates `$next($request, $response)` and `$handler->handle($request)`. */
export function callNext(scope: Scope, next: Expression, name: string, args: Expression[]): Expression {
  const kinds =
    is(next.type, 'next') && name === ''
      ? ['request', 'response']
      : is(next.type, 'handler') && name === 'handle'
        ? ['request']
        : refuse()
  if (
    args.length !== kinds.length ||
    args.some(({ type }, index) => type.array || type.kinds.join() !== kinds[index])
  ) {
    refuse('may pass on something other than the request and the response')
  }
  if (args[1]?.response?.impliedBy) refuse(STATUS_IS_IMPLIED)
  scope.cause('calls next')
  return scope.await(next.pieces ? call('next', [...args, ...next.pieces], RESPONSE) : call(next.code, args, RESPONSE))
}
