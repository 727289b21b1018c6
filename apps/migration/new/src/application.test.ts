import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import { Server } from '@dobos/core'
import App from './application.ts'

const server = new Server(new App())
after(() => server.stop())

test('the application starts, with the fallback as its first layer', async () => {
  await server.start()
  assert.equal(server.layers[0]?.name, 'FallbackMiddleware')
})
