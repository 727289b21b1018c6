import { describe, expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { post } from '../../../../proxy/test/helpers.ts'
import { migrateQueue, serveProject } from '../../../test/queue.ts'

const FORM = 'application/x-www-form-urlencoded'
const HTTPS = { headers: { host: 'shop.test', 'x-forwarded-proto': 'https' } }
const add = (layer, options) => migrateQueue(`$q->add(${layer})`, options)
const serve = (layer, options) => serveProject(add(layer, options), options)
/** The headers that the layers gave to a ported page. */
const headersOf = async ({ send }, options) => {
  const { 'content-type': _type, ...headers } = (await send('/ported', options)).headers
  return Object.fromEntries(Object.entries(headers).map(([name, values]) => [name, values.join('\n')]))
}

describe('ErrorHandlerMiddleware', () => {
  const fail = () => {
    throw new Error('The oven is cold.')
  }

  test.each([
    [3, "new ErrorHandlerMiddleware(null, ['log' => false])", 0],
    [4, "new ErrorHandlerMiddleware(Configure::read('Quiet'))", 0],
    [5, "new ErrorHandlerMiddleware(Configure::read('Error'), $this)", 1],
  ])('takes its options as CakePHP %i does', async (version, layer, entries) => {
    const settings = "'Quiet' => ['log' => false], 'Error' => ['log' => true]"
    const { send, logs } = await serve(layer, { version, settings, action: fail })
    expect([(await send('/ported')).status, logs.filter((line) => line.includes('oven')).length]).toEqual([
      500,
      entries,
    ])
  })

  test('names a renderer that is lost, and keeps skipLog', () => {
    const settings =
      "'Error' => ['exceptionRenderer' => 'App\\\\Pages', 'skipLog' => ['Cake\\\\Routing\\\\Exception\\\\MissingRouteException']]"
    const { warnings, files } = add('ErrorHandlerMiddleware::class', { settings })
    expect(warnings).toContain('Pages')
    expect(files['src/middleware.ts']).toContain('skipLog: [NotFoundError]')
  })
})

describe('AssetMiddleware', () => {
  test.each([
    ["'Asset' => ['cacheTime' => '+1 week']", 604_800, false],
    ["'Asset' => []", 86_400, false],
    ["'Asset' => ['cacheTime' => 'next monday']", 86_400, true],
  ])('keeps files for the time in %s', async (settings, seconds, warns) => {
    const project = add("new AssetMiddleware(['cacheTime' => Configure::read('Asset.cacheTime')])", { settings })
    const { send } = await serveProject(project, { more: { 'webroot/a.css': '' } })
    expect((await send('/a.css')).headers['cache-control'][0]).toContain(`max-age=${seconds}`)
    expect(project.warnings.includes('cacheTime')).toBe(warns)
  })
})

describe('BodyParserMiddleware', () => {
  test('is not needed for forms, or for their _method', async () => {
    const { seen } = await serve('new RoutingMiddleware($this)')
    expect(await seen(post(FORM, '_method=PUT&a[]=1'))).toMatchObject({ method: 'PUT', parsedBody: { a: ['1'] } })
    expect((await seen(post('application/json', '{"a":1}'))).parsedBody).toBeUndefined()
  })

  test.each([
    ['new BodyParserMiddleware()', { a: 1 }],
    ["new BodyParserMiddleware(['json' => false])", undefined],
  ])('parses JSON as %s does', async (layer, parsed) => {
    expect((await (await serve(layer)).seen(post('application/json', '{"a":1}'))).parsedBody).toEqual(parsed)
  })

  test('leaves to PHP only the types that it cannot parse', async () => {
    const project = add("(new BodyParserMiddleware(['xml' => true]))->addParser(['text/csv'], 'str_getcsv')")
    expect(project.left).toHaveLength(3)
    const { send, seen } = await serveProject(project, { legacy: true })
    for (const type of ['text/xml', 'text/csv']) expect((await send('/ported', post(type, '<a/>'))).body).toBe('old')
    expect((await seen(post('application/json', '[1]'))).parsedBody).toEqual([1])
    expect((await (await serveProject(project)).send('/ported', post('text/xml', '<a/>'))).status).toBeGreaterThan(399)
  })
})

describe('CsrfProtectionMiddleware', () => {
  const from = (origin, headers) => post(FORM, 'a=1', { origin, ...headers })

  test.each(["new CsrfProtectionMiddleware(['httponly' => true])", 'new SessionCsrfProtectionMiddleware()'])(
    '%s asks PHP about a form from another site, and refuses it once PHP is off',
    async (layer) => {
      const project = add(layer)
      expect(project.warnings).toContain('neither makes nor checks CSRF tokens')
      const { send, seen } = await serveProject(project, { legacy: true })
      expect((await seen(from('http://shop.test'))).parsedBody).toEqual({ a: '1' })
      expect((await send('/ported', from('http://other.test'))).body).toBe('old')
      expect((await (await serveProject(project)).send('/ported', from('http://other.test'))).status).toBe(403)
    },
  )

  test('skips the requests for which its callback returns true, and no others', async () => {
    const callback = "function ($request) { return $request->getHeaderLine('X-Hook') === 'yes' ? true : 1; }"
    const project = add(`(new CsrfProtectionMiddleware())->skipCheckCallback(${callback})`)
    expect(project.left).toEqual([])
    const { send } = await serveProject(project)
    const statusWith = async (hook) => (await send('/ported', from('http://other.test', { 'x-hook': hook }))).status
    expect([await statusWith('yes'), await statusWith('no')]).toEqual([200, 403])
  })

  test('holds up only the forms from other sites while its callback is left to port', async () => {
    const project = add('(new CsrfProtectionMiddleware())->skipCheckCallback(fn ($request) => Hooks::has($request))')
    expect(project.left).toEqual([expect.stringContaining('the callback that skips the CSRF check')])
    const { send } = await serveProject(project)
    expect((await send('/ported', from('http://shop.test'))).status).toBe(200)
    expect((await send('/ported', from('http://other.test'))).status).toBe(500)
  })
})

describe('SecurityHeadersMiddleware', () => {
  test("sends what its calls set, and none of Dobos's defaults", async () => {
    const calls = `->setCrossDomainPolicy()->setReferrerPolicy(SecurityHeadersMiddleware::NO_REFERRER)->noOpen()
      ->setXFrameOptions('allow-from', 'https://a.test')->setXssProtection()->setPermissionsPolicy('camera=()')`
    expect(await headersOf(await serve(`(new SecurityHeadersMiddleware())${calls}`), HTTPS)).toEqual({
      'permissions-policy': 'camera=()',
      'referrer-policy': 'no-referrer',
      'x-download-options': 'noopen',
      'x-frame-options': 'allow-from https://a.test',
      'x-permitted-cross-domain-policies': 'all',
      'x-xss-protection': '1; mode=block',
    })
  })

  test('takes a value from a setting, unless other code may change that', async () => {
    const layer = "(new SecurityHeadersMiddleware())->setXFrameOptions(Configure::read('frames'))"
    const settings = "'frames' => 'deny'"
    expect(await headersOf(await serve(layer, { settings }))).toEqual({ 'x-frame-options': 'deny' })
    expect(add(layer, { settings, bootstrap: 'Configure::write(Options::all())' }).left).toHaveLength(1)
  })

  test.each(['setXFrameOptions(\\Vendor\\Policy::FRAMES)', 'setXFrameOptions(chosen())', 'setFuture()'])(
    'is left to port for %s',
    (call) => {
      expect(add(`(new SecurityHeadersMiddleware())->${call}`).left).toHaveLength(1)
    },
  )
})

describe('CspMiddleware', () => {
  test('sends the same policy, and no other directive', async () => {
    const policy = `['default-src' => [], 'script-src' => ['self' => true, 'unsafe-eval' => false, 'allow' => ['https://a.test']],
      'img-src' => ['data' => true], 'report-only' => true]`
    const headers = await headersOf(await serve(`new CspMiddleware(${policy})`))
    expect(Object.keys(headers)).toEqual(['content-security-policy-report-only'])
    expect(headers['content-security-policy-report-only'].split('; ').sort()).toEqual([
      "default-src 'none'",
      'img-src data:',
      "script-src 'self' https://a.test",
    ])
  })

  test('makes a nonce for scripts', async () => {
    const server = await serve("new CspMiddleware(['script-src' => ['self' => true]], ['scriptNonce' => true])")
    expect((await headersOf(server))['content-security-policy']).toMatch(/^script-src 'self' 'nonce-[^']+'$/)
  })

  test.each([
    "['sandbox' => []]",
    "['script-src' => ['hashes' => ['a']]]",
    "['img-src' => ['allow' => ['a; b']]]",
    'policy()',
  ])('is left to port for %s', (policy) => {
    expect(add(`new CspMiddleware(${policy})`).left).toHaveLength(1)
  })
})

describe('HttpsEnforcerMiddleware', () => {
  test.each([
    ['', false, 301],
    ['', true, 200],
    ["'disableOnDebug' => false, 'statusCode' => 302", true, 302],
    ["'redirect' => false", false, 400],
  ])('with [%s] and debug %s answers HTTP with %i', async (options, debug, status) => {
    const { send } = await serve(`new HttpsEnforcerMiddleware([${options}])`, { debug })
    expect([(await send('/ported')).status, (await send('/ported', HTTPS)).status]).toEqual([status, 200])
  })

  test('sends HSTS', async () => {
    const hsts = "['hsts' => ['maxAge' => 2 * YEAR, 'includeSubDomains' => true, 'preload' => true]]"
    expect(await headersOf(await serve(`new HttpsEnforcerMiddleware(${hsts})`), HTTPS)).toEqual({
      'strict-transport-security': 'max-age=63072000; includeSubDomains; preload',
    })
  })

  test.each([
    ["'trustedProxies' => ['10.0.0.1']", 'Give the "trustedProxies"'],
    ["'headers' => ['X-Upgrade' => 1]", '"headers"'],
    ["'statusCode' => 307", 'not 307'],
    ["'hsts' => ['maxAge' => 60, 'preload' => true]", '"preload"'],
  ])('warns that %s is not kept', (options, warning) => {
    expect(add(`new HttpsEnforcerMiddleware([${options}])`).warnings).toContain(warning)
  })
})

test('LocaleSelectorMiddleware chooses among the same locales', async () => {
  const settings = "'App' => ['defaultLocale' => env('APP_DEFAULT_LOCALE', 'hu_HU')]"
  const { seen } = await serve("new LocaleSelectorMiddleware(['en_US', 'de_DE'])", { settings })
  const localeFor = async (header) => (await seen({ headers: { 'accept-language': header } })).locale
  expect([await localeFor('de-DE'), await localeFor('fr')]).toEqual(['de_DE', 'hu_HU'])
})

describe('EncryptedCookieMiddleware', () => {
  const KEY = 'k3y-of-the-cookies-0123456789-abcdefghij'

  test('keeps its key out of the code, and is not ported while that is unset', async () => {
    const project = add(`new EncryptedCookieMiddleware(['prefs'], '${KEY}')`)
    expect(Object.values(project.files).join()).not.toContain(KEY)
    expect((await (await serveProject(project, { legacy: true })).send('/ported')).body).toBe('old')
  })

  test.each([
    ['another cipher', "new EncryptedCookieMiddleware(['a'], env('KEY'), 'rijndael')"],
    [
      'a later layer that reads cookies',
      "[new EncryptedCookieMiddleware(['a'], Security::getSalt()), fn ($r, $h) => $r->getCookie('a')]",
    ],
  ])('is left to port with %s', (_what, layers) => {
    expect(add(layers).left).toContainEqual(expect.stringMatching(/^EncryptedCookieMiddleware/))
  })
})

describe('AuthenticationMiddleware', () => {
  const withService = (calls, options) =>
    add('new AuthenticationMiddleware($this)', {
      members: `function getAuthenticationService($request) { $s = new AuthenticationService(); ${calls}; return $s; }`,
      ...options,
    })
  const SESSION = "$s->loadAuthenticator('Authentication.Session')"
  const LOGGED_IN = { headers: { cookie: `PHPSESSID=${'a'.repeat(26)}` } }
  const sessions = () => temporaryFolder({ [`sess_${'a'.repeat(26)}`]: 'Auth|a:1:{s:2:"id";i:7;}' })

  test('finds the user in the session, and warns that it guards nothing', async () => {
    const project = withService(
      `$s->setConfig(['unauthenticatedRedirect' => '/login']); ${SESSION}; $s->loadAuthenticator('Authentication.Form')`,
    )
    expect(project.warnings).toMatch(/refuses nobody.*"loginUrl".*login form/s)
    const { seen } = await serveProject(project, { env: { SESSION_FOLDER: sessions() } })
    expect([(await seen(LOGGED_IN)).identity, (await seen()).identity]).toEqual([{ id: 7 }, undefined])
  })

  test('is left to port if its own options name another attribute', () => {
    const service = "new AuthenticationService(['authenticators' => ['Authentication.Session']])"
    expect(add(`new AuthenticationMiddleware(${service})`).left).toEqual([])
    expect(add(`new AuthenticationMiddleware(${service}, ['identityAttribute' => 'user'])`).left).toHaveLength(1)
  })

  test('is not ported until the sessions are shared', async () => {
    expect((await (await serveProject(withService(SESSION), { legacy: true })).send('/ported')).body).toBe('old')
  })

  test('sends to PHP only the requests that reach another authenticator', async () => {
    const project = withService(`${SESSION}; $s->loadAuthenticator('Authentication.Token')`)
    const { send, seen } = await serveProject(project, { legacy: true, env: { SESSION_FOLDER: sessions() } })
    expect([(await seen(LOGGED_IN)).identity, (await send('/ported')).body]).toEqual([{ id: 7 }, 'old'])
  })

  test.each([
    ['no session', "$s->loadAuthenticator('Authentication.Jwt')"],
    ['another attribute', `${SESSION}; $s->setConfig('identityAttribute', 'user')`],
    ['a call that is not known', `${SESSION}; $s->tighten()`],
    ['sessions in the cache', SESSION, "'Session' => ['defaults' => 'cache']"],
  ])('is left to port with %s', (_what, calls, settings) => {
    expect(withService(calls, { settings }).left).toEqual([expect.stringMatching(/^AuthenticationMiddleware/)])
  })
})

test.each([
  ['new AuthorizationMiddleware($this)', 1],
  ['new RequestAuthorizationMiddleware()', 1],
  ["new AuthorizationMiddleware($this, ['requireAuthorizationCheck' => false])", 0],
])('%s is left to port if it guards', (layer, count) => {
  expect(add(layer).left).toHaveLength(count)
})

describe('sessions', () => {
  test('get the cookie that PHP would set', async () => {
    const settings = `'Session' => ['defaults' => 'php', 'cookie' => 'shop', 'timeout' => 30,
      'ini' => ['session.cookie_path' => '/shop', 'session.cookie_samesite' => 'Strict', 'session.cookie_lifetime' => 600]]`
    const action = (request, response) => {
      request.getAttribute('session').set('a', 1)
      return response
    }
    const { send } = await serveProject(migrateQueue('', { settings }), {
      action,
      env: { SESSION_FOLDER: temporaryFolder() },
    })
    const [cookie] = (await send('/ported')).headers['set-cookie']
    for (const part of [/^shop=/, /Path=\/shop/, /SameSite=Strict/, /Max-Age=600/]) expect(cookie).toMatch(part)
  })

  test.each(["'defaults' => 'database'", "'defaults' => 'php', 'ini' => ['session.save_handler' => 'redis']"])(
    'that are not in files get a warning: %s',
    (options) => {
      expect(migrateQueue('', { settings: `'Session' => [${options}]` }).warnings).toContain(
        'Ported actions have no session',
      )
    },
  )
})
