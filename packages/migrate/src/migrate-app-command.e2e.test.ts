// Migrates an application of each CakePHP version with the built binary, and then uses the project as its owner would.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { ask, freePort, upstream } from '../../proxy/test/helpers.ts'
import { appController, controller, modern, readAll } from '../test/app.ts'

const root = fileURLToPath(new URL('../../..', import.meta.url))
const BIN = join(root, 'packages/console/dist/bin.js')
const node = (cwd, ...args) =>
  promisify(execFile)(process.execPath, args, { cwd }).catch((error) =>
    Promise.reject(new Error(error.stdout + error.stderr)),
  )

const SETTINGS = `'debug' => filter_var(env('DEBUG', false), FILTER_VALIDATE_BOOLEAN), 'Session' => ['defaults' => 'cake'],
  'Security' => ['salt' => 'hush-1234'], 'Shop' => ['hosts' => explode(',', env('HOSTS', 'a,b')), 'id' => gethostname(), 'tags' => []]`
const ACTIONS = 'function index() {} function markPaid($id = null) {}'
const STAMP = "function afterDispatch($event) { $event->data['response']->header('X-Shop', 'cakes'); }"
const ROUTES = `$routes->connect('/', ['controller' => 'Cakes', 'action' => 'index']);
  $routes->connect('/gone', ['controller' => 'Gone', 'action' => 'index']);
  $routes->prefix('admin', function ($routes) { $routes->fallbacks('DashedRoute'); });
  $routes->fallbacks('DashedRoute');`

const later = (version, bootstrap, files) =>
  modern(
    `Configure::load('app'); header('X-Frame-Options: DENY'); ${bootstrap}`,
    {
      'config/app.php': `<?php return [${SETTINGS}];`,
      ...appController("function initialize() { $this->loadComponent('Auth'); } function ping() {}"),
      ...controller('Cakes', ACTIONS),
      ...controller('Admin/Cakes', 'function index() {}', '\\App\\Controller\\CakesController'),
      ...files,
    },
    version,
  )

const withQueue = {
  'config/routes.php': `<?php return function ($routes) { $routes->scope('/', function ($routes) { ${ROUTES} }); };`,
  'src/Application.php': String.raw`<?php namespace App; class Application extends \Cake\Http\BaseApplication {
    function middleware($queue) { return $queue
      ->add(new \Cake\Error\Middleware\ErrorHandlerMiddleware(\Cake\Core\Configure::read('Error')))
      ->add(new \Cake\Routing\Middleware\AssetMiddleware())->add(new \Cake\Routing\Middleware\RoutingMiddleware($this))
      ->add(new \Cake\Http\Middleware\BodyParserMiddleware())->add(new \Cake\Http\Middleware\CsrfProtectionMiddleware()); } }`,
  'plugins/Blog/src/Controller/PostsController.php': String.raw`<?php namespace Blog\Controller;
    class PostsController extends \App\Controller\AppController { function index() {} }`,
}

const APPLICATIONS = {
  2: {
    'app/Config/core.php': `<?php Configure::write([${SETTINGS}]); Configure::write('Routing.prefixes', ['admin']);`,
    'app/Config/bootstrap.php': "<?php Configure::write('Dispatcher.filters', ['AssetDispatcher', 'CacheDispatcher']);",
    'app/Config/routes.php': `<?php Router::connect('/', ['controller' => 'cakes', 'action' => 'index']);
      require CAKE . 'Config' . DS . 'routes.php';`,
    'app/Controller/AppController.php':
      "<?php class AppController extends Controller { public $components = ['Auth']; }",
    'app/Controller/CakesController.php': `<?php class CakesController extends AppController { ${ACTIONS} function admin_index() {} }`,
    'app/Routing/Filter/StampFilter.php': `<?php class StampFilter extends DispatcherFilter { ${STAMP} }`,
  },
  3: later(
    3,
    ['Asset', 'Routing', 'ControllerFactory']
      .map((name) => `Cake\\Routing\\DispatcherFactory::add('${name}');`)
      .join(''),
    {
      'config/routes.php': `<?php Cake\\Routing\\Router::scope('/', function ($routes) { ${ROUTES} });`,
    },
  ),
  4: later(4, "EventManager::instance()->on('Controller.startup', 'check'); if (closed()) exit;", withQueue),
  5: later(5, '', {
    ...withQueue,
    'config/plugins.php': "<?php return ['Blog', 'DebugKit' => ['onlyDebug' => true]];",
  }),
}

/** Links the packages that the project names, and no others. */
function install(project) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'))
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const link = join(project, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(
      join(root, name.startsWith('@dobos/') ? name.replace('@dobos', 'packages') : `node_modules/${name}`),
      link,
    )
  }
}

/** Starts the project, and returns the answer to each path: the body of a 200, or else the status. */
async function answers(project, legacyUrl, paths) {
  const port = await freePort()
  const env = { ...process.env, LEGACY_URL: legacyUrl }
  const child = spawn(process.execPath, [BIN, 'serve', '--port', String(port)], { cwd: project, env })
  onTestFinished(() => child.kill('SIGKILL'))
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data))
  await expect.poll(() => output, { timeout: 60_000 }).toContain(`:${port}`)
  const all = await Promise.all(paths.map((path) => ask({ port }, path)))
  child.kill()
  await once(child, 'exit')
  return all.map(({ status, body }) => (status === 200 ? body : status))
}

function port(project, stub, code) {
  for (const [path, text] of Object.entries(readAll(join(project, 'src')))) {
    writeFileSync(join(project, 'src', path), text.replace(new RegExp(`notPorted\\('${stub}.*`, 'g'), code))
  }
}

test.each([2, 3, 4, 5])(
  'a project from CakePHP %i type-checks, serves the old site, and opens an action only when its guards are ported',
  async (version) => {
    const project = join(temporaryFolder(), 'shop')
    const old = temporaryFolder(APPLICATIONS[version])
    const { stdout } = await node(root, BIN, 'migrate', 'app', old, '--out', project, '--no-vendor', '--json')
    const { cakephp, problems } = JSON.parse(stdout)
    expect([cakephp, problems]).toEqual([version, []])
    expect(stdout + Object.values(readAll(project))).not.toContain('hush')

    install(project)
    await node(project, 'node_modules/typescript/bin/tsc', '--noUnusedLocals', '--noUnusedParameters')
    const { scripts } = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'))
    await node(project, ...scripts.test.split(' ').slice(1))

    const php = await upstream((incoming, outgoing) => incoming.resume() && outgoing.end('old'))
    const paths = ['/', '/cakes', '/admin/cakes', '/no/such/page']
    port(project, 'CakesController::index', "_response.withText('new')")
    expect(await answers(project, php.url, paths)).toEqual(['old', 'old', 'old', 'old'])
    expect((await answers(project, '', paths)).slice(0, 3)).toEqual([500, 500, 500])

    port(project, '(the hooks of|the code that answers|a function that listens)', '_next(_request, _response)')
    expect(await answers(project, php.url, paths)).toEqual(['new', 'new', 'old', 'old'])
  },
  120_000,
)
