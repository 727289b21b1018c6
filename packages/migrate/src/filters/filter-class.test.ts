import { expect, test } from 'vitest'
import { BEFORE, cake2, cake3, class2, class3, messages, order, port, serve } from '../../test/helpers.ts'

test.each([
  ['protected $_priority = 3;', '', 3],
  ['protected $_priority = 3;', ", ['priority' => 0]", 0],
  ['public $priority = 3;', '', 10],
  ["protected $_defaultConfig = ['priority' => 3];", '', 10],
  ["protected $_defaultConfig = ['priority' => 3]; function __construct($c) { $this->config($c); }", '', 3],
  ['function __construct($c) { $this->_priority = -2; parent::__construct($c); }', '', -2],
  ["function __construct($c) { parent::__construct($c + ['priority' => f()]); }", '', null],
  [
    "function implementedEvents() { return ['Dispatcher.afterDispatch' => ['callable' => 'm', 'priority' => 99]]; }",
    ", ['priority' => 1]",
    99,
  ],
  [
    "function implementedEvents() { return ['Dispatcher.afterDispatch' => ['callable' => 'm', 'priority' => $this->_config['priority']]]; }",
    ", ['priority' => 1]",
    1,
  ],
  ['', ", ['priority' => env('P')]", null],
])('CakePHP 3 priority of { %s }%s', async (body, options, priority) => {
  expect(order(await cake3(`DispatcherFactory::add('A'${options});`, class3('A', body)))).toEqual([
    `AFilter ${priority}`,
  ])
})

test('options that CakePHP ignores are not made to count', async () => {
  const two = await cake2(
    "Configure::write('Dispatcher.filters', ['A' => ['priority' => 1, 'for' => '/x']]);",
    class2('A', `public $settings = ['when' => 'daily']; ${BEFORE}`),
  )
  expect((await port(two)).createFilters().list()[1]).toMatchObject({ priority: 10, for: null, hasWhen: false })
  expect(messages(two.warnings)).toContain('CakePHP 2 ignores "priority", "for"')

  const three = await cake3(
    "DispatcherFactory::add(new App\\Routing\\Filter\\AFilter, ['priority' => 1]);",
    class3('A'),
  )
  expect(order(three)).toEqual(['AFilter 10'])
  expect(messages(three.warnings)).toContain('Beside an instance, CakePHP ignores "priority"')
})

test('members come from parents and traits', async () => {
  const result = await cake3("DispatcherFactory::add('A');", {
    ...class3('A', 'use Stamps;', 'BaseFilter'),
    ...class3('Base', `protected $_priority = 4; protected $_defaultConfig = ['for' => '/a']; ${BEFORE}`),
    'src/Stamps.php': '<?php namespace App\\Routing\\Filter; trait Stamps { function afterDispatch($e) { stamp(); } }',
  })
  expect(result.filters).toMatchObject([{ priority: 4, for: '/a', phases: ['before', 'after'] }])
  expect(result.text).toMatch(/deny\(\).*stamp\(\)/s)
})

test.each(['\\Lost\\Guard', '\\Cake\\Routing\\Filter\\AssetFilter', 'AFilter implements'])(
  'a class that extends %s lets nothing through',
  async (parent) => {
    const result = await cake3(
      "DispatcherFactory::add('Routing'); DispatcherFactory::add('A');",
      class3('A', '', parent),
    )
    expect((await (await serve((await port(result)).createFilters())).get('/')).status).toBe(500)
  },
)

const named = ({ warnings }) => messages(warnings).match(/\w+(?= is a filter class that nothing here registers)/g)

test("a plugin's filter that nothing registers is named and written, but not added", async () => {
  const result = await cake3('', class3('Gate', `protected $_defaultConfig = ['token' => 'abc']; ${BEFORE}`))
  expect([named(result), result.filters]).toEqual([['GateFilter'], []])
  const { GateFilter, createFilters } = await port(result)
  expect(createFilters().list()).toEqual([])
  expect(() => new GateFilter()).toThrow('not ported yet: the environment variable TOKEN')
})

test('a filter that is registered, or only a parent, is not', async () => {
  const result = await cake2("Configure::write('Dispatcher.filters', ['Used']);", {
    ...class2('Base', BEFORE),
    'Routing/Filter/Used.php': '<?php class Used extends Base {}',
    'Routing/Filter/Helper.php': '<?php class Helper {}',
    'Lib/Idle.php': '<?php class Idle extends DispatcherFilter {}',
  })
  expect(named(result)).toEqual(['Idle'])
})

test('a constructor and an implementedEvents that only call their parents do not stop start-up', async () => {
  const body = `function __construct($config = []) { parent::__construct($config); }
    function implementedEvents() { return parent::implementedEvents(); } function beforeDispatch($event) {}`
  const result = await cake3("DispatcherFactory::add('Idle', ['priority' => 3]);", class3('Idle', body))
  expect(result).toMatchObject({ filters: [{ priority: 3, phases: ['before'] }], notPorted: [] })
  expect((await port(result)).createFilters().list()).toMatchObject([{ priority: 3 }])
})
