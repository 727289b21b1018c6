import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { temporaryFolder } from '#testing'
import { appController, controller, migrateProject, modern, print, readAll, serveMigrated } from '../test/app.ts'
import { messages } from '../test/helpers.ts'
import { migrateAppCommand } from './index.ts'

const shop = (files) => modern('', { ...appController(), ...controller('Cakes', 'function index() {}'), ...files })
const CAKES = 'src/controllers/cakes-controller.ts'

test('the text and the JSON list the same pieces, and without --out nothing is written', async () => {
  const { folder, pieces, counts } = await migrateProject(shop())
  const before = readAll(folder)
  const text = await print(migrateAppCommand, { app_dir: folder }, {})
  for (const { name, file, line } of pieces) expect(text).toContain(`${name} (${file}:${line})`)
  expect(text).toContain('to port    CakesController::index (src/Controller/CakesController.php:2)')
  expect(text).toContain(
    `${counts.translated} translated, ${counts.replaced} replaced by a Dobos package, 1 left to port.`,
  )
  expect(readAll(folder)).toEqual(before)
})

test.each([
  [2, { 'app/Config/core.php': '<?php' }],
  [3, { 'config/bootstrap.php': "<?php Plugin::load('Bake');" }],
  [4, { 'config/routes.php': '<?php\nreturn function ($routes) {};' }],
  [5, { 'config/bootstrap.php': '<?php', 'config/plugins.php': '<?php\nreturn [];' }],
  [5, modern('', { 'composer.lock': '{"packages": [{"name": "cakephp/cakephp", "version": "5.1.1"}]}' })],
])('tells CakePHP %i', async (version, files) => {
  expect((await migrateProject(files)).cakephp).toBe(version)
})

