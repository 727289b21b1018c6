// What `urlStyle` adds to the generation of URLs.
import type { RouteMatch } from '@dobos/http'
import type { Conventions } from '../declare/conventions.ts'
import type { RouteDefinition } from '../declare/route.ts'
import type { ActionTarget } from '../declare/target.ts'
import type { Wish } from './bind-values.ts'
import { encodeValue } from './encode.ts'
import { Mismatch, writeNamed } from './write-path.ts'

/** Fills the parts that a target leaves out from the current request. The action carries over with its controller. */
export function inheritFromRequest<Target extends ActionTarget>(target: Target, current: RouteMatch): Target {
  const { prefix = current.prefix, plugin = current.plugin, controller = current.controller } = target
  const action = target.action ?? (controller === current.controller ? current.action : null)
  return { ...target, prefix, plugin, controller, action: action ?? undefined }
}

/** Returns the `params` that a route has no place for. An action prefix's flag, such as `admin`, is never one. */
export function spareParams(
  { params }: Wish,
  conventions: Conventions,
  route?: RouteDefinition,
): Record<string, string> {
  const isSpare = (name: string): boolean =>
    !conventions.isActionPrefix(name) &&
    !route?.template.names.includes(name) &&
    !Object.hasOwn(route?.defaults ?? {}, name)
  const spare = Object.entries(params).filter(([name, value]) => String(value ?? '') !== '' && isSpare(name))
  return Object.fromEntries(spare.map(([name, value]) => [name, String(value)]))
}

/** Writes `/prefix/plugin/controller/action/arguments`, as CakePHP 2 does for a target that has no route. */
export function writeConventionalPath(wish: Wish, conventions: Conventions): string | Mismatch {
  const { prefix, plugin, controller, action } = wish.target
  if (!controller) return new Mismatch('it names no controller')
  const named = writeNamed({ ...spareParams(wish, conventions), ...wish.named }, conventions.namedParams?.separator)
  const pass = wish.pass.map(String).filter((value) => value !== '')
  const bare = conventions.bareAction(prefix, action ?? 'index')
  const segments = [
    ...[prefix, plugin && conventions.urlName('plugin', plugin), conventions.urlName('controller', controller)],
    ...(bare === 'index' && pass.length === 0 && named === '' ? [] : [bare, ...pass]),
  ].filter((segment) => typeof segment === 'string')
  const unsafe = segments.find((segment) => /^\.{0,2}$/.test(segment))
  if (unsafe !== undefined) return new Mismatch(`${JSON.stringify(unsafe)} would not be read back as it is`)
  return `/${segments.map(encodeValue).join('/')}${named}`
}
