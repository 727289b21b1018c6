import { expect, test } from 'vitest'
import { DispatcherFactory, DispatcherFilter } from './index.ts'

class Early extends DispatcherFilter {
  static defaultPriority = 5
}
class Plain extends DispatcherFilter {}

const factory = () => new DispatcherFactory().register({ Early, 'Blog.Plain': Plain })
const summary = (filters) => filters.list().map(({ name, priority, phases }) => `${name} ${priority} ${phases}`)

test('takes instances, classes, names and callables, and lists them in effective order', () => {
  const filters = factory()
    .add(new Plain({ for: /^\/a/, when: () => true }))
    .add({ callable: function log() {}, on: 'after', priority: 7 })
    .add(Early, { priority: 20 })
    .add('EarlyFilter')
    .add('Blog.Plain')
  expect(summary(filters)).toEqual([
    'Early 5 before,after',
    'log 7 after',
    'Plain 10 before,after',
    'Plain 10 before,after',
    'Early 20 before,after',
  ])
  expect(filters.list()[2]).toMatchObject({ for: '/^\\/a/', hasWhen: true })
})

test('takes a CakePHP 2 list, in which a class keeps its own priority', () => {
  const callable = () => {}
  const list = [
    'Blog.Plain',
    { Early: { priority: 99 }, mine: { callable, on: 'Before', priority: 9 } },
    { callable: 'Early' },
  ]
  expect(summary(factory().add(list))).toEqual([
    'Early 5 before,after',
    'Early 5 before,after',
    'mine 9 before',
    'Plain 10 before,after',
  ])
})

test.each([
  [['Nope'], 'Unknown filter "Nope": call register({ "Nope": YourFilter }). Known: Early, Blog.Plain.'],
  [['Asset'], 'register(builtInFilters)'],
  [[['Early', 'Nope']], 'Unknown filter'],
  [[() => {}], 'A filter is a'],
  [[null], 'A filter is a'],
  [[new Plain(), { for: '/a' }], 'Only a class or a name takes options'],
  [[{ callable() {} }], '"on" must be'],
  [[{ callable() {}, on: 'before', for: '/a' }], 'a callable has no "for"'],
  [
    [Object.assign(new Plain(), { implementedEvents: () => ({ 'Controller.startup': 'handle' }) })],
    'Controller.startup',
  ],
])('refuses %j, and adds nothing', (args, message) => {
  const filters = factory()
  expect(() => filters.add(...args)).toThrow(message)
  expect(filters.list()).toEqual([])
})

test('a filter that comes after create() is refused', () => {
  const filters = factory()
  filters.create()
  expect(() => filters.add(Plain)).toThrow('would never run')
})
