// Strings, numbers and constants.

import { descendants, type Node, nameOf, shortName } from '../../php/ast.ts'
import { concatenate } from '../model/conversions.ts'
import { code, type Expression, literal } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { INT, STRING, typeOf, wide } from '../model/types.ts'
import { fromSetting } from '../model/values.ts'

/** The constants of PHP and CakePHP that are the same on every server. */
export const CONSTANTS = {
  ...{ PHP_EOL: '\n', DS: '/', DIRECTORY_SEPARATOR: '/' },
  ...{ SECOND: 1, MINUTE: 60, HOUR: 3600, DAY: 86_400, WEEK: 604_800, MONTH: 2_592_000, YEAR: 31_536_000 },
  ...{ PHP_URL_SCHEME: 0, PHP_URL_HOST: 1, PHP_URL_PORT: 2, PHP_URL_USER: 3, PHP_URL_PASS: 4, PHP_URL_PATH: 5 },
  ...{ PHP_URL_QUERY: 6, PHP_URL_FRAGMENT: 7 },
  ...{ PATHINFO_DIRNAME: 1, PATHINFO_BASENAME: 2, PATHINFO_EXTENSION: 4, PATHINFO_FILENAME: 8 },
  ...{ FILTER_VALIDATE_INT: 257, FILTER_VALIDATE_BOOLEAN: 258, FILTER_VALIDATE_BOOL: 258, FILTER_VALIDATE_IP: 275 },
  ...{ FILTER_FLAG_IPV4: 1_048_576, FILTER_FLAG_IPV6: 2_097_152, FILTER_NULL_ON_FAILURE: 134_217_728 },
  ...{
    JSON_UNESCAPED_SLASHES: 64,
    JSON_PRETTY_PRINT: 128,
    JSON_UNESCAPED_UNICODE: 256,
    JSON_THROW_ON_ERROR: 4_194_304,
  },
  ...{ FILTER_FLAG_NO_RES_RANGE: 4_194_304, FILTER_FLAG_NO_PRIV_RANGE: 8_388_608 },
  ...{ STR_PAD_LEFT: 0, STR_PAD_RIGHT: 1, STR_PAD_BOTH: 2, PREG_SPLIT_NO_EMPTY: 1, ENT_QUOTES: 3 },
  ...{ ARRAY_FILTER_USE_BOTH: 1, ARRAY_FILTER_USE_KEY: 2, INPUT_SERVER: 5, CASE_LOWER: 0, CASE_UPPER: 1 },
  ...{ DATE_ATOM: 'Y-m-d\\TH:i:sP', DATE_RFC7231: 'D, d M Y H:i:s \\G\\M\\T', DATE_RFC2822: 'D, d M Y H:i:s O' },
  ...{ DATE_RFC1123: 'D, d M Y H:i:s O' },
}

/** Translates a string or a number. A secret is read from the environment. */
export function translateLiteral(scope: Scope, node: Node): Expression {
  const { file } = scope.routine
  const text = String(node.value)
  const at = { file: file.name, line: node.loc?.start.line ?? 0 }
  const secret = scope.unit.module.application.secrets.code(text, at)
  if (node.kind === 'number') {
    if (secret) return code(`Number(${secret})`, INT)
    const number = Number(text.replaceAll('_', '').replace(/^0(?=[0-7]+$)/, '0o'))
    if (Number.isNaN(number)) refuse()
    return /^[\d_]*[.e]/i.test(text) ? { ...literal(number), type: typeOf('float') } : literal(number)
  }
  if (secret) return code(secret, wide(STRING, /[^ -~]/.test(text)))
  const hasEscapes = node.kind === 'string' && !node.raw?.startsWith("'")
  if (hasEscapes && /\\(x[89a-f][\da-f]|[23][0-7]{2})/i.test(node.raw ?? '')) refuse('has bytes that may be no text')
  if (/[^\0-\x7f]/.test(text) && file.guessedLines.length > 0) refuse('has text in an encoding that is not known')
  return literal(text)
}

/** Translates a string with variables in it. */
export function translateTemplate(scope: Scope, node: Node): Expression {
  if (node.type === 'shell') refuse()
  const parts = (node.value as Node[]).map(({ expression }) => expression as Node)
  // In "$list[name]", the name is a string.
  for (const { kind, offset } of (node.value as Node[])
    .filter(({ syntax }) => syntax === 'simple')
    .flatMap((part) => descendants(part))) {
    if (kind === 'offsetlookup' && offset?.kind === 'identifier')
      Object.assign(offset, { kind: 'string', value: offset.name })
  }
  return concatenate(scope.values(parts))
}

/** Translates a constant of PHP, or one that start-up defines. */
export function translateConstant(scope: Scope, node: Node): Expression {
  const name = shortName(nameOf(node))
  if (Object.hasOwn(CONSTANTS, name)) return literal(CONSTANTS[name as keyof typeof CONSTANTS])
  if (name === 'PHP_INT_MAX') return code('Number.MAX_SAFE_INTEGER', INT)
  const { startUp, settings, project } = scope.unit.module.application
  const value = startUp.state.slots.get(`#${name}`)
  // A path of the old application means nothing in the new one.
  const isPath = value?.kind === 'scalar' && String(value.value).startsWith(project.root)
  const written = value && !isPath && settings.expressions.write(value, [name])
  if (!written) refuse('is a constant whose value is not known, or a path')
  return value.kind === 'scalar' && !written.isLazy ? literal(value.value) : fromSetting(written)
}
