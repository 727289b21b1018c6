import type { EarlyAnswer } from '../cakephp/early-answers.ts'
import { block, comment, paragraphs, phpComment, quote } from '../emit/syntax.ts'
import { formatLocation } from '../php/source.ts'
import type { Reading } from './migration.ts'
import type { Part, Piece } from './part.ts'

const LEFT = 'the code that answers during start-up'

/** Writes src/start-up.ts, with a layer for each statement of PHP's start-up that sends a header or may exit. */
export function writeEarlyAnswers({ earlyAnswers }: Reading): Part {
  if (earlyAnswers.length === 0) return { files: {}, pieces: [], warnings: [] }
  const lines = paragraphs([
    [
      "import type { MiddlewareQueue } from '@dobos/middleware-queue'",
      ...(earlyAnswers.every(({ header }) => header) ? [] : ["import { notPorted } from '@dobos/proxy'"]),
    ],
    [
      '/** Adds a layer for what PHP did to a request while it started, which was ahead of all its middleware. */',
      ...block('export function startUp(queue: MiddlewareQueue): void {', paragraphs(earlyAnswers.map(writeLayer))),
    ],
  ])
  const pieces = earlyAnswers.map(({ header, name = LEFT, source: { file, line } }): Piece => {
    if (header)
      return { kind: 'middleware', name: `the header ${header.name}`, file, line, status: 'translated', detail: '' }
    const detail = 'It may be a guard, so PHP answers every request until its layer in src/start-up.ts is ported.'
    return { kind: 'middleware', name, file, line, status: 'left', detail }
  })
  return { files: { 'src/start-up.ts': `${lines.join('\n')}\n` }, pieces, warnings: [] }
}

function writeLayer({ source, name = LEFT, header }: EarlyAnswer): string[] {
  const at = formatLocation(source)
  if (!header)
    return block(
      'queue.push((_request, _response, _next) => {',
      [...phpComment(source), `return notPorted(${quote(`${name} (${at})`)})`],
      '})',
    )
  const changed = `response.withHeader(${quote(header.name)}, ${quote(header.value)})`
  return [...comment(at), `queue.push((request, response, next) => next(request, ${changed}))`]
}
