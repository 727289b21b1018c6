import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import { HttpRequest, HttpResponse } from '@dobos/http'
import { Router, RoutingMiddleware } from '@dobos/routing'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createServer, serve } from '#testing'
import { BodyParserMiddleware } from './index.ts'

const JSON_TYPE = 'application/json'
const FORM = 'application/x-www-form-urlencoded'

async function pass(type, body, { method = 'POST', headers = {}, ...options } = {}) {
  const request = new HttpRequest({ method, body, headers: { 'content-type': type, ...headers } })
  return new BodyParserMiddleware(options).process(request, new HttpResponse(), (passed) => passed)
}
const parse = async (...args) => (await pass(...args)).parsedBody
const refusal = (status, text) => ({ status, message: expect.stringContaining(text) })
const utf16 = (text) => Buffer.from(text, 'utf16le')

describe('JSON', () => {
  const text = '{"name":"Gerbeaud é€"}'
  test.each([
    [JSON_TYPE, text],
    ['Application/JSON; Charset="UTF8"', text],
    ['application/vnd.api+json;', `\uFEFF${text}`],
    [`${JSON_TYPE}; charset=latin-1`, Buffer.from(text.replace('€', '\x80'), 'latin1')],
    [`${JSON_TYPE}; charset=utf16`, utf16(text)],
    [`${JSON_TYPE}; charset=UTF-16`, utf16(text).swap16()],
    [JSON_TYPE, utf16(`\uFEFF${text}`)],
    [`${JSON_TYPE}; charset=utf-8`, utf16(`\uFEFF${text}`).swap16()],
  ])('reads %s (%#)', async (type, body) => {
    expect(await parse(type, body)).toStrictEqual({ name: 'Gerbeaud é€' })
  })

  test.each([
    ['GZIP', gzipSync],
    ['deflate', deflateSync],
    ['br', brotliCompressSync],
    ['identity', Buffer.from],
  ])('reads %s, and keeps the bytes as sent', async (coding, compress) => {
    const request = await pass(JSON_TYPE, compress(text), { headers: { 'content-encoding': coding } })
    expect(request.parsedBody).toEqual(JSON.parse(text))
    expect(Buffer.from(await request.bytes())).toEqual(compress(text))
  })

  test.each([
    [JSON_TYPE, '{"a":', {}, 400, 'not valid JSON'],
    [JSON_TYPE, Buffer.from('"é"', 'latin1'), {}, 400, 'not valid UTF-8'],
    [`${JSON_TYPE}; charset=klingon`, '1', {}, 415, '"klingon"'],
    [JSON_TYPE, '['.repeat(1e5) + ']'.repeat(1e5), {}, 400, '32 levels'],
    [JSON_TYPE, '"abc"', { limits: { bodySize: 4 } }, 413, '4 bytes'],
    [JSON_TYPE, '1', { headers: { 'content-encoding': 'gzip, br' } }, 415, '"gzip, br"'],
    [JSON_TYPE, gzipSync(text).subarray(0, 20), { headers: { 'content-encoding': 'gzip' } }, 400, 'not valid gzip'],
    [JSON_TYPE, gzipSync(Buffer.alloc(2e7)), { headers: { 'content-encoding': 'gzip' } }, 413, '1048576 bytes'],
  ])('refuses %s (%#)', async (type, body, options, status, cause) => {
    await expect(parse(type, body, options)).rejects.toMatchObject(refusal(status, cause))
  })
})

