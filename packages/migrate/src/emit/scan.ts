const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//.source
const STRING = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\[\s\S])*`/.source
/** A slash starts a pattern, and is no division, where no operand comes before it. */
const PATTERN = /(?<=(?:[(,=:[!&|?{;>]|\breturn|^)\s{0,40})\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//.source

/** Matches each comment (group 1), string (group 2) and regular expression in TypeScript. */
export const TEXT = new RegExp(`(?=[/'"\`])(?:(${COMMENT})|(${STRING})|${PATTERN})`, 'gm')

/** Puts spaces in the place of comments, and of what is inside strings. Every position stays as it was. */
export function blankOutText(code: string): string {
  const blank = (text: string): string => text.replace(/[^\n]/g, ' ')
  return code.replace(TEXT, (text, _comment, string) =>
    string ? text[0] + blank(text.slice(1, -1)) + text[0] : blank(text),
  )
}

/** Returns only what runs of some TypeScript: its code, and the expressions in its templates. */
export function withoutText(code: string): string {
  return code.replace(TEXT, (text) => (text.startsWith('`') ? ` ${(text.match(/\$\{[^}]*/g) ?? []).join(' ')} ` : "''"))
}
