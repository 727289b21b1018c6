import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type JsonSchema, lookUp, toJsonSchema } from '../json-schema.ts'
import type { OpenApiDocument } from './document.ts'

/** The keywords whose values are data, in which a key `$ref` means nothing. */
const DATA_KEYWORDS = ['const', 'default', 'enum', 'example', 'examples']
/** The keywords whose values have names, and not keywords, as their keys. */
const MAP_KEYWORDS = ['properties', 'patternProperties', 'dependentSchemas', '$defs']
const PREFIX = '#/components/schemas/'

/** Collects what the operations of one document share, and what could not be described. */
export class Components {
  /** The part of the document that a `$ref` can point into. */
  readonly root: Pick<OpenApiDocument, 'components'> = {
    components: { schemas: {}, responses: {}, securitySchemes: {} },
  }
  readonly undescribed = new Set<string>()
  /** The names given so far, by the wanted name and all that the definition refers to. */
  readonly #names = new Map<string, string>()

  /** Describes a schema. One that JSON Schema cannot say all of is noted under `what`, and says so itself. */
  describe(schema: StandardSchemaV1, what: string): JsonSchema {
    const { json, problem } = toJsonSchema(schema)
    const adopted = this.adopt(json)
    if (problem === undefined) return adopted
    this.undescribed.add(`${what}: ${problem}.`)
    const description = [adopted.description, `Not described in full: ${problem}.`].filter(Boolean).join(' ')
    return { ...adopted, description }
  }

  /**
   * Makes a JSON Schema fit for a place in the document. Its references are relative to itself, and would there be
   * relative to the document, so what they point to becomes a component.
   */
  adopt(json: JsonSchema): JsonSchema {
    const isRecursive = referencesFrom(json, json).includes('#')
    return isRecursive ? { $ref: this.#hoist('#', json) } : this.#copy(json, json)
  }

  #copy(schema: JsonSchema, json: JsonSchema): JsonSchema {
    const { $schema, $defs, $id, ...own } = schema
    return mapReferences(typeof schema === 'object' ? own : schema, (reference) => this.#hoist(reference, json))
  }

  #hoist(reference: string, json: JsonSchema): string {
    const target = lookUp(json, reference)
    if (target === undefined) return reference
    const given = reference === '#' ? target.title : reference.slice(reference.lastIndexOf('/') + 1)
    // Libraries number the definitions that have no name, and OpenAPI allows only these characters.
    const isNamed = typeof given === 'string' && !/^(?:__schema)?\d*$/.test(given)
    const wanted = isNamed ? given.replace(/(?:~[01]|[^\w.-])+/g, '_') : 'Schema'

    const reached = [reference, ...referencesFrom(target, json)].map((one) => ({ ...lookUp(json, one), $defs: null }))
    const key = JSON.stringify([wanted, ...reached.map((one) => ({ ...one, $schema: null }))])
    const known = this.#names.get(key)
    if (known) return PREFIX + known

    const { schemas } = this.root.components
    const name = freeName(wanted, (one) => one in schemas)
    this.#names.set(key, name)
    // The name is taken first, since the definition may refer to itself.
    schemas[name] = {}
    schemas[name] = this.#copy(target, json)
    return PREFIX + name
  }
}

/** Gives `wanted`, or else the first of `wanted2`, `wanted3` and so on that is free. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted
  for (let number = 2; isTaken(name); number++) name = `${wanted}${number}`
  return name
}

/** Lists the references that can be reached from a schema inside `json`. */
function referencesFrom(schema: JsonSchema, json: JsonSchema): string[] {
  const found = new Set<string>()
  const collect = (from: JsonSchema | undefined): unknown =>
    mapReferences({ ...from, $defs: {} }, (reference) => found.add(reference) && reference)
  collect(schema)
  for (const reference of found) collect(lookUp(json, reference))
  return [...found]
}

/** Copies a schema, with each `$ref` changed. */
function mapReferences<Value>(value: Value, change: (reference: string) => string, isMap = false): Value {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map((item) => mapReferences(item, change)) as Value
  const entries = Object.entries(value).map(([key, inner]) => {
    if (isMap) return [key, mapReferences(inner, change)]
    if (key === '$ref' && typeof inner === 'string') return [key, change(inner)]
    return [key, DATA_KEYWORDS.includes(key) ? inner : mapReferences(inner, change, MAP_KEYWORDS.includes(key))]
  })
  return Object.fromEntries(entries)
}
