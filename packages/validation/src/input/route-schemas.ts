import type { Awaitable, HttpRequest, HttpResponse, RouteParams } from '@dobos/http'
import { checkOptionNames } from '@dobos/http/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { checkBodyTypes } from './body.ts'
import { checkFileRules, type FileRules, type FilesOf } from './files.ts'
import type { ValidationError } from './validation-error.ts'

/** One response of a route, for when a schema alone does not say enough. */
export interface ResponseDescription {
  /** Says when the route gives this response. Default: the status's phrase. */
  description?: string
  /** The schema of the JSON as it is sent. Default: none. */
  body?: StandardSchemaV1
  /** The media type, such as `text/csv`. Default: `application/json` if there is a `body`, and else no content. */
  type?: string
}

/** What a route takes and gives. Each schema may be of any library that implements Standard Schema. */
export interface RouteSchemas<
  Params = unknown,
  Query = unknown,
  Headers = unknown,
  Body = unknown,
  Files extends FileRules | undefined = FileRules | undefined,
  Request = HttpRequest<RouteParams>,
> {
  /** Checks the values of the route's placeholders, which are text. */
  params?: StandardSchemaV1<unknown, Params>
  /** Checks the nested query, whose values are text. */
  query?: StandardSchemaV1<unknown, Query>
  /** Checks the headers, by their lower-case names. */
  headers?: StandardSchemaV1<unknown, Headers>
  /** Checks the parsed body, which is undefined if the request has none. */
  body?: StandardSchemaV1<unknown, Body>
  /** Checks the uploads of each field. A file in any other field is refused. */
  files?: Files
  /** `'json'`, `'form'`, a media type, or a list. Other bodies get 415. Default: `'form'` with `files`, else `'json'`. */
  bodyType?: BodyType | readonly BodyType[]
  /** The responses by status, by a range such as `4XX`, or as `default`. `null` is one without content. */
  responses?: { readonly [Status in number | `${2 | 3 | 4 | 5}XX` | 'default']?: Declared }
  /**
   * Answers invalid input, such as with the form and its errors. `response` has the status 422. Return undefined for the
   * usual answer. It also gets a `ValidationError` that the handler throws.
   */
  onInvalid?: (
    request: Request,
    response: HttpResponse,
    error: ValidationError,
  ) => Awaitable<HttpResponse | Response | undefined>
  /** Says in one line what the route does, in the OpenAPI document. */
  summary?: string
  /** Says more about the route, in the OpenAPI document. */
  description?: string
  /** Groups the route with others, in the OpenAPI document. Default: the controller's name. */
  tags?: readonly string[]
  /** Names the route in generated clients. Default: the route's name, or else its controller and action. */
  operationId?: string
  /** Marks the route as one to stop using, in the OpenAPI document. Default: false. */
  deprecated?: boolean
}

type BodyType = 'json' | 'form' | `${string}/${string}`
type Declared = StandardSchemaV1 | ResponseDescription | null

/** The outputs of a route's schemas. A part without a schema is undefined. */
export interface ValidatedInput<Params, Query, Headers, Body, Files> {
  /** The output of the schema `params`. */
  readonly params: Awaited<Params>
  /** The output of the schema `query`. */
  readonly query: Awaited<Query>
  /** The output of the schema `headers`. */
  readonly headers: Awaited<Headers>
  /** The output of the schema `body`. */
  readonly body: Awaited<Body>
  /** The uploads by field: a list for a rule with a `maxCount`, and else one file. */
  readonly files: FilesOf<Files>
}

/** The key under which a validated handler keeps its schemas. */
export const SCHEMAS = Symbol('schemas')

export const SCHEMA_PARTS = ['params', 'query', 'headers', 'body'] as const
const TEXTS = ['summary', 'description', 'operationId'] as const
const OPTIONS = [...SCHEMA_PARTS, 'files', 'bodyType', 'responses', 'onInvalid', ...TEXTS, 'tags', 'deprecated']

/** Throws a TypeError that names an option which is unknown or invalid. */
export function checkRouteSchemas(schemas: RouteSchemas): void {
  if (typeof schemas !== 'object' || schemas === null || isSchema(schemas)) {
    throw new TypeError('validated takes the schemas by their part first, as in validated({ body: Cake }, handler).')
  }
  checkOptionNames(schemas, OPTIONS, 'validated')
  // A schema that is undefined by mistake, as in an import cycle, would let everything through.
  for (const part of SCHEMA_PARTS) if (part in schemas) checkSchema(schemas[part], `"${part}"`)
  if ('files' in schemas) checkFileRules(schemas.files as FileRules)
  checkBodyTypes(schemas)
  if (schemas.responses !== undefined) checkResponses(schemas.responses)

  const { onInvalid, tags, deprecated } = schemas
  if (onInvalid !== undefined && typeof onInvalid !== 'function') throw invalid('onInvalid', 'a function')
  for (const name of TEXTS) if (typeof (schemas[name] ?? '') !== 'string') throw invalid(name, 'a text')
  if (tags !== undefined && !(Array.isArray(tags) && tags.every((tag) => typeof tag === 'string'))) {
    throw invalid('tags', 'a list of texts')
  }
  if (typeof (deprecated ?? false) !== 'boolean') throw invalid('deprecated', 'true or false')
}

/** Gives the long form of an entry of `responses`. */
export function describedResponse(declared: Declared): ResponseDescription {
  return isSchema(declared) ? { body: declared } : (declared ?? {})
}

function checkResponses(responses: NonNullable<RouteSchemas['responses']>): void {
  if (typeof responses !== 'object' || responses === null || isSchema(responses)) {
    throw invalid('responses', 'an object with a schema for each status, such as { 200: Cake }')
  }
  for (const [status, declared] of Object.entries(responses)) {
    if (!/^(?:[2-5](?:\d\d|XX)|default)$/.test(status)) {
      throw new TypeError(`Invalid key "${status}" in "responses": give a status, a range such as "4XX", or "default".`)
    }
    if (declared === null || isSchema(declared)) continue
    if (typeof declared !== 'object') throw notASchema(declared, `The response ${status}`)
    checkOptionNames(declared, ['description', 'body', 'type'], `The response ${status}, which is no Standard Schema,`)
    if ('body' in declared) checkSchema(declared.body, `The body of the response ${status}`)
    for (const name of ['description', 'type'] as const) {
      if (typeof (declared[name] ?? '') !== 'string') throw invalid(`responses.${status}.${name}`, 'a text')
    }
  }
}

function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as Partial<StandardSchemaV1> | null | undefined)?.['~standard']?.validate === 'function'
}

function checkSchema(value: unknown, what: string): void {
  if (!isSchema(value)) throw notASchema(value, what)
}

function notASchema(value: unknown, what: string): TypeError {
  const given = value === undefined ? 'undefined' : 'no Standard Schema'
  return new TypeError(`${what} of validated is ${given}: give one schema, such as z.object({ … }) from Zod.`)
}

function invalid(option: string, wanted: string): TypeError {
  return new TypeError(`"${option}" of validated must be ${wanted}.`)
}
