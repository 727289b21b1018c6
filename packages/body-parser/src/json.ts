import { BadRequestError } from '@dobos/http'
import { hideProto } from '@dobos/http/internal'

/** Throws a 400 for malformed JSON, and for more than `depth` levels. */
export function parseJson(text: string, depth: number): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (cause) {
    throw new BadRequestError(`The request body is not valid JSON: ${(cause as Error).message}`, { cause })
  }
  if (isNested(value)) check(value, 1, depth)
  return value
}

function isNested(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function check(node: object, level: number, depth: number): void {
  if (level > depth) throw new BadRequestError(`The JSON is nested deeper than the limit of ${depth} levels.`)
  if (Array.isArray(node)) {
    for (let index = 0; index < node.length; index++) if (isNested(node[index])) check(node[index], level + 1, depth)
    return
  }
  // Unlike `Object.values`, this loop makes no list for each object.
  for (const key in node) {
    const child = (node as Record<string, unknown>)[key]
    if (isNested(child) && Object.hasOwn(node, key)) check(child, level + 1, depth)
    if (key === '__proto__') hideProto(node)
  }
}
