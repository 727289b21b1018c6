import type { Awaitable } from '@dobos/http'
import { isThenable } from '@dobos/http/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'

type Result = StandardSchemaV1.Result<unknown>

interface ZodSchema extends StandardSchemaV1 {
  safeParseAsync(value: unknown): Promise<{ data?: unknown; error?: StandardSchemaV1.FailureResult }>
}

const isAsyncZod = new WeakMap<StandardSchemaV1, boolean>()

/**
 * Validates a value, with no promise unless the schema makes one.
 *
 * Zod's `validate` first tries a schema synchronously, and starts again if a check gives a promise. That runs the check
 * twice, and leaves the first promise unhandled: a lookup that fails would end the process. So a Zod schema that is
 * known to be async is run as such at once.
 */
export function runSchema(schema: StandardSchemaV1, value: unknown): Awaitable<Result> {
  const standard = schema['~standard']
  if (standard.vendor !== 'zod' || !('safeParseAsync' in schema)) return standard.validate(value)

  let isAsync = isAsyncZod.get(schema)
  if (isAsync === undefined) {
    isAsync = hasAsyncFunction(schema)
    isAsyncZod.set(schema, isAsync)
  }
  if (isAsync) {
    const parsing = (schema as ZodSchema).safeParseAsync(value)
    return parsing.then(({ data, error }) => (error ? { issues: error.issues } : { value: data }))
  }
  const result = standard.validate(value)
  if (isThenable(result)) isAsyncZod.set(schema, true)
  return result
}

/** Looks for an `async` function in the definitions of a Zod schema, its checks and the schemas inside it. */
function hasAsyncFunction(schema: object): boolean {
  const found = new Set<object>([schema])
  for (const node of found) {
    const definition = (node as { _zod?: { def: object } })._zod?.def ?? node
    for (const key of Object.keys(definition)) {
      // Reading this one would call the function that makes the default.
      const inner: unknown = key === 'defaultValue' ? undefined : Reflect.get(definition, key)
      if (typeof inner === 'function' && Reflect.get(inner, Symbol.toStringTag) === 'AsyncFunction') return true
      // A getter may make a new schema each time, without end.
      if (typeof inner === 'object' && inner !== null && found.size < 10_000) found.add(inner)
    }
  }
  return false
}
