/**
 * Makes the error for an argument that only PHP understands. Its message is that of `notPorted`, so behind a
 * `FallbackMiddleware` the old application answers the request.
 */
export function onlyInPhp(what: string, cause?: unknown): Error {
  return new Error(`This PHP is not ported yet: ${what}`, { cause })
}
