// What cannot be translated must send its requests to PHP, and never to another action.
import { expect, test } from 'vitest'
import { upstream } from '../../../proxy/test/helpers.ts'
import { serveProject } from '../../test/queue.ts'
import { migrateRoutes, startRoutes } from '../../test/routes.ts'

const php = String.raw
const REST = "$routes->connect('/{page}/*', 'Pages::view'); $routes->connect('/shop/open', 'Shops::open');"
const routeClass = (body) => ({
  'src/Routing/Route/SlugRoute.php': php`<?php namespace App\Routing\Route; class SlugRoute extends \Cake\Routing\Route\DashedRoute { ${body} }`,
})

test('an unknown condition keeps the routes of both branches, behind a stub', async () => {
  const { reaches, left, router } = await startRoutes(
    php`
    if ($_SERVER['HTTP_HOST'] === 'm.test') {
        $routes->connect('/', 'Mobile::index', ['_name' => 'home']);
        $routes->resources('Cakes');
    } else $routes->connect('/', 'Pages::index', ['_name' => 'home']);
    $routes->scope('/shop', function ($routes) {
        $routes->connect('/early', 'Shops::early');
        if (isClosed()) $routes->applyMiddleware('guard');
        $routes->connect('/late', 'Shops::late');
    });
    ${REST}`,
  )
  expect(left[0]).toMatch(/^the condition \$_SERVER\['HTTP_HOST'\] === 'm.test' \(config\/routes.php:2\): It decides/)
  expect(router.url('home')).toBe('/')
  await reaches({
    '/': 'PHP',
    '/cakes/7': 'PHP',
    '/shop/early': 'Shops@early',
    '/shop/late': 'PHP',
    '/a': 'Pages@view page=a',
  })
})

test.each([
  ['a method that is not understood', "$routes->scope('/shop', fn ($routes) => $routes->magic());"],
  ['a builder that is handed on', php`$routes->scope('/shop', fn ($routes) => \Acme\Shop::mount($routes));`],
  ['a callback that is no closure', "$routes->scope('/shop', [$this, 'shop']);"],
  [
    'a path from the database',
    "foreach ($shops->find() as $shop) $routes->connect('/shop/' . $shop->slug, 'Shops::view');",
  ],
  ['a while loop', 'while ($slug = next($slugs)) $routes->connect("/shop/$slug", \'Shops::view\');'],
  ['a path that the server chooses', "$routes->connect('/shop/' . (env('OLD') ? ':id' : 'x'), 'Shops::view');"],
  [
    'a resource with unknown options',
    "$routes->scope('/shop', fn ($routes) => $routes->resources('Cakes', options()));",
  ],
  ['a path that the router refuses', "$routes->connect('/shop/{a}/{a}', 'Shops::view');"],
])('%s sends its part of the site to PHP', async (_name, code) => {
  const { reaches, left } = await startRoutes(`${REST} ${code}`)
  expect(left.at(-1)).toMatch(/config\/routes.php:1\): .*PHP answers the requests under \/shop\./)
  await reaches({ '/shop/open': 'PHP', 'POST /shop/a/b': 'PHP', '/shopping': 'Pages@view page=shopping' })
})

test.each([
  ['a missing file', "require __DIR__ . '/more.php';"],
  ['a closure that is handed on', "array_map(function ($one) { Router::connect($one, 'A::b'); }, $list);"],
  ['a class that is not found', php`\Acme\Routes::load();`],
  ['a call through a name', "call_user_func([Router::class, 'connect'], '/a', 'A::b');"],
  ['an exit', "if (isBanned()) { header('Location: /'); exit; }"],
  ['a syntax error', '$routes->connect(;'],
  [
    'a route class that is not found',
    "$routes->connect('/shop/{slug}', 'Shops::view', ['routeClass' => 'Acme.I18nRoute']);",
  ],
  ['loops without end', 'foreach (range(1, 999) as $a) foreach (range(1, 999) as $b) {}'],
  ['a plugin that is not installed', '', { version: 3, bootstrap: "Plugin::load('Acme/Shop', ['routes' => true]);" }],
])('%s sends every request to PHP', async (_name, code, options) => {
  const { reaches, left } = await startRoutes(`${REST} ${code}`, options)
  expect(left.join()).toContain('PHP answers every request')
  await reaches({ '/shop/open': 'PHP', '/a': 'PHP' })
})

