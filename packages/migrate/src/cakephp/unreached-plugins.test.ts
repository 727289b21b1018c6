import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { modern } from '../../test/app.ts'
import { readApplication } from '../project/migration.ts'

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
