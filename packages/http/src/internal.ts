// What Dobos's own packages share. It is no part of the API, and any release may change it.
export { DEFAULT_BODY_LIMIT } from './adapter/exchange.ts'
export { clientAddressOf, hasLostAddress, routeOf } from './adapter/framework-facts.ts'
export { LazyResponse } from './adapter/lazy-response.ts'
export { countForeignRouter, FOREIGN_ROUTER, foreignReadings } from './adapter/path-readings.ts'
export { TAKES_HANDSHAKES, UPGRADE_OFFER } from './adapter/upgrade.ts'
export { isThenable } from './contract/awaitable.ts'
export { callHandler } from './contract/call-handler.ts'
export { CHECK_ROUTE, type RouteChecker, type RouteSurroundings } from './contract/check-route.ts'
export { type AnyFunction, type Fallback, HANDED_OVER, LEADS_TO_ACTION } from './contract/fallback.ts'
export { observeStep } from './contract/observer.ts'
export { causeChain, escapeControls, formatError, hasChildren, stackFrames, summarize } from './errors/log.ts'
export { isSecretName, MASK, maskHeader, maskValue } from './errors/mask.ts'
export { isStream, joinChunks, READ_WHOLE, tooLarge } from './messages/body.ts'
export { DEFAULT_FORM_LIMITS, hideProto, nestFields, quote, splitFields } from './messages/form.ts'
export { parseHttpDate } from './messages/http-date.ts'
export { encodePath, normalizeBase } from './messages/path.ts'
export { toPrivate } from './messages/privacy.ts'
export {
  exchangeOf,
  hasChangedHeaders,
  hasOwnBody,
  holdStreams,
  peekCookies,
  routedTargetOf,
  withSignal,
} from './messages/request.ts'
export { createBlankResponse, heldStreamOf } from './messages/response.ts'
export { LONGEST_TIMEOUT, parseDuration } from './support/duration.ts'
export { checkOptionNames, isClass, onceLogger, warnOfUnknownOptions } from './support/options.ts'
export { recordOf, setField } from './support/records.ts'
export { didYouMean, editDistance } from './support/spelling.ts'
export { TeardownStack } from './support/teardown.ts'
