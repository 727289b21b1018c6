import { alternatives, array, isNull, NULL } from '../interpreter/values.ts'
import { combine, type Expression, either, isOnly, NUMBER, operand, STRING, typesOf } from './expression.ts'

/** Writes an operator, a cast or a function on written operands. Returns undefined if PHP's meaning could differ. */
export function calculate(operator: string, parts: Expression[]): Expression | undefined {
  const [first, second] = parts
  if (!first) return undefined
  const text = (part: Expression): string | undefined => {
    if (isOnly(part, 'string', 'number')) return part.code
    if (part.code.endsWith(' ?? null') || part.code.endsWith(' ?? false')) return part.code.replace(/\w+$/, "''")
    return isOnly(part, 'string', 'number', 'null') && part.code !== 'null' ? `${operand(part)} ?? ''` : undefined
  }
  if (operator === '??' && second) {
    const present = alternatives(first.value).flatMap(({ value }) => (isNull(value) ? [] : value))
    if (first.code === 'null') return second
    if (!typesOf(first.value).includes('null')) return first
    return combine(`${operand(first)} ?? ${operand(second)}`, [...present, second.value].reduce(either), parts)
  }
  const texts = parts.map(text)
  if (!texts.every((one) => one !== undefined)) return undefined
  if (operator === '.' || operator === '(string)') {
    const inner = texts.map((code) => {
      if (/^`[^`]*`$/.test(code)) return code.slice(1, -1)
      return /^'[^'\\`$]*'$/.test(code) ? code.slice(1, -1) : `\${${code}}`
    })
    return combine(`\`${inner.join('')}\``, STRING, parts)
  }
  if ((operator === '(int)' || operator === 'intval') && !second) {
    return combine(`Math.trunc(Number.parseFloat(String(${texts[0]}))) || 0`, NUMBER, parts)
  }
  if (operator === 'explode' && second && parts.length === 2 && /^'.+'$/.test(first.code)) {
    const list = array([{ key: 0, value: STRING, guards: [] }], NULL.source)
    return combine(`String(${texts[1]}).split(${first.code})`, list, parts)
  }
  return undefined
}
