// The parser drops comments, so they are read from the lines around a node. They come from the text without secrets.

import { comment } from '../../emit/syntax.ts'
import type { Node } from '../../php/ast.ts'
import type { PhpFile } from '../../php/php-file.ts'
import { showMasked } from '../../php/secret-literals.ts'

/** Returns the comments on the lines above a statement or member, after an empty line if there is one. */
export function commentsBefore({ masked }: PhpFile, node: Node): string[] {
  const offset = node.loc?.start.offset ?? 0
  const lines = masked.slice(Math.max(0, offset - 5000), offset).split('\n')
  if (!/^\s*((public|protected|private|static|final|readonly|const|var|\??\w+) +)*$/.test(lines.pop() ?? '')) return []
  const found: string[] = []
  for (let isInBlock = false; lines.length > 0; ) {
    const line = (lines.pop() as string).trim()
    const endsBlock: boolean = line.endsWith('*/') && (line.startsWith('/*') || !line.includes('/*'))
    if (!isInBlock && !endsBlock && !/^(\/\/|#(?!\[)|$)/.test(line)) break
    isInBlock = (isInBlock || endsBlock) && !line.includes('/*')
    const text = line.replace(/^(\/\/+|#|\/\*+|\*+(?!\/))\s?|\s*\*+\/$/g, '')
    if (line === '' || text.trim() !== '') found.unshift(text)
  }
  // The tags of a doc comment describe PHP's types.
  const tag = found.findIndex((text) => /^\s*\{?@/.test(text))
  const texts = (tag === -1 ? found : found.slice(0, tag)).filter(Boolean)
  return [...(found[0] === '' ? [''] : []), ...texts.flatMap((text) => comment(showMasked(text)))]
}

/** Returns the comment at the end of a statement's last line. */
export function commentAfter({ masked }: PhpFile, node: Node): string[] {
  const offset = node.loc?.end.offset ?? 0
  const text = /^;?[ \t]*(?:\/\/|#(?!\[))[ \t]*([^@\s].*)/.exec(masked.slice(offset, offset + 500))?.[1]
  return text ? comment(showMasked(text)) : []
}
