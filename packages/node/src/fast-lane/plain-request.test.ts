import { expect, test } from 'vitest'
import { PlainRequest } from './plain-request.ts'

const read = (text, limits) =>
  PlainRequest.read(Buffer.from(text, 'latin1'), {}, { maxHeaderSize: 16_384, maxHeadersCount: 0, ...limits })
const withLines = (...lines) => ['POST / HTTP/1.1', 'Host: a', ...lines, '', ''].join('\r\n')

test('a plain request gives its parts, and ends where its body does', () => {
  const head = 'PUT /a?b=%20 HTTP/1.1\r\nX-A:  one two \r\nHOST: a:1\r\nContent-Length: 4\r\nx-a:\r\n\r\n'
  const { method, address, rawHeaders, body, size, isLast } = read(`${head}cakeGET`)
  expect({ method, address, rawHeaders, body: `${body}`, size, isLast }).toEqual({
    method: 'PUT',
    address: { host: 'a:1', target: '/a?b=%20' },
    rawHeaders: ['X-A', 'one two', 'HOST', 'a:1', 'Content-Length', '4', 'x-a', ''],
    body: 'cake',
    size: head.length + 4,
    isLast: false,
  })
})

test('repeated proxy headers are joined, and a value that looks like one is not read', () => {
  const request = read(
    withLines('X-Forwarded-For: 1', 'A: x-forwarded-host: b', 'x-forwarded-for:2 ', 'Forwarded: for=c'),
  )
  expect(request.headers).toEqual({ 'x-forwarded-for': '1, 2', forwarded: 'for=c' })
})

test('every start of a plain request is incomplete', () => {
  const text = `${withLines('Content-Length: 4')}cake`
  expect(new Set([...text].map((_, length) => read(text.slice(0, length))))).toEqual(new Set(['incomplete']))
})

test.each([
  ...[
    'TRACE / HTTP/1.1',
    'get / HTTP/1.1',
    'GET  / HTTP/1.1',
    '\r\nGET / HTTP/1.1',
    'GET / HTTP/1.0',
    'GET / HTTP/1.1 ',
  ],
  ...['OPTIONS * HTTP/1.1', 'GET http://a/ HTTP/1.1', 'GET /#a HTTP/1.1', 'GET /\xe9 HTTP/1.1', 'GET /\x7f HTTP/1.1'],
])('the request line %j is not plain', (line) => {
  expect(read(`${line}\r\nHost: a\r\n\r\n`)).toBe('other')
})

test.each([
  ...['Transfer-Encoding: chunked', 'upgrade: h2c', 'EXPECT: 100-continue', 'Proxy-Connection: close', 'Host: a'],
  ...['Connection: a, close', 'Connection: close\r\nConnection: close', 'Content-Length: 0\r\nContent-Length: 0'],
  ...['00', '+1', '1 ', '1,1', '0x1', '', '65537'].map((length) => `Content-Length: ${length}`),
  ...[
    'Content-Length:1',
    'A : b',
    ' A: b',
    ': b',
    'A',
    'A: b\tc',
    'A: \xe9',
    'A: \0',
    'A: b\nC: d',
    'A: b\rc',
    'A(: b',
  ],
])('the header line %j is not plain', (line) => {
  expect(read(withLines(line))).toBe('other')
})

test.each(['\n\n', '\n\r\n', '\r\n\n'])('a head that ends with %j goes to Node without a wait', (end) => {
  expect(read(`GET / HTTP/1.1\r\nHost: a${end}`)).toBe('other')
})

test('a request without Host is not plain, and neither is a last one with bytes behind it', () => {
  expect(read('GET / HTTP/1.1\r\n\r\n')).toBe('other')
  expect(read(withLines('Connection: Close')).isLast).toBe(true)
  expect(read(`${withLines('Connection: close')}G`)).toBe('other')
})

test("a plain request stays below the server's limits and the lane's own", () => {
  const ofSize = (size) => withLines(`A: ${'a'.repeat(size - withLines('A: ').length)}`)
  const isPlain = (text, limits) => read(text, limits) instanceof PlainRequest
  expect([99, 100].map((size) => isPlain(ofSize(size), { maxHeaderSize: 100 }))).toEqual([true, false])
  expect([16_384, 16_385].map((size) => isPlain(ofSize(size), { maxHeaderSize: 1e6 }))).toEqual([true, false])
  expect([4, 3].map((maxHeadersCount) => isPlain(withLines('a:', 'b:'), { maxHeadersCount }))).toEqual([true, false])
  expect(isPlain(withLines('Content-Length: 65536') + 'a'.repeat(65_536))).toBe(true)
  expect(read(`GET /${'a'.repeat(16_384)}`)).toBe('other')
})
