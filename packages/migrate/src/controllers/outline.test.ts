import { expect, test } from 'vitest'
import { appController, controller, migrateProject, modern, serveMigrated } from '../../test/app.ts'

const NEW = "_response.withText('new')"
const PASS = '_next(_request, _response)'
const routes = (builder) => builder.fallbacks()

test('porting an action does not open it: each hook above it has to be ported too', async () => {
  const project = await migrateProject(
    modern('', {
      ...appController("function initialize(): void { $this->loadComponent('Auth'); }"),
      ...controller(
        'Cakes',
        "function beforeFilter($e) { $this->Auth->allow('view'); } function index() {} function view($id) {}",
      ),
    }),
  )
  const action = { 'CakesController::index': NEW }
  const own = { 'the hooks of CakesController': PASS }
  const answers = async (ported, legacy) => {
    const { answer } = await serveMigrated(project, { ported, legacy, routes })
    return [await answer('/cakes'), await answer('/cakes/view/1', { method: 'POST', body: 'a' })]
  }
  expect(await answers({ ...action, ...own }, true)).toEqual(['old', 'old'])
  expect(await answers({ ...action, ...own }, false)).toEqual([500, 500])
  expect(await answers({ ...action, ...own, 'the hooks of AppController': PASS }, true)).toEqual(['new', 'old'])
  expect(project.files['src/controllers/cakes-controller.ts']).toContain(
    "// function beforeFilter($e) { $this->Auth->allow('view'); }",
  )
})

const layersOf = async (base, own = '', parent = undefined) => {
  const { files } = await migrateProject(modern('', { ...appController(base), ...controller('Cakes', own, parent) }))
  return /middleware: \[(.*)\]/.exec(files['src/controllers.ts'])?.[1] ?? ''
}

test.each([
  "function initialize(): void { parent::initialize(); $this->loadComponent('Flash'); $this->loadComponent('RequestHandler', ['a' => false]); }",
  "public $components = ['Session', 'Paginator' => ['limit' => 5]];",
  "function beforeFilter($e) { $this->set('site', Configure::read('Site')); $this->layout = 'a'; return parent::beforeFilter($e); }",
  "function beforeRender($e) { $this->viewBuilder()->setLayout('a')->setTheme('b'); }",
  'function afterFilter($e) { /* nothing */ }',
  "function beforeRender($e) { if (in_array($this->response->type(), ['text/xml'])) { $this->set('_serialize', true); } }",
  "function beforeFilter($e) { if ($this->request->is('ajax')) $this->set('a', 1); elseif ($b) $this->set('a', 2); else {} }",
])('needs no layer for %s', async (hook) => {
  expect(await layersOf(hook)).toBe('')
})

test.each([
  "public $components = ['Session', 'Auth' => ['authorize' => 'Controller']];",
  "public $components = ['Session' => ['className' => 'Strict']];",
  'public $components = self::ALL;',
  "function initialize(): void { $this->loadComponent('Authentication.Authentication'); }",
  'function initialize(): void { $this->loadComponent($name); }',
  'function initialize(): void { $this->middleware(new Guard()); }',
  "function beforeFilter($e) { $this->set('user', $this->requireUser()); }",
  "function beforeFilter($e) { $this->set('user', $this->user ?? throw new Forbidden()); }",
  "function beforeFilter($e) { $this->response = $this->response->withHeader('A', 'b'); }",
  "function BeforeFilter($e) { return $this->redirect('/'); }",
  'function beforeFilter($e) { exit; }',
  "function beforeFilter($e) { if (Configure::read('closed')) $this->layout = 'closed'; }",
  "function beforeFilter($e) { if ($a) $this->set('a', 1); else return $this->response; }",
  "function beforeFilter($e) { if ($this->requireUser()) $this->set('a', 1); }",
  "function beforeFilter($e) { if ($this->response->type('json')) $this->set('a', 1); }",
  'function isAuthorized($user) {}',
  'function __construct() { check(); }',
  "function implementedEvents() { return ['Controller.startup' => 'check']; }",
  'use \\Missing\\Guards;',
  'function beforeFilter($e) { = }',
])('needs a layer for %s', async (hook) => {
  expect(await layersOf(hook)).toBe('appHooks')
})

test("a parent's hook runs unless the controller overrides it, and a missing parent counts as a guard", async () => {
  const guard = 'function beforeFilter($e) { check(); }'
  expect(await layersOf(guard, 'function beforeFilter($e) {}')).toBe('')
  expect(await layersOf(guard, 'function beforeFilter($e) { parent::beforeFilter($e); more(); }')).toBe(
    'appHooks, cakesHooks',
  )
  expect(await layersOf("public $components = ['Auth'];", "public $components = ['Flash'];")).toBe('appHooks')
  expect(await layersOf('', '', '\\Vendor\\BaseController')).toBe('cakesHooks')
})

test('classes of one name get files and names of their own, and an inherited action is written once', async () => {
  const project = await migrateProject(
    modern('', {
      ...appController('function ping() {}'),
      ...controller('Users', 'function delete($id = null) {} function toString() {}'),
      ...controller('Admin/Users', 'function delete($id) {}', '\\App\\Controller\\UsersController'),
      ...controller('AdminUsers', 'function café() {}'),
      ...controller('Error', 'function beforeRender($e) {}'),
    }),
  )
  expect(project.listed('action')).toEqual([
    'AdminUsersController::delete',
    'AdminUsers2Controller::café',
    'AppController::ping',
    'UsersController::delete',
    'UsersController::toString',
  ])
  expect(project.listed('controller', 'replaced')).toEqual(['ErrorController'])
  const { answer } = await serveMigrated(project, {
    ported: { 'AppController::ping': NEW, 'UsersController::delete': NEW },
    routes: (builder) => [builder.prefix('admin', routes), routes(builder)],
  })
  const paths = ['/admin/users/ping', '/users/delete', '/admin/users/delete', '/app/ping']
  expect(await Promise.all(paths.map((path) => answer(path)))).toEqual(['new', 'new', 500, 404])
})

test('ErrorController and AppController are registered if a route names them', async () => {
  const connect = (name) => `$routes->connect('/${name}', ['controller' => '${name}', 'action' => 'show']);`
  const files = {
    'config/routes.php': `<?php ${connect('App')} ${connect('Error')}`,
    ...appController(),
    ...controller('Error'),
  }
  const { answer } = await serveMigrated(await migrateProject(modern('', files)), { legacy: true })
  expect([await answer('/App'), await answer('/Error')]).toEqual(['old', 'old'])
})
