import { type Awaitable, andThen, type HttpRequest, type HttpResponse } from '@dobos/http'
import { escapeControls, exchangeOf, isStream, summarize } from '@dobos/http/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isJsonType, JSON_TYPE, mediaTypeOf } from './body.ts'
import { describedResponse, type RouteSchemas } from './route-schemas.ts'
import { runSchema } from './run-schema.ts'
import { keysOf, toPointer } from './validation-error.ts'

type Responses = NonNullable<RouteSchemas['responses']>
type Answer = HttpResponse | Response

const MAX_REPORTED = 10

/** Logs how a response differs from what its route declares. It is sent all the same, as it would be in production. */
export function checkResponse(request: HttpRequest, answer: Answer, responses: Responses): Awaitable<Answer> {
  // Routing has a better message for a handler that gave no response.
  if (typeof answer?.status !== 'number') return answer
  const report = (problems: readonly string[]): Answer => {
    if (problems.length === 0) return answer
    const route = `${request.method} ${request.getAttribute('params').template ?? request.path}`
    const more = problems.length > MAX_REPORTED ? `; and ${problems.length - MAX_REPORTED} more` : ''
    const listed = problems.slice(0, MAX_REPORTED).join('; ') + more
    const message = `The ${answer.status} response of ${route} does not fit its "responses": ${listed}.`
    exchangeOf(request).settings.logger.error(escapeControls(message))
    return answer
  }
  const reportFailure = (error: unknown): Answer => report([`checking it failed with: ${summarize(error).message}`])
  try {
    const problems = findProblems(answer, responses)
    return problems instanceof Promise ? problems.then(report, reportFailure) : report(problems)
  } catch (error) {
    return reportFailure(error)
  }
}

function findProblems(answer: Answer, responses: Responses): Awaitable<string[]> {
  const { status } = answer
  const key = [status, `${Math.floor(status / 100)}XX`, 'default'].find((one) => one in responses)
  // Redirects and errors often come from shared code, and every route's document has a default for errors.
  if (key === undefined) return status < 300 ? ['that status is not listed'] : []

  const { body, type = body && JSON_TYPE } = describedResponse(responses[key as number] ?? null)
  if (type === undefined) return answer.body === null || answer.body === '' ? [] : ['it has content, but lists none']
  const line = answer instanceof Response ? answer.headers.get('content-type') : answer.getHeaderLine('content-type')
  const sent = mediaTypeOf(line ?? '')
  const fits = [sent, sent.replace(/\/.*/, '/*'), '*/*', isJsonType(sent) && JSON_TYPE].includes(mediaTypeOf(type))
  if (!fits) return [`its Content-Type is "${sent}", and not ${type}`]
  if (body === undefined || !isJsonType(sent)) return []

  if (answer instanceof Response)
    return answer
      .clone()
      .text()
      .then((text) => checkJson(text, body))
  // Reading a stream would hold it back.
  if (isStream(answer.body)) return []
  return andThen(typeof answer.body === 'string' ? answer.body : answer.text(), (text) => checkJson(text, body))
}

function checkJson(text: string, schema: StandardSchemaV1): Awaitable<string[]> {
  return andThen(runSchema(schema, JSON.parse(text)), (result) =>
    result.issues
      ? result.issues.map(({ path, message }) => `${toPointer(keysOf(path))}: ${message}`)
      : droppedKeys(JSON.parse(text), result.value, []).map(
          (pointer) => `${pointer} is sent, but is not in the schema`,
        ),
  )
}

/** Finds the keys that the schema strips. Nothing strips them from the response, and one may be a password's hash. */
function droppedKeys(sent: unknown, kept: unknown, path: readonly string[]): string[] {
  if (!isData(sent) || !isData(kept)) return []
  return Object.entries(sent).flatMap(([key, value]) =>
    Object.hasOwn(kept, key) ? droppedKeys(value, Reflect.get(kept, key), [...path, key]) : toPointer([...path, key]),
  )
}

function isData(value: unknown): value is object {
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]'
}
