// Follows docs/migrating.md from top to bottom. Every command, file and output comes from the page.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { expect, onTestFinished, test, vi } from 'vitest'
import { freePort, isInstalled } from '../../../packages/proxy/test/helpers.ts'
import { outsideEnvironment, run } from './packing.ts'
import { ROOT } from './samples.ts'
import { temporaryFolder } from './testing.ts'

/** Starts a command as in a terminal, and waits for its port. `stop` presses Ctrl-C, and gives all that it printed. */
async function start(command, cwd, port) {
  const child = spawn('sh', ['-c', command], { cwd, env: outsideEnvironment(), detached: true })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  let stopping: Promise<string> | undefined
  const closed = once(child, 'close')
  const stop = () => {
    if (!stopping && child.exitCode === null) process.kill(-child.pid, 'SIGINT')
    stopping ??= closed.then(() => output)
    return stopping
  }
  onTestFinished(stop)
  await vi.waitFor(() => once(connect(port, '127.0.0.1').end(), 'connect'), { timeout: 60_000, interval: 50 })
  return { stop }
}

test('the migration guide takes the shop from PHP to Dobos', { timeout: 300_000 }, async ({ skip }) => {
  skip(!isInstalled('php'), 'php is not installed')
  const [phpPort, port] = [await freePort(), await freePort()]
  const page = readFileSync(`${ROOT}docs/migrating.md`, 'utf8')
    .replace(/\b(8080|3000)\b/g, (written) => (written === '8080' ? phpPort : port))
    .replaceAll('npx pnpm dobos', `pnpm --dir '${ROOT}' dobos`)
  const blocks = [...page.matchAll(/^```(\w+)\n(.*?)\n```$/gms)]
  const next = (language) => {
    const [, found, text] = blocks.shift()
    expect(found, text).toBe(language)
    return text
  }
  const parent = temporaryFolder()
  const [clone, shop] = [`${parent}/dobos`, `${parent}/shop`]
  for (const part of ['old', 'stand-in']) {
    cpSync(`${ROOT}apps/migration/${part}`, `${clone}/apps/migration/${part}`, { recursive: true })
  }
  const shell = (cwd) => run('sh', ['-ec', next('sh')], cwd)

  const cookies = new Map()
  const visit = async (path, options) => {
    const headers = { cookie: [...cookies.values()].join('; '), ...options?.headers }
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { redirect: 'manual', ...options, headers })
    for (const line of response.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0])
    // PHP's server repeats the Host header in each answer, also for a file.
    return { status: response.status, by: response.headers.has('host') ? 'PHP' : 'Dobos', body: await response.text() }
  }

  // 1. Migrate
  const report = await shell(clone)
  for (const line of next('text').split('\n')) expect(report).toContain(line)
  expect(await shell(clone)).toContain('fail 0')

  // 2. Deploy in front of PHP
  const php = await start(next('sh'), clone, phpPort)
  appendFileSync(`${shop}/.env`, `${next('ini')}\n`)
  const serve = next('sh')
  const first = await start(serve, shop, port)
  for (const path of ['/', '/cakes/dobos', '/cakes/kremes']) {
    for (const part of [path, '/css/shop.css', '/js/shop.js', '/cart/summary']) {
      expect(await visit(part), part).toMatchObject({ status: 200, by: 'PHP' })
    }
  }

  // 3. Port what carries the most traffic
  expect(await first.stop()).toContain(next('text'))
  await shell(shop)
  const original = readFileSync(`${clone}/apps/migration/old/src/Controller/CartController.php`, 'utf8')
  expect(original.replace(/^ {4}/gm, '')).toContain(next('php'))
  const controller = 'src/controllers/cart-controller.ts'
  const ported = `${next('ts')}\n`
  expect(ported).toBe(readFileSync(`${ROOT}apps/migration/new/${controller}`, 'utf8'))
  writeFileSync(`${shop}/${controller}`, ported)
  await run('npm', ['run', 'typecheck'], shop)

  const second = await start(serve, shop, port)
  const [, _csrfToken] = /name="_csrfToken" value="(\w+)"/.exec((await visit('/cakes/dobos')).body)
  const add = (fields) =>
    visit('/cart/add', { method: 'POST', body: new URLSearchParams({ slug: 'dobos', ...fields }) })
  expect([(await add({})).status, (await add({ _csrfToken })).status]).toEqual([403, 302])
  const summary = { status: 200, by: 'Dobos', body: '{"count":1,"total":32}' }
  expect(await visit('/cart/summary')).toEqual(summary)
  expect(await visit('/css/shop.css')).toMatchObject({ status: 200, by: 'Dobos' })
  expect(await visit('/admin/orders')).toMatchObject({ status: 401, by: 'PHP' })

  // 4. Compare the two
  await expect(shell(shop)).rejects.toThrow(next('text'))
  expect(await shell(shop)).toContain(next('text'))

  // 5. Switch PHP off
  await expect(shell(shop)).rejects.toThrow('StaffFilter')
  await Promise.all([second.stop(), php.stop()])
  const alone = await start(next('sh'), shop, port)
  expect(await visit('/cart/summary')).toEqual(summary)
  expect([(await visit('/admin/orders')).status, (await visit('/nowhere')).status]).toEqual([500, 404])
  expect(await alone.stop()).toContain('StaffFilter')
  expect(blocks).toEqual([])
})
