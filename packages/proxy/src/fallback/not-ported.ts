import type { HttpRequest, Middleware } from '@dobos/http'
import { type AnyFunction, exchangeOf } from '@dobos/http/internal'

/** The stubs that `dobos migrate filters` writes have their own copy of `notPorted`, so the message is the contract. */
const MESSAGE = 'This PHP is not ported yet: '

/**
 * Marks an action, a filter's hook, a layer or a condition as not ported: write `return notPorted('…')` as its body.
 * It always throws. Behind a `FallbackMiddleware` the old application then answers, and without one the request fails.
 *
 * @param piece The name under which its requests are counted.
 * @example edit() { return notPorted('CakesController::edit (src/Controller/CakesController.php:41)') }
 */
export function notPorted<Result = never>(piece: string): Result {
  throw new Error(MESSAGE + piece)
}

/**
 * Creates a layer whose set-up may call `notPorted`, as a generated `createFilters` does for a constructor or a
 * setting. If it does, the result is a layer that is not ported, and the application can start. Other errors pass.
 *
 * @example queue.push(whenPorted(() => createFilters().create()))
 */
export function whenPorted(create: () => Middleware): Middleware {
  try {
    return create()
  } catch (error) {
    const piece = pieceOf(error)
    if (piece === undefined) throw error
    return { name: 'NotPorted', process: () => notPorted(piece) }
  }
}

/**
 * Sends a request to the old application, if there is one, by throwing. Returns false if there is none, or if a ported
 * action has started. Use it where the old application can judge a request that Dobos would refuse.
 *
 * @param piece The name under which these requests are counted.
 * @example new CsrfMiddleware({ skip: (request) => handOver(request, 'cross-site requests') })
 */
export function handOver(request: HttpRequest, piece: string): false {
  exchangeOf(request).fallback?.handOver(piece)
  return false
}

/** Makes the error of `notPorted` without a stack, which is costly, for a request that is known to fall back. */
export function errorFor(piece: string): Error {
  return Object.assign(Object.create(Error.prototype), { message: MESSAGE + piece })
}

/** Gives the piece that an error of `notPorted` names, and undefined for anything else. */
export function pieceOf(error: unknown): string | undefined {
  const isStub = error instanceof Error && error.name === 'Error' && error.message.startsWith(MESSAGE)
  return isStub ? error.message.slice(MESSAGE.length) : undefined
}

/** What the source of a function shows of a call to `notPorted`. */
export interface Stub {
  readonly piece: string
  /** Whether the call is the first thing that the function does. */
  readonly isFirst: boolean
  /** Whether only the shape of a minified function suggests it, so that the call may be to something else. */
  readonly isGuess?: boolean
}

const STRING = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\.)*`/.source
const STRING_OR_COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?\*/`, 'g')
/** The name in a call, also as compilers write that of an import: `(0, proxy.notPorted)(…)`. */
const CALLEE = /(?:\(0,\s*)?(?<![\w$.])(?!return\b|await\b)([\w$.]+)\)?/.source
/** A call with its first argument, if that is text. Other strings match too, so that no call is found inside one. */
const CALL = new RegExp(String.raw`${CALLEE}\s*\(\s*(${STRING})?|${STRING}`, 'g')
/** All that may stand before the first expression of a function. */
const OPENING =
  /^(?:[^(){}=]*\([^()]*\)\s*(?:=>\s*\{?|\{)|[\w$\s]+=>\s*\{?)\s*(?:(?:return|await|throw|new|void|\()\s*)*$/
/** A name that a minifier may have given to `notPorted`. */
const SHORT_NAME = /^[\w$]{1,2}(?:\.[\w$]{1,2})?$/
/** A minified function that does nothing but return a call with one text. */
const ONLY_A_CALL = new RegExp(
  String.raw`^[\w$ ]*(?:\([\w$,]*\))?(?:=>|(?:=>)?\{return ?)(?:[\w$]+|\(0,[\w$.]+\))\((?:${STRING})\)\}?$`,
)
/** What Istanbul, the coverage tool of Jest, puts before each statement. */
const COVERAGE_COUNTER = /\bcov_\w+\(\)\.[fs]\[\d+\]\+\+[;,]/g

/**
 * Looks in a function's source for a call to `notPorted`. Nothing else can tell, without running it, that an after hook
 * or an action is not ported. A minifier renames the call, so a stub is also known by the place in the PHP that it
 * names, or by having nothing else in it.
 */
export function readStub(code: AnyFunction): Stub | undefined {
  const source = Function.prototype.toString.call(code).replace(STRING_OR_COMMENT, '$1').replace(COVERAGE_COUNTER, '')
  for (const { 1: callee = '', 2: literal = '', index } of source.matchAll(CALL)) {
    const text = textOf(literal)
    const piece = text.replace(MESSAGE, '') || code.name || 'anonymous'
    const isNamed = /(?:^|\.)notPorted(?:\$?\d+)?$/.test(callee) || text.startsWith(MESSAGE)
    const isShort = SHORT_NAME.test(callee)
    if (isNamed || (isShort && / \(.+\.php:\d+\)$/.test(text))) {
      return { piece, isFirst: OPENING.test(source.slice(0, index)) }
    }
    if (isShort && ONLY_A_CALL.test(source)) return { piece, isFirst: true, isGuess: true }
  }
  return undefined
}

/** Gives the text of a string literal. Compilers write characters beyond ASCII as escapes. */
function textOf(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)/g, (_, escaped: string) =>
      escaped.length === 1 ? escaped : String.fromCharCode(Number.parseInt(escaped.slice(1), 16)),
    )
}
