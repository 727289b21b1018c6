// The `preg_` functions.

import { pregMatch } from '@dobos/dispatcher-filter/php'
import { descendants, type Node } from '../../php/ast.ts'
import { assignInExpression } from '../language/assignments.ts'
import { comparison, data, toTextArgument } from '../model/conversions.ts'
import { call, code, type Expression, isSimple, literal, php, property } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { BOOLEAN, INT, is, isList, listOf, STRING, tableOf, wide } from '../model/types.ts'
import { convertArguments } from './signatures.ts'

/** What means the same in a JavaScript pattern without the `u` flag, for a subject of ASCII on one line. */
const PLAIN_PATTERN =
  /^(?:[\w ,:;=@%&~<>!'"/#.|^$*+?)-]|\((?!\?)|\(\?[:=!]|\\[^\w\s]|\\[dwsbDWSB]|\{\d+(?:,\d*)?\}|\[\^?(?:[\w .,:;=@%&~+*?/#|-]|\\[^\w\s]|\\[dws])+\])*$/

/** Refuses a pattern that the source states, if JavaScript cannot match it in the same way. */
export function checkPattern(pattern: Expression): Expression {
  for (const { constant } of pattern.entries?.values() ?? [pattern]) {
    try {
      if (constant !== undefined) pregMatch(String(constant), '')
    } catch (error) {
      refuse(`has a pattern that cannot be translated: ${((error as Error).cause as Error).message}`)
    }
  }
  return pattern
}

/** Writes a pattern as a literal of JavaScript's, if that is exact. */
function nativePattern({ constant }: Expression, subject: Expression): string | undefined {
  const [, , source, flags] = /^([/#~@!%|])(.+)\1(i?)$/.exec(String(constant)) ?? []
  if (!source || subject.type.isWide || !PLAIN_PATTERN.test(source)) return undefined
  return `/${source.replace(/\\.|\//g, (part) => (part === '/' ? '\\/' : part))}/${flags}`
}

/** A test as PHP's 1 or 0. */
function asCount(test: Expression): Expression {
  return { ...call('Number', [test], INT), asTest: test }
}

/** Tells whether the call with this pattern is compared strictly with 0 or false. */
function tellsFalseFromZero({ routine }: Scope, pattern: Node | undefined): boolean {
  return descendants(routine.node).some(
    ({ type, left, right }) =>
      /^[=!]==$/.test(String(type)) &&
      [left, right].some((side) => side?.arguments?.[0] === pattern) &&
      [left, right].every((side) => side?.value !== '1'),
  )
}

/** `preg_match` */
export function translateMatch(scope: Scope, [patternNode, subjectNode, matches, ...more]: Node[]): Expression {
  if (more.length > 0) refuse('has flags that are not translated')
  const operands = (): [Expression, Expression] => {
    const [pattern, subject] = convertArguments('ss', [scope.value(patternNode), scope.value(subjectNode)], scope) as [
      Expression,
      Expression,
    ]
    const mayFail = subject.type.isWide && /u[A-Za-z]*$/.test(String(pattern.constant))
    if (mayFail && tellsFalseFromZero(scope, patternNode))
      refuse('gives false, and not 0, for bytes that are not UTF-8')
    return [checkPattern(pattern), subject]
  }
  if (!matches) {
    const [pattern, subject] = operands()
    const native = nativePattern(pattern, subject)
    return asCount(
      native ? code(`${native}.test(${subject.code})`, BOOLEAN) : php('pregTest', [pattern, subject], BOOLEAN),
    )
  }
  const found = assignInExpression(scope, matches, () => {
    const [pattern, subject] = operands()
    const group = wide(STRING, subject.type.isWide === true)
    const hasNames = pattern.constant === undefined || /\(\?(P?<[A-Za-z_]|')/.test(String(pattern.constant))
    return hasNames
      ? php('pregMatchNamed', [pattern, subject], tableOf(group))
      : php('pregMatch', [pattern, subject], listOf(group))
  })
  return asCount(
    comparison(isList(found.type) ? property(found, 'length', INT) : php('count', [found], INT), '>', literal(0)),
  )
}

/** `preg_match_all` */
export function translateMatchAll(scope: Scope, nodes: Node[]): Expression {
  const operands = (): Expression[] =>
    convertArguments('ss', [checkPattern(scope.value(nodes[0])), scope.value(nodes[1])], scope)
  if (nodes.length > 3) refuse('has flags that are not translated')
  if (!nodes[2]) return php('pregCount', operands(), INT)
  const found = assignInExpression(scope, nodes[2], () =>
    php('pregMatchAll', operands(), tableOf(listOf(wide(STRING)))),
  )
  return php('count', [php('get', [found, literal(0)], INT)], INT)
}

/** `preg_replace` */
export function translateReplace(scope: Scope, nodes: Node[]): Expression {
  const args = scope.values(nodes.slice(0, 4))
  if (args[2] && is(args[2].type, 'array')) refuse('replaces within an array')
  const [pattern, replacement, subject, limit] = convertArguments('mms|i', args, scope) as [
    Expression,
    Expression,
    Expression,
    Expression?,
  ]
  checkPattern(data(pattern))
  if (nodes[4]) {
    if (!scope.canMove(String(nodes[4].name)) || !isSimple(pattern) || /await|this\.#\w+\(/.test(subject.code))
      refuse('counts its replacements in a place where that cannot be translated')
    assignInExpression(scope, nodes[4], () => php('pregCount', [toTextArgument(pattern, false), subject, limit], INT))
  }
  return php(
    'pregReplace',
    [pattern, replacement, subject, limit],
    wide(
      STRING,
      args.some(({ type }) => type.isWide),
    ),
  )
}

/** `preg_split` */
export function translateSplit(scope: Scope, nodes: Node[]): Expression {
  const [pattern, subject, limit, flags] = convertArguments('ss|li', scope.values(nodes), scope) as [
    Expression,
    Expression,
    Expression?,
    Expression?,
  ]
  if (flags && flags.constant !== 1 && flags.constant !== 0) refuse('has flags that are not translated')
  const most = limit?.constant === null ? literal(-1) : limit && (is(limit.type, 'int') ? limit : refuse())
  return php(
    'pregSplit',
    [checkPattern(pattern), subject, most, flags && literal(flags.constant === 1)],
    listOf(wide(STRING, subject.type.isWide === true)),
  )
}
