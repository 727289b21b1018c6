import { JSON_TYPE } from '../input/body.ts'
import { describedResponse, type RouteSchemas, SCHEMA_PARTS } from '../input/route-schemas.ts'
import { INPUT_PARTS } from '../input/validation-error.ts'
import type { JsonSchema } from '../json-schema.ts'
import type { Components } from './components.ts'
import type { Operation } from './document.ts'

const PROBLEM_MEMBERS = {
  type: { type: 'string', format: 'uri-reference' },
  title: { type: 'string' },
  status: { type: 'integer' },
  detail: { type: 'string' },
}

const FAULT: JsonSchema = {
  type: 'object',
  properties: {
    in: { type: 'string', enum: INPUT_PARTS, description: 'The part of the request.' },
    pointer: { type: 'string', description: 'The place in that part, as a JSON Pointer such as #/layers/0/name.' },
    detail: { type: 'string', description: 'What is wrong there.' },
  },
  required: ['in', 'pointer', 'detail'],
}

const PROBLEM_SCHEMAS: Readonly<Record<string, JsonSchema>> = {
  Problem: {
    type: 'object',
    description: 'Problem details, as in RFC 9457.',
    properties: PROBLEM_MEMBERS,
    required: ['type', 'title', 'status'],
  },
  ValidationProblem: {
    type: 'object',
    description: 'Problem details, with the faults of the request.',
    properties: { ...PROBLEM_MEMBERS, errors: { type: 'array', items: FAULT } },
    required: ['type', 'title', 'status', 'errors'],
  },
}

/** The errors that Dobos itself answers with: the name of each one's component, and when it is sent. */
const ERRORS: Readonly<Record<string, readonly [name: string, description: string]>> = {
  400: ['BadRequest', 'The query or the body cannot be read.'],
  401: ['Unauthorized', 'The credentials are missing or wrong.'],
  403: ['Forbidden', 'The user may not do this.'],
  413: ['ContentTooLarge', 'The body is over a limit.'],
  415: ['UnsupportedMediaType', 'The body has a media type that this route does not take.'],
  422: ['UnprocessableContent', 'The request does not fit the schemas.'],
  default: ['Error', 'Any other error.'],
}

const PHRASES: Readonly<Record<string, string>> = {
  200: 'OK',
  201: 'Created',
  202: 'Accepted',
  204: 'No Content',
  404: 'Not Found',
  409: 'Conflict',
  2: 'Success',
  3: 'Redirection',
  4: 'Client error',
  5: 'Server error',
}

/** Describes the responses that a route declares, and the errors of its schemas and of the `refusals` of its layers. */
export function responsesOf(
  schemas: RouteSchemas,
  refusals: readonly number[],
  components: Components,
  route: string,
): Operation['responses'] {
  const responses: Operation['responses'] = {}
  for (const [status, declared] of Object.entries(schemas.responses ?? {})) {
    const { body, type = body && JSON_TYPE, description } = describedResponse(declared ?? null)
    const schema = body && components.describe(body, `The ${status} response of ${route}`)
    responses[status] = {
      description: description ?? PHRASES[status] ?? PHRASES[status.charAt(0)] ?? 'Any other response',
      content: type === undefined ? undefined : { [type]: { schema } },
    }
  }
  if (Object.keys(responses).length === 0) {
    responses['2XX'] = { description: 'The route does not describe its response.', content: { '*/*': { schema: {} } } }
  }

  const takesBody = schemas.body || schemas.files
  const statuses = [
    ...refusals,
    ...(takesBody || schemas.query ? [400] : []),
    ...(takesBody ? [413, 415] : []),
    ...(takesBody || SCHEMA_PARTS.some((part) => schemas[part]) ? [422] : []),
    'default',
  ]
  for (const status of statuses) responses[status] ??= errorResponse(String(status), components)
  return responses
}

function errorResponse(status: string, components: Components): { $ref: string } {
  const [name, description] = ERRORS[status] ?? [`Error${status}`, 'A layer refused the request.']
  const problem = status === '422' ? 'ValidationProblem' : 'Problem'
  components.root.components.responses[name] ??= {
    description,
    content: {
      'application/problem+json': { schema: components.adopt({ $ref: `#/$defs/${problem}`, $defs: PROBLEM_SCHEMAS }) },
    },
  }
  return { $ref: `#/components/responses/${name}` }
}