describe('forms', () => {
  test.each([
    ['a=1+2&b=%C3%A9%2B&c&d=100%&&e=x=y', { a: '1 2', b: 'é+', c: '', d: '100%', e: 'x=y' }],
    ['t=1&t=2&t=3', { t: ['1', '2', '3'] }],
    ['t=&t=1', { t: ['', '1'] }],
    ['t=1&t[]=2&t=3', { t: ['1', '2', '3'] }],
    ['rows[1][x]=b&rows%5B0%5D%5Bx%5D=a', { rows: [{ x: 'a' }, { x: 'b' }] }],
    ['rows[][x]=1&rows[][x]=2', { rows: [{ x: '1' }, { x: '2' }] }],
    ['rows[52][x]=1&rows[]=2', { rows: { 52: { x: '1' }, 53: '2' } }],
    ['a[0]=1&a[b]=2&c[00]=3', { a: { 0: '1', b: '2' }, c: { '00': '3' } }],
    ['tags[_ids]=&tags[_ids][]=4', { tags: { _ids: ['4'] } }],
    ['a[b=1&[c]=2&d[e]f=3&g.h=4&=5&0=6', { 'a[b': '1', '[c]': '2', 'd[e]f': '3', 'g.h': '4', '': '5', 0: '6' }],
    ['\uFEFFtoString[x]=1', { toString: { x: '1' } }],
  ])('reads %s', async (body, values) => {
    expect(await parse(FORM, body)).toStrictEqual(values)
  })

  test('reads other charsets', async () => {
    expect(await parse(`${FORM}; charset=ISO-8859-1`, 'caf%E9=%80')).toEqual({ café: '€' })
    expect(await parse(`${FORM}; charset=utf-16`, utf16('a=é%C3%A9'))).toEqual({ a: 'éé' })
  })

  test('gives back whatever URLSearchParams wrote', async () => {
    const text = fc.string({ unit: 'binary' })
    const name = text.filter((key) => !key.includes('['))
    await fc.assert(
      fc.asyncProperty(name, text, async (key, value) => {
        expect((await parse(FORM, String(new URLSearchParams([[key, value]]))))[key]).toBe(value)
      }),
    )
  })

  test.each([
    ['a=1&a[b]=2', {}, 400, '"a[b]" clashes'],
    ['a[b]=2&a=1', {}, 400, '"a" clashes'],
    ['a=%E9', {}, 400, '"a" is not valid UTF-8'],
    ['a[b][c]=1', { depth: 2 }, 400, '2 levels'],
    ['a=1&'.repeat(1001), {}, 413, '1000 fields'],
  ])('refuses a form (%#)', async (body, limits, status, cause) => {
    await expect(parse(FORM, body, { limits })).rejects.toMatchObject(refusal(status, cause))
  })
})

test.each([
  [FORM, 'a=1&__proto__[admin]=yes'],
  [JSON_TYPE, '{"a":"1","__proto__":{"admin":"yes"}}'],
])('__proto__ is inert in %s, even when copied', async (type, body) => {
  const parsed = await parse(type, body)
  expect([parsed.a, parsed.admin, {}.admin, Object.assign({}, parsed).admin]).toEqual(['1', ...Array(3)])
  expect(Object.getOwnPropertyDescriptor(parsed, '__proto__').value).toEqual({ admin: 'yes' })
})

test('passes at once what it has nothing to do for', () => {
  const post = (type, body) => new HttpRequest({ method: 'POST', body, headers: { 'content-type': type } })
  const layer = new BodyParserMiddleware({ parsers: { '+json': false } })
  const parsed = post(JSON_TYPE, '1').withParsedBody(null)
  for (const request of [post(JSON_TYPE, null), post('text/csv', 'a'), post('a/b+json', '1'), parsed]) {
    expect(layer.process(request, new HttpResponse(), (seen) => seen)).toBe(request)
  }
})

test('runs parsers of your own', async () => {
  const parsers = { 'Text/CSV': async ({ text }) => text.split(','), '+num': ({ text }) => BigInt(text) }
  expect(await parse('text/csv', utf16('\uFEFFa,é'), { parsers })).toEqual(['a', 'é'])
  await expect(parse('a/b+num', 'x', { parsers })).rejects.toMatchObject(refusal(400, 'not valid a/b+num: Cannot'))
})

test("on a server: the raw body stays, an empty one passes, and the server's limit holds", async () => {
  const handler = async (request, response) => response.withJson([request.parsedBody, await request.text()])
  const { url } = await serve({ layers: [new BodyParserMiddleware()], handler, bodyLimit: 10 })
  const send = (method, body) => fetch(url, { method, body, headers: { 'content-type': JSON_TYPE }, duplex: 'half' })
  expect(await (await send('POST', '[ 1 ]')).json()).toEqual([[1], '[ 1 ]'])
  expect(await (await send('DELETE')).json()).toEqual([null, ''])
  expect(await (await send('DELETE', new Blob([]).stream())).json()).toEqual([null, ''])
  expect((await send('POST', '"0123456789"')).status).toBe(413)
})

