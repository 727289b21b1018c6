import type { RouteSchemas } from '../input/route-schemas.ts'
import { branchesOf, isNested, isRequired, type JsonSchema, propertiesOf, typesOf } from '../json-schema.ts'
import type { Components } from './components.ts'
import type { Parameter } from './document.ts'
import type { Endpoint, PathForm } from './paths.ts'

/** Describes the placeholders of a path, from the route's patterns and its schema `params`. */
export function pathParameters(
  { names, tailName }: PathForm,
  { definition }: Endpoint,
  { params }: RouteSchemas,
  components: Components,
  route: string,
): Parameter[] {
  const { root } = components
  const properties = propertiesOf(params ? components.describe(params, `The params of ${route}`) : {}, root)
  return names.map((name) => {
    const declared = properties.get(name) ?? { type: 'string' }
    const source = definition.patterns.get(name)?.source
    const pattern = source && `^(?:${source})$`
    let schema = declared
    // A pattern says nothing about a number.
    if (pattern && typesOf(declared, root).every((type) => type === 'string')) {
      schema = declared.pattern
        ? { ...declared, allOf: [...(declared.allOf ?? []), { pattern }] }
        : { ...declared, pattern }
    }
    const description = name === tailName ? 'The rest of the path, which may have slashes.' : declared.description
    return { name, in: 'path', description, required: true, schema }
  })
}

/** Describes each field of the query. An object is sent as `filter[color]=red`. */
export function queryParameters({ query }: RouteSchemas, components: Components, route: string): Parameter[] {
  if (query === undefined) return []
  const { root } = components
  const schema = components.describe(query, `The query of ${route}`)
  const named = toParameters('query', schema, root).map((parameter): Parameter => {
    return isNested(parameter.schema, root) ? { ...parameter, style: 'deepObject', explode: true } : parameter
  })
  const isOpen = branchesOf(schema, root).some(({ additionalProperties }) => typeof additionalProperties === 'object')
  if (named.length > 0 || (!isOpen && typesOf(schema, root).length > 0)) return named
  // This is how OpenAPI says that the fields have any names.
  const { description } = schema
  return [
    { name: 'query', in: 'query', description, style: 'form', explode: true, schema: { type: 'object', ...schema } },
  ]
}

/** Describes each header. */
export function headerParameters({ headers }: RouteSchemas, components: Components, route: string): Parameter[] {
  if (headers === undefined) return []
  return toParameters('header', components.describe(headers, `The headers of ${route}`), components.root)
}

function toParameters(place: Parameter['in'], object: JsonSchema, root: object): Parameter[] {
  return Array.from(propertiesOf(object, root), ([name, schema]) => ({
    name,
    in: place,
    description: schema.description,
    required: isRequired(name, object, root),
    schema,
  }))
}
