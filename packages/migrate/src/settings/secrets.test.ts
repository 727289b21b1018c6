import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseEnv } from 'node:util'
import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { appController, migrateProject, modern, print } from '../../test/app.ts'
import { cake3, class3 } from '../../test/helpers.ts'
import { migrateAppCommand } from '../index.ts'

/** Migrates, and returns all that was written or printed, and the variables that `--secrets` saved. */
async function migrateSecrets(files) {
  const secrets = join(temporaryFolder(), '.env')
  const project = await migrateProject(files, { secrets })
  const text = await print(migrateAppCommand, { app_dir: project.folder }, {})
  const output = [text, JSON.stringify(project.report), ...Object.values(project.files)].join('\n')
  return { output, saved: parseEnv(readFileSync(secrets, 'utf8')) }
}

const write = (name, value) => `Configure::write('${name}', ${value});`

test.each([
  [write('Security.salt', "'hush'"), { SECURITY_SALT: 'hush' }],
  [write('Security.cipherSeed', '7685930965'), { SECURITY_CIPHER_SEED: '7685930965' }],
  [write('Db', "['user' => 'shop', 'password' => \"hush'\\$#\"]"), { DB_PASSWORD: "hush'$#" }],
  [write('Db.url', "env('DATABASE_URL', 'mysql://shop:hush@db/shop')"), { DATABASE_URL: 'mysql://shop:hush@db/shop' }],
  [write('Pay.secret', "'hush' . 'hush2'"), { PAY_SECRET: 'hushhush2' }],
  [write('Pay.live', "'sk_live_hush1234'"), { PAY_LIVE: 'sk_live_hush1234' }],
  [write('Api.tokens', "['hush1' => 'anna']"), { API_TOKENS: '{"hush1":"anna"}' }],
  [write('Api', "decorate(['apiKey' => 'hush'])"), { API_KEY: 'hush' }],
  [`$password = 'hush'; ${write('Mail.login', '$password')}`, { MAIL_LOGIN: 'hush' }],
  ["define('MAPS_API_KEY', 'hush');", { MAPS_API_KEY: 'hush' }],
  ["Cache::setConfig('redis', ['password' => 'hush']);", { REDIS_PASSWORD: 'hush' }],
  ["define('MCPASSWORD', 'hush'); define('AES_ENCRYPT_IV', 'hush2');", { MCPASSWORD: 'hush', AES_ENCRYPT_IV: 'hush2' }],
  ["Security::setSalt('hush');", { SALT: 'hush' }],
])('%s becomes a variable, and is written nowhere else', async (php, expected) => {
  const { output, saved } = await migrateSecrets(modern(php))
  expect(saved).toEqual(expected)
  expect(output).not.toMatch(/hush|7685930965/)
  for (const name of Object.keys(expected)) expect(output).toContain(`#${name}=`)
})

test('the options of users and logins are no secrets, but their passwords are', async () => {
  const php = write('Users.config', "['users']") + write('auth', "['tokenExpiry' => '3 days', 'anna' => 'hush']")
  expect((await migrateSecrets(modern(php))).saved).toEqual({ AUTH_ANNA: 'hush' })
})

test("CakePHP 2's database.php and email.php count, and their models do not", async () => {
  const { output, saved } = await migrateSecrets({
    'Config/core.php': '<?php',
    'Config/database.php': "<?php class DATABASE_CONFIG { public $default = array('password' => 'hush1'); }",
    'Config/email.php': "<?php class EmailConfig { public $smtp = array('password' => 'hush2'); }",
    'Config/bootstrap.default.php': `<?php ${write('Security.salt', "'hush3'")}`,
  })
  expect(saved).toEqual({ DATABASE_DEFAULT_PASSWORD: 'hush1', EMAIL_SMTP_PASSWORD: 'hush2' })
  expect(output).not.toContain('hush')
})

test('the values of a .env file that the PHP loads are secrets, unless they are plain words', async () => {
  const php = `(new \\josegonzalez\\Dotenv\\Loader())->parse(); ${write('Shop', "['name' => env('NAME'), 'hook' => env('HOOK')]")}`
  const { output, saved } = await migrateSecrets(
    modern(php, { 'config/.env': 'export NAME="Bakery"\nexport HOOK="hush-7"\n' }),
  )
  expect(saved).toEqual({ HOOK: 'hush-7' })
  expect(output).toContain("process.env.NAME ?? 'Bakery'")
  expect(output).not.toContain('hush')
})

const GUARD = `if (lookUp($request->getHeaderLine('X-Api-Key') !== 'hush1')) deny();
  // The old password was: password = 'hush2'
  connect('shop', 'hushed'); hash_hmac('sha256', $body, 'hush3');`

test('PHP that is kept as a comment loses its secrets, also those that only the configuration names', async () => {
  const files = appController(`function beforeFilter($e) { ${GUARD} } function login($password = 'hush4') {}`)
  const { output } = await migrateSecrets(modern(write('Db.password', "'hushed'"), files))
  expect(output).toContain("connect('shop', '<secret>')")
  expect(output).not.toContain('hush')
})

test('dobos migrate filters keeps them out too', async () => {
  const php = `${write('Db.password', "'hushed'")} DispatcherFactory::add('Key', ['token' => 'hush5']);`
  const result = await cake3(php, class3('Key', `function beforeDispatch($e) { ${GUARD} }`))
  expect(result.text).toContain("requireEnv('TOKEN')")
  expect(JSON.stringify(result)).not.toContain('hush')
})

test("the file of secrets is only its owner's, and keeps what a person has put there", async () => {
  const secrets = join(temporaryFolder(), '.env')
  writeFileSync(secrets, 'A_TOKEN=mine')
  const files = modern(write('A.token', "'one'") + write('B.token', "'two'"))
  await migrateProject(files, { secrets })
  expect(parseEnv(readFileSync(secrets, 'utf8'))).toEqual({ A_TOKEN: 'mine', B_TOKEN: 'two' })
  expect(statSync(secrets).mode & 0o777).toBe(0o600)
  await migrateProject(files, { secrets, force: true })
  expect(parseEnv(readFileSync(secrets, 'utf8')).A_TOKEN).toBe('one')
})
