import { Server } from '@dobos/core'
import { listen } from '@dobos/node'
import supertest from 'supertest'
import { expect, onTestFinished, test } from 'vitest'
import { memoryLogger, temporaryFolder } from '#testing'
import createApp from '../application.ts'

test('a list of 500,000 rows or ids is refused with a single error', async () => {
  const app = await createApp({ dataFolder: temporaryFolder(), logger: memoryLogger() })
  const { url, close } = await listen(new Server(app), { port: 0 })
  onTestFinished(() => close())
  const list = Array(500_000).fill(1)
  for (const [field, value] of [
    ['steps', list],
    ['tags', { _ids: list }],
  ]) {
    const { status, body } = await supertest(url)
      .post('/api/recipes')
      .send({ title: 'Pie', [field]: value })
    expect([status, body.errors]).toEqual([422, { [field]: [expect.objectContaining({ rule: '_maxRows' })] }])
  }
})
