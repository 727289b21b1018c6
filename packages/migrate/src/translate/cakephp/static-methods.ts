import type { Node } from '../../php/ast.ts'
import { coalesce } from '../language/operators.ts'
import { dateOf } from '../library/dates.ts'
import { concatenate, data, isNull, not, toArrayArgument, toText } from '../model/conversions.ts'
import { code, type Expression, literal, literalText, php } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { may, STRING, UNKNOWN } from '../model/types.ts'
import { fromSetting } from '../model/values.ts'
import { mergeDeeply } from './config.ts'
import { cookieFromOptions } from './cookies.ts'
import { DATE_CLASS } from './objects.ts'
import { callRequestMethod } from './request.ts'

/** Translates a static method of one of CakePHP's classes. */
export function callStaticMethod(scope: Scope, className: string, name: string, nodes: Node[]): Expression {
  const plain = scope.version === 2 ? className : className.replace(/^Cake\\(Core|Utility|Http\\Cookie)\\/, '')
  const callee = DATE_CLASS.test(className)
    ? `date::${name}`
    : plain === className && scope.version > 2
      ? ''
      : `${plain}::${name}`
  if (!/^(configure|hash|cookie|text|caketext|cakerequest|date)::/i.test(callee)) refuse()
  const [first, second, third] = scope.values(nodes)
  switch (callee.toLowerCase()) {
    case 'configure::read':
      return coalesce(readSetting(scope, first), (scope.version > 2 && second) || literal(null))
    case 'configure::readorfail': {
      const value = readSetting(scope, first)
      return may(value.type, 'null', 'undefined')
        ? coalesce(value, php('raise', [code("new Error('A setting is missing.')", UNKNOWN)], { kinds: [] }))
        : value
    }
    case 'configure::check':
      return not(isNull(readSetting(scope, first)))
    case 'hash::get':
      return coalesce(
        php('getPath', [data(first ?? refuse()), literal(literalText(second))], UNKNOWN),
        third ?? literal(null),
      )
    case 'hash::merge':
      return first && second && !third ? mergeDeeply(toArrayArgument(first), toArrayArgument(second)) : refuse()
    case 'cookie::create':
      return cookieFromOptions([
        ['name', first ?? refuse()],
        ['value', second ?? refuse()],
        ...(third ? (third.entries ?? refuse()) : []),
      ])
    case 'text::uuid':
    case 'caketext::uuid':
      return code('crypto.randomUUID()', STRING)
    case 'cakerequest::header':
      return callRequestMethod(scope, scope.request(), 'header', [first ?? refuse()])
    case 'date::now':
      return first ? refuse() : dateOf(scope, [])
    default:
      return refuse()
  }
}

function readSetting(scope: Scope, name: Expression | undefined): Expression {
  const { settings } = scope.unit.module.application
  const read = (path: string): Expression =>
    fromSetting(settings.read(path) ?? refuse('reads a setting whose value only running the PHP would tell'))
  if (name?.constant !== undefined || !name) return read(literalText(name))
  // A computed name is looked up within the setting that its literal start names.
  const [start, ...rest] = name.pieces ?? []
  const [, outer, inner = ''] = /^(.+)\.([^.]*)$/.exec(String(start?.constant ?? '')) ?? []
  if (!outer) refuse('reads a setting with a computed name')
  return php('getPath', [read(outer), toText(concatenate([literal(inner), ...rest]))], UNKNOWN)
}
