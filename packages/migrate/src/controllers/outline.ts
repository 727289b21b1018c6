import { block, paragraphs, propertyName, quote } from '../emit/syntax.ts'
import { formatLocation } from '../php/source.ts'
import type { Migration, Part } from '../project/part.ts'

/** Writes an outline of each controller, and src/controllers.ts, which registers them. */
export function writeControllers({ controllers }: Migration): Part {
  const registrations = controllers.list.flatMap(({ name, prefix, plugin, actions }) => {
    const fullName = `${plugin ? `${plugin}.` : ''}${prefix ? `${prefix}/` : ''}${name}`
    const methods = actions.map(
      (action) =>
        `${propertyName(action.name)}() { return notPorted(${quote(`${name}::${action.name} (${formatLocation(action.at)})`)}) }`,
    )
    return block(`routes.registerController(${quote(fullName)}, class {`, methods, '})')
  })
  const lines = paragraphs([
    ["import { notPorted } from '@dobos/proxy'", "import type { RouteBuilder } from '@dobos/routing'"],
    block('export function registerControllers(routes: RouteBuilder): void {', registrations),
  ])
  return { files: { 'src/controllers.ts': `${lines.join('\n')}\n` }, pieces: [], warnings: [] }
}
