const PACKAGES = ['asset', 'console', 'core', 'error-handler', 'events', 'http', 'middleware-queue', 'node', 'routing']

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`

/** The files of a new application. The name holds nothing that code would need escaped. */
export function skeleton(name: string, packageName: string, version: string): Record<string, string> {
  return {
    'package.json': json({
      name: packageName,
      private: true,
      type: 'module',
      engines: { node: '>=20.19' },
      scripts: {
        start: 'dobos serve',
        dev: 'dobos serve --debug --watch',
        test: 'node --import @dobos/console/register --test src/*.test.ts',
        typecheck: 'tsc',
      },
      dependencies: Object.fromEntries(PACKAGES.map((one) => [`@dobos/${one}`, `^${version}`])),
      devDependencies: { '@types/node': '^20.19.0', typescript: '^6.0.0' },
    }),

    'tsconfig.json': json({
      compilerOptions: {
        target: 'es2023',
        module: 'nodenext',
        types: ['node'],
        strict: true,
        noEmit: true,
        allowImportingTsExtensions: true,
        verbatimModuleSyntax: true,
        skipLibCheck: true,
      },
      include: ['src'],
    }),

    '.gitignore': 'node_modules/\n.dobos-optimized\n.env\n',

    'README.md': `# ${name}

\`\`\`sh
npm install
npm test
npm run dev       # serves at http://127.0.0.1:3000, and restarts on a change
npx dobos --help
\`\`\`

The application starts in \`src/application.ts\`. The files in \`webroot\` are served as they are.
`,

    'webroot/robots.txt': 'User-agent: *\nDisallow:\n',

    'src/application.ts': `import { AssetMiddleware } from '@dobos/asset'
import { Application } from '@dobos/core'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { type RouteBuilder, RoutingMiddleware } from '@dobos/routing'

export default class App extends Application {
  override middleware(queue: MiddlewareQueue): void {
    queue
      .push(new ErrorHandlerMiddleware())
      .push(new AssetMiddleware({ root: new URL('../webroot', import.meta.url) }))
      .push(new RoutingMiddleware())
  }

  override routes(routes: RouteBuilder): void {
    routes.get('/', (_request, response) => response.withText('Welcome to ${name}')).name('home')
  }
}
`,

    'src/application.test.ts': `import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import { Server } from '@dobos/core'
import App from './application.ts'

const server = new Server(new App())
after(() => server.stop())

test('the home page greets', async () => {
  const response = await server.fetch(new Request('http://localhost/'))
  assert.equal(response.status, 200)
  assert.match(await response.text(), /Welcome/)
})
`,
  }
}
