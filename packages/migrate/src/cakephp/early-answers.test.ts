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
])('start-up may answer with %s', (php) => {
  expect(found(modern(php))).toEqual(['config/bootstrap.php:2'])
})

test.each([
  "try { Configure::load('app'); } catch (Exception $e) { exit($e->getMessage()); }",
  "if (!extension_loaded('intl')) die('Install intl');",
  "if (!Configure::read('Salt')) throw new RuntimeException('No salt');",
  "if (PHP_SAPI === 'cli-server') { if ($_SERVER['REQUEST_URI']) { header('A: b'); } }",
  'function dd($value) { exit; }',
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

test('a fixed header is translated, and anything else keeps every request with PHP', async () => {
  const header = "header('X-Frame-Options: DENY');"
  const open = await serveMigrated(await migrateProject(modern(header)), { routes })
  expect(await open.send('/')).toMatchObject({ body: 'new', headers: { 'x-frame-options': ['DENY'] } })

  const guarded = await migrateProject(modern(`${header} if (closed()) exit;`))
  expect(await (await serveMigrated(guarded, { routes, legacy: true })).answer('/')).toBe('old')
  expect(await (await serveMigrated(guarded, { routes })).answer('/')).toBe(500)
})

test("the rules of .htaccess get a warning, unless they are CakePHP's own", async () => {
  const own = 'RewriteEngine On\nRewriteRule ^ index.php [QSA,L]\n# Deny from all\n'
  const more = `${own}RewriteRule ^old$ /new [L,R=301]\r\nAuthType Basic`
  const { warnings } = await migrateProject(modern('', { '.htaccess': own, 'webroot/.htaccess': more }))
  expect(messages(warnings).match(/.*Apache applies.*?\)/g)).toEqual([
    'webroot/.htaccess:4 Apache applies these rules (RewriteRule, AuthType)',
  ])
})
