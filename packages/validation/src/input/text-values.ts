// A query, a form and headers lose a little on the wire. What a schema says of itself is enough to put that back.
import type { HttpRequest } from '@dobos/http'
import { setField } from '@dobos/http/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { branchesOf, type JsonSchema, propertiesOf, toJsonSchema, typesOf } from '../json-schema.ts'

/** Where a schema has lists. The shapes inside are worked out on first use, since a schema may contain itself. */
class Shape {
  readonly #schema: JsonSchema
  readonly #root: JsonSchema
  readonly #isList: boolean
  #properties: Map<string, Shape> | undefined
  #others: Shape | null | undefined

  constructor(schema: JsonSchema, root: JsonSchema) {
    const types = typesOf(schema, root).filter((type) => type !== 'null')
    this.#schema = schema
    this.#root = root
    this.#isList = types.length === 1 && types[0] === 'array'
  }

  /** The schema's own properties, by name. */
  get properties(): Map<string, Shape> {
    this.#properties ??= new Map(
      Array.from(propertiesOf(this.#schema, this.#root), ([name, inner]) => [name, this.#shapeOf(inner)]),
    )
    return this.#properties
  }

  /** Copies a value, with each lone text that stands for a list made into one. */
  fit(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) {
      if (!this.#isList || typeof value !== 'string') return value
      // CakePHP's forms send `tags=` when nothing is chosen.
      return value === '' ? [] : [value]
    }
    if (Array.isArray(value)) return value.map((item) => this.#inner()?.fit(item) ?? item)
    const copy = {}
    for (const [name, item] of Object.entries(value)) {
      setField(copy, name, (this.properties.get(name) ?? this.#inner())?.fit(item) ?? item)
    }
    return copy
  }

  /** The shape of a list's items, or of a record's values. */
  #inner(): Shape | null {
    if (this.#others !== undefined) return this.#others
    const anyOf = branchesOf(this.#schema, this.#root)
      .map(({ items, additionalProperties }) => items ?? additionalProperties)
      .filter((inner) => typeof inner === 'object')
    this.#others = anyOf.length > 0 ? this.#shapeOf(anyOf.length > 1 ? { anyOf } : (anyOf[0] as JsonSchema)) : null
    return this.#others
  }

  #shapeOf(schema: JsonSchema): Shape {
    // A schema that contains itself meets its own shapes again, so that no client can make the tree grow.
    const known = shapes.get(schema) ?? new Shape(schema, this.#root)
    if (typeof schema === 'object') shapes.set(schema, known)
    return known
  }
}

const shapes = new WeakMap<StandardSchemaV1 | JsonSchema, Shape>()

function shapeOf(schema: StandardSchemaV1): Shape {
  const known = shapes.get(schema)
  if (known) return known
  const { json } = toJsonSchema(schema)
  const shape = new Shape(json, json)
  shapes.set(schema, shape)
  return shape
}

/** Copies a query or a form. `tag=a` becomes a list where the schema wants one, as `tag=a&tag=b` is already. */
export function withLists(values: unknown, schema: StandardSchemaV1): unknown {
  return shapeOf(schema).fit(values)
}

/** Gives the headers by their lower-case names, or else as the schema spells them. */
export function headersFor(request: HttpRequest, schema: StandardSchemaV1): Record<string, string> {
  const spellings = [...shapeOf(schema).properties.keys()]
  const headers = {}
  for (const [name, values] of Object.entries(request.getHeaders())) {
    setField(headers, spellings.find((one) => one.toLowerCase() === name) ?? name, values.join(', '))
  }
  return headers
}
