import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { OLDEST_NODE, run } from './packing.ts'
import { ROOT } from './samples.ts'
import { temporaryFolder } from './testing.ts'

const dobos = (cwd, ...args) => run(process.execPath, [`${ROOT}packages/console/bin/dobos.js`, ...args], cwd)

/** Runs `pnpm dobos` of this clone, typed in another folder. */
const pnpmDobos = (cwd, ...args) => run('pnpm', ['--dir', ROOT, 'dobos', ...args], cwd)

const manifestIn = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))

describe('dobos new', { timeout: 240_000 }, () => {
  test('makes a project that installs and runs after it was committed and cloned elsewhere', async () => {
    const parent = temporaryFolder()
    expect(await pnpmDobos(parent, 'new', 'my projects/cake-shop')).toContain('npm install\n  npm test\n')
    const made = `${parent}/my projects/cake-shop`
    await run('npm', ['install'], made)
    expect(await run('npm', ['run', 'typecheck'], made)).toContain('tsc')

    writeFileSync(`${made}/.gitignore`, '*.tgz\n', { flag: 'a' })
    await run('git', ['init'], made)
    await run('git', ['add', '.'], made)
    await run('git', ['checkout-index', '--all', `--prefix=${parent}/moved/`], made)
    rmSync(made, { recursive: true })

    const moved = `${parent}/moved`
    await run('npm', ['ci', '--omit=dev'], moved)
    expect(await run('npm', ['test'], moved)).toContain('pass 1')
    // The clone's binary must hand over to the installed one, from its source as from its build.
    expect(await pnpmDobos(parent, 'routes', '--app', 'moved')).toContain('home')
    await expect(dobos(moved, 'add', 'session')).rejects.toThrow('in a clone of Dobos')
    await expect(dobos(moved, 'migrate', 'filters', '.')).rejects.toThrow('needs the package @dobos/migrate')
  })

  test('makes a project that pnpm installs', async () => {
    const parent = temporaryFolder()
    await dobos(parent, 'new', 'cake-shop')
    await run('pnpm', ['install'], `${parent}/cake-shop`)
    expect(await run('pnpm', ['test'], `${parent}/cake-shop`)).toContain('pass 1')
  })
})

const FRAMEWORKS = {
  express: `
    import { toConnect } from '@dobos/node'
    import express from 'express'
    const server = express().use(toConnect(layers)).use((req, res) => res.send(req.dobos.getAttribute('locale')))`,
  koa: `
    import { toKoa } from '@dobos/node'
    import Koa from 'koa'
    const server = new Koa().use(toKoa(layers)).use((ctx) => { ctx.body = ctx.state.dobos.getAttribute('locale') })`,
  fastify: `
    import { toFastify } from '@dobos/node'
    import Fastify from 'fastify'
    const app = await Fastify().register(toFastify(layers))
    await app.get('/', async (request) => request.dobos.getAttribute('locale')).ready()
    const { server } = app`,
  hono: `
    import { toHono } from '@dobos/fetch'
    import { createAdaptorServer } from '@hono/node-server'
    import { Hono } from 'hono'
    const app = new Hono().use(toHono(layers)).get('/', (c) => c.text(c.get('dobos').getAttribute('locale')))
    const server = createAdaptorServer(app)`,
}

const programFor = (framework) => `
  import { LocaleSelectorMiddleware } from '@dobos/locale-selector'
  import { SecurityHeadersMiddleware } from '@dobos/security'
  const layers = [new SecurityHeadersMiddleware(), new LocaleSelectorMiddleware({ locales: ['en', 'fr'] })]
  ${FRAMEWORKS[framework]}
  const running = server.listen(0, '127.0.0.1', async () => {
    const response = await fetch('http://127.0.0.1:' + running.address().port, { headers: { 'accept-language': 'fr' } })
    console.log(await response.text(), response.headers.get('x-content-type-options'))
    process.exit()
  })`

