import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { modern } from '../../test/app.ts'
import { cake2, cake3, class2, listed, messages, USES } from '../../test/helpers.ts'
import { readApplication } from '../project/migration.ts'

const add = (name) => `DispatcherFactory::add('${name}');`
const write = (list) => `Configure::write('Dispatcher.filters', ${list});`
const READ = "Configure::read('Dispatcher.filters')"
test.each([
  [write("['A']") + write("['B']"), ['B']],
  [`if (is_array(${READ})) ${write("['A']")} else ${write("['B']")}`, ['B']],
  ["Configure::write('Dispatcher', array('filters' => array('A')));", ['A']],
  ["Configure::write(array('debug' => 2, 'Dispatcher.filters' => array('A')));", ['A']],
  [write("['A']") + write(`array_merge(['B'], (array)${READ})`), ['B', 'A']],
  [`${write("['A']")} Configure::write('Dispatcher.filters.b', 'B');`, ['A', 'B']],
  [`${write("['A']")} Configure::write('Dispatcher.filters.' . count(${READ}), 'B');`, ['A', 'B']],
  [`${write("['A']")} if ($d) { $f = ${READ}; $f[] = 'B'; ${write('$f')} }`, ['A', 'B if $d']],
  [`${write("['A']")} if ($d) ${write("['B']")}`, ['B if $d', 'A if !($d)']],
  [`$f = ${READ} ?: []; array_unshift($f, 'A', 'B'); unset($f[0]); ${write('$f')}`, ['B']],
  [`${write("['A', 'b' => 'B']")} Configure::delete('Dispatcher.filters.b');`, ['A']],
  [write("['x' => ['callable' => 'A'], ['callable' => [$o, 'm'], 'on' => 'After']]"), ['A', 'callable']],
  ["Configure::load('more'); require_once APP . 'Config' . DS . 'last.php';", ['A', 'B']],
])('CakePHP 2: %s', async (php, expected) => {
  const files = php.includes('more') && {
    'Config/more.php': "<?php $config['Dispatcher']['filters'] = array('A');",
    'Config/last.php': `<?php ${write(`Hash::merge(${READ}, array('B'))`)}`,
  }
  const result = await cake2(php, { ...class2('A'), ...class2('B'), ...files })
  expect(listed(result)).toEqual(expected)
  expect(result.problems).toEqual([])
})

test('a filter that a later write replaces is named', async () => {
  const { warnings } = await cake2(`${write("['Guard']")}\n${write("['AssetDispatcher']")}`)
  expect(messages(warnings)).toContain("bootstrap.php:2 'Guard' never runs: Config/bootstrap.php:3")
})

test('plugins run where they are loaded, and one that is not seen to load is kept under a condition', async () => {
  const plugin = (folder, name, namespace) => ({
    [`${folder}/config/bootstrap.php`]: `<?php ${USES} ${add(`${name}.Own`)}`,
    [`${folder}/src/Routing/Filter/OwnFilter.php`]: `<?php namespace ${namespace}\\Routing\\Filter; class OwnFilter {}`,
  })
  const result = await cake3(`Plugin::load('Acme/Pay', ['bootstrap' => true]); ${add('Routing')}`, {
    ...plugin('plugins/Acme/Pay', 'Acme/Pay', 'Acme\\Pay'),
    ...plugin('plugins/Idle', 'Idle', 'Idle'),
    ...plugin('vendor/acme/bar', 'Bar', 'Bar'),
    ...plugin('vendor/acme/unused', 'Unused', 'Unused'),
    'vendor/cakephp-plugins.php':
      "<?php $b = dirname(dirname(__FILE__)); return ['plugins' => ['Bar' => $b . '/vendor/acme/bar/']];",
    'tests/bootstrap.php': `<?php ${USES} ${add('Asset')}`,
    'src/Application.php': `<?php class Application { function bootstrap() {
        if ($debug) { $this->addPlugin('Bar'); } $this->addPlugin('Absent'); } }`,
  })
  expect(result.filters.map((filter) => [filter.class?.file.split('/src')[0], ...filter.conditions])).toEqual([
    ['plugins/Acme/Pay'],
    [undefined],
    ['vendor/acme/bar', '$debug'],
    ['plugins/Idle', 'plugins/Idle/config/bootstrap.php is loaded'],
  ])
  expect(result.text.match(/(?<=export class )\w+/g)).toEqual(['OwnFilter', 'OwnFilter2', 'OwnFilter3'])
  expect(messages(result.problems)).toContain('src/Application.php:2 Cannot find the plugin Absent')
})

const base = {
  'src/Base.php': '<?php namespace App; class Base { function bootstrap() { $this->more(); } function more() {} }',
}
const helper = {
  'src/Setup.php': "<?php namespace App; class Setup { function run($app) { $app->addPlugin('Shop'); } }",
}

test.each([
  [
    "function bootstrap() { $this->a()->b('Shop'); } function a() { return $this; } function b($n) { $this->addPlugin($n); }",
    ['Shop'],
  ],
  ["function bootstrap() { parent::bootstrap(); } function more() { $this->addPlugin('Shop'); }", ['Shop']],
  ["function pluginBootstrap() { $this->addPlugin('Shop'); }", ['Shop']],
  ['function bootstrap() { (new Setup())->run($this); }', ["Shop if $app->addPlugin('Shop') is called"]],
  [
    "function bootstrap() { if (PHP_SAPI === 'cli') $this->tools(); } function tools() { $this->addPlugin('Shop'); }",
    [],
  ],
  ["function unused() { $this->addPlugin('Shop'); }", []],
])('the plugins of an application with %s', (members, expected) => {
  const application = { 'src/Application.php': `<?php namespace App; class Application extends Base { ${members} }` }
  const { plugins } = readApplication(temporaryFolder(modern('', { ...base, ...helper, ...application }))).startUp
  expect(
    plugins.map(({ name, guards }) => [name, ...guards.map(({ condition }) => condition.php)].join(' if ')),
  ).toEqual(expected)
})
