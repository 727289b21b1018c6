import type { JsonSchema } from '../json-schema.ts'

/** An OpenAPI 3.1 document. It is plain JSON, so you can add to it. */
export interface OpenApiDocument {
  /** The version of the specification. */
  openapi: string
  /** The title, the version and the other facts about the API. */
  info: { title: string; version: string; summary?: string; description?: string; [field: string]: unknown }
  /** Where the API is served. */
  servers?: Server[]
  /** The operations, by path and lower-case method. */
  paths: Record<string, Partial<Record<Method, Operation>>>
  /** What the operations share. */
  components: {
    schemas: Record<string, JsonSchema>
    responses: Record<string, ResponseObject>
    securitySchemes: Record<string, SecurityScheme>
  }
  /** Names each schema and route that the document does not describe in full, with the reason. */
  'x-undescribed'?: string[]
}

export const METHODS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'trace'] as const
export type Method = (typeof METHODS)[number]

export interface Server {
  url: string
  description?: string
  variables?: Record<string, { default: string; description?: string; enum?: string[] }>
}

export interface Operation {
  operationId?: string
  summary?: string
  description?: string
  tags?: string[]
  deprecated?: boolean
  servers?: Server[]
  security?: Record<string, string[]>[]
  parameters?: Parameter[]
  requestBody?: { required: boolean; content: Content }
  responses: Record<string, ResponseObject | { $ref: string }>
}

export interface Parameter {
  name: string
  in: 'path' | 'query' | 'header'
  description?: string
  required?: boolean
  style?: 'form' | 'deepObject'
  explode?: boolean
  schema: JsonSchema
}

export type Content = Record<string, { schema?: JsonSchema; encoding?: Record<string, object> }>

export interface ResponseObject {
  description: string
  content?: Content
}

export interface SecurityScheme {
  readonly type: string
  readonly [field: string]: unknown
}
