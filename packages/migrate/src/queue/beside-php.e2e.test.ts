// One application with most of CakePHP's layers, in front of real PHP.
import { createHash, randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { freePort, isInstalled, post, startServer, upload } from '../../../proxy/test/helpers.ts'
import { migrateQueue, serveProject } from '../../test/queue.ts'

const [encrypted] = JSON.parse(
  readFileSync(new URL('../../../../tooling/conformance/vectors/cookies.json', import.meta.url), 'utf8'),
)

const HOOK = `$q->add(new ErrorHandlerMiddleware())
  ->add(new HttpsEnforcerMiddleware(['hsts' => ['maxAge' => 60]]))
  ->add((new SecurityHeadersMiddleware())->setXFrameOptions('deny'))
  ->add(new RoutingMiddleware($this))
  ->add(new BodyParserMiddleware())
  ->add(new CsrfProtectionMiddleware())
  ->add(new EncryptedCookieMiddleware(['${encrypted.name}'], env('COOKIE_KEY')))
  ->add(new AuthenticationMiddleware($this))`
const APPLICATION = {
  settings: "'Session' => ['defaults' => 'php'], 'Security' => ['salt' => env('SECURITY_SALT')]",
  members: `function getAuthenticationService($request) {
    return new AuthenticationService(['authenticators' => ['Authentication.Session', 'Authentication.Form']]); }`,
}
const PHP = `<?php session_start(['save_path' => __DIR__]);
  header('X-Frame-Options: deny');
  if (isset($_POST['user'])) { session_regenerate_id(true); $_SESSION['Auth'] = ['name' => $_POST['user']]; }
  if (isset($_GET['logout'])) session_destroy();
  echo json_encode(['post' => $_POST, 'cookies' => $_COOKIE, 'files' => array_map('md5_file', array_column($_FILES, 'tmp_name'))]);`

test('a visitor logs in, posts, uploads and logs out across both applications', async ({ skip }) => {
  skip(!isInstalled('php'), 'php is not installed')
  const [folder, port] = [temporaryFolder({ 'index.php': PHP }), await freePort()]
  const php = await startServer(port, 'php', ['-d', 'upload_max_filesize=8M', '-S', `127.0.0.1:${port}`, '-t', folder])
  onTestFinished(php.stop)
  const project = migrateQueue(HOOK, APPLICATION)
  expect(project.left).toEqual([])
  const env = { SESSION_FOLDER: folder, COOKIE_KEY: encrypted.key, SECURITY_SALT: encrypted.salt }
  const { send, logs } = await serveProject(project, { legacy: php.url, env })

  let session = ''
  const visit = async (path, options = {}) => {
    const cookie = `${encrypted.name}=${encrypted.cookie}; ${session}`
    const browser = { host: 'shop.test', origin: 'https://shop.test', 'x-forwarded-proto': 'https', cookie }
    const { headers, body } = await send(path, { ...options, headers: { ...browser, ...options.headers } })
    session = headers['set-cookie']?.at(-1).split(';')[0] ?? session
    expect(headers['x-frame-options']).toEqual(['deny'])
    return JSON.parse(Buffer.from(body, 'latin1').toString())
  }
  const form = (text) => post('application/x-www-form-urlencoded', text)

  expect((await send('/left', { headers: { host: 'shop.test' } })).headers.location).toEqual(['https://shop.test/left'])
  expect((await visit('/ported')).identity).toBeUndefined()

  // PHP gets its token, its _method and its cookie as the browser sent them.
  expect(await visit('/left', form('user=In%C3%AAs&_csrfToken=t0ken&_method=PUT'))).toMatchObject({
    post: { user: 'Inês', _csrfToken: 't0ken', _method: 'PUT' },
    cookies: { [encrypted.name]: decodeURIComponent(encrypted.cookie) },
  })
  expect(await visit('/ported', form('a=1&_csrfToken=t0ken'))).toMatchObject({
    parsedBody: { a: '1' },
    identity: { name: 'Inês' },
    decryptedCookies: { [encrypted.name]: encrypted.value },
  })

  const photo = randomBytes(3_000_000)
  expect((await visit('/left', upload(photo))).files).toEqual([createHash('md5').update(photo).digest('hex')])
  expect((await visit('/ported', upload(photo))).files).toEqual([photo.length])

  await visit('/left?logout')
  expect((await visit('/ported')).identity).toBeUndefined()
  expect(logs).toEqual([])
})
