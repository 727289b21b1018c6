import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { expect, onTestFinished, test, vi } from 'vitest'
import { OLDEST_NODE, run } from './packing.ts'
import { ROOT } from './samples.ts'
import { temporaryFolder } from './testing.ts'

const NAMES = readdirSync(`${ROOT}packages`)

// It is no dependency of the workspace, since its hundreds of packages would slow down everybody's first install.
const VERDACCIO = 'verdaccio@6.10.4'

const PROGRAM = `
import { LocaleSelectorMiddleware } from '@dobos/locale-selector'
import { toConnect } from '@dobos/node'
import express from 'express'

const server = express()
  .use(toConnect(new LocaleSelectorMiddleware({ locales: ['en', 'fr'] })))
  .get('/', (req, res) => res.send(req.dobos.getAttribute('locale')))
  .listen(0, '127.0.0.1', async () => {
    const response = await fetch('http://127.0.0.1:' + server.address().port, { headers: { 'accept-language': 'fr' } })
    console.log(await response.text())
    process.exit()
  })`

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts a registry on loopback that knows only the scope @dobos, and asks no other registry. */
async function startRegistry() {
  const tools = `${ROOT}node_modules/.cache/${VERDACCIO}`
  const binary = `${tools}/node_modules/.bin/verdaccio`
  if (!existsSync(binary)) {
    mkdirSync(tools, { recursive: true })
    await run('npm', ['install', '--prefix', tools, '--ignore-scripts', VERDACCIO], tools)
  }
  const address = `127.0.0.1:${await freePort()}`
  const config = {
    listen: address,
    storage: './storage',
    packages: { '@dobos/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'error' },
  }
  const cwd = temporaryFolder({ 'config.yaml': JSON.stringify(config) })
  const child = spawn(process.execPath, [binary, '--config', `${cwd}/config.yaml`], { cwd, stdio: 'ignore' })
  onTestFinished(() => void child.kill('SIGKILL'))
  const url = `http://${address}/`
  await vi.waitFor(() => fetch(`${url}-/ping`), { timeout: 60_000, interval: 250 })
  return { url, npmrc: `@dobos:registry=${url}\n//${address}/:_authToken=anonymous\n` }
}

test('a release is published to a registry, and npm and pnpm install it from there', { timeout: 300_000 }, async () => {
  const { url, npmrc } = await startRegistry()
  const release = temporaryFolder({
    '.changeset/trial.md': '---\n"@dobos/http": minor\n---\n\nA trial.\n',
    '.npmrc': npmrc,
    // The workspace's own names a version of pnpm, which pnpm would look for in this registry.
    'package.json': '{"name":"release","private":true}',
  })
  const isWanted = (path) => !/node_modules|\.turbo|\/src$/.test(path.slice(ROOT.length))
  for (const path of ['packages', 'pnpm-workspace.yaml', 'LICENSE', '.changeset']) {
    cpSync(ROOT + path, `${release}/${path}`, { recursive: true, filter: isWanted })
  }
  const versionIn = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).version
  await run(`${ROOT}node_modules/.bin/changeset`, ['version'], release)
  const version = versionIn(`${release}/packages/http`)
  expect(version).not.toBe(versionIn(`${ROOT}packages/http`))

  // The copy has the build but not the source, so its prepack scripts cannot run.
  await run('pnpm', ['-r', 'publish', '--registry', url, '--no-git-checks', '--ignore-scripts'], release)
  for (const name of NAMES) {
    const published = await (await fetch(`${url}@dobos%2f${name}`)).json()
    expect([name, published['dist-tags']]).toEqual([name, { latest: version }])
  }

  for (const manager of ['npm', 'pnpm']) {
    const project = temporaryFolder({ 'package.json': '{"type":"module"}', '.npmrc': npmrc, 'main.js': PROGRAM })
    // Both install the peers by themselves.
    await run(manager, ['add', 'express@5', '@dobos/locale-selector', '@dobos/node'], project)
    expect(versionIn(`${project}/node_modules/@dobos/node`)).toBe(version)
    expect(await run(OLDEST_NODE, ['main.js'], project)).toBe('fr\n')
  }
})
