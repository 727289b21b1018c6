import type { Migration, Part } from './part.ts'

/** Writes src/middleware.ts, with the filters and routing. */
export function writeQueue({ hasFilters, filters, project }: Migration): Part {
  const hasQueue = project.loaded.some(({ name }) => name === 'src/Application.php')
  const queue = { kind: 'middleware', name: 'The queue', file: 'src/Application.php', line: 1 } as const
  const isRouted = filters.some(({ builtIn }) => builtIn?.filter === 'RoutingFilter')
  const hasAssets = filters.some(({ builtIn }) => builtIn?.filter === 'AssetFilter')
  const assets = hasAssets ? "{ root: fileURLToPath(new URL('../webroot', import.meta.url)) }" : ''
  const lines = [
    hasAssets && "import { fileURLToPath } from 'node:url'",
    "import { ErrorHandlerMiddleware } from '@dobos/error-handler'",
    "import type { MiddlewareQueue } from '@dobos/middleware-queue'",
    "import { notPorted, whenPorted } from '@dobos/proxy'",
    !isRouted && "import { RoutingMiddleware } from '@dobos/routing'",
    hasFilters && "import { createFilters } from './filters.ts'",
    '\nexport function middleware(queue: MiddlewareQueue): void {',
    '  queue.push(new ErrorHandlerMiddleware())',
    hasQueue && "  queue.push(() => notPorted('the queue'))",
    !isRouted && '  queue.push(new RoutingMiddleware())',
    hasFilters && `  queue.push(whenPorted(() => createFilters(${assets}).create()))`,
    '}\n',
  ]
  return {
    files: { 'src/middleware.ts': lines.filter(Boolean).join('\n') },
    pieces: hasQueue ? [{ ...queue, status: 'left', detail: '' }] : [],
    warnings: [],
  }
}

/** Writes src/routes.ts, without routes. */
export function writeRoutes(_migration: Migration): Part {
  const text = `import type { RouteBuilder } from '@dobos/routing'

export function routes(_routes: RouteBuilder): void {}
`
  return { files: { 'src/routes.ts': text }, pieces: [], warnings: [] }
}
