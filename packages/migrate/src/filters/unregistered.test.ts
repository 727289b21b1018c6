import { expect, test } from 'vitest'
import { BEFORE, cake2, cake3, class2, class3, messages, port } from '../../test/helpers.ts'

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
