import type { Awaitable } from '@dobos/http'
import { isThenable } from '@dobos/http/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'

type Result = StandardSchemaV1.Result<unknown>

interface ZodSchema extends StandardSchemaV1 {
  safeParseAsync(value: unknown): Promise<{ data?: unknown; error?: StandardSchemaV1.FailureResult }>
}

/** A getter may make a new schema each time, without end. */
const MAX_ZOD_NODES = 10_000

const mayBeAsync = new WeakMap<StandardSchemaV1, boolean>()

/** Validates a value, with no promise unless the schema may make one. */
export function runSchema(schema: StandardSchemaV1, value: unknown): Awaitable<Result> {
  const standard = schema['~standard']
  if (standard.vendor === 'zod' && 'safeParseAsync' in schema) return runZod(schema as ZodSchema, value)
  const result = standard.validate(value)
  if (standard.vendor !== 'arktype' || isThenable(result) || result.issues || !isThenable(result.value)) return result
  return Promise.resolve(result.value).then(toArkTypeResult)
}

/**
 * Zod's `validate` first tries a schema synchronously, and starts again if a check gives a promise. That runs the check
 * twice, and leaves the first promise unhandled: a lookup that fails would end the process. Nothing tells beforehand
 * whether a function gives a promise, so a schema with any function that could is run as async at once.
 */
function runZod(schema: ZodSchema, value: unknown): Awaitable<Result> {
  let isAsync = mayBeAsync.get(schema)
  if (isAsync === undefined) {
    isAsync = callsOwnCode(schema)
    mayBeAsync.set(schema, isAsync)
  }
  if (!isAsync) return schema['~standard'].validate(value)
  return schema.safeParseAsync(value).then(({ data, error }) => (error ? { issues: error.issues } : { value: data }))
}

/** Looks for a refinement, a transform or a lazy part in a Zod schema, its checks and the schemas inside it. */
function callsOwnCode(schema: object): boolean {
  // Zod 3 keeps its definitions elsewhere.
  if (!('_zod' in schema)) return true
  const found = new Set<object>([schema])
  for (const node of found) {
    const own = (node as { _zod?: { def: Record<string, unknown> } })._zod?.def
    if (own && (own.check === 'custom' || own.transform || own.type === 'lazy')) return true
    if (found.size > MAX_ZOD_NODES) return true
    for (const key of Object.keys(own ?? node)) {
      // Reading this one would call the function that makes the default.
      const inner: unknown = own && key === 'defaultValue' ? undefined : Reflect.get(own ?? node, key)
      if (typeof inner === 'object' && inner !== null) found.add(inner)
    }
  }
  return false
}

/** ArkType does not wait for an async `pipe`, so it takes the errors that one returns for the output. */
function toArkTypeResult(value: unknown): Result {
  const output = Object(value)
  if (output[' arkKind'] === 'errors') return { issues: output.issues }
  const isError = ['code', 'data', 'path', 'message'].every((key) => key in output)
  return isError ? { issues: [output] } : { value }
}
