import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { migrateProject, modern } from '../../test/app.ts'
import { listed, messages, migrate } from '../../test/helpers.ts'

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
