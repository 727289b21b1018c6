import { expect, test } from 'vitest'
import { cake3, class3, messages, order } from '../../test/helpers.ts'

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
