import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Application, Server } from '@dobos/core'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import { listen } from '@dobos/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { memoryLogger, temporaryFolder } from '#testing'
import { migrateFiltersCommand } from './index.ts'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const sample = (name) => here(`../samples/${name}`)

async function run(folder, options = {}) {
  const lines = []
  const io = { out: (text) => lines.push(text), err: (text) => lines.push(text) }
  expect(await migrateFiltersCommand.execute({ args: { app_dir: folder }, options, io })).toBe(0)
  return lines.join('\n')
}

async function migrate(folder) {
  const out = temporaryFolder()
  const report = JSON.parse(await run(folder, { out, json: true }))
  const path = join(out, 'filters.ts')
  return { ...report, path, text: existsSync(path) ? readFileSync(path, 'utf8') : undefined }
}

const USES = 'use Cake\\Routing\\DispatcherFactory; use Cake\\Core\\Configure; use Cake\\Core\\Plugin;'
const cake3 = (php, files) => migrate(temporaryFolder({ 'config/bootstrap.php': `<?php ${USES}\n${php}`, ...files }))
const cake2 = (php, files) => migrate(temporaryFolder({ 'Config/bootstrap.php': `<?php\n${php}`, ...files }))
const class3 = (name, body = '', parent = '\\Cake\\Routing\\DispatcherFilter') => ({
  [`src/Routing/Filter/${name}Filter.php`]: `<?php namespace App\\Routing\\Filter;\nclass ${name}Filter extends ${parent} { ${body} }`,
})
const class2 = (name, body = '') => ({
  [`Routing/Filter/${name}.php`]: `<?php class ${name} extends DispatcherFilter { ${body} }`,
})
const BEFORE = 'function beforeDispatch($event) { return deny(); }'

const order = ({ filters }) => filters.map(({ name, priority }) => `${name} ${priority}`)
const listed = ({ filters }) =>
  filters.filter(({ line }) => line).map(({ name, conditions }) => [name, ...conditions].join(' if '))
const messages = (findings) => findings.map(({ file, line, message }) => `${file}:${line} ${message}`).join('\n')

/** Puts TypeScript in place of the stubs whose text starts so, as a person would, and loads the result. */
function port({ text }, ports = {}) {
  const ported = text.replace(/notPorted(?:<\w+>)?\('(.*)'\)/g, (stub, what) => {
    return Object.entries(ports).find(([start]) => what.startsWith(start))?.[1] ?? stub
  })
  return import(join(temporaryFolder({ 'filters.ts': ported }), 'filters.ts'))
}

async function serve(filters) {
  class App extends Application {
    middleware(queue) {
      queue.push([new ErrorHandlerMiddleware(), filters.create()])
    }
    routes(routes) {
      for (const path of ['/', '/admin', '/blog/{id}']) {
        routes.get(path, (request, response) => response.withText(`page ${request.getAttribute('locale') ?? ''}`))
      }
    }
  }
  const logger = memoryLogger()
  const running = await listen(new Server(new App({ debug: false, logger })), { port: 0, host: '127.0.0.1' })
  onTestFinished(() => running.close({ timeout: 100 }))
  return { get: (path, headers) => fetch(new URL(path, running.url), { headers }), logs: logger.lines }
}

const AWKWARD = String.raw`
DispatcherFactory::add('Text', ['a' => 'it\'s "\\ ${'$'}{x} */', 'b' => "one\ntwo\u{2028}three", '__proto__' => ['x' => 1],
  'odd key' => [3 => 0x1F, 'n' => -1.5, 'o' => 010], 'none' => null, 'empty' => [], 'mixed' => [1, 'a', [true]]]);`
