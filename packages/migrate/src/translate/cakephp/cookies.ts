import type { Key } from '../../interpreter/values.ts'
import { toTimestamp } from '../library/dates.ts'
import { toTest, toText, toTextArgument } from '../model/conversions.ts'
import { braces, type Expression, field, literal, operand } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import { is, may, typeOf } from '../model/types.ts'

/** The attributes of a cookie, in the order of the arguments of `new Cookie` and of `setcookie()`. */
export const COOKIE_PARTS = ['name', 'value', 'expires', 'path', 'domain', 'secure', 'httpOnly', 'sameSite']

/** Writes a copy of a cookie or a URI with other parts. */
export function withParts(object: Expression, changes: Record<string, Expression>): Expression {
  const base = object.entries ? object.pieces?.[0] : object
  const entries = new Map([...(object.entries ?? []), ...Object.entries(changes)])
  const members = [
    ...(base ? [`...${operand(base, '.')}`] : []),
    ...[...entries].map(([name, value]) => field(String(name), value)),
  ]
  return { ...braces('{', members, object.type), entries, pieces: base && [base] }
}

/** Converts an attribute of a cookie, which may be named in any of CakePHP's spellings. */
export function cookiePart(given: Key, value: Expression): Record<string, Expression> {
  const spelled = String(given).replace(/^expir(e|y)$/i, 'expires')
  const name =
    COOKIE_PARTS.find((part) => part.toLowerCase() === spelled.toLowerCase()) ?? refuse(`has the option "${given}"`)
  if (value.constant === null && name !== 'value') return {}
  if (name === 'expires') return { expires: toTimestamp(value) }
  if (name === 'secure' || name === 'httpOnly') return { [name]: toTest(value) }
  if (name === 'value' && is(value.type, 'array')) refuse('stores an array in a cookie')
  return { [name]: may(value.type, 'array') ? toTextArgument(value, false) : toText(value) }
}

/** Creates a cookie of its attributes. */
export function cookieFromOptions(options: Iterable<[Key, Expression]>): Expression {
  const parts = Object.assign({}, ...[...options].map(([name, value]) => cookiePart(name, value)))
  if (!parts.name) refuse()
  return withParts(
    { code: '', type: typeOf('cookie'), entries: new Map() },
    { name: parts.name, value: literal(''), ...parts },
  )
}
