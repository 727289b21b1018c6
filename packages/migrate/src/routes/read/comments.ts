import type { PhpFile } from '../../php/php-file.ts'
import { showMasked } from '../../php/secret-literals.ts'

const COMMENT = /\/\*[\s\S]*?\*\/|(?:\/\/|#).*/g
/** The header that CakePHP's skeleton gives each file, and notes for a tool that reads PHP. */
const NOT_KEPT = /@(copyright|license|var|psalm-|phpstan-)|^\W*phpcs:/

/** Returns the comments between two statements. An empty text stands for an empty line. */
export function commentsBetween(file: PhpFile, start: number, end: number): string[] {
  const gap = file.masked.slice(start, Math.max(start, end))
  // The parser gives some blocks a position that includes code, whose strings may look like comments.
  if (/['"$]/.test(gap.replace(COMMENT, ''))) return []
  const found = gap.match(new RegExp(`${COMMENT.source}|\\n[ \\t]*\\n`, 'g')) ?? []
  return found.filter((text) => !NOT_KEPT.test(text)).map((text) => showMasked(withoutMarks(text)))
}

function withoutMarks(comment: string): string {
  if (!comment.startsWith('/*')) return comment.replace(/^(\/\/+|#+) ?/, '').trimEnd()
  return comment
    .replace(/^\/\*+|\*+\/$/g, '')
    .replace(/^[ \t]*\*? ?/gm, '')
    .trim()
}
