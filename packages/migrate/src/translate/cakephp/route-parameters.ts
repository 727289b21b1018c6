// `$request->params` and `getParam()`.

import { join } from 'node:path'
import { stringOf } from '../../interpreter/values.ts'
import { comparison } from '../model/conversions.ts'
import { binary, code, type Expression, literal, method, php, property } from '../model/expression.ts'
import { refuse } from '../model/refusal.ts'
import type { Scope } from '../model/scope.ts'
import { listOf, NULL, STRING, typeOf, union, wide } from '../model/types.ts'

const SPELLED_DIFFERENTLY = "reads a parameter of the route, which Dobos's router may spell differently"

/** All parameters, which are translated only one by one. */
export function routeParameters(scope: Scope, request: Expression): Expression {
  return code('', typeOf('step'), { pieces: [request], member: (name) => routeParameter(scope, request, name) })
}

/** One parameter, which is null if the route has none. */
export function routeParameter(scope: Scope, request: Expression, name: string): Expression {
  const { version } = scope
  if (version === 2) return oldParameter(scope, php('routeParams', [request], STRING), name)
  const isSame = /^(controller|action|plugin|_ext)$/.test(name) || (version > 3 && name === 'prefix')
  if (!isSame) refuse(SPELLED_DIFFERENTLY)
  const match = method(request, 'getAttribute', [literal('params')], STRING)
  return property(match, name === '_ext' ? 'extension' : name, union(STRING, NULL))
}

/** CakePHP 2 gives a name as the route spells it, which by convention is with underscores. */
function oldParameter({ unit }: Scope, params: Expression, name: string): Expression {
  const { project, settings } = unit.module.application
  if (name === 'pass') return property(params, name, listOf(wide(STRING)))
  const setting = settings.valueOf('Routing.prefixes')
  const prefixes = setting.kind === 'array' ? setting.entries.map(({ value }) => stringOf(value)) : []
  if (prefixes.includes(name) && name === name.toLowerCase()) {
    const isUnder = comparison(property(params, 'prefix', STRING), '===', literal(name))
    return { ...binary(isUnder, '||', literal(null), typeOf('true', 'null')), asTest: isUnder, isSet: isUnder }
  }
  if (!/^(plugin|prefix|controller|action|ext)$/.test(name)) refuse(SPELLED_DIFFERENTLY)
  project.load(join(project.app, 'Config', 'routes.php'))
  const capitals = new RegExp(`\\b${name}['"\\])]*\\s*(=>|[=!]==?)\\s*['"]\\w*[A-Z]`)
  const hasCapitals =
    prefixes.some((prefix) => /[A-Z]/.test(prefix ?? '')) ||
    (name !== 'action' && project.loaded.some(({ text }) => capitals.test(text)))
  return hasCapitals ? refuse(SPELLED_DIFFERENTLY) : property(params, name, wide(union(STRING, NULL)))
}
