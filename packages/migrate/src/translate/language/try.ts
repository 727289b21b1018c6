// `try`, for the exceptions with a status that the translated code throws itself. Any other error may be one that
// JavaScript or the rest of the queue throws differently.

import { block } from '../../emit/syntax.ts'
import { descendants, type Node, nameOf } from '../../php/ast.ts'
import { errorClass, httpException } from '../cakephp/objects.ts'
import { code, property } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { INT, STRING, typeOf, wide } from '../model/types.ts'

const UNLIKE = 'may catch errors that JavaScript throws differently'

/** Translates `try` with one `catch`. `translate` translates a block. */
export function translateTry(scope: Scope, node: Node, translate: (body: Node) => string[]): string[] {
  const { variables } = scope
  const { catches = [], always } = node as Node & { catches?: Node[]; always?: Node | null }
  const [handler, ...more] = catches
  if (!handler || more.length > 0 || always) refuse('has `finally`, or more than one `catch`')
  const classes = (handler.what as unknown as Node[]).map(({ fullName }) => caughtClass(scope, fullName ?? ''))

  const start = variables.save()
  const { awaits, changes } = scope
  const tried = variables.block(() => translate(node.body as Node))
  if (awaits !== scope.awaits) refuse(UNLIKE)
  if (changes !== scope.changes) refuse('may be left halfway through a change')
  const end = variables.save()
  variables.join([start, end])
  variables.widen()

  const name = handler.variable ? variables.nameOf(nameOf(handler.variable)) : variables.fresh('error')
  const error = code(name, typeOf('error'))
  const readers = { getmessage: property(error, 'message', wide(STRING)), getcode: property(error, 'status', INT) }
  const method = (key: string) => (Object.hasOwn(readers, key) ? readers[key as keyof typeof readers] : undefined)
  const variable = nameOf(handler.variable)
  if (
    variable &&
    (!variables.isNew(variable) || descendants(handler).some(({ left }) => left && nameOf(left) === variable))
  )
    refuse(`uses $${variable} for something else too`)
  variables.alias(variable, { ...error, method })
  const caught = variables.block(() => translate(handler.body as Node))
  variables.spoil(variable, 'is read after its `catch`')
  variables.join([end, variables.save()])
  const test = classes.map((one) => `${name} instanceof ${one}`).join(' || ')
  return [
    ...block('try {', tried, `} catch (${name}) {`),
    ...block('', [`if (!(${test})) throw ${name}`, ...caught]).slice(1),
  ]
}

function caughtClass(scope: Scope, className: string): string {
  const name = httpException(scope, className) ?? refuse(UNLIKE)
  // An exception that is given a status becomes a plain HttpError.
  const hasOwnStatus = [scope.routine, ...scope.unit.chain]
    .flatMap(({ node }) => descendants(node))
    .some(({ kind, what, arguments: args = [] }) => kind === 'new' && what?.fullName === className && args.length > 1)
  return hasOwnStatus && name !== 'Http' ? refuse(UNLIKE) : errorClass(name)
}
