// Finds the passwords, keys and tokens in a file, by what they are called and by what they look like.

import { childrenOf, descendants, type Node, nameOf, shortName } from './ast.ts'

/** A secret that a file states. */
export interface SecretLiteral {
  text: string
  line: number
  /** What the code calls it, from the outside in: `['Datasources', 'default', 'password']`. */
  names: string[]
  /** The offsets of the literal in the file. */
  range: [number, number]
}

/** Stands for each character of a secret in a file's masked text. */
const MASK = '\uE000'
/** What is shown in the place of a secret. */
export const HIDDEN = '<secret>'

const SECRET_NAME =
  /(^| )([a-z]*pass ?(word|wd|phrase|code)|pwd?|(aes|encrypt|encryption|cipher|crypt) iv|secret|salt|pepper|seed|token|credential|bearer|authorization|pin|apikey|(api|app|access|auth|client|consumer|private|secret|security|license|licence|master|shared|signing|encrypt|encryption|cipher|crypt|cookie|hmac|jwt|admin) key)(e?s)?( (hash|value|list|prod|live|test|dev|\d+))?$/
/** These often name something harmless, so the value decides. */
const DOUBTFUL_NAME = /(^| )(key|pass|bypass|auth|signature)s?$/
const HARMLESS_KEY =
  /(^| )(primary|foreign|binding|cache|session|sort|array|flash|config|param|query|public|site) keys?$/
const USER_LIST = /(^| )(users|people|accounts|logins|admins|clients|auth)$/
/** Below such a name, these are options and not the names of users. */
const OPTION = new RegExp(
  '\\b(name|username|model|table|role|url|path|email|class|field|id|type|realm|layout|controller|action|host|config|' +
    'file|finder|storage|redirect|prefix|plugin|template|element|expiry|expire|expiration|timeout|duration|lifetime)s?$',
)
const SECRET_SHAPE = [
  /:\/\/[^/\s:@]*:[^\s/]+@|:\/\/[\w-]{16,}@/,
  /\b(password|passwd|pwd|secret|token|api_?key|access_?key|key|sig)=(?!%s)[^\s&;'"]{4,}/i,
  /-----BEGIN [A-Z ]*PRIVATE KEY|hooks\.slack\.com\/\w+\/\w|discord(app)?\.com\/api\/webhooks\/\w/,
  /^(Bearer|Basic|Token) (?!realm|[A-Z]?[a-z]+( |$))[\w.~+/=-]{4,}$/,
  /^([sr]k[_-](live|test|proj)[_-]|whsec_|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|AKIA|AIza|SG\.|eyJ|\$2[aby]\$|\$argon2)\S{6,}$/,
  /^(?=.*\d)(?=.*[a-f])[\da-f]{32,}(-[a-z]{2}\d{1,2})?$/i,
  /^(?=(?:\D*\d){3})(?=.*[a-z])(?=.*[A-Z])(?!.*[a-z]{7})[\w+=-][\w+/=-]{23,}$/,
]
/** The functions, methods and classes that take a secret, and the position of that argument. */
const SECRET_ARGUMENT: Record<string, number[]> = {
  hash_hmac: [2],
  hash_equals: [0, 1],
  password_verify: [0, 1],
  openssl_encrypt: [2],
  openssl_decrypt: [2],
  mysql_connect: [2],
  mysqli_connect: [2],
  encrypt: [1, 2],
  decrypt: [1, 2],
  decode: [1],
  pdo: [2],
  mysqli: [2],
  encryptedcookiemiddleware: [1],
}

/** Splits a name such as `Stripe.apiKey` or `HTTP_X_API_KEY` into words in lower case. */
export function wordsOf(name: string): string {
  const spaced = name.replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, '$1$3 $2$4').toLowerCase()
  return spaced.replace(/[^a-z\d]+/g, ' ').trim()
}

/** Tells whether a name says that it holds a secret, or several. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(wordsOf(name))
}

/** Tells whether a text is a secret, given what it is called from the outside in. */
export function isSecret(text: string, names: string[]): boolean {
  if (text === '') return false
  if (text.length < 10_000 && SECRET_SHAPE.some((shape) => shape.test(text))) return true
  const [name = '', parent = ''] = names.filter((part) => !/^(\d+|value)$/.test(part)).reverse()
  const words = wordsOf(name)
  // A route's pattern, a form's field, a path and the name of a header or a class are no secrets.
  const isPattern = /^(\[.+\]|\\[dwS]|\.)([+*]|\{[\d,]+\})$/.test(text)
  const isName = /^(X-[A-Z][\w-]*|Authorization|HTTP_\w+|(Bearer|Basic|Token) ?|\/[\w/-]*|\w+(\\\w+)+|\W{1,2})$/
  if (isPattern || isName.test(text) || /^fields?$/i.test(parent)) return false
  if (SECRET_NAME.test(words) || (isSecretName(parent) && /s$/i.test(parent))) return true
  if (USER_LIST.test(wordsOf(parent)) && !/^[A-Z]|^[a-z]+[A-Z]/.test(text) && !OPTION.test(words)) return true
  if (!DOUBTFUL_NAME.test(words) || HARMLESS_KEY.test(words)) return false
  const isWord = name.startsWith('$') ? /^\D*$/ : /^([A-Z][A-Za-z]*(\.\w+)*|[a-z_]{1,5}|[a-z_]+_id)$/
  return !isWord.test(text)
}

