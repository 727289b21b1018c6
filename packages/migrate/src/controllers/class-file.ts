import { posix } from 'node:path'
import { block, comment, paragraphs, phpComment, propertyName, quote } from '../emit/syntax.ts'
import { formatLocation, type Location } from '../php/source.ts'
import type { Piece } from '../project/part.ts'
import { type Action, type ControllerClass, chainOf } from './controller-class.ts'
import type { Hook } from './hooks.ts'
import type { ClassNames } from './names.ts'

const PARAMETERS = '_request: HttpRequest, _response: HttpResponse'

/** Tells whether the router can call a method of this name. It never calls one that every object has. */
export function isCallable({ name }: Action): boolean {
  return !(name in Object.prototype)
}

/** Writes the outline of one class, with a layer for its hooks if they may guard its actions. */
export function writeClassFile(
  one: ControllerClass,
  names: Map<ControllerClass, ClassNames>,
): { text: string; pieces: Piece[] } {
  const { className, layer, path } = names.get(one) as ClassNames
  const parent = one.parent && (names.get(one.parent) as ClassNames)
  const inherited = new Set(chainOf(one.parent).flatMap(({ actions }) => actions.map(({ name }) => name)))
  const methods = one.actions.filter(isCallable).map((action) => writeAction(className, action, inherited))
  const guards = one.hooks.filter(({ mayGuard }) => mayGuard)
  const head = `export class ${className}${parent ? ` extends ${parent.className}` : ''} {`

  const types = `Awaitable, HttpRequest, HttpResponse${guards.length > 0 ? ', Next' : ''}`
  const hasStubs = methods.length + guards.length > 0
  const parentPath = parent && posix.relative(posix.dirname(path), parent.path).replace(/^(?!\.\.\/)/, './')
  const lines = paragraphs([
    [
      ...(hasStubs ? [`import type { ${types} } from '@dobos/http'`, "import { notPorted } from '@dobos/proxy'"] : []),
      ...(parent ? [`import { ${parent.className} } from '${parentPath}'`] : []),
    ],
    guards.length > 0 ? writeLayer(layer, className, one.hooks) : [],
    [...comment(formatLocation(one.at)), ...(methods.length > 0 ? block(head, paragraphs(methods)) : [`${head}}`])],
  ])
  const actions = one.actions.map((action): Piece => {
    return {
      kind: 'action',
      name: `${className}::${action.name}`,
      ...action.at,
      status: 'left',
      detail: whyLeft(action),
    }
  })
  return { text: `${lines.join('\n')}\n`, pieces: [classPiece(className, layer, one), ...actions] }
}

/** Writes the layer that keeps a request from every action of a class until its hooks are ported. */
function writeLayer(name: string, owner: string, hooks: Hook[]): string[] {
  const guards = hooks.filter(({ mayGuard }) => mayGuard)
  const what = `the hooks of ${owner}: ${guards.map((hook) => hook.name).join(', ')}`
  const php = hooks.filter(({ source }) => source.php).map(({ source }) => phpComment(source))
  return [
    '/** Runs around the actions, so none answers until it is ported. `next(request, response)` lets a request in. */',
    ...block(`export function ${name}(${PARAMETERS}, _next: Next): Awaitable<HttpResponse> {`, [
      ...paragraphs(php),
      stub(what, (guards[0] as Hook).source),
    ]),
  ]
}

function writeAction(className: string, { name, at, parameters }: Action, inherited: Set<string>): string[] {
  const head = `${inherited.has(name) ? 'override ' : ''}${propertyName(name)}(${PARAMETERS}): Awaitable<HttpResponse> {`
  const note = parameters ? comment(`PHP takes (${parameters}) from request.getAttribute('params').pass.`) : []
  return block(head, [...note, stub(`${className}::${name}`, at)])
}

function stub(what: string, at: Location): string {
  return `return notPorted(${quote(`${what} (${formatLocation(at)})`)})`
}

function whyLeft(action: Action): string {
  if (!isCallable(action)) return 'Every JavaScript object has a member of this name. Give the action another.'
  return action.isMissing ? 'This route names it, but the PHP has no such method.' : ''
}

function classPiece(name: string, layer: string, { at, hooks }: ControllerClass): Piece {
  const describe = (some: Hook[]): string =>
    some.map(({ name, components }) => (components.length > 0 ? `${name} (${components.join(', ')})` : name)).join(', ')
  const guards = hooks.filter(({ mayGuard }) => mayGuard)
  if (guards.length > 0) {
    const detail = `Its actions stay with PHP until ${layer} is ported, which stands for ${describe(guards)}.`
    return { kind: 'controller', name, ...at, status: 'left', detail }
  }
  const detail =
    hooks.length > 0 ? `No layer is needed for ${describe(hooks)}, which can only serve actions and views.` : ''
  return { kind: 'controller', name, ...at, status: 'translated', detail }
}
