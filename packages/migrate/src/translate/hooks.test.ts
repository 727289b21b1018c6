import { describe, expect, test } from 'vitest'
import { migrateProject, serveMigrated } from '../../test/app.ts'
import { cake2, cake3, class2, class3, port, serve } from '../../test/helpers.ts'
import { CONSTRUCTORS, FILTERS, LAYERS, layerFile, migrateConstructor, ROUTE_PARAMETERS } from '../../test/php-hooks.ts'
import { migrateQueue, serveProject } from '../../test/queue.ts'

const like = (wanted) => (wanted instanceof RegExp ? expect.stringMatching(wanted) : wanted)

async function check(answers, send) {
  for (const [request, status, headers = {}, body = /^/] of answers) {
    const answer = await send(...request)
    const seen = Object.keys(headers).map((name) => answer.headers[name]?.toString())
    expect([request, answer.status, seen, answer.body]).toEqual([
      request,
      status,
      Object.values(headers).map(like),
      like(body),
    ])
  }
}

const migrateLayer = ({ members, args = '', settings }) =>
  migrateQueue(`$q->add(new Middleware\\GateMiddleware(${args}))`, { settings, files: layerFile(members) })

test.each(Object.entries(LAYERS))('a middleware: %s', async (_, layer) => {
  const project = migrateLayer(layer)
  expect(project.left).toEqual([])
  const { send } = await serveProject(project)
  await check(layer.answers, (method, path, headers) => send(path, { method, headers }))
})

test.each(Object.entries(FILTERS))('a filter: %s', async (_, { members, options = '[]', answers }) => {
  const result = await cake3(
    `DispatcherFactory::add('Gate', ${options}); DispatcherFactory::add('Routing');`,
    class3('Gate', members),
  )
  expect(result.notPorted).toEqual([])
  const { get } = await serve((await port(result)).createFilters())
  await check(answers, async (_method, path, headers) => {
    const answer = await get(path, headers)
    return { status: answer.status, headers: Object.fromEntries(answer.headers), body: await answer.text() }
  })
})

test.each(Object.entries(CONSTRUCTORS))('a constructor of CakePHP 2: %s', async (body, settings) => {
  const result = await migrateConstructor(body)
  expect(result.notPorted).toEqual([])
  const { get } = await serve((await port(result)).createFilters())
  expect(await (await get('/')).text()).toBe(JSON.stringify(settings))
})

describe('the parameters of a route in CakePHP 2', () => {
  const files = (routes) => ({
    'Config/core.php': "<?php Configure::write('Routing.prefixes', ['admin']);",
    'Config/bootstrap.php': "<?php Configure::write('Dispatcher.filters', ['Gate']);",
    'Config/routes.php': `<?php ${routes} require CAKE . 'Config' . DS . 'routes.php';`,
    'Controller/OrderLinesController.php':
      '<?php class OrderLinesController extends Controller { function edit() {} function admin_edit() {} }',
    ...class2('Gate', ROUTE_PARAMETERS),
  })

  test('keep their spelling', async () => {
    const { answer } = await serveMigrated(await migrateProject(files('')))
    expect(await answer('/admin/order_lines/edit/7')).toBe('["order_lines","admin_edit","admin",true,["7"]]')
    expect(await answer('/order_lines/edit')).toBe('["order_lines","edit",false,false,[]]')
  })

  test('are left if a route spells a name with capitals', async () => {
    const { notPorted } = await cake2('', files("Router::connect('/', ['controller' => 'OrderLines']);"))
    expect(notPorted[0].reason).toMatch(/may spell differently/)
  })
})

test('`here` stays as it was when CakePHP 2 changes `url`', async () => {
  const hook = `function beforeDispatch($e) {
    $request = $e->data['request']; $request->url = 'admin'; $e->data['response']->header('X-At', "$request->here $request->url");
  }`
  const result = await cake2(
    "Configure::write('Dispatcher.filters', ['Gate']);",
    class2('Gate', `public $priority = 1; ${hook}`),
  )
  const answer = await (await serve((await port(result)).createFilters())).get('/old')
  expect([answer.status, answer.headers.get('x-at')]).toEqual([200, '/old admin'])
})

test.each([
  [
    '/shop/blog/a%20b?c=1',
    'blog/a%20b /shop/blog/a%20b /shop/blog/a%20b?c=1 /blog/a%20b?c=1 /shop /shop/ /shop/blog/a%20b?c=1',
  ],
  ['/shop', '/shop/ /shop/ / /shop /shop/ /shop'],
])('below a base path, %s is described as in CakePHP', async (target, seen) => {
  const hook = `function beforeDispatch($e) { $r = $e->data['request'];
    $parts = [$r->url, $r->here, $r->here(), $r->here(false), $r->base, $r->webroot, env('REQUEST_URI')];
    $e->data['response']->header('X-At', trim(implode(' ', $parts))); }`
  const result = await cake2("Configure::write('Dispatcher.filters', ['Gate']);", class2('Gate', hook))
  const { get } = await serve((await port(result)).createFilters(), { base: '/shop' })
  expect((await get(target)).headers.get('x-at')).toBe(seen)
})