/** Returns the secrets among the literals of a file. */
export function findSecrets(root: Node): SecretLiteral[] {
  const found: SecretLiteral[] = []
  const add = (node: Node, names: string[]): void => {
    const { start, end } = node.loc ?? {}
    if (start && end)
      found.push({ text: String(node.value), line: start.line, names, range: [start.offset, end.offset] })
  }
  const visit = (node: Node, names: string[]): void => {
    if (isText(node) && isSecret(String(node.value), names)) add(node, names)
    // A seed or a PIN is often written without quotes.
    if (node.kind === 'number' && /^\d{4,}$/.test(String(node.value)) && isSecretName(names.at(-1) ?? ''))
      add(node, names)
    // In a table of tokens, the tokens are the keys.
    const table = names.at(-1) ?? ''
    const isTokenKey = node.key && isText(node.key) && /(token|key)s$/i.test(table) && isSecretName(table)
    if (isTokenKey) add(node.key as Node, names)
    const named = namedChildren(node, names)
    for (const child of childrenOf(node)) if (!isTokenKey || child !== node.key) visit(child, named.get(child) ?? [])
  }
  visit(root, [])
  return found
}

function isText({ kind }: Node): boolean {
  return kind === 'string' || kind === 'nowdoc'
}

/** Says what the children of a node are called, as far as the node tells. */
function namedChildren(node: Node, names: string[]): Map<unknown, string[]> {
  const all = (children: unknown[], inner = names): Map<unknown, string[]> =>
    new Map(children.map((child) => [child, inner]))
  switch (node.kind) {
    case 'array':
      // A route's `pass` and `setPass()` list its placeholders.
      return all(/^pass$/i.test(names.at(-1) ?? '') ? [] : (node.items ?? []))
    case 'entry':
      return all([node.value], node.key ? [...names, ...labelsOf(node.key)] : names)
    case 'constant':
    case 'property':
    case 'parameter':
    case 'namedargument':
      return all([node.value], [nameOf(node)])
    case 'assign':
      return all([node.right], labelsOf(node.left))
    case 'retif':
      return all([node.trueExpr, node.falseExpr])
    case 'cast':
    case 'return':
      return all([node.expr])
    case 'bin':
      if (node.type === '.' && descendants(node).every((part) => isText(part) || part.type === '.')) {
        return all([node.left, node.right])
      }
      if (node.type === '??') return all([node.right], names.length > 0 ? names : labelsOf(node.left))
      if (!/^[=!]==?$|^<>$/.test(node.type ?? '')) return all([])
      return new Map([...all([node.left], labelsOf(node.right)), ...all([node.right], labelsOf(node.left))])
    case 'call':
    case 'new':
      return namedArguments(node, names)
    default:
      return all([])
  }
}

function namedArguments({ what, arguments: args = [] }: Node, names: string[]): Map<unknown, string[]> {
  const callee = shortName(nameOf(what?.offset ?? what))
  const lower = callee.toLowerCase()
  const [first, second] = args
  if (Object.hasOwn(SECRET_ARGUMENT, lower)) {
    return new Map(SECRET_ARGUMENT[lower]?.map((position) => [args[position], ['secret']]))
  }
  if (lower === 'env' && first && !isSecretName(labelsOf(first).join('.'))) return new Map([[second, names]])
  if (/^(env|define|write|read|(set|get)?config|in_array|strcmp|with(added)?header|header)$/.test(lower)) {
    return new Map([[second, labelsOf(first)]])
  }
  if (/^(base64_(en|de)code|hex2bin|md5|sha1|array_merge)$/.test(lower)) return new Map(args.map((one) => [one, names]))
  return new Map(/^(set.+|salt)$/.test(lower) && args.length === 1 ? [[first, [callee.replace(/^set/i, '')]]] : [])
}

/** Returns the names in an expression such as `$config['db']['password']` or `$request->header('X-Api-Key')`. */
function labelsOf(node: Node | null | undefined): string[] {
  if (!node) return []
  if (node.kind === 'string') return String(node.value).split('.')
  if (node.kind === 'variable') return [`$${nameOf(node)}`]
  if (node.kind === 'call') return labelsOf(node.arguments?.[0] ?? node.what?.offset)
  if (node.kind.endsWith('lookup')) return [...labelsOf(node.what), ...labelsOf(node.offset)]
  return node.kind === 'number' || nameOf(node) ? [nameOf(node) || String(node.value)] : []
}

/** Returns a file's text, of the same length, with its secrets masked. That includes those in its comments. */
export function maskSecrets(text: string, secrets: SecretLiteral[]): string {
  let masked = text
  for (const { range } of secrets) {
    const quotes = /['"]/.test(text.charAt(range[0])) ? 1 : 0
    const [start, end] = [range[0] + quotes, range[1] - quotes]
    masked = masked.slice(0, start) + MASK.repeat(end - start) + masked.slice(end)
  }
  return masked.replace(/(?:^|[ \t;,])(?:\/\/|#|\/?\*).*/gm, (comment) =>
    maskInProse(comment, (secret) => MASK.repeat(secret.length)),
  )
}

/** Replaces what looks like a secret in a comment, where an old password is often left behind. */
export function maskInProse(text: string, mask: (secret: string) => string = () => HIDDEN): string {
  const labelled = /([\w.-]{2,60})(['"]?\]?\s*(?:=>|=|:|,)\s*)(?:(['"])([^'"]+)\3|(?=\S*\d)([^\s'"]{6,}))/g
  return text
    .replace(labelled, (all, name: string, _operator, _quote, quoted?: string, bare?: string) => {
      const value = (quoted ?? bare) as string
      const at = all.lastIndexOf(value)
      return isSecret(value, name.split('.')) ? all.slice(0, at) + mask(value) + all.slice(at + value.length) : all
    })
    .replace(/[^\s'"()]{12,}/g, (word) => (isSecret(word, []) ? mask(word) : word))
}

/** Turns a part of a file's masked text into text to show. */
export function showMasked(text: string): string {
  return text.includes(MASK) ? text.replace(new RegExp(`${MASK}+`, 'g'), HIDDEN) : text
}
