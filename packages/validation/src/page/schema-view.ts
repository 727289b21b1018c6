import { html, type Markup } from '@dobos/http'
import { isRequired, type JsonSchema, propertiesOf } from '../json-schema.ts'

/** One line of a list of fields. */
export interface Field {
  readonly name: string
  readonly schema: JsonSchema
  readonly required?: boolean | undefined
  readonly description?: string | undefined
}

/** How each constraint reads, before its value. */
const CONSTRAINTS: Readonly<Record<string, string>> = {
  format: 'format',
  minimum: '≥',
  exclusiveMinimum: '>',
  maximum: '≤',
  exclusiveMaximum: '<',
  multipleOf: 'multiple of',
  minLength: 'length ≥',
  maxLength: 'length ≤',
  minItems: 'items ≥',
  maxItems: 'items ≤',
  pattern: 'pattern',
  default: 'default',
}

/** Gives the id of a named schema's section. */
export function schemaAnchor(name: string): string {
  return `schema-${name}`
}

/** Shows a schema: its type, and the fields inside it. A named schema is a link, so recursion ends there. */
export function schemaView(schema: JsonSchema): Markup {
  return html`<p class="shape">${typeOf(schema)}${constraintsOf(schema)}</p>${textOf(schema.description)}${inside(schema)}`
}

/** Shows named values, such as parameters or an object's properties. */
export function fieldList(fields: readonly Field[]): Markup | false {
  const items = fields.map(
    ({ name, schema, required, description = schema.description }) => html`<li>
<p class="shape"><code class="name">${name}</code> ${typeOf(schema)}${required && html` <span class="required">required</span>`}${constraintsOf(schema)}</p>
${textOf(description)}${inside(schema)}</li>`,
  )
  return fields.length > 0 && html`<ul class="fields">${items}</ul>`
}

/** Shows a description as text, with its line breaks. */
export function textOf(description: unknown): Markup | false {
  return typeof description === 'string' && description !== '' && html`<p class="text">${description}</p>`
}

function typeOf(schema: JsonSchema): Markup {
  return html`<span class="type">${typeName(schema)}</span>`
}

function typeName(schema: JsonSchema): Markup {
  const { $ref, allOf, anyOf, oneOf, items, prefixItems, additionalProperties, type = 'any' } = schema
  if ($ref) {
    const name = $ref.slice($ref.lastIndexOf('/') + 1)
    return html`<a href="#${schemaAnchor(name)}">${name}</a>`
  }
  const values = Object.hasOwn(Object(schema), 'const') ? [schema.const] : schema.enum
  if (Array.isArray(values)) return html`${values.map((value) => JSON.stringify(value)).join(' | ')}`
  const members = anyOf ?? oneOf ?? (schema.type ? undefined : allOf)
  if (members) return joined(members, members === allOf ? ' & ' : ' | ')
  if (prefixItems) return html`[${joined(prefixItems, ', ')}${items && html`, …${innerType(items)}`}]`
  if (items) return html`list of ${innerType(items)}`
  if (schema.format === 'binary') return html`file`
  const isMap = typeof additionalProperties === 'object' && !schema.properties
  return isMap ? html`map of ${innerType(additionalProperties)}` : html`${[type].flat().join(' | ')}`
}

function joined(schemas: readonly JsonSchema[], separator: string): Markup {
  return html`${schemas.map((one, index) => [index > 0 && separator, typeName(one), constraintsOf(one)])}`
}

/** Shows the type of a list's items or a map's values, in brackets if more of it could be taken for the whole's. */
function innerType(schema: JsonSchema): Markup {
  const text = joined([schema], '')
  return / \| /.test(String(text)) || constraintsOf(schema).length > 0 ? html`(${text})` : text
}

function constraintsOf(schema: JsonSchema): Markup[] {
  return Object.entries(CONSTRAINTS).flatMap(([keyword, label]) => {
    const value = schema[keyword]
    // Zod bounds every integer and spells out the pattern of every format, which tells a reader nothing.
    const isNoise = Math.abs(value as number) === Number.MAX_SAFE_INTEGER || (keyword === 'pattern' && schema.format)
    if (value === undefined || isNoise || value === 'binary') return []
    const text = typeof value === 'string' && keyword !== 'default' ? value : JSON.stringify(value)
    return html` <span class="rule">${label} ${text}</span>`
  })
}

/** Shows the fields of an object, of a list's items, or of each member of a union. */
function inside(schema: JsonSchema): Markup {
  const { properties, items, prefixItems = [], additionalProperties, allOf = [], anyOf = [], oneOf = [] } = schema
  const own = { properties, required: schema.required }
  const fields = Array.from(propertiesOf(own, {}), ([name, inner]) => ({
    name,
    schema: inner,
    required: isRequired(name, own, {}),
  }))
  const nested = [...prefixItems, items, additionalProperties, ...allOf].filter((one) => typeof one === 'object')
  const choices = [...anyOf, ...oneOf].map(inside).filter((choice) => String(choice) !== '')
  const labelled = choices.map((choice, index) => [
    choices.length > 1 && html`<p class="choice">${index === 0 ? 'Either' : 'or'}</p>`,
    choice,
  ])
  return html`${fieldList(fields)}${items && textOf(items.description)}${nested.map(inside)}${labelled}`
}