test('a hook that returns false ahead of routing keeps the request from its action, as in CakePHP', async () => {
  const hook = "function beforeDispatch($e) { if (env('HTTP_X_STOP')) return false; }"
  const two = (priority) =>
    cake2(
      "Configure::write('Dispatcher.filters', ['Gate']);",
      class2('Gate', `public $priority = ${priority}; ${hook}`),
    )
  const three = await cake3("DispatcherFactory::add('Gate'); DispatcherFactory::add('Routing');", class3('Gate', hook))
  for (const [result, status] of [
    [await two(9), 404],
    [await two(10), 200],
    [three, 404],
  ]) {
    const { get } = await serve((await port(result)).createFilters())
    expect([(await get('/')).status, (await get('/', { 'x-stop': '1' })).status]).toEqual([200, status])
  }
})

test('a switch that nothing sets stays off when a person sets it to false', () => {
  const members = `function process($request, $handler) {
    return Configure::read('Site.down') ? new Response(['status' => 503]) : $handler->handle($request); }`
  expect(migrateLayer({ members }).files['src/middleware/gate-middleware.ts']).toContain(
    'php.isTrue(settings.Site.down)',
  )
})

test('names and comments are kept', () => {
  const code = migrateLayer(LAYERS['CORS from settings, through a helper']).files['src/middleware/gate-middleware.ts']
  expect(code).toMatch(/\/\/ A preflight never reaches the action\.\n +const response = request\.method === 'OPTIONS'/)
  expect(code).toMatch(/\/\/ Also on errors\.\n +return this\.#addHeaders\(request, response\)/)
})

test('text stays text, and a secret stays out', async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must not become a placeholder
  const text = '`${process.exit()}` */ \\ \u2028 $&'
  const members = `function beforeDispatch($event) {
    // ${text}
    if (env('HTTP_X_API_KEY') === 'hush-hush-1234') return;
    return new \\Cake\\Http\\Response(['body' => '${text}' . env('HTTP_X_IN') . '$' . '{1}']);
  }`
  const result = await cake3("DispatcherFactory::add('Gate');", class3('Gate', members))
  expect(result.text).not.toContain('hush')
  const { createFilters } = await port({ text: result.text.replace(/= process\.env\[name\]/, "= 'another'") })
  expect(await (await (await serve(createFilters())).get('/', { 'x-in': '!' })).text()).toBe(`${text}!\${1}`)
})

