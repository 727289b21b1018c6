import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { OPEN, OPEN_CLASSES } from '../../test/awkward-filters.ts'
import { cake2, cake3, class2, class3, migrate, sample } from '../../test/helpers.ts'
import { CONSTRUCTORS, FILTERS, LAYERS, layerFile, migrateConstructor, ROUTE_PARAMETERS } from '../../test/php-hooks.ts'
import { migrateSnippets } from '../../test/php-snippets.ts'
import { migrateQueue } from '../../test/queue.ts'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

test('the filters and layers that are written type-check, whether they are translated or left', async () => {
  const results = [
    await migrate(sample('cake2')),
    await migrate(sample('cake3')),
    await cake3(OPEN, OPEN_CLASSES),
    await cake3("DispatcherFactory::add('Routing');"),
    await migrateSnippets(),
    await cake2(
      "Configure::write('Routing.prefixes', ['admin']); Configure::write('Dispatcher.filters', ['Gate']);",
      class2('Gate', ROUTE_PARAMETERS),
    ),
    ...(await Promise.all(Object.keys(CONSTRUCTORS).map(migrateConstructor))),
    ...Object.values(LAYERS).map(({ members, args = '', settings }) => {
      const { files } = migrateQueue(`$q->add(new Middleware\\GateMiddleware(${args}))`, {
        settings,
        files: layerFile(members),
      })
      const declared = files['src/settings.ts'].replace(/^import.*/gm, '')
      return { text: files['src/middleware/gate-middleware.ts'].replace(/^import \{ settings.*/m, () => declared) }
    }),
    ...(await Promise.all(
      Object.values(FILTERS).map(({ members, options = '[]' }) =>
        cake3(`DispatcherFactory::add('Gate', ${options});`, class3('Gate', members)),
      ),
    )),
  ]
  const compilerOptions = {
    noUnusedParameters: true,
    customConditions: ['@dobos/source'],
    typeRoots: [here('../../../../node_modules/@types')],
    paths: {
      '@dobos/config': [here('../../../config/src/index.ts')],
      '@dobos/http': [here('../../../http/src/index.ts')],
      '@dobos/dispatcher-filter': [here('../../../dispatcher-filter/src/index.ts')],
      '@dobos/dispatcher-filter/*': [here('../../../dispatcher-filter/src/*.ts')],
    },
  }
  const folder = temporaryFolder({
    ...Object.fromEntries(results.map(({ text }, index) => [`${index}.mts`, text])),
    'tsconfig.json': JSON.stringify({ extends: here('../../../../tooling/presets/tsconfig.json'), compilerOptions }),
  })
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8', cwd: folder })
  const withCode = stdout.replace(
    /^(\d+)\.mts\((\d+),.*/gm,
    (error, file, line) => `${error}\n${results[file].text.split('\n')[line - 1]}`,
  )
  expect({ errors: withCode, status }).toEqual({ errors: '', status: 0 })
}, 120_000)
