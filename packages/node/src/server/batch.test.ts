import { setImmediate } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Batch } from './batch.ts'

/** `fill` adds requests until they start, lets each take `milliseconds` of a made-up clock, and gives their number. */
function createBatch() {
  const batch = new Batch()
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
  onTestFinished(() => clock.mockRestore())
  async function fill(milliseconds, { awaits = 0 } = {}) {
    let started = 0
    async function start() {
      started++
      for (let left = awaits; left > 0; left--) await null
      now += milliseconds
    }
    while (started === 0) batch.add(start)
    await setImmediate()
    return started
  }
  return { batch, fill }
}

test('requests start in their order at the end of the turn, without waiting for more', async () => {
  const { batch } = createBatch()
  const started = []
  for (const names of ['abc', 'd']) {
    for (const name of names) batch.add(() => started.push(name))
    await null
    expect(started).toEqual([])
    await setImmediate()
    expect(started.splice(0).join('')).toBe(names)
  }
})

test('run starts them at once, and only once', async () => {
  const { batch } = createBatch()
  const start = vi.fn()
  batch.add(start)
  batch.run()
  expect(start).toHaveBeenCalledOnce()
  await setImmediate()
  expect(start).toHaveBeenCalledOnce()
})

test('a request that is added while a batch starts is not lost', async () => {
  const { batch } = createBatch()
  await new Promise((resolve) => batch.add(() => batch.add(resolve)))
  const start = vi.fn()
  batch.add(start)
  await setImmediate()
  expect(start).toHaveBeenCalledOnce()
})

test('an error in one start stays uncaught, and the others start all the same', async () => {
  const { batch } = createBatch()
  const uncaught = new Promise((resolve) => process.setUncaughtExceptionCaptureCallback(resolve))
  onTestFinished(() => process.setUncaughtExceptionCaptureCallback(null))
  const [error, start] = [new Error('no'), vi.fn()]
  batch.add(() => {
    throw error
  })
  batch.add(start)
  expect(await uncaught).toBe(error)
  expect(start).toHaveBeenCalledOnce()
})

test('32 quick requests fill a batch', async () => {
  const { fill } = createBatch()
  expect([await fill(0), await fill(0), await fill(0.01)]).toEqual([32, 32, 32])
})

test.each([0, 20])('a batch shrinks to a millisecond of work that comes after %i awaits', async (awaits) => {
  const { fill } = createBatch()
  const sizes = []
  for (const milliseconds of [0.125, 0.125, 5, 5, 0, 0, 0]) sizes.push(await fill(milliseconds, { awaits }))
  expect(sizes).toEqual([32, 8, 8, 1, 1, 2, 3])
})
