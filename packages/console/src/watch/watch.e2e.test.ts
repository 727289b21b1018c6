import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { temporaryFolder } from '#testing'
import { OLDEST_NODE, outsideEnvironment } from '../../../../tooling/tests/src/packing.ts'

const PACKAGES = fileURLToPath(new URL('../../..', import.meta.url))

const APP = `
import { writeFileSync } from 'node:fs'
import { Application } from '@dobos/core'
import { RoutingMiddleware } from '@dobos/routing'
import { word } from './word.ts'

export default class App extends Application {
  middleware(queue) { queue.push(new RoutingMiddleware()) }
  routes(routes) {
    writeFileSync(new URL('./state.json', import.meta.url), String(process.pid))
    routes.get('/', (q, r) => r.withText(word))
    routes.get('/slow', (q, r) => {
      console.log('slow request')
      return new Promise((resolve) => setTimeout(() => resolve(r.withText('done')), 300))
    })
    routes.get('/stuck', () => {
      console.log('stuck request')
      for (;;);
    })
  }
  shutdown() { console.log('shut down') }
}`

const wordIs = (word) => `export const word: string = '${word}'`
const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 100 })

function watch(node, word = wordIs('one'), port = 0) {
  const folder = temporaryFolder({
    'package.json': '{"type":"module"}',
    'src/application.ts': APP,
    'src/word.ts': word,
  })
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(PACKAGES, join(folder, 'node_modules/@dobos'))
  const args = [join(PACKAGES, 'console/bin/dobos.js'), 'serve', '--watch', `--port=${port}`]
  // In a process group of its own, as a shell would start it.
  const child = spawn(node, args, { cwd: folder, env: { ...outsideEnvironment(), NO_COLOR: '1' }, detached: true })
  // The server shares the supervisor's output, so this waits for both.
  const closed = once(child, 'close')
  let isClosed = false
  closed.then(() => (isClosed = true))
  onTestFinished(() => void (isClosed || process.kill(-child.pid, 'SIGKILL')))

  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  const url = () => output.match(/http:\S+(?=\n)/g)?.at(-1)
  return {
    child,
    closed,
    url,
    output: () => output,
    prints: (text) => eventually(() => expect(output).toMatch(text)),
    answers: (text) => eventually(async () => expect(await (await fetch(url())).text()).toBe(text)),
    /** Saves as many editors do, by renaming. */
    save(file, text) {
      mkdirSync(dirname(join(folder, file)), { recursive: true })
      writeFileSync(join(folder, 'saving'), text)
      renameSync(join(folder, 'saving'), join(folder, file))
    },
  }
}

describe.each([
  ['the oldest Node', OLDEST_NODE],
  ['this Node', process.execPath],
])('serve --watch on %s', { timeout: 90_000 }, (_name, node) => {
  test('follows edits, a syntax error and its repair, and files that do not exist yet', async () => {
    const server = watch(node, 'export const word = = 1')
    await server.prints(/Cannot load the application.*starts again when a file changes/s)
    server.save('src/word.ts', wordIs('one'))
    await server.answers('one')

    server.save('src/word.ts', "export { word } from './new/folder/word.js'")
    await server.prints(/Cannot find module.*folder/)
    server.save('src/new/folder/word.ts', wordIs('two'))
    await server.answers('two')

    server.save(
      'src/word.ts',
      "import all from '../config/words.json' with { type: 'json' }\nexport const [word] = all",
    )
    await server.prints(/Cannot find module.*words\.json/)
    for (const word of ['three', 'four']) {
      server.save('config/words.json', JSON.stringify([word]))
      await server.answers(word)
    }
  })

  test('restarts once on the same port, and not for data or tests', async () => {
    const first = watch(node)
    await first.answers('one')
    first.child.kill('SIGKILL')
    await first.closed
    expect(first.output()).toContain('shut down')

    const server = watch(node, wordIs('one'), new URL(first.url()).port)
    await server.answers('one')
    for (const file of ['src/word.test.ts', 'src/notes.txt', 'data/db.json', 'webroot/site.js']) server.save(file, '')
    await sleep(600)
    server.save('src/word.ts', wordIs('two'))
    await server.answers('two')
    expect(server.output().split('\n')).toEqual([
      `Listening on ${first.url()}`,
      'Restarting, because src/word.ts changed.',
      'shut down',
      `Listening on ${first.url()}`,
      '',
    ])
  })

  test.each([
    ['SIGTERM', (child) => child.kill('SIGTERM')],
    ['Ctrl+C', (child) => process.kill(-child.pid, 'SIGINT')],
  ])('finishes a running request on %s, and leaves no process', async (_signal, send) => {
    const server = watch(node)
    await server.answers('one')
    const slow = fetch(`${server.url()}/slow`)
    await server.prints('slow request')
    send(server.child)
    expect(await (await slow).text()).toBe('done')
    expect(await server.closed).toEqual([0, null])
    expect(server.output()).toMatch(/shut down\n$/)
  })
})

test('serve --watch starts a server whose missing package has been installed', { timeout: 60_000 }, async () => {
  const server = watch(process.execPath, "export { word } from 'oven'")
  await server.prints(/npm install oven.*starts again/s)
  server.save('node_modules/oven/index.js', "exports.word = 'hot'")
  server.save('node_modules/.package-lock.json', '{}')
  await server.answers('hot')
})

test('serve --watch replaces a server that is stuck in a loop', { timeout: 60_000 }, async () => {
  const server = watch(process.execPath)
  await server.answers('one')
  const stuck = fetch(`${server.url()}/stuck`).catch(() => 'dropped')
  await server.prints('stuck request')
  server.save('src/word.ts', wordIs('two'))
  expect(await stuck).toBe('dropped')
  await server.answers('two')
})
