import { isThenable } from '@dobos/http/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { bodyTypesOf, isFormType, MULTIPART_TYPE, URL_ENCODED_TYPE } from '../input/body.ts'
import type { FileRule } from '../input/files.ts'
import type { RouteSchemas } from '../input/route-schemas.ts'
import { runSchema } from '../input/run-schema.ts'
import { isNested, type JsonSchema, propertiesOf } from '../json-schema.ts'
import type { Components } from './components.ts'
import type { Content, Operation } from './document.ts'

/** Describes the body in each media type that the route takes, with the uploads in the multipart one. */
export function requestBodyOf(schemas: RouteSchemas, components: Components, route: string): Operation['requestBody'] {
  const { body, files = {} } = schemas
  const types = bodyTypesOf(schemas)
  if (types.length === 0) return undefined
  const fields = body ? components.describe(body, `The body of ${route}`) : { type: 'object' }
  const rules = Object.entries(files)
  const required = rules.filter(([, { optional }]) => !optional).map(([name]) => name)

  const content: Content = {}
  for (const type of types) {
    if (type !== MULTIPART_TYPE && required.length > 0) continue
    if (type === URL_ENCODED_TYPE && rules.length > 0) continue
    const encoding = isFormType(type) ? nestedFields(fields, components.root) : []
    let schema = fields
    if (type === MULTIPART_TYPE && rules.length > 0) {
      schema = withProperties(
        fields,
        Object.fromEntries(rules.map(([name, rule]) => [name, fileSchema(rule)])),
        required,
      )
      for (const [name, { types }] of rules) if (types) encoding.push([name, { contentType: types.join(', ') }])
    }
    content[type] = { schema, encoding: encoding.length > 0 ? Object.fromEntries(encoding) : undefined }
  }
  return { required: required.length > 0 || (body !== undefined && !acceptsNothing(body)), content }
}

/** A form has an object as `address[city]`, where OpenAPI would otherwise assume JSON. */
function nestedFields(schema: JsonSchema, root: object): [string, object][] {
  return [...propertiesOf(schema, root)]
    .filter(([, property]) => isNested(property, root))
    .map(([name]) => [name, { style: 'deepObject', explode: true }])
}

function withProperties(schema: JsonSchema, properties: Record<string, JsonSchema>, required: string[]): JsonSchema {
  if (schema.type !== 'object') return { allOf: [schema, { type: 'object', properties, required }] }
  return {
    ...schema,
    properties: { ...schema.properties, ...properties },
    required: [...new Set([...(schema.required ?? []), ...required])],
  }
}

function fileSchema({ maxCount, minCount = 1, maxSize, types }: FileRule): JsonSchema {
  const limits = [types?.join(' or '), maxSize && `at most ${maxSize} bytes`].filter(Boolean).join(', ')
  const description = limits ? `A file: ${limits}.` : 'A file.'
  // OpenAPI 3.1 needs no `format` for a file, but code generators still go by it.
  const file = { type: 'string', format: 'binary', description }
  return maxCount === undefined ? file : { type: 'array', items: file, minItems: minCount, maxItems: maxCount }
}

/**
 * JSON Schema cannot say that the value itself is optional, so the schema is asked. An async one answers too late, and
 * counts as required unless Zod has marked it as optional.
 */
function acceptsNothing(schema: StandardSchemaV1): boolean {
  try {
    const result = runSchema(schema, undefined)
    if (!isThenable(result)) return !result.issues
    result.then(undefined, () => {})
    return Reflect.get(schema, '_zod')?.optin !== undefined
  } catch {
    return false
  }
}