const OPEN = `${AWKWARD}
$options = ['for' => PREFIX, 'priority' => '7', 'size' => env('SIZE'), 'list' => [1, f()], 'fn' => fn() => 1];
if ($a) { $options['extra'] = 1; }
DispatcherFactory::add('Text', $options);
DispatcherFactory::add('Text', Configure::read('Text'));
DispatcherFactory::add('Text', ['a' => 1, 'empty' => ['k' => 1], 'when' => 'is_admin', 'for' => null]);
DispatcherFactory::add('Asset', ['cacheTime' => Configure::read('t'), 'odd' => 1]);
DispatcherFactory::add('LocaleSelector', ['locales' => 'en']);
DispatcherFactory::add('Routing');
DispatcherFactory::add(new \\Cake\\Routing\\Filter\\RoutingFilter());
DispatcherFactory::add('Gone.class', ['for' => '/x']);
DispatcherFactory::add($container->get('x'));
DispatcherFactory::add(new class extends \\Cake\\Routing\\DispatcherFilter { ${BEFORE} });
$all = new App\\Routing\\Filter\\AllFilter(['k' => 1], $events);
$all->setup();
DispatcherFactory::add($all);
$x = = 1;`
const OPEN_CLASSES = {
  ...class3('Text', 'function beforeDispatch($e) { /* \u2028 process.exit(1) */ }'),
  ...class3('Routing', '', '\\Cake\\Routing\\Filter\\RoutingFilter'),
  ...class3(
    'All',
    `protected $_priority = EARLY; protected $_defaultConfig = ['when' => 'f', 'k' => LIMIT];
    function __construct($c, $e) { $this->e = $e; } function implementedEvents() { return events(); }
    function handle($e) {} function matches($e) {} function getConfig() {}`,
  ),
}

test('what it writes type-checks', async () => {
  const results = [
    await migrate(sample('cake2')),
    await migrate(sample('cake3')),
    await cake3(OPEN, OPEN_CLASSES),
    await cake3("DispatcherFactory::add('Routing');"),
  ]
  const compilerOptions = {
    noUnusedLocals: true,
    noUnusedParameters: true,
    customConditions: ['@dobos/source'],
    typeRoots: [here('../../../node_modules/@types')],
    paths: {
      '@dobos/dispatcher-filter': [here('../../dispatcher-filter/src/index.ts')],
      '@dobos/dispatcher-filter/built-in': [here('../../dispatcher-filter/src/built-in.ts')],
    },
  }
  const folder = temporaryFolder({
    ...Object.fromEntries(results.map(({ text }, index) => [`${index}.mts`, text])),
    'tsconfig.json': JSON.stringify({ extends: here('../../../tooling/presets/tsconfig.json'), compilerOptions }),
  })
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
}, 120_000)

describe('the CakePHP 3 sample', () => {
  test('is reported in effective order, which the written filters keep', async () => {
    const result = await migrate(sample('cake3'))
    expect(order(result)).toEqual([
      'TimingFilter 1',
      'AdminGuardFilter 8',
      'AssetFilter 9',
      'RoutingFilter 10',
      'LocaleSelectorFilter 10',
      'PostCacheFilter 10',
      'ControllerFactoryFilter 50',
    ])
    expect(result.filters[0]).toMatchObject({
      file: 'config/bootstrap.php',
      line: 23,
      conditions: ["Configure::read('debug')"],
    })
    expect(result.problems).toEqual([])
    expect(result.notPorted).toHaveLength(5)
    expect(messages(result.warnings)).toMatch(/in reverse: PostCacheFilter, TimingFilter/)
    expect(messages(result.warnings)).toMatch(/:18 AdminGuardFilter may return a response.* stop AssetFilter, Routing/)
    const { createFilters } = await port(result, { 'the condition': 'true' })
    expect(order({ filters: createFilters().list() })).toEqual(order(result))
  })

  test('does not start with an open condition, and lets nothing past an unported guard', async () => {
    const result = await migrate(sample('cake3'))
    expect((await port(result)).createFilters).toThrow(/not ported.*Configure::read.*bootstrap.php:22/)

    const { createFilters } = await port(result, { 'the condition': 'false' })
    const { get, logs } = await serve(createFilters({ root: temporaryFolder({ 'a.css': 'a{}' }) }))
    expect(await (await get('/', { 'accept-language': 'fr' })).text()).toBe('page fr')
    expect((await get('/a.css')).headers.get('cache-control')).toBe('public, max-age=3600')
    expect((await get('/admin')).status).toBe(500)
    expect((await get('/blog/7')).status).toBe(500)
    expect((await get('/blog/new')).status).toBe(200)
    expect(logs.join()).toMatch(/not ported.*AdminGuardFilter.beforeDispatch/)
  })

  test('serves with its settings once ported', async () => {
    const { createFilters } = await port(await migrate(sample('cake3')), {
      'the condition': 'false',
      AdminGuardFilter: '_event.data.response.withStatus(403).withJson(this.getConfig())',
    })
    const answer = await (await serve(createFilters())).get('/admin')
    expect([answer.status, await answer.json()]).toEqual([
      403,
      { for: '/admin', realm: 'Café', roles: ['admin', 'editor'] },
    ])
  })
})

