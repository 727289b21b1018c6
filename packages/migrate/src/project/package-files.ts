import manifest from '../../package.json' with { type: 'json' }
import { formatLocation } from '../php/source.ts'
import type { Variable } from '../settings/secrets.ts'

/** What every project needs: the packages of `dobos new`, the fallback, and this one for `dobos migrate status`. */
const PACKAGES = ['console', 'core', 'events', 'http', 'middleware-queue', 'migrate', 'node', 'proxy', 'routing']

/** The peers of a module that are not among those. */
const PEERS: Record<string, string[]> = {
  cache: ['config'],
  'dispatcher-filter': ['config'],
  'dispatcher-filter/built-in': ['asset', 'locale-selector'],
}

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`

/** Writes the files around the code. The project depends on each Dobos package that the code imports. */
export function writePackageFiles(
  name: string,
  code: Record<string, string>,
  variables: Variable[],
): Record<string, string> {
  return {
    'package.json': json({
      name,
      private: true,
      type: 'module',
      engines: { node: '>=20.19' },
      scripts: {
        start: 'dobos serve',
        dev: 'dobos serve --debug --watch',
        test: 'node --import @dobos/console/register --test src/*.test.ts',
        typecheck: 'tsc',
      },
      dependencies: Object.fromEntries(packagesOf(code).map((one) => [`@dobos/${one}`, `^${manifest.version}`])),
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
    '.env.example': envExample(variables),
    'README.md': readme(name),
    'webroot/.gitkeep': '',
  }
}

function packagesOf(code: Record<string, string>): string[] {
  const modules = Object.values(code).flatMap((text) =>
    [...text.matchAll(/^(?:import|export|\}).* from '@dobos\/([\w/-]+)'$/gm)].map(([, module = '']) => module),
  )
  const needed = modules.flatMap((module) => {
    const name = module.replace(/\/.*/, '')
    return [name, ...(PEERS[name] ?? []), ...(PEERS[module] ?? [])]
  })
  return [...new Set([...PACKAGES, ...needed])].sort()
}

function envExample(variables: Variable[]): string {
  // They are commented out, since an empty variable would hide a default.
  const entries = variables.map(({ name, isRequired, isJson, isSecret, ...at }) => {
    const need = isRequired
      ? `Required${isJson ? ', as JSON' : ''}`
      : isSecret
        ? 'A secret that no code reads yet'
        : 'Optional'
    return `\n# ${need}. From ${formatLocation(at).replace(/\p{Cc}/gu, ' ')}\n#${name}=\n`
  })
  return `# Copy this file to .env, or set these variables in the environment.

# The PHP application, which answers whatever is not ported.
#LEGACY_URL=http://127.0.0.1:8080
${entries.join('')}`
}

function readme(name: string): string {
  return `# ${name}

This application stands in front of the PHP application that it was migrated from, and passes on whatever is not ported.

\`\`\`sh
npm install
npm test
LEGACY_URL=http://127.0.0.1:8080 npm run dev   # http://127.0.0.1:3000
npx dobos migrate status                       # what is left to port
\`\`\`

| file | holds |
| --- | --- |
| \`src/application.ts\` | the application |
| \`src/middleware.ts\`, \`src/routes.ts\` | the queue and the routes |
| \`src/controllers\` | an outline of each controller |
| \`src/settings.ts\` | what was in \`Configure\` |
| \`.env.example\` | the environment variables, which hold the secrets |
| \`webroot\` | files that are served as they are. PHP serves the others until you copy them here, without \`index.php\` |

To port a piece, write its code in the place of its \`notPorted(…)\`. Without \`LEGACY_URL\`, a request that meets one fails.
An action answers only once the \`middleware\` of its controller in \`src/controllers.ts\` is ported too, since that may be its guard.

Commit \`.dobos-migrate.json\` too. With it, running \`dobos migrate app\` again leaves alone the files that you have changed.
`
}
