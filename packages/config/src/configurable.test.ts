import { expect, test } from 'vitest'
import { Configurable } from './index.ts'

class Oven extends Configurable {
  static defaultConfig = { heat: { top: 180 }, trays: ['a'], seen: new Set() }
}

test('instances share nothing with each other, or with what they were given', () => {
  const given = { extra: { list: [] } }
  const first = new Oven(given)
  first.getConfig('trays').push('b')
  first.getConfig('seen').add(1)
  first.getConfig('extra.list').push(1)
  expect([new Oven().getConfig(), given]).toEqual([
    { heat: { top: 180 }, trays: ['a'], seen: new Set() },
    { extra: { list: [] } },
  ])
})

test('instances and functions are kept as they are, and undefined changes nothing', () => {
  const service = new URL('http://a.test')
  const oven = new Oven({ service, heat: undefined })
  expect(oven.getConfig('service')).toBe(service)
  expect([oven.getConfig('service.host'), oven.getConfig('heat.top')]).toEqual([undefined, 180])
})

test('config() reads and writes', () => {
  const oven = new Oven()
    .config('heat.top', 200)
    .config({ trays: ['b'] })
    .config({ heat: { low: 1 } }, null, false)
  expect([oven.config('trays'), oven.config().heat]).toEqual([['a', 'b'], { low: 1 }])
  expect(() => oven.config('trays', null).getConfigOrFail('trays')).toThrow('Oven needs the setting "trays".')
})

test('no key reaches a prototype', () => {
  const oven = new Oven(JSON.parse('{"__proto__":{"x":1},"heat":{"__proto__":{"x":1}}}'))
  for (const path of ['__proto__.x', 'heat.__proto__.x', 'constructor.prototype.x', 'toString.x']) {
    oven.setConfig(path, 1).setConfig(path, 1, false).configShallow(path, 1)
  }
  expect([{}.x, {}.toString.x, oven.getConfig().x, oven.getConfig('heat').x]).toEqual(Array(4).fill(undefined))
})

test('a change that fails changes nothing', () => {
  const oven = new Oven()
  const loop = {}
  loop.self = loop
  expect(() => oven.setConfig({ trays: [], 'heat.top.x': 1 }, false)).toThrow('"heat.top" holds a single value')
  expect(() => oven.setConfig('trays.length', 0, false)).toThrow('"trays" is a list of 1')
  expect(() => oven.setConfig(loop)).toThrow('contain themselves')
  expect(oven.getConfig()).toEqual(Oven.defaultConfig)
})
