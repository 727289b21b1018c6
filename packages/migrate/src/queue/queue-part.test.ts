import { describe, expect, test } from 'vitest'
import { migrateQueue, plugin, serveProject, USES } from '../../test/queue.ts'

const ROUTING = '$q->add(new RoutingMiddleware($this))'
const NO_SNIFF = '(new SecurityHeadersMiddleware())->noSniff()'
const middleware = (name, members, parent = '') => ({
  [`src/Middleware/${name}.php`]: `<?php namespace App\\Middleware; ${USES} class ${name} ${parent} { ${members} }`,
})
const ASKS_DATABASE =
  'function process($request, $handler) { return Users::guard($request) ?? $handler->handle($request); }'

describe('what is left to port', () => {
  test.each([
    ['a class that needs the database', '$q->add(new Middleware\\Guard())', /Guard/],
    [
      'a class that is not installed',
      '$q->add(new \\Vendor\\Guard())',
      /Vendor\\Guard was not found.*composer install/,
    ],
    ["one of CakePHP's without a replacement", '$q->add(new \\Cake\\Http\\Middleware\\Future())', /no replacement/],
    ['a subclass that changes something', '$q->add(new Middleware\\Csrf())', /Csrf/],
    ['a closure', '$q->add(fn ($request, $handler) => guard($request))', /a closure in the queue/],
    ['a layer from the container', "$q->add($this->getContainer()->get('guard'))", /Only running the PHP/],
    ['a layer that a function may change', `$h = ${NO_SNIFF}; tighten($h); $q->add($h)`, /./],
    ['a condition', `if (isStrict()) $q->add(${NO_SNIFF})`, /the condition isStrict\(\)/],
    ['a gap', 'protect($q)', /whatever protect\(\$q\) adds/],
  ])('%s is reported, goes to PHP, and lets nothing through without it', async (_what, body, reason) => {
    const files = {
      ...middleware('Guard', ASKS_DATABASE),
      ...middleware('Csrf', ASKS_DATABASE, 'extends CsrfProtectionMiddleware'),
    }
    const project = migrateQueue(`${ROUTING}; ${body}`, { files })
    expect(project.left.join('\n')).toMatch(reason)
    expect((await (await serveProject(project, { legacy: true })).send('/ported')).body).toBe('old')
    const alone = await serveProject(project)
    expect((await alone.send('/ported')).status).toBe(500)
    expect(alone.logs.join()).toContain('This PHP is not ported yet')
  })

  test('keeps its PHP and its place, whatever text that holds', async () => {
    const project = migrateQueue("\n$q->add(new \\Vendor\\Guard('*/ `x`\u2028throw 1'))")
    expect(project.pieces.find(({ name }) => name === 'Guard')).toMatchObject({ file: 'src/Application.php', line: 3 })
    expect(project.files['src/middleware.ts']).toContain("// new \\Vendor\\Guard('*/ `x`")
    expect((await (await serveProject(project, { legacy: true })).send('/ported')).body).toBe('old')
  })
})

