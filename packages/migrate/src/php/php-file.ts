import { isUtf8 } from 'node:buffer'
import { Engine } from 'php-parser'
import { descendants, isClass, type Node, nameOf, shortName } from './ast.ts'
import { findSecrets, maskSecrets, type SecretLiteral } from './secret-literals.ts'
import type { Finding } from './source.ts'

/** The text of a file. */
export interface Decoded {
  /** With `\n` for every line end. */
  text: string
  /** The lines that are not Unicode, and were read as Windows-1252. */
  guessedLines: number[]
}

/** A parsed file. Its `name` is the path that reports show, and `errors` are its syntax errors. */
export interface PhpFile extends Decoded {
  path: string
  name: string
  root: Node
  /** The classes and traits that it declares, anonymous ones included. */
  classes: Node[]
  errors: Finding[]
  secrets: SecretLiteral[]
  /** The text with its secrets masked. Whatever is shown or kept as a comment is cut from this. */
  masked: string
}

/** Decodes a file as UTF-8, or as UTF-16 if it has that byte order mark. Any other line is read as Windows-1252. */
export function decode(bytes: Buffer): Decoded {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? (isUtf8(bytes) && 'utf-8')
  if (encoding) return { text: new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n'), guessedLines: [] }
  // By line, since an old comment in Latin-1 often survives in a file that is otherwise UTF-8.
  const [utf8, windows] = [new TextDecoder(), new TextDecoder('windows-1252')]
  const lines = bytes
    .toString('latin1')
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line, 'latin1'))
  return {
    text: lines.map((line) => (isUtf8(line) ? utf8 : windows).decode(line)).join('\n'),
    guessedLines: lines.flatMap((line, index) => (isUtf8(line) ? [] : index + 1)),
  }
}

/** Parses PHP 5 to 8. It never throws for a syntax error, but records it and keeps what could be parsed. */
export function parsePhp({ text, guessedLines }: Decoded, path: string, name: string): PhpFile {
  let best = parse(text, name, '8.4')
  // Later versions of PHP reserve words, such as `match`, and drop syntax, such as `=& new`, that old code has.
  for (const version of ['7.4', '5.6']) {
    if (best.errors.length === 0) break
    const older = parse(text, name, version)
    if (older.errors.length < best.errors.length) best = older
  }
  // After a syntax error, a node may lack parts that the grammar promises.
  for (const node of best.errors.length > 0 ? descendants(best.root) : []) {
    const part = ({ if: 'test', switch: 'test', retif: 'test', bin: 'left', unary: 'what' } as const)[node.kind]
    if (part) node[part] ||= { kind: 'noop', loc: node.loc }
    node.arguments &&= node.arguments.filter(Boolean)
  }
  const classes: Node[] = []
  resolveNames(best.root.children ?? [], '', classes)
  const secrets = findSecrets(best.root)
  return { path, name, text, guessedLines, classes, secrets, masked: maskSecrets(text, secrets), ...best }
}

function parse(text: string, file: string, version: string): Pick<PhpFile, 'root' | 'errors'> {
  const engine = new Engine({
    parser: { version, suppressErrors: true },
    // A server that runs a file with `<?` has short tags on, and then the file cannot hold a bare `<?xml`.
    lexer: { short_tags: /<\?(?!php|=|xml)/i.test(text) },
    ast: { withPositions: true },
  })
  const finding = (line: number, cause: string): Finding => ({
    file,
    line,
    message: `Cannot parse this PHP: ${cause.replace(/^Parse Error : | on line \d+$/g, '')}. Mend it and run again.`,
  })
  try {
    const root = engine.parseCode(text, file)
    // The errors after a line's first only follow from it.
    const errors = root.errors.filter(({ line }, index) => line !== root.errors[index - 1]?.line)
    return { root: root as unknown as Node, errors: errors.map(({ line, message }) => finding(line, message)) }
  } catch (error) {
    const line = (engine.lexer as { yylloc?: { first_line: number } }).yylloc?.first_line ?? 1
    return { root: { kind: 'program', children: [] }, errors: [finding(line, (error as Error).message)] }
  }
}

/** Sets `fullName` on each class and each use of a class name, and collects the classes. */
function resolveNames(statements: Node[], namespace: string, classes: Node[]): void {
  const aliases = new Map<string, string>()
  const qualify = (...parts: string[]): string => parts.filter(Boolean).join('\\').replace(/^\\/, '')
  const resolve = ({ name, resolution }: Node): string => {
    if (resolution === 'fqn') return qualify(String(name))
    const [first = '', ...rest] = String(name).split('\\')
    const alias = resolution === 'rn' ? undefined : aliases.get(first.toLowerCase())
    return qualify(alias ?? qualify(namespace, first), ...rest)
  }
  for (const statement of statements) {
    if (statement.kind === 'namespace') {
      resolveNames(statement.children ?? [], nameOf(statement), classes)
    } else if (statement.kind === 'usegroup') {
      for (const item of statement.type ? [] : (statement.items ?? [])) {
        const alias = nameOf(item.alias) || shortName(nameOf(item))
        aliases.set(alias.toLowerCase(), qualify(nameOf(statement), nameOf(item)))
      }
    } else {
      for (const node of descendants(statement)) {
        if (node.kind === 'name') node.fullName = resolve(node)
        if (isClass(node)) classes.push(node)
        if (isClass(node) && node.name) node.fullName = qualify(namespace, nameOf(node))
      }
    }
  }
}
