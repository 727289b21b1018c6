import { summarize } from '@dobos/http/internal'
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'

/** A JSON Schema, with the keywords that this package reads. */
export interface JsonSchema {
  readonly $ref?: string
  readonly $defs?: Readonly<Record<string, JsonSchema>>
  readonly type?: string | readonly string[]
  readonly description?: string
  readonly properties?: Readonly<Record<string, JsonSchema>>
  readonly required?: readonly string[]
  readonly additionalProperties?: JsonSchema | boolean
  readonly items?: JsonSchema
  readonly prefixItems?: readonly JsonSchema[]
  readonly allOf?: readonly JsonSchema[]
  readonly anyOf?: readonly JsonSchema[]
  readonly oneOf?: readonly JsonSchema[]
  readonly [keyword: string]: unknown
}

/** As much of a schema as JSON Schema can say, and the reason if that is not all of it. */
interface Conversion {
  readonly json: JsonSchema
  readonly problem?: string
}

/** The options with which a library throws for a value that JSON does not have, instead of silently allowing any. */
const STRICT_OPTIONS: Readonly<Record<string, Record<string, unknown>>> = {
  arktype: { fallback: { date: refuseType, proto: refuseType, domain: refuseType, unit: refuseType } },
}

/** The options with which a library leaves out the parts that it cannot describe, instead of throwing. */
const LENIENT_OPTIONS: Readonly<Record<string, Record<string, unknown>>> = {
  zod: { unrepresentable: 'any' },
  valibot: { errorMode: 'ignore' },
}

const conversions = new WeakMap<StandardSchemaV1, Conversion>()

/** Describes the values that a schema accepts, through Standard JSON Schema. Never throws. */
export function toJsonSchema(schema: StandardSchemaV1): Conversion {
  const conversion = conversions.get(schema) ?? convert(schema)
  conversions.set(schema, conversion)
  return conversion
}

function convert(schema: StandardSchemaV1): Conversion {
  const { vendor, jsonSchema } = schema['~standard'] as Partial<StandardJSONSchemaV1.Props>
  if (typeof jsonSchema?.input !== 'function') {
    const fix = vendor === 'valibot' ? ': wrap it in toStandardJsonSchema() from @valibot/to-json-schema' : ''
    return { json: {}, problem: `this ${vendor} schema does not implement Standard JSON Schema${fix}` }
  }
  const target = 'draft-2020-12'
  try {
    return { json: jsonSchema.input({ target, libraryOptions: STRICT_OPTIONS[vendor as string] }) }
  } catch (error) {
    const problem = summarize(error).message.replace(/\.$/, '')
    try {
      return { json: jsonSchema.input({ target, libraryOptions: LENIENT_OPTIONS[vendor as string] }), problem }
    } catch {
      return { json: {}, problem }
    }
  }
}

function refuseType(): never {
  throw new Error('it has a type that JSON lacks, such as Date or bigint')
}

/** Tells whether a schema is an object or a list of them, which a query or a form spells with brackets. */
export function isNested(schema: JsonSchema, root: object): boolean {
  const inner = branchesOf(schema, root).flatMap(({ items }) => (items ? [items] : []))
  return [schema, ...inner].some((one) => typesOf(one, root).includes('object'))
}

/** Finds the schema that a `$ref` such as `#/$defs/Cake` points to in `root`. */
export function lookUp(root: object, reference: string): JsonSchema | undefined {
  if (!reference.startsWith('#')) return undefined
  let found: unknown = root
  for (const token of reference.split('/').slice(1)) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~')
    // Some libraries escape a name for the URI, and some do not.
    const spellings = [key, key.replace(/(?:%[0-7][\da-f])+/gi, decodeURIComponent)]
    found = Object(found)[spellings.find((one) => Object.hasOwn(Object(found), one)) ?? '']
  }
  return found as JsonSchema | undefined
}

/** Lists a schema and all that it refers to or combines, such as the members of a union. */
export function branchesOf(schema: JsonSchema, root: object): JsonSchema[] {
  const found = new Set([schema])
  for (const { $ref, allOf = [], anyOf = [], oneOf = [] } of found) {
    for (const next of [$ref && lookUp(root, $ref), ...allOf, ...anyOf, ...oneOf]) if (next) found.add(next)
  }
  return [...found]
}

/** Lists the types that a schema names in any of its branches. */
export function typesOf(schema: JsonSchema, root: object): string[] {
  return [...new Set(branchesOf(schema, root).flatMap(({ type }) => type ?? []))]
}

/** Lists the properties of all branches. One that branches define differently may be any of those. */
export function propertiesOf(schema: JsonSchema, root: object): Map<string, JsonSchema> {
  const definitions = new Map<string, Map<string, JsonSchema>>()
  for (const { properties = {} } of branchesOf(schema, root)) {
    for (const [name, property] of Object.entries(properties)) {
      definitions.set(name, (definitions.get(name) ?? new Map()).set(JSON.stringify(property), property))
    }
  }
  return new Map(
    Array.from(definitions, ([name, distinct]) => {
      const anyOf = [...distinct.values()]
      return [name, anyOf.length > 1 ? { anyOf } : (anyOf[0] as JsonSchema)]
    }),
  )
}

/** Tells whether every value that fits a schema has a property. */
export function isRequired(name: string, schema: JsonSchema, root: object, above: JsonSchema[] = []): boolean {
  if (above.includes(schema)) return false
  const { required, $ref, allOf = [], anyOf = [], oneOf = [] } = schema
  const needs = (inner: JsonSchema | undefined): boolean => !!inner && isRequired(name, inner, root, [...above, schema])
  const allNeed = (members: readonly JsonSchema[]): boolean => members.length > 0 && members.every(needs)
  if (required?.includes(name) || ($ref && needs(lookUp(root, $ref)))) return true
  return allOf.some(needs) || allNeed(anyOf) || allNeed(oneOf)
}