describe('the CakePHP 2 sample', () => {
  test.each(['cake2', 'cake2/app'])('is reported from %s', async (folder) => {
    const result = await migrate(sample(folder))
    expect(order(result)).toEqual([
      'MaintenanceFilter 5',
      'AssetDispatcher 9',
      'CacheDispatcher 9',
      'RoutingFilter 10',
      'VisitCounter 10',
      'stamp 20',
    ])
    expect(result.filters[2].replacement).toBe('ResponseCacheMiddleware of @dobos/cache')
    expect(result.problems).toEqual([])
  })

  test('answers 500 until it is ported, and then serves', async () => {
    const result = await migrate(sample('cake2'))
    expect((await (await serve((await port(result)).createFilters())).get('/')).status).toBe(500)

    const stamp = (value) => `_event.setData('response', _event.data.response.withAddedHeader('x-seen', ${value}))`
    const { createFilters } = await port(result, {
      MaintenanceFilter: `void ${stamp("String(this.getConfig('retryAfter'))")}`,
      VisitCounter: `void ${stamp("'visit'")}`,
      'the callable': `void ${stamp("'stamp'")}`,
    })
    const answer = await (await serve(createFilters())).get('/')
    expect([answer.status, answer.headers.get('x-seen')]).toEqual([200, '120, visit, stamp'])
  })
})

describe('the command', () => {
  test('only reports without --out, and prints what --json gives', async () => {
    const text = await run(sample('cake3'))
    const { filters, warnings, notPorted, written } = JSON.parse(await run(sample('cake3'), { json: true }))
    expect(written).toEqual([])
    expect(text).toContain('Nothing was written')
    for (const { file, line } of filters) expect(text).toContain(`${file}:${line}`)
    for (const { message } of [...warnings, ...notPorted]) expect(text).toContain(message)
  })

  test('never overwrites without --force', async () => {
    const out = join(temporaryFolder(), 'new', 'folder')
    const path = join(out, 'filters.ts')
    await run(sample('cake2'), { out })
    writeFileSync(path, 'mine')
    await expect(run(sample('cake2'), { out })).rejects.toThrow(/filters.ts: it exists.*--force/)
    expect(readFileSync(path, 'utf8')).toBe('mine')
    await run(sample('cake2'), { out, force: true })
    expect(readFileSync(path, 'utf8')).toContain('createFilters')
    await expect(run(sample('cake2'), { out: path })).rejects.toThrow('Give --out a folder')
  })

  test('explains a wrong folder, and an application without filters', async () => {
    await expect(run(join(temporaryFolder(), 'gone'))).rejects.toThrow('it is not a folder')
    await expect(run(sample('cake3'), { out: join(temporaryFolder(), 'a.ts') })).rejects.toThrow('--out takes a folder')
    expect(await run(sample('cake3/src'))).toContain('has no config/bootstrap.php')
    await expect(run(temporaryFolder({ 'a.txt': '' }))).rejects.toThrow('Found no PHP file')
    expect(await run(temporaryFolder({ 'config/bootstrap.php': '<?php' }))).toContain('Found no filters')
    expect((await cake3("# DispatcherFactory::add('A');\n$a = \"DispatcherFactory::add('B')\";")).text).toBeUndefined()
  })

  const php = `<?php\n${USES}\nDispatcherFactory::add('Asset', ['for' => '/café', 'when' => function () {\n  return 1;\n}]);\n`
  test.each([
    ['a BOM', `\ufeff${php}`],
    ['CRLF', php.replaceAll('\n', '\r\n')],
    ['Latin-1', Buffer.from(php, 'latin1')],
    ['a Latin-1 comment in UTF-8', Buffer.concat([Buffer.from(php), Buffer.from('// é', 'latin1')])],
    ['UTF-16', Buffer.from(`\ufeff${php}`, 'utf16le')],
    ['a closing tag', `${php}?>\n`],
    ['a closing tag for a semicolon', php.replace(/;\n$/, ' ?>')],
    ['a short tag', php.replace('<?php', '<?')],
  ])('reads the same with %s', async (_, variant) => {
    const read = async (content) => {
      const { path, written, warnings, ...rest } = await migrate(temporaryFolder({ 'config/bootstrap.php': content }))
      return { ...rest, warnings: warnings.filter(({ message }) => !message.includes('Windows-1252')) }
    }
    expect(await read(variant)).toEqual(await read(php))
  })

  test("keeps the PHP's text as text", async () => {
    const { createFilters, TextFilter } = await port(await cake3(AWKWARD, OPEN_CLASSES))
    let config = {}
    TextFilter.prototype.beforeDispatch = function () {
      config = this.getConfig()
    }
    await (await serve(createFilters())).get('/')
    expect(config).toEqual({
      a: `it's "\\ \${x} */`,
      b: 'one\ntwo\u2028three',
      'odd key': { 3: 31, n: -1.5, o: 8 },
      none: null,
      empty: [],
      mixed: [1, 'a', [true]],
    })
  })
})

