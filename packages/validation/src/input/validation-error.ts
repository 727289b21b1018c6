import { UnprocessableContentError } from '@dobos/http'
import type { StandardSchemaV1 } from '@standard-schema/spec'

export const INPUT_PARTS = ['params', 'query', 'headers', 'body', 'files'] as const
export type InputPart = (typeof INPUT_PARTS)[number]

/** An issue as Standard Schema gives it, with the part of the request that it is about. */
export interface InputIssue extends StandardSchemaV1.Issue {
  /** The part of the request. Default: `'body'`. */
  readonly in?: InputPart
}

/** One fault of a request, as a client gets it. */
export interface InputFault {
  /** The part of the request. */
  readonly in: InputPart
  /** The place in that part, as a JSON Pointer (RFC 6901) in a URI fragment, such as `#/layers/0/name`. */
  readonly pointer: string
  /** The schema's message. */
  readonly detail: string
}

// These keep the answer small, whatever was sent. Messages may quote a value, and keys may be the client's own.
const MAX_FAULTS = 50
const MAX_TEXT_LENGTH = 500
const FIELDS_IN_MESSAGE = 5

/**
 * Answers 422, with a pointer and a message for each of the first 50 faults. `validated` throws it for invalid input,
 * and a handler can throw it for what only the handler finds out.
 *
 * @example throw new ValidationError([{ path: ['name'], message: 'This name is taken.' }])
 */
export class ValidationError extends UnprocessableContentError {
  /** The faults, as the member `errors` of the problem details lists them. */
  readonly errors: readonly InputFault[]
  /** The messages by a form's field name, such as `address[city]`. Those about a whole part are under `''`. */
  readonly fields: Readonly<Record<string, readonly string[] | undefined>>

  /** Throws a TypeError unless `issues` is a list. */
  constructor(issues: readonly InputIssue[]) {
    if (!Array.isArray(issues)) {
      throw new TypeError("ValidationError takes a list, such as [{ path: ['name'], message: 'This name is taken.' }].")
    }
    const errors: InputFault[] = []
    const fields: Record<string, string[]> = Object.create(null)
    const places = new Set<string>()
    for (const { in: part = 'body', path, message } of issues.slice(0, MAX_FAULTS) as InputIssue[]) {
      const keys = keysOf(path)
      const detail = shorten(String(message))
      const field = keys.map((key, index) => (index === 0 ? key : `[${key}]`)).join('')
      errors.push({ in: part, pointer: toPointer(keys), detail })
      fields[field] = [...(fields[field] ?? []), detail]
      places.add([part, ...keys].join('.'))
    }
    super(summarize([...places], issues.length), { extensionMembers: { errors } })
    this.errors = errors
    this.fields = fields
  }
}

/** Gives the keys of an issue's path as text. A path that is too long ends early, and so points at a parent. */
export function keysOf(path: StandardSchemaV1.Issue['path'] = []): string[] {
  const keys: string[] = []
  let length = 0
  for (const segment of path) {
    const key = String(typeof segment === 'object' ? segment.key : segment).toWellFormed()
    length += key.length + 1
    if (length > MAX_TEXT_LENGTH) break
    keys.push(key)
  }
  return keys
}

/** Writes a JSON Pointer as a URI fragment. */
export function toPointer(keys: readonly string[]): string {
  return ['#', ...keys.map((key) => encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1')))].join('/')
}

function shorten(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH).toWellFormed()}…` : text
}

/** The message is logged, so it names only places: a schema's message may quote a password. */
function summarize(places: readonly string[], count: number): string {
  if (count === 0) return 'The request is not valid.'
  const more = places.length > FIELDS_IN_MESSAGE ? ' and more' : ''
  const cut = count > MAX_FAULTS ? ` The first ${MAX_FAULTS} of its ${count} faults are listed.` : ''
  return `The request is not valid: check ${places.slice(0, FIELDS_IN_MESSAGE).join(', ')}${more}.${cut}`
}
