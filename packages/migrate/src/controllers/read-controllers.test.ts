import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { appController, controller, modern } from '../../test/app.ts'
import { messages } from '../../test/helpers.ts'
import { readApplication } from '../project/migration.ts'
import { actionsOf } from './controller-class.ts'
import { registeredName } from './names.ts'

const read = (files) => readApplication(temporaryFolder(files))
const outline = ({ controllers }) =>
  Object.fromEntries(controllers.list.map((one) => [registeredName(one), actionsOf(one.class).map(({ name }) => name)]))
const cakes = (body, files) =>
  outline(read(modern('', { ...appController(), ...controller('Cakes', body), ...files }))).Cakes

test('finds controllers under prefixes and in the plugins that are loaded', () => {
  const plugin = (folder, namespace) => ({
    [`${folder}/src/Controller/PostsController.php`]: `<?php namespace ${namespace}\\Controller; class PostsController { function feed() {} }`,
  })
  const files = modern("Plugin::load('Acme/Blog'); Plugin::load('Forum');", {
    ...controller('Cakes', 'function index() {}'),
    ...controller('Api/V1/Cakes', 'function list() {}'),
    ...controller('Logs/Entries', 'function tail() {}'),
    'src/Controller/BaseController.php': '<?php namespace App\\Controller; abstract class BaseController {}',
    'src/Controller/Component/CartComponent.php': '<?php class CartComponent {}',
    ...plugin('plugins/Acme/Blog', 'Acme\\Blog'),
    ...plugin('plugins/Idle', 'Idle'),
    ...plugin('vendor/acme/forum', 'Forum'),
    'vendor/composer/installed.json': JSON.stringify([
      { name: 'acme/forum', type: 'cakephp-plugin', autoload: { 'psr-4': { 'Forum\\': 'src' } } },
    ]),
  })
  expect(outline(read(files))).toEqual({
    'Api/V1/Cakes': ['list'],
    Cakes: ['index'],
    'Logs/Entries': ['tail'],
    'Acme/Blog.Posts': ['feed'],
    'Forum.Posts': ['feed'],
  })
})

test("an action is a public method that CakePHP's controller lacks", () => {
  const body = `function a() {} public static function b() {} protected function c() {} private function d() {}
    function __call($n, $a) {} function beforeFilter($e) {} function PAGINATE() {} function isAuthorized($u) {} function flash() {}`
  expect(cakes(body)).toEqual(['a', 'b', 'flash'])
})

test('actions come from parents and traits too', () => {
  const files = {
    ...appController('function ping() {} function Own() {}'),
    'src/Traits.php': `<?php namespace App;
      trait Export { use Inner; function csv() {} function hidden() {} protected function shown() {} function both() {} }
      trait Inner { function deep() {} } trait Other { protected function both() {} }`,
  }
  const body = `use \\App\\Export, \\App\\Other { hidden as protected; shown as public; csv as excel; \\App\\Other::both insteadof \\App\\Export; }
    function own() {}`
  expect(cakes(body, files)).toEqual(['own', 'excel', 'csv', 'shown', 'deep', 'ping'])
})

test('CakePHP 2 has prefixed and scaffolded actions, and more folders through App::build', () => {
  const migration = read({
    'app/Config/bootstrap.php': `<?php App::build(array('Controller' => array(ROOT . DS . 'shared' . DS))); CakePlugin::loadAll();`,
    'app/Controller/CakesController.php': `<?php class CakesController extends AppController {
      var $scaffold = 'admin'; function admin_edit() {} function _helper() {} function flash() {} }`,
    'app/Plugin/Blog/Controller/PostsController.php': '<?php class PostsController { function index() {} }',
    'shared/HelpController.php': '<?php class HelpController extends Controller { function index() {} }',
  })
  expect(outline(migration)).toEqual({
    Cakes: ['admin_edit', 'admin_index', 'admin_view', 'admin_add', 'admin_delete'],
    Help: ['index'],
    'Blog.Posts': ['index'],
  })
})

test.each([
  [{ 'src/ShopPlugin.php': '<?php namespace Acme\\Shop; class ShopPlugin {}' }, 'src/', 'Acme/Shop.Cakes'],
  [
    { 'composer.json': '{"type": "cakephp-plugin", "autoload": {"psr-4": {"Shop\\\\": "src/"}}}' },
    'src/',
    'Shop.Cakes',
  ],
  [{ 'Controller/ShopAppController.php': '<?php abstract class ShopAppController {}' }, '', 'Shop.Cakes'],
])("a plugin's own folder gives controllers of that plugin: %j", (files, source, name) => {
  const own = { [`${source}Controller/CakesController.php`]: '<?php class CakesController { function index() {} }' }
  expect(outline(read({ ...files, ...own }))).toEqual({ [name]: ['index'] })
})

test('a file without its class is reported, and a class that extends itself is read', () => {
  const migration = read(
    modern('', {
      'src/Controller/OldController.php': '<?php class CakesController {}',
      ...controller('Loop', 'function index() {}', 'LoopController'),
    }),
  )
  expect(outline(migration)).toEqual({ Loop: ['index'] })
  expect(messages(migration.project.problems)).toContain(
    'OldController.php:1 This file declares no class OldController',
  )
})

test("a route's target is found in any spelling, and added if the PHP lacks it", () => {
  const migration = read(
    modern('', { ...appController(), ...controller('BackOffice/OrderLines', 'function markPaid() {}') }),
  )
  const require = (target) => migration.controllers.require(target, { file: 'config/routes.php', line: 3 })
  expect(require({ prefix: 'back_office', controller: 'order_lines', action: 'mark-paid' })).toEqual({
    prefix: 'BackOffice',
    controller: 'OrderLines',
    action: 'markPaid',
  })
  require({ controller: 'Gone', action: 'index' })
  expect(outline(migration).Gone).toEqual(['index'])
})
