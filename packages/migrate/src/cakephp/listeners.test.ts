import { expect, test } from 'vitest'
import { migrateProject, modern, serveMigrated } from '../../test/app.ts'
import { cake2, cake3, messages } from '../../test/helpers.ts'

const listener = (event) => ({
  'src/Event/Doorman.php': `<?php namespace App\\Event; class Doorman { function implementedEvents() { return ['${event}' => 'check']; } }`,
})
const ATTACH = 'Cake\\Event\\EventManager::instance()->on(new App\\Event\\Doorman());'

test('a class that listens to the dispatcher is named, whether or not it is seen to be attached', async () => {
  const files = listener('Dispatcher.beforeDispatch')
  expect(messages((await cake3(ATTACH, files)).problems)).toMatch(
    /^config\/bootstrap.php:2 Doorman listens to Dispatcher.beforeDispatch without being a filter, so/,
  )
  expect(messages((await cake3('', files)).problems)).toMatch(
    /^src\/Event\/Doorman.php:1 Doorman .* nothing was seen to attach it/,
  )
})

test("CakePHP 2's attach() takes the event second", async () => {
  const { problems } = await cake2("CakeEventManager::instance()->attach('check', 'Dispatcher.afterDispatch');")
  expect(messages(problems)).toContain('A function listens to Dispatcher.afterDispatch')
})

test.each([
  [ATTACH, listener('Controller.initialize'), ['Doorman, which listens to Controller.initialize']],
  [ATTACH, listener('Model.afterSave'), []],
  [ATTACH, {}, ['Doorman, which listens to unknown events']],
  [
    "EventManager::instance()->on('Controller.startup', fn () => 1);",
    {},
    ['a function that listens to Controller.startup'],
  ],
  ["EventManager::instance()->on('Order.paid', fn () => 1); $storage->attach(new Thing());", {}, []],
])('%s is left to port if it may guard the actions', async (php, files, left) => {
  expect((await migrateProject(modern(php, files))).listed('middleware', 'left')).toEqual(left)
})

test('no ported action answers past a listener', async () => {
  const project = await migrateProject(modern(ATTACH, listener('Controller.startup')))
  const routes = (builder) => builder.get('/', (_request, response) => response.withText('new'))
  expect(await (await serveMigrated(project, { routes, legacy: true })).answer('/')).toBe('old')
})
