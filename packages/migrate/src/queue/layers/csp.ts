import { propertyName } from '../../emit/syntax.ts'
import { settled, stringOf, type Value } from '../../interpreter/values.ts'
import { callsOn, findOtherChange } from '../read/layer-calls.ts'
import {
  CannotMap,
  flagOf,
  type Mapping,
  object,
  optionsOf,
  type PhpLayer,
  refuseCalls,
  textOf,
  textsOf,
  unclear,
} from './php-layer.ts'
import { writeHeaders } from './security-headers.ts'

/** The directives that Dobos's layer has unless it is told otherwise. */
const DEFAULTS = ['default-src', 'base-uri', 'form-action', 'frame-ancestors', 'img-src', 'object-src', 'style-src']
const DIRECTIVE = /^(\w+-src(-elem|-attr)?|base-uri|form-action|frame-ancestors)$/
const KEYWORD = /^(self|unsafe-(inline|eval|hashes)|strict-dynamic|report-sample)$/
const SCHEME = /^(data|blob|https|mediastream|filesystem)$/

/** Replaces `CspMiddleware`, whose policy is an array in the form of paragonie/csp-builder. */
export const mapCsp: Mapping = (layer) => {
  refuseCalls(layer.calls)
  const policy = optionsOf(arrayOf(layer))
  const options = optionsOf(layer.argument(1, 'config'))
  const directives = new Map<string, string[] | false>()
  for (const [name, value] of policy) {
    if (DIRECTIVE.test(name)) directives.set(name, sourcesOf(value))
    else if (name === 'report-uri') directives.set(name, flagOf(value, false) && [textOf(value)])
    else if (name === 'upgrade-insecure-requests') directives.set(name, flagOf(value, false) && [])
    else if (name !== 'report-only') throw new CannotMap(`The policy has "${name}", which is not translated.`)
  }
  for (const name of DEFAULTS) if (!directives.has(name)) directives.set(name, false)
  const invalid = [...directives.values()]
    .flatMap((sources) => sources || [])
    .find((one) => !/^[!-+\--:<-~]+$/.test(one))
  if (invalid !== undefined) throw new CannotMap(`The policy has the malformed source "${invalid}".`)

  const written: Record<string, string> = {
    csp: object(
      [...directives].map(
        ([name, sources]) => `${propertyName(name)}: ${sources && `[${sources.map(literal).join(', ')}]`}`,
      ),
    ),
  }
  if (flagOf(policy.get('report-only'), false)) written.reportOnly = 'true'
  // A nonce where no directive restricts scripts would forbid all the others.
  if (flagOf(options.get('scriptNonce'), false) && (directives.get('script-src') || directives.get('default-src'))) {
    written.nonce = 'true'
    layer.warn('The nonce for scripts is now in the attribute "cspNonce", not "cspScriptNonce".')
  }
  if (flagOf(options.get('styleNonce'), false)) {
    layer.warn('Dobos makes no nonce for styles, so the policy blocks the inline styles of ported pages.')
  }
  return { by: 'SecurityHeadersMiddleware of @dobos/security', layers: [writeHeaders(layer.module, written)] }
}

function arrayOf({ argument, state }: PhpLayer): Value {
  const policy = argument(0, 'csp')
  if (policy.kind !== 'object') return policy
  const change = callsOn(state, policy, [])[0]?.source ?? findOtherChange(state, policy)
  if (change || !/\\CSPBuilder$/i.test(policy.className) || !policy.args[0]) throw unclear(change ?? policy.source)
  return policy.args[0]
}

function sourcesOf(value: Value): string[] | false {
  if (stringOf(settled(value)) === '*') return false
  if (!flagOf(value, false)) return ["'none'"]
  const sources = [...optionsOf(value)].flatMap(([name, given]) => {
    if (name === 'allow') return textsOf(given)
    if (!flagOf(given, false)) return []
    if (KEYWORD.test(name)) return [`'${name}'`]
    if (SCHEME.test(name)) return [`${name}:`]
    throw new CannotMap(`The policy has "${name}", which is not translated.`)
  })
  const bare = sources.find((source) => KEYWORD.test(source) || /^('?none'?|(nonce|sha\d+)-.*)$/.test(source))
  if (bare) throw new CannotMap(`The policy allows "${bare}" as if it were a host.`)
  return sources.length > 0 ? sources : ["'none'"]
}

/** A keyword has single quotes of its own. */
function literal(source: string): string {
  return source.includes("'") ? JSON.stringify(source) : `'${JSON.stringify(source).slice(1, -1)}'`
}
