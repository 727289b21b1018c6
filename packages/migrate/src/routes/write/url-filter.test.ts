import { expect, test } from 'vitest'
import { controller, migrateRoutes, startRoutes } from '../../../test/routes.ts'

const ROUTES = `$routes->connect('/{lang}/cakes', 'Cakes::index'); $routes->connect('/cakes', 'Cakes::index');`
const bootstrap = "Configure::write('languages', ['en' => 'English', 'fr' => 'French']); define('FIRST', 'en');"
const start = (body, options) =>
  startRoutes(`Router::addUrlFilter(function ($url, $request) { ${body} }); ${ROUTES}`, { bootstrap, ...options })

// The links are those from /fr/cakes, from /xx/cakes and from /cakes, and one for German from /fr/cakes.
test.each([
  [
    "if ($request->getParam('lang') && !isset($url['lang'])) $url['lang'] = $request->getParam('lang'); return $url;",
    'fr xx - de',
  ],
  ["if (isset($request->params['lang'])) $url['lang'] = $request->params['lang']; return $url;", 'fr xx - fr'],
  ["return $url + ['lang' => $request->getParam('lang', FIRST)];", 'fr xx en de'],
  ["$url += ['lang' => $request?->getAttribute('params')['lang'] ?? null]; return $url;", 'fr xx - de'],
  [
    "foreach (['lang', 'site'] as $key) { $value = $request->getParam($key); if (empty($url[$key])) $url[$key] = $value; } return $url;",
    'fr xx - de',
  ],
  [
    `$all = array_keys(Configure::read('languages'));
    if (!isset($url['lang']) && in_array($request->getParam('lang'), $all)) $url['lang'] = $request->getParam('lang');
    elseif (!in_array($url['lang'] ?? null, $all)) $url['lang'] = FIRST;
    return $url;`,
    'fr en en en',
  ],
  [
    "$lang = $request->getParam('lang'); if (is_null($lang) || $lang == 'xx') $lang = FIRST; return array_merge(['lang' => $lang], $url);",
    'fr en en de',
  ],
  ["$url = ['lang' => $request->getParam('lang') ?: FIRST] + $url; return $url;", 'fr xx en fr'],
  [
    "if ($request === null) return $url; if ($url['controller'] == 'Cakes') unset($url['lang']); return $url;",
    '- - - -',
  ],
])('%s', async (body, expected) => {
  const { link, left } = await start(body)
  expect(left).toEqual([])
  const links = [
    ...['/fr/cakes', '/xx/cakes', '/cakes'].map((from) => link(from, 'Cakes@index')),
    link('/fr/cakes', 'Cakes@index', { params: { lang: 'de' } }),
  ]
  expect(links.map((path) => path.slice(1, -'/cakes'.length) || '-').join(' ')).toBe(expected)
})

test.each([
  ["$url['lang'] = I18n::getLocale(); return $url;", 'Cannot translate I18n::getLocale(), on line 1.'],
  ["$url['?']['a'] = 'b'; return $url;", "Cannot translate $url['?']['a'], on line 1."],
  ['if ($request) return $url;', 'It does not end in a return.'],
  ["$url['lang'] = Configure::read('languages.en'); return $url;", 'src/Controller/AppController.php:1 may set'],
])('a filter that is left to port makes no link without its language: %s', async (body, reason) => {
  const files = {
    'src/Controller/AppController.php': "<?php class A { function b() { Configure::write('languages', c()); } }",
  }
  const { link, left } = await start(body, { files })
  expect(left).toEqual([expect.stringContaining(reason)])
  expect(() => link('/fr/cakes', 'Cakes@index')).toThrow('not ported yet: a URL filter (config/routes.php:1)')
})

test('a filter that a controller adds gets a warning', () => {
  const files = controller('Cakes', ['a() { \\Cake\\Routing\\Router::addUrlFilter($b); } function index'])
  expect(migrateRoutes(ROUTES, { files }).warnings).toContainEqual(
    expect.stringContaining('This URL filter is not among'),
  )
})