test('the project depends on each package that it imports, and has a name that npm accepts', async () => {
  const { files } = await migrateProject(shop(), { out: join(temporaryFolder(), 'Crème Shop') })
  const { name, dependencies } = JSON.parse(files['package.json'])
  expect(name).toBe('creme-shop')
  const imported = Object.values(files).flatMap((text) => text.match(/(?<=from ')@dobos\/[\w-]+/g) ?? [])
  expect(Object.keys(dependencies)).toEqual(expect.arrayContaining([...imported, '@dobos/console', '@dobos/migrate']))
})

test('X-HTTP-Method-Override picks the action that it picks in CakePHP', async () => {
  const project = await migrateProject({
    'Config/core.php': '<?php',
    'Config/routes.php': "<?php Router::mapResources('cakes');",
    'Controller/CakesController.php': '<?php class CakesController { function edit() {} function delete() {} }',
  })
  const ported = Object.fromEntries(
    ['edit', 'delete'].map((one) => [`CakesController::${one}`, `_response.withText('${one}')`]),
  )
  const { answer } = await serveMigrated(project, { ported, legacy: true })
  const send = (method, wanted) => answer('/cakes/5', { method, headers: { 'x-http-method-override': wanted } })
  expect([await send('POST', ''), await send('POST', 'DELETE'), await send('GET', 'DELETE')]).toEqual([
    'edit',
    'delete',
    'old',
  ])
})

test('CacheDispatcher needs a successor only where Cache.check turns it on', async () => {
  const warningsFor = async (php) => {
    const filters = "Configure::write('Dispatcher.filters', ['CacheDispatcher']);"
    return messages((await migrateProject({ 'Config/bootstrap.php': `<?php ${php} ${filters}` })).warnings)
  }
  expect(await warningsFor('')).toBe('')
  expect(await warningsFor("Configure::write('Cache.check', true);")).toContain('Add ResponseCacheMiddleware')
  expect(await warningsFor("Configure::write('Cache.check', live());")).toContain('Add ResponseCacheMiddleware')
})

test('an application below a path is told to set its base', async () => {
  const warningsFor = async (base) =>
    messages((await migrateProject(modern(`Configure::write('App.base', ${base});`))).warnings)
  expect(await warningsFor("'/shop'")).toContain('routes start at /shop')
  expect(await warningsFor('false')).toBe('')
})

test('a queue that the entry script goes round is named', async () => {
  const { warnings } = await migrateProject(
    shop({
      'webroot/index.php': '<?php DispatcherFactory::create()->dispatch($request, $response);',
      'src/Application.php':
        '<?php namespace App; class Application {\nfunction middleware($q) { return $q->add(new Guard()); } }',
    }),
  )
  expect(messages(warnings)).toContain('src/Application.php:2 This queue is left out')
})

test('settings that start-up writes in a callback are named, and those of the command line are not', async () => {
  const { warnings } = await migrateProject(
    modern(`if (PHP_SAPI === 'cli') Configure::load('cli');
      collection($files)->each(function ($file) { Configure::load($file); });`),
  )
  expect(messages(warnings)).toMatch(
    /^config\/bootstrap.php:3 Cannot see whether start-up runs Configure::load\(\$file\).*$/,
  )
})

test('DebugKit is replaced, so its filter does not keep the site with PHP', async () => {
  const bootstrap = '<?php if (isEnabled()) Cake\\Routing\\DispatcherFactory::add(new DebugBarFilter());'
  const php = "Plugin::load('DebugKit', ['bootstrap' => true]);"
  const project = await migrateProject(modern(php, { 'plugins/DebugKit/config/bootstrap.php': bootstrap }, 3))
  expect(project).toMatchObject({ counts: { left: 0 }, problems: [] })
  expect(project.listed('middleware', 'replaced')).toContain('DebugKit')
})

test("a plugin's own folder gives its layers and routes, and names the middleware that it leaves to others", async () => {
  const layer = (name) => ({
    [`src/Middleware/${name}.php`]: `<?php namespace Shop\\Middleware; class ${name} { function process($r, $h) { deny(); } }`,
  })
  const { files, listed, warnings } = await migrateProject({
    'src/ShopPlugin.php': String.raw`<?php namespace Shop; class ShopPlugin extends \Cake\Core\BasePlugin {
      function middleware($queue) { return $queue->add(new Middleware\GateMiddleware()); }
      function routes($routes) { $routes->plugin('Shop', function ($shop) { $shop->connect('/cart', 'Carts::index'); }); } }`,
    'src/Controller/CartsController.php': '<?php class CartsController { function index() {} }',
    ...layer('GateMiddleware'),
    ...layer('IdleMiddleware'),
  })
  expect(listed('middleware', 'left').join()).toContain('GateMiddleware')
  expect(files['src/routes.ts']).toContain("'/cart'")
  expect(listed('action')).toEqual(['ShopCartsController::index'])
  expect(warnings.filter(({ message }) => message.includes('was not seen')).map(({ file }) => file)).toEqual([
    'src/Middleware/IdleMiddleware.php',
  ])
})

describe('running it again', () => {
  test("follows the PHP where nobody has worked, and keeps a person's work unless it is forced", async () => {
    const { folder, out, files } = await migrateProject(shop(controller('Old', 'function index() {}')))
    writeFileSync(join(out, 'README.md'), files['README.md'].replaceAll('\n', '\r\n'))
    expect(await migrateProject(folder, { out })).toMatchObject({ written: [], kept: [], removed: [] })

    const changed = temporaryFolder(shop(controller('Buns', 'function index() {}')))
    appendFileSync(join(out, CAKES), '// ported\n')
    rmSync(join(out, 'src/application.test.ts'))
    const second = await migrateProject(changed, { out })
    expect(second.written.sort()).toEqual(['src/controllers.ts', 'src/controllers/buns-controller.ts'])
    expect(second.kept.sort()).toEqual(['src/application.test.ts', CAKES])
    expect(second.files[CAKES]).toContain('// ported')

    const forced = await migrateProject(changed, { out, force: true })
    expect(forced).toMatchObject({ kept: [], removed: ['src/controllers/old-controller.ts'] })
    expect(forced.files[CAKES]).toBe(files[CAKES])
  })

  test('never removes a file that a person has changed, even if the PHP no longer has it', async () => {
    const { out } = await migrateProject(shop())
    appendFileSync(join(out, CAKES), '// ported\n')
    expect((await migrateProject(modern(), { out, force: true })).files[CAKES]).toContain('// ported')
  })

  test('counts the tarballs that it puts into package.json as its own work', async () => {
    const [folder, out] = [temporaryFolder(shop()), temporaryFolder()]
    const vendorPackages = vi.fn(async () => appendFileSync(join(out, 'package.json'), '\n'))
    const run = () =>
      migrateAppCommand.execute({ args: { app_dir: folder }, options: { out }, io: { out() {} }, vendorPackages })
    await run()
    await run()
    expect(vendorPackages).toHaveBeenCalledTimes(2)
    writeFileSync(join(out, 'package.json'), '{}')
    await run()
    expect(readFileSync(join(out, 'package.json'), 'utf8')).toBe('{}')
  })

  test('refuses a record of another version', async () => {
    const { folder, out } = await migrateProject(shop())
    writeFileSync(join(out, '.dobos-migrate.json'), '{"version": 2}')
    await expect(migrateProject(folder, { out })).rejects.toThrow('it has version 2, and this command knows 1')
  })
})

test("writes nothing into someone else's project", async () => {
  const out = temporaryFolder({ 'package.json': '{}' })
  await expect(migrateProject(shop(), { out })).rejects.toThrow(
    'already holds package.json, which this command did not write',
  )
  expect(existsSync(join(out, 'src'))).toBe(false)
})

test('bad arguments get an error that names the cause', async () => {
  const folder = temporaryFolder(shop({ 'webroot/index.php': '<?php' }))
  const failure = (app_dir, options = {}) => expect(print(migrateAppCommand, { app_dir }, options)).rejects
  await failure(undefined).toThrow('Give the folder of the CakePHP application')
  await failure(join(folder, 'none')).toThrow('it is not a folder')
  await failure(temporaryFolder({ 'a.txt': '' })).toThrow('Found no PHP file')
  await failure(folder, { out: folder }).toThrow('--out is the folder of the PHP application')
  await failure(folder, { out: join(folder, 'composer.json') }).toThrow('Give --out a folder that can be written to')
  await failure(folder, { out: join(folder, 'webroot/new/shop') }).toThrow('anyone could fetch it')
  await failure(folder, { secrets: join(folder, 'webroot/.env') }).toThrow('anyone could fetch it')
  await failure(folder, { out: '' }).toThrow('--out is empty')
  await failure(folder, { froce: true }).toThrow('has no option "froce"')
})
