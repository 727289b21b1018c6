import { HttpError, type HttpRequest, type HttpResponse } from '@dobos/http'
import { causeChain, formatError, stackFrames, summarize } from '@dobos/http/internal'
import { debugPage } from './debug-page.ts'
import type { ErrorContext } from './error-handler-middleware.ts'
import { publicPage } from './page.ts'

export const FORMATS = ['html', 'json', 'text'] as const
export type Format = (typeof FORMATS)[number]

// Browsers always name HTML, so a client without a preference is most likely a program.
const FORMAT_BY_TYPE: Readonly<Record<string, Format>> = {
  'application/problem+json': 'json',
  'application/json': 'json',
  'text/html': 'html',
  'text/plain': 'text',
}

/** Chooses the format that the client's Accept header prefers, or text if it accepts none of them. */
export function negotiate(request: HttpRequest): Format {
  return FORMAT_BY_TYPE[request.accepts(Object.keys(FORMAT_BY_TYPE)) ?? ''] ?? 'text'
}

/** Makes the built-in error page. */
export function render(context: ErrorContext): HttpResponse {
  const { error, status, title, format, debug, response } = context
  switch (format) {
    case 'html':
      return response.withHtml((debug ? debugPage : publicPage)(context, faultsOf(context)))
    case 'json':
      return response.withJson(problemDetails(context)).withHeader('content-type', 'application/problem+json')
    case 'text':
      return debug ? response.withText(`${status} ${title}\n${formatError(error)}\n`) : response
  }
}

/** Builds the problem details of RFC 9457. */
function problemDetails(context: ErrorContext): object {
  const { error, status, title, detail, debug } = context
  // An extension may name the problem's type and title, but the status is that of the response.
  const members = Object.assign({ type: 'about:blank', title, status, detail }, extensionsOf(context), { status })
  if (!debug) return members
  const chain = causeChain(error).map((link) => ({ ...summarize(link), stack: stackFrames(link) }))
  // A client must find the error's own `errors` in debug too.
  return { ...members, detail: summarize(error).message, ['errors' in members ? 'causes' : 'errors']: chain }
}

/** Gives the error's extension members. Clients may see them if they may see its message. */
function extensionsOf({ error, status }: ErrorContext): HttpError['extensionMembers'] {
  const isPublic = error instanceof HttpError && status < 500 && Reflect.get(error, 'expose') !== false
  return isPublic ? error.extensionMembers : undefined
}

/** Words each item of the member `errors`, which RFC 9457 suggests for the faults of a request. */
function faultsOf(context: ErrorContext): string[] {
  const errors = extensionsOf(context)?.errors
  return (Array.isArray(errors) ? errors : [])
    .filter((fault) => typeof fault?.detail === 'string')
    .map(({ pointer, detail }) => (/^#\/./.test(pointer) ? `${pointer.slice(2)}: ${detail}` : detail))
}
