// Migrates every recorded routes file, and some that leave much to port, and type-checks the projects in one run of tsc.
import { execFile } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { migrateRoutes } from '../../test/routes.ts'
import { migrateApp } from '../project/migrate-app.ts'
import { readApplication } from '../project/migration.ts'

const root = fileURLToPath(new URL('../../../..', import.meta.url))
const SETTINGS = `Configure::write('Site', ['languages' => ['en' => 'English', 'fr' => 'French'], 'version' => 2, 'none' => null,
  'host' => env('SITE_HOST'), 'sizes' => [1, 2]]); Configure::write('Routing.prefixes', ['admin']);`

const LATER = String.raw`
  Router::addUrlFilter(function ($url, $request) {
      $all = array_keys(Configure::read('Site.languages'));
      $current = $request ? $request->getParam('lang') : null;
      if (!isset($url['lang']) && in_array($current, $all)) $url['lang'] = $current;
      elseif ($url['lang'] == 'xx' || empty($url['controller'])) unset($url['lang'], $url['plugin']);
      else $url['prefix'] = false;
      return $url + ['action' => $request->getParam('action'), 'site-id' => Configure::read('Site.version')];
  });
  Router::addUrlFilter(function ($url) { $lang = null; $lang ??= 'en'; $id = $url['id']; if (!$id) $id = $lang; return ['id' => $id] + $url; });
  Router::addUrlFilter('localize');
  Router::extensions('json');
  Router::connect('/v' . Configure::read('Site.version'), 'Api::index', ['_host' => Configure::read('Site.host')]);
  $routes->setRouteClass('DashedRoute');
  $routes->registerMiddleware('guard', new \Acme\Guard());
  $routes->registerMiddleware('stamp', fn ($request, $handler) => $handler->handle($request)->withHeader('A', 'b'));
  $routes->middlewareGroup('web', ['guard', 'missing']);
  $default = 'en';
  foreach (Configure::read('Site.languages') as $code => $name) {
      $path = "/$code/" . $name;
      if ($code === $default && Configure::read('Site.version') > 1) $routes->redirect($path, '/');
      $routes->scope($path . '/{town}', ['lang' => $code], function ($routes) use ($code) {
          $routes->connect('/{id}', 'Towns::view', ['id' => ids(), 'town' => '\w+']);
          $routes->connect('/x/{page}', ['controller' => 'Towns', 'page' => null], ['page' => '\d+', 'pass' => ['town', 'page'], 'persist' => ['town']]);
          $routes->redirect('/y/{id}', ['controller' => 'Api'], ['persist' => ['id'], 'pass' => ['id']]);
      });
  }
  foreach (explode(',', env('SHOPS', 'a')) as $shop) $routes->get("/$shop/{id}", ['controller' => 'Shops', $shop])->setPass(['id']);
  foreach (Configure::read('Site.sizes') as $size) $routes->connect("/size/$size", 'Sizes::view');
  foreach (['Buns', 'Tarts'] as $name) $routes->resources($name, ['map' => ['top-ten' => ['action' => 'top']], 'only' => ['index', 'top-ten'], 'actions' => ['index' => 'all']]);
  if (isOpen()) { $routes->applyMiddleware('web'); $routes->fallbacks(); }
  $routes->connect('/{action}', target(), options());
  $routes->connect('/{slug}', 'Pages::view', ['routeClass' => 'Acme.SlugRoute']);
  if (env('MORE')) include $more;`

const CAKE2 = String.raw`
  Router::connectNamed(['page' => '\d+', 'sort' => ['action' => 'index', 'match' => 'a/b'], 'x' => false], ['greedy' => false]);
  Router::connect('/list/*', ['controller' => 'cakes', 'admin' => true, 'ext' => 'rss'], ['named' => ['size'], 'greedyNamed' => true]);
  Router::connect('/:lang/:action', ['controller' => 'cakes', '[type]' => 'a'], ['lang' => '[a-z]{2}', 'action' => 'a|b']);
  Router::mapResources(['Buns', 'Shop.Tarts'], ['id' => '\w+']);
  if (Configure::read('debug') > 0) Router::parseExtensions('json');
  include $more;
  require CAKE . 'Config' . DS . 'routes.php';`

test('the routes that are written type-check, and have nothing unused', { timeout: 180_000 }, async () => {
  const recorded = JSON.parse(readFileSync(join(root, 'tooling/conformance/vectors/route-files.json'), 'utf8'))
  const projects = [
    ...recorded.map(({ id, files }) => [id, migrateApp(readApplication(temporaryFolder(files)), id).files]),
    ['later', migrateRoutes(LATER, { bootstrap: SETTINGS }).files],
    ['cake2', migrateRoutes(CAKE2, { bootstrap: SETTINGS, version: 2 }).files],
  ]
  const sources = projects.flatMap(([id, files]) =>
    Object.entries(files).map(([path, text]) => [`${id}/${path}`, text]),
  )
  const folder = temporaryFolder({
    ...Object.fromEntries(sources),
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      extends: join(root, 'tsconfig.json'),
      compilerOptions: {
        noUnusedLocals: true,
        noUnusedParameters: true,
        typeRoots: [join(root, 'node_modules/@types')],
      },
      include: ['*/src/routes.ts'],
    }),
  })
  symlinkSync(join(root, 'tooling/conformance/node_modules'), join(folder, 'node_modules'), 'junction')
  const tsc = promisify(execFile)(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')], { cwd: folder })
  expect((await tsc.catch((error) => error)).stdout).toBe('')
})
