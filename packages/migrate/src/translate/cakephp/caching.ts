// The methods by which a response says how long it may be cached.

import { parseDate } from '../library/dates.ts'
import { not, toInt, toTest } from '../model/conversions.ts'
import { binary, braces, type Expression, field, literal, method, php } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { INT, is, may, NEVER, NULLISH, RESPONSE, STRING } from '../model/types.ts'

const NAMES = 'cache|expires|modified|sharable|maxage|sharedmaxage|mustrevalidate'

/** The methods that change the response in place, in lower case. */
export const OLD_CACHE_METHODS = new RegExp(`^(${NAMES})$`)

/** The methods that return a copy. */
export const CACHE_METHODS = new RegExp(`^with(${NAMES})$`)

/** Translates one of these methods, by its name without `with`. */
export function withCaching(scope: Scope, response: Expression, name: string, args: Expression[]): Expression {
  const [first, second] = args
  if (!first || args.some(({ type }) => may(type, ...NULLISH))) refuse('may be given null, and then sets nothing')
  return { ...apply(scope, response, name, first, second), response: response.response }
}

function apply(scope: Scope, response: Expression, name: string, first: Expression, second?: Expression): Expression {
  const withDate = (target: Expression, header: string, time: Expression): Expression => {
    const format = literal(`D, ${scope.version > 3 ? 'd' : 'j'} M Y H:i:s \\G\\M\\T`)
    return method(target, 'withHeader', [literal(header), php('gmdate', [format, time], STRING)], RESPONSE)
  }
  switch (name) {
    case 'expires':
    case 'modified':
      return withDate(response, name === 'expires' ? 'Expires' : 'Last-Modified', timeOf(scope, first))
    case 'maxage':
    case 'sharedmaxage':
      return withDirectives(response, { [name === 'maxage' ? 'max-age' : 's-maxage']: toInt(first) })
    case 'mustrevalidate':
      return withDirectives(response, { 'must-revalidate': toTest(first) })
    case 'sharable': {
      const kinds = { public: toTest(once(first)), private: not(first) }
      return withDirectives(response, second ? { ...kinds, 'max-age': toInt(second) } : kinds)
    }
    default: {
      const end = timeOf(scope, once(second ?? literal('+1 day')))
      const dated = withDate(withDate(response, 'Last-Modified', timeOf(scope, first)), 'Expires', end)
      const age = binary(end, '-', php('time', [], INT), INT)
      return withDirectives(dated, { public: literal(true), private: literal(false), 'max-age': age })
    }
  }
}

/** Refuses an argument that cannot be written twice. */
function once(value: Expression): Expression {
  return /await|this\.#\w+\(| = /.test(value.code) ? refuse('would be worked out more than once') : value
}

function timeOf(scope: Scope, value: Expression): Expression {
  if (is(value.type, 'int', 'date')) return { ...value, type: INT }
  return is(value.type, 'string') ? toInt(parseDate(scope, value)) : refuse('is given what may be no date')
}

function withDirectives(response: Expression, directives: Record<string, Expression>): Expression {
  const fields = Object.entries(directives).map(([name, value]) => field(name, value))
  return php('withCacheControl', [response, braces('{', fields, NEVER)], RESPONSE)
}
