// tooling/conformance replays whole routes files that were recorded from CakePHP. These tests are for the rest of its API.
import { describe, expect, test } from 'vitest'
import { controller, migrateRoutes, startRoutes } from '../../test/routes.ts'

const php = String.raw

describe('the code', () => {
  test('keeps scopes, comments, variables, loops and conditions', () => {
    const { code } = migrateRoutes(
      php`/** @license MIT */
      $digits = '\d+';
      $unused = 'x';
      $routes->prefix('Admin', function (RouteBuilder $routes) use ($digits) {
          // One page for each shelf.
          foreach (['tarts' => 'Tarts', 'buns' => 'Rolls'] as $shelf => $controller) {
              $routes->get("/$shelf/{id}", $controller . '::view')->setPatterns(['id' => $digits]);
              if ($shelf !== 'buns') {
                  $routes->post("/$shelf", "$controller::add");
              }
          }

          if (Configure::read('Shop.mode') === 'open' && !Configure::read('debug')) {
              $routes->connect('/', 'Orders::index');
          } elseif (Configure::read('debug')) {
              $routes->connect('/', 'Orders::test');
          }
          # The end.
      });`,
      { bootstrap: "Configure::write('Shop.mode', 'open'); Configure::write('debug', false);" },
    )
    expect(code.slice(code.indexOf('export'))).toMatchInlineSnapshot(`
      "export function routes(routes: RouteBuilder): void {
        routes.configure({ urlStyle: 'cakephp4' })

        const digits = '\\\\d+'
        routes.prefix('Admin', (admin) => {
          // One page for each shelf.
          for (const [shelf, controller] of Object.entries({ tarts: 'Tarts', buns: 'Rolls' })) {
            admin.get(\`/\${shelf}/{id}\`, \`\${controller}@view\`).whereParam({ id: digits })
            if (shelf !== 'buns') {
              admin.post(\`/\${shelf}\`, \`\${controller}@add\`)
            }
          }

          if (settings.Shop.mode === 'open' && !settings.debug) {
            admin.connect('/', 'Orders@index')
          } else if (settings.debug) {
            admin.connect('/', 'Orders@test')
          }
          // The end.
        })
      }
      "
    `)
  })

  test('keeps text as text', async () => {
    const { reaches } = await startRoutes(
      php`// */ one${'\u2028'}throw 1
      foreach (['a', 'b'] as $class) $routes->connect("/$class/" . '$' . "'\\" . '${'`'}', ['controller' => 'Pages', 'x' => '${'$'}{1}' . $class]);
      $routes->connect('/50%:off*', 'Sales::index');`,
      { version: 5 },
    )
    await reaches({ "/b/$'%5C%60": 'Pages@index x=$%7B1%7Db', '/50%25:off*': 'Sales@index', '/50%25x': 'none' })
  })

  test('reads the environment when it starts', async () => {
    const { reaches, left } = await startRoutes(
      php`$routes->scope('/' . env('BACK', 'admin'), fn ($routes) => $routes->connect('/', 'Desk::index'));
      if (env('BETA')) { $word = 'new'; } else { $word = 'old'; }
      $routes->connect("/$word", 'Pages::index', ['_host' => Configure::read('host')]);
      foreach (explode(',', env('SHOPS', 'a')) as $shop) $routes->connect("/at/$shop", ['controller' => 'Shops', $shop]);`,
      {
        bootstrap: "Configure::write('host', env('SITE_HOST', 'a.test'));",
        env: { BACK: 'office', BETA: '1', SITE_HOST: 'b.test', SHOPS: 'x,y' },
      },
    )
    expect(left).toEqual([])
    await reaches({
      '/office': 'Desk@index',
      '/admin': 'none',
      'http://b.test/new': 'Pages@index',
      'http://a.test/new': 'none',
      'http://b.test/old': 'none',
      '/at/y': 'Shops@index(y)',
    })
  })

  test('takes no name of a passed placeholder for a password', () => {
    const { code } = migrateRoutes(
      "$routes->get('/{order_line_1}', 'Lines::view', 'order_line_1')->setPass(['order_line_1']);",
    )
    expect(code).toContain(".name('order_line_1').pass('order_line_1')")
  })

  test('has no secret', () => {
    const { files, pieces } = migrateRoutes(
      php`$routes->connect('/hook', ['controller' => 'Hooks', 'token' => 'f3Kq9zLw81xYp0']);
      $routes->connect('/cron/' . Configure::read('Cron.password'), 'Jobs::run');`,
      { bootstrap: "Configure::write('Cron.password', 'Zx81kq0PwLm3');" },
    )
    expect(JSON.stringify([files, pieces])).not.toMatch(/f3Kq9zLw81xYp0|Zx81kq0PwLm3/)
    expect(files['src/routes.ts']).toContain("'/cron/**'")
  })
})

describe('PHP', () => {
  test('loops that must be written out, switch and early returns', async () => {
    const { reaches, left } = await startRoutes(
      php`for ($v = 1; $v <= 2; $v++) $routes->connect("/v$v", ['controller' => 'Api', $v]);
      $all = [];
      foreach ([['en', 'Home'], ['de', 'Heim'], ['xx', null]] as [$lang, $page]) {
          if (empty($page)) continue;
          $all[] = $lang;
          $routes->connect($lang === 'en' ? '/' : sprintf('/%s/%s', $lang, strtolower($page)), ['controller' => $page] + compact('lang'));
      }
      $routes->connect('/{lang}/x', 'Pages::x', ['lang' => join('|', $all)]);
      foreach (['OrderLines', 'Buns'] as $name) $routes->connect('/' . Inflector::dasherize($name), "$name::index");
      switch (Configure::read('mode')) {
          case 'a': $routes->connect('/mode', 'Modes::a'); break;
          case 'b':
          case 'c': $routes->connect('/mode', 'Modes::c'); break;
          default: $routes->connect('/mode', 'Modes::other');
      }
      if (env('SMALL')) return;
      $routes->connect('/large', 'Pages::large');`,
      { bootstrap: "Configure::write('mode', env('MODE_NAME', 'a'));", env: { MODE_NAME: 'b', SMALL: '1' } },
    )
    expect(left).toEqual([])
    await reaches({
      '/v2': 'Api@index(2)',
      '/v3': 'none',
      '/': 'Home@index lang=en',
      '/de/heim': 'Heim@index lang=de',
      '/de/x': 'Pages@x lang=de',
      '/xx/x': 'none',
      '/order-lines': 'OrderLines@index',
      '/mode': 'Modes@c',
      '/large': 'none',
    })
  })

  test('match, computed methods, array_map and settings that the file writes', async () => {
    const { reaches, left } = await startRoutes(
      php`Configure::write('Shop', ['kinds' => ['Tarts', 'Buns', 'Hidden']]);
      $kinds = array_map('strtolower', array_diff(Configure::read('Shop.kinds'), ['Hidden']));
      $routes->connect('/{kind}', 'Cakes::index', ['kind' => implode('|', array_map(fn ($kind) => "all-$kind", $kinds))]);
      foreach (['get' => 'view', 'delete' => 'remove'] as $verb => $action) $routes->$verb('/one', "Cakes::$action");
      match (env('MODE_NAME', 'a')) { 'a', 'b' => $routes->connect('/mode', 'Modes::a'), default => $routes->connect('/mode', 'Modes::other') };
      match (env('MODE_NAME', 'a')) { 'c' => $routes->connect('/chosen', 'Modes::c'), default => null };
      if (Plugin::getCollection()->has('Blog')) $routes->connect('/blog', 'Posts::index');`,
      { env: { MODE_NAME: 'c' } },
    )
    expect(left).toEqual([])
    await reaches({
      '/all-buns': 'Cakes@index kind=all-buns',
      '/all-hidden': 'none',
      'DELETE /one': 'Cakes@remove',
      '/mode': 'Modes@other',
      '/chosen': 'Modes@c',
      '/blog': 'none',
    })
  })

  test('closures, functions, helper classes, a subclass of Router and glob', async () => {
    const { reaches, left } = await startRoutes(
      php`$crud = function ($name) { return function ($routes) use ($name) { $routes->connect('/add', "$name::add"); }; };
      Router::scope('/buns', $crud('Buns'));
      function page($routes, $name = 'about') { $routes->connect("/$name", ['controller' => 'Pages', $name]); }
      page($routes);
      $routes->connect('/login', \App\Urls::of('login'));
      \App\Router::both('/tarts', 'Tarts::index');
      \App\Router::connect('/plain', 'Pages::plain');
      foreach (glob(CONFIG . 'routes/*.php') as $file) require $file;`,
      {
        version: 3,
        files: {
          'src/Urls.php': php`<?php namespace App; class Urls { static function of($action) {
            if (!$action) throw new \Exception(); return ['controller' => 'Users'] + compact('action'); } }`,
          'src/Router.php': php`<?php namespace App; class Router extends \Cake\Routing\Router {
            static function both($path, $to) { static::connect($path, $to); parent::connect("/m$path", $to); } }`,
          'config/routes/a.php': "<?php $routes->connect('/a', 'Admin/Letters::a');",
        },
      },
    )
    expect(left).toEqual([])
    await reaches({
      '/buns/add': 'Buns@add',
      '/about': 'Pages@index(about)',
      '/login': 'Users@login',
      '/m/tarts': 'Tarts@index',
      '/plain': 'Pages@plain',
      '/a': 'admin/Letters@a',
    })
  })

  test('the hooks of the application and of a plugin', async () => {
    const { reaches, left } = await startRoutes("$routes->connect('/file', 'Pages::file');", {
      files: {
        'src/Application.php': php`<?php namespace App; class Application extends \Cake\Http\BaseApplication {
          const API = '/api';
          function bootstrap() { $this->addPlugin('Blog'); $this->addPlugin('Quiet'); }
          function routes($routes) { $routes->setExtensions(['json']); $this->api($routes); parent::routes($routes); }
          private function api($routes) { $routes->connect(self::API, 'Api::index'); } }`,
        'plugins/Blog/src/Plugin.php': php`<?php namespace Blog; class Plugin extends \Cake\Core\BasePlugin {
          function routes($routes) { $routes->plugin('Blog', fn ($blog) => $blog->connect('/', 'Posts::index')); } }`,
        'plugins/Blog/config/routes.php': "<?php $routes->connect('/unused', 'Posts::unused');",
        'plugins/Quiet/src/Plugin.php': php`<?php namespace Quiet; class Plugin extends \Cake\Core\BasePlugin { protected $routesEnabled = false; }`,
        'plugins/Quiet/config/routes.php': "<?php $routes->connect('/quiet', 'Posts::quiet');",
      },
    })
    expect(left).toEqual([])
    await reaches({
      '/api.json': 'Api@index .json',
      '/file': 'Pages@file',
      '/blog': 'Blog.Posts@index',
      '/unused': 'none',
      '/quiet': 'none',
    })
  })
})

describe('CakePHP 3 and later', () => {
  test("Router's static methods and the hook's builder share no setting", async () => {
    const { reaches } = await startRoutes(
      php`$routes->setExtensions(['xml']);
      Router::extensions('csv');
      $routes->connect('/a', 'Pages::a');
      Router::connect('/b', 'Pages::b');`,
      { bootstrap: "Router::extensions(['json']);" },
    )
    await reaches({
      '/a.xml': 'Pages@a .xml',
      '/a.csv': 'none',
      '/b.json': 'Pages@b .json',
      '/b.csv': 'Pages@b .csv',
      '/b.xml': 'none',
    })
  })

  test('patterns, optional placeholders, and what a scope gives its routes', async () => {
    const { reaches, left } = await startRoutes(
      php`$routes->connect('/tag/{name}', 'Tags::view', ['name' => '[\w-.]+|[[:digit:]]{2}\pL']);
      $routes->connect('/word/{name}', 'Words::view', ['name' => '\w+', 'multibytePattern' => true]);
      $routes->connect('/log/{page}', ['controller' => 'Logs', 'page' => null], ['page' => '\d+']);
      $routes->scope('/in', ['controller' => 'Inbox', '_method' => 'POST', '_ext' => 'json', 'mail'], function ($routes) {
          $routes->connect('/', ['action' => 'add']);
      });
      $routes->scope('/at/:town', fn ($routes) => $routes->connect('/{street}', 'Maps::view'));`,
    )
    expect(left).toEqual([])
    await reaches({
      '/tag/a-b.c': 'Tags@view name=a-b.c',
      '/tag/12é': 'Tags@view name=12%C3%A9',
      '/tag/a,b': 'none',
      '/word/é': 'Words@view name=%C3%A9',
      '/log': 'Logs@index',
      '/log/2': 'Logs@index page=2',
      'POST /in': 'Inbox@add(mail) .json',
      '/in': 'none',
      '/at/:town/high': 'Maps@view street=high',
      '/at/york/high': 'none',
    })
  })

  test('resources with options that Dobos lacks are declared route by route', async () => {
    const { reaches, left } = await startRoutes(
      php`$routes->resources('Cakes', ['only' => ['view', 'edit'], 'connectOptions' => ['_host' => 'api.test']], function ($routes) {
          $routes->resources('Layers', ['only' => 'index', 'prefix' => 'cakes']);
      });
      $routes->resources('Buns', ['only' => ['edit']]);
      $routes->resources('Ovens', ['only' => ['at/{degrees}'], 'map' => ['at/{degrees}' => ['action' => 'at']]]);`,
    )
    expect(left).toEqual([])
    await reaches({
      'http://api.test/cakes/7': 'Cakes@view(7) id=7',
      '/cakes/7': 'none',
      'PUT http://api.test/cakes/7': 'none',
      '/cakes/7/layers': 'Cakes/Layers@index cake_id=7',
      '/buns': 'none',
      '/ovens/at/200': 'Ovens@at degrees=200',
    })
  })

  test('redirects', async () => {
    const { reaches, left } = await startRoutes(
      php`$routes->connect('/cakes/*', 'Cakes::view', ['_name' => 'cake']);
      $routes->redirect('/{year}/pies/*', ['controller' => 'cakes', 'action' => 'view'], ['persist' => true, 'status' => 200]);
      $routes->redirect('/best', ['_name' => 'cake', 7], ['status' => '302']);
      $routes->redirect('/lost', ['controller' => 'Nowhere']);
      $routes->redirect('/same/{id}', '/cakes/{id}');`,
      { version: 3 },
    )
    expect(left).toHaveLength(2)
    await reaches({
      '/2020/pies/7': '301 http://app.test/cakes/7',
      '/best': '302 http://app.test/cakes/7',
      '/lost': 'PHP',
      '/same/1': 'PHP',
    })
  })

  test('a route that never matched is left out, with a warning', async () => {
    const { reaches, warnings } = await startRoutes(
      php`$routes->setExtensions(['xml']);
      $routes->connect('/map.xml', 'Maps::file');
      $routes->connect('/{id}', 'Maps::number', ['id' => '^\d+$']);
      $routes->connect('/{name}', 'Maps::view');`,
    )
    expect(warnings.filter((message) => message.includes('never matched'))).toHaveLength(2)
    await reaches({ '/map.xml': 'Maps@view name=map .xml', '/7': 'Maps@view name=7' })
  })

  test('a target is spelled as its controller is, if PHP would have found it', async () => {
    const { reaches } = await startRoutes(
      php`$routes->setRouteClass('DashedRoute');
      $routes->connect('/all', 'Cakes::viewall');
      $routes->connect('/top', 'Cakes::top_ten');
      $routes->connect('/odd', ['controller' => 'Cakes', 'action' => 'view/7']);
      $routes->connect('/none');
      $routes->fallbacks();`,
      { files: controller('Cakes', ['viewAll', 'top_ten']) },
    )
    await reaches({
      '/all': 'Cakes@viewAll',
      '/cakes/view-all': 'Cakes@viewAll',
      '/top': 'PHP',
      '/odd': 'PHP',
      '/none': 'PHP',
    })
  })

  test('the last registration of a middleware counts', async () => {
    const { router, reaches } = await startRoutes(
      php`$routes->connect('/a', 'Pages::a', ['_middleware' => ['guard']]);
      $routes->registerMiddleware('guard', new \Cake\Http\Middleware\BodyParserMiddleware());
      $routes->registerMiddleware('guard', new \Acme\Guard());
      $routes->connect('/b', 'Pages::b');`,
    )
    expect(router.list().map(({ middleware }) => middleware)).toEqual([['guard'], []])
    await reaches({ '/a': 'PHP', '/b': 'Pages@b' })
  })
})

describe('CakePHP 2', () => {
  test('prefixes, named parameters and extensions go for the routes before them too', async () => {
    const { reaches, left } = await startRoutes(
      php`Router::connect('/list/*', array('controller' => 'cakes', 'admin' => false), array('named' => array('size' => '^\d+$')));
      Router::connect('/staff/:action', array('controller' => 'cakes', 'prefix' => 'staff'));
      Router::resourceMap(array(array('action' => 'show', 'method' => 'GET', 'id' => true)));
      Router::mapResources('Buns');
      Router::connectNamed(false, array('default' => true, 'separator' => '='));
      Router::parseExtensions('json');
      Router::setExtensions(array('csv'));
      require CAKE . 'Config' . DS . 'routes.php';`,
      {
        version: 2,
        bootstrap: "Configure::write('Routing.prefixes', array('admin'));",
        files: controller('Cakes', ['index', 'staff_edit'], 2),
      },
    )
    expect(left).toEqual([])
    await reaches({
      '/list/color=red/size=2/page=3.csv': 'cakes@index(color=red) size=2 page=3 .csv',
      '/staff/edit': 'staff/cakes@staff_edit',
      '/cakes/staff_edit': 'none',
      '/buns/7.json': 'buns@show(7) id=7 .json',
      '/buns': 'none',
    })
  })
})