describe('registrations', () => {
  const add = (name) => `DispatcherFactory::add('${name}');`
  const [A, B, C] = ['A', 'B', 'C'].map(add)
  test.each([
    [
      `if ($a) { ${A} } elseif (f() && (1 > $b)) ${B} else { ${C} }`,
      ['A if $a', 'B if !($a) if f() && (1 > $b)', 'C if !($a) if !(f() && (1 > $b))'],
    ],
    [`if (($a || $b) && $c): ${A} endif; ${B}`, ['A if ($a || $b) && $c', 'B']],
    [`${A} if (PHP_SAPI === 'cli') { return; } ${B}`, ['A', "B if !(PHP_SAPI === 'cli')"]],
    [`switch ($e) { case 1: ${A} break; default: ${B} } ${C}`, ['A if $e == 1', 'B if !($e == 1)', 'C']],
    [`$on && ${A} DispatcherFactory::add($x ? 'B' : 'C');`, ['A if $on', 'B if $x', 'C if !($x)']],
    ["foreach (['A', 'B' => 'C'] as $name) { DispatcherFactory::add($name); }", ['A', 'C']],
    ["$f = 'A'; DispatcherFactory::add($f); $f = 'B'; DispatcherFactory::add(\"{$f}\");", ['A', 'B']],
    [`${A} DispatcherFactory::clear(); try { ${B} } catch (E $e) { exit; }`, ['B']],
    ["use Cake\\Routing\\{DispatcherFactory as F}; f::ADD('A'); \\Other\\DispatcherFactory::add('B');", ['A']],
    ["use Cake\\Routing as R; R\\DispatcherFactory::add('\\App\\Routing\\Filter\\AFilter'); $o =& new Match;", ['A']],
    [`if (!$a && (f(')') || g())) ${A}`, ["A if !$a && (f(')') || g())"]],
    [`if ((($a) || $b) ? 1 : !($c && ($d || f()))) ${A}`, ['A if (($a) || $b) ? 1 : !($c && ($d || f()))']],
    [`echo ${A} if () {}`, ['A if this call is made']],
    [`function later() { ${A} } ${B}`, ['B', 'A if later() is called']],
  ])('CakePHP 3: %s', async (php, expected) => {
    const result = await cake3(php, { ...class3('A'), ...class3('B'), ...class3('C') })
    expect(listed(result).map((line) => line.replace('Filter', ''))).toEqual(expected)
    expect(result.filters.map(({ kind }) => kind)).toEqual(expected.map(() => 'class'))
  })

  const write = (list) => `Configure::write('Dispatcher.filters', ${list});`
  const READ = "Configure::read('Dispatcher.filters')"
  test.each([
    [write("['A']") + write("['B']"), ['B']],
    [`if (is_array(${READ})) ${write("['A']")} else ${write("['B']")}`, ['B']],
    ["Configure::write('Dispatcher', array('filters' => array('A')));", ['A']],
    ["Configure::write(array('debug' => 2, 'Dispatcher.filters' => array('A')));", ['A']],
    [write("['A']") + write(`array_merge(['B'], (array)${READ})`), ['B', 'A']],
    [`${write("['A']")} Configure::write('Dispatcher.filters.b', 'B');`, ['A', 'B']],
    [`${write("['A']")} Configure::write('Dispatcher.filters.' . count(${READ}), 'B');`, ['A', 'B']],
    [`${write("['A']")} if ($d) { $f = ${READ}; $f[] = 'B'; ${write('$f')} }`, ['A', 'B if $d']],
    [`${write("['A']")} if ($d) ${write("['B']")}`, ['B if $d', 'A if !($d)']],
    [`$f = ${READ} ?: []; array_unshift($f, 'A', 'B'); unset($f[0]); ${write('$f')}`, ['B']],
    [`${write("['A', 'b' => 'B']")} Configure::delete('Dispatcher.filters.b');`, ['A']],
    [write("['x' => ['callable' => 'A'], ['callable' => [$o, 'm'], 'on' => 'After']]"), ['A', 'callable']],
    ["Configure::load('more'); require_once APP . 'Config' . DS . 'last.php';", ['A', 'B']],
  ])('CakePHP 2: %s', async (php, expected) => {
    const files = php.includes('more') && {
      'Config/more.php': "<?php $config['Dispatcher']['filters'] = array('A');",
      'Config/last.php': `<?php ${write(`Hash::merge(${READ}, array('B'))`)}`,
    }
    const result = await cake2(php, { ...class2('A'), ...class2('B'), ...files })
    expect(listed(result)).toEqual(expected)
    expect(result.problems).toEqual([])
  })

  test('a filter that a later write replaces is named', async () => {
    const { warnings } = await cake2(`${write("['Guard']")}\n${write("['AssetDispatcher']")}`)
    expect(messages(warnings)).toContain("bootstrap.php:2 'Guard' never runs: Config/bootstrap.php:3")
  })

  test('plugins run where they are loaded, and one that is not seen to load is kept under a condition', async () => {
    const plugin = (folder, name, namespace) => ({
      [`${folder}/config/bootstrap.php`]: `<?php ${USES} ${add(`${name}.Own`)}`,
      [`${folder}/src/Routing/Filter/OwnFilter.php`]: `<?php namespace ${namespace}\\Routing\\Filter; class OwnFilter {}`,
    })
    const result = await cake3(`Plugin::load('Acme/Pay', ['bootstrap' => true]); ${add('Routing')}`, {
      ...plugin('plugins/Acme/Pay', 'Acme/Pay', 'Acme\\Pay'),
      ...plugin('plugins/Idle', 'Idle', 'Idle'),
      ...plugin('vendor/acme/bar', 'Bar', 'Bar'),
      ...plugin('vendor/acme/unused', 'Unused', 'Unused'),
      'vendor/cakephp-plugins.php':
        "<?php $b = dirname(dirname(__FILE__)); return ['plugins' => ['Bar' => $b . '/vendor/acme/bar/']];",
      'tests/bootstrap.php': `<?php ${USES} ${add('Asset')}`,
      'src/Application.php': `<?php class Application { function bootstrap() {
        if ($debug) { $this->addPlugin('Bar'); } $this->addPlugin('Absent'); } }`,
    })
    expect(result.filters.map((filter) => [filter.class?.file.split('/src')[0], ...filter.conditions])).toEqual([
      ['plugins/Acme/Pay'],
      [undefined],
      ['vendor/acme/bar', '$debug'],
      ['plugins/Idle', 'plugins/Idle/config/bootstrap.php is loaded'],
    ])
    expect(result.text.match(/(?<=export class )\w+/g)).toEqual(['OwnFilter', 'OwnFilter2', 'OwnFilter3'])
    expect(messages(result.problems)).toContain('src/Application.php:2 Cannot find the plugin Absent')
  })

  test('what cannot be parsed or resolved is reported, and the rest goes through', async () => {
    const result = await cake3(
      `${add('Gone')}\n$x = = 1;\nDispatcherFactory::add(make());\n${add('Routing')}\n$m->on('Dispatcher.beforeDispatch', 'f');`,
      { 'src/Routing/Filter/Broken.php': '<?php\n\nclass {' },
    )
    expect(result.filters.map(({ kind }) => kind)).toEqual(['unresolved', 'unresolved', 'built-in'])
    expect(result.problems.map(({ file, line }) => `${file}:${line}`).sort()).toEqual([
      ...[2, 3, 4, 6].map((line) => `config/bootstrap.php:${line}`),
      'src/Routing/Filter/Broken.php:3',
    ])
    expect((await port(result)).createFilters).toThrow(/not ported.*could not be parsed.*bootstrap.php:3/)
    const { createFilters } = await port(result, { whatever: '' })
    expect((await (await serve(createFilters())).get('/')).status).toBe(500)
  })
})

