import { collection, propertyName, quote, wrap } from '../../emit/syntax.ts'
import type { Key, Scalar } from '../../interpreter/values.ts'
import { refuse } from './refusal.ts'
import { BOOLEAN, type Type, typeOf, wide } from './types.ts'

/** How tightly each of JavaScript's operators binds. */
const RANKS = {
  '=': 1,
  '?': 2,
  '??': 3,
  '||': 4,
  '&&': 5,
  '===': 6,
  '!==': 6,
  '==': 6,
  '!=': 6,
  '<': 7,
  '<=': 7,
  '>': 7,
  '>=': 7,
  as: 7,
  '+': 8,
  '-': 8,
  '*': 9,
  '/': 9,
  '%': 9,
  '**': 10,
  '!': 11,
  '.': 12,
}

/** An operator of JavaScript. `!` stands for all that go before their operand, and `.` for none at all. */
export type Operator = keyof typeof RANKS

/** The two messages in a filter's event. */
export type Slot = 'request' | 'response'

/** What a test proves about variables: their types by name. */
export type Narrowing = [string, Type][]

/** A translated expression. The optional fields say what else is known of it, and allow plainer code. */
export interface Expression {
  code: string
  type: Type
  /** Its outermost operator. Default: none. */
  operator?: Operator
  /** Its value, if that is a literal. */
  constant?: Scalar
  /** The entries of an array literal. */
  entries?: Map<Key, Expression>
  /** The pieces of a concatenation, or what an object was made from. */
  pieces?: Expression[]
  /** The PHP variable that it reads. */
  variable?: string
  /** The same as a string, as a boolean, and negated. */
  asText?: Expression
  asTest?: Expression
  negated?: Expression
  /** For `Boolean(x)`: `x`, which is all that an `if` needs. */
  bare?: Expression
  /** The test that it is not null. */
  isSet?: Expression
  /** What holds if it is true, and if it is false. */
  ifTrue?: Narrowing
  ifFalse?: Narrowing
  /** For a position in a text: the tests that there is one, and that it is 0. */
  position?: { exists: Expression; isStart: Expression }
  /** For the encoded path: the decoded one, which compares alike with plain words. */
  decoded?: Expression
  /** The code without its `await`. */
  promise?: string
  /** Set if it is the very message that the event holds. */
  slot?: Slot
  /** For a response: its status, whether it has a content type and a body, and a header that implies a status. */
  response?: { status?: number; hasType?: boolean; isEmpty?: boolean; impliedBy?: 'location' | 'www-authenticate' }
  /** For an object whose members are translated one by one: what `->name` and `[name]` give. */
  member?(name: string): Expression | undefined
  /** The same for a name that is computed. */
  computedMember?(name: Expression): Expression
  /** For a step in a chain of calls: what `->name(…)` gives. */
  method?(name: string, args: Expression[]): Expression | undefined
}

/** Creates an expression without an operator. */
export function code(text: string, type: Type, more: Partial<Expression> = {}): Expression {
  return { code: text, type, ...more }
}

/** Creates a literal. */
export function literal(value: Scalar): Expression {
  if (typeof value === 'string')
    return code(quote(value), wide(typeOf('string'), /[^ -~]/.test(value)), { constant: value })
  if (typeof value !== 'number') return code(String(value), typeOf(`${value}`), { constant: value })
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) refuse('is too large a number for JavaScript')
  const type = typeOf(Number.isInteger(value) ? 'int' : 'float')
  return code(String(value), type, { constant: value, operator: value < 0 ? '!' : '.' })
}

/** Returns the text of a string literal. Refuses anything else. */
export function literalText(value: Expression | undefined): string {
  return typeof value?.constant === 'string' ? value.constant : refuse('needs a name that the source states')
}

/** Writes an expression as an operand, in parentheses if it binds less tightly than the operator. */
export function operand(value: Expression, operator: Operator, isStrict = false): string {
  const own = value.operator ?? '.'
  const mixesNullish = own !== operator && [own, operator].includes('??') && own !== '.' && own !== '!'
  const isLooser = isStrict ? RANKS[own] <= RANKS[operator] : RANKS[own] < RANKS[operator]
  return isLooser || (mixesNullish && RANKS[operator] > RANKS['?']) ? `(${value.code})` : value.code
}

/** Joins two expressions with an operator. */
export function binary(left: Expression, operator: Operator, right: Expression, type = BOOLEAN): Expression {
  const isAssociative = ['&&', '||', '??'].includes(operator)
  const first = operator === '**' ? operand(left, '.') : operand(left, operator, RANKS[operator] === RANKS['==='])
  return code(`${first} ${operator} ${operand(right, operator, !isAssociative)}`, type, { operator })
}

/** Writes `test ? yes : no`. */
export function ternary(test: Expression, yes: Expression, no: Expression, type: Type): Expression {
  return code(`${operand(test, '?', true)} ? ${operand(yes, '?', true)} : ${operand(no, '?')}`, type, { operator: '?' })
}

/** Writes a call to a function. */
export function call(name: string, args: (Expression | undefined)[], type: Type): Expression {
  const given = args.slice(0, args.findLastIndex((one) => one !== undefined) + 1)
  return code(`${name}(${given.map((one) => one?.code ?? 'undefined').join(', ')})`, type)
}

/** Writes a call to a function of `@dobos/dispatcher-filter/php`. */
export function php(name: string, args: (Expression | undefined)[], type: Type): Expression {
  return call(`php.${name}`, args, type)
}

/** Writes a call to a method. */
export function method(owner: Expression, name: string, args: (Expression | undefined)[], type: Type): Expression {
  return call(`${typeof owner.constant === 'number' ? `(${owner.code})` : operand(owner, '.')}.${name}`, args, type)
}

/** Writes the reading of a property. */
export function property(owner: Expression, name: string, type: Type): Expression {
  return code(operand(owner, '.') + (propertyName(name) === name ? `.${name}` : `[${quote(name)}]`), type)
}

/** Writes an array or object literal from its members, of which each may have several lines. */
export function braces(open: '[' | '{', members: string[], type: Type): Expression {
  const lines = members.flatMap((member) => wrap('', [member], ','))
  return code(collection(open, lines, open === '[' ? ']' : '}').join('\n'), type)
}

/** Writes one member of an object literal. */
export function field(name: string, value: Expression): string {
  return name === value.code && propertyName(name) === name && !/^(true|false|null)$/.test(name)
    ? name
    : `${propertyName(name)}: ${value.code}`
}

/** Tells whether an expression can be written twice: it is a literal, a name or a property. */
export function isSimple(value: Expression): boolean {
  return value.constant !== undefined || /^[\w$.#]+$/.test(value.code.replace(/\[\d+\]|getConfig\(\)/g, ''))
}
