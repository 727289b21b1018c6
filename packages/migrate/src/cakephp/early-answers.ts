// Finds the code that deals with a request before CakePHP does: in the entry script, or while the application starts.

import { join } from 'node:path'
import { childrenOf, descendants, isClass, isFunction, type Node, nameOf, shortName } from '../php/ast.ts'
import type { PhpFile } from '../php/php-file.ts'
import { type Source, sourceOf } from '../php/source.ts'
import type { StartUp } from './start-up.ts'

/** A statement that sends a header, or may end the request. */
export interface EarlyAnswer {
  source: Source
  /** Set if all that it does is send this header, whatever the request. */
  header?: { name: string; value: string }
}

const SENDS = /^(header|header_remove|http_response_code|setcookie)$/i
const READS_REQUEST = /\$_(SERVER|GET|POST|COOKIE|REQUEST)\b|env\(\s*['"](HTTP|REMOTE|REQUEST|SERVER|PHP_AUTH|QUERY)/
/** A test of these fails on a server that is set up wrongly, or on the command line, and never for one visitor. */
const CHECKS_SERVER =
  /\b(extension_loaded|version_compare|PHP_VERSION(_ID)?|PHP_SAPI|php_sapi_name|isCli|(class|function)_exists|is_writ(e)?able|defined|include|require|autoload)\b|^\$failed$/i
/** These change the status, or are sent more than once. */
const SPECIAL_HEADER = /^(location|status|set-cookie|www-authenticate|content-(type|length|encoding)|refresh)$/i

/** Returns the statements of the entry script and of start-up that may answer a request, in the order that they run. */
export function findEarlyAnswers({ project, state }: StartUp): EarlyAnswer[] {
  const entry = project.load(join(project.app, 'webroot', 'index.php'))
  const reached = [...state.reached].filter((part) => 'root' in part).filter(({ name }) => !/_cli\.php$/.test(name))
  const bodies = project.loaded.flatMap((file) =>
    file.classes
      .flatMap((node) => childrenOf(node))
      .filter(
        (member) =>
          member.kind === 'method' && state.reached.has(member) && /^(plugin)?bootstrap$/i.test(nameOf(member)),
      )
      .map((method): [PhpFile, Node] => [file, method.body as Node]),
  )
  const scripts = [...new Set([...(entry ? [entry] : []), ...reached])].map((file): [PhpFile, Node] => [
    file,
    file.root,
  ])
  return [...scripts, ...bodies].flatMap(([file, body]) =>
    statementsIn(body).flatMap((statement) => read(file, statement)),
  )
}

function statementsIn({ children = [] }: Node): Node[] {
  return children.flatMap((node) => (node.kind === 'namespace' ? statementsIn(node) : node))
}

function read(file: PhpFile, statement: Node): EarlyAnswer | [] {
  if (!mayAnswer(file, statement, false)) return []
  const { what, arguments: args = [] } = statement.expression ?? statement
  const [only] = args
  const isLiteral = /^\\?header$/i.test(nameOf(what)) && args.length === 1 && only?.kind === 'string'
  const [, name, value] = (isLiteral && /^([\w-]+):[ \t]*([ -~]+)$/.exec(String(only.value))) || []
  const source = sourceOf(file, statement)
  const isPlain = name && value && !SPECIAL_HEADER.test(name) && !source.php.includes('<secret>')
  return isPlain ? { source, header: { name: name.toLowerCase(), value: value.trim() } } : { source }
}

/** A `throw` counts only if it depends on the request, since any other reports a fault of the server. */
function mayAnswer(file: PhpFile, node: Node, isOfRequest: boolean): boolean {
  if (isClass(node) || isFunction(node) || node.kind === 'catch') return false
  if (node.kind === 'exit' || (node.kind === 'throw' && isOfRequest)) return true
  if (node.kind === 'call' && node.what?.kind === 'name' && SENDS.test(shortName(nameOf(node.what)))) return true
  const test = node.kind === 'if' ? node.test : /^(or|and|\|\||&&)$/.test(node.type ?? '') ? node.left : undefined
  const php = test ? sourceOf(file, test).php : ''
  const readsRequest = READS_REQUEST.test(php)
  if (test && !readsRequest && CHECKS_SERVER.test(php)) {
    // What such a test encloses may still ask about the request.
    const inner = descendants(node).filter(
      (one) => one !== node && one.kind === 'if' && READS_REQUEST.test(sourceOf(file, one.test as Node).php),
    )
    return !/cli-server/.test(php) && inner.some((one) => mayAnswer(file, one, true))
  }
  return childrenOf(node).some((child) => mayAnswer(file, child, isOfRequest || readsRequest))
}
