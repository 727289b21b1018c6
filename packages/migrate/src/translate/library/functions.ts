import { descendants, type Node, nameOf } from '../../php/ast.ts'
import { arrayOf } from '../language/arrays.ts'
import { data } from '../model/conversions.ts'
import { code, type Expression, literal, literalText, method, php } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import {
  BOOLEAN,
  is,
  isList,
  isSame,
  itemOf,
  KEY,
  listOf,
  may,
  NEVER,
  STRING,
  type Type,
  tableOf,
  union,
  wide,
  writeType,
} from '../model/types.ts'
import { translateCallback } from './callbacks.ts'
import { checkPattern, translateMatch, translateMatchAll, translateReplace, translateSplit } from './patterns.ts'
import { takeItem } from './references.ts'
import { convertArguments } from './signatures.ts'
import { applyFunction, isKnownFunction } from './values.ts'

/** The functions that need their arguments as they are written: callbacks, references and names of variables. */
const SPECIAL: Record<string, (scope: Scope, nodes: Node[]) => Expression> = {
  preg_match: translateMatch,
  preg_match_all: translateMatchAll,
  preg_replace: translateReplace,
  preg_split: translateSplit,
  preg_replace_callback: (scope, [pattern, callback, ...rest]) => {
    const [text, subject, limit] = convertArguments(
      'ss|i',
      [checkPattern(scope.value(pattern)), ...scope.values(rest)],
      scope,
    )
    return php(
      'pregReplaceCallback',
      [text, translateCallback(scope, callback, [tableOf(wide(STRING))]), subject, limit],
      wide(STRING),
    )
  },
  array_pop: (scope, nodes) => takeItem(scope, 'array_pop', nodes),
  array_shift: (scope, nodes) => takeItem(scope, 'array_shift', nodes),
  array_map: (scope, [callback, source, ...more]) => {
    if (more.length > 0) return mapEntries(scope, callback, source, more)
    const array = data(scope.value(source))
    const change = translateCallback(scope, callback, [itemOf(array.type)])
    return isList(array.type)
      ? method(array, 'map', [data(change)], listOf(change.type))
      : php('arrayMap', [array, data(change)], tableOf(change.type))
  },
  array_filter: (scope, [source, callback, modeNode]) => {
    const array = data(scope.value(source))
    const [item, key] = [itemOf(array.type), wide(KEY, array.type.isWide === true)]
    const mode = modeNode ? scope.value(modeNode).constant : 0
    const types = [[item], [item, key], [key]][Number(mode)] ?? refuse()
    const keeps = callback && translateCallback(scope, callback, types)
    const test =
      keeps && mode === 2 ? code(keeps.code.replace(/^\(/, `(${scope.variables.fresh('_value')}, `), NEVER) : keeps
    return php('arrayFilter', [array, test], wide(tableOf(item), array.type.isWide === true))
  },
  array_reduce: (scope, [source, callback, start]) => {
    const array = data(scope.value(source))
    const given = start ? scope.value(start) : literal(null)
    const initial = is(given.type, 'response') ? given : data(given)
    // The first translation finds out what the callback returns, which it is then also given.
    const reduce = (type: Type): Expression => translateCallback(scope, callback, [type, itemOf(array.type)])
    const widened = (type: Type): Type => union(type, may(type, 'true', 'false') ? BOOLEAN : NEVER)
    const type = widened(union(initial.type, reduce(widened(initial.type)).type))
    const step = reduce(type)
    if (!isSame(union(type, step.type), type)) refuse('has a result whose type keeps growing')
    const list = isList(array.type) ? array : php('arrayValues', [array], NEVER)
    return method(list, `reduce<${writeType(type)}>`, [step, initial], type)
  },
  compact: (scope, nodes) =>
    arrayOf(
      scope.values(nodes).map((key) => ({ key: literal(literalText(key)), value: scope.read(literalText(key)) })),
    ),
  current: atPointer('reset'),
  key: atPointer('array_key_first'),
}

/** Translates `array_map($callback, array_keys($a), $a)`, the one form with several arrays that is known. */
function mapEntries(scope: Scope, callback: Node | undefined, keys: Node | undefined, more: Node[]): Expression {
  const isKeys = keys?.kind === 'call' && /^\\?array_keys$/i.test(nameOf(keys.what))
  const sources = [...(isKeys ? (keys.arguments ?? []) : []), ...more]
  if (more.length > 1 || sources.length !== 2) refuse('maps several arrays')
  const [array = refuse(), again] = scope.values(sources).map((source) => data(source))
  if (array.code !== again?.code) refuse('maps several arrays')
  const change = data(translateCallback(scope, callback, [wide(KEY, array.type.isWide === true), itemOf(array.type)]))
  const [head, parameters] = /^\(([\w$, ]*)\)/.exec(change.code) ?? refuse()
  const ofPair = code(`([${parameters}])${change.code.slice(head.length)}`, NEVER)
  return method(php('entries', [array], NEVER), 'map', [ofPair], listOf(change.type))
}

/** Translates a function that reads at the pointer of an array as one that reads at its start. */
function atPointer(atStart: string): (scope: Scope, nodes: Node[]) => Expression {
  return (scope, nodes) => {
    // Of the functions that move the pointer, only `end` is translated.
    const mayHaveMoved = descendants(scope.routine.node).some(
      ({ kind, what }) => kind === 'call' && /^end$/i.test(nameOf(what)),
    )
    return mayHaveMoved
      ? refuse('depends on the pointer of an array')
      : applyFunction(scope, atStart, scope.values(nodes))
  }
}

/** Translates a call to one of PHP's functions. Its name is in lower case. */
export function callFunction(scope: Scope, name: string, nodes: Node[]): Expression {
  if (Object.hasOwn(SPECIAL, name)) return (SPECIAL[name] as (typeof SPECIAL)[string])(scope, nodes)
  return isKnownFunction(name) ? applyFunction(scope, name, scope.values(nodes)) : refuse()
}
