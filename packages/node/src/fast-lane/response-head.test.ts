import { expect, onTestFinished, test, vi } from 'vitest'
import { HeadWriter } from './response-head.ts'

const GET = { method: 'GET', isLast: false }

test.each([
  ['x-a', 'b\r\nset-cookie: c'],
  ['x-a', ['b', 'c\nd']],
  // As Latin-1, this would go out as a line feed.
  ['x-a', '\u010a'],
  ['x-a: b\r\nx-c', 'd'],
])('the header %j: %j is refused every time, even after a sound one in its place', (name, value) => {
  const writer = new HeadWriter({ keepAliveTimeout: 0 })
  writer.write(GET, 200, ['x-a', 'b'])
  expect(() => writer.write(GET, 200, [name, value])).toThrow(TypeError)
  expect(() => writer.write(GET, 200, [name, value])).toThrow(TypeError)
})

test('a head has its own headers and the current date, whatever the last one had', () => {
  vi.useFakeTimers({ now: 999 })
  onTestFinished(() => vi.useRealTimers())
  const writer = new HeadWriter({ keepAliveTimeout: 5500 })
  writer.write(GET, 200, ['a', '1', 'b', '2', 'c', '3'])
  vi.advanceTimersByTime(1)
  expect(writer.write(GET, 404, ['a', '2', 'c', '2']).text.split('\r\n')).toEqual([
    ...['HTTP/1.1 404 Not Found', 'a: 2', 'c: 2', 'Date: Thu, 01 Jan 1970 00:00:01 GMT', 'Connection: keep-alive'],
    ...['Keep-Alive: timeout=5', 'Transfer-Encoding: chunked', '', ''],
  ])
})

test('each head is what a new writer gives, whichever head came before it', () => {
  const heads = [
    [200, ['a', '1', 'b', '2', 'content-length', '5']],
    [200, ['a', '1', 'b', '2', 'content-length', '50']],
    [404, ['a', '1', 'b', '2', 'content-length', '5']],
    [200, ['a', '1', 'b', '2']],
    [200, ['a', '1', 'content-length', '5']],
    [200, ['a', '1', 'b', '2', 'connection', 'close', 'date', 'today']],
    [200, ['a', '2', 'b', ['2', '3']]],
    [200, []],
  ]
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const writer = new HeadWriter({ keepAliveTimeout: 0 })
  for (const before of heads) {
    for (const head of heads) {
      const expected = new HeadWriter({ keepAliveTimeout: 0 }).write(GET, ...head)
      writer.write(GET, ...before)
      expect(writer.write(GET, ...head)).toEqual(expected)
      // A head that is refused halfway must leave nothing behind either.
      writer.write(GET, ...before)
      expect(() => writer.write(GET, head[0], [...head[1].slice(0, 4), 'x', '\n'])).toThrow(TypeError)
      expect(writer.write(GET, ...head)).toEqual(expected)
    }
  }
})