describe('conditions', () => {
  const sniffs = async (project, env) =>
    'x-content-type-options' in (await (await serveProject(project, { env })).send('/ported')).headers

  test.each([
    [`if (Configure::read('strict')) $q->add(${NO_SNIFF})`, true],
    [`if (!Configure::read('strict')) $q->add(${NO_SNIFF})`, false],
    ["$h = new SecurityHeadersMiddleware(); if (Configure::read('strict')) $h->noSniff(); $q->add($h)", true],
    [`$q->add(Configure::read('strict') ? new SecurityHeadersMiddleware() : ${NO_SNIFF})`, false],
  ])("follow the server's environment: %s", async (body, whenStrict) => {
    const settings = "'strict' => filter_var(env('STRICT', false), FILTER_VALIDATE_BOOLEAN)"
    const project = migrateQueue(body, { settings })
    expect(project.left).toEqual([])
    expect([await sniffs(project, { STRICT: 'on' }), await sniffs(project, { STRICT: '0' })]).toEqual([
      whenStrict,
      !whenStrict,
    ])
  })

  test.each([
    "if (strpos($_SERVER['REQUEST_URI'], 'embed') === false)",
    "$word = 'embed'; if (!empty(Configure::read('on')) && !isset($_GET[$word]))",
    "if (preg_match('/embed/', env('REQUEST_URI'))) return $q;",
  ])('that ask about the request are decided for each: %s', async (head) => {
    const project = migrateQueue(`${head} $q->add(${NO_SNIFF})`, { settings: "'on' => [1]" })
    expect(project.left).toEqual([])
    const { send } = await serveProject(project)
    const sniffsAt = async (path) => 'x-content-type-options' in (await send(path)).headers
    expect([await sniffsAt('/ported'), await sniffsAt('/ported?embed=1')]).toEqual([true, false])
  })

  test('are left to port if start-up changes the setting after it asked', () => {
    const bootstrap = "if (!Configure::check('safe')) $this->addPlugin('Safe'); Configure::write('safe', true)"
    const { left } = migrateQueue('', { bootstrap, files: plugin('Safe', `$q->add(${NO_SNIFF})`) })
    expect(left).toEqual([expect.stringContaining('the condition')])
  })

  test('never leave the application without routing', async () => {
    const project = migrateQueue(`if (env('ROUTED')) ${ROUTING}`)
    expect((await (await serveProject(project)).send('/ported')).status).toBe(200)
  })
})

test("the application's own layers are translated, and keep their order", async () => {
  const tag = `private $tag; function __construct($tag) { $this->tag = $tag; }
    function process($request, $handler) { return $handler->handle($request)->withAddedHeader('X-Order', $this->tag); }`
  const body = `$q->add([new Middleware\\Tag('outer'), new Middleware\\Tag('inner')])
    ->insertAt(1, fn ($request, $handler) => $handler->handle($request)->withAddedHeader('X-Order', 'closure'))`
  const project = migrateQueue(body, { files: middleware('Tag', tag) })
  expect(project.left).toEqual([])
  const { headers } = await (await serveProject(project)).send('/ported')
  expect(headers['x-order'].join(', ')).toBe('inner, closure, outer')
})

test("a plugin's layer runs", async () => {
  const files = plugin('Safe', `$q->insertBefore(RoutingMiddleware::class, ${NO_SNIFF})`)
  const project = migrateQueue(ROUTING, { bootstrap: "$this->addPlugin('Safe')", files })
  expect(project.pieces.find(({ name }) => name === 'SecurityHeadersMiddleware').file).toBe(
    'plugins/Safe/src/Plugin.php',
  )
  expect((await (await serveProject(project)).send('/ported')).headers['x-content-type-options']).toEqual(['nosniff'])
})

test("a subclass that changes nothing counts as CakePHP's class", () => {
  const files = middleware('Csrf', '', 'extends CsrfProtectionMiddleware')
  expect(migrateQueue('$q->add(new Middleware\\Csrf())', { files }).replaced).toEqual([
    'Csrf: CsrfMiddleware of @dobos/security',
  ])
})

test("CakePHP's layers start in the reverse of the usual order, and beside the debug bar", async () => {
  const body = `$q->add([new CsrfProtectionMiddleware(), new BodyParserMiddleware(), new RoutingMiddleware($this),
    new AssetMiddleware(), new HttpsEnforcerMiddleware(), ${NO_SNIFF}, new ErrorHandlerMiddleware()])`
  const project = migrateQueue(body, { bootstrap: "$this->addPlugin('DebugKit')" })
  expect(project.left).toEqual([])
  expect((await (await serveProject(project, { debug: true })).send('/ported')).status).toBe(200)
})

test('files come from the new webroot or else from PHP, and meet no guard', async () => {
  const files = { 'webroot/css/old.css': '', 'webroot/index.php': '<?php', 'webroot/.env': '' }
  const project = migrateQueue('$q->add([new HttpsEnforcerMiddleware(), new AssetMiddleware()])', { files })
  const { send } = await serveProject(project, { legacy: true, more: { 'webroot/css/new.css': 'new' } })
  expect([(await send('/css/new.css')).body, (await send('/css/old.css')).body]).toEqual(['new', 'old'])
  expect([(await send('/css/page')).status, (await send('/.env')).status]).toEqual([301, 301])
})