test.each([
  ['a pattern', "$routes->connect('/shop/{id}', 'Shops::view', ['id' => ids()]);"],
  ['a pattern that JavaScript lacks', "$routes->connect('/shop/{id}', 'Shops::view', ['id' => '[a-z]++']);"],
  ['a target', "$routes->connect('/shop/{id}', target());"],
  ['a controller', "$routes->connect('/shop/{id}', ['controller' => env('SHOP', 'Shops')]);"],
  ['options', "$routes->connect('/shop/{id}', 'Shops::view', options());"],
  [
    'a setter under a condition',
    "$one = $routes->post('/shop/{id}', 'Shops::view'); if (env('A')) $one->setMethods(['GET']);",
  ],
  [
    'scoped middleware',
    php`$routes->registerMiddleware('a', new \Acme\Guard()); $routes->middlewareGroup('b', ['a']);
    $routes->scope('/shop', fn ($routes) => $routes->applyMiddleware('b')->connect('/{id}', 'Shops::view'));`,
  ],
  ['middleware that is not registered', "$routes->connect('/shop/{id}', 'Shops::view')->setMiddleware(['a']);"],
  ['a route class that narrows', "$routes->connect('/shop/{id}', 'Shops::view', ['routeClass' => 'SlugRoute']);"],
])('%s that is left to port stops its route alone', async (_name, code) => {
  const files = routeClass(
    'function parse($url, $method) { $found = parent::parse($url, $method); return find($found); }',
  )
  const { reaches, left } = await startRoutes(`${code} $routes->connect('/shop/{name}', 'Shops::other'); ${REST}`, {
    files,
  })
  expect(left).toHaveLength(1)
  await reaches({ '/shop/7': 'PHP', '/shop/open': 'Shops@open', '/a': 'Pages@view page=a' })
})

test('a route class takes as much as its code may', async () => {
  const code = `$routes->connect('/shop/{id}', 'Shops::view', ['routeClass' => 'SlugRoute']); ${REST}`
  const wide = await startRoutes(code, { files: routeClass('function parse($url) { return find($url); }') })
  expect(wide.left[0]).toMatch(/^the route class SlugRoute \(src\/Routing\/Route\/SlugRoute.php:1\)/)
  await wide.reaches({ '/shop/a/b': 'PHP', '/a': 'Pages@view page=a' })
  const empty = await startRoutes(code, { files: routeClass('') })
  await empty.reaches({ '/shop/7': 'Shops@view id=7' })
})

test('in CakePHP 2, a gap takes only what the routes before it leave', async () => {
  const { reaches } = await startRoutes(
    php`Router::connect('/first', array('controller' => 'pages'));
    include $more;
    Router::connect('/last', array('controller' => 'pages'));`,
    { version: 2 },
  )
  await reaches({ '/first': 'pages@index', '/last': 'PHP' })
})

test('PHP answers for each kind of stub, and without it the request fails', async () => {
  const migrated = migrateRoutes(
    php`$routes->redirect('/moved', '/here');
    if (isOpen()) $routes->redirect('/doubt', '/here');
    $routes->connect('/stub', target());
    $routes->connect('/gap/' . slug(), 'Pages::view');`,
  )
  const old = await upstream((incoming, outgoing) => incoming.resume().on('end', () => outgoing.end('old')))
  for (const [legacy, expected] of [
    [old.url, 200],
    [undefined, 500],
  ]) {
    const { send } = await serveProject(migrated, { legacy, keepsRoutes: true })
    expect((await send('/moved')).status).toBe(301)
    for (const path of ['/doubt', '/stub', '/gap/a']) {
      const { status, body } = await send(path, { method: 'POST', body: 'a=1' })
      expect([path, status, body === 'old']).toEqual([path, expected, expected === 200])
    }
  }
})
