import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseRange } from './range.ts'

test.each(['items=0-1', 'bytes=', 'bytes=-', 'bytes=5-2', 'bytes=a-b', 'bytes=0-1,x', `bytes=${'0-1,'.repeat(33)}`])(
  'ignores %s',
  (header) => expect(parseRange(header, 10)).toBeUndefined(),
)

test('gives exactly the bytes that were asked for, each once', async () => {
  const at = fc.nat(30)
  const spec = fc.oneof(
    fc.tuple(at, at).map(([from, more]) => [`${from}-${from + more}`, (byte) => byte >= from && byte <= from + more]),
    at.map((from) => [`${from}-`, (byte) => byte >= from]),
    at.map((count) => [`-${count}`, (byte, size) => byte >= size - count]),
  )
  await fc.assert(
    fc.property(fc.array(spec, { minLength: 1 }), fc.integer({ min: 1, max: 25 }), (specs, size) => {
      const ranges = parseRange(`bytes=${specs.map(([text]) => text).join(', ')}`, size)
      const given = ranges.flatMap(({ start, end }) =>
        Array.from({ length: end + 1 - start }, (_, step) => start + step),
      )
      const asked = [...Array(size).keys()].filter((byte) => specs.some(([, wants]) => wants(byte, size)))
      expect(given.sort((a, b) => a - b)).toEqual(asked)
    }),
  )
})
