import { describe, expect, test } from 'vitest'
import { createServer } from '#testing'
import { Router, RoutingMiddleware, urlFor } from '../index.ts'

const CAKE2 = {
  precedence: 'declared',
  namedParams: true,
  actionPrefixes: ['admin'],
  underscoredNames: ['plugin', 'controller'],
  urlStyle: 'cakephp2',
}
const routerOf = (options, declare) => new Router((routes) => declare(routes.configure(options)))
const deny = (_, response) => response.withStatus(401)
const echo = (request, response) => response.withJson(request.getAttribute('params'))

class OrderLines {
  index = echo
  edit = echo
  admin_edit = echo
}

async function siteOf(options, declare) {
  const router = routerOf(options, (routes) => {
    routes.registerController('OrderLines', OrderLines, { actions: ['index', 'edit', 'admin_edit'] })
    declare(routes)
  })
  const server = await createServer({ layers: [new RoutingMiddleware({ router })] })
  await server.start()
  return (path) => server.fetch(new Request(`http://app.test${path}`))
}

describe('precedence', () => {
  const declare = (routes) => {
    routes.connect('/a/*', 'A@rest')
    routes.connect('/a/b', 'A@literal')
    routes.connect('/c/{action}', { controller: 'C' })
    routes.connect('/c-home', 'C@home')
  }

  test('"declared" lets the first route win, for requests and for links', () => {
    const [usual, first] = [new Router(declare), routerOf({ precedence: 'declared' }, declare)]
    expect([usual.match('GET', '/a/b').action, usual.url('C@home')]).toEqual(['literal', '/c-home'])
    expect([first.match('GET', '/a/b').action, first.url('C@home')]).toEqual(['rest', '/c/home'])
    expect(first.unreachable().map(({ route }) => route.template)).toEqual(['/a/b'])
  })

  test.each(['declared', 'specific'])('the route that was promoted last is tried first, with "%s"', (precedence) => {
    const router = routerOf({ precedence }, (routes) => {
      routes.connect('/a/b', 'A@literal')
      routes.connect('/a/*', 'A@first').promote()
      routes.connect('/{x}/c', 'A@second').promote()
    })
    expect(['/a/b', '/a/c'].map((path) => router.match('GET', path).action)).toEqual(['first', 'second'])
  })
})

describe('named parameters', () => {
  const read = (namedParams, path, own?) => {
    const { pass, named } = routerOf({ namedParams }, (routes) => {
      const route = routes.connect('/a/{id}/*', { controller: 'A', action: 'list', pass: ['x:y'] }).pass('id')
      if (own !== undefined) route.namedParams(own)
      routes.connect('/b/**', 'A@file')
    }).match('GET', path)
    return [pass, named]
  }

  test('are taken from the segments under /*, and from nowhere else', () => {
    expect(read(true, '/a/i:d/7/page:2/at:1:30')).toEqual([['i:d', 'x:y', '7'], { page: '2', at: '1:30' }])
    expect(read(true, '/b/page:2')).toEqual([['page:2'], {}])
    expect(read(false, '/a/1/page:2')).toEqual([['1', 'x:y', 'page:2'], undefined])
    expect(Object.keys(read(true, '/a/1/__proto__:x')[1])).toEqual(['__proto__'])
  })

  test('follow their rules', () => {
    const rules = { page: /^\d+$/g, a: { action: 'list' }, b: { controller: ['B'] }, c: false }
    expect(read({ rules, greedy: false }, '/a/1/page:1/page:2/page:x/a:1/b:1/z:1')).toEqual([
      ['1', 'x:y', 'page:x', 'b:1', 'z:1'],
      { page: '2', a: '1' },
    ])
    expect(read({ rules, separator: '=' }, '/a/1/p:1/c=1/z=1')).toEqual([['1', 'x:y', 'p:1', 'c=1'], { z: '1' }])
    expect(read({ rules }, '/a/1/a:1/y:1/z:1', { rules: { y: true }, greedy: false })[1]).toEqual({ a: '1', y: '1' })
    expect(read(true, '/a/1/page:2', false)[0]).toContain('page:2')
  })

  test('are written so that they are read back', () => {
    const router = routerOf({ namedParams: true }, (routes) => {
      routes.extensions('json')
      routes.connect('/*', 'A@list')
      routes.connect('/one', 'A@one')
    })
    const url = router.url('A@list', { named: { q: 'a/b?', page: 2, none: null }, extension: 'json' })
    expect(url).toBe('/q:a%2Fb%3F/page:2.json')
    expect(router.match('GET', url).named).toEqual({ q: 'a/b?', page: '2' })
    expect(() => router.url('A@one', { named: { page: 2 } })).toThrow('no place for the named parameter "page"')
    expect(() => router.url('A@list', { named: { 'a:b': 2 } })).toThrow('no place for the named parameter "a:b"')
    expect(() => router.url('A@list', { pass: ['page:2'] })).toThrow('would be read as a named parameter')
    expect(() => router.url('A@list', { named: { page: {} } })).toThrow('"page" must be a string or a finite number')
  })

  test('are carried along by a persistent redirect', async () => {
    const get = await siteOf(CAKE2, (routes) => {
      routes.redirect('/old/*', 'order_lines@edit', { persist: true })
      routes.connect('/lines/*', 'order_lines@edit')
    })
    expect((await get('/old/7/page:2')).headers.get('location')).toBe('http://app.test/lines/7/page:2')
  })
})