describe('what cannot be followed', () => {
  test.each([
    "$c = DispatcherFactory::class; $c::add('Auth');",
    "call_user_func('Cake\\Routing\\DispatcherFactory::add', 'Auth');",
    "array_map([DispatcherFactory::class, 'add'], ['Auth']);",
    "use Cake\\Routing\\DispatcherFactory as F; F::$create('Auth');",
    "$c = 'Cake\\Routing\\\\' . 'DispatcherFactory'; $c::add('Auth');",
    "class Mine extends DispatcherFactory {} Mine::add('Auth');",
    "(new DispatcherFactory)->add('Auth');",
    "function later() { echo DispatcherFactory::add('Auth'); }",
    'eval("DispatcherFactory::add(\'Auth\');");',
    "Configure::write('factory', DispatcherFactory::class);",
    "call_user_func('Configure::write', 'Dispatcher.filters', ['Auth']);",
    "$c::write('Dispatcher', ['filters' => ['Auth']]);",
    "function later() { $key = 'Dispatcher.filters'; Configure::write($key, ['Auth']); }",
    "$config['Dispatcher']['filters'] = ['Auth'];",
    "return ['Dispatcher.filters' => ['Auth']];",
  ])('%s is reported, and stops start-up', async (php) => {
    const result = await cake3(php)
    expect(messages(result.problems)).toMatch(/bootstrap.php:2 Cannot follow .*may register filters/)
    expect((await port(result)).createFilters).toThrow(/not ported.*whatever.*bootstrap.php:2/)
  })

  test('an included file counts, whatever its name', async () => {
    const result = await cake3("require 'more.inc';", {
      'config/more.inc': `<?php ${USES} f(DispatcherFactory::class);`,
    })
    expect(messages(result.notPorted)).toBe('config/more.inc:1 whatever f(DispatcherFactory::class) registers')
  })

  test.each([
    'DispatcherFactory::create()->dispatch(); class_exists(DispatcherFactory::class);',
    "App::uses('Dispatcher', 'Routing'); debug(Configure::read('Dispatcher.filters'));",
    "$key = 'Dispatcher.filters'; Configure::write($key, ['AssetDispatcher']);",
    "$all = ['Dispatcher' => ['filters' => ['AssetDispatcher']]]; Configure::write($all);",
    "throw new Exception('Set Dispatcher.filters, or use the DispatcherFactory');",
  ])('%s hides nothing', async (php) => {
    expect(await cake3(php)).toMatchObject({ problems: [], notPorted: [] })
  })

  const withOptions = (php) => cake3(`$p = ['for' => '/a']; ${php} DispatcherFactory::add('Routing', $p);`)
  test.each([
    "$r = &$p; $r['for'] = '/b';",
    "$r = &$p; $p = ['for' => '/a']; $r['for'] = '/b';",
    "if ($x) { $r = &$p['for']; } $r = '/b';",
    "$all = [&$p]; $all[0]['for'] = '/b';",
    "['for' => &$r] = $p; $r = '/b';",
    "foreach ($p as &$r) { $r = '/b'; }",
    '$f = function () use (&$p) { $p = []; }; $f();',
    'function f() { global $p; $p = []; } f();',
    "$GLOBALS['p'] = [];",
    'function f(&$x) {} f($p);',
    "f(name: $p['for']);",
    '$o->change($p);',
    'Tool::change($p);',
    'class Tool { function __construct(&$x) {} } new Tool($p);',
    'if ($x && f($p) > 1) {}',
    'while ($p = f()) {}',
    "array_walk($p, 'f');",
    'extract($all);',
    '$$name = [];',
    'include $local;',
  ])('options are unknown after %s', async (php) => {
    const result = await withOptions(php)
    expect(result.filters[0].for).toBe(null)
    expect((await port(result)).createFilters).toThrow(/not ported.*the options of RoutingFilter/)
  })

  test.each([
    "$r = $p; $r['for'] = '/b';",
    "f($p); $p = ['for' => '/a'];",
    "if (in_array(1, $p)) { Configure::write('p', $p); }",
    'function f($x) {} f($p);',
    'class Tool { static function f($x) {} } Tool::f($p); new Tool($p); new Cake\\Routing\\Filter\\AssetFilter($p);',
    '$f = function () use ($p) { f($p); };',
  ])('options stay known after %s', async (php) => {
    expect(await withOptions(php)).toMatchObject({ filters: [{ for: '/a' }], notPorted: [] })
  })

  test('an instance that is handed on is left to port', async () => {
    const result = await cake3('$f = new Cake\\Routing\\Filter\\RoutingFilter; DispatcherFactory::add($f); tune($f);')
    expect((await port(result)).createFilters).toThrow(/not ported.*set-up of RoutingFilter/)
  })

  test('a pattern is said to be unchecked, and one that cannot be translated stops start-up', async () => {
    const result = await cake3("DispatcherFactory::add('Routing', ['for' => 'preg:#^/a++(?R)#']);")
    expect(messages(result.warnings)).toContain("bootstrap.php:2 RoutingFilter's pattern is copied unchecked")
    expect((await port(result)).createFilters).toThrow('Invalid "for"')
  })

  test.each([
    ["DispatcherFactory::add('Routing', ['for' => '/\xea\xee\xf2']);", true],
    ["$x = '\xea\xee\xf2';\nDispatcherFactory::add('Routing', ['for' => '/a' . $x]);", true],
    ["$x = '\xea\xee\xf2';\nDispatcherFactory::add('Routing'); // \xea", false],
  ])('a guessed encoding is warned of only where it matters: %j', async (php, matters) => {
    const { warnings } = await cake3('', { 'config/bootstrap.php': Buffer.from(`<?php ${USES}\n${php}`, 'latin1') })
    expect(/bootstrap.php:2 .*Windows-1252/.test(messages(warnings))).toBe(matters)
  })

  test('a file is parsed only if it can matter', async () => {
    const result = await cake3("DispatcherFactory::add('A');", {
      ...class3('A', '', '\\Base'),
      'src/Other.php': '<?php class {',
      'src/misc.php': '<?php CLASS /* old */ Base { protected $_priority = 4; }',
    })
    expect(result).toMatchObject({ filters: [{ priority: 4 }], problems: [] })
  })
})

