// What literals are, and what operators make of values that are known. None of it depends on the state.

import { dirname } from 'node:path'
import { isSameName, type Node } from '../php/ast.ts'
import type { PhpFile } from '../php/php-file.ts'
import { sourceOf } from '../php/source.ts'
import { compareSapi } from './functions.ts'
import { array, type Code, isNull, keyOf, scalar, type Value } from './values.ts'

/** Returns the value of a literal or a magic constant, or undefined if it is not known. */
export function literalOf(node: Node, file: PhpFile): Value | undefined {
  const source = sourceOf(file, node)
  switch (node.kind) {
    case 'string':
    case 'nowdoc':
      // An escaped byte beyond ASCII has no character without an encoding.
      return /^".*\\(x[89a-f][\da-f]|[23][0-7]{2})/is.test(source.php) ? undefined : scalar(String(node.value), source)
    case 'number': {
      const number = Number(
        String(node.value)
          .replaceAll('_', '')
          .replace(/^0(?=[0-7]+$)/, '0o'),
      )
      return Number.isFinite(number) ? scalar(number, source) : undefined
    }
    case 'boolean':
      return scalar(node.value === true, source)
    case 'nullkeyword':
      return scalar(null, source)
    case 'magic':
      if (isSameName(source.php, '__FILE__')) return scalar(file.path, source)
      return isSameName(source.php, '__DIR__') ? scalar(dirname(file.path), source) : undefined
    default:
      return undefined
  }
}

/** Applies a binary operator. Returns undefined if the result is not known. */
export function calculate(operator: string, left: Value, right: Value, source: Code): Value | undefined {
  if (operator === '??') return isNull(left) ? right : ['unknown', 'choice'].includes(left.kind) ? undefined : left
  if (/^[=!]==?$/.test(operator)) return compareSapi(operator, [left, right], source)
  if (operator === '.') {
    const parts = [textOf(left), textOf(right)]
    return parts.includes(undefined) ? undefined : scalar(parts.join(''), source)
  }
  if (operator === '+' && left.kind === 'array' && right.kind === 'array') {
    const added = right.entries.filter(({ key }) => !left.entries.some((entry) => entry.key === key))
    return array([...left.entries, ...added], source)
  }
  const [one, other] = [left, right].map((value) => (value.kind === 'scalar' ? value.value : undefined))
  if (typeof one !== 'number' || typeof other !== 'number') return undefined
  const result = { '+': one + other, '-': one - other, '*': one * other }[operator]
  return result === undefined ? undefined : scalar(result, source)
}

/** Returns the text that a value has inside a string, if that is known. */
export function textOf(value: Value): string | undefined {
  return value.kind === 'scalar' && value.value !== null ? keyOf(value)?.toString() : undefined
}
