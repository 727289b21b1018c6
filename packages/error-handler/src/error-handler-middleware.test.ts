import { ForbiddenError, HttpError, HttpRequest, HttpResponse, NotFoundError } from '@dobos/http'
import supertest from 'supertest'
import { expect, test } from 'vitest'
import { memoryLogger, serve } from '#testing'
import { ErrorHandlerMiddleware } from './index.ts'

async function handle(error, { accept = 'application/json', url = '/', headers = {}, ...options } = {}) {
  const logger = memoryLogger()
  const request = new HttpRequest({ url, headers: { accept, ...headers } })
  const response = await new ErrorHandlerMiddleware({ logger, ...options }).process(request, new HttpResponse(), () => {
    throw error
  })
  return { response, status: response.status, text: await response.text(), logs: logger.lines }
}

const circular = {}
circular.self = circular
const hostile = new Proxy({}, { get: () => hostile.missing.deeper })
const ownCause = new Error('loop')
ownCause.cause = ownCause

test.each([
  ['a string', 'text', 500],
  ['undefined', undefined, 500],
  ['null', null, 500],
  ['a symbol', Symbol('x'), 500],
  ['a circular object', circular, 500],
  ['an object that throws when read', hostile, 500],
  ['its own cause', ownCause, 500],
  ['status', { status: 418 }, 418],
  ['statusCode', Object.assign(new Error('x'), { status: 'failed', statusCode: 503 }), 503],
  ['a status that is no error', { status: 302 }, 500],
  ['a header that cannot be sent', { status: 400, headers: { 'a b': '\n' } }, 400],
])('catches %s', async (_, error, status) => {
  for (const accept of ['text/html', 'application/json', 'text/plain']) {
    for (const debug of [false, true]) {
      expect(await handle(error, { accept, debug })).toMatchObject({ status, logs: [expect.any(String)] })
    }
  }
})

test.each([
  ['text/html,application/xml;q=0.9,*/*;q=0.8', 'text/html; charset=utf-8'],
  ['application/json', 'application/problem+json'],
  ['*/*', 'application/problem+json'],
  ['text/plain', 'text/plain; charset=utf-8'],
  ['image/png', 'text/plain; charset=utf-8'],
])('answers %s with %s, and hides what is not public', async (accept, type) => {
  const { response, text } = await handle(new ForbiddenError('Members only'), { accept })
  expect(response.getHeaders()).toMatchObject({
    'content-type': [type],
    vary: ['Accept'],
    'cache-control': ['no-store'],
  })
  expect(text).toContain('Members only')
  for (const error of [
    new Error('secret'),
    new HttpError(503, 'secret'),
    { status: 400, expose: false, message: 'secret' },
  ]) {
    expect((await handle(error, { accept })).text).not.toMatch(/secret|\.test\.ts/)
  }
})

test('a problem has the members of RFC 9457, and the headers of the error', async () => {
  const error = new HttpError(429, 'Slow down.', { headers: { 'retry-after': 30 } })
  const { response, text } = await handle(error, { accept: 'text/html', format: 'json' })
  expect(JSON.parse(text)).toEqual({
    type: 'about:blank',
    title: 'Too Many Requests',
    status: 429,
    detail: 'Slow down.',
  })
  expect(response.getHeaderLine('retry-after')).toBe('30')
})

