import { posix } from 'node:path'
import { isOpen } from '../cakephp/configure.ts'
import { withoutText } from '../emit/scan.ts'
import { comment, paragraphs, phpComment, quote, wrap } from '../emit/syntax.ts'
import { phpOf } from '../filters/settings.ts'
import { alternatives, get, isList, NULL, settled, type Value } from '../interpreter/values.ts'
import { formatLocation } from '../php/source.ts'
import type { Migration, Part, Piece } from '../project/part.ts'
import { type Expression, keysIn, type Member, objectOf } from './expression.ts'
import { isSecretTable } from './secret-tables.ts'
import type { Settings } from './settings.ts'

/** The settings of CakePHP's own machinery, and what does that job now. They are written only if the code reads them. */
const REPLACED: Record<string, string> = {
  Dispatcher: 'DispatcherFactory of @dobos/dispatcher-filter',
  Error: 'ErrorHandlerMiddleware of @dobos/error-handler',
  Exception: 'ErrorHandlerMiddleware of @dobos/error-handler',
}

const BASE_URL = ['App', 'fullBaseUrl']

/** The functions of src/environment.ts. */
const HELPERS: Record<string, string> = {
  requireEnv: `/** Reads a secret. While it is unset, whatever needs it counts as not ported, so that no guard compares with nothing. */
function requireEnv(name: string): string {
  return process.env[name] || notPorted(\`the environment variable \${name}, which is not set\`)
}`,
  envFlag: `/** Reads a variable that is true for 1, true, on or yes, as with PHP's FILTER_VALIDATE_BOOLEAN. */
function envFlag(name: string, fallback: boolean): boolean {
  const value = process.env[name]
  return value === undefined ? fallback : /^(1|true|on|yes)$/i.test(value.trim())
}`,
  envOr: `/** Reads a variable, and takes the fallback if it is unset, empty or 0, as PHP's \`?:\` does. */
function envOr<Fallback>(name: string, fallback: Fallback): string | Fallback {
  const value = process.env[name]
  return value && value !== '0' ? value : fallback
}`,
  isTrue: `/** Tells whether PHP takes a value for true. It does not for '0' and an empty array. */
function isTrue(value: unknown): boolean {
  return Boolean(value) && value !== '0' && !(Array.isArray(value) && value.length === 0)
}`,
}

const LOAD_ENV = `// A variable that is set already keeps its value.
const envFile = new URL('../.env', import.meta.url)
if (existsSync(envFile)) process.loadEnvFile(envFile)`

/** Writes src/settings.ts, and src/environment.ts with the helpers that it and the other `code` need. */
export function writeSettings({ settings, startUp }: Migration, code: string[]): Part {
  const pieces: Piece[] = []
  const declaration = declare(settings, pieces, (keys) => !isReplaced(settings, keys) || isUsed(settings, keys))
  const { all } = settings
  if (isReplaced(settings, BASE_URL) && !isUsed(settings, BASE_URL)) {
    const { file, line } = settings.valueOf(BASE_URL.join('.')).source
    const detail = 'request.uri, which has the scheme and host that the visitor asked for'
    pieces.push({ kind: 'setting', name: BASE_URL.join('.'), file, line, status: 'replaced', detail })
  }
  for (const key of all.kind === 'array' ? keysIn(all).map(String) : []) {
    const { file, line } = get(all, key).source
    const [status, detail] = Object.hasOwn(REPLACED, key)
      ? (['replaced', REPLACED[key]] as const)
      : (['translated', ''] as const)
    const isLeft = pieces.some((piece) => piece.name === key)
    if (line > 0 && !isLeft) pieces.push({ kind: 'setting', name: key, file, line, status, detail: detail ?? '' })
  }

  const helpers = helpersIn([...code, declaration.join('\n')].join('\n'))
  const stubImport = (isNeeded: boolean): string[] => (isNeeded ? ["import { notPorted } from '@dobos/proxy'"] : [])
  const environment = paragraphs([
    ["import { existsSync } from 'node:fs'", ...stubImport(helpers.includes('requireEnv'))],
    [LOAD_ENV],
    ...helpers.map((name) => [(HELPERS[name] as string).replace(/^function/m, 'export function')]),
  ])
  const own = helpersIn(declaration.join('\n'))
  const module = paragraphs([
    [
      ...stubImport(pieces.some(({ status }) => status === 'left')),
      own.length > 0 ? `import { ${own.join(', ')} } from './environment.ts'` : "import './environment.ts'",
    ],
    [
      "/** What start-up wrote to `Configure`. Paths are relative to the PHP application's folder. */",
      ...wrap('export ', declaration, ''),
    ],
  ])
  // The warning about a model already says that its file is missing.
  const unreported = startUp.doubts.filter(({ missingFile }) => missingFile !== 'modelled')
  const doubts = unreported.map(({ file, line, php, missingFile }) => ({
    file,
    line,
    message: missingFile
      ? `Cannot find the file that ${php} loads. If the server has it, copy it here and run again: it may change settings.`
      : `Cannot tell which settings ${php.split('\n')[0]} writes. Code that may read them is left to port.`,
  }))
  return {
    files: { 'src/environment.ts': `${environment.join('\n')}\n`, 'src/settings.ts': `${module.join('\n')}\n` },
    pieces,
    warnings: [...settings.environment.warnings, ...doubts],
  }
}