describe("with CakePHP 2's conventions", () => {
  const defaults = (routes) => {
    routes.prefix('admin', { defaults: { admin: 1 } }, (admin) => admin.fallbacks('none'))
    routes.fallbacks('none')
  }

  test('a prefix goes before the action, and the match keeps its spelling', async () => {
    const get = await siteOf(CAKE2, defaults)
    expect(await (await get('/admin/order_lines/edit/7/page:2')).json()).toMatchObject({
      prefix: 'admin',
      controller: 'order_lines',
      action: 'admin_edit',
      params: { admin: '1' },
      pass: ['7'],
      named: { page: '2' },
    })
    expect((await get('/order_lines')).status).toBe(200)
  })

  test.each([
    '/order_lines/admin_edit',
    '/order_lines/ADMIN_edit',
    '/back-door',
    '/Admin/order_lines/edit',
    '/admin/order_lines/admin_edit',
    '/OrderLines/edit',
    '/Order_lines/edit',
    '/order__lines/edit',
    '/order_lines_/edit',
    '/order-lines/edit',
    '/order_lines/edit/page:2/7',
    '/lines/page:2/7',
  ])('%s is no other way to an action', async (path) => {
    const get = await siteOf(CAKE2, (routes) => {
      routes.connect('/back-door', 'order_lines@admin_edit')
      routes.connect('/lines/*', 'order_lines@edit')
      defaults(routes)
    })
    expect((await get(path)).status).toBe(404)
  })

  test("a fallback does not skip the middleware of an action's own route, however that spells the controller", async () => {
    const get = await siteOf(CAKE2, (routes) => {
      routes.connect('/lines', 'OrderLines@edit').middleware(deny)
      defaults(routes)
    })
    expect([(await get('/lines')).status, (await get('/order_lines/edit')).status]).toEqual([401, 404])
  })

  test('start-up looks for the prefixed action', async () => {
    const site = siteOf(CAKE2, (routes) => routes.connect('/office', 'admin/order_lines@index'))
    await expect(site).rejects.toThrow('has no action "admin_index"')
  })

  test('links never lack a route, and spare parameters become named ones', () => {
    const router = routerOf(CAKE2, (routes) => {
      routes.connect('/line/{id}', 'order_lines@view').pass('id')
      routes.get('/form', 'order_lines@form')
      routes.connect('/office/{action}/*', { prefix: 'admin', controller: 'order_lines' }).defaults({ admin: 1 })
    })
    expect(router.url('OrderLines@view', { params: { id: 7 } })).toBe('/line/7')
    expect(router.url('OrderLines@view', { pass: [7], extension: 'xml' })).toBe('/order_lines/view/7.xml')
    expect(router.url('order_lines@view', { params: { id: 7, tab: 'a' } })).toBe('/order_lines/view/id:7/tab:a')
    expect(router.url('order_lines@form')).toBe('/order_lines/form')
    expect(router.url('order_lines@form', { method: 'GET' })).toBe('/form')
    expect(router.url('admin/order_lines@admin_edit', { params: { page: 2 } })).toBe('/office/edit/page:2')
    expect(router.url('HelpDesk.admin/tickets@index')).toBe('/admin/help_desk/tickets')
    expect(() => router.url('a@b', { pass: ['..'] })).toThrow('".." would not be read back')
    expect(() => router.url({ action: 'edit' })).toThrow('it names no controller')
  })
})

