import { expect, test } from 'vitest'
import { cake2, cake3, class2, class3, messages, order, port } from '../../test/helpers.ts'

test('a pattern is said to be unchecked, and one that cannot be translated stops start-up', async () => {
  const result = await cake3("DispatcherFactory::add('Routing', ['for' => 'preg:#^/a++(?R)#']);")
  expect(messages(result.warnings)).toContain("bootstrap.php:2 RoutingFilter's pattern is copied unchecked")
  expect((await port(result)).createFilters).toThrow('Invalid "for"')
})

test.each([
  "['CacheDispatcher']",
  "['cachedispatcher']",
  "['CacheDispatcher' => []]",
  "['cache' => ['callable' => 'CacheDispatcher']]",
  '[new CacheDispatcher()]',
])('the list %s gets a warning that names the successor, and the written filters start', async (list) => {
  const result = await cake2(`Configure::write('Dispatcher.filters', ${list});`)
  expect(messages(result.warnings)).toMatch(/:2 CacheDispatcher is left out.*ResponseCacheMiddleware of @dobos\/cache/i)
  expect(result.text).toContain('Use ResponseCacheMiddleware of @dobos/cache.')
  expect(order({ filters: (await port(result)).createFilters().list() })).toEqual(['RoutingFilter 10'])
})

test("an application's own CacheDispatcher is written like any other filter", async () => {
  const result = await cake2("Configure::write('Dispatcher.filters', ['CacheDispatcher']);", class2('CacheDispatcher'))
  expect(result.text).toContain('export class CacheDispatcher')
  expect(messages(result.warnings)).not.toContain('left out')
})

const add = (...names) => names.map((name) => `DispatcherFactory::add('${name}');`).join(' ')

test.each([
  ['$e->stopPropagation(); return $response;', []],
  ['if ($a) { $e->stopPropagation(); throw new Closed(); }', []],
  ['/* exit; return false; */ $f = function () { return false; }; log("die");', []],
  ['if ($a) { $e->stopPropagation(); }', ['may stop its phase']],
  ['if ($a) { return false; }', ['may stop its phase']],
  ['$e->stopPropagation(); if ($a) { return $response; }', ['may stop its phase']],
  ['if ($a) { $e->stopPropagation(); return $one; } return $other;', ['may return a response']],
  ['if ($a) { die("No key"); }', ['may end the request with exit or die']],
  ['$this->_stop();', ['may end the request with exit or die']],
])('a before hook with %s', async (body, expected) => {
  const { warnings } = await cake3(add('Gate', 'Routing'), class3('Gate', `function beforeDispatch($e) { ${body} }`))
  expect(messages(warnings).match(/(?<=GateFilter )may [^.]*/g) ?? []).toEqual(expected)
  if (expected.length === 0) expect(warnings).toEqual([])
})

test('each phase has the priority that implementedEvents gives it', async () => {
  const events = `function implementedEvents() { return [
    'Dispatcher.beforeDispatch' => ['callable' => 'beforeDispatch', 'priority' => 2],
    'Dispatcher.afterDispatch' => ['callable' => 'afterDispatch', 'priority' => 500]]; }
    function beforeDispatch($e) {} function afterDispatch($e) {}`
  const result = await cake3(add('Clock', 'Asset', 'Stamp'), {
    ...class3('Clock', events),
    ...class3('Stamp', 'function afterDispatch($e) {}'),
  })
  expect(order(result)).toEqual(['ClockFilter 2', 'AssetFilter 9', 'StampFilter 10'])
  expect(result.filters[0].afterPriority).toBe(500)
  expect(result.warnings.map(({ message }) => message)).toEqual([
    'After hooks run in the order StampFilter, ClockFilter. As middleware, that order stays.',
  ])
})

test('the middleware queue is named, since it runs before every filter', async () => {
  const { warnings } = await cake3(add('Routing'), {
    'src/Application.php': `<?php namespace App; class Application { function middleware($queue) {
      return $queue->add(new Middleware\\LoginGuardMiddleware())->add(new \\Cake\\Routing\\Middleware\\RoutingMiddleware($this)); } }`,
  })
  expect(messages(warnings)).toContain('has LoginGuardMiddleware, RoutingMiddleware. These run before every filter')
})
