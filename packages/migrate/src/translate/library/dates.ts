// Dates. An object of `DateTime` is translated as its number of seconds.

import { gmdate, strtotime } from '@dobos/dispatcher-filter/php'
import { stringOf } from '../../interpreter/values.ts'
import { toInt, toIntArgument, toText } from '../model/conversions.ts'
import { binary, type Expression, literal, literalText, php } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { INT, is, may, STRING, typeOf } from '../model/types.ts'

/** Refuses what depends on the time zone, unless the application's is UTC. */
function requireUtc({ unit }: Scope): void {
  const { project, settings } = unit.module.application
  const stated = project.loaded.flatMap(({ text }) =>
    [...text.matchAll(/^[ \t]*date_default_timezone_set\((.*)\)/gm)].map(([, zone]) => zone),
  )
  const configured = settings.valueOf('App.defaultTimezone')
  const isConfigured = stringOf(configured) === 'UTC' || /^env\([^,]*, *['"]UTC['"]\)$/.test(configured.source.php)
  const isUtc = (zone = ''): boolean =>
    /^['"]UTC['"]$/.test(zone) || (zone.includes('App.defaultTimezone') && isConfigured)
  if (!stated.every(isUtc)) refuse('depends on a time zone other than UTC')
}

function succeeds(work: () => unknown): boolean {
  try {
    work()
    return true
  } catch {
    return false
  }
}

/** `strtotime`. Text that the helper turns out not to understand makes the request count as not ported. */
export function parseDate(scope: Scope | undefined, text: Expression, now?: Expression): Expression {
  const { constant } = text
  if (constant !== undefined && !succeeds(() => strtotime(String(constant))))
    refuse('has a date in a form that is not translated')
  if (!/^(now|[+-].*)$/.test(String(constant))) requireUtc(scope ?? refuse())
  const time = php('strtotime', [toText(text), now && toInt(now)], typeOf('int', 'false'))
  return constant ? binary(time, '||', literal(0), INT) : time
}

/** `date` and `gmdate` */
export function formatDate(
  scope: Scope,
  isLocal: boolean,
  format: Expression | undefined,
  time: Expression | undefined,
): Expression {
  if (isLocal) requireUtc(scope)
  if (!succeeds(() => gmdate(literalText(format)))) refuse('has a format that is not translated')
  if (time && may(time.type, 'null', 'undefined')) refuse()
  return php('gmdate', [format, time && toIntArgument(time, scope.isStrict)], STRING)
}

/** `new DateTime` */
export function dateOf(scope: Scope, [text, zone]: Expression[]): Expression {
  if (zone) refuse()
  return { ...(text ? parseDate(scope, literal(literalText(text))) : php('time', [], INT)), type: typeOf('date') }
}

/** Converts the expiry of a cookie. */
export function toTimestamp(value: Expression): Expression {
  if (is(value.type, 'date', 'int')) return { ...value, type: INT }
  return typeof value.constant === 'string'
    ? parseDate(undefined, value)
    : is(value.type, 'int', 'float', 'false')
      ? toInt(value)
      : refuse()
}

/** Translates a method that reads a date. */
export function callDateMethod(scope: Scope, date: Expression, name: string, [format]: Expression[]): Expression {
  if (name === 'gettimestamp') return toTimestamp(date)
  return name === 'format' ? formatDate(scope, true, format, toTimestamp(date)) : refuse()
}
