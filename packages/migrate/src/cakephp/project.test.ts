import { join } from 'node:path'
import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { migrateProject, modern } from '../../test/app.ts'
import { cake2, cake3, class3, listed, messages, migrate, port, serve, USES } from '../../test/helpers.ts'

const add = (name) => `DispatcherFactory::add('${name}');`

test('what cannot be parsed or resolved is reported, and the rest goes through', async () => {
  const result = await cake3(
    `${add('Gone')}\n$x = = 1;\nDispatcherFactory::add(make());\n${add('Routing')}\n$m->on('Dispatcher.beforeDispatch', 'f');`,
    { 'src/Routing/Filter/Broken.php': '<?php\n\nclass {' },
  )
  expect(result.filters.map(({ kind }) => kind)).toEqual(['unresolved', 'unresolved', 'built-in'])
  expect(result.problems.map(({ file, line }) => `${file}:${line}`).sort()).toEqual([
    ...[2, 3, 4, 6].map((line) => `config/bootstrap.php:${line}`),
    'src/Routing/Filter/Broken.php:3',
  ])
  expect((await port(result)).createFilters).toThrow(/not ported.*could not be parsed.*bootstrap.php:3/)
  const { createFilters } = await port(result, { whatever: '' })
  expect((await (await serve(createFilters())).get('/')).status).toBe(500)
})

test('a file is parsed only if it can matter', async () => {
  const result = await cake3("DispatcherFactory::add('A');", {
    ...class3('A', '', '\\Base'),
    'src/Other.php': '<?php class {',
    'src/misc.php': '<?php CLASS /* old */ Base { protected $_priority = 4; }',
  })
  expect(result).toMatchObject({ filters: [{ priority: 4 }], problems: [] })
})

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

const ASSETS = "<?php Configure::write('Dispatcher.filters', array('AssetDispatcher'));"

test.each(['bootstrap.default.php', 'bootstrap.php.default', 'bootstrap-dist.php', 'bootstrap.example.php'])(
  'the model %s stands in for a missing bootstrap.php, and a copy for deployment is left out',
  async (name) => {
    const result = await migrate(
      temporaryFolder({ [`app/Config/${name}`]: ASSETS, 'deploy/templates/config/bootstrap.php': ASSETS }),
    )
    expect(listed(result)).toEqual(['AssetDispatcher'])
    expect(result.problems).toEqual([])
    expect(messages(result.warnings)).toContain(`app/Config/${name}:1 There is no bootstrap.php, so this model`)
    expect(messages(result.warnings)).toContain('deploy/templates/config/bootstrap.php:1 This looks like a model')
  },
)

test('a model beside the real file is left out, unless start-up includes it', async () => {
  const read = async (php) =>
    listed(await migrate(temporaryFolder({ 'Config/bootstrap.php': php, 'Config/bootstrap.default.php': ASSETS })))
  expect(await read('<?php')).toEqual([])
  expect(await read("<?php require 'bootstrap.default.php';")).toEqual(['AssetDispatcher'])
})

test('CORE_PATH is the folder around lib/Cake', async () => {
  const files = {
    'app/Config/bootstrap.php': "<?php require CORE_PATH . 'Shop/start.php';",
    'lib/Shop/start.php': ASSETS,
  }
  expect(listed(await migrate(temporaryFolder(files)))).toEqual(['AssetDispatcher'])
})

test('settings come from app.default.php, but not from the model of an optional file', async () => {
  const php = "Configure::load('app'); if (file_exists(CONFIG . 'app_local.php')) Configure::load('app_local');"
  const { files } = await migrateProject(
    modern(php, {
      'config/app.default.php': "<?php return ['Shop' => 'open'];",
      'config/app_local.example.php': "<?php return ['Shop' => 'closed'];",
    }),
  )
  expect(files['src/settings.ts']).toContain("Shop: 'open'")
})
