import { join } from 'node:path'
import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { cake2, cake3, class3, messages, migrate, USES } from '../../test/helpers.ts'

const filter = (namespace, name = 'GateFilter') =>
  `<?php ${namespace && `namespace ${namespace};`} class ${name} extends \\Cake\\Routing\\DispatcherFilter {}`
const composer = (autoload, more) => ({ 'composer.json': JSON.stringify({ autoload, ...more }) })
const installed = (autoload, type = 'library') => JSON.stringify({ packages: [{ name: 'acme/gate', type, autoload }] })
const NEW = 'new Acme\\GateFilter()'

test.each([
  [
    'lib/GateFilter.php',
    NEW,
    { ...composer({ 'psr-4': { 'Acme\\': ['none/', 'lib/'] } }), 'a/GateFilter.php': filter('Acme') },
  ],
  ['tests/GateFilter.php', NEW, composer({ 'psr-4': { 'Acme\\': 'tests' } })],
  ['tmp/Acme/GateFilter.php', NEW, composer({ 'psr-0': { Acme: 'tmp' } })],
  [
    'lib/GateFilter.php',
    NEW,
    { 'lib/GateFilter.old.php': filter('Acme'), 'backup/lib/GateFilter.php': filter('Acme') },
  ],
  ['vendor/acme/gate/all.php', NEW, { 'vendor/composer/installed.json': installed({ classmap: ['all.php'] }) }],
  [
    'libs/acme/gate/GateFilter.php',
    NEW,
    {
      ...composer({}, { config: { 'vendor-dir': 'libs' } }),
      'libs/composer/installed.json': installed({ 'psr-4': { 'Acme\\': '' } }),
    },
  ],
])('finds the class in %s', async (path, target, files) => {
  const result = await cake3(`DispatcherFactory::add(${target});`, { [path]: filter('Acme'), ...files })
  expect(result.filters.map((one) => one.class?.file)).toEqual([path])
})

test.each([
  [
    'vendor/acme/gate',
    { 'vendor/composer/installed.json': installed({ 'psr-4': { 'Gate\\': 'src' } }, 'cakephp-plugin') },
    '',
  ],
  ['modules/gate', composer({ 'psr-4': { 'Gate\\': 'modules/gate/src' } }), ''],
  ['extras/Gate', {}, "Configure::write('App.paths.plugins', [ROOT . '/extras/']);"],
])('finds the plugin in %s', async (folder, files, php) => {
  const result = await cake3(`${php} Plugin::load('Gate', ['bootstrap' => true]);`, {
    [`${folder}/config/bootstrap.php`]: `<?php ${USES} DispatcherFactory::add('Gate.Gate');`,
    [`${folder}/src/Routing/Filter/GateFilter.php`]: filter('Gate\\Routing\\Filter'),
    ...files,
  })
  expect(result).toMatchObject({ filters: [{ kind: 'class', conditions: [] }], problems: [] })
})

test("a short name means the class in the application's namespace", async () => {
  const result = await cake3("Configure::write('App.namespace', 'Shop'); DispatcherFactory::add('Gate');", {
    ...class3('Gate'),
    'www/Routing/Filter/GateFilter.php': filter('Shop\\Routing\\Filter'),
  })
  expect(result.filters[0].class.file).toBe('www/Routing/Filter/GateFilter.php')
})

test('CakePHP 2 finds plugins through App::build, also outside the application', async () => {
  const folder = temporaryFolder({
    'site/Config/bootstrap.php': `<?php App::build(['Plugin' => [dirname(APP) . '/common/']]); CakePlugin::load('Gate');
      Configure::write('Dispatcher.filters', ['Gate.GateFilter']);`,
    'common/Gate/Routing/Filter/GateFilter.php': '<?php class GateFilter extends DispatcherFilter {}',
  })
  expect((await migrate(join(folder, 'site'))).filters[1].class.file).toBe(
    '../common/Gate/Routing/Filter/GateFilter.php',
  )
})

test("the autoloader's own files run first", async () => {
  const result = await cake3("DispatcherFactory::add('Asset', ['for' => STATIC_PATH]);", {
    ...composer({ files: ['lib/constants.php'] }),
    'lib/constants.php': "<?php const STATIC_PATH = '/static';",
  })
  expect(result.filters[0].for).toBe('/static')
})

test('a composer.json that is broken is reported, and the rest is read', async () => {
  const result = await cake2("Configure::write('Dispatcher.filters', ['AssetDispatcher']);", { 'composer.json': '{' })
  expect(messages(result.problems)).toBe('composer.json:1 Cannot read this: it is not valid JSON.')
  expect(result.filters).toHaveLength(2)
})
