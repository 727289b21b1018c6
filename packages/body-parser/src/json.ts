import { BadRequestError } from '@dobos/http'

export function parseJson(text: string, depth: number): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (cause) {
    throw new BadRequestError(`The request body is not valid JSON: ${(cause as Error).message}`, { cause })
  }
  const check = (node: unknown, level: number): void => {
    if (typeof node !== 'object' || node === null) return
    if (level > depth) throw new BadRequestError(`The JSON is nested deeper than the limit of ${depth} levels.`)
    for (const child of Object.values(node)) check(child, level + 1)
    disarmProto(node)
  }
  check(value, 1)
  return value
}

/** An own `__proto__` is harmless until `Object.assign` or a merge copies it, and they copy only what is enumerable. */
export function disarmProto<Value extends object>(value: Value): Value {
  return Object.hasOwn(value, '__proto__') ? Object.defineProperty(value, '__proto__', { enumerable: false }) : value
}
