import { spawnSync } from 'node:child_process'
import { Registry } from '@dobos/config'
import { canonicalPath, decodePathValue, HttpRequest, parseAccept } from '@dobos/http'
import { Router } from '@dobos/routing'
import * as fc from 'fast-check'
import FindMyWay from 'find-my-way'
import Negotiator from 'negotiator'
import { combineRanges, parse as parseTheirRange } from 'range-parser'
import { expect, test } from 'vitest'
import { parseRange } from '../../../packages/asset/src/range.ts'
import { compilePreg } from '../../../packages/dispatcher-filter/src/preg.ts'

const RUNS = { numRuns: 5000 }
const from = (pieces, maxLength = 10) => fc.string({ unit: fc.constantFrom(...pieces), maxLength })
const noisy = (pieces) =>
  fc.string({ unit: fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: 'binary' })) })

/** Gives the result, or undefined for a refusal, which must be a clear one. */
function attempt(parse, refusal) {
  try {
    return parse()
  } catch (error) {
    expect(refusal instanceof RegExp ? error.message : error).toEqual(
      refusal instanceof RegExp ? expect.stringMatching(refusal) : expect.any(refusal),
    )
  }
}

test('paths resolve and decode as with URL and decodeURIComponent', async () => {
  const path = from(['/', '/', '.', '..', '%2e', '%2F', '%25', 'a', '%41', '%C3%A9', '+']).map((text) => `/${text}`)
  await fc.assert(
    fc.property(path, (raw) => {
      const expected = new URL(`http://a${raw}`).pathname.split('/').map(decodeURIComponent)
      expect(canonicalPath(raw).split('/').map(decodePathValue)).toEqual(expected)
    }),
    RUNS,
  )
})

test('any text is a path with a URL and a query', async () => {
  await fc.assert(
    fc.property(noisy(['/', '%', '?', '&', '[]', '[0]', '=', '\\', '..']), (text) => {
      const { path, uri, query } = new HttpRequest({ url: `/${text}` })
      expect([path[0], uri.host, Object.getPrototypeOf(query)]).toEqual(['/', 'localhost', null])
    }),
    RUNS,
  )
})

test('ranges stay inside the file, and agree with range-parser where both take the header', async () => {
  let compared = 0
  await fc.assert(
    fc.property(
      from(['0-', '1', '5-9', '-3', ',', ',', ' ', '-', '20', '9'.repeat(30), 'x'], 5),
      fc.integer({ min: 3, max: 30 }),
      (text, size) => {
        const ours = parseRange(`bytes=${text}`, size)
        const theirs = parseTheirRange(size, `bytes=${text}`)
        for (const { start, end } of ours ?? []) expect(start >= 0 && start <= end && end < size).toBe(true)
        // range-parser drops a suffix that is longer than the file, which RFC 9110 has mean the whole file.
        const hasLongSuffix = text.split(',').some((spec) => Number(spec) < -size)
        if (ours === undefined || theirs.type !== 'bytes' || hasLongSuffix) return
        compared++
        expect(ours).toMatchObject(combineRanges(theirs.ranges).map(({ start, end }) => ({ start, end })))
      },
    ),
    RUNS,
  )
  expect(compared).toBeGreaterThan(300)
})

test('Accept picks what negotiator picks', async () => {
  const ranges = ['text/html', 'text/*', '*/*', 'application/json', 'image/png']
  const weight = fc.constantFrom('', ';q=0', '; q=0.5', ';Q=0.9')
  await fc.assert(
    fc.property(
      fc.shuffledSubarray(ranges, { minLength: 1 }),
      fc.array(weight, { minLength: 5 }),
      (chosen, weights) => {
        const headers = { accept: chosen.map((range, index) => range + weights[index]).join(', ') }
        const offers = ['application/json', 'text/plain', 'text/html']
        expect(new HttpRequest({ headers }).accepts(offers)).toBe(new Negotiator({ headers }).mediaType(offers))
      },
    ),
    RUNS,
  )
})

test('any Accept header gives weights from 0 to 1', async () => {
  await fc.assert(
    fc.property(noisy(['a', ',', ';', 'q=', '0', '.', '1', '"', '\\', ' ']), (header) => {
      expect(parseAccept(header).filter(({ value, quality }) => !(value && quality >= 0 && quality <= 1))).toEqual([])
    }),
    RUNS,
  )
})

