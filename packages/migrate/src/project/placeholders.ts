import type { Migration, Part } from './part.ts'

/** Writes src/routes.ts, without routes. */
export function writeRoutes(_migration: Migration): Part {
  const text = `import type { RouteBuilder } from '@dobos/routing'

export function routes(_routes: RouteBuilder): void {}
`
  return { files: { 'src/routes.ts': text }, pieces: [], warnings: [] }
}
