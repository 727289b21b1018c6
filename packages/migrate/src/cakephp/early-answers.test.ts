import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { migrateProject, modern, serveMigrated } from '../../test/app.ts'
import { messages } from '../../test/helpers.ts'
import { readApplication } from '../project/migration.ts'

const found = (files) =>
  readApplication(temporaryFolder(files)).earlyAnswers.map(({ source }) => `${source.file}:${source.line}`)
const routes = (builder) => builder.get('/', (_request, response) => response.withText('new'))

test.each([
  "if ($_SERVER['REMOTE_ADDR'] !== '10.0.0.1') die('Closed');",
  "if (file_exists(TMP . 'maintenance')) { require 'closed.html'; exit; }",
  "if (env('HTTP_HOST') === 'old.test') { header('Location: https://new.test'); }",
  "if (!isset($_COOKIE['a'])) throw new ForbiddenException();",
  "if (PHP_SAPI !== 'cli') { if (empty($_GET['key'])) exit; }",
  "isset($_GET['key']) or exit;",
  "header('Access-Control-Allow-Origin: ' . $origin);",
  'function wall() { deny(); } function deny() { wall(); exit; } Wall();',
  "class Wall { static function check() { if (!isset($_GET['key'])) self::deny(); } static function deny() { throw new E(); } } Wall::check();",
  'class Wall { function __construct() { if (closed()) exit; } } new Wall();',
  "class Wall { function check() { exit; } } if (class_exists('Wall')) (new Wall())->check();",
  '(function () { if (closed()) exit; })();',
  "if (PHP_SAPI !== 'cli') { if (file_exists('closed')) exit; }",
  "if (php_sapi_name() == 'cli') {} else { header('X-Frame-Options: DENY'); }",
])('start-up may answer with %s', (php) => {
  expect(found(modern(php))).toEqual(['config/bootstrap.php:2'])
})

test.each([
  "try { Configure::load('app'); } catch (Exception $e) { exit($e->getMessage()); }",
  "if (!extension_loaded('intl')) die('Install intl');",
  "if (!Configure::read('Salt')) throw new RuntimeException('No salt');",
  "if (PHP_SAPI === 'cli-server') { if ($_SERVER['REQUEST_URI']) { header('A: b'); } }",
  'function dd($value) { exit; }',
  "function dd() { exit; } if (PHP_SAPI === 'cli') dd();",
  "function check() { if (!is_dir(TMP)) throw new RuntimeException('No tmp'); check(); } check();",
])('but not with %s', (php) => {
  expect(found(modern(php))).toEqual([])
})

test('the entry script and Application::bootstrap() count too', () => {
  const files = {
    'webroot/index.php': "<?php header('A: b');",
    'src/Application.php': '<?php class Application { function bootstrap() { if (closed()) exit; } }',
  }
  expect(found(modern('', files))).toEqual(['webroot/index.php:1', 'src/Application.php:1'])
})

test.each([
  [
    'an included file',
    { 'webroot/index.php': "<?php require __DIR__ . '/../wall.php';", 'wall.php': '<?php if (closed()) exit;' },
    'wall.php:1',
  ],
  [
    'another application',
    { 'webroot/index.php': '<?php $server = new Server(new SafeApplication());' },
    'webroot/index.php:1',
  ],
  ['a queue for run()', { 'webroot/index.php': '<?php $server->run(null, $queue);' }, 'webroot/index.php:1'],
  [
    'a controller factory',
    { 'webroot/index.php': '<?php new Application($a, null, new SafeControllerFactory());' },
    'webroot/index.php:1',
  ],
  [
    'a method of the application',
    {
      'src/Application.php':
        '<?php class Application { function bootstrap() { $this->wall(); }\nfunction wall() { exit; } }',
    },
    'src/Application.php:1',
  ],
  [
    'handle()',
    { 'src/Application.php': '<?php class Application {\nfunction handle($request) { return deny(); } }' },
    'src/Application.php:2',
  ],
])('%s may hold a guard', (_name, files, place) => {
  expect(found(modern('', files))).toEqual([place])
})

test("CakePHP's own code and that of libraries do not count", () => {
  const files = {
    'webroot/index.php':
      "<?php require '../vendor/a.php'; require '../lib/Cake/b.php'; (new Server(new Application()))->run();",
    'vendor/a.php': '<?php exit;',
    'lib/Cake/b.php': '<?php exit;',
  }
  expect(found(modern('', files))).toEqual([])
})

test('a fixed header is translated, and anything else keeps every request with PHP', async () => {
  const header = "header('X-Frame-Options: DENY');"
  const open = await serveMigrated(await migrateProject(modern(header)), { routes })
  expect(await open.send('/')).toMatchObject({ body: 'new', headers: { 'x-frame-options': ['DENY'] } })

  const guarded = await migrateProject(modern(`${header} if (closed()) exit;`))
  expect(await (await serveMigrated(guarded, { routes, legacy: true })).answer('/')).toBe('old')
  expect(await (await serveMigrated(guarded, { routes })).answer('/')).toBe(500)
})

test('a file that PHP runs ahead of the entry script gets a warning', async () => {
  const files = {
    '.htaccess': 'php_value auto_prepend_file a.php',
    'webroot/.user.ini': ';\nauto_prepend_file = "b.php"',
  }
  const { warnings } = await migrateProject(modern('', files))
  expect(messages(warnings).match(/\S+(?= PHP runs)/g)).toEqual(['.htaccess:1', 'webroot/.user.ini:2'])
})

test("the rules of .htaccess get a warning, unless they are CakePHP's own", async () => {
  const own = 'RewriteEngine On\nRewriteRule ^ index.php [QSA,L]\n# Deny from all\n'
  const more = `${own}RewriteRule ^old$ /new [L,R=301]\r\nAuthType Basic`
  const { warnings } = await migrateProject(modern('', { '.htaccess': own, 'webroot/.htaccess': more }))
  expect(messages(warnings).match(/.*Apache applies.*?\)/g)).toEqual([
    'webroot/.htaccess:4 Apache applies these rules (RewriteRule, AuthType)',
  ])
})
