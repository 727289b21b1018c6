// Says what changes when dispatcher filters are rewritten as middleware.

import { type Filter, inEffectiveOrder } from '../filters/filter.ts'
import { childrenOf, descendants, isFunction, type Node, nameOf } from '../php/ast.ts'
import { parsePhp } from '../php/php-file.ts'
import type { Finding } from '../php/source.ts'
import type { Warning } from './warnings.ts'

/** What the hooks of one phase may do. */
interface Conduct {
  /** It returns a response, and lets later hooks run. */
  answersAndGoesOn: boolean
  answers: boolean
  /** It stops the phase without an answer. */
  onlyStops: boolean
  exits: boolean
}

/** Warns of what changes when the filters, given in their effective order, become middleware in that order. */
export function middlewareWarnings(filters: Filter[]): Warning[] {
  const names = (some: Filter[]): string => some.map(({ name }) => name).join(', ')
  const after = filters.filter(({ phases }) => phases.includes('after'))
  const own = filters.flatMap((filter, index): Finding[] => {
    const { name, source, phases, options, filterClass } = filter
    const [first, last] = [conductOf(filter, 'before'), conductOf(filter, 'after')]
    const later = filters.slice(index + 1).filter((other) => other.phases.includes('before'))
    const earlier = after.filter((other) => filters.indexOf(other) < index)
    const isConditional = [...options, ...(filterClass?.defaults ?? [])].some(
      ({ key }) => key === 'for' || key === 'when',
    )
    const messages = [
      first.answersAndGoesOn &&
        later.length > 0 &&
        `${name} may return a response. As middleware it would then stop ${names(later)}, which now still run.`,
      first.answers &&
        earlier.length > 0 &&
        `${name} may return a response. As middleware it would pass the after hooks of ${names(earlier)}, which it now skips.`,
      (first.onlyStops || last.onlyStops) &&
        `${name} may stop its phase. Middleware cannot skip later filters and still reach the action.`,
      (first.exits || last.exits) &&
        `${name} may end the request with exit or die. In a filter, that is stopPropagation() and a returned response.`,
      isConditional &&
        phases.includes('after') &&
        `${name}'s conditions are asked again before its after hook. As middleware, ask them after next() too.`,
      filter.priority === undefined &&
        `${name}'s priority is only known when the PHP runs. It is listed as if it were 10.`,
    ]
    return messages.flatMap((message) => (message ? [{ file: source.file, line: source.line, message }] : []))
  })

  const [now, then] = [names(inEffectiveOrder(after, 'after')), names(after.toReversed())]
  const general = [
    after.length > 1 &&
      (now === then
        ? `After hooks run in the order ${now}. As middleware, that order stays.`
        : `As middleware, after hooks run in reverse: ${then}, where now it is ${now}.`),
    own.some(({ message }) => message.includes('may return a response')) &&
      'As middleware, a returned response stops later filters, and earlier ones still see it on its way out. ' +
        'Now later before hooks still run, and no after hook does.',
  ]
  return [...general.flatMap((message) => (message ? { file: null, line: null, message } : [])), ...own]
}

function conductOf({ phases, callable, filterClass }: Filter, phase: Filter['phases'][number]): Conduct {
  const methods = [`${phase}Dispatch`, 'handle'].flatMap((name) => filterClass?.methods.get(name) ?? [])
  const php = callable ? `${callable.php};` : `class Hooks { ${methods.map(({ php }) => php).join('\n')} }`
  const text = phases.includes(phase) ? `<?php ${php}` : ''
  const { root } = parsePhp({ text, guessedLines: [] }, '', '')
  const blocks = descendants(root)
    .filter(isFunction)
    .filter((one, _, all) => !all.some((outer) => outer !== one && descendants(outer).includes(one)))
    .flatMap(({ kind, body }): Node | Node[] =>
      kind === 'arrowfunc' ? [{ kind: 'return', expr: body as Node }] : ((body as Node | null) ?? []),
    )
  const conduct = { answersAndGoesOn: false, answers: false, onlyStops: false, exits: false }
  for (const block of blocks) {
    if (walk(block, false, conduct)) conduct.onlyStops = true
  }
  // A helper method may end the request too.
  const helpers = phases.includes(phase) ? (filterClass?.rest ?? []).map(({ php }) => php).join('\n') : ''
  conduct.exits = descendants(root).some(endsRequest) || /^[^/#*'"\n]*\b(exit|die)\s*[(;]/im.test(helpers)
  return conduct
}

/** Follows statements in order, and returns whether they may end with the phase stopped and no answer given. */
function walk(node: Node, isStopped: boolean, conduct: Conduct): boolean {
  if (node.kind === 'return') {
    const isAnswer = Boolean(node.expr) && !['boolean', 'nullkeyword'].includes(node.expr?.kind ?? '')
    conduct.answers ||= isAnswer
    conduct.answersAndGoesOn ||= isAnswer && !isStopped
    conduct.onlyStops ||= !isAnswer && (isStopped || node.expr?.value === false)
    return false
  }
  if (node.kind === 'throw' || endsRequest(node)) return false
  if (isFunction(node)) return isStopped
  if (node.kind === 'call' && /^stopPropagation$/i.test(nameOf(node.what?.offset))) return true
  if (node.kind === 'if') {
    return [node.body as Node | null, node.alternate]
      .map((side) => (side ? walk(side, isStopped, conduct) : isStopped))
      .includes(true)
  }
  return childrenOf(node).reduce((stopped, child) => walk(child, stopped, conduct), isStopped)
}

function endsRequest({ kind, what }: Node): boolean {
  return kind === 'exit' || (kind === 'call' && /^(_stop|exit|die)$/i.test(nameOf(what?.offset ?? what)))
}
