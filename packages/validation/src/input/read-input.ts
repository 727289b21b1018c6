import type { Awaitable, HttpRequest } from '@dobos/http'
import { isThenable } from '@dobos/http/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isFormType, mediaTypeOf, readBody } from './body.ts'
import { readFiles } from './files.ts'
import { type RouteSchemas, SCHEMA_PARTS } from './route-schemas.ts'
import { runSchema } from './run-schema.ts'
import { headersFor, withLists } from './text-values.ts'
import { type InputIssue, type InputPart, ValidationError } from './validation-error.ts'

export type Input = Record<InputPart, unknown>

/**
 * Reads each part of a request that has a schema, and gives the schemas' outputs.
 *
 * @throws A 415 for a body of another type than `bodyTypes`, and a ValidationError with the faults of all parts.
 */
export function readInput(request: HttpRequest, schemas: RouteSchemas, bodyTypes: readonly string[]): Awaitable<Input> {
  const { params, query, headers, body, files } = schemas
  const input: Input = {
    params: params && { ...request.params },
    query: query && withLists(request.getQuery(), query),
    headers: headers && headersFor(request, headers),
    body: undefined,
    files: undefined,
  }
  const fileIssues: InputIssue[] = []
  if (bodyTypes.length > 0) {
    const type = mediaTypeOf(request.getHeader('content-type')[0] ?? '')
    const parsed = readBody(request, type, bodyTypes)
    const isForm = isFormType(type)
    if (body) input.body = isForm ? withLists(parsed, body) : parsed
    if (files) input.files = readFiles(request.uploadedFiles, files, fileIssues)
    else if (isForm) readFiles(request.uploadedFiles, {}, fileIssues)
  }
  return validateFrom(0, input, schemas, [], fileIssues)
}

/** Replaces the parts of `input`, from the one at `start` on, with their outputs. It waits only for an async schema. */
function validateFrom(
  start: number,
  input: Input,
  schemas: RouteSchemas,
  issues: InputIssue[],
  fileIssues: readonly InputIssue[],
): Awaitable<Input> {
  for (let index = start; index < SCHEMA_PARTS.length; index++) {
    const part = SCHEMA_PARTS[index] as (typeof SCHEMA_PARTS)[number]
    const schema = schemas[part]
    if (schema === undefined) continue
    const result = runSchema(schema, input[part])
    if (isThenable(result)) {
      return Promise.resolve(result).then((settled) => {
        record(settled, part, input, issues)
        return validateFrom(index + 1, input, schemas, issues, fileIssues)
      })
    }
    record(result, part, input, issues)
  }
  if (issues.length + fileIssues.length > 0) throw new ValidationError(issues.concat(fileIssues))
  return input
}

function record(result: StandardSchemaV1.Result<unknown>, part: InputPart, input: Input, issues: InputIssue[]): void {
  if (!result.issues) input[part] = result.value
  // An empty list of issues is a failure too.
  else if (result.issues.length === 0) issues.push({ in: part, message: 'This value is not valid.' })
  else for (const { path, message } of result.issues) issues.push({ in: part, path, message })
}
