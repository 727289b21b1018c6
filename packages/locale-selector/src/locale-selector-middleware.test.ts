import { HttpRequest, HttpResponse } from '@dobos/http'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { LocaleSelectorMiddleware } from './index.ts'

function select(options, header, { url, cookie = '', answer = (response) => response } = {}) {
  const request = new HttpRequest({ url, headers: { 'accept-language': header, cookie } })
  return new LocaleSelectorMiddleware(options).process(request, new HttpResponse(), (seen, response) =>
    answer(response.withText(seen.getAttribute('locale') ?? 'unset')),
  )
}

test.each([
  [{ locales: ['en', 'pt_BR'] }, 'PT-br', 'pt_BR'],
  [{ locales: ['en', 'fr'] }, 'ja', 'en'],
  [{ locales: ['en', 'pt_BR'], default: 'pt-br' }, 'ja', 'pt_BR'],
  [{ locales: ['en', 'fr'], default: 'en' }, 'ja, fr;q=0.1', 'fr'],
  [{ locales: ['en_US', 'en_GB'] }, 'en, en-US;q=0', 'en_GB'],
  [{ locales: ['fr', 'en_US'] }, 'en;q=0, en-US', 'en_US'],
  [{ locales: ['fr', 'en'] }, 'en-US, en;q=0', 'fr'],
  [{ locales: ['*'] }, 'ZH_hant_tw-x-ab', 'zh-Hant-TW-x-ab'],
  [{ locales: ['*'] }, '../etc, en-x', 'unset'],
  [{ locales: ['*', 'sv'] }, 'sv-FI', 'sv'],
])('%j, given %j, picks %s', (options, header, locale) => {
  expect(select(options, header).body).toBe(locale)
})

test.each([
  ['/?lang=fr', 'locale=de', 'fr'],
  ['/?lang=de&lang=fr-CA', '', 'fr'],
  ['/?lang=xx', 'locale=de', 'de'],
  ['/?lang=', 'locale=%0A', 'sv'],
])('%s with the cookie %j picks %s', (url, cookie, locale) => {
  const response = select({ locales: ['en', 'fr', 'de', 'sv'], query: 'lang', cookie: 'locale' }, 'sv', { url, cookie })
  expect([response.body, response.getHeaderLine('vary')]).toEqual([locale, 'Accept-Language, Cookie'])
})

test('labels the response, and keeps what the handler said', () => {
  const options = { locales: ['pt_BR'] }
  expect(select(options, '').getHeaders()).toMatchObject({ 'content-language': ['pt-BR'], vary: ['Accept-Language'] })
  const answer = (response) => response.withHeader('vary', 'Origin').withHeader('content-language', 'la')
  expect(select(options, '', { answer }).getHeaders()).toMatchObject({
    'content-language': ['la'],
    vary: ['Origin, Accept-Language'],
  })
})

test('any header gives a configured locale', async () => {
  const header = fc.array(fc.oneof(fc.constantFrom('en', 'zh', '-', ',', ';q=', '0', '*', '"'), fc.string()))
  const locales = ['en', 'zh_Hant']
  await fc.assert(
    fc.property(header, (parts) => void expect(locales).toContain(select({ locales }, parts.join('')).body)),
  )
})

test.each([
  [undefined, /must list/],
  [{ locales: [] }, /must list/],
  [{ locales: 'en' }, /must list/],
  [{ locales: ['en', 'e n'] }, /Invalid locale "e n"/],
  [{ locales: ['en_US', 'en-us'] }, /twice/],
  [{ locales: ['en'], default: '*' }, /Invalid locale/],
])('refuses %j', (options, message) => {
  expect(() => new LocaleSelectorMiddleware(options)).toThrow(message)
})