test("with CakePHP 3's conventions, prefixes have underscores and a target inherits from the request", async () => {
  const links = (request, response) =>
    response.withJson([
      urlFor(request, {}),
      urlFor(request, { action: 'index' }, { params: { page: 2 }, query: { a: 1 } }),
      urlFor(request, { controller: 'Cakes' }),
      urlFor(request, { controller: 'Cakes', prefix: null }),
      urlFor(request, 'Cakes@index'),
    ])
  const get = await siteOf({ underscoredNames: ['prefix'], urlStyle: 'cakephp3' }, (routes) => {
    routes.registerController('BackOffice/Books', () => ({ links }), { actions: ['links'] })
    routes.prefix('BackOffice', (office) => office.fallbacks())
    routes.fallbacks()
  })
  expect(await (await get('/back-office/books/links')).json()).toEqual([
    '/back-office/books/links',
    '/back-office/books?a=1&page=2',
    '/back-office/cakes',
    '/cakes',
    '/cakes',
  ])
})

test('a resource can send POST to edit', () => {
  const router = new Router((routes) => routes.resources('Cakes', { updateMethods: ['PUT', 'POST'] }))
  const actions = ['POST', 'PUT', 'PATCH'].map((method) => router.match(method, '/cakes/7')?.action)
  expect(actions).toEqual(['edit', 'edit', undefined])
})

test('"*" stands for any extension, and a route may have a default one', () => {
  const router = new Router((routes) => {
    routes.extensions('*')
    routes.get('/files/{name}', 'Files@view').defaultExtension('html')
  })
  expect(router.match('GET', '/files/a.b.pdf')).toMatchObject({ params: { name: 'a.b' }, extension: 'pdf' })
  expect(router.match('GET', '/files/a.b-c')).toMatchObject({ params: { name: 'a.b-c' }, extension: 'html' })
  expect(router.url('Files@view', { params: { name: 'a.b' } })).toBe('/files/a.b/')
})

test.each([
  [{ precedense: 'declared' }, 'Did you mean "precedence"?'],
  [{ precedence: 'first' }, 'cannot take "first" for "precedence": use "specific", "declared"'],
  [{ urlStyle: 2 }, 'cannot take 2 for "urlStyle"'],
  [{ underscoredNames: ['action'] }, 'cannot take "action" for "underscoredNames"'],
  [{ actionPrefixes: ['admin_'] }, 'write "admin" for actions such as admin_edit'],
  [{ namedParams: ['page'] }, 'give true, false or { rules, greedy, separator }, not a list'],
  [{ namedParams: { rules: ['page'] } }, 'give "rules" by name'],
  [{ namedParams: { rules: { page: '\\d+' } } }, 'the rule for "page" must be true, false, a RegExp or an object'],
  [{ namedParams: { rules: { page: { match: '\\d+' } } } }, '"match" in the rule for "page" must be a RegExp'],
  [{ namedParams: { separator: '/' } }, '"separator" must be a text without a slash'],
  [{ namedParams: { greedy: 'no' } }, '"greedy" must be true or false'],
])('configure(%j) is refused', (options, message) => {
  expect(() => routerOf(options, () => {})).toThrow(message)
})

test('conventions are set once, before the first route', () => {
  expect(() => routerOf({}, (routes) => routes.configure({}))).toThrow('once, before the first route')
  expect(() => new Router((routes) => [routes.get('/', echo), routes.configure({})])).toThrow('before the first route')
})
