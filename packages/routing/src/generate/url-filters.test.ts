import { HttpRequest } from '@dobos/http'
import { expect, test, vi } from 'vitest'
import { Router, RoutingMiddleware, urlFor } from '../index.ts'

const from = (router, url) => new RoutingMiddleware({ router }).route(new HttpRequest({ url }))

test('a route takes its persistent parameters from the request, unless they are given', () => {
  const router = new Router((routes) => {
    routes.scope('/{lang}', { persist: ['lang'] }, (site) => {
      site.get('/{town}/shops', 'Shops@index').name('shops').persist('town')
      site.get('/about', 'Pages@about')
    })
    routes.get('/{lang}/prices', 'Prices@index')
    routes.get('/about', 'Pages@about')
  })
  const request = from(router, '/fr/lyon/shops')
  expect(urlFor(request, 'shops')).toBe('/fr/lyon/shops')
  expect(urlFor(request, 'Shops@index', { params: { lang: 'de', town: undefined } })).toBe('/de/lyon/shops')
  expect(urlFor(request, 'Pages@about')).toBe('/fr/about')
  expect(urlFor(request, 'Pages@about', { params: { lang: null } })).toBe('/about')
  expect([urlFor(from(router, '/about'), 'Pages@about'), router.url('Pages@about')]).toEqual(['/about', '/about'])
  expect(() => urlFor(request, 'Prices@index')).toThrow('"lang" is missing')
})

test("a persistent value wins over a named route's default", () => {
  const router = new Router((routes) =>
    routes.get('/{lang?}/about', 'Pages@about').name('about').defaults({ lang: 'en' }).persist('lang'),
  )
  expect([urlFor(from(router, '/fr/about'), 'about'), router.url('about')]).toEqual(['/fr/about', '/en/about'])
})

test('persisting what is no parameter is warned of, or refused', () => {
  const warn = vi.fn()
  new Router((routes) => routes.get('/{lang}', 'A@b').persist('lnag', 'skin').defaults({ skin: 'a' }), {
    logger: { warn },
  })
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/Cannot persist "lnag".*Did you mean "lang"/)]])
  expect(() => new Router((routes) => routes.get('/', 'A@b').persist(true))).toThrow('Cannot persist true')
})

test("filters run in order on every URL, and never change the caller's options", () => {
  const router = new Router((routes) => {
    routes.addUrlFilter((url, request) => {
      url.params.lang ??= request?.params.lang ?? 'en'
      url.pass.push('x')
      return url
    })
    routes.addUrlFilter((url) =>
      url.controller === 'Pies' ? { ...url, controller: 'Cakes', fragment: `${url.params.lang}` } : url,
    )
    routes.get('/{lang}/cakes/*', 'Cakes@index').name('cakes')
  })
  const options = Object.freeze({ params: Object.freeze({}), pass: Object.freeze([1]), query: { a: 1 } })
  expect(urlFor(from(router, '/fr/cakes'), 'cakes', options)).toBe('/fr/cakes/1/x?a=1')
  expect(router.url('Pies@index')).toBe('/en/cakes/x#en')
  expect(router.url({ controller: 'Cakes' }, { params: { lang: 'de' } })).toBe('/de/cakes/x')
})

test.each([
  [() => {}, "must return the URL's parts at once, but gave undefined"],
  [async (url) => url, "must return the URL's parts at once"],
  [(url) => ({ ...url, lang: 'fr' }), '"lang"'],
  ['lang', 'A URL filter is a function'],
])('a filter that is written wrongly is named: %s', (filter, message) => {
  expect(() => new Router((routes) => routes.addUrlFilter(filter).get('/', 'A@b')).url('A@b')).toThrow(message)
})
