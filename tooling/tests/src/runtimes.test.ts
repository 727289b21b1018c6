import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { build } from 'esbuild'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ROOT } from './samples.ts'

const FOLDER = `${ROOT}tooling/tests/dist`

const workerdConfig = (port) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (modules = [(name = "main", esModule = embed "workerd.js")], compatibilityDate = "2025-01-01"))],
  sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")]
);`

const RUNTIMES = {
  bun: (port) => [`Bun.serve({ port: ${port}, hostname: '127.0.0.1', fetch: server.fetch })`, 'bun.js'],
  deno: (port) => [
    `Deno.serve({ port: ${port}, hostname: '127.0.0.1' }, server.fetch)`,
    'run',
    '-A',
    '--no-lock',
    'deno.js',
  ],
  node: (port) => [`import { listen } from '@dobos/node'; await listen(server, { port: ${port} })`, 'node.js'],
  workerd: () => ['export default { fetch: server.fetch }', 'serve', 'workerd.capnp'],
}

async function start(runtime) {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')

  const [code, ...args] = RUNTIMES[runtime](port)
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(`${FOLDER}/workerd.capnp`, workerdConfig(port))
  // Only a Worker needs a bundle. The others load the built packages as they are.
  await build({
    stdin: {
      contents: `import { server } from './portable-server.ts'\n${code}`,
      resolveDir: `${ROOT}tooling/tests/src`,
    },
    outfile: `${FOLDER}/${runtime}.js`,
    ...{ bundle: true, format: 'esm', packages: runtime === 'workerd' ? 'bundle' : 'external', tsconfigRaw: {} },
  })
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
  const child = spawn(binary(runtime), args, { cwd: FOLDER, env, stdio: ['ignore', 'ignore', 'inherit'] })
  onTestFinished(() => child.kill())
  const get = (path, init) => fetch(`http://127.0.0.1:${port}${path}`, init)
  await vi.waitFor(() => get('/'), 20_000)
  return get
}

// Two versions of Node are installed, and either may own `.bin/node`.
const binary = (runtime) => `${ROOT}.ci/runtimes/node_modules/${runtime === 'node' ? 'node/bin' : '.bin'}/${runtime}`

test.for(Object.keys(RUNTIMES))('the built packages serve one application on %s', async (runtime, { skip }) => {
  skip(!existsSync(binary(runtime)), 'run `npm install --prefix .ci/runtimes` for the other runtimes')
  const get = await start(runtime)

  const cake = await get('/cakes/%C3%A9', { headers: { 'accept-language': 'fr-CA' } })
  expect([await cake.json(), cake.headers.getSetCookie().length]).toEqual([['/cakes/%C3%A9', 'fr'], 2])
  expect(await (await get('/cakes', { method: 'POST', body: '{"a":"é"}' })).json()).toEqual({ a: 'é' })
  expect((await get('/cakes', { method: 'POST', body: 'x'.repeat(101) })).status).toBe(413)
  expect((await get('/cakes', { method: 'PUT' })).headers.get('allow')).toBe('POST, OPTIONS')
  expect(
    (await get('/cakes/1', { method: 'HEAD', headers: { 'accept-encoding': 'identity' } })).headers.get(
      'content-length',
    ),
  ).toBe('17')
  expect(await (await get('/stream')).text()).toBe('one two')
  const burnt = await get('/burnt', { headers: { accept: 'text/html' } })
  expect([burnt.status, await burnt.text()]).toEqual([500, expect.stringContaining('<h1>The cake is burnt.')])
})
