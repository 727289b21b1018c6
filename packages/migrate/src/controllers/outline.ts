import { block, collection, paragraphs, quote, wrap } from '../emit/syntax.ts'
import { isSameName } from '../php/ast.ts'
import type { Migration, Part } from '../project/part.ts'
import { isCallable, writeClassFile } from './class-file.ts'
import { actionsOf, type ControllerClass, chainOf } from './controller-class.ts'
import { type ClassNames, nameClasses, registeredName } from './names.ts'
import type { Controller } from './read-controllers.ts'

/** Writes an outline of each controller, and src/controllers.ts, which registers them. */
export function writeControllers({ controllers }: Migration): Part {
  const routable = controllers.list.filter((one) => !isOnlyBase(one))
  const isUsed = (one: Controller): boolean => !(one.name === 'Error' && isOnlyBase(one))
  const names = nameClasses(controllers.list.filter(isUsed))
  const part: Part = { files: {}, pieces: [], warnings: [] }
  for (const [one, { path }] of names) {
    const { text, pieces } = writeClassFile(one, names)
    part.files[`src/${path}`] = text
    part.pieces.push(...pieces)
  }
  for (const { class: own } of controllers.list.filter((one) => !isUsed(one))) {
    const detail = 'ErrorHandlerMiddleware of @dobos/error-handler, which has error pages of its own'
    part.pieces.push({ kind: 'controller', name: 'ErrorController', ...own.at, status: 'replaced', detail })
  }
  part.files['src/controllers.ts'] = writeRegistrations(routable, names)
  return part
}

/** AppController is only there to be extended, and ErrorController to render errors, unless a route names them. */
function isOnlyBase({ name, plugin = '', class: own, isRouted }: Controller): boolean {
  if (isRouted) return false
  return name === 'Error' ? own.actions.length === 0 : name === 'App' || name === `${plugin}App`
}

function writeRegistrations(controllers: Controller[], names: Map<ControllerClass, ClassNames>): string {
  const imports = new Map<string, Set<string>>()
  const use = (one: ControllerClass, which: 'className' | 'layer'): string => {
    const { path, [which]: name } = names.get(one) as ClassNames
    imports.set(path, (imports.get(path) ?? new Set<string>()).add(name))
    return name
  }
  const option = (name: string, items: string[]): string[] =>
    items.length > 0
      ? wrap(
          `${name}: `,
          collection(
            '[',
            items.map((item) => `${item},`),
            ']',
          ),
          ',',
        )
      : []
  const registrations = controllers.flatMap((controller) => {
    const actions = actionsOf(controller.class).filter((action) => isCallable(action) && !action.isMissing)
    const options = [
      ...option(
        'actions',
        actions.map(({ name }) => quote(name)),
      ),
      ...option(
        'middleware',
        guardsOf(controller.class).map((one) => use(one, 'layer')),
      ),
    ]
    const start = `routes.registerController(${quote(registeredName(controller))}, ${use(controller.class, 'className')}`
    return options.length > 0 ? block(`${start}, {`, options, '})') : `${start})`
  })
  const lines = paragraphs([
    [
      "import type { RouteBuilder } from '@dobos/routing'",
      ...[...imports].sort().map(([path, used]) => `import { ${[...used].sort().join(', ')} } from './${path}'`),
    ],
    [
      '/** Registers the controllers. A URL can name only their `actions`, and their `middleware` runs around each. */',
      ...block(
        `export function registerControllers(${controllers.length > 0 ? '' : '_'}routes: RouteBuilder): void {`,
        registrations,
      ),
    ],
  ])
  return `${lines.join('\n')}\n`
}

/** Returns the classes whose guarding hooks run for a controller, the outermost parent first. */
function guardsOf(own: ControllerClass): ControllerClass[] {
  const chain = chainOf(own)
  const runs = (name: string, index: number): boolean =>
    chain.slice(0, index).every(({ hooks }) => hooks.every((hook) => hook.runsParent || !isSameName(hook.name, name)))
  return chain.filter(({ hooks }, index) => hooks.some(({ name, mayGuard }) => mayGuard && runs(name, index))).reverse()
}