describe('dobos add', { timeout: 240_000 }, () => {
  test.each([
    ['express', 'npm', { express: '^4.21.0' }],
    ['fastify', 'pnpm', { fastify: '^5.0.0' }],
    ['koa', 'pnpm', { koa: '^3.0.0' }],
    ['hono', 'npm', { hono: '^4.8.0', '@hono/node-server': '^2.0.0' }],
  ])('adds one package and then another to %s, with %s', async (framework, manager, dependencies) => {
    const project = temporaryFolder({
      'package.json': JSON.stringify({ type: 'module', dependencies }),
      'main.js': programFor(framework),
    })
    await run(manager, ['install'], project)
    await dobos(project, 'add', 'locale-selector', '--to', '.')
    await dobos(project, 'add', '@dobos/security', '--to', '.')
    expect(await run(OLDEST_NODE, ['main.js'], project)).toBe('fr nosniff\n')
    expect(readdirSync(project).filter((file) => file.includes('lock'))).toHaveLength(1)
    expect(readdirSync(`${project}/node_modules/@dobos`)).toHaveLength(6)
  })

  test.each(['npm', 'pnpm'])('replaces what an earlier commit gave, with %s', async (manager) => {
    const earlier = 'dobos-packages/events-0.0.0-00000000.tgz'
    const project = temporaryFolder({
      'package.json': JSON.stringify({ devDependencies: { '@dobos/events': `file:${earlier}` } }),
      'package/package.json': '{"name":"@dobos/events","version":"0.0.0"}',
      'dobos-packages/mine.tgz': '',
    })
    await run('tar', ['czf', earlier, 'package'], project)
    await run(manager, ['install'], project)

    await dobos(project, 'add', '--to', '.')
    expect(readdirSync(`${project}/node_modules/@dobos/events`)).toContain('dist')
    const { dependencies, devDependencies } = manifestIn(project)
    expect(dependencies).toBeUndefined()
    const current = devDependencies['@dobos/events'].replace('file:dobos-packages/', '')
    expect(readdirSync(`${project}/dobos-packages`)).toEqual(['.gitignore', current, 'mine.tgz'])
  })

  test('keeps the form of package.json, and adds what is needed from outside Dobos', async () => {
    const manifest = JSON.stringify({ name: 'shop', dependencies: { hono: '4.9.0' }, private: true }, null, '\t')
    const project = temporaryFolder({ 'package.json': manifest, 'yarn.lock': '' })
    const out = await dobos(project, 'add', 'telemetry', 'websocket', '--to', '.', '--no-install')
    expect(out).toMatch(/toHono from @dobos\/fetch.*yarn install/s)
    expect(readFileSync(`${project}/package.json`, 'utf8')).toMatch(/^\{\n\t"name".*"private": true\n\}\n$/s)
    expect(manifestIn(project).dependencies).toMatchObject({
      '@dobos/node': expect.stringMatching(/^file:/),
      '@dobos/routing': expect.stringMatching(/^file:/),
      '@opentelemetry/api': '^1.9.0',
      hono: '4.9.0',
    })
  })

  test.each([
    [['sesion'], '{}', 'Did you mean "session"?'],
    [['session'], '{,', 'Cannot read'],
    [['session'], '{"dependencies":{"@dobos/http":"workspace:^"}}', 'is part of a Dobos workspace'],
    [[], '{}', 'no Dobos package to update'],
    [['session', '--to=missing'], '{}', 'There is no package.json'],
  ])('refuses %j with the package.json %s, and writes nothing', async (args, manifest, message) => {
    const project = temporaryFolder({ 'package.json': manifest })
    await expect(dobos(project, 'add', '--to=.', ...args)).rejects.toThrow(message)
    expect([readdirSync(project), readFileSync(`${project}/package.json`, 'utf8')]).toEqual([
      ['package.json'],
      manifest,
    ])
  })
})