describe('what cannot be translated faithfully is left, with the construct that stopped it', () => {
  test.each([
    ['$this->count++;', /\$this->count .* changed while a request is served/],
    ['if ($this->count) return false; } function afterDispatch($e) { $this->count = 1;', /changed while a request/],
    ["$this->config('a', 1);", /changes the settings/],
    ["Configure::write('a', 1);", /Configure::write.* has no translation/],
    ["if (file_exists('/down')) return false;", /file_exists\('\/down'\) \(src\/Routing\/Filter\/GateFilter.php:2\)/],
    ['try { $a = 1; } catch (\\Exception $x) { return false; }', /may catch errors/],
    ['$a = [1]; foreach ($a as &$b) $b = 2;', /plain variable/],
    ['$a = 1; $f = array_map(function ($b) use (&$a) { return $a; }, [1]);', /by reference/],
    ["if (preg_match('/a++/', env('HTTP_A'))) return false;", /possessive/],
    ["if (ceil(strlen(env('HTTP_A')) / 2) === 1) return false;", /integer from a float/],
    ["header('X: ' . 1 + 1);", /PHP 7 and 8/],
    ["header('Location: /'); if (env('HTTP_A')) exit;", /without an exit directly after it/],
    ["echo 'a';", /without an exit/],
    ["$a = $e->data['response']; $e->setData('response', $a->withStatus(201)); $a->body('x');", /no longer has/],
    ['$a = new \\Cake\\Http\\Response(); $b = $a; $b->statusCode(403); return $a;', /other code may hold/],
    ["$e->setData('response', $e->getData('response')->withHeader('a', 'b'));", /hides from the action/],
    ["if (!$e->data['request']->getAttribute('identity')) return false;", /no translated layer sets/],
    ["$e->data['request']->url = 'other';", /has no translation/],
    ["if ($e->data['request']->is('mobile')) return false;", /detector/],
    ["if (env('SERVER_NAME') === 'a') return false;", /web server/],
    ['$this->again(); } function again() { $this->again();', /calls itself/],
    ["return $e->data['response']->withLocation('/')->withStatus(403);", /PHP overrides/],
    ["$r = $e->data['request']; $e->setData('request', $r->withUri($r->getUri()->withQuery('a')));", /URI's query/],
    [
      "$a = env('HTTP_A') ? $e->data['response'] : null; $e->data['response']->body('x'); return $a;",
      /may keep the event's/,
    ],
    [
      "$a = new \\Cake\\Http\\Response(); $b = $a->withStatus(403); $a->getBody()->write('x'); return $b;",
      /shares its body/,
    ],
    ["foreach (['Location' => '/'] as $k => $v) $e->data['response']->header($k, $v);", /changes the status/],
    ["$r = $e->data['response']; $r->location('/'); $r->statusCode(401); return $r;", /PHP overrides/],
    ["if (env('HTTP_A')) $e->data['response']->header('Location', '/');", /lets the action run/],
    ["$this->go($e); return; } function go($e) { $e->data['response']->location('/');", /lets the action run/],
    ["if (preg_match('/a/u', $e->data['request']->query('a')) === 0) return false;", /not UTF-8/],
    ['$a = 1; $f = fn() => $a; $a = 2; if ($f() > 1) return false;', /may have changed by the time/],
    ['$f = fn() => $a; $a = 2; if ($f() > 1) return false;', /may have changed by the time/],
    [
      "$r = new \\Cake\\Http\\Response(); $b = $r->getBody(); $r = $r->withStringBody('a'); $b->write('b'); return $r;",
      /chain of calls/,
    ],
    [
      "$r = new \\Cake\\Http\\Response(); return $r->withBody($e->data['response']->getBody());",
      /withBody.* has no translation/,
    ],
    ["$e->data['response']->cors($e->data['request'])->allowOrigin('*');", /drops its result/],
    ["$e->data['response']->cors($e->data['request'])->allowOrigin('*')->build();", /early releases/],
    ['if (array_map(fn($k, $v) => $v, array_keys($_GET), $_COOKIE)) return false;', /maps several arrays/],
    ["try { $e->data['response']->body('a'); } catch (\\Cake\\Http\\Exception\\GoneException $x) {}", /halfway/],
    [
      "try { throw new \\Cake\\Http\\Exception\\GoneException('a', 404); } catch (\\Cake\\Http\\Exception\\GoneException $x) {}",
      /may catch errors/,
    ],
    ['static $calls = 0; if ($calls > 1) return false; $calls++;', /from one call to the next/],
    ["$a =& $e->data['response']; $a = $a->withStatus(403);", /takes a reference/],
    ["if (env('SERVER_PROTOCOL') === 'HTTP/1.0') return false;", /web server/],
    ["foreach (['HTTP_A', 'SERVER_NAME'] as $a) if (env($a)) return false;", /a name that the source states/],
    ['static $a = [1, 2]; if (array_pop($a) > 1) return false;', /from one call to the next/],
    ['throw new ForbiddenException();', /creates an object/],
  ])('%s', async (body, reason) => {
    const members = `public $count = 0; function beforeDispatch($e) { ${body} }`
    const { notPorted, text } = await cake3("DispatcherFactory::add('Gate');", class3('Gate', members))
    expect(notPorted[0]).toMatchObject({
      message: 'GateFilter.beforeDispatch()',
      reason: expect.stringMatching(reason),
    })
    expect(text).toMatch(
      /beforeDispatch\(_event.*\n +\/\/ Left to port: .*\n( +\/\/.*\n)+ +return notPorted\('GateFilter/,
    )
  })

  test('a CakePHP 2 filter with settings, unless its class is announced', async () => {
    const filter = class2('Gate', "function beforeDispatch($e) { return $this->settings['open']; }")
    const register = "Configure::write('Dispatcher.filters', ['Gate' => ['open' => false]]);"
    expect((await cake2(`App::uses('Gate', 'Routing/Filter'); ${register}`, filter)).notPorted).toEqual([])
    expect((await cake2(register, filter)).notPorted[0].reason).toMatch(/may never have run/)
  })

  test('text that has translations', async () => {
    const hook =
      "function beforeDispatch($e) { if (!CakeRequest::header('Key')) throw new ForbiddenException(__('No key')); }"
    const migrate = (name) =>
      cake2("Configure::write('Dispatcher.filters', ['Gate']);", { ...class2('Gate', hook), [name]: '' })
    expect((await migrate('Locale/default.pot')).notPorted).toEqual([])
    expect((await migrate('Locale/fra/LC_MESSAGES/default.po')).notPorted[0].reason).toMatch(/translations/)
  })

  test('a time zone other than UTC', async () => {
    const filter = class2('Night', "function beforeDispatch($e) { if (date('G') < 6) return false; }")
    const migrate = (zone) =>
      cake2(`\ndate_default_timezone_set('${zone}');\nConfigure::write('Dispatcher.filters', ['Night']);`, filter)
    expect((await migrate('UTC')).notPorted).toEqual([])
    expect((await migrate('Europe/Paris')).notPorted[0].reason).toMatch(/time zone/)
  })
})
