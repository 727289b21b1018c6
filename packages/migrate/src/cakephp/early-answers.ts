// Finds the code that deals with a request before CakePHP does: in the entry script, or while the application starts.

import { join } from 'node:path'
import { childrenOf, descendants, isClass, isFunction, type Node, nameOf, shortName } from '../php/ast.ts'
import { inheritanceOf, membersOf } from '../php/classes.ts'
import { type Source, sourceOf } from '../php/source.ts'
import { calleesOf, type Placed, withIncludes } from './own-code.ts'
import type { StartUp } from './start-up.ts'

/** A statement that sends a header, or may end the request. */
export interface EarlyAnswer {
  source: Source
  /** Set for code that takes the place of a part of CakePHP, such as `Application::handle()`. */
  name?: string
  /** Set if all that it does is send this header, whatever the request. */
  header?: { name: string; value: string }
}

const SENDS = /^(header|header_remove|http_response_code|setcookie)$/i
const READS_REQUEST = /\$_(SERVER|GET|POST|COOKIE|REQUEST)\b|env\(\s*['"](HTTP|REMOTE|REQUEST|SERVER|PHP_AUTH|QUERY)/
/** A test of these fails on a server that is set up wrongly, or on the command line, and never for one visitor. */
const CHECKS_SERVER =
  /\b(extension_loaded|version_compare|PHP_VERSION(_ID)?|PHP_SAPI|php_sapi_name|isCli|(class|function)_exists|is_writ(e)?able|defined|include|require|autoload)\b|^\$failed$/i
const SAPI = String.raw`(?:\\?PHP_SAPI|\\?php_sapi_name\(\))`
const IS_CLI = new RegExp(String.raw`^(${SAPI}\s*===?\s*['"]cli['"]|\$isCli)$`)
const IS_WEB = new RegExp(String.raw`^(${SAPI}\s*!==?\s*['"]cli['"]|!\s*\$isCli)$`)
/** These change the status, or are sent more than once. */
const SPECIAL_HEADER = /^(location|status|set-cookie|www-authenticate|content-(type|length|encoding)|refresh)$/i

/** Returns the statements of the entry script and of start-up that may answer a request, in the order that they run. */
export function findEarlyAnswers(startUp: StartUp): EarlyAnswer[] {
  const { project, state } = startUp
  const entry = project.load(join(project.app, 'webroot', 'index.php'))
  const reached = [...state.reached].filter((part) => 'root' in part)
  const scripts = [...new Set([...(entry ? withIncludes(startUp, entry) : []), ...reached])]
    .filter(({ name }) => !/_cli\.php$/.test(name))
    .map((file): Placed => ({ file, node: file.root }))
  const isHook = (member: Node): boolean =>
    member.kind === 'method' && state.reached.has(member) && /^(plugin)?bootstrap$/i.test(nameOf(member))
  const hooks = project.loaded.flatMap((file) =>
    file.classes.flatMap((self) =>
      childrenOf(self)
        .filter(isHook)
        .map((method): Placed => ({ file, self, node: method.body as Node })),
    ),
  )
  // Each hook is listed by itself, so the call that leads to it is not.
  const listed = hooks.map(({ node }) => node)
  const answers = [...scripts, ...hooks].flatMap((body) =>
    statementsIn(body.node).flatMap((node): EarlyAnswer | [] => {
      const { file } = body
      if (file === entry && dispatchesItsOwnWay(startUp, node)) {
        return { source: sourceOf(file, node), name: "the entry script's own way to dispatch" }
      }
      return mayAnswer(startUp, { ...body, node }, false, new Set(listed)) ? read({ file, node }) : []
    }),
  )
  return [...answers, ...overridesOfHandle(startUp)]
}

function statementsIn({ children = [] }: Node): Node[] {
  return children.flatMap((node) => (node.kind === 'namespace' ? statementsIn(node) : node))
}

/** Recognises a dispatcher, application, server or controller factory of another class, and a queue given to `run()`. */
function dispatchesItsOwnWay({ project }: StartUp, statement: Node): boolean {
  return descendants(statement).some(({ kind, what, arguments: args = [] }) =>
    kind === 'new'
      ? /.(Dispatcher|Application|Server|ControllerFactory)$/.test(shortName(what?.fullName ?? ''))
      : kind === 'call' && project.version > 3 && nameOf(what?.offset) === 'run' && args.length > 1,
  )
}

/** Every request passes this method of the application, which is `__invoke` in CakePHP 3. */
function overridesOfHandle({ project }: StartUp): EarlyAnswer[] {
  const file = project.isCake2 ? undefined : project.load(project.mainClassFile)
  const node = file?.classes.find((one) => nameOf(one) === 'Application')
  const chain = file && node ? inheritanceOf(project, { file, node }).chain : []
  return membersOf(chain, 'method', project.version === 3 ? '__invoke' : 'handle')
    .filter((found) => !/^Cake\\/i.test(found.node.fullName ?? ''))
    .map(({ file, node, member }) => ({ source: sourceOf(file, member), name: `${nameOf(node)}::${nameOf(member)}()` }))
}

function read({ file, node: statement }: Placed): EarlyAnswer {
  const { what, arguments: args = [] } = statement.expression ?? statement
  const [only] = args
  const isLiteral = /^\\?header$/i.test(nameOf(what)) && args.length === 1 && only?.kind === 'string'
  const [, name, value] = (isLiteral && /^([\w-]+):[ \t]*([ -~]+)$/.exec(String(only.value))) || []
  const source = sourceOf(file, statement)
  const isPlain = name && value && !SPECIAL_HEADER.test(name) && !source.php.includes('<secret>')
  return isPlain ? { source, header: { name: name.toLowerCase(), value: value.trim() } } : { source }
}

/**
 * A `throw` counts only if it depends on the request, since any other reports a fault of the server. `seen` holds the
 * bodies of the functions that need no further look.
 */
function mayAnswer(startUp: StartUp, code: Placed, isOfRequest: boolean, seen: Set<Node>): boolean {
  const { file, node } = code
  if (isClass(node) || isFunction(node) || node.kind === 'catch') return false
  if (node.kind === 'exit' || (node.kind === 'throw' && isOfRequest)) return true
  if (node.kind === 'call' && node.what?.kind === 'name' && SENDS.test(shortName(nameOf(node.what)))) return true
  const test = node.kind === 'if' ? node.test : /^(or|and|\|\||&&)$/.test(node.type ?? '') ? node.left : undefined
  const php = test ? sourceOf(file, test).php : ''
  const readsRequest = READS_REQUEST.test(php)
  const answers = (part: Node | null | undefined): boolean =>
    Boolean(part) && mayAnswer(startUp, { ...code, node: part as Node }, isOfRequest || readsRequest, seen)
  const callAnswers = (call: Node): boolean =>
    calleesOf(startUp, { ...code, node: call }).some(
      (callee) => !seen.has(callee.node) && mayAnswer(startUp, callee, isOfRequest, seen.add(callee.node)),
    )

  if (node.kind === 'if' && IS_WEB.test(php)) return answers(node.body as Node)
  if (node.kind === 'if' && IS_CLI.test(php)) return answers(node.alternate)
  if (test && !readsRequest && CHECKS_SERVER.test(php)) {
    // What such a test encloses may still ask about the request, or call what does.
    const asksRequest = (one: Node): boolean =>
      one !== node && one.kind === 'if' && READS_REQUEST.test(sourceOf(file, one.test as Node).php)
    return (
      !/cli-server/.test(php) && descendants(node).some((one) => (asksRequest(one) ? answers(one) : callAnswers(one)))
    )
  }
  return callAnswers(node) || childrenOf(node).some(answers)
}
