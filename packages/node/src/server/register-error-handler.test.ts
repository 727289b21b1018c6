import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { createServer } from '#testing'
import { registerErrorHandler } from '../index.ts'

// Node 20 cannot run TypeScript.
const folder = mkdtempSync(join(tmpdir(), 'dobos-test-'))
const outfile = join(folder, 'dobos.mjs')
const contents = "export * from '../../../core/src/index.ts'; export * from '../index.ts'"
const stdin = { contents, resolveDir: import.meta.dirname }
await build({ stdin, outfile, bundle: true, format: 'esm', platform: 'node', conditions: ['@dobos/source'] })
afterAll(() => rmSync(folder, { recursive: true }))

/** Runs a server in a process of its own. `crash` runs during a request that is answered afterwards. */
async function serveAndCrash({ crash, shutdown = '', logger = 'console', timeout = 10_000 }) {
  const program = `
    import { Application, listen, registerErrorHandler, Server } from '${pathToFileURL(outfile)}'
    class App extends Application {
      middleware(queue) {
        queue.push(async (request, response) => {
          ${crash}
          while (running.nodeServer.listening) await new Promise((resolve) => setTimeout(resolve, 5))
          return response.withText('finished')
        })
      }
      async shutdown() { console.log('shut down'); ${shutdown} }
    }
    const server = new Server(new App({ logger: ${logger} }))
    const running = await listen(server, { port: 0, fastLane: Boolean(process.env.FAST_LANE) })
    registerErrorHandler(server, running, { timeout: ${timeout} })
    setInterval(() => {}, 1000)
    console.log(running.url)`
  const child = spawn(process.execPath, ['--input-type=module', '-e', program])
  onTestFinished(() => void child.kill('SIGKILL'))
  const output = { out: '', err: '' }
  child.stdout.on('data', (text) => (output.out += text))
  child.stderr.on('data', (text) => (output.err += text))
  const closed = once(child, 'close')
  await Promise.race([once(child.stdout, 'data'), closed])
  const answer = await fetch(output.out.trim()).then(
    (response) => response.text(),
    () => 'cut off',
  )
  const [code] = await closed
  return { answer, code, ...output }
}

test('an uncaught exception is logged, the running request finishes, and the process exits with 1', async () => {
  const crash = "setImmediate(() => { throw new RangeError('Burnt\\nforged', { cause: new Error('Too hot') }) })"
  expect(await serveAndCrash({ crash, logger: '{ ...console, error: (text) => console.error("LOG", text) }' })).toEqual(
    {
      answer: 'finished',
      code: 1,
      out: expect.stringMatching(/\nshut down\n$/),
      err: expect.stringMatching(
        /^LOG Uncaught exception RangeError: Burnt\\nforged\n {4}at .*caused by Error: Too hot/s,
      ),
    },
  )
})

test('a flood of rejections, a failing logger and a failing shutdown still give one orderly close', async () => {
  const { answer, code, out, err } = await serveAndCrash({
    crash: "for (let n = 0; n < 50; n++) Promise.reject('no error')",
    logger: '{ ...console, error() { throw new Error("Disk full") } }',
    shutdown: "throw new Error('Still hot')",
  })
  expect([answer, code, out.match(/shut down/g).length]).toEqual(['finished', 1, 1])
  expect(
    err.match(/^Unhandled rejection Thrown string: no error\nThe logger failed too: Error: Disk full/gm),
  ).toHaveLength(10)
  expect(err).toContain('Shutdown failed too: Error: Still hot')
})

test('the process exits even if a request and the shutdown never finish', async () => {
  // Only the long timer is sped up, so that the test need not wait for it.
  const crash = `
    const { setTimeout } = globalThis
    globalThis.setTimeout = (run, delay) => setTimeout(run, delay > 5000 ? 200 : delay)
    Promise.reject(new Error('Burnt'))
    await new Promise(() => {})`
  expect(await serveAndCrash({ crash, shutdown: 'await new Promise(() => {})', timeout: 20 })).toMatchObject({
    answer: 'cut off',
    code: 1,
    err: expect.stringContaining('had not closed after 5020 ms'),
  })
})

const running = { close: async () => {} }

test('the returned function removes the listeners', () => {
  const counts = () => ['uncaughtException', 'unhandledRejection'].map((name) => process.listenerCount(name))
  const before = counts()
  const unregister = registerErrorHandler(createServer({}), running)
  expect(counts()).toEqual(before.map((count) => count + 1))
  unregister()
  expect(counts()).toEqual(before)
})

test.each([
  [[], 'what listen() resolved to'],
  [[Promise.resolve(running)], 'what listen() resolved to'],
  [[running, { timout: 1 }], 'Did you mean "timeout"?'],
  [[running, { timeout: '5' }], 'Invalid timeout "5"'],
  [[running, { timeout: -1 }], 'Invalid timeout -1'],
])('refuses %j', (args, message) => {
  expect(() => registerErrorHandler(createServer({}), ...args)).toThrow(message)
})
