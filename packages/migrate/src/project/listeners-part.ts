import type { Listener } from '../cakephp/listeners.ts'
import { block, paragraphs, phpComment, quote } from '../emit/syntax.ts'
import { formatLocation, sourceOf } from '../php/source.ts'
import { listenerWarnings } from '../report/warnings.ts'
import type { Reading } from './migration.ts'
import type { Part, Piece } from './part.ts'

/** Writes src/listeners.ts, with a layer that is not ported for each listener that may guard the actions. */
export function writeListeners({ listeners }: Reading): Part {
  const attached = listeners.filter(({ isAttached }) => isAttached)
  const warnings = listenerWarnings(listeners.filter(({ isAttached }) => !isAttached))
  if (attached.length === 0) return { files: {}, pieces: [], warnings }
  const lines = paragraphs([
    ["import type { MiddlewareQueue } from '@dobos/middleware-queue'", "import { notPorted } from '@dobos/proxy'"],
    [
      '/** Adds a layer for each listener of the dispatcher or of all controllers, since any of them may be a guard. */',
      ...block('export function listeners(queue: MiddlewareQueue): void {', paragraphs(attached.map(writeLayer))),
    ],
  ])
  const pieces = attached.map((listener): Piece => {
    const { file, line } = listener.source
    const detail = 'It may guard the actions, so none of them answers until its layer in src/listeners.ts is ported.'
    return { kind: 'middleware', name: describe(listener), file, line, status: 'left', detail }
  })
  return { files: { 'src/listeners.ts': `${lines.join('\n')}\n` }, pieces, warnings }
}

function writeLayer(listener: Listener): string[] {
  const { source, declaration } = listener
  const php = [source, ...(declaration ? [sourceOf(declaration.file, declaration.node)] : [])].flatMap(phpComment)
  const stub = `return notPorted(${quote(`${describe(listener)} (${formatLocation(source)})`)})`
  return block('queue.push((_request, _response, _next) => {', [...php, stub], '})')
}

function describe({ name, events }: Listener): string {
  return `${name} that listens to ${events.join(', ') || 'unknown events'}`.replace(/^([A-Z]\w*) that/, '$1, which')
}
