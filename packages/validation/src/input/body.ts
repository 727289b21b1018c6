import { type HttpRequest, UnsupportedMediaTypeError } from '@dobos/http'
import { quote } from '@dobos/http/internal'
import type { RouteSchemas } from './route-schemas.ts'

export const JSON_TYPE = 'application/json'
export const MULTIPART_TYPE = 'multipart/form-data'
export const URL_ENCODED_TYPE = 'application/x-www-form-urlencoded'

const SHORTHANDS: Readonly<Record<string, readonly string[]>> = {
  json: [JSON_TYPE],
  form: [URL_ENCODED_TYPE, MULTIPART_TYPE],
}

/** Lists the media types that a route takes, which are none if it takes no body. */
export function bodyTypesOf({ body, files, bodyType = files ? 'form' : 'json' }: RouteSchemas): readonly string[] {
  if (body === undefined && files === undefined) return []
  if (typeof bodyType === 'string') return SHORTHANDS[bodyType] ?? [bodyType.toLowerCase()]
  return [...new Set(bodyType.flatMap((type) => SHORTHANDS[type] ?? type.toLowerCase()))]
}

/** Throws a TypeError for a `bodyType` that is invalid, or does not go with the other options. */
export function checkBodyTypes(schemas: RouteSchemas): void {
  const { bodyType, body, files } = schemas
  if (bodyType === undefined) return
  const given = [bodyType].flat()
  if (given.length === 0 || !given.every((type) => /^(?:json|form|[\w.-]+\/[\w.+-]+)$/.test(type))) {
    const advice = `give 'json', 'form', a media type such as 'text/csv', or a list of them`
    throw new TypeError(`Invalid bodyType ${JSON.stringify(bodyType)}: ${advice}.`)
  }
  if (!body && !files) throw new TypeError('"bodyType" of validated has no effect without "body" or "files".')
  if (files && !bodyTypesOf(schemas).includes(MULTIPART_TYPE)) {
    throw new TypeError(`Uploads come only in a form: add 'form' to the "bodyType" of validated, or leave that out.`)
  }
}

/** Gives the media type in a Content-Type header, without its parameters. */
export function mediaTypeOf(line: string): string {
  const end = line.indexOf(';')
  return (end === -1 ? line : line.slice(0, end)).trim().toLowerCase()
}

export function isJsonType(type: string): boolean {
  return type === JSON_TYPE || type.endsWith('+json')
}

export function isFormType(type: string): boolean {
  return type === URL_ENCODED_TYPE || type === MULTIPART_TYPE
}

/** Gives the parsed body, or undefined if there is none. Throws a 415 unless `type` is among those `accepted`. */
export function readBody(request: HttpRequest, type: string, accepted: readonly string[]): unknown {
  const isAccepted = accepted.includes(type) || (isJsonType(type) && accepted.includes(JSON_TYPE))
  const { parsedBody } = request
  if (isAccepted && parsedBody !== undefined) return parsedBody
  // A test, or a layer, may set a parsed body on a request that has no content.
  if (!hasContent(request, type)) return type === '' ? parsedBody : undefined
  if (!isAccepted) {
    const problem = type === '' ? 'The body has no Content-Type' : `This route takes no ${quote(type)}`
    const headers = { accept: accepted.join(', ') }
    throw new UnsupportedMediaTypeError(`${problem}: send ${accepted.join(' or ')}.`, { headers })
  }
  throw new Error(
    `No layer has parsed this ${type} body: put BodyParserMiddleware ahead of the route, with a parser for that type.`,
  )
}

function hasContent(request: HttpRequest, type: string): boolean {
  const length = request.getHeaderLine('content-length')
  if (length !== '') return Number(length) > 0
  const { body } = request
  if (typeof body === 'string' || body instanceof Uint8Array) return body.length > 0
  // Some hosts give a stream even when nothing was sent.
  return request.hasHeader('transfer-encoding') || (body !== null && type !== '')
}