describe('_method', () => {
  const options = { methodOverride: true }

  test('applies only to POST forms, and only when asked', async () => {
    expect(await pass(FORM, '_method=put&a=1', options)).toMatchObject({ method: 'PUT' })
    expect(await parse(FORM, '_method=POST&a=1', options)).toEqual({ a: '1' })
    expect((await pass(FORM, '_method=PUT')).method).toBe('POST')
    expect((await pass(FORM, '_method=PUT', { ...options, method: 'PATCH' })).method).toBe('PATCH')
    expect((await pass(JSON_TYPE, '{"_method":"PUT"}', options)).method).toBe('POST')
    await expect(pass(FORM, '_method=GET', options)).rejects.toMatchObject(refusal(400, '_method "GET"'))
  })

  test('a header sets the method of any POST, and beats the field', async () => {
    const methodOf = async (wanted, type, body, more) =>
      (await pass(type, body, { ...options, methodHeader: 'X-Verb', headers: { 'x-verb': wanted }, ...more })).method
    expect(await methodOf('delete', JSON_TYPE, '')).toBe('DELETE')
    expect(await methodOf('POST', FORM, '_method=PUT')).toBe('POST')
    expect(await methodOf('', FORM, '_method=PUT')).toBe('PUT')
    expect(await methodOf('PUT', JSON_TYPE, '{}', { method: 'PUT' })).toBe('PUT')
    expect(await methodOf('PUT', FORM, 'a=1', { methodHeader: undefined })).toBe('POST')
    await expect(methodOf('GET', FORM, 'a=1')).rejects.toMatchObject(refusal(400, 'X-Verb "GET"'))
    await expect(methodOf('DELETE', FORM, null, { method: 'GET' })).rejects.toMatchObject(refusal(400, 'only a POST'))
  })

  test('picks the route, beside a route with a parser of its own', async () => {
    const router = new Router((routes) => {
      routes
        .delete('/', (request, response) => response.withJson(request.parsedBody))
        .middleware(new ErrorHandlerMiddleware({ format: 'json' }), new BodyParserMiddleware())
    })
    const layers = [new ErrorHandlerMiddleware(), new BodyParserMiddleware(options), new RoutingMiddleware({ router })]
    const body = new URLSearchParams('_method=DELETE&a=1')
    const answer = await createServer({ layers }).fetch(new Request('http://localhost/', { method: 'POST', body }))
    expect(await answer.json()).toEqual({ a: '1' })
  })

  test('stops start-up behind routing', async () => {
    const layers = [new RoutingMiddleware(), new BodyParserMiddleware(options)]
    await expect(createServer({ layers }).start()).rejects.toThrow('must come before "RoutingMiddleware"')
  })
})

test.each([
  [{ limit: 1 }, 'no option "limit"'],
  [{ methodHeader: true }, '"methodHeader" must be the name of a header'],
  [{ limits: { size: 1 } }, 'no option "size"'],
  [{ limits: { fileSize: '1mb' } }, 'limits.fileSize "1mb"'],
  [{ parsers: { csv: () => 1 } }, 'Invalid key "csv"'],
])('refuses the options %j', (options, message) => {
  expect(() => new BodyParserMiddleware(options)).toThrow(message)
})

test('a form with nothing ticked is an empty object, however it is sent', async () => {
  const handler = (request, response) => response.withJson(request.parsedBody ?? 'none')
  const { url } = await serve({ layers: [new BodyParserMiddleware()], handler })
  const send = async (init) => (await fetch(url, { method: 'POST', duplex: 'half', ...init })).json()
  const headers = { 'content-type': FORM }
  expect(await send({ body: new URLSearchParams() })).toEqual({})
  expect(await send({ body: new FormData() })).toEqual({})
  expect(await send({ headers, body: new Blob([]).stream() })).toEqual({})
  expect(await send({ headers: { 'content-type': 'multipart/form-data; boundary=b' } })).toEqual({})
  expect(await send({ headers, method: 'GET' })).toBe('none')
})
