import { block, phpComment, wrap } from '../../emit/syntax.ts'
import { NULL } from '../../interpreter/values.ts'
import { translateCallback } from '../../translate/index.ts'
import { create, type Mapping, type PhpLayer, refuseCalls } from './php-layer.ts'

const SETS_CALLBACK = /^(skipcheck|whitelist)callback$/
const HAND_OVER = "handOver(request, 'cross-site requests')"

/**
 * Replaces both of CakePHP's CSRF layers. PHP accepts a form from another origin if it has the token, so such a request
 * goes there for as long as PHP runs. The options all concern the token, and so have no counterpart.
 */
export const mapCsrf: Mapping = (layer) => {
  const { module, calls, warn } = layer
  refuseCalls(calls.filter(({ method }) => !SETS_CALLBACK.test(method)))
  warn(
    "CsrfMiddleware checks the browser's Origin, and neither makes nor checks CSRF tokens. A form on a ported page " +
      'therefore cannot post to an action that PHP still serves: port the two together. A request that no ' +
      "browser sent, such as curl's, needs no token for a ported action.",
  )
  warn(
    'A request from another origin that changes data goes to PHP, which checks its token. If the log counts real ones ' +
      'as "cross-site requests", add their origins to "trustedOrigins" before you switch PHP off.',
  )
  module.import('@dobos/proxy', 'handOver')
  const skip = writeSkip(layer).join('\n')
  return {
    by: 'CsrfMiddleware of @dobos/security',
    layers: [create(module, '@dobos/security', 'CsrfMiddleware', skip)],
  }
}

function writeSkip({ module, calls }: PhpLayer): string[] {
  const last = calls.at(-1)
  if (!last) return [`skip: (request) => ${HAND_OVER}`]
  const callback = last.given[0]?.value ?? NULL
  const result =
    last.guards.length > 0
      ? { reason: 'It is set under a condition.' }
      : translateCallback(module, callback, ['request'])
  if ('reason' in result) {
    const stub = module.stub('the callback that skips the CSRF check', callback.source, result.reason)
    return block('skip: (request) => {', [
      ...phpComment(callback.source),
      `return ${stub} || ${HAND_OVER}`.replace('notPorted', 'notPorted<boolean>'),
    ])
  }
  module.import('@dobos/http', 'type HttpRequest')
  return block('skip: async (request) => {', [
    ...wrap('const isExempt: (request: HttpRequest) => unknown = ', result.lines, ''),
    `return (await isExempt(request)) === true || ${HAND_OVER}`,
  ])
}
