import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { temporaryFolder } from '#testing'
import { migrateProject, modern } from '../../test/app.ts'
import { messages } from '../../test/helpers.ts'

async function load(php, env = {}, more = {}) {
  const project = await migrateProject(modern(php, more))
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  onTestFinished(() => vi.unstubAllEnvs())
  const { settings } = await import(join(temporaryFolder(project.files), 'src/settings.ts'))
  return { ...project, settings }
}

test('settings follow the environment as the PHP did', async () => {
  const cases = [
    ["env('SHOP_UNSET', 'a')", 'a'],
    ["env('SHOP_ZERO', 'a')", '0'],
    ["env('SHOP_ZERO') ?: 'a'", 'a'],
    ["getenv('SHOP_UNSET')", false],
    ["$_ENV['SHOP_PORT'] ?? 1", '81x'],
    ["(int)env('SHOP_PORT', 80)", 81],
    ["(bool)env('SHOP_ZERO')", false],
    ["empty(env('SHOP_ZERO'))", true],
    ["!empty($_ENV['SHOP_ON']) ? 1 : 2", 1],
    ["filter_var(env('SHOP_ON', false), FILTER_VALIDATE_BOOLEAN)", true],
    ["'a`$' . env('SHOP_UNSET') . env('SHOP_ON')", 'a`$On'],
    ["explode(',', env('SHOP_UNSET', 'a,b'))", ['a', 'b']],
    ["env('SHOP_ON') === 'On' ? [1] : [2]", [1]],
    ["['__proto__' => 1, 5 => 2 * HOUR]", { ['__proto__']: 1, 5: 7200 }],
    ["TMP . 'uploads'", './tmp/uploads'],
  ]
  const php = cases.map(([value], index) => `Configure::write('Shop.v${index}', ${value});`).join('\n')
  const { settings } = await load(php, { SHOP_ZERO: '0', SHOP_PORT: '81x', SHOP_ON: 'On' })
  expect(cases.map(([value], index) => [value, settings.Shop[`v${index}`]])).toEqual(cases)
})

test('later files merge into earlier ones, and a setting may depend on another', async () => {
  const php = `Configure::load('app'); Configure::load('local'); Configure::delete('Shop.old');
    if (Configure::read('debug')) Configure::write('Shop.ttl', 1);`
  const { settings, listed } = await load(
    php,
    { DEBUG: 'yes' },
    {
      'config/app.php': `<?php return ['debug' => filter_var(env('DEBUG'), FILTER_VALIDATE_BOOLEAN),
      'Shop' => ['hosts' => ['a'], 'ttl' => 60, 'old' => 1], 'Error' => ['level' => E_ALL]];`,
      'config/local.php': "<?php $config = ['Shop' => ['hosts' => ['b']]];",
    },
  )
  expect(settings).toEqual({ debug: true, Shop: { hosts: ['a', 'b'], ttl: 1 } })
  expect([listed('setting', 'translated'), listed('setting', 'replaced')]).toEqual([['debug', 'Shop'], ['Error']])
})

test('a value that only PHP knows throws when it is read, and not before', async () => {
  const php =
    "Configure::write('Shop', ['name' => 'a', 'host' => env('HTTP_HOST'), 'id' => gethostname()]); Configure::write($key, 1);"
  const { settings, listed, warnings } = await load(php)
  expect(settings.Shop.name).toBe('a')
  expect(() => settings.Shop.host).toThrow('not ported yet: the setting Shop.host (config/bootstrap.php:2)')
  expect(listed('setting', 'left')).toEqual(['Shop.host', 'Shop.id'])
  expect(messages(warnings)).toContain('Cannot tell which settings Configure::write($key, 1) writes')
})

test("the base URL that a skeleton makes of the request's host is not left to port", async () => {
  const php = `Configure::write('App', ['fullBaseUrl' => false, 'dir' => 'src']); $httpHost = env('HTTP_HOST');
    if (!Configure::read('App.fullBaseUrl')) {
      if (isset($httpHost)) Configure::write('App.fullBaseUrl', 'http' . $s . '://' . $httpHost); }`
  const { settings, listed } = await load(php)
  expect([settings.App, listed('setting', 'left'), listed('setting', 'replaced')]).toEqual([
    { dir: 'src' },
    [],
    ['App.fullBaseUrl'],
  ])
  expect((await load(php.replace('false', "'https://shop.test'"))).listed('setting', 'replaced')).toEqual([])
})

test('a model that is read for a missing file gets one warning', async () => {
  const { warnings } = await load(
    "Configure::load('app');",
    {},
    { 'config/app.default.php': "<?php return ['a' => 1];" },
  )
  expect(warnings.map(({ file }) => file)).toEqual(['config/app.default.php'])
})

test('each of dozens of conditions concerns only the settings that it writes', async () => {
  const change = (index) => `if (env('FLAG${index}')) {
    Configure::write('List', array_merge((array)Configure::read('List'), [${index}])); Configure::write('Site.on.k${index}', 1); }`
  const php = Array.from({ length: 30 }, (_, index) => change(index)).join('\n')
  const { settings } = await load(`Configure::write('List', [-1]); ${php}`, { FLAG3: '1', FLAG4: '0', FLAG29: '1' })
  expect(settings.List).toEqual([-1, 3, 29])
  expect(Object.keys(settings.Site.on).filter((key) => settings.Site.on[key])).toEqual(['k3', 'k29'])
})

test('a secret is read from its variable, and counts as not ported while that is unset', async () => {
  const php = "Configure::write('Api', ['token' => 'abc', 'password' => env('API_PW', 'def')]);"
  const { settings } = await load(php, { API_TOKEN: 'set', API_PW: '' })
  expect(settings.Api.token).toBe('set')
  expect(() => settings.Api.password).toThrow('not ported yet: the environment variable API_PW')
})
