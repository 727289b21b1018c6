import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { cake3, messages, migrate, order, port, run, sample, serve } from '../test/helpers.ts'

describe('the CakePHP 3 sample', () => {
  test('is reported in effective order, which the written filters keep', async () => {
    const result = await migrate(sample('cake3'))
    expect(order(result)).toEqual([
      'TimingFilter 1',
      'AdminGuardFilter 8',
      'AssetFilter 9',
      'RoutingFilter 10',
      'LocaleSelectorFilter 10',
      'PostCacheFilter 10',
      'ControllerFactoryFilter 50',
    ])
    expect(result.filters[0]).toMatchObject({
      file: 'config/bootstrap.php',
      line: 23,
      conditions: ["Configure::read('debug')"],
    })
    expect(result.problems).toEqual([])
    expect(result.notPorted).toHaveLength(2)
    expect(messages(result.warnings)).toMatch(/in reverse: PostCacheFilter, TimingFilter/)
    expect(messages(result.warnings)).toMatch(/:18 AdminGuardFilter may return a response.* stop AssetFilter, Routing/)
    const { createFilters } = await port({ text: result.text.replace(/(const condition1.*) = .*/, '$1 = true') })
    expect(order({ filters: createFilters().list() })).toEqual(order(result))
  })

  test('lets nothing past an unported guard', async () => {
    const { createFilters } = await port(await migrate(sample('cake3')))
    const { get, logs } = await serve(createFilters({ root: temporaryFolder({ 'a.css': 'a{}' }) }))
    expect(await (await get('/', { 'accept-language': 'fr' })).text()).toBe('page fr')
    expect((await get('/a.css')).headers.get('cache-control')).toBe('public, max-age=3600')
    expect((await get('/admin')).status).toBe(500)
    expect((await get('/blog/7')).headers.get('cache-control')).toBe('public, max-age=300')
    expect((await get('/blog/new')).headers.get('cache-control')).toBeNull()
    expect(logs.join()).toMatch(/not ported.*AdminGuardFilter.beforeDispatch/)
  })

  test('serves with its settings once ported', async () => {
    const { createFilters } = await port(await migrate(sample('cake3')), {
      AdminGuardFilter: '_event.data.response.withStatus(403).withJson(this.getConfig())',
    })
    const answer = await (await serve(createFilters())).get('/admin')
    expect([answer.status, await answer.json()]).toEqual([
      403,
      { for: '/admin', realm: 'Café', roles: ['admin', 'editor'] },
    ])
  })
})

describe('the CakePHP 2 sample', () => {
  test.each(['cake2', 'cake2/app'])('is reported from %s', async (folder) => {
    const result = await migrate(sample(folder))
    expect(order(result)).toEqual([
      'MaintenanceFilter 5',
      'AssetDispatcher 9',
      'CacheDispatcher 9',
      'RoutingFilter 10',
      'VisitCounter 10',
      'stamp 20',
    ])
    expect(result.filters[2].replacement).toBe('ResponseCacheMiddleware of @dobos/cache')
    expect(result.problems).toEqual([])
  })

  test('answers 500 until it is ported, and then serves', async () => {
    const result = await migrate(sample('cake2'))
    expect((await (await serve((await port(result)).createFilters())).get('/')).status).toBe(500)

    const stamp = (value) => `_event.setData('response', _event.data.response.withAddedHeader('x-seen', ${value}))`
    const { createFilters } = await port(result, {
      MaintenanceFilter: `void ${stamp("String(this.getConfig('retryAfter'))")}`,
      VisitCounter: `void ${stamp("'visit'")}`,
    })
    const answer = await (await serve(createFilters())).get('/')
    expect([answer.status, answer.headers.get('x-seen')]).toEqual([200, '120, visit'])
    expect(answer.headers.get('x-shop')).toBe('open')
  })
})

describe('the command', () => {
  test('only reports without --out, and prints what --json gives', async () => {
    const text = await run(sample('cake3'))
    const { filters, warnings, notPorted, written } = JSON.parse(await run(sample('cake3'), { json: true }))
    expect(written).toEqual([])
    expect(text).toContain('Nothing was written')
    for (const { file, line } of filters) expect(text).toContain(`${file}:${line}`)
    for (const { message } of [...warnings, ...notPorted]) expect(text).toContain(message)
  })

  test('warns of an unknown option, and goes on', async () => {
    expect(await run(sample('cake2'), { jsno: true })).toMatch(/no option "jsno".* Did you mean "json"\?\nFilters/)
  })

  test('never overwrites without --force', async () => {
    const out = join(temporaryFolder(), 'new', 'folder')
    const path = join(out, 'filters.ts')
    await run(sample('cake2'), { out })
    writeFileSync(path, 'mine')
    await expect(run(sample('cake2'), { out })).rejects.toThrow(/filters.ts: it exists.*--force/)
    expect(readFileSync(path, 'utf8')).toBe('mine')
    await run(sample('cake2'), { out, force: true })
    expect(readFileSync(path, 'utf8')).toContain('createFilters')
    await expect(run(sample('cake2'), { out: path })).rejects.toThrow('Give --out a folder')
  })

  test('explains a wrong folder, and an application without filters', async () => {
    await expect(run(join(temporaryFolder(), 'gone'))).rejects.toThrow('it is not a folder')
    await expect(run(sample('cake3'), { out: join(temporaryFolder(), 'a.ts') })).rejects.toThrow('--out takes a folder')
    expect(await run(sample('cake3/src'))).toContain('has no config/bootstrap.php')
    await expect(run(temporaryFolder({ 'a.txt': '' }))).rejects.toThrow('Found no PHP file')
    expect(await run(temporaryFolder({ 'config/bootstrap.php': '<?php' }))).toContain('Found no filters')
    expect((await cake3("# DispatcherFactory::add('A');\n$a = \"DispatcherFactory::add('B')\";")).text).toBeUndefined()
  })
})
