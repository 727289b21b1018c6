import { get, isNull, NULL, settled, stringOf, type Value } from '../../interpreter/values.ts'
import { shortName } from '../../php/ast.ts'
import type { Migration } from '../../project/part.ts'
import type { Module } from '../../translate/index.ts'
import { attempt, create, flagOf, type Mapping, textsOf } from './php-layer.ts'

/** CakePHP's exceptions whose counterpart in `@dobos/http` has the same name, but for its ending. */
const SAME_NAME =
  /^(BadRequest|Unauthorized|Forbidden|NotFound|MethodNotAllowed|NotAcceptable|Conflict|Gone|NotImplemented|ServiceUnavailable|Http)Exception$/
const NOT_FOUND = /^(Missing(Route|Controller|Action)|RecordNotFound)Exception$/

/** Replaces `ErrorHandlerMiddleware`. It guards nothing, so an option that is not known is only warned of. */
export const mapErrorHandler: Mapping = ({ migration, module, argument, warn }) => {
  // CakePHP 3 takes a renderer and then the options. Later versions take the options, or an object that holds them.
  const first = argument(0, 'config')
  const given =
    migration.project.version === 3 ? argument(1, 'config') : first.kind === 'object' ? first.args[0] : first
  const isEmpty = attempt(() => !flagOf(given, false)) ?? false
  const options = isEmpty || !given ? migration.settings.valueOf('Error') : settled(given)
  const renderers = [migration.project.version === 3 ? first : NULL, get(options, 'exceptionRenderer')]
  const own = renderers.find((value) => !isNull(value) && !/^\\?Cake\\/.test(stringOf(value) ?? ''))
  const yours = own && own.kind !== 'unknown' ? `those of ${own.source.php}` : 'your own'
  warn(`Ported routes get Dobos's error pages. To keep ${yours}, give ErrorHandlerMiddleware a "renderer".`)
  return { by: 'ErrorHandlerMiddleware of @dobos/error-handler', layers: [write(module, options)] }
}

/** Writes the layer that stands for CakePHP's global handler of exceptions. */
export function writeGlobalErrorHandler({ settings, project }: Migration, module: Module): string[] {
  return write(module, settings.valueOf(project.isCake2 ? 'Exception' : 'Error'))
}

function write(module: Module, options: Value): string[] {
  const names = (attempt(() => textsOf(get(settled(options), 'skipLog'))) ?? []).map(shortName)
  const skipped = new Set(
    names.flatMap((name) => {
      if (NOT_FOUND.test(name)) return ['NotFoundError']
      return SAME_NAME.test(name) ? [name.replace(/Exception$/, 'Error')] : []
    }),
  )
  module.import('@dobos/http', ...skipped)
  const isSilent = attempt(() => !flagOf(get(settled(options), 'log'), true))
  const skipLog = skipped.size > 0 && `skipLog: [${[...skipped].join(', ')}]`
  return create(module, '@dobos/error-handler', 'ErrorHandlerMiddleware', isSilent && 'log: false', skipLog)
}
