// Tidies the lines of a block. Nothing here changes what they do.

import { blankOutText } from '../../emit/scan.ts'

const LONGEST = 110

/** Joins the changes of one message into a chain of calls, breaks long chains, and drops spare empty lines. */
export function joinChains(lines: string[]): string[] {
  const joined: string[] = []
  for (const line of lines) {
    const [, target, calls = ''] = /^([\w.]+) = \1((?:\.with\w+)\(.*\))$/.exec(line) ?? []
    const last = joined.at(-1) ?? ''
    const owner = target?.split('.')[0] ?? ''
    // The later call must not read what the earlier one has changed.
    const isIndependent = !new RegExp(`\\b${target?.replaceAll('.', '\\.')}\\b|\\b${owner}[,)]`).test(calls)
    const isChain = new RegExp(`^(let )?${target?.replaceAll('.', '\\.')} = (new )?[\\w.]+\\(.*\\)$`).test(last)
    if (target && isIndependent && isChain && !/[ ]/.test(outerCode(last).replace(/^(let )?\S+ = (new )?/, '')))
      joined[joined.length - 1] += calls
    // Without semicolons, such a line would continue the one before it.
    else if (line !== '' || last !== '') joined.push(/^[([`]/.test(line) ? `;${line}` : line)
  }
  if (joined.at(-1) === '') joined.pop()
  return joined.flatMap(breakChain)
}

/** Returns a line of the same length, with `_` for all that is inside brackets. */
function outerCode(line: string): string {
  let depth = 0
  return blankOutText(line).replace(/./g, (character) => {
    if (')]}'.includes(character)) depth--
    const shown = depth === 0 ? character : '_'
    if ('([{'.includes(character)) depth++
    return shown
  })
}

function breakChain(line: string): string[] {
  if (line.length <= LONGEST || /^(\s|\/\/)/.test(line)) return [line]
  const starts = [...outerCode(line).matchAll(/\.with\w+\(/g)].map(({ index }) => index)
  if (line.slice(0, starts[0]).endsWith(' php')) starts.shift()
  if (starts.length < 2) return breakTest(line)
  return [0, ...starts].map((start, index) => `${index > 0 ? '  ' : ''}${line.slice(start, starts[index])}`)
}

/** Breaks a long condition after each of its outermost `||`, or else `&&`. */
function breakTest(line: string): string[] {
  const [, head, test = '', tail] =
    /^(if \()(.*)(\) \{)$/.exec(line) ?? /^(return |(?:const|let) \w+ = )(.*)()$/.exec(line) ?? []
  const outer = outerCode(test)
  const operator = outer.includes(' || ') ? / \|\| /g : / && /g
  const ends = [...outer.matchAll(operator)].map(({ index }) => index + 4)
  if (ends.length === 0 || /[?`_]$| \? /.test(outer)) return [line]
  const parts = [0, ...ends].map((start, index) => `  ${test.slice(start, ends[index]).trimEnd()}`)
  return tail ? ['if (', ...parts, ') {'] : [`${head}(`, ...parts, ')']
}