/** Adds to a file of the project the imports of the settings and helpers that it uses. */
export function importSettings(path: string, code: string): string {
  const from = (file: string): string => quote(posix.relative(posix.dirname(path), file).replace(/^(?!\.\.)/, './'))
  const helpers = helpersIn(code)
  const imports = [
    ...(helpers.length > 0 ? [`import { ${helpers.join(', ')} } from ${from('src/environment.ts')}`] : []),
    ...(usesSettings(code) ? [`import { settings } from ${from('src/settings.ts')}`] : []),
  ]
  return afterImports(code, imports, false)
}

/** Adds to a module that must stand alone the settings and helpers that it uses. */
export function inlineSettings({ settings }: Migration, code: string): string {
  const declaration = usesSettings(code) ? declare(settings, [], (keys) => isUsed(settings, keys)) : []
  const helpers = helpersIn(`${code}\n${declaration.join('\n')}`).map((name) => [
    (HELPERS[name] as string).replace(/return (.*) \|\| notPorted\(`(.*)`\)/, (_all, read, what) =>
      [
        `const value = ${read}`,
        `if (!value) throw new Error(\`This PHP is not ported yet: ${what}\`)`,
        'return value',
      ].join('\n  '),
    ),
  ])
  const head =
    declaration.length > 0 ? ['/** The settings that the filters read from `Configure`. */', ...declaration] : []
  return afterImports(code, paragraphs([...helpers, head]), true)
}

function afterImports(code: string, lines: string[], isParagraph: boolean): string {
  if (lines.length === 0) return code
  const last = [...code.matchAll(/^(?:import\b.*|\} from )'.*'\n/gm)].at(-1)
  if (!last) return `${lines.join('\n')}\n\n${code}`
  const end = last.index + last[0].length
  return `${code.slice(0, end)}${isParagraph ? '\n' : ''}${lines.join('\n')}\n${code.slice(end)}`
}

function helpersIn(code: string): string[] {
  const mentioned = Object.keys(HELPERS).filter((name) => code.includes(`${name}(`))
  const running = mentioned.length > 0 ? withoutText(code) : ''
  const isOwn = (name: string): boolean => new RegExp(`function ${name}\\b|import \\{[^}]*\\b${name}\\b`).test(running)
  return mentioned.filter((name) => new RegExp(`(?<![\\w$#]|[^.]\\.)${name}\\(`).test(running) && !isOwn(name)).sort()
}

function usesSettings(code: string): boolean {
  const use = /(?<![\w$#]|[^.]\.)settings[.[]/
  return use.test(code) && use.test(withoutText(code))
}

/** Besides CakePHP's own machinery, that is the base URL which the skeleton of CakePHP 3 makes of the Host header. */
function isReplaced(settings: Settings, keys: string[]): boolean {
  if (keys.join('.') !== BASE_URL.join('.')) return Object.hasOwn(REPLACED, keys[0] as string)
  const sources = alternatives(settings.valueOf(keys.join('.'))).map(({ value }) => value.source.php)
  const isOfHost = (php: string): boolean => /^'http' \. \$s \. ':\/\/' \. \$httpHost$/.test(php)
  return sources.some(isOfHost) && sources.every((php) => isOfHost(php) || /^(false|null|)$/i.test(php))
}

/** Tells whether the code reads a setting, one inside it, or one around it. */
function isUsed({ used }: Settings, keys: string[]): boolean {
  const name = `${keys.join('.')}.`
  return [...used].some((other) => `${other}.`.startsWith(name) || name.startsWith(`${other}.`))
}

/** Writes the object of the settings that `includes` accepts, and adds a piece for each that is left to port. */
function declare(settings: Settings, pieces: Piece[], includes: (keys: string[]) => boolean): string[] {
  const member = (key: string | number, given: Value, keys: string[], left: Piece[]): Member => {
    const value = settled(given)
    if (value.kind === 'array' && !isList(value.entries) && !isOpen(value) && !isSecretTable(value, keys)) {
      return { key, part: object(value, keys, left) }
    }
    const part = settings.expressions.write(given, keys)
    if (part) return { key, part }
    const name = keys.join('.')
    const { file, line } = given.source
    left.push({ kind: 'setting', name, file, line, status: 'left', detail: 'only running the PHP tells its value' })
    const code = `notPorted<unknown>(${quote(`the setting ${name} (${formatLocation(given.source)})`)})`
    const comments = given.kind === 'unknown' ? phpComment(given.source) : comment(phpOf(given))
    return { key, part: { code, value: given, isLazy: true }, comments }
  }
  const object = (value: Value, outer: string[], left: Piece[]): Expression => {
    const keys = value.kind === 'array' ? keysIn(value).filter((key) => includes([...outer, String(key)])) : []
    return objectOf(
      keys.map((key) => member(key, get(value, key), [...outer, String(key)], left)),
      NULL,
    )
  }
  // One setting may read another, which then has to be declared too.
  for (let count = -1; count !== settings.used.size; object(settings.all, [], [])) count = settings.used.size
  return wrap('const settings = ', [object(settings.all, [], pieces).code], '')
}
