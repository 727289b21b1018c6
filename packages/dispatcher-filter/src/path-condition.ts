import { canonicalPath, type HttpRequest } from '@dobos/http'
import { encodePath } from '@dobos/http/host'
import { compilePreg } from './preg.ts'

export type PathCondition = (request: HttpRequest) => boolean

/** What a router may ignore: doubled and trailing slashes, and those before an extension. */
const IDLE_SLASHES = /(?<!\/)\/+(?=\/|\.[^/]+$)|(?<=.)\/$/g

/** Compiles a filter's `for`. Gives undefined for one that matches everything. */
export function compileFor(condition: unknown): PathCondition | undefined {
  if (condition === undefined || condition === '') return undefined
  if (condition instanceof RegExp) return byExpression(condition, condition.source)
  if (typeof condition !== 'string') throw new TypeError('give a path prefix, a RegExp or "preg:" and a pattern')
  if (condition.startsWith('preg:')) return byExpression(compilePreg(condition.slice('preg:'.length)), condition)

  // The letter keeps a prefix such as "/." from being resolved as a dot segment.
  const canonical = condition.replace(/^\/[^?]*/, (path) => canonicalPath(`${path}x`).slice(0, -1))
  return (request) => {
    for (const spelling of spellingsOf(request)) {
      if (spelling.startsWith(condition) || (canonical !== condition && spelling.startsWith(canonical))) return true
    }
    return false
  }
}

function byExpression(expression: RegExp, written: string): PathCondition {
  // Unlike `test`, `search` keeps no position from one request to the next.
  const matches = (spelling: string): boolean => spelling.search(expression) !== -1
  // A pattern that insists on a trailing slash is as easy to get past as one that forbids it.
  const wantsSlash = /\/\)*(?:\$|\\[zZ])/.test(written)
  return (request) => spellingsOf(request).some(matches) || (wantsSlash && matches(`${tidy(request.path)}/`))
}

// Every filter asks twice about each request, mostly in one go. Holding the target and not the request keeps no body.
let last = { target: '', path: '', spellings: [] as readonly string[] }

/** First what CakePHP tests: the undecoded path and query. Then the other spellings that reach the same route. */
function spellingsOf(request: HttpRequest): readonly string[] {
  const { target, path } = request
  if (target === last.target && path === last.path) return last.spellings
  last = { target, path, spellings: target === path && /^(?:\/[\w-][\w.-]*)+$/.test(path) ? [path] : respell(request) }
  return last.spellings
}

function respell(request: HttpRequest): string[] {
  const { target, path } = request
  const base = request.getAttribute('base')
  const query = /\?.*/s.exec(target)?.[0] ?? ''
  const paths = [path, tidy(path)].flatMap((one) => [one, encodePath(one)])
  const sent = target.startsWith(`${base}/`) ? [target.slice(base.length)] : []
  return [...new Set([...sent, ...paths, ...paths.map((one) => one + query)])]
}

function tidy(path: string): string {
  return path.replace(IDLE_SLASHES, '') || '/'
}
