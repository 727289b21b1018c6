import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { migrateProject, modern } from '../../test/app.ts'
import { cake3, messages, migrate, USES } from '../../test/helpers.ts'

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

test.each([
  ["DispatcherFactory::add('Routing', ['for' => '/\xea\xee\xf2']);", true],
  ["$x = '\xea\xee\xf2';\nDispatcherFactory::add('Routing', ['for' => '/a' . $x]);", true],
  ["$x = '\xea\xee\xf2';\nDispatcherFactory::add('Routing'); // \xea", false],
])('a guessed encoding is warned of only where it matters: %j', async (php, matters) => {
  const { warnings } = await cake3('', { 'config/bootstrap.php': Buffer.from(`<?php ${USES}\n${php}`, 'latin1') })
  expect(/bootstrap.php:2 .*Windows-1252/.test(messages(warnings))).toBe(matters)
})

test.each([
  ['a short tag', (php) => php.replace('<?php', '<?')],
  ['a short tag, and a long one in a string', (php) => `${php.replace('<?php', '<?')} $a = '<?php';`],
  ['both kinds of tag', (php) => php.replace('<?php', '<?php $a = 1 ?> <?')],
  ['a tag in capitals, and text around it', (php) => `#!/usr/bin/php\n${php.replace('<?php', '<?PHP')} ?>\n<?xml {`],
  ['a byte order mark and CRLF', (php) => `\uFEFF${php.replaceAll('\n', '\r\n')}`],
  ['Latin-1 and CR', (php) => Buffer.from(php.replaceAll('\n', '\r'), 'latin1')],
])('a controller with %s is read', async (_name, change) => {
  const php = "<?php // Crème\nclass CakesController {\nfunction index() { return 'é'; }\nfunction café() {} }"
  const { listed, problems } = await migrateProject(modern('', { 'src/Controller/CakesController.php': change(php) }))
  expect([listed('action'), problems]).toEqual([['CakesController::index', 'CakesController::café'], []])
})