describe('classes', () => {
  test.each([
    ["['a']", "'k' => ['b']", "['a', 'b']", ['a', 'b']],
    ["['a']", "'k' => []", "['a']", ['a']],
    ["['a']", "'k' => 'b'", "'b'", 'b'],
    ["['x' => [1], 'y' => 2]", "'k' => ['x' => [3]]", "['x' => [1, 3], 'y' => 2]", { x: [1, 3], y: 2 }],
    ["['x' => 1, 'y' => 2]", "'k.x' => 3", "['x' => 3, 'y' => 2]", { x: 3, y: 2 }],
  ])('the default %s with the option %s is reported as the class has it', async (initial, option, php, value) => {
    const result = await cake3(
      `DispatcherFactory::add('A', [${option}]);`,
      class3('A', `protected $_defaultConfig = ['k' => ${initial}]; ${BEFORE}`),
    )
    expect(result.filters[0].settings).toEqual({ k: php })
    const { createFilters } = await port(result, { AFilter: "_event.data.response.withJson(this.getConfig('k'))" })
    expect(await (await (await serve(createFilters())).get('/')).json()).toEqual(value)
  })

  test('settings are reported with their later changes and conditions', async () => {
    const { filters } = await cake3(
      "$o = ['a' => [1], 'b' => f()]; $o['a'][] = 2; if ($x) { $o['c'] = 2; } DispatcherFactory::add('A', $o);",
      class3('A', "protected $_defaultConfig = ['b' => [1], 'c' => 1];"),
    )
    expect(filters[0].settings).toEqual({ a: '[1, 2]', b: 'Hash::merge([1], f())', c: '($x) ? 2 : 1' })
  })

  test.each([
    ['protected $_priority = 3;', '', 3],
    ['protected $_priority = 3;', ", ['priority' => 0]", 0],
    ['public $priority = 3;', '', 10],
    ["protected $_defaultConfig = ['priority' => 3];", '', 10],
    ["protected $_defaultConfig = ['priority' => 3]; function __construct($c) { $this->config($c); }", '', 3],
    ['function __construct($c) { $this->_priority = -2; parent::__construct($c); }', '', -2],
    ["function __construct($c) { parent::__construct($c + ['priority' => f()]); }", '', null],
    [
      "function implementedEvents() { return ['Dispatcher.afterDispatch' => ['callable' => 'm', 'priority' => 99]]; }",
      ", ['priority' => 1]",
      99,
    ],
    [
      "function implementedEvents() { return ['Dispatcher.afterDispatch' => ['callable' => 'm', 'priority' => $this->_config['priority']]]; }",
      ", ['priority' => 1]",
      1,
    ],
    ['', ", ['priority' => env('P')]", null],
  ])('CakePHP 3 priority of { %s }%s', async (body, options, priority) => {
    expect(order(await cake3(`DispatcherFactory::add('A'${options});`, class3('A', body)))).toEqual([
      `AFilter ${priority}`,
    ])
  })

  test('options that CakePHP ignores are not made to count', async () => {
    const two = await cake2(
      "Configure::write('Dispatcher.filters', ['A' => ['priority' => 1, 'for' => '/x']]);",
      class2('A', `public $settings = ['when' => 'daily']; ${BEFORE}`),
    )
    expect((await port(two)).createFilters().list()[1]).toMatchObject({ priority: 10, for: null, hasWhen: false })
    expect(messages(two.warnings)).toContain('CakePHP 2 ignores "priority", "for"')

    const three = await cake3(
      "DispatcherFactory::add(new App\\Routing\\Filter\\AFilter, ['priority' => 1]);",
      class3('A'),
    )
    expect(order(three)).toEqual(['AFilter 10'])
    expect(messages(three.warnings)).toContain('Beside an instance, CakePHP ignores "priority"')
  })

  test('members come from parents and traits', async () => {
    const result = await cake3("DispatcherFactory::add('A');", {
      ...class3('A', 'use Stamps;', 'BaseFilter'),
      ...class3('Base', `protected $_priority = 4; protected $_defaultConfig = ['for' => '/a']; ${BEFORE}`),
      'src/Stamps.php':
        '<?php namespace App\\Routing\\Filter; trait Stamps { function afterDispatch($e) { stamp(); } }',
    })
    expect(result.filters).toMatchObject([{ priority: 4, for: '/a', phases: ['before', 'after'] }])
    expect(result.text).toMatch(/deny\(\).*stamp\(\)/s)
  })

  test.each(['\\Lost\\Guard', '\\Cake\\Routing\\Filter\\AssetFilter', 'AFilter implements'])(
    'a class that extends %s lets nothing through',
    async (parent) => {
      const result = await cake3(
        "DispatcherFactory::add('Routing'); DispatcherFactory::add('A');",
        class3('A', '', parent),
      )
      expect((await (await serve((await port(result)).createFilters())).get('/')).status).toBe(500)
    },
  )
})