test('a template is refused, or matches the URL that it generates', async () => {
  await fc.assert(
    fc.property(noisy(['/', '/', '{a}', '{b?}', ':c', '-', '.', '*', '**', '{', '}', '%', '%2F', 'x']), (text) => {
      const router = attempt(() => new Router((routes) => routes.get(`/${text}`, 'A@b').name('r')), /^Invalid route "/)
      const url =
        router && attempt(() => router.url('r', { params: { a: '1', b: '2', c: '3' } }), /^Cannot make a URL for "r"/)
      if (url) expect(router.match('GET', url)?.name).toBe('r')
    }),
    RUNS,
  )
})

test('a template reads a path as find-my-way does', async () => {
  const segments = (...all) => fc.array(fc.constantFrom(...all), { minLength: 1, maxLength: 3 })
  await fc.assert(
    fc.property(
      segments('a', 'b', ':p'),
      segments('a', 'b', 'x%20y', 'a%2Fb', '%C3%A9', '1+1', '%2541'),
      (parts, path) => {
        const template = `/${parts.map((part, index) => part.replace('p', `p${index}`)).join('/')}`
        const theirs = FindMyWay()
        theirs.get(template, () => {})
        const url = `/${path.join('/')}`
        const expected = theirs.find('GET', url)?.params
        expect(new Router((routes) => routes.get(template, 'A@b')).match('GET', url)?.params).toEqual(
          expected && { ...expected },
        )
      },
    ),
    RUNS,
  )
})

test('a preg: pattern is refused, or matches as in PHP', async ({ skip }) => {
  skip(spawnSync('php', ['-v']).status !== 0, 'PHP is not installed')
  const pieces = String.raw`a b A / . ^ $ * + ? | ( ( ) ) (?: (?= (?! (?<= [ [^ ] - \d \w \W \s \b \A \z \Z {2} { \1 \Q \E [:alpha:] \. \x61 \n \h \p{L} (?<n> \k<n> (?#x) # [a-c]`
  const pattern = fc
    .tuple(from([...pieces.split(' '), ' '], 6), fc.constantFrom('', ...'imsxuUDA'))
    .map(([body, flag]) => `~${body}~${flag}`)
  const subjects = fc.array(from([...'abA/1_- \n.]{'], 4), { minLength: 6, maxLength: 6 })
  const cases = await fc.sample(fc.tuple(pattern, subjects), { numRuns: 30_000 })
  const script =
    'echo json_encode(array_map(fn($c) => array_map(fn($s) => @preg_match($c[0], $s), $c[1]), json_decode(stream_get_contents(STDIN))));'
  const php = spawnSync('php', ['-d', 'memory_limit=1G', '-r', script], {
    input: JSON.stringify(cases),
    maxBuffer: 2 ** 26,
  })
  expect({ status: php.status, errors: `${php.stderr}` }).toEqual({ status: 0, errors: '' })
  const recorded = JSON.parse(php.stdout)

  const comparable = cases.flatMap(([text, texts], index) => {
    const ours = attempt(() => compilePreg(text), SyntaxError)
    // JavaScript can look behind by any length, where PHP refuses the pattern.
    const isLenient = text.includes('(?<=') && recorded[index][0] === false
    return ours && !isLenient ? [{ text, ours: texts.map((one) => Number(ours.test(one))), php: recorded[index] }] : []
  })
  expect(comparable.filter(({ ours, php }) => `${ours}` !== `${php}`)).toEqual([])
  expect(comparable.length).toBeGreaterThan(5000)
})

test('a DSN is refused, or gives back the parts that were encoded into it', async () => {
  const read = (url) => new Registry({ classes: { db: Object } }).config('a', { url }).config('a')
  const part = fc.string({ unit: 'binary', minLength: 1 })
  await fc.assert(
    fc.property(
      part,
      part,
      part,
      noisy([':', '/', '@', '?', '#', '%', '[', '1']),
      (username, password, option, junk) => {
        const [user, secret, value] = [username, password, option].map(encodeURIComponent)
        expect(read(`db://${user}:${secret}@h:1/p?o=x${value}`)).toMatchObject({
          username,
          password,
          port: 1,
          o: `x${option}`,
        })
        attempt(() => read(`db://${junk}`), /^Cannot configure the adapter "a": its url/)
      },
    ),
    RUNS,
  )
})