test('the debug page shows causes and source, masks secrets, and escapes everything', async () => {
  const secret = crypto.randomUUID()
  const { text } = await handle(new Error('<i>outer', { cause: new TypeError('<i>inner') }), {
    debug: true,
    accept: 'text/html',
    url: `/%3Ci%3E?<i>=<i>&api_key=${secret}`,
    headers: {
      authorization: secret,
      cookie: `sid=${secret}; ${secret}`,
      referer: `https://a.test/?t=${secret}`,
      x: '<i>',
    },
  })
  expect(text).toMatch(/&#60;i&#62;outer.*<mark>.*await handle\(new Error.*Caused by TypeError.*sid=•/s)
  expect(text).not.toContain('<i>')
  expect(text).not.toContain(secret)
  expect((await handle(new NotFoundError('<i>'), { accept: 'text/html' })).text).not.toContain('<i>')
})

test('log and skipLog choose what is logged', async () => {
  class Missing extends NotFoundError {}
  expect((await handle(new Missing(), { skipLog: [NotFoundError] })).logs).toEqual([])
  expect((await handle(new Error('x'), { log: false })).logs).toEqual([])
  expect((await handle(new ForbiddenError('a\nb'), { skipLog: [NotFoundError] })).logs).toEqual([
    'warn: GET / 403 ForbiddenError: a\\nb',
  ])
})

test('a renderer makes the page, or leaves it to the built-in one', async () => {
  const renderer = async ({ status, response }) => (status === 404 ? response.withHtml('Lost') : undefined)
  expect(await handle(new NotFoundError(), { renderer })).toMatchObject({ status: 404, text: 'Lost' })
  expect((await handle(new Error('x'), { renderer })).text).toContain('about:blank')
})

test.each([() => Promise.reject(new Error('renderer broke')), () => 'renderer text'])(
  'a failing renderer gives a plain 500, and both errors are logged',
  async (renderer) => {
    expect(await handle(new NotFoundError('first'), { renderer, skipLog: [NotFoundError] })).toMatchObject({
      status: 500,
      text: '500 Internal Server Error\n',
      logs: [expect.stringContaining('first'), expect.stringContaining('renderer')],
    })
  },
)

test('outer layers keep their headers and can change the page; debug and logger come from the application', async () => {
  const outer = async (request, response, next) =>
    (await next(request, response.withHeader('x-before', '1').withHeader('etag', '"a"'))).withHeader('x-after', '1')
  const handler = () => Promise.reject(new Error('shown'))
  const { url, logs } = await serve({ debug: true, layers: [outer, new ErrorHandlerMiddleware()], handler })
  const response = await supertest(url).get('/')
  expect(response).toMatchObject({
    status: 500,
    body: { detail: 'shown' },
    headers: { 'x-before': '1', 'x-after': '1' },
  })
  expect([response.headers.etag, logs.length]).toEqual([undefined, 1])
})

test.each([{ debug: 'false' }, { format: 'xml' }, { skipLog: ['NotFoundError'] }, { renderer: {} }])(
  'refuses %j',
  (options) => {
    expect(() => new ErrorHandlerMiddleware(options)).toThrow(Object.keys(options)[0])
  },
)

test.each([
  [{ skiplog: [] }, 'ErrorHandlerMiddleware has no option "skiplog"'],
  [{ render() {} }, 'Did you mean "renderer"?'],
  [{ log: 'false' }, 'should be true or false'],
])('warns of %j', (options, warning) => {
  const logger = memoryLogger()
  new ErrorHandlerMiddleware({ ...options, logger })
  expect(logger.lines).toEqual([expect.stringContaining(warning)])
})

test('no valid option is warned of', () => {
  const logger = memoryLogger()
  new ErrorHandlerMiddleware({ debug: true, format: 'text', log: false, skipLog: [], logger, renderer() {} })
  expect(logger.lines).toEqual([])
})

test('extension members join the problem details of a 4xx, and its faults are listed as text in HTML', async () => {
  const errors = [{ pointer: '#/name', detail: 'is <b>taken</b>' }]
  const answer = async (status, options, accept = '*/*') => {
    const page = await new ErrorHandlerMiddleware({ log: false, ...options }).process(
      new HttpRequest({ headers: { accept } }),
      new HttpResponse(),
      () => {
        throw new HttpError(status, 'No.', { extensionMembers: { errors, status: 200 } })
      },
    )
    return page.text()
  }
  expect(JSON.parse(await answer(422))).toMatchObject({ status: 422, detail: 'No.', errors })
  expect(JSON.parse(await answer(422, { debug: true }))).toMatchObject({ errors, causes: [{ name: 'HttpError' }] })
  expect(await answer(500)).not.toContain('taken')
  for (const debug of [false, true]) {
    expect(await answer(422, { debug }, 'text/html')).toContain('<li>name: is &#60;b&#62;taken')
  }
})
